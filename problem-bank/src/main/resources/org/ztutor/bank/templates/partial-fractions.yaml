templates:
  - id: partial-fractions/two-simple-poles
    title: Two simple poles, by limits
    difficulty: 1
    parameters:
      p: -5 .. 5 except 0
      q: -5 .. 5 except 0
      a: -6 .. 6 except 0
      b: -6 .. 6 except 0
    let:
      N: expand(a(z - q) + b(z - p))
    require:
      - p > q
      - a + b > 0
      - coefficient(N, 0) != 0
    problem:
      kind: partial-fractions
      X: <N>/((z - <p>)(z - <q>))

  - id: partial-fractions/double-pole
    title: A double pole beside a simple one
    difficulty: 2
    parameters:
      p: -3 .. 3 except 0
      q: -3 .. 3 except 0, p
      a: -4 .. 4 except 0
      b: -4 .. 4 except 0
      c: -4 .. 4 except 0
    let:
      N: expand(a(z - q) + b(z - p)(z - q) + c(z - p)^2)
    require:
      - b + c > 0
      - size(N) <= 20
      - coefficient(N, 0) != 0
    problem:
      kind: partial-fractions
      X: <N>/((z - <p>)^2 (z - <q>))

  - id: partial-fractions/quadratic-factor
    title: A quadratic factor, by matching coefficients
    difficulty: 3
    parameters:
      p: -3 .. 3 except 0
      b: -2 .. 2
      c: 1 .. 5
      r: 1 .. 4
      u: -3 .. 3 except 0
      v: -4 .. 4 except 0
    let:
      Q: z^2 + b z + c
      N: expand(r Q + (u z + v)(z - p))
    require:
      - b^2 < 4c
      - r + u > 0
      - size(N) <= 20
      - coefficient(N, 0) != 0
    problem:
      kind: partial-fractions
      X: <N>/((z - <p>)<Q>)
      method: coefficients

  - id: partial-fractions/step-response-in-s
    title: Three simple poles in s, as in a step response
    difficulty: 1
    parameters:
      a: 1 .. 5
      b: 2 .. 8
      r: 1 .. 6
      q: -9 .. 9 except 0, -r
    let:
      N: expand(r(s + a)(s + b) + q s(s + b) - (r + q) s(s + a))
    require:
      - a < b
      - coefficient(N, 1) > 0
      - size(N) <= 60
    problem:
      kind: partial-fractions
      X: <N>/(s(s + <a>)(s + <b>))

  - id: partial-fractions/by-substitution
    title: Three simple poles, by substituting values
    difficulty: 2
    parameters:
      p: 1 .. 4
      q: -3 .. 3 except 0
      r: -4 .. -1
      a: -4 .. 4 except 0
      b: -4 .. 4 except 0
      c: -4 .. 4 except 0
    let:
      N: expand(a(z - q)(z - r) + b(z - p)(z - r) + c(z - p)(z - q))
    require:
      - p > q > r
      - a + b + c > 0
      - size(N) <= 20
      - coefficient(N, 0) != 0
    problem:
      kind: partial-fractions
      X: <N>/((z - <p>)(z - <q>)(z - <r>))
      method: substitution

  - id: partial-fractions/improper
    title: Divide first, then factor the denominator
    difficulty: 2
    parameters:
      p: -4 .. 4 except 0
      q: -4 .. 4 except 0, -p
      g: 1 .. 3
      a: -5 .. 5 except 0
      b: -5 .. 5 except 0, -a
    let:
      N: expand(g(z - p)(z - q) + a(z - q) + b(z - p))
    require:
      - p > q
      - size(N) <= 20
      - coefficient(N, 0) != 0
    problem:
      kind: partial-fractions
      X: <N>/<poly(p, q)>
