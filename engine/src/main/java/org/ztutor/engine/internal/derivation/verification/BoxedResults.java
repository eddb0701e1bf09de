package org.ztutor.engine.internal.derivation.verification;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Sets a boxed line beside the answer that it announces. */
record BoxedResults(List<Answer> answers, Evaluation evaluation) {
    /** Whether the line states what is returned; empty if it is about none of the answers. */
    Optional<Boolean> agrees(Line boxed) {
        List<Expr> sides = boxed.sides().stream().map(Trees::shown).toList();
        List<Boolean> outcomes = answers.stream()
                .flatMap(answer -> agrees(boxed, sides, answer).stream())
                .toList();
        return outcomes.isEmpty() ? Optional.empty() : Optional.of(outcomes.contains(true));
    }

    private Optional<Boolean> agrees(Line boxed, List<Expr> sides, Answer answer) {
        List<Line> expected = Answers.lines(answer);
        Expr label = Trees.shown(answer.label());
        if (expected.stream().anyMatch(line -> isPrintedAlike(line, boxed, sides))) {
            return Optional.of(true);
        } else if (answer.value() instanceof Value.Range range && sides.equals(List.of(Conditions.NEVER))) {
            return Optional.of(range.intervals().isEmpty());
        } else if (answer.value() instanceof Value.Range range) {
            return sides.contains(range.variable()) && !boxed.isEquality() ? Optional.of(false) : Optional.empty();
        } else if (boxed.links().isEmpty()) {
            return inWords(Trees.factors(sides.get(0)), label, expected.get(0));
        }

        Line stated = expected.get(0);
        if (!boxed.isEquality()
                || !sides.contains(label)
                || expected.size() > 1
                || stated.links().isEmpty()
                || answer.value() instanceof Value.Equation) {
            return Optional.empty();
        }
        return Trees.shown(stated.last()).equals(sides.get(sides.size() - 1))
                ? Optional.of(true)
                : evaluation.holds(Claim.equal(Claims.inRadians(boxed.last()), Claims.inRadians(stated.last())));
    }

    private static boolean isPrintedAlike(Line expected, Line boxed, List<Expr> sides) {
        return expected.sides().stream().map(Trees::shown).toList().equals(sides)
                && relations(expected).equals(relations(boxed));
    }

    private static List<Relation> relations(Line line) {
        return line.links().stream().map(Line.Link::relation).toList();
    }

    /** A verdict is boxed with its label, as in "verdict: stable", or without. */
    private static Optional<Boolean> inWords(List<Expr> boxed, Expr label, Line expected) {
        List<Expr> stated = Trees.factors(expected.first());
        Expr word = stated.get(stated.size() - 1);
        if (boxed.size() > 1) {
            return boxed.get(0).equals(label) ? Optional.of(false) : Optional.empty();
        }
        return expected.links().isEmpty()
                        && boxed.get(0) instanceof Expr.Word
                        && boxed.get(0).equals(word)
                ? Optional.of(true)
                : expected.links().isEmpty() && isVerdict(boxed.get(0)) && isVerdict(word)
                        ? Optional.of(false)
                        : Optional.empty();
    }

    private static boolean isVerdict(Expr word) {
        return word instanceof Expr.Word found
                && Set.of("stable", "marginal", "unstable").contains(found.key());
    }
}
