templates:
  - id: pole-placement/companion-form
    title: In controllable form the gain is a difference of coefficients
    difficulty: 1
    parameters:
      p: [1, 1.1, 1.2, 1.5, -1, -1.2]
      q: -0.9 .. 0.9 step 0.1 except 0
      sigma: 0.2 .. 0.7 step 0.1
      omega: 0.1 .. 0.5 step 0.1
    require:
      - p + q != 2 sigma
    problem:
      kind: pole-placement
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [0, 1]
      poles: [<sigma> + <omega>j, <sigma> - <omega>j]
      method: transformation

  - id: pole-placement/matching-coefficients
    title: Two unknown gains from two equations
    difficulty: 2
    parameters:
      a: [0.1, 0.2, 0.5, 1]
      d: 0.5 .. 1 step 0.1
      b: [0.1, 0.2, 0.5, 1]
      c: [0.5, 1, 2]
      p: 0.1 .. 0.6 step 0.1
      q: 0.2 .. 0.8 step 0.1
    require:
      - p < q and q != d and p != d
    problem:
      kind: pole-placement
      A: [[1, <a>], [0, <d>]]
      B: [<b>, <c>]
      poles: [<p>, <q>]
      method: direct
    accept:
      - short(K, 2) and size(K) <= 10

  - id: pole-placement/deadbeat
    title: A deadbeat gain by Ackermann's formula
    difficulty: 2
    parameters:
      a: -2 .. 2 except 0
      b: -2 .. 2 except 0
      c: -2 .. 2 except 0
      d: -1 .. 2
      g: [-1, 1, 2]
    require:
      - a d != b c
      - c + d g != g(a + b g)
    problem:
      kind: pole-placement
      A: [[<a>, <b>], [<c>, <d>]]
      B: [1, <g>]
      poles: deadbeat
      method: ackermann
    accept:
      - simple(K, 4)

  - id: pole-placement/third-order
    title: Three states, through the transformation to controllable form
    difficulty: 3
    parameters:
      a: [-1, 0.5, 1, 2]
      b: [-1, -0.5, 0.5, 1]
      c: [-0.5, 0.5, 1]
      g: [1, 2]
      p: [0, 0.2, 0.5]
      sigma: [0.2, 0.4, 0.5]
      omega: [0.2, 0.4, 0.5]
    problem:
      kind: pole-placement
      A: [[<a>, 1, 0], [0, <b>, <g>], [0, 0, <c>]]
      B: [0, 0, 1]
      poles: [<p>, <sigma> + <omega>j, <sigma> - <omega>j]
      method: transformation
    accept:
      - short(K, 3)

  - id: pole-placement/integral-action
    title: A first-order plant that follows a step without error
    difficulty: 2
    parameters:
      a: [0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2]
      b: [0.1, 0.2, 0.4, 0.5, 2]
      p: 0.1 .. 0.5 step 0.1
      q: 0.2 .. 0.7 step 0.1
    require:
      - p < q and p + q != a + 1
    problem:
      kind: pole-placement
      A: <a>
      B: <b>
      C: 1
      poles: [<p>, <q>]
      integral: true
      method: direct

  - id: pole-placement/fixed-mode
    title: A pole that feedback cannot move
    difficulty: 3
    parameters:
      p: [1, 1.2, 1.5, 2, -1, -1.5]
      f: 0.2 .. 0.8 step 0.1
      g: [0.5, 1, 2]
      b: [0.5, 1, 2]
      q: 0.1 .. 0.6 step 0.1 except f
    problem:
      kind: pole-placement
      A: [[<p>, <g>], [0, <f>]]
      B: [<b>, 0]
      poles: [<q>, <f>]
