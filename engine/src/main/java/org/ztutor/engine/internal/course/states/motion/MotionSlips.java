package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes in following a state through time. */
final class MotionSlips {

    static final Slip AT_REST = Slip.of(
            "initial-values-dropped",
            trial -> columns(trial, "x0").flatMap(state -> trial.with("x0", state.times(Rational.ZERO))),
            InverseRules.RUN_RECURSION,
            MotionRules.NATURAL_RESPONSE);

    static final Slip ROUNDED_EARLY = TransformSlips.roundedEarly(MotionRules.EXPONENTIAL_AT_PERIOD);

    static final Slip ENTRY_BY_ENTRY = Slip.of(
                    "entry-by-entry",
                    MotionSlips::entryByEntry,
                    MotionRules.MATRIX_EXPONENTIAL,
                    MotionRules.MATRIX_POWER)
            .asking("A", "exponential", "power")
            .when(Trial::isFinal);

    static final Slip FIRST_ORDER_ONLY = Slip.of(
                    "first-order-only", MotionSlips::byEuler, MotionRules.SAMPLED_MODEL_FORMULA)
            .asking("A", "B")
            .when(Trial::isFinal);

    private MotionSlips() {}

    /** A given with a row for each state. */
    private static Stream<Matrix> columns(Trial trial, String key) {
        return trial
                .problem()
                .columns(key, trial.problem().matrix("A").map(Matrix::height).orElse(1))
                .stream();
    }

    private static Value valueOf(Matrix matrix) {
        return Value.Matrix.of(matrix.toExpr());
    }

    private static Stream<Value> entryByEntry(Trial trial) {
        Optional<Expr.Symbol> index = Shapes.index(trial.key());
        Expr time =
                trial.asks("exponential") ? TIME : trial.problem().formula("T").orElse(PERIOD);
        return trial.problem().matrix("A").stream()
                .flatMap(a -> Stream.of(true, false).map(zerosStay -> {
                    Iterator<Expr> entries = Shapes.exprs(valueOf(a)).iterator();
                    return Shapes.map(trial.key(), right -> {
                        Expr entry = entries.next();
                        return zerosStay && entry.equals(Exprs.ZERO)
                                ? entry
                                : index.map(n -> power(entry, n)).orElse(exp(product(entry, time)));
                    });
                }));
    }

    private static Stream<Value> byEuler(Trial trial) {
        Scalar period = Evaluate.exactly(trial.problem().formula("T").orElse(PERIOD));
        return columns(trial, trial.name())
                .map(given -> given.times(period))
                .map(scaled -> valueOf(trial.asks("A") ? scaled.plus(Matrix.identity(scaled.height())) : scaled));
    }
}
