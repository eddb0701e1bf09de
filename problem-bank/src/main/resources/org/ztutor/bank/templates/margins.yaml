templates:
  - id: margins/first-order
    title: A first-order loop, with its phase crossover at z = -1
    difficulty: 1
    parameters:
      p: 0.5 .. 1 step 0.1
      g: 0.3 .. 1.2 step 0.1
      h: [0.1, 0.2, 0.5, 1]
    require:
      - g >= 1.2 - p
      - short((1 + p)/g, 2)
    problem:
      kind: margins
      L: <g>/(z - <p>)
      T: <h>

  - id: margins/integrator-and-lag
    title: A second-order loop, with margins of either sign
    difficulty: 2
    parameters:
      p: 0.2 .. 0.8 step 0.1
      m: [0.4, 0.5, 0.625, 0.8, 1.25, 1.6, 2, 2.5]
      h: [0.2, 0.5, 1, 2]
    let:
      g: (1 - p)/m
    require:
      - short(g, 3)
      - (1 + p)^2 < 4(p + g)
    problem:
      kind: margins
      L: <g>/((z - 1)(z - <p>))
      T: <h>

  - id: margins/sampled-motor
    title: A motor behind a hold, with two phase crossovers
    difficulty: 3
    parameters:
      a: [1, 1.5, 2, 2.5, 3, 4, 5]
      g: 1 .. 10
      h: [0.2, 0.25, 0.4, 0.5, 1]
    require:
      - 0.5 <= a h <= 2
      - 0.4 a^2 <= g
      - g h <= 1.2 a
    problem:
      kind: margins
      plant: <g>/(s(s + <a>))
      T: <h>

  - id: margins/unstable-plant
    title: An unstable plant, whose gain may neither rise nor fall far
    difficulty: 3
    parameters:
      p: [1.2, 1.25, 1.4, 1.5, 1.6, 2]
      g: 0.4 .. 2.4 step 0.1
      h: [0.1, 0.2, 0.5]
    require:
      - abs(p - g) <= 0.8
      - g^2 != p^2 - 1
    problem:
      kind: margins
      L: <g>/(z - <p>)
      T: <h>
