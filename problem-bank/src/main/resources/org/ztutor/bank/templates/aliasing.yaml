templates:
  - id: aliasing/one-fold
    title: A tone between the Nyquist and sampling frequencies
    difficulty: 1
    parameters:
      rate: [40, 50, 60, 80, 100, 120, 150, 200, 250, 300, 400, 500, 600, 800]
      seen: 5 .. 390 step 5
    require:
      - rate/20 <= seen < rate/2
    problem:
      kind: aliasing
      frequency: <rate - seen> Hz
      sampling-frequency: <rate> Hz

  - id: aliasing/vibration
    title: A vibration at several times the sampling frequency
    difficulty: 2
    parameters:
      rate: [20, 25, 30, 40, 50, 60, 80, 100]
      multiple: 2 .. 4
      offset: -45 .. 45 except 0
    require:
      - rate/10 <= abs(offset) <= 0.45rate
    problem:
      kind: aliasing
      text: >-
        A motor shaft vibrates at the frequency $f$, and a data logger samples its accelerometer at $f_s$ with no
        anti-aliasing filter. Find the Nyquist frequency $f_N$, and the frequency $f_a$ that the log appears to show.
      frequency: <multiple rate + offset> Hz
      sampling-frequency: <rate> Hz

  - id: aliasing/three-tones
    title: Three tones, of which two fold back
    difficulty: 2
    parameters:
      period: [0.002, 0.004, 0.005, 0.01]
      low: 0.1 .. 0.4 step 0.1
      middle: 0.6 .. 0.9 step 0.1
      high: 1.1 .. 2.4 step 0.1 except 1.5, 2
    problem:
      kind: aliasing
      frequency: [<low/period>, <middle/period>, <high/period>]
      T: <period>
