templates:
  - id: state-feedback/companion-form
    title: Poles, step response and reference gain under a given gain
    difficulty: 1
    parameters:
      a: [-0.8, -0.6, -0.5, -0.4, 0.3, 0.5]
      b: [1, 1.2, 1.5, 1.8, 2]
      c: [0.1, 0.2, 0.5, 1]
      p: 0.1 .. 0.5 step 0.1
      q: [-0.5, -0.2, 0.5, 0.6, 0.8]
    require:
      - p != q and p + q != 0 and a + p q != 0 and b != p + q
    problem:
      kind: state-feedback
      A: [[0, 1], [<a>, <b>]]
      B: [0, 1]
      C: [<c>, 0]
      K: [<a + p q>, <b - p - q>]
      terms: 5

  - id: state-feedback/from-a-state
    title: A regulator that brings the state to rest
    difficulty: 2
    parameters:
      a: [0.2, 0.5, 1]
      d: [0.5, 0.8, 1]
      sigma: 0.2 .. 0.6 step 0.1
      omega: 0.1 .. 0.5 step 0.1
      x: [1, 2, 5, 10]
    problem:
      kind: state-feedback
      A: [[1, <a>], [0, <d>]]
      B: [0, 1]
      C: [1, 0]
      K: [<((1 - sigma)^2 + omega^2)/a>, <1 + d - 2 sigma>]
      x0: [<x>, 0]
      terms: 5
      ask: [poles, samples]

  - id: state-feedback/with-an-observer
    title: The poles of a loop that runs on an estimate
    difficulty: 3
    parameters:
      a: [0.5, 1]
      d: [0.6, 0.8, 1]
      p: 0.3 .. 0.5 step 0.1
      q: [0.7, 0.9]
      f: [0.1, 0.2]
      g: [-0.2, -0.3, -0.4]
      x: [1, 2, 10]
    problem:
      kind: state-feedback
      A: [[1, <a>], [0, <d>]]
      B: [0, 1]
      C: [1, 0]
      K: [<(1 - p)(1 - q)/a>, <1 + d - p - q>]
      L: [<1 + d - f - g>, <(d - f)(d - g)/a>]
      x0: [<x>, 0]
      terms: 4
      ask: [poles, samples]
