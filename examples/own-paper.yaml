# A paper in another course's letters, with a figure, an essay part and a choice:
#   ./ztutor exam examples/own-paper.yaml --out build/own-paper
title: Computer-Controlled Systems
institution: Example University
duration: 2 hours
instructions: The sampling period is $h$, and a sampled model is $x(k+1) = \Phi x(k) + \Gamma u(k)$.
language: en
seed: 7
variants: 3
notation: {T: h, A: Phi, B: Gamma, K: L, L: K}
answer-space: 7 cm
questions:
  - problem:
      text: A pump feeds the upper of two tanks, and the level of the lower one is measured. The sampled model is given below.
      figure: {file: tanks.svg, caption: 'Two tanks, with the inflow $u$ and the levels $x_1$ and $x_2$'}
      A: [[0.8, 0], [0.2, 0.8]]
      B: [0.5, 0]
      C: [0, 1]
      parts:
        - {kind: controllability, ask: controllable, marks: 3}
        - {kind: pole-placement, poles: [0.5, 0.4], method: direct, marks: 5}
        - {kind: observer, poles: deadbeat, marks: 4}
        - kind: written
          text: Give one reason to prefer a slower observer to the deadbeat one.
          answer: A deadbeat observer has high gains, so it passes measurement noise on to the pump.
          marks: 3
  - {template: steady-state-error/type-one, ask: [ramp], marks: 6}
  - problem:
      kind: stability
      text: Each month a stock loses a fifth of its size, and then a delivery $u(k)$ arrives. Is the stock a stable system?
      G: z/(z - 0.8)
      show: []
      ask: verdict
    marks: 4
  - problem:
      kind: choice
      text: By how much does a zero-order hold delay a slow signal, on average?
      options: [$h/2$, $h$, $2h$, It does not delay it.]
      answer: 1
      explanation: A held value is between 0 and $h$ old.
    marks: 2
