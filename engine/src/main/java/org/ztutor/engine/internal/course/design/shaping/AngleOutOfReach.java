package org.ztutor.engine.internal.course.design.shaping;

import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The refusals of a target whose missing angle the controller cannot supply, each with what to change. */
record AngleOutOfReach(Givens givens, LocusForm form, LoopAtTarget measured) {
    private static final Scalar HALF_TURN = Scalar.of(180);

    /** @param lost what the controller's other roots take from the angle of its free zero */
    InputException ofZero(Scalar lost) {
        boolean more = measured.lacking().plus(lost).signum() > 0;
        String advice =
                switch (form) {
                    case PI ->
                        more ? "use form: pid or form: lead, or ask for a slower target" : "ask for a faster target";
                    case PID ->
                        more
                                ? "give a zero further to the right, or ask for a slower target"
                                : "use form: pi, or give a zero further to the left";
                    default ->
                        more
                                ? "use form: lead, or ask for a slower target"
                                : "use form: pi, or ask for a faster target";
                };
        return refusal(
                "form",
                "but wherever its " + (form == LocusForm.PID ? "second " : "") + "zero is, this " + form
                        + " controller adds between " + Decimals.text(lost.negate()) + "° and "
                        + Decimals.text(HALF_TURN.minus(lost)) + "°",
                advice);
    }

    /** @param angle that of the line from the zero */
    InputException ofLead(Scalar zero, Scalar angle) {
        boolean leads = measured.lacking().signum() > 0;
        if (measured.lacking().abs().compare(HALF_TURN) >= 0) {
            return ofOneStage();
        }
        Scalar limit =
                Ray.rootSeeing(measured.target(), leads ? measured.lacking() : HALF_TURN.plus(measured.lacking()));
        if (leads ? limit.compare(Rational.ONE) >= 0 : limit.compare(Scalar.of(-1)) <= 0) {
            return ofOneStage();
        }
        return refusal(
                "zero",
                "but with its zero at " + Decimals.text(zero) + " one stage supplies less than "
                        + Decimals.text(leads ? angle : HALF_TURN.minus(angle)) + "°",
                "give a zero to the " + (leads ? "right" : "left") + " of " + Decimals.text(limit)
                        + (leads ? ", or ask for a slower target" : ", or use form: pi"));
    }

    InputException ofOneStage() {
        return refusal(
                "form",
                "which is too much for one stage with its zero inside the unit circle",
                measured.lacking().signum() > 0
                        ? "give a first lead as controller and design the second, or ask for a slower target"
                        : "use form: pi, or ask for a faster target");
    }

    private InputException refusal(String key, String reason, String advice) {
        return givens.refusal(
                key,
                "the target needs " + Decimals.text(measured.lacking().abs())
                        + (measured.lacking().signum() < 0 ? "° of lag, " : "° of lead, ") + reason + "; "
                        + (measured.isReversed()
                                ? "the plant's gain is negative, so give controller: -1 to put the sign right"
                                : advice));
    }
}
