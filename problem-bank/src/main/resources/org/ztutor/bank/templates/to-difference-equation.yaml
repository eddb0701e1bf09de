templates:
  - id: to-difference-equation/second-order
    title: Cross-multiply, and read powers of 1/z as delays
    difficulty: 1
    parameters:
      x: -0.8 .. 0.8 step 0.1 except 0
      y: 0.1 .. 0.8 step 0.1
      a: 1 .. 5
      b: -0.9 .. 0.9 step 0.1 except 0
    require:
      - x^2 + y^2 < 1
    problem:
      kind: to-difference-equation
      G: (<a>z + <b>)/(z^2 - <2x>z + <x^2 + y^2>)

  - id: to-difference-equation/factored-with-delay
    title: Multiply out, scale, and keep the delay
    difficulty: 2
    parameters:
      lead: [2, 4, 5, 10]
      c: -9 .. 9 except 0
      p: -0.8 .. 0.8 step 0.2 except 0
      zero: -0.9 .. 0.9 step 0.1 except 0, p
      g: 1 .. 6
    require:
      - abs(c) < lead
      - not simple(c/lead, lead - 1)
      - distinct(c/lead, p, -p, zero)
      - short([g zero/lead, c p/lead], 2)
    problem:
      kind: to-difference-equation
      G: <g>(z - <zero>)/(z(<lead>z - <c>)(z - <p>))

  - id: to-difference-equation/pid-controller
    title: The three terms of a PID controller as one line of code
    difficulty: 3
    parameters:
      proportional: 1 .. 8
      integral: 0.1 .. 0.9 step 0.1
      derivative: [0.5, 1.5, 2, 2.5, 3, 4, 5]
    problem:
      kind: to-difference-equation
      text: >-
        A digital PID controller has the transfer function $D(z)$, from the error $e(k)$ to the control $u(k)$. Find the
        difference equation that the processor must evaluate at each sample.
      controller: <proportional> + <integral>z/(z - 1) + <derivative>(z - 1)/z
