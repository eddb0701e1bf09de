package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Builds the step that ends every design: what was asked beside what is achieved, and the plots of y and u. */
public final class Scorecard {
    /** In points of per cent, the gap from the second-order estimate that calls for a reason. */
    private static final double NOTICEABLE = 1;
    /** Nearer to the origin than this, a pole or a zero is little more than a shift by one sample. */
    private static final double NEAR_THE_ORIGIN = 0.05;

    private final ClosedLoop loop;
    private final List<Block> measurements = new ArrayList<>();
    private final List<Score> scores = new ArrayList<>();
    private final Step.Builder step =
            PerformanceRules.CHECK_SPECIFICATION.step().fact("departs", false).fact("run", false);
    private ResponsePlots plots;

    Scorecard(ClosedLoop loop) {
        this.loop = loop;
        plots = ResponsePlots.ofStep(loop);
    }

    public Scorecard row(Score score) {
        scores.add(score);
        return this;
    }

    /** A line above the table, which shows where an achieved value comes from. */
    public Scorecard show(Line line) {
        measurements.add(line);
        return this;
    }

    /** Other plots than those of the step response at the samples. */
    public Scorecard plots(ResponsePlots other) {
        plots = other;
        return this;
    }

    /** The rows of a target: its pole and, where they were given, the overshoot and the time that the samples show. */
    public Scorecard target(Target target) {
        row(Score.pole(target.z(), loop.poles()));
        if (loop.isStable()) {
            target.pair().ifPresent(pair -> StepResponse.of(loop.toOutput())
                    .ifPresent(response -> measure(target, pair, response)));
        }
        return this;
    }

    private void measure(Target target, Target.Pair pair, StepResponse response) {
        Measurements measured = new Measurements(response, loop.period());
        SampleTable table =
                new SampleTable(loop.toOutput(), response, "r", measured.deciding(List.of(pair.speed()), pair.band()));
        measurements.addAll(table.blocks());
        step.fact("run", true);
        show(measured.overshoot());
        pair.overshoot()
                .ifPresent(limit -> row(Score.atMost(word("overshoot"), limit, response.overshoot(), "percent")));
        measured.time(pair.speed(), pair.band()).ifPresent(time -> show(time.line())
                .row(Score.atMost(word(pair.speed().key()), pair.limit(), time.seconds(), "s")));
        Scalar estimate = pair.overshoot().orElseGet(target::estimatedOvershoot);
        double gap = response.overshoot().toDouble() - estimate.toDouble();
        Factored below = loop.toOutput().denominator();
        step.fact("departs", Math.abs(gap) > NOTICEABLE || scores.stream().anyMatch(score -> !score.met()))
                .fact("estimate", Limit.inPercent(estimate.toExpr()))
                .fact("higher", gap > NOTICEABLE);
        name("otherZeros", "severalZeros", loop.toOutput().numerator());
        name("otherPoles", "severalPoles", below.over(below.gcd(Factored.of(target.polynomial()))));
    }

    private void name(String fact, String plural, Factored polynomial) {
        List<Expr> roots = telling(polynomial);
        step.fact(fact, roots)
                .fact(plural, roots.size() > 1 || roots.stream().anyMatch(Expr.PlusMinus.class::isInstance));
    }

    private static List<Expr> telling(Factored polynomial) {
        return Poles.of(polynomial).distinct().stream()
                .map(root -> root.value().approximate())
                .filter(root -> Score.distance(root, Rational.ZERO) > NEAR_THE_ORIGIN)
                .map(WrittenValues::pair)
                .toList();
    }

    public Step build() {
        step.fact("stable", loop.isStable())
                .fact("rows", scores.size())
                .fact("met", scores.stream().allMatch(Score::met))
                .show(measurements);
        if (!scores.isEmpty()) {
            step.show(new Block.Table(
                    List.of(Exprs.BLANK, word("asked-for"), word("achieved"), word("is-met")),
                    scores.stream().map(Score::cells).toList(),
                    true,
                    0));
        }
        return plots.addTo(step).build();
    }
}
