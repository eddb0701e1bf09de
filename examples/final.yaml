# A paper for each student on a roster. students.csv is made up, in the layout of a Canvas gradebook.
#   ./ztutor exam examples/final.yaml --out build/final
title: Final examination
institution: Example University
course: Digital Control
date: 14 January 2027
duration: 3 hours
instructions:
  - Answer every question, and show your working; it earns most of the marks.
  - You may use a calculator. Give rounded results to four significant digits.
  - Sequences are zero for $n < 0$, and every hold is a zero-order hold.
seed: 430
roster: students.csv
transform-table: yes
answer-space: 9 cm
questions:
  - {template: inverse-z/damped-oscillation, marks: 12}
  - {template: exam/oven-from-plant-to-code, marks: 20, answer-space: 7 cm}
  - {template: stability/jury-quartic, marks: 14, answer-space: 16 cm}
  - {template: exam/antenna-lead-on-the-locus, marks: 20, answer-space: 9 cm}
  - {template: exam/two-tanks, marks: 20, answer-space: 7 cm}
  - {template: pole-placement/matching-coefficients, marks: 14}
