templates:
  - id: reconstruct/zero-order-hold
    title: The output of a zero-order hold between two samples
    difficulty: 1
    parameters:
      a: 1 .. 5
      b: -4 .. 8 except a
      c: -4 .. 8 except a, b
      d: -4 .. 8 except b, c
      period: [0.1, 0.2, 0.25, 0.5]
      position: [1.6, 1.8, 2.4, 2.6, 2.8]
    problem:
      kind: reconstruct
      samples: [<a>, <b>, <c>, <d>]
      T: <period>
      instant: <position period>
      method: zoh

  - id: reconstruct/first-order-hold
    title: A first-order hold continues the last slope
    difficulty: 2
    parameters:
      a: 0 .. 4
      b: -3 .. 6 except a
      c: -3 .. 8 except b
      d: -3 .. 8 except c
      period: [0.1, 0.2, 0.25, 0.5]
      position: [1.2, 1.4, 1.6, 1.8, 2.2, 2.4, 2.6, 2.8]
    require:
      - b - a != c - b
      - c - b != d - c
    problem:
      kind: reconstruct
      samples: [<a>, <b>, <c>, <d>]
      T: <period>
      instant: <position period>
      method: foh

  - id: reconstruct/sinc
    title: Shannon's formula between two samples
    difficulty: 2
    parameters:
      a: -2 .. 3
      b: 1 .. 5
      c: 1 .. 6
      d: -3 .. 3 except 0
      period: [0.1, 0.2, 0.4, 0.5]
      position: [0.5, 1.25, 1.5, 1.75, 2.5]
    problem:
      kind: reconstruct
      samples: [<a>, <b>, <c>, <d>]
      T: <period>
      instant: <position period>
