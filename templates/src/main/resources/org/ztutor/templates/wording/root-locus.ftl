== statement root-locus
text: Sketch the root locus of the loop for $${gain} > 0$. Find its break points on the real axis, and the critical gains at which a branch meets the unit circle.

== statement asked-root-locus
text: For the root locus of the loop with $${gain} > 0$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "break-points">the break points on the real axis<#elseif a == "critical-gains">the critical gains at which a branch meets the unit circle<#else>the gains for which the closed loop is stable</#if></#list>.

== rule locus-form
title: Bring the characteristic equation to the form $A(z) + ${gain}B(z) = 0$
hint: Clear the denominator of $1 + L(z) = 0$. Which terms hold ${gain}?
text: <#if multiplies>$A$ is the loop's denominator, and $B$ its numerator without the gain.<#else>Here ${gain} is not a factor of the loop. Collect the terms that hold it; the rules then apply to $B/A$ as if it were the loop.</#if><#if cancels> The common factor ${fixed} stays whatever the gain, so the closed loop keeps its roots.</#if>

== rule locus-ends
title: Find where the branches start and end
hint: What is left of the equation when ${gain} is zero, and when it is very large?
after: <#if branches == 1>There is one branch. It starts at the pole and <#if excess == 1>runs to infinity<#else>ends at the zero</#if>.<#else>A branch starts at each of the ${branches} poles. <#if zeros == 0>With no zeros, they all run to infinity.<#elseif excess == 0>Each ends at a zero.<#else><#if zeros == 1>One ends at the zero<#else>Of these, ${zeros} end at the zeros</#if>, and <#if excess == 1>one runs<#else>${excess} run</#if> to infinity.</#if></#if>

== rule locus-real-axis
title: Mark the real axis
hint: Stand at a point of the real axis. How many real poles and zeros are to your right?
text: <#if reversed>The leading coefficient of $B$ is negative, which reverses the usual rule: a real point is on the locus when an even number of real poles and zeros, or none, lies to its right.<#else>A real point is on the locus when an odd number of real poles and zeros lies to its right.</#if><#if empty> No stretch of the axis is like that.</#if>

== rule locus-asymptotes
title: Find the <#if excess == 1>asymptote<#else>asymptotes</#if>
hint: Seen from far away, the poles and zeros merge into one point. In which directions is the angle condition met?
text: <#if excess == 1>The one branch that runs to infinity does so along the <#if reversed>positive<#else>negative</#if> real axis.<#else>The ${excess} branches that run to infinity approach evenly spread lines, at the angles $\phi$ for whole numbers $i$. The lines meet on the real axis at $\sigma$.</#if>

== rule locus-directions
title: Find the <#if poles && zeros>angles of departure and arrival<#elseif poles>angle of departure<#else>angle of arrival</#if>
hint: Take a point very close to the complex <#if poles>pole<#else>zero</#if>. What must the angles from all poles and zeros add up to?
text: <#if poles>A branch leaves a complex pole at the angle $\phi_d$: <#if reversed>$0^\circ$<#else>$180^\circ$</#if>, plus the angles from the zeros to that pole, minus those from the other poles. </#if><#if zeros>A branch arrives at a complex zero from the direction $\phi_a$: <#if reversed>$0^\circ$<#else>$180^\circ$</#if>, plus the angles from the poles to that zero, minus those from the other zeros. </#if><#if repeated>At a root of order $m$, divide by $m$; the other branches there are $360^\circ/m$ apart. </#if>Each angle is that of the arrow from the other root to this one. The lower half-plane is the mirror image.

== rule break-points
title: Find the break points
hint: Where two branches meet, the gain along the real axis has a maximum or a minimum. How do you find one?
text: On the locus $${gain} = -A(z)/B(z)$. Branches meet where its derivative is zero, that is, at a root of $A'B - AB'$.<#if degree lt 1> Here it is a constant, so no branches meet.<#else> A root counts only if its gain is real and positive.<#if complex> Branches can meet off the real axis too; only real points are listed as break points.</#if></#if>

== rule circle-crossings
title: Find where the locus meets the unit circle
hint: A branch can meet the circle on the real axis, or as one of a complex pair. What holds in each case?
after: <#if along>Here $B/A$ is real all round the circle, so a branch can run along the circle itself. The critical gains are those at which branches join or leave it.<#elseif found == 0>No branch meets the circle at a positive gain.</#if>

== rule crossing-on-the-axis
title: Try $z = 1$ and $z = -1$
hint: Which gain makes each of these a root of the characteristic equation?

== rule pair-by-product
title: Look for a complex pair on the circle
hint: What is the product of two conjugate roots on the unit circle, and where does a quadratic show the product of its roots?
text: The product of such a pair is 1, so the constant term must equal the leading coefficient.
after: <#if outcome == "never">No gain makes them equal.<#elseif outcome == "not-positive">This gain is not positive, so no pair crosses the circle.<#elseif outcome == "real">There is no complex pair at this gain, so it gives no new crossing.<#else>The roots are complex, so they do lie on the circle.</#if>

== rule pair-of-a-cubic
title: Look for a complex pair on the circle
hint: What does a quadratic factor look like when its roots are on the unit circle? Multiply it by a linear one, and compare.
text: The product of such a pair is 1, so the cubic $a_0z^3 + a_1z^2 + a_2z + a_3$ must be $(z^2 + bz + 1)(a_0z + a_3)$. Then $a_1 = a_3 + ba_0$ and $a_2 = a_0 + ba_3$. Eliminating $b$ leaves an equation for the gain.
after: <#if positive>A positive gain is critical if it makes the roots of $z^2 + bz + 1$ complex.<#else>No positive gain solves this, so no pair crosses the circle.</#if>

== rule pair-by-w-plane
title: Look for a complex pair on the circle
hint: At a point of the locus, $B/A = -1/${gain}$. Where on the circle is $B/A$ real and negative?
text: At a point of the locus $B/A = -1/${gain}$, which is real and negative. So follow $B/A$ round the circle.
after: <#if found == 0>There is no negative value, so no pair crosses the circle.<#else>Each negative value gives a gain.</#if>

== rule draw-the-locus
title: Draw the locus
hint: Start each branch at a pole and join what you have found. For which gains are all branches inside the circle?
text: <#if throughInfinity>One branch passes through infinity, at the gain that cancels the highest power of $z$. </#if><#if stable>The closed loop is stable while every branch is inside the unit circle. Read that range of ${gain} from the critical gains.<#else>No positive gain keeps every closed-loop pole inside the circle.</#if>
look-for: A branch from each pole, through the points above, with arrows and the unit circle.

== figure root-locus
text: The root locus; arrows show rising ${gain}. Crosses are poles<#if zeros> and rings are zeros</#if>.<#if breaks> Diamonds are break points.</#if><#if crossings> Squares are on the unit circle.</#if><#if breaks || crossings> The number beside such a point is its gain.</#if><#if asymptotes> The faint lines are the asymptotes.</#if>

== figure root-locus-close-up
text: A closer look at the same locus.

== rule check-locus
title: Check with the closed-loop poles
hint: Solve the characteristic equation at each gain that you found. What should the roots show?
text: <#if breaks && crossings>At a break point a root is repeated, and at a critical gain a root has magnitude 1.<#elseif breaks>At a break point a root is repeated.<#else>At a critical gain a root has magnitude 1.</#if>

== words
repeated-zero: a repeated zero, where branches end
repeated-pole: a repeated pole, where branches start
branch-starts: a branch starts here
branch-ends: a branch ends here
closed-loop-poles: closed-loop poles
break-in: break-in
arrow-from: from
not-positive: not positive
no-longer-cubic: the equation is no longer a cubic
no-complex-pair: no complex pair
break-points: break points
critical-gains: critical gains
unit-circle: unit circle
sum-of-poles: sum of poles
sum-of-zeros: sum of zeros
breakaway: breakaway
not-on-the-locus: not on the locus
a-crossing: a crossing
