package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;

/**
 * A point of the upper unit circle, z = (scale + jν)/(scale - jν).
 *
 * @param square ν², which stays exact more often than ν does; null at z = -1, where it is infinite
 */
public record CirclePoint(@Nullable Scalar square, Scalar scale) {
    public static final Expr.Symbol NU = symbol("nu");
    static final Expr.Symbol THETA = symbol("theta");

    public static CirclePoint of(Scalar z, Scalar scale) {
        Scalar beyond = Rational.ONE.plus(z.re());
        return new CirclePoint(
                beyond.isZero()
                        ? null
                        : scale.pow(2).times(Rational.ONE.minus(z.re())).over(beyond),
                scale);
    }

    boolean isStart() {
        return square != null && square.isZero();
    }

    boolean isEnd() {
        return square == null;
    }

    /** Whether it is neither z = 1 nor z = -1, and so has a mirror image. */
    public boolean isBetween() {
        return !isStart() && !isEnd();
    }

    Scalar finiteSquare() {
        return Objects.requireNonNull(square);
    }

    public Scalar nu() {
        return WrittenValues.value(Functions.sqrt(finiteSquare()));
    }

    Expr nuExpr() {
        return isEnd() ? Expr.Constant.INFINITY : nu().toExpr();
    }

    public Scalar z() {
        if (square == null) {
            return Scalar.of(-1);
        }
        Scalar above =
                Scalar.complex(scale.pow(2).minus(square), scale.times(nu()).times(2));
        return WrittenValues.value(above.over(scale.pow(2).plus(square)));
    }

    public Scalar angle() {
        return Trigonometry.angle(z());
    }

    /** By rising angle. */
    int compare(CirclePoint other) {
        return square == null || other.square == null
                ? Boolean.compare(isEnd(), other.isEnd())
                : square.compare(other.square);
    }
}
