templates:
  - id: sampled-loop/is-it-stable
    title: Close the loop round a held lag, and judge it
    difficulty: 1
    parameters:
      a: [0.5, 1, 2, 2.5, 3, 4, 5, 8, 10]
      gain: [0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15]
      period: [0.1, 0.2, 0.25, 0.4, 0.5, 0.8, 1]
    let:
      pole: exp(-a period) - gain(1 - exp(-a period))
    require:
      - 0.2 <= a period <= 1.5
      - a gain <= 80 and short(a gain, 1)
      - 0.05 < abs(pole) < 0.95 or 1.05 < abs(pole) < 4
    problem:
      kind: sampled-loop
      plant: <a gain>/(s + <a>)
      T: <period>

  - id: sampled-loop/pi-control
    title: The step response of a discrete plant under PI control
    difficulty: 2
    parameters:
      pole: 0.5 .. 0.9 step 0.1
      b: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5, 0.8]
      p: 0.2 .. 0.8 step 0.1 except pole
      q: -0.5 .. 0.6 step 0.1 except 0, pole
    let:
      now: (1 + pole - p - q)/b
      before: (pole - p q)/b
    require:
      - p > q
      - now <= 12 and before > 0
      - b now <= 1.2 # the first sample overshoots by a fifth at most
      - short([now, before], 2)
      - short((p - pole)/(p - q), 2)
    problem:
      kind: sampled-loop
      controller: (<now>z - <before>)/(z - 1)
      plant: <b>/(z - <pole>)
      input: step

  - id: sampled-loop/position-servo
    title: A motor in a unity loop, with complex closed-loop poles
    difficulty: 2
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5]
      gain: 1 .. 25
      period: [0.2, 0.25, 0.4, 0.5, 0.8, 1, 2]
    let:
      x: a period
      p: exp(-x)
      middle: gain(x - 1 + p)/a - 1 - p
      last: gain(1 - p - x p)/a + p
    require:
      - 0.5 <= x <= 2
      - a gain <= 100
      - middle^2 < 4last - 0.1
      - last < 0.95 or 1.05 < last < 2.5
    problem:
      kind: sampled-loop
      plant: <a gain>/(s(s + <a>))
      T: <period>

  - id: sampled-loop/slow-sensor
    title: With no sampler between plant and sensor, they are transformed together
    difficulty: 3
    parameters:
      a: 1 .. 4
      b: 2 .. 8
      gain: 1 .. 20
      period: [0.2, 0.25, 0.4, 0.5, 1]
    require:
      - a < b
      - b period <= 2.5
      - short(gain a/(b - a), 1)
    problem:
      kind: sampled-loop
      plant: <a gain>/(s + <a>)
      sensor: <b>/(s + <b>)
      T: <period>
    accept:
      - not real(poles)
      - abs(abs(poles[1]) - 1) > 0.03

  - id: sampled-loop/load-disturbance
    title: What a step disturbance leaves under proportional control
    difficulty: 2
    parameters:
      pole: 0.4 .. 0.9 step 0.1
      b: [0.1, 0.2, 0.25, 0.4, 0.5, 0.8]
      gain: [0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]
      size: [0.5, 1, 2, 3, 5]
    require:
      - 0.05 < abs(pole - gain b) < 0.8
      - short(size b/(1 - pole + gain b), 3)
    problem:
      kind: sampled-loop
      controller: <gain>
      plant: <b>/(z - <pole>)
      enters: disturbance
      input: <size>
      ask: [G, y, final]

  - id: sampled-loop/error-signal
    title: The error of a loop under PI control
    difficulty: 2
    parameters:
      pole: 0.5 .. 0.9 step 0.1
      b: [0.1, 0.2, 0.25, 0.4, 0.5]
      p: 0.2 .. 0.8 step 0.1 except pole
      q: -0.5 .. 0.6 step 0.1 except 0, pole
    let:
      now: (1 + pole - p - q)/b
      before: (pole - p q)/b
    require:
      - p > q
      - now <= 12 and before > 0
      - short([now, before], 2)
      - short((p - pole)/(p - q), 2)
    problem:
      kind: sampled-loop
      controller: (<now>z - <before>)/(z - 1)
      plant: <b>/(z - <pole>)
      output: e
      input: step
      ask: [G, y, final]

  - id: sampled-loop/between-samples
    title: The output of a held lag between its samples
    difficulty: 3
    parameters:
      a: [0.5, 1, 2, 2.5, 4, 5]
      gain: [0.5, 1, 1.5, 2, 2.5, 3, 4]
      period: [0.2, 0.25, 0.4, 0.5, 1, 2]
      part: [0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.8]
    let:
      pole: exp(-a period) - gain(1 - exp(-a period))
    require:
      - 0.4 <= a period <= 1.5
      - short(a gain, 1)
      - 0.1 < abs(pole) < 0.9
    problem:
      kind: sampled-loop
      plant: <a gain>/(s + <a>)
      T: <period>
      input: step
      between: <part>
      terms: 5
      ask: [between]
