templates:
  - id: realize/controllable-form
    title: A second-order system in controllable form
    difficulty: 1
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0, p
      b: 1 .. 5
      c: -4 .. 4 except 0
    require:
      - p + q != 0
      - b p + c != 0 and b q + c != 0
    problem:
      kind: realize
      G: (<b>z + <c>)/<poly(p, q)>
      form: controllable

  - id: realize/observable-with-direct-term
    title: Equal degrees leave a direct term
    difficulty: 2
    parameters:
      p: -0.8 .. 0.8 step 0.1 except 0
      q: -0.8 .. 0.8 step 0.1 except 0, p
      d: 2 .. 4
      b: -3 .. 3 except 0
      c: -2 .. 2 except 0
    let:
      N: expand(d z^2 + b z + c)
    require:
      - p + q != 0 and at(N, p) != 0 and at(N, q) != 0
    problem:
      kind: realize
      G: <N>/<poly(p, q)>
      form: observable

  - id: realize/third-order-equation
    title: A difference equation with an advanced input
    difficulty: 2
    parameters:
      a: -1.2 .. 1.2 step 0.1 except 0
      b: -0.9 .. 0.9 step 0.1 except 0
      c: -0.5 .. 0.5 step 0.1 except 0
      g: 1 .. 4
      h: -3 .. 3 except 0
    require:
      - at(z^3 + a z^2 + b z + c, -h/g) != 0
    problem:
      kind: realize
      equation: y(k+3) + <a>y(k+2) + <b>y(k+1) + <c>y(k) = <g>u(k+1) + <h>u(k)
      form: controllable

  - id: realize/diagonal-form
    title: Two real poles, each with a branch of its own
    difficulty: 2
    parameters:
      p: -0.9 .. 0.9 step 0.1 except 0
      q: -0.9 .. 0.9 step 0.1 except 0
      a: -5 .. 5 except 0
      b: -5 .. 5 except 0
    let:
      N: expand(a(z - q) + b(z - p))
    require:
      - p > q and p + q != 0 and a + b > 0
    problem:
      kind: realize
      G: <N>/<poly(p, q)>
      form: diagonal

  - id: realize/jordan-form
    title: A double pole makes a Jordan block
    difficulty: 3
    parameters:
      p: -0.8 .. 0.8 step 0.1 except 0
      q: -0.8 .. 1 step 0.2 except 0, p
      a: 1 .. 4
      b: -3 .. 3 except 0
      c: -3 .. 3 except 0
    let:
      N: expand(a(z - q) + b(z - p)(z - q) + c(z - p)^2)
    require:
      - b + c > 0
    problem:
      kind: realize
      G: <N>/((z - <p>)^2 (z - <q>))
      form: jordan

  - id: realize/complex-pair
    title: A complex pair as a real block, beside a real pole
    difficulty: 3
    parameters:
      sigma: 0.1 .. 0.7 step 0.1
      omega: 0.2 .. 0.6 step 0.1
      q: -0.8 .. -0.2 step 0.2
      a: -3 .. 3 except 0
      b: 1 .. 3
      c: 1 .. 3
    let:
      P: expand((z - sigma)^2 + omega^2)
      N: expand((a omega + b(z - sigma))(z - q) + c P)
    problem:
      kind: realize
      G: <N>/(<P>(z - <q>))
      form: diagonal

  - id: realize/differential-equation
    title: A state model of a differential equation
    difficulty: 1
    parameters:
      a: 1 .. 9
      b: 1 .. 12
      g: 1 .. 6
    problem:
      kind: realize
      equation: y'' + <a>y' + <b>y = <g>u
