templates:
  - id: observability/second-order
    title: The rank test with two states
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      g: 1 .. 3
      miss: [0, 0, -1, 1]
    problem:
      kind: observability
      A: [[0, 1], [<-p q>, <p + q>]]
      C: [<miss - g p>, <g>]

  - id: observability/diagonal-shortcut
    title: Two sensors on a diagonal model
    difficulty: 1
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. -0.1 step 0.1
      r: [1, 1.5, 2, -1]
      a: 1 .. 4
      b: [0, 0, 0, -2, 1, 3]
      c: -3 .. 3 except 0
    problem:
      kind: observability
      A: '<diag(p, q, r)>'
      C: [[<a>, 0, 0], [1, <b>, <c>]]
      method: diagonal

  - id: observability/third-order
    title: A zero on a pole hides a mode of a companion form
    difficulty: 2
    parameters:
      p: -3 .. 3 except 0
      q: -3 .. 3 except 0, p
      r: -2 .. 2 except 0, p, q
      other: -4 .. 4 except 0, p, q, r
      miss: [0, 0, 0, -1, 1]
    let:
      P: poly(p, q, r)
      N: expand((z - p)(z - other) + miss)
    problem:
      kind: observability
      A: [[0, 1, 0], [0, 0, 1], ['<-coefficient(P, 0)>', '<-coefficient(P, 1)>', '<-coefficient(P, 2)>']]
      C: ['<coefficient(N, 0)>', '<coefficient(N, 1)>', 1]
    accept:
      - size(matrix) <= 40

  - id: observability/hautus
    title: Three modes of a triangular model, tested one by one
    difficulty: 3
    parameters:
      p: -3 .. 3
      q: -3 .. 3 except p
      r: -3 .. 3 except p, q
      a: [-1, 1]
      b: [-1, 1, 2]
      h: [0, 0, -1, 1]
    let:
      S: [[1, a, 0], [0, 1, b], [0, 0, 1]]
      M: inv(S)*diag(p, q, r)*S
    require:
      - size(M) <= 8
    problem:
      kind: observability
      A: <M>
      C: '<[[1, h, 1]]*S>'
      method: hautus

  - id: observability/detectable
    title: Is the hidden mode harmless?
    difficulty: 2
    parameters:
      p: [-2, -1.5, 1.2, 1.5, 2, 3]
      q: -0.8 .. 0.8 step 0.2 except 0
      g: 1 .. 4
      side: [0, 1]
    let:
      r: side p + (1 - side) q
    problem:
      kind: observability
      A: [[0, 1], [<-p q>, <p + q>]]
      C: [<-g r>, <g>]
      ask: [observable, detectable]
    balance: detectable
