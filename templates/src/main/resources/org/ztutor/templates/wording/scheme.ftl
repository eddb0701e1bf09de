# The marking scheme and the sign-in list.

== words
scheme-title: Marking scheme
scheme-guide: Bold marks are for final answers. × is what a known slip gives, and the marks that the part keeps if the rest follows.
scheme-keeps: keeps
scheme-rubric: Look for
scheme-sign-in: Sign-in list
scheme-signature: Signature
scheme-model-answer: Model answer
scheme-right-option: Right option
scheme-as-above: As above.
