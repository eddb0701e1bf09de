== rule warn-unused-given
title: A given is not used
hint: Does the solution depend on ${key}?
text: ${key} is not used: <#if given == "controller" || given == "sensor">a ${word(given)} belongs to a loop, whose other block is given as plant or L<#elseif given == "T">nothing in this solution depends on the sampling period<#elseif given == "terms">this solution lists no samples<#elseif given == "expand">it belongs to the method partial-fractions<#elseif given == "layout">it belongs to the table of the method jury<#else>${kind} does not need it with the other givens and options of this problem</#if>. Leave it out, or check that this is the problem that you meant.

== rule warn-both-times
title: One model is read in both times
hint: Should part (${part}) work on the sampled model?
text: Part (${part}) takes the matrices above the parts as discrete, while another part samples them as continuous. If it is meant to work on the sampled model, name that part under use.

== rule warn-unused-by-parts
title: A shared given is not used
hint: Which part depends on ${key}?
text: ${key} is not used: it is given above the parts, and none of them needs it. Leave it out, unless the question is meant to hold more than is needed.

== rule warn-other-period
title: Two sampling periods
hint: At which period was part (${part}) worked?
text: The result of part (${part}) was found at $T = ${there}$ s, and is used here at $T = ${here}$ s. For one period throughout, give T above the parts.

== rule warn-rounded-root
title: Rounded digits may have moved a root off the unit circle
hint: Is ${typed} exact, or was it rounded?
text: The numbers in ${key} look rounded, and a change within their last digits would put a root of <#if source != "function">the polynomial </#if>${typed} on the unit circle. This solution takes them as exact. If the root belongs on the circle, <#if source == "function">type ${form} in its place<#elseif source == "equation">type the equation with the coefficients of $${form} = ${expanded}$<#else>type the entries exactly, with such terms as $e^{-1}$ or $\cos(\pi/6)$, or so that $\det(zI - A) = ${form}$</#if>.

== rule warn-rounded-cancellation
title: Rounded digits may have spoilt a cancellation
hint: Are the zero and the pole meant to be the same?
text: The numbers in ${key} look rounded, and a change within their last digits would cancel the zero at ${zero} against the <#if sampled>sampled </#if>pole at ${pole}. This solution takes them as exact, and cancels nothing there. If they are meant to cancel, type <#if sampled>the zero's factor as ${form}<#else>both with the same factor ${form}</#if>.

== rule list-wanted-samples
title: List the first samples
hint: What values does the result take at the first indices, from 0 on?

== rule warn-hidden-givens
title: Givens hidden, with nothing in their place
hint: Can the question be answered from the paper alone?
text: "show" keeps givens off the paper, and the problem has no text or figure of yours from which a student could find them.
