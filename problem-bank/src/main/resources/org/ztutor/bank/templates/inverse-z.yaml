templates:
  - id: inverse-z/two-real-poles
    title: Two real poles inside the unit circle
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0
      a: -5 .. 5 except 0
      b: -5 .. 5 except 0
    let:
      N: expand(a(z - q) + b(z - p))
    require:
      - p > q
      - a + b > 0
      - coefficient(N, 0) != 0
    problem:
      kind: inverse-z
      X: z<N>/((z - <p>)(z - <q>))

  - id: inverse-z/factor-first
    title: A step and a decaying mode, with the denominator multiplied out
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 1 .. 8
      b: -8 .. 8 except 0
    let:
      N: expand(z(a(z - p) + b(z - 1)))
    require:
      - a + b > 0
      - a p + b != 0
    problem:
      kind: inverse-z
      X: <N>/<poly(1, p)>

  - id: inverse-z/double-pole
    title: A double pole beside a step
    difficulty: 3
    parameters:
      p: [-0.8, -0.6, -0.5, -0.4, -0.2, 0.2, 0.4, 0.5, 0.6, 0.8]
      a: 1 .. 5
      b: -4 .. 4 except 0
      c: -3 .. 3 except 0
    let:
      N: expand(a(z - p)^2 + b(z - 1)(z - p) + c p(z - 1))
    require:
      - a + b > 0
      - coefficient(N, 0) != 0
    problem:
      kind: inverse-z
      X: z<N>/((z - 1)(z - <p>)^2)

  - id: inverse-z/damped-oscillation
    title: A complex pair at a familiar angle
    difficulty: 2
    parameters:
      r: 0.2 .. 0.9 step 0.1
      cosine: [0.5, -0.5]
      a: 1 .. 6
      m: -3 .. 3 except 0
    let:
      b: r(1.5m - a cosine) # makes the sine's constant m sqrt(3)
    require:
      - b != 0
    problem:
      kind: inverse-z
      X: z(<a>z + <b>)/(z^2 - <2r cosine>z + <r^2>)

  - id: inverse-z/long-division
    title: The first samples by long division
    difficulty: 1
    parameters:
      a: 1 .. 6
      b: -6 .. 6 except 0
      c: -3 .. 3 except 0
      d: -3 .. 3 except 0
    require:
      - at(z^2 + c z + d, -b/a) != 0
    problem:
      kind: inverse-z
      X: (<a>z + <b>)/(z^2 + <c>z + <d>)
      method: long-division
      terms: 5
    accept:
      - size(samples) <= 60
      - samples[3] * samples[4] * samples[5] != 0

  - id: inverse-z/by-recursion
    title: The first samples from a difference equation
    difficulty: 1
    parameters:
      a: 1 .. 5
      b: -5 .. 5 except 0
      c: -3 .. 3 except 0
      d: -3 .. 3 except 0
    require:
      - at(z^2 + c z + d, -b/a) != 0
    problem:
      kind: inverse-z
      X: (<a>z^2 + <b>z)/(z^2 + <c>z + <d>)
      method: recursion
      terms: 5
    accept:
      - size(samples) <= 60
      - samples[2] * samples[3] * samples[4] * samples[5] != 0

  - id: inverse-z/direct-expansion
    title: No zero at the origin, so every mode starts one sample late
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0
      a: -5 .. 5 except 0
      b: -5 .. 5 except 0
    let:
      N: expand(a(z - q) + b(z - p))
    require:
      - p > q
      - a + b > 0
      - coefficient(N, 0) != 0
    problem:
      kind: inverse-z
      X: <N>/((z - <p>)(z - <q>))
      expand: direct

  - id: inverse-z/negative-powers
    title: Partial fractions in powers of 1/z
    difficulty: 2
    parameters:
      p: [1, 1/2, 1/3, 1/4, 1/5, -1/4, -1/3]
      q: [1/2, 1/3, 1/4, 1/5, -1/4, -1/3, -1/2, -1]
      a: -6 .. 6 except 0
      b: -6 .. 6 except 0
    require:
      - p > q
      - a + b > 0
      - a q + b p != 0
      - simple(a q + b p, 4)
    problem:
      kind: inverse-z
      X: (<a + b> - <a q + b p>z^-1)/((1 - <p>z^-1)(1 - <q>z^-1))
      expand: negative-powers

  - id: inverse-z/by-convolution
    title: A product of transforms is a convolution
    difficulty: 2
    parameters:
      p: -0.9 .. 1 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0
      g: 1 .. 10
    require:
      - p > q
      - short(g p/(p - q), 1)
      - abs(g p/(p - q)) <= 15
    problem:
      kind: inverse-z
      X: <g>z^2/((z - <p>)(z - <q>))
      method: convolution

  - id: inverse-z/impulse-term
    title: No factor z on top, so the sequence starts a sample late
    difficulty: 3
    parameters:
      p: [1, 0.8, 0.6, 0.5, 0.4, 0.2]
      q: [0.6, 0.5, 0.4, 0.2, -0.2, -0.4, -0.5, -0.6, -0.8]
      a: -6 .. 6 except 0
      b: -6 .. 6 except 0, -a
    let:
      N: expand(a p(z - q) + b q(z - p))
    require:
      - p > q
      - p + q != 0
      - coefficient(N, 1) > 0
    problem:
      kind: inverse-z
      X: <N>/<poly(p, q)>

  - id: inverse-z/delayed-entry
    title: An entry of the table behind a delay
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 2 .. 9
      m: 1 .. 3
    problem:
      kind: inverse-z
      X: <a>/(z^<m>(z - <p>))

  - id: inverse-z/residues-with-origin
    title: By residues, with a pole at the origin for the first sample
    difficulty: 3
    parameters:
      p: [-0.8, -0.6, -0.5, -0.4, -0.2, 0.2, 0.4, 0.5, 0.6, 0.8]
      a: 1 .. 6
      b: -6 .. 6 except 0
    let:
      N: expand(a(z - p) + b(z - 1))
    require:
      - a + b >= 0
      - a p + b != 0
    problem:
      kind: inverse-z
      X: <N>/((z - 1)(z - <p>))
      method: residues
