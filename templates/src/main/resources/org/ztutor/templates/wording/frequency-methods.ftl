# Frequency response, Nyquist's criterion and the margins.

== statement frequency-response
text: Find the magnitude and the phase of the system's frequency response at the frequency $\omega$, and its steady-state output for <#if hidden??>a sinusoid of that frequency<#else>this input</#if>.

== statement asked-frequency-response
text: Find <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "magnitude">the magnitude<#if !asked?contains("phase")> of the system's frequency response at the frequency $\omega$</#if><#elseif a == "phase">the phase of the system's frequency response at the frequency $\omega$<#else>the system's steady-state output for <#if hidden??>a sinusoid of the frequency $\omega$<#else>this input</#if></#if></#list>.

== rule does-it-settle
title: See whether the transient dies away
hint: The output is a transient plus a sinusoid. What decides whether the transient goes?
text: <#if settles>Every pole is inside the unit circle, so the transient dies away and only a sinusoid of the input's frequency is left.<#else>Not every pole is inside the unit circle, so the transient does not die away.</#if>

== rule point-on-the-circle
title: Find the point on the unit circle
hint: A sampled sinusoid turns by the same angle at each sample. Which $z$ does that?
text: The frequency response is ${function} at $z = e^{j\omega T}$.
after: <#if aliased>The angle is past $\pi$, so the input is above the Nyquist frequency, and its samples are those of a slower sinusoid, at ${alias}.</#if>

== rule evaluate-on-the-circle
title: Put it into the transfer function
hint: Work out the numerator and the denominator separately, each as one complex number.
after: <#if at == "pole">The denominator is zero: the input is at a pole, and the system resonates. The magnitude is infinite, and there is no phase and no steady state.<#elseif at == "zero">The input is at a zero, so the system blocks it. A magnitude of zero has no phase<#if settles>, and the output dies away</#if>.</#if>

== rule response-magnitude
title: Find the magnitude
hint: How is the length of a quotient made from the lengths of its two parts?
text: Divide the length of the numerator by that of the denominator.
after: In decibels, $20\log_{10}$ of this, it is ${decibels}.

== rule response-phase
title: Find the phase
hint: How is the angle of a quotient made from the angles of its two parts? Watch the quadrants.
text: Subtract the angle of the denominator from that of the numerator<#if wrapped>, and bring the result between $-180^\circ$ and $180^\circ$ with a whole turn</#if>.

== rule steady-sinusoid
title: <#if settles>Write the steady-state output<#else>Decide on the steady state</#if>
hint: A linear system cannot change the frequency of a sinusoid. What can it change, and when does the output settle to that?
text: <#if settles>The magnitude multiplies the amplitude, and the phase, in radians, is added to the angle.<#elseif verdict == "marginal">The magnitude and phase describe the forced part of the output, but a pole on the circle adds a part that never dies away. There is no steady state that they alone describe.<#else>The magnitude and phase describe the forced part of the output, but the transient grows and swamps it. There is no steady state.</#if>

== figure frequency-curves
text: The frequency response up to the Nyquist frequency. The dots are at ${frequency}<#if mirrored>, the alias of the input<#if reflected>, where the phase has the opposite sign</#if></#if>.

== rule check-sinusoid
title: Check in the difference equation
hint: If the sinusoid is a solution, its samples must satisfy the system's difference equation. Do they?
text: Put in the samples of the input and of the forced sinusoid, at two successive times.

== rule w-transform
title: Go to the $w$-plane
hint: Which substitution for $z$ turns the unit circle into the imaginary axis?
text: The bilinear map takes $z = e^{j<#if timed>\omega T<#else>\theta</#if>}$ to $w = j\nu$, with <#if timed>$\nu = (2/T)\tan(\omega T/2)$<#else>$\nu = \tan(\theta/2)$</#if>. Substitute it factor by factor, clear the powers of ${below}, and call the result $W(w)$.

== rule real-and-imaginary-parts
title: Set $w = j\nu$, and split into real and imaginary parts
hint: <#if conjugate>What must you multiply by, above and below, to make the denominator real?<#else>Which terms hold $j$ once you use $j^2 = -1$?</#if>
text: <#if conjugate>Multiply above and below by the conjugate of the denominator.<#else>The denominator is real already.</#if><#if cancels> Then take each part alone, and cancel what it has both above and below.</#if>

== rule ends-of-the-circle
title: Try $z = 1$ and $z = -1$
hint: At which two points of the unit circle is $z$ itself real?
text: Where $z$ is real, so is $L(z)$. These points are $\nu = 0$ and $\nu = \infty$; the second is easily missed in the $w$-plane.

== rule imaginary-part-zero
title: Set the imaginary part to zero
hint: A fraction is zero where its numerator is. Which roots are real frequencies?
text: <#if degree == 0>The imaginary part is not zero for any $\nu$ between $0$ and $\infty$.<#elseif degree == 1>Its numerator must vanish, with $\nu > 0$.<#else>Its numerator must vanish, with $\nu > 0$. Write $x$ for $\nu^2$, and divide by the first coefficient. Only a positive $x$ gives a frequency.</#if>
after: <#if poles>A root at a pole of the loop is left out, since the curve is at infinity there.<#elseif degree gt 0 && found == 0>No real frequency solves this.</#if>

== rule always-real
title: Look at the imaginary part
hint: At which frequencies is the imaginary part zero?
text: It is zero at every frequency, so the curve runs along the real axis.<#if found gt 0> It turns back where the derivative of the real part is zero.</#if>

== statement margins
text: Transform the loop to the $w$-plane and sketch its Bode plot. Find the gain margin, as a ratio and in dB, the phase margin, and the real frequencies at which they are measured. Is the closed loop stable?

== statement asked-margins
text: For the given loop, <#if asked?contains("verdict")>determine<#else>find</#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "W">its transform $W(w)$ in the $w$-plane<#elseif a == "gain-margin">the gain margin as a ratio<#elseif a == "gain-margin-db">the gain margin in dB<#elseif a == "phase-crossover">the real frequency of the phase crossover<#elseif a == "phase-margin">the phase margin<#elseif a == "gain-crossover">the real frequency of the gain crossover<#else>whether the closed loop is stable</#if></#list>.

== rule phase-crossovers
title: Find where the phase is $-180^\circ$
hint: What sort of number is the loop's value when its phase is $-180^\circ$?
text: At a phase crossover the loop's value is real and negative.
after: <#if found == 0>The value is nowhere real and negative, so there is no phase crossover.<#else><#if always>Every frequency with a negative value is a crossover; the one nearest to $-1$ is at an end, at a turning point or at $-1$ itself. </#if>Keep the negative <#if found == 1>value<#else>values</#if>, and go back from the warped frequency $\nu$ to the real frequency.</#if>

== rule gain-margin
title: Find the gain margin
hint: By what factor must the loop's value at a phase crossover be multiplied to reach $-1$?
text: <#if found == 0>With no phase crossover, no factor takes the curve through $-1$.<#elseif found == 1>It is the factor that takes the value at the phase crossover to $-1$.<#else>Each crossover gives a factor that takes the curve through $-1$. The margin is the one nearest to instability: the smallest change in dB, up or down.</#if>

== rule gain-crossovers
title: Find where the magnitude is 1
hint: Square the magnitude, to be rid of the root. When does the numerator equal the denominator?
text: <#if always>The magnitude is 1 at every frequency. The point nearest to $-1$ is at $z = \pm 1$ or where the real part turns back.<#else>At a gain crossover the squared magnitude is 1, so its numerator equals its denominator.<#if degree gt 1> Write $x$ for $\nu^2$, collect the terms, and divide by the first coefficient. Only a positive $x$ gives a frequency.</#if></#if>
after: <#if found == 0>No real frequency solves this. The magnitude stays <#if above>above<#else>below</#if> 1, and there is no gain crossover.</#if>

== rule phase-margin
title: Find the phase margin
hint: At a gain crossover, how much more lag would bring the phase to $-180^\circ$?
text: <#if found == 0>With no gain crossover, no extra lag takes the curve through $-1$.<#else>Take the phase $\phi$ at the crossover as a lag, between $-360^\circ$ and $0^\circ$, and add $180^\circ$. A lag of more than $180^\circ$ then gives a negative margin.<#if found gt 1> Of the ${found} margins, the smallest in size is nearest to instability.</#if></#if>
after: <#if turned>Followed from low frequencies, the phase has in fact fallen to ${followed}. The margin is the angle to $-1$ with whole turns left out, so its sign does not tell whether this loop is stable.</#if>

== rule read-the-margins
title: Draw the Bode plot, and read the margins
hint: Mark each margin at its own crossover. Do margins alone tell you that the loop is stable?
after: <#if verdict == "stable"><#if gain == "positive">The loop reaches the limit of stability when its gain is raised by the factor ${factor}.<#elseif gain == "negative">The gain margin is below 1: the loop reaches the limit of stability when the gain is lowered to ${factor} of its value.<#else>The loop stays stable at any positive gain.</#if><#if phase == "negative"> Its phase margin is negative because it is extra lead, not lag, that would bring it there.</#if><#elseif verdict == "marginal">The closed loop is already at the limit of stability.<#else>The closed loop is unstable, so the margins are no measure of safety: they only say how far the curve is from $-1$.<#if unstablePoles gt 0> The open loop is unstable too, and then the curve has to encircle $-1$.</#if></#if>

== rule bode-corners
title: Find the corner frequencies
hint: Where are the poles and zeros of $W(w)$, and what does each do to the slope and the phase?
text: At low frequencies $W(w)$ is close to $${start}$, so the magnitude starts with a slope of $${slope}$ dB per decade.<#if any> Each pole or zero away from $w = 0$ has a corner at its distance from the origin. One in the right half-plane changes the slope as usual, but the phase the opposite way.</#if>

== rule closed-loop-beside-margins
title: See whether the closed loop is stable
hint: Where are the roots of $1 + L(z) = 0$?

== figure bode-plot
text: The Bode plot of $W(j\nu)$<#if gain != "none" && phase != "none">, with the gain margin marked above and the phase margin below<#elseif gain != "none">, with the gain margin marked<#elseif phase != "none">, with the phase margin marked</#if>.<#if atEnd> The crossover at $z = -1$ lies at $\nu = \infty$, and is drawn at the right edge.</#if><#if atStart> The crossover at $z = 1$ lies at $\nu = 0$, and is drawn at the left edge.</#if>

== rule check-margins
title: Check in the $z$-plane
hint: Put a real crossover frequency into $L(e^{j\omega T})$. What should come out?
text: Without $W$, the loop should give <#if gain>$-1/\text{${word("gm")}}$ at the phase crossover</#if><#if gain && phase>, and </#if><#if phase>a number of magnitude 1 and angle $\phi$ at the gain crossover</#if>.

== statement nyquist
text: Sketch the Nyquist plot of the loop. Find the number $P$ of open-loop poles outside the unit circle, the number $N$ of clockwise encirclements of $-1$, and so the number $Z$ of closed-loop poles outside the circle. Is the closed loop stable?

== statement asked-nyquist
text: <#if asked == "P">Find<#else>Use Nyquist's criterion to <#if asked?contains("verdict")>determine<#else>find</#if></#if> <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "P">the number $P$ of open-loop poles outside the unit circle<#elseif a == "N">the number $N$ of clockwise encirclements of $-1$<#elseif a == "Z">the number $Z$ of closed-loop poles outside the unit circle<#else>whether the closed loop is stable</#if></#list>.

== rule open-loop-poles
title: Count the open-loop poles outside the circle
hint: Where are the poles of $L(z)$, and which of them does $P$ count?
text: <#if any>The contour is the unit circle, $z = e^{j\theta}$ with $\theta$ rising.<#else>The loop has no poles.</#if><#if onCircle> It makes a small detour outside each pole that lies on it, so such a pole is not counted.</#if><#if cancels> A cancelled pole is counted like any other, since the closed loop still has it.</#if>

== rule response-round-the-circle
title: Write $L$ on the circle as real and imaginary parts
hint: A bilinear substitution avoids sines and cosines. Which one runs round the circle as a real number runs along its axis?

== rule real-axis-crossings
title: Find where the curve meets the real axis
hint: Only crossings of the real axis decide the encirclements. Where is $L$ real?
after: <#if found == 0>The curve meets the real axis at no finite point.<#else>With $\theta = 2\arctan\nu$, the <#if found == 1>point is<#else>points are</#if>:</#if>

== rule detour-round-poles
title: Follow the <#if several>detours round the poles<#else>detour round the pole</#if> on the circle
hint: Close to a pole, $L$ is huge. While $z$ makes half a turn round the pole, how does $L$ turn?
text: Near a pole $p$ of order $m$, $L$ is close to $c/(z - p)^m$, where $c$ is the rest of $L$, taken at $z = p$. On the detour, $z - p$ starts along $-jp$ and turns anticlockwise by $180^\circ$, so $L$ starts in the direction of $c/(-jp)^m$ and sweeps an infinite arc of $m \cdot 180^\circ$ clockwise.<#if mirrored> The conjugate pole gives the mirror image.</#if>
look-for: An infinite clockwise arc of $180^\circ$ for each pole on the circle.

== rule draw-nyquist-plot
title: Draw the curve
hint: Work out a few points on the upper half of the circle. What does the lower half add?
text: Join the points in the order of rising $\theta$. The lower half of the circle gives the mirror image in the real axis<#if arcs>, and the <#if severalArcs>arcs at infinity close<#else>arc at infinity closes</#if> the curve</#if>.
look-for: A closed curve through the crossings, mirrored in the real axis, with arrows and the point $-1$.

== figure nyquist-plot
text: The Nyquist plot, with the point $-1$.<#if arcs> What lies at infinity is drawn at a finite radius.</#if>

== figure nyquist-close-up
text: The same plot near $-1$.

== rule count-encirclements
title: Count the encirclements of $-1$
hint: Look only at the real axis to the left of $-1$. How often does the curve cross it, and which way?
text: <#if crossings == 0>The curve never crosses the real axis to the left of $-1$<#if arcs>, not even at infinity</#if>, so it does not encircle that point.<#else>Left of $-1$, a crossing upwards is clockwise and counts $+1$; one downwards counts $-1$.<#if again> An arc of a full turn or more can cross more than once.</#if><#if mirrored> A crossing at $\pm\theta$ happens twice.</#if><#if !alwaysReal> The sign of the imaginary part tells the direction; it is the opposite for negative $\theta$.</#if></#if><#if alwaysReal> The curve lies in the real axis, so think of it as lifted slightly for $0 < \theta < 180^\circ$; that changes no count.<#elseif grazing && crossings gt 0> It also tells on which side of the axis an arc ends.<#elseif grazing> An arc ends beside the real axis, but the sign of the imaginary part shows that it does not cross the negative half.</#if>

== rule nyquist-criterion
title: Apply the criterion
hint: How do the encirclements and the open-loop poles give the number of unstable closed-loop poles?
text: <#if outside == 1>One closed-loop pole is outside the unit circle.<#elseif outside gt 1>There are ${outside} closed-loop poles outside the unit circle.<#elseif verdict == "stable">No closed-loop pole is outside the unit circle, and none is on it, since the curve misses $-1$.<#else>No closed-loop pole is outside the unit circle, but the cancelled factor, which the curve cannot show, leaves <#if verdict == "marginal">a simple<#else>a repeated</#if> pole on it.</#if>

== rule through-the-critical-point
title: Look at the point $-1$
hint: Does the curve miss $-1$? What would $L(z) = -1$ at a point of the circle say about the closed loop?
text: The curve passes through $-1$, so the closed loop has a pole on the unit circle and $N$ is not defined. Count $Z$ from the closed-loop poles themselves.

== rule check-closed-loop-poles
title: Check with the closed-loop poles
hint: Solve $1 + L(z) = 0$. How many roots are outside the circle?
text: The criterion says that <#if outside == 0>no root is<#elseif outside == 1>one root is<#else>${outside} roots are</#if> outside the circle.

== words
steady: ss
a-pole: a pole
gm: GM
pm: PM
db: dB
magnitude-in-db: magnitude (dB)
nu-in-rad-per-s: ν (rad/s)
omega-in-rad-per-s: ω (rad/s)
upper-half-circle: upper half of the circle
lower-half-circle: lower half
arc-at-infinity: at infinity
pole-on-the-circle: pole
pole-order: order
corner-frequency: corner (rad/s)
corner-pole: pole
corner-zero: zero
slope-change: slope change (dB/dec)
phase-change: phase change
arc-from: arc starts at
arc-to: ends at
crossing-direction: direction
crossing-count: counts
on-the-arc: upwards, on the arc
touches-only: only touches
phase: phase
gain-margin: gain margin
phase-margin: phase margin
gain-crossover: gain crossover
phase-crossover: phase crossover
upwards: upwards
downwards: downwards
