# Discrete equivalents by substitution and by matching.

== statement discretize
text: <#if method == "zoh">Find the pulse transfer function ${result} of ${function} behind a zero-order hold.
  <#elseif method == "foh">Find the pulse transfer function ${result} of ${function} behind an extrapolating first-order hold.
  <#elseif method == "triangle">Find the pulse transfer function ${result} of ${function} behind a triangle (interpolating first-order) hold.
  <#elseif method == "impulse">Find the impulse-invariant equivalent ${result} of ${function}, <#if scaled>scaled<#else>without scaling</#if> by $T$.
  <#elseif method == "matched">Find the matched pole-zero equivalent ${result} of ${function}<#if strict>, keeping it strictly proper</#if>.
  <#else>Find the discrete equivalent ${result} of ${function} by <#if method == "tustin">Tustin's rule<#elseif method == "prewarp">Tustin's rule, prewarped at $\omega_0$<#else>the <#if method == "forward">forward<#else>backward</#if> difference</#if>.</#if>
    <#if symbolicPeriod>The sampling period is $T$.</#if>

== rule substitution-rule
title: Write the rule
hint: Which expression in $z$ stands for $s$ in this method?
text: <#if method == "forward">The derivative is replaced by the difference to the next sample, divided by $T$.<#elseif method == "backward">The derivative is replaced by the difference from the previous sample, divided by $T$.<#elseif method == "tustin">Integration is replaced by the trapezoidal rule.<#else>Tustin's factor $2/T$ is changed so that the two frequency responses agree exactly at $\omega_0$.</#if>

== rule substitute-for-s
title: Substitute for $s$
hint: Put the rule in place of every $s$. What clears the small fractions?
text: Put the rule in place of $s$, and clear the inner fractions.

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
  The gain $K_d$ is still open.

== rule match-gain
title: Match the gain
hint: At which frequency should the two agree, and which $s$ and $z$ is that?
text: <#if type == 0>The DC gains, at $s = 0$ and at $z = 1$, must be equal.<#else>The DC gain is <#if type gt 0>infinite<#else>zero</#if>, so match the low-frequency asymptotes, on which $s \approx (z - 1)/T$.</#if>
