== statement specification
text: <#if target == "pole">A closed loop is to have <#if hidden??>a given<#else>this</#if> dominant pole. Find its place in the $s$-plane, its damping ratio and its natural frequency.<#else>A closed loop is to meet <#if hidden??>the<#else>this</#if> specification. Take it as a second-order system<#if target == "settling-time">, with $t_s = <#if percent == 5>3<#elseif percent == 2>4<#else>4.6</#if>/(\zeta\omega_n)$<#elseif target == "rise-time">, with $t_r = 1.8/\omega_n$</#if>, and find <#if fromOvershoot>its damping ratio<#if target != "wn">, <#else> and </#if></#if><#if target != "wn">its natural frequency and </#if>its upper pole in $s$<#if sampled> and in $z$</#if>.</#if><#if sampled> Sketch the region of the $z$-plane whose poles do at least as well.</#if> For which sampling periods does $\omega_n T$ lie between 0.2 and 0.6?

== statement asked-specification
text: <#if target == "pole">A closed loop is to have <#if hidden??>a given<#else>this</#if> dominant pole.<#else>A closed loop is to meet <#if hidden??>the<#else>this</#if> specification. Take it as a second-order system<#if target == "settling-time">, with $t_s = <#if percent == 5>3<#elseif percent == 2>4<#else>4.6</#if>/(\zeta\omega_n)$<#elseif target == "rise-time">, with $t_r = 1.8/\omega_n$</#if>.</#if> Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "zeta">its damping ratio<#elseif a == "wn">its natural frequency<#elseif a == "s">its upper pole in $s$<#elseif a == "z">its upper pole in $z$<#else>the sampling periods for which $\omega_n T$ lies between 0.2 and 0.6</#if></#list>.

== rule target-from-pole
title: Map the pole to the $s$-plane
hint: How do you undo $z = e^{sT}$? What do the distance and the direction of $s$ from the origin tell you?
text: Take the logarithm of $z = e^{sT}$. The natural frequency is the distance of $s$ from the origin.

== rule draw-allowed-region
title: Draw the allowed region
hint: Each limit is a line or a circle in the $s$-plane. What does $z = e^{sT}$ make of it?
text: <#if critical>Only poles on the positive real axis are damped enough.<#else>A pole at the angle $\theta$ is damped enough inside the spiral $|z| = e^{-b\theta}$.</#if> It is fast enough <#if speed == "settling-time">inside the circle of radius $e^{-\zeta\omega_n T}$<#elseif speed == "peak-time">at an angle of $\pi T/t_p$ radians or more<#else>to the left of the curve $|\ln z| = \omega_n T$</#if>.
look-for: The unit circle, the curves of constant damping and speed through the wanted poles, and the right side shaded.

== figure allowed-region
text: The wanted poles<#if !critical>, and shaded, all that are at least as well damped and as fast</#if>.

== rule fitting-periods
title: Find a fitting range of $T$
hint: How many samples should fall in one period of the natural frequency?
text: With $\omega_n T$ between 0.2 and 0.6, some 10 to 30 samples fall in one period of the natural frequency.
after: <#if fit == "within">The given period lies in this range.<#elseif fit == "long">The given period is longer, so it leaves fewer samples than is usual.<#elseif fit == "short">The given period is shorter, which does no harm but needs more digits in the controller.</#if>

== rule check-target
title: Check by working back from the pole
hint: Undo your last step. Do you arrive where you started?

== statement step-metrics
text: <#if closed>The reference of <#if hidden??>the<#else>this</#if> loop<#else>The input of <#if hidden??>the<#else>this</#if> system</#if> is a unit step. From the samples of the output, find the final value, the overshoot, the peak time, the rise time from 10 to 90 per cent, and the settling time for a band of ${band} per cent. Find the bandwidth too.

== statement asked-step-metrics
text: <#if closed>The reference of <#if hidden??>the<#else>this</#if> loop<#else>The input of <#if hidden??>the<#else>this</#if> system</#if> is a unit step, and the output is seen at the samples. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "final">the final value<#elseif a == "overshoot">the overshoot<#elseif a == "peak-time">the peak time<#elseif a == "rise-time">the rise time from 10 to 90 per cent<#elseif a == "settling-time">the settling time for a band of ${band} per cent<#else>the bandwidth</#if></#list>.

== rule step-settles
title: Make sure that the response settles
hint: Overshoot and settling are measured from a final value. When is there one?
text: There is a final value only if every pole is inside the unit circle.

== rule step-final-value
title: Find the final value
hint: What does the final value theorem leave of the transform of a step?
text: For a unit step, the final value is the gain at $z = 1$.

== rule step-samples
title: Run the step response
hint: Turn the transfer function into a recursion for the newest output.
text: Cross-multiply the transfer function, and run the recursion from rest with the input $${input} = 1$ for $k \ge 0$.<#if renamed> Call the output $y$.</#if><#if gaps> The table lists the first samples and those that decide an answer.</#if>

== rule read-peak
title: Read off the peak
hint: Which sample goes furthest? Beside what is it measured?
text: <#if overshoots>The overshoot is the share by which the furthest sample passes the final value.<#else>No sample passes the final value, so there is no overshoot and no peak.</#if>

== rule read-rise
title: Read off the rise time
hint: Two levels matter. Which sample is the first to reach each?
text: These are the first samples to reach 10 and 90 per cent of the final value.

== rule read-settling
title: Read off the settling time
hint: A response may enter the band and leave it again. Search from the end.
text: <#if outside>Find the last sample outside the band of ${band} per cent. From the next one, $k = ${first}$, all stay inside.<#else>Every sample lies within ${band} per cent of the final value.</#if>

== rule check-step-plot
title: Check against the plot
hint: Plot the samples with the band round the final value. Do your times fit?

== figure step-metrics-plot
text: The step response, with the band of ${band} per cent round its final value.

== rule find-bandwidth
title: Find the bandwidth
hint: Put $z = e^{j\omega T}$. To what share of its value at $\omega = 0$ must the magnitude fall?
text: At the bandwidth, the squared magnitude has fallen to half its value at $\omega = 0$. On the unit circle, a polynomial times its conjugate is a sum of cosines, since $z^m + z^{-m} = 2\cos(m\omega T)$. Write these in $x$, where $\cos(\omega T) = 1 - x$<#if doubled> and $\cos(2\omega T) = 1 - 4x + 2x^2$</#if>.
after: <#if !falls>No $x$ between 0 and 2 gives that: up to the Nyquist frequency, the magnitude stays above this level.<#elseif several>The lowest frequency belongs to the least root between 0 and 2.</#if>

== rule check-bandwidth
title: Check the bandwidth
hint: Evaluate the transfer function on the unit circle at your frequency.

== statement gain-for
text: Find the least positive gain ${gain} that gives the loop <#if wanted == "Kv"><#if hidden??>the wanted<#else>this</#if> velocity error constant<#elseif wanted == "Kp"><#if hidden??>the wanted<#else>this</#if> position error constant<#elseif wanted == "Ka"><#if hidden??>the wanted<#else>this</#if> acceleration error constant<#elseif wanted == "step-error"><#if hidden??>the wanted<#else>this</#if> steady-state error for a unit step<#elseif wanted == "ramp-error"><#if hidden??>the wanted<#else>this</#if> steady-state error for the ramp $r = kT$<#elseif wanted == "pole"><#if hidden??>the wanted<#else>this</#if> closed-loop pole<#elseif wanted == "zeta">a pair of closed-loop poles with <#if hidden??>the wanted<#else>this</#if> damping ratio<#elseif wanted == "overshoot">a pair of closed-loop poles with the damping of <#if hidden??>the wanted<#else>this</#if> overshoot<#else><#if hidden??>the wanted<#else>this</#if> ${word(wanted)}</#if>. Find the closed-loop poles at that gain, and determine whether the loop is stable.

== statement asked-gain-for
text: The gain ${gain} is the least positive one that gives the loop <#if wanted == "Kv"><#if hidden??>the wanted<#else>this</#if> velocity error constant<#elseif wanted == "Kp"><#if hidden??>the wanted<#else>this</#if> position error constant<#elseif wanted == "Ka"><#if hidden??>the wanted<#else>this</#if> acceleration error constant<#elseif wanted == "step-error"><#if hidden??>the wanted<#else>this</#if> steady-state error for a unit step<#elseif wanted == "ramp-error"><#if hidden??>the wanted<#else>this</#if> steady-state error for the ramp $r = kT$<#elseif wanted == "pole"><#if hidden??>the wanted<#else>this</#if> closed-loop pole<#elseif wanted == "zeta">a pair of closed-loop poles with <#if hidden??>the wanted<#else>this</#if> damping ratio<#elseif wanted == "overshoot">a pair of closed-loop poles with the damping of <#if hidden??>the wanted<#else>this</#if> overshoot<#else><#if hidden??>the wanted<#else>this</#if> ${word(wanted)}</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "K">that gain<#elseif a == "poles">the closed-loop poles<#else>whether the loop is stable</#if></#list>.

== rule constant-for-error
title: Find the error constant that is needed
hint: Which error constant goes with this input, and how does the error depend on it?
text: The error is <#if ramp>$1/K_v$<#else>$1/(1 + K_p)$</#if>, provided that the loop is stable.

== rule gain-from-constant
title: Find the gain
hint: Work out the error constant with the gain left as a letter.
text: <#if type == 1>The factor $z - 1$ cancels the pole at $z = 1$, and leaves<#elseif type == 2>The factor $(z - 1)^2$ cancels the poles at $z = 1$, and leaves<#else>The limit leaves</#if> a multiple of ${gain}. Set that equal to the wanted constant.

== rule gain-at-pole
title: Find the gain
hint: A closed-loop pole satisfies the characteristic equation. What is left unknown once you put it in?
text: <#if complex>Call the pole $z_0$. On the root locus, $B/A$ is real and negative, and the magnitude condition gives ${gain}.<#else>Put the pole into the characteristic equation, and solve for ${gain}.</#if>
after: <#if rounded>The angle is not quite $180^\circ$, so the point lies just beside the locus, and the loop gets a pole close to it.</#if>

== rule meet-the-spiral
title: Find where the locus has this damping
hint: Which curve in the $z$-plane holds all poles of one damping ratio? Which condition puts a point of it on the root locus?
text: Poles of this damping lie on the spiral $z = e^{-b\theta}(\cos\theta + j\sin\theta)$. The locus crosses it where $B/A$ has the angle $-180^\circ$. Read $\theta$ roughly off a sketch, in radians, and interpolate between two values that straddle that angle.<#if several> Of several crossings, this one has the least gain.</#if>

== figure locus-and-spiral
text: The root locus and the spiral. Squares are the closed-loop poles at the gain where the two meet.

== rule find-double-pole
title: Find where two poles meet
hint: Critical damping is a double pole. What is special about the gain at such a point of the real axis?
text: Critical damping is a double pole between 0 and 1. There ${gain} $= -A/B$ is stationary, so $A'B - AB'$ is zero.

== rule loop-at-unit-gain
title: Take the gain out of the loop
hint: What does a gain do to the magnitude of the frequency response, and what to its phase?
text: A gain scales the magnitude and leaves the phase as it is. So from here on, $L(z)$ is the loop at ${gain} $= 1$.

== rule find-wanted-phase
title: Find the frequency with the wanted phase
hint: What must the phase be at the crossover, to leave this margin?
text: The crossover must come where the phase leaves the margin. Try values of $\nu$, and interpolate between two that straddle that phase.<#if several> Of several such frequencies, this one needs the least gain.</#if>

== rule gain-for-crossover
title: Find the gain
hint: What is the magnitude of the loop at a gain crossover?
text: ${gain} must bring the magnitude at that frequency to 1.

== rule gain-for-margin
title: Find the gain
hint: Which gain would take the loop to $-1$? How far below it must you stay?
text: The gain $K_u$ takes the negative value of the loop to $-1$, and ${gain} must stay below it by the margin.<#if several> Of several negative values, this one gives the least gain that has the margin.</#if>

== rule try-the-gain
title: Find the closed-loop poles at this gain
hint: You have not yet asked whether the loop is stable. Put your gain into the characteristic polynomial.
text: <#if divided>The wanted poles are among the roots, so divide their factor out.</#if>
after: <#if verdict == "stable">Every pole is inside the unit circle, so the loop is stable.<#else>The loop is ${word(verdict)} at this gain<#if accuracy>, so the error constant tells nothing of its error. ${gain} alone cannot give this accuracy: ask for less, or add a lag compensator, which raises the gain at low frequencies only</#if>.<#if stableGains?has_content> It is stable, and meets the specification too, at the gain ${stableGains}.</#if></#if>

== feedback common-logarithm
text: This is what comes out with the logarithm to base 10. The formula for the overshoot needs the natural logarithm.

== feedback percent-in-logarithm
text: This is what comes out with the overshoot in per cent inside the logarithm. It goes in as a share of 1.

== feedback other-band
text: This is what comes out for another settling band. Check which band the question names.

== feedback damped-for-natural
text: This takes $\pi/t_p$ for the natural frequency. That is the damped frequency, the imaginary part of the pole.

== feedback decay-for-natural
text: The settling time fixes the real part of the pole, $\zeta\omega_n$. This takes that for $\omega_n$ itself.

== feedback samples-for-seconds
text: That is a number of samples. The question asks for a time.

== feedback angle-for-frequency
text: That is $\omega T$, the angle for each sample. The question asks for the frequency in rad/s.

== feedback overshoot-of-reference
text: This measures the peak against 1. The overshoot is a share of the final value, which is not 1 here.

== feedback first-entry-to-band
text: That is when the response first enters the band, but it leaves again. It has settled only once it stays.

== feedback constant-without-one
text: This takes the error for a step to be $1/K_p$. The error is the input over $1 + L$, and for a step the 1 does not drop out.

== feedback critical-gain-for-design
text: That gain takes the loop to the edge of stability, and leaves no margin.

== words
constant-damping: constant damping
constant-frequency: constant natural frequency
bandwidth: bandwidth
say-peak-time-none: There is no peak
say-bandwidth-none: The magnitude never falls far enough to give a bandwidth
