# Problems that name their answers under "ask". The fact "asked" holds those names with spaces between them, and
# "samples" the number of samples if these are among them.

== rule state-the-answer
title: State the answer
hint: Look at what you have already. Is any more working needed?

== rule evaluate-samples
title: List the first samples
hint: What does the formula give at 0, at 1, and so on?
text: Put each index into the formula, from 0 on.

== rule read-weights
title: Read off the weights
hint: Which number multiplies each sample in the equation?
text: They are the coefficients in the equation, from the newest sample back. A sample that is missing has the weight 0.

== rule keep-output-matrices
title: Sample the output equation
hint: Does the output equation hold a derivative?
text: The output equation holds at every instant, and so at the sampling instants too. Its matrices stay as they are.

== rule find-the-poles
title: Find the poles
hint: Where is the denominator zero?
text: The poles are the roots of the <#if matrix>least common denominator of the entries<#else>denominator</#if>.

== rule find-the-zeros
title: Find the zeros
hint: Where is the numerator zero?
text: The zeros are the roots of the numerator.

== rule natural-frequency
title: Find the natural frequency
hint: How far is the pole from the origin of the $s$-plane?
text: The natural frequency is the pole's distance from the origin of the $s$-plane.

== rule stable-gains
title: Find the stable gains
hint: At which gains can a pole pass from inside the circle to outside it?
text: <#if critical>Stability can change only at a critical gain, so try one value of $${gain}$ in each stretch between them.<#else>No branch meets the circle, so one value of $${gain}$ decides for all.</#if>
after: <#if stable>The loop is stable where every pole is inside the unit circle.<#else>No positive gain keeps every pole inside the unit circle.</#if>

== rule chosen-constants
title: Find the error <#if several>constants<#else>constant</#if>
hint: An error constant is a limit at $z = 1$. How many factors $z - 1$, and how many of $T$, does it need?
text: $L(z)$ has <#if type == 0>no pole<#elseif type == 1>one pole<#else>${type} poles</#if> at $z = 1$.<#if fewer> A pole that is left there makes the limit infinite.</#if><#if more> A factor $z - 1$ that is left over makes the limit zero.</#if>

== rule chosen-errors
title: Find the <#if several>errors<#else>error</#if>
hint: Apply the final value theorem to $E(z) = R(z)/(1 + L(z))$. Which constant appears?
text: The final value theorem, applied to $E(z) = R(z)/(1 + L(z))$, gives <#if several>each error from one<#else>the error from the</#if> constant.<#if infinite> An infinite error is one that grows without bound.</#if>
