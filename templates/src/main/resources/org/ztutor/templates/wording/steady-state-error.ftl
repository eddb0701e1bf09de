== statement steady-state-error
text: Find the type of the loop, its error constants $K_p$, $K_v$ and $K_a$, and its steady-state errors for a unit step, the ramp $r = kT$ and the parabola $r = (kT)^2/2$, if they exist.<#if !unity> The error is the reference minus the sensor's output.</#if>

== statement asked-steady-state-error
text: <#if asked?contains("verdict")>Determine<#else>Find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "type">the type of the loop<#elseif a == "Kp">the position error constant $K_p$<#elseif a == "Kv">the velocity error constant $K_v$<#elseif a == "Ka">the acceleration error constant $K_a$<#elseif a == "step">the steady-state error for a unit step<#elseif a == "ramp">the steady-state error for the ramp $r = kT$<#elseif a == "parabola">the steady-state error for the parabola $r = (kT)^2/2$<#else>whether the closed loop is stable</#if></#list><#if !asked?contains("type") && !asked?contains("verdict")><#if asked?contains("step") || asked?contains("ramp") || asked?contains("parabola")> in the closed loop<#else> of the loop</#if></#if>.
  <#if !unity && (asked?contains("step") || asked?contains("ramp") || asked?contains("parabola"))>The error is the reference minus the sensor's output.</#if>

== rule stability-first
title: Test the closed loop's stability first
hint: The final value theorem gives a number even when there is no final value. What must hold before you trust it?
text: An error settles only if every closed-loop pole is inside the unit circle.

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

== words
system-type: type
step-input: step
ramp-input: ramp
parabola-input: parabola
