== card controllability
title: Controllability
subject: the definition of controllability and its rank test
statement: A system is controllable if the input can take the state from rest to any point. That is so exactly when
  $M = \begin{bmatrix} B & AB & \cdots & A^{n-1} B \end{bmatrix}$
  has rank $n$. The states that can be reached from rest are the weighted sums of its columns.
conditions: Some books call this reachable, and keep controllable for bringing any state to 0, which is weaker if $A$ is singular.
why: After $n$ steps,
  $x(n) - A^n\,x(0) = B u(n - 1) + AB u(n - 2) + \cdots + A^{n-1} B u(0).$
  The right side is $M$ times the column of the inputs, the latest first. It can be any vector exactly when $M$ has rank $n$. More steps do not help, since by Cayley–Hamilton each higher power of $A$ is a sum of these.
  If many inputs give $Mu = v$, the one of least energy is $u = M^\top (M M^\top)^{-1} v$. Any other adds a part at right angles to it.
example: controllability | A=[0 1; -0.5 1] | B=[0; 1]

== card observability
title: Observability
subject: the definition of observability and its rank test
statement: A system is observable if its inputs and outputs fix its initial state. That is so exactly when the matrix $N$ with the rows
  $C,\quad CA,\quad \ldots,\quad CA^{n-1}$
  has rank $n$. The states with $Nx = 0$ cannot be told from rest.
conditions: The input is known. By duality, $(A, C)$ is observable exactly when $(A^\top, C^\top)$ is controllable.
why: Subtract from each output the part that the known input causes. What is left is
  $y(k) = CA^k\,x(0).$
  For $k$ from 0 to $n - 1$, these equations are $N x(0)$, and they fix $x(0)$ exactly when $N$ has rank $n$. Later outputs tell nothing new, by Cayley–Hamilton. And $N^\top$ is the controllability matrix of $(A^\top, C^\top)$.
example: observability | A=[0 1; -0.5 1] | C=[1 0]

== card hautus-test
title: The Hautus test
subject: the Hautus test for the controllability and observability of a mode
statement: An eigenvalue $\lambda$ is controllable, or observable, when
  $\operatorname{rank} \begin{bmatrix} \lambda I - A & B \end{bmatrix} = n,\quad \operatorname{rank} \begin{bmatrix} \lambda I - A \\ C \end{bmatrix} = n.$
  The system is so when all its eigenvalues are. It is stabilizable, or detectable, when those with $|\lambda| \ge 1$ are.
conditions: For a diagonal $A$ it is enough that $B$ has no zero row, or $C$ no zero column, but only if the eigenvalues are distinct.
why: If the first rank falls short, some row $w \ne 0$ has $wA = \lambda w$ and $wB = 0$. Then
  $w\,x(k + 1) = \lambda\,w\,x(k),$
  whatever the input: this mode cannot be moved. Conversely, the rows with $wM = 0$ stay so when multiplied by $A$, so if there are any, one of them is such an eigenvector. If the second rank falls short, an eigenvector has $Cv = 0$, and the motion $\lambda^k\,v$ never shows in the output.
example: controllability | A=[0.5 0; 0 0.2] | B=[1; 0] | method=hautus

== card kalman-decomposition
title: The Kalman decomposition
subject: the Kalman decomposition and the condition for a minimal realization
statement: A change of state splits a model into four parts, by whether each is controllable and whether it is observable. The transfer function is that of the part that is both. A realization is minimal exactly when it is controllable and observable.
conditions: The eigenvalues of the other parts cancel in $G(z)$, but still count for stability.
why: The reachable states, which the columns of $M$ span, stay reachable when multiplied by $A$. Start a new basis with them:
  $A = \begin{bmatrix} A_{11} & A_{12} \\ 0 & A_{22} \end{bmatrix},\quad B = \begin{bmatrix} B_1 \\ 0 \end{bmatrix}.$
  From rest the second part stays at 0, so it adds nothing to $G(z)$. The states with $Nx = 0$ split off in the same way, and never reach the output. What is left cannot be smaller: $NM$ is made of the pulse response alone, and no realization has fewer states than its rank.
example: kalman-decomposition | A=[0.5 0; 0 0.2] | B=[1; 0] | C=[1 1]

== card definiteness
title: Definite matrices and Sylvester’s test
subject: Sylvester’s test for a positive definite matrix
statement: $P$ is positive definite if $x^\top\,P x > 0$ for every $x \ne 0$. That is so exactly when all its leading minors are positive, or all its eigenvalues are. It is negative definite if $-P$ is positive definite, and indefinite if the form takes both signs.
conditions: $P$ is symmetric; if not, take $(P + P^\top)/2$. For semidefinite, every principal minor must be at least 0, and not only the leading ones.
why: Complete the square. For order 2, with the leading minors $\Delta_1 = p_{11}$ and $\Delta_2 = \det P$,
  $x^\top\,P x = \Delta_1 \left(x_1 + \dfrac{p_{12}}{p_{11}}\,x_2\right)^2 + \dfrac{\Delta_2}{\Delta_1}\,x_2^2.$
  For higher orders the next square has the weight $\Delta_3/\Delta_2$, and so on. The squares can be chosen independently, so the form is positive exactly when all the weights are.
example: definiteness | P=[2 1; 1 1]

== card lyapunov-theorem
title: Lyapunov’s theorem
subject: Lyapunov’s stability theorem for a linear discrete-time system
statement: $x(k + 1) = Ax(k)$ is asymptotically stable exactly when
  $A^\top\,P A - P = -Q$
  has a positive definite solution $P$.
conditions: $Q$ is symmetric and positive definite. Any such $Q$ gives the same verdict, so take $I$.
why: Let $V(x) = x^\top\,P x$. In one step it changes by
  $x^\top (A^\top\,P A - P)\,x = -x^\top\,Q x.$
  If $P$ and $Q$ are positive definite, $V$ loses at least a fixed share of itself at each step. So it goes to 0, and the state with it. Conversely, if $A$ is stable, the sum
  $P = Q + A^\top\,Q A + (A^\top)^2 Q A^2 + \cdots$
  converges, is positive definite, and solves the equation.
example: lyapunov | A=[0 1; -0.5 0]

== card state-feedback
title: State feedback
subject: the closed loop of state feedback and its reference gain
statement: The law $u = N_r\,r - Kx$ gives
  $x(k + 1) = (A - BK)\,x(k) + B N_r\,r(k),$
  so the poles are the eigenvalues of $A - BK$. The DC gain is 1 when
  $N_r = \dfrac{1}{C(I - A + BK)^{-1} B}.$
conditions: The whole state is measured, and $D = 0$. For $N_r$, the loop is stable and the plant has no zero at 1. An error in the model leaves a steady error.
why: Put the law into the state equation. Under a constant reference, a stable loop comes to rest, with $x(k + 1) = x(k)$:
  $(I - A + BK)\,x = B N_r\,r.$
  Solve for $x$, and demand that $Cx = r$.
example: state-feedback | A=[0 1; -0.16 -1] | B=[0; 1] | C=[1 0] | K=[-0.1 -1.5] | terms=4

== card pole-placement
title: Pole placement
subject: the theorem of pole placement by state feedback
statement: With $u = -Kx$, the gain can make $\det(zI - A + BK)$ any $z^n + \alpha_1 z^{n-1} + \cdots + \alpha_n$. Match the coefficients, or use those of the open loop, $a_i$:
  $K = \begin{bmatrix} \alpha_n - a_n & \cdots & \alpha_1 - a_1 \end{bmatrix} (MW)^{-1}.$
  $M$ is the controllability matrix. The first row of $W$ is $a_{n-1}, \ldots, a_1, 1$, and each further row is shifted left, with zeros after it.
conditions: The system is controllable, and complex poles come in pairs. The formula is for one input; with several, many gains will do.
why: In the state $w$ with $x = MWw$, the model has the controllable canonical form. There the input enters only the last row, which is $-a_n, \ldots, -a_1$. Feedback subtracts the gains from that row, so it adds one gain to each coefficient of the characteristic polynomial. The gains must be the differences $\alpha_i - a_i$, and $w = (MW)^{-1} x$ brings them back to $x$.
example: pole-placement | A=[0 1; -0.16 -1] | B=[0; 1] | poles=[0.5, 0.2] | method=direct

== card ackermann-formula
title: Ackermann’s formula
subject: Ackermann’s formula
statement: For the wanted polynomial $\phi(z)$, the feedback gain and the observer gain are
  $K = e_n^\top\,M^{-1} \phi(A),\quad L = \phi(A)\,N^{-1} e_n,$
  where $M$ and $N$ are the controllability and observability matrices, and $e_n$ is the last column of $I$.
conditions: There is one input and $M$ is invertible, or one output and $N$ is. In $\phi(A)$, the constant term is multiplied by $I$.
why: Take the controllable canonical form first, with the coefficients $a_i$, and $\alpha_i$ for those of $\phi$. By Cayley–Hamilton,
  $\phi(A) = (\alpha_1 - a_1)\,A^{n-1} + \cdots + (\alpha_n - a_n)\,I.$
  In this form the first rows of $I, A, \ldots, A^{n-1}$ are the unit rows in order. So the first row of $\phi(A)$ lists the differences, and is the right gain. The first row of $M$ is $e_n^\top$, so $e_n^\top\,M^{-1}$ picks out just that row.
  A new state $Sx$ multiplies the formula by $S^{-1}$ on the right, as it does the gain, so the formula holds in every basis. Transposing it gives $L$.
example: pole-placement | A=[1 1; 0 1] | B=[0.5; 1] | poles=deadbeat | method=ackermann

== card integral-action
title: Integral action
subject: state feedback with integral action
statement: Add the state $v(k + 1) = v(k) + r(k) - y(k)$, and use $u = -Kx + K_i\,v$. Place the poles of the larger model
  $A_a = \begin{bmatrix} A & 0 \\ -C & 1 \end{bmatrix},\quad B_a = \begin{bmatrix} B \\ 0 \end{bmatrix},\quad K_a = \begin{bmatrix} K & -K_i \end{bmatrix}.$
  A constant reference or disturbance then leaves no steady error.
conditions: The plant is controllable, has no zero at 1, and has $D = 0$. One more pole must be chosen.
why: With $y = Cx$, the two state equations together have the matrices above, and the law is $-K_a$ times the joint state. If the loop is stable and its inputs are constant, every state comes to rest. For $v$ that means
  $r - y = v(k + 1) - v(k) = 0.$
  This uses no number of the model, so it holds even if the model is somewhat wrong.
example: pole-placement | A=0.8 | B=0.2 | C=1 | poles=[0.5, 0.4] | integral=true | method=direct

== card prediction-observer
title: The prediction observer
subject: the prediction observer and the equation of its error
statement: Run a copy of the model, corrected by the error in its output:
  $\hat{x}(k + 1) = A\hat{x}(k) + Bu(k) + L\,(y(k) - C\hat{x}(k)).$
  The error $e = x - \hat{x}$ obeys $e(k + 1) = (A - LC)\,e(k)$. To find $L$, place the poles for the pair $(A^\top, C^\top)$, and transpose the gain.
conditions: The system is observable, and $D = 0$. Choose poles faster than those of the feedback, but mind that a large $L$ passes on noise.
why: Subtract the observer from $x(k + 1) = Ax + Bu$. The input cancels, and $y - C\hat{x}$ is $Ce$, which leaves $(A - LC)\,e$. A matrix has the same eigenvalues as its transpose, and
  $(A - LC)^\top = A^\top - C^\top\,L^\top.$
  This has the form $A - BK$, so it is a problem of pole placement.
example: observer | A=[1 1; 0 1] | C=[1 0] | poles=[0.2, 0.2] | method=direct

== card current-observer
title: The current observer
subject: the current observer and the equation of its error
statement: Predict, and then correct with the newest measurement:
  $\bar{x}(k + 1) = A\hat{x}(k) + Bu(k),\quad \hat{x}(k) = \bar{x}(k) + L\,(y(k) - C\bar{x}(k)).$
  The error obeys $e(k + 1) = (A - LCA)\,e(k)$, so design as for a prediction observer, with $CA$ in place of $C$.
conditions: The system is observable, and $D = 0$. To place every pole, $A$ must be invertible. The computation takes a small part of the period.
why: With $e = x - \hat{x}$, the prediction is off by $Ae(k)$, since the input cancels. The measurement shows $C$ times that, so the correction leaves
  $e(k + 1) = Ae(k) - LCA\,e(k).$
  The observability matrix of $(A, CA)$ is $NA$, which has full rank only if $A$ has.
example: observer | A=[1 1; 0 1] | C=[1 0] | poles=[0.2, 0.2] | form=current | method=direct

== card reduced-observer
title: The reduced-order observer
subject: the reduced-order observer and the equation of its error
statement: If the first state is $y$, estimate only the rest, $x_2$. With $A$ and $B$ split to match,
  $m(k) = y(k + 1) - A_{11} y(k) - B_1 u(k),$
  $\hat{x}_2(k + 1) = A_{22}\hat{x}_2 + A_{21} y + B_2 u + L\,(m - A_{12}\hat{x}_2).$
  The error obeys $e(k + 1) = (A_{22} - L A_{12})\,e(k)$.
conditions: The system is observable. If $y$ is not a state, change the basis first. Noise in $y$ is not filtered.
why: The first row of the state equation says that $m = A_{12} x_2$, so $m$ is a measurement of $x_2$. The other rows say that
  $x_2(k + 1) = A_{22} x_2 + A_{21} y + B_2 u,$
  where the last two terms are known. This is a smaller system, with $A_{22}$ for $A$ and $A_{12}$ for $C$, and the formula is its prediction observer.
example: observer | A=[1 1; 0 1] | B=[0.5; 1] | C=[1 0] | poles=[0.2] | form=reduced

== card separation-principle
title: The separation principle
subject: the separation principle
statement: With $u = -K\hat{x}$ from a prediction observer, the loop has the characteristic polynomial
  $\det(zI - A + BK)\,\det(zI - A + LC).$
  So $K$ and $L$ can be designed apart. Together they are the controller
  $U(z) = -K\,(zI - A + BK + LC)^{-1} L\,Y(z).$
conditions: The observer's model is exact, and $D = 0$. The controller itself may be unstable, and the margins may be poor.
why: Take $x$ and the error $e = x - \hat{x}$ as the state. Then $u = -Kx + Ke$, and the error does not depend on the input:
  $\begin{bmatrix} x(k + 1) \\ e(k + 1) \end{bmatrix} = \begin{bmatrix} A - BK & BK \\ 0 & A - LC \end{bmatrix} \begin{bmatrix} x(k) \\ e(k) \end{bmatrix}.$
  The determinant of a block triangular matrix is the product of those on its diagonal. For the controller, put $u = -K\hat{x}$ into the observer, and transform.
example: compensator | A=0.8 | B=0.2 | C=1 | poles=[0.5] | observer-poles=[0.2]

== card lqr
title: The linear-quadratic regulator
subject: the linear-quadratic regulator and its Riccati equation
statement: The sum of $x^\top\,Q x + u^\top\,R u$ is least for $u(k) = -K(k)\,x(k)$. Going back from the weight $P$ of the last state,
  $K(k) = (R + B^\top\,P(k + 1) B)^{-1} B^\top\,P(k + 1) A,$
  $P(k) = Q + A^\top\,P(k + 1)\,(A - BK(k)).$
  The least cost is $x(0)^\top\,P(0)\,x(0)$. With no end in sight, $P$ and $K$ are constant.
conditions: $Q$ is positive semidefinite, and $R$ positive definite. The steady state needs $(A, B)$ stabilizable and $(A, Q)$ detectable; take the solution with $P \ge 0$.
why: Suppose that the least cost from the next state on is a quadratic form with the matrix $P$, as it is at the end. From now on, the cost is
  $x^\top\,Q x + u^\top\,R u + (Ax + Bu)^\top\,P (Ax + Bu).$
  It is least where its gradient in $u$ vanishes:
  $(R + B^\top\,P B)\,u + B^\top\,P A x = 0.$
  That gives $K$. Putting $u = -Kx$ back gives a quadratic form again, whose matrix is $P(k)$, so the argument repeats.
example: lqr | A=2 | B=1 | Q=1 | R=1

== card kalman-filter
title: The Kalman filter
subject: the Kalman filter and its Riccati equation
statement: Let the process noise have the covariance $Q$, the measurement noise $R$, and the error of the prediction $\bar{x}$ have $P$. The estimate $\hat{x} = \bar{x} + M(y - C\bar{x})$ has the least variance for
  $M = P C^\top (C P C^\top + R)^{-1},\quad P(k + 1) = A\,(P - MCP)\,A^\top + Q.$
  The gain of the prediction observer is $L = AM$.
conditions: The noises are white, of zero mean, and not correlated, and $R$ is positive definite. The steady state needs $(A, C)$ detectable, and noise on every mode that does not decay.
why: The correction multiplies the error by $I - MC$, and adds $M$ times the measurement noise. The two are not correlated, so the covariance becomes
  $(I - MC)\,P\,(I - MC)^\top + M R M^\top.$
  This is quadratic in $M$, and least when $M(CPC^\top + R) = PC^\top$. It is then $P - MCP$. The next prediction multiplies the error by $A$, and adds the process noise. These are the regulator's equations, transposed.
example: kalman-filter | A=0.8 | C=1 | Q=0.36 | R=1
