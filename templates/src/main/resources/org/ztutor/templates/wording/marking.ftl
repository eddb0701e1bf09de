# What ztutor mark writes: a student's feedback, and then the report on the class.

== rule marking-unjudged
title: <#if typed != "">Your answer<#elseif named>${label}: not attempted<#else>Not attempted</#if>
text: ${typed}

== rule marking-right-answer
title: <#if model>A model answer<#else>The right answer</#if>

== rule marking-mark
title: <#if mark??>Your mark: ${mark} of ${most}<#else>Not marked yet</#if>
text: <#if mark??><#if byPerson><#if typed>A marker gave this mark.</#if><#elseif followed?? && followed != "0">Carrying on correctly from an earlier slip earned ${followed}.</#if></#if>

== rule marking-class
title: Students
text: Marked in full: ${marked}. Absent: ${absent}.<#if open gt 0> Waiting for a marker: ${open}; their settled marks count under the questions, but they have no total yet.</#if>

== rule marking-distribution
title: Marks
text: <#if count == 0>There are none yet.<#else>The mean is ${mean} of ${most} and the median ${median}, over ${count} <#if count == 1>student<#else>students</#if>. Of them, ${full} got full marks and ${none} got none.</#if>

== figure marking-distribution
text: The number of students with each mark<#if width gt 0>, rounded down to <#if width == 1>a whole number<#else>a multiple of ${width}</#if></#if>.

== rule marking-slips
title: Slips
text: ${typed} <#if typed == 1>student<#else>students</#if> typed an answer.<#if unexplained gt 0> Wrong in a way that no known slip explains: ${unexplained}.</#if><#if followed gt 0> Wrong only by following from an earlier answer: ${followed}.</#if>
  <#if named == 0>No known slip was found.<#elseif named gt 1>The commonest known slips:<#else>The one known slip:</#if>

== rule marking-slip
title: ${word("slip-" + slip)?remove_beginning("slip ")?cap_first}
text: ${count} <#if count == 1>student<#else>students</#if>.

== rule marking-uncompared
title: Variants
text: <#if variants == 1>Everybody who is marked had the same problem.<#else>Too few students shared a problem to tell whether the variants differed in difficulty: ${count} students had ${variants} different problems.
  A comparison needs groups of at least ${smallest} with the same problem, or with the same verdict as its answer.</#if>

== rule marking-variants
title: <#if differ>The variants differed in difficulty<#elseif hinted>The variants may have differed in difficulty<#else>No difference between the variants is shown</#if>
text: <#if byVerdict>Too few students shared their numbers, so they are grouped by their right answer.<#else>Students are grouped by the problem that they had, and each group is named after a paper that has it.</#if>
  The means of the ${groups} groups lie within a range of ${gap}. If the variants were equally hard, means as far apart as these would have a probability of ${chance}.
  <#if differ>Look at the weakest group’s problem.<#elseif hinted>Among the ${comparisons} comparisons of this report, that may still be chance.<#else>That does not prove them equal: small groups hide all but large differences.</#if>
  <#if shown lt groups>These are the weakest and the strongest groups.</#if>

== rule marking-group
title: <#if byVerdict>${group?cap_first}<#else>As on ${group}</#if>
text: Mean ${mean}, over ${count} students.

== words
marking-unfinished: not yet marked in full
marking-report: report on the marks
marking-whole-exam: The whole exam
marking-axis-marks: marks
marking-axis-students: students
slip-missing-brackets: brackets missing in the typing
slip-too-few-digits: too few digits
