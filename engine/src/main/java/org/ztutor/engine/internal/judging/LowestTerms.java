package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/** A function of z, or a matrix of them, with every common factor cancelled. */
final class LowestTerms implements Equivalence {
    @Override
    public Optional<Finding> fault(Trial trial) {
        List<Expr> typed = Shapes.exprs(trial.typed());
        List<Expr> key = Shapes.exprs(trial.key());
        return Finding.ofRational(() -> Finding.wrongForm("not-lowest-terms")
                .onlyIf(IntStream.range(0, key.size())
                        .anyMatch(i -> Effort.onGiven(() -> order(typed.get(i))) > order(key.get(i)))));
    }

    private static int order(Expr function) {
        return Evaluate.rational(Shapes.bare(function), "z", Map.of())
                .denominator()
                .degree();
    }
}
