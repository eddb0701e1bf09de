# A short quiz for a learning platform, which deals each student one of 20 variants of each question:
#   ./ztutor exam examples/quiz.yaml --out build/quiz --format moodle,qti
title: Digital Control, quiz on the z-transform
duration: 20 minutes
seed: 11
variants: 20
answer-space: 5 cm
questions:
  - {template: z-transform/step-and-exponential, marks: 3}
  - {template: inverse-z/two-real-poles, marks: 4}
  - {template: value-theorems/settling-sequence, marks: 3}
