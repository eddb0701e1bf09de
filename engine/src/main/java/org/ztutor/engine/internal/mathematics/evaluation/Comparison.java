package org.ztutor.engine.internal.mathematics.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * Compares two expressions at one point. Doubles settle the plain cases; when they disagree, which cancellation can
 * cause, high precision decides.
 */
public final class Comparison {
    private static final double ROUGH = 1e-11;
    private static final double PRECISE = 1e-30;

    /** Limits, derivatives, integrals and infinite sums are only approached, so they get more room. */
    private static final double APPROACHED = 1e-8;

    private static final double APPROACHED_ZERO = 1e-12;

    private Comparison() {}

    /** Whether the two are equal; empty if either has no value there. */
    public static Optional<Boolean> equal(Expr left, Expr right, Function<String, Scalar> point) {
        try {
            boolean approached = isApproached(left) || isApproached(right);
            if (agreeRoughly(left, right, point, approached ? APPROACHED : ROUGH)) {
                return Optional.of(true);
            }
            return Optional.of(agree(Evaluate.precisely(left, point), Evaluate.precisely(right, point), approached));
        } catch (NoValue | ArithmeticException undefined) {
            return Optional.empty();
        }
    }

    /** The sign of {@code left - right}, or 1 if they differ and are not real; empty if either has no value. */
    public static Optional<Integer> order(Expr left, Expr right, Function<String, Scalar> point) {
        try {
            Matrix a = Evaluate.precisely(left, point);
            Matrix b = Evaluate.precisely(right, point);
            boolean approached = isApproached(left) || isApproached(right);
            boolean exact = !approached && a.get(0, 0) instanceof Rational && b.get(0, 0) instanceof Rational;
            if (exact ? a.sameAs(b) : agree(a, b, approached)) {
                return Optional.of(0);
            }
            Scalar difference = a.get(0, 0).minus(b.get(0, 0));
            return Optional.of(difference.isReal() && !difference.isZero() ? difference.signum() : 1);
        } catch (NoValue | ArithmeticException undefined) {
            return Optional.empty();
        }
    }

    private static boolean isApproached(Expr expr) {
        return Trees.any(
                expr,
                node -> node instanceof Expr.Limit
                        || node instanceof Expr.Derivative
                        || node instanceof Expr.Integral
                        || node instanceof Expr.Transform
                        || node == Expr.Constant.INFINITY);
    }

    private static boolean agreeRoughly(Expr left, Expr right, Function<String, Scalar> point, double tolerance) {
        Function<String, Complex> rough = name -> point.apply(name).toComplex();
        try {
            List<List<Complex>> a = Evaluate.roughly(left, rough);
            List<List<Complex>> b = Evaluate.roughly(right, rough);
            boolean agree = a.size() == b.size() && a.get(0).size() == b.get(0).size();
            for (int i = 0; agree && i < a.size(); i++) {
                for (int j = 0; j < a.get(0).size(); j++) {
                    double size = size(b.get(i).get(j));
                    agree &= Double.isFinite(size)
                            && size(a.get(i).get(j).subtract(b.get(i).get(j))) <= tolerance * size;
                }
            }
            return agree;
        } catch (ArithmeticException undefined) {
            return false;
        }
    }

    private static double size(Complex value) {
        return Math.abs(value.getReal()) + Math.abs(value.getImaginary());
    }

    private static boolean agree(Matrix a, Matrix b, boolean approached) {
        if (a.height() != b.height() || a.width() != b.width()) {
            return a.isZero() && b.isZero();
        }
        for (int i = 0; i < a.height(); i++) {
            for (int j = 0; j < a.width(); j++) {
                Scalar gap = a.get(i, j).minus(b.get(i, j));
                double size = size(b.get(i, j).toComplex());
                double allowed = approached ? APPROACHED * size + APPROACHED_ZERO : PRECISE * size;
                if (!gap.isZero() && !(size(gap.toComplex()) < allowed)) {
                    return false;
                }
            }
        }
        return true;
    }
}
