== rule transfer-formula
title: Write the formula
hint: <#if derived>What multiplies the input's transform in the output's?<#else>Transform the state equation from rest. How do you solve it for the state?</#if>
text: <#if derived>The transfer function is what multiplies the input's transform.<#else>Transform the state equation from rest, solve it for the state, and put that into the output equation.</#if><#if order gt 1> The inverse is the adjugate over the determinant.</#if>

== rule characteristic-polynomial
title: Find the characteristic polynomial
hint: Write out $${matrix}$. What is its determinant?
text: <#if order == 1><#elseif triangular>The matrix is triangular, so its determinant is the product of its diagonal.<#elseif order == 3>Expand along the first row.</#if>

== rule adjugate
title: Find the adjugate
hint: <#if order == 2>Which entries of a 2 by 2 matrix change places, and which change sign?<#else>The adjugate is made of cofactors. Where does each one go, and with which sign?</#if>
text: <#if order == 2>Swap the diagonal entries, and change the sign of the other two.<#else>The entry in row $i$ and column $j$ is the determinant without row $j$ and column $i$, with the sign $(-1)^{i+j}$.</#if>

== rule multiply-out-transfer
title: Multiply out
hint: Which product is quickest to form first?
text: Multiply <#if order == 1>$${output}$ by $${input}$<#else>the adjugate by $${input}$, and then by $${output}$</#if>. Divide by the determinant<#if direct>, and add $D$</#if>.

== rule reduce-entries
title: Write each entry in lowest terms
hint: Does any entry's numerator share a factor with the determinant?
text: The entry in row $i$ and column $j$ leads from input $j$ to output $i$.

== rule check-markov
title: Check with the impulse response
hint: What does the model put out, sample by sample, after a unit impulse?
text: After a unit impulse the model puts out $D$, $CB$, $CAB$ and so on. These are the coefficients of the series of $G(z)$ in $z^{-1}$.

== rule count-eigenvectors
title: Count the eigenvectors of $${lambda} = ${eigenvalue}$
hint: This eigenvalue is repeated and on the unit circle. How many independent eigenvectors does it have?
text: The number of independent eigenvectors is the order less the rank of $A - ${lambda}I$.
after: The eigenvalue occurs <#if multiplicity == 2>twice<#else>${multiplicity} times</#if> and has $${order} - ${rank} = ${order - rank}$ <#if order - rank == 1>eigenvector<#else>eigenvectors</#if>, so it is <#if order - rank != multiplicity>not </#if>semisimple.

== rule find-eigenvalues
title: Find the eigenvalues
hint: For which numbers $z$ is $zI - A$ singular?
text: <#if triangular>$A$ is triangular, so its eigenvalues are on its diagonal.<#else>They are the roots of the characteristic polynomial.</#if>

== rule factor-determinant
title: Factor the determinant
hint: Its roots are the poles of every entry. Where is it zero?

== rule invert-matrix
title: Invert $${matrix}$
hint: <#if order == 2 && !identity>For a 2 by 2 inverse, which entries change places, which change sign, and what do you divide by?<#elseif order == 3 && !identity>An inverse is a matrix of cofactors over the determinant. Where does each cofactor go?<#else>Which matrix, times $${matrix}$, gives $I$?</#if>
text: <#if identity>It is the identity, and so its own inverse.<#elseif order == 2>Swap the diagonal entries, change the sign of the other two, and divide by the determinant.<#elseif order == 3>The adjugate is the transposed matrix of cofactors. Divide it by the determinant.<#elseif order gt 3>Set $I$ beside $${matrix}$, and apply to both the row operations that turn $${matrix}$ into $I$.</#if>

== rule rank-by-determinant
title: Find the determinant of $${matrix}$
hint: $${matrix}$ is square. Which single number tells whether it has full rank?
after: <#if !full>The determinant is zero, so the rank is below ${order}.<#elseif symbolic>Wherever the determinant is not zero, the rank is full.<#else>The determinant is not zero, so the rank is full.</#if>

== rule row-reduce
title: Find the rank of $${matrix}$
hint: Row operations do not change the rank. How many rows are left when you clear everything below the pivots?
text: <#if !operations>The matrix is in echelon form already.<#elseif worked>Clear the entries below each pivot; the operations are written beside each arrow.<#else>Row operations bring it to echelon form.</#if> The rank is the number of rows that are not zero.

== words
swap-rows: swap
rank-is: rank
zero-row: a row of zeros
zero-column: a column of zeros

== rule transform-state-equations
title: Transform the state equations
hint: A transfer function assumes that the state starts at zero. What does <#if laplace>its derivative<#else>$x(k + 1)$</#if> become then, and how do you solve for the state?
text: From rest, <#if laplace>$\dot{x}$ becomes $sX(s)$<#else>$x(k + 1)$ becomes $zX(z)$</#if>. Solve the state equation for the state, and put that into the output equation<#if direct>, with its direct term</#if>.

== figure s-plane-map
text: Poles (crosses) and any zeros (rings) in the $s$-plane, with the imaginary axis.
