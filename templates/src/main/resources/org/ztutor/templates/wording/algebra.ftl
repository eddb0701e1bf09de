== rule single-fraction
title: Write it as one fraction in $${variable}$
hint: Is this a ratio of two polynomials in $${variable}$ yet?
text: <#if delays>Multiply above and below by a power of $${variable}$ that removes every negative power.<#else>Bring everything over a common denominator.</#if>

== rule monic-denominator
title: Make the denominator's leading coefficients 1
hint: The poles are easiest to read when each factor starts with a bare power of $${variable}$. What must you divide by?
text: Divide above and below by the same number.

== rule cancel-common-factor
title: Cancel the common factor
hint: Does the numerator vanish at any root of the denominator?
text: <#if tried>Trying the roots of one in the other shows that numerator<#else>Numerator</#if> and denominator both contain ${factor}.

== rule factor-denominator
title: Factor the denominator
hint: The poles decide the form of the expansion. Where is the denominator zero?
after: With the denominator in factors,

== rule trial-root
title: Try $${variable} = ${root}$
hint: Look for a simple root: a rational one divides the constant term, once the coefficients are whole numbers.
text: The value is zero there, so ${factor} is a factor. Divide it out.

== rule split-into-factors
title: Split into factors
hint: Can you group the terms, or see a product of simpler polynomials?
text: Multiplying out confirms the factors.

== rule numeric-roots
title: <#if exact>Split into two quadratics<#else>Find the roots numerically</#if>
hint: Trying simple values gives no root here. How else can you find the roots?
text: <#if exact>Write it as a product of two quadratics, and match the coefficients.<#else>This does not factor by hand, so use a calculator.</#if>

== rule quadratic-formula
title: Solve $${quadratic} = 0$
hint: Read off $b$ and $c$ for the quadratic formula. What sign does $b^2 - 4c$ have?
after: <#if roots == "complex">The roots are a complex pair.<#elseif roots == "double">The root is double.</#if>

== rule division-row
title: Term ${number}
hint: What must the divisor's first term be multiplied by to give the first term of what is left?
text: <#if unit>The first term of what is left, ${term}, goes into the quotient.<#else>Divide first term by first term.</#if> Multiply the divisor by it, and subtract.

== rule coefficient-match
title: <#if constant>Constant terms<#else>Coefficients of ${power}</#if>
hint: <#if constant>What is the constant term on each side?<#else>What multiplies ${power} on each side?</#if>

== rule solve-equations
title: Solve the <#if several>equations<#else>equation</#if>
hint: <#if several>Start with the equation that has the fewest unknowns.<#else>What must you divide by?</#if>
text: <#if known>Put in the constants that are already known. </#if><#if several><#if eliminated>Express one unknown in terms of the others and substitute it; the<#else>The</#if> number beside a line is the equation that it comes from.</#if>

== words
quotient-term: quotient term
remainder: remainder
poles: poles
divisor: divisor
or: or
yes: yes
no: no
to: to
rank: rank
true: true
false: false

== rule cite-part
title: Take the <#if part?contains(", ")>results of parts<#else>result of part</#if> <#list part?split(", ") as id>(${id})<#sep> and </#list>
hint: You have worked this out already, in <#if part?contains(", ")>parts<#else>part</#if> <#list part?split(", ") as id>(${id})<#sep> and </#list>.
text: <#if renamed?? && renamed>Where a result has two names, the second is the one that it takes in this part.</#if>
