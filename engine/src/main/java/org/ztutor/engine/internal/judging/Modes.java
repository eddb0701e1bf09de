package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** The poles of a sequence, read off the way in which it is written. */
final class Modes {
    private static final double ROUNDING = 0.012;

    private static final int HIGHEST_DEGREE = 8;

    private Modes() {}

    /** Each pole once. Impulses have none, and a factor that is no power, sinusoid or polynomial counts as 1. */
    static List<Complex> of(Expr expr, String index) {
        List<Complex> distinct = new ArrayList<>();
        all(expr, index).forEach(pole -> {
            if (!holds(distinct, pole)) {
                distinct.add(pole);
            }
        });
        return distinct;
    }

    static boolean holds(List<Complex> poles, Complex pole) {
        return poles.stream().anyMatch(other -> other.subtract(pole).abs() <= ROUNDING * pole.abs());
    }

    private static List<Complex> all(Expr expr, String index) {
        if (Edits.isCall(expr, Expr.Function.IMPULSE) || Points.real(expr) == 0) {
            return List.of();
        } else if (!Trees.mentions(expr, index) || Trees.isGate(expr)) {
            return List.of(Complex.ONE);
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Negation || expr instanceof Expr.Group) {
            return Trees.children(expr).stream()
                    .flatMap(term -> of(term, index).stream())
                    .toList();
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(factor -> of(factor, index))
                    .reduce(List.of(Complex.ONE), Modes::products);
        } else if (expr instanceof Expr.Quotient bar) {
            return products(
                    of(bar.numerator(), index),
                    of(bar.denominator(), index).stream()
                            .map(Complex::reciprocal)
                            .toList());
        } else if (Edits.isSinusoid(expr)) {
            Expr angle = Trees.children(expr).get(0);
            Complex turn = sample(angle, index, 1)
                    .subtract(sample(angle, index, 0))
                    .multiply(Complex.I)
                    .exp();
            return List.of(turn, turn.conjugate());
        } else if (Edits.isCall(expr, Expr.Function.EXP)
                || (expr instanceof Expr.Power power && Trees.mentions(power.exponent(), index))) {
            return List.of(sample(expr, index, 2).divide(sample(expr, index, 1)));
        }
        return List.of(Complex.ONE);
    }

    private static List<Complex> products(List<Complex> one, List<Complex> other) {
        return one.stream()
                .flatMap(pole -> other.stream().map(pole::multiply))
                .limit(64)
                .toList();
    }

    private static Complex sample(Expr expr, String index, int at) {
        return Points.value(expr, name -> name.equals(index) ? new Complex(at) : Fingerprint.at(name));
    }

    /** The right poles that a typed sequence lacks. */
    static List<Complex> lacking(Value typed, Value.Sequence key) {
        List<Complex> own = Shapes.expr(typed)
                .map(expr -> of(Shapes.bare(expr), key.index().name()))
                .orElse(List.of());
        return of(key.expr(), key.index().name()).stream()
                .filter(pole -> !holds(own, pole))
                .toList();
    }

    /** Whether the typed poles are right, wrong, or right but with some missing. */
    static String compared(Expr own, Value.Sequence key) {
        List<Complex> right = of(key.expr(), key.index().name());
        if (of(own, key.index().name()).stream().anyMatch(pole -> !holds(right, pole))) {
            return "wrong";
        }
        return !lacking(new Value.Formula(own), key).isEmpty() ? "missing" : right.isEmpty() ? "none" : "right";
    }

    /** The poles of a rational function of z with numbers for coefficients; none for anything else. */
    static List<Complex> ofFunction(Value function) {
        try {
            Poly bottom = Effort.onGiven(
                    () -> Evaluate.rational(Shapes.bare(Shapes.expr(function).orElseThrow(NoValue::new)), "z", Map.of())
                            .map(Scalar::approximate)
                            .bottom());
            return bottom.degree() > HIGHEST_DEGREE || !bottom.symbols().isEmpty()
                    ? List.of()
                    : Roots.of(bottom).stream()
                            .map(root -> new Complex(
                                    root.value().re().toDouble(),
                                    root.value().im().toDouble()))
                            .toList();
        } catch (InputException | ArithmeticException | NoValue notRational) {
            return List.of();
        }
    }
}
