== statement inverse-z
text: <#if method == "long-division" || method == "recursion">By <#if method == "recursion">recursion<#else>long division</#if>, find the first <#if terms == 1>value<#else>${terms} values</#if> of the sequence ${sequence} whose z-transform is ${function}.<#else>Find the sequence ${sequence} whose z-transform is ${function}.</#if>
  <#if method == "convolution">Use convolution.<#elseif method == "residues">Use the residues of the inversion integral.<#elseif method == "partial-fractions"><#if expand == "over-z">Expand $${function}/z$ in partial fractions.<#elseif expand == "direct">Expand ${function} itself in partial fractions.<#elseif expand == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if></#if>

== statement asked-inverse-z
text: <#if method == "long-division">By long division, find<#elseif method == "recursion">By recursion, find<#else>Find</#if> <#if asked == "samples">the first <#if samples == 1>value<#else>${samples} values</#if> of </#if>the sequence ${sequence} whose z-transform is ${function}<#if asked == "x samples">, and its first <#if samples == 1>value<#else>${samples} values</#if></#if>.
  <#if method == "convolution">Use convolution.<#elseif method == "residues">Use the residues of the inversion integral.<#elseif method == "partial-fractions"><#if expand == "over-z">Expand $${function}/z$ in partial fractions.<#elseif expand == "direct">Expand ${function} itself in partial fractions.<#elseif expand == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if></#if>

== rule powers-of-delay
title: Write it in powers of $z^{-1}$
hint: Where are the poles? Can you divide term by term?
text: There is no pole away from the origin, so the sequence is finite<#if asked> and there is nothing to expand</#if>. Divide term by term.

== rule take-out-delay
title: Take out the delay
hint: <#if several>There are several poles<#else>There is a pole</#if> at the origin. What does a factor $z^{-1}$ do to a sequence?
text: The <#if several>poles at the origin only delay<#else>pole at the origin only delays</#if> the sequence. Take out $z^{-${delay}}$, invert ${rest}, and delay the result by <#if delay == 1>one sample<#else>${delay} samples</#if>.

== rule divide-by-z
title: Divide by $z$
hint: The table's entries have $z$ on top. Which function should you expand so that every term gets one?
text: <#if single>$${function}/z$ is a single partial fraction already, so there is nothing to expand, and ${function} is read as it stands.<#else>Expand $${function}/z$, so that multiplying back gives each term the $z$ that the table's entries have.<#if addsPole> This adds a pole at the origin.</#if></#if>

== rule multiply-by-z
title: Multiply back by $z$
hint: What you have expanded is not yet the transform itself. What must you undo?

== rule insert-delay
title: Bring each term to a table form
hint: The table's entries have $z$ on top. How can you put one there without changing the term?
text: <#if single>It is a single partial fraction already, so there is nothing to expand. </#if>Write $1 = z^{-1} z$ in each fraction. The $z$ completes a table entry, and the $z^{-1}$ will delay its sequence by one sample.

== rule write-in-delay
title: <#if degree == 0>Give $z^{-1}$ a name<#else>Write it in powers of $z^{-1}$</#if>
hint: <#if degree == 0>Which substitution makes this a ratio of ordinary polynomials?<#else>What must you divide numerator and denominator by to leave only powers of $z^{-1}$?</#if>
text: <#if degree == 0>Write<#else>Divide above and below by <#if degree == 1>$z$<#else>$z^{${degree}}$</#if>, and write</#if> $${variable} = z^{-1}$.

== rule back-to-z
title: Go back to $z$
hint: Undo the substitution. Which table entries do the terms look like?
text: <#if single>It is a single partial fraction already, so there is nothing to expand.</#if>

== rule split-complex-pair
title: <#if cosine && sine>Split the quadratic term into a cosine and a sine<#else>Match the quadratic term with the table's <#if cosine>cosine<#else>sine</#if></#if>
hint: Compare the quadratic with $z^2 - 2r\cos\theta\,z + r^2$. What are $r$ and $\theta$, and which numerators does the table have?
text: Compare ${quadratic} with $z^2 - 2r\cos\theta\,z + r^2$. Over it, the table has $z(z - r\cos\theta)$ for $r^{${index}}\cos ${index}\theta$, and $z\,r\sin\theta$ for $r^{${index}}\sin ${index}\theta$.<#if signed> The table holds for either sign of $r$, so either root of $r^2$ will do.</#if>

== rule split-repeated-pair
title: Split the repeated quadratic into cosines and sines
hint: A repeated pair brings a factor $${index}$. What does multiplying by $${index}$ do to the transforms of the cosine and the sine?
text: Compare ${quadratic} with $z^2 - 2r\cos\theta\,z + r^2$. The table gives the cosine and the sine; multiplying a sequence by $${index}$ applies $-z\,\frac{d}{dz}$ to its transform, which gives the higher powers.<#if signed> The table holds for either sign of $r$, so either root of $r^2$ will do.</#if>
after: So the terms over this quadratic, taken together, are

== rule match-table-entries
title: Find how much of each entry is needed
hint: Give each entry an unknown multiple, and clear the denominators.
text: Put the terms over the highest power of the quadratic. Set that equal to $\alpha$ times each cosine entry plus $\beta$ times each sine entry, clear the denominators and cancel $z$.

== rule read-table
title: <#if terms gt 1>Invert each term<#else>Invert</#if>
hint: <#if delayed>Which table entry is each term, and what does a power of $z^{-1}$ in front of it do?<#else>Which entry of the table of transforms does each term match?</#if>
text: <#if terms == 0>The transform is zero, and so is every sample.<#else>Read <#if terms gt 1>each sequence<#else>the sequence</#if> from the table.</#if><#if delayed> A factor $z^{-m}$ puts $${index} - m$ in place of $${index}$, and the step $u(${index} - m)$ keeps the term zero until then.</#if>

== figure sequence-stems
text: The first samples of ${sequence}.

== rule check-samples
title: Check the first samples
hint: Long division gives the first samples without any table. Does your formula agree with it?
text: Long division of ${function} gives these coefficients, and they agree with the samples of the sequence.

== rule series-form
title: Write it in powers of $z^{-1}$
hint: The samples are the coefficients of a series in $z^{-1}$. How should numerator and denominator be written before you divide?
text: <#if degree gt 0>Divide above and below by <#if degree == 1>$z$<#else>$z^{${degree}}$</#if>, and write both in rising powers of $z^{-1}$.</#if>

== rule long-division
title: Divide
hint: Divide first term by first term, multiply back, subtract, and repeat.
text: <#if rows == 0>The dividend starts later than the last sample asked for, so the quotient has no term yet.<#elseif ends>Keep like powers in columns. The division comes to an end, so all later samples are zero.<#else>Keep like powers in columns, and go on as far as the term in $z^{-${last}}$.</#if>
after: <#if rows gt 0>Set out in full, the division is:</#if>

== rule read-samples
title: Read off the samples
hint: In the definition of the z-transform, what multiplies $z^{-${index}}$?
text: By the definition of the transform, the coefficient of $z^{-${index}}$ is ${sequence}. A missing power is a zero sample.

== rule check-division
title: Check by multiplying back
hint: What should quotient times divisor, plus the remainder, come to?
text: Quotient times divisor, plus the remainder, gives the dividend back.

== rule warn-index-renamed
title: The index is renamed
hint: Is $k$ meant as a constant or as the index?
text: One given holds $k$ as a constant, and another has it as the index. The solution keeps $k$ for the constant and calls the index $n$. Give the constant another letter to keep the index $k$.

== rule see-table-entries
title: <#if delayed>See the delay<#else>Bring each term to a table form</#if>
hint: <#if delayed>The table's entries have $z$ on top. Which power of $z$ must come out in front to leave <#if several>such entries<#else>such an entry</#if>?<#else>Look at the terms one by one. How far is each from an entry of the table?</#if>
text: <#if several>Each term is<#else>This is</#if> an entry of the table<#if delayed><#if several>, or one</#if> behind a delay</#if>, so there is nothing to expand.

== rule inversion-integral
title: Write the integrand
hint: The inversion integral goes round all the poles. Which function is integrated, and where are its poles?
text: By the inversion integral, ${sequence} is the sum of the residues of $${function}\,z^{${index} - 1}$ at all its poles.
after: <#if early == 0>There is no pole at the origin for any $${index} \ge 0$.<#else>For $${index} <#if early == 1>= 0<#else>< ${early}</#if>$ there is a pole at the origin too, which is taken separately.</#if>

== rule samples-before-the-lag
title: Find the samples that are zero
hint: Compare the degrees of numerator and denominator. With which power of $z^{-1}$ does the series start?
text: The denominator's degree is above the numerator's by ${lag}, so for $${index} < ${lag}$ the residues add up to zero.

== rule residue-at-origin
title: Take $${index} = ${at}$ separately
hint: Put $${index} = ${at}$ into the integrand. Which pole does it have now that it lacks later?
text: The integrand now has a <#if order == 1>simple pole<#else>pole of order ${order}</#if> at the origin. <#if alone>Its residue is the sample.<#else>Add its residue to the others, taken at $${index} = ${at}$.</#if>

== rule add-residues
title: <#if terms gt 1>Add the residues<#else>State the sequence</#if>
hint: <#if early gt 0>From which $${index}$ on do the residues away from the origin give the sample alone? How do you write the earlier samples?<#else>How does the sample follow from the residues?</#if>
text: <#if early gt 0 && terms gt 0>A step switches the formula on at $${index} = ${early}$, and each earlier sample that is not zero is an impulse.<#elseif early gt 0>There is no other pole, so all later samples are zero.<#elseif terms == 0>There is no pole, so every sample is zero.</#if>

== feedback origin-pole-missed
text: This is what comes out when the pole at the origin is overlooked. For the first values of the index the integrand has one, and its residue counts too.
