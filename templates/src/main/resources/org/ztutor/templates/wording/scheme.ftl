# The marking scheme and the sign-in list.

== words
scheme-title: Marking scheme
scheme-guide: Bold marks are for final answers. × is the wrong answer of a known slip, with the marks that the question or part keeps if all else follows from it.
scheme-keeps: keeps
scheme-rubric: Look for
scheme-sign-in: Sign-in list
scheme-signature: Signature
scheme-model-answer: Model answer
scheme-right-option: Right option
scheme-as-above: As above.
