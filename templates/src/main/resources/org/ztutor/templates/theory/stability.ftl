== card stability-by-poles
title: Stability from the poles
subject: the condition on the poles for a discrete-time system to be stable
statement: A system is stable if every characteristic root has $|z| < 1$; all free motion then dies away. It is unstable if a root is outside the unit circle, or repeated on it. Otherwise it has simple roots on the circle, and is marginally stable.
conditions: Take the roots before anything is cancelled. In a state model, a repeated eigenvalue on the circle counts as simple if it has a full set of eigenvectors.
why: Free motion is a sum of modes $k^i\,p^k$, where $i$ is less than the order of the root $p$. A mode has the magnitude
  $k^i\,|p|^k.$
  For $|p| < 1$ the exponential beats any power of $k$, and for $|p| > 1$ it grows. For $|p| = 1$ what is left is $k^i$, which is bounded only for $i = 0$.
example: stability | P=z^2 - z + 0.5

== card bibo-stability
title: BIBO stability
subject: the condition for bounded-input bounded-output stability
statement: Every bounded input gives a bounded output exactly when the pulse response has
  $\sum\limits_{k=0}^{\infty} |h(k)| < \infty.$
  For a rational $G(z)$, that is when all its poles are inside the unit circle.
conditions: The system starts at rest, and $G(z)$ is in lowest terms. So it may be BIBO stable while a cancelled mode grows inside it.
why: If the input never exceeds $c$ in magnitude, the convolution sum gives
  $|y(k)| \le c \sum\limits_{i=0}^{k} |h(i)|.$
  So a finite sum is enough. It is also needed: the input with $u(k - i) = \pm 1$, of the same sign as $h(i)$, makes $y(k)$ equal to that sum. For a rational $G(z)$, the terms $k^i\,p^k$ of $h(k)$ have a finite sum of magnitudes exactly when $|p| < 1$.
example: stability | pulse-response=(-0.5)^n

== card jury-test
title: Jury’s test
subject: Jury’s stability test
statement: All roots of $P(z) = a_0 z^n + a_1 z^{n-1} + \cdots + a_n$ are inside the unit circle exactly when
  $|a_n| < a_0,\quad P(1) > 0,\quad (-1)^n\,P(-1) > 0,$
  and each new row of the table passes its test. From order 3 on, the first such row and its test are
  $b_k = a_n\,a_{k+1} - a_0 a_{n-1-k},\quad |b_{n-1}| > |b_0|.$
  The next row is made from $b_0, \ldots, b_{n-1}$ in the same way, and so on down to a row of three.
conditions: $a_0 > 0$. An equality means that the system is not stable, but does not tell marginal from unstable. In the normalized layout the rows are $a_k - a_n\,a_{n-k}/a_0$, down to one entry, and each must start with a positive number.
why: The magnitudes of the roots have the product $|a_n|/a_0$, so this must be below 1. With no real root at or beyond $\pm 1$, $P(\pm 1)$ has the sign that $P$ has far out.
  For the table, let $Q(z) = z^n\,P(1/z)$. Its roots are the reciprocals, and on the circle $|Q| = |P|$. The new row holds the coefficients of
  $a_n\,P(z) - a_0 Q(z).$
  On the circle the second term is the larger, so by Rouché's theorem this has as many roots inside as $Q$. So $P$ is stable exactly when this polynomial of lower degree has all its roots outside, which needs $|b_{n-1}| > |b_0|$. Each further row repeats the argument.
example: stability | P=z^3 - 1.2z^2 + 0.5z - 0.1 | method=jury

== card routh-test
title: Routh’s test after a bilinear map
subject: the use of Routh’s test on a polynomial in z
statement: Put $z = (1 + w)/(1 - w)$ into $P(z)$, clear the fractions, and build the Routh array. Below two rows $a_1, a_2, \ldots$ and $b_1, b_2, \ldots$ comes the row
  $c_i = \dfrac{b_1 a_{i+1} - a_1 b_{i+1}}{b_1}.$
  The changes of sign in the first column count the roots outside the unit circle.
conditions: Replace a leading 0 by a small $\epsilon$, and a row of zeros by the derivative of the row above; either means that the system is not stable. A drop in degree means a root at $z = -1$.
why: With $w = \sigma + j\nu$,
  $|z|^2 = \dfrac{(1 + \sigma)^2 + \nu^2}{(1 - \sigma)^2 + \nu^2}.$
  This exceeds 1 exactly when $\sigma > 0$. So the roots outside the circle become the roots in the right half-plane, and those are what Routh's theorem counts.
example: stability | P=z^2 - z + 0.5 | method=routh

== card stable-gains
title: The range of stable gains
subject: the method of finding the gains for which a loop is stable
statement: Write the characteristic polynomial $A(z) + K B(z)$, turn each of Jury's or Routh's conditions into an inequality for $K$, and keep what all allow. For $z^2 + a_1 z + a_2$ they are
  $|a_2| < 1,\quad 1 + a_1 + a_2 > 0,\quad 1 - a_1 + a_2 > 0.$
  At a limit, a root is at 1, at $-1$, or at $e^{\pm j\theta}$, where the loop oscillates at $\theta/T$.
conditions: The leading coefficient is positive. Dividing an inequality by a negative number reverses it.
why: The roots move continuously with $K$, so stability can change only where one crosses the unit circle. It crosses at 1 when $P(1) = 0$, and at $-1$ when $P(-1) = 0$. A complex pair on the circle is the factor
  $z^2 - 2z\cos\theta + 1,$
  so for a quadratic it crosses when $a_2 = 1$, with $\cos\theta = -a_1/2$. These three lines bound the stable triangle.
example: gain-range | L=K/((z-1)(z-0.5))
