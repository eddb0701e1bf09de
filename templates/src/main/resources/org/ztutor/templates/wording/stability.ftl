== statement stability
text: <#if letter??>Find the real values of ${letter} for which the system with the pulse response $h(${index})$ is BIBO stable.<#elseif subject == "pulse-response">Decide from the sum of the magnitudes of its pulse response $h(${index})$ whether the system is BIBO stable.<#else>Decide whether <#if subject == "polynomial">a system with the characteristic polynomial $P(z)$<#elseif subject == "loop">the closed loop<#elseif subject == "states">the system with the state matrix $A$<#else>the system</#if> is stable, marginally stable or unstable,
  <#if method == "jury">by Jury's test<#elseif method == "routh">by the bilinear map and the Routh array<#elseif subject == "states">from its eigenvalues<#else>from its poles</#if>.
  <#if bibo>Say also whether it is BIBO stable.</#if></#if>

== statement asked-stability
text: <#if letter??>Find the real values of ${letter} for which the system with the pulse response $h(${index})$ is BIBO stable.<#elseif subject == "pulse-response">Decide from the sum of the magnitudes of its pulse response $h(${index})$ whether the system is BIBO stable.<#else>For <#if subject == "polynomial">a system with the characteristic polynomial $P(z)$<#elseif subject == "loop">the closed loop<#elseif subject == "states">the system with the state matrix $A$<#else>the given system</#if>, <#list asked?split(" ") as a><#if a?is_first><#elseif a?is_last> and <#else>, </#if><#if a == "verdict">decide <#if method == "jury">by Jury's test<#elseif method == "routh">by the bilinear map and the Routh array<#elseif subject == "states">from its eigenvalues<#else>from its poles</#if> whether it is stable, marginally stable or unstable<#if !a?is_last && asked != "verdict bibo table">,</#if><#elseif a == "bibo">say whether it is BIBO stable<#else>set out <#if method == "jury">Jury's table<#else>the Routh array<#if !asked?contains("verdict")> that follows from the bilinear map</#if></#if></#if></#list>.</#if>

== rule denominator-as-characteristic
title: Take the characteristic polynomial
hint: Which part of the transfer function decides how the system moves by itself?
text: It is the denominator, before anything is cancelled.

== rule multiply-out-polynomial
title: Write it in falling powers of $z$
hint: Can you read off the coefficient of each power of $z$ yet?
text: <#if delays>Clear the negative powers, which moves no root. From here on, $P(z)$ is this polynomial.<#else>Multiply out, and collect like powers.</#if>

== rule make-lead-positive
title: Make the leading coefficient positive
hint: What sign does the test need the leading coefficient to have?
text: Multiplying by $-1$ moves no root. From here on,

== rule find-poles
title: Find the ${word(names)}
hint: Where is the characteristic polynomial zero?

== rule compare-with-circle
title: Compare with the unit circle
hint: For a discrete system, does the real part of a root matter, or its magnitude?
text: A root $p$ gives a motion $p^k$, which dies away only if $|p| < 1$.

== rule stability-verdict
title: Give the verdict
hint: What does all this say about where the roots are?
text: <#if reason == "inside"><#if method == "jury">Every condition holds, so all<#else>All</#if> roots are inside the unit circle, and every free motion dies away.
  <#elseif reason == "outside"><#if method == "jury">The test shows that at<#else>At</#if> least one root is outside the unit circle, and its motion grows.
  <#elseif reason == "simple-on-circle">No root is outside the unit circle, and each root on it is simple. The free motion stays bounded, but does not die away.
  <#elseif reason == "repeated-on-circle">A root on the unit circle is repeated, so its motion has a factor $k$ and grows.
  <#elseif reason == "semisimple">No eigenvalue is outside the unit circle, and those on it have a full set of eigenvectors. The free motion stays bounded, but does not die away.
  <#else>A repeated eigenvalue on the unit circle lacks an eigenvector, so its motion has a factor $k$ and grows.</#if>
  <#if internal>This is the verdict on internal stability. That motion cancels from the transfer function, which is BIBO stable.</#if>

== rule bibo-stability
title: Judge BIBO stability
hint: A bounded input meets only the poles that are left after cancellation. Where are those?
text: <#if hidden?size gt 0>The <#if hidden?size == 1>root ${hidden} cancels<#else>roots ${hidden} cancel</#if> from the transfer function.<#else>Nothing cancels, so the roots are the poles of the transfer function.</#if>
  <#if bibo><#if hidden?size gt 0>The poles that are left<#else>They</#if> are all inside the unit circle, so every bounded input gives a bounded output.<#elseif resonates>A pole on the unit circle keeps the free motion bounded, but not the output: a bounded input with the same pole, such as a step for $z = 1$, makes it double, and the output grows.<#else><#if hidden?size gt 0>A pole that is left<#else>One of them</#if> is not inside the unit circle, so some bounded input gives an unbounded output.</#if>
  <#if differs>The two verdicts differ because the motion that <#if verdict == "marginal">never dies away<#else>grows</#if> is hidden between input and output. It is still there inside, and an initial state can start it.</#if>

== rule check-roots
title: Check with the roots
hint: If you have a calculator, find the roots. Do they agree with the test?
text: The roots themselves agree with the test.

== rule check-root-sum
title: Check the sum of the roots
hint: What do the first two coefficients say about the sum of the roots?
text: The roots must add up to minus the second coefficient over the first.

== rule jury-coefficients
title: Name the coefficients
hint: The test needs the polynomial in falling powers. What sign must the leading coefficient have?
text: <#if negated>Multiply by $-1$, which moves no root, so that the leading coefficient is positive. </#if>The degree is $n = ${degree}$. Call the coefficients $a_0$ to $a_{${degree}}$, from the highest power down.

== rule jury-conditions
title: Test the first three conditions
hint: Compare the first and last coefficients, and look at the polynomial at $z = 1$ and $z = -1$.
text: Stability needs $|a_{${degree}}| < a_0$, $${function}(1) > 0$ and, since the degree is <#if degree % 2 == 0>even, $${function}(-1) > 0$<#else>odd, $${function}(-1) < 0$</#if>.
after: <#if failed>A condition fails, so not every root is inside the unit circle.<#if rows gt 0><#if !outright> It fails with equality, so the table must tell whether a root is outside.<#elseif whole> That settles it, but the table is asked for.<#else> That settles it, and no table is needed.</#if></#if><#elseif rows == 0>At this degree, these three conditions are the whole test.</#if>

== rule jury-start-table
title: Start the table
hint: The first two rows hold the same numbers. In which orders?
text: The first row holds the coefficients, <#if normalized>the leading one<#else>the constant term</#if> first. The second row is the first reversed.

== rule jury-row
title: Work out the row of the $${letter}$'s
hint: Each entry is a determinant from the two rows above. Which column is in all of them?
text: Each entry is a determinant from the two rows above: their first column beside each other column in turn, starting from the right.<#if normalized> Divide it by the first entry of the upper of those rows.</#if>
after: <#if zero>The whole row is zero, so the table cannot go on.<#elseif normalized>The row's first entry must be positive.<#else>The row's first entry must be larger in magnitude than its last.</#if>

== rule jury-determinant
title: Find ${name}
hint: Which two columns make this determinant?

== rule jury-table
title: Set out the whole table
hint: Put each new row, and its reverse, under those before it.

== rule jury-equality
title: Explain the equality
hint: A condition fails with equality. Does that have to mean a root on the circle?
text: A root on the unit circle would also be a root of the polynomial with its coefficients reversed. The two have no common factor, so no root is on the circle, and the failed condition means a root outside.

== rule jury-boundary
title: Explain the <#if zeroRow>zero row<#else>equality</#if>
hint: <#if zeroRow>A zero row<#else>Equality in a condition</#if> points to a special factor. Which roots does a polynomial share with its own reverse?
text: <#if zeroRow>A zero row<#else>Equality in a condition</#if> comes here from a factor that the polynomial shares with its own reverse. The roots of such a factor are on the unit circle, or in pairs $p$ and $1/p$, so they must be looked at. The factor is ${factor}.
after: <#if mirrored>These roots are not all on the circle: of a pair $p$ and $1/p$, one is outside.<#else>These roots are on the circle.</#if>

== rule jury-other-factor
title: Test the other factor
hint: What about the roots that are left?
text: Apply the test to $R(z) = ${factor}$.
after: <#if inside>Its roots are all inside the unit circle.<#else>It has a root outside the unit circle.</#if>

== rule bilinear-map
title: Map the unit circle to the imaginary axis
hint: Routh's array tests the left half-plane. Which substitution sends the inside of the unit circle there?
text: Put $z = (1 + w)/(1 - w)$, which makes the inside of the unit circle the left half of the $w$-plane, and clear the fractions.
after: <#if lost gt 0>The degree has dropped by ${lost}: <#if lost == 1>a root<#else>a repeated root</#if> at $z = -1$, on the unit circle, has gone to infinity.</#if>

== rule routh-array
title: Build the Routh array
hint: Which coefficients go in the first row, and which in the second?
text: The first two rows take the coefficients in turn.<#if worked> Each further entry is a cross product from the two rows above, divided by the first entry of the row just above.</#if>
after: <#if worked>The whole array is</#if>

== rule routh-row
title: Row ${power}
hint: Cross-multiply the first column with the next one, in the two rows above. What do you divide by?
text: <#if carried>Where the row above has no entry in the next column, copy that column's entry from two rows up.</#if>

== rule routh-zero-pivot
title: Replace the zero in row ${power}
hint: The next row would divide by zero. What can stand in for it?
text: The row starts with zero, but is not all zero. Put a small positive number $\epsilon$ in its place, and go on.

== rule routh-zero-row
title: Replace the zero row ${power}
hint: A whole row is zero. What does the row above it stand for?
text: A zero row means roots placed symmetrically about the origin of the $w$-plane. They are the roots of the auxiliary polynomial $A(w)$ from the row above. Use the coefficients of its derivative as the row.

== rule routh-signs
title: Count the changes of sign
hint: Which column tells how many roots are in the right half-plane?
text: From the top down<#if epsilon>, and for small positive $\epsilon$</#if>, the signs in the first column are
after: <#if !counts>The sign changes, so a root is outside the unit circle. The changes do not count such roots here, since $\epsilon$ also moves roots across the circle.<#elseif changes == 0>The sign never changes, so no root is outside the unit circle.<#elseif changes == 1>The sign changes once, so one root is outside the unit circle.<#else>The sign changes ${changes} times, so ${changes} roots are outside the unit circle.</#if>
  <#if changes == 0 && zeroRows gt 0>The roots of the auxiliary polynomial must then be on the imaginary axis, which is the unit circle.<#if zeroRows gt 1> The second zero row shows that one of them is repeated.</#if></#if>
  <#if changes == 0 && lost gt 0>The <#if lost gt 1>repeated </#if>root at $z = -1$ is on the circle.</#if>

== statement gain-range
text: <#if letters?size gt 1>Find the conditions on the real numbers ${letters}<#else>Find all real values of $${gain}$</#if> for which <#if polynomial>a system with the characteristic polynomial $P(z)$<#else>the closed loop</#if> is stable, by <#if method == "jury">Jury's test<#elseif method == "nyquist">Nyquist's criterion<#else>the bilinear map and the Routh array</#if>.<#if letters?size gt 1> Draw the region.</#if>

== rule gain-condition
title: Condition ${number}: <#if which == "size">the first and last coefficients<#elseif which == "at-one">the value at $z = 1$<#elseif which == "at-minus-one">the value at $z = -1$<#elseif which == "row">the ends of the new row<#else>row ${power}</#if>
hint: <#if which == "size">How must the constant term compare with the leading coefficient?<#elseif which == "at-one">What sign must the polynomial have at $z = 1$?<#elseif which == "at-minus-one">The sign needed at $z = -1$ depends on the degree. Is that even or odd?<#elseif which == "row">Which end of the row must be larger in magnitude?<#else>What sign must each entry of the first column have?</#if>
text: <#if which == "at-minus-one">The degree is <#if degree % 2 == 0>even<#else>odd</#if>.</#if>
  <#if which == "size" || which == "row"><#if squared>One number is larger in magnitude than another exactly when their difference times their sum is positive.</#if>
  <#elseif signed>The leading coefficient depends on $${gain}$, so it goes along as a factor to keep the sign right.</#if>
  <#if which == "routh"><#if number == 1>For stability, every entry of the first column must be positive.</#if><#if fraction> A fraction has the sign of its numerator times its denominator.</#if></#if>

== rule real-roots
title: Find the real roots of ${factor}
hint: A polynomial can change sign only at a real root. Has this one any?
text: <#if way == "none">The discriminant is negative, so there is no real root and the sign never changes.<#elseif way == "formula">Use the quadratic formula.<#elseif count == 0>A calculator finds no real root, so the sign never changes.<#else>Use a calculator.</#if>

== rule sign-between-roots
title: Find the sign <#if roots == 0>at one value<#else>between the roots</#if>
hint: Between two neighbouring roots the sign cannot change. How can you find it?
text: Try one value of $${gain}$<#if roots gt 0> in each interval</#if>.

== rule intersect-conditions
title: Take all conditions together
hint: Draw each condition on a number line. Where do all of them hold?
text: <#if intervals == 0>No value of $${gain}$ meets every condition, so none gives stability.<#elseif intervals == 1>Stability needs every condition at once.<#else>Stability needs every condition at once, which happens in ${intervals} separate intervals.</#if>

== figure gain-number-line
text: Where each condition holds, and where all do. The line is not to scale.

== rule oscillation-at-the-limit
title: See what happens at the limits
hint: At an end of the range, a root is on the unit circle. What does its angle tell you?
text: At each end of the range a root reaches the unit circle, at $z = e^{j\theta}$. The motion then neither grows nor dies away, and <#if timed>has the frequency $\omega = \theta/T$<#else>turns by $\theta$ radians a sample</#if>. At $z = 1$ it is constant, and at $z = -1$ it changes sign with every sample.

== rule check-trial-gains
title: Check with trial values
hint: Pick a value of $${gain}$ in each interval, and find the roots. Do they agree with your range?
text: The roots at one value of $${gain}$ from each interval agree with the range.

== statement asked-gain-range
text: <#if letters?size gt 1>Find the conditions on the real numbers ${letters}<#else>Find all real values of $${gain}$</#if> for which <#if polynomial>a system with the characteristic polynomial $P(z)$<#else>the closed loop</#if> is stable, by <#if method == "jury">Jury's test<#elseif method == "nyquist">Nyquist's criterion<#else>the bilinear map and the Routh array</#if>.

== rule look-at-the-tail
title: See how the pulse response ends
hint: A series can converge only if its terms tend to zero. What does $h(${index})$ do for large $${index}$?
text: <#if tail == "decays">Each term that goes on holds the powers of a number below 1 in magnitude, which outweigh any power of $${index}$.<#elseif tail == "lasts">A part of it is constant or oscillates with a constant amplitude. It is bounded, but does not tend to zero.<#elseif tail == "grows">A part of it grows without bound.<#else>It tends to zero, but only as a power of $${index}$. For large $${index}$ the highest powers decide.</#if>

== rule absolute-sum
title: Add up the magnitudes
hint: <#if way == "finite">How many samples are not zero?<#elseif way == "exact" || way == "bounded">Which known series is this, or lies above it?<#elseif way == "diverges">Can terms like these have a finite sum?<#else>For which $p$ does the series of $1/${index}^p$ converge?</#if>
text: <#if way == "finite">Only finitely many samples are not zero.<#elseif way == "diverges">The terms do not tend to zero, so the series diverges.<#elseif way == "harmonic">The terms behave like those of the harmonic series, which diverges.<#elseif way == "squares">The series of $1/${index}^p$ converges for $p > 1$, and so does this one.<#else><#if way == "bounded">A bound is enough: take each term's magnitude apart, with 1 for any sine or cosine. </#if>Use the geometric series $\sum r^{${index}} = 1/(1 - r)$<#if weighted>; each factor $${index}$ applies $r\,d/dr$ to it</#if>.</#if>

== figure pulse-response-stems
text: The first samples of the pulse response.

== rule summable-range
title: Find where the magnitudes have a finite sum
hint: The system is BIBO stable if the magnitudes of $h$ add up to a finite number. When does a geometric series converge?
text: The system is BIBO stable exactly when the sum of $|h(${index})|$ is finite. Like a geometric series, it is finite if the ratio is below 1 in magnitude. Otherwise its terms do not tend to zero. Solve this condition for $${letter}$.

== rule bibo-from-sum
title: Judge BIBO stability
hint: The output is the input convolved with $h$. How large can it get when the input is at most 1 in magnitude?
text: <#if bibo>The sum is finite, and no output can exceed that sum times the bound on the input.<#else>The sum is infinite. An input of $\pm 1$ that follows the signs of $h$ backwards in time drives the output as high as we like.</#if>

== feedback small-terms-for-small-sum
text: That the pulse response stays bounded, or even tends to zero, is not enough. Its magnitudes must have a finite sum.

== rule condition-on-two
title: Condition ${number}: <#if which == "size">the first and last coefficients<#elseif which == "at-one">the value at $z = 1$<#elseif which == "at-minus-one">the value at $z = -1$<#else>the coefficient of $w^{${degree + 1 - number}}$</#if>
hint: <#if which == "size">How must the constant term compare with the leading coefficient?<#elseif which == "at-one">What sign must the polynomial have at $z = 1$?<#elseif which == "at-minus-one">The sign needed at $z = -1$ depends on the degree. Is that even or odd?<#else>What does the first column of Routh's array hold at this order?</#if>
text: <#if which == "size">Of $|a_2| < |a_0|$, one half follows from adding the first two conditions. For the other half, this<#elseif which == "at-minus-one">The degree is <#if degree == 2>even<#else>odd</#if>, so this<#elseif which == "routh" && number == 1>Up to the second order, the first column of the array holds just the coefficients of $Q(w)$. Each<#else>This</#if> must <#if signed>have the sign of the leading coefficient of $P(z)$, so their product must </#if>be positive.
after: <#if outcome == "always">That is always so.<#elseif outcome == "never">That is never so.</#if>

== rule region-of-stability
title: Take all conditions together
hint: Draw the edge of each condition. On which side of it does the condition hold?
text: <#if empty>One condition never holds, so no values give stability.<#else>Stability needs every condition at once.</#if>

== figure stable-region
text: The stable region is shaded. Its edge does not belong to it.

== rule check-a-point
title: Check with a point of the region
hint: Pick a point inside your region, and find the roots. Where are they?

== feedback region-differs
text: Try $${across} = ${x}$ and $${up} = ${y}$. Your conditions <#if included>allow that point, but it does not pass the test<#else>rule that point out, but it passes the test</#if>.

== rule separate-the-gain
title: Take the gain out of the loop
hint: A gain only scales the Nyquist curve. Which one curve would serve for every $${gain}$?
text: <#if regrouped>Collect the terms with $${gain}$, and divide by the others.<#else>From here on, $L(z)$ is the loop at $${gain} = 1$.</#if> The characteristic equation is then $1 + ${gain}L(z) = 0$, so $-1/${gain}$ takes the place of the point $-1$.

== figure nyquist-at-unit-gain
text: The Nyquist plot at unit gain.<#if arcs> What lies at infinity is drawn at a finite radius.</#if>

== rule move-the-critical-point
title: Move the point $-1/${gain}$ along the real axis
hint: The number of encirclements changes only where the point meets the curve. Which stretches of the axis does that leave?
text: The crossings cut the real axis into stretches. For a point in each, follow the arrows and count the crossings to its left: $+1$ upwards and $-1$ downwards. That is the number $N$ of clockwise encirclements, and $Z = N + P$ poles of the closed loop are outside the circle.<#if lying> Where the point lies on the curve, a pole is on the circle.</#if>

== rule gains-by-nyquist
title: Read off the stable gains
hint: How many poles of the closed loop may be outside the circle?
text: <#if stuck>A pole on the unit circle has cancelled. No gain moves it, so none gives stability.<#elseif empty>No stretch has $Z = 0$, so no value of $${gain}$ gives stability.<#else>The loop is stable where $Z = 0$.<#if throughZero> At $${gain} = 0$ it is open, and stable too.</#if></#if>

== feedback crossings-for-gains
text: These are the sizes of the crossings of the real axis. The gain that takes a crossing to $-1$ is minus its reciprocal.

== words
verdict: verdict
stable: stable
marginal: marginally stable
unstable: unstable
bibo-stable: BIBO stable
eigenvalues: eigenvalues
inside: inside
outside: outside
on-the-circle: on the circle
on-the-circle-repeated: on the circle, repeated
holds: holds
fails: fails
row: row
table: table
sign-changes: changes of sign
always-holds: always true
no-solution: no solution
stable-range: stable range
all: all
root-on-the-circle: root on the circle
largest-root-size: largest magnitude of a root
interval: interval
trial: trial value
sign: sign
loop-verdict: verdict
hidden-verdict: verdict
say-loop-verdict-stable: The closed loop is stable
say-loop-verdict-marginal: The closed loop is marginally stable
say-loop-verdict-unstable: The closed loop is unstable
say-hidden-verdict-marginal: Internally it is only marginally stable, though its transfer function is stable
say-hidden-verdict-unstable: Internally it is unstable, though its transfer function is stable
system-bibo-stable: BIBO stable
say-system-bibo-stable-yes: The system is BIBO stable
say-system-bibo-stable-no: The system is not BIBO stable
absolute-sum: sum of the magnitudes
condition: condition
stable-region: conditions
say-stable-region-none: No values make it stable
stable-somewhere: stable for some values
on-the-curve: on the curve
