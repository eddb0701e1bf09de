package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes in steering a state, and in finding one from the outputs. */
final class ReachSlips {
    static final Slips OF_STEERING = Slips.of(
            Slip.of(
                    "inputs-reversed",
                    trial -> Stream.of(new Value.Ordered(Shapes.reversed(Shapes.items(trial.key())))),
                    ReachRules.LIST_INPUTS),
            Slip.of(
                    "drift-left-out",
                    trial -> trial.with(problem -> Variations.without(problem, "x0")),
                    ReachRules.SUBTRACT_DRIFT),
            Slip.of("not-least-energy", ReachSlips::arrives, ReachRules.LEAST_ENERGY)
                    .asking("inputs"));

    static final Slips OF_OBSERVING = Slips.of(
            Slip.of(
                    "forced-output-kept",
                    trial -> trial.with(problem -> Variations.without(problem, "input")),
                    ReachRules.SUBTRACT_FORCED_OUTPUT),
            Slip.of(
                            "output-rows-transposed",
                            trial -> SystemSlips.withA(trial, Matrix::transpose),
                            ReachRules.OUTPUT_EQUATIONS)
                    .asking("x0"));

    private ReachSlips() {}

    /** The typed inputs themselves, if they are others that also end at the target. */
    private static Stream<Value> arrives(Trial trial) {
        Matrix a = trial.problem().matrix("A").orElseThrow();
        int order = a.height();
        Matrix b = trial.problem().columns("B", order).orElseThrow();
        List<Scalar> inputs = Shapes.exprs(trial.typed()).stream()
                .map(input -> Evaluate.exactly(Shapes.bare(input)))
                .toList();
        if (inputs.isEmpty() || inputs.size() != Shapes.exprs(trial.key()).size()) {
            return Stream.empty();
        }
        List<Expr> right = Shapes.exprs(trial.key());
        Matrix miss = Matrix.zero(order, 1);
        for (int n = 0; n < inputs.size(); n += b.width()) {
            int first = n;
            miss = a.times(miss).plus(b.times(Matrix.of(b.width(), 1, (i, j) -> inputs.get(first + i)
                    .minus(Evaluate.exactly(right.get(first + i))))));
        }
        return miss.isZero() ? Stream.of(trial.typed()) : Stream.empty();
    }
}
