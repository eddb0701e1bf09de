package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.course.equations.WorkedSystem;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.course.sampling.SampledDataRules;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code step-metrics}. */
final class StepMetricsSolver {
    static final String CAPTION = "step-metrics-plot";

    private final Givens givens;
    private final List<Step> steps = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    /** @param characteristic with the poles that cancel out of the function */
    private record Subject(
            String key,
            Expr label,
            RationalFunction function,
            Factored characteristic,
            String input,
            String output,
            int lostDigits) {}

    private StepMetricsSolver(Givens givens) {
        this.givens = givens;
    }

    static Derivation solve(Givens givens) {
        return new StepMetricsSolver(givens).derive();
    }

    private Derivation derive() {
        String key = givens.oneOf("G", "equation", "A", "L", "plant");
        boolean closed = key.equals("L") || key.equals("plant");
        Subject subject = closed ? loop(key) : system();
        givens.preferDecimals();
        Scalar period = Sampling.numericPeriod(givens).approximate();
        Scalar band = TargetReader.band(givens);
        givens.statement().facts().fact("closed", closed).fact("band", band.toExpr());
        Measurements measured = new Measurements(response(subject), period);
        finalValue(subject, measured.response().last());
        SampleTable table = new SampleTable(
                subject.function(),
                measured.response(),
                subject.input(),
                measured.deciding(List.of(Target.Speed.values()), band));
        steps.add(PerformanceRules.STEP_SAMPLES
                .step()
                .fact("gaps", table.hasGaps())
                .fact("input", apply(subject.input(), symbol("k")))
                .fact("renamed", !subject.output().equals("y"))
                .show(table.blocks())
                .build());
        peak(measured, band);
        rise(measured, band);
        settling(measured, band);
        Bandwidth bandwidth = Bandwidth.of(subject.label(), subject.function(), period);
        steps.add(bandwidth.step());
        answers.add(bandwidth.answer());
        steps.add(plot(subject, measured, band));
        bandwidth.check().ifPresent(steps::add);
        return new Derivation(steps, answers, subject.lostDigits());
    }

    private Subject loop(String key) {
        Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FIXED, true, true);
        RationalFunction closed = LoopFacts.inNumbers(givens, loop.closed());
        Expr label = apply("G_c", Z);
        Expr below = loop.open().denominator().toExpr(Z);
        Expr both = sum(below, loop.open().numerator().toExpr(Z));
        boolean alone = key.equals("plant") && loop.unity() && !givens.has("controller");
        Expr round = alone ? apply("G", Z) : Loop.LABEL;
        loop.steps().stream()
                .filter(step -> !alone || !SampledDataRules.OPEN_LOOP.isRuleOf(step))
                .forEach(steps::add);
        steps.add(SampledDataRules.CLOSE_THE_LOOP
                .step()
                .fact("usual", true)
                .fact("loop", round)
                .fact("cancelled", List.<Expr>of())
                .show(Line.equal(
                        named(label, closed.toExpr(Z)),
                        over(
                                loop.forwardLabel(),
                                sum(Exprs.ONE, Witness.of(round, loop.open().toExpr(Z)))),
                        loop.unity()
                                ? over(loop.open().numerator().toExpr(Z), both)
                                : product(loop.forward().toExpr(Z), over(below, both)),
                        closed.toExpr(Z)))
                .result(Answer.of("G", label, closed.toExpr(Z)))
                .build());
        return new Subject(
                key,
                label,
                closed,
                Factored.of(loop.characteristic().map(Scalar::approximate)),
                "r",
                "y",
                loop.lostDigits());
    }

    private Subject system() {
        WorkedSystem system = WorkedSystem.read(givens);
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        RationalFunction whole =
                transfer.value().map(c -> c.substitute("T", givens.period().orElse(Rational.ONE)));
        if (!whole.symbols().isEmpty()) {
            throw givens.refusal(
                    system.key(),
                    "the system holds " + String.join(" and ", whole.symbols()) + "; give a number in its place");
        }
        RationalFunction numeric = LoopFacts.inNumbers(givens, whole);
        steps.addAll(system.summary(transfer));
        PreparedFraction.cancellation(system.label(), numeric, Z).ifPresent(steps::add);
        return new Subject(
                system.key(),
                system.label(),
                numeric.lowestTerms(),
                numeric.lowestTerms().denominator(),
                system.input().equals("y") ? "r" : system.input(),
                system.output(),
                0);
    }

    private StepResponse response(Subject subject) {
        Poles poles = Poles.of(subject.characteristic());
        if (!poles.areInside()) {
            throw givens.refusal(
                    subject.key(),
                    String.format(
                            Locale.ROOT,
                            "this is not stable, since a pole has the magnitude %.4g, so it does not settle; the kind response gives its samples, and gain-range the gains that make a loop stable",
                            StepResponse.slowest(subject.characteristic())));
        } else if (subject.function().at(Rational.ONE).isZero()) {
            throw givens.refusal(
                    subject.key(),
                    "the step response settles at 0, and overshoot, rise and settling are shares of the final value; the kind response gives its samples");
        }
        if (!poles.roots().isEmpty()) {
            steps.add(PerformanceRules.STEP_SETTLES
                    .step()
                    .substeps(poles.steps())
                    .show(poles.sizes())
                    .build());
        }
        return StepResponse.of(subject.function())
                .orElseThrow(() -> givens.refusal(
                        subject.key(),
                        "the response takes more than " + StepResponse.MOST_SAMPLES
                                + " samples to die away, which is past the limit; take a longer T"));
    }

    private void finalValue(Subject subject, Scalar last) {
        RationalFunction function = subject.function();
        Expr atOne = Witness.of(
                WrittenValues.putting(subject.label(), Z, Rational.ONE), LoopMeanings.at(function, Exprs.ONE));
        Line line = Line.equal(
                named(Measurements.FINAL, last.toExpr()),
                atOne,
                fraction(
                        function.numerator().at(Rational.ONE).toExpr(),
                        function.denominator().at(Rational.ONE).toExpr()),
                last.toExpr());
        steps.add(PerformanceRules.STEP_FINAL_VALUE
                .step()
                .show(line)
                .result(noted(Answer.of("final", Measurements.FINAL, last.toExpr())))
                .build());
    }

    private Answer noted(Answer answer) {
        answers.add(answer);
        return answer;
    }

    private Answer time(Target.Speed speed, Optional<Measurements.Time> time) {
        return noted(Answer.of(
                speed.key(),
                time.isPresent() ? speed.label() : word("peak-time"),
                time.<Value>map(found -> new Value.Formula(
                                Limit.inSeconds(found.seconds().toExpr())))
                        .orElse(Value.NONE)));
    }

    private void peak(Measurements measured, Scalar band) {
        Optional<Measurements.Time> time = measured.time(Target.Speed.PEAK_TIME, band);
        steps.add(PerformanceRules.READ_PEAK
                .step()
                .fact("overshoots", time.isPresent())
                .show(measured.overshoot())
                .show(time.map(Measurements.Time::line).stream().toList())
                .result(noted(Answer.of(
                        "overshoot",
                        Target.OVERSHOOT,
                        Limit.inPercent(measured.response().overshoot().toExpr()))))
                .result(time(Target.Speed.PEAK_TIME, time))
                .build());
    }

    private void rise(Measurements measured, Scalar band) {
        StepResponse response = measured.response();
        Step.Builder step = PerformanceRules.READ_RISE.step();
        for (int percent : List.of(10, 90)) {
            Scalar share = Scalar.of(percent, 100);
            int k = response.reaching(percent);
            step.show(Line.equal(measured.sample(k), response.sample(k).toExpr())
                    .then(
                            response.last().signum() > 0 ? Relation.GREATER_OR_EQUAL : Relation.LESS_OR_EQUAL,
                            product(
                                    share.toExpr(),
                                    named(Measurements.FINAL, response.last().toExpr())))
                    .eq(response.last().times(share).toExpr()));
        }
        Optional<Measurements.Time> time = measured.time(Target.Speed.RISE_TIME, band);
        steps.add(step.show(time.orElseThrow().line())
                .result(time(Target.Speed.RISE_TIME, time))
                .build());
    }

    private void settling(Measurements measured, Scalar band) {
        StepResponse response = measured.response();
        int first = response.settling(band);
        Step.Builder step = PerformanceRules.READ_SETTLING
                .step()
                .fact("band", band.toExpr())
                .fact("outside", first > 0)
                .fact("first", first);
        if (first > 0) {
            step.show(besideTheBand(measured, first - 1, band)).show(besideTheBand(measured, first, band));
        }
        Optional<Measurements.Time> time = measured.time(Target.Speed.SETTLING_TIME, band);
        steps.add(step.show(time.orElseThrow().line())
                .result(time(Target.Speed.SETTLING_TIME, time))
                .build());
    }

    /** A sample against the nearer edge of the band. */
    private static Line besideTheBand(Measurements measured, int k, Scalar band) {
        Scalar sample = measured.response().sample(k);
        Scalar last = measured.response().last();
        Scalar share =
                Rational.ONE.plus(band.times(Scalar.of(sample.over(last).compare(Rational.ONE) > 0 ? 1 : -1, 100)));
        int side = sample.compare(share.times(last));
        return Line.equal(measured.sample(k), sample.toExpr())
                .then(
                        side == 0 ? Relation.EQUAL : side > 0 ? Relation.GREATER : Relation.LESS,
                        product(share.toExpr(), named(Measurements.FINAL, last.toExpr())))
                .eq(share.times(last).toExpr())
                .noting(word(k < measured.response().settling(band) ? "outside" : "inside"));
    }

    private static Step plot(Subject subject, Measurements measured, Scalar band) {
        StepResponse response = measured.response();
        int settled = response.settling(band);
        int count = Math.max(10, Math.max(settled, response.peak().orElse(0)) * 13 / 10 + 2);
        double period = measured.period().toDouble();
        List<Scalar> samples = StepResponse.samples(subject.function().times(StepResponse.UNIT_STEP), count);
        List<Plot.Mark> marks = new ArrayList<>(List.of(ResponsePlots.samples(samples, measured.period(), false)));
        for (int side : List.of(-1, 1)) {
            double edge = response.last().toDouble() * (1 + side * band.toDouble() / 100);
            marks.add(Plots.guide(new Point(0, edge), new Point(count * period, edge)));
        }
        response.peak()
                .ifPresent(k -> marks.add(new Plot.Marker(
                        new Point(k * period, samples.get(k).toDouble()),
                        Plot.Shape.DIAMOND,
                        Target.Speed.PEAK_TIME.label())));
        marks.add(new Plot.Marker(
                new Point(settled * period, samples.get(settled).toDouble()),
                Plot.Shape.SQUARE,
                Target.Speed.SETTLING_TIME.label()));
        return PerformanceRules.CHECK_STEP_PLOT
                .step()
                .fact("band", band.toExpr())
                .show(new Block.Picture(
                        CAPTION, ResponsePlots.against(symbol("y"), marks, count * period, measured.period())))
                .build();
    }
}
