# Short words inside formulas.

== words
# Units, each under its usual spelling.
s: s
ms: ms
Hz: Hz
kHz: kHz
rad: rad
rad/s: rad/s
dB: dB
V: V
bit: bit
bits: bits
mV: mV

# Subscripts: of the natural and the forced response, and of the ends of a range.
nat: nat
for: for
max: max
min: min
top: top

# Givens above the parts that no part needs.
amplitude: amplitude
frequency: frequency
initial: initial
output: output
range: range
sampling-frequency: sampling frequency
zeta: zeta
band: band
between: between
crossover: crossover
factor: factor
feedback: feedback
forward: forward
horizon: horizon
instant: instant
noise: noise
omega: omega
outputs: outputs
pole: pole
pulse-response: pulse response
ramp-error: ramp error
samples: samples
sigma: sigma
step-error: step error
target: target
tau: tau
terminal: terminal
zero: zero

# Where a signal enters a loop.
reference: reference
disturbance: disturbance
