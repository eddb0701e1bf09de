templates:
  - id: frequency-design/lead-by-allowance
    title: A lead for a motor, with an allowance
    difficulty: 2
    parameters:
      a: [1, 2, 2.5, 4, 5]
      g: [1, 2, 4, 5, 10]
      h: [0.05, 0.1, 0.2, 0.25]
      r: [1.5, 2, 2.5, 3]
      m: [40, 45, 50]
      x: [12, 15]
    require:
      - 0.2 <= a h <= 0.25
      - g != r a^2
    problem:
      kind: frequency-design
      plant: <g>/(s(s + <a>))
      T: <h>
      Kv: <r a>
      phase-margin: <m>
      allowance: <x>
    accept:
      - phase_margin >= m

  - id: frequency-design/lag-by-allowance
    title: A lag for a motor, with an allowance
    difficulty: 2
    parameters:
      a: [1, 2, 2.5, 4, 5]
      g: [1, 2, 4, 5, 10]
      h: [0.1, 0.2, 0.25, 0.5]
      r: [2, 3, 4]
      m: [40, 45, 50, 55]
      x: [6, 8, 10]
    require:
      - 0.25 <= a h <= 0.5
      - g != r a^2
    problem:
      kind: frequency-design
      form: lag
      plant: <g>/(s(s + <a>))
      T: <h>
      Kv: <r a>
      phase-margin: <m>
      allowance: <x>

  - id: frequency-design/lead-at-a-crossover
    title: A lead that puts the crossover at a chosen frequency
    difficulty: 3
    parameters:
      a: [1, 2, 2.5, 4, 5]
      g: [1, 2, 4, 5, 10]
      h: [0.05, 0.1, 0.2, 0.25]
      r: [1.5, 2]
      c: [1.6, 1.8, 2]
      m: [45, 50, 55]
    require:
      - 0.2 <= a h <= 0.25
      - g != r a^2
    problem:
      kind: frequency-design
      plant: <g>/(s(s + <a>))
      T: <h>
      Kv: <r a>
      phase-margin: <m>
      crossover: <c a>

  - id: frequency-design/lag-for-a-step-error
    title: A lag for a plant in z, from the error to a step
    difficulty: 1
    parameters:
      p: [0.7, 0.8, 0.9]
      q: [0.2, 0.5, 0.6]
      g: [0.01, 0.02, 0.04, 0.05, 0.1]
      h: [0.1, 0.2, 0.5, 1]
      c: [0.02, 0.04, 0.05]
      m: [45, 50, 60]
    problem:
      kind: frequency-design
      form: lag
      plant: <g>/((z - <p>)(z - <q>))
      T: <h>
      step-error: <c>
      phase-margin: <m>
      allowance: 6
