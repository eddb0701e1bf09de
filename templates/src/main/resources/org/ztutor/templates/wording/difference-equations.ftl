== statement difference-equation
text: <#if method == "recursion" || method == "long-division">By <#if method == "recursion">recursion<#else>the z-transform</#if>, find the first <#if terms == 1>value<#else>${terms} values</#if> of ${sequence}.<#else><#if constants??>Find the general solution ${sequence} of the difference equation<#else>Solve the difference equation for ${sequence}</#if>, $${index} \ge 0$, <#if method == "characteristic-roots">from its characteristic roots<#else>by the z-transform</#if>.</#if>
  <#if input == "step" || input == "impulse">The input is a unit <#if input == "step">step<#else>impulse</#if>.</#if>
  <#if step>Here $u$ is the unit step.</#if>
  <#if atRest>The system is at rest before $${index} = 0$.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== statement asked-difference-equation
text: <#if method == "recursion" || method == "long-division">By <#if method == "recursion">recursion<#else>the z-transform</#if>, find the first <#if samples == 1>value<#else>${samples} values</#if> of ${sequence}.<#else><#if constants??>Find the general solution ${sequence} of the difference equation<#else>Solve the difference equation for ${sequence}</#if>, $${index} \ge 0$, <#if method == "characteristic-roots">from its characteristic roots<#else>by the z-transform</#if><#if samples??>, and give the first <#if samples == 1>value<#else>${samples} values</#if></#if>.</#if>
  <#if input == "step" || input == "impulse">The input is a unit <#if input == "step">step<#else>impulse</#if>.</#if>
  <#if step>Here $u$ is the unit step.</#if>
  <#if atRest>The system is at rest before $${index} = 0$.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== rule carry-initial-values
title: Run the equation <#if backwards>back<#else>forward</#if> to the origin
hint: The given values lie <#if backwards>after<#else>well before</#if> $${index} = 0$. Which sample next to them does the equation fix?
text: <#if backwards>The solution is wanted from $${index} = 0$ on, but the given values come later. Solve the equation for its oldest sample, and work back.<#else>The given values end before $${index} = -1$, so work forward to it.</#if>
after: From here on, the <#if backwards>first samples<#else>last samples before the origin</#if> serve as the initial values.

== rule warn-forcing-at-rest
title: The forcing starts while the system is held at rest
hint: From which index on does the right-hand side act on ${output}?
text: A step or an impulse on the right-hand side would act on ${output} before $${index} = 0$, where the system is taken to be at rest, so that part of it has no effect. If it should count, give initial values from before it starts.

== rule pose-equation
title: <#if shift != 0>Shift the equation<#if driven> and put in the input</#if><#else>Put in the input</#if>
hint: <#if shift != 0>At $${index} = 0$, the equation should give the first sample that you do not know. Does it?<#else>What is the right-hand side for this input?</#if>
text: <#if shift != 0>Put $${index} <#if shift gt 0>+ ${shift}<#else>- ${-shift}</#if>$ in place of $${index}$, so that at $${index} = 0$ the equation gives the first unknown sample.</#if>
  <#if driven>The input is zero before the origin, so for $${index} \ge 0$ the equation is:</#if>

== rule transform-shifts
title: Transform the equation
hint: <#if atRest>The system starts at rest. What does a shift do to a transform?<#else>What does a shift do to a transform, and where do the initial values come in?</#if>
text: <#if atRest>From rest, each delay is simply a factor $z^{-1}$.<#elseif advances>An advance multiplies by $z$, and takes away the samples that move before the origin.<#else>A delay multiplies by $z^{-1}$, and brings in the samples from before the origin.</#if> Transform each term, and put them together.

== rule solve-for-transform
title: Solve for ${function}
hint: Which terms hold ${function}? Move all others to the right.
text: Collect the terms in ${function}, and divide by their factor.

== rule natural-and-forced
title: Tell the natural from the forced part
hint: What would the solution be with the same initial values and nothing on the right-hand side?
text: The natural (zero-input) part comes from the initial values alone, and the forced (zero-state) part from the right-hand side alone. They add up to the solution, so find the natural part<#if byTransform>, from its share of the transform,</#if> and subtract it.

== rule fit-natural-part
title: Fit the homogeneous solution alone
hint: With nothing on the right-hand side, which solution is left to fit to the initial values?
text: With nothing on the right-hand side, the homogeneous solution must pass through the initial values by itself.

== rule check-by-recursion
title: Check by recursion
hint: The equation itself gives the next samples. Does your formula agree?
text: The equation gives these samples directly, and the formula gives the same.

== rule solve-for-newest
title: Solve for the newest sample
hint: Which sample can you work out once the others are known?

== rule characteristic-equation
title: Find the characteristic roots
hint: Try $z^{${index}}$ in the equation with its right-hand side set to zero. What must $z$ satisfy?
text: <#if rootless>The left side has a single term, so with the right-hand side set to zero no $z^{${index}}$ is a solution.<#else>With the right-hand side set to zero, $z^{${index}}$ is a solution where</#if>

== rule homogeneous-solution
title: Write the homogeneous solution
hint: Which sequence does each root give? Take care with repeated and complex ones.
text: Each root $p$ gives the solution $p^{${index}}$.<#if repeated> A repeated root gives further ones, each with one more factor $${index}$.</#if><#if complex> A pair $r\,e^{\pm j\theta}$ gives $r^{${index}}\cos ${index}\theta$ and $r^{${index}}\sin ${index}\theta$.</#if>

== rule particular-solution
title: Find a particular solution for the forcing ${drive}
hint: Try a sequence of the same form as the right-hand side. Does that form already solve the homogeneous equation?
text: <#if resonance gt 0>This form solves the homogeneous equation (resonance), so multiply the usual trial by <#if resonance == 1>$${index}$<#else>$${index}^{${resonance}}$</#if>.<#else>Try a sequence of the same form.</#if> Put the trial into the left-hand side, collect like terms, and match them with the right-hand side.

== rule start-up-samples
title: Work out the first samples directly
hint: From which index on does the right-hand side follow one formula?
text: The right-hand side takes a few samples to settle into one formula, so the constants must be fitted to the samples from $${index} = ${from}$ on. The equation gives those that are missing.

== rule fit-initial-values
title: Fit the constants
hint: Write down the whole solution with its constants. Which known samples fix them?
text: The whole solution must pass through the known samples.
after: <#if corrected>Impulses correct any earlier samples that the formula misses.</#if>

== statement response
text: The system starts at rest. Find <#if (method!"") == "long-division" || (method!"") == "recursion">the first <#if terms == 1>value<#else>${terms} values</#if> of </#if>its response ${sequence} to <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#elseif input == "ramp">the given ramp<#else>the given input</#if><#if final>, and the final value if there is one</#if>.
  <#if (method!"") == "recursion">Invert by recursion.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== statement asked-response
text: The system starts at rest, and is driven by <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#elseif input == "ramp">the given ramp<#else>the given input</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "y">its response ${sequence}<#elseif a == "samples">the first <#if samples == 1>value<#else>${samples} values</#if> of <#if a?is_first>its response </#if>${sequence}<#else>the final value of <#if a?is_first>its response </#if>${sequence}, if there is one</#if></#list>.
  <#if (method!"") == "recursion">Invert by recursion.</#if>
  <#if (method!"") == "residues">Invert by residues.<#elseif (method!"") == "convolution">Invert by convolution.<#elseif (method!"") == "long-division">Invert by long division.<#elseif (expand!"") == "over-z">Expand the transform divided by $z$ in partial fractions.<#elseif (expand!"") == "direct">Expand the transform itself in partial fractions.<#elseif (expand!"") == "negative-powers">Expand in partial fractions in $z^{-1}$.</#if>

== rule find-transfer-function
title: Find the transfer function
hint: What is the ratio of the output's transform to the input's, when the system starts at rest?
after: So the transfer function is

== rule transform-equation-at-rest
title: Transform the equation from rest
hint: A transfer function assumes zero initial values. What does a shift of the index then become?
text: With zero initial values, a shift from $${index}$ to $${index} + m$ is a factor $z^m$.

== rule output-over-input
title: Divide output by input
hint: Which ratio is the transfer function?
text: <#if delays>Form the ratio, and clear the negative powers of $z$.</#if>

== rule output-transform
title: Transform the input and multiply
hint: What is the transform of the input, and how does the output's follow from it?

== statement transfer-function
text: <#if matrix>Find the matrix of transfer functions of the system, with each entry in lowest terms.<#elseif given>Write the transfer function in lowest terms, and find its poles and zeros.<#else>Find the transfer function of the system in lowest terms<#if splits>, with its poles and zeros</#if>.</#if>

== statement asked-transfer-function
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "G"><#if matrix>the matrix of transfer functions of the system, with each entry in lowest terms<#else>the transfer function of the system in lowest terms</#if><#elseif a == "poles"><#if a?is_first>the poles of the system's transfer <#if matrix>functions<#else>function</#if><#else>its poles</#if><#else><#if a?is_first>the zeros of the system's transfer function<#else>its zeros</#if></#if></#list>.

== rule poles-and-zeros
title: Find the poles and zeros
hint: Where is the denominator zero, and where the numerator?
text: The poles are the roots of the denominator, and the zeros those of the numerator.

== figure pole-zero-map
text: Poles (crosses) and zeros (rings), with the unit circle.

== figure pole-map
text: The poles in the $z$-plane, with the unit circle.

== rule check-factored
title: Check by multiplying out
hint: Can you rebuild the transfer function from its gain, zeros and poles?
text: The gain times the factors of the zeros, over the factors of the poles, is the transfer function again.

== statement to-difference-equation
text: Find the difference equation that relates the system's output ${output} to its input ${inputSignal}.

== statement asked-to-difference-equation
text: A difference equation relates the system's output ${output} to its input ${inputSignal}. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "equation">that equation<#elseif a == "a">the weights $a$ of the output's samples<#else>the weights $b$ of the input's samples</#if></#list>.<#if asked != "equation"> List weights from the newest sample back, with 1 as that of ${output}.</#if>

== rule ratio-in-delays
title: Write output over input in powers of $z^{-1}$
hint: A difference equation is made of delays. What must you divide by so that only powers of $z^{-1}$ appear?
text: <#if degree gt 0>Multiply out any brackets, and divide above and below by the denominator's leading term.</#if>

== rule cross-multiply
title: Cross-multiply
hint: How do you get rid of the fractions?

== rule delays-to-time
title: Go back to time
hint: What does a factor $z^{-m}$ do to a sequence?
text: A factor $z^{-m}$ puts $${index} - m$ in place of $${index}$.

== rule check-pulse-response
title: Check with an impulse
hint: What should the equation give when its input is a unit impulse?
text: With a unit impulse as its input, the equation gives the coefficients of the series of ${function}.

== statement zeroing-inputs
text: Find the zeros of the system, and a basis of the inputs for which its output can stay at zero.

== statement asked-zeroing-inputs
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "zeros">the zeros of the system<#else>a basis of the inputs for which <#if a?is_first>the system's<#else>its</#if> output can stay at zero</#if></#list>.

== rule set-output-to-zero
title: Set the output to zero
hint: If the output is zero at every sample, what is left of the difference equation?
text: <#if derived>Write the transfer function in powers of $z^{-1}$ and cross-multiply, to get the difference equation. </#if>With no output, what is left is a homogeneous equation for the input. <#if rootless>It has a single term, so no $z^{${index}}$ solves it.<#else>Trying $z^{${index}}$ in it gives its characteristic equation.</#if>

== rule find-zeros
title: Find the zeros
hint: Which values of $z$ solve that equation?
text: They are the roots of this equation, apart from any at the origin, which would only shift it.

== rule zeroing-basis
title: Write the inputs
hint: Which sequence does each zero give? Take care with repeated and complex ones.
text: <#if count == 0>There is no zero away from the origin, so only the zero input gives no output.<#else>Each zero $q$ gives the input $q^{${index}}$, with a further factor $${index}$ for each repetition; a pair $r\,e^{\pm j\theta}$ gives a cosine and a sine. Any combination of these is blocked too.</#if>

== rule check-zeroing
title: Check each input
hint: Put each sequence into the input side of the equation. What should you get?
text: Each sequence of the basis makes the input side of the equation vanish.

== words
zeros: zeros
roots: roots
basis: basis
equation: equation
none: none
assumed: assumed, as none is given

== rule find-missing-values
title: Find the missing <#if missing == 1>initial value<#else>initial values</#if>
hint: The equation needs consecutive samples to start from. If you call the missing <#if missing == 1>one by a letter<#else>ones by letters</#if>, what do the later samples come to?
text: Give <#if missing == 1>the missing sample a letter<#else>the missing samples letters</#if>, and run the equation<#if !all>, sample by sample,</#if> as far as the last given value. Then set the results equal to the given values.

== rule name-initial-values
title: Leave the initial values open
hint: How many samples can be chosen freely before the equation fixes the rest?
text: Any values can start a solution, so they serve as its constants.

== rule add-general-solution
title: Add the two parts
hint: By what can two solutions of the equation differ?
text: Two solutions differ by a homogeneous one, so this sum gives them all.

== rule check-in-the-equation
title: Check in the equation
hint: Put the solution into the left-hand side. What should be left, whatever the constants are?
text: Put the solution into the left-hand side. It gives the right-hand side, whatever the constants are.

== feedback particular-left-out
text: This solves the equation with its right-hand side set to zero. The general solution also holds a particular solution for the right-hand side.

== feedback not-a-solution
text: For some values of its constants, your formula does not satisfy the equation. Put each of its terms into the left-hand side.

== feedback solutions-missing
text: Your formula satisfies the equation, but does not give every solution. It needs as many independent terms, each with its own constant, as the order of the equation.
