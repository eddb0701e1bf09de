templates:
  - id: written/anti-aliasing
    title: Why the filter must come before the sampler
    topic: questions
    difficulty: 1
    parameters:
      rate: [40, 50, 80, 100, 120, 200, 250, 400, 500]
      seen: 1 .. 30
    require:
      - rate/50 <= seen <= rate/8
    problem:
      kind: written
      text: >-
        A controller samples its sensor at <rate> Hz. A disturbance at <rate + seen> Hz reaches the sensor, and the logged
        signal shows a slow oscillation. Explain why, and say whether a digital filter in the controller can remove it
        without harm. What would you do instead, and at what cost to the loop?
      answer:
        - >-
          The disturbance lies above the Nyquist frequency of <rate/2> Hz. Its samples are those of a tone at
          <rate + seen> − <rate> = <seen> Hz.
        - After sampling it cannot be told from a real signal at <seen> Hz, so a digital filter would remove both.
        - Put an analogue low-pass filter before the sampler, with its cut-off below <rate/2> Hz, or sample faster.
        - The filter's phase lag lowers the phase margin, so it belongs in the model of the plant.

  - id: written/hold-lag
    title: The phase margin that a hold costs
    topic: questions
    difficulty: 2
    parameters:
      w: 2 .. 20
      period: [0.01, 0.02, 0.025, 0.04, 0.05, 0.08, 0.1, 0.2]
      margin: 40 .. 60 step 5
    let:
      lag: round(90 w period/pi, 1)
    require:
      - 0.2 <= w period <= 0.6
    problem:
      kind: written
      text: >-
        A continuous design has a phase margin of <margin>° at <w> rad/s. Its controller is converted by Tustin's rule, and
        runs every <period> s behind a zero-order hold. Explain why the loop is now less damped, estimate its phase
        margin, and give two remedies.
      answer:
        - On average the hold delays its signal by half a period, <period/2> s, and hardly changes the gain at crossover.
        - >-
          At crossover that delay is a phase lag of $<w> \times <period/2> = <w period/2>$ rad, or <lag>°, which leaves a
          margin of about <margin - lag>°.
        - Sample faster; or design with the delay in the plant, or directly on its hold equivalent, and add phase lead.

  - id: written/cancelled-pole
    title: Why an unstable pole must not be cancelled
    topic: questions
    difficulty: 3
    parameters:
      p: 1.1 .. 2 step 0.1
      g: [0.2, 0.25, 0.4, 0.5, 2]
      c: 0.2 .. 0.8 step 0.1
    let:
      gain: (1 - c)/g
    problem:
      kind: written
      text: >-
        For the plant $G(z) = \dfrac{<g>}{z - <p>}$ a colleague proposes the controller
        $D(z) = \dfrac{<gain>(z - <p>)}{z - 1}$ with unity feedback, since the closed loop from reference to output is then
        $\dfrac{<1 - c>}{z - <c>}$. Explain what is wrong with this design.
      answer:
        - >-
          Before anything is cancelled, the characteristic polynomial is $(z - <p>)(z - <c>)$, so the loop keeps the pole at
          <p>, outside the unit circle.
        - >-
          The controller's zero only hides that mode from the reference. An initial state or a disturbance at the plant's
          input excites it, and it grows as $<p>^k$.
        - The plant is never known exactly, so even the reference will excite it. Feedback must move the pole instead.
