package org.ztutor.engine.internal.models.signals;

import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** From a function of time to its samples. */
public final class Sampling {
    private Sampling() {}

    /** The function with nT in place of t. */
    public static Expr at(Expr function, Scalar period, Expr.Symbol index) {
        return Trees.substitute(
                function, "t", period.isConstant() ? term(period.toExpr(), index) : term(index, period.toExpr()));
    }

    /** The factor in z that a linear or quadratic factor in s maps to, from the parts of its root times the period. */
    public static Poly image(int degree, Scalar real, Scalar imaginary) {
        Scalar radius = Functions.exp(real);
        return degree == 1
                ? Poly.withRoot(radius)
                : Poly.of(
                        Rational.ONE, radius.times(Trigonometry.cos(imaginary)).times(-2), radius.pow(2));
    }

    /** The period's line in a statement. */
    private static Line line(Scalar period) {
        return Line.condition(PERIOD).eq(new Expr.Measure(period.toExpr(), "s"));
    }

    /** The given period, or 1. The statement shows it, and its fact {@code periodAssumed} tells which. */
    public static Scalar numericPeriod(Givens givens) {
        Optional<Scalar> given = givens.period();
        givens.noteMeaning("T", new Value.Formula(given.orElse(Rational.ONE).toExpr()));
        givens.statement()
                .show(given.isPresent() ? line(given.get()) : line(Rational.ONE).noting(word("assumed")), "T");
        return given.orElse(Rational.ONE);
    }

    /** The given period, which the statement then shows, or the symbol T. */
    public static Scalar periodOrSymbol(Givens givens) {
        givens.period().ifPresent(period -> givens.statement().show(line(period), "T"));
        Scalar period = givens.period().orElse(Scalar.symbol("T"));
        givens.noteMeaning("T", new Value.Formula(period.toExpr()));
        return period;
    }
}
