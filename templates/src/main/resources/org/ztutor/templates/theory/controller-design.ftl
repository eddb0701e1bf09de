== card step-response-measures
title: Measures of a step response
subject: the definitions of overshoot, rise time, settling time and bandwidth
statement: The response to a unit step settles at $y_{ss} = G(1)$. If its furthest sample, at the peak time, is $y_p$, the overshoot is
  $M_p = \dfrac{y_p - y_{ss}}{y_{ss}}.$
  The rise time runs from the first sample at 10 % of $y_{ss}$ to the first at 90 %. From the settling time on, all samples stay within 2 % of it. The bandwidth is the first frequency with $|G(e^{j\omega T})| = |G(1)|/\sqrt{2}$.
conditions: The system is stable, and $G(1) \ne 0$. A time is an index multiplied by $T$. Between the samples the output may go further.
why: The step gives $Y(z) = G(z)\,z/(z - 1)$, so the final value theorem gives $G(1)$. The rest are definitions. The slowest pole $p$ estimates the settling time, since its mode is down to 2 % when
  $|p|^k = 0.02,\quad k \approx \dfrac{4}{-\ln|p|}.$
example: step-metrics | G=0.5/(z^2-z+0.5) | T=0.1 | ask=overshoot

== card second-order-specifications
title: From a specification to a pole
subject: the formulas that link overshoot and settling time to a pair of poles
statement: A pair $s = -\zeta\omega_n \pm j\omega_d$, with $\omega_d = \omega_n\sqrt{1 - \zeta^2}$, gives
  $M_p = e^{-\pi\zeta\omega_n/\omega_d},\quad t_p = \dfrac{\pi}{\omega_d},\quad t_s \approx \dfrac{4}{\zeta\,\omega_n},\quad t_r \approx \dfrac{1.8}{\omega_n}.$
  So an overshoot needs the damping and the pole
  $\zeta = \dfrac{-\ln M_p}{\sqrt{\pi^2 + (\ln M_p)^2}},\quad z = e^{sT}.$
  Choose $T$ so that $\omega_n\,T$ is about 0.2 to 0.6.
conditions: $0 < \zeta < 1$, and $M_p$ is a fraction. The 4 is for a band of 2 %; take 3 for 5 %. Zeros and other slow poles change the response, so test the finished loop.
why: With $\sigma = \zeta\omega_n$, the pair alone has the step response
  $y(t) = 1 - e^{-\sigma t}\left(\cos\omega_d\,t + \dfrac{\sigma}{\omega_d}\sin\omega_d\,t\right).$
  Its slope is a multiple of $e^{-\sigma t}\sin\omega_d\,t$, so the first peak is at $\pi/\omega_d$, where $y = 1 + e^{-\sigma\pi/\omega_d}$. The error decays as $e^{-\sigma t}$, and $e^{-4}$ is about 2 %. The rise time is a fit, best near $\zeta = 0.6$.
example: specification | overshoot=10 | settling-time=2 | T=0.1

== card root-locus-design
title: Design on the root locus
subject: the method of placing a pair of poles with the root locus
statement: To put a closed-loop pole at $z_0$, the controller must add the angle
  $\phi = -180^\circ - \angle G(z_0).$
  For $D(z) = K(z - a)/(z - b)$, fix one root, often by letting $a$ cancel a pole. The other follows from $\theta_a - \theta_b = \phi$, with the angles of $z_0 - a$ and $z_0 - b$:
  $b = \operatorname{Re} z_0 - \dfrac{\operatorname{Im} z_0}{\tan\theta_b}.$
  Last, choose $K$ so that $|D(z_0)\,G(z_0)| = 1$. A PI controller has $b = 1$, and a PD controller $b = 0$.
conditions: Cancel only poles inside the unit circle. The other closed-loop poles go where they will, so find them.
why: The point is a closed-loop pole when $D(z_0)\,G(z_0) = -1$. That is one equation for the angle and one for the magnitude. A positive $K$ has no angle, so the zero and the pole must meet the first, and $K$ is left for the second. The line from $b$ to $z_0$ rises by $\operatorname{Im} z_0$ over a run of $\operatorname{Re} z_0 - b$, which gives its tangent.
example: locus-design | plant=0.1/((z-1)(z-0.8)) | pole=0.6+0.3j | T=1

== card lead-compensator
title: The lead compensator
subject: the formulas of a lead compensator in the w-plane
statement: The stage $(1 + aw)/(1 + bw)$, with $\alpha = b/a < 1$, leads most at $\nu_m$, where its gain is $1/\sqrt{\alpha}$:
  $\sin\phi_m = \dfrac{1 - \alpha}{1 + \alpha},\quad \nu_m = \dfrac{1}{a\,\sqrt{\alpha}}.$
  Set the gain $K$ from the error. Take $\phi_m$ as the missing margin plus an allowance, and put $\nu_m$ where the loop has $|K W(j\nu)| = \sqrt{\alpha}$.
conditions: One stage gives less than $90^\circ$, and in practice about $60^\circ$. It raises high-frequency noise by $1/\alpha$.
why: The phase is $\arctan a\nu - \arctan b\nu$, so
  $\tan\phi = \dfrac{(a - b)\,\nu}{1 + ab\,\nu^2}.$
  This is greatest at $\nu = 1/\sqrt{ab}$, where it is $(1 - \alpha)/(2\sqrt{\alpha})$, and that gives the sine. The stage's gain there lifts a magnitude of $\sqrt{\alpha}$ to 1, so $\nu_m$ is the new crossover. It is higher than the old one, and the allowance pays for the plant's further lag.
example: frequency-design | plant=1/(s(s+1)) | T=0.5 | Kv=1.5 | phase-margin=45

== card lag-compensator
title: The lag compensator
subject: the design rules of a lag compensator
statement: A lag has more gain at low frequencies than at the crossover. In the w-plane it is $(1 + aw)/(1 + bw)$ with $b > a$. Choose the crossover $\nu_c$ where the phase leaves the margin plus an allowance, and take
  $a = \dfrac{10}{\nu_c},\quad b = a\,|K W(j\nu_c)|.$
  On the root locus, $(z - z_1)/(z - p_1)$ multiplies the error constant by $(1 - z_1)/(1 - p_1)$.
conditions: Both corners lie well below the crossover, or both roots much nearer to 1 than the dominant poles. The lag leaves a slow, small tail in the response.
why: Well above both corners the stage is nearly the constant $a/b$, which must bring $|KW|$ down to 1. Its phase at $\nu_c$ is
  $\arctan 10 - \arctan b\nu_c > -5.8^\circ,$
  and the allowance covers that. On the locus, the lines from $z_1$ and $p_1$ to a dominant pole are nearly the same, so that pole hardly moves. The error constant is taken at $z = 1$, where their ratio is large.
example: frequency-design | plant=1/(z-1) | T=1 | phase-margin=70 | form=lag

== card crossover-design
title: A stage for a chosen crossover
subject: the formulas for a lead or lag stage that gives a chosen crossover and phase margin
statement: For a crossover at $\nu$, the stage $(1 + aw)/(1 + bw)$ must have the gain $m = 1/|K W(j\nu)|$ and the phase $\theta = \text{PM} - 180^\circ - \angle W(j\nu)$. Then
  $a = \dfrac{m - \cos\theta}{\nu\sin\theta},\quad b = \dfrac{\cos\theta - 1/m}{\nu\sin\theta}.$
conditions: $K$ is positive, and both $a$ and $b$ must come out positive. If not, one stage cannot do it at this frequency.
why: The demand on the stage is
  $1 + ja\nu = m\,(\cos\theta + j\sin\theta)(1 + jb\nu).$
  The real parts give $1 = m\cos\theta - m b\nu\sin\theta$, and so $b$. The imaginary parts give $a\nu = m\sin\theta + m b\nu\cos\theta$, and so $a$.
example: frequency-design | plant=1/(z-1) | T=1 | phase-margin=70 | crossover=0.5

== card pid-controller
title: The digital PID controller
subject: the digital PID controller and its difference equation
statement: With backward differences, $K_p + K_i/s + K_d\,s$ becomes
  $D(z) = K_p + K_i\,\dfrac{Tz}{z - 1} + K_d\,\dfrac{z - 1}{T\,z}.$
  Its equation is $u(k) = u(k - 1) + q_0 e(k) + q_1 e(k - 1) + q_2 e(k - 2)$, with
  $q_0 = K_p + K_i\,T + \dfrac{K_d}{T},\quad q_1 = -K_p - \dfrac{2K_d}{T},\quad q_2 = \dfrac{K_d}{T}.$
  In terms of times, $K_i = K_p/T_i$ and $K_d = K_p\,T_d$.
conditions: The integral is $T/(z - 1)$ by the forward rule, and $(T/2)(z + 1)/(z - 1)$ by Tustin's. The coefficients then differ.
why: The integral grows by $T e(k)$ in each period, which is $Tz/(z - 1)$. The slope is $(e(k) - e(k - 1))/T$. Multiply $U = DE$ by $1 - z^{-1}$:
  $(1 - z^{-1})\,U = \left(K_p (1 - z^{-1}) + K_i\,T + \dfrac{K_d}{T} \cdot (1 - z^{-1})^2\right) E.$
  Collect the powers of $z^{-1}$, and read each as a delay.
example: pid | Kp=2 | Ki=0.5 | Kd=0.1 | T=0.1

== card ziegler-nichols
title: Ziegler–Nichols tuning
subject: the tuning rules of Ziegler and Nichols
statement: Raise a proportional gain to $K_u$, at which the loop just oscillates, with the period $P_u$. Then take:
  | form | $K_p$ | $T_i$ | $T_d$
  | P | $0.5 K_u$
  | PI | $0.45 K_u$ | $P_u/1.2$
  | PID | $0.6 K_u$ | $P_u/2$ | $P_u/8$
  Poles at $e^{\pm j\theta}$ mean $P_u = 2\pi T/\theta$.
conditions: The loop is stable at gains just below $K_u$. The rules come from experience, give light damping, and do not promise stability.
why: The test finds one point of the plant's frequency response: $-1/K_u$, at $\omega = 2\pi/P_u$. The rules move that point away from $-1$. Half the gain leaves a gain margin of 2. The continuous PID controller there is
  $0.6 K_u \left(1 + j\left(\dfrac{\pi}{4} - \dfrac{1}{\pi}\right)\right) \approx K_u\,(0.6 + 0.28j),$
  which lowers the gain by a third, and leads by $25^\circ$.
example: pid | plant=0.1/((z-0.9)(z-0.5)) | T=1 | tuning=ziegler-nichols | form=p

== card direct-design
title: Direct design
subject: the formula of direct design and the constraints on the closed loop
statement: Choose the closed loop $M(z)$, and solve for the controller:
  $D(z) = \dfrac{M(z)}{G(z)\,(1 - M(z))}.$
  The output is then $MR$, and the control signal $MR/G$.
conditions: For causality, $M$ has at least the delay of $G$. For stability, $M$ is stable and has each zero of $G$ on or outside the unit circle, and $1 - M$ has each such pole as a zero. For accuracy, $M(1) = 1$ for a step, and also $M'(1) = 0$ for a ramp.
why: Solve $M = DG/(1 + DG)$ for $D$. If $M$ answered sooner than $G$ can, $D$ would need future samples. The factor $1/G$ cancels the plant's poles and zeros, and a cancelled root is still a mode of the loop. So those that are not stable must be taken out of $D$, by the same roots in $M$ and in $1 - M$. The error is
  $E(z) = (1 - M(z))\,R(z),$
  and it dies away when $1 - M$ cancels the reference's poles at 1.
example: direct-design | plant=0.2/(z-0.8) | model=0.5/(z-0.5) | terms=4

== card deadbeat-control
title: Deadbeat control
subject: the design of a deadbeat controller, with and without ripple
statement: A deadbeat loop has all its poles at 0, so its error ends after a few samples. $M$ is the shortest polynomial in $z^{-1}$ that meets the constraints of direct design. For a plant with one sample of delay, and no root that may not be cancelled,
  $M = z^{-1} \quad\text{(step)},\quad M = 2z^{-1} - z^{-2} \quad\text{(ramp)}.$
  For no ripple between the samples, $M$ must keep all the plant's zeros.
conditions: For a ramp without ripple, the plant needs an integrator. A short period asks for large control signals.
why: The error is $(1 - M)R$. A step has $1 - z^{-1}$ as its denominator, and a ramp the square of that. So the error is a finite series when
  $1 - M = (1 - z^{-1})^q\,F(z^{-1}),$
  with $q$ equal to 1 or 2, and $F$ a polynomial. $F = 1$ gives the two loops above. The control signal is $MR/G$, which has the plant's zeros as poles unless $M$ keeps them. It then goes on moving, and so does the output between the samples.
example: direct-design | plant=0.2/(z-0.8) | terms=4

== card dahlin-controller
title: Dahlin’s controller
subject: Dahlin’s design and the cause of ringing
statement: Ask for a first-order lag with the time constant $\tau$, behind the plant's own delay of $d$ samples:
  $M(z) = \dfrac{(1 - q)\,z^{-d}}{1 - q z^{-1}},\quad q = e^{-T/\tau}.$
  Then $D = M/(G(1 - M))$. A zero of the plant near $-1$ makes the control signal ring; to cure that, keep the zero in $M$.
conditions: $d$ is the plant's poles less its zeros, so it counts the sample that the hold adds. The plant's zeros, and its poles other than one at 1, are inside the unit circle.
why: The hold equivalent of $1/(\tau s + 1)$ is $(1 - q)/(z - q)$, and $d - 1$ further samples of delay make $D$ causal. As $M(1) = 1$, the factor $1 - M$ gives the loop an integrator. The control signal is $MR/G$, so each zero of the plant is a pole of it, and a negative pole alternates in sign.
example: direct-design | plant=0.2/(z-0.8) | T=1 | tau=2 | terms=4

== card diophantine-equation
title: Pole placement by polynomials
subject: pole placement by the Diophantine equation
statement: The plant $B/A$ under the law $R(z)\,u = T(z)\,r - S(z)\,y$ has the wanted poles $A_c$ and the observer poles $A_o$ when
  $AR + BS = A_c\,A_o.$
  For a plant of order $n$, $A_c$ has the degree $n$, and $R$, $S$ and $A_o$ have $n - 1$. For a DC gain of 1, take $T(z) = A_o(z)\,A_c(1)/B(1)$.
conditions: The plant is strictly proper, $A$ and $B$ have no common factor, and $B(1) \ne 0$. For integral action, put $z - 1$ into $R$, and raise the degrees of $R$, $S$ and $A_o$ by 1.
why: Eliminate $u$ between $Ay = Bu$ and the law:
  $(AR + BS)\,y = B\,T(z)\,r.$
  Matching coefficients gives $2n$ linear equations for the $2n$ coefficients of $R$ and $S$. They have one solution unless $A$ and $B$ share a root, which would be a root of the left side whatever we chose. With $A_o$ as a factor of $T(z)$, the observer poles cancel, and the reference sees a multiple of $B/A_c$.
example: polynomial-design | plant=0.2/(z-0.8) | poles=[0.5] | integral=true
