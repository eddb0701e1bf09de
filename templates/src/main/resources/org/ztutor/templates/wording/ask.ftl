# Problems that name their answers under "ask". The fact "asked" holds those names with spaces between them, and
# "samples" the number of samples if these are among them.

== statement asked-z-transform
text: For <#if domain == "s">the samples of the signal whose Laplace transform is ${signal}<#elseif domain == "t">the samples of ${signal}<#else>the sequence ${signal}</#if>, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "X">the z-transform<#if method == "definition"> from the definition</#if><#else><#if a?is_first>the region of convergence of the z-transform<#else>its region of convergence</#if></#if></#list>.
  <#if symbolicPeriod>The sampling period is $T$.</#if>

== statement asked-inverse-z
text: <#if method == "long-division">By long division, find<#elseif method == "recursion">By recursion, find<#else>Find</#if> <#if asked == "samples">the first <#if samples == 1>value<#else>${samples} values</#if> of </#if>the sequence ${sequence} whose z-transform is ${function}<#if asked == "x samples">, and its first <#if samples == 1>value<#else>${samples} values</#if></#if>.
  <#if method == "convolution">Use convolution.<#elseif method == "partial-fractions"><#if expand == "direct">Expand ${function} itself in partial fractions.<#elseif expand == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if></#if>

== statement asked-value-theorems
text: The z-transform of a sequence is ${function}. Without inverting it, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "initial">the initial value<#else>the final value, if there is one</#if></#list>.

== statement asked-difference-equation
text: <#if method == "recursion">By recursion, find the first <#if samples == 1>value<#else>${samples} values</#if> of ${sequence}.<#else>Solve the difference equation for ${sequence}, $${index} \ge 0$, <#if method == "z-transform">by the z-transform<#else>from its characteristic roots</#if><#if samples??>, and give the first <#if samples == 1>value<#else>${samples} values</#if></#if>.</#if>
  <#if input == "step" || input == "impulse">The input is a unit <#if input == "step">step<#else>impulse</#if>.</#if>
  <#if step>Here $u$ is the unit step.</#if>
  <#if atRest>The system is at rest before $${index} = 0$.</#if>

== statement asked-convolution
text: The sequences $x(${index})$ and $h(${index})$ are zero for $${index} < 0$. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "y">their convolution $y(${index})$<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if a?is_first>their convolution </#if>$y(${index})$</#if></#list>.

== statement asked-response
text: The system starts at rest, and is driven by <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#elseif input == "ramp">the given ramp<#else>the given input</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "y">its response ${sequence}<#elseif a == "samples">the first <#if samples == 1>value<#else>${samples} values</#if> of <#if a?is_first>its response </#if>${sequence}<#else>the final value of <#if a?is_first>its response </#if>${sequence}, if there is one</#if></#list>.

== statement asked-transfer-function
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "G"><#if matrix>the matrix of transfer functions of the system, with each entry in lowest terms<#else>the transfer function of the system in lowest terms</#if><#elseif a == "poles"><#if a?is_first>the poles of the system's transfer <#if matrix>functions<#else>function</#if><#else>its poles</#if><#else><#if a?is_first>the zeros of the system's transfer function<#else>its zeros</#if></#if></#list>.

== statement asked-to-difference-equation
text: A difference equation relates the system's output ${output} to its input ${inputSignal}. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "equation">that equation<#elseif a == "a">the weights $a$ of the output's samples<#else>the weights $b$ of the input's samples</#if></#list>.<#if asked != "equation"> List weights from the newest sample back, with 1 as that of ${output}.</#if>

== statement asked-zeroing-inputs
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "zeros">the zeros of the system<#else>a basis of the inputs for which <#if a?is_first>the system's<#else>its</#if> output can stay at zero</#if></#list>.

== statement asked-sampled-loop
text: For the <#if feedback == "closed">closed loop<#else>chain</#if> from $r$ to $y$, <#if asked?contains("verdict")>determine<#else>find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "G">the pulse transfer function ${result}<#elseif a == "poles">the poles<#elseif a == "verdict">whether it is stable<#elseif a == "y">the response ${sequence}<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if !asked?contains("y")>the response </#if>${sequence}</#if></#list>.
  <#if asked?contains("y") || samples??>The reference is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>the given signal</#if>.</#if>

== statement asked-hold
text: For <#if order == "0">a zero-order<#else>an extrapolating first-order</#if> hold with the period $T$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "magnitude">the magnitude<#else>the phase</#if></#list> of the frequency response at the frequency $\omega$.

== statement asked-aliasing
text: A sinusoid of frequency $f$ is sampled <#if fromPeriod>with the period $T$<#else>at the frequency $f_s$</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "nyquist">the Nyquist frequency $f_N$<#else>the frequency $f_a$ that the samples appear to have</#if></#list>.

== statement asked-quantizer
text: <#if diagrams>Draw the block diagrams of a digital control loop and of its A/D converter. </#if>A mid-rise converter of $b$ bits spans $V_{\text{${word("min")}}}$ to $V_{\text{${word("max")}}}$<#if asked?contains("code")>, and uses <#if coding == "twos-complement">two's complement<#elseif coding == "offset-binary">offset binary<#else>sign-magnitude</#if> coding</#if>.
  Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "step">its step<#elseif a == "max-error">its largest error<#elseif a == "max-input">the largest input for which the error is at most half a step<#elseif a == "level">the level for the input $v$<#else>the code for the input $v$</#if></#list>.

== statement asked-pole-mapping
text: <#if from == "zeta">A pair of poles has the damping ratio $\zeta$ and the natural frequency $\omega_n$. For the upper (or, if they are real, the slower) one<#else>For the pole <#if from == "s">$s$<#else>$z$</#if><#if pair>, taking the upper sign,</#if></#if> and the sampling period $T$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "s">its place in the $s$-plane<#elseif a == "z">its place in the $z$-plane<#elseif a == "zeta">its damping ratio<#else>its natural frequency</#if></#list>.

== statement asked-stability
text: For <#if subject == "polynomial">a system with the characteristic polynomial $P(z)$<#elseif subject == "loop">the closed loop<#elseif subject == "states">the system with the state matrix $A$<#else>the given system</#if>, <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "verdict">decide <#if method == "jury">by Jury's test<#elseif method == "routh">by the bilinear map and the Routh array<#elseif subject == "states">from its eigenvalues<#else>from its poles</#if> whether it is stable, marginally stable or unstable<#if !a?is_last && asked != "verdict bibo table">,</#if><#elseif a == "bibo">say whether it is BIBO stable<#else>set out <#if method == "jury">Jury's table<#else>the Routh array<#if !asked?contains("verdict")> that follows from the bilinear map</#if></#if></#if></#list>.

== statement asked-frequency-response
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "magnitude">the magnitude<#if !asked?contains("phase")> of the system's frequency response at the frequency $\omega$</#if><#elseif a == "phase">the phase of the system's frequency response at the frequency $\omega$<#else>the system's steady-state output for <#if hidden??>a sinusoid of the frequency $\omega$<#else>this input</#if></#if></#list>.

== statement asked-steady-state-error
text: <#if asked?contains("verdict")>Determine<#else>Find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "type">the type of the loop<#elseif a == "Kp">the position error constant $K_p$<#elseif a == "Kv">the velocity error constant $K_v$<#elseif a == "Ka">the acceleration error constant $K_a$<#elseif a == "step">the steady-state error for a unit step<#elseif a == "ramp">the steady-state error for the ramp $r = kT$<#elseif a == "parabola">the steady-state error for the parabola $r = (kT)^2/2$<#else>whether the closed loop is stable</#if></#list><#if !asked?contains("type") && !asked?contains("verdict")><#if asked?contains("step") || asked?contains("ramp") || asked?contains("parabola")> in the closed loop<#else> of the loop</#if></#if>.
  <#if !unity && (asked?contains("step") || asked?contains("ramp") || asked?contains("parabola"))>The error is the reference minus the sensor's output.</#if>

== statement asked-root-locus
text: For the root locus of the loop with $${gain} > 0$, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "break-points">the break points on the real axis<#elseif a == "critical-gains">the critical gains at which a branch meets the unit circle<#else>the gains for which the closed loop is stable</#if></#list>.

== statement asked-nyquist
text: <#if asked == "P">Find<#else>Sketch the Nyquist plot of the loop. <#if asked?contains("verdict")>Determine<#else>Find</#if></#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "P">the number $P$ of open-loop poles outside the unit circle<#elseif a == "N">the number $N$ of clockwise encirclements of $-1$<#elseif a == "Z">the number $Z$ of closed-loop poles outside the unit circle<#else>whether the closed loop is stable</#if></#list>.

== statement asked-margins
text: For the given loop, <#if asked?contains("verdict")>determine<#else>find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "W">its transform $W(w)$ in the $w$-plane<#elseif a == "gain-margin">the gain margin as a ratio<#elseif a == "gain-margin-db">the gain margin in dB<#elseif a == "phase-crossover">the real frequency of the phase crossover<#elseif a == "phase-margin">the phase margin<#elseif a == "gain-crossover">the real frequency of the gain crossover<#else>whether the closed loop is stable</#if></#list>.

== statement asked-realize
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "A">the state matrix $A$<#elseif a == "B">the input matrix $B$<#elseif a == "C">the output matrix $C$<#else>the direct term $D$</#if></#list> of a state-space model of the system in <#if form == "controllable">controllable canonical form, with the coefficients in the last row of $A$<#elseif form == "observable">observable canonical form, with the coefficients in the last column of $A$<#elseif form == "diagonal">diagonal form, with the poles by falling real part and the residues in $C$<#else>Jordan form, with the poles by falling real part and the residues in $C$</#if>.<#if paired> Give a complex pair $\sigma \pm j\omega$ a real block with the rows $(\sigma, \omega)$ and $(-\omega, \sigma)$, and let the input drive its second state.</#if>

== statement asked-discretize-state-space
text: The continuous plant $dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if> is sampled with period $T$<#if hasB> behind a zero-order hold</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "exponential">$e^{At}$<#elseif a == "A">the state matrix $A_d$<#elseif a == "B">the input matrix $B_d$<#elseif a == "C">the output matrix $C_d$<#elseif a == "D">the direct term $D_d$<#else>the pulse transfer function</#if></#list><#if asked != "exponential"> of the discrete model</#if>.

== statement asked-state-response
text: For the <#if shared>given </#if>system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if>, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "power">the transition matrix $A^{${index}}$<#elseif a == "x">the state $x(${index})$<#elseif a == "y">the output $y(${index})$<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if !asked?contains("y")>the output </#if>$y(${index})$</#if></#list><#if asked != "power"><#if driven> when the input is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>as given</#if><#if !started> and the system starts at rest</#if><#else> with no input</#if></#if>.

== statement asked-similarity
text: The model<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> is rewritten in the new state $w = Sx$. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "A">the state matrix $A_w$<#elseif a == "B">the input matrix $B_w$<#elseif a == "C">the output matrix $C_w$<#else>the direct term $D_w$</#if></#list> of the new model.

== statement asked-jordan-form
text: Find <#if asked == "S">a matrix $S$ for which $SAS^{-1}$ is </#if>the <#if blocks == "real">real </#if>Jordan form $J$ of $A$, with the eigenvalues in order of falling real part<#if asked == "J S">, and a matrix $S$ for which $J = SAS^{-1}$</#if>.

== statement asked-controllability
text: For the <#if shared>given </#if>system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if>, <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "controllable">decide <#if method == "rank">by the rank test<#elseif method == "hautus">by the Hautus test<#else>by the shortcut for a diagonal $A$, if it applies,</#if> whether it is controllable<#elseif a == "except">find the values at which it is not controllable<#elseif a == "matrix">find the controllability matrix $M$<#else>find the rank of <#if !asked?contains("matrix")>the controllability matrix </#if>$M$</#if></#list>.

== statement asked-observability
text: For the <#if shared>given </#if>system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if>, <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "observable">decide <#if method == "rank">by the rank test<#elseif method == "hautus">by the Hautus test<#else>by the shortcut for a diagonal $A$, if it applies,</#if> whether it is observable<#elseif a == "except">find the values at which it is not observable<#elseif a == "matrix">find the observability matrix $N$<#else>find the rank of <#if !asked?contains("matrix")>the observability matrix </#if>$N$</#if></#list>.

== statement asked-kalman-decomposition
text: Split the system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> into its parts by controllability and observability. For a minimal realization, give <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "A">the state matrix $A_m$<#elseif a == "B">the input matrix $B_m$<#elseif a == "C">the output matrix $C_m$<#elseif a == "D">the direct term $D_m$<#elseif a == "order">the order<#else>the transfer function</#if></#list>.

== statement asked-lyapunov
text: Solve the Lyapunov equation $A^{\top}PA - P = -Q$<#if identity> with $Q = I$</#if><#if asked?contains("stable")>, and decide from it whether $x(${index}+1) = Ax(${index})$ is asymptotically stable<#elseif asked?contains("conditions")>, and find from it what must be positive for $x(${index}+1) = Ax(${index})$ to be asymptotically stable<#else> for $P$</#if>.

== statement asked-compensator
text: The plant<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> is controlled by $u = -K\hat{x}$, where $\hat{x}$ is the estimate of a prediction observer with gain $L$. For <#if hidden??>the desired<#else>these</#if> poles, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "K">the feedback gain $K$<#elseif a == "L">the observer gain $L$<#else>the transfer function of the compensator, $U(z) = -G_D(z)Y(z)$</#if></#list>.<#if method == "direct"> Place the poles by matching coefficients.</#if>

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
