== statement discretize-state-space
text: The continuous plant $dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if> is sampled with period $T$<#if hasB> behind a zero-order hold</#if>. Find $e^{At}$<#if hasB && hasC>,<#else> and</#if> the <#if hasB>matrices $A_d$ and $B_d$<#else>matrix $A_d$</#if> of the discrete model<#if hasB && hasC>, and the pulse transfer function</#if>.

== statement asked-discretize-state-space
text: The continuous plant $dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if> is sampled with period $T$<#if hasB> behind a zero-order hold</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "exponential">$e^{At}$<#elseif a == "A">the state matrix $A_d$<#elseif a == "B">the input matrix $B_d$<#elseif a == "C">the output matrix $C_d$<#elseif a == "D">the direct term $D_d$<#else>the pulse transfer function</#if></#list><#if asked != "exponential"> of the discrete model</#if>.

== rule sampled-model-formula
title: Write the formulas
hint: Solve the state equation over one period<#if input>, with the input held constant</#if>. What multiplies the state at its start?
text: <#if input>The hold keeps the input constant between samples. Solving the state equation over one period then gives $x(${index}+1) = A_d\,x(${index}) + B_d\,u(${index})$<#else>Solving the state equation over one period gives $x(${index}+1) = A_d\,x(${index})$</#if>.<#if output> The output equation is only sampled, so it keeps its matrices.</#if>

== rule find-resolvent
title: Invert $${variable}I - A$
hint: An inverse is the adjugate over the determinant. What are they for $${variable}I - A$?
text: <#if general>The symbols are taken to be positive, with values at which poles that look different are different.</#if>
after: <#if order == 1>With one state, the inverse is the reciprocal.<#else>Divide the adjugate by the determinant, and cancel where an entry allows it.</#if>

== rule matrix-exponential
title: Find $e^{At}$
hint: Each entry is a rational function of $s$. How do you bring it to the forms in the Laplace table?
text: Take the inverse Laplace transform of each entry, by partial fractions.<#if repeats> Entries with the poles of an earlier one go the same way, so only their expansions are shown.</#if>

== rule invert-entry
title: Invert ${entry}
hint: <#if direct>Is this in the table as it stands?<#elseif full>Expand it in partial fractions. Which terms do its poles call for?<#else>You have met these poles in an earlier entry. What changes with the numerator?</#if>

== rule exponential-at-period
title: Set $t = T$
hint: The state matrix carries the state over one period. At which time do you need $e^{At}$?

== rule integrate-input-matrix
title: Integrate for $B_d$
hint: Multiply by $B$ before you integrate. Which entries of $e^{A${variable}}$ do you then need?
text: Multiply by $B$ first, and then integrate each entry: take its antiderivative at the end of the period, less the value of that at 0.<#if singular> $A$ is singular, so the shortcut $A^{-1}(A_d - I)B$ is not available.</#if>

== rule sampled-transfer-function
title: Find the pulse transfer function
hint: You now have a discrete model. Which formula gives its transfer function?

== rule transfer-from-step-response
title: Find the pulse transfer function
hint: A hold passes a step unchanged. What does that tell you about the step response of the discrete model?
text: With three or more states and a symbolic period, it is shorter to go by the step response $h(t)$, which the integrals above give. The hold passes a step unchanged, so the discrete model has the samples of $h$ as its step response. Transform them term by term, and divide by the transform of the step.

== rule check-sampled-model
title: Check
hint: What must $e^{At}$ be at $t = 0$?<#if input> And what is the integral of $Ae^{A${variable}}$?</#if>
text: The exponential must start at $I$.<#if input> Its derivative is $Ae^{At}$, so $AB_d$ must equal $(A_d - I)B$.</#if>

== statement state-response
text: <#if shared && !hasB>Find<#else>For the system $x(${index} + 1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if>, find</#if> the transition matrix $A^{${index}}$<#if driven || started>, and then the state $x(${index})$<#if hasC> and the output $y(${index})$</#if></#if><#if driven> when the input is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>as given</#if><#if !started> and the system starts at rest</#if><#elseif started> with no input</#if>.

== statement asked-state-response
text: For the <#if shared>given </#if>system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if>, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "power">the transition matrix $A^{${index}}$<#elseif a == "x">the state $x(${index})$<#elseif a == "y">the output $y(${index})$<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if !asked?contains("y")>the output </#if>$y(${index})$</#if></#list><#if asked != "power"><#if driven> when the input is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>as given</#if><#if !started> and the system starts at rest</#if><#else> with no input</#if></#if>.

== rule state-transform
title: Transform the state equation
hint: What is the z-transform of $x(${index} + 1)$ when $x(0)$ is not zero?
text: The transform of $x(${index} + 1)$ is $zX(z) - zx(0)$. Solve for $X(z)$; the matrix that multiplies $x(0)$ is the transform of $A^{${index}}$.

== rule matrix-power
title: Find $A^{${index}}$
hint: Each entry is a rational function with a factor $z$ on top. How do you invert such a function?
text: Take the inverse z-transform of each entry, by partial fractions.<#if repeats> Entries with the poles of an earlier one go the same way, so only their expansions are shown.</#if>

== rule natural-response
title: Find the <#if driven>natural response<#else>state</#if>
hint: With no input, what takes $x(0)$ to $x(${index})$?
text: <#if driven>This is the motion that the initial state would cause with no input. </#if>Weight the columns of $A^{${index}}$ by the entries of $x(0)$, and collect like terms.

== rule forced-response
title: Find the forced response
hint: Which part of $X(z)$ comes from the input?
text: <#if whole>The system starts at rest, so the input causes all of the motion.<#else>This is the motion that the input would cause from rest.</#if> Form its transform, and invert each entry.

== rule add-state-parts
title: Add the two parts
hint: The system is linear. How do the two motions combine?

== rule output-from-states
title: Find the output
hint: Which equation of the model have you not used yet?
text: Put the state<#if direct> and the input</#if> into the output equation.

== rule check-power
title: Check the first powers
hint: What must your formula give for $${index} = 0$, 1 and 2?

== rule check-states
title: Check by stepping the state equation
hint: Find $x(1)$ and $x(2)$ directly from the state equation. Does your formula give the same?
after: The closed form gives the same states.
