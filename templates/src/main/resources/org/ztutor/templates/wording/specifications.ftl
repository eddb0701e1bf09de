== rule damping-from-overshoot
title: Find the damping ratio
hint: The overshoot of a second-order system depends on one of $\zeta$ and $\omega_n$ alone. Which, and how?
text: <#if critical>The least damping that gives no overshoot is critical damping.<#else>A second-order system overshoots by the share $M_p = e^{-\pi\zeta/\sqrt{1 - \zeta^2}}$. Solve this for $\zeta$.</#if>

== rule frequency-from-time
title: Find the natural frequency
hint: <#if speed == "settling-time">Which part of the pole sets how fast the envelope of the response dies away?<#elseif speed == "peak-time">What share of one oscillation has passed at the first peak?<#else>Which rule of thumb ties the rise time to the speed of the poles?</#if>
text: <#if speed == "settling-time">The envelope $e^{-\zeta\omega_n t}$ must fall to about ${band} per cent by the time $t_s$.<#elseif speed == "peak-time">The first peak comes after half a period of the damped frequency $\omega_n\sqrt{1 - \zeta^2}$.<#else>The rise time of a well-damped pair of poles is about $1.8/\omega_n$.</#if>

== rule target-in-s
title: Find the wanted pole in the $s$-plane
hint: What are the roots of $s^2 + 2\zeta\omega_n s + \omega_n^2$?
text: <#if critical>The two poles coincide on the real axis.<#else>We follow the upper pole of the pair; the other is its conjugate.</#if>

== rule target-in-z
title: Map the wanted pole to the $z$-plane
hint: Sampling $e^{st}$ gives a geometric sequence. What is its ratio?
text: <#if complex>The real part of $sT$ gives the radius, and its imaginary part the angle in radians.</#if>

== rule warn-overshoot-as-percent
title: The overshoot is in per cent
hint: Is the overshoot a share or a percentage?
text: The overshoot is read as ${overshoot} per cent. If a share of the final value was meant, multiply it by 100.

== rule close-designed-loop
title: Close the loop
hint: Put your controller in series with the plant. Which polynomial has the closed-loop poles as its roots?
text: The closed-loop poles are the roots of $P(z)$, the denominator of $L(z)$ plus its numerator.<#if cancelled?has_content> Poles and zeros of the controller and the plant cancel at ${cancelled}<#if hiddenUnstable>. A cancelled mode that is not inside the unit circle stays in the loop, and never dies away</#if>.</#if><#if divided> The wanted pair is among the roots, so divide its quadratic out.</#if>

== rule check-specification
title: <#if rows gt 0>Set the result beside the specification<#else>Run the closed loop</#if>
hint: Run the closed loop sample by sample. Does it do all that was asked?
text: <#if run>Run the recursion of the closed loop from rest with $r(k) = 1$, and measure its samples.<#elseif rows == 0>The loop is stable only if its largest pole is inside the unit circle.</#if>
after: <#if !stable>The closed loop is not stable, so this design cannot be used.<#elseif rows gt 0 && met>The design meets the specification.<#elseif rows gt 0>The design does not meet all of the specification.</#if>
  <#if departs>The second-order formulas, which give an overshoot of ${estimate}, are estimates for a continuous pair of poles on its own.<#if otherZeros?has_content || otherPoles?has_content> This loop also has <#if otherZeros?has_content><#if severalZeros>zeros<#else>a zero</#if> at ${otherZeros}</#if><#if otherZeros?has_content && otherPoles?has_content>, and </#if><#if otherPoles?has_content><#if severalPoles>poles<#else>a pole</#if> at ${otherPoles}</#if>.<#else> This loop is seen only at its samples.</#if><#if !met> To make up for it, design again for <#if higher>more damping<#else>a somewhat faster and better damped pair</#if>.</#if></#if>

== figure designed-response
text: The output<#if between>, at the samples and between them</#if><#if control>, and below it the held control signal</#if>.<#if reference == "step"> The reference, a unit step, is dashed.<#elseif reference == "ramp"> The reference, the ramp $r = kT$, is dashed.</#if>

== feedback right-design
text: That is right. Your controller differs from that of the worked solution, and meets the specification too.

== feedback design-not-causal
text: This controller is not causal: it would need an error that has not been measured yet. Compare the degrees of its numerator and denominator.

== feedback design-of-other-form
text: This controller is not of the form that is asked for, ${form}.

== feedback design-unstable
text: With this controller the loop is not stable: it has a pole at ${pole}.

== feedback design-cancels-outside
text: This controller cancels a pole or a zero of the plant that is not inside the unit circle. The mode is hidden but not removed: the loop keeps a pole at ${pole}.

== feedback design-misses-pole
text: The loop is stable, but its poles are at ${poles}, and the wanted pole is not among them.

== feedback design-falls-short
text: The loop is stable, but <#if exists>its ${word(quantity)} is ${achieved}<#else>it has no ${word(quantity)}</#if>, where <#if sense != "">${word(sense)} </#if>${limit} is asked for.

== words
percent: %
overshoot: overshoot
settling-time: settling time
peak-time: peak time
rise-time: rise time
settling-band: band
at-most: at most
at-least: at least
or-less: or less
or-more: or more
asked-for: asked
achieved: achieved
is-met: met?
wanted-pole: pole
wanted-poles: poles
time-in-seconds: t (s)
controller-gain: gain of the digital controller in zero-pole form
controller-zeros: zeros of the controller in the z-plane
controller-poles: poles of the controller in the z-plane
