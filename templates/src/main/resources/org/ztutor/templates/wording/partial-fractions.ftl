== statement partial-fractions
text: Expand ${function} in partial fractions<#if method == "substitution">, finding the constants by substituting values of $${variable}$<#elseif method == "coefficients">, finding the constants by matching coefficients</#if>.

== rule polynomial-part
title: Divide out the polynomial part
hint: Compare the degrees of numerator and denominator. Is the fraction ready to be expanded?
text: The numerator's degree is not below the denominator's, so divide first. Only the remainder is expanded.

== rule expansion-form
title: Write the form of the expansion
hint: How many poles are there? Is any of them repeated, or complex?
text: <#if remainder>Expand the fraction that is left. </#if><#if simple gt 0><#if simple == 1>The<#else>Each</#if> simple pole gets one term. </#if><#if repeated>A repeated factor gets a term for each of its powers. </#if><#if quadratic>A quadratic with complex roots gets a numerator of first degree.</#if>

== rule constants-by-limits
title: <#if all>Find each constant by a limit<#else>Find the constants of the real poles by limits</#if>
hint: Multiply by one factor of the denominator. Which value of $${variable}$ then removes the other terms?
after: <#if all>Put the constants back into the form.</#if>

== rule residue-limit
title: Find ${name}
hint: <#if order == 0>Multiply by ${factor}. Which value of $${variable}$ leaves ${name} alone?<#else>Setting $${variable} = ${pole}$ only gives the constant over the highest power. What brings the next one to the front?</#if>
text: <#if multiplicity == 1><#elseif order == 0>Multiply by ${factor} to remove the repeated pole, and call the result $\phi(${variable})$.<#elseif order == 1>One power lower takes one derivative of $\phi$<#if scaled>, divided by the slope of the factor</#if>.<#else>Differentiate again, and divide by $${order}!$<#if scaled> and by the slope of the factor to the power ${order}</#if>.</#if>

== rule constants-by-matching
title: <#if known>Find the other constants<#else>Find the constants</#if> by matching coefficients
hint: Clear the denominators. When are two polynomials equal for every $${variable}$?
text: Multiply both sides by the denominator, multiply out, and collect the powers of $${variable}$. Each power then gives one equation.
after: Put the constants back into the form.

== rule constants-by-substitution
title: Find the constants by substitution
hint: Clear the denominators. Which values of $${variable}$ make most of the terms vanish?
text: Multiply both sides by the denominator. The result holds for every $${variable}$, so we may choose convenient values.
after: Put the constants back into the form.

== rule substitute-pole
title: Set $${variable} = ${value}$
hint: Which value of $${variable}$ removes every term but the one with ${name}?

== rule substitute-value
title: Set $${variable} = ${value}$
hint: The real poles are used up. Any other value gives one more equation, so choose an easy one.

== rule already-expanded
title: Look at the form
hint: Look at the denominator. Is there anything left to split?
text: There is nothing to split: this is its own expansion.

== rule check-at-a-point
title: Check at $${variable} = ${value}$
hint: Pick a value of $${variable}$ that is not a pole. Do both forms give the same number?
after: Both forms give the same value.

== rule residue-at-pole
title: Find the <#if complex>residues<#else>residue</#if> at $${variable} = ${pole}$
hint: <#if order == 1>The pole is simple. What do you multiply by before you let $${variable}$ tend to it?<#else>The pole is of order ${order}. After its factor is removed, how often must you differentiate, and which factors depend on $${variable}$?</#if>
text: <#if order gt 1>The pole is of order ${order}. Remove its factor, call the rational part $\phi(${variable})$, and differentiate <#if order == 2>once<#elseif order == 3>twice<#else>${order - 1} times</#if> by the product rule.</#if><#if complex> Work at the upper pole. <#if laplace>The lower one has the same residue with $-j$ for $j$. Add the two over a common denominator, and use Euler's formula.<#else>The lower one has the conjugate residue, so the two add up to twice the real part.</#if></#if><#if signed> Either root of $r^2$ will do for $r$.</#if>

== words
chosen-root: choose
