== card hold-equivalent
title: The hold equivalent of a plant
subject: the formula for the pulse transfer function of a plant behind a zero-order hold
statement: From the samples that enter a zero-order hold to the samples of the plant's output,
  $G(z) = (1 - z^{-1})\,\mathcal{Z}\{G(s)/s\}.$
  Each pole $s$ goes to $e^{sT}$, and the DC gain is kept. The method is also called step invariance.
conditions: $G(s)$ is proper. The result is exact at the sampling instants, and says nothing of the time between them.
why: Let $w(t)$ be the plant's step response, whose transform is $G(s)/s$. A unit sample leaves the hold as a step, less a step delayed by $T$. So the sampled pulse response is
  $g(k) = w(kT) - w(kT - T).$
  Its transform is that of the samples of $w$, times $1 - z^{-1}$.
example: discretize | G=2/(s+2) | T=0.5

== card hold-table
title: The table of hold equivalents
subject: the zero-order-hold equivalents of the common plants
statement: Behind a zero-order hold, with $p = e^{-aT}$:
  | $G(s)$ | $G(z)$
  | $\dfrac{1}{s}$ | $\dfrac{T}{z - 1}$
  | $\dfrac{1}{s^2}$ | $\dfrac{T^2 (z + 1)}{2(z - 1)^2}$
  | $\dfrac{a}{s + a}$ | $\dfrac{1 - p}{z - p}$
  | $\dfrac{a}{(s + a)\,s}$ | $\dfrac{(aT - 1 + p) z + 1 - p - aTp}{a(z - 1)(z - p)}$
  | $\dfrac{a^2}{(s + a)^2}$ | $\dfrac{(1 - p - aTp) z + p(p - 1 + aT)}{(z - p)^2}$
  | $\dfrac{\omega^2}{s^2 + \omega^2}$ | $\dfrac{(1 - \cos\omega T)(z + 1)}{z^2 - 2z\cos\omega T + 1}$
conditions: Split other plants into partial fractions, and add the entries. Never multiply entries: the equivalent of a product is not the product of the equivalents.
why: Each row is $1 - z^{-1}$ times the transform of the sampled step response. For $a/(s + a)$ that response is $1 - e^{-at}$, so
  $G(z) = \dfrac{z - 1}{z} \cdot \left(\dfrac{z}{z - 1} - \dfrac{z}{z - p}\right) = \dfrac{1 - p}{z - p}.$
  The step responses of the other rows are $t$, $t^2/2$, $t - (1 - e^{-at})/a$, $1 - (1 + at)\,e^{-at}$ and $1 - \cos\omega t$.
example: sampled-loop | plant=1/(s(s+1)) | T=1 | feedback=open | hold-equivalent=table | ask=G

== card impulse-invariance
title: Impulse invariance
subject: the impulse-invariant equivalent of a continuous system
statement: The discrete system whose pulse response is the sampled impulse response $g(kT)$ is
  $G(z) = \mathcal{Z}\{G(s)\}.$
  Multiply it by $T$ to come near the gain of $G(s)$.
conditions: $G(s)$ is strictly proper. The frequency response is aliased, so the method suits low-pass systems.
why: A transfer function is the transform of its pulse response, which gives the formula. The factor $T$ comes from replacing the convolution integral by a sum:
  ${\displaystyle\int_0^{kT}} g(\tau)\,u(kT - \tau)\,d\tau \approx T \sum\limits_{i=0}^{k}\,g(iT)\,u(kT - iT).$
example: discretize | G=2/(s+2) | T=0.1 | method=impulse

== card rectangular-rules
title: The forward and backward rules
subject: the forward and backward rectangular rules for discretizing a controller
statement: To approximate $G(s)$, substitute
  $s = \dfrac{z - 1}{T} \quad\text{(forward)},\quad s = \dfrac{z - 1}{T\,z} \quad\text{(backward)}.$
conditions: $T$ is short beside the time constants. The forward rule can make a stable system unstable. The backward rule cannot, but may make an unstable one stable.
why: $G(s)$ can be built of integrators $1/s$. Over one period an integrator does
  $y(k) = y(k - 1) + {\displaystyle\int_{kT-T}^{kT}} u(t)\,dt.$
  The forward rule takes the area as $T u(k - 1)$, which gives $Y/U = T/(z - 1)$. The backward rule takes $T u(k)$, which gives $Tz/(z - 1)$. Each stands for $1/s$.
  Solved for $z$, the forward rule is $z = 1 + sT$, which leaves the unit circle for a fast pole. The backward rule is $z = 1/(1 - sT)$, which sends the left half-plane into the disc $|z - 1/2| < 1/2$.
example: discretize | G=2/(s+2) | T=0.1 | method=forward

== card tustin-rule
title: Tustin’s rule
subject: Tustin’s rule for discretizing a controller
statement: The trapezoidal, or bilinear, rule approximates $G(s)$ by the substitution
  $s = \dfrac{2}{T} \cdot \dfrac{z - 1}{z + 1}.$
  It keeps the order, the DC gain and the stability.
conditions: It warps frequencies, little while $\omega T$ is small, and much near the Nyquist frequency.
why: Take the area under an integrator's input, over one period, as a trapezium:
  $y(k) = y(k - 1) + \dfrac{T}{2} \cdot (u(k) + u(k - 1)).$
  Then $Y/U = (T/2)(z + 1)/(z - 1)$, which stands for $1/s$. Solved for $z$,
  $z = \dfrac{1 + sT/2}{1 - sT/2}.$
  The numerator is smaller in magnitude than the denominator exactly when $s$ is in the left half-plane.
example: discretize | G=2/(s+2) | T=0.1 | method=tustin

== card prewarping
title: Frequency warping and prewarping
subject: the frequency warping of Tustin’s rule and its cure by prewarping
statement: Under Tustin's rule, what $G(s)$ does at $\omega$ appears at $\omega_d = (2/T)\arctan(\omega T/2)$. To make the two responses agree at $\omega_0$, substitute
  $s = \dfrac{\omega_0}{\tan(\omega_0 T/2)} \cdot \dfrac{z - 1}{z + 1}.$
conditions: $0 < \omega_0 < \pi/T$. They then agree at 0 and at $\omega_0$, and in general nowhere else.
why: On the unit circle, at $z = e^{j\theta}$, divide above and below by $e^{j\theta/2}$:
  $\dfrac{z - 1}{z + 1} = \dfrac{2j\sin(\theta/2)}{2\cos(\theta/2)} = j\tan(\theta/2).$
  So with $s = c\,(z - 1)/(z + 1)$, the equivalent at the frequency $\omega_d$ takes the value of $G(s)$ at $\omega = c\tan(\omega_d\,T/2)$. Tustin's $c = 2/T$ gives the warping. Demanding $\omega = \omega_d = \omega_0$ gives the other $c$.
example: discretize | G=2/(s+2) | T=0.5 | method=prewarp | frequency=2

== card pole-zero-matching
title: Matching poles and zeros
subject: the rules of the matched pole-zero method
statement: Send each pole and each finite zero of $G(s)$ to $e^{sT}$, and each zero at infinity to $z = -1$. Then choose the gain so that $G(z)$ at $z = 1$ equals $G(s)$ at $s = 0$.
conditions: Leave one zero at infinity if the computation needs a sample of delay. If the DC gain is 0 or infinite, match the low-frequency asymptote or another frequency.
why: The rule for the poles is exact, since the samples of the mode $e^{st}$ are $(e^{sT})^k$. A zero blocks the input $e^{st}$, and the mapped zero blocks its samples. A zero at infinity makes the gain vanish at the highest frequency. For samples that is $\pi/T$, where $z = e^{j\pi} = -1$. The whole is a recipe, and not an exact equivalent.
example: discretize | G=2/(s+2) | T=0.5 | method=matched

== card starring
title: Block diagrams with samplers
subject: the rule for starring the equations of a sampled-data block diagram
statement: A star marks a sampled signal. When an equation is sampled, a starred factor comes out on its own:
  $Y(s) = G(s)\,E^*(s) \quad\Rightarrow\quad Y(z) = G(z)\,E(z).$
  Write each sampler's input in terms of the samplers' outputs, star these equations, and solve. Two blocks with a sampler between them give $G_1(z)\,G_2(z)$. With none they give $G_1 G_2(z)$, the transform of the product.
conditions: The samplers act together. If the input passes a continuous block before it is sampled, there is a $Y(z)$ but no pulse transfer function.
why: The input $e^*(t)$ is a train of impulses, and each starts a copy of the impulse response $g(t)$. At $t = kT$,
  $y(kT) = \sum\limits_{i=0}^{k}\,e(iT)\,g(kT - iT).$
  This is a convolution of two sequences, so their transforms multiply. If the input is not sampled, its values between the instants reach the output too, and its samples cannot tell what that will be.
example: block-diagram | forward=[sampler, G(s)] | feedback=[H(s)]

== card closed-loop
title: Closing a sampled loop
subject: the transfer functions and the characteristic equation of a sampled loop
statement: With the controller $D(z)$ and a held plant $G(z)$, the way once round the loop is $L(z) = D(z)\,GH(z)$, and
  $\dfrac{Y}{R} = \dfrac{D(z)\,G(z)}{1 + L(z)},\quad \dfrac{E}{R} = \dfrac{1}{1 + L(z)}.$
  Any other path is its own forward gain over $1 + L(z)$. If $L = B/A$, the closed-loop poles are the roots of $A(z) + B(z)$.
conditions: Feedback is negative. The plant and a continuous sensor are discretized together, as $GH(z)$; with no sensor that is $G(z)$. Cancel nothing in $B/A$ before you judge stability.
why: At the sampling instants, the error is the reference less what is measured:
  $E(z) = R(z) - D(z)\,GH(z)\,E(z).$
  Solve for $E(z)$, and use $Y = DGE$. Since $1 + L = (A + B)/A$, every path has the denominator $A + B$.
example: sampled-loop | plant=0.5/(z-0.8)

== card modified-z-transform
title: The output between samples
subject: the modified z-transform for the output between samples
statement: Let $w(t)$ be the plant's step response, and $U(z)$ the input of its hold. The values $y(kT + mT)$ have the transform $G_m(z)\,U(z)$, where
  $G_m(z) = (1 - z^{-1}) \sum\limits_{k=0}^{\infty}\,w(kT + mT)\,z^{-k}.$
  With a delay of $(d - m)T$, the plant's hold equivalent is $z^{-d} G_m(z)$.
conditions: $0 \le m < 1$, and $d$ is whole. In a loop, find $U(z)$ from the ordinary $G(z)$. Many tables list $G(z, m) = z^{-1} G_m(z)$.
why: A unit sample, held for one period, gives the output $w(t) - w(t - T)$. Reading it at $t = kT + mT$ gives a sequence whose transform is $G_m(z)$. Each later input sample starts a shifted copy of that sequence, so the values are a convolution, and the transforms multiply. A delay of $(d - m)T$ is a look $mT$ ahead, followed by $d$ whole samples of delay.
example: sampled-loop | plant=1/(s+1) | T=1 | feedback=open | input=step | between=0.5 | terms=4 | ask=between
