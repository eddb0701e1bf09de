templates:
  - id: transfer-function/states-with-direct-term
    title: A full model with a direct term
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      first: -1.5 .. 1.5 step 0.5 except 0, p, q
      second: -1 .. 1 step 0.2 except 0, p, q, first
      d: 1 .. 3
    let:
      N: expand(d(z - first)(z - second) - d(z - p)(z - q))
    require:
      - p + q != 0 and first + second != 0
    problem:
      kind: transfer-function
      A: [[0, <-p q>], [1, <p + q>]]
      B: ['<coefficient(N, 0)>', '<coefficient(N, 1)>']
      C: [0, 1]
      D: <d>

  - id: transfer-function/two-inputs-two-outputs
    title: A matrix of transfer functions
    difficulty: 3
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      a: [-1, 0.5, 1, 2]
      b: 1 .. 3
      c: [-2, -1, 1, 2]
    problem:
      kind: transfer-function
      A: [[<p>, <a>], [0, <q>]]
      B: [[<b>, 0], [0, 1]]
      C: [[1, 0], [1, <c>]]

  - id: response/from-matrices
    title: The step response of a state-space model
    difficulty: 3
    parameters:
      p: [-0.6, -0.5, -0.25, 0.2, 0.4, 0.5, 0.6, 0.8]
      q: [-0.6, -0.5, -0.25, 0.2, 0.4, 0.5, 0.6, 0.8]
      a: 1 .. 5
      b: -4 .. 4 except 0
    let:
      V: [[1, 1], [0, 1]]
    require:
      - p != q and a + b != 0
    problem:
      kind: response
      A: '<V*diag(p, q)*inv(V)>'
      B: '<V*[a(1 - p), b(1 - q)]>'
      C: [1, 0]
      input: step

  - id: stability/from-eigenvalues
    title: The eigenvalues of a state matrix against the unit circle
    difficulty: 1
    parameters:
      p: [-1.5, -1.2, -1, -1, -0.8, -0.5, 0.4, 0.7, 1, 1, 1.1, 1.4]
      q: -0.9 .. 0.9 step 0.1 except 0, p
      a: [-1, 1, 2]
    let:
      V: [[1, a], [1, 1 + a]]
    require:
      - a != -1 and p + q != 0
    problem:
      kind: stability
      A: '<V*diag(p, q)*inv(V)>'

  - id: stability/internal-and-bibo
    title: An unstable mode that the output may not show
    difficulty: 2
    parameters:
      p: [-2, -1.5, -1.2, 1.2, 1.5, 2]
      q: -0.8 .. 0.8 step 0.1 except 0
      g: 1 .. 3
      miss: [0, 0, -1, 1]
    problem:
      kind: stability
      A: [[0, 1], [<-p q>, <p + q>]]
      B: [0, 1]
      C: [<miss - g p>, <g>]
    balance: bibo

  - id: stability/repeated-on-the-circle
    title: A double eigenvalue on the circle, semisimple or not
    difficulty: 3
    parameters:
      p: [-1, 1]
      q: -0.8 .. 0.8 step 0.2 except 0
      a: -2 .. 2 except 0
      b: -2 .. 2 except 0
      miss: [0, 0, -1, 1]
    problem:
      kind: stability
      A: [[<p>, <a(q - p)>, <a b(q - p) + miss>], [0, <q>, <b(q - p)>], [0, 0, <p>]]
