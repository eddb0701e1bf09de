templates:
  - id: frequency-response/first-order
    title: A first-order system at a quarter of the sampling frequency
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      g: 1 .. 5
      h: [0.1, 0.25, 0.5]
    problem:
      kind: frequency-response
      G: <g>/(z - <p>)
      T: <h>
      frequency: <1/(2h)>pi

  - id: frequency-response/filter-equation
    title: A filter given by its difference equation
    difficulty: 2
    parameters:
      p: 0.2 .. 0.9 step 0.1
      b: [-0.5, 0.5, 1, 2]
      h: [0.05, 0.1, 0.2]
      f: [2, 4, 5, 8, 10]
      m: 2 .. 5
    require:
      - 0.4 <= f h <= 2
      - b + p != 0
    problem:
      kind: frequency-response
      equation: y(k) - <p>y(k-1) = u(k) + <b>u(k-1)
      T: <h>
      frequency: <f>
      amplitude: <m>
      wave: cos

  - id: frequency-response/above-nyquist
    title: A resonant system driven above the Nyquist frequency
    difficulty: 3
    parameters:
      a: 0.2 .. 0.7 step 0.1
      b: 0.3 .. 0.7 step 0.1
      q: [-0.5, 0.2, 0.5, 1]
      f: [40, 45, 50, 55]
    require:
      - a^2 + b^2 < 0.9
    problem:
      kind: frequency-response
      G: (z + <q>)/<expand((z - a)^2 + b^2)>
      T: 0.1
      frequency: <f>
