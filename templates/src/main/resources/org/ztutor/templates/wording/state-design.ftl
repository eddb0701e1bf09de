== statement pole-placement
text: <#if integral??>The system <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>is to follow a reference $r$ by integral action: $v(${index}+1) = v(${index}) + r(${index}) - y(${index})$ and $u = -Kx + K_i\,v$. Find $K$ and $K_i$ for <#if target??>closed-loop poles that meet the specification<#elseif hidden??>the desired closed-loop poles<#else>these closed-loop poles</#if><#else>Find <#if several>a<#else>the</#if> state feedback $u = -Kx$ that gives the system <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if><#if target??>closed-loop poles that meet the specification<#elseif hidden??>the desired closed-loop poles<#else>these closed-loop poles</#if></#if><#if !anyhow>, <#if method == "transformation">by transforming to controllable canonical form<#elseif method == "direct">by matching coefficients<#else>by Ackermann's formula</#if></#if>.

== statement observer
text: <#if shared>A<#else>For the system $x(${index}+1) = Ax(${index}) + Bu(${index})$, $y(${index}) = Cx(${index})$, a</#if> <#if (form!"") == "reduced">reduced-order observer estimates only $x_b$, which holds <#list estimated as x>$${x}$<#sep>, </#list>. With $y$ as the first part of the state and $x_b$ as the second, its error obeys $e(${index}+1) = (A_{22} - LA_{12})e(${index})$. Find <#if several>a<#else>the</#if> gain $L$ that gives the error<#elseif (form!"") == "current">current observer predicts the state by $\bar{x}(${index}+1) = A\hat{x}(${index}) + Bu(${index})$, and corrects it by $\hat{x}(${index}) = \bar{x}(${index}) + L(y(${index}) - C\bar{x}(${index}))$. Find <#if several>a<#else>the</#if> gain $L$ that gives the error of the estimate<#else>prediction observer estimates the state by $\hat{x}(${index}+1) = A\hat{x}(${index}) + Bu(${index}) + L(y(${index}) - C\hat{x}(${index}))$. Find <#if several>a<#else>the</#if> gain $L$ that gives $A - LC$</#if> <#if target??>poles that meet the specification<#elseif hidden??>the desired poles<#else>these poles</#if><#if !anyhow>, <#if method == "transformation">by transforming to observable canonical form<#elseif method == "direct">by matching coefficients<#else>by Ackermann's formula</#if></#if>.

== statement compensator
text: The plant <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>is controlled by $u = -K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$. Find $K$ and $L$ for <#if hidden??>the desired<#else>these</#if> poles<#if method == "direct"> by matching coefficients<#elseif method == "transformation"> by transforming to canonical form</#if>, and the transfer function of the compensator, $U(z) = -G_D(z)Y(z)$.

== statement asked-compensator
text: The plant<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> is controlled by $u = -K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$. For <#if hidden??>the desired<#else>these</#if> poles, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "K">the feedback gain $K$<#elseif a == "L">the observer gain $L$<#else>the transfer function of the compensator, $U(z) = -G_D(z)Y(z)$</#if></#list>.<#if method == "direct"> Place the poles by matching coefficients.<#elseif method == "transformation"> Place the poles by transforming to canonical form.</#if>

== rule design-is-possible
title: Test <#if input>controllability<#else>observability</#if>
hint: Under what condition can <#if input>feedback move every pole of the system<#else>an observer be given any poles you like</#if>?
text: <#if input>The closed loop is $x(${index}+1) = (A - BK)x(${index})$.<#else>The error $e = x - \hat{x}$ of the estimate obeys $e(${index}+1) = (A - LC)e(${index})$.</#if> Its poles can be put anywhere exactly when the system is ${word(property)}.
after: The system is ${word(property)}<#if symbolic>, and the design holds, wherever this determinant is not zero:<#else>, because</#if>

== rule open-loop-polynomial
title: Find the open-loop polynomial
hint: What is the characteristic polynomial of $${state}$? Mind the signs in $zI - ${state}$.
text: Write the characteristic polynomial of $${state}$ as $${form}$.

== rule desired-polynomial
title: Form the desired polynomial
hint: Which polynomial, starting with $z<#if order gt 1>^{${order}}</#if>$, has the desired poles as its roots?
text: <#if deadbeat>Every pole is at 0. Such a design is called deadbeat: any initial error is gone after at most <#if order == 1>one sample<#else>${order} samples</#if>.<#else>Each desired pole gives a factor.<#if complex> Multiply conjugate factors first, so that $j$ drops out.</#if></#if>
after: <#if unstable>Note that a desired pole is not inside the unit circle, so this design will not be asymptotically stable.</#if>

== rule already-controllable-form
title: Find the transformation
hint: Look at the shapes of $${state}$ and $${port}$. Is there anything to transform?
text: $${state}$ and $${port}$ are in <#if input>controllable<#else>observable</#if> canonical form already, so the transformation to that form is the identity.

== rule transformation-matrix
title: Find the transformation
hint: Which matrix, made of the open-loop coefficients, multiplies <#if input>$M$<#else>$N$</#if> to give the transformation to <#if input>controllable<#else>observable</#if> canonical form?
text: In the state $w$ with <#if input>$x = ${matrix}w$<#else>$w = ${matrix}x$</#if>, the system is in <#if input>controllable<#else>observable</#if> canonical form. $W$ is made of the open-loop coefficients.

== rule gain-by-transformation
title: Find the gain
hint: In <#if input>controllable<#else>observable</#if> canonical form, what does each entry of the gain do to the last <#if input>row<#else>column</#if> of the state matrix?
text: In <#if input>controllable<#else>observable</#if> canonical form each entry of the gain adds to one coefficient, starting with the constant term. So the gain is the desired coefficients less the present ones<#if !companion>, carried back to the state $x$</#if>.

== rule closed-loop-in-unknowns
title: Write $${closed}$ with an unknown gain
hint: How many entries has $${gain}$, and is it a row or a column?

== rule match-polynomials
title: Match the coefficients
hint: You have two forms of the same polynomial. When are they equal for every $z$?
text: <#if cancelled>The factors that are left must be equal<#else>The characteristic polynomial must equal the desired one</#if>, power by power.

== rule polynomial-of-matrix
title: Find $${polynomial}$
hint: Which powers of $${state}$ does the desired polynomial call for?<#if constant> What becomes of its constant term?</#if>
text: Put $${state}$ in place of $z$ in the desired polynomial<#if constant>; the constant term multiplies $I$</#if>.

== rule ackermann-formula
title: Apply Ackermann's formula
hint: Which <#if input>row of $M^{-1}$<#else>column of $N^{-1}$</#if> does the formula use, and on which side of the matrix polynomial does it stand?
text: The unit <#if input>row picks out the last row of $M^{-1}$<#else>column picks out the last column of $N^{-1}$</#if>.

== rule check-placed-poles
title: Check the poles
hint: What is the characteristic polynomial of $${closed}$ with your gain?
after: <#if !plain>This is the desired polynomial.<#elseif order == 1>This is the desired pole.<#else>This is the matrix that was chosen.</#if>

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

== statement asked-pole-placement
text: <#if integral??>The system <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>is to follow a reference $r$ by integral action: $v(${index}+1) = v(${index}) + r(${index}) - y(${index})$ and $u = -Kx + K_i\,v$. Find <#if asked == "K">$K$<#elseif asked == "Ki">$K_i$<#else>$K$ and $K_i$</#if> for <#if target??>closed-loop poles that meet the specification<#elseif hidden??>the desired closed-loop poles<#else>these closed-loop poles</#if><#else>Find <#if several>a<#else>the</#if> state feedback $u = -Kx$ that gives the system <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if><#if target??>closed-loop poles that meet the specification<#elseif hidden??>the desired closed-loop poles<#else>these closed-loop poles</#if></#if><#if !anyhow>, <#if method == "transformation">by transforming to controllable canonical form<#elseif method == "direct">by matching coefficients<#else>by Ackermann's formula</#if></#if>.

== rule place-one-pole
title: Place the pole
hint: With one state, which number is the pole of <#if input>the closed loop<#else>the error</#if>?
text: With one state, the matrix of <#if input>the closed loop<#else>the error</#if> is a number, and that number is its pole.

== rule test-the-pair
title: Test <#if input>controllability<#else>observability</#if>
hint: Under what condition on $${state}$ and $${port}$ can a gain move every pole?
text: A gain can put the poles anywhere exactly when the pair $(${state}, ${port})$ is ${word(property)}.
after: <#if !full>The determinant is zero, so the pair is not ${word(property)}, and some pole stays where it is for every gain. The design is still possible if that pole is a desired one.<#elseif symbolic>The pair is ${word(property)}, and the design holds, wherever this determinant is not zero.<#else>The pair is ${word(property)}.</#if>

== rule keep-the-fixed-modes
title: Take out the fixed <#if count == 1>pole<#else>poles</#if>
hint: Is there a factor of the characteristic polynomial that holds no unknown? Does the desired polynomial have it too?
text: The factor $${factor}$ is there for every gain, so the <#if count == 1>pole<#else>poles</#if> at <#list modes as m>$${m}$<#sep> and </#list> cannot be moved. The desired polynomial has that factor too.
after: <#if left == 0>Nothing is left to place, so every gain will do.<#else>Cancelling it leaves <#if left == 1>one coefficient<#else>${left} coefficients</#if> to match with ${left + count} unknowns, so the gain is not unique.</#if> Choose $<#list free as k>${k} = </#list>0$.

== rule choose-closed-loop
title: Choose the matrix of <#if input>the closed loop<#else>the error</#if>
hint: There are as many <#if input>inputs<#else>outputs</#if> as states. Which matrix with the desired poles is the easiest to write down?
text: With an independent <#if input>input<#else>output</#if> for each state, $${closed}$ can be made any matrix at all, so many gains give the desired poles. The simplest has them on its diagonal<#if complex>, with a pair $\sigma \pm j\omega$ as a block that has $\sigma$ on its diagonal and $\omega$ and $-\omega$ beside it</#if>.

== rule solve-for-the-gain
title: Solve for the gain
hint: On which side does the inverse multiply?
text: Set $${closed} = \Lambda$.

== rule separate-the-modes
title: Couple the states by a first gain
hint: Can one mixture of the <#if input>inputs<#else>outputs</#if> tell apart two modes with the same eigenvalue?
text: As the system stands, no simple mixture of the <#if input>inputs steers<#else>outputs sees</#if> all that they do together, as happens when an eigenvalue has several eigenvectors. Almost any first gain $${gain}$ mends that, so take a simple one.

== rule join-the-ports
title: Reduce to one <#if input>input<#else>output</#if>
hint: Your methods are for one <#if input>input<#else>output</#if>. Is one of those given enough, or a fixed mixture of them?
text: With several <#if input>inputs<#else>outputs</#if> many gains give the same poles. To find one, <#if input>drive all inputs from a single signal, in the proportions $${shares}$<#else>add the outputs into a single signal, with the weights $${shares}$</#if>. <#if alone>Here one <#if input>input<#else>output</#if> is enough.<#else>No single <#if input>input<#else>output</#if> is enough here, so try a mixture.</#if>

== rule share-out-the-gain
title: Go back to all the <#if input>inputs<#else>outputs</#if>
hint: You have a gain for the single signal. What part of it falls to each <#if input>input<#else>output</#if>?

== rule augment-the-state
title: Add the integrator to the state
hint: Put $y$ into the equation for $v$. What are the matrices of a system whose state is $x$ above $v$?
text: Since $v(${index}+1) = -Cx(${index}) + v(${index})<#if direct> - Du(${index})</#if> + r(${index})$, the state $x_a$ made of $x$ above $v$ has the matrices below. The control is an ordinary state feedback, $u = -K_a\,x_a$, and the reference has no effect on the poles.

== rule split-the-gain
title: Read off $K$ and $K_i$
hint: Compare $u = -K_a\,x_a$ with $u = -Kx + K_i\,v$. Mind the signs.
text: The control $u = -K_a\,x_a$ is to be $u = -Kx + K_i\,v$, so the gain on $v$ changes its sign.

== rule check-placed-response
title: Find the closed loop's transfer function
hint: The specification is about the response to a step. Where does a reference enter this loop?
text: <#if integral>The closed loop has $A_c = A_a - B_aK_a$. The reference enters the integrator through $B_c$, and $C_c$ gives $y$.<#else>To try the loop on a step, let $u = N_r\,r - Kx$, where $N_r$ makes the DC gain 1.<#if !measured> No output is given, so take the first state.</#if> The closed loop has $A_c = A - BK$<#if direct>, $B_c = B$, $C_c = C - DK$ and $D_c = D$<#elseif measured>, $B_c = B$ and $C_c = C$<#else> and $B_c = B$</#if>.</#if>

== rule watch-the-tracking
title: Plot the step response
hint: What must be true of $r - y$ once $v$ has stopped changing?
text: Wherever the loop comes to rest, $v(${index}+1) = v(${index})$, and so $y = r$.

== figure tracking-response
text: The output and the control after a unit step in the reference, from rest.

== rule error-of-current-observer
title: Find the matrix of the error
hint: Subtract the estimate at $${index}+1$ from the state. Which measurement has corrected it?
text: With $e = x - \hat{x}$, the prediction is off by $Ae(${index})$, and the measurement $y(${index}+1)$ sees $CAe(${index})$ of that. So $e(${index}+1) = (A - LCA)e(${index})$. This is the design of a prediction observer, with $CA$ in the place of $C$.

== rule put-the-output-first
title: Make the output the first state
hint: Which matrix turns $x$ into $y$ above the states that are to be estimated?
text: Take the new state $Sx$, which is $y$ above <#list estimated as x>$${x}$<#sep>, </#list>. The matrix $S$ is $C$ above the <#if estimated?size == 1>row of $I$ that picks that state<#else>rows of $I$ that pick those states</#if>.

== rule partition-the-state
title: Split off what is measured
hint: Write one equation for $y$ and one for $x_b$. What does the first tell about $x_b$?
text: Split the matrices as the state is split, into $y$ and $x_b$.
after: The equation $y(${index}+1) = A_{11}y + A_{12}x_b + B_1 u$ measures $A_{12}x_b$, as all else in it is known. So this is the design of a full observer, with $A_{22}$ for $A$ and $A_{12}$ for $C$.

== rule write-reduced-observer
title: Write the observer
hint: Predict $x_b$ from its own equation. By which difference do you correct it?
text: Predict $x_b$ from its own equation, add $L$ times the error in predicting $y(${index}+1)$, and collect the terms.

== rule watch-the-motion
title: Plot <#if input>the response<#else>the error</#if>
hint: What do these poles do to <#if input>a state<#else>an error</#if> that does not start at zero?

== figure regulated-state
text: The <#if measured>output<#elseif order gt 1>first state<#else>state</#if> and the control <#if ones>when <#if order == 1>the<#else>every</#if> state starts at 1<#else>from the given $x(0)$</#if>.

== figure estimation-error
text: The <#if order gt 2>first two entries of the </#if>error of the estimate when <#if order == 1>it<#else>every entry</#if> starts at 1.

== rule watch-the-compensator
title: Plot the response
hint: What does the control do at first, while the estimate is still wrong?

== figure compensated-response
text: The output and the control when every state starts at 1, and its estimate at 0.

== rule warn-method-replaced
title: Another method is used
hint: Leave method out.
text: <#if inverted>With an independent <#if input>input<#else>output</#if> for each state the gain is found by one inverse, so the chosen method is not used.<#else>The chosen method inverts the <#if input>controllability<#else>observability</#if> matrix, which is singular here, so the coefficients are matched instead.</#if>

== feedback integral-gain-sign
text: This is the entry of the joint gain, sign and all. In $u = -Kx + K_i\,v$ the integral gain comes with a plus.

== feedback other-observer
text: This is the gain of the other form of observer. The error of a prediction observer has the matrix $A - LC$, and that of a current one has $A - LCA$.

== words
feedback-poles: feedback poles
observer-poles: observer poles
deadbeat: deadbeat
observer: observer
other-poles: other poles
that-gives-the-matrix: that gives the closed loop the matrix
in-a-gain-of-the-form: in a gain of the form
