templates:
  - id: convolution/two-short-sequences
    title: Two finite sequences
    difficulty: 1
    parameters:
      a: 1 .. 4
      b: -3 .. 4 except 0
      c: -3 .. 4 except 0
      d: -3 .. 3 except 0
      f: 1 .. 3
      g: -3 .. 3 except 0
      h: -2 .. 2 except 0
    problem:
      kind: convolution
      x: [<a>, <b>, <c>, <d>]
      h: [<f>, <g>, <h>]
      terms: 6

  - id: convolution/step-through-a-lag
    title: A step and an exponential, by a geometric sum
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      a: 1 .. 9
      b: 1 .. 9
    require:
      - short(a b/(1 - p), 1)
      - a b/(1 - p) <= 60
    problem:
      kind: convolution
      x: <a>u(n)
      h: <b><p>^n

  - id: convolution/same-ratio
    title: Two exponentials with one ratio, where the geometric sum fails
    difficulty: 3
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      a: 1 .. 4
      b: -4 .. 4 except 0
    require:
      - integer(b p/(p - q))
      - abs(b p/(p - q)) <= 9
    problem:
      kind: convolution
      x: <p>^n
      h: <a><p>^n + <b><q>^n
