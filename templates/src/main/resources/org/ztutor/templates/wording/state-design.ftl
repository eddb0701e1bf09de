== statement pole-placement
text: Find the state feedback $u = -Kx$ that gives the system <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if><#if hidden??>the desired<#else>these</#if> closed-loop poles, <#if method == "transformation">by transforming to controllable canonical form<#elseif method == "direct">by matching coefficients<#else>by Ackermann's formula</#if>.

== statement observer
text: <#if shared>A<#else>For the system $x(${index}+1) = Ax(${index}) + Bu(${index})$, $y(${index}) = Cx(${index})$, a</#if> prediction observer estimates the state by $\hat{x}(${index}+1) = A\hat{x}(${index}) + Bu(${index}) + L(y(${index}) - C\hat{x}(${index}))$. Find the gain $L$ that gives $A - LC$ <#if hidden??>the desired<#else>these</#if> poles, <#if method == "direct">by matching coefficients<#else>by Ackermann's formula</#if>.

== statement compensator
text: The plant <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>is controlled by $u = -K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$. Find $K$ and $L$ for <#if hidden??>the desired<#else>these</#if> poles<#if method == "direct"> by matching coefficients</#if>, and the transfer function of the compensator, $U(z) = -G_D(z)Y(z)$.

== statement asked-compensator
text: The plant<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> is controlled by $u = -K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$. For <#if hidden??>the desired<#else>these</#if> poles, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "K">the feedback gain $K$<#elseif a == "L">the observer gain $L$<#else>the transfer function of the compensator, $U(z) = -G_D(z)Y(z)$</#if></#list>.<#if method == "direct"> Place the poles by matching coefficients.</#if>

== rule design-is-possible
title: Test <#if input>controllability<#else>observability</#if>
hint: Under what condition can <#if input>feedback move every pole of the system<#else>an observer be given any poles you like</#if>?
text: <#if input>The closed loop is $x(${index}+1) = (A - BK)x(${index})$.<#else>The error $e = x - \hat{x}$ of the estimate obeys $e(${index}+1) = (A - LC)e(${index})$.</#if> Its poles can be put anywhere exactly when the system is ${word(property)}.
after: The system is ${word(property)}<#if symbolic>, and the design holds, wherever this determinant is not zero:<#else>, because</#if>

== rule open-loop-polynomial
title: Find the open-loop polynomial
hint: What is the characteristic polynomial of $A$? Mind the signs in $zI - A$.
text: Write the characteristic polynomial of $A$ as $${form}$.

== rule desired-polynomial
title: Form the desired polynomial
hint: Which polynomial, starting with $z<#if order gt 1>^{${order}}</#if>$, has the desired poles as its roots?
text: <#if deadbeat>Every pole is at 0. Such a design is called deadbeat: any initial error is gone after at most <#if order == 1>one sample<#else>${order} samples</#if>.<#else>Each desired pole gives a factor.<#if complex> Multiply conjugate factors first, so that $j$ drops out.</#if></#if>
after: <#if unstable>Note that a desired pole is not inside the unit circle, so this design will not be asymptotically stable.</#if>

== rule already-controllable-form
title: Find the transformation
hint: Look at the shapes of $A$ and $B$. Is there anything to transform?
text: $A$ and $B$ are in controllable canonical form already, so the transformation to that form is the identity.

== rule transformation-matrix
title: Find the transformation
hint: Which matrix, made of the open-loop coefficients, multiplies $M$ to give the transformation to controllable canonical form?
text: In the state $w$ with $x = ${matrix}w$, the system is in controllable canonical form. $W$ is made of the open-loop coefficients.

== rule gain-by-transformation
title: Find the gain
hint: In controllable canonical form, what does each entry of the gain do to the last row of $A$?
text: In controllable canonical form each entry of the gain adds to one coefficient, starting with the constant term. So the gain is the desired coefficients less the present ones<#if !companion>, carried back to the state $x$</#if>.

== rule closed-loop-in-unknowns
title: Write <#if input>$A - BK$<#else>$A - LC$</#if> with an unknown gain
hint: How many entries has <#if input>$K$<#else>$L$</#if>, and is it a row or a column?

== rule match-polynomials
title: Match the coefficients
hint: You have two forms of the same polynomial. When are they equal for every $z$?
text: The characteristic polynomial must equal the desired one, power by power.

== rule polynomial-of-matrix
title: Find $${polynomial}$
hint: Which powers of $A$ does the desired polynomial call for?<#if constant> What becomes of its constant term?</#if>
text: Put $A$ in place of $z$ in the desired polynomial<#if constant>; the constant term multiplies $I$</#if>.

== rule ackermann-formula
title: Apply Ackermann's formula
hint: Which <#if input>row of $M^{-1}$<#else>column of $N^{-1}$</#if> does the formula use, and on which side of the matrix polynomial does it stand?
text: The unit <#if input>row picks out the last row of $M^{-1}$<#else>column picks out the last column of $N^{-1}$</#if>.

== rule check-placed-poles
title: Check the poles
hint: What is the characteristic polynomial of <#if input>$A - BK$<#else>$A - LC$</#if> with your gain?
after: This is the desired polynomial.

== rule separation-principle
title: Separate the two designs
hint: Describe the loop by the state $x$ and the error $e = x - \hat{x}$. Does the error depend on $K$?
text: The observer is $\hat{x}(${index}+1) = A\hat{x}(${index}) + Bu(${index}) + L(y(${index}) - C\hat{x}(${index})<#if direct> - Du(${index})</#if>)$. With the error $e = x - \hat{x}$, the control is $u = -Kx + Ke$, and the loop takes the form below.
after: The matrix is block triangular, so its characteristic polynomial is the product of those of $A - BK$ and $A - LC$. This is the separation principle: $K$ and $L$ can be designed one at a time.

== figure observer-loop
text: The feedback acts on the observer's estimate in place of the state.

== rule design-gain
title: Design the <#if input>feedback gain $K$<#else>observer gain $L$</#if>
hint: <#if input>Suppose for now that the whole state is measured. Which matrix must have the feedback poles?<#else>Which matrix governs the error of the estimate?</#if>

== rule controller-matrix
title: Write the compensator as a system
hint: Put $u = -K\hat{x}$ into the observer. What is then its input, and what its state matrix?
text: With $u = -K\hat{x}$, the observer becomes $\hat{x}(${index}+1) = A_D\,\hat{x}(${index}) + Ly(${index})$: a system from $y$ to $-u$, with $L$ as its input matrix and $K$ as its output matrix.

== rule controller-transfer-function
title: Find its transfer function
hint: You have a state-space model of the compensator. Which formula gives its transfer function?

== rule check-compensated-loop
title: Check by closing the loop
hint: What is the characteristic polynomial of $1 + G(z)G_D(z) = 0$?
text: Find the plant's transfer function, and clear the denominators in $1 + G(z)G_D(z) = 0$.
after: The loop has the feedback poles and the observer poles, as the separation principle says.

== words
feedback-poles: feedback poles
observer-poles: observer poles
deadbeat: deadbeat
observer: observer
