templates:
  - id: steer/two-steps
    title: From one state to another in two steps
    difficulty: 1
    parameters:
      p: -3 .. 3 except 0
      q: -3 .. 3 except 0
      a: -3 .. 3 except 0
      b: -2 .. 2
      c: -5 .. 5
      d: -5 .. 5
    problem:
      kind: steer
      A: [[0, 1], [<p>, <q>]]
      B: [0, 1]
      x0: [<a>, <b>]
      target: [<c>, <d>]
    accept:
      - size(inputs) <= 15

  - id: steer/least-energy
    title: Three steps with the least energy
    difficulty: 3
    parameters:
      p: [-1, 1, 2]
      q: [-2, -1, 1, 2]
      g: 1 .. 2
      a: -3 .. 3 except 0
      b: -3 .. 3 except 0
    let:
      M: [[0, q g, q g (1 + p)], [g, p g, p^2 g]]
      X: M*transpose(M)*[a, b]/g
    require:
      - size(X) <= 90
    problem:
      kind: steer
      A: [[1, <q>], [0, <p>]]
      B: [0, <g>]
      target: <X>
      steps: 3

  - id: steer/out-of-reach
    title: A target that cannot be reached
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      a: 1 .. 4
      miss: -2 .. 2 except 0
    problem:
      kind: steer
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [1, <p>]
      target: [<a>, <a p + miss>]
