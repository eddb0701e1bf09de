package org.ztutor.engine.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Writes an earlier part's result as that part answered it, followed by the name that it takes here. */
final class Quoting {
    private Quoting() {}

    /** The givens that a part takes from earlier ones. */
    static List<Block> recalled(Givens givens) {
        return givens.statement().shown().stream()
                .filter(shown -> shown.origin() == Entry.Origin.USED)
                .map(shown -> shown.block() instanceof Line line
                                && shown.keys().size() == 1
                                && givens.has(shown.keys().get(0))
                        ? givens.known(shown.keys().get(0))
                                .flatMap(answer -> quoted(line, answer))
                                .orElse(line)
                        : shown.block())
                .distinct()
                .toList();
    }

    /** Whether a line that was quoted has two names before its value. */
    static boolean renames(Line quoted) {
        return quoted.links().size() == 2
                && quoted.first() instanceof Expr.Named
                && quoted.links().get(0).side() instanceof Expr.Named;
    }

    /** A result of this part's working, if it is a function or a matrix that the source has given as an answer. */
    static Line cited(Line result, Solution source) {
        return source.answers().stream()
                .filter(answer -> answer.value() instanceof Value.Matrix
                        || Shapes.symbols(answer.value()).contains("z"))
                .sorted(Comparator.comparing(answer -> !AnswerLines.isAbout(result, answer)))
                .flatMap(answer -> quoted(result, answer).stream())
                .filter(quote -> quote.last() instanceof Expr.Matrix || order(quote) == order(result))
                .findFirst()
                .orElse(result);
    }

    /** A working that goes on from a function before its factors cancel must not be handed the cancelled one. */
    private static int order(Line line) {
        try {
            return Evaluate.rational(Trees.shown(line.last()), "z", Map.of())
                    .denominator()
                    .degree();
        } catch (NoValue | InputException notRational) {
            return -1;
        }
    }

    /** Empty unless the line gives a name to the answer's value, which it does not once a period has been put in. */
    private static Optional<Line> quoted(Line line, Answer answer) {
        boolean single = answer.value() instanceof Value.Formula
                || answer.value() instanceof Value.Matrix
                || answer.value() instanceof Value.Sequence;
        if (!single || line.links().size() != 1 || line.links().get(0).relation() != Relation.EQUAL) {
            return Optional.empty();
        }
        Expr value = answer.value() instanceof Value.Matrix matrix
                ? Shapes.toExpr(matrix)
                : Shapes.expr(answer.value()).orElseThrow();
        Expr here = Trees.shown(line.first());
        Expr there = Trees.shown(answer.label());
        boolean reindexed = answer.value() instanceof Value.Sequence sequence
                && !Trees.mentions(here, sequence.index().name());
        if (reindexed || !Probe.agree(value, line.last())) {
            return Optional.empty();
        }
        Line label = new Line(Witness.of(there, line.last()), List.of(), true, false, line.note());
        return Optional.of(label.eq(Witness.of(here, line.last())).eq(value));
    }
}
