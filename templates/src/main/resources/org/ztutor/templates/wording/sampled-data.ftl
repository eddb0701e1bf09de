== rule hold-formula
title: <#if hold?ends_with("impulse")>Say what is sampled<#else>Put the hold in front of the plant</#if>
hint: <#if hold?ends_with("impulse")>Which response of the two systems is to agree at the samples?<#else>What is the transfer function of the hold, and which part of it is already a function of $z$?</#if>
text: <#if hold == "zoh">The hold is $(1 - e^{-sT})/s$. Its $e^{-sT}$ is $z^{-1}$ and comes out of the transform; the $1/s$ stays with the plant.
  <#elseif hold == "foh">The extrapolating hold is $(1 - e^{-sT})^2 (Ts + 1)/(Ts^2)$. Its $e^{-sT}$ is $z^{-1}$ and comes out of the transform; the rest stays with the plant.
  <#elseif hold == "triangle">The triangle hold joins the samples by straight lines, and is $(e^{sT} - 2 + e^{-sT})/(Ts^2)$. Its $e^{sT}$ is $z$ and comes out of the transform; the $1/s^2$ stays with the plant.
  <#else>The discrete impulse response is to be <#if hold == "scaled_impulse">$T$ times </#if>the samples of the continuous one.</#if>
  <#if !plain>Call what is to be transformed<#if delayed>, without its delay,</#if> $F(s)$.</#if>

== rule apply-hold-factor
title: <#if plain>State the result<#else>Multiply by the factor in front</#if>
hint: <#if plain>Is there anything left to multiply by?<#else>What did you take out of the transform at the start?</#if>

== rule check-sampled-response
title: Check against the time function
hint: Work back from your result to ${function}. Do its first samples agree with the time function at $t = nT$?
text: <#if !plain>Dividing the result by the factor in front leaves ${function}. </#if>Long division of ${function} gives the values of the <#if delayed>delayed </#if>time function at $t = nT$.

== statement sampled-loop
text: Find the pulse transfer function ${result} of the <#if feedback == "closed">closed loop<#else>chain</#if> from $r$ to $y$, find its poles, and say whether it is stable.
  <#if input != "none">Then find the response ${sequence} to <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>the given reference</#if>.</#if>

== statement asked-sampled-loop
text: For the <#if feedback == "closed">closed loop<#else>chain</#if> from $r$ to $y$, <#if asked?contains("verdict")>determine<#else>find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "G">the pulse transfer function ${result}<#elseif a == "poles">the poles<#elseif a == "verdict">whether it is stable<#elseif a == "y">the response ${sequence}<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if !asked?contains("y")>the response </#if>${sequence}</#if></#list>.
  <#if asked?contains("y") || samples??>The reference is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>the given signal</#if>.</#if>

== figure loop-diagram
text: The loop.

== figure chain-diagram
text: The open chain.

== rule discretize-plant
title: Discretize the plant<#if sensor> and the sensor together</#if>
hint: <#if sensor>Is there a sampler between the plant and the sensor? What does that mean for their transforms?<#else>What does the digital side see, from the input of the hold to the samples of the output?</#if>
text: <#if sensor>No sampler stands between the plant and the sensor, so their product is transformed as one: $GH(z)$ is not $G(z)H(z)$.<#else>The hold and the plant together act on the samples as one pulse transfer function.</#if>
after: <#if hidden>A mode of the plant does not show in the samples. It is kept above and below, since it still counts for stability.<#else>So</#if>

== rule hold-from-table
title: Use the table of hold equivalents
hint: Is the plant a multiple of an entry in the table of zero-order hold equivalents, or a sum of such?
text: <#if terms gt 1>Partial fractions split the plant into entries of the table. </#if>An arrow leads from an entry $F(s)$ to $(1 - z^{-1})\mathcal{Z}\{F(s)/s\}$<#if advanced>, here with the input early by ${advance}</#if>.
  <#if advanced>The delay falls short of <#if delay == 1>one period<#else>${delay} periods</#if> by that much, and each whole period gives a factor $z^{-1}$.<#elseif delay gt 0>Each period of delay gives a factor $z^{-1}$.</#if>

== rule open-loop
title: Go once round the loop
hint: Which blocks does a signal pass on its way round?
text: <#if alone>There is no controller, so the pulse transfer function that we have is the whole loop. </#if><#if cancels>A pole cancels a zero here. Keep both, since the cancelled pole still counts for stability.</#if>

== rule close-the-loop
title: Close the loop
hint: What goes above the fraction bar for a feedback loop, and what below?
text: With negative feedback, the forward path is divided by one plus the loop. Multiply above and below by the denominator of $L(z)$.

== rule connect-in-series
title: Connect the blocks
hint: How do transfer functions in series combine?

== rule loop-poles
title: Find the poles and judge stability
hint: Where are the roots of the denominator, measured against the unit circle?
text: <#if hidden?size gt 0>Stability is judged before any cancellation, so the cancelled <#if hidden?size == 1>pole at ${hidden} counts<#else>poles at ${hidden} count</#if> too.</#if>
after: <#if location == "inside">Every pole is inside the unit circle.<#elseif location == "outside">There is a pole outside the unit circle.<#elseif location == "simple-on-circle">No pole is outside the unit circle, and those on it are simple.<#else>There is a repeated pole on the unit circle.</#if>

== rule loop-characteristic
title: Write the characteristic polynomial
hint: The closed loop's poles make which expression zero?
text: Clearing the fraction leaves the denominator of $L(z)$ plus its numerator.

== words
gain: gain
hold: hold
plant: plant
sensor: sensor
controller: controller
