== card difference-equations
title: Difference equations and recursion
subject: the general linear difference equation and its solution by recursion
statement: A linear equation of order $n$ gives each output from the earlier outputs and the inputs:
  $y(k) = -\sum\limits_{i=1}^{n}\,a_i\,y(k - i) + \sum\limits_{i=0}^{m}\,b_i\,u(k - i).$
  The input and $n$ consecutive values of $y$ fix the solution. A system is at rest if both signals are zero before index 0.
conditions: The coefficients are constant. The equation is causal, as here, if no input is later than the newest output.
why: With $y(-1)$ to $y(-n)$ known, the right side is known at $k = 0$, which gives $y(0)$. Then it is known at $k = 1$, and so on, with no choice at any step. If $a_n \ne 0$, the equation can also be solved for its oldest sample, and run backwards.
example: difference-equation | equation=y(k) - 0.5y(k-1) = u(k) | initial=y(-1) = 4 | method=recursion | terms=4

== card solving-by-transform
title: Solving an equation by the z-transform
subject: the method of solving a difference equation by the z-transform
statement: Transform each term with its initial values, solve for $Y(z)$, and invert. The first shifts are:
  | term | transform
  | $y(k + 1)$ | $z Y(z) - z\,y(0)$
  | $y(k + 2)$ | $z^2 Y(z) - z^2 y(0) - z\,y(1)$
  | $y(k - 1)$ | $z^{-1} Y(z) + y(-1)$
  | $y(k - 2)$ | $z^{-2} Y(z) + z^{-1} y(-1) + y(-2)$
  The result is the natural response, from the initial values alone, plus the forced response, from the input alone.
conditions: The equation holds for every $k \ge 0$. Advances need the values from index 0 on, and delays those before it.
why: Multiply the equation by $z^{-k}$, and add over all $k \ge 0$. By the shift theorems each term becomes a power of $z$ times $Y(z)$ or $U(z)$, plus initial values. Collecting gives $A(z)Y(z) = C(z) + B(z)U(z)$, where $C(z)$ holds the initial values. So
  $Y(z) = \dfrac{C(z)}{A(z)} + \dfrac{B(z)}{A(z)}\,U(z),$
  and these two terms are the natural and the forced response.
example: difference-equation | equation=y(k+1) - 0.5y(k) = 1 | initial=y(0) = 4

== card characteristic-roots
title: Characteristic roots
subject: the general solution of a homogeneous difference equation
statement: The solutions of $y(k) + a_1 y(k - 1) + \cdots + a_n\,y(k - n) = 0$ are the weighted sums of $n$ modes, which come from the roots of
  $P(z) = z^n + a_1 z^{n-1} + \cdots + a_n.$
  A simple root $p$ gives $p^k$. A root of order $m$ gives $p^k, k\,p^k, \ldots, k^{m-1} p^k$. A pair $r e^{\pm j\theta}$ gives $r^k \cos k\theta$ and $r^k \sin k\theta$.
conditions: $a_n \ne 0$. If there is an input, add a particular solution before you fit the weights to the initial values.
why: Try $y(k) = z^k$. The left side becomes $z^{k-n} P(z)$, which vanishes at each root. At a repeated root its derivative in $z$ vanishes too, so $k\,z^{k-1}$ is also a solution, and so on. The real and imaginary parts of a complex solution are solutions.
  A solution is fixed by $n$ initial values, so the solutions form a space of dimension $n$. The $n$ modes are independent, and so they span it.
example: difference-equation | equation=y(k+2) - 3y(k+1) + 2y(k) = 0 | initial=y(0) = 0, y(1) = 1 | method=characteristic-roots

== card particular-solution
title: Particular solutions
subject: the method of undetermined coefficients for a difference equation
statement: The general solution is any one solution plus the homogeneous solution. To find one, put in a trial of the same form as the right side, and match coefficients: $c\,a^k$ for $a^k$, a whole polynomial for a power of $k$, and both a cosine and a sine for either.
conditions: If the trial's base is a characteristic root of order $m$, multiply the trial by $k^m$. The base of a polynomial is 1, and that of $\cos k\theta$ is $e^{j\theta}$.
why: The difference of two solutions solves the equation with 0 on the right, so it is a homogeneous solution. A shift keeps the form of each trial. With the characteristic polynomial $P(z)$, an equation in advances turns $c\,a^k$ into
  $c\,P(a)\,a^k.$
  This equals $a^k$ for $c = 1/P(a)$. If $a$ is a simple root, that fails, but $c\,k\,a^k$ turns into $c\,a\,P'(a)\,a^k$, which can be matched.
example: difference-equation | equation=y(k+1) - 0.5y(k) = 2^k | initial=general

== card convolution-sum
title: The pulse response and convolution
subject: the convolution sum for the response of a linear system
statement: The pulse response $h(k)$ is the output for the input $\delta(k)$. It gives the output for any input $x(k)$:
  $y(k) = \sum\limits_{m=0}^{k}\,x(m)\,h(k - m).$
  The two sequences may change places. Lengths $n_1$ and $n_2$ give the length $n_1 + n_2 - 1$.
conditions: The system is linear, time-invariant and causal, and starts at rest.
why: The input is a sum of shifted impulses:
  $x(k) = x(0)\,\delta(k) + x(1)\,\delta(k - 1) + \cdots.$
  By time invariance, $\delta(k - m)$ gives $h(k - m)$. By linearity these responses add, with the weights $x(m)$. By causality, those with $m > k$ have not yet begun.
example: convolution | x=[1, 2, 1] | h=[1, -1]

== card transfer-function
title: The transfer function
subject: the definition of the transfer function and its link to the difference equation
statement: The transfer function is the transform of the pulse response, and $Y(z) = G(z)\,U(z)$ for any input. The equation $y(k) + a_1 y(k - 1) + \cdots = b_0 u(k) + b_1 u(k - 1) + \cdots$ has
  $G(z) = \dfrac{b_0 + b_1 z^{-1} + \cdots + b_m\,z^{-m}}{1 + a_1 z^{-1} + \cdots + a_n\,z^{-n}}.$
conditions: The system starts at rest. It is causal exactly when, in powers of $z$, the numerator's degree is at most the denominator's.
why: From rest, a delay of $i$ samples is a factor $z^{-i}$, with no initial terms. The equation becomes
  $(1 + a_1 z^{-1} + \cdots)\,Y(z) = (b_0 + b_1 z^{-1} + \cdots)\,U(z).$
  Divide to get $Y/U$. An impulse has $U(z) = 1$, so then $Y(z) = G(z)$. Read backwards, the same lines turn $G(z)$ into an equation.
example: transfer-function | equation=y(k) - 0.5y(k-1) = u(k) + u(k-1)

== card poles-and-zeros
title: Poles, zeros and modes
subject: the meaning of the poles and zeros of a transfer function
statement: In lowest terms, the poles of $G(z)$ are the roots of its denominator, and the zeros those of its numerator. A pole $p = r e^{j\theta}$ adds the mode $p^k$ to the response. It is multiplied by $r$ at each sample, and turns once in $2\pi/\theta$ samples, so a negative pole alternates in sign. The zeros set the weights of the modes.
conditions: A pole that cancels is gone from $G(z)$, but its mode is still in the system. Judge stability before cancelling.
why: For simple poles that are not 0, partial fractions give
  $G(z) = c_0 + \sum\limits_i\,\dfrac{c_i\,z}{z - p_i},$
  so the pulse response is a sum of the terms $c_i\,p_i^k$, and $p^k = r^k\,e^{jk\theta}$. The weight $c_i$ is proportional to the numerator at $p_i$. It is small if a zero is near that pole, and 0 if the zero is on it.
example: transfer-function | G=(z-0.2)/(z^2-z+0.5)

== card zeroing-inputs
title: Inputs that give no output
subject: the link between the zeros and the inputs that give no output
statement: The output can stay at zero under the input $q^k$ exactly when $q$ is a root of the numerator. A root of order $m$ allows $q^k, k\,q^k, \ldots, k^{m-1} q^k$, and every such input is a weighted sum of these.
conditions: $q \ne 0$. The input must have had this form before index 0 too; if it is switched on at 0, it starts a transient.
why: Put $y(k) = 0$ for all $k$ into the difference equation. What remains is
  $b_0 u(k) + b_1 u(k - 1) + \cdots + b_m\,u(k - m) = 0.$
  This is a homogeneous equation for the input, and its characteristic polynomial is the numerator of $G(z)$.
example: zeroing-inputs | equation=y(k) - 0.3y(k-1) = u(k) - 0.5u(k-1)
