package org.ztutor.engine.internal.course.transforms.inverse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** The upper root of a quadratic as r e^(j theta), with its real and imaginary parts. */
record PolarForm(Poly quadratic, Scalar radius, Scalar angle, Scalar real, Scalar imaginary) {
    static PolarForm of(Poly quadratic) {
        Scalar pole = Factoring.rootsOfPiece(quadratic).get(0);
        Scalar size = Functions.sqrt(quadratic.coefficient(0));
        Scalar angle = pole.isExact() || pole.isConstant()
                ? Trigonometry.acos(pole.re().over(size))
                : Trigonometry.angle(pole);
        // Once the angle is a decimal, exact square roots beside it help nobody.
        UnaryOperator<Scalar> written = angle.isExact() ? WrittenValues::value : Scalar::approximate;
        return new PolarForm(
                quadratic,
                written.apply(size),
                angle,
                pole.re(),
                pole.isConstant() ? written.apply(pole.im()) : size.times(Trigonometry.sin(angle)));
    }

    Scalar pole() {
        return Scalar.complex(real, imaginary);
    }

    /** Whether letters leave it open which of the two square roots the radius is. */
    boolean hasEitherSign() {
        return radius.knownSignWhereNotZero().orElse(-1) < 0;
    }

    /** The lines that find r and theta. */
    Block found() {
        Expr r = Exprs.named("r", radius.toExpr());
        Expr square = quadratic.coefficient(0).toExpr();
        Expr ratio = Exprs.over(real.times(2).toExpr(), Exprs.product(Exprs.integer(2), radius.toExpr()));
        Line turn = Line.equal(
                        Exprs.call(Expr.Function.COS, theta()),
                        ratio,
                        WrittenValues.value(real.over(radius)).toExpr())
                .implies(theta())
                .eq(angle.toExpr());
        return new Block.Row(
                hasEitherSign()
                        ? List.of(
                                Line.equal(Exprs.power(r, 2), square),
                                Line.condition(Exprs.product(Exprs.word("chosen-root"), Exprs.COLON, r))
                                        .eq(radius.toExpr()),
                                turn)
                        : List.of(Line.equal(r, Exprs.sqrt(square), radius.toExpr()), turn));
    }

    /** The lines that give the two parts. */
    Block parts() {
        return new Block.Row(List.of(part(Expr.Function.COS, real), part(Expr.Function.SIN, imaginary)));
    }

    private Line part(Expr.Function wave, Scalar value) {
        return Line.equal(Exprs.product(Exprs.named("r", radius.toExpr()), Exprs.call(wave, theta())), value.toExpr());
    }

    private Expr theta() {
        return Exprs.named("theta", angle.toExpr());
    }
}
