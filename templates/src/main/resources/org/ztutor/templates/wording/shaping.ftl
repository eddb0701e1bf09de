# Design by root locus, and by lead and lag in the w-plane.

== statement locus-design
text: <#assign d = series?then("D_1", "D")>Use the root locus to design <#if form == "lead">a lead compensator $${d}(z) = K(z - a)/(z - b)$<#elseif form == "pi">a PI controller $${d}(z) = K(z - a)/(z - 1)$<#elseif form == "pd">a PD controller $${d}(z) = K(z - a)/z$<#elseif form == "pid">a PID controller $${d}(z) = K(z - a)(z - b)/(z(z - 1))$<#else>a lag compensator $${d}(z) = <#if aimed>K</#if>(z - a)/(z - b)$</#if><#if series>, in series with $D(z)$,</#if> <#if form != "lag">that gives the closed loop the wanted pair of poles.<#elseif aimed>in which $K$ gives the wanted pair of poles, and the lag raises the error constant by the factor $\beta$ while hardly moving them.<#else>that raises the error constant by the factor $\beta$ and hardly moves the dominant poles.</#if><#if zero != "given"><#if form == "lag"> Put the zero a tenth as far to the left of 1 as those poles are.<#elseif form == "pi" || form == "pd"><#elseif zero == "cancels"> Let $a$ cancel the largest real pole inside the unit circle.<#elseif form == "pid"> Take $b = a$.<#else> Place $a$ and $b$ by the bisector rule.</#if></#if> Give <#if aimed>the angle that is missing at the wanted pole, </#if>the controller<#if aimed>,</#if> and the closed-loop poles.

== statement asked-locus-design
text: <#assign d = series?then("D_1", "D")><#if asked == "angle">Find the angle that a controller must add at the wanted pole, for the root locus to pass through it.<#else>Use the root locus to design <#if form == "lead">a lead compensator $${d}(z) = K(z - a)/(z - b)$<#elseif form == "pi">a PI controller $${d}(z) = K(z - a)/(z - 1)$<#elseif form == "pd">a PD controller $${d}(z) = K(z - a)/z$<#elseif form == "pid">a PID controller $${d}(z) = K(z - a)(z - b)/(z(z - 1))$<#else>a lag compensator $${d}(z) = <#if aimed>K</#if>(z - a)/(z - b)$</#if><#if series>, in series with $D(z)$,</#if> <#if form != "lag">that gives the closed loop the wanted pair of poles.<#elseif aimed>in which $K$ gives the wanted pair of poles, and the lag raises the error constant by the factor $\beta$ while hardly moving them.<#else>that raises the error constant by the factor $\beta$ and hardly moves the dominant poles.</#if><#if zero != "given"><#if form == "lag"> Put the zero a tenth as far to the left of 1 as those poles are.<#elseif form == "pi" || form == "pd"><#elseif zero == "cancels"> Let $a$ cancel the largest real pole inside the unit circle.<#elseif form == "pid"> Take $b = a$.<#else> Place $a$ and $b$ by the bisector rule.</#if></#if> Give <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "angle">the angle that is missing at the wanted pole<#elseif a == "poles">the closed-loop poles<#else>the controller</#if></#list>.</#if>

== rule angles-at-the-target
title: Add up the angles at the wanted pole
hint: Join each pole and zero of the loop to the wanted pole. How do the directions of those lines make up the loop's angle there?
text: Call the upper wanted pole $z_0$, and join each pole<#if zeros> and zero</#if> $p$ of ${loop} to it. <#if zeros>The angle of a zero is added, and that of a pole subtracted<#else>The angle of each pole is subtracted</#if><#if repeated>, as often as the root occurs</#if>.<#if negative> The negative gain adds $180^\circ$.</#if>

== figure angles-to-the-target
text: The angles at $z_0$. Crosses are poles<#if zeros> and rings are zeros</#if>.<#if far> For a root outside the picture, the angle is marked on the line that comes from it.</#if>

== rule missing-angle
title: Find the missing angle
hint: What angle does the whole loop have at any point of its root locus?
text: The locus passes through $z_0$ when the angle of the whole loop there is an odd multiple of $180^\circ$. Call what is missing $\phi$.
after: <#if sign == 0>Nothing is missing: $z_0$ is on the locus already<#if form == "lead">, and a gain is all that is needed</#if>.<#elseif form == "lag">So little is missing that $z_0$ is close to the locus already.</#if>

== rule cancel-a-pole
title: Choose the <#if form == "pid">first </#if>zero
hint: The angle condition fixes only one number. Which pole of the loop would you most like to be rid of, and may you cancel it?
text: The angle condition fixes only one of $a$ and $b$. Let $a$ cancel the largest real pole inside the unit circle.

== rule supply-the-angle
title: Apply the angle condition
hint: The angles of the controller's zeros, less those of its poles, must make up what is missing. Which of them do you know?
text: Write $\theta_p$ for the angle of $z_0 - p$. The controller must supply $<#if form == "lead">\theta_a - \theta_b<#elseif form == "pi">\theta_a - \theta_1<#elseif form == "pd">\theta_a - \theta_0<#else>\theta_a + \theta_b - \theta_0 - \theta_1</#if> = \phi$<#if turned>, up to a whole turn</#if>.<#if split> The loop has no real pole inside the circle to cancel, so <#if form == "pid">take a double zero, $b = a$.<#else>use the bisector rule: the two lines lie $\phi/2$ on either side of the direction $\theta_1/2$.</#if></#if>

== rule root-from-its-angle
title: Place the <#if found == "both">zero and the pole<#elseif found == "zeros">double zero<#else>${word(found)}</#if>
hint: Drop a perpendicular from the wanted pole to the real axis. What do you know of the right triangle that it makes?
text: Follow <#if found == "both">each<#else>the</#if> line from $z_0$ down to the real axis.
after: <#if lags>The missing angle is negative, so the pole is to the right of the zero, and this stage is in fact a lag.</#if>

== rule magnitude-condition
title: Apply the magnitude condition
hint: How large is the whole loop at a closed-loop pole? The lengths of the lines give each factor.
text: At a closed-loop pole the whole loop has magnitude 1. The magnitude of ${loop} is its gain times the lengths from its zeros, over the lengths from its poles.<#if alone> The gain $K$ must make up the rest.</#if>

== rule slowest-closed-loop-pole
title: Find the dominant pole of the loop as it stands
hint: The lag should leave the response much as it is. Which closed-loop pole shapes that response?
text: The closed-loop poles are the roots of the denominator of ${loop} plus its numerator. The dominant one, $z_0$, is the slowest that has no zero close beside it. The gain stays as it is, so $K = 1$.

== rule place-the-lag
title: Place the <#if !given>zero and the </#if>pole of the lag
hint: By what factor does $(z - a)/(z - b)$ multiply the loop at $z = 1$? Where must $a$ and $b$ be for it to be close to 1 at the dominant pole?
text: The lag multiplies the error constant by $(1 - a)/(1 - b)$, which must be $\beta$. <#if given>The zero is given, so this fixes the pole<#else>Put both much nearer to 1 than $z_0$ is, so that the lag is close to 1 there</#if>.<#if complex> The last line is the angle by which it disturbs the locus at $z_0$.</#if>

== rule write-the-compensator
title: Write the controller
hint: You have each number of the form that was asked for. Put them together.
text: <#if series>The whole controller is the new stage times the given one.</#if>

== rule draw-compensated-locus
title: Draw the compensated locus
hint: Sketch the locus with the controller's poles and zeros added. Which point must a branch <#if exact>pass through<#else>still pass close to</#if>?
look-for: The controller’s poles and zeros added, and a branch <#if exact>through<#else>close to</#if> the wanted pole.

== figure compensated-locus
text: The locus with the controller<#if close>, near $z = 1$</#if>. Squares are the closed-loop poles at the gain $K$.<#if cancels> The pole and zero that cancel are left out.</#if>

== rule target-not-dominant
title: The wanted poles are not the slowest
hint: Compare the sizes of the closed-loop poles. Which mode lasts longest?
text: The pole at ${pole} is further from the origin than $z_0$, so its mode lasts longer. <#if zero?has_content>The zero at ${zero} is close to it and keeps that mode small, so it shows as a slow tail.<#else>The wanted pair is not dominant, and the second-order estimates do not hold. Try <#if form == "lead" || form == "pid">another zero<#else>a form with one more number to choose</#if>, or a target at which less angle is missing.</#if>

== rule warn-unstable-compensator
title: The controller is not stable
hint: Is the controller's own pole inside the unit circle?
text: The controller's pole, ${pole}, is not inside the unit circle. <#if lead>This is too much lead for one stage with this zero: move the zero to the right, use two stages, or ask for a slower target.<#else>Move the zero to the left, or ask for a faster target.</#if>

== rule warn-unstable-design
title: The designed loop is not stable
hint: Are all of the closed-loop poles inside the unit circle?
text: <#if method == "hidden">The loop has a cancelled mode at ${pole}, which no controller can move. Change the plant or the sampling period.<#elseif method == "locus">The wanted pair are closed-loop poles, but so is ${pole}, which is not inside the unit circle. Try another zero or form, or a target at which less angle is missing.<#elseif method == "lag">The closed loop has a pole at ${pole}, which is not inside the unit circle. Put the zero nearer to 1, or design a lead first.<#else>The closed loop has a pole at ${pole}, which is not inside the unit circle, so its margins are no measure of safety. Check the sign and size of the gain with the kind nyquist, or design by root locus.</#if>

== statement frequency-design
text: <#assign d = series?then("D_1", "D")>In the $w$-plane, design a <#if form == "lead">lead<#else>lag</#if> compensator $${d}(w) = K(1 + aw)/(1 + bw)$<#if series>, in series with $D(z)$,</#if> for the phase margin<#if accuracy == "Kv"> and the velocity constant<#elseif accuracy == "Kp" || accuracy == "Ka"> and the error constant<#elseif accuracy != "none"> and the steady-state error</#if> that <#if accuracy == "none">is wanted, with $K = 1$<#else>are wanted</#if>.<#if ratio> It is also to leave at least the given gain margin.</#if> <#if by == "crossover">Put the gain crossover at $\nu_c$ in the $w$-plane.<#else><#if by == "allowance">Use the given allowance<#else>Use the least allowance of $5^\circ$, $10^\circ$ and so on that meets the margin</#if><#if form == "lag">, and put the zero a decade lower than the new crossover</#if>.</#if> Give <#if accuracy != "none">$K$, </#if>$${d}(w)$ and $${d}(z)$, the phase margin achieved, and the gain margin as a ratio.

== statement asked-frequency-design
text: <#assign d = series?then("D_1", "D")><#if asked == "K">Find the gain $K$ that a compensator $K(1 + aw)/(1 + bw)$ in the $w$-plane needs for the wanted steady-state accuracy.<#else>In the $w$-plane, design a <#if form == "lead">lead<#else>lag</#if> compensator $${d}(w) = K(1 + aw)/(1 + bw)$<#if series>, in series with $D(z)$,</#if> for the phase margin<#if accuracy == "Kv"> and the velocity constant<#elseif accuracy == "Kp" || accuracy == "Ka"> and the error constant<#elseif accuracy != "none"> and the steady-state error</#if> that <#if accuracy == "none">is wanted, with $K = 1$<#else>are wanted</#if>.<#if ratio> It is also to leave at least the given gain margin.</#if> <#if by == "crossover">Put the gain crossover at $\nu_c$ in the $w$-plane.<#else><#if by == "allowance">Use the given allowance<#else>Use the least allowance of $5^\circ$, $10^\circ$ and so on that meets the margin</#if><#if form == "lag">, and put the zero a decade lower than the new crossover</#if>.</#if> Give <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "K">$K$<#elseif a == "controller-w">$${d}(w)$<#elseif a == "controller">$${d}(z)$<#elseif a == "phase-margin">the phase margin achieved<#else>the gain margin achieved, as a ratio</#if></#list>.</#if>

== rule gain-from-the-error
title: Find the gain from the steady-state requirement
hint: The point $z = 1$ is $w = 0$. What is left of the compensator there?
text: The point $z = 1$ is $w = 0$, where the compensator is just $K$. So the <#if type == 0>position<#elseif type == 1>velocity<#else>acceleration</#if> constant fixes $K$, whatever $a$ and $b$ are.

== rule magnitude-and-phase-in-w
title: Write the magnitude and the phase
hint: Set $w = j\nu$. What are the length and the angle of one factor $1 + c\,j\nu$?
text: <#if free>No error is specified, so $K = 1$. </#if>At $w = j\nu$ the lengths of the factors multiply, and their angles add.<#if reversed> A factor with a minus sign has the same length, but the opposite angle.</#if><#if negative> The negative gain counts as $-180^\circ$.</#if>

== rule margin-at-the-gain
title: Find the phase margin with the gain alone
hint: At which frequency is the magnitude 1, and how far is the phase there from $-180^\circ$?
text: <#if found>Read the crossover from the Bode plot, and refine it by trial in the formula for the magnitude.<#if several> Of the crossovers, take the one nearest to instability.</#if><#else>The magnitude stays <#if above>above<#else>below</#if> 1, so there is no gain crossover.</#if>

== figure bode-before
text: The Bode plot with the gain alone<#if found>, and its margins</#if>.

== rule raise-the-allowance
title: Choose the allowance
hint: A design ends with less margin than it aims at. If a design with a small allowance falls short, what can you change?
text: A design ends with less margin than it aims at, so aim above the wanted one. Each row is the design of the next steps, worked with one allowance. The last is the first to meet the margin.

== rule lead-to-add
title: Find the lead to add
hint: How much phase is missing? The lead also moves the crossover to where the loop lags more.
text: The lead moves the crossover up, to where the loop lags more, and the allowance<#if chosen>, for which we try $5^\circ$,</#if> pays for that. The greatest lead of the stage, $\phi_m$, depends only on the ratio $\alpha = b/a$.
after: <#if large>This is much lead for one stage, which amplifies noise by $1/\alpha$. Two stages would be gentler.</#if>

== rule centre-the-lead
title: Centre the lead on the new crossover
hint: By how much does the stage raise the magnitude at the frequency of its greatest lead? Where will the crossover then be?
text: At the frequency $\nu_m$ of its greatest lead, the stage multiplies the magnitude by $1/\sqrt{\alpha}$. That is to be the new crossover, so find by trial where the magnitude is now $\sqrt{\alpha}$.

== rule corners-of-the-lead
title: Find the two time constants
hint: Where does the greatest lead lie between the two corner frequencies?
text: The frequency $\nu_m$ is the geometric mean of the corners $1/a$ and $1/b$.

== rule crossover-for-the-lag
title: Choose the new crossover
hint: A lag lowers the magnitude, and leaves the phase well above its corners almost as it is. Where is the phase good enough already?
text: The lag will bring the crossover down to a frequency $\nu_c$ where the loop has phase to spare. The allowance<#if chosen>, for which we try $5^\circ$,</#if> pays for the lag's own phase there. Find $\nu_c$ by trial in the formula for the phase.

== rule corners-of-the-lag
title: Find the two time constants
hint: What is the lag's gain well above both corners, and what must it be to put the crossover where you chose?
text: Put the corner $1/a$ a decade below $\nu_c$. Well above it the stage multiplies the magnitude by $a/b$, which must bring the magnitude at $\nu_c$ down to 1.

== rule needed-at-the-crossover
title: Find what the stage must do at the crossover
hint: What magnitude and phase must the whole loop have at its gain crossover? What has it there now?
text: At $\nu_c$ the whole loop must have magnitude 1, and the phase that leaves the margin. So the stage must divide the present magnitude $M$ out, and add an angle $\theta$.

== rule meet-magnitude-and-phase
title: Find the two time constants
hint: You know the stage's value at the crossover as a complex number. How many real equations is that?
text: The stage must equal $e^{j\theta}/M$ at $w = j\nu_c$, so $M(1 + ja\nu_c) = (\cos\theta + j\sin\theta)(1 + jb\nu_c)$. The real parts give $b$, and the imaginary parts then give $a$.

== rule controller-in-w
title: Write the compensator in $w$
hint: You have each number of the form that was asked for. Have you kept the gain?

== rule gain-is-enough
title: See that the gain is enough
hint: Compare the margin that the loop has with the one that is wanted.
text: The loop has the margin already, so it needs no <#if form == "lead">lead<#else>lag</#if>.

== rule compensator-in-z
title: Go back to the $z$-plane
hint: Which substitution undoes the one that took you to the $w$-plane?
text: <#if constant>A gain is the same in $z$ as in $w$.<#else>Substitute for $w$, and multiply above and below by $z + 1$.</#if><#if series> The whole controller is the new stage times the given one.</#if>

== rule phase-margin-achieved
title: Measure the phase margin
hint: Add the compensator's factors to your magnitude and phase. Where is the crossover now?
text: <#if found && constant>With no stage, the crossover is as before.<#elseif found>The stage multiplies the magnitude by $\sqrt{1 + (a\nu)^2}/\sqrt{1 + (b\nu)^2}$, and adds $\arctan a\nu - \arctan b\nu$ to the phase. <#if several>Of the crossovers, take the one nearest to instability.<#elseif placed>The crossover is where the design put it.<#else>Find the crossover again by trial.</#if><#else>The magnitude is never 1, so no extra lag takes the curve through $-1$.</#if>
after: <#if short>This is ${shortfall} short of the wanted margin: the given allowance is too small. A larger one would be the next thing to try.</#if>

== rule gain-margin-achieved
title: Measure the gain margin
hint: Where is the compensated loop real and negative, and how large is it there?
text: <#if !found>The loop is nowhere real and negative, so no factor takes the curve through $-1$.<#elseif end>The loop is real and negative at an end of the frequency axis.<#else>Find by trial where the loop is real and negative.</#if><#if several> Of such points, take the one nearest to instability.</#if>
after: <#if found>In decibels this is ${decibels}.</#if>

== rule draw-before-and-after
title: Draw the Bode plot before and after
hint: Add the compensator's curves to those of the loop. Where do the two differ?
look-for: Magnitude and phase with and without the compensator, and the new margins marked.

== figure bode-after
text: The Bode plot without the stage and with it, and the margins achieved.

== feedback right-for-own-design
text: That is right for your own controller, which differs from that of the worked solution.

== feedback quadrant-missed
text: This is $180^\circ$ out. An arctangent gives the wrong quadrant for a line that points to the left, from a root to the right of the wanted pole.

== feedback plant-gain-left-out
text: The magnitude condition has used the lengths alone. The constant in front of the plant's factors is part of its magnitude too.

== feedback gain-upside-down
text: The gain is upside down. It must make the magnitude of the whole loop 1, so it is the reciprocal of the magnitude of the rest.

== feedback error-gain-left-out
text: The zero and the pole are right, but the gain that the steady-state requirement fixes is part of the controller too.

== feedback allowance-left-out
text: This aims at exactly the wanted margin. A design ends with less than it aims at, which is what the allowance is for.

== feedback corners-swapped
text: The zero and the pole have changed places. In a lead the zero has the lower corner frequency, and in a lag the pole has.

== feedback w-without-its-scale
text: The way back to $z$ has lost its scale. It must undo the map that you came by, so $w = (2/T)(z - 1)/(z + 1)$.

== words
ray-length: length
ray-angle: angle
allowance: allowance
slowest-pole: slowest pole
roughly-dominant: dominant pole, roughly
error-constant: error constant
without-the-stage: with the gain alone
with-the-stage: compensated
controller-zero: controller's zero
rise-of-error-constant: factor on the error constant
velocity-constant: velocity constant
position-constant: position constant
acceleration-constant: acceleration constant
gain-at-low-frequencies: controller's gain at low frequencies
crossover-in-w: gain crossover in the w-plane
with-a-above-b: with a > b
with-a-below-b: with a < b
