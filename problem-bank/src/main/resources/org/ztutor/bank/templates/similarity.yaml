templates:
  - id: similarity/second-order
    title: A change of state with a whole-number inverse
    difficulty: 1
    parameters:
      p: -2 .. 2 except 0
      q: -2 .. 2 except 0
      a: -4 .. 4 except 0
      b: -3 .. 3 except 0
      c: 1 .. 3
    require:
      - p q != -1
    problem:
      kind: similarity
      A: [[0, 1], [<a>, <b>]]
      B: [0, 1]
      C: [<c>, 1]
      S: [[1, <p>], [<q>, <1 + p q>]]
    accept:
      - size(A) <= 20

  - id: similarity/to-diagonal
    title: The new state uncouples the model
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      a: 1 .. 3
      b: -3 .. 3 except 0
      c: -2 .. 2 except 0
      d: 1 .. 2
    let:
      S: [[a, b], [c, d]]
      M: inv(S)*diag(p, q)*S
    require:
      - abs(det(S)) == 2 or abs(det(S)) == 5
      - short(M, 1)
    problem:
      kind: similarity
      A: <M>
      B: [1, 1]
      C: [1, 0]
      S: <S>

  - id: similarity/third-order
    title: Three states, and an inverse by cofactors
    difficulty: 3
    parameters:
      p: -2 .. 2 except 0
      q: [-1, 1]
      r: [-1, 1]
      a: -2 .. 2 except 0
      b: -2 .. 2 except 0
      c: -2 .. 2 except 0
    problem:
      kind: similarity
      A: [[0, 1, 0], [0, 0, 1], [<a>, <b>, <c>]]
      B: [0, 0, 1]
      C: [1, 1, 0]
      S: [[1, <p>, 0], [0, 1, <q>], [<r>, <r p>, 1]]
    accept:
      - size(A) <= 12
