templates:
  - id: polynomial-design/integral-action
    title: A first-order plant, with integral action
    difficulty: 1
    parameters:
      b: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
      p: 0.6 .. 0.95 step 0.05
      c: 0.2 .. 0.7 step 0.1
      o: 0.1 .. 0.4 step 0.1
    require:
      - o < c < p
    problem:
      kind: polynomial-design
      plant: <b>/(z - <p>)
      poles: [<c>]
      observer-poles: [<o>]
      integral: true
    accept:
      - short([S, feedforward], 2)

  - id: polynomial-design/servo
    title: A servo without a zero, and a deadbeat observer
    difficulty: 2
    parameters:
      b: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
      p: 0.5 .. 0.9 step 0.1
      x: 0.2 .. 0.7 step 0.1
      y: 0.1 .. 0.5 step 0.1
    require:
      - x^2 + y^2 < 0.6 and 2x < 1 + p
    problem:
      kind: polynomial-design
      plant: <b>/((z - 1)(z - <p>))
      poles: [<x> + <y>j, <x> - <y>j]
    accept:
      - short([S, feedforward], 3)

  - id: polynomial-design/double-integrator
    title: A held double integrator, whose zero couples the equations
    difficulty: 3
    parameters:
      strength: [0.2, 0.25, 0.4, 0.5, 1, 2]
      period: [0.1, 0.2, 0.5, 1]
      x: 0.2 .. 0.7 step 0.1
      y: 0.1 .. 0.4 step 0.1
      o: [0.1, 0.2, 0.3]
    require:
      - o < x
    problem:
      kind: polynomial-design
      plant: <strength/period^2>/s^2
      T: <period>
      poles: [<x> + <y>j, <x> - <y>j]
      observer-poles: [<o>]
    accept:
      - short([R, S, feedforward], 4)
