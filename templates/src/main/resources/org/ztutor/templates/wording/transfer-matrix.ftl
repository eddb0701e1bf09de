== rule transfer-formula
title: Write the formula
hint: Transform the state equation from rest. How do you solve it for the state?
text: From rest, the state equation gives $X(z) = (zI - A)^{-1} B\,U(z)$. Put that into the output equation; the inverse is the adjugate over the determinant.

== rule characteristic-polynomial
title: Find the characteristic polynomial
hint: Write out $${variable}I - A$. What is its determinant?
text: <#if order == 1><#elseif triangular>The matrix is triangular, so its determinant is the product of its diagonal.<#elseif order == 3>Expand along the first row.</#if>

== rule adjugate
title: Find the adjugate
hint: <#if order == 2>Which entries of a 2 by 2 matrix change places, and which change sign?<#else>The adjugate is made of cofactors. Where does each one go, and with which sign?</#if>
text: <#if order == 2>Swap the diagonal entries, and change the sign of the other two.<#else>The entry in row $i$ and column $j$ is the determinant without row $j$ and column $i$, with the sign $(-1)^{i+j}$.</#if>

== rule multiply-out-transfer
title: Multiply out
hint: Which product is quickest to form first?
text: Multiply the adjugate by $B$, and then by $C$. Divide by the determinant<#if direct>, and add $D$</#if>.

== rule reduce-entries
title: Write each entry in lowest terms
hint: Does any entry's numerator share a factor with the determinant?
text: The entry in row $i$ and column $j$ leads from input $j$ to output $i$.

== rule check-markov
title: Check with the impulse response
hint: What does the model put out, sample by sample, after a unit impulse?
text: After a unit impulse the model puts out $D$, $CB$, $CAB$ and so on. These are the coefficients of the series of $G(z)$ in $z^{-1}$.

== rule count-eigenvectors
title: Count the eigenvectors of $\lambda = ${eigenvalue}$
hint: This eigenvalue is repeated and on the unit circle. How many independent eigenvectors does it have?
text: The number of independent eigenvectors is the order less the rank of $A - \lambda I$.
after: The eigenvalue occurs ${multiplicity} times and has $${order} - ${rank} = ${order - rank}$ <#if order - rank == 1>eigenvector<#else>eigenvectors</#if>, so it is <#if order - rank != multiplicity>not </#if>semisimple.
