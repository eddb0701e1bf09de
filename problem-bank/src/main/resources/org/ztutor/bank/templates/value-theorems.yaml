templates:
  - id: value-theorems/settling-sequence
    title: Where a sequence starts and where it settles
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      first: 1 .. 6
      last: 1 .. 9 except first
    let:
      N: expand(last(z - p) + (first - last)(z - 1))
    require:
      - 0 < abs(coefficient(N, 0)) < 10
    problem:
      kind: value-theorems
      X: z<N>/((z - 1)(z - <p>))

  - id: value-theorems/does-it-settle
    title: Check the poles before trusting the final value theorem
    difficulty: 2
    parameters:
      p: [-2, -1.5, -1.2, -0.8, -0.6, -0.5, -0.4, 0.4, 0.5, 0.6, 0.8, 1.2, 1.5, 2]
      q: -0.8 .. 0.8 step 0.1 except 0, p, -p
      a: 1 .. 5
      b: -4 .. 4 except 0, -a
    require:
      - distinct(-b/a, p, q)
      - short((a + b)/((1 - p)(1 - q)), 1)
      - abs((a + b)/((1 - p)(1 - q))) <= 30
    problem:
      kind: value-theorems
      X: z^2 (<a>z + <b>)/((z - 1)<poly(p, q)>)
    balance: final is none

  - id: value-theorems/hidden-step
    title: Find the pole at 1 in a cubic, and judge a complex pair
    difficulty: 3
    parameters:
      x: -0.7 .. 0.7 step 0.1 except 0
      y: 0.1 .. 0.8 step 0.1
      first: 1 .. 4
      last: 1 .. 10 except first
    let:
      Q: z^2 - 2x z + x^2 + y^2
      b: last at(Q, 1) - first
    require:
      - x^2 + y^2 < 0.9
      - short(x^2 + y^2, 1) or short(b, 1)
      - 0 < abs(b) < 10
    problem:
      kind: value-theorems
      X: (<first>z^3 + <b>z^2)/<expand((z - 1) Q)>
