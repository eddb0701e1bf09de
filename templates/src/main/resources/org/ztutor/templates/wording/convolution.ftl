== statement convolution
text: Find the convolution $y(${index})$ of the sequences $x(${index})$ and $h(${index})$, which are zero for $${index} < 0$.
  <#if (method!"") == "z-transform">Use the z-transform.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== statement asked-convolution
text: The sequences $x(${index})$ and $h(${index})$ are zero for $${index} < 0$. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "y">their convolution $y(${index})$<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if a?is_first>their convolution </#if>$y(${index})$</#if></#list>.
  <#if (method!"") == "z-transform">Use the z-transform.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== rule convolution-sum
title: Write the convolution sum
hint: One sequence runs forwards and the other backwards. Between which limits are both of them not zero?
text: Both sequences are zero before the origin, so the sum runs from 0 to $${index}$.

== rule convolution-samples
title: Work out <#if finite>each sample<#else>the first samples</#if>
hint: For each $${index}$, which pairs of samples have indices that add up to $${index}$?
text: Multiply the samples whose indices add up to $${index}$, and add the products.<#if finite> All later samples are zero.</#if>

== rule write-with-impulses
title: Write the result as one formula
hint: Which sequence is 1 at one index and 0 at all others?
text: Each sample is the weight of a delayed impulse.

== rule convolve
title: Find the convolution sum in closed form
hint: Take out of the sum whatever does not depend on ${dummy}. What kind of series is left?
text: <#if several>Convolution is linear, so each term of one sequence is convolved with each term of the other.</#if>
after: <#if several>Add these sums.</#if>

== rule convolve-terms
title: Convolve ${first} with ${second}
hint: <#if way == "impulse">For how many values of ${dummy} is the impulse not zero?<#else>Which factors do not depend on ${dummy}?</#if>
text: <#if way == "impulse">The impulse picks out one term of the sum.<#elseif way == "geometric">Take out what is constant in the sum. That leaves a geometric series of $${index} + 1$ terms.<#elseif way == "equal">The bases are equal, so all $${index} + 1$ terms are the same.<#else>This is not a plain geometric series; its value is the inverse transform of the product of the two table entries.</#if>

== rule convolution-theorem
title: Multiply the transforms
hint: What does convolution become after the z-transform?
text: The transform of a convolution is the product of the transforms.

== rule check-against-sums
title: Check the first samples
hint: You worked out the first samples directly. Does your formula agree with them?
text: The formula gives the samples that the sums gave.

== rule check-by-polynomials
title: Check by multiplying polynomials
hint: What do the transforms of two finite sequences look like, and what is their product?
text: The coefficients of the product of the two transforms are the same samples.

== rule split-into-product
title: Split into two factors
hint: A product of transforms is a convolution of sequences. Which two factors are easy to invert?

== rule invert-factor
title: Invert ${function}
hint: Which entries of the table make up this factor?

== rule invert-transform
title: Invert ${function}
hint: <#if way == "table">Which entry of the table of transforms is it?<#elseif way == "partial_fractions">Can you bring it to entries of the table, perhaps delayed? If it has several poles, how do you split it?<#elseif way == "residues">Which function has residues that add up to the sample?<#elseif way == "convolution">Which two factors are easy to invert?<#else>The samples are the coefficients of a series in $z^{-1}$. How do you find them one by one?</#if>
text: <#if way == "table">Read the sequence from the table.</#if>
after: <#if way != "table" && way != "long_division" && way != "recursion">So the sequence is</#if>

== rule cross-multiply-to-recursion
title: Turn it into a recursion
hint: Clear the denominator. What does each $z^{-1}$ mean in time, and which sequence has the transform 1?
text: Clear the denominator and invert term by term: each $z^{-1}$ delays by one sample, and 1 is the transform of $\delta(${index})$. The sequence is zero for $${index} < 0$.

== rule run-recursion
title: Run the recursion
hint: Start with the first index. Which earlier samples do you need, and what are they?
text: Each sample follows from those before it.

== rule list-samples
title: Collect the samples
hint: Set the values that you found side by side.
