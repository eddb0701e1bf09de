templates:
  - id: hold/zero-order-lag
    title: The droop and the half-sample lag of a zero-order hold
    difficulty: 1
    parameters:
      period: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8]
      omega: 0.5 .. 60 step 0.5
    require:
      - 0.3 <= omega period <= 3
    problem:
      kind: hold
      order: 0
      T: <period>
      frequency: <omega>

  - id: hold/first-order
    title: The gain and phase of a first-order hold
    difficulty: 2
    parameters:
      period: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8]
      omega: 0.5 .. 60 step 0.5
    require:
      - 0.3 <= omega period <= 3
    problem:
      kind: hold
      order: 1
      T: <period>
      frequency: <omega>

  - id: hold/beyond-the-sampling-frequency
    title: Past the first null, the sine changes sign
    difficulty: 3
    parameters:
      period: [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1]
      omega: 7 .. 120
    require:
      - 7 <= omega period <= 12
    problem:
      kind: hold
      text: >-
        A zero-order hold has the period $T$. Find the magnitude and the phase of its frequency response at $\omega$,
        which is above the sampling frequency. Give the phase between −180° and 180°.
      order: 0
      T: <period>
      frequency: <omega>

  - id: hold/as-a-function
    title: The response of a hold at every frequency
    difficulty: 2
    parameters:
      period: 0.02 .. 2 step 0.02
      order: [0, 1]
    problem:
      kind: hold
      order: <order>
      T: <period>
