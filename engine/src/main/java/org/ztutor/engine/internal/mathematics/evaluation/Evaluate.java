package org.ztutor.engine.internal.mathematics.evaluation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Printer;

/**
 * Turns expression trees into values. Each method throws {@link ArithmeticException} on a division by zero, and {@link
 * NoValue} for a label or a word.
 */
public final class Evaluate {
    /** The highest degree on the way to a rational function; a given itself is held to a lower one. */
    private static final int HIGHEST_DEGREE = 400;

    private Evaluate() {}

    /** The exact value; symbols stay symbolic. */
    public static Scalar exactly(Expr expr) {
        return exactly(expr, Map.of());
    }

    public static Scalar exactly(Expr expr, Map<String, Scalar> values) {
        return exact(values).value(expr);
    }

    public static Matrix matrix(Expr expr, Map<String, Scalar> values) {
        return new Matrix(new Matrices<>(exact(values)).value(expr));
    }

    private static Evaluator<Scalar> exact(Map<String, Scalar> values) {
        return new Evaluator<>(new ScalarArithmetic(true), name -> values.getOrDefault(name, Scalar.symbol(name)));
    }

    /** The value to 50 digits, or exactly if it is rational. A scalar is a matrix of one entry. */
    public static Matrix precisely(Expr expr, Function<String, Scalar> symbols) {
        return new Matrix(new Matrices<>(new Evaluator<>(new ScalarArithmetic(false), symbols)).value(expr));
    }

    /** The value in double precision, row by row. */
    public static List<List<Complex>> roughly(Expr expr, Function<String, Complex> symbols) {
        return new Matrices<>(new Evaluator<>(new DoubleArithmetic(), symbols)).value(expr);
    }

    /** A ratio of polynomials in the variable, in the factors that were written. No pole or zero is cancelled. */
    public static RationalFunction rational(Expr expr, String variable, Map<String, Scalar> values) {
        RationalFunction function = read(expr, variable, values);
        // Powers of z that come from clearing z^-1 are not poles or zeros of the function.
        boolean delays = Trees.any(
                expr,
                node -> node instanceof Expr.Power power
                        && power.exponent() instanceof Expr.Negation
                        && Trees.mentions(power.base(), variable));
        if (!delays || function.isZero()) {
            return function;
        }
        int shared = Math.min(function.top().lowestPower(), function.bottom().lowestPower());
        Poly power = Poly.monomial(Rational.ONE, shared);
        return new RationalFunction(
                function.numerator().over(power), function.denominator().over(power));
    }

    private static RationalFunction read(Expr expr, String variable, Map<String, Scalar> values) {
        if (!Trees.mentions(expr, variable)) {
            return RationalFunction.of(exactly(expr, values));
        } else if (expr instanceof Expr.Symbol) {
            return RationalFunction.X;
        } else if (expr instanceof Expr.Group group) {
            return read(group.inner(), variable, values);
        } else if (expr instanceof Expr.Named named) {
            return read(named.value(), variable, values);
        } else if (expr instanceof Expr.Negation negation) {
            return read(negation.operand(), variable, values).negate();
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Product) {
            return Trees.children(expr).stream()
                    .map(child -> read(child, variable, values))
                    .reduce((a, b) -> bounded(expr instanceof Expr.Sum ? a.plus(b) : a.times(b), 1))
                    .orElseThrow();
        } else if (expr instanceof Expr.Quotient quotient) {
            return read(quotient.numerator(), variable, values).over(read(quotient.denominator(), variable, values));
        } else if (expr instanceof Expr.Power power
                && exactly(power.exponent(), values) instanceof Rational exponent
                && exponent.isInteger()) {
            RationalFunction base = bounded(read(power.base(), variable, values), Math.abs(exponent.toDouble()));
            return base.pow(exponent.numerator().intValueExact());
        }
        throw new InputException(
                "expected a rational function (a ratio of polynomials) in " + variable + ", but it holds "
                        + Printer.text(Notation.DECIMALS, key -> key).print(expr));
    }

    private static RationalFunction bounded(RationalFunction function, double power) {
        int degree = Math.max(
                1,
                Math.max(function.numerator().degree(), function.denominator().degree()));
        if (degree * power > HIGHEST_DEGREE) {
            throw new InputException("the degree is far past the limit; check the exponents");
        }
        return function;
    }
}
