== statement aliasing
text: A sinusoid of frequency $f$ is sampled <#if fromPeriod>with the period $T$<#else>at the frequency $f_s$</#if>. Find the Nyquist frequency $f_N$, and the frequency $f_a$ that the samples appear to have.

== statement asked-aliasing
text: A sinusoid of frequency $f$ is sampled <#if fromPeriod>with the period $T$<#else>at the frequency $f_s$</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "nyquist">the Nyquist frequency $f_N$<#else>the frequency $f_a$ that the samples appear to have</#if></#list>.

== rule rate-from-period
title: Find the sampling frequency
hint: How many samples are taken in one second?
text: One sample is taken in each period<#if angular>, and one cycle is $2\pi$ radians</#if>.

== rule nyquist-frequency
title: Compare with the Nyquist frequency
hint: What is the highest frequency that this sampling rate can represent?
text: Samples can represent frequencies up to half the sampling frequency.

== rule fold-frequency
title: <#if side gt 0>Fold the frequency back<#else>Read off the apparent frequency</#if>
hint: <#if side gt 0>Adding a multiple of $f_s$ to a frequency does not change the samples. Which multiple brings $f$ nearest to zero?<#else>Is the signal sampled fast enough?</#if>
text: <#if side gt 0>The signal is above the Nyquist frequency, so it is aliased. Frequencies that differ by a multiple of $f_s$, or in sign, give the same samples of a cosine; subtract the nearest multiple.<#elseif side == 0>The signal is exactly at the Nyquist frequency. Its frequency is kept, but its amplitude cannot be told from its phase.<#else>The signal is below the Nyquist frequency, so there is no aliasing.</#if>

== figure alias-plot
text: <#if side gt 0>The signal and its alias pass through the same samples.<#else>The signal and its samples.</#if>

== rule check-same-samples
title: Check the samples
hint: Write down the samples of a cosine at each of the two frequencies. Do they differ?
text: For every whole $n$, the two cosines have the same value.

== statement hold
text: Find the magnitude and the phase of the frequency response of <#if order == "0">a zero-order<#else>an extrapolating first-order</#if> hold with the period $T$, at the frequency $\omega$.

== statement asked-hold
text: For <#if order == "0">a zero-order<#else>an extrapolating first-order</#if> hold with the period $T$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "magnitude">the magnitude<#else>the phase</#if></#list> of the frequency response at the frequency $\omega$.

== rule hold-transfer
title: Write the hold's transfer function
hint: What does the hold put out for a single unit sample? Build that from delayed steps<#if first> and ramps</#if>.
text: <#if first>The hold continues the line through the last two samples. One unit sample makes it rise from 1 to 2, then fall from 0 to $-1$, and then stay at 0.<#else>One unit sample gives a pulse of length $T$: a step, less the same step delayed by $T$.</#if> Transform this, with $e^{-sT}$ for each delay of $T$.

== rule hold-on-the-axis
title: Put $s = j\omega$
hint: Take $e^{-j\omega T/2}$ out of $1 - e^{-j\omega T}$. What is left?
text: <#if still>At zero frequency take the limit, in which $(1 - e^{-sT})/s$ tends to $T$.<#else>Use $1 - e^{-j\omega T} = 2j\,e^{-j\omega T/2}\sin(\omega T/2)$.</#if>

== rule hold-magnitude
title: Find the magnitude
hint: What is the magnitude of an exponential with an imaginary exponent?
text: The exponential has magnitude 1. Angles are in radians.

== rule hold-phase
title: Find the phase
hint: Which factors are not real and positive?
text: <#if first>The factor $1 + j\omega T$ leads, and the exponential lags.<#else>The exponential is a delay of half a period.</#if><#if flipped> Each change of sign of the sine adds $\pi$.</#if>

== rule hold-no-phase
title: Find the phase
hint: Which way does a complex number of this magnitude point?
text: The frequency is a whole multiple of the sampling frequency, so the response is 0. The number 0 has no angle, so there is no phase.

== rule check-directly
title: Check with complex numbers
hint: Put the numbers straight into the transfer function. Do you get the same complex number?

== statement quantizer
text: <#if diagrams>Draw the block diagrams of a digital control loop and of its A/D converter. </#if>A mid-rise converter of $b$ bits spans $V_{\text{${word("min")}}}$ to $V_{\text{${word("max")}}}$, and uses <#if coding == "twos-complement">two's complement<#elseif coding == "offset-binary">offset binary<#else>sign-magnitude</#if> coding.
  Find its step, its largest error, and the largest input for which that error holds, and give its conversion table.
  <#if converts>Then find the level and the code for the input $v$.</#if>

== statement asked-quantizer
text: <#if diagrams>Draw the block diagrams of a digital control loop and of its A/D converter. </#if>A mid-rise converter of $b$ bits spans $V_{\text{${word("min")}}}$ to $V_{\text{${word("max")}}}$<#if asked?contains("code")>, and uses <#if coding == "twos-complement">two's complement<#elseif coding == "offset-binary">offset binary<#else>sign-magnitude</#if> coding</#if>.
  Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "step">its step<#elseif a == "max-error">its largest error<#elseif a == "max-input">the largest input for which the error is at most half a step<#elseif a == "level">the level for the input $v$<#else>the code for the input $v$</#if></#list>.

== rule draw-control-loop
title: Draw the digital control loop
hint: The computer works with numbers and the plant with continuous signals. What must stand between them?

== figure digital-loop-diagram
text: A digital control loop.

== rule draw-converter
title: Draw the A/D converter
hint: A signal becomes discrete in time, then in value, and then becomes bits. Which block does each?

== figure converter-diagram
text: The stages of an A/D converter.

== rule quantizer-step
title: Find the step
hint: How many levels do the bits give, and over what range are they spread?
text: The range is divided into $2^b$ equal intervals.

== rule quantizer-error
title: Find the largest error
hint: Each level is in the middle of its interval. How far from it can an input be?
text: Each level is in the middle of its interval, so an input in range is at most half a step from its level.

== rule quantizer-largest-input
title: Find the largest input
hint: How far above the top level can an input be before the error grows past that bound?
text: The error stays within its bound up to half a step above the top level. Beyond that the converter saturates.

== rule conversion-table
title: Write the conversion table
hint: Start from one end of the range and go in steps. Which level and which code does each interval get?
text: <#if !whole>These are the rows <#if converts>around the input<#else>around the middle of the range</#if>; the others follow the same pattern. </#if>An input on a boundary goes to the level above.
  <#if coding == "sign-magnitude">The first bit is 1 below the middle of the range, and the other bits count the levels outwards from the middle.<#elseif coding == "offset-binary">The code counts the levels from the bottom.<#else>The code counts the levels from the middle, with those below it as negative numbers in two's complement.</#if>

== figure staircase
text: The level against the input.

== rule find-level
title: Find the level
hint: How many whole steps is the input above the bottom of the range?
text: Count the steps from the bottom of the range. <#if saturated>The input is beyond the last interval, so the converter saturates at level number ${number}.<#else>The whole part, ${number}, is the number of the interval, and the level is in its middle.</#if>

== rule encode-level
title: Encode it
hint: Which whole number does this coding give the level?
text: <#if coding == "offset-binary">Write the level's number, ${number}, in binary.<#elseif coding == "twos-complement">Count from the middle of the range<#if negative>, add $2^{${bits}}$ since the count is negative,</#if> and write the result in binary.<#else>The level is <#if negative>below the middle, so the sign bit is 1<#else>above the middle, so the sign bit is 0</#if>. Count outwards from the middle, starting at 0; the other bits are that count in binary.</#if>

== rule check-quantization-error
title: Check the error
hint: How far is the level from the input, and how far may it be?
text: The level is within half a step of the input.

== statement pole-mapping
text: <#if from == "zeta">A pair of poles has the damping ratio $\zeta$ and the natural frequency $\omega_n$. Find where the upper (or, if they are real, the slower) one lies in the $s$-plane and, for the sampling period $T$, in the $z$-plane.<#elseif from == "s">Map the pole $s$<#if pair>, taking the upper sign,</#if> to the $z$-plane for the sampling period $T$, and find its damping ratio and natural frequency.<#else>Find the point of the $s$-plane that the pole $z$<#if pair>, taking the upper sign,</#if> comes from at the sampling period $T$, with its damping ratio and natural frequency.</#if>

== statement asked-pole-mapping
text: <#if from == "zeta">A pair of poles has the damping ratio $\zeta$ and the natural frequency $\omega_n$. For the upper (or, if they are real, the slower) one<#else>For the pole <#if from == "s">$s$<#else>$z$</#if><#if pair>, taking the upper sign,</#if></#if> and the sampling period $T$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "s">its place in the $s$-plane<#elseif a == "z">its place in the $z$-plane<#elseif a == "zeta">its damping ratio<#else>its natural frequency</#if></#list>.

== rule pole-from-damping
title: Find the pole in the $s$-plane
hint: What are the roots of $s^2 + 2\zeta\omega_n s + \omega_n^2$?
text: <#if oscillates>We follow the upper pole of the pair; the other is its conjugate.<#else>The roots are real. We follow the one further right, which dominates the response.</#if>

== rule map-to-z
title: Map it to the $z$-plane
hint: Sampling $e^{st}$ gives a geometric sequence. What is its ratio?
text: Sampling $e^{st}$ gives the powers of $z = e^{sT}$.<#if aliased> This pole is above the Nyquist frequency, so a slower one has the same image.</#if>

== rule polar-form
title: Write the pole in polar form
hint: You will need a logarithm. In which form is that easy for a complex number?

== rule map-to-s
title: Map it to the $s$-plane
hint: How do you undo $z = e^{sT}$?
text: Take the logarithm of $z = e^{sT}$. Of the many solutions, this is the one up to the Nyquist frequency.

== rule damping-from-pole
title: Find the natural frequency and the damping
hint: What do the pole's distance from the origin and its real part tell you?
text: The natural frequency is the pole's distance from the origin of the $s$-plane.<#if origin> At the origin itself there is no damping ratio.</#if>

== rule check-same-side
title: Check the side of the circle
hint: Which part of the $z$-plane does the left half of the $s$-plane go to?
text: <#if side lt 0>A pole in the left half-plane must land inside the unit circle.<#elseif side gt 0>A pole in the right half-plane must land outside the unit circle.<#else>A pole on the imaginary axis must land on the unit circle.</#if>

== words
signal: signal
alias: alias
phase-of-hold: phase
input: input
level: level
code: code
input-from: input from
input-up-to: up to
a-to-d: A/D
d-to-a: D/A
computer: computer
actuator: actuator
analog-input: analog input
sample-and-hold: sample and hold
quantizer: quantizer
encoder: encoder
