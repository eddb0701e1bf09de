templates:
  - id: observer/position-sensor
    title: Estimating speed from position, by matching coefficients
    difficulty: 1
    parameters:
      a: [0.1, 0.2, 0.25, 0.5, 1]
      d: 0.6 .. 1 step 0.1
      p: 0.1 .. 0.4 step 0.1
      q: 0.2 .. 0.5 step 0.1
    require:
      - p <= q
    problem:
      kind: observer
      A: [[1, <a>], [0, <d>]]
      C: [1, 0]
      poles: [<p>, <q>]
      method: direct

  - id: observer/complex-poles
    title: A complex pair by Ackermann's formula
    difficulty: 2
    parameters:
      p: 0.5 .. 1 step 0.1
      q: -0.8 .. 0.9 step 0.1 except 0, p
      sigma: 0.1 .. 0.4 step 0.1
      omega: 0.1 .. 0.4 step 0.1
    require:
      - p + q != 0 and short(p q, 1)
    problem:
      kind: observer
      A: [[0, 1], [<-p q>, <p + q>]]
      C: [1, 0]
      poles: [<sigma> + <omega>j, <sigma> - <omega>j]
      method: ackermann

  - id: observer/third-order-deadbeat
    title: An estimate that is exact after three samples
    difficulty: 3
    parameters:
      a: [-1, 1, 2]
      b: [-2, -1, 1, 2]
      c: [-1, 1, 2]
      g: [-1, 1, 2]
      h: [-1, 1]
    problem:
      kind: observer
      A: [[<a>, <g>, 0], [0, <b>, 1], [<h>, 0, <c>]]
      C: [1, 0, 0]
      poles: deadbeat
      method: ackermann
    accept:
      - size(L) <= 15

  - id: observer/current
    title: An estimate that uses the newest measurement
    difficulty: 2
    parameters:
      a: [0.1, 0.2, 0.25, 0.5, 1]
      d: [0.4, 0.5, 0.8, 1]
      p: 0.1 .. 0.5 step 0.1
      q: 0.2 .. 0.7 step 0.1
    require:
      - p <= q and p != d and q != d
    problem:
      kind: observer
      form: current
      A: [[1, <a>], [0, <d>]]
      C: [1, 0]
      poles: [<p>, <q>]
      method: direct
    accept:
      - short(L, 3)

  - id: observer/reduced
    title: Estimating only the speed
    difficulty: 2
    parameters:
      a: [0.1, 0.2, 0.25, 0.5]
      d: 0.6 .. 1 step 0.1
      b: [0.01, 0.02, 0.05, 0.1]
      c: [0.2, 0.4, 0.5, 1]
      p: 0.1 .. 0.5 step 0.1
    problem:
      kind: observer
      form: reduced
      A: [[1, <a>], [0, <d>]]
      B: [<b>, <c>]
      C: [1, 0]
      poles: [<p>]
