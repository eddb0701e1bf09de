templates:
  - id: gain-for/step-error
    title: The gain for a small offset, and whether the loop bears it
    difficulty: 1
    parameters:
      p: 0.5 .. 0.95 step 0.05
      c: [0.5, 1, 2, 4, 5]
      d: [0.02, 0.04, 0.05, 0.1, 0.125, 0.2, 0.25]
    require:
      - abs(abs(p - (1/d - 1)(1 - p)) - 1) > 0.04
      - p - (1/d - 1)(1 - p) > -4
    problem:
      kind: gain-for
      plant: <c(1 - p)>/(z - <p>)
      step-error: <d>

  - id: gain-for/velocity-constant
    title: The gain for a velocity error constant
    difficulty: 2
    parameters:
      a: [0.5, 1, 2, 4, 5]
      g: [1, 2, 4, 5, 10]
      v: [1, 2, 3, 4, 5, 6, 8, 10]
      h: [0.1, 0.2, 0.25, 0.5]
    require:
      - 0.2 <= a h <= 1
      - v >= a/2
      - v h < 1.6
    problem:
      kind: gain-for
      plant: <g>/(s(s + <a>))
      T: <h>
      Kv: <v>

  - id: gain-for/real-pole
    title: The gain that moves the pole of a sampled lag
    difficulty: 1
    parameters:
      a: [0.5, 1, 2, 4, 5]
      g: [1, 2, 3, 4, 5, 10]
      p: 0 .. 0.5 step 0.1
      h: [0.1, 0.2, 0.25, 0.5]
    require:
      - 0.2 <= a h <= 0.5
    problem:
      kind: gain-for
      plant: <g>/(s + <a>)
      T: <h>
      pole: <p>

  - id: gain-for/damping
    title: Where the root locus meets a spiral of constant damping
    difficulty: 3
    parameters:
      p: 0.3 .. 0.8 step 0.1
      q: [0.5, 0.6, 0.7, 0.8, 0.9]
      g: [0.1, 0.2, 0.5]
      c: [0.4, 0.5, 0.6, 0.7]
    problem:
      kind: gain-for
      plant: <g>(z + <q>)/((z - 1)(z - <p>))
      zeta: <c>

  - id: gain-for/phase-margin
    title: The gain for a phase margin
    difficulty: 3
    parameters:
      p: 0.2 .. 0.8 step 0.1
      g: [0.1, 0.2, 0.4, 0.5]
      m: 30 .. 60 step 5
      h: [0.1, 0.2, 0.5]
    problem:
      kind: gain-for
      plant: <g>/((z - 1)(z - <p>))
      T: <h>
      phase-margin: <m>
