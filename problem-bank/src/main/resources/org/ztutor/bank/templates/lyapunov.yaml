templates:
  - id: lyapunov/two-equations
    title: A matrix with a zero diagonal, so that P is diagonal
    difficulty: 1
    parameters:
      a: [-3, -2, -1, -1/2, 1/2, 1, 2, 3]
      b: [-2, -3/2, -1, -1/2, -1/3, -1/4, 1/4, 1/3, 1/2, 1, 3/2, 2]
      g: 1 .. 3
    require:
      - abs(a b) != 1
    problem:
      kind: lyapunov
      A: [[0, <a>], [<b>, 0]]
      Q: [[<g>, 0], [0, 1]]
    accept:
      - simple(P, 9)

  - id: lyapunov/triangular
    title: A triangular matrix, whose equations solve one after another
    difficulty: 2
    parameters:
      p: [-2, -3/2, -1/2, -1/2, -1/3, 1/3, 1/2, 1/2, 2/3, 2]
      q: [-1/2, -1/3, 1/3, 1/2, 2/3, -2/3, 3/2, 2]
      a: -3 .. 3 except 0
    require:
      - p q != 1
    problem:
      kind: lyapunov
      A: [[<p>, <a>], [0, <q>]]
    accept:
      - simple(P, 32) and size(P) <= 40

  - id: lyapunov/companion
    title: A companion form, with three coupled equations
    difficulty: 3
    parameters:
      a: [-3/2, -1/2, -1/3, -1/4, 1/4, 1/3, 1/2, 2/3, 3/4, 3/2, 2]
      b: [-2, -3/2, -1, -2/3, -1/2, 1/2, 2/3, 1, 3/2, 2]
      g: 1 .. 3
    require:
      - abs(b) != abs(1 + a)
    problem:
      kind: lyapunov
      A: [[0, 1], [<-a>, <-b>]]
      Q: [[<g>, 0], [0, 1]]
    accept:
      - simple(P, 21) and size(P) <= 30
