== statement realize
text: Find a <#if continuous>continuous </#if>state-space model of the system in <#if form == "controllable">controllable canonical form, with the coefficients in the last row of $A$<#elseif form == "observable">observable canonical form, with the coefficients in the last column of $A$<#elseif form == "diagonal">diagonal form, with the poles by falling real part and the residues in $C$<#else>Jordan form, with the poles by falling real part and the residues in $C$</#if>, and draw its block diagram.<#if paired> Give a complex pair $\sigma \pm j\omega$ a real block with the rows $(\sigma, \omega)$ and $(-\omega, \sigma)$, and let the input drive its second state.</#if>

== statement asked-realize
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "A">the state matrix $A$<#elseif a == "B">the input matrix $B$<#elseif a == "C">the output matrix $C$<#else>the direct term $D$</#if></#list> of a <#if continuous>continuous </#if>state-space model of the system in <#if form == "controllable">controllable canonical form, with the coefficients in the last row of $A$<#elseif form == "observable">observable canonical form, with the coefficients in the last column of $A$<#elseif form == "diagonal">diagonal form, with the poles by falling real part and the residues in $C$<#else>Jordan form, with the poles by falling real part and the residues in $C$</#if>.<#if paired> Give a complex pair $\sigma \pm j\omega$ a real block with the rows $(\sigma, \omega)$ and $(-\omega, \sigma)$, and let the input drive its second state.</#if>

== rule read-coefficients
title: Read off the coefficients
hint: Write numerator and denominator in falling powers of $<#if continuous>s<#else>z</#if>$, with 1 as the denominator's first coefficient. How many states will you need?
text: <#if rewritten>Write both polynomials in falling powers of $<#if continuous>s<#else>z</#if>$, scaled so that the denominator starts with 1. </#if>The denominator has degree ${order}, so the model has <#if order == 1>one state<#else>${order} states</#if>.
after: <#if common>Numerator and denominator share a factor. It is kept, so the model will be <#if observable>observable but not controllable<#else>controllable but not observable</#if>.</#if>

== rule split-direct-term
title: Split off the direct term
hint: Compare the degrees of numerator and denominator. Does part of the input reach the output <#if continuous>without being integrated?<#else>without delay?</#if>
text: The degrees are equal, so part of the input passes straight to the output; that part is $D$. Subtract <#if lettered>$${direct}$<#else>$D$</#if> times the denominator from the numerator, and realize what is left.

== rule choose-controllable-states
title: Choose the states
hint: Let the input pass through the denominator alone first. <#if continuous>Which derivatives of<#else>Which shifts of</#if> that inner signal would you have to store?
text: Pass the input through the denominator alone, and call the result ${inner}. The numerator then builds the output from it. <#if order == 1>That signal is the state.<#else>The states are ${inner} and its <#if continuous><#if order == 2>derivative<#else>first ${order - 1} derivatives</#if><#else>next <#if order == 2>value<#else>${order - 1} values</#if></#if>.</#if>

== rule choose-observable-states
title: Choose the states
hint: Cross-multiply, and solve for the output using <#if continuous>integrators only. What does each of them put out?<#else>delays only. What does each delay put out?</#if>
text: Take ${last} to be the output, less any direct term. Cross-multiply, divide by $<#if continuous>s<#else>z</#if><#if order gt 1>^{${order}}</#if>$, solve for ${last}<#if order gt 1>, and nest the <#if continuous>integrators<#else>delays</#if></#if>.
after: <#if order == 1>The output of the <#if continuous>integrator<#else>delay</#if> is the state.<#else>The output of each <#if continuous>integrator<#else>delay</#if> is a state: $${innermost}$ for the innermost, and $${outermost}$ for the outermost.</#if>

== rule realization-poles
title: Find the poles
hint: This form has a block for each pole. Where is the denominator zero, and is any root repeated?
after: <#if fallback>A pole is repeated, and the diagonal form needs distinct poles. The Jordan form takes its place. <#elseif repeated>A repeated pole gets a Jordan block. </#if><#if common>A factor shared with the numerator is kept, so the model will not be observable. </#if>The poles are taken in order of falling real part.

== rule expand-for-realization
title: Expand in partial fractions
hint: Can you write the system as a sum of simpler systems that share one input?
text: Expand ${function}<#if continuous><#else> itself, without dividing by $z$</#if>: each term becomes a branch of the model.

== rule choose-modal-states
title: Choose the states
hint: Each term of the expansion is a small system driven by the input. What would you take as its state?
text: Each term without its constant is a state. The output is then the sum of the states, weighted by the constants.

== rule states-of-pole
title: Choose the <#if length == 1>state<#else>states</#if> for the pole at $${pole}$
hint: <#if length == 1>What is left of this term without its constant?<#else>Each higher power is the one below it passed through one more first-order section. How do you chain them?</#if>
text: <#if length gt 1>Chain ${length} equal sections: the input drives the last state, and each state drives the one before it.</#if>

== rule states-of-pair
title: Choose the states for the poles at $${pole}$
hint: A complex pair would put complex numbers on the diagonal. Which real 2 by 2 block has the same eigenvalues?
text: To keep the model real, the pair $\sigma \pm j\omega$ gets a 2 by 2 block with the rows $(\sigma, \omega)$ and $(-\omega, \sigma)$; here $\sigma = ${sigma}$ and $\omega = ${omega}$. <#if length gt 1>The pair is repeated, so ${length} such blocks are chained. </#if>With the input driving the last state, the states are as follows. Match the numerators to write the pair's share of the expansion in terms of them.

== rule state-equations
title: Write the state equations
hint: <#if continuous>Multiplying a transform by $s$ differentiates its signal. What is the derivative of each state?<#else>Multiplying a transform by $z$ advances its signal by one sample. What is each state at $${index} + 1$?</#if>
text: <#if form == "controllable">The denominator gives the <#if continuous>derivative of the last state; that of any other is the state after it<#else>next value of the last state; any other state moves on to the one after it</#if>. The numerator gives the output.<#elseif form == "observable"><#if continuous>The derivative of each state is what enters its integrator.<#else>At the next sample, each state is what enters its delay now.</#if><#else>Clear the denominator in each state's definition, and read <#if continuous>$s$ as a derivative<#else>$z$ as an advance of one sample</#if>.<#if paired> A complex pair's equations are the rows of its block.</#if></#if>

== rule collect-matrices
title: Collect the matrices
hint: Each state equation is a row of $A$ and of $B$. Where do the coefficients of the output equation go?
text: In the form $<#if continuous>d${state}/dt<#else>${state}(${index} + 1)</#if> = A${state}(${index}) + B${input}$, $${output} = C${state}(${index}) + D${input}$:

== rule draw-realization
title: Draw the block diagram
hint: Draw one <#if continuous>integrator<#else>delay</#if> for each state, with the state at its output. What must be added up at its input?
text: Each state is the output of <#if continuous>an integrator, and its state equation says what enters it<#else>a delay, and its state equation says what enters that delay</#if>.
look-for: One <#if continuous>integrator<#else>delay</#if> for each state, and the gains of the state equations with their signs.

== figure realization
text: Delays $z^{-1}$, gains and summing points; every signal is added with a plus sign.

== figure vector-realization
text: The model with its matrices as gains. The box $z^{-1}I$ delays every state by one sample.

== figure integrators
text: Integrators $1/s$, gains and summing points; every signal is added with a plus sign.

== figure vector-integrators
text: The model with its matrices as gains. The box in the middle integrates every state.

== rule laplace-at-rest
title: Find the transfer function
hint: With zero initial values, what does the Laplace transform make of a derivative?
text: From rest, each derivative becomes a factor $s$. Transform both sides, and divide the output by the input.

== rule check-realization
title: Check by finding the transfer function
hint: Which formula takes you from the four matrices back to the transfer function?
text: Write the inverse as the adjugate over the determinant, and multiply the adjugate by $B$ first.
after: This is the transfer function that we started from.
