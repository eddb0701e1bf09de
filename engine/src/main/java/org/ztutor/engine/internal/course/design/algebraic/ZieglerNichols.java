package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.StabilityLimit;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Gains from the oscillation of the sampled loop under proportional control. */
record ZieglerNichols(PidGains gains, List<Answer> answers) {
    private static final Expr.Symbol KU = symbol("K_u");
    private static final Expr.Symbol PU = symbol("P_u");

    static ZieglerNichols of(Givens givens, PlantInZ plant) {
        StabilityLimit limit = givens.reading("plant", () -> StabilityLimit.of(givens, plant))
                .orElseThrow(
                        () -> givens.refusal(
                                "plant",
                                "Ziegler and Nichols raise the gain of a stable proportional loop until it oscillates, but no positive gain takes this loop from stable to unstable; give Kp, Ki and Kd, or use the kind polynomial-design"));
        if (limit.pole().isOne()) {
            throw givens.refusal(
                    "plant",
                    "the proportional loop becomes unstable at z = 1, without oscillating, so it has no ultimate period; change the plant's sign if its DC gain is negative, or give Kp, Ki and Kd");
        }
        givens.preferDecimals();
        Scalar gain = limit.gain().approximate();
        Scalar angle = Trigonometry.angle(limit.pole()).abs();
        Scalar period = plant.period();
        Scalar cycle = Scalar.pi().times(2).times(period).over(angle).approximate();
        Answer ultimateGain = Answer.of("Ku", KU, gain.toExpr());
        Answer ultimatePeriod = Answer.of("Pu", PU, PidGains.seconds(cycle));
        List<Step> steps = new ArrayList<>();
        steps.add(AlgebraicRules.ULTIMATE_GAIN
                .step()
                .fact("first", limit.first())
                .show(limit.loop())
                .substeps(limit.steps())
                .show(limit.crossings())
                .show(Line.equal(named(KU, gain.toExpr()), gain.toExpr()).box())
                .result(ultimateGain)
                .build());
        Expr theta = named("theta", angle.toExpr());
        Expr radians = (limit.pole().isReal() ? angle : angle.approximate()).toExpr();
        Expr turn = product(integer(2), Expr.Constant.PI);
        steps.add(AlgebraicRules.ULTIMATE_PERIOD
                .step()
                .fact("alternates", limit.pole().isReal())
                .show(Line.equal(
                        theta,
                        call(Expr.Function.ARG, limit.pole().approximate().toExpr()),
                        new Expr.Measure(radians, "rad")))
                .show(Line.equal(
                        named(PU, cycle.toExpr()),
                        over(product(turn, named("T", period.toExpr())), theta),
                        over(product(turn, period.toExpr()), radians)))
                .show(Line.equal(named(PU, cycle.toExpr()), PidGains.seconds(cycle))
                        .box())
                .result(ultimatePeriod)
                .build());
        PidGains tuned = tuned(givens.choice("form"), gain, cycle);
        steps.addAll(tuned.steps());
        return new ZieglerNichols(
                new PidGains(tuned.proportional(), tuned.integral(), tuned.derivative(), steps),
                List.of(ultimateGain, ultimatePeriod));
    }

    /** From an ultimate gain and period that are given. */
    static PidGains measured(Givens givens) {
        Scalar gain = new NumberReader(givens).number("Ku");
        Scalar cycle = new NumberReader(givens).number("Pu");
        givens.preferDecimals();
        givens.statement()
                .show(Line.condition(KU).eq(gain.toExpr()), "Ku")
                .show(Line.condition(PU).eq(PidGains.seconds(cycle)), "Pu");
        return tuned(givens.choice("form"), gain, cycle);
    }

    private static PidGains tuned(String form, Scalar gain, Scalar cycle) {
        Scalar share = Scalar.of(
                switch (form) {
                    case "p" -> 50;
                    case "pi" -> 45;
                    default -> 60;
                },
                100);
        Scalar proportional = share.times(gain);
        Step.Builder step = AlgebraicRules.ZIEGLER_NICHOLS
                .step()
                .fact("form", form)
                .show(Line.equal(
                        named(PidGains.KP, proportional.toExpr()),
                        product(share.toExpr(), named(KU, gain.toExpr())),
                        product(share.toExpr(), gain.toExpr()),
                        proportional.toExpr()))
                .result(Answer.of("Kp", PidGains.KP, proportional.toExpr()));
        Optional<Scalar> integralTime = form.equals("p")
                ? Optional.empty()
                : Optional.of(time(step, PidGains.TI, cycle, form.equals("pi") ? Scalar.of(6, 5) : Scalar.of(2)));
        Optional<Scalar> derivativeTime =
                form.equals("pid") ? Optional.of(time(step, PidGains.TD, cycle, Scalar.of(8))) : Optional.empty();
        PidGains gains = PidGains.ofTimes(proportional, integralTime, derivativeTime);
        return new PidGains(
                proportional,
                gains.integral(),
                gains.derivative(),
                Stream.concat(Stream.of(step.build()), gains.steps().stream()).toList());
    }

    /** A fraction of the ultimate period, which the step is given to show. */
    private static Scalar time(Step.Builder step, Expr.Symbol name, Scalar cycle, Scalar divisor) {
        Scalar time = cycle.over(divisor);
        step.show(Line.equal(
                        named(name, time.toExpr()),
                        over(named(PU, cycle.toExpr()), divisor.toExpr()),
                        over(cycle.toExpr(), divisor.toExpr()),
                        PidGains.seconds(time)))
                .result(Answer.of(name.name().replace("_", ""), name, PidGains.seconds(time)));
        return time;
    }
}
