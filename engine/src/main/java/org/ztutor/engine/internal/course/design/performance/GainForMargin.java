package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.CircleMeanings;
import org.ztutor.engine.internal.course.loops.CirclePoint;
import org.ztutor.engine.internal.course.loops.CircleResponse;
import org.ztutor.engine.internal.course.loops.Crossing;
import org.ztutor.engine.internal.course.loops.Crossings;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.Margin;
import org.ztutor.engine.internal.course.loops.WPlane;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The gain for a phase margin or a gain margin, in the w-plane. A gain scales the magnitude and leaves the phase. */
final class GainForMargin {
    private final Givens givens;
    private final Locus locus;
    private final Expr open;
    private final CircleResponse response;
    private final List<Step> steps = new ArrayList<>();

    GainForMargin(Givens givens, Locus locus, Loop loop) {
        open = loop.open().toExpr(Z);
        this.givens = givens;
        this.locus = locus;
        response = givens.has("T")
                ? CircleResponse.timed(locus.function(), loop.period().approximate())
                : CircleResponse.of(locus.function());
    }

    FoundGain find(String key) {
        givens.preferDecimals();
        steps.add(PerformanceRules.LOOP_AT_UNIT_GAIN
                .step()
                .fact("gain", locus.gain())
                .show(Line.equal(
                        Witness.of(Loop.LABEL, new Expr.At(open, locus.gain(), Exprs.ONE)),
                        locus.function().toExpr(Z)))
                .build());
        steps.add(WPlane.transform(response));
        return key.equals("phase-margin")
                ? forPhase(Limit.degrees(givens, key))
                : forGain(WantedGainMargin.read(givens));
    }

    private CircleResponse scaled(Scalar gain) {
        return CircleResponse.of(locus.function().times(gain));
    }

    /** Of several crossovers only one counts, so each candidate is measured again. */
    private List<Crossing> meeting(
            List<Crossing> candidates, Function<Crossing, Optional<Margin>> margin, Scalar wanted) {
        return candidates.stream()
                .filter(point -> margin.apply(point)
                        .filter(found -> Math.abs(found.value().toDouble() / wanted.toDouble() - 1) < 1e-9)
                        .isPresent())
                .sorted(Comparator.comparingDouble(point -> toUnitSize(point).toDouble()))
                .toList();
    }

    private static Scalar toUnitSize(Crossing point) {
        return point.value().approximate().abs().approximate().inverse();
    }

    private FoundGain forPhase(Scalar wanted) {
        if (wanted.compare(Scalar.of(180)) >= 0) {
            throw givens.refusal("phase-margin", "phase-margin is in degrees, and below 180");
        }
        givens.statement().show(Line.condition(word("pm")).eq(LoopFacts.degrees(wanted)), "phase-margin");
        Scalar phase = wanted.minus(Scalar.of(180));
        List<Crossing> points =
                meeting(response.ofPhase(phase), point -> Margin.phaseOf(scaled(toUnitSize(point))), wanted);
        if (points.isEmpty()) {
            throw givens.refusal(
                    "phase-margin",
                    String.format(
                            Locale.ROOT,
                            "no gain gives this phase margin: there is no crossover at which the phase of the loop is %.4g°, and a gain does not change the phase; ask for another margin, or add lead with the kind frequency-design",
                            phase.toDouble()));
        }
        Crossing point = points.get(0);
        Scalar nu = point.at().nu().approximate();
        Scalar gain = toUnitSize(point);
        CircleMeanings meanings = new CircleMeanings(response);
        Function<Scalar, Optional<Scalar>> value =
                at -> response.at(at).map(found -> found.value().approximate());
        steps.add(PerformanceRules.FIND_WANTED_PHASE
                .step()
                .fact("several", points.size() > 1)
                .show(Line.equal(
                        Witness.of(
                                call(Expr.Function.ARG, WPlane.ON_AXIS),
                                call(Expr.Function.ARG, meanings.onAxis(nu.toExpr()))),
                        LoopFacts.sumOfAngles(List.of(wanted), List.of(Scalar.of(180))),
                        LoopFacts.degrees(phase)))
                .show(AngleTrials.of(
                        List.of(CirclePoint.NU, WPlane.ON_AXIS, call(Expr.Function.ARG, WPlane.ON_AXIS)),
                        nu,
                        at -> meanings.onAxis(at.toExpr()),
                        value,
                        phase))
                .result(Answer.of("nu", CirclePoint.NU, nu.toExpr()))
                .build());
        steps.add(PerformanceRules.GAIN_FOR_CROSSOVER
                .step()
                .fact("gain", locus.gain())
                .show(meanings.labels()
                        .asserting(Line.equal(
                                named(locus.gain(), gain.toExpr()),
                                over(Exprs.ONE, abs(WPlane.labelAt(point.at()))),
                                over(Exprs.ONE, gain.inverse().toExpr()),
                                gain.toExpr())))
                .result(FoundGain.answer(locus, gain))
                .build());
        return new FoundGain(
                gain,
                steps,
                points.stream().skip(1).map(GainForMargin::toUnitSize).toList(),
                poles -> Score.exactly(
                        word("phase-margin"),
                        wanted,
                        Margin.phaseOf(scaled(gain)).orElseThrow().value().approximate(),
                        "°"));
    }

    private FoundGain forGain(WantedGainMargin asked) {
        Scalar wanted = asked.ratio();
        List<Crossing> points = meeting(
                response.phaseCrossovers(),
                point -> Margin.gainOf(scaled(toUnitSize(point).over(wanted))),
                wanted);
        if (points.isEmpty()) {
            throw givens.refusal(
                    "gain-margin",
                    "no gain gives this gain margin: the phase of the loop never reaches -180°, or another crossover always lies nearer to -1; ask for phase-margin instead");
        }
        Crossing point = points.get(0);
        Scalar critical = toUnitSize(point);
        Scalar gain = critical.over(wanted);
        steps.add(WPlane.split(response));
        steps.addAll(Crossings.realAxis(response).steps());
        Expr margin = named(word("gm"), wanted.toExpr());
        Expr limit = named("K_u", critical.toExpr());
        Step.Builder step = PerformanceRules.GAIN_FOR_MARGIN
                .step()
                .fact("gain", locus.gain())
                .fact("several", response.phaseCrossovers().size() > 1)
                .show(Line.equal(
                        limit,
                        over(
                                Exprs.ONE,
                                abs(Witness.of(
                                        point.value().approximate().toExpr(),
                                        new CircleMeanings(response).valueAt(point.at())))),
                        critical.toExpr()));
        if (asked.decibels()) {
            step.show(Line.equal(
                    margin,
                    power(integer(10), over(LoopFacts.decibels(wanted).toExpr(), integer(20))),
                    wanted.toExpr()));
        }
        steps.add(step.show(Line.equal(
                        named(locus.gain(), gain.toExpr()),
                        over(limit, margin),
                        Trees.unnamed(over(limit, margin)),
                        gain.toExpr()))
                .result(FoundGain.answer(locus, gain))
                .build());
        return new FoundGain(
                gain,
                steps,
                points.stream()
                        .skip(1)
                        .map(other -> toUnitSize(other).over(wanted))
                        .toList(),
                poles -> asked.beside(Margin.gainOf(scaled(gain)).orElseThrow().value()));
    }
}
