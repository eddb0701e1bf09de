templates:
  - id: controllability/second-order
    title: The rank test with two states
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      g: 1 .. 3
      miss: [0, 0, -1, 1]
    problem:
      kind: controllability
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [<g>, <g p + miss>]

  - id: controllability/diagonal-shortcut
    title: Reading a diagonal model by eye
    difficulty: 1
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. -0.1 step 0.1
      r: [1, 1.5, 2, -1]
      a: 1 .. 4
      b: [0, 0, 0, -2, -1, 1, 3]
      c: -3 .. 3
    problem:
      kind: controllability
      A: '<diag(p, q, r)>'
      B: [<a>, <b>, <c>]
      method: diagonal

  - id: controllability/repeated-diagonal
    title: A repeated eigenvalue defeats the shortcut
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 1 .. 4
      b: -4 .. 4 except 0
      c: [-2, -1, 1, 2]
      miss: [0, 0, -1, 1]
    problem:
      kind: controllability
      A: '<diag(p, p)>'
      B: [[<a>, <a c>], [<b>, <b c + miss>]]
      method: diagonal

  - id: controllability/hautus
    title: Which mode is out of reach?
    difficulty: 2
    parameters:
      p: -4 .. 4 except 0
      q: -4 .. 4 except 0, p
      a: [-2, -1, 1, 2]
      b: [-1, 1]
      g: 1 .. 3
      h: [0, 0, -1, 1]
    let:
      V: [[1, a], [b, 1 + a b]]
      M: V*diag(p, q)*inv(V)
    require:
      - a b != -1 and p + q != 0 and size(M) <= 12
    problem:
      kind: controllability
      A: <M>
      B: '<V*[g, h]>'
      method: hautus

  - id: controllability/third-order
    title: The rank test with three states
    difficulty: 3
    parameters:
      p: -2 .. 2
      q: -2 .. 3 except p
      r: -3 .. 2 except p, q
      a: [-1, 1]
      b: [-1, 1]
      h: [0, 0, -1, 1]
    let:
      V: [[1, 0, a], [b, 1, a b], [0, 1, 1]]
      M: V*diag(p, q, r)*inv(V)
    require:
      - size(M) <= 6
    problem:
      kind: controllability
      A: <M>
      B: '<V*[1, 1, h]>'

  - id: controllability/stabilizable
    title: Is the mode that is out of reach harmless?
    difficulty: 2
    parameters:
      p: [-2, -1.5, 1.2, 1.5, 2, 3]
      q: -0.8 .. 0.8 step 0.2 except 0
      g: 1 .. 4
      side: [0, 1]
    let:
      r: side p + (1 - side) q
    problem:
      kind: controllability
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [<g>, <g r>]
      ask: [controllable, stabilizable]
    balance: stabilizable
