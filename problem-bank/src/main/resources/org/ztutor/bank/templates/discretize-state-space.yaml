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

  - id: discretize-state-space/series-that-ends
    title: A chain of integrators, by the series
    difficulty: 2
    parameters:
      a: 1 .. 6
      b: 1 .. 5
      g: [3, 6]
      period: [0.1, 0.2, 0.5, 1]
    problem:
      kind: discretize-state-space
      A: [[0, <a>, 0], [0, 0, <b>], [0, 0, 0]]
      B: [0, 0, <g>]
      T: <period>
      method: series

  - id: discretize-state-space/three-terms
    title: Three terms of the series
    difficulty: 2
    parameters:
      a: 1 .. 9
      b: 1 .. 6
      g: 1 .. 4
      period: [0.1, 0.2]
    problem:
      kind: discretize-state-space
      A: [[0, 1], [<-a>, <-b>]]
      B: [0, <g>]
      T: <period>
      method: series
      terms: 3

  - id: discretize-state-space/euler
    title: Euler’s approximation
    difficulty: 1
    parameters:
      a: 1 .. 9
      b: 2 .. 7
      g: 1 .. 5
      period: [0.05, 0.1, 0.2]
    problem:
      kind: discretize-state-space
      A: [[0, 1], [<-a>, <-b>]]
      B: [0, <g>]
      C: [1, 0]
      T: <period>
      method: euler
