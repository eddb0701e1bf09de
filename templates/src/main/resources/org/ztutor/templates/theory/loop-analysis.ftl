== card frequency-response
title: The frequency response
subject: the steady-state response of a discrete-time system to a sinusoid
statement: The input $A\sin(\omega kT)$ gives the steady output
  $y(k) = A\,|G(e^{j\omega T})|\,\sin(\omega kT + \angle G(e^{j\omega T})).$
  The response repeats every $2\pi/T$, and $G(1)$ is the DC gain.
conditions: Every pole of $G(z)$ is inside the unit circle, so that the transient dies away.
why: For the input $e^{j\omega kT}$, the convolution sum is
  $y(k) = e^{j\omega kT} \sum\limits_{i=0}^{k}\,h(i)\,e^{-j\omega iT}.$
  In a stable system the sum tends to $G(e^{j\omega T})$, which scales the input by its magnitude and turns it by its angle. As $h$ is real, the imaginary part of the input gives the imaginary part of the output.
example: frequency-response | G=0.5/(z-0.5) | T=0.1 | frequency=5

== card error-constants
title: Type and steady-state error
subject: the error constants of a sampled loop and the errors that they give
statement: The type of a loop is the number of poles of $L(z)$ at 1. With each constant taken as $z \to 1$:
  | reference | constant | error
  | $1$ | $K_p = \lim L(z)$ | $1/(1 + K_p)$
  | $kT$ | $K_v = \lim (z - 1)L(z)/T$ | $1/K_v$
  | $(kT)^2/2$ | $K_a = \lim (z - 1)^2 L(z)/T^2$ | $1/K_a$
conditions: The closed loop is stable. The error is the reference less what is measured, at the sampling instants.
why: The error is $E = R/(1 + L)$, and by the final value theorem it settles at the limit of $(z - 1)E(z)$. For the ramp, $R = Tz/(z - 1)^2$, so that limit is
  ${\displaystyle\lim_{z \to 1}}\,\dfrac{Tz}{(z - 1) + (z - 1)L(z)} = \dfrac{1}{K_v}.$
  The step has $R = z/(z - 1)$, and the parabola $R = T^2 z(z + 1)/(2(z - 1)^3)$; they go the same way. Each pole of $L$ at 1 takes away one of the reference's.
example: steady-state-error | L=0.2/((z-1)(z-0.5)) | T=0.1

== card internal-model-principle
title: The internal model principle
subject: the internal model principle
statement: A loop follows a lasting reference with no steady error exactly when $L(z)$ has the reference's poles: 1 for a step, 1 twice for a ramp, and $e^{\pm j\omega T}$ for a sinusoid. Without them, a sinusoid of amplitude $c$ leaves an error of amplitude
  $\dfrac{c}{|1 + L(e^{j\omega T})|}.$
conditions: The closed loop is stable. To reject a disturbance at the plant's input, the poles must be in the controller.
why: With $L = B/A$, the error is
  $E(z) = \dfrac{A(z)}{A(z) + B(z)}\,R(z).$
  The roots of $A + B$ are stable, and their modes die away. The modes of the reference last, unless $A(z)$ cancels their poles. If it does not, a sinusoid comes through with the frequency response of $1/(1 + L)$.
example: steady-state-error | L=0.5/(z-1) | T=0.1 | frequency=2

== card angle-and-magnitude
title: The angle and magnitude conditions
subject: the angle and magnitude conditions of the root locus
statement: A point $z_0$ is a root of $1 + K F(z) = 0$ exactly when
  $\angle F(z_0) = \pm 180^\circ,\quad K = \dfrac{1}{|F(z_0)|}.$
  The angle of $F$ is the sum of the angles of the lines from its zeros to $z_0$, less those from its poles. Its magnitude is its gain, times the lengths from the zeros, over those from the poles.
conditions: $K$ and the gain of $F$ are positive, and angles count up to whole turns. If one of the two is negative, those angles must add up to $0^\circ$.
why: The equation says that $F(z_0) = -1/K$, a negative real number. In
  $F(z) = c\,\dfrac{(z - q_1) \cdots (z - q_m)}{(z - p_1) \cdots (z - p_n)},$
  each factor is the arrow from a zero or a pole to $z$. When complex numbers are multiplied, their angles add and their lengths multiply.
example: gain-for | L=K/(z(z-1)) | pole=0.5+0.5j

== card root-locus
title: The rules of the root locus
subject: the rules for drawing a root locus
statement: The roots of $A(z) + K B(z)$ start at the $n$ poles $p_i$, and end at the $m$ zeros $q_i$ or at infinity. A real point is on the locus if an odd number of poles and zeros lie to its right. The $n - m$ asymptotes have the centre and the angles
  $\dfrac{\sum p_i - \sum q_i}{n - m},\quad \dfrac{(2i + 1)\,180^\circ}{n - m}.$
  Branches meet where $dK/dz = 0$, with $K = -A/B > 0$. A branch leaves a simple pole at $180^\circ$, plus the angles from the zeros, less those from the other poles.
conditions: $K > 0$, and $A$ and $B$ have positive leading coefficients. The rules are those of the s-plane, but the border of stability is the unit circle.
why: At $K = 0$ the roots are those of $A$, and for large $K$ those that stay finite approach the roots of $B$. At a real point, each pole or zero to the right gives $180^\circ$, and the rest give nothing in sum, so the angle condition needs an odd number. From far away, $B/A$ looks like a pole of order $n - m$ at the centre, which gives the asymptotes. Where branches meet, the root is double:
  $A + KB = 0,\quad A' + KB' = 0.$
  Eliminating $K$ gives $A'B - AB' = 0$, which is $dK/dz = 0$. The angle of departure is the angle condition at a point just beside the pole.
example: root-locus | L=K/((z-1)(z-0.5))

== card nyquist-criterion
title: The Nyquist criterion
subject: the Nyquist criterion for a discrete-time loop
statement: Let $z$ go once anticlockwise round the unit circle, and let $L(z)$ encircle $-1$ clockwise $N$ times. If $L$ has $P$ poles outside the circle, the number of closed-loop poles outside it is
  $Z = N + P.$
  The loop is stable when $Z = 0$. For the loop $KL$, count round $-1/K$.
conditions: The curve misses $-1$. The path passes outside any pole on the circle, which $P$ then does not count. A cancelled pole counts in both $P$ and $Z$.
why: The zeros of $1 + L$ are the closed-loop poles, and its poles are those of $L$. There are $n$ of each. As $z$ goes round, each zero inside turns $1 + L$ once anticlockwise about 0, and each pole inside turns it once back. So the anticlockwise turns are
  $-N = (n - Z) - (n - P).$
  A turn of $1 + L$ about 0 is a turn of $L$ about $-1$.
example: nyquist | L=1.5/(z-2)

== card w-plane
title: The w-plane
subject: the w-transform and the frequency that it uses
statement: The substitution
  $z = \dfrac{1 + wT/2}{1 - wT/2},\quad w = \dfrac{2}{T} \cdot \dfrac{z - 1}{z + 1}$
  turns $L(z)$ into $W(w)$, and the unit circle into the axis $w = j\nu$. Bode's straight lines then apply, and the margins are unchanged. The frequencies are related by
  $\nu = \dfrac{2}{T}\tan\dfrac{\omega T}{2}.$
conditions: $\nu$ is near the real frequency $\omega$ only while $\omega T$ is small. A strictly proper loop gains a zero at $w = 2/T$, which adds lag.
why: Put $z = e^{j\omega T}$, and divide above and below by $e^{j\omega T/2}$:
  $w = \dfrac{2}{T} \cdot \dfrac{2j\sin(\omega T/2)}{2\cos(\omega T/2)} = j\nu.$
  As $\omega$ runs from 0 to $\pi/T$, $\nu$ runs from 0 to infinity. So $W(j\nu)$ takes the same values as $L(e^{j\omega T})$, but is rational in its frequency. The zero at $2/T$ is the image of $z = \infty$.
example: margins | L=0.5/(z-1) | T=1 | ask=W

== card stability-margins
title: Gain and phase margins
subject: the definitions of the gain margin and the phase margin
statement: At the phase crossover $\omega_p$ the loop is real and negative, and at the gain crossover $\omega_g$ its magnitude is 1. The margins are
  $\text{GM} = \dfrac{1}{|L(e^{j\omega_p\,T})|},\quad \text{PM} = 180^\circ + \angle L(e^{j\omega_g\,T}).$
  In decibels, the gain margin is $20\log_{10} \text{GM}$.
conditions: Try $z = 1$ and $z = -1$ too, where the loop is always real. Of several crossovers, take the one nearest to instability. If the open loop is unstable, the margins alone do not decide stability.
why: A closed-loop pole is on the unit circle when $L = -1$ there. Multiplying the loop by the gain margin moves its value at $\omega_p$ to $-1$. A further lag of the phase margin turns its value at $\omega_g$ to $-1$. So each margin is the change of one kind that brings the loop to the edge of stability.
example: margins | L=0.5/(z-1) | T=1
