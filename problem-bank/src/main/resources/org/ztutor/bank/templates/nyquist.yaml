templates:
  - id: nyquist/first-order
    title: A first-order loop, whose plot is a circle
    difficulty: 1
    parameters:
      p: -0.8 .. 0.8 step 0.1 except 0
      g: 0.2 .. 2.4 step 0.2
    require:
      - abs(g - 1 - p) >= 0.2
    problem:
      kind: nyquist
      L: <g>/(z - <p>)

  - id: nyquist/unstable-plant
    title: An unstable plant, whose plot has to encircle -1
    difficulty: 2
    parameters:
      p: [1.2, 1.4, 1.5, 1.6, 1.8, 2, 2.5, 3]
      g: 0.2 .. 4.4 step 0.2
    require:
      - abs(abs(p - g) - 1) >= 0.2
      - g < p + 2
    problem:
      kind: nyquist
      L: <g>/(z - <p>)

  - id: nyquist/integrator
    title: A detour round the pole at 1
    difficulty: 2
    parameters:
      p: 0.1 .. 0.8 step 0.1
      g: 0.1 .. 1.6 step 0.1
    require:
      - abs(g + p - 1) >= 0.1
      - g < 3(1 - p)
      - (1 + p)^2 < 4(p + g)
    problem:
      kind: nyquist
      L: <g>/((z - 1)(z - <p>))

  - id: nyquist/double-integrator
    title: A full turn at infinity, round a double pole at 1
    difficulty: 3
    parameters:
      q: 0.2 .. 0.9 step 0.1
      g: [0.4, 0.5, 0.8, 1, 1.2, 1.5, 2.5, 3, 3.5, 4, 4.5, 5]
    require:
      - abs(g(1 + q) - 4) >= 0.4
    problem:
      kind: nyquist
      L: <g>(z - <q>)/(z - 1)^2
