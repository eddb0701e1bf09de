templates:
  - id: specification/overshoot-and-settling
    title: From overshoot and settling time to a pole in z
    difficulty: 1
    parameters:
      m: [2, 4, 5, 8, 10, 12, 15, 16, 20, 25, 30]
      d: [0.4, 0.5, 0.8, 1, 1.25, 1.6, 2, 2.5, 4, 5, 8, 10]
      h: [0.02, 0.025, 0.04, 0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
    require:
      - 12 <= d/h <= 50
    problem:
      kind: specification
      overshoot: <m>
      settling-time: <d>
      T: <h>

  - id: specification/damping-and-peak
    title: From a damping ratio and a peak time to a pole in z
    difficulty: 1
    parameters:
      c: 0.3 .. 0.8 step 0.05
      d: [0.2, 0.25, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.5, 3, 4]
      h: [0.02, 0.04, 0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - 5 <= d/h <= 20
    problem:
      kind: specification
      zeta: <c>
      peak-time: <d>
      T: <h>

  - id: specification/from-a-pole
    title: What a pole in z promises
    difficulty: 2
    parameters:
      a: 0.4 .. 0.9 step 0.05
      b: 0.1 .. 0.5 step 0.05
      h: [0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - a^2 + b^2 < 0.85
    problem:
      kind: specification
      pole: <a> + <b>j
      T: <h>
