# What every document says, whatever its problems are.

== statement multi-part
text: <#if hasGivens>Consider the following.</#if>

== statement uses-part
text: Use the <#if uses?contains(", ")>results of parts<#else>result of part</#if> <#list uses?split(", ") as part>(${part})<#sep> and </#list>.

== table transforms
text: Sequence, $n \ge 0$ | z-transform | Sequence, $n \ge 0$ | z-transform
  $\delta(n)$ | $1$ | $a^n$ | $\dfrac{z}{z - a}$
  $u(n)$ | $\dfrac{z}{z - 1}$ | $n\,a^n$ | $\dfrac{a z}{(z - a)^2}$
  $nT$ | $\dfrac{T z}{(z - 1)^2}$ | $e^{-anT}$ | $\dfrac{z}{z - e^{-aT}}$
  $(nT)^2$ | $\dfrac{T^2 z (z + 1)}{(z - 1)^3}$ | $nT\,e^{-anT}$ | $\dfrac{T e^{-aT} z}{(z - e^{-aT})^2}$
  $\sin n\theta$ | $\dfrac{z \sin\theta}{z^2 - 2z\cos\theta + 1}$ | $r^n \sin n\theta$ | $\dfrac{z\,r \sin\theta}{z^2 - 2r z\cos\theta + r^2}$
  $\cos n\theta$ | $\dfrac{z (z - \cos\theta)}{z^2 - 2z\cos\theta + 1}$ | $r^n \cos n\theta$ | $\dfrac{z (z - r\cos\theta)}{z^2 - 2r z\cos\theta + r^2}$
  $x(n - m)\,u(n - m)$ | $z^{-m} X(z)$ | $x(n + 1)$ | $z X(z) - z\,x(0)$
  $a^n x(n)$ | $X(z/a)$ | $n\,x(n)$ | $-z\,\dfrac{dX}{dz}$

== words
and: and
page-language: en
page-title-solutions: Worked solutions
page-title-sheet: Practice sheet
page-title-study: Study page
page-title-paper: Examination
page-key: Marking key
page-problem: Problem
page-question: Question
page-solution: Solution
page-answer: Answer
page-answers: Answers
page-hint: Hint
page-hints: Hints
page-working: Worked solutions
page-figure: Figure
page-failed: Not solved
page-warning: Warning
page-line: line
page-mark: mark
page-marks: marks
page-marks-head: Marks
page-score: Score
page-total: Total
page-date: Date
page-duration: Duration
page-name: Name
page-id: Student ID
page-variant: Variant
page-instructions: Instructions
page-transforms: Table of z-transforms
page-difficulty: difficulty
page-seed: seed
page-page: Page
page-of: of
page-end: End of paper
page-study-guide: Try each problem on paper first. When you are stuck, take a hint; if that is not enough, look at the step.
page-show-hint: Show a hint
page-show-step: Show the step
page-show-result: Show the result
page-show-answer: Show the answer
page-show-all: Show everything
page-restart: Start again
page-your-answer: Your answer
page-check: Check
page-typed-right: ✓ The value is right.
page-typed-wrong: ✗ Not yet right. If you rounded, keep at least three significant digits.
page-typed-unsure: This page could not tell whether that is right. The command ztutor check can.
page-typed-unreadable: This page could not tell: it cannot read that. Check the brackets, signs and unit.
page-typed-unknown: This page could not tell: it knows no “%s” here.
page-typed-ambiguous: This page could not tell: that can be read in two ways. Put the whole denominator, exponent or argument in brackets.
page-typed-expanded: The value is right, but it is not in partial fractions yet.
page-typed-lowest: The value is right, but numerator and denominator still share a factor.
page-typed-few: Right as far as it goes, but more samples are needed.
page-typed-samples: These first samples are right, but the sequence goes on. Give a formula for every index.
page-typed-ends: ✗ The ends are right, but they do not belong to it: the inequalities are strict.
page-typed-slip: ✗ %s
page-shape-list: values with commas between them
page-shape-matrix: rows as in [1 2; 3 4]
page-shape-range: inequalities, or as in (1, 5) or (8, ∞)
page-shape-equation: an equation with = in it
page-shape-truth: yes or no
