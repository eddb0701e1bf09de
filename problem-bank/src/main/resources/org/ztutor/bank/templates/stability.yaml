templates:
  - id: stability/complex-poles
    title: A pair of complex poles, inside or outside the circle
    difficulty: 1
    parameters:
      a: -0.9 .. 0.9 step 0.1 except 0
      b: 0.3 .. 1.1 step 0.1
      c: -0.9 .. 0.9 step 0.1 except 0
    require:
      - 0.5 < a^2 + b^2 < 1.5
      - a^2 + b^2 != 1
    problem:
      kind: stability
      G: (z + <c>)/<expand((z - a)^2 + b^2)>

  - id: stability/jury-cubic
    title: Jury's test on a cubic, where the table decides
    difficulty: 1
    parameters:
      p: -0.7 .. 0.7 step 0.1 except 0
      a: -1.2 .. 1.2 step 0.1
      b: [0.5, 0.6, 0.7, 0.8, 1.1, 1.2, 1.3, 1.4]
    let:
      P: expand((z - p)(z^2 + a z + b))
    require:
      - a != p
      - b != a p
    problem:
      kind: stability
      P: <P>
      method: jury

  - id: stability/jury-quartic
    title: Jury's test on a quartic, where the table decides
    difficulty: 2
    parameters:
      a: -1.2 .. 1.2 step 0.1
      b: [0.5, 0.6, 0.7, 0.8, 1.1, 1.2, 1.3, 1.4]
      c: -0.9 .. 0.9 step 0.1
      d: [-0.4, -0.3, -0.2, -0.1, 0.1, 0.2, 0.3, 0.4]
    let:
      P: expand((z^2 + a z + b)(z^2 + c z + d))
    require:
      - abs(c) < 1 + d
      - coefficient(P, 1) != 0 and coefficient(P, 2) != 0 and coefficient(P, 3) != 0
    problem:
      kind: stability
      P: <P>
      method: jury

  - id: stability/routh-cubic
    title: The bilinear map and Routh's array
    difficulty: 2
    parameters:
      p: [-0.6, -0.5, -0.4, -0.2, 0.2, 0.4, 0.5, 0.6]
      a: -1.2 .. 1.2 step 0.2
      b: [0.4, 0.5, 0.6, 0.8, 1.2, 1.4, 1.5, 1.6]
    let:
      P: expand((z - p)(z^2 + a z + b))
    require:
      - a != p
      - b != a p
    problem:
      kind: stability
      P: <P>
      method: routh

  - id: stability/hidden-pole
    title: A cancelled pole, where BIBO and internal stability may differ
    difficulty: 3
    parameters:
      h: [-1.5, -1.2, 1.2, 1.5, 2, -0.8, -0.5, 0.4, 0.5, 0.8]
      p: -0.9 .. 0.9 step 0.1 except 0, h
      g: 1 .. 5
    require:
      - p + h != 0
    problem:
      kind: stability
      G: <expand(g(z - h))>/<poly(h, p)>

  - id: stability/jury-boundary
    title: A tie in the table, from roots on the circle or mirrored in it
    difficulty: 3
    parameters:
      a: [-2.9, -2.5, -2.05, 2.05, 2.5, 2.9, -1.6, -1.2, -1, 1, 1.2, 1.6]
      p: -0.8 .. 0.8 step 0.1 except 0
    problem:
      kind: stability
      P: <expand((z - p)(z^2 + a z + 1))>
      method: jury

  - id: stability/pulse-response
    title: Is the pulse response absolutely summable?
    difficulty: 1
    parameters:
      a: 1 .. 6
      p: [0.2, 0.5, 0.6, 0.75, 0.8, 0.9]
      b: -4 .. 4 except 0
      q: [-1.2, -1, -0.8, -0.5, -0.2, 1.1]
    problem:
      kind: stability
      pulse-response: <a><p>^n + <b><q>^n
