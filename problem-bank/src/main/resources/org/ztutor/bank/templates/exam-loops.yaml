templates:
  - id: exam/tank-level-loop
    title: "A tank's level: closed loop, step response and offset"
    difficulty: 1
    parameters:
      p: 0.6 .. 0.9 step 0.1
      b: [0.1, 0.2, 0.4, 0.5]
      g: [0.5, 1, 1.5, 2, 2.5, 3, 4]
      h: [2, 5, 10]
    require:
      - 0.1 <= p - g b <= 0.7
      - short(g b/(1 - p + g b), 3)
    problem:
      text: A pump fills a tank that drains through a valve. The level is measured every <h> seconds, and a proportional
        controller $D(z)$ sets the pump. $G(z)$ leads from the pump's setting to the level.
      plant: <b>/(z - <p>)
      controller: <g>
      T: <h>
      parts:
        - {kind: sampled-loop, input: step, terms: 4, marks: 7}
        - {kind: steady-state-error, marks: 5}

  - id: exam/motor-position-gain
    title: "A motor's position: stable gains, root locus and tracking error"
    difficulty: 3
    parameters:
      a: [1, 1.5, 2, 2.5, 3, 4, 5]
      b: 1 .. 6
      h: [0.2, 0.25, 0.4, 0.5, 1]
    require:
      - 0.5 <= a h <= 2
    problem:
      text: A DC motor turns an antenna, with the transfer function $G(s)$ from voltage to angle. A computer samples the
        error in the angle, multiplies it by a gain $K$, and holds the result as the motor's voltage.
      plant: <b>/(s(s + <a>))
      controller: K
      T: <h>
      parts:
        - {kind: gain-range, marks: 9}
        - {kind: root-locus, marks: 7}
        - {kind: steady-state-error, marks: 4}

  - id: exam/oven-with-delay
    title: "An oven with a late sensor: stability, offset and margins"
    difficulty: 2
    parameters:
      p: [0.6, 0.7, 0.75, 0.8, 0.9]
      b: [0.1, 0.2, 0.25, 0.4]
      g: [1, 1.25, 1.6, 2, 2.5, 3, 4, 5]
      h: [1, 2, 4]
    require:
      - 1.2(1 - p) < g b <= 0.8
      - 4g b > p^2
    problem:
      text: An oven's temperature answers the heater's power as $G(z)$. The thermometer $H(z)$ reports it one sample
        late, and a proportional controller $D(z)$ sets the power.
      plant: <b>/(z - <p>)
      controller: <g>
      sensor: 1/z
      T: <h>
      parts:
        - {kind: stability, method: jury, marks: 4}
        - {kind: steady-state-error, marks: 5}
        - {kind: margins, marks: 11}

  - id: exam/one-loop-three-tests
    title: One loop judged by Jury, by Nyquist and by its margins
    difficulty: 3
    parameters:
      p: 0.2 .. 0.8 step 0.1
      m: [0.4, 0.5, 0.625, 0.8, 1.25, 1.6, 2, 2.5]
      h: [0.2, 0.5, 1, 2]
    let:
      g: (1 - p)/m
    require:
      - short(g, 3)
      - (1 + p)^2 < 4(p + g)
    problem:
      text: The loop below has an integrator and a lag. Judge its stability in three ways.
      L: <g>/((z - 1)(z - <p>))
      T: <h>
      parts:
        - {kind: stability, method: jury, marks: 4}
        - {kind: nyquist, marks: 8}
        - {kind: margins, marks: 8}

  - id: exam/cruise-control
    title: "Cruise control: the closed loop, its errors and a wavy set point"
    difficulty: 2
    parameters:
      p: [0.7, 0.75, 0.8, 0.9]
      b: [0.1, 0.2, 0.25, 0.5]
      r: 0.3 .. 0.7 step 0.1
      h: [0.2, 0.5, 1]
      f: [0.5, 1, 2]
    let:
      g: (1 - r)/b
    require:
      - r != p
      - 0.2 <= f h <= 1
    problem:
      text: A car's speed answers the throttle as $G(z)$. The cruise control $D(z)$ has integral action, and its zero is
        placed on the car's pole.
      plant: <b>/(z - <p>)
      controller: <g>(z - <p>)/(z - 1)
      T: <h>
      parts:
        - {id: a, kind: sampled-loop, marks: 5}
        - {id: b, kind: steady-state-error, marks: 5}
        - id: c
          kind: frequency-response
          use: a
          frequency: <f>
          marks: 6
          text: The set speed varies as the sinusoid below. From the closed loop of part (a), find the magnitude and the
            phase of its frequency response, and the speed in the steady state.

  - id: exam/locus-and-stable-gains
    title: A root locus, confirmed by Routh's array
    difficulty: 2
    parameters:
      p: 0.1 .. 0.8 step 0.1
      c: [0.2, 0.25, 0.4, 0.5, 0.6, 0.8]
      g: [0.1, 0.2, 0.25, 0.5, 1]
    require:
      - short((1 - p)/(g c), 2)
    problem:
      text: The loop below has an adjustable gain $K$.
      L: <g>K(z + <c>)/((z - 1)(z - <p>))
      parts:
        - {kind: root-locus, marks: 9}
        - {kind: gain-range, method: routh, marks: 6}
