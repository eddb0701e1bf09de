# A past paper of the course: eight questions, the same for every student.
#
#   ./ztutor solve examples/solved-exam.yaml -o solved-exam.pdf
problems:
  - text: >-
      A processor samples its input every $T$ seconds and runs a digital filter. Its output drives the plant $G(s)$
      through a zero-order hold, with no feedback.
    plant: 1/(s(s+1))
    T: 0.5
    parts:
      - {id: a, kind: discretize, marks: 5}
      - {id: b, kind: sampled-loop, controller: 2 - 2z^-1, feedback: open, input: step, marks: 5}
      - {id: c, kind: sampled-loop, controller: 2 - z^-1, feedback: open, input: step, marks: 5}

  - text: A third-order system with the input $r$ and the output $y$ obeys this difference equation.
    equation: y(k+3) + 2y(k+2) + 3y(k+1) + 2y(k) = r(k+1) + r(k)
    parts:
      - {id: a, kind: transfer-function, marks: 4}
      - {id: b, kind: realize, form: controllable, marks: 5}
      - {id: c, kind: stability, marks: 4}

  - text: A second-order system with the input $r$ and the output $y$ obeys this difference equation.
    equation: y(k+2) + 3y(k+1) + 4y(k) = 2r(k+1) + r(k)
    parts:
      - {id: a, kind: transfer-function, marks: 4}
      - {id: b, kind: realize, form: controllable, marks: 5}
      - {id: c, kind: stability, marks: 3}

  - kind: quantizer
    bits: 4
    range: [-10, 10]
    input: -6.5
    coding: sign-magnitude
    diagrams: yes
    marks: 15

  - kind: z-transform
    x: 1/(s^2(s+1))
    marks: 10

  - kind: z-transform
    x: (s + w)/((s + w)^2 + w^2)
    marks: 5

  - text: A system has the state equation $x(k+1) = Ax(k) + Bu(k)$ and the output $y(k) = Cx(k)$.
    A: [[0, 1], [-0.16, -1]]
    B: [1, 1]
    C: [3, 2]
    parts:
      - {id: a, kind: transfer-function, marks: 7}
      - {id: b, kind: stability, marks: 4}
      - {id: c, kind: to-difference-equation, use: a, marks: 4}

  - text: A system has the state equation $x(k+1) = Ax(k) + Bu(k)$ and the output $y(k) = Cx(k)$.
    A: [[0.8, 0.2], [-0.1, 0.9]]
    B: [1, 0]
    C: [1, 0]
    parts:
      - {id: a, kind: transfer-function, marks: 7}
      - {id: b, kind: stability, marks: 4}
      - {id: c, kind: to-difference-equation, use: a, marks: 4}
