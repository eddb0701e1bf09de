== statement z-transform
text: <#if general??>Find the z-transform of <#if domain == "t">the samples of </#if>${signal} from the definition, in terms of ${general}, the <#if several>transforms<#else>transform</#if> of ${named}. <#if several>These are<#else>That signal is</#if> zero for $${index} < 0$<#if domain == "t">, and $${index}$ counts the samples</#if>.<#if count??> The shift ${count} is a positive whole number.</#if><#else>Find the z-transform of <#if domain == "s">the samples of the signal whose Laplace transform is ${signal}<#elseif domain == "t">the samples of ${signal}<#else>the sequence ${signal}</#if><#if method == "definition"> from the definition<#elseif method == "residues">, using residues</#if>, and its region of convergence.</#if>
  <#if symbolicPeriod>The sampling period is $T$.</#if>

== statement asked-z-transform
text: <#if general??>Find the z-transform of <#if domain == "t">the samples of </#if>${signal} from the definition, in terms of ${general}, the <#if several>transforms<#else>transform</#if> of ${named}. <#if several>These are<#else>That signal is</#if> zero for $${index} < 0$<#if domain == "t">, and $${index}$ counts the samples</#if>.<#else>For <#if domain == "s">the samples of the signal whose Laplace transform is ${signal}<#elseif domain == "t">the samples of ${signal}<#else>the sequence ${signal}</#if>, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "X">the z-transform<#if method == "definition"> from the definition<#elseif method == "residues">, using residues</#if><#else><#if a?is_first>the region of convergence of the z-transform<#else>its region of convergence</#if></#if></#list>.</#if>
  <#if symbolicPeriod>The sampling period is $T$.</#if>

== rule sample-signal
title: Sample the signal
hint: The z-transform sees only the samples. At which times are they taken?
text: Put $t = nT$.

== rule standard-form
title: Write it as a sum of standard terms
hint: The table and its properties cover only a few shapes. How can you rewrite the sequence in those shapes?
text: <#if delayed>The delay property needs the same $${index} - m$ in a term as in its step, so rewrite each delayed term that way.<#else>Multiply out, and move every constant factor to the front.</#if><#if waves> Each oscillation becomes a plain cosine and sine.</#if>

== rule transform-term
title: Transform ${term}
hint: Which entry of the table is at the core of this term, and what has been done to it?

== rule table-entry
title: Take the <#if entry == "power">geometric sequence<#elseif entry == "cos">cosine<#elseif entry == "sin">sine<#elseif entry == "step">unit step<#elseif entry == "ramp">unit ramp<#else>unit impulse</#if> from the table
hint: Leave out every constant factor and delay for now. Which entry of the table is at the core?

== rule times-index
title: Multiply by $${index}$
hint: Which operation on a transform multiplies its sequence by $${index}$?
text: Multiplying a sequence by $${index}$ applies $-z\,\frac{d}{dz}$ to its transform.<#if timed> A factor $t$ is a factor $nT$.</#if>

== rule times-power
title: Multiply by the exponential
hint: What happens to $z$ in a transform when the sequence is multiplied by the powers of a constant?
text: The sequence is multiplied by the powers of ${base}, so in its transform $z$ is divided by ${base}.

== rule delay
title: Delay by <#if delay == 1>one sample<#else>${delay} samples</#if>
hint: The sequence starts late. What does a delay do to a transform?
text: Each sample of delay multiplies the transform by $z^{-1}$.

== rule advance
title: Advance by <#if lead == 1>one sample<#else>${lead} samples</#if>
hint: The sequence starts early. What becomes of the samples that move before the origin?
text: This is ${original} moved to the left. The <#if lead == 1>sample that moves<#else>samples that move</#if> before the origin <#if lead == 1>is<#else>are</#if> lost, so subtract <#if lead == 1>it<#else>them</#if> and then multiply by <#if lead == 1>$z$<#else>$z^{${lead}}$</#if>.

== rule impulse-series
title: Sum the series
hint: Write out the definition. How many of its terms are not zero?
text: Only the term with $${index} = 0$ is not zero.

== rule finite-sum
title: Write out the sum
hint: Which samples are not zero, and which power of $z$ does the definition give each?
text: Only a few samples are not zero, and each is the coefficient of $z^{-${index}}$.

== rule geometric-series
title: Sum the geometric series
hint: Write out the definition. What is the ratio of one term to the one before?
text: The definition gives a geometric series with the ratio $q = ${ratio}$. Its sum is $1/(1 - q)$ where $|q| < 1$.

== rule euler-series
title: Split the <#if cosine>cosine<#else>sine</#if> into two geometric series
hint: Can you write the oscillation with complex exponentials?
text: By Euler's formula, <#if cosine>$\cos x = (e^{jx} + e^{-jx})/2$<#else>$\sin x = (e^{jx} - e^{-jx})/(2j)$</#if>. Sum each series, and add the two over a common denominator.

== rule differentiate-series
title: Differentiate the series
hint: What does differentiating $z^{-${index}}$ bring down in front?
text: Since $-z\,\frac{d}{dz}(z^{-${index}}) = ${index}\,z^{-${index}}$, applying $-z\,\frac{d}{dz}$ to the sum multiplies each term by $${index}$.

== rule shift-series
title: Shift the index of the sum
hint: The first terms of the sum are zero. Can you count from the first one that is not?
text: The sum starts at $${index} = ${delay}$. Counting from there takes a factor $z^{-${delay}}$ out of every term.

== rule linearity
title: <#if terms gt 1>Add the transforms<#elseif terms == 1>Put the constant factor back<#else>State the result</#if>
hint: <#if terms gt 1>The transform is linear. How do the parts combine?<#else>Is there a constant factor still to put back?</#if>
text: <#if terms gt 1>By linearity the transforms add. Bring them over a common denominator.<#elseif terms == 1>By linearity, a constant factor of the sequence is a factor of its transform.</#if>

== rule region-of-convergence
title: Give the region of convergence
hint: For which $z$ does the defining series converge? Look at the poles.
text: <#if !finite>The series converges outside the circle through the pole farthest from the origin.<#elseif delayed>The series has only finitely many terms, so it converges everywhere but at the origin.<#else>The series is a constant, so it converges for every $z$.</#if>

== rule complete-the-square
title: Complete the square
hint: The table's damped cosine and sine have $(s + a)^2 + \omega^2$ below. What are $a$ and $\omega$ here?
text: Over $(s + a)^2 + \omega^2$, the table has $s + a$ for $e^{-at}\cos\omega t$ and $\omega$ for $e^{-at}\sin\omega t$.<#if repeated> A factor $t$ applies $-\frac{d}{ds}$ to these. Give the cosine entries unknown multiples $\alpha$ and the sine entries $\beta$, and clear the denominators.</#if>

== rule laplace-table
title: Go back to the time function
hint: Which entry of the table of Laplace transforms does <#if terms gt 1>each term<#else>this</#if> match?

== rule split-delay
title: Measure the delay in samples
hint: How many sampling periods long is the delay? Is that a whole number?
text: <#if fractional>The delay is not a whole number of periods. Write it as a delay of <#if samples == 1>one period<#else>${samples} periods</#if>, which becomes $z^{-${samples}}$, and an advance of ${lead}, which goes into the time function.<#else>The delay is exactly <#if samples == 1>one period<#else>${samples} periods</#if>, so it becomes a factor $z^{-${samples}}$.</#if>

== rule sample-and-transform
title: Sample and transform
hint: Put $t = nT$. Which entries of the table of z-transforms do you see?
text: <#if advanced>Put $t + ${lead}$ in place of $t$, then<#else>Put</#if> $t = nT$, and use the table of z-transforms.<#if numeric> Then work out the constants.</#if>

== rule take-out-delays
title: Take out the delays
hint: Which part of the function is a function of $z$ already?
text: A delay of one period, $e^{-sT}$, is $z^{-1}$ and comes out of the transform. Call the rational function that is left ${rest}.

== rule find-time-function
title: Find the time function
hint: The table of z-transforms starts from time. How do you get there from a function of $s$?
text: Split ${function} into terms that the table of Laplace transforms has.
after: So, for $t \ge 0$,



== rule add-transforms
title: <#if terms gt 1>Add the terms<#else>Put the delay back</#if>
hint: <#if terms gt 1>What is the common denominator?<#else>Is there anything still to put back?</#if>
text: <#if terms gt 1>Bring the terms over a common denominator.</#if><#if delay gt 0> With the delay put back, the result is ${function}.</#if>

== statement value-theorems
text: Find the initial value and, if there is one, the final value of the sequence whose z-transform is ${function}, without inverting it.

== statement asked-value-theorems
text: The z-transform of a sequence is ${function}. Without inverting it, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "initial">the initial value<#else>the final value, if there is one</#if></#list>.

== rule initial-value
title: Apply the initial value theorem
hint: In the series for the transform, which term is left when $z$ is very large?
text: As $z$ grows, every negative power of $z$ dies away and only the first sample is left.

== rule final-value-condition
title: Test whether there is a final value
hint: The final value theorem has a condition. Where must the poles of $(z - 1)${function}$ lie?
text: The sequence settles only if every pole of $(z - 1)${function}$ is inside the unit circle.
after: <#if outcome == "settles"><#if poles == 0>No pole is left<#elseif poles == 1>The pole is inside<#else>All poles are inside</#if>, so the theorem applies.<#elseif outcome == "grows">The condition fails: the sequence grows without bound, so it has no final value.<#else>The condition fails: the sequence oscillates for ever, so it has no final value, whatever the theorem's limit gives.</#if>

== rule poles-of-the-product
title: Multiply by $z - 1$, and look at the poles that are left
hint: Which pole, if any, does the factor remove?

== rule final-value
title: Apply the final value theorem
hint: Which limit of the transform gives the value that the sequence settles at?

== rule check-trend
title: Compare with the samples
hint: Long division gives the first samples. Do they start and go on as you found?
text: Long division gives these samples.

== words
final-value: final value
radius-of-convergence: radius of convergence

== rule sampling-integral
title: Write the transform as a sum of residues
hint: The transform of the samples is a contour integral in $s$. What multiplies the Laplace transform in it, and which poles does the contour enclose?
text: The transform <#if delayed>without the delay </#if>is the sum of the residues of this product, at the poles of its first factor.<#if advanced> The second factor is the advance.</#if>

== rule general-definition
title: Write out the definition
hint: Which sum defines the z-transform?

== rule general-shift-by-letter
title: <#if advance>Advance<#else>Delay</#if> by ${count} samples
hint: Write out the definition, and make the signal's argument the new index of the sum. Where does the sum start then?
text: Put $${dummy} = ${index} <#if advance>+<#else>-</#if> ${count}$ in the definition. <#if advance>The sum then lacks the first ${count} terms of the signal's own transform.<#else>The terms with $${dummy} < 0$ are zero.</#if>

== rule general-shift
title: <#if shift gt 0>Advance by <#if shift == 1>one sample<#else>${shift} samples</#if><#else>Delay by <#if shift == -1>one sample<#else>${-shift} samples</#if></#if>
hint: Write out the definition, and make the signal's argument the new index of the sum. Where does the sum start then?
text: Put $${dummy} = ${index} <#if shift gt 0>+ ${shift}<#else>- ${-shift}</#if>$ in the definition. <#if shift gt 0>The sum then lacks the first <#if shift == 1>term<#else>${shift} terms</#if> of the signal's own transform.<#else>The terms with $${dummy} < 0$ are zero.</#if>

== rule general-running-sum
title: Transform the running sum
hint: Write out the definition. What do you get if you change the order of the two sums?
text: Change the order of the sums: the sample at $${dummy}$ counts for every $${index} \ge ${dummy}<#if late gt 0> + ${late}</#if>$. The inner sum is then a geometric series.

== rule general-convolution
title: Transform the convolution
hint: Write out the definition, and change the order of the two sums. How can you split $z^{-${index}}$ between them?
text: Change the order of the sums, and write $z^{-${index}} = z^{-${dummy}}\,z^{-(${index} - ${dummy})}$. The inner sum is then the same for every $${dummy}$.

== rule general-times-index
title: Multiply by $${index}$
hint: Write out the definition. Which operation on $z^{-${index}}$ brings a factor $${index}$ down?
text: Since $${index}\,z^{-${index}} = -z\,\frac{d}{dz}(z^{-${index}})$, that operation comes out of the sum. A prime marks a derivative.

== rule general-times-power
title: Multiply by the <#if wave == "cos">cosine<#elseif wave == "sin">sine<#else>exponential</#if>
hint: Write out the definition<#if wave != "none">, with the oscillation as two complex exponentials</#if>. Can you join the powers with the exponent $${index}$ into one?
text: <#if wave != "none">By Euler's formula, <#if wave == "cos">$\cos x = (e^{jx} + e^{-jx})/2$<#else>$\sin x = (e^{jx} - e^{-jx})/(2j)$</#if>. </#if>Join the powers with the exponent $${index}$. <#if wave != "none">Each sum<#else>The sum</#if> is then the definition, with something else in the place of $z$.

== rule general-linearity
title: <#if terms gt 1>Add the transforms<#else>Put the constant factor back</#if>
hint: The transform is linear. How do the parts combine?
text: By linearity, <#if terms gt 1>the transforms add, each with its constant factor<#else>a constant factor of the sequence is a factor of its transform</#if>.

== rule check-with-a-sequence
title: Try it on <#if several>known sequences<#else>a known sequence</#if>
hint: Choose a sequence whose transform you know. Does your formula give the right transform for it?
text: Put <#if several>these pairs<#else>this pair</#if> into the formula. The result agrees with transforming the sequence directly.

== feedback first-samples-dropped
text: This is what comes out when an advance is taken for a bare power of $z$. The first samples move before the origin and are lost, so their terms must be subtracted.

== feedback scale-upside-down
text: This is what comes out when $z$ is multiplied by the base of the exponential. Join $a^n$ and $z^{-n}$ into one power, and look at what stands in the place of $z$.

== feedback general-formula-differs
text: With a particular sequence put in for the general signal, your formula does not give the right transform. Try it on a simple one, such as the unit step.
