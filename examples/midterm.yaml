# Four papers, A to D, on which students write their own names:
#   ./ztutor exam examples/midterm.yaml --out build/midterm
title: Midterm examination
institution: Example University
course: Digital Control
duration: 90 minutes
instructions:
  - Answer every question, and show your working; it earns most of the marks.
  - Sequences are zero for $n < 0$, and $u(n)$ is the unit step.
seed: 2026
variants: 4
transform-table: yes
answer-space: 12 cm
questions:
  - {template: partial-fractions/quadratic-factor, marks: 10}
  - {template: inverse-z/double-pole, marks: 10}
  - {template: inverse-z/long-division, marks: 6, answer-space: 8 cm}
  - {template: difference-equation/past-values, marks: 12}
  - {template: stability/jury-quartic, marks: 12}
