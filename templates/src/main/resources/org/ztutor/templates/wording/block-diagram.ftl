== statement block-diagram
text: Find the pulse transfer function $Y(z)/R(z)$ by starring the equations of the diagram. <#if input>If there is none, say why. Find $Y(z)$ for the given input.<#else>If there is none, say why, and find $Y(z)$ instead.</#if>

== statement asked-block-diagram
text: By starring the equations of the diagram, find <#if asked?contains("G")>the pulse transfer function $Y(z)/R(z)$ if there is one<#if asked?contains("Y")>, and </#if></#if><#if asked?contains("Y")>the transform $Y(z)$ of the output<#if input> for the given input</#if></#if>.

== rule write-diagram-equations
title: Write the equations
hint: Name the input of each sampler. How is each of these, and the output, made from $R$ and the outputs of the samplers?
text: <#if samplers == 0>No sampler stands before the output, so the blocks simply multiply the input.<#else>Write the input of each sampler, and the output, in terms of $R(s)$ and the outputs of the samplers. A star marks a sampled signal.</#if><#if digital> A digital block works on samples, so it has a star too.</#if>

== rule star-the-equations
title: Star each equation
hint: When a product is sampled, which factors may be taken outside the star?
text: A factor that is already starred comes out unchanged. The other factors of a product are starred together, as one function.

== rule solve-starred-equations
title: Solve for the output
hint: <#if closed>Which starred signal comes back to itself round the loop?<#else>What does a starred function become when $e^{sT}$ is called $z$?</#if>
text: With $z = e^{sT}$, a starred function is a z-transform.<#if closed><#if several> Substitute round the loop until only ${signal} is left, and solve for it.<#else> ${signal} stands on both sides, so solve for it.</#if><#elseif several> Put each equation into the next.</#if>

== rule divide-by-the-input
title: Divide by the input
hint: Does the input stand as a factor of its own?
text: $R(z)$ is a factor of its own, so the pulse transfer function exists.

== rule no-pulse-transfer-function
title: Look for a pulse transfer function
hint: Does the input stand as a factor of its own?
text: The input passes a continuous block before it is sampled, so it stands inside ${groups} and cannot be factored out. Two inputs with the same samples can then give different outputs.

== rule transform-blocks
title: Find ${group}
hint: <#if held>Which part of the hold is already a function of $z$?<#else>What function of time has this transform, and what are its samples?</#if>
text: <#if held && blocks == 0>A hold that is sampled again gives back the same samples.<#elseif shift>A delay of whole periods only shifts the samples.<#elseif held>This is the zero-order hold equivalent of the <#if blocks == 1>block<#else>product of the blocks</#if> behind the hold.<#elseif blocks gt 1>No sampler stands between these factors, so multiply them in $s$ and transform the product.<#else>Transform the samples of the block's impulse response.</#if>
after: <#if !shift>So</#if>

== rule transform-diagram-input
title: Find ${group}
hint: What are the samples of the input?
after: So

== rule put-in-the-blocks
title: Put in the blocks
hint: Which of the functions that you have found goes where?
text: <#if closed>Multiply above and below by the denominator of the loop.</#if>

== rule multiply-by-the-input
title: Multiply by the input
hint: How does the output's transform follow from the pulse transfer function?

== rule warn-sampler-added
title: A sampler is added
hint: What does this block take as its input?
text: ${block} takes samples, but no sampler was given before it. The diagram has one there.

== feedback input-starred-apart
text: This is what comes out if the input is sampled before it meets a block. Here it is not, so it cannot be taken out of the transform of the product.

== feedback blocks-starred-apart
text: This is what comes out if two blocks are transformed one by one although no sampler stands between them. Multiply those in $s$ first: $G_1G_2(z)$ is not $G_1(z)G_2(z)$.

== feedback sampler-overlooked
text: This is what comes out with one sampler fewer. The blocks on the two sides of a sampler are transformed separately, and then multiplied in $z$.

== words
pulse-transfer-function: pulse transfer function
say-pulse-transfer-function-none: There is no pulse transfer function
