templates:
  - id: steady-state-error/type-zero
    title: A loop with no integrator leaves an offset
    difficulty: 1
    parameters:
      p: 0.1 .. 0.9 step 0.1
      c: [0.25, 0.6, 1, 1.5, 3, 4, 7, 9]
      h: [0.1, 0.2, 0.5]
    let:
      g: c(1 - p)
    require:
      - abs(p - g) < 0.95
    problem:
      kind: steady-state-error
      L: <g>/(z - <p>)
      T: <h>

  - id: steady-state-error/type-one
    title: One integrator, and a finite lag behind a ramp
    difficulty: 2
    parameters:
      p: 0.2 .. 0.8 step 0.1
      q: [0.2, 0.4, 0.5, 0.6, 0.8]
      g: 0.1 .. 0.8 step 0.1
      h: [0.1, 0.2, 0.25, 0.5]
    require:
      - p + g q < 0.95
      - (g - 1 - p)^2 < 4(p + g q)
      - short(g(1 + q)/((1 - p) h), 2)
    problem:
      kind: steady-state-error
      L: <g>(z + <q>)/((z - 1)(z - <p>))
      T: <h>

  - id: steady-state-error/type-two
    title: Two integrators follow a ramp exactly
    difficulty: 2
    parameters:
      q: [0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9]
      g: [0.2, 0.4, 0.5, 0.6, 0.8, 1, 1.2]
      h: [0.1, 0.2, 0.5]
    require:
      - (g - 2)^2 < 4(1 - g q)
    problem:
      kind: steady-state-error
      L: <g>(z - <q>)/(z - 1)^2
      T: <h>

  - id: steady-state-error/integral-control
    title: A digital integrator in front of a continuous lag
    difficulty: 3
    parameters:
      a: [1, 2, 4, 5]
      b: 1 .. 5
      g: [0.2, 0.4, 0.5, 0.8, 1]
      h: [0.1, 0.2, 0.25, 0.5]
    let:
      p: exp(-a h)
    require:
      - 0.2 <= a h <= 1.25
      - (g b(1 - p)/a - 1 - p)^2 < 4p
    problem:
      kind: steady-state-error
      plant: <b>/(s + <a>)
      controller: <g>z/(z - 1)
      T: <h>

  - id: steady-state-error/too-much-gain
    title: Error constants that promise much, in a loop that is unstable
    difficulty: 3
    parameters:
      p: [0.2, 0.4, 0.5, 0.6, 0.75, 0.8]
      q: [0.4, 0.5, 0.6, 0.8]
      g: [1, 1.2, 1.5, 2, 2.5]
      h: [0.1, 0.2, 0.5]
    require:
      - 1.05 < p + g q < 2
      - short(g(1 + q)/((1 - p) h), 2)
    problem:
      kind: steady-state-error
      L: <g>(z + <q>)/((z - 1)(z - <p>))
      T: <h>

  - id: steady-state-error/sinusoid
    title: The error that a sinusoid leaves
    difficulty: 2
    parameters:
      g: 0.2 .. 1.2 step 0.1
      f: [0.5, 1, 2, 3, 4, 5]
      c: [1, 2, 5]
      h: [0.1, 0.2, 0.25, 0.5]
    require:
      - 0.2 <= f h <= 1
    problem:
      kind: steady-state-error
      L: <g>/(z - 1)
      T: <h>
      frequency: <f>
      amplitude: <c>
