== card z-transform
title: The z-transform
subject: the definition of the z-transform and its region of convergence
statement: The z-transform makes the samples of a sequence the coefficients of a series in $z^{-1}$:
  $X(z) = \sum\limits_{n=0}^{\infty}\,x(n)\,z^{-n}.$
  If $X(z)$ is rational, the series converges for $|z| > R$, where $R$ is the largest magnitude of a pole.
conditions: Samples before $n = 0$ do not count. A signal $x(t)$ is first sampled at $t = nT$.
why: For $x(n) = a^n$ the series is geometric, with the ratio $a/z$. Its first $m$ terms add up to
  $\dfrac{1 - (a/z)^m}{1 - a/z}.$
  The power dies away exactly when $|z| > |a|$, and leaves $z/(z - a)$, whose pole is $a$. A sequence with a rational transform is a sum of such powers, some multiplied by powers of $n$, and of a few impulses. The series converges when that of the fastest growing term does.
example: z-transform | x=0.5^n | method=definition

== card transform-table
title: The table of z-transforms
subject: the z-transforms of the common sequences
statement: For an oscillation of constant amplitude, put $r = 1$.
  | $x(n)$ | $X(z)$
  | $\delta(n)$ | $1$
  | $\delta(n - m)$ | $z^{-m}$
  | $u(n)$ | $\dfrac{z}{z - 1}$
  | $n$ | $\dfrac{z}{(z - 1)^2}$
  | $n^2$ | $\dfrac{z(z + 1)}{(z - 1)^3}$
  | $a^n$ | $\dfrac{z}{z - a}$
  | $a^{n-1} u(n - 1)$ | $\dfrac{1}{z - a}$
  | $n\,a^n$ | $\dfrac{a z}{(z - a)^2}$
  | $r^n \sin n\theta$ | $\dfrac{z r \sin\theta}{z^2 - 2 r z\cos\theta + r^2}$
  | $r^n \cos n\theta$ | $\dfrac{z(z - r\cos\theta)}{z^2 - 2 r z\cos\theta + r^2}$
conditions: Each sequence starts at $n = 0$, and the unit step has $u(0) = 1$. Mind the $z$ on top: $1/(z - a)$ is $a^n$ delayed by one sample.
why: An impulse leaves one term of the series. The geometric series gives $a^n$, and with $a = 1$ the step. Applying $-z\,d/dz$ multiplies a sequence by $n$, which gives $n$, $n^2$ and $n\,a^n$. For the oscillations put $a = r e^{j\theta}$, and make the denominator real:
  $\dfrac{z}{z - r e^{j\theta}} = \dfrac{z(z - r\cos\theta) + j z r\sin\theta}{z^2 - 2 r z\cos\theta + r^2}.$
  Since $a^n = r^n \cos n\theta + j r^n \sin n\theta$, the part without $j$ belongs to the cosine, and the part with $j$ to the sine.
example: z-transform | x=0.5^n cos(pi n/3)

== card linearity
title: Linearity
subject: the linearity of the z-transform
statement: A weighted sum is transformed term by term:
  $\mathcal{Z}\{a\,x(n) + b\,y(n)\} = a X(z) + b Y(z).$
conditions: The weights are constants. The transform of a product is not the product of the transforms.
why: Where both series converge, the sum may be split:
  $\sum\limits_{n=0}^{\infty} (a\,x(n) + b\,y(n)) z^{-n} = a \sum\limits_{n=0}^{\infty}\,x(n) z^{-n} + b \sum\limits_{n=0}^{\infty}\,y(n) z^{-n}.$
  For products, try $u(n)\,u(n) = u(n)$: its transform is $z/(z - 1)$, and not the square of that.
example: z-transform | x=2 - 3*0.5^n

== card shift-theorems
title: The shift theorems
subject: the shift theorems for a delay and an advance of m samples
statement: A delay of $m$ samples multiplies the transform by $z^{-m}$. An advance multiplies it by $z^m$, after the first $m$ samples are taken out:
  $\mathcal{Z}\{x(n - m)\,u(n - m)\} = z^{-m} X(z),$
  $\mathcal{Z}\{x(n + m)\} = z^m\,X(z) - z^m\,x(0) - \cdots - z\,x(m - 1).$
conditions: $m$ is a positive whole number. If there are values before index 0, the transform of $x(n - m)$ gains $x(-m) + \cdots + x(-1)\,z^{-(m-1)}$.
why: For the delay, put $i = n - m$ in the definition:
  $\sum\limits_{n=0}^{\infty}\,x(n - m)\,z^{-n} = z^{-m} \sum\limits_{i=-m}^{\infty}\,x(i)\,z^{-i}.$
  The terms from $i = 0$ on make $X(z)$. Those before are the extra terms, which vanish if the sequence starts at 0. For the advance, put $i = n + m$:
  $\sum\limits_{n=0}^{\infty}\,x(n + m)\,z^{-n} = z^m\,\sum\limits_{i=m}^{\infty}\,x(i)\,z^{-i}.$
  This last sum is $X(z)$ without its first $m$ terms.
example: z-transform | x=x(n+2)

== card scaling-theorem
title: Multiplication by an exponential
subject: the theorem on multiplying a sequence by an exponential
statement: Multiplying a sequence by $a^n$ multiplies each pole and zero by $a$:
  $\mathcal{Z}\{a^n\,x(n)\} = X(z/a),\quad \mathcal{Z}\{e^{-bnT} x(n)\} = X(z e^{bT}).$
conditions: $a \ne 0$. The radius of convergence is multiplied by $|a|$.
why: Take the power of $a$ together with that of $z$:
  $\sum\limits_{n=0}^{\infty}\,a^n\,x(n)\,z^{-n} = \sum\limits_{n=0}^{\infty}\,x(n)\,(z/a)^{-n} = X(z/a).$
  The second form is the case $a = e^{-bT}$.
example: z-transform | x=a^n x(n)

== card multiplication-by-n
title: Multiplication by the index
subject: the theorem on multiplying a sequence by its index
statement: Multiplying a sequence by $n$ differentiates its transform:
  $\mathcal{Z}\{n\,x(n)\} = -z\,\dfrac{dX}{dz}.$
conditions: For $t = nT$, multiply by $T$ as well. For $n^2$, apply the whole of $-z\,d/dz$ twice.
why: Where it converges, a power series may be differentiated term by term:
  $\dfrac{dX}{dz} = \sum\limits_{n=0}^{\infty} (-n)\,x(n)\,z^{-n-1}.$
  Multiplying by $-z$ restores the sign and the power, and leaves the series of $n\,x(n)$.
example: z-transform | x=n x(n)

== card sums-and-differences
title: Sums and differences
subject: the z-transforms of a backward difference and of a running sum
statement: The backward difference $\Delta x(n) = x(n) - x(n - 1)$ and the running sum undo each other:
  $\mathcal{Z}\{\Delta x(n)\} = (1 - z^{-1})\,X(z),\quad \mathcal{Z}\{x(0) + \cdots + x(n)\} = \dfrac{z}{z - 1}\,X(z).$
conditions: The sequence is zero before index 0.
why: The first formula is linearity with a delay of one sample. For the second, call the running sum $y(n)$. Its difference is $x(n)$, so by the first formula
  $(1 - z^{-1})\,Y(z) = X(z).$
  Divide by $1 - z^{-1} = (z - 1)/z$.
example: z-transform | x=sum(x(m), m=0..n)

== card initial-value-theorem
title: The initial value theorem
subject: the initial value theorem
statement: The first sample is the value of the transform at infinity:
  $x(0) = {\displaystyle\lim_{z \to \infty}}\,X(z).$
conditions: The degree of the numerator is at most that of the denominator, as it is for any sequence that starts at index 0.
why: Write out the definition:
  $X(z) = x(0) + x(1)\,z^{-1} + x(2)\,z^{-2} + \cdots.$
  All that follows $x(0)$ is $z^{-1}$ times a series that stays bounded as $z$ grows, so it goes to 0.
example: value-theorems | X=(2z^2+z)/(z^2-z+0.5) | ask=initial

== card final-value-theorem
title: The final value theorem
subject: the final value theorem
statement: The value at which a sequence settles is
  ${\displaystyle\lim_{n \to \infty}}\,x(n) = {\displaystyle\lim_{z \to 1}}\,(z - 1)\,X(z).$
conditions: Every pole of $(z - 1)X(z)$ lies inside the unit circle. Test this first: the formula gives a number even for a sequence that never settles.
why: Under the condition, $X(z)$ has at most a simple pole at 1, so it splits as
  $X(z) = \dfrac{c\,z}{z - 1} + Y(z),$
  where all poles of $Y(z)$ are inside the circle. Then $x(n) = c + y(n)$, and $y(n)$ dies away, so the final value is $c$. Multiplying by $z - 1$ and setting $z = 1$ gives $c$ too.
  The condition is needed: $(-1)^n$ has no limit, and yet its transform $z/(z + 1)$ gives 0.
example: value-theorems | X=0.4z/((z-1)(z-0.6)) | ask=final

== card convolution-theorem
title: The convolution theorem
subject: the convolution theorem
statement: The transform of a convolution is the product of the transforms:
  $y(n) = \sum\limits_{m=0}^{n}\,x(m)\,h(n - m) \quad\Leftrightarrow\quad Y(z) = X(z)\,H(z).$
conditions: Both sequences are zero before index 0.
why: Multiply the two series:
  $X(z)\,H(z) = \sum\limits_{m=0}^{\infty}\,\sum\limits_{i=0}^{\infty}\,x(m)\,h(i)\,z^{-(m+i)}.$
  The power $z^{-n}$ comes from the terms with $i = n - m$, for $m$ from 0 to $n$. Their sum is $y(n)$.
example: convolution | x=u(n) | h=0.5^n | method=z-transform

== card laplace-to-z
title: From a function of s to its z-transform
subject: the z-transforms of the common sampled signals
statement: $\mathcal{Z}\{X(s)\}$ means: find $x(t)$, sample it at $t = nT$, and transform the samples. Split $X(s)$ into partial fractions, and use this table, where $p = e^{-aT}$ and $d(z) = z^2 - 2 p z\cos\omega T + p^2$.
  | $X(s)$ | $x(t)$ | $X(z)$
  | $\dfrac{1}{s}$ | $1$ | $\dfrac{z}{z - 1}$
  | $\dfrac{1}{s^2}$ | $t$ | $\dfrac{T z}{(z - 1)^2}$
  | $\dfrac{2}{s^3}$ | $t^2$ | $\dfrac{T^2 z(z + 1)}{(z - 1)^3}$
  | $\dfrac{1}{s + a}$ | $e^{-at}$ | $\dfrac{z}{z - p}$
  | $\dfrac{1}{(s + a)^2}$ | $t\,e^{-at}$ | $\dfrac{T p z}{(z - p)^2}$
  | $\dfrac{\omega}{(s + a)^2 + \omega^2}$ | $e^{-at}\sin\omega t$ | $\dfrac{p z\sin\omega T}{d(z)}$
  | $\dfrac{s + a}{(s + a)^2 + \omega^2}$ | $e^{-at}\cos\omega t$ | $\dfrac{z(z - p\cos\omega T)}{d(z)}$
  Or add the residues of $X(s)\,z/(z - e^{sT})$ at the poles of $X(s)$.
conditions: $X(s)$ is strictly proper. A delay $e^{-msT}$ of $m$ whole samples comes out as $z^{-m}$. No substitution for $s$ gives this transform.
why: The samples of $e^{-at}$ are $e^{-anT} = p^n$, a geometric sequence. A factor $t$ becomes $nT$, and $\omega t$ becomes $n\theta$ with $\theta = \omega T$. So each row is an entry of the table of z-transforms.
  For the residues, recall that $x(t)$ is the sum of the residues of $X(s)\,e^{st}$. Put $t = nT$, multiply by $z^{-n}$, and use
  $\sum\limits_{n=0}^{\infty}\,e^{snT} z^{-n} = \dfrac{z}{z - e^{sT}}.$
example: z-transform | x=1/(s(s+2)) | T=0.5

== card polynomial-roots
title: Roots of a polynomial
subject: the rules for finding and checking the roots of a polynomial
statement: $P(z) = a_0 z^n + a_1 z^{n-1} + \cdots + a_n$ has the factor $z - p$ exactly when $P(p) = 0$. Divide out each root that you find, until a quadratic $a z^2 + b z + c$ is left, whose roots are
  $z = \dfrac{-b \pm \sqrt{b^2 - 4ac}}{2a}.$
  As a check, the roots add up to $-a_1/a_0$, and their product is $(-1)^n\,a_n/a_0$.
conditions: Count a repeated root as often as it occurs. With real coefficients, complex roots come in conjugate pairs.
why: Division gives $P(z) = (z - p)\,Q(z) + r$, and $z = p$ shows that the remainder $r$ is $P(p)$. For the quadratic, complete the square:
  $4a\,(a z^2 + b z + c) = (2az + b)^2 - (b^2 - 4ac).$
  For the check, multiply out $a_0 (z - p_1) \cdots (z - p_n)$, and compare its second and last coefficients with those of $P(z)$.
example: stability | P=z^3 - 1.5z^2 + z - 0.25

== card partial-fractions
title: Partial fractions
subject: the method of partial fractions
statement: A rational function $X(z)$ is a sum of simple terms. A simple pole $p$ gives $c/(z - p)$, with
  $c = {\displaystyle\lim_{z \to p}}\,(z - p)\,X(z).$
  A pole of order $m$ gives a term $c_i/(z - p)^{m-i}$ for each $i$ from 0 to $m - 1$, with
  $c_i = \dfrac{1}{i!}\,F^{(i)}(p),\quad F(z) = (z - p)^m\,X(z).$
  A complex pair gives a linear numerator over its quadratic. The constants also follow from clearing the fractions and matching coefficients.
conditions: The numerator has a lower degree than the denominator. If not, divide first.
why: $F(z)$ has no pole at $p$, so it has the Taylor series
  $F(z) = c_0 + c_1 (z - p) + c_2 (z - p)^2 + \cdots.$
  Divided by $(z - p)^m$, its first $m$ terms are all of $X(z)$ that is infinite at $p$. Subtract such terms for every pole. What is left is a rational function with no pole that vanishes at infinity, and so it is 0.
example: partial-fractions | X=(z+3)/((z-1)(z+1))

== card inverse-by-table
title: Inverting with the table
subject: the method of inverting a z-transform by partial fractions
statement: Expand $X(z)/z$ in partial fractions, multiply back by $z$, and read each term from the table:
  $X(z) = c_0 + \sum\limits_i\,\dfrac{c_i\,z}{z - p_i} \quad\Rightarrow\quad x(n) = c_0\,\delta(n) + \sum\limits_i\,c_i\,p_i^n.$
  If $X(z)$ itself is expanded, a term $c/(z - p)$ gives $c\,p^{n-1} u(n - 1)$, which is 0 at $n = 0$.
conditions: As written, the poles are simple and not 0. A term $z/(z - p)^2$ gives $n\,p^{n-1}$, and a pair $r e^{\pm j\theta}$ gives $r^n \cos n\theta$ and $r^n \sin n\theta$.
why: The entries of the table have a factor $z$ on top, and partial fractions have none. Dividing by $z$ first puts that factor aside, at the price of a pole at 0, which returns as the impulse. By linearity the sum of the table's sequences has the transform $X(z)$. No other sequence has, since a power series fixes its coefficients.
example: inverse-z | X=z/((z-1)(z-0.5))

== card long-division
title: Inverting by long division
subject: the method of inverting a z-transform by long division
statement: Write the numerator and the denominator in rising powers of $z^{-1}$, and divide. The coefficients of the quotient are the samples:
  $\dfrac{b_0 + b_1 z^{-1} + \cdots}{1 + a_1 z^{-1} + \cdots} = x(0) + x(1)\,z^{-1} + \cdots.$
  As a recursion, $x(n) = b_n - a_1 x(n - 1) - \cdots - a_n\,x(0)$.
conditions: Write a 0 for each missing power. The method gives samples, and no closed form.
why: By its definition, $X(z)$ is the series on the right. Multiply both sides by the denominator, and compare the coefficients of $z^{-n}$:
  $b_n = x(n) + a_1 x(n - 1) + \cdots + a_n\,x(0).$
  Each row of the division solves the next of these equations.
example: inverse-z | X=z/(z^2-z+0.5) | method=long-division | terms=4

== card inversion-integral
title: The inversion integral
subject: the inversion integral of the z-transform
statement: A sample is an integral round all the poles, and so a sum of residues:
  $x(n) = \dfrac{1}{2\pi j} {\displaystyle\oint}\,X(z)\,z^{n-1}\,dz = \sum \operatorname{Res} X(z)\,z^{n-1}.$
  The residue of $F(z)$ at a simple pole $p$ is the limit of $(z - p)F(z)$. At a pole of order $m$, differentiate $(z - p)^m\,F(z)$ first, $m - 1$ times, and divide by $(m - 1)!$.
conditions: The path runs anticlockwise. For the first values of $n$ there may be a further pole at $z = 0$; take those samples separately.
why: Multiply the series by $z^{n-1}$:
  $X(z)\,z^{n-1} = \sum\limits_{i=0}^{\infty}\,x(i)\,z^{n-1-i}.$
  Round a circle about the origin, every power of $z$ integrates to 0 except $z^{-1}$, which gives $2\pi j$. That is the term $i = n$. The residue theorem then evaluates the integral.
example: inverse-z | X=z/((z-1)(z-0.5)) | method=residues

== card checking-results
title: Reading a question and checking a result
subject: the quick checks of a transform or a response
statement: List what is given and what is asked, and see that each given is used. Then test the result by another route: find $x(0)$ and $x(1)$ directly, put a number for $z$ into both sides, or compare the final value with the DC gain.
conditions: Keep at least four digits until the end, and more where a pole is near 1. A check can show that a result is wrong, but not prove it right.
why: Two different formulas seldom agree at a point that was chosen freely, so one number catches most slips. Rounding does harm where near numbers are subtracted. With $p = 0.994$ cut to $0.99$, which is an error of 0.4 %, the gain
  $\dfrac{1}{1 - p}$
  falls from 167 to 100.
example: inverse-z | X=2/(z-0.4)
