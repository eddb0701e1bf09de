templates:
  - id: difference-equation/by-recursion
    title: Step through a second-order equation
    difficulty: 1
    parameters:
      a: -3 .. 3 except 0
      b: -3 .. 3 except 0
      g: 1 .. 4
      y1: -3 .. 3 except 0
      y2: -3 .. 3
    problem:
      kind: difference-equation
      equation: y(k) + <a>y(k - 1) + <b>y(k - 2) = <g>u(k)
      input: step
      initial: y(-1) = <y1>, y(-2) = <y2>
      method: recursion
      terms: 5
    accept:
      - size(samples) <= 60
      - distinct(samples)

  - id: difference-equation/tank-level
    title: A first-order equation with a starting value, for a tank
    difficulty: 1
    parameters:
      p: 0.5 .. 0.95 step 0.05
      start: 1 .. 9
      level: 2 .. 12 except start
    problem:
      kind: difference-equation
      text: >-
        The level $y(k)$ of a draining tank, in decimetres, is read once a minute. A pump is switched on at $k = 0$, so
        $u(k)$ is a unit step. Find $y(k)$ by the z-transform.
      equation: y(k + 1) = <p>y(k) + <level(1 - p)>u(k)
      input: step
      initial: y(0) = <start>

  - id: difference-equation/free-response
    title: No input and two real roots, by the z-transform
    difficulty: 2
    parameters:
      p: -4 .. 4 except 0
      q: -4 .. 4 except 0, -p
      a: -4 .. 4 except 0
      b: -4 .. 4 except 0
    require:
      - p > q
      - a + b > 0
      - 0 < abs(a p + b q) <= 12
    problem:
      kind: difference-equation
      equation: y(k + 2) - <p + q>y(k + 1) + <p q>y(k) = 0
      initial: y(0) = <a + b>, y(1) = <a p + b q>

  - id: difference-equation/past-values
    title: A step input and past values, by the z-transform
    difficulty: 3
    parameters:
      p: [0.8, 0.6, 0.5, 0.4, 0.2]
      q: [0.5, 0.4, 0.2, -0.2, -0.4, -0.5]
      level: 1 .. 10
      y1: -4 .. 4 except 0
      y2: -4 .. 4 except 0
    let:
      a: p^2 ((y1 - level) - q(y2 - level))/(p - q)
      b: q^2 ((y1 - level) - p(y2 - level))/(q - p)
    require:
      - p > q
      - p + q != 0
      - a b != 0
      - short([a, b, level(1 - p)(1 - q)], 1)
      - size(a, b) <= 10
    problem:
      kind: difference-equation
      equation: y(k) - <p + q>y(k - 1) + <p q>y(k - 2) = <level(1 - p)(1 - q)>u(k)
      input: step
      initial: y(-1) = <y1>, y(-2) = <y2>

  - id: difference-equation/repeated-root
    title: A repeated characteristic root
    difficulty: 2
    parameters:
      p: [-4, -3, -2, -0.8, -0.6, -0.5, -0.4, 0.4, 0.5, 0.6, 0.8, 2, 3, 4]
      a: 1 .. 5
      b: -5 .. 5 except 0
    require:
      - abs((a + b) p) <= 20
    problem:
      kind: difference-equation
      equation: y(k + 2) - <2p>y(k + 1) + <p^2>y(k) = 0
      initial: y(0) = <a>, y(1) = <(a + b) p>
      method: characteristic-roots

  - id: difference-equation/particular-solution
    title: Homogeneous plus particular solution, for an exponential input
    difficulty: 3
    parameters:
      p: -3 .. 3 except 0
      q: -3 .. 3 except 0, -p
      r: [-3, -2, 2, 3, 4]
      a: -3 .. 3 except 0
      b: -3 .. 3 except 0
      c: -2 .. 2 except 0
    let:
      g: c(r - p)(r - q)
    require:
      - p > q
      - 0 < g <= 20
      - a + b + c >= 0
      - abs(a p + b q + c r) <= 10
    problem:
      kind: difference-equation
      equation: y(k + 2) - <p + q>y(k + 1) + <p q>y(k) = <g><r>^k
      initial: y(0) = <a + b + c>, y(1) = <a p + b q + c r>
      method: characteristic-roots

  - id: difference-equation/complex-roots
    title: Complex characteristic roots give an oscillation
    difficulty: 3
    parameters:
      x: [-3, -2, -1, -1/2, 1/2, 1, 2, 3]
      a: 1 .. 5
      b: -5 .. 5 except 0
    require:
      - abs(a x + b abs(x)) <= 15
    problem:
      kind: difference-equation
      equation: y(k + 2) - <2x>y(k + 1) + <2x^2>y(k) = 0
      initial: y(0) = <a>, y(1) = <a x + b abs(x)>
      method: characteristic-roots

  - id: difference-equation/general-solution
    title: The general solution, with a constant on the right
    difficulty: 2
    parameters:
      p: [-4, -3, -2, -1, 2, 3, 4, 5]
      q: [-4, -3, -2, -1, 2, 3, 4, 5]
      c: -6 .. 6 except 0
    require:
      - p >= q
      - p + q != 0
      - abs(c(1 - p)(1 - q)) <= 40
    problem:
      kind: difference-equation
      equation: y(k + 2) - <p + q>y(k + 1) + <p q>y(k) = <c(1 - p)(1 - q)>
      initial: general

  - id: difference-equation/boundary-values
    title: Two values with a gap between them
    difficulty: 2
    parameters:
      p: [-3, -2, -1, 1, 2, 3]
      q: [-3, -2, -1, 1, 2, 3]
      a: 1 .. 5
      b: -5 .. 5 except 0
    require:
      - p > q
      - p + q != 0
      - abs(a p^3 + b q^3) <= 100
    problem:
      kind: difference-equation
      equation: y(k + 2) - <p + q>y(k + 1) + <p q>y(k) = 0
      initial: y(0) = <a + b>, y(3) = <a p^3 + b q^3>
