templates:
  - id: state-response/triangular
    title: The free motion of a triangular system
    difficulty: 1
    parameters:
      p: -0.8 .. 1 step 0.1 except 0
      q: -0.8 .. 0.9 step 0.1 except 0, p
      r: -3 .. 3 except 0
      a: -4 .. 4 except 0
      b: 1 .. 3
    require:
      - a + r b != 0
    problem:
      kind: state-response
      A: [[<p>, <r(p - q)>], [0, <q>]]
      x0: [<a>, <b>]

  - id: state-response/free-motion
    title: The transition matrix of a companion form, and the output
    difficulty: 2
    parameters:
      p: -0.9 .. 1 step 0.1 except 0
      gap: [0.1, 0.2, 0.5, 1]
      a: 1 .. 4
      b: -3 .. 3 except 0
    let:
      q: p - gap
    require:
      - q > -1 and q != 0 and p + q != 0 and b != a p and b != a q
    problem:
      kind: state-response
      A: [[0, 1], [<-p q>, <p + q>]]
      C: [1, 0]
      x0: [<a>, <b>]

  - id: state-response/repeated-eigenvalue
    title: A repeated eigenvalue brings a factor n
    difficulty: 2
    parameters:
      p: [-0.8, -0.5, -0.4, -0.2, 0.2, 0.4, 0.5, 0.8]
      r: -3 .. 3 except 0
      a: -4 .. 4 except 0
      b: 1 .. 3
    problem:
      kind: state-response
      A: [[<p>, <r p>], [0, <p>]]
      C: [1, 1]
      x0: [<a>, <b>]

  - id: state-response/natural-and-forced
    title: An initial state and a step together
    difficulty: 3
    parameters:
      p: [-0.6, -0.5, -0.25, 0.2, 0.4, 0.5, 0.6, 0.8]
      q: [-0.6, -0.5, -0.25, 0.2, 0.4, 0.5, 0.6, 0.8]
      r: [-2, -1, 1, 2]
      level: 1 .. 5
      a: -3 .. 3 except 0
      b: -2 .. 2 except 0
    require:
      - p != q and b != level and a + r b != 0
    problem:
      kind: state-response
      A: [[<p>, <r(p - q)>], [0, <q>]]
      B: [0, <level(1 - q)>]
      C: [1, 0]
      x0: [<a>, <b>]
      input: step
    accept:
      - short(x, 2)

  - id: state-response/diagonalize
    title: The power of A by its eigenvectors
    difficulty: 2
    parameters:
      p: -0.9 .. 1 step 0.1 except 0
      gap: [0.1, 0.2, 0.5, 1]
      a: -3 .. 3 except 0
      b: -2 .. 2 except 0
    let:
      q: p - gap
    require:
      - q != 0 and q >= -1
    problem:
      kind: state-response
      A: [[0, 1], [<-p q>, <p + q>]]
      x0: [<a>, <b>]
      method: diagonalize

  - id: state-response/cayley-hamilton
    title: The power of A by Cayley and Hamilton
    difficulty: 2
    parameters:
      p: -0.9 .. 1 step 0.1 except 0
      gap: [0.1, 0.2, 0.5, 1]
      a: -3 .. 3 except 0
      b: -2 .. 2 except 0
    let:
      q: p - gap
    require:
      - q != 0 and q >= -1
    problem:
      kind: state-response
      A: [[0, 1], [<-p q>, <p + q>]]
      x0: [<a>, <b>]
      method: cayley-hamilton
