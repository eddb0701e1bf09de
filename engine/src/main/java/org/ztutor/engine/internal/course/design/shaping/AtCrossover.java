package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The stage that gives a loop the magnitude 1 and the wanted phase at a chosen frequency. */
final class AtCrossover {
    private AtCrossover() {}

    /** @param lead whether a lead is asked for, if the form is stated */
    static Worked<Stage> design(Givens givens, LoopInW loop, Letter wanted, Letter nu, Optional<Boolean> lead) {
        if (loop.response()
                .at(nu.value())
                .filter(point -> !point.value().isZero())
                .isEmpty()) {
            throw givens.refusal(
                    "crossover",
                    "the loop has a pole or a zero at this frequency, so its magnitude cannot be made 1 there; choose another crossover");
        }
        Letter size = Letter.of("M", loop.size(nu).value());
        Letter phase = loop.phase(nu);
        Letter theta =
                Letter.inDegrees("theta", wanted.value().minus(Scalar.of(180)).minus(phase.value()));
        Step.Builder needed = ShapingRules.NEEDED_AT_THE_CROSSOVER
                .step()
                .show(Line.equal(size.named(), loop.sizeLine(nu).sides().toArray(Expr[]::new)))
                .show(loop.phaseLine(nu))
                .show(theta.from(minus(
                        sum(LoopFacts.sumOfAngles(List.of(Scalar.of(-180)), List.of()), wanted.named()),
                        phase.named())))
                .result(size.result("M"))
                .result(theta.result("theta"));
        if (theta.value().isZero() && size.value().isOne()) {
            return new Worked<>(Stage.NONE, List.of(needed.build()));
        }
        requireOneStage(givens, size.value(), theta.value(), lead);
        Scalar cosine = Decimals.cos(theta.value());
        Scalar below = nu.value().times(Decimals.sin(theta.value()));
        Letter a = Letter.of("a", Rational.ONE.minus(size.value().times(cosine)).over(below.times(size.value())));
        Letter b = Letter.of("b", cosine.minus(size.value()).over(below));
        Expr cos = call(Expr.Function.COS, theta.named());
        Expr sin = call(Expr.Function.SIN, theta.named());
        return new Worked<>(
                new Stage(a, b),
                List.of(
                        needed.build(),
                        ShapingRules.MEET_MAGNITUDE_AND_PHASE
                                .step()
                                .show(a.from(over(
                                        minus(ONE, product(size.named(), cos)),
                                        product(nu.named(), size.named(), sin))))
                                .show(b.from(over(minus(cos, size.named()), product(nu.named(), sin))))
                                .result(a.result("a"))
                                .result(b.result("b"))
                                .build()));
    }

    /** Otherwise a or b would not be positive, and the controller would be unstable or have a zero outside the circle. */
    private static void requireOneStage(Givens givens, Scalar size, Scalar theta, Optional<Boolean> lead) {
        boolean leads = theta.signum() > 0;
        String needs = "at this crossover the controller must add " + Decimals.text(theta.abs()) + "° of "
                + (leads ? "lead" : "lag");
        Scalar cosine = Decimals.cos(theta);
        if (theta.abs().compare(Scalar.of(90)) >= 0) {
            throw givens.refusal(
                    "crossover",
                    needs + ", and one stage gives less than 90°; choose a "
                            + (leads
                                    ? "lower crossover, or ask for less margin"
                                    : "higher crossover, or ask for more margin"));
        } else if (theta.isZero()
                || (leads ? size.compare(cosine) >= 0 : size.times(cosine).compare(Rational.ONE) <= 0)) {
            throw givens.refusal(
                    "crossover",
                    needs + ", which one stable stage can do only where the loop's magnitude is "
                            + (leads ? "below " + Decimals.text(cosine) : "above " + Decimals.text(cosine.inverse()))
                            + ", and here it is " + Decimals.text(size) + "; choose a "
                            + (leads
                                    ? "higher crossover, or ask for less gain"
                                    : "lower crossover, or ask for more gain")
                            + ", or leave crossover out");
        } else if (lead.filter(asked -> asked != leads).isPresent()) {
            throw givens.refusal(
                    "form",
                    needs + "; use form: "
                            + (leads ? "lead, or choose a lower crossover" : "lag, or choose a higher crossover"));
        }
    }
}
