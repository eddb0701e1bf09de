== rule hold-formula
title: <#if hold?ends_with("impulse")>Say what is sampled<#else>Put the hold in front of the plant</#if>
hint: <#if hold?ends_with("impulse")>Which response of the two systems is to agree at the samples?<#else>What is the transfer function of the hold, and which part of it is already a function of $z$?</#if>
text: <#if hold == "zoh">The hold is $(1 - e^{-sT})/s$. Its $e^{-sT}$ is $z^{-1}$ and comes out of the transform; the $1/s$ stays with the plant.
  <#elseif hold == "foh">The extrapolating hold is $(1 - e^{-sT})^2 (Ts + 1)/(Ts^2)$. Its $e^{-sT}$ is $z^{-1}$ and comes out of the transform; the rest stays with the plant.
  <#elseif hold == "triangle">The triangle hold joins the samples by straight lines, and is $(e^{sT} - 2 + e^{-sT})/(Ts^2)$. Its $e^{sT}$ is $z$ and comes out of the transform; the $1/s^2$ stays with the plant.
  <#else>The discrete impulse response is to be <#if hold == "scaled_impulse">$T$ times </#if>the samples of the continuous one.</#if>
  <#if !plain>Write $F(s)$ for the function to be transformed<#if delayed>, without its delay</#if>.</#if>

== rule apply-hold-factor
title: <#if plain>State the result<#else>Multiply by the factor in front</#if>
hint: <#if plain>Is there anything left to multiply by?<#else>What did you take out of the transform at the start?</#if>

== rule check-sampled-response
title: Check against the time function
hint: Work back from your result to ${function}. Do its first samples agree with the time function at $t = nT$?
text: <#if !plain>Dividing the result by the factor in front leaves ${function}. </#if>Long division of ${function} gives the values of the <#if delayed>delayed </#if>time function at $t = nT$.

== statement sampled-loop
text: <#if enters == "disturbance">The disturbance ${source} is added to the input of the plant, and $r = 0$. <#elseif enters == "noise">The noise ${source} is added to what is measured, and $r = 0$. </#if>Find the pulse transfer function ${result} of the <#if feedback == "closed">closed loop<#else>chain</#if> from ${source} to ${target}<#if verdict>, find its poles, and say whether it is stable<#if bibo>, both internally and from input to output</#if><#elseif poles>, and its poles</#if>.
  <#if input != "none"><#if response>Then find the response ${sequence} to <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>the given ${word(enters)}</#if><#if final>, and its final value<#if provided> if the loop is stable<#else> if it has one</#if></#if>.<#elseif final>Then find the final value of ${sequence} if the loop is stable and ${source} is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>the given signal</#if>.</#if></#if>
  <#if between??>Find the first <#if count == 1>value<#else>${count} values</#if> of ${between}, between the samples.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== statement asked-sampled-loop
text: <#if enters == "disturbance">The disturbance ${source} is added to the input of the plant, and $r = 0$. <#elseif enters == "noise">The noise ${source} is added to what is measured, and $r = 0$. </#if>For the <#if feedback == "closed">closed loop<#else>chain</#if> from ${source} to ${target}, <#if asked?contains("verdict") || asked?contains("bibo")>determine<#else>find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "G">the pulse transfer function ${result}<#elseif a == "poles">the poles<#elseif a == "verdict">whether it is <#if bibo>internally </#if>stable<#elseif a == "bibo">whether it is BIBO stable<#elseif a == "y">the response ${sequence}<#elseif a == "final">the final value of ${sequence}<#if provided> if the loop is stable<#else> if it has one</#if><#elseif a == "between">the first <#if count == 1>value<#else>${count} values</#if> of ${between}<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if !asked?contains("y")>the response </#if>${sequence}</#if></#list>.
  <#if asked?contains("y") || asked?contains("final") || asked?contains("between") || samples??>The ${word(enters)} is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>the given signal</#if>.</#if>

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
text: <#if terms gt 1>Partial fractions split the plant into entries of the table. </#if>The arrow takes an entry $F(s)$ to its equivalent $(1 - z^{-1})\mathcal{Z}\{F(s)/s\}$<#if advanced>, here with the input early by ${advance}</#if>.
  <#if advanced>The delay falls short of <#if delay == 1>one period<#else>${delay} periods</#if> by that much, and each whole period gives a factor $z^{-1}$.<#elseif delay gt 0>Each period of delay gives a factor $z^{-1}$.</#if>

== rule open-loop
title: Go once round the loop
hint: Which blocks does a signal pass on its way round?
text: <#if alone>There is no controller, so the pulse transfer function that we have is the whole loop. </#if><#if cancels>A pole cancels a zero here. Keep both, since the cancelled pole still counts for stability.</#if>

== rule close-the-loop
title: Close the loop
hint: What goes above the fraction bar for a feedback loop, and what below?
text: <#if usual>With negative feedback, the forward path is divided by one plus the loop.<#else>Divide by the input, and put in the blocks.</#if><#if cancelled?size gt 0> For the transfer function, ${cancelled} may be cancelled first.</#if> Multiply above and below by the denominator of ${loop}.

== rule connect-in-series
title: Connect the blocks
hint: How do transfer functions in series combine?

== rule loop-poles
title: Find the poles and judge stability
hint: Where are the roots of the denominator, measured against the unit circle?
text: <#if hidden?size gt 0>Stability is judged before any cancellation, so the cancelled <#if hidden?size == 1>pole at ${hidden} counts<#else>poles at ${hidden} count</#if> too.</#if>
after: <#if differs><#if visible>The transfer function has no pole on or outside the unit circle, so a bounded input gives a bounded output.<#else>The transfer function has a pole on the unit circle, so some bounded input gives an unbounded output.</#if> A cancelled pole is still a motion inside the system, and <#if location == "outside">one is outside the circle<#elseif location == "simple-on-circle">one on the circle never dies away<#else>with it a pole on the circle is repeated</#if>.<#elseif location == "inside">Every pole is inside the unit circle.<#elseif location == "outside">There is a pole outside the unit circle.<#elseif location == "simple-on-circle">No pole is outside the unit circle, and those on it are simple.<#else>There is a repeated pole on the unit circle.</#if>

== rule loop-characteristic
title: Write the characteristic polynomial
hint: The closed loop's poles make which expression zero?
text: Clearing the fraction leaves the denominator of $L(z)$ plus its numerator.

== rule sample-each-term
title: Sample and transform
hint: At the sampling instants, which entries of the table of z-transforms do you see?
text: <#if advanced>Put $t + ${lead}$ in place of $t$. </#if>Take each term at the sampling instants, and use the table of z-transforms.<#if numeric> Then work out the constants.</#if>

== rule add-held-terms
title: Add the terms
hint: What is the common denominator?
text: Bring the terms over a common denominator, multiply out above, and collect the powers of $z$.

== rule follow-the-signals
title: Follow the signals round the loop
hint: Write one equation for the summer and one for each block. Which signal then stands on both sides?
text: The error is the reference less what is measured<#if !reference>, and only ${source} acts</#if>. Write the equations of the loop, and solve them for ${unknown}.

== rule loop-stable-when
title: Say when it is stable
hint: What must be true of the poles, whatever the letters are?
text: The letters decide whether it is stable. <#if order == 1>It is stable exactly when this pole is inside the unit circle.<#else>By Jury's test for a quadratic, it is stable exactly when these three conditions hold.</#if>

== rule settles-if-stable
title: Apply the final value theorem
hint: If the loop is stable, which limit of the transform gives the value that the sequence settles at?
text: The theorem holds for those values of the letters that make the loop stable, and for no others.

== rule warn-loop-response-in-letters
title: The response has no closed form in letters
hint: Can the poles be found while the letters stay?
text: The letters decide what kind of poles the loop has, so the solution gives the transform of ${sequence} and no formula for it. Put in numbers for the formula.

== rule modified-z-transform
title: Find the modified z-transform of the hold and the plant
hint: What delay would bring the instants that you want onto the sampling instants?
text: A fictitious delay of $(1 - m)T$ after the plant brings the output at $mT$ after each sample onto the next sample.
  <#if delayed>It adds to the plant's own delay.<#else>That is a delay of one period, $z^{-1}$, and an advance of $mT$ in the step response.</#if> The step response<#if delayed>, without any delay,</#if> has the transform $F(s)$.
after: So

== rule modified-output
title: Drive it with the input of the hold
hint: The fictitious delay lies outside the loop. Does it change what the hold is given?
text: The fictitious delay lies outside the loop, so the input ${source} of the hold is what it was without it.

== rule values-between-samples
title: Divide to find the values between the samples
hint: Long division gives a series. To which instant does its first coefficient belong?
text: In the long division, the coefficient of $z^{-(${index} + 1)}$ is the output at $(${index} + m)T$.

== figure output-between-samples
text: The continuous output, with its samples (dots) and the values between them (rings).

== feedback other-path
text: This belongs to another path through the same loop. All paths share the denominator $1 + L(z)$; above it stand only the blocks between where the input enters and the signal that is asked for.

== feedback samples-joined
text: These values lie on straight lines between the samples. The plant moves along a curve there, which the modified z-transform finds.

== feedback part-of-period-reversed
text: These are the values at $mT$ before each next sample. The fictitious delay is $(1 - m)T$, so that the advance is $mT$.

== words
internal-verdict: internally
say-internal-verdict-marginal: Internally it is only marginally stable
say-internal-verdict-unstable: Internally it is unstable
gain: gain
hold: hold
plant: plant
sensor: sensor
controller: controller
