== rule warn-lists-in-z
title: Coefficients taken in $z$
hint: Is the plant continuous or sampled?
text: The coefficients of ${given} are taken as those of powers of $z$. If they belong to powers of $s$, add "in: s" beside num and den; "in: z" confirms this reading.

== rule warn-constant-i
title: $I$ taken as a constant
hint: Is $I$ a constant or the imaginary unit?
text: In ${given}, $I$ is taken as a real constant. For the imaginary unit, write $j$.

== rule warn-region-assumed
title: A region that depends on letters
hint: Can a region of convergence hold a pole?
text: The region of convergence of ${given} is taken to lie outside every pole. That is so only for those values of the letters at which no pole is larger in magnitude than ${radius}.

== rule warn-matrices-as-discrete
title: Matrices taken as discrete
hint: Is the model continuous or sampled?
text: The call of ss has no sample time, so it describes a continuous system, but its matrices are taken as those of a discrete one. Add a sample time to confirm this, or sample the model first with discretize-state-space.

== rule warn-output-by-causality
title: The output follows from causality
hint: Which signal stands at the latest index?
text: The output is taken to be ${output} and the input ${input}, since the other reading is not causal. To choose, name the output under "output".

== words
output-signal: output
input-signal: input

== rule warn-before-zero
title: Samples before 0
hint: Which samples does the one-sided transform add up?
text: The factor ${step} is on before index 0. The transform is one-sided, so those samples are left out.

== rule warn-rounded-loop
title: Rounded digits may decide the loop's stability
hint: Is the loop meant to be at its limit of stability?
text: The numbers in ${key} look rounded, and a change within their last digits would put a pole of the closed loop on the unit circle. This solution takes them as exact. If the loop is meant to be at its limit, type its numbers exactly, or find the critical gain with the kind gain-range.
