# What is said round the theory cards. The cards themselves are in ../theory.

== statement theory
text: State ${subject}, <#if task == "derive">with any conditions, and give the derivation<#else>with any conditions</#if>.

== rule recall-theory
title: ${word("theory-" + side)}
hint: <#if side == "statement">Write down the result, and say what each symbol means.<#elseif side == "conditions">What must be true before the result may be used? Look for a case in which it fails.<#else>Start from the definitions. If you are stuck, read the card ${about}.</#if>

== words
theory-card: Theory
theory-statement: Statement
theory-conditions: Conditions
theory-provided: Conditions:
theory-why: Why it holds
theory-example: Example
theory-sheet: Formula sheet
theory-topic-transforms: Transforms
theory-topic-difference-equations: Difference equations
theory-topic-sampling: Sampling
theory-topic-sampled-data: Sampled-data systems
theory-topic-stability: Stability
theory-topic-loop-analysis: Loop analysis
theory-topic-controller-design: Controller design
theory-topic-state-space: State space
theory-topic-state-design: State design
