== statement state-feedback
text: The plant <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>is controlled by <#if observed>$u = r - K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$, and starts at 0<#else>$u = r - Kx$</#if>. Find the closed-loop poles<#if runs><#if scales>,<#else> and</#if> the first ${terms} samples of $y$ <#if input == "none">for $r = 0$<#elseif input == "step">for a unit step in $r$<#elseif input == "impulse">for a unit impulse in $r$<#else>for the given $r$</#if> <#if started>from the given $x(0)$<#else>from rest</#if></#if><#if scales><#if runs>,</#if> and the gain $N_r$ by which $r$ must be multiplied for a DC gain of 1</#if>.

== statement asked-state-feedback
text: The plant <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>is controlled by <#if observed>$u = r - K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$, and starts at 0<#else>$u = r - Kx$</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "poles">the closed-loop poles<#elseif a == "samples">the first ${terms} samples of $y$ <#if input == "none">for $r = 0$<#elseif input == "step">for a unit step in $r$<#elseif input == "impulse">for a unit impulse in $r$<#else>for the given $r$</#if> <#if started>from the given $x(0)$<#else>from rest</#if><#else>the gain $N_r$ by which $r$ must be multiplied for a DC gain of 1</#if></#list>.

== rule close-state-loop
title: Close the loop
hint: Put the control into the state equation. Which matrix then multiplies $x$?<#if observed> And which governs the error of the estimate?</#if>
text: <#if observed>With the error $e = x - \hat{x}$ the loop is $x(${index}+1) = (A - BK)x(${index}) + BKe(${index}) + Br(${index})$, and $e(${index}+1) = (A - LC)e(${index})$.<#else>With $u = r - Kx$ the state equation becomes $x(${index}+1) = (A - BK)x(${index}) + Br(${index})$.</#if>

== rule poles-of-state-loop
title: Find the poles
hint: <#if observed>Does the error depend on the state? What does that say about the poles of the whole loop?<#else>The poles are the eigenvalues of which matrix?</#if>
text: <#if observed>The error does not depend on $x$, so the loop has the eigenvalues of $A - BK$ and those of $A - LC$. This is the separation principle.<#else>They are the eigenvalues of $A - BK$.</#if>
after: <#if stability == "stable">Every pole is inside the unit circle, so the loop is stable.<#elseif stability == "lasting">Not every pole is inside the unit circle, so the loop is not asymptotically stable.</#if>

== rule run-the-loop
title: Run the loop
hint: At each instant, what must you know before you can find the next state?
text: At each instant find the control and the output, and from them the next state<#if observed> and the next estimate</#if>. Here is $${index} = ${instant}$ in full; every row of the table is found so.

== figure feedback-response
text: The output and the control.

== rule scale-the-reference
title: Find the reference gain
hint: Under a constant reference, what is true of the next state once the loop has settled?
text: <#if outcome == "unstable">The loop is not asymptotically stable, so it has no DC gain to correct. Change the gain<#if observed>s</#if> first.<#else>Under a constant $r$ <#if observed>the error of the estimate dies away, and </#if>the state settles where $x = (A - BK)x + Br$, that is, where $Fx = Br$.<#if direct> The output is then $(C - DK)x + Dr$.</#if></#if>
after: <#if outcome == "blocked">The plant has a zero at $z = 1$, which feedback does not move, so no multiple of $r$ gives a DC gain of 1.<#elseif outcome == "open">The DC gain is $y$ over $r$, for those values of the letters at which the loop is stable.<#elseif outcome == "found">The DC gain $G_c(1)$ is what $r$ is multiplied by on its way to $y$, and $N_r$ undoes it.</#if>

== rule check-by-trace
title: Check by the trace
hint: What do the eigenvalues of a matrix add up to?
text: The poles must add up to the sum of the diagonal entries. A conjugate pair adds twice its real part.

== feedback gain-added
text: This is what $A + BK$ gives. The control is $u = r - Kx$, so $BK$ is subtracted.

== feedback feedback-left-out
text: This is what the plant does without the feedback. Put $u = r - Kx$ into the state equation first.

== feedback observer-left-out
text: This is what the loop would do if the state were measured. The control acts on the estimate, whose error has poles of its own.

== feedback dc-gain-not-inverted
text: This is the DC gain of the loop. The reference must be multiplied by the number that brings that to 1.

== words
reference-gain: reference gain
say-reference-gain-none: There is no reference gain
