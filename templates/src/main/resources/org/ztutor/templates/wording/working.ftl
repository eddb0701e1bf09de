# What is said of each line of a student's own working. Nothing here may give a value that the student did not write.

== rule judged-line
title: ${word("line-" + verdict)}
hint: Compare the line with the way it was read.
text: “${typed}”

== words
line-right: Right
line-wrong: Wrong
line-follows: Follows from an earlier mistake
line-unchecked: Not checked

== feedback line-hint
text: Hint: ${hint}

== feedback line-right
text:

== feedback line-introduces
text: This is taken as your own definition.

== feedback line-follows
text: This is not true of the problem, but it carries on from the mistake above.

== feedback line-doubtful
text: This is not true of the problem. That may only come from the mistake above, so mend that one first.

== feedback line-words
text: These words make no claim that can be tested.

== feedback line-unread
text: This could not be read. Check its brackets, and write it as in $X(z) = 2z/(z - 0.5)$.

== feedback line-ambiguous
text: This can be read in two ways. Put the whole of each denominator in brackets, and write ln or log10.

== feedback line-undecided
text: This could not be tested. It helps to start with the name of what you are finding, as in $Y(z) = \ldots$

== feedback line-unequal
text: ${left} is not equal to ${right}.
  <#if detail == "sign">They differ only in sign.<#elseif detail == "factor">They differ by a constant factor.<#elseif detail == "entry">Look at row ${row}, column ${column}.<#elseif detail == "item">Look at entry ${row}.<#elseif detail == "">Work it out again.<#else>Put the same number for the variable in both, and compare.</#if>

== feedback line-untrue
text: For this problem, ${left} is not equal to ${right}.
  <#if detail == "sign">They differ only in sign.<#elseif detail == "factor">They differ by a constant factor.<#elseif detail == "entry">Look at row ${row}, column ${column}.<#elseif detail == "item">Look at entry ${row}.<#else>Compare it term by term with what it came from.</#if>

== feedback line-other-value
text: This is not what ${label} is in this problem.
  <#if detail == "sign">Look at its sign.<#elseif detail == "factor">A constant factor is amiss.<#elseif detail == "entry">Look at row ${row}, column ${column}.<#elseif detail == "item">Look at entry ${row}.<#else>Check the formula that you used, and what you put into it.</#if>

== feedback line-leads-astray
text: A later line shows what ${label} is meant to be, and it is not this. Check the formula that you used, and what you put into it.

== feedback line-form
text: No values of the constants make the two sides equal. Check that each root has its term, and a repeated one a term for each power.

== feedback line-equation
text: The roots of this equation are not those of the problem. Go back to where it came from, and watch the signs.

== feedback line-roots
text: At least one of these is not a root. Put each back into its polynomial.

== feedback line-inequality
text: This inequality is false. If you mean that the condition fails, say so.

== feedback line-range
text: This is not what the conditions give. Solve each again, and turn the sign round when you divide by a negative number.

== feedback line-range-too-wide
text: Some of these gains break one of the conditions. All of them must hold at once.

== feedback line-conclusion
text: This conclusion is wrong. Look again at what the test demands.
