templates:
  - id: pole-mapping/s-to-z
    title: A complex pair, from the s-plane to the z-plane
    difficulty: 1
    parameters:
      decay: 1 .. 10
      omega: 1 .. 15
      period: [0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - 0.1 <= decay period <= 1.5
      - 0.2 <= omega period <= 2.5
    problem:
      kind: pole-mapping
      s: -<decay> ± <omega>j
      T: <period>

  - id: pole-mapping/from-specification
    title: Where a damping ratio and a natural frequency put the poles
    difficulty: 2
    parameters:
      damping: 0.2 .. 0.9 step 0.1
      natural: [1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25]
      period: [0.02, 0.04, 0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
    require:
      - 0.2 <= natural period <= 1.6
    problem:
      kind: pole-mapping
      zeta: <damping>
      wn: <natural>
      T: <period>

  - id: pole-mapping/z-to-s
    title: The damping of a pair of poles in the z-plane
    difficulty: 2
    parameters:
      x: 0.1 .. 0.9 step 0.1
      y: 0.1 .. 0.8 step 0.1
      period: [0.02, 0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - 0.1 <= x^2 + y^2 <= 0.9
    problem:
      kind: pole-mapping
      z: <x> ± <y>j
      T: <period>

  - id: pole-mapping/constant-decay
    title: The image of a line of constant real part
    difficulty: 1
    parameters:
      decay: 0.5 .. 20 step 0.5
      period: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.8, 1]
    require:
      - 0.1 <= decay period <= 2
    problem:
      kind: pole-mapping
      sigma: -<decay>
      T: <period>

  - id: pole-mapping/constant-damping
    title: The spiral of a constant damping ratio
    difficulty: 3
    parameters:
      damping: 0.1 .. 0.9 step 0.05
      period: [0.01, 0.02, 0.04, 0.05, 0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 1, 2]
    problem:
      kind: pole-mapping
      zeta: <damping>
      T: <period>
