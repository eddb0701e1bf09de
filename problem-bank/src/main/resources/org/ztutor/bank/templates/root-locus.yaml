templates:
  - id: root-locus/two-poles
    title: Two real poles that meet and leave the circle
    difficulty: 1
    parameters:
      p: 0.5 .. 1 step 0.1
      q: -0.4 .. 0.8 step 0.1 except 0
      g: [0.1, 0.2, 0.5, 1]
    require:
      - p - q >= 0.2
    problem:
      kind: root-locus
      L: <g>K/((z - <p>)(z - <q>))

  # The branches follow a circle about the zero. Its radius is kept short, and so are the break points.
  - id: root-locus/circle-round-a-zero
    title: Breakaway and break-in, on a circle round a zero
    difficulty: 2
    parameters:
      p: [0.6, 0.7, 0.8, 0.9, 1]
      q: 0.05 .. 0.7 step 0.05
      c: 0.1 .. 0.9 step 0.05
      g: [0.1, 0.2, 0.25, 0.4, 0.5, 1, 2]
    require:
      - p - q >= 0.2
      - short(sqrt((p + c)(q + c)), 2)
    problem:
      kind: root-locus
      L: <g>K(z + <c>)/((z - <p>)(z - <q>))

  - id: root-locus/complex-poles
    title: Branches that leave complex poles and break in
    difficulty: 2
    parameters:
      a: 0.3 .. 0.8 step 0.1
      b: 0.2 .. 0.6 step 0.1
      c: 0.1 .. 0.6 step 0.1
      g: [0.2, 0.5, 1, 2]
    require:
      - a^2 + b^2 < 0.9
      - c < a
    problem:
      kind: root-locus
      L: <g>K(z - <c>)/<expand((z - a)^2 + b^2)>

  - id: root-locus/three-poles
    title: Three asymptotes, and a crossing found by factoring a cubic
    difficulty: 3
    parameters:
      p: 0.1 .. 0.8 step 0.1
      q: [-0.5, -0.2, 0]
      g: [0.1, 0.2, 0.5, 1]
    problem:
      kind: root-locus
      L: <g>K/((z - <q>)(z - 1)(z - <p>))
