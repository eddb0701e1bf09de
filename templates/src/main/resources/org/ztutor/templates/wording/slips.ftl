# Known mistakes. Each is named only when making it gives the very answer that was typed.

== feedback missing-brackets
text: You may have it on paper, but a pair of brackets is missing here. <#if place == "base">A negative base needs its own: $-a^n$ is not $(-a)^n$.<#elseif place == "exponent">Without them, only the first letter is in the exponent.<#elseif place == "fraction">Without them, only the terms next to the slash are above and below the bar.<#else>Without them, only the first letter is below the bar.</#if>

== feedback too-few-digits
text: These are the right numbers, cut too short. Give at least three significant digits, and round the last one.

# Sequences

== feedback initial-values-misplaced
text: This is what comes out if the values that are given before time 0 are taken for the first samples. Use the equation itself to find the first samples from them.

== feedback initial-values-sign
text: This is what comes out with the sign of the initial values reversed. Watch the sign as their terms move to the other side of the equation.

== feedback initial-values-dropped
text: This is what comes out with the initial values taken as zero. They bring terms of their own into the transformed equation; carry those along.

== feedback input-left-out
text: This is the response to a unit impulse. Multiply the transfer function by the transform of the input before you invert.

== feedback multiplied-not-convolved
text: This is the two sequences multiplied sample by sample. It is their transforms that multiply; each sample of a convolution is a sum of products.

== feedback delay-without-step
text: This is what comes out when a delayed term is written without its step. A factor $z^{-m}$ delays a sequence and keeps it at zero until then, so the term needs a delayed unit step.

== feedback impulse-dropped
text: This is what comes out when an impulse is left out. A constant, or a bare power of $z^{-1}$, in the transform stands for a single sample.

== feedback one-sample-early
text: Your sequence is one sample early. That happens when $1/(z - a)$ is read as the table’s $z/(z - a)$: the missing $z$ is a delay of one sample.

== feedback one-sample-late
text: Your sequence is one sample late, so a factor $z$ was lost. If you expanded the transform over $z$, multiply by $z$ again before you use the table.

== feedback step-without-delay
text: The step is delayed, but the formula that it multiplies is not. A delay moves the index everywhere, in the exponents too.

== feedback residue-sign
text: <#if term == "this">The size is right and the sign is not.<#else>One sign is wrong: that of <#if term == "pole">the residue at ${pole}<#elseif term == "cos">the cosine term<#elseif term == "sin">the sine term<#elseif term == "impulse">an impulse<#elseif term == "pair">a term of the complex pair<#else>a single term</#if>. All else is right.</#if>
  Work out that constant again, and watch the signs as you substitute.

== feedback pole-sign
text: This is what comes out when a root is taken with the wrong sign. A factor $(z + a)$ is zero at $-a$, not at $a$.

== feedback repeated-pole-as-simple
text: This is what comes out when a repeated pole is inverted like a simple one. A squared factor below the bar has a table entry of its own.

== feedback radius-squared
text: The oscillation has $r^2$ in the place of $r$. The constant term of the quadratic is the square of the poles’ distance from the origin.

== feedback ramp-without-pole
text: The term of the repeated pole is off by a factor of that pole. The table’s entry for $n\,a^n$ has $a z$ above the bar, not $z$ alone.

# Transforms

== feedback product-of-transforms
text: This is the product of the factors’ transforms, which belongs to their convolution. The transform of a product is not the product of the transforms: combine the factors first, or use a property.

== feedback exponent-sign
text: This is what comes out with the sign of an exponent changed. A decaying exponential has its pole inside the unit circle.

== feedback final-value-without-limit
text: That is the limit of $(z - 1)$ times the transform, but the final value theorem has a condition, and it comes first. Where are the poles of that product?

== feedback final-value-without-factor
text: That is the transform itself at $z = 1$. The final value theorem multiplies by $(z - 1)$ first.

== feedback coefficients-not-moved
text: The earlier outputs have the wrong signs. They change sign when they cross from one side of the equation to the other.

== feedback input-misaligned
text: The coefficients are right, but the inputs are shifted against the outputs. Divide numerator and denominator by the same power of $z$.

== feedback power-of-z
text: This is off by a power of $z$, which makes its sequence start too <#if early>early<#else>late</#if>. Count the factors $z$ and $z^{-1}$ through your working.

== feedback expansion-over-z
text: This is the expansion of the function divided by $z$. Here the function itself is to be expanded.

== feedback polynomial-part-dropped
text: The fractions are right, but something is missing. Compare the degrees of the given numerator and denominator.

== feedback upside-down
text: This is the input over the output. A transfer function is the output over the input.

== feedback poles-for-zeros
text: Poles and zeros have changed places. Poles are roots of the denominator, and zeros of the numerator.

# Sampling

== feedback hold-forgotten
text: This is what comes out when the plant is sampled with no hold before it. The hold belongs to the continuous part: include its transfer function before you transform.

== feedback hold-without-integrator
text: This is what comes out when the hold’s $1/s$ is forgotten. The factor $1 - z^{-1}$ is only half of the hold; the function to transform is $G(s)/s$.

== feedback hold-without-difference
text: This is what comes out when $G(s)/s$ is transformed and the hold’s other factor, $1 - z^{-1}$, is forgotten.

== feedback sampled-apart
text: This is what comes out with $G(z)H(z)$ in place of $GH(z)$. No sampler stands between plant and sensor, so multiply them in $s$ and transform the product.

== feedback rounded-early
text: The method is right, but an exponential was rounded too early. The coefficients are differences of nearly equal numbers, so keep five or more digits of $e^{-aT}$ until the end.

== feedback other-method
text: This is the equivalent by ${word("method-" + method)}. The question asks for another method.

== feedback tustin-without-two
text: This is what comes out when the 2 of Tustin’s rule is lost. The factor before the fraction is $2/T$.

== feedback period-left-out
text: This is what comes out with $T = 1$. The sampling period has been left out somewhere.

== feedback nyquist-not-halved
text: That is the sampling frequency itself. How many samples does one period of a sinusoid need?

== feedback alias-not-folded
text: That frequency does give the same samples, but it lies above the Nyquist frequency. Fold it back.

== feedback steps-miscounted
text: This is what comes out when the range is cut into $2^n - 1$ steps. A mid-rise quantizer has one step for each of its codes.

== feedback error-not-halved
text: That is a whole step. Each level lies in the middle of its step, so how far from it can an input be?

== feedback other-coding
text: That is the right level in ${word("coding-" + coding)}. The question asks for another code.

# Loops

== feedback loop-left-open
text: This belongs to the forward path alone. The loop is still to be closed.

== feedback feedback-sign
text: This is what comes out with $1 - L$ in the denominator, which is positive feedback. Here the feedback is subtracted.

== feedback sensor-left-out
text: This is what comes out with unity feedback. The sensor is part of the way round the loop.

== feedback negative-gains-left-out
text: That is right for positive gains, but the question asks about all real gains.

== feedback condition-left-out
text: This range meets all the conditions but one. Every condition must hold at once.

== feedback ends-included
text: The ends are right, but they do not belong to the range. At an end a root lies on the unit circle, so the inequalities are strict.

== feedback half-plane-test
text: That is not right. It is the verdict that the signs of the real parts would give, as in continuous time; in discrete time the boundary is the unit circle.

== feedback judged-after-cancelling
text: That is the verdict on what is left after cancelling. A mode that does not show in the transfer function is still in the system.

== feedback determinant-reversed
text: The size is right and the sign is not, as when the two products of a determinant are subtracted the wrong way round.

== feedback constant-without-period
text: This is what comes out when the sampling period is left out of the error constant. The limit is divided by $T$ for $K_v$, and by $T^2$ for $K_a$.

== feedback step-error-without-one
text: That is $1/K_p$. The error is the input over $1 + L$, and for a step the 1 does not drop out.

== feedback error-of-unstable-loop
text: That is what the formula gives, but it rests on the final value theorem. Test the closed loop’s poles first.

== feedback encirclements-reversed
text: The count is right and its sign is not. Clockwise encirclements count as positive here.

== feedback radians-for-degrees
text: That is the angle in radians. Give it in degrees, or write “rad” after it.

== feedback degrees-for-radians
text: The angle is in degrees, and a bare number is taken as radians here. Convert it, or write “°” after it.

== feedback decibels-for-ratio
text: That is the value in decibels. Give it as a ratio, or write “dB” after it.

== feedback margin-upside-down
text: That is the loop’s gain at the phase crossover. The margin is the factor by which that gain may grow before it reaches 1.

== feedback phase-for-margin
text: That is the loop’s phase at the gain crossover. The margin is how far this phase lies above $-180^\circ$.

== feedback frequency-not-unwarped
text: That is the frequency in the $w$-plane. Map it back to the real frequency.

# State space

== feedback gains-reversed
text: These are the right gains in the opposite order. Check which coefficient of the characteristic polynomial each state goes with.

== feedback gain-sign
text: Every sign is the opposite of the right one. The minus is already in the conventions: $u = -Kx$, $A - LC$, and $U = -D(z)Y$.

== feedback characteristic-sign
text: This is what comes out with a sign wrong in $\det(zI - A)$. Every entry of $A$ changes sign in $zI - A$, and so may the products in the determinant.

== feedback desired-poles-sign
text: This gain puts the poles at the negatives of the wanted ones. A pole at $p$ has the factor $(z - p)$.

== feedback direct-term-dropped
text: This is what comes out without $D$. The input also reaches the output directly.

== feedback companion-signs
text: The denominator’s coefficients have kept their signs. They change sign when the equation is solved for the newest sample.

== feedback coefficients-reversed
text: The coefficients are in the opposite order. In this form the first state goes with the constant term.

== feedback similarity-inverted
text: This is what comes out with $S$ and its inverse exchanged. The new state is $Sx$: write $x$ in terms of it, and substitute.

== feedback basis-out-of-order
text: These vectors are right, but not in the order of the blocks of your $J$.

== feedback lyapunov-transposed
text: This solves the equation with $A$ and its transpose exchanged. The transpose stands on the left of $P$.

== feedback entry-by-entry
text: This takes the function of each entry of $A$ on its own. A power or an exponential of a matrix is built from matrix products, which mix the entries.

== feedback first-order-only
text: This is Euler’s approximation, which keeps only the first power of $T$. The exact model needs the whole matrix exponential.

== feedback diagonal-test-on-repeated
text: That is not right. It is what the test for a diagonal $A$ would say, but that test has a condition on the eigenvalues. Is it met?

== feedback transposed
text: This is the transpose of the right matrix: rows and columns have changed places.

# Arithmetic

== feedback overall-sign
text: This is right apart from its sign.

== feedback entry-sign
text: One entry has the wrong sign<#if row gt 0>: the one in row ${row}, column ${position}<#elseif position gt 0>: number ${position}</#if>. The rest is right.

== feedback decimal-place
text: The digits are right, but the decimal point is in the wrong place<#if row gt 0> in row ${row}, column ${position}<#elseif position gt 0> in entry ${position}</#if>.

== feedback term-sign
text: One term has the wrong sign. The rest is right.
