package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Rule;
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

    static final Slips OF_POWERS = Slips.of(
            ofPower(
                    "modal-matrix-inverted",
                    "diagonalize",
                    MotionSlips::withBasisInverted,
                    MotionRules.BACK_FROM_MODES),
            ofPower(
                    "identity-as-ones",
                    "cayley-hamilton",
                    MotionSlips::withOnesForIdentity,
                    MotionRules.COMBINE_POWERS));
    static final Slips OF_SERIES = Slips.of(
            Slip.of(
                            "identity-left-out",
                            trial -> columns(trial, "A")
                                    .map(a ->
                                            valueOf(Evaluate.matrix(Shapes.toExpr((Value.Matrix) trial.key()), Map.of())
                                                    .minus(Matrix.identity(a.height())))),
                            MotionRules.SUM_STATE_SERIES)
                    .asking("A")
                    .when(trial -> trial.isFinal() && !trial.problem().is("method", "laplace")),
            Slip.of(
                            "exact-for-euler",
                            trial -> trial.with(problem -> problem.with("method", "laplace")),
                            MotionRules.SERIES_FORMULA)
                    .when(trial -> trial.problem().is("method", "euler")),
            Slip.of(
                            "factorials-left-out",
                            MotionSlips::withoutFactorials,
                            MotionRules.SERIES_TERMS,
                            MotionRules.FINITE_EXPONENTIAL)
                    .asking("A", "B", "exponential")
                    .when(trial -> trial.isFinal() && trial.problem().is("method", "series")));

    private MotionSlips() {}

    private static Slip ofPower(String name, String method, Function<Matrix, SignalMatrix> power, Rule rule) {
        return Slip.of(
                        name,
                        trial -> columns(trial, "A").map(a -> {
                            Iterator<Expr> entries = Trees.children(power.apply(a)
                                            .toExpr(Shapes.index(trial.key()).orElseThrow()))
                                    .iterator();
                            return Shapes.map(trial.key(), right -> entries.next());
                        }),
                        rule)
                .asking("power")
                .when(trial -> trial.problem().is("method", method));
    }

    private static SignalMatrix withBasisInverted(Matrix a) {
        Diagonalization modal = Diagonalization.of(a);
        Matrix v = modal.basis().vectors().value();
        return modal.formPower().after(v.inverse()).times(v);
    }

    private static SignalMatrix withOnesForIdentity(Matrix a) {
        CayleyHamilton theorem = CayleyHamilton.of(a);
        return CayleyHamilton.combination(
                Shapes.replaced(theorem.powers(), 0, a.map(any -> Rational.ONE)), theorem.weights());
    }

    /** The geometric series in place of the exponential one, as far as the right one goes. */
    private static Stream<Value> withoutFactorials(Trial trial) {
        Scalar time = Evaluate.exactly(
                trial.asks("exponential") ? TIME : trial.problem().formula("T").orElse(PERIOD));
        Matrix a = trial.problem().matrix("A").orElseThrow();
        int count = trial.problem()
                .text("terms")
                .map(Integer::parseInt)
                .orElse(a.pow(a.height()).isZero() ? a.height() + 1 : PowerSeries.MOST_TERMS);
        Matrix sum = IntStream.range(0, trial.asks("B") ? count - 1 : count)
                .mapToObj(a.times(time)::pow)
                .reduce(Matrix::plus)
                .orElseThrow();
        return trial.asks("B")
                ? columns(trial, "B").map(b -> valueOf(sum.times(b).times(time)))
                : Stream.of(valueOf(sum));
    }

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
