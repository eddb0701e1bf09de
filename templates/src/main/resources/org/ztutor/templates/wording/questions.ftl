# Questions in an author's own words. Their text is the statement.

== statement written

== statement choice
after: <#if several>Choose every option that is right.</#if>

== rule mark-by-hand
title: Write out the answer
hint: List the points that an answer must make, and give the reason for each.
text: A person marks this<#if modelled>, against the model answer</#if>.

== rule weigh-options
title: Weigh each option
hint: Try to rule out each option in turn, by a definition or a simple case.
text: The right <#if several>options are<#else>option is</#if> ${letters}.

== feedback for-a-person
text: A written answer is for a person to mark. The worked solution has the model answer, if there is one.

== feedback option-wrong
text: <#if several>At least one of those options is not right.<#else>That option is not right.</#if>

== feedback option-missing
text: What you chose is right, but it is not all that is right.

== feedback option-one-only
text: Only one option is right. Choose one.

== words
option: option
written-answer: written answer
marked-by-a-person: marked by a person
verdict-unchecked: not marked
page-givens: Set up the problem
page-givens-hint: What does the question tell you? Write it down as formulas.
page-shape-option: its letter, or several
page-chosen-right: ✓ That is right.
page-chosen-wrong: ✗ Not yet right.
page-chosen-unreadable: Give the letter of an option.
