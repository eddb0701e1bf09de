# What the judge says. A feedback section never quotes the right answer.

== rule judgement
title: <#if named>${label}<#else>${name}</#if>: ${word("verdict-" + verdict)}
hint: Compare your answer with the way it was read.
text: <#if read>Your answer was read as</#if>

== rule not-attempted
title: ${label}: not attempted
hint: What does the question ask for?
text: To have it judged, put it under “attempt” with the key “${name}”.

== feedback place
text: <#if traced!true>See<#else>Compare your working up to</#if> step ${stepNumber} of the worked solution, “${stepTitle}”.

== feedback also
text: Another slip gives the same answer, so check for this one too.

== words
verdict-correct: correct
verdict-wrong-form: right value, wrong form
verdict-incorrect: incorrect
verdict-follows: incorrect, but follows
verdict-unreadable: unreadable
page-title-check: Your answers
method-zoh: a zero-order hold
method-foh: an extrapolating first-order hold
method-triangle: a triangle hold
method-impulse: impulse invariance
method-forward: the forward difference
method-backward: the backward difference
method-tustin: Tustin’s rule
method-matched: matching poles and zeros
coding-sign-magnitude: sign and magnitude
coding-offset-binary: offset binary
coding-twos-complement: two’s complement

# Right, or right in value

== feedback right
text: That is right.

== feedback right-conjugate
text: That is right. Complex poles come in conjugate pairs, and either one stands for the pair.

== feedback right-no-crossover
text: That is right: there is no crossover. Such a margin is usually called infinite.

== feedback right-inverse
text: That is a right basis, in the convention $J = S^{-1} A S$ of many textbooks. In this course the new state is $Sx$, so the $S$ of the worked solution is the inverse of such a matrix.

== feedback right-another
text: That is right. It is one of several right answers, and the worked solution has another.

== feedback right-multiple
text: That is right. The worked solution has another multiple of it, which means the same.

== feedback right-from-own
text: That is right for your own ${source}<#if part != ""> of part (${part})</#if>, which differs from that of the worked solution.

== feedback not-expanded
text: This equals the given function, but it is not in partial fractions<#if !whole>: ${term} can still be split</#if>.
  Each fraction needs a power of a single factor below the bar, and above it a constant, or a first-degree numerator if the factor is a quadratic with complex roots.

== feedback not-lowest-terms
text: The value is right, but numerator and denominator still share a factor. Cancel it to reach lowest terms.

== feedback not-rational
text: The value is right. Now simplify it, with polynomials above and below the bar.

== feedback too-few-samples
text: Right as far as it goes, but that is ${count} of the ${needed} samples that are needed.

== feedback samples-for-formula
text: These first samples are right, but the sequence goes on. The question asks for a formula that holds for every index.

== feedback row-reversed
text: These are the right entries in the opposite order. Textbooks differ here; write the row in the order that the question’s layout uses.

== feedback other-realization
text: These matrices do have the system’s transfer function, but <#if form == "minimal">a model with fewer states has it too<#elseif form == "controllable">they are not the controllable form, which here has the denominator’s coefficients in the last row of $A$<#elseif form == "observable">they are not the observable form, which here has the denominator’s coefficients in the last column of $A$<#elseif form == "diagonal">$A$ is not the diagonal matrix of the poles<#else>$A$ is not the Jordan matrix of the poles</#if>.

== feedback ones-below
text: The blocks are right, but in this course the ones of a Jordan block stand above the diagonal.

== feedback not-jordan
text: This is the given matrix. It is not in Jordan form yet.

== feedback basis-redundant
text: These sequences do span all the zeroing inputs, but one of them is a combination of the others. A basis has none to spare.

# Not read

== feedback unreadable
text: <#if typed != "">“${typed}” could not be read<#else>This could not be read</#if><#if column gt 0> at character ${column}</#if>: ${message}.

== feedback unknown-name
text: This problem has no answer of that name. Its answers are: ${answers}.<#if results != ""> Results along the way are: ${results}.</#if>

# Carried on from an earlier slip

== feedback follows
text: This follows correctly from your ${source}<#if part != ""> in part (${part})</#if>, but that is wrong. Mend it, and work this out again in the same way.

# Evidence, where no known mistake fits

== feedback one-result
text: <#if dropped>One term is missing, and the rest is right.<#else>One constant is wrong<#if pole??>, that of your term with the pole ${pole}<#elseif result?? && stepNumber??>, the one that the worked solution calls ${result}</#if>. The rest is right.</#if>

== feedback earlier-result
text: This is what comes out with one wrong <#if sign>sign<#else>number</#if> in an earlier result<#if stepNumber??>, ${result},</#if> when all after that is done correctly.

== feedback false-link
text: The last value is right, but it does not equal ${side}, which stands before it. Give one answer, or mend that side.

== feedback wrong
text: That is not right.

== feedback not-right
text: That is not right.<#if !stepNumber??> Have the results of your steps judged to find where it goes wrong.</#if>

== feedback close
text: This is close, but it is not right to three significant digits. If you rounded along the way, carry more digits and round only at the end.

== feedback drifts
text: No rounding of a right answer gives this formula. Check each constant to three significant digits.

== feedback existence
text: That is not right. Before you compute a value, or say that there is none, test the conditions under which it exists.

== feedback foreign-symbol
text: Your answer holds ${symbols}, which the answer does not depend on.<#if transform> A sequence is a formula in the index; this one is still a transform.</#if>

== feedback samples-differ
text: <#if modes == "wrong">Your poles are wrong: one of your terms has a pole that does not belong.<#elseif modes == "missing">The poles that you have are right, but one has no term.<#elseif modes == "right">Your poles are right, so look at the constants.</#if>
  <#if at == 0>It is not right at $${index} = 0$<#elseif at == 1>It is right at $${index} = 0$, but not at $${index} = 1$<#elseif at == 2>It is right at $${index} = 0$ and $1$, but not at $${index} = 2$<#else>It is right from $${index} = 0$ to $${at - 1}$, but not at $${index} = ${at}$</#if><#if !defined>, where it has no value</#if>.
  <#if restRight>Every later sample is right.</#if>

== feedback number-differs
text: That is too <#if high>high<#else>low</#if>, by more than rounding explains.

== feedback terms-differ
text: <#if terms?size == 0>Each of your terms is right, but something is missing.<#else>The <#if terms?size == 1>term ${terms} is<#else>terms ${terms} are</#if> not in the expansion. Your other terms are.</#if>

== feedback fraction-differs
text: <#if poles && zeros>The <#if polynomial>roots<#else>poles and zeros</#if> are right, to about three digits, but the constant factor is not.
  <#elseif poles>The poles are right, to about three digits, so look at the numerator.<#else>The zeros are right, to about three digits, but the poles are not.</#if>

== feedback not-causal
text: Your numerator has a higher degree than your denominator, so this would start before time zero.

== feedback series-differs
text: <#if !poles>Your poles are wrong.</#if> Divided out in powers of $z^{-1}$, your function is <#if at == 0>wrong from the constant term<#elseif at == 1>right in the constant term, but not in that of $z^{-1}$<#else>right up to the term in $z^{-${at - 1}}$, but not in that of $z^{-${at}}$</#if>.

== feedback set-differs
text: <#if repeats>These are the right values, but not each as often as it occurs. List a repeated one once for each time.
  <#elseif wrong?size == 0><#if someRight>What you list is right, but it is not all.<#else>The list is not empty.</#if>
  <#else>Of your values, ${wrong} <#if wrong?size == 1>does<#else>do</#if> not belong.<#if someRight> The rest do.</#if></#if>

== feedback entries-differ
text: <#if all>The size is right, but no <#if shape == "table">row<#else>entry</#if> is.<#else><#if shape == "table">Row<#if positions?size gt 1>s</#if><#elseif positions?size gt 1>Entries<#else>Entry</#if> ${positions}<#if shape == "matrix">, by row and column,</#if> <#if positions?size gt 1>are<#else>is</#if> not right. The rest is.</#if>

== feedback wrong-size
text: Your matrix is $${rows} \times ${columns}$, which is not the size that it must have here.

== feedback wrong-length
text: <#if startsRight>Right as far as it goes, but there is more.<#else>The number of entries is not ${count}.</#if>

== feedback range-differs
text: Try $${variable} = ${value}$. Your range <#if included>holds it, but it does not meet the conditions<#else>leaves it out, but it meets the conditions</#if>.

== feedback other-equation
text: This equation does not have the system’s transfer function. Transform it back and compare the coefficients.

== feedback not-zeroing
text: The input ${member} does not give zero output. Put it into the input’s side of the equation to see.

== feedback basis-incomplete
text: <#if dependent>Your sequences are not independent, and they<#else>Each of your sequences gives zero output, but they</#if> do not span all the inputs that do.

== feedback other-eigenvalues
text: This matrix does not have the eigenvalues of $A$, each as often as it occurs.

== feedback other-blocks
text: The eigenvalues are right, but this is not the Jordan form of $A$. Each independent eigenvector starts one block.

== feedback not-a-jordan-basis
text: <#if singular>This matrix is singular, so it is no change of basis.<#else>With this matrix, $S A S^{-1}$ is not the Jordan form. Test each vector of each chain.</#if>

== feedback other-poles
text: <#if order>The model that is asked for has another number of states.<#else>The eigenvalues of this matrix are not the poles of the transfer function.</#if>

== feedback other-system
text: Together, your $A$, $B$ and $C$ do not have the system’s transfer function. Work out $C (zI - A)^{-1} B$ and compare.

== feedback needs-whole-model
text: This differs from the worked solution. Other choices of state are right too, but they can only be judged together: give $A$, $B$ and $C$.
