# Discrete equivalents by substitution and by matching.

== statement discretize
text: <#if method == "zoh">Find the pulse transfer function ${result} of ${function} behind a zero-order hold.
  <#elseif method == "foh">Find the pulse transfer function ${result} of ${function} behind an extrapolating first-order hold.
  <#elseif method == "triangle">Find the pulse transfer function ${result} of ${function} behind a triangle (interpolating first-order) hold.
  <#elseif method == "impulse">Find the impulse-invariant equivalent ${result} of ${function}, <#if scaled>scaled<#else>without scaling</#if> by $T$.
  <#elseif method == "matched">Find the matched pole-zero equivalent ${result} of ${function}<#if tuned>, with the same magnitude at $\omega_0$</#if><#if strict>, keeping it strictly proper</#if>.
  <#else>Find the discrete equivalent ${result} of ${function} by <#if method == "tustin">Tustin's rule<#elseif method == "prewarp">Tustin's rule, prewarped at $\omega_0$<#else>the <#if method == "forward">forward<#else>backward</#if> difference</#if>.</#if>
    <#if symbolicPeriod>The sampling period is $T$.</#if><#if tuned && method == "tustin"> Then find the frequency $\omega_d$ at which the equivalent responds as ${function} does at $\omega_0$.</#if>

== rule substitution-rule
title: Write the rule
hint: Which expression in $z$ stands for $s$ in this method?
text: <#if method == "forward">The derivative is replaced by the difference to the next sample, divided by $T$.<#elseif method == "backward">The derivative is replaced by the difference from the previous sample, divided by $T$.<#elseif method == "tustin">Integration is replaced by the trapezoidal rule.<#else>Tustin's factor $2/T$ is changed so that the two frequency responses agree exactly at $\omega_0$.</#if>

== rule substitute-for-s
title: Substitute for $s$
hint: Put the rule in place of every $s$. What clears the small fractions?
text: Put the rule in place of $s$, <#if multiplier?size gt 0>multiply above and below by ${multiplier}, </#if>and collect the powers of $z$.

== rule normalize-result
title: Tidy up
hint: What must you divide by so that the denominator starts with a bare power of $z$?
text: Divide above and below so that the denominator's leading coefficient is 1.

== rule whole-delay
title: Put the delay back
hint: How many sampling periods long is the delay?
text: The delay is <#if samples == 1>one period<#else>${samples} periods</#if>, so it becomes a factor $z^{-${samples}}$.

== rule check-low-frequency
title: Check the gain at low frequency
hint: Which point of the $z$-plane corresponds to $s = 0$?
text: <#if type == 0>The DC gains agree.<#else>The DC gain is <#if type gt 0>infinite<#else>zero</#if>, so compare the low-frequency asymptotes; they agree.</#if>

== rule check-at-the-frequency
title: Check at $\omega_0$
hint: Where must the two frequency responses agree, and which $s$ and $z$ is that?
text: The continuous function at $s = j\omega_0$ and the discrete one at $z = e^{j\omega_0 T}$ have the same value.

== rule map-roots
title: Map the ${word(which)}
hint: Where does a point $s$ go in the $z$-plane when the period is $T$?
text: Each goes to $z = e^{sT}$.

== rule zeros-at-infinity
title: <#if added gt 0>Add zeros at $z = -1$<#else>Write the form</#if>
hint: Compare the numbers of poles and zeros. Where do zeros at infinity go?
text: <#if excess == 0>There is no zero at infinity.<#else>There <#if excess == 1>is one zero<#else>are ${excess} zeros</#if> at infinity.
  <#if added == excess><#if excess == 1>It goes<#else>They go</#if> to $z = -1$, the highest frequency that samples can carry.<#elseif added == 0>It stays there, to keep the result strictly proper.<#else>One stays there, to keep the result strictly proper, and <#if added == 1>the other goes<#else>the others go</#if> to $z = -1$.</#if></#if>
  The gain $K_d$ is still to be found.

== rule match-gain
title: Match the gain
hint: At which frequency should the two agree, and which $s$ and $z$ is that?
text: <#if type == 0>The DC gains, at $s = 0$ and at $z = 1$, must be equal.<#else>The DC gain is <#if type gt 0>infinite<#else>zero</#if>, so match the low-frequency asymptotes, on which $s \approx (z - 1)/T$.</#if>

== statement asked-discretize
text: <#if asked == "warped">${function} is discretized by Tustin's rule with the period $T$. Find the frequency $\omega_d$ at which the equivalent responds as ${function} does at $\omega_0$.<#else><#if method == "zoh">Find the pulse transfer function ${result} of ${function} behind a zero-order hold.
  <#elseif method == "foh">Find the pulse transfer function ${result} of ${function} behind an extrapolating first-order hold.
  <#elseif method == "triangle">Find the pulse transfer function ${result} of ${function} behind a triangle (interpolating first-order) hold.
  <#elseif method == "impulse">Find the impulse-invariant equivalent ${result} of ${function}, <#if scaled>scaled<#else>without scaling</#if> by $T$.
  <#elseif method == "matched">Find the matched pole-zero equivalent ${result} of ${function}<#if tuned>, with the same magnitude at $\omega_0$</#if><#if strict>, keeping it strictly proper</#if>.
  <#else>Find the discrete equivalent ${result} of ${function} by <#if method == "tustin">Tustin's rule<#elseif method == "prewarp">Tustin's rule, prewarped at $\omega_0$<#else>the <#if method == "forward">forward<#else>backward</#if> difference</#if>.</#if>
    <#if symbolicPeriod>The sampling period is $T$.</#if><#if asked != "G"> Then find the frequency $\omega_d$ at which the equivalent responds as ${function} does at $\omega_0$.</#if></#if>

== rule match-gain-at-frequency
title: Match the gain at $\omega_0$
hint: Which $s$ and which $z$ stand for that frequency?
text: The magnitudes at $s = j\omega_0$ and at $z = e^{j\omega_0 T}$ must be equal. The sign of $K_d$ is the one that agrees at low frequency.

== rule warping-relation
title: Put the unit circle into the rule
hint: The frequency response takes $z = e^{j\omega T}$. Which $s$ does the rule make of that?
text: At the frequency $\omega$, put $z = e^{j\omega T}$, and divide above and below by $e^{j\omega T/2}$. The result is $s = j\omega_a$: the equivalent responds at $\omega$ as the continuous function does at $\omega_a$.

== rule warped-frequency
title: Find where $\omega_0$ lands
hint: Is $\omega_0$ a frequency of the continuous function, or of the equivalent? Solve for the other.
text: Put $\omega_a = \omega_0$, and solve for $\omega$. The result is below $\omega_0$, and close to it only while $\omega_0 T/2$ is small.

== figure warping-plot
text: Tustin's rule squeezes the whole frequency axis into the band below the Nyquist frequency $\pi/T$. Without warping the curve would be the sloping dashed line.

== rule prewarp-as-cure
title: See how prewarping cures it
hint: Which factor in place of $2/T$ would send $\omega_0$ to itself?
text: With another factor in place of $2/T$, the frequency $\omega_0$ lands on itself. This gives the prewarped equivalent.

== rule why-prewarp
title: See why the rule needs prewarping
hint: Does Tustin's plain rule keep each frequency where it was?
text: Tustin's plain rule would move the response at $\omega_0$ down to the frequency

== feedback warped-backwards
text: This goes the wrong way, from a frequency of the equivalent to that of the continuous function. The given frequency is the continuous one, so solve the relation for the other.

== rule region-of-the-rule
title: See what the rule does to stability
hint: Solve the rule for $z$. Where does it send the left half of the $s$-plane?
text: Solve the rule for $z$<#if placed>, and put in each pole</#if>. <#if forward>The left half-plane goes to the half-plane to the left of $z = 1$, so a stable pole can land outside the unit circle.<#if limited> Every pole stays inside only while $T$ is below $T_{\text{${word("max")}}}$, at which the first one has $|1 + sT| = 1$.</#if><#else>The left half-plane goes into the circle $|z - 1/2| < 1/2$, so a stable pole stays stable. Other poles can land inside the unit circle too.</#if>

== figure stability-region
text: The rule's stability region: a pole comes out stable if $sT$ is in the shaded part.

== figure image-of-left-half-plane
text: The image of the left half-plane is shaded<#if placed>, and the crosses are the poles of the equivalent</#if>.

== rule warn-stability-changed
title: The equivalent does not keep stability
hint: Where are the poles in $s$, and where are their images in $z$?
text: <#if before lt 0>The continuous system is stable<#elseif before gt 0>The continuous system is unstable<#else>The continuous system has a pole on the imaginary axis, and none to the right of it</#if>, but at this period its <#if forward>forward<#else>backward</#if> difference <#if after gt 0>is unstable<#elseif after lt 0>is stable<#else>has a pole on the unit circle, and none outside</#if>. <#if before != 0>Sample faster, or use<#else>Use</#if> the method tustin, which keeps stability as it is.
