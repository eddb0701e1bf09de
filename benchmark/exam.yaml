# Six questions. The benchmark writes the class list.
title: Benchmark examination
course: Digital Control
seed: 1
roster: class.csv
questions:
  - {template: partial-fractions/quadratic-factor, marks: 10}
  - {template: inverse-z/double-pole, marks: 10}
  - {template: inverse-z/long-division, marks: 6}
  - {template: difference-equation/past-values, marks: 12}
  - {template: stability/jury-quartic, marks: 12}
  - {template: steady-state-error/type-one, marks: 10}
