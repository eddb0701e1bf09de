== statement aliasing
text: <#if several>A signal is a sum of sinusoids of the given frequencies<#if sampled>, and</#if><#else>A sinusoid <#if sampled>of<#else>has the</#if> frequency <#if angular>$\omega$<#else>$f$</#if></#if><#if sampled> is sampled <#if fromPeriod>with the period $T$<#else>at the frequency <#if angular>$\omega_s$<#else>$f_s$</#if></#if></#if>. Find the Nyquist frequency <#if angular>$\omega_N$<#else>$f_N$</#if>, <#if !several>and </#if><#if several>the frequency that each appears to have in the samples<#else>the frequency <#if angular>$\omega_a$<#else>$f_a$</#if> that the samples appear to have</#if><#if several>, and the rate that the sampling must exceed to avoid aliasing</#if>.

== statement asked-aliasing
text: <#if several>A signal is a sum of sinusoids of the given frequencies<#if sampled>, and</#if><#else>A sinusoid <#if sampled>of<#else>has the</#if> frequency <#if angular>$\omega$<#else>$f$</#if></#if><#if sampled> is sampled <#if fromPeriod>with the period $T$<#else>at the frequency <#if angular>$\omega_s$<#else>$f_s$</#if></#if></#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "nyquist">the Nyquist frequency <#if angular>$\omega_N$<#else>$f_N$</#if><#elseif a == "alias"><#if several>the frequency that each appears to have in the samples<#else>the frequency <#if angular>$\omega_a$<#else>$f_a$</#if> that the samples appear to have</#if><#else>the rate that the sampling must exceed to avoid aliasing</#if></#list>.

== rule rate-from-period
title: Find the sampling frequency
hint: How many samples are taken in one second?
text: One sample is taken in each period<#if angular>, and one cycle is $2\pi$ radians</#if>.

== rule nyquist-frequency
title: Compare with the Nyquist frequency
hint: What is the highest frequency that this sampling rate can represent?
text: Samples can represent frequencies up to half the sampling frequency.

== rule fold-frequency
title: <#if side gt 0>Fold <#if several>${tone}<#else>the frequency</#if> back<#else>Read off the apparent frequency<#if several> of ${tone}</#if></#if>
hint: <#if side gt 0>Adding a multiple of <#if angular>$\omega_s$<#else>$f_s$</#if> to a frequency does not change the samples. Which multiple brings ${tone} nearest to zero?<#else>Is <#if several>this sinusoid<#else>the signal</#if> sampled fast enough?</#if>
text: <#if several>It<#else>The signal</#if> is <#if side gt 0>above the Nyquist frequency, so it is aliased. <#if several>Subtract the nearest multiple of <#if angular>$\omega_s$<#else>$f_s$</#if>, and drop the sign.<#else>Frequencies that differ by a multiple of <#if angular>$\omega_s$<#else>$f_s$</#if>, or in sign, give the same samples of a cosine; subtract the nearest multiple.</#if><#elseif side == 0>exactly at the Nyquist frequency. Its frequency is kept, but its amplitude cannot be told from its phase.<#else>below the Nyquist frequency, so <#if several>it is kept<#else>there is no aliasing</#if>.</#if>

== figure alias-plot
text: <#if side gt 0>The signal and its alias pass through the same samples.<#else>The signal and its samples.</#if>

== rule check-same-samples
title: Check the samples
hint: Write down the samples of a cosine at each of the two frequencies. Do they differ?
text: For every whole $n$, the two cosines have the same value.

== statement hold
text: Find the magnitude and the phase of the frequency response of <#if order == "0">a zero-order<#else>an extrapolating first-order</#if> hold with the period $T$, <#if everywhere>as functions of<#else>at</#if> the frequency $\omega$.

== statement asked-hold
text: For <#if order == "0">a zero-order<#else>an extrapolating first-order</#if> hold with the period $T$, find <#if asked?contains("G")>the transfer function $G_h(s)$<#if asked != "G">, and </#if></#if><#if asked != "G"><#if asked?contains("magnitude")>the magnitude<#if asked?contains("phase")> and </#if></#if><#if asked?contains("phase")>the phase</#if> of the frequency response at the frequency $\omega$</#if>.

== rule hold-transfer
title: Write the hold's transfer function
hint: What does the hold put out for a single unit sample? Build that from delayed steps<#if first> and ramps</#if>.
text: <#if first>The hold continues the line through the last two samples. One unit sample makes it rise from 1 to 2, then fall from 0 to $-1$, and then stay at 0.<#else>One unit sample gives a pulse of length $T$: a step, less the same step delayed by $T$.</#if> Transform this, with $e^{-sT}$ for each delay of $T$.

== rule hold-on-the-axis
title: Put $s = j\omega$
hint: Take $e^{-j\omega T/2}$ out of $1 - e^{-j\omega T}$. What is left?
text: <#if still>At zero frequency take the limit, in which $(1 - e^{-sT})/s$ tends to $T$.<#else>Take out $e^{-j\omega T/2}$, and use $e^{j\alpha} - e^{-j\alpha} = 2j\sin\alpha$.</#if>

== rule hold-magnitude
title: Find the magnitude
hint: What is the magnitude of an exponential with an imaginary exponent?
text: The exponential has magnitude 1. Angles are in radians.

== rule hold-phase
title: Find the phase
hint: Which factors are not real and positive?
text: <#if first>The factor $1 + j\omega T$ leads, and the exponential lags.<#else>The exponential is a delay of half a period.</#if><#if flipped> Each change of sign of the sine adds $\pi$.</#if><#if open> The phase is in radians.</#if>
after: <#if open && !first>At each multiple of the sampling frequency the sine changes sign, which adds $\pi$.</#if>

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
look-for: Converters on both sides of the computer, with the plant and the feedback path.

== figure digital-loop-diagram
text: A digital control loop.

== rule draw-converter
title: Draw the A/D converter
hint: A signal becomes discrete in time, then in value, and then becomes bits. Which block does each?
look-for: Sampling, quantizing and encoding, in that order.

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
  <#if coding == "sign-magnitude">The first bit is the sign: 1 for a level below the middle of the range, and 0 above it. The other bits count the levels outwards from the middle.<#elseif coding == "offset-binary">The code counts the levels from the bottom.<#else>The code counts the levels from the middle, with those below it as negative numbers in two's complement.</#if>

== figure staircase
text: The level against the input.

== rule find-level
title: Find the level
hint: How many whole steps is the input above the bottom of the range?
text: Count the steps from the bottom of the range. <#if saturated>The input is beyond the last interval, so the converter saturates at level number ${number}.<#else>The whole part, ${number}, is the number of the interval, counted from 0, and the level is in its middle.</#if>

== rule encode-level
title: Encode it
hint: Which whole number does this coding give the level?
text: <#if coding == "offset-binary">Write the level's number, ${number}, in binary.<#elseif coding == "twos-complement">Count from the middle of the range<#if negative>, add $2^{${bits}}$ since the count is negative,</#if> and write the result in binary.<#else>The level is <#if negative>below the middle, so the sign bit is 1<#else>above the middle, so the sign bit is 0</#if>. The other bits count outwards in binary, from 0 at the level just <#if negative>below the middle, which is number $2^{${bits} - 1} - 1$<#else>above the middle, which is number $2^{${bits} - 1}$</#if>.</#if>

== rule check-quantization-error
title: Check the error
hint: How far is the level from the input, and how far may it be?
text: The level is within half a step of the input.

== statement pole-mapping
text: <#if line != "point">Map <#if line == "sigma">the line of the $s$-plane on which the real part $\sigma$ is constant<#elseif line == "omega">the line of the $s$-plane on which the frequency $\omega$ is constant<#elseif line == "zeta">the poles that have the damping ratio $\zeta$<#elseif line == "wn">the poles that have the natural frequency $\omega_n$<#elseif line == "plane">the point $s = \sigma + j\omega$<#else>a pole with the damping ratio $\zeta$ and the natural frequency $\omega_n$</#if> to the $z$-plane for the sampling period $T$. Find $z$, with its magnitude $r$ and its angle $\theta$, and describe <#if line == "plane">the images of the lines of constant $\sigma$ and of constant $\omega$<#elseif line == "grid">the images of the lines of constant $\zeta$ and of constant $\omega_n$<#else>the curve</#if>.
  <#elseif from == "zeta">A pair of poles has the damping ratio $\zeta$ and the natural frequency $\omega_n$. Find where the upper (or, if they are real, the slower) one lies in the $s$-plane and, for the sampling period $T$, in the $z$-plane<#if lettered>, with the magnitude $r$ and the angle $\theta$ of $z$</#if>.<#elseif from == "s">Map the pole $s$<#if pair>, taking the upper sign,</#if> to the $z$-plane for the sampling period $T$, and find <#if lettered>the magnitude $r$ and the angle $\theta$ of its image<#else>its damping ratio and natural frequency</#if>.<#else>Find the point of the $s$-plane that the pole $z$<#if pair>, taking the upper sign,</#if> comes from at the sampling period $T$<#if !lettered>, with its damping ratio and natural frequency</#if>.</#if>

== statement asked-pole-mapping
text: <#if line != "point">For <#if line == "sigma">the line of the $s$-plane on which the real part $\sigma$ is constant<#elseif line == "omega">the line of the $s$-plane on which the frequency $\omega$ is constant<#elseif line == "zeta">the poles that have the damping ratio $\zeta$<#elseif line == "wn">the poles that have the natural frequency $\omega_n$<#elseif line == "plane">the point $s = \sigma + j\omega$<#else>a pole with the damping ratio $\zeta$ and the natural frequency $\omega_n$</#if><#elseif from == "zeta">A pair of poles has the damping ratio $\zeta$ and the natural frequency $\omega_n$. For the upper (or, if they are real, the slower) one<#else>For the pole <#if from == "s">$s$<#else>$z$</#if><#if pair>, taking the upper sign,</#if></#if> and the sampling period $T$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "s">its place in the $s$-plane<#elseif a == "z">its place in the $z$-plane<#elseif a == "zeta">its damping ratio<#elseif a == "wn">its natural frequency<#elseif a == "radius">the magnitude $r$ of $z$<#else>the angle $\theta$ of $z$</#if></#list>.

== rule pole-from-damping
title: Find the pole in the $s$-plane
hint: What are the roots of $s^2 + 2\zeta\omega_n s + \omega_n^2$?
text: <#if open>For $0 \le \zeta < 1$ the poles are a complex pair. We follow the upper one.<#elseif oscillates>We follow the upper pole of the pair; the other is its conjugate.<#else>The roots are real. We follow the one further right, which dominates the response.</#if>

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
text: Take the logarithm of $z = e^{sT}$. Of the many solutions, this is the <#if real>real one<#else>one whose frequency does not exceed the Nyquist frequency</#if>.

== rule damping-from-pole
title: Find the natural frequency and the damping
hint: What do the pole's distance from the origin and its real part tell you?
text: The natural frequency is the pole's distance from the origin of the $s$-plane.<#if origin> At the origin itself there is no damping ratio.</#if>

== rule check-same-side
title: Check the side of the circle
hint: Which part of the $z$-plane does the left half of the $s$-plane go to?
text: <#if side lt 0>A pole in the left half-plane must land inside the unit circle.<#elseif side gt 0>A pole in the right half-plane must land outside the unit circle.<#else>A pole on the imaginary axis must land on the unit circle.</#if>

== rule sampled-spectrum
title: Draw the spectrum of the samples
hint: A sinusoid has a line at plus and at minus its frequency. What does sampling do to each line?
text: Sampling repeats every line of the spectrum at each multiple of <#if angular>$\omega_s$<#else>$f_s$</#if>. An ideal low-pass filter keeps the lines up to the Nyquist frequency, <#if aliased>and a copy has fallen among them<#else>and those are the signal's own</#if>.

== figure sampled-spectrum
text: The lines of the spectrum before and after sampling; their heights are not to scale. The band up to the Nyquist frequency is shaded.

== rule least-rate
title: Find the least rate
hint: Where must the Nyquist frequency lie, if nothing is to be folded back?
text: By the sampling theorem, the sampling frequency must be more than twice the <#if several>highest </#if>frequency in the signal.

== rule rate-to-avoid-aliasing
title: See what rate would avoid it
hint: Where must the Nyquist frequency lie, if nothing is to be folded back?
text: The signal would be kept by any sampling frequency above

== feedback rate-not-doubled
text: That is the highest frequency in the signal. The Nyquist frequency must lie above it, and that is only half the sampling frequency.

== statement reconstruct
text: A signal has the given samples at the period $T$, and all others are zero. Find the value $x_r(t)$ that <#if method == "sinc">an ideal low-pass filter<#elseif method == "zoh">a zero-order hold<#elseif method == "foh">an extrapolating first-order hold<#else>linear interpolation</#if> reconstructs at the instant $t$.

== rule place-the-instant
title: Place the instant among the samples
hint: How many sampling periods have passed at that instant?
after: <#if onSample>So $t$ is a sampling instant, with $k = ${last}$.<#elseif method != "sinc">The last sample before $t$ is the one with $k = ${last}$.</#if>

== rule take-the-sample
title: <#if onSample>Take the sample<#else>Hold the sample</#if>
hint: <#if onSample>What must any reconstruction give at a sampling instant?<#else>What does a zero-order hold do until the next sample comes?</#if>
text: <#if !onSample>The hold keeps the last sample until the next one comes.<#elseif method == "sinc">There, the sinc function of this sample is 1, and that of every other is 0.<#else>The output starts each period at the new sample.</#if>

== rule slope-of-the-hold
title: Find the slope
hint: The output is a straight line through two samples. Which two<#if method == "foh"> does the hold know at that time</#if>?
text: <#if method == "foh">The hold does not know the next sample, so it continues the line through the last two.<#else>The output is the line through the samples on either side of $t$.</#if>

== rule follow-the-line
title: Follow the line from the last sample
hint: How long ago was the last sample taken, and how far has the output moved since?

== rule weigh-the-samples
title: Find the weight of each sample
hint: What does an ideal low-pass filter make of one sample, and how far is $t$ from each?
text: The filter turns each sample into a sinc function centred on it. Its value $w_k$ at $t$ depends on the distance $u_k$ in periods; the sine is in radians.<#if zeros> A sample that is zero adds nothing.</#if>

== rule add-the-sinc-terms
title: Add up the weighted samples
hint: The filter is linear. How do its responses to the single samples combine?

== figure reconstruction-plot
text: The samples and the reconstructed signal. The diamond marks the instant $t$.

== feedback other-reconstruction
text: This is what <#if method == "sinc">an ideal low-pass filter gives<#elseif method == "zoh">a zero-order hold gives, which keeps the last sample<#elseif method == "foh">a first-order hold gives, which continues the line through the last two samples<#else>the straight line to the next sample gives, which a hold cannot know yet</#if>. The question asks for another method.

== feedback sinc-without-pi
text: Your weights lack the factor $\pi$. The sinc function of a sample must be zero at every other sampling instant.

== feedback instant-not-in-periods
text: This takes the samples to be one second apart. Divide the instant by $T$ first.

== rule sketch-the-hold
title: Sketch the response
hint: What is the magnitude at zero frequency, and where does the sine vanish?
text: The magnitude is $T$ at zero frequency, and zero at each multiple of $\omega_s = 2\pi/T$. <#if first>It rises before it falls, so the hold amplifies below the Nyquist frequency.<#else>At the Nyquist frequency it has fallen to $2T/\pi$, and the lag is $90^\circ$.</#if> An ideal filter would be flat up to $\omega_s/2$, and zero beyond.

== figure hold-response
text: The magnitude and the phase of the hold.

== feedback whole-period-delay
text: This is the lag of a delay of a whole period. On average, how old is the sample that the hold puts out?

== rule map-in-letters
title: Map it to the $z$-plane
hint: Put $s$ into $z = e^{sT}$. How can you part the real exponent from the imaginary one?
text: Sampling $e^{st}$ gives the powers of $z = e^{sT}$.

== rule radius-and-angle
title: Read off the magnitude and the angle
hint: Compare with the polar form $re^{j\theta}$.
text: In $z = re^{j\theta}$, the real part of $s$ sets the magnitude, and its imaginary part the angle.

== rule image-of-the-line
title: Describe the <#if line == "plane" || line == "grid">curves<#else>curve</#if>
hint: As the pole moves along its line, what happens to $r$, and what to $\theta$?
text: <#if line == "sigma">The magnitude does not depend on $\omega$, so the line goes to a circle of radius $r$ about the origin. It is run round once each time that $\omega$ grows by $2\pi/T$.
  <#elseif line == "omega">The angle does not depend on $\sigma$, so the line goes to a ray from the origin at the angle $\theta$. The ray is inside the unit circle where $\sigma < 0$.
  <#elseif line == "plane">A constant $\sigma$ fixes $r$, which gives a circle, and a constant $\omega$ fixes $\theta$, which gives a ray. Since $r < 1$ exactly when $\sigma < 0$, the left half-plane goes inside the unit circle, and the imaginary axis onto it. Each strip of height $2\pi/T$ covers the $z$-plane once.
  <#elseif line == "wn">As $\zeta$ rises from 0 to 1, the pole runs along a quarter circle. Its image runs from $e^{j\omega_n T}$ on the unit circle to $e^{-\omega_n T}$ on the real axis.
  <#else><#if line == "grid">At a constant $\omega_n$, the image runs from $e^{j\omega_n T}$ on the unit circle to $e^{-\omega_n T}$ on the real axis as $\zeta$ rises from 0 to 1. At a constant $\zeta$, divide<#else>Divide</#if> the exponent of $r$ by $\theta$, which removes $\omega_n T$. This leaves a logarithmic spiral from $z = 1$, the same for every period.</#if>

== figure lines-in-s
text: <#if line == "plane">Lines of constant $\sigma$ (solid) and of constant $\omega$ (dashed).<#elseif line == "grid">Lines of $\zeta$ = 0.2, 0.5 and 0.8 (solid), and of $\omega_n T = \pi/4$, $\pi/2$ and $3\pi/4$ (dashed).<#else>The line, with its mirror image.</#if> The left half-plane is shaded up to the Nyquist frequency.

== figure lines-in-z
text: The <#if line == "plane" || line == "grid">images<#else>image</#if> in the $z$-plane. The shaded strip fills the unit circle.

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
its-samples: samples
least-rate: least rate
say-least-rate-one: The sampling frequency must be above %s
