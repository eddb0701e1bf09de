package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code root-locus}. */
final class RootLocusSolver {
    private RootLocusSolver() {}

    static Derivation solve(Givens givens) {
        Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FREE, false, true);
        Locus locus = givens.reading(givens.oneOf("L", "plant"), () -> Locus.of(givens, loop));
        Worked<List<LocusPoint>> breaks = BreakPoints.of(locus);
        Worked<List<LocusPoint>> crossings = CriticalGains.of(locus);
        if (crossings.steps().stream().flatMap(Step::flatten).anyMatch(LoopRules.W_TRANSFORM::isRuleOf)
                && !CircleResponse.of(locus.function()).isInWholeNumbers()) {
            givens.preferDecimals();
        }
        List<Step> steps = new ArrayList<>(loop.steps());
        steps.add(locus.step());
        steps.add(LocusSketch.ends(locus));
        steps.add(LocusSketch.realAxis(locus));
        LocusSketch.asymptotes(locus).ifPresent(steps::add);
        LocusSketch.directions(locus).ifPresent(steps::add);
        Meanings labels = locus.meanings().labels();
        steps.addAll(labels.bind(breaks.steps()));
        steps.addAll(labels.bind(crossings.steps()));
        Intervals stable = stableGains(locus, CriticalGains.gains(crossings.value()));
        Step.Builder draw = LoopRules.DRAW_THE_LOCUS
                .step()
                .fact("gain", locus.gain())
                .fact("stable", !stable.isEmpty())
                .fact("zeros", !locus.zeros().roots().isEmpty())
                .fact("breaks", !breaks.value().isEmpty())
                .fact("crossings", !crossings.value().isEmpty())
                .fact("asymptotes", locus.excess() > 1)
                .fact("throughInfinity", locus.excess() == 0 && locus.isReversed())
                .show(new LocusPlot(locus, breaks.value(), crossings.value()).pictures());
        steps.add((stable.isEmpty() ? draw : draw.show(inequalities(stable, locus.gain()))).build());
        if (givens.asked().namesAny("range")) {
            steps.add(stableRange(stable, locus));
        }
        List<LocusPoint> checkedBreaks = givens.asked().wants("break-points") ? breaks.value() : List.of();
        List<LocusPoint> checkedCrossings =
                givens.asked().wants("critical-gains", "range") ? crossings.value() : List.of();
        if (!checkedBreaks.isEmpty() || !checkedCrossings.isEmpty()) {
            steps.add(check(locus, checkedBreaks, checkedCrossings));
        }
        Answer range = stable.answer(locus.gain());
        return new Derivation(
                steps,
                List.of(BreakPoints.answer(breaks.value()), CriticalGains.answer(crossings.value()), range.aside()),
                loop.lostDigits());
    }

    /** Stability can change only at a critical gain, so one trial decides each stretch between them. */
    private static Intervals stableGains(Locus locus, List<Scalar> critical) {
        List<Scalar> cuts = new ArrayList<>(List.of(Rational.ZERO));
        cuts.addAll(critical);
        List<Boolean> stable = new ArrayList<>();
        for (Scalar gain : Intervals.samplePoints(cuts)) {
            stable.add(gain.signum() > 0 && locus.isStableAt(gain));
        }
        return new Intervals(cuts, stable);
    }

    private static Step stableRange(Intervals stable, Locus locus) {
        Step.Builder step = AskRules.STABLE_GAINS
                .step()
                .fact("gain", locus.gain())
                .fact("critical", stable.cuts().size() > 1)
                .fact("stable", !stable.isEmpty());
        for (Scalar gain : Intervals.samplePoints(stable.cuts())) {
            if (gain.signum() > 0) {
                Poles poles = Poles.of(Factored.of(locus.characteristic(gain.approximate())
                        .times(locus.fixed().expand())));
                step.show(poles.listed(word("closed-loop-poles"))
                        .noting(Line.condition(locus.gain())
                                .eq(gain.approximate().toExpr())));
            }
        }
        return step.build();
    }

    private static Block inequalities(Intervals stable, Expr.Symbol gain) {
        List<List<Expr>> tried = Intervals.samplePoints(stable.cuts()).stream()
                .filter(stable::contains)
                .map(trial -> List.of(trial.toExpr()))
                .toList();
        return LocusMeanings.holding(stable.lines(gain, Scalar::approximate), gain, tried);
    }

    /** The closed loop's poles found afresh at each marked gain. */
    private static Step check(Locus locus, List<LocusPoint> breaks, List<LocusPoint> crossings) {
        List<List<Expr>> rows = new ArrayList<>();
        List<List<Expr>> values = new ArrayList<>();
        List<LocusPoint> marked =
                Stream.concat(breaks.stream(), crossings.stream()).toList();
        for (Scalar gain : CriticalGains.gains(marked)) {
            Poly characteristic = locus.characteristic(gain.approximate());
            Poles poles = Poles.of(Factored.of(characteristic));
            for (LocusPoint point : breaks) {
                Verifier.confirm(
                        !point.gain().sameAs(gain)
                                || poles.all().stream()
                                                .filter(pole -> isAt(pole, point))
                                                .count()
                                        > 1,
                        "a break point");
            }
            for (LocusPoint point : crossings) {
                Verifier.confirm(
                        !point.gain().sameAs(gain) || poles.all().stream().anyMatch(pole -> isAt(pole, point)),
                        "a critical gain");
            }
            List<Expr> listed = poles.distinct().stream()
                    .flatMap(root ->
                            Collections.nCopies(
                                    root.multiplicity(),
                                    WrittenValues.pair(root.value().approximate()))
                                    .stream())
                    .toList();
            rows.add(List.of(gain.approximate().toExpr(), list(listed)));
            Scalar z = marked.stream()
                    .filter(point -> point.gain().sameAs(gain))
                    .findFirst()
                    .orElseThrow()
                    .z();
            values.add(List.of(locus.meanings().gainAt(z.toExpr()), LoopMeanings.roots(characteristic, list(listed))));
        }
        return LoopRules.CHECK_LOCUS
                .step()
                .fact("breaks", !breaks.isEmpty())
                .fact("crossings", !crossings.isEmpty())
                .show(LoopMeanings.table(
                        List.of(locus.gain(), word("closed-loop-poles")), rows, (i, row) -> values.get(i)))
                .build();
    }

    private static boolean isAt(Scalar pole, LocusPoint point) {
        return LoopFacts.rough(pole.minus(point.z())).abs() < 1e-15;
    }
}
