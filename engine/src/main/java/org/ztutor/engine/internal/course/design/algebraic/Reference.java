package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * The reference that a direct design is made for.
 *
 * @param order how often its transform has the pole 1
 */
record Reference(int order, RationalFunction transform) {
    static final Poly AT_ONE = Poly.withRoot(Rational.ONE);
    static final Reference STEP = new Reference(1, StepResponse.UNIT_STEP);
    static final Expr LABEL = apply("R", Z);

    static Reference ramp(Scalar period) {
        return new Reference(2, new RationalFunction(Factored.of(Poly.X).times(period), Factored.of(AT_ONE, 2)));
    }

    boolean isRamp() {
        return order == 2;
    }

    Factored poles() {
        return transform.denominator();
    }
}
