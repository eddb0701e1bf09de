title: Stored exam
seed: 5
variants: 2
questions:
  - {template: response/own-lag, marks: 4}
  - {kind: inverse-z, difficulty: 2, marks: 6}
  - {kind: steady-state-error, difficulty: 2, marks: 5}
  - {kind: multi-part, topic: state-design, marks: 12}
  - {kind: multi-part, topic: sampled-data, marks: 12}
  - problem: {kind: pole-placement, A: [[0, 1], [-0.16, -1]], B: [0, 1], poles: 0.5 ± j0.5}
    marks: 5
