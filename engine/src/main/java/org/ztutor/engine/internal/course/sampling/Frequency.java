package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.symbol;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Line;

/** Frequencies among the givens, and angles and frequencies among the answers. */
public final class Frequency {
    private Frequency() {}

    /** Reads the key {@code frequency}, in rad/s, and shows it in the statement. */
    public static Scalar read(Givens givens) {
        Scalar frequency = new NumberReader(givens).number("frequency");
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
