== statement lqr
text: <#if shared>The<#else>For the system $x(${index}+1) = Ax(${index}) + Bu(${index})$, the</#if> feedback <#if horizon??>$u(${index}) = -K(${index})\,x(${index})$ is to make $J = x(N)^{\top}Q_N\,x(N) + \sum_{${index}=0}^{N-1} (x^{\top}Qx + u^{\top}Ru)$<#else>$u = -Kx$ is to make $J = \sum_{${index}=0}^{\infty} (x^{\top}Qx + u^{\top}Ru)$</#if> as small as it can be. Find the solution <#if horizon??>$P(0)$ of the Riccati recursion<#else>$P$ of the Riccati equation</#if>, the gain <#if horizon??>$K(0)$<#else>$K$</#if><#if started??>,<#else> and</#if> the closed-loop poles<#if horizon??> under that gain</#if><#if started??> and the least cost</#if>.

== statement asked-lqr
text: <#if shared>The<#else>For the system $x(${index}+1) = Ax(${index}) + Bu(${index})$, the</#if> feedback <#if horizon??>$u(${index}) = -K(${index})\,x(${index})$ is to make $J = x(N)^{\top}Q_N\,x(N) + \sum_{${index}=0}^{N-1} (x^{\top}Qx + u^{\top}Ru)$<#else>$u = -Kx$ is to make $J = \sum_{${index}=0}^{\infty} (x^{\top}Qx + u^{\top}Ru)$</#if> as small as it can be. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "P">the solution <#if horizon??>$P(0)$ of the Riccati recursion<#else>$P$ of the Riccati equation</#if><#elseif a == "K">the gain <#if horizon??>$K(0)$<#else>$K$</#if><#elseif a == "poles">the closed-loop poles<#if horizon??> under the gain $K(0)$</#if><#else>the least cost</#if></#list>.

== statement kalman-filter
text: <#if shared>White noises of covariance $Q$ and $R$, independent of each other, are added to the next state<#if noise??>, through $B_w$,</#if> and to the output.<#else>In $x(${index}+1) = Ax(${index}) + <#if noise??>B_w\,</#if>w(${index})$, $y(${index}) = Cx(${index}) + v(${index})$, the noises $w$ and $v$ are white and independent, with covariances $Q$ and $R$.</#if> A Kalman filter corrects its prediction $\bar{x}$ by $\hat{x} = \bar{x} + M(y - C\bar{x})$. <#if horizon??>At $${index} = N$<#else>In the steady state</#if>, find the covariance $P$ of the error before the measurement, the filter gain $M$ and the gain $L$ of the prediction observer that it makes.

== statement asked-kalman-filter
text: <#if shared>White noises of covariance $Q$ and $R$, independent of each other, are added to the next state<#if noise??>, through $B_w$,</#if> and to the output.<#else>In $x(${index}+1) = Ax(${index}) + <#if noise??>B_w\,</#if>w(${index})$, $y(${index}) = Cx(${index}) + v(${index})$, the noises $w$ and $v$ are white and independent, with covariances $Q$ and $R$.</#if> A Kalman filter corrects its prediction $\bar{x}$ by $\hat{x} = \bar{x} + M(y - C\bar{x})$. <#if horizon??>At $${index} = N$<#else>In the steady state</#if>, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "P">the covariance $P$ of the error before the measurement<#elseif a == "M">the filter gain $M$<#else>the gain $L$ of the prediction observer that it makes</#if></#list>.

== rule steady-riccati
title: Write the Riccati equation
hint: <#if input>The least cost from a state is a quadratic form in it. Which equation does its matrix obey?<#else>How does the covariance of the error change in one step? What if it no longer changes?</#if>
text: <#if input>The least cost from a state $x$ is $x^{\top}Px$. With no end in sight it is the same at every instant, so one step of the Riccati recursion gives $P$ back.<#else>A measurement shrinks the covariance of the error, and a prediction widens it. In the steady state the two balance, so one step of the Riccati recursion gives $P$ back.</#if>

== rule scalar-riccati
title: Clear the fraction
hint: Put the gain into the equation for $P$. What kind of equation is left once its denominator is cleared?
text: Put the gain into the equation for $P$. Since <#if input>$A - BK = AR/(R + B^2P)$<#else>$A - LC = AR/(R + C^2P)$</#if>, a quadratic is left.

== rule choose-riccati-root
title: Choose the root
hint: The quadratic has two roots. What does $P$ stand for, and which sign can it have?
text: The smaller root is not positive, and $P$ is <#if input>a cost<#else>a variance</#if>, so take the larger one.

== rule start-the-iteration
title: Start the iteration
hint: Guess $P$, and put the guess into the right side. What is the simplest sensible guess?
text: The equation is solved by iteration: a guess on the right gives a better one on the left. Start from $P_0 = ${weight}$.

== rule iterate-riccati
title: Iterate until $P$ settles
hint: Repeat the step from its own result. When may you stop?
text: Each iteration repeats that arithmetic, so use a computer for the rest.<#if order gt 1> $P$ stays symmetric.</#if> <#if settled>By $i = ${steps}$ the digits shown have settled.<#else>The loop has a pole near the unit circle, so $P$ reaches the value below the table only well after $i = ${steps}$.</#if>

== rule riccati-recursion
title: Write the recursion
hint: <#if input>At which instant is the cost that is still to come known without any work?<#else>What does a measurement do to the covariance of the error, and what does a prediction do?</#if>
text: <#if input>The least cost from $x(${index})$ to the end is $x(${index})^{\top}P(${index})\,x(${index})$. At the end it is known, $P(${horizon}) = Q_N$, so work backwards.<#else>Let $P(${index})$ be the covariance of the error before $y(${index})$ is measured. It gives the gains, and they give the next covariance.</#if>

== rule first-riccati-step
title: Take the <#if first>first<#else>second</#if> step
hint: Start from $${start}$. Which comes first, the gain or the next $P$?

== rule tabulate-riccati
title: Repeat <#if input>back to the start<#else>up to the last instant</#if>
hint: Each step starts from the $P$ of the step before. How many steps are needed?
text: Each row follows from the one above it in the same way.<#if order gt 1> $P$ stays symmetric.</#if>

== figure gains-in-time
text: <#if input>The gain at each instant. It is worked out from right to left.<#else>The filter gain at each instant.</#if>

== rule optimal-gain
title: Find the <#if input>gain<#else>filter gain</#if>
hint: $P$ is known now. Which of your formulas gives the gain from it?

== rule predictor-gain
title: Find the gain of the predictor
hint: The next prediction is $A$ times the corrected estimate. What then multiplies $y - C\bar{x}$?
text: The next prediction is $A\hat{x} = A\bar{x} + AM(y - C\bar{x})$.

== rule optimal-poles
title: Find the closed-loop poles
hint: The poles are the eigenvalues of which matrix?
after: <#if !steady>These are the poles if the first gain is kept for ever<#if stability == "lasting">, and that loop would not be asymptotically stable</#if>.<#elseif stability == "stable">Every pole is inside the unit circle, as it must be for the cost to be finite.</#if>

== rule least-cost
title: Find the least cost
hint: What does $P$ tell about the cost from a given state?

== rule check-filter-poles
title: Check that the error decays
hint: Where must the eigenvalues of $A - LC$ lie?
after: <#if stability == "stable">Every pole of the error is inside the unit circle.</#if>

== rule noise-in-the-state
title: Find the noise in the state
hint: If $w$ has the covariance $Q$, what is that of a matrix times $w$?

== rule check-last-step
title: Check the last step
hint: Of which three parts is the last $P$ made?
text: <#if input>The cost is that of the first state, of the first input, and of all that follows.<#else>The next error is made of the process noise, of the measurement noise, and of what is left of the last error.</#if>

== rule check-riccati
title: Check the residual
hint: What must one more step of the recursion do to your $P$?
after: One more step gives $P$ back, so the residual of the equation is zero.

== feedback other-riccati-root
text: This is the other root of the quadratic. $P$ is a cost or a variance, so it cannot be negative.

== feedback continuous-gain
text: This is the formula of continuous time, which inverts $R$ alone. In discrete time a term with $P$ is added to $R$ before it is inverted.

== feedback horizon-miscounted
text: This comes after one step too many or too few. Label each $P$ with its instant, and count again.

== feedback weights-swapped
text: This is the result with $Q$ and $R$ exchanged. $Q$ goes with the state, and $R$ with the input or the measurement.

== feedback filter-and-predictor-swapped
text: This is the other gain. $M$ corrects the estimate at the instant of the measurement, and $L = AM$ carries that correction one step on.

== feedback covariance-after-measurement
text: This is the covariance after the measurement. The one that is asked for is that of the prediction, before it.
