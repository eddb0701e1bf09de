package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The gain for an error constant, or for the steady-state error that goes with one. */
record GainForAccuracy(Givens givens, Locus locus, Scalar period) {
    private static final Poly INTEGRATOR = Poly.withRoot(Rational.ONE);

    FoundGain find(String key) {
        boolean ramp = !key.equals("step-error");
        Expr name = symbol(ramp ? "K_v" : "K_p");
        Expr label =
                key.equals("Kv") ? name : new Expr.Subscript(symbol("e"), word(ramp ? "ramp-input" : "step-input"));
        Scalar wanted = key.equals("Kv") ? Limit.atLeast(givens, key) : Limit.share(givens, key);
        givens.statement().show(Line.condition(label).eq(wanted.toExpr()), key);
        RationalFunction limited = limited(key, ramp);
        if (wanted.isZero()) {
            throw givens.refusal(
                    key,
                    "no finite gain makes this error zero; the loop needs one more pole at z = 1, as a PI controller gives it");
        }
        Scalar offset = ramp ? Rational.ZERO : Rational.ONE;
        Scalar constant = key.equals("Kv") ? wanted : wanted.inverse().minus(offset);
        Scalar perGain = limited.at(Rational.ONE).over(ramp ? period : Rational.ONE);
        if (perGain.isZero() || constant.over(perGain).signum() <= 0) {
            throw givens.refusal(
                    key,
                    String.format(
                            Locale.ROOT,
                            "this needs an error constant of %.4g, but that of the loop is %.4g times the gain, so no positive gain gives it; check the signs, and that an error is a share such as 0.05",
                            constant.toDouble(),
                            perGain.toDouble()));
        }
        Scalar gain = constant.over(perGain);
        List<Step> steps = new ArrayList<>();
        if (!key.equals("Kv")) {
            Expr inverse = over(Exprs.ONE, named(label, wanted.toExpr()));
            Expr formula = ramp ? inverse : minus(inverse, Exprs.ONE);
            steps.add(PerformanceRules.CONSTANT_FOR_ERROR
                    .step()
                    .fact("ramp", ramp)
                    .show(Line.equal(
                            named(name, constant.toExpr()), formula, Trees.unnamed(formula), constant.toExpr()))
                    .result(Answer.of(ramp ? "Kv" : "Kp", name, constant.toExpr()))
                    .build());
        }
        steps.add(PerformanceRules.GAIN_FROM_CONSTANT
                .step()
                .fact("gain", locus.gain())
                .fact("ramp", ramp)
                .show(constantLine(name, limited, perGain, ramp))
                .show(Line.equal(
                        named(locus.gain(), gain.toExpr()),
                        fraction(constant.toExpr(), perGain.toExpr()),
                        gain.toExpr()))
                .result(FoundGain.answer(locus, gain))
                .build());
        Scalar reached = limited.times(gain).at(Rational.ONE).over(ramp ? period : Rational.ONE);
        Score score = Score.exactly(
                label, wanted, key.equals("Kv") ? reached : reached.plus(offset).inverse(), "");
        return new FoundGain(
                gain,
                steps,
                List.of(),
                poles -> poles.areInside() || key.equals("Kv")
                        ? score
                        : new Score(label, score.asked(), word("none"), false));
    }

    /** The function whose value at z = 1 gives the constant, refused unless the type leaves that finite. */
    private RationalFunction limited(String key, boolean ramp) {
        RationalFunction function = locus.function();
        if (ramp && !function.denominator().at(Rational.ONE).isZero()) {
            throw givens.refusal(
                    key,
                    "the loop has no pole at z = 1, so Kv is 0 and the error for a ramp grows at every gain; add an integrator to the controller, or ask for step-error");
        }
        RationalFunction limited = ramp
                ? new RationalFunction(
                        function.numerator(), function.denominator().over(INTEGRATOR))
                : function;
        if (limited.denominator().at(Rational.ONE).isZero()) {
            throw givens.refusal(
                    key,
                    "the loop has " + (ramp ? "several poles" : "a pole") + " at z = 1, so the error for a "
                            + (ramp ? "ramp" : "step") + " is zero at every gain that keeps it stable; ask for "
                            + (ramp ? "zeta or a margin" : "Kv, zeta or a margin") + " instead");
        }
        return limited;
    }

    private Line constantLine(Expr name, RationalFunction limited, Scalar perGain, boolean ramp) {
        Expr value = term(perGain.toExpr(), locus.gain());
        Expr limit = Witness.of(
                new Expr.Limit(Z, Exprs.ONE, ramp ? product(INTEGRATOR.toExpr(Z), Loop.LABEL) : Loop.LABEL),
                product(locus.gain(), LoopMeanings.limitAtOne(locus.function(), ramp ? 1 : 0)));
        Expr put = product(locus.gain(), WrittenValues.putting(limited.toExpr(Z), Z, Rational.ONE));
        return ramp
                ? Line.equal(
                        named(name, value),
                        product(over(Exprs.ONE, named(PERIOD, period.toExpr())), limit),
                        term(fraction(Exprs.ONE, period.toExpr()), put),
                        value)
                : Line.equal(named(name, value), limit, put, value);
    }
}
