# Results that are said as sentences. A key is "say-", the label, and "-one" for a single value or the word that is the
# result. %s stands for the values. Between dollar signs goes a formula that reads the same in TeX and in plain text.

== words
about: about
page-more-digits: (Terms nearly cancel in this problem, so more digits than usual are kept.)
say-poles: The poles are %s
say-poles-one: The pole is %s
say-poles-none: There are no poles
say-zeros: The zeros are %s
say-zeros-one: The zero is %s
say-zeros-none: There are no zeros
say-eigenvalues: The eigenvalues are %s
say-eigenvalues-one: The eigenvalue is %s
say-closed-loop-poles: The closed-loop poles are %s
say-closed-loop-poles-one: The closed-loop pole is %s
say-break-points: The break points are %s
say-break-points-one: The break point is %s
say-break-points-none: There are no break points
say-critical-gains: The critical gains are %s
say-critical-gains-one: The critical gain is %s
say-critical-gains-none: There is no critical gain
say-basis: The inputs are spanned by %s
say-basis-one: The inputs are multiples of %s
say-basis-none: Only the zero input does it
say-radius-of-convergence-one: It converges for $|z| > $%s
say-final-value-none: There is no final value
say-system-type-one: The loop is of type %s
say-minimal-order-one: The minimal order is %s
say-gain-crossover-none: There is no gain crossover
say-phase-crossover-none: There is no phase crossover
say-stable-range-none: No gain makes it stable
say-verdict-stable: The system is stable
say-verdict-marginal: The system is marginally stable
say-verdict-unstable: The system is unstable
say-bibo-stable-yes: It is BIBO stable
say-bibo-stable-no: It is not BIBO stable
say-asymptotically-stable-yes: The system is asymptotically stable
say-asymptotically-stable-no: The system is not asymptotically stable
say-controllable-yes: The system is controllable
say-controllable-no: The system is not controllable
say-observable-yes: The system is observable
say-observable-no: The system is not observable
say-stable: It is stable
say-marginal: It is marginally stable
say-unstable: It is unstable
