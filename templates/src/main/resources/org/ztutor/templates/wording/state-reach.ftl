== statement steer
text: For the <#if shared>given system<#else>system $x(${index}+1) = Ax(${index}) + Bu(${index})$</#if>, find the inputs that take the state from <#if started>$x(0)$<#else>rest</#if> to $x(${steps})$ in <#if steps == 1>one step<#else>${steps} steps</#if><#if least> with the least energy, which is the sum of their squares</#if>. If there are none, give the states that can be reached.<#if symbolic> Take the letters to have general values.</#if>

== rule unroll-state
title: Write the final state in terms of the inputs
hint: Apply the state equation <#if steps == 1>once<#else>again and again</#if>. How often is each input multiplied by $A$ before the end?
text: <#if steps == 1>One step is the state equation itself.<#else>Apply the state equation <#if steps == 2>twice<#else>${steps} times</#if>. The earlier an input, the more often $A$ acts on it.</#if>

== rule subtract-drift
title: Find what the inputs must add
hint: Where would the state be after <#if steps == 1>one step<#else>${steps} steps</#if> with no input?
text: Follow the state with no input, and subtract where it ends from the target.

== rule steering-matrix
title: Find what multiplies each input
hint: Which vector does the last input push along, and what has become of an earlier push by then?
text: <#if steps == 1>In one step, only $B$ does.<#else>Each block comes from the one before. Set them side by side, with that of the last input first.</#if>

== rule steering-equations
title: Write the equations
hint: The columns, weighted by the inputs, must add up to <#if rest>the target<#else>what is missing</#if>. What does each row say?
text: The columns, weighted by the inputs from the last to the first, must add up to <#if rest>the target<#else>what is missing</#if>. Row by row:

== rule contradictory-equations
title: Look for a contradiction
hint: Is there an equation, or a combination of them, in which every unknown cancels? What is left on its right?
text: <#if single>One equation has no unknown, and it is false.<#else>In the combination noted beside the line, every unknown cancels. The right sides would have to cancel too, and they do not.</#if>
after: So the equations have no solution.

== rule redundant-equations
title: Drop the <#if count == 1>equation that says<#else>equations that say</#if> nothing new
hint: Does any equation follow from the others? Compare the right sides too.
text: <#if count == 1>One equation holds<#else>These equations hold</#if> whenever the others do.

== rule reachable-set
title: Describe the states that can be reached
hint: What do you get as the inputs run through all values?
text: In <#if steps == 1>one step<#else>${steps} steps</#if> the inputs <#if rest>reach<#else>add to the free motion</#if> the combinations of the columns, and nothing else. These are the following states, for any <#if missed>multiples, and the target is not among them<#else>multiples, and the target is one of them</#if>.<#if missed && later gt 0> The system is controllable, so ${later} steps would reach it.</#if>

== rule least-energy
title: Choose the inputs of least energy
hint: Many inputs reach the target. Which solution of a set of linear equations is the shortest?
text: <#if reduced>Call the rows that are left ${matrix}, and their right side ${vector}.<#else>This matrix times the column of inputs must be ${vector}.</#if> With ${unknowns} unknowns and <#if equations == 1>one independent equation<#else>${equations} independent equations</#if> there are many solutions. The shortest is $${matrix}^{\top}W^{-1}${vector}$, where $W = ${matrix}${matrix}^{\top}$.

== rule list-inputs
title: List the inputs
hint: Which input is applied first?
text: In the order in which they are applied:

== rule check-steering
title: Check by stepping the state equation
hint: Apply your inputs one after the other. Where does the state end?
after: This is the target.

== feedback inputs-reversed
text: These are the right values in the wrong order. The first block of the matrix belongs to the last input, since $A$ has not yet acted on it.

== feedback drift-left-out
text: This would reach the target from rest. The initial state moves by itself too, so the inputs have only the difference to make up.

== feedback not-least-energy
text: These inputs do reach the target, but others reach it with a smaller sum of squares. Look for the shortest solution of the equations.

== statement initial-state
text: The <#if shared>given system<#else>system $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> has the given outputs <#if !driven>with no input<#elseif input == "step">when the input is a unit step<#elseif input == "impulse">when the input is a unit impulse<#else>when the input is as given</#if>. Find the initial state $x(0)$. If the outputs do not fix one, say why.<#if symbolic> Take the letters to have general values.</#if>

== rule unroll-outputs
title: Write the outputs in terms of $x(0)$
hint: What has become of $x(0)$ after $${index}$ steps, and how much of that does the output show?
text: Each step multiplies the state by $A$, and the output sees it through $C$.<#if driven> The input adds $y_u$, the output that it would cause from rest.</#if>

== rule subtract-forced-output
title: Take away the part of the input
hint: What would the outputs be with the same input, from rest?
text: Step the model from $x_u(0) = 0$, and subtract its outputs from the given ones.

== rule output-equations
title: Write the equations
hint: Which row multiplies $x(0)$ in each output?
text: <#if count == 1>With one instant there is only $C$.<#else>Find each block from the one before, and stack them.</#if> Then ${matrix} times $x(0)$ must give <#if driven>what is left of </#if>the outputs, row by row.

== rule state-found
title: Write the initial state
hint: Did the equations leave any entry free?
text: The equations fix every entry, so no other state gives these outputs.

== rule solve-with-free-entries
title: Solve the equations
hint: Count the independent equations. How many entries do they leave free?
text: With <#if rank == 1>one independent equation<#else>${rank} independent equations</#if> for ${order} unknowns, <#if order - rank == 1>one entry is<#else>${order - rank} entries are</#if> free. Solve for the <#if rank == 1>other<#else>others</#if>.

== rule unobservable-set
title: Describe the states that fit
hint: What do you get as the free entries run through all values?
text: Whatever the multiples, the following states give the same outputs, so no single one is the answer.
  <#if observable>The system is observable, so the first ${order} outputs would tell them apart.<#elseif complete>The system is not observable, and no later output tells them apart: this is the unobservable set.<#else>More outputs would narrow them down, but never to one, since the system is not observable.</#if>

== rule outputs-disagree
title: Draw the conclusion
hint: What does it mean for the measurements that the equations have no solution?
text: No initial state gives all of these outputs, so a measurement, the input or the model is off.<#if spare> There are more outputs than the state needs, and even rounding makes such outputs disagree.</#if>

== rule check-outputs
title: Check by running the model
hint: Start the model from your state. Which outputs does it give?
after: These are the given outputs.

== feedback forced-output-kept
text: This puts the whole output down to the initial state. The input causes part of it; find that part from rest, and subtract it first.

== feedback output-rows-transposed
text: This comes from $C$ times the transpose of $A$. In $CA$, the row $C$ meets each column of $A$.

== statement definiteness
text: <#if lettered>Find the conditions under which <#if quadratic>the quadratic form $V$<#else>$P$</#if> is positive definite.<#else>Decide whether <#if quadratic>the quadratic form $V$<#else>$P$</#if> is positive or negative definite, positive or negative semidefinite, or indefinite.</#if>

== statement asked-definiteness
text: <#if lettered>Find the conditions under which <#if quadratic>the quadratic form $V$<#else>$P$</#if> is positive definite.<#else>Decide whether <#if quadratic>the quadratic form $V$<#else>$P$</#if> is positive or negative definite, positive or negative semidefinite, or indefinite.</#if>

== rule matrix-of-form
title: Write the form with a symmetric matrix
hint: The squares go on the diagonal. How do two entries share a mixed term?
text: The coefficient of each square goes on the diagonal, and half that of each mixed term on either side of it.

== rule symmetric-part
title: Take the symmetric part
hint: Sylvester's test has a condition on the matrix. Which other matrix gives the same $x^{\top}Px$?
text: $P$ is not symmetric, and Sylvester's test holds only for a matrix that is. Its symmetric part gives the same $x^{\top}Px$, so test that.

== rule leading-minors
title: Find the leading minors
hint: Which determinants does Sylvester's test look at?
text: These are the determinants of the upper left corners. They are all positive exactly for a positive definite matrix<#if !lettered>, and alternate, starting negative, exactly for a negative definite one</#if>.

== rule other-minors
title: Find the other principal minors
hint: The determinant is zero, so the matrix is not definite. Are the leading minors enough to show that it is semidefinite?
text: The determinant is zero, so the matrix is not definite. To be semidefinite it must pass with every principal minor, leading or not. The subscripts of ${letter} are the rows and columns that are kept.

== rule definiteness-verdict
title: Draw the conclusion
hint: Look at the signs of the minors, size by size. Which pattern do they follow, if any?
text: <#if reason == "zero">Every entry is zero, so the form is zero everywhere. That makes it positive semidefinite, and negative semidefinite as well.<#elseif reason == "regular">A leading minor is zero, so the matrix is not definite. Its determinant is not zero, so it is not semidefinite either.<#elseif verdict == "positive-definite">Every leading minor is positive.<#elseif verdict == "negative-definite">The leading minors of odd size are negative, and those of even size positive.<#elseif verdict == "positive-semidefinite">No principal minor is negative, and the determinant is zero.<#elseif verdict == "negative-semidefinite">No principal minor of odd size is positive, none of even size is negative, and the determinant is zero.<#else>A form that is never negative has no negative minor. One that is never positive has no positive minor of odd size and no negative one of even size. These minors fit neither, so the form takes both signs.</#if>

== rule check-signs
title: Check by the eigenvalues
hint: The eigenvalues of a symmetric matrix are real. Which signs must they have?
after: <#if verdict == "indefinite">Both signs occur<#elseif verdict == "positive-definite">All are positive<#elseif verdict == "negative-definite">All are negative<#elseif verdict == "positive-semidefinite">Zero is among them, and none is negative<#else>Zero is among them, and none is positive</#if>, which agrees.

== rule definite-where
title: Draw the conclusion
hint: Which of the minors depend on the letters?
text: It is positive definite exactly where

== feedback not-symmetrized
text: The leading minors of $P$ are positive, but Sylvester's test holds only for a symmetric matrix. Which symmetric matrix gives the same form?

== feedback leading-minors-only
text: No leading minor is negative, but once one of them is zero that proves nothing. Look at the other principal minors too.

== feedback minors-all-negative
text: This expects a negative definite matrix to have only negative minors. Apply the test to $-P$, and see what that does to a determinant of even size.

== words
steps: steps
steering-inputs: inputs
natural-outputs: outputs less the part of the input
definiteness: definiteness
positive-definite: positive definite
positive-semidefinite: positive semidefinite
negative-definite: negative definite
negative-semidefinite: negative semidefinite
indefinite: indefinite
other-minors: other principal minors
definite-if-positive: minors that must be positive
say-definiteness-positive-definite: It is positive definite
say-definiteness-positive-semidefinite: It is positive semidefinite
say-definiteness-negative-definite: It is negative definite
say-definiteness-negative-semidefinite: It is negative semidefinite
say-definiteness-indefinite: It is indefinite
say-definite-if-positive: It is positive definite where each of %s is positive
say-definite-if-positive-one: It is positive definite where %s is positive
say-steering-inputs-none: No inputs reach the target
fitting-state: initial state
say-fitting-state-none: The outputs fix no single initial state
