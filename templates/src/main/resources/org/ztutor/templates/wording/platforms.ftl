# The words round the answer fields of a Moodle or Canvas question.

== words
field-precision: Enter numbers as decimals: whole numbers in full, others to at least four significant digits. Carry more in your working.
field-no-fractions: Type 0.2 and not 1/5: a fraction, a formula or a unit is not read.
field-only-answers: Only what you enter here is marked; working, explanations and sketches are not.
field-digits: to %s significant digits
field-times: Multiply your value by %s before you enter it.
field-shortened: The worked solution is too long to be shown here in full.
field-instructions: Instructions
field-duration: Time allowed
field-at: at
field-entry: entry
field-real: real part
field-imaginary: imaginary part
field-order: Count from the largest real part down and, where real parts are equal, from the largest imaginary part down.
field-others: Leave out the poles that the question gives.
field-form: Give the constants of your answer in this form:
field-interval: interval
field-rising: Count the intervals from the left.
field-lower: lower limit
field-upper: upper limit
field-none: there is none
field-not-finite: infinite, or there is none
field-rule: Choose ∞ or −∞ for a value that is beyond all bounds, and “there is none” for one that is not defined at all.
field-rule-range: A limit is −∞ or ∞ where the range has no end on that side. Choose “there is none”, for both limits, only if the range is empty.
field-rule-steady-state-error: Choose ∞ or −∞ where the loop is stable and the error grows without bound. Choose “there is none” where the loop is not stable.
field-in: in
field-degrees: degrees
field-unit-peak-time: s
field-unit-bandwidth: rad/s
field-unit-phase-crossover: rad/s
field-unit-gain-crossover: rad/s
field-unit-phase-margin: degrees
field-formula-unit-phase: radians
field-formula-unit-angle: radians
field-bit: bit
field-bits: Bit 1 is the leftmost.
field-pair: Of a conjugate pair, give the one above the real axis.
field-eigenvalues: eigenvalues
field-blocks: number of Jordan blocks

# The sketches that a question may ask for, by the name of their figure.
field-unmarked: A sketch is not marked here, so keep it for your own use:
field-sketch-root-locus: the root locus
field-sketch-compensated-locus: the root locus
field-sketch-bode-plot: the Bode plot
field-sketch-bode-before: the Bode plot
field-sketch-bode-after: the Bode plot
field-sketch-nyquist-plot: the Nyquist plot
field-sketch-nyquist-at-unit-gain: the Nyquist plot
field-sketch-allowed-region: the region of the poles
field-sketch-realization: the block diagram
field-sketch-vector-realization: the block diagram
field-sketch-integrators: the block diagram
field-sketch-vector-integrators: the block diagram
field-sketch-digital-loop-diagram: the block diagram
field-sketch-converter-diagram: the block diagram
field-sketch-observer-loop: the block diagram
field-sketch-hold-response: the frequency response
field-sketch-frequency-curves: the frequency response
field-sketch-lines-in-z: the curves in the z-plane
field-sketch-stable-region: the stable region
field-sketch-reconstruction-plot: the reconstructed signal

# What the symbol of an answer stands for. A key is "field-is-", the kind if it matters, and the name of the answer.
field-is-alias: Apparent frequency
field-is-nyquist: Nyquist frequency
field-is-G: Transfer function
field-is-Y: Transform of the output
field-is-X: Transform
field-is-K: Gain
field-is-L: Observer gain
field-is-Ki: Gain of the integrator
field-is-controller: Transfer function of the controller
field-is-controller-w: Controller in the w-plane
field-is-closed-loop: Transfer function of the closed loop
field-is-control: Samples of the control signal
field-is-samples: First samples
field-is-between: Output between the samples
field-is-x: Sequence
field-is-y: Output
field-is-convolution-y: Convolution
field-is-difference-equation-y: Solution
field-is-frequency-response-y: Steady-state output
field-is-sampled-loop-y: Response
field-is-discretize-G: Discrete equivalent
field-is-warped: Frequency after warping
field-is-A: State matrix
field-is-B: Input matrix
field-is-C: Output matrix
field-is-D: Direct term
field-is-exponential: Matrix exponential
field-is-power: Power of the state matrix
field-is-state-response-x: State
field-is-x0: Initial state that the outputs fix
field-is-controllability-matrix: Controllability matrix
field-is-observability-matrix: Observability matrix
field-is-rank: Number of independent columns
field-is-a: Time constant of the zero
field-is-b: Time constant of the pole
field-is-to-difference-equation-a: Weights of the output
field-is-to-difference-equation-b: Weights of the input
field-is-magnitude: Magnitude
field-is-phase: Phase
field-is-range: Stable range
field-is-periods: Range of sampling periods
field-is-min: Lower limit of the stable range
field-is-max: Upper limit of the stable range
field-is-kalman-filter-L: Gain of the prediction observer
field-is-kalman-filter-M: Filter gain
field-is-kalman-filter-P: Covariance of the error before the measurement
field-is-lqr-P: Solution of the Riccati equation
field-is-lyapunov-P: Solution of the Lyapunov equation
field-is-cost: Least cost
field-is-locus-design-angle: Angle that the controller must add at the wanted pole
field-is-W: Transfer function of the open loop in the w-plane, after Tustin’s substitution
field-is-gain-margin-db: Gain margin
field-is-nyquist-P: Open-loop poles outside the unit circle
field-is-nyquist-N: Clockwise encirclements of −1
field-is-nyquist-Z: Closed-loop poles outside the unit circle
field-is-expansion: Partial fractions
field-is-Ku: Ultimate gain
field-is-Pu: Ultimate period
field-is-angle: Angle of the pole in the z-plane
field-is-pole-mapping-radius: Magnitude of the pole in the z-plane
field-is-s: Pole in the s-plane
field-is-z: Pole in the z-plane
field-is-wn: Natural frequency
field-is-zeta: Damping ratio
field-is-R: Polynomial on the control signal
field-is-S: Polynomial on the output
field-is-feedforward: Polynomial on the reference
field-is-quantizer-step: Step between neighbouring levels
field-is-max-error: Largest quantization error, without its sign
field-is-max-input: Largest input that does not overload the converter
field-is-level: Level to which the input is rounded
field-is-value: Reconstructed signal
field-is-reference-gain: Gain on the reference
field-is-initial: Initial value
field-is-Kp: Position error constant
field-is-Kv: Velocity error constant
field-is-Ka: Acceleration error constant
field-is-step: Steady-state error for the step
field-is-ramp: Steady-state error for the ramp
field-is-parabola: Steady-state error for the parabola
field-is-sinusoid: Amplitude of the steady-state error
field-is-bandwidth: Bandwidth
field-is-overshoot: Overshoot
field-is-peak-time: Peak time
field-is-rise-time: Rise time
field-is-settling-time: Settling time
field-is-equation: Constants of the difference equation
field-is-inputs: Inputs
field-is-kalman-decomposition-eigenvalues: State matrix of the minimal realization
field-is-realize-eigenvalues: State matrix
field-is-shared: A value that every right answer shares
field-is-shared-z-transform: Your formula, for the particular sequence that is named
