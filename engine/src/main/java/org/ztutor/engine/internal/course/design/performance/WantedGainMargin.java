package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.word;

import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;

/** A gain margin that is asked for, as a ratio, and whether it was typed in decibels. */
public record WantedGainMargin(Scalar ratio, boolean decibels) {
    private static final String KEY = "gain-margin";

    /** Reads it, and shows it in the statement. */
    public static WantedGainMargin read(Givens givens) {
        WantedGainMargin wanted =
                new WantedGainMargin(Limit.ratio(givens, KEY).approximate(), Limit.isInDecibels(givens, KEY));
        if (wanted.ratio.compare(Rational.ONE) <= 0) {
            throw givens.refusal(
                    KEY, "a wanted gain margin is a ratio above 1, or a positive number of decibels, such as 6 dB");
        }
        Expr typed = wanted.asTyped(wanted.ratio).toExpr();
        givens.statement()
                .show(Line.condition(word("gm")).eq(wanted.decibels ? new Expr.Measure(typed, "dB") : typed), KEY);
        return wanted;
    }

    private Scalar asTyped(Scalar margin) {
        return decibels ? LoopFacts.decibels(margin) : margin;
    }

    public Score beside(Scalar achieved) {
        return Score.atLeast(word(KEY), asTyped(ratio), asTyped(achieved.approximate()), decibels ? "dB" : "");
    }
}
