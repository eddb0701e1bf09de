templates:
  - id: kalman-filter/first-order
    title: The steady filter for one state
    difficulty: 1
    parameters:
      a: [0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, -0.5, -0.8]
      c: [0.5, 1, 2]
      r: [1, 2, 3, 4, 5]
      g: [0.25, 0.6, 1, 1.5, 3, 4]
    let:
      p: g r/c^2
      q: p(1 - a^2/(1 + g))
    require:
      - q > 0 and short(q, 2) and short(p, 2) and q <= 20
    problem:
      kind: kalman-filter
      A: <a>
      C: <c>
      Q: <q>
      R: <r>

  - id: kalman-filter/first-steps
    title: How the gain falls from a poor first guess
    difficulty: 2
    parameters:
      a: 0.5 .. 1 step 0.1
      q: [0.1, 0.2, 0.4, 0.5]
      r: [0.5, 1, 2, 4]
      p: [4, 5, 6, 8, 10]
    problem:
      kind: kalman-filter
      A: <a>
      C: 1
      Q: <q>
      R: <r>
      P0: <p>
      horizon: 3

  - id: kalman-filter/tracker
    title: Two steps of a filter for position and speed
    difficulty: 3
    parameters:
      a: [1, 2]
      q: 1 .. 4
      r: 1 .. 5
      p: 1 .. 6
      v: 1 .. 4
    problem:
      kind: kalman-filter
      A: [[1, <a>], [0, 1]]
      C: [1, 0]
      Q: [[0, 0], [0, <q>]]
      R: <r>
      P0: [[<p>, 0], [0, <v>]]
      horizon: 2
      ask: [P, M]
    accept:
      - simple(P, 60)
