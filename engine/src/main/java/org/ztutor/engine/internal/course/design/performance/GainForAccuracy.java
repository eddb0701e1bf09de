package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The gain for an error constant, or for the steady-state error that goes with one. */
record GainForAccuracy(Givens givens, Locus locus, Scalar period) {
    FoundGain find(String key) {
        Accuracy wanted = Accuracy.read(givens, key);
        ErrorConstant perGain = new ErrorConstant(locus.function(), period);
        wanted.requireType(givens, perGain.type());
        Scalar gain = wanted.constant().over(perGain.value());
        if (gain.signum() <= 0) {
            throw givens.refusal(
                    key,
                    String.format(
                            Locale.ROOT,
                            "this needs an error constant of %.4g, but that of the loop is %.4g times the gain, so no positive gain gives it; check the signs",
                            wanted.constant().toDouble(),
                            perGain.value().toDouble()));
        }
        List<Step> steps = new ArrayList<>();
        if (wanted.isError()) {
            steps.add(PerformanceRules.CONSTANT_FOR_ERROR
                    .step()
                    .fact("ramp", wanted.type() > 0)
                    .show(wanted.fromError())
                    .result(wanted.result())
                    .build());
        }
        steps.add(PerformanceRules.GAIN_FROM_CONSTANT
                .step()
                .fact("gain", locus.gain())
                .fact("type", wanted.type())
                .show(constantLine(perGain))
                .show(Line.equal(
                        named(locus.gain(), gain.toExpr()),
                        fraction(wanted.constant().toExpr(), perGain.value().toExpr()),
                        gain.toExpr()))
                .result(FoundGain.answer(locus, gain))
                .build());
        Scalar reached = new ErrorConstant(locus.function().times(gain), period).value();
        Score score = Score.exactly(wanted.label(), wanted.asked(), wanted.reachedWith(reached), "");
        return new FoundGain(
                gain,
                steps,
                List.of(),
                poles -> poles.areInside() || !wanted.isError()
                        ? score
                        : new Score(wanted.label(), score.asked(), word("none"), false));
    }

    private Line constantLine(ErrorConstant perGain) {
        int type = perGain.type();
        Expr value = term(perGain.value().toExpr(), locus.gain());
        Expr limit = Witness.of(
                new Expr.Limit(Z, Exprs.ONE, term(power(minus(Z, Exprs.ONE), type), Loop.LABEL)),
                product(locus.gain(), LoopMeanings.limitAtOne(locus.function(), type)));
        Expr put = product(locus.gain(), WrittenValues.putting(perGain.rest().toExpr(Z), Z, Rational.ONE));
        return Line.equal(
                named(perGain.label(), value),
                term(fraction(Exprs.ONE, power(named(PERIOD, period.toExpr()), type)), limit),
                term(fraction(Exprs.ONE, period.isOne() ? Exprs.ONE : power(period.toExpr(), type)), put),
                value);
    }
}
