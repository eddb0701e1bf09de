templates:
  - id: step-metrics/first-order
    title: A lag rises without overshoot
    difficulty: 1
    parameters:
      p: 0.3 .. 0.7 step 0.05
      c: [0.5, 1, 2, 3, 4, 5, 8, 10]
      h: [0.1, 0.2, 0.25, 0.5, 2]
    problem:
      kind: step-metrics
      G: <c(1 - p)>/(z - <p>)
      T: <h>

  - id: step-metrics/complex-pair
    title: Overshoot and settling of a pair of poles
    difficulty: 2
    parameters:
      a: 0.2 .. 1 step 0.1
      b: 0.2 .. 0.5 step 0.05
      c: [1, 2, 4, 5]
      h: [0.1, 0.2, 0.5]
    require:
      - a^2 < 3b
    problem:
      kind: step-metrics
      G: <c(1 - a + b)>/(z^2 - <a>z + <b>)
      T: <h>
      band: 5
      ask: [final, overshoot, peak-time, settling-time]
    accept:
      - overshoot > 5

  - id: step-metrics/closed-loop
    title: Close a loop, and measure its step response
    difficulty: 3
    parameters:
      p: 0.1 .. 0.4 step 0.05
      q: [0.1, 0.2, 0.25, 0.4, 0.5]
      g: 0.3 .. 0.7 step 0.1
      h: [0.1, 0.2, 0.5]
    require:
      - p + g q < 0.5
      - (g - 1 - p)^2 < 3(p + g q)
    problem:
      kind: step-metrics
      L: <g>(z + <q>)/((z - 1)(z - <p>))
      T: <h>
      band: 5
    accept:
      - overshoot > 2
      - bandwidth is not none
