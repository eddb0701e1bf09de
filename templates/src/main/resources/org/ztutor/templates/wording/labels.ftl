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
