templates:
  - id: direct-design/deadbeat-for-a-lag
    title: Deadbeat control of a held lag
    difficulty: 1
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5, 8, 10]
      gain: [0.4, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.8, 1]
    require:
      - 0.2 <= a period <= 1.5
      - short(a gain, 1)
    problem:
      kind: direct-design
      plant: <a gain>/(s + <a>)
      T: <period>
      terms: 5

  - id: direct-design/ripple-free
    title: Keep the plant's zero, so that the control signal settles
    difficulty: 2
    parameters:
      b: [0.02, 0.04, 0.05, 0.08, 0.1, 0.125, 0.16, 0.2, 0.25, 0.4, 0.5]
      c: [0.25, 0.6]
      p: 0.3 .. 0.9 step 0.1
      q: 0.1 .. 0.8 step 0.1 except p
    require:
      - p > q
      - short(1/(b(1 + c)), 2) and b(1 + c) >= 0.05
    problem:
      kind: direct-design
      method: ripple-free
      plant: <b>(z + <c>)/((z - <p>)(z - <q>))
      terms: 5

  - id: direct-design/zero-outside
    title: Deadbeat control of a plant whose zero must not be cancelled
    difficulty: 2
    parameters:
      b: [0.01, 0.02, 0.025, 0.04, 0.05, 0.08, 0.1, 0.125, 0.2, 0.25]
      c: [1.5, 3, 4]
      p: 0.1 .. 0.9 step 0.05
    require:
      - short(1/(b(1 + c)), 2) and b(1 + c) >= 0.04
    problem:
      kind: direct-design
      plant: <b>(z + <c>)/((z - 1)(z - <p>))
      terms: 5

  - id: direct-design/ramp
    title: A servo that follows a ramp in the least time, and rings
    difficulty: 2
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5]
      gain: 1 .. 20
      period: [0.2, 0.25, 0.4, 0.5, 0.8, 1, 2]
    require:
      - 0.5 <= a period <= 2
    problem:
      kind: direct-design
      plant: <gain>/(s(s + <a>))
      T: <period>
      input: ramp
      terms: 5

  - id: direct-design/dahlin
    title: Dahlin's controller for a lag with dead time
    difficulty: 2
    parameters:
      gain: [0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5]
      lag: [4, 5, 8, 10, 20]
      wanted: [1, 2, 2.5, 4, 5, 8]
      period: [0.5, 1, 2, 4]
    require:
      - 2wanted <= lag and period <= wanted <= 4period
      - lag <= 10period
    problem:
      kind: direct-design
      method: dahlin
      plant: <gain>e^(-<2period>s)/(<lag>s + 1)
      T: <period>
      tau: <wanted>
      terms: 6

  - id: direct-design/model
    title: The controller that gives a wanted closed loop
    difficulty: 1
    parameters:
      b: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.8]
      p: 0.6 .. 0.95 step 0.05
      m: 0.1 .. 0.7 step 0.1
    require:
      - m < p - 0.1
      - short((1 - m)/b, 2)
    problem:
      kind: direct-design
      method: model
      plant: <b>/(z - <p>)
      model: <1 - m>/(z - <m>)
      terms: 4

  - id: direct-design/unstable-plant
    title: Deadbeat control of an unstable plant with a delay
    difficulty: 3
    parameters:
      b: [0.1, 0.2, 0.25, 0.4, 0.5, 1, 2]
      p: [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.5, 3]
      q: -0.5 .. 0.8 step 0.1 except 0
    problem:
      kind: direct-design
      plant: <b>/((z - <p>)(z - <q>))
      terms: 5
