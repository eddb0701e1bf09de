# Problems with a student's answers. Run: ztutor check examples/answers.yaml
title: Homework 3
problems:
  - id: right-in-other-words
    kind: inverse-z
    X: z/((z-1)(z+2))
    attempt:
      x: (1 - (-2)^k)/3

  - id: a-sign
    kind: inverse-z
    X: z/((z-1)(z+2))
    attempt:
      x: 1/3 + (-2)^n/3

  - id: not-expanded
    kind: partial-fractions
    X: (10z+5)/((z-1)(z+2))
    attempt:
      A: 5                          # a result along the way
      expansion: (10z+5)/(z^2+z-2)

  - id: rounded
    kind: discretize
    G: 1/(s(s+1))
    T: 1
    attempt:
      G: (0.36z+0.28)/(z^2-1.36z+0.36)

  - id: two-parts
    equation: y(k) - 0.7y(k-1) + 0.1y(k-2) = u(k)
    parts:
      - id: a
        kind: transfer-function
        attempt:
          G: 1/(1 - 0.7z^-1 + 0.1z^-2)
          poles: 0.2, 0.5
      - id: b
        kind: stability
        attempt:
          verdict: stable
          bibo: yes

  - id: gain
    kind: gain-range
    L: K/(z-0.5)
    attempt:
      range: 0 < K < 1.5

  - id: own-working
    kind: inverse-z
    X: 4z/(z^2-z-6)
    working: |
      z^2-z-6 = (z-3)(z+2)
      X(z)/z = A/(z-3) + B/(z+2)
      A = 4/(3+2) = 0.8
      B = 4/(-2-3) = 0.8
      x(n) = 0.8*3^n + 0.8*(-2)^n
