# A test whose answers come back from a form:
#   ./ztutor exam examples/class-test.yaml --out build/test
#   ./ztutor mark build/test --answers examples/typed-answers.csv
title: Digital Control, class test
seed: 3
roster: students.csv
follow-through: 50%
answer-space: 5 cm
questions:
  - {problem: {kind: inverse-z, X: z/((z-0.5)(z-0.2))}, marks: 4}
  - problem:
      G: 2/(s+1)
      T: 0.3
      parts:
        - {id: a, kind: discretize, marks: 4}
        - {id: b, kind: response, input: step, use: a, ask: [final], marks: 2}
