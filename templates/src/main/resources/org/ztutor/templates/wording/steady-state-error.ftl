== statement steady-state-error
text: <#if sinusoid>The reference is a sinusoid of amplitude $A_r$ and frequency $\omega$. Find the amplitude $A_e$ of the steady-state error, if there is one.<#else>Find the type of the loop, its error constants $K_p$, $K_v$ and $K_a$, and its steady-state errors for a unit step, the ramp $r = kT$ and the parabola $r = (kT)^2/2$, if they exist.</#if><#if !unity> The error is the reference minus the sensor's output.</#if>

== statement asked-steady-state-error
text: <#if asked?contains("verdict")>Determine<#else>Find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "type">the type of the loop<#elseif a == "Kp">the position error constant $K_p$<#elseif a == "Kv">the velocity error constant $K_v$<#elseif a == "Ka">the acceleration error constant $K_a$<#elseif a == "step">the steady-state error for a unit step<#elseif a == "ramp">the steady-state error for the ramp $r = kT$<#elseif a == "parabola">the steady-state error for the parabola $r = (kT)^2/2$<#elseif a == "sinusoid">the amplitude $A_e$ of the steady-state error for a sinusoid of amplitude $A_r$ and frequency $\omega$<#else>whether the closed loop is stable</#if></#list><#if !asked?contains("type") && !asked?contains("verdict")><#if asked?contains("step") || asked?contains("ramp") || asked?contains("parabola") || asked?contains("sinusoid")> in the closed loop<#else> of the loop</#if></#if>.
  <#if !unity && (asked?contains("step") || asked?contains("ramp") || asked?contains("parabola") || asked?contains("sinusoid"))>The error is the reference minus the sensor's output.</#if>

== rule stability-first
title: Test the closed loop's stability first
hint: The final value theorem gives a number even when there is no final value. What must hold before you trust it?
text: An error settles only if every closed-loop pole is inside the unit circle.<#if verdict == "stable"> Here that holds:<#else> Here it fails, and the loop is ${word(verdict)}:</#if>

== rule stability-assumed
title: Note the condition of stability
hint: The final value theorem gives a number even when there is no final value. What must hold before you trust it?
after: The closed-loop poles depend on ${symbols}. The errors below hold only for values that put every root of this polynomial inside the unit circle.

== rule system-type
title: Read off the type
hint: Which poles of the loop add up the error, as an integrator does?
text: The type is the number of poles of $L(z)$ at $z = 1$<#if cancels>, once common factors are cancelled</#if>.

== rule error-constants
title: Find the error constants
hint: Each constant is a limit at $z = 1$. How many factors $z - 1$, and how many of $T$, does each need?
text: <#if type == 0>With no pole at $z = 1$, each factor $z - 1$ makes the limit zero.<#elseif type == 1>One factor $z - 1$ cancels the pole at $z = 1$. With none the limit is infinite, and with two it is zero.<#elseif type == 2>It takes two factors $z - 1$ to cancel the poles at $z = 1$; with fewer the limit is infinite.<#else>Even two factors $z - 1$ leave a pole at $z = 1$, so every limit is infinite.</#if>

== rule steady-state-errors
title: Find the errors
hint: Apply the final value theorem to $E(z) = R(z)/(1 + L(z))$. Which constant appears for each input?
text: The final value theorem, applied to $E(z) = R(z)/(1 + L(z))$, gives each error from one constant.<#if type lt 2> An infinite error is one that grows without bound.</#if>

== rule no-steady-state
title: Decide on the errors
hint: Look back at the closed-loop poles. May you use the final value theorem?
text: <#if verdict == "marginal">The closed loop has a pole on the unit circle, so its transient never dies away<#else>The closed loop is unstable, so its transient grows</#if>. The constants exist, but the errors that they would give mean nothing: there is no steady state.

== rule check-final-error
title: Check the error for the ${word(input + "-input")} from $E(z)$
hint: Write out $E(z)$ for one input, and apply the final value theorem to it directly.

== figure error-samples
text: The error for the ${word(input + "-input")}, settling at ${limit}.

== rule sinusoid-poles
title: Find the poles of the reference
hint: A sampled sinusoid turns by the same angle at each sample. Which $z$ does that?
text: The transform of the sinusoid has its poles at $z_0$ and its conjugate.<#if aliased> It is above the Nyquist frequency, so the loop sees its alias.</#if>

== rule sinusoid-error
title: Find the amplitude of the error
hint: Which transfer function leads from the reference to the error? What does a stable system do to a sinusoid?
text: <#if !settles>The transient of this loop never dies away, so there is no steady state.<#elseif model>The denominator of $L(z)$ vanishes at $z_0$, so $1/(1 + L)$ is zero there. This is the internal model principle: a stable loop that holds the poles of its reference follows it without error.<#else>The error is the reference through $1/(1 + L(z))$, which scales a sinusoid by its magnitude at $z_0$.</#if>
after: <#if settles && !model>By the internal model principle, the error would vanish if the denominator of $L(z)$ had the factor ${factor} and the loop stayed stable.</#if>

== rule check-sinusoid-error
title: Check from the error's transfer function
hint: Write $E(z)/R(z)$ as one fraction, and evaluate that at your point.

== figure sinusoid-error-samples
text: The error for a cosine, whose amplitude settles at ${amplitude}.

== feedback sensitivity-upside-down
text: That is the reciprocal. The error is the reference divided by $1 + L$.

== words
system-type: type
step-input: step
ramp-input: ramp
parabola-input: parabola
