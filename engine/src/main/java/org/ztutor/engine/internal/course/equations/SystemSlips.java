package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.course.transforms.inverse.FractionSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.matrices.MatrixRules;
import org.ztutor.engine.internal.judging.Edits;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes in going between a transfer function, a difference equation and a state model. */
public final class SystemSlips {

    public static final Slip POWER_OF_Z = TransformSlips.POWER_OF_Z.alsoAt(EquationRules.OUTPUT_OVER_INPUT);

    /** For any working that finds a function of z, or roots. */
    public static final Slips OF_FUNCTIONS = Slips.of(POWER_OF_Z, FractionSlips.ROOT_SIGN);

    public static final Slip DIRECT_TERM_DROPPED = Slip.of(
            "direct-term-dropped",
            trial -> trial.problem().matrix("D").stream().flatMap(d -> trial.with("D", d.times(Rational.ZERO))),
            EquationRules.TRANSFER_FORMULA);

    static final Slip CHARACTERISTIC_SIGN = Slip.of(
            "characteristic-sign",
            trial -> withA(trial, a -> a.times(Scalar.of(-1))),
            MatrixRules.CHARACTERISTIC_POLYNOMIAL,
            MatrixRules.ADJUGATE);

    static final Slip NOT_MOVED = Slip.of(
            "coefficients-not-moved",
            SystemSlips::notMoved,
            EquationRules.DELAYS_TO_TIME,
            EquationRules.CROSS_MULTIPLY);

    static final Slip MISALIGNED = Slip.of("input-misaligned", SystemSlips::misaligned, EquationRules.RATIO_IN_DELAYS);

    static final Slip UPSIDE_DOWN = Slip.of(
                    "upside-down",
                    trial -> trial.formula().stream().map(g -> new Value.Formula(over(Exprs.ONE, g))),
                    EquationRules.OUTPUT_OVER_INPUT)
            .asking("G");

    static final Slip POLES_FOR_ZEROS = Slip.of(
                    "poles-for-zeros",
                    trial -> trial
                            .answer(trial.asks("poles") ? "zeros" : "poles")
                            .filter(roots -> !Shapes.items(roots).isEmpty())
                            .stream(),
                    EquationRules.POLES_AND_ZEROS)
            .asking("poles", "zeros");

    private SystemSlips() {}

    /** The answer for another state matrix. */
    public static Stream<Value> withA(Trial trial, UnaryOperator<Matrix> change) {
        return trial.problem().matrix("A").stream().flatMap(a -> trial.with("A", change.apply(a)));
    }

    /** The denominator's coefficients cross the equals sign with their signs unchanged. */
    private static Stream<Value> notMoved(Trial trial) {
        if (trial.key() instanceof Value.Equation key) {
            Expr newest = Trees.nodes(key.left())
                    .filter(Expr.Apply.class::isInstance)
                    .findFirst()
                    .orElse(Exprs.ZERO);
            UnaryOperator<Expr> flip = side -> Edits.replace(
                    side,
                    node -> node instanceof Expr.Apply signal
                            && newest instanceof Expr.Apply first
                            && !signal.equals(first)
                            && signal.name().equals(first.name()),
                    Exprs::negate);
            return Stream.of(Shapes.map(key, flip));
        } else if (trial.asks("a")) {
            return Stream.of(Shapes.withItems(
                    trial.key(),
                    Shapes.replaced(
                            Shapes.items(Shapes.map(trial.key(), Exprs::negate)), 0, new Value.Formula(Exprs.ONE))));
        }
        return trial
                .formula()
                .filter(g -> trial.asks("G") && trial.problem().text("equation").isPresent())
                .stream()
                .map(g -> Evaluate.rational(g, "z", Map.of()))
                .map(g -> new Value.Formula(over(
                        g.top().toExpr(Z),
                        Poly.monomial(g.bottom().lead().times(2), g.bottom().degree())
                                .minus(g.bottom())
                                .toExpr(Z))));
    }

    /** Numerator and denominator divided by different powers of z. */
    private static Stream<Value> misaligned(Trial trial) {
        if (!(trial.key() instanceof Value.Equation key)) {
            return trial.asks("b")
                    ? Stream.of(new Value.Ordered(Shapes.items(trial.key()).stream()
                            .dropWhile(
                                    item -> Shapes.expr(item).map(Points::real).equals(Optional.of(0.0)))
                            .toList()))
                    : Stream.empty();
        }
        return Stream.of(1, 2, 3, -1)
                .map(by -> new Value.Equation(
                        key.left(),
                        Edits.replace(
                                key.right(),
                                Expr.Apply.class::isInstance,
                                signal -> Trees.mapChildren(signal, index -> shifted(index, by)))));
    }
}
