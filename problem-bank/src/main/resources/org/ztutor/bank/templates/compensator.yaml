templates:
  - id: compensator/first-order
    title: One state, so that the structure stands out
    difficulty: 1
    parameters:
      a: [0.8, 0.9, 1, 1.1, 1.2, 1.5]
      b: [0.2, 0.5, 1, 2]
      c: [1, 2]
      p: 0.4 .. 0.7 step 0.1
      q: 0.1 .. 0.3 step 0.1
    problem:
      kind: compensator
      A: <a>
      B: <b>
      C: <c>
      poles: [<p>]
      observer-poles: [<q>]
      method: direct

  - id: compensator/deadbeat-observer
    title: A companion form with a deadbeat observer
    difficulty: 2
    parameters:
      p: [1, 2, -1, 1.5]
      q: [-0.8, -0.6, -0.4, -0.2, 0.2, 0.4, 0.6, 0.8]
      first: 0.2 .. 0.5 step 0.1
      second: [0.5, 0.6]
    require:
      - first != q and second != q
    problem:
      kind: compensator
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [0, 1]
      C: [1, 0]
      poles: [<first>, <second>]
      observer-poles: deadbeat
      method: direct
    accept:
      - short(controller, 4)

  - id: compensator/double-integrator
    title: A sampled double integrator, with an observer faster than the loop
    difficulty: 3
    parameters:
      period: [0.5, 1, 2]
      sigma: 0.4 .. 0.7 step 0.1
      omega: 0.1 .. 0.4 step 0.1
      q: [0.1, 0.2, 0.3]
    problem:
      kind: compensator
      A: [[1, <period>], [0, 1]]
      B: [<period^2/2>, <period>]
      C: [1, 0]
      poles: [<sigma> + <omega>j, <sigma> - <omega>j]
      observer-poles: [<q>, <q>]
