templates:
  - id: choice/pole-and-response
    title: The response that a real pole gives
    topic: questions
    difficulty: 1
    parameters:
      p: -1.9 .. 1.9 step 0.1 except -1, 0, 1
      g: 1 .. 5
    let:
      right: if(abs(p) < 1, 1, 3) + if(p < 0, 1, 0)
    problem:
      kind: choice
      text: How does the impulse response of $G(z) = \dfrac{<g>z}{z - <p>}$ behave?
      options:
        - It decays, and keeps its sign.
        - It decays, and alternates in sign.
        - It grows, and keeps its sign.
        - It grows, and alternates in sign.
      answer: <right>
      explanation: >-
        Each sample is $<p>$ times the one before. The response decays when the magnitude of the pole is below 1, and alternates
        when the pole is negative.
    balance: right

  - id: choice/mapped-pole
    title: Where sampling puts a real pole
    topic: questions
    difficulty: 1
    parameters:
      a: 1 .. 30 step 0.5
      period: [0.02, 0.04, 0.05, 0.1, 0.2, 0.25]
    let:
      x: a period
      pole: round(exp(-x), 3)
    require:
      - 0.3 <= x <= 0.9
      - short(x, 2)
    problem:
      kind: choice
      text: >-
        The plant $G(s) = \dfrac{<a>}{s + <a>}$ is driven through a zero-order hold and sampled every <period> s. Where is the
        pole of its pulse transfer function?
      options:
        - $z = <pole>$
        - $z = <round(exp(x), 3)>$
        - $z = <1 - x>$
        - $z = <-pole>$
      answer: 1
      explanation: >-
        The pole at $s = <-a>$ goes to $z = e^{<-a> \times <period>} \approx <pole>$. The forward difference would
        put it at <1 - x>.

  - id: choice/same-samples
    title: Tones that have the same samples
    topic: questions
    difficulty: 2
    parameters:
      rate: [40, 50, 60, 80, 100, 120, 200]
      seen: 3 .. 45
      m: 2 .. 3
    require:
      - rate/15 <= seen < rate/4
    problem:
      kind: choice
      text: >-
        A cosine of frequency $f$ and zero phase is sampled at <rate> Hz. For which $f$ are its samples those of a cosine at
        <seen> Hz?
      options:
        - <rate - seen> Hz
        - <m rate + seen> Hz
        - <rate/2 + seen> Hz
        - <rate/2 - seen> Hz
        - <rate + 2seen> Hz
      answer: [1, 2]
      explanation: >-
        The samples are the same just when $f$ is <seen> Hz above or below a whole multiple of <rate> Hz.
