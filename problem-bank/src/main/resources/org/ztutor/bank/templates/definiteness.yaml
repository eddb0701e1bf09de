templates:
  - id: definiteness/two-by-two
    title: Sylvester’s test with two rows
    difficulty: 1
    parameters:
      a: -6 .. 6 except 0
      b: -4 .. 4 except 0
      c: -6 .. 6 except 0
    require:
      - a c > 0 and a c != b^2
    problem:
      kind: definiteness
      P: [[<a>, <b>], [<b>, <c>]]

  - id: definiteness/quadratic-form
    title: A quadratic form in three variables
    difficulty: 2
    parameters:
      a: 1 .. 5
      b: 1 .. 5
      c: 1 .. 6
      d: -2 .. 2 except 0
      f: -2 .. 2 except 0
    require:
      - a b != d^2 and c (a b - d^2) != a f^2
    problem:
      kind: definiteness
      V: <a>x1^2 + <b>x2^2 + <c>x3^2 + <2d>x1 x2 + <2f>x2 x3

  - id: definiteness/zero-minors
    title: When the leading minors do not decide
    difficulty: 3
    parameters:
      a: 1 .. 3
      b: -3 .. 3 except 0
      c: -2 .. 2 except 0
      g: [-1, 1]
      miss: [-2, -1, 1, 2]
    let:
      M: g*[[a^2, a b, a c], [a b, b^2, b c], [a c, b c, c^2 + miss]]
    problem:
      kind: definiteness
      P: <M>
