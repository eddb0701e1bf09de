# The functions that the warm and cold rows invert, of which the cold row takes the first, and a design for the warm row.
problems:
  - {id: real-poles, kind: inverse-z, X: z/((z-1)(z+3))}
  - {id: no-zero-at-origin, kind: inverse-z, X: (4z+7)/((z-2)(z+1))}
  - {id: double-pole, kind: inverse-z, X: 2/((z+1)^2 (z-3))}
  - {id: complex-pair, kind: inverse-z, X: (2z^2+1)/((z-1)(z^2+z+1))}
  - {id: decimals, kind: inverse-z, X: 0.3(z+0.5)/((z-1)(z-0.4))}
  - {id: decimal-double-pole, kind: inverse-z, X: 0.2(z-0.3)(z+1)/((z-1)^2 (z-0.8))}
  - {id: expanded-triple-pole, kind: inverse-z, X: z/(z^3-0.6z^2+0.12z-0.008)}
  - {id: repeated-complex-pair, kind: inverse-z, X: z/(z^2+z+0.5)^2}
  - {id: poles-at-origin, kind: inverse-z, X: (z-2)/(z^3 (z+0.25))}
  - {id: square-roots, kind: inverse-z, X: z/(z^2-2z-1)}
  - {id: irreducible-cubic, kind: inverse-z, X: z/(z^3-0.7z^2+0.4z-0.2)}
  - {id: negative-powers, kind: inverse-z, X: (2+z^-1-z^-2)/(1-0.9z^-1+0.2z^-2)}
  - {id: cancelling-factor, kind: inverse-z, X: z(z-0.2)/(z^2-0.9z+0.14)}
  - {id: lead, kind: locus-design, plant: 1/(s(s+2)), T: 0.2, zeta: 0.5, wn: 4}
