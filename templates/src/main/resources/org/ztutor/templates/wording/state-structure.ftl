== statement similarity
text: Rewrite the model <#if !shared><#if continuous>$dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if><#else>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> </#if>in the new state $w = Sx$.

== statement asked-similarity
text: The model<#if !shared> <#if continuous>$dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if><#else>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if></#if> is rewritten in the new state $w = Sx$. Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "A">the state matrix $A_w$<#elseif a == "B">the input matrix $B_w$<#elseif a == "C">the output matrix $C_w$<#else>the direct term $D_w$</#if></#list> of the new model.

== rule similarity-formula
title: Substitute the new state
hint: Express $x$ by $w$, and put it into the model. What do you multiply by to leave <#if continuous>$dw/dt$<#else>$w(${index}+1)$</#if> alone?
text: Put $x = S^{-1}w$ into the model, and multiply the state equation by $S$ from the left.

== rule transform-state-matrix
title: Find the new state matrix
hint: This is a product of three matrices. Take two at a time, and keep their order.

== rule transform-ports
title: Find the new <#if input && output>input and output matrices<#elseif input>input matrix<#else>output matrix</#if>
hint: <#if input && output>One of them takes the transformation and the other its inverse. Which, and from which side?<#else>Does it take the transformation or its inverse, and from which side?</#if>

== rule similarity-result
title: Write the new model
hint: Which matrices of the model depend on the choice of state?
text: <#if direct>The direct term does not involve the state, so it stays as it is. </#if><#if symbolic>The result holds wherever $\det S$ is not zero.</#if>

== rule check-invariants
title: Check what must not change
hint: Which properties of a system do not depend on the choice of state?
text: A change of state keeps the characteristic polynomial<#if ports> and the impulse response</#if>.

== statement jordan-form
text: Find the <#if blocks == "real">real </#if>Jordan form $J$ of $A$, with the eigenvalues in order of falling real part, and a matrix $S$ for which $J = SAS^{-1}$.

== statement asked-jordan-form
text: Find <#if asked == "S">a matrix $S$ for which $SAS^{-1}$ is </#if>the <#if blocks == "real">real </#if>Jordan form $J$ of $A$, with the eigenvalues in order of falling real part<#if asked == "J S">, and a matrix $S$ for which $J = SAS^{-1}$</#if>.

== rule find-eigenvectors
title: Find the eigenvectors for $${lambda} = ${eigenvalue}$
hint: Which vectors does $A - ${lambda}I$ send to zero, and how many independent ones are there?
after: <#if multiplicity gt 1>The eigenvalue occurs <#if multiplicity == 2>twice<#else>${multiplicity} times</#if> and has $${order} - ${rank} = ${count}$ independent <#if count == 1>eigenvector, so it gets one block<#else>eigenvectors, so it gets ${count} blocks</#if>.</#if>

== rule solve-for-eigenvectors
title: Solve $(A - ${lambda}I)v = 0$
hint: Read the rows<#if !plain> that are left</#if> as equations. Which entries of $v$ are free?
text: <#if free>Every vector is a solution, so take the unit vectors.<#else><#if plain>One row is a multiple of the other, so there is one equation<#else>The rows that are left are equations</#if> for the entries $${entry}$ of $v$. Choose <#if count == 1>one convenient solution; any multiple would do<#else>${count} independent solutions</#if>.</#if>

== rule block-sizes
title: Find the sizes of the blocks
hint: There are fewer eigenvectors than copies of the eigenvalue. How does the rank fall as you raise $A - ${lambda}I$ to higher powers?
text: There are too few eigenvectors, so raise $A - ${lambda}I$ to higher powers until the rank is ${least}: the order, less the ${multiplicity} copies of the eigenvalue. The fall in rank at the power $m$ counts the blocks of size $m$ or more.
after: So there <#if sizes?size == 1>is one block, of size<#else>are blocks of sizes</#if> ${sizes}.

== rule jordan-chain
title: <#if length == 1>Add an eigenvector<#else>Build a chain of ${length} vectors</#if>
hint: <#if length == 1>Which eigenvector is independent of those that you have?<#else>Start at the far end of the chain. Which vector survives the most multiplications by $A - ${lambda}I$?</#if>
text: Choose $${top}$ so that $${killing}$ sends it to zero<#if length gt 1> but $${sparing}$ does not</#if><#if later>, and so that <#if length == 1>it<#else>its chain</#if> is independent of the vectors so far</#if>.<#if length gt 1> Multiplying by $A - ${lambda}I$ then leads down to an eigenvector.</#if>

== rule assemble-jordan
title: Assemble $J$
hint: Set the vectors side by side. What does $A$ do to each of them?
text: Make the vectors the columns of $V$<#if !diagonal>, each chain starting with its eigenvector</#if>.
  <#if pairs == "complex">The vectors of a conjugate eigenvalue are the conjugates of those found.<#elseif pairs == "real">A complex vector gives two columns, its real and its imaginary part, and $\sigma \pm j\omega$ a block with the rows $(\sigma, \omega)$ and $(-\omega, \sigma)$.</#if>
  Then $AV = VJ$, where $J$ has the eigenvalues in the same order<#if !diagonal>, and a 1 above the diagonal for each link of a chain</#if>.

== rule invert-eigenvectors
title: Find $S$
hint: You have $AV = VJ$. Solve it for $J$: which matrix then stands on the left of $A$?
text: $J = V^{-1}AV$, so the new state is $w = Sx$ with $S = V^{-1}$. Other choices of the vectors give other matrices $S$ and the same $J$.<#if symbolic> The result holds wherever $\det V$ and the denominators are not zero.</#if>

== rule check-jordan
title: Check that $AV = VJ$
hint: How can you test $V$ and $J$ without inverting anything?

== statement controllability
text: Decide whether the system <#if !shared><#if continuous>$dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if><#else>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> </#if>is controllable, <#if method == "rank">by finding its controllability matrix $M$ and the rank of $M$<#elseif method == "hautus">by the Hautus test<#else>by the shortcut for a diagonal $A$ if it applies</#if>.<#if symbolic> State any exceptions.</#if>

== statement asked-controllability
text: For the <#if shared>given </#if>system<#if !shared> <#if continuous>$dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if><#else>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if></#if>, <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "controllable">decide <#if method == "rank">by the rank test<#elseif method == "hautus">by the Hautus test<#else>by the shortcut for a diagonal $A$, if it applies,</#if> whether it is controllable<#elseif a == "except">find the values at which it is not controllable<#elseif a == "stabilizable">decide whether it is stabilizable<#elseif a == "to-origin">decide whether every state can be brought to the origin<#elseif a == "matrix">find the controllability matrix $M$<#else>find the rank of <#if !asked?contains("matrix")>the controllability matrix </#if>$M$</#if></#list>.

== statement observability
text: Decide whether the system <#if !shared><#if continuous>$dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if><#else>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> </#if>is observable, <#if method == "rank">by finding its observability matrix $N$ and the rank of $N$<#elseif method == "hautus">by the Hautus test<#else>by the shortcut for a diagonal $A$ if it applies</#if>.<#if symbolic> State any exceptions.</#if>

== statement asked-observability
text: For the <#if shared>given </#if>system<#if !shared> <#if continuous>$dx/dt = Ax<#if hasB> + Bu</#if>$<#if hasC>, $y = Cx<#if hasD> + Du</#if>$</#if><#else>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if></#if>, <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "observable">decide <#if method == "rank">by the rank test<#elseif method == "hautus">by the Hautus test<#else>by the shortcut for a diagonal $A$, if it applies,</#if> whether it is observable<#elseif a == "except">find the values at which it is not observable<#elseif a == "detectable">decide whether it is detectable<#elseif a == "matrix">find the observability matrix $N$<#else>find the rank of <#if !asked?contains("matrix")>the observability matrix </#if>$N$</#if></#list>.

== rule multiply-blocks
title: <#if order == 2>Find $${last}$<#else>Find the products up to $${last}$</#if>
hint: <#if input>In which directions can the input push the state in one step, in two, and so on?<#else>What do the first outputs tell about $x(0)$? Write $y(0)$, $y(1)$ and so on in terms of it.</#if>
text: With ${order} states, the test needs <#if input>$B$<#else>$C$</#if> and <#if order == 2>one product<#else>${order - 1} products</#if> with $A$.<#if order gt 2> Each comes from the one before, so no power of $A$ is needed.</#if>

== rule assemble-blocks
title: Form the <#if input>controllability<#else>observability</#if> matrix
hint: Do the blocks go side by side, or above one another?
text: <#if order == 1>With one state it is just <#if input>$B$<#else>$C$</#if>.<#elseif input>Set the blocks side by side.<#else>Stack the blocks.</#if>

== rule hautus-test
title: Test each eigenvalue
hint: Join <#if input>$B$<#else>$C$</#if> to $${lambda}I - A$. For which $${lambda}$ could the rank fall short?
text: The system is ${word(property)} exactly when $${lambda}I - A$ with <#if input>$B$ beside it<#else>$C$ beneath it</#if> has rank ${order} at every eigenvalue.<#if complex> Conjugate eigenvalues give the same rank, so one of each pair is enough.</#if>

== rule hautus-eigenvalue
title: At $${lambda} = ${eigenvalue}$
hint: Put the eigenvalue in, and reduce the rows. How many are left?
after: <#if full>The rank is full, so this mode is ${word(property)}.<#else>The rank falls short, so this mode is not ${word(property)}.</#if>

== rule diagonal-conditions
title: See whether the shortcut applies
hint: The shortcut has two conditions on $A$. Are both met?
text: $A$ is diagonal, and its eigenvalues are all different. Each state is then a mode of its own.

== rule diagonal-zeros
title: Look for a zero <#if single>entry<#elseif input>row<#else>column</#if> in <#if input>$B$<#else>$C$</#if>
hint: The states do not act on one another. How can each of them <#if input>be reached by the input<#else>show in the output</#if>?
text: A mode <#if input>is driven only through its own <#if single>entry<#else>row</#if> of $B$<#else>is seen only through its own <#if single>entry<#else>column</#if> of $C$</#if>.
after: <#if stuck?size == 0>None is zero.<#else>It is zero for the <#if stuck?size == 1>mode<#else>modes</#if> at ${stuck}.</#if>

== rule diagonal-test-fails
title: See whether the shortcut applies
hint: The shortcut has two conditions on $A$. Are both met?
text: The shortcut needs a diagonal $A$ whose eigenvalues are all different.
after: <#if repeated?size == 0>This $A$ is not diagonal<#else>Here ${repeated} is repeated, and <#if input>a $B$<#else>a $C$</#if> without zeros would prove nothing</#if>, so we use the rank test instead.

== rule rank-proviso
title: Find the exceptions
hint: The matrix holds a symbol. For which of its values does the rank fall?
text: <#if square>The rank falls exactly where the determinant of the <#if input>controllability<#else>observability</#if> matrix is zero.<#else>The rank falls only where every ${order} by ${order} determinant within the <#if input>controllability<#else>observability</#if> matrix is zero. $${minor}$ is one of them<#if solved>; keep those of its roots that the others share</#if>.</#if>

== rule structure-verdict
title: Draw the conclusion
hint: <#if method == "rank">Compare the rank with the number of states.<#else>Did every mode pass the test?</#if>
text: <#if proviso>Apart from the exceptions, </#if><#if method == "rank"><#if proviso>the<#else>The</#if> rank is <#if full>${rank}, the number of states<#else><#if exactly>${rank}, </#if>below the number of states, ${order}</#if><#elseif full><#if proviso>every<#else>Every</#if> mode passes<#else>Not every mode passes</#if>.
  So <#if input><#if full>the input can take the state from rest to any point<#else>there are states that no input can reach from rest</#if><#elseif full>the initial state can be worked out from the outputs<#else>different initial states can give the same outputs</#if>.

== rule mode-eigenvalues
title: Find the eigenvalues
hint: This is a question about the modes of $A$. For which numbers $z$ is $zI - A$ singular?
text: <#if triangular>$A$ is triangular, so its eigenvalues are on its diagonal.<#else>They are the roots of the characteristic polynomial.</#if>

== rule test-lasting-modes
title: Test the modes that <#if origin>do not vanish<#else>do not die away</#if>
hint: Which modes <#if origin>reach zero<#else>die away</#if> by themselves? Only the others need <#if input>the input<#else>to be seen</#if>.
text: <#if origin>A mode at 0 vanishes by itself within <#if order == 1>one step<#else>${order} steps</#if>.<#else>A mode inside the unit circle dies away by itself.</#if>
  <#if tested?size == 0>There is no other, so nothing is left to test.<#else>That leaves ${tested}. A mode is ${word(property)} when $${lambda}I - A$ with <#if input>$B$ beside it<#else>$C$ beneath it</#if> has rank ${order} there.</#if>

== rule stabilizable-verdict
title: Decide whether it is <#if input>stabilizable<#else>detectable</#if>
hint: Where may a mode lie that <#if input>the input cannot move<#else>the output does not show</#if>?
text: <#if symbolic>Take general values of the letters. </#if><#if full>The system is ${word(property)}, so no mode is <#if input>out of reach<#else>hidden</#if>.<#elseif stuck?size == 0>Every mode on or outside the unit circle is ${word(property)}, so <#if input>state feedback can make the system stable<#else>an observer's error can be made to die away</#if>.<#else>The <#if stuck?size == 1>mode at ${stuck} is<#else>modes at ${stuck} are</#if> neither ${word(property)} nor inside the unit circle, so <#if input>no feedback can make the system stable<#else>no observer's error dies away from every start</#if>.</#if>

== rule to-origin-verdict
title: Decide whether every state can be brought to the origin
hint: Which modes get to zero without any help from the input?
text: <#if symbolic>Take general values of the letters. </#if><#if full>The system is ${word(property)}, so any state can be taken to any other, the origin included.<#elseif stuck?size == 0>Every mode is controllable or at 0, so it can be driven to zero or vanishes by itself.<#else>The input cannot move the <#if stuck?size == 1>mode<#else>modes</#if> at ${stuck}, and only a mode at 0 gets to zero by itself in a finite number of steps.</#if>

== feedback full-rank-demanded
text: The rank test fails, but this asks for less than full rank. Find which modes fail it, and see what they do when left alone.

== rule rank-by-minor
title: Find the rank of $${matrix}$
hint: The rank is the size of the largest determinant within $${matrix}$ that is not zero. How large a one can you find?
text: <#if rank == 0>Every entry is zero.<#elseif rank == 1>The rows are all multiples of one row, which is not zero.<#else>One of its 2 by 2 determinants is not zero.</#if>

== rule check-exceptions
title: Check the exceptions
hint: Put each value that you found back into the matrix. What is its rank then?
after: The rank falls short there.

== rule check-rank
title: Check by the rank test
hint: What is the rank of the <#if input>controllability<#else>observability</#if> matrix?
after: The rank is <#if !full>not </#if>full, which agrees.

== rule check-hautus
title: Check by the Hautus test
hint: Join <#if input>$B$<#else>$C$</#if> to $${lambda}I - A$. What is the rank at each eigenvalue?
text: At each eigenvalue of $A$, this matrix has rank ${order} exactly when that mode is ${word(property)}.
after: <#if stuck?size == 0>Every mode passes, which agrees.<#else>This agrees, and shows that it is the <#if stuck?size == 1>mode<#else>modes</#if> at ${stuck} that <#if input>the input cannot move<#else>the output does not show</#if>.</#if>

== statement kalman-decomposition
text: Split the system <#if !shared>$x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if> </#if>into its parts by controllability and observability. Give a minimal realization, its order and its transfer function.

== statement asked-kalman-decomposition
text: Split the system<#if !shared> $x(${index}+1) = Ax(${index})<#if hasB> + Bu(${index})</#if>$<#if hasC>, $y(${index}) = Cx(${index})<#if hasD> + Du(${index})</#if>$</#if></#if> into its parts by controllability and observability. For a minimal realization, give <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "A">the state matrix $A_m$<#elseif a == "B">the input matrix $B_m$<#elseif a == "C">the output matrix $C_m$<#elseif a == "D">the direct term $D_m$<#elseif a == "order">the order<#else>the transfer function</#if></#list>.

== rule find-subspace
title: Find the states that <#if input>can be reached<#else>cannot be seen</#if>
hint: <#if input>Which matrix has the reachable directions as its columns?<#else>Which matrix sends to zero every initial state that gives no output?</#if>
text: <#if input>They are the combinations of the columns of the controllability matrix $M$.<#else>They are the solutions of $Nx = 0$, where $N$ is the observability matrix.</#if><#if symbolic> The symbols are taken to have general values, at which the rank is highest.</#if>
after: <#if dimension == order><#if input>Every state can be reached.<#else>No state can be seen.</#if><#elseif dimension == 0><#if input>No state can be reached.<#else>Only $x = 0$ gives no output, so the system is observable.</#if><#else>The states that <#if input>can be reached<#else>cannot be seen</#if> are the <#if dimension == 1>multiples<#else>combinations</#if> of</#if>

== rule pick-pivot-columns
title: Pick the independent columns
hint: Which columns of $M$ got a pivot in the row reduction?
text: Take the <#if count == 1>column<#else>columns</#if> of $M$ that got a pivot; the others add nothing new.<#if simplified> <#if count == 1>Any multiple will do, so take a simple one.<#else>Scale them and add them to one another, to get simpler vectors with the same combinations.</#if></#if>

== rule solve-for-unseen
title: Solve $Nx = 0$
hint: Read the rows that are left as equations. Which entries of $x$ are free?
text: The rows that are left are equations for the entries of $x$.

== rule choose-kalman-basis
title: Choose a new basis
hint: Start with the states that can be reached but not seen. How do you complete them to each of the two subspaces?
text: Take a basis $V_2$ of the states that can be reached but not seen. Complete it by $V_1$ to the reachable states, and by $V_4$ to the unseen ones; $V_3$ fills up what is left. Groups that are empty are left out.
after: <#if unchanged>$V = I$: the states are in the right order already.</#if>

== rule change-to-kalman-basis
title: Change to that basis
hint: Put $x = Vw$ into the model. What happens to each matrix?
text: With $x = Vw$,

== rule read-kalman-parts
title: Read off the parts
hint: Look at the zeros in the matrices. Which states does the input never affect, and which never affect the output?
text: Each group of states has its own block on the diagonal of the state matrix, which holds its eigenvalues.

== rule keep-minimal-part
title: Keep the minimal part
hint: Which states lie on a path from the input to the output?
text: <#if whole>The model is controllable and observable, so no state can be removed, and the minimal order is ${order}.<#else>Only the part that is both controllable and observable links input to output. Keep the first <#if order == 1>row and column<#else>${order} rows and columns</#if>; the minimal order is ${order}.</#if>

== rule no-minimal-part
title: Keep the minimal part
hint: Which states lie on a path from the input to the output?
text: No state is both controllable and observable. The minimal realization has order 0: only the direct term is left.

== rule minimal-transfer-function
title: Find the transfer function
hint: The parts that you removed do not change it. Which model is quicker to use?

== statement lyapunov
text: Solve the Lyapunov equation $A^{\top}PA - P = -Q$<#if identity> with $Q = I$</#if>, and decide from it whether $x(${index}+1) = Ax(${index})$ is asymptotically stable.

== statement asked-lyapunov
text: Solve the Lyapunov equation $A^{\top}PA - P = -Q$<#if identity> with $Q = I$</#if><#if asked?contains("stable")>, and decide from it whether $x(${index}+1) = Ax(${index})$ is asymptotically stable<#elseif asked?contains("conditions")>, and find from it what must be positive for $x(${index}+1) = Ax(${index})$ to be asymptotically stable<#else> for $P$</#if>.

== rule lyapunov-unknowns
title: Set up the equation
hint: $P$ is symmetric. How many unknowns does that leave?
text: Along a motion, $V = x^{\top}Px$ changes by $x^{\top}(A^{\top}PA - P)x$ at each step, and we ask for this to be $-x^{\top}Qx$. $P$ is symmetric, so it has <#if count == 1>one unknown entry<#else>${count} unknown entries</#if>.

== rule lyapunov-products
title: Multiply out
hint: Form $PA$ first. What multiplies it, and from which side?
after: <#if !whole>Each entry of $A^{\top}PA$ is a column of $A$ times a column of this matrix.</#if>

== rule lyapunov-equations
title: Write the scalar equations
hint: Both sides are symmetric. Which entries do you need to compare?
text: Subtract $P$ from $A^{\top}PA$, and compare with $-Q$ the entries on and above the diagonal, row by row.

== rule solve-many-equations
title: Solve the equations
hint: The equations are linear in the entries of $P$. How do you solve many at once?
text: The entries on and above the diagonal give ${count} linear equations. Solve them by elimination.

== rule lyapunov-singular
title: Solve the equations
hint: Do the equations fix every unknown? Look for one, or a combination, in which the unknowns cancel.
text: In <#if listed && single>one equation<#else>a combination of the equations</#if>, every unknown cancels.
after: <#if contradiction>This is impossible, so there is no solution $P$.<#else>So the equations do not fix $P$: they have many solutions.</#if>

== rule sylvester-test
title: Apply Sylvester's test
hint: Which determinants tell whether a symmetric matrix is positive definite?
text: $P$ is positive definite exactly when its leading minors, the determinants of its upper left corners, are all positive.

== rule weight-not-definite
title: Look at $Q$
hint: Lyapunov's theorem has a condition on $Q$. Is it met?
text: $Q$ is not positive definite, so the theorem does not apply to this $P$. Stability must be decided from the eigenvalues.

== rule lyapunov-conditions
title: Draw the conclusion
hint: For which values of the symbols is $P$ positive definite?
text: The system is asymptotically stable exactly where $P$ exists and is positive definite, that is, where

== rule lyapunov-verdict
title: Draw the conclusion
hint: <#if reason == "eigenvalues">Are all the eigenvalues inside the unit circle?<#else>What does Lyapunov's theorem promise about $P$ when the system is asymptotically stable?</#if>
text: <#if reason == "definite">$P$ and $Q$ are positive definite, so $V$ is positive and falls at every step: each motion dies away.<#elseif reason == "indefinite">$Q$ is positive definite but $P$ is not. For an asymptotically stable system it would be.<#elseif reason == "singular">For an asymptotically stable system the equation has exactly one solution. It fails to have one when two eigenvalues of $A$, or one taken twice, have the product 1.<#elseif stable>Every eigenvalue is inside the unit circle.<#else>Not every eigenvalue is inside the unit circle.</#if>

== rule check-eigenvalues
title: Check with the eigenvalues
hint: Where do the eigenvalues of $A$ lie?
after: <#if stable>All are<#else>Not all are</#if> inside the unit circle, which agrees.

== rule check-lyapunov
title: Check by substitution
hint: Put your $P$ back into the equation. Do you get $-Q$?

== words
controllable: controllable
observable: observable
states: states
stabilizable: stabilizable
detectable: detectable
say-stabilizable-yes: The system is stabilizable
say-stabilizable-no: The system is not stabilizable
say-detectable-yes: The system is detectable
say-detectable-no: The system is not detectable
say-to-origin-yes: Every state can be brought to the origin
say-to-origin-no: Not every state can be brought to the origin
say-stable-if-positive: The system is asymptotically stable where each of %s is positive
say-stable-if-positive-one: The system is asymptotically stable where %s is positive
to-origin: controllable to the origin
exceptions: except when
possible-exceptions: except perhaps when
minimal-order: minimal order
asymptotically-stable: asymptotically stable
leading-minors: leading minors
stable-if-positive: minors that stability needs positive
