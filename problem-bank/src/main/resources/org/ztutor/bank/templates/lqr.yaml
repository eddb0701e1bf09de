templates:
  - id: lqr/first-order
    title: The Riccati equation as a quadratic
    difficulty: 1
    parameters:
      a: [0.4, 0.5, 0.6, 0.8, 0.9, 1, 1.2, 1.5, 2, -0.5, -0.8, -1]
      b: [0.5, 1, 2]
      r: [1, 2, 3, 4, 5]
      g: [0.25, 1, 1.5, 3, 4, 9]
    let:
      p: g r/b^2
      q: p(1 - a^2/(1 + g))
    require:
      - q > 0 and short(q, 2) and short(p, 2) and q <= 40
    problem:
      kind: lqr
      A: <a>
      B: <b>
      Q: <q>
      R: <r>

  - id: lqr/short-horizon
    title: Three steps of the recursion, backwards
    difficulty: 2
    parameters:
      a: [0.5, 0.6, 0.8, 0.9, 1.1, 1.2, 1.5]
      b: [0.4, 0.5, 0.8, 2]
      q: 1 .. 4
      r: 1 .. 4
      f: [1, 2, 5, 10]
      x: [2, 5]
    problem:
      kind: lqr
      A: <a>
      B: <b>
      Q: <q>
      R: <r>
      horizon: 3
      terminal: <f>
      x0: <x>
      ask: [P, K, cost]

  - id: lqr/second-order
    title: Two steps of the recursion in matrices
    difficulty: 3
    parameters:
      a: [-1, 1, 2]
      c: [-1, 0, 1]
      d: [-1, 1, 2]
      q: 1 .. 4
      w: 1 .. 3
      r: 1 .. 4
    problem:
      kind: lqr
      A: [[1, <a>], [<c>, <d>]]
      B: [0, 1]
      Q: [[<q>, 0], [0, <w>]]
      R: <r>
      horizon: 2
      ask: [P, K]
    accept:
      - simple(P, 30) and simple(K, 30)
