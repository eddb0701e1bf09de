templates:
  - id: discretize-state-space/double-integrator
    title: A mass pushed by a held force
    difficulty: 1
    parameters:
      a: 1 .. 4
      b: 1 .. 6
      period: [0.1, 0.2, 0.4, 0.5, 1, 2]
    problem:
      kind: discretize-state-space
      A: [[0, <a>], [0, 0]]
      B: [0, <b>]
      C: [1, 0]
      T: <period>

  - id: discretize-state-space/motor
    title: A singular A, with the period left as a symbol
    difficulty: 2
    parameters:
      a: 1 .. 8
      g: 1 .. 4
      c: 1 .. 3
    problem:
      kind: discretize-state-space
      A: [[0, <c>], [0, <-a>]]
      B: [0, <a g>]

  - id: discretize-state-space/two-real-poles
    title: Two real poles, through to the pulse transfer function
    difficulty: 3
    parameters:
      p: 1 .. 4
      gap: [1, 2]
      g: 1 .. 4
      period: [0.1, 0.2, 0.25, 0.5]
    let:
      q: p + gap
    require:
      - 0.3 <= q period <= 1.5
    problem:
      kind: discretize-state-space
      A: [[0, 1], [<-p q>, <-p - q>]]
      B: [0, <g p q>]
      C: [1, 0]
      T: <period>

  - id: discretize-state-space/oscillator
    title: An undamped oscillator gives sines and cosines
    difficulty: 3
    parameters:
      omega: [2, 4, 5]
      g: 1 .. 9
      period: [0.1, 0.2, 0.25, 0.3]
    problem:
      kind: discretize-state-space
      A: [[0, 1], [<-omega^2>, 0]]
      B: [0, <g omega>]
      C: [1, 0]
      T: <period>
