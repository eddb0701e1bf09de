templates:
  - id: z-transform/step-and-exponential
    title: Linearity and two pairs from the table
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 1 .. 6
      b: -6 .. 6 except 0
    require:
      - a + b > 0
      - a p + b != 0
    problem:
      kind: z-transform
      x: <a> + <b><p>^n

  - id: z-transform/finite-sequence
    title: A few impulses, from the definition
    difficulty: 1
    parameters:
      a: 1 .. 5
      b: -5 .. 5 except 0
      c: -5 .. 5 except 0
      first: 1 .. 2
      last: 3 .. 4
    problem:
      kind: z-transform
      x: <a>delta(n) + <b>delta(n - <first>) + <c>delta(n - <last>)
      method: definition

  - id: z-transform/geometric-series
    title: A late exponential, by summing the geometric series
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 2 .. 9
      d: 1 .. 4
    problem:
      kind: z-transform
      x: <a><p>^(n - <d>) u(n - <d>)
      method: definition

  - id: z-transform/switched-on-late
    title: The shift theorem when the exponent is not shifted
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except -0.1, 0, 0.1
      a: [2, 3, 4, 5, 6, 8, 10, 12, 15, 16, 20, 25, 40, 50]
      d: 1 .. 3
    require:
      - short(a p^d, 2)
    problem:
      kind: z-transform
      x: <a><p>^n u(n - <d>)

  - id: z-transform/times-n
    title: A ramp times an exponential
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 1 .. 5
      b: 1 .. 6 except a
    problem:
      kind: z-transform
      x: (<a>n + <b>)<p>^n

  - id: z-transform/damped-sinusoid
    title: Scaling in z, for a damped cosine and sine
    difficulty: 3
    parameters:
      r: 0.2 .. 0.9 step 0.1
      a: 1 .. 6
      b: -6 .. 6 except 0
    problem:
      kind: z-transform
      x: <r>^n (<a>cos(pi n/2) + <b>sin(pi n/2))

  - id: z-transform/sampled-signal
    title: Sampling a ramp and an exponential
    difficulty: 2
    parameters:
      a: 1 .. 6
      b: 1 .. 6
      c: 1 .. 5
      period: [0.1, 0.2, 0.25, 0.5]
    require:
      - c period <= 1.5
    problem:
      kind: z-transform
      x: <a>t + <b>e^(-<c>t)
      T: <period>

  - id: z-transform/from-laplace
    title: From a Laplace transform with two real poles, for any period
    difficulty: 3
    parameters:
      a: 1 .. 6
      b: 2 .. 9
      r: 1 .. 6
      q: -6 .. 6 except 0
    let:
      N: expand(r(s + b) + q(s + a))
    require:
      - a < b
      - r + q > 0
      - 0 < coefficient(N, 0) <= 30
    problem:
      kind: z-transform
      x: <N>/((s + <a>)(s + <b>))

  - id: z-transform/by-residues
    title: From a Laplace transform with an integrator, by residues
    difficulty: 3
    parameters:
      a: 1 .. 8
      g: 1 .. 9
      period: [0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - a period <= 2
    problem:
      kind: z-transform
      x: <g a>/(s(s + <a>))
      T: <period>
      method: residues

  - id: z-transform/general-signal
    title: An advance and a delay of a signal that is only named
    difficulty: 2
    parameters:
      a: 1 .. 5
      b: -6 .. 6 except 0
      p: 1 .. 3
      q: 1 .. 4
    problem:
      kind: z-transform
      x: <a>x(n + <p>) + <b>x(n - <q>)
