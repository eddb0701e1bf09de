templates:
  - id: response/first-order-step
    title: The step response of a first-order system
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.05 except -0.05, 0, 0.05
      level: 1 .. 10
    problem:
      kind: response
      G: <level(1 - p)>/(z - <p>)
      input: step

  - id: response/impulse-from-equation
    title: The impulse response of a difference equation
    difficulty: 2
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. 0.9 step 0.1 except 0, -p
      a: 1 .. 5
      b: -5 .. 5 except 0
    require:
      - p > q
      - a + b > 0
      - a q + b p != 0
    problem:
      kind: response
      equation: y(k) - <p + q>y(k - 1) + <p q>y(k - 2) = <a + b>u(k) - <a q + b p>u(k - 1)
      input: impulse

  - id: response/second-order-step
    title: The step response of a second-order system
    difficulty: 2
    parameters:
      p: 0.2 .. 0.8 step 0.1
      q: -0.6 .. 0.6 step 0.1 except 0, -p
      level: 1 .. 6
      a: -9 .. 9 except 0, -level
    let:
      N: expand(level(z - p)(z - q) + a(z - 1)(z - q) - (level + a)(z - 1)(z - p))
    require:
      - p > q
      - coefficient(N, 1) > 0
      - coefficient(N, 0) != 0
      - short(N, 1)
    problem:
      kind: response
      G: <N>/<poly(p, q)>
      input: step

  - id: response/ramp
    title: A ramp input makes a double pole at 1
    difficulty: 3
    parameters:
      p: -0.8 .. 0.9 step 0.1 except 0
      gain: 1 .. 12
      period: [0.1, 0.2, 0.25, 0.5, 1, 2]
    require:
      - short(gain period/(1 - p), 1)
      - gain period/(1 - p) <= 20
      - gain(1 - p) <= 12
    problem:
      kind: response
      G: <gain(1 - p)>/(z - <p>)
      input: ramp
      T: <period>
