templates:
  - id: pid/from-gains
    title: From three gains to D(z) and its difference equation
    difficulty: 1
    parameters:
      kp: [0.5, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8]
      ki: [0.2, 0.4, 0.5, 1, 1.5, 2, 3, 4, 5]
      kd: [0.05, 0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.8, 1]
      period: [0.02, 0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - short([ki period, kd/period], 2)
      - 0.5 <= kd/period <= 20
    problem:
      kind: pid
      Kp: <kp>
      Ki: <ki>
      Kd: <kd>
      T: <period>

  - id: pid/trapezoidal-integral
    title: From integral and derivative times, with the trapezoidal rule
    difficulty: 2
    parameters:
      gain: [0.8, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10]
      reset: [0.5, 0.8, 1, 2, 2.5, 4, 5, 8, 10]
      rate: [0.1, 0.2, 0.25, 0.4, 0.5, 0.8, 1, 2]
      period: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
    require:
      - reset >= 4rate and rate >= period
      - short([gain period/(2reset), gain rate/period], 3)
      - gain rate/period <= 40
    problem:
      kind: pid
      Kp: <gain>
      Ti: <reset>
      Td: <rate>
      T: <period>
      method: tustin

  - id: pid/close-a-pi-loop
    title: A PI controller with the forward rule, and the poles that it gives
    difficulty: 2
    parameters:
      pole: 0.5 .. 0.9 step 0.1
      b: [0.1, 0.2, 0.25, 0.4, 0.5]
      p: 0.3 .. 0.8 step 0.1 except pole
      q: 0.1 .. 0.6 step 0.1 except pole
      period: [0.1, 0.2, 0.5]
    let:
      kp: (1 + pole - p - q)/b
      ki: (1 - p)(1 - q)/(b period)
    require:
      - p > q and 0 < kp <= 10 and ki <= 20
      - short([kp, ki], 2)
    problem:
      kind: pid
      plant: <b>/(z - <pole>)
      Kp: <kp>
      Ki: <ki>
      T: <period>
      method: forward

  - id: pid/ziegler-nichols
    title: Ultimate gain and period of a sampled loop, and the controller from them
    difficulty: 3
    parameters:
      p: [0.7, 0.75, 0.8, 0.85, 0.9, 0.95]
      q: [0.5, 0.6, 0.7, 0.75, 0.8]
      b: [0.01, 0.02, 0.025, 0.04, 0.05, 0.08, 0.1]
      period: [0.1, 0.2, 0.25, 0.5, 1, 2]
    require:
      - p > q
      - short((1 - p q)/b, 2) and (1 - p q)/b <= 40
    problem:
      kind: pid
      plant: <b>/((z - <p>)(z - <q>))
      T: <period>
      tuning: ziegler-nichols
      ask: [Ku, Pu, controller]
