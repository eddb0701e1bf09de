package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.course.sampling.SampledDataRules;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.AlgebraRules;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code gain-for}. */
final class GainForSolver {

    private GainForSolver() {}

    static Derivation solve(Givens givens) {
        String key = givens.oneOf(Stream.concat(
                        Accuracy.KEYS.stream(), Stream.of("pole", "zeta", "overshoot", "phase-margin", "gain-margin"))
                .toArray(String[]::new));
        boolean ramp = Accuracy.typeOf(key) == 1;
        Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FREE, Accuracy.typeOf(key) > 0 || givens.has("T"), true);
        Locus locus = Locus.of(givens, loop);
        givens.statement().facts().fact("wanted", key);
        boolean onLocus = List.of("pole", "zeta", "overshoot").contains(key);
        if (!onLocus
                && !loop.open()
                        .map(Scalar::approximate)
                        .sameAs(locus.function()
                                .times(Scalar.symbol(locus.gain().name())))) {
            throw givens.refusal(
                    key,
                    "for " + key + ", " + locus.gain().name()
                            + " must multiply the loop; elsewhere in it, it can be found for pole or zeta");
        }
        FoundGain found = onLocus
                ? new GainOnLocus(givens, locus).find(key)
                : Accuracy.KEYS.contains(key)
                        ? new GainForAccuracy(givens, locus, loop.period().approximate()).find(key)
                        : new GainForMargin(givens, locus, loop).find(key);
        Scalar gain = found.value();
        List<Step> steps = new ArrayList<>(loop.steps());
        // A margin is worked at unit gain, so there is no point in putting the gain into a lone plant first.
        steps.removeIf(step -> key.endsWith("margin")
                && !givens.has("controller")
                && loop.unity()
                && SampledDataRules.OPEN_LOOP.isRuleOf(step));
        steps.addAll(found.steps());
        if (locus.characteristic(gain).degree() < locus.function().denominator().degree()) {
            throw givens.refusal(
                    key,
                    "with the gain that this needs, 1 + L(z) is zero at infinity and the loop is not well posed; ask for another value");
        }
        Factored characteristic = Factored.of(locus.characteristic(gain)).times(locus.fixed());
        Step tried = tried(locus, found, characteristic, Accuracy.KEYS.contains(key));
        steps.add(tried);
        steps.add(ending(givens, loop, found, characteristic, ramp));
        return new Derivation(
                steps,
                Stream.concat(Stream.of(FoundGain.answer(locus, gain)), tried.results().stream())
                        .toList(),
                loop.lostDigits());
    }

    /** The step whose results are the verdict and the poles at the gain. */
    private static Step tried(Locus locus, FoundGain found, Factored characteristic, boolean accuracy) {
        Scalar gain = found.value();

        PlacedPoles placed = locus.fixed().degree() > 0
                ? new PlacedPoles(Poles.of(characteristic), Optional.empty())
                : PlacedPoles.of(locus.characteristic(gain), found.placed());
        Poles poles = placed.poles();
        Answer verdict = poles.verdict().answerOfLoop();
        Answer listed = Answer.of("poles", word("closed-loop-poles"), poles.value());
        Expr parts = term(
                locus.fixed().toExpr(Z),
                sum(
                        locus.function().denominator().toExpr(Z),
                        locus.function().top().equals(Poly.ONE)
                                ? gain.toExpr()
                                : WrittenValues.times(
                                        gain, locus.function().numerator().toExpr(Z))));
        Step.Builder trying = PerformanceRules.TRY_THE_GAIN
                .step()
                .fact("verdict", poles.verdict().word())
                .fact("gain", locus.gain())
                .fact("accuracy", accuracy)
                .fact(
                        "stableGains",
                        WrittenValues.all(found.others().stream()
                                .filter(other -> Poles.of(Factored.of(locus.characteristic(other))
                                                .times(locus.fixed()))
                                        .areInside())
                                .toList()));
        return placed.addTo(
                        trying,
                        Line.equal(named(apply("P", Z), characteristic.toExpr(Z)), parts, characteristic.toExpr(Z)))
                .substep(AlgebraRules.COMPARE_WITH_CIRCLE
                        .step()
                        .show(poles.sizes())
                        .build())
                .result(verdict)
                .result(listed)
                .build();
    }

    private static RationalFunction withGain(Loop loop, RationalFunction function, Scalar gain) {
        return function.map(
                c -> c.approximate().substitute(loop.gain().name(), gain).approximate());
    }

    private static Step ending(Givens givens, Loop loop, FoundGain found, Factored characteristic, boolean ramp) {
        RationalFunction open = withGain(loop, loop.open(), found.value());
        RationalFunction error = open.sensitivity();
        RationalFunction forward = withGain(loop, loop.forward(), found.value());
        RationalFunction before = forward.over(withGain(loop, loop.plant().value(), found.value()))
                .lowestTerms();
        ClosedLoop closed = ClosedLoop.given(
                forward.times(error),
                before.times(error),
                characteristic,
                loop.period().approximate());
        ResponsePlots plots = ramp ? ResponsePlots.ofRamp(closed) : ResponsePlots.ofStep(closed);
        Scorecard card =
                closed.scorecard().plots(givens.oneOf("L", "plant").equals("plant") ? plots : plots.withoutControl());
        return card.row(found.score().apply(closed.poles())).build();
    }
}
