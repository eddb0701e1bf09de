templates:
  - id: exam/antenna-lead-on-the-locus
    title: "An antenna: hold equivalent, a lead on the root locus, and its tracking error"
    topic: controller-design
    difficulty: 2
    parameters:
      a: [1, 1.5, 2, 2.5, 3, 4]
      g: 1 .. 6
      h: [0.1, 0.2, 0.25]
      d: [0.5, 0.6, 0.7]
      v: 2 .. 8
    require:
      - 0.15 <= a h <= 0.6
      - 0.4 <= v h <= 1
      - d v >= 0.9a
    problem:
      text: A motor turns an antenna, with the transfer function $G(s)$ from voltage to angle. A computer samples the error
        in the angle, and drives the motor through a zero-order hold.
      plant: <g>/(s(s + <a>))
      T: <h>
      parts:
        - {id: a, kind: discretize, marks: 5}
        - {id: b, kind: locus-design, zeta: <d>, wn: <v>, ask: controller, marks: 10}
        - {id: c, kind: steady-state-error, use: b, ask: [Kv, ramp], marks: 5}

  - id: exam/servo-lead-in-the-w-plane
    title: "A servo: its error without a controller, a lead, and the step response"
    topic: controller-design
    difficulty: 3
    parameters:
      a: [1, 2, 2.5, 4, 5]
      g: [1, 2, 4, 5, 10]
      h: [0.05, 0.1, 0.2, 0.25]
      r: [1.5, 2, 2.5]
      m: [40, 45]
      x: [12, 15]
    require:
      - 0.2 <= a h <= 0.25
      - g < r a^2 and g != a
    problem:
      text: A servo moves the carriage of a plotter, with the transfer function $G(s)$ from voltage to position. It is to follow
        a steady motion closely, and keep a fair phase margin.
      plant: <g>/(s(s + <a>))
      T: <h>
      parts:
        - {id: a, kind: steady-state-error, ask: [Kv, ramp], marks: 4}
        - {id: b, kind: frequency-design, Kv: <r a>, phase-margin: <m>, allowance: <x>, ask: controller, marks: 11}
        - {id: c, kind: step-metrics, use: b, ask: [overshoot, settling-time], marks: 5}

  - id: exam/tank-under-pi-control
    title: "A tank: a PI controller for a specification, its code, and a disturbance"
    topic: controller-design
    difficulty: 2
    parameters:
      p: 0.7 .. 0.95 step 0.05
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
      text: A pump fills a tank that drains through a valve, and $G(z)$ leads from the pump's setting to the level. A second
        inflow, which is not measured, adds to that of the pump.
      plant: <g>/(z - <p>)
      parts:
        - {id: a, kind: locus-design, form: pi, pole: <x> + <y>j, ask: controller, marks: 8}
        - {id: b, kind: to-difference-equation, use: {G: a.controller}, marks: 3}
        - {id: c, kind: sampled-loop, use: a, enters: disturbance, input: step, ask: [G, final], marks: 6}

  - id: exam/heater-deadbeat
    title: "A heater: hold equivalent, a deadbeat controller, and its error on a ramp"
    topic: controller-design
    difficulty: 1
    parameters:
      a: [0.1, 0.2, 0.25, 0.4, 0.5, 1]
      g: [0.5, 0.8, 1.5, 2, 2.5, 3, 4, 5]
      h: [0.5, 1, 2, 2.5, 4, 5]
    require:
      - 0.2 <= a h <= 1.25
      - short(a g, 2)
      - h != 1
    problem:
      text: The temperature of a soldering tip answers the heater's power as $G(s)$. The power is held between samples.
      plant: <a g>/(s + <a>)
      T: <h>
      parts:
        - {id: a, kind: discretize, marks: 4}
        - {id: b, kind: direct-design, terms: 4, ask: [controller, control], marks: 8}
        - {id: c, kind: steady-state-error, use: b, ask: [type, ramp], marks: 4}

  - id: exam/satellite-state-feedback
    title: "A satellite: its sampled model, a gain by pole placement, and the step response"
    topic: state-design
    difficulty: 3
    parameters:
      b: [0.5, 1, 2, 4, 5]
      h: [0.2, 0.5, 1, 2]
      x: 0.2 .. 0.7 step 0.1
      y: 0.1 .. 0.4 step 0.1
    require:
      - 0.2 <= b h^2 <= 4
    problem:
      text: Thrusters turn a satellite about one axis. The states are its angle and its rate of turn, and the torque is held
        between samples.
      time: continuous
      A: [[0, 1], [0, 0]]
      B: [0, <b>]
      C: [1, 0]
      T: <h>
      parts:
        - {id: a, kind: discretize-state-space, method: series, ask: [A, B], marks: 5}
        - {id: b, kind: pole-placement, use: a, method: direct, poles: <x> ± <y>j, marks: 8}
        - {id: c, kind: state-feedback, use: [a, b], terms: 4, ask: [poles, samples, reference-gain], marks: 7}

  - id: exam/culture-under-optimal-control
    title: "A growing culture: the optimal gain, a Kalman filter, and the loop with both"
    topic: state-design
    difficulty: 3
    parameters:
      a: [1.1, 1.2, 1.25, 1.4, 1.5, 1.6, 2]
      b: [0.5, 1, 2]
      r: [1, 2, 4, 5, 10]
      g: [3, 4, 9]
      v: [1, 2, 5, 10]
      f: [4, 9]
    let:
      q: (g r/b^2)(1 - a^2/(1 + g))
      w: f v(1 - a^2/(1 + f))
    require:
      - 0 < q <= 40 and short(q, 2)
      - w > 0 and short(w, 2)
      - f != g
    problem:
      text: The state $x$ is how far a culture's size lies from its target, and grows if it is left alone. The input dilutes or feeds
        it, and its size is measured with noise.
      A: <a>
      B: <b>
      C: 1
      parts:
        - {id: a, kind: lqr, Q: <q>, R: <r>, ask: [P, K], marks: 7}
        - {id: b, kind: kalman-filter, Q: <w>, R: <v>, ask: [P, L], marks: 7}
        - {id: c, kind: state-feedback, use: [a, b], ask: poles, marks: 4}
