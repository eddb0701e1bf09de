templates:
  - id: kalman-decomposition/diagonal
    title: Three uncoupled modes, of which one links input to output
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      r: -0.9 .. 0.9 step 0.1 except 0, p, q
      a: 1 .. 3
      b: -2 .. 2 except 0
      c: 1 .. 3
    problem:
      kind: kalman-decomposition
      A: '<diag(p, q, r)>'
      B: [<a>, <b>, 0]
      C: [<c>, 0, 1]

  - id: kalman-decomposition/hidden-mode
    title: A companion form with a mode that the output hides
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      g: 1 .. 4
    require:
      - short(1/q, 1) and p + q != 0
    problem:
      kind: kalman-decomposition
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [0, 1]
      C: [<-g q>, <g>]

  - id: kalman-decomposition/coupled
    title: Three coupled states, one out of reach and one out of sight
    difficulty: 3
    parameters:
      p: -3 .. 3 except 0
      q: -2 .. 2 except p
      r: -2 .. 2 except p, q
      a: [-1, 1]
      b: [-1, 1]
      g: 1 .. 3
    let:
      V: [[1, 0, a], [b, 1, a b], [0, 1, 1]]
      M: V*diag(p, q, r)*inv(V)
    require:
      - size(M) <= 6
    problem:
      kind: kalman-decomposition
      A: <M>
      B: '<V*[1, 1, 0]>'
      C: '<[[g, 0, 1]]*inv(V)>'
