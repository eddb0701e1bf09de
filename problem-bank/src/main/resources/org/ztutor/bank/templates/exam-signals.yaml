templates:
  - id: exam/motor-in-open-loop
    title: A motor behind a hold and a digital filter, and its step response
    difficulty: 3
    topic: sampled-data
    parameters:
      a: [1, 2, 2.5, 4, 5]
      gain: 1 .. 8
      d: 2 .. 5
      period: [0.1, 0.2, 0.25, 0.4, 0.5, 1]
    require:
      - 0.4 <= a period <= 1.25
    problem:
      text: >-
        A processor with the sampling period $T$ drives a DC motor through a zero-order hold. From its voltage to the
        angle of its shaft, the motor has the transfer function $G(s)$.
      plant: <a gain>/(s(s + <a>))
      T: <period>
      parts:
        - {kind: discretize, marks: 6}
        - kind: sampled-loop
          text: >-
            The processor runs the filter $D(z)$, with no feedback. Find the pulse transfer function $G_o(z)$ from $r$
            to $y$ and its poles. Counting any pole that cancels, is the chain stable? Find the response $y(k)$ to a
            unit step.
          controller: <d> - <d>z^-1
          feedback: open
          input: step
          marks: 9

  - id: exam/oven-from-plant-to-code
    title: An oven, from its transfer function to a simulation and its step response
    difficulty: 2
    topic: sampled-data
    parameters:
      gain: 2 .. 12
      lag: [20, 25, 40, 50, 60, 80, 100, 120]
      period: [4, 5, 6, 8, 10, 12, 15, 20, 30]
    require:
      - 0.1 <= period/lag <= 0.5
      - short(period/lag, 2)
    problem:
      text: >-
        The temperature rise $y$ of an oven follows the heater command $u$ through $G(s)$, with time in seconds. A
        zero-order hold applies a new command every $T$ seconds.
      G: <gain>/(<lag>s + 1)
      T: <period>
      parts:
        - {id: a, kind: discretize, marks: 5}
        - {id: b, kind: to-difference-equation, use: a, marks: 2}
        - {id: c, kind: response, use: a, input: step, marks: 5}

  - id: exam/tank-under-control
    title: A tank under proportional control, from the loop to its step response
    difficulty: 3
    topic: sampled-data
    parameters:
      gain: [0.5, 1, 1.5, 2, 2.5, 3, 4, 5]
      lag: [10, 20, 25, 40, 50]
      period: [2, 4, 5, 8, 10]
      control: [0.5, 0.8, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6]
    let:
      pole: exp(-period/lag) - control gain(1 - exp(-period/lag))
    require:
      - 0.1 <= period/lag <= 0.5
      - control gain >= 1 and short(control gain, 1)
      - 0.1 < pole < 0.8
    problem:
      text: >-
        The level $y$ of a tank follows its pump command through $G(s)$, with time in seconds. A proportional
        controller $D(z)$ samples the error in level every $T$ seconds, and drives the pump through a zero-order hold.
      plant: <gain>/(<lag>s + 1)
      controller: <control>
      T: <period>
      parts:
        - {id: a, kind: discretize, marks: 4}
        - {id: b, kind: sampled-loop, marks: 4}
        - {id: c, kind: response, use: b, input: step, marks: 6}

  - id: exam/converter-and-aliasing
    title: The A/D converter of a tachometer, and the ripple that it aliases
    difficulty: 1
    topic: sampling
    parameters:
      top: [4, 6, 8, 10, 12]
      volts: -11.9 .. -0.1 step 0.1
      rate: [50, 80, 100, 200, 250]
      offset: -100 .. 100 step 5 except 0
    let:
      place: -8volts/top
    require:
      - 1 < place < 8
      - not integer(2place)
      - rate/10 <= abs(offset) <= 0.4rate
    problem:
      text: A digital speed controller reads the voltage of a motor’s tachometer through an A/D converter.
      parts:
        - kind: quantizer
          bits: 4
          range: [<-top>, <top>]
          input: <volts>
          diagrams: true
          marks: 9
        - kind: aliasing
          text: >-
            The voltage carries a ripple of frequency $f$, and is sampled at $f_s$. Find the Nyquist frequency $f_N$,
            and the frequency $f_a$ at which the controller sees the ripple.
          frequency: <2rate + offset> Hz
          sampling-frequency: <rate> Hz
          marks: 3

  - id: exam/laplace-to-z
    title: Two Laplace transforms carried over to z, for any period
    difficulty: 2
    topic: transforms
    parameters:
      a: 1 .. 5
      r: 1 .. 4
      g: 1 .. 5
      decay: 1 .. 5
      omega: 2 .. 6
    require:
      - r a^2 <= 50
    problem:
      text: >-
        Each of these signals is given by its Laplace transform $X(s)$, and is sampled with the period $T$. Leave $T$ as
        a symbol.
      parts:
        - kind: z-transform
          text: Find the z-transform $X(z)$ of the samples, and its region of convergence.
          x: <r a^2>/(s^2 (s + <a>))
          marks: 7
        - kind: z-transform
          text: Find $X(z)$ and its region of convergence for this signal too.
          x: <g>(s + <decay>)/(s^2 + <2decay>s + <decay^2 + omega^2>)
          marks: 5

  - id: exam/one-transform-three-ways
    title: The ends of a sequence, its first samples and its closed form
    difficulty: 2
    topic: transforms
    parameters:
      p: -0.8 .. 0.8 step 0.1 except -0.1, 0, 0.1
      first: 1 .. 12
      last: 1 .. 15 except first
    let:
      N: expand(z(last(z - p) + (first - last)(z - 1)))
    require:
      - 0 < abs(coefficient(N, 1)) <= 20
      - short((first - last) p^3, 2)
    problem:
      text: A sequence $x(n)$, which is zero for $n < 0$, has the z-transform $X(z)$.
      X: <N>/<poly(1, p)>
      parts:
        - kind: value-theorems
          text: Without inverting $X(z)$, find the initial value of $x(n)$ and, if there is one, its final value.
          marks: 3
        - kind: inverse-z
          text: Find $x(0)$ to $x(3)$ by long division.
          method: long-division
          terms: 4
          marks: 4
        - kind: inverse-z
          text: Find $x(n)$ in closed form, by partial fractions.
          marks: 5

  - id: exam/second-order-equation
    title: From a second-order equation to its transfer function, states and stability
    difficulty: 1
    topic: difference-equations
    parameters:
      x: -1.2 .. 1.2 step 0.1 except 0
      y: 0.2 .. 1 step 0.1
      b: 1 .. 4
      c: -4 .. 4 except 0
    require:
      - abs(x^2 + y^2 - 1) > 0.05
      - short(c/b, 2)
    problem:
      text: A system with the input $r(k)$ and the output $y(k)$ obeys this difference equation.
      equation: y(k + 2) - <2x>y(k + 1) + <x^2 + y^2>y(k) = <b>r(k + 1) + <c>r(k)
      parts:
        - {kind: transfer-function, marks: 4}
        - {kind: realize, form: controllable, marks: 4}
        - {kind: stability, marks: 3}

  - id: exam/third-order-equation
    title: A third-order equation with one pole on the unit circle
    difficulty: 2
    topic: difference-equations
    parameters:
      p: [-1, 1]
      x: -1 .. 1 step 0.1 except 0
      y: 0.2 .. 1.2 step 0.1
      b: 1 .. 4
      c: -4 .. 4 except 0
    let:
      P: expand((z - p)(z^2 - 2x z + x^2 + y^2))
    require:
      - abs(x^2 + y^2 - 1) > 0.05
      - short(P, 2)
      - x^2 + y^2 <= 2
      - coefficient(P, 1) coefficient(P, 2) != 0
      - short(c/b, 2) and c/b != -p
    problem:
      text: A system with the input $r(k)$ and the output $y(k)$ obeys this difference equation.
      equation: >-
        y(k + 3) + <coefficient(P, 2)>y(k + 2) + <coefficient(P, 1)>y(k + 1) + <coefficient(P, 0)>y(k)
        = <b>r(k + 1) + <c>r(k)
      parts:
        - {kind: transfer-function, marks: 6}
        - {kind: realize, form: observable, marks: 5}
        - {kind: stability, marks: 3}
