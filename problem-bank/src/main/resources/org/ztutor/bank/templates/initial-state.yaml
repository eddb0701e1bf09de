templates:
  - id: initial-state/two-outputs
    title: The initial state from two outputs
    difficulty: 1
    parameters:
      p: -3 .. 3 except 0
      q: -3 .. 3 except 0
      c: 1 .. 3
      a: -4 .. 4 except 0
      b: -4 .. 4 except 0
    require:
      - c (c + q) != p and c + q != 0
    problem:
      kind: initial-state
      A: [[0, 1], [<p>, <q>]]
      C: [<c>, 1]
      outputs: [<c a + b>, <p a + (c + q) b>]

  - id: initial-state/with-input
    title: Taking away the part of a known input
    difficulty: 2
    parameters:
      p: -0.8 .. 0.8 step 0.2 except 0
      q: [-0.5, 0.5, 1]
      g: 1 .. 4
      a: -4 .. 4 except 0
      b: -3 .. 3 except 0
    problem:
      kind: initial-state
      A: [[<p>, 2], [0, <q>]]
      B: [<g>, 1]
      C: [1, 0]
      input: step
      outputs: [<a>, <p a + 2b + g>]

  - id: initial-state/unobservable-set
    title: Many states give the same outputs
    difficulty: 3
    parameters:
      p: -4 .. 4 except 0
      q: -4 .. 4 except 0, p
      a: -5 .. 5 except 0
    problem:
      kind: initial-state
      A: [[0, 1], [<-p q>, <p + q>]]
      C: [<-p>, 1]
      outputs: [<a>, <a q>]
