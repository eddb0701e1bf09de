templates:
  - id: zeroing-inputs/two-real-zeros
    title: Each zero blocks an exponential
    difficulty: 1
    parameters:
      a: -4 .. 4 except 0
      b: -4 .. 4 except 0, -a
      p: -0.9 .. 0.9 step 0.1 except 0
    require:
      - a > b
    problem:
      kind: zeroing-inputs
      equation: y(k) - <p>y(k - 1) = u(k) - <a + b>u(k - 1) + <a b>u(k - 2)

  - id: zeroing-inputs/double-zero
    title: A double zero blocks two sequences
    difficulty: 2
    parameters:
      a: [-3, -2, -1, -0.5, 0.5, 1, 2, 3]
      g: 1 .. 3
      p: 0.1 .. 0.9 step 0.1 except a
      q: -0.9 .. -0.1 step 0.1 except a
    problem:
      kind: zeroing-inputs
      G: <expand(g(z - a)^2)>/((z - <p>)(z - <q>))

  - id: zeroing-inputs/notch-filter
    title: Zeros on the unit circle block a sinusoid
    difficulty: 3
    parameters:
      twiceCosine: [1, -1]
      g: 1 .. 5
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. 0.9 step 0.1 except 0, -p
    require:
      - p > q
    problem:
      kind: zeroing-inputs
      equation: y(k) - <p + q>y(k - 1) + <p q>y(k - 2) = <g>u(k) - <g twiceCosine>u(k - 1) + <g>u(k - 2)
