templates:
  - id: discretize/zoh-first-order
    title: A first-order lag behind a zero-order hold
    difficulty: 1
    parameters:
      a: [0.5, 1, 2, 2.5, 3, 4, 5, 6, 8, 10]
      gain: 1 .. 12
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 1]
    require:
      - 0.1 <= a period <= 1
      - a gain <= 60
    problem:
      kind: discretize
      G: <a gain>/(s + <a>)
      T: <period>

  - id: discretize/zoh-motor
    title: A motor, with its integrator, behind a zero-order hold
    difficulty: 2
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5, 8, 10]
      gain: 1 .. 12
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.8, 1, 2]
    require:
      - 0.4 <= a period <= 2
      - a gain <= 60
      - short(gain/a, 2)
    problem:
      kind: discretize
      G: <a gain>/(s(s + <a>))
      T: <period>

  - id: discretize/zoh-two-lags
    title: Two lags behind a zero-order hold
    difficulty: 3
    parameters:
      a: 1 .. 5
      b: 2 .. 10
      gain: 1 .. 10
      period: [0.1, 0.2, 0.25, 0.4, 0.5, 1]
    require:
      - a < b
      - short(gain a/(b - a), 1)
      - a period >= 0.2 and b period <= 2.5
      - gain a b <= 100
    problem:
      kind: discretize
      G: <gain a b>/((s + <a>)(s + <b>))
      T: <period>

  - id: discretize/zoh-dead-time
    title: An oven whose dead time is not a whole number of periods
    difficulty: 3
    parameters:
      gain: 2 .. 9
      lag: [10, 20, 25, 40, 50, 100]
      period: [4, 5, 8, 10, 20]
      delay: 2 .. 30
    require:
      - 0.2 <= period/lag <= 0.8
      - period < delay < 3period
      - delay != 2period
      - delay < lag
    problem:
      kind: discretize
      text: >-
        The temperature of an oven follows its heater with a time constant of <lag> s, after a dead time of <delay> s.
        The heater is driven through a zero-order hold with the period $T$. Find the pulse transfer function $G(z)$.
      G: <gain>e^(-<delay>s)/(<lag>s + 1)
      T: <period>

  - id: discretize/first-order-hold
    title: A lag behind an extrapolating first-order hold
    difficulty: 3
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5, 10]
      gain: 1 .. 12
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.8, 1]
    require:
      - 0.2 <= a period <= 2
      - a period != 1
      - short(gain/(a period), 2)
      - a gain <= 60
    problem:
      kind: discretize
      G: <a gain>/(s + <a>)
      T: <period>
      method: foh

  - id: discretize/triangle-hold
    title: A lag behind a triangle hold
    difficulty: 3
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5, 10]
      gain: 1 .. 12
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.8, 1]
    require:
      - 0.25 <= a period <= 2
      - short(gain/(a period), 2)
      - a gain <= 60
    problem:
      kind: discretize
      G: <a gain>/(s + <a>)
      T: <period>
      method: triangle

  - id: discretize/impulse-invariance
    title: Keep the samples of the impulse response
    difficulty: 2
    parameters:
      a: 1 .. 5
      b: 2 .. 8
      r: 1 .. 6
      period: [0.1, 0.2, 0.25, 0.5]
    require:
      - a < b
      - b period <= 2
    problem:
      kind: discretize
      G: <r(b - a)>/((s + <a>)(s + <b>))
      T: <period>
      method: impulse

  - id: discretize/forward-difference
    title: Two lags by the forward difference
    difficulty: 1
    parameters:
      a: 1 .. 6
      b: 2 .. 9
      g: [2, 4, 5, 6, 8, 10, 12, 15, 16, 20, 25, 30, 40, 50]
      period: [0.05, 0.1, 0.2, 0.25]
    require:
      - a < b
      - b period < 1
      - short(g period^2, 2)
      - short((1 - a period)(1 - b period), 3)
    problem:
      kind: discretize
      G: <g>/((s + <a>)(s + <b>))
      T: <period>
      method: forward

  - id: discretize/backward-pi
    title: A PI controller by the backward difference
    difficulty: 1
    parameters:
      proportional: 1 .. 9
      integral: 1 .. 12
      period: [0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - integral period < proportional
    problem:
      kind: discretize
      text: >-
        The PI controller $G(s)$ is to run on a processor with the sampling period $T$. Find its equivalent $G(z)$ by
        the backward difference.
      G: <proportional> + <integral>/s
      T: <period>
      method: backward

  - id: discretize/tustin-lead
    title: A lead compensator by Tustin's rule
    difficulty: 2
    parameters:
      g: 1 .. 12
      a: 1 .. 10
      b: [4, 5, 6, 8, 10, 12, 15, 20, 24, 25, 30, 40, 60]
      period: [0.02, 0.04, 0.05, 0.1, 0.125, 0.2, 0.25, 0.5]
    let:
      c: 2/period
    require:
      - 2a <= b <= 20a and b < c
      - short([(c - b)/(c + b), g(c + a)/(c + b), g(c - a)/(c + b)], 3)
    problem:
      kind: discretize
      G: <g>(s + <a>)/(s + <b>)
      T: <period>
      method: tustin

  - id: discretize/prewarped-filter
    title: A low-pass filter, prewarped at its corner
    difficulty: 2
    parameters:
      corner: [2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50]
      gain: 1 .. 10
      period: [0.01, 0.02, 0.025, 0.04, 0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - 0.5 <= corner period <= 1.5
    problem:
      kind: discretize
      G: <gain corner>/(s + <corner>)
      T: <period>
      method: prewarp
      frequency: <corner>

  - id: discretize/matched-lead
    title: A lead compensator by matching its pole, zero and gain
    difficulty: 2
    parameters:
      g: 1 .. 10
      a: 1 .. 5
      b: [4, 5, 6, 8, 10, 12, 15, 20]
      period: [0.05, 0.1, 0.2, 0.25]
    require:
      - b >= 2a
      - a period >= 0.1 and b period <= 2
      - short(g a/b, 2)
    problem:
      kind: discretize
      G: <g>(s + <a>)/(s + <b>)
      T: <period>
      method: matched

  - id: discretize/matched-zeros-at-infinity
    title: Matching with zeros at infinity, leaving a sample to compute in
    difficulty: 3
    parameters:
      a: 1 .. 5
      b: 2 .. 10
      gain: 1 .. 6
      period: [0.1, 0.2, 0.25, 0.5]
    require:
      - a < b
      - a period >= 0.2 and b period <= 2.5
      - gain a b <= 120
    problem:
      kind: discretize
      G: <gain a b>/(s^2 + <a + b>s + <a b>)
      T: <period>
      method: matched
      strictly-proper: true

  - id: discretize/warping
    title: Where Tustin's rule moves a corner frequency
    difficulty: 2
    parameters:
      a: 1 .. 20
      gain: 1 .. 6
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
    require:
      - 0.6 <= a period <= 2.5
      - a period != 2
    problem:
      kind: discretize
      G: <a gain>/(s + <a>)
      T: <period>
      method: tustin
      frequency: <a>
