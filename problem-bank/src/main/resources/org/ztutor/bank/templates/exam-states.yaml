templates:
  - id: exam/from-states-to-equation
    title: From a state-space model to its transfer function, stability and difference equation
    difficulty: 2
    topic: state-space
    parameters:
      sigma: 0.5 .. 1 step 0.1
      a: [0.1, 0.2]
      b: 0.2 .. 0.8 step 0.1
      c: 0.1 .. 0.6 step 0.1
      g: 1 .. 3
    require:
      - b c > a^2
      - sigma^2 + b c - a^2 != 1
    problem:
      text: A system obeys $x(k+1) = Ax(k) + Bu(k)$ and $y(k) = Cx(k)$.
      A: [[<sigma - a>, <b>], [<-c>, <sigma + a>]]
      B: [<g>, 0]
      C: [1, 0]
      parts:
        - {id: a, kind: transfer-function, marks: 5}
        - {id: b, kind: stability, marks: 3}
        - {id: c, kind: to-difference-equation, use: a, marks: 2}

  - id: exam/realize-and-test
    title: Realize a transfer function, and see what a common factor does to the model
    difficulty: 2
    topic: state-design
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      g: 1 .. 4
      miss: [0, 0, -1, 1]
    require:
      - p + q != 0 and g p != miss
    problem:
      text: A digital filter has the transfer function below. Do not cancel anything in it.
      G: (<g>z + <miss - g p>)/<poly(p, q)>
      parts:
        - {id: a, kind: realize, form: controllable, marks: 5}
        - {id: b, kind: controllability, use: a, marks: 2}
        - {id: c, kind: observability, use: a, marks: 3}
    balance: c.observable

  - id: exam/satellite-attitude
    title: Sample a satellite, and design its feedback and its observer
    difficulty: 3
    topic: state-design
    parameters:
      g: [0.5, 1, 2, 4]
      period: [0.1, 0.2, 0.5, 1]
      sigma: 0.5 .. 0.8 step 0.1
      omega: 0.1 .. 0.3 step 0.1
      q: [0.1, 0.2, 0.3]
    problem:
      text: >-
        Thrusters turn a satellite about one axis. The states are its angle and its rate of turn, the input is the
        thrust command, and a star sensor measures the angle.
      A: [[0, 1], [0, 0]]
      B: [0, <g>]
      C: [1, 0]
      T: <period>
      parts:
        - {id: a, kind: discretize-state-space, marks: 7}
        - id: b
          kind: pole-placement
          use: a
          poles: [<sigma> + <omega>j, <sigma> - <omega>j]
          method: ackermann
          marks: 7
        - {id: c, kind: observer, use: a, poles: [<q>, <q>], method: direct, marks: 6}
    accept:
      - short(b.K, 3)

  - id: exam/two-tanks
    title: Two tanks in series, how they drain, and what a level sensor sees
    difficulty: 2
    topic: state-space
    parameters:
      p: 0.4 .. 0.9 step 0.1
      q: 0.4 .. 0.9 step 0.1 except p
      upper: 2 .. 8
      lower: 1 .. 5
      sensor: ['[1, 0]', '[0, 1]']
    require:
      - short((1 - p)/(p - q), 1)
      - lower != upper(1 - p)/(p - q)
    problem:
      text: >-
        An upper tank drains into a lower one. Their levels, read once a minute, are the states of
        $x(k+1) = Ax(k)$, and a sensor measures $y(k) = Cx(k)$.
      A: [[<p>, 0], [<1 - p>, <q>]]
      C: <sensor>
      parts:
        - {id: a, kind: state-response, x0: [<upper>, <lower>], index: k, marks: 8}
        - {id: b, kind: observability, marks: 3}
        - {id: c, kind: stability, marks: 2}
    balance: b.observable

  - id: exam/magnetic-levitation
    title: Stabilize an unstable plant, and estimate its state
    difficulty: 3
    topic: state-design
    parameters:
      c: [1.25, 1.5, 2]
      g: [0.5, 1, 2]
      h: [1, 2]
      p: 0.1 .. 0.5 step 0.1
      q: 0.2 .. 0.6 step 0.1
    require:
      - p <= q
    problem:
      text: >-
        A magnet holds a steel ball in the air. Near the point of balance, the ball's position $y$ obeys the sampled model
        $x(k+1) = Ax(k) + Bu(k)$, $y(k) = Cx(k)$, where $u$ is the change in the coil's current.
      A: [[0, 1], [-1, <2c>]]
      B: [0, <g>]
      C: [<h>, <h>]
      parts:
        - {id: a, kind: stability, marks: 4}
        - {id: b, kind: pole-placement, poles: [<p>, <q>], method: direct, marks: 6}
        - {id: c, kind: observer, poles: deadbeat, marks: 6}

  - id: exam/modes-of-a-model
    title: Diagonalize a model, and read its structure from the new matrices
    difficulty: 3
    topic: state-design
    parameters:
      p: 0.1 .. 0.9 step 0.1
      q: -0.9 .. -0.1 step 0.1
      a: [1, 2]
      g: [0, 0, 1, 2]
      h: [0, 1, -1]
    let:
      V: [[1, a], [1, 1 + a]]
    require:
      - p + q != 0 and (g != 0 or h != 0)
    problem:
      text: A system obeys $x(k+1) = Ax(k) + Bu(k)$ and $y(k) = Cx(k)$.
      A: '<V*diag(p, q)*inv(V)>'
      B: '<V*[1, g]>'
      C: '<[[h, 1]]*inv(V)>'
      parts:
        - {id: a, kind: similarity, S: '<inv(V)>', marks: 6}
        - {id: b, kind: controllability, use: a, method: diagonal, marks: 2}
        - {id: c, kind: observability, use: a, method: diagonal, marks: 2}
        - {id: d, kind: transfer-function, use: a, marks: 4}
    balance: b.controllable
