# PID

== statement pid
text: <#if measured>A loop has the ultimate gain $K_u$ and the ultimate period $P_u$. Tune a ${actions} controller for it by the rules of Ziegler and Nichols.<#elseif tuned>Find the ultimate gain $K_u$ and the ultimate period $P_u$ of the sampled loop, and tune a ${actions} controller by the rules of Ziegler and Nichols.<#else>A ${actions} controller has the transfer function $<#if actions?contains("P")>K_p</#if><#if actions?contains("I")><#if actions != "I" && actions != "ID"> + </#if><#if integralTime>K_p/(T_i s)<#else>K_i/s</#if></#if><#if actions?contains("D")><#if actions != "D"> + </#if><#if derivativeTime>K_p T_d s<#else>K_d s</#if></#if>$.</#if>
  <#if actions != "P">Take <#if method??>the <#if method == "tustin">trapezoidal<#elseif method == "forward">forward rectangle<#else>backward rectangle</#if> rule for the integral</#if><#if method?? && actions?contains("D")> and </#if><#if actions?contains("D")>the backward difference for the derivative</#if>. </#if>Find $D(z)$, and the difference equation that gives $u$ from the error $e$.<#if closes> Then find the poles of the closed loop.</#if>

== statement asked-pid
text: <#if tuned>The sampled loop is to have a ${actions} controller, tuned by the ultimate-gain rules of Ziegler and Nichols.<#else>A ${actions} controller has the transfer function $<#if actions?contains("P")>K_p</#if><#if actions?contains("I")><#if actions != "I" && actions != "ID"> + </#if><#if integralTime>K_p/(T_i s)<#else>K_i/s</#if></#if><#if actions?contains("D")><#if actions != "D"> + </#if><#if derivativeTime>K_p T_d s<#else>K_d s</#if></#if>$.</#if>
  <#if actions != "P" && asked != "Ku" && asked != "Pu" && asked != "Ku Pu">Take <#if method??>the <#if method == "tustin">trapezoidal<#elseif method == "forward">forward rectangle<#else>backward rectangle</#if> rule for the integral</#if><#if method?? && actions?contains("D")> and </#if><#if actions?contains("D")>the backward difference for the derivative</#if>. </#if>Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "Ku">the ultimate gain $K_u$<#elseif a == "Pu">the ultimate period $P_u$<#elseif a == "controller">$D(z)$<#elseif a == "equation">the difference equation that gives $u$ from the error $e$<#else>the poles of the closed loop</#if></#list>.

== rule ultimate-gain
title: Find the ultimate gain
hint: Close the loop with a gain alone. Where is a closed-loop pole when the loop oscillates steadily?
text: Close the loop with a gain $K$ alone. It oscillates steadily when a closed-loop pole is on the unit circle.
after: The ultimate gain is the one at which the loop stops being stable<#if first>, and here it is stable for every smaller positive gain<#else>. This loop is unstable at small gains too, so it is not the first crossing</#if>.

== rule ultimate-period
title: Find the ultimate period
hint: How far round the unit circle does the oscillation turn in one sample, and how long does a full turn take?
text: The pole on the circle turns by its angle $\theta$ in each sample, so a cycle takes $2\pi/\theta$ samples.
after: <#if alternates>This oscillation changes sign at every sample. It comes from the sampling more than from the plant, so the rules may tune this loop poorly.</#if>

== rule ziegler-nichols
title: Apply the rules of Ziegler and Nichols
hint: Which share of the ultimate gain do the rules take for this kind of controller<#if form != "p">, and which of the ultimate period</#if>?

== rule pid-gains-from-times
title: Turn the times into gains
hint: In the form with times, $K_p$ multiplies every term. What does each term's gain come to?

== rule pid-terms
title: Write each term in $z$
hint: <#if integral != "none">What does the rule add to the integral in one sample?<#elseif derivative>How is a slope estimated from two samples?<#else>Does a gain need any earlier sample?</#if>
text: <#if integral == "backward">The integral grows by $Te(k)$ in each sample, so $1/s$ becomes $Tz/(z - 1)$. <#elseif integral == "forward">The integral grows by $Te(k-1)$ in each sample, so $1/s$ becomes $T/(z - 1)$. <#elseif integral == "tustin">The integral grows by $T(e(k) + e(k-1))/2$ in each sample, so $1/s$ becomes $T(z + 1)/(2(z - 1))$. </#if><#if derivative>The derivative is $(e(k) - e(k-1))/T$, so $s$ becomes $(z - 1)/(Tz)$.<#elseif integral == "none">A gain is the same in $z$ as in $s$.</#if>

== rule pid-one-fraction
title: Add the terms
hint: What is the common denominator?
text: Bring every term over ${denominator}.

== rule control-law
title: Write the difference equation
hint: What does a factor $z^{-1}$ do to a signal? Which sample must stand alone on the left?
text: <#if degree == 0>The controller needs no earlier sample.<#elseif feedforward>Divide $R(z)u = T(z)r - S(z)y$ by the highest power of $z$, read each $z^{-1}$ as a delay of one sample, and solve for $u(${index})$.<#else>Write $D(z) = U(z)/E(z)$ in powers of $z^{-1}$ and cross-multiply. Each $z^{-1}$ is a delay of one sample; solve for $u(${index})$.</#if>
after: <#if incremental>This is an incremental form: each sample adds a correction to the last control value.</#if>

== rule check-pid-terms
title: Check with a constant error
hint: Let $e = 1$ from the start. Does your equation give the same $u$ as the terms do one by one?
text: Let $e = 1$ from the start. Each line runs the difference equation, and ends with the sum of what the terms give one by one.

# Direct design

== statement direct-design
text: <#if method == "deadbeat">Design the deadbeat controller $D(z)$ for a unit <#if reference == "ramp">ramp<#else>step</#if>: the error at the samples is to vanish as soon as possible, and no pole or zero on or outside the unit circle may be cancelled.<#elseif method == "ripple-free">Design the ripple-free deadbeat controller $D(z)$ for a unit <#if reference == "ramp">ramp<#else>step</#if>: the error is to vanish as soon as possible, with no zero of the plant cancelled, nor any pole on or outside the unit circle.<#elseif method == "dahlin">Design Dahlin's controller $D(z)$: the closed loop is to be a first-order lag with the time constant $\tau$, behind the plant's own delay.<#else>Design the controller $D(z)$ that gives the closed loop the transfer function $M(z)$.</#if>
  <#if keepZeros>Put the plant's zeros into the closed loop as well, without changing its DC gain. </#if>Give <#if method != "model" || keepZeros>the closed loop $M(z)$, and </#if>the first <#if terms == 1>sample<#else>${terms} samples</#if> of $y$ and $u$ for <#if method == "dahlin" || method == "model">a unit<#else>the</#if> <#if reference == "ramp">ramp<#else>step</#if>.

== statement asked-direct-design
text: <#if method == "deadbeat">The controller $D(z)$ is to be deadbeat for a unit <#if reference == "ramp">ramp<#else>step</#if>: the error at the samples vanishes as soon as possible, and no pole or zero on or outside the unit circle is cancelled.<#elseif method == "ripple-free">The controller $D(z)$ is to be ripple-free deadbeat for a unit <#if reference == "ramp">ramp<#else>step</#if>: the error vanishes as soon as possible, with no zero of the plant cancelled, nor any pole on or outside the unit circle.<#elseif method == "dahlin">By Dahlin's method, the closed loop is to be a first-order lag with the time constant $\tau$, behind the plant's own delay.<#else>The closed loop is to have the transfer function $M(z)$.</#if>
  <#if keepZeros>It is to have the plant's zeros as well, with its DC gain unchanged. </#if>Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "closed-loop">the closed loop $M(z)$<#elseif a == "controller">the controller $D(z)$<#elseif a == "equation">the controller's difference equation<#else>the first <#if terms == 1>sample<#else>${terms} samples</#if> of <#if a == "samples">$y$<#else>$u$</#if> for a unit <#if reference == "ramp">ramp<#else>step</#if></#if></#list>.

== rule factor-the-plant
title: Factor the plant
hint: What will the controller have to cancel, or leave alone? Look for the plant's zeros and poles.
text: <#if common?has_content>The common factor ${common} is a stable mode that no controller can move, so cancel it. </#if><#if delays>In powers of $z^{-1}$ the delay shows as a factor.</#if>

== rule causality-constraint
title: <#if given>Test<#else>State</#if> the constraint of causality
hint: How many samples pass before the plant answers its input? Can the closed loop be any quicker?
text: <#if delay == 0>The plant has as many zeros as poles, so it answers at once<#if added>. But a loop that follows its reference at once needs an infinite gain, so let $M(z)$ wait one sample<#else>, and the closed loop $M(z)$ needs no delay</#if>.<#else>The plant's delay $d$ is its number of poles less its number of zeros. A causal controller cannot make up for a delay, so the closed loop $M(z)$ must be delayed at least as much.</#if>

== rule stability-constraint
title: State the constraint of stability<#if smooth>, and of no ripple</#if>
hint: The controller cancels whatever of the plant is not in $M$ or $1 - M$. Which roots must not be cancelled<#if smooth>, and which become poles of $U(z)$ if they are</#if>?
text: A pole or zero on or outside the unit circle must not be cancelled: such a zero must be a zero of $M$, and such a pole a zero of $1 - M$.<#if smooth> For no ripple $M$ keeps the other zeros too, since a cancelled zero is a pole of $U(z)$ and keeps $u$ moving.</#if>
  <#if zeros?has_content || poles?has_content>Here that concerns <#if zeros?has_content>the <#if zeros?size == 1>zero<#else>zeros</#if> at ${zeros}</#if><#if zeros?has_content && poles?has_content>, and </#if><#if poles?has_content>the <#if poles?size == 1>pole<#else>poles</#if> at ${poles}</#if>.<#else>This plant has nothing that must be kept.</#if>

== rule accuracy-constraint
title: State the constraint of accuracy
hint: Write $E(z)$ with $M(z)$ and $R(z)$. What must it be for the error to end after finitely many samples?
text: The error ends only if $E(z)$ is a polynomial in $z^{-1}$, so $1 - M$ must cancel the denominator of the <#if ramp>ramp<#else>step</#if>.
after: <#if covered>A factor $1 - z^{-1}$ that stability asks for counts here too.</#if>

== rule shortest-loop
title: Write the shortest closed loop
hint: Give $M$ and $1 - M$ their factors. How many free coefficients does each need, if the two are to add up to 1?
text: <#if solved>Any $1 - M$ that starts with 1 gives $M$ all that it needs here, so the shortest $1 - M$ is its required factor alone.<#else>$M$ and $1 - M$ are polynomials in $z^{-1}$ of one degree, and add up to 1. The least degree that leaves as many unknowns as equations is ${degree}, with ${unknowns} of each.</#if>

== rule deadbeat-unit-gain
title: Find the coefficients
hint: $1 - M$ has the factor $1 - z^{-1}$. What does that say of $M$ at $z = 1$?
text: $1 - M$ vanishes at $z = 1$, which fixes $m_0$. Dividing $1 - M$ by $1 - z^{-1}$ then gives the other coefficients.

== rule deadbeat-match
title: Match the coefficients
hint: Add your two forms. What must each power of $z^{-1}$ come to?
text: Add $M$ and $1 - M$, and collect the powers of $z^{-1}$.
after: So

== rule dahlin-model
title: Write the closed loop
hint: Where is the pole in $z$ of a lag with the time constant $\tau$? Which numerator makes its DC gain 1?
text: A sampled lag has the pole $\alpha$. The numerator gives it a DC gain of 1, and the delay that causality asks for.

== rule keep-the-zeros
title: Put the plant's zeros into the closed loop
hint: Which factor has those zeros, adds no delay, and is 1 at $z = 1$?
text: Multiply by the factors of the zeros, divided by their value at $z = 1$ so that the DC gain stays.

== rule model-stability
title: Test the constraint of stability
hint: The controller cancels whatever of the plant is not in $M$ or $1 - M$. Is any such root on or outside the unit circle?
text: <#if zeros?has_content || poles?has_content>The controller must not cancel what is on or outside the unit circle. So <#if zeros?has_content>$M$ must be 0 at the plant's <#if zeros?size == 1>zero<#else>zeros</#if> ${zeros}</#if><#if zeros?has_content && poles?has_content>, and </#if><#if poles?has_content>$M$ must be 1 at the plant's <#if poles?size == 1>pole<#else>poles</#if> ${poles}</#if>.<#else>No zero or pole of the plant is on or outside the unit circle, so the controller may cancel them all.</#if>

== rule model-accuracy
title: Test the accuracy
hint: Write $E(z)$ with $M(z)$ and $R(z)$. What is its final value?
text: The error is $E(z) = (1 - M(z))R(z)$. Apply the final value theorem for the <#if ramp>ramp<#else>step</#if>.
after: <#if follows == "exactly">No error is left.<#elseif follows == "never">Since $M(1)$ is not 1, the error grows without bound.<#elseif ramp>The output follows the ramp with this error.<#else>This error stays. A model with $M(1) = 1$ would leave none.</#if>

== rule solve-for-controller
title: Solve for the controller
hint: Write the closed loop with $D$ and $G$, set it equal to $M$, and solve for $D$.
text: The closed loop is $M = DG/(1 + DG)$. Solve this for $D$, and cancel.
after: <#if unstable>This controller is unstable on its own, though the loop is stable, so it must never run with the loop open.</#if>

== rule designed-output
title: Find the output
hint: You know the closed loop and the reference. How do you get samples from a transform?
text: The samples are the coefficients of $Y(z)$ in powers of $z^{-1}$, which long division gives.

== rule designed-control
title: Find the control signal
hint: Which input makes the plant give that output?
text: The plant turns $U(z)$ into $Y(z)$. Divide by it, and expand in powers of $z^{-1}$.
after: <#if settles>The control signal settles, so there is no ripple between the samples.</#if>

== rule ringing-pole
title: Note the ringing
hint: Look at the signs of $u$. Which pole of the controller causes that?
text: The controller cancels the plant's <#if poles?size == 1>zero<#else>zeros</#if> at ${poles}. The samples of $y$ do not show that mode, but $u$ has it, and swings to and fro<#if held>, so that $y$ ripples between the samples</#if>.
  <#if method == "dahlin">Dahlin's cure is to put $z = 1$ in the ringing factor, which keeps the DC gain. The loop then follows the model only roughly<#if stable>, though here it stays stable<#else>, and here it would be unstable; keep the zeros in $M$ instead</#if>.<#elseif method == "model">The cure is a model that keeps the plant's zeros.<#else>The cure is the ripple-free design, which keeps the plant's zeros in $M$ and takes one more sample for each.</#if>

== rule warn-rounded-model
title: The model looks rounded
hint: What must the model's DC gain be, if the plant has an integrator?
text: The plant has a pole at 1, so $M(1)$ must be exactly 1, but as typed it is ${gain}. This is taken for rounding, and the model is divided by that number.

== rule warn-ramp-ripple
title: Some ripple remains
hint: Can a held input make this plant's output a straight line?
text: The plant has no integrator, so a ramp needs a control signal that keeps rising in steps. The error is zero at the samples, but no controller can make it zero between them.

# Polynomial design

== statement polynomial-design
text: The plant<#if held>, behind a zero-order hold,</#if> is controlled by $R(z)u = T(z)r - S(z)y$, where $z$ acts as the forward shift. Find the monic $R$ and the $S$ of least degree that give the closed loop <#if aimed>the pair of poles of the specification<#if spare>, and its other poles at 0</#if><#elseif hidden??>the desired poles<#else>these poles</#if><#if integral>, with integral action</#if>, and cancel nothing.<#if observer == "deadbeat"> Put the observer's poles at 0.</#if> Choose $T(z)$ <#if observer == "none">as a constant<#else>to cancel the observer's poles</#if>, for a DC gain of 1, and write the controller as a difference equation.

== statement asked-polynomial-design
text: The plant<#if held>, behind a zero-order hold,</#if> is controlled by $R(z)u = T(z)r - S(z)y$, where $z$ acts as the forward shift. The monic $R$ and the $S$ of least degree are to give the closed loop <#if aimed>the pair of poles of the specification<#if spare>, and its other poles at 0</#if><#elseif hidden??>the desired poles<#else>these poles</#if><#if integral>, with integral action</#if>, and cancel nothing.<#if observer == "deadbeat"> The observer's poles are at 0.</#if><#if asked?contains("feedforward")> $T(z)$ is <#if observer == "none">a constant<#else>to cancel the observer's poles</#if>, for a DC gain of 1.</#if>
  Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "R">$R(z)$<#elseif a == "S">$S(z)$<#else>$T(z)$</#if></#list>.

== rule plant-polynomials
title: Write the plant as $B/A$
hint: Multiply out above and below, so that the denominator starts with 1. Do the two share a root?
after: The order is $n = ${order}$. $A$ and $B$ have no common factor, so the poles can be put anywhere.

== rule wanted-loop-polynomial
title: Write the Diophantine equation
hint: Eliminate $u$ between the plant and the controller. What multiplies $y$, and which roots should it have?
text: Eliminating $u$ between $Ay = Bu$ and the controller gives $(AR + BS)y = B\,T(z)r$. So $AR + BS$ must be the polynomial $A_c$ of the wanted poles<#if observer>, times the polynomial $A_o$ of the observer's<#if deadbeat>, which are at 0</#if></#if>.

== rule diophantine-degrees
title: Choose the degrees
hint: Count the equations that matching will give, and the unknowns. How high may the degree of $S$ be for a causal controller?
text: <#if integral>Integral action puts the factor $z - 1$ into $R$. </#if>For a causal controller, $S$ has no higher degree than $R$. With both of degree $m$, $AR + BS$ has $n + m<#if !monic> + 1</#if>$ coefficients to match<#if monic> after its leading 1</#if>, and there are $2m<#if monic && !integral> + 1<#elseif !monic && integral> + 1<#elseif !monic> + 2</#if>$ unknowns. These numbers agree for $m = n<#if !integral> - 1</#if> = <#if integral>${order}<#else>${order - 1}</#if>$.<#if !monic> Since $B$ has the degree of $A$, the leading coefficient of $R$ is unknown too.</#if>

== rule diophantine-equation
title: Match the coefficients
hint: Multiply out $AR + BS$ with the unknowns in it<#if integral>, taking $z - 1$ together with $A$</#if>. What must each power of $z$ come to?
text: Multiply out, collect the powers of $z$, and compare with the wanted polynomial.
after: So

== rule make-r-monic
title: Make $R$ monic
hint: What may be done to both sides of the control law without changing it?
text: Dividing the whole control law by ${lead} changes neither the controller nor the poles.

== rule feedforward-polynomial
title: Choose $T(z)$
hint: The closed loop is $B\,T(z)/(AR + BS)$. <#if observer>Which of its poles need not show in the response to $r$, and what<#else>What</#if> must it be at $z = 1$?
text: The closed loop is $B\,T(z)/(AR + BS)$. With $T(z) = t_0<#if observer>A_o(z)</#if>$ <#if observer>the observer's poles cancel, and leave<#else>it is</#if> $t_0 B/A_c$, which must be 1 at $z = 1$.<#if scaled> Divide $T(z)$ by the same number as $R$ and $S$.</#if>

== rule check-diophantine
title: Check the polynomial
hint: Multiply out $AR + BS$ with your coefficients. What should it be?
after: Its roots are the wanted poles.

== rule warn-unstable-wish
title: A wanted pole is not stable
hint: Are all the wanted poles inside the unit circle?
text: A wanted pole is not inside the unit circle, so the output will not settle. If the poles were meant in $s$, map each by $z = e^{sT}$ first.

== feedback design-misses-sample
text: The loop is stable, but your controller gives $y(${sample}) = ${output}$. <#if reason == "error">By then the output must equal the reference.<#elseif reason == "model">The wanted closed loop gives another value there.<#elseif reason == "ripple-free">The error ends in time, but a zero of the plant is cancelled, so the control signal does not settle.<#else>The shortest loop gives another value there.</#if>

== feedback designed-open-loop
text: This is $M/G$, which gives the wanted response only without feedback. The closed loop is $DG/(1 + DG)$; solve that for $D$.

== feedback one-plus-model
text: This has $1 + M$ where $1 - M$ belongs. Solve $M(1 + DG) = DG$ for $D$ again, and mind the sign of the term that you move.

== feedback designed-for-step
text: This is what comes out for a step. A ramp's transform has a double pole at 1, so look again at the reference and at what $1 - M$ must cancel.

== feedback ripple-left-in
text: This is the plain deadbeat design, which cancels a zero of the plant. The control signal then never settles, and the output ripples between the samples. Which zeros must $M$ keep?

== feedback dahlin-ratio-inverted
text: This comes from the pole $e^{-\tau/T}$. The lag's pole in $s$ is $-1/\tau$; map that to $z$.

== feedback other-integral
text: This is the controller for another rule of integration than the one that is asked for. Which samples of the error does the asked rule add up?

== feedback gains-without-period
text: This is what comes out with the period left out. The integral adds up areas of width $T$, and the derivative is a difference over $T$.

== feedback times-without-gain
text: Here $K_p$ multiplies only the proportional term. In the form with $T_i$ and $T_d$ it multiplies every term.

== feedback period-in-samples
text: This is the number of samples in one cycle. The ultimate period is a time.

== feedback feedforward-unscaled
text: This is the observer's polynomial itself. Scale it so that the closed loop's DC gain is 1.

== feedback feedforward-without-observer
text: This is only the constant in front. $T(z)$ must also cancel the observer's poles.

== feedback integrator-not-restored
text: This is $R$ without its integrator. The factor $z - 1$ that you took together with $A$ belongs to the controller.

== words
plant-poles: poles of the plant
kept-zeros: zeros that M keeps
factor-of-model: factor of M
factor-of-error: factor of 1 − M
degree-of-model: degree of M in 1/z
degree-of-r: degree of R
sum-of-terms: sum of the terms
closed-loop-polynomial: closed-loop polynomial
wanted-loop-poles: wanted poles
error-ends-at: error is 0 from sample
control-settles-at: u is constant from sample
some-sample: finite
dc-gain-of-loop: DC gain
