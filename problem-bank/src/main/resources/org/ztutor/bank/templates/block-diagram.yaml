templates:
  - id: block-diagram/two-lags
    title: Two lags in series, with no sampler between them
    difficulty: 1
    parameters:
      a: 1 .. 5
      b: 2 .. 9
      gain: 1 .. 12
      period: [0.1, 0.2, 0.25, 0.4, 0.5, 1]
    require:
      - a < b
      - 0.2 <= a period and b period <= 2.5
      - short(gain/(b - a), 1)
    problem:
      kind: block-diagram
      forward: [sampler, <gain>/(s + <a>), 1/(s + <b>)]
      T: <period>

  - id: block-diagram/sampled-sensor
    title: A loop with a sampler and a hold in each path
    difficulty: 2
    parameters:
      a: [0.5, 1, 2, 3, 4]
      b: [2, 4, 5, 8, 10]
      gain: 1 .. 8
      period: [0.1, 0.2, 0.25, 0.4, 0.5]
    require:
      - a < b
      - 0.2 <= a period and b period <= 2.5
    problem:
      kind: block-diagram
      forward: [sampler, hold, <a gain>/(s + <a>)]
      feedback: [sampler, hold, <b>/(s + <b>)]
      T: <period>

  - id: block-diagram/digital-controller
    title: A digital integrator, with no sampler between plant and sensor
    difficulty: 3
    parameters:
      a: 1 .. 4
      b: 2 .. 8
      gain: [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1]
      period: [0.2, 0.25, 0.4, 0.5, 1]
    require:
      - a < b
      - b period <= 2.5
      - short(a/(b - a), 2)
    problem:
      kind: block-diagram
      forward: [sampler, <gain>z/(z - 1), hold, <a>/(s + <a>)]
      feedback: [<b>/(s + <b>)]
      T: <period>

  - id: block-diagram/unsampled-input
    title: With the only sampler in the feedback path, there is no pulse transfer function
    difficulty: 3
    parameters:
      a: [0.5, 1, 2, 2.5, 3, 4, 5]
      gain: 1 .. 6
      sensor: [0.2, 0.25, 0.4, 0.5, 0.8]
      period: [0.1, 0.2, 0.25, 0.4, 0.5, 1]
    require:
      - 0.2 <= a period <= 1.5
      - gain sensor <= 2
    problem:
      kind: block-diagram
      forward: [<a gain>/(s + <a>)]
      feedback: [sampler, hold, <sensor>]
      input: step
      T: <period>
