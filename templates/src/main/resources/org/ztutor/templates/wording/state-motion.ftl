== statement discretize-state-space
text: The continuous plant $dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if> is sampled with period $T$<#if hasB> behind a zero-order hold</#if>. Find <#if terms == 0 && !summed>$e^{At}$<#if hasB && hasC>,<#else> and</#if> </#if>the <#if hasB>matrices $A_d$ and $B_d$<#else>matrix $A_d$</#if> of the discrete model<#if hasB && hasC>, and the pulse transfer function</#if>.<#if method == "euler"> Approximate by Euler's method.<#elseif method == "series"> Use <#if terms gt 0>the series of the exponential, up to $T<#if terms gt 2>^{${terms - 1}}</#if>$<#else>the series of the exponential</#if>.</#if>

== statement asked-discretize-state-space
text: The continuous plant $dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if> is sampled with period $T$<#if hasB> behind a zero-order hold</#if>. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "exponential">$e^{At}$<#elseif a == "A">the state matrix $A_d$<#elseif a == "B">the input matrix $B_d$<#elseif a == "C">the output matrix $C_d$<#elseif a == "D">the direct term $D_d$<#else>the pulse transfer function</#if></#list><#if asked != "exponential"> of the discrete model</#if>.<#if method == "euler"> Approximate by Euler's method.<#elseif method == "series"> Use <#if terms gt 0>the series of the exponential, up to $T<#if terms gt 2>^{${terms - 1}}</#if>$<#else>the series of the exponential</#if>.</#if>

== rule sampled-model-formula
title: Write the formulas
hint: Solve the state equation over one period<#if input>, with the input held constant</#if>. What multiplies the state at its start?
text: <#if input>The hold keeps the input constant between samples. Solving the state equation over one period then gives $x(${index}+1) = A_d\,x(${index}) + B_d\,u(${index})$<#else>Solving the state equation over one period gives $x(${index}+1) = A_d\,x(${index})$</#if>.<#if output> The output equation is only sampled, so it keeps its matrices.</#if>

== rule find-resolvent
title: Invert $${variable}I - A$
hint: An inverse is the adjugate over the determinant. What are they for $${variable}I - A$?
text: <#if general>The symbols are taken to be positive, with values at which poles that look different are different.</#if>
after: <#if order == 1>With one state, the inverse is the reciprocal.<#else>Divide the adjugate by the determinant, and cancel where an entry allows it.</#if>

== rule matrix-exponential
title: Find $e^{At}$
hint: Each entry is a rational function of $s$. How do you bring it to the forms in the Laplace table?
text: Take the inverse Laplace transform of each entry, <#if direct>straight from the table<#else>by partial fractions</#if>.<#if repeats> Entries with the poles of an earlier one go the same way, so only their expansions are shown.</#if>

== rule invert-entry
title: Invert ${entry}
hint: <#if residues>At which poles does the inversion integral have a residue?<#elseif direct>Is this in the table as it stands?<#elseif full>Expand it in partial fractions. Which terms do its poles call for?<#else>You have met these poles in an earlier entry. What changes with the numerator?</#if>

== rule exponential-at-period
title: Set $t = T$
hint: The state matrix carries the state over one period. At which time do you need $e^{At}$?

== rule integrate-input-matrix
title: Integrate for $B_d$
hint: Multiply by $B$ before you integrate. Which entries of $e^{A${variable}}$ do you then need?
text: Multiply by $B$ first, and then integrate each entry: take its antiderivative at the end of the period, less the value of that at 0.<#if singular> $A$ is singular, so the shortcut $A^{-1}(A_d - I)B$ is not available.</#if>

== rule sampled-transfer-function
title: Find the pulse transfer function
hint: You now have a discrete model. Which formula gives its transfer function?

== rule transfer-from-step-response
title: Find the pulse transfer function
hint: A hold passes a step unchanged. What does that tell you about the step response of the discrete model?
text: With three or more states and a symbolic period, it is shorter to go by the step response $h(t)$, which the integrals above give. The hold passes a step unchanged, so the discrete model has the samples of $h$ as its step response. Transform them term by term, and divide by the transform of the step.

== rule check-sampled-model
title: Check
hint: What must $e^{At}$ be at $t = 0$?<#if input> And what is the integral of $Ae^{A${variable}}$?</#if>
text: The exponential must start at $I$.<#if input> Its derivative is $Ae^{At}$, so $AB_d$ must equal $(A_d - I)B$.</#if>

== rule series-formula
title: Write the <#if input>formulas<#else>formula</#if>
hint: <#if euler>Replace the derivative by a difference over one period. What is $x(${index}+1)$ then?<#else>What is the power series of $e^{AT}$<#if input>, and what is its integral, term by term</#if>?</#if>
text: <#if euler>Replace $dx/dt$ by $(x(${index}+1) - x(${index}))/T$, and solve for the next state. This gives<#else>Over one period the state is multiplied by $e^{AT}$<#if input>, and the held input by the integral of that times $B$</#if>. The series of the exponential<#if terms gt 0>, cut after $T<#if terms gt 2>^{${terms - 1}}</#if>$,</#if> gives</#if> $x(${index}+1) = A_d\,x(${index})<#if input> + B_d\,u(${index})</#if>$ with

== rule series-terms
title: Find the <#if ends>powers of $A$<#else>terms</#if>
hint: <#if ends>The series of $e^{At}$ needs the powers of $A$. What happens to them as they rise?<#else>How does each term come from the one before?</#if>
text: <#if !ends>Term $m$ is the one before it times $AT/m$.<#if !cut> Go on until the rest cannot change the digits that are kept.</#if></#if>
after: <#if ends>Every higher power is zero too, so the series ends.</#if>

== rule finite-exponential
title: Sum the series for $e^{At}$
hint: Which terms of the series are not zero, and what is each divided by?

== rule series-gives-way
title: See whether the series can be summed
hint: Does a power of $A$ vanish?
text: No power of $A$ is zero, so the series does not end<#if slow>, and with this period it needs too many terms<#else>, and its terms do not show a closed form</#if>. The Laplace transform gives its sum.

== rule sum-state-series
title: Find $A_d$
hint: <#if euler>What is added to $AT$?<#else>Add the terms, entry by entry. Which one comes first?</#if>
text: <#if !euler>Add the terms to $I$.</#if>

== rule sum-input-series
title: Find $B_d$
hint: <#if euler>For how long does the input act?<#else>What does integrating do to each term of the series?</#if>
text: <#if !euler>Multiply the terms of $A_d$ by $B$, and in turn by $T$, $T/2$, $T/3$ and so on. Then add them.</#if>

== rule warn-model-unstable
title: The approximation is not stable
hint: Where do the eigenvalues of $A_d$ lie?
text: No mode of the continuous system grows, but this discrete model of it is not stable. Take a shorter period, or the exact model.

== feedback identity-left-out
text: This is only the change of the state over one period. The next state also holds the present one, so the series starts with $I$.

== feedback exact-for-euler
text: This is the exact model behind a hold. The question asks for Euler's approximation, which replaces the derivative by a difference.

== feedback factorials-left-out
text: The terms have the right powers, but are not divided by their factorials.

== statement state-response
text: <#if shared && !hasB>Find<#else>For the system $x(${index} + 1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if>, find</#if> the transition matrix $A^{${index}}$<#if driven || started>, and then the state $x(${index})$<#if hasC> and the output $y(${index})$</#if></#if><#if driven> when the input is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>as given</#if><#if !started> and the system starts at rest</#if><#elseif started> with no input</#if>.<#if method == "diagonalize"> Diagonalize $A$, as far as that is possible.<#elseif method == "cayley-hamilton"> Use the Cayley–Hamilton theorem.<#elseif method == "residues"> Invert the z-transforms by residues.</#if>

== statement asked-state-response
text: For the <#if shared>given </#if>system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if>, find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "power">the transition matrix $A^{${index}}$<#elseif a == "x">the state $x(${index})$<#elseif a == "y">the output $y(${index})$<#else>the first <#if samples == 1>value<#else>${samples} values</#if> of <#if !asked?contains("y")>the output </#if>$y(${index})$</#if></#list><#if asked != "power"><#if driven> when the input is <#if input == "step" || input == "impulse">a unit <#if input == "step">step<#else>impulse</#if><#else>as given</#if><#if !started> and the system starts at rest</#if><#else> with no input</#if></#if>.<#if method == "diagonalize"> Diagonalize $A$, as far as that is possible.<#elseif method == "cayley-hamilton"> Use the Cayley–Hamilton theorem.<#elseif method == "residues"> Invert the z-transforms by residues.</#if>

== rule state-transform
title: Transform the state equation
hint: What is the z-transform of $x(${index} + 1)$ when $x(0)$ is not zero?
text: The transform of $x(${index} + 1)$ is $zX(z) - zx(0)$. Solve for $X(z)$; the matrix that multiplies $x(0)$ is the transform of $A^{${index}}$.

== rule transform-from-rest
title: Transform the state equation
hint: What is the z-transform of $x(${index} + 1)$ when the system starts at rest?
text: From rest, the transform of $x(${index} + 1)$ is $zX(z)$. Solve for $X(z)$.

== rule matrix-power
title: Find $A^{${index}}$
hint: Each entry is a rational function with a factor $z$ on top. How do you invert such a function?
text: Take the inverse z-transform of each entry, <#if residues>by residues<#elseif direct>straight from the table<#else>by partial fractions</#if>.<#if repeats> Entries with the poles of an earlier one go the same way, so only their expansions are shown.</#if>

== rule cayley-hamilton
title: Write $A^{${index}}$ in lower powers
hint: A matrix satisfies its own characteristic equation. How many powers of $A$ does that leave independent?
text: By the Cayley–Hamilton theorem, $A<#if order gt 1>^{${order}}</#if>$ is a combination of the lower powers, and then so is every higher one. The weights depend on $${index}$.

== rule eigenvalue-equations
title: Put in the eigenvalues
hint: Each eigenvalue satisfies the same equation as $A$. <#if repeated>Where do you get another equation for a repeated one?<#elseif complex>How does one complex equation give two real ones?<#else>Which equations does that give?</#if>
text: The same equation holds with an eigenvalue $${lambda}$ in place of $A$.<#if repeated> For each repeat of an eigenvalue, differentiate it once more by $${lambda}$ first.</#if><#if zero> At zero, $${lambda}^{${index}}$ is the impulse $\delta(${index})$.</#if><#if complex> For a complex pair, take the upper one in polar form, and compare real and imaginary parts.</#if>

== rule solve-for-weights
title: Solve for the weights
hint: The equations are linear in the weights, with constant coefficients. How do you solve them?
text: Collect the coefficients of the equations in $W$, and multiply their right sides by its inverse.

== rule combine-powers
title: Find $A^{${index}}$
hint: Put the weights back. Which entries does the weight of $I$ go into?

== rule modal-matrix
title: <#if diagonal>Diagonalize $A$<#else>Bring $A$ to its Jordan form</#if>
hint: Set the vectors side by side in $V$. What is $V^{-1}AV$, and what does that make of a power of $A$?
text: <#if !diagonal>$A$ has too few eigenvectors, so it cannot be diagonalized; its Jordan form serves instead. </#if>Make the vectors the columns of $V$.<#if complex> To stay real, a complex vector gives its real and imaginary parts, and $\sigma \pm j\omega$ a block with the rows $(\sigma, \omega)$ and $(-\omega, \sigma)$.</#if> Then $A = V${form}V^{-1}$, and in a power of this the inner factors cancel.

== rule power-of-modes
title: Find $${form}^{${index}}$
hint: <#if !diagonal>Square and cube a Jordan block. What grows above its diagonal?<#elseif complex>The block of a pair turns a vector and scales it. What do $${index}$ such moves do?<#else>What happens to the entries of a diagonal matrix when it is multiplied by itself?</#if>
text: <#if already><#if !diagonal>$A$ is in Jordan form already, and has too few eigenvectors to be diagonalized. <#elseif complex>$A$ is in real diagonal form already. <#else>$A$ is diagonal already. </#if></#if>Each <#if diagonal && !complex>entry<#else>block</#if> on the diagonal of $${form}$ is raised on its own.<#if !diagonal> In a Jordan block, $m$ places above the diagonal stands $\binom{${index}}{m}\lambda^{${index}-m}$.</#if><#if complex> The block of a pair scales by its size and turns by its angle at each step.</#if><#if zero> The powers of 0 are the impulse $\delta(${index})$.</#if>

== rule back-from-modes
title: Find $A^{${index}}$
hint: Three matrices are multiplied. On which side does the inverse stand?

== rule resolvent-for-input
title: Invert $zI - A$ for the input
hint: The forced response is a sum over all earlier inputs. Which transform turns that sum into a product?
text: The forced response is found most quickly by the z-transform. The determinant of $zI - A$ has a factor for each eigenvalue.

== rule constant-input-response
title: Find the forced response
hint: With a constant input, at which state would the system stay for ever? How does the distance from it change?
text: <#if whole>The system starts at rest. </#if>With the input $u$ constant, the system can stay at $x_e = (I - A)^{-1}Bu$, and its distance from there moves freely. From rest, that distance starts at $-x_e$.

== feedback modal-matrix-inverted
text: This has the matrix of eigenvectors and its inverse on the wrong sides. Start from $AV = V\Lambda$, and solve that for $A$.

== feedback identity-as-ones
text: The weights are right, but the first has been added to every entry. It multiplies $I$, so it belongs on the diagonal alone.

== rule natural-response
title: Find the <#if driven>natural response<#else>state</#if>
hint: With no input, what takes $x(0)$ to $x(${index})$?
text: <#if driven>This is the motion that the initial state would cause with no input. </#if>Weight the columns of $A^{${index}}$ by the entries of $x(0)$, and collect like terms.

== rule forced-response
title: Find the forced response
hint: Which part of $X(z)$ comes from the input?
text: <#if whole>The system starts at rest, so the input causes all of the motion.<#else>This is the motion that the input would cause from rest.</#if> Form its transform, and invert each entry.

== rule add-state-parts
title: Add the two parts
hint: The system is linear. How do the two motions combine?

== rule output-from-states
title: Find the output
hint: Which equation of the model have you not used yet?
text: Put the state<#if direct> and the input</#if> into the output equation.

== rule check-power
title: Check the first powers
hint: What must your formula give for $${index} = 0$, 1 and 2?

== rule check-states
title: Check by stepping the state equation
hint: Find $x(1)$ and $x(2)$ directly from the state equation. Does your formula give the same?
after: The closed form gives the same states.

== words
of-real-parts: real parts
of-imaginary-parts: imaginary parts
differentiated: differentiated
