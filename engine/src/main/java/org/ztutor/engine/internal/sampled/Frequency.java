package org.ztutor.engine.internal.sampled;

import static org.ztutor.engine.expr.Exprs.symbol;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.algebra.Trigonometry;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.Unit;
import org.ztutor.engine.step.Line;

/** Frequencies among the givens, and angles and frequencies among the answers. */
public final class Frequency {
    private Frequency() {}

    /** Reads the key {@code frequency}, in rad/s, and shows it in the statement. */
    public static Scalar read(Givens givens) {
        Scalar frequency = givens.number("frequency", Unit.RADIANS_A_SECOND);
        if (frequency.signum() < 0) {
            throw givens.refusal("frequency", "the frequency must be zero or positive");
        }
        givens.statement().show(Line.condition(symbol("omega")).eq(perSecond(frequency)), "frequency");
        return frequency;
    }

    public static Expr perSecond(Scalar frequency) {
        return new Expr.Measure(frequency.toExpr(), "rad/s");
    }

    public static Expr inDegrees(Scalar radians) {
        return new Expr.Measure(Trigonometry.degrees(radians).toExpr(), "°");
    }
}
