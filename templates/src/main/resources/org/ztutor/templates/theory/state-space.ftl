== card state-space-model
title: The state-space model
subject: the state equations and the transfer function that they give
statement: The state holds all that the future needs to know of the past:
  $x(k + 1) = A x(k) + B u(k),\quad y(k) = C x(k) + D u(k).$
  The transfer function is
  $G(z) = C(zI - A)^{-1} B + D,$
  and the pulse response is $D, CB, CAB, CA^2 B, \ldots$
conditions: $G(z)$ assumes $x(0) = 0$. Each of its poles is an eigenvalue of $A$, but an eigenvalue may cancel. A continuous model gives the same formula in $s$.
why: From rest, the transform of the state equation is $zX = AX + BU$. So
  $(zI - A)\,X(z) = B\,U(z).$
  Multiply on the left by the inverse, and put $X$ into $Y = CX + DU$. The inverse has the denominator $\det(zI - A)$, whose roots are the eigenvalues. A unit pulse gives $x(1) = B$, and each further step multiplies by $A$.
example: transfer-function | A=[0 1; -0.5 1] | B=[0; 1] | C=[1 0]

== card inverse-and-rank
title: Inverse and rank
subject: the formula for an inverse matrix and the meaning of rank
statement: The inverse is the adjugate, the transposed matrix of cofactors, over the determinant. For order 2,
  $\begin{bmatrix} a & b \\ c & d \end{bmatrix}^{-1} = \dfrac{1}{ad - bc} \begin{bmatrix} d & -b \\ -c & a \end{bmatrix}.$
  The rank is the number of independent rows, or columns: the pivots left after row reduction. $Mx = v$ has a solution exactly when adding the column $v$ does not raise the rank.
conditions: A square matrix has an inverse, and full rank, exactly when its determinant is not 0. Each column without a pivot leaves one unknown free.
why: A row times its own cofactors is the determinant. A row times the cofactors of another is a determinant with two equal rows, which is 0. So
  $M \operatorname{adj} M = (\det M)\,I.$
  Row operations can be undone, so they change neither the solutions nor the rank. And $Mx$ is a weighted sum of the columns, so $v$ must be one too.
example: controllability | A=[0 1; -0.16 -1] | B=[1; -0.8]

== card canonical-forms
title: The canonical forms
subject: the controllable and observable canonical forms
statement: For $G(z) = (b_1 z^2 + b_2 z + b_3)/(z^3 + a_1 z^2 + a_2 z + a_3)$, and likewise for any order, the controllable form is
  $A = \begin{bmatrix} 0 & 1 & 0 \\ 0 & 0 & 1 \\ -a_3 & -a_2 & -a_1 \end{bmatrix},\quad B = \begin{bmatrix} 0 \\ 0 \\ 1 \end{bmatrix},\quad C = \begin{bmatrix} b_3 & b_2 & b_1 \end{bmatrix}.$
  The observable form has $A^\top$, with $C^\top$ as its input matrix and $B^\top$ as its output matrix.
conditions: The denominator is monic. If the degrees are equal, first divide out the direct term $D$. Some books number the states the other way round.
why: Let $V(z)$ be $U(z)$ over the denominator. Take $v(k)$, $v(k + 1)$ and $v(k + 2)$ as the states. Then $x_1(k + 1) = x_2(k)$ and $x_2(k + 1) = x_3(k)$, and the last state obeys
  $x_3(k + 1) = -a_3 x_1(k) - a_2 x_2(k) - a_1 x_3(k) + u(k).$
  The output is the numerator times $V(z)$, so $y = b_3 x_1 + b_2 x_2 + b_1 x_3$. As $G(z)$ is a scalar, transposing $C(zI - A)^{-1}B$ leaves it the same, which gives the second form.
example: realize | G=(z+1)/(z^2-z+0.5)

== card modal-form
title: The diagonal form
subject: the diagonal realization of a transfer function
statement: Each partial fraction is one state. If
  $G(z) = D + \sum\limits_i\,\dfrac{c_i}{z - p_i},$
  then $A$ has the poles on its diagonal, $B$ is a column of ones, and $C$ is the row of the residues $c_i$.
conditions: The poles are distinct. A repeated pole needs a Jordan block, and a complex pair may be kept as a real block of order 2.
why: Put $X_i(z) = U(z)/(z - p_i)$. In time that is
  $x_i(k + 1) = p_i\,x_i(k) + u(k),$
  which holds no other state, and $y$ is the sum of the $c_i\,x_i$ and $Du$. A term in $1/(z - p)^2$ needs two such lags in series. One state then feeds the other, which is the 1 in a Jordan block.
example: realize | G=1/((z-0.5)(z-0.25)) | form=diagonal

== card similarity
title: Change of state variables
subject: the effect of a change of state variables on a model
statement: In the new state $w = Sx$ the matrices are
  $SAS^{-1},\quad SB,\quad CS^{-1},\quad D.$
  The eigenvalues, the transfer function, controllability and observability do not change.
conditions: $S$ is invertible. Where a book writes $x = Vw$, take $S = V^{-1}$.
why: Multiply the state equation by $S$, and put $x = S^{-1} w$ in both equations. Since
  $zI - SAS^{-1} = S\,(zI - A)\,S^{-1},$
  the determinant is the same, and in the transfer function each $S$ meets its inverse. The controllability matrix is multiplied by $S$, and the observability matrix by $S^{-1}$, which keeps their ranks.
example: similarity | A=[0 1; -2 -3] | B=[0; 1] | C=[1 0] | S=[2 1; 1 1]

== card eigenvalues
title: Eigenvalues and diagonalization
subject: the diagonalization of a matrix by its eigenvectors
statement: The eigenvalues are the roots of $\det(\lambda I - A)$, and an eigenvector is a $v \ne 0$ with $Av = \lambda v$. With the eigenvectors as the columns of $V$, and the eigenvalues on the diagonal of $\Lambda$,
  $A = V \Lambda V^{-1},\quad A^k = V \Lambda^k\,V^{-1}.$
  The eigenvalues add up to the trace of $A$, and their product is its determinant.
conditions: $V$ needs $n$ independent eigenvectors. Distinct eigenvalues always have them.
why: $(\lambda I - A)\,v = 0$ has a solution other than 0 exactly when the matrix is singular. Side by side, the equations $Av = \lambda v$ read $AV = V\Lambda$. In a power, the inner factors cancel:
  $A^2 = V \Lambda V^{-1} V \Lambda V^{-1} = V \Lambda^2 V^{-1}.$
  The trace and the determinant are, but for their signs, the second and the last coefficient of $\det(\lambda I - A)$.
example: jordan-form | A=[0 1; -2 3]

== card jordan-form
title: The Jordan form
subject: the Jordan form of a matrix and the powers of a Jordan block
statement: Every square matrix is $VJV^{-1}$, where $J$ has blocks with an eigenvalue on the diagonal and ones just above it. An eigenvalue has $n - \operatorname{rank}(A - \lambda I)$ blocks. A block's columns in $V$ are a chain, with $(A - \lambda I)\,v_1 = 0$ and $(A - \lambda I)\,v_{i+1} = v_i$. For a block of order 2,
  $\begin{bmatrix} \lambda & 1 \\ 0 & \lambda \end{bmatrix}^k = \begin{bmatrix} \lambda^k & k\lambda^{k-1} \\ 0 & \lambda^k \end{bmatrix}.$
conditions: $J$ is unique but for the order of its blocks, and $V$ is not. The new state is $Sx$, with $S = V^{-1}$.
why: Column by column, $AV = VJ$ says that $Av_1 = \lambda v_1$ and $Av_{i+1} = \lambda v_{i+1} + v_i$, which is the chain. Each block has just one eigenvector, so counting those counts the blocks. That the chains always fill the space is a theorem of linear algebra. A block of order 2 is $\lambda I + E$ with $E^2 = 0$, so the binomial theorem stops early:
  $(\lambda I + E)^k = \lambda^k\,I + k\lambda^{k-1} E.$
example: jordan-form | A=[0 1; -0.25 1]

== card cayley-hamilton
title: The Cayley–Hamilton theorem
subject: the Cayley–Hamilton theorem and its use for the powers of a matrix
statement: A matrix satisfies its own characteristic equation: $P(A) = 0$, where $P(z) = \det(zI - A)$. So every power is a sum of the first $n$:
  $A^k = \alpha_0 I + \alpha_1 A + \cdots + \alpha_{n-1} A^{n-1}.$
  The weights follow from the same equation with each eigenvalue in place of $A$.
conditions: At an eigenvalue of order $m$, use also the first $m - 1$ derivatives of that equation in $\lambda$.
why: If $A = V\Lambda V^{-1}$, then $P(A) = V P(\Lambda) V^{-1}$, and the diagonal of $P(\Lambda)$ is zero. Any other matrix is a limit of such ones, and $P(A)$ is continuous in the entries. Now divide $z^k$ by $P(z)$:
  $z^k = Q(z)\,P(z) + \alpha_0 + \cdots + \alpha_{n-1} z^{n-1}.$
  The first term vanishes both for $A$ and for each eigenvalue.
example: state-response | A=[0 1; -2 3] | method=cayley-hamilton

== card matrix-exponential
title: The matrix exponential
subject: the definition of the matrix exponential and its Laplace transform
statement: The solution of $\dot{x} = Ax$ is $e^{At} x(0)$, where
  $e^{At} = I + At + \dfrac{A^2 t^2}{2!} + \cdots = \mathcal{L}^{-1}\{(sI - A)^{-1}\}.$
  It obeys $e^{A(t + \tau)} = e^{At} e^{A\tau}$, and its inverse is $e^{-At}$.
conditions: $A$ is constant. It is not the matrix of the exponentials of the entries.
why: Differentiating the series term by term gives $A e^{At}$, and at $t = 0$ it is $I$. So $e^{At} x(0)$ solves the equation. The Laplace transform of the same equation is
  $s X(s) - x(0) = A X(s),$
  so $X(s) = (sI - A)^{-1} x(0)$, and the two solutions must agree. Moving for a time $\tau$ and then for $t$ is moving for $t + \tau$, which is the product rule.
example: discretize-state-space | A=[0 1; 0 -2] | ask=exponential

== card sampled-state-model
title: Sampling a state model
subject: the discrete state-space model of a plant behind a zero-order hold
statement: Behind a zero-order hold, $\dot{x} = Ax + Bu$ becomes $x(k + 1) = A_d\,x(k) + B_d\,u(k)$, with
  $A_d = e^{AT},\quad B_d = {\displaystyle\int_0^T}\,e^{A\tau} B\,d\tau.$
  $C$ and $D$ stay as they are. Euler's approximation is $A_d \approx I + AT$ and $B_d \approx BT$.
conditions: The model is exact at the sampling instants. The shortcut $B_d = A^{-1}(A_d - I)B$ needs an invertible $A$.
why: The derivative of $e^{-At} x(t)$ is $e^{-At} B u(t)$. Integrate it over one period:
  $x(kT + T) = e^{AT} x(kT) + {\displaystyle\int_{kT}^{kT+T}} e^{A(kT + T - t)} B u(t)\,dt.$
  The hold keeps $u$ constant, so it comes out of the integral. Then put $\tau = kT + T - t$. Euler's formulas keep the terms of first order in $T$.
example: discretize-state-space | A=[0 1; 0 0] | B=[0; 1] | method=series

== card state-response
title: Solving the state equation
subject: the solution of the discrete state equation
statement: The state is a natural part plus a forced part:
  $x(k) = A^k\,x(0) + \sum\limits_{i=0}^{k-1} A^{k-1-i} B u(i),$
  $X(z) = z(zI - A)^{-1} x(0) + (zI - A)^{-1} B\,U(z).$
  So $A^k$ is the inverse transform of $z(zI - A)^{-1}$.
conditions: The matrices are constant. Mind the factor $z$ in the natural part. $A^k$ is not the matrix of the powers of the entries.
why: Step the equation:
  $x(1) = A x(0) + B u(0),\quad x(2) = A^2 x(0) + AB u(0) + B u(1).$
  Each step multiplies all that is there by $A$, and adds the new input. By the shift theorem, the transform of the equation is $zX - z\,x(0) = AX + BU$. Solve for $X$, and compare the terms in $x(0)$.
example: state-response | A=[0.5 1; 0 0.25] | x0=[0; 1]
