# What a marker calls each known mistake. Its feedback, under the same name, explains it to the student.

== words
slip-alias-not-folded: alias not folded
slip-allowance-left-out: no allowance on the margin
slip-angle-for-frequency: angle per sample for the frequency
slip-blocks-starred-apart: unsampled blocks transformed apart
slip-characteristic-sign: sign in det(zI − A)
slip-coefficients-not-moved: signs of the earlier outputs
slip-coefficients-reversed: coefficients in reverse order
slip-common-logarithm: logarithm to base 10
slip-companion-signs: coefficients not negated
slip-condition-left-out: a condition left out
slip-constant-without-one: step error as 1/Kp
slip-constant-without-period: period left out of the constant
slip-continuous-gain: formula of continuous time
slip-corners-swapped: zero and pole swapped
slip-covariance-after-measurement: covariance after the measurement
slip-critical-gain-for-design: critical gain, with no margin
slip-crossings-for-gains: crossings not inverted
slip-dahlin-ratio-inverted: τ/T for T/τ
slip-damped-for-natural: damped for natural frequency
slip-dc-gain-not-inverted: DC gain not inverted
slip-decay-for-natural: decay rate for natural frequency
slip-decibels-for-ratio: decibels for the ratio
slip-degrees-for-radians: degrees for radians
slip-delay-without-step: delayed term without its step
slip-designed-for-step: designed for a step
slip-designed-open-loop: designed without the feedback
slip-desired-poles-sign: wanted poles negated
slip-determinant-reversed: determinant’s products reversed
slip-diagonal-test-on-repeated: diagonal test on a repeated eigenvalue
slip-direct-term-dropped: D left out
slip-drift-left-out: initial state left out
slip-encirclements-reversed: encirclements counted backwards
slip-entry-by-entry: function taken entry by entry
slip-error-gain-left-out: steady-state gain left out
slip-error-not-halved: a whole step for half
slip-error-of-unstable-loop: stability not checked
slip-exact-for-euler: exact model for Euler’s
slip-expansion-over-z: not multiplied back by z
slip-exponent-sign: sign of an exponent
slip-factorials-left-out: factorials left out
slip-feedback-left-out: feedback left out
slip-feedback-sign: positive feedback
slip-feedforward-unscaled: feedforward not scaled
slip-feedforward-without-observer: observer polynomial left out
slip-filter-and-predictor-swapped: filter and predictor gains swapped
slip-final-value-without-factor: factor z − 1 left out
slip-final-value-without-limit: theorem’s condition not checked
slip-first-entry-to-band: first entry into the band
slip-first-order-only: Euler’s approximation
slip-first-samples-dropped: first samples dropped in an advance
slip-forced-output-kept: forced output not subtracted
slip-frequency-not-unwarped: frequency left in the w-plane
slip-full-rank-demanded: full rank demanded
slip-gain-added: A + BK for A − BK
slip-gain-sign: sign of the gain
slip-gain-upside-down: gain inverted
slip-gains-reversed: gains in reverse order
slip-gains-without-period: period left out of the gains
slip-half-plane-test: half-plane for the unit circle
slip-hold-forgotten: hold left out
slip-hold-without-difference: hold without (z − 1)/z
slip-hold-without-integrator: hold without 1/s
slip-horizon-miscounted: horizon out by one
slip-identity-as-ones: ones for the identity
slip-identity-left-out: identity left out
slip-impulse-dropped: an impulse left out
slip-initial-values-dropped: initial values taken as zero
slip-initial-values-misplaced: past values taken as first samples
slip-initial-values-sign: sign of the initial values
slip-input-left-out: input left out
slip-input-misaligned: inputs shifted against outputs
slip-input-starred-apart: input sampled too early
slip-inputs-reversed: inputs in reverse order
slip-instant-not-in-periods: time not counted in periods
slip-integral-gain-sign: sign of the integral gain
slip-integrator-not-restored: integrator left out
slip-judged-after-cancelling: judged after cancelling
slip-leading-minors-only: only leading minors tested
slip-loop-left-open: loop not closed
slip-lyapunov-transposed: A and its transpose swapped
slip-margin-upside-down: margin inverted
slip-minors-all-negative: minors expected all negative
slip-modal-matrix-inverted: modal matrix and inverse swapped
slip-multiplied-not-convolved: multiplied, not convolved
slip-negative-gains-left-out: negative gains left out
slip-not-least-energy: not the least energy
slip-not-symmetrized: matrix not made symmetric
slip-nyquist-not-halved: sampling frequency not halved
slip-observer-left-out: observer left out
slip-one-plus-model: 1 + M for 1 − M
slip-one-sample-early: one sample early
slip-one-sample-late: one sample late
slip-origin-pole-missed: pole at the origin missed
slip-other-band: another settling band
slip-other-coding: another coding
slip-other-integral: another rule of integration
slip-other-method: another method
slip-other-observer: the other form of observer
slip-other-path: another path through the loop
slip-other-reconstruction: another reconstruction
slip-other-riccati-root: the other root
slip-output-rows-transposed: A transposed
slip-overshoot-of-reference: peak measured against 1
slip-part-of-period-reversed: 1 − m for m
slip-particular-left-out: particular solution left out
slip-percent-in-logarithm: per cent inside the logarithm
slip-period-in-samples: period in samples
slip-period-left-out: period taken as 1
slip-phase-for-margin: phase for the margin
slip-plant-gain-left-out: plant’s gain left out
slip-pole-sign: sign of a pole
slip-poles-for-zeros: poles and zeros swapped
slip-polynomial-part-dropped: polynomial part left out
slip-power-of-z: out by a power of z
slip-product-of-transforms: transforms multiplied
slip-quadrant-missed: wrong quadrant
slip-radians-for-degrees: radians for degrees
slip-radius-squared: radius squared
slip-ramp-without-pole: repeated pole’s factor left out
slip-rate-not-doubled: highest frequency not doubled
slip-repeated-pole-as-simple: repeated pole taken as simple
slip-residue-sign: sign of one term
slip-ripple-left-in: plant’s zero cancelled
slip-rounded-early: rounded too early
slip-sampled-apart: G(z)H(z) for GH(z)
slip-sampler-overlooked: a sampler overlooked
slip-samples-for-seconds: samples for seconds
slip-samples-joined: samples joined by lines
slip-scale-upside-down: z scaled the wrong way
slip-sensitivity-upside-down: reciprocal
slip-sensor-left-out: sensor left out
slip-similarity-inverted: S and its inverse swapped
slip-sinc-without-pi: sinc without π
slip-small-terms-for-small-sum: terms tested, not their sum
slip-step-error-without-one: step error as 1/Kp
slip-step-without-delay: only the step delayed
slip-steps-miscounted: one step too few
slip-times-without-gain: Kp on one term only
slip-tustin-without-two: Tustin’s 2 left out
slip-upside-down: input over output
slip-w-without-its-scale: 2/T left out
slip-warped-backwards: warped the wrong way
slip-weights-swapped: Q and R swapped
slip-whole-period-delay: delay of a whole period
