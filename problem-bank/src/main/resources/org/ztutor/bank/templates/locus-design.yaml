templates:
  - id: locus-design/lead-in-z
    title: A lead whose zero cancels a pole of the plant
    difficulty: 1
    parameters:
      p: 0.6 .. 0.9 step 0.05
      x: 0.3 .. 0.7 step 0.1
      y: 0.2 .. 0.5 step 0.1
      g: [0.02, 0.04, 0.05, 0.1, 0.2, 0.25, 0.5]
    require:
      - 2x - 1 <= p - 0.2
      - x != 0.5
      - x != p
      - x^2 + y^2 <= 0.65
    problem:
      kind: locus-design
      plant: <g>/((z - 1)(z - <p>))
      pole: <x> + <y>j

  - id: locus-design/pi-in-z
    title: A PI controller for a first-order plant
    difficulty: 1
    parameters:
      p: 0.6 .. 0.95 step 0.05
      x: 0.3 .. 0.7 step 0.05
      y: 0.1 .. 0.4 step 0.05
      g: [0.05, 0.1, 0.2, 0.25, 0.4, 0.5]
    let:
      c: 1 + p - 2x
    require:
      - c >= 0.25
      - 0.2 <= (p - x^2 - y^2)/c <= 0.85
      - short((p - x^2 - y^2)/c, 3)
      - (p - x^2 - y^2)/c != x
      - (p - x^2 - y^2)/c != p
    problem:
      kind: locus-design
      form: pi
      plant: <g>/(z - <p>)
      pole: <x> + <y>j

  - id: locus-design/lead-for-a-motor
    title: A lead for a motor, from the damping and the natural frequency
    difficulty: 2
    parameters:
      a: [1, 1.5, 2, 2.5, 3, 4]
      g: 1 .. 5
      h: [0.1, 0.2, 0.25]
      d: [0.5, 0.6, 0.7]
      v: 2 .. 8
    require:
      - 0.25 <= a h <= 0.6
      - 0.4 <= v h <= 1
      - 2 d v >= 1.5 a
    problem:
      kind: locus-design
      plant: <g>/(s(s + <a>))
      T: <h>
      zeta: <d>
      wn: <v>

  - id: locus-design/pd-for-a-mass
    title: A PD controller for a double integrator
    difficulty: 2
    parameters:
      g: [1, 2, 4, 5, 8, 10]
      h: [0.1, 0.2, 0.5, 1]
      x: 0.7 .. 0.85 step 0.05
      y: 0.1 .. 0.3 step 0.05
    require:
      - x^2 + y^2 <= 0.75
      - 0.05 <= g h^2 <= 2
    problem:
      kind: locus-design
      form: pd
      plant: <g>/s^2
      T: <h>
      pole: <x> + <y>j

  - id: locus-design/pid-for-two-lags
    title: A PID controller, from the overshoot and the settling time
    difficulty: 3
    parameters:
      p: [0.8, 0.85, 0.9]
      q: [0.65, 0.7, 0.75]
      g: [0.02, 0.04, 0.05, 0.1]
      h: [0.1, 0.2, 0.5]
      m: [5, 10, 15, 20]
      c: [8, 10, 12]
    problem:
      kind: locus-design
      form: pid
      plant: <g>z/((z - <p>)(z - <q>))
      T: <h>
      overshoot: <m>
      settling-time: <c h>

  - id: locus-design/lag-for-accuracy
    title: A lag that raises the velocity constant
    difficulty: 2
    parameters:
      p: 0.2 .. 0.6 step 0.2
      y: 0.2 .. 0.4 step 0.1
      g: [0.05, 0.1, 0.2, 0.25, 0.5]
      f: [2, 4, 5, 8, 10]
      h: [0.1, 0.2, 0.5, 1]
    require:
      - ((1 + p)/2)^2 + y^2 <= 0.7
    problem:
      kind: locus-design
      form: lag
      plant: <g>/((z - 1)(z - <p>))
      T: <h>
      pole: <(1 + p)/2> + <y>j
      factor: <f>
