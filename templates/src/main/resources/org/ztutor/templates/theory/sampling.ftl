== card impulse-sampling
title: The ideal sampler
subject: the model of a sampler as an impulse modulator
statement: A digital loop samples, computes and holds. The sampler is modelled as a train of impulses, weighted by the samples:
  $x^*(t) = \sum\limits_{k=0}^{\infty}\,x(kT)\,\delta(t - kT),\quad X^*(s) = \sum\limits_{k=0}^{\infty}\,x(kT)\,e^{-ksT}.$
  So $X^*(s)$ is $X(z)$ at $z = e^{sT}$.
conditions: The period $T$ is constant, and quantization is neglected. A sampler has no transfer function.
why: The Laplace transform of $\delta(t - kT)$ is $e^{-ksT}$, which is $z^{-k}$. The impulses are a device. What a converter and a hold really give is a staircase, whose transform is
  $\sum\limits_{k=0}^{\infty}\,x(kT)\,\dfrac{e^{-ksT} - e^{-(k+1)sT}}{s} = X^*(s)\,\dfrac{1 - e^{-sT}}{s}.$
  The first factor is called the sampler, and the second the hold. Different signals can have the same samples, so $X^*(s)/X(s)$ depends on the signal.
example: z-transform | x=e^(-2t) | T=0.1

== card sampled-spectrum
title: The spectrum of a sampled signal
subject: the spectrum of an impulse-sampled signal
statement: Sampling repeats the spectrum at every multiple of $\omega_s = 2\pi/T$, and divides it by $T$:
  $X^*(j\omega) = \dfrac{1}{T}\,\sum\limits_{m=-\infty}^{\infty}\,X(j\omega - jm\omega_s).$
conditions: The signal is continuous at the sampling instants. If it jumps from 0 to $x(0)$ at the start, add $x(0)/2$.
why: The sampled signal is $x(t)$ times a train of unit impulses. The train has the period $T$, and so a Fourier series. One period holds one impulse, so every coefficient is
  $c_m = \dfrac{1}{T} {\displaystyle\int_{-T/2}^{T/2}} \delta(t)\,e^{-jm\omega_s\,t}\,dt = \dfrac{1}{T}.$
  Therefore
  $x^*(t) = \dfrac{1}{T}\,\sum\limits_{m=-\infty}^{\infty}\,x(t)\,e^{jm\omega_s\,t}.$
  Multiplying a signal by $e^{jm\omega_s\,t}$ moves its spectrum up by $m\omega_s$.
example: aliasing | frequency=[20, 70] | sampling-frequency=100

== card aliasing
title: Aliasing
subject: the rule for the alias of a sampled sinusoid
statement: Sampled at $f_s = 1/T$, a sinusoid of frequency $f$ cannot be told from one of frequency
  $f_a = |f - m f_s|,$
  where $m f_s$ is the multiple of $f_s$ nearest to $f$. This alias lies between 0 and the Nyquist frequency $f_s/2$.
conditions: Both frequencies are in the same unit. No digital filter can undo aliasing, so the low-pass filter must come before the sampler.
why: At $t = kT$, lowering the frequency by $m f_s$ changes the angle by $2\pi mk$, which is a whole number of turns:
  $\cos(2\pi (f - m f_s)\,kT + \phi) = \cos(2\pi f kT + \phi).$
  If $f - m f_s$ is negative, change the sign of the whole angle, which a cosine does not notice. The frequency is then $f_a$, and the phase $-\phi$.
example: aliasing | frequency=170 | sampling-frequency=100

== card sampling-theorem
title: The sampling theorem
subject: the sampling theorem
statement: A signal with no frequency above $\omega_m$ is fixed by its samples if
  $\omega_s > 2\omega_m.$
conditions: The inequality is strict, and all samples are needed, the future ones too. A control loop cannot wait for those, and samples at 10 to 30 times its bandwidth.
why: Sampling repeats the spectrum at each multiple of $\omega_s$. The original ends at $\omega_m$, and the next copy begins at $\omega_s - \omega_m$. They stay apart if
  $\omega_s - \omega_m > \omega_m,$
  and then a low-pass filter can cut out the original. Equality is not enough: $\sin\omega_m\,t$ is then sampled at its zeros alone.
example: aliasing | frequency=[50, 120] | ask=least-rate

== card ideal-filter
title: The ideal filter and Shannon’s formula
subject: the ideal reconstruction filter and Shannon’s interpolation formula
statement: The filter that recovers a signal from its samples has the gain $T$ for $|\omega| < \pi/T$, and 0 elsewhere. Its impulse response and its output are
  $h(t) = \dfrac{\sin(\pi t/T)}{\pi t/T},\quad x(t) = \sum\limits_{k=-\infty}^{\infty}\,x(kT)\,h(t - kT).$
conditions: The signal has no frequency at or above $\pi/T$. The filter is not causal, so no loop can use it.
why: The filter removes the copies of the spectrum, and undoes the factor $1/T$ of sampling. Its inverse Fourier transform is
  $h(t) = \dfrac{1}{2\pi} {\displaystyle\int_{-\pi/T}^{\pi/T}} T e^{j\omega t}\,d\omega = \dfrac{T}{\pi\,t}\,\sin(\pi t/T).$
  Each impulse of the sampled signal starts one copy of $h$, and these add. As $h$ is 1 at 0, and 0 at the other sampling instants, the sum passes through every sample. It is not zero for negative $t$, so the filter would answer before its input came.
example: reconstruct | samples=[0, 1, 2] | T=1 | instant=1.5

== card zero-order-hold
title: The zero-order hold
subject: the transfer function and the frequency response of the zero-order hold
statement: The hold keeps each sample for one period. It lags like a delay of $T/2$:
  $G_h(s) = \dfrac{1 - e^{-sT}}{s},\quad G_h(j\omega) = T\,\dfrac{\sin(\omega T/2)}{\omega T/2}\,e^{-j\omega T/2}.$
conditions: Its input is the impulse train of the samples. The phase is $-\omega T/2$ up to $\omega_s$; at each multiple of $\omega_s$ the gain is 0, and the sine changes sign.
why: A unit sample gives a pulse of height 1 and length $T$. That is a step, less a step delayed by $T$, with the transform $1/s - e^{-sT}/s$. Put $s = j\omega$, and take out half of the delay:
  $1 - e^{-j\omega T} = e^{-j\omega T/2}\,(e^{j\omega T/2} - e^{-j\omega T/2}) = 2j\,e^{-j\omega T/2} \sin(\omega T/2).$
  Then divide by $j\omega$.
example: hold | order=0 | T=0.5 | frequency=2

== card first-order-hold
title: First-order holds
subject: the formulas of the first-order hold and of the triangle hold
statement: The first-order hold continues the line through the last two samples:
  $G_h(s) = \dfrac{1 + Ts}{T} \cdot \left(\dfrac{1 - e^{-sT}}{s}\right)^2.$
  A plant behind it has $(1 - z^{-1})^2\,\mathcal{Z}\{(1 + Ts)\,G(s)/(Ts^2)\}$. The triangle hold draws the line to the next sample, and gives
  $G(z) = \dfrac{(z - 1)^2}{T\,z}\,\mathcal{Z}\{G(s)/s^2\}.$
conditions: The triangle hold needs the next sample, so it serves only to discretize. Some books and programs call it the first-order hold.
why: After a unit sample, the first-order hold rises from 1 to 2, then falls from 0 to $-1$, and then rests. That is $1 + t/T$, started at 0, at $T$ and at $2T$ with the weights 1, $-2$ and 1:
  $G_h(s) = \left(\dfrac{1}{s} + \dfrac{1}{T\,s^2}\right)(1 - 2e^{-sT} + e^{-2sT}).$
  The triangle is the ramp $t/T$, started at $-T$, 0 and $T$ with the same weights. These shifts give $z - 2 + z^{-1} = (z - 1)^2/z$.
example: reconstruct | samples=[0, 1, 3] | T=1 | instant=2.5 | method=foh

== card quantization
title: Quantization
subject: the step and the largest error of a quantizer
statement: A converter of $b$ bits cuts the range from $v_1$ to $v_2$ into $2^b$ steps, and gives the middle of the step that holds its input:
  $q = \dfrac{v_2 - v_1}{2^b},\quad |e| \le \dfrac{q}{2}.$
  Counted from 0, step $i$ has the level $v_1 + (i + 1/2)\,q$.
conditions: The input is within the range; beyond it the converter saturates. This is the mid-rise converter, and some books divide by $2^b - 1$.
why: There are $2^b$ words of $b$ bits, and each names one step. No point of a step is more than half its width from its middle. So each further bit halves the error.
example: quantizer | bits=2 | range=[-2, 2] | input=0.7

== card s-to-z-mapping
title: Poles from s to z
subject: the mapping of poles from the s-plane to the z-plane
statement: Sampling sends a pole $s = \sigma + j\omega$ to
  $z = e^{sT},\quad |z| = e^{\sigma T},\quad \angle z = \omega T.$
  The left half-plane goes to the inside of the unit circle. Constant $\sigma$ gives a circle, constant $\omega$ a ray, and constant damping a spiral. Going back,
  $s = \dfrac{\ln|z| + j\angle z}{T},\quad \omega_n = |s|,\quad \zeta = -\dfrac{\sigma}{|s|}.$
conditions: Angles are in radians. The way back assumes $|\omega| \le \pi/T$. The zeros of a sampled plant do not follow this rule.
why: A pole $s$ stands for the mode $e^{st}$, whose samples are
  $e^{skT} = (e^{sT})^k.$
  That is the mode of a pole at $e^{sT}$. Its magnitude is below 1 exactly when $\sigma < 0$. Adding $2\pi j/T$ to $s$ changes nothing, which is aliasing.
example: pole-mapping | zeta=0.5 | wn=4 | T=0.2
