# The words round the answer fields of a Moodle or Canvas question.

== words
field-precision: Enter numbers as decimals: whole numbers in full, others to at least four significant digits.
field-at: at
field-entry: entry
field-row: row
field-column: column
field-real: real part
field-imaginary: imaginary part
field-order: Count from the largest real part down and, where real parts are equal, from the largest imaginary part down.
field-form: Give the constants of your answer in this form:
field-interval: interval
field-lower: lower limit
field-upper: upper limit
field-none: there is none
field-in: in
field-degrees: degrees
field-unit-peak-time: s
field-unit-bandwidth: rad/s
field-unit-phase-crossover: rad/s
field-unit-gain-crossover: rad/s
field-bit: bit
field-bits: Bit 1 is the leftmost.
field-pair: Of a conjugate pair, give the one above the real axis.
field-eigenvalues: eigenvalues
field-blocks: number of Jordan blocks
