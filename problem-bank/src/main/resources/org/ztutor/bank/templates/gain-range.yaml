templates:
  - id: gain-range/quadratic
    title: A gain in the constant term of a quadratic
    difficulty: 1
    parameters:
      a: -1.5 .. 1.5 step 0.1 except 0
      b: 0.1 .. 0.9 step 0.1
      g: [0.1, 0.2, 0.5, 1, 2]
    problem:
      kind: gain-range
      P: z^2 + <a>z + <g>K + <b>

  - id: gain-range/integrator-and-lag
    title: A second-order loop with an integrator
    difficulty: 2
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: [0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.8]
      g: [0.1, 0.2, 0.25, 0.4, 0.5, 1]
    require:
      - short((1 - p)/(g q), 2)
    problem:
      kind: gain-range
      L: <g>K(z + <q>)/((z - 1)(z - <p>))

  - id: gain-range/unstable-plant
    title: An unstable plant needs a least gain as well, by Routh's array
    difficulty: 2
    parameters:
      p: [1.1, 1.2, 1.25, 1.4, 1.5, 1.6, 2]
      q: -0.6 .. 0.6 step 0.1 except 0
      g: [0.1, 0.2, 0.25, 0.5, 1]
    require:
      - p + q < 2
    problem:
      kind: gain-range
      L: <g>K/((z - <p>)(z - <q>))
      method: routh

  - id: gain-range/third-order
    title: A delay makes the loop third order, and one condition quadratic
    difficulty: 3
    parameters:
      p: -0.8 .. 0.8 step 0.1 except 0
      g: [0.1, 0.2, 0.25, 0.4, 0.5, 1, 2]
    problem:
      kind: gain-range
      L: <g>K/(z(z - 1)(z - <p>))

  - id: gain-range/sampled-motor
    title: A motor behind a hold
    difficulty: 3
    parameters:
      a: [0.5, 1, 1.5, 2, 2.5, 3, 4, 5]
      g: 1 .. 5
      h: [0.2, 0.25, 0.4, 0.5, 1]
    require:
      - 0.4 <= a h <= 2
    problem:
      kind: gain-range
      plant: <g>/(s(s + <a>))
      T: <h>

  - id: gain-range/by-nyquist
    title: The stable gains of an unstable plant, from one Nyquist curve
    difficulty: 3
    parameters:
      p: 1.1 .. 3 step 0.1
      q: -0.8 .. 0.5 step 0.1
      g: [0.1, 0.2, 0.5, 1, 2]
    problem:
      kind: gain-range
      L: <g>K(z - <q>)/(z(z - <p>))
      method: nyquist
    accept:
      - count(range) == 1

  - id: gain-range/two-gains
    title: The stable region of a controller with two gains
    difficulty: 3
    parameters:
      p: 0.1 .. 1.5 step 0.1 except 1
      g: [0.1, 0.2, 0.25, 0.4, 0.5, 1, 2]
      q: [0, 1]
    problem:
      kind: gain-range
      plant: <g>/(z - <p>)
      controller: a + b/(z - <q>)
