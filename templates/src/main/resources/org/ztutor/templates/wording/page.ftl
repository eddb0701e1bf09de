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
page-typed-unreadable: This cannot be read. Check its brackets and signs.
page-typed-unknown: This cannot be read: “%s” has no meaning here.
page-typed-ambiguous: This can be read in two ways. Put the whole denominator or exponent in brackets.
page-shape-list: values with commas between them
page-shape-matrix: rows as in [1 2; 3 4]
page-shape-range: inequalities, or as in (1, 5) or (8, ∞)
page-shape-equation: an equation with = in it
page-shape-truth: yes or no
