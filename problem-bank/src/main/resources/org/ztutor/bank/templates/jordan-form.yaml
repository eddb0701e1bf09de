templates:
  - id: jordan-form/distinct-eigenvalues
    title: Two real eigenvalues, so J is diagonal
    difficulty: 1
    parameters:
      p: -4 .. 5
      q: -4 .. 5 except p
      a: -2 .. 2 except 0
      b: -2 .. 2 except 0
    let:
      V: [[1, a], [b, 1 + a b]]
      M: V*diag(p, q)*inv(V)
    require:
      - a b != -1 and p q != 0 and p + q != 0 and size(M) <= 12
    problem:
      kind: jordan-form
      A: <M>

  - id: jordan-form/one-eigenvector
    title: A double eigenvalue with only one eigenvector
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: [-2, -1, 1, 2]
      g: [-0.5, -0.2, -0.1, 0.1, 0.2, 0.5]
    problem:
      kind: jordan-form
      A: [[<p - g a>, <g>], [<-g a^2>, <p + g a>]]

  - id: jordan-form/complex-pair
    title: A complex pair in real form
    difficulty: 2
    parameters:
      sigma: -3 .. 3 except 0
      omega: 1 .. 3
      a: -2 .. 2 except 0
      flip: [-1, 1]
    problem:
      kind: jordan-form
      A: [[<sigma - a omega>, <flip omega>], [<-flip omega(1 + a^2)>, <sigma + a omega>]]
      blocks: real

  - id: jordan-form/chain-and-single
    title: Three states, with a chain of two and a simple eigenvalue
    difficulty: 3
    parameters:
      p: -3 .. 3 except 0
      q: -3 .. 3 except 0, p
      a: [-1, 1]
      b: [-1, 1]
      c: [-1, 1]
    let:
      V: [[1, 0, a], [b, 1, a b], [0, c, 1]]
      M: V*[[p, 1, 0], [0, p, 0], [0, 0, q]]*inv(V)
    require:
      - size(M) <= 8
    problem:
      kind: jordan-form
      A: <M>
