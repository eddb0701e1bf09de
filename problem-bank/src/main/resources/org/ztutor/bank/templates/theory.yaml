templates:
  - id: theory/state-a-theorem
    title: State a theorem of the z-transform
    topic: questions
    difficulty: 1
    parameters:
      card: [shift-theorems, scaling-theorem, multiplication-by-n, initial-value-theorem, final-value-theorem, convolution-theorem]
    problem:
      kind: theory
      about: <card>

  - id: theory/derive-a-sampling-result
    title: Derive a result on sampling
    topic: questions
    difficulty: 2
    parameters:
      card: [sampled-spectrum, ideal-filter, zero-order-hold, hold-equivalent, rectangular-rules, tustin-rule, prewarping]
    problem:
      kind: theory
      about: <card>
      task: derive

  - id: theory/derive-a-state-space-result
    title: Derive a result on state models
    topic: questions
    difficulty: 3
    parameters:
      card: [sampled-state-model, controllability, observability, lyapunov-theorem, prediction-observer, separation-principle]
    problem:
      kind: theory
      about: <card>
      task: derive
