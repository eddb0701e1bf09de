templates:
  - id: transfer-function/from-delays
    title: From an equation in past values
    difficulty: 1
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. 0.9 step 0.1 except 0, -p
      zero: -0.9 .. 0.9 step 0.1 except 0, p, q
      g: 1 .. 5
    require:
      - p > q
    problem:
      kind: transfer-function
      equation: y(k) = <p + q>y(k - 1) - <p q>y(k - 2) + <g>u(k - 1) - <g zero>u(k - 2)

  - id: transfer-function/complex-poles
    title: From an equation in advances, with complex poles
    difficulty: 2
    parameters:
      x: -0.8 .. 0.8 step 0.1 except 0
      y: 0.1 .. 0.8 step 0.1
      zero: -0.9 .. 0.9 step 0.1 except 0
      g: 1 .. 5
    require:
      - x^2 + y^2 < 1
    problem:
      kind: transfer-function
      equation: y(k + 2) - <2x>y(k + 1) + <x^2 + y^2>y(k) = <g>u(k + 1) - <g zero>u(k)

  - id: transfer-function/from-state-space
    title: From a model with two states
    difficulty: 2
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. 0.9 step 0.1 except 0, -p
      b: 1 .. 2
      c: 1 .. 3
      d: -2 .. 3 except 0
    let:
      N: c(z - p - q + b) + d(b z - p q)
    require:
      - p > q
      - c + d b > 0
      - at(N, p) at(N, q) at(N, 0) != 0
      - short(at(N, 0)/(c + d b), 2)
    problem:
      kind: transfer-function
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [[1], [<b>]]
      C: [[<c>, <d>]]

  - id: transfer-function/hidden-cancellation
    title: A third-order equation in which a zero cancels a pole
    difficulty: 3
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. 0.9 step 0.1 except 0
      shared: [1, -1]
      zero: -0.9 .. 0.9 step 0.1 except 0, p, q
      g: 1 .. 3
    let:
      P: poly(p, q, shared)
    require:
      - p > q
      - coefficient(P, 1) coefficient(P, 2) != 0
    problem:
      kind: transfer-function
      equation: >-
        y(k + 3) + <coefficient(P, 2)>y(k + 2) + <coefficient(P, 1)>y(k + 1) + <coefficient(P, 0)>y(k)
        = <g>u(k + 2) - <g(zero + shared)>u(k + 1) + <g zero shared>u(k)

  - id: transfer-function/continuous-model
    title: From continuous state equations
    difficulty: 2
    parameters:
      p: 1 .. 6
      q: 2 .. 8
      a: 1 .. 9
      b: 1 .. 3
    require:
      - p < q
      - a != b p
      - a != b q
    problem:
      kind: transfer-function
      A: "[0, 1; <-p q>, <-p - q>]"
      B: "[0; 1]"
      C: "[<a>, <b>]"
      time: continuous
