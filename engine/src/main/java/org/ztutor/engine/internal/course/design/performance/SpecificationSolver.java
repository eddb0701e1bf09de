package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code specification}. */
final class SpecificationSolver {
    /** The usual range of ωn T, which is some 10 to 30 samples in a period of the natural frequency. */
    private static final Scalar FASTEST = Scalar.of(1, 5);

    private static final Scalar SLOWEST = Scalar.of(3, 5);

    private final Givens givens;
    private final List<Step> steps = new ArrayList<>();

    private SpecificationSolver(Givens givens) {
        this.givens = givens;
    }

    static Derivation solve(Givens givens) {
        return new SpecificationSolver(givens).derive();
    }

    private Derivation derive() {
        TargetReader reader = new TargetReader(givens);
        boolean fromPole = reader.isPole();
        boolean sampled = fromPole || givens.period().isPresent();
        givens.statement().facts().fact("sampled", sampled);
        if (!sampled) {
            Target.Pair pair = reader.pair();
            steps.addAll(reader.steps());
            List<Answer> answers = new ArrayList<>(answers(pair, false));
            answers.add(periods(pair.wn(), Optional.empty()));
            steps.add(check(pair, List.of()));
            return new Derivation(steps, answers);
        }
        Target target = reader.read(givens.period().orElse(Rational.ONE));
        Scalar period = Sampling.numericPeriod(givens);
        steps.addAll(target.steps());
        Target.Pair pair = target.pair().orElseGet(() -> fromPole(target.z(), period));
        steps.add(new AllowedRegion(pair, period).step(target.z()));
        List<Answer> answers = new ArrayList<>(answers(pair, fromPole));
        answers.add(new Answer("z", Z, new Value.Formula(target.z().toExpr()), !fromPole));
        answers.add(periods(pair.wn(), Optional.of(period)));
        steps.add(
                fromPole
                        ? PerformanceRules.CHECK_TARGET
                                .step()
                                .show(Line.equal(
                                        exp(product(named(S, pair.s().toExpr()), named(PERIOD, period.toExpr()))),
                                        exp(pair.s().times(period).approximate().toExpr()),
                                        target.z().toExpr()))
                                .build()
                        : check(pair, List.of(toS(target.z(), pair.s(), period))));
        return new Derivation(steps, answers);
    }

    private static List<Answer> answers(Target.Pair pair, boolean fromPole) {
        return List.of(
                new Answer(
                        "zeta",
                        Target.ZETA,
                        new Value.Formula(pair.zeta().toExpr()),
                        fromPole || pair.overshoot().isPresent()),
                new Answer(
                        "wn",
                        Target.NATURAL,
                        new Value.Formula(Frequency.perSecond(pair.wn())),
                        fromPole || pair.speed() != Target.Speed.NATURAL_FREQUENCY),
                Answer.of("s", S, pair.s().toExpr()));
    }

    private static Line toS(Scalar z, Scalar s, Scalar period) {
        Expr pole = named(Z, z.toExpr());
        Expr formula = over(
                sum(call(Expr.Function.LN, abs(pole)), product(Expr.Constant.J, call(Expr.Function.ARG, pole))),
                named(PERIOD, period.toExpr()));
        Expr size = call(Expr.Function.LN, z.abs().approximate().toExpr());
        Scalar angle = Trigonometry.angle(z).approximate();
        return Line.equal(
                named(S, s.toExpr()),
                formula,
                over(angle.isZero() ? size : sum(size, product(Expr.Constant.J, angle.toExpr())), period.toExpr()),
                s.toExpr());
    }

    private Target.Pair fromPole(Scalar z, Scalar period) {
        if (z.isZero()) {
            throw givens.refusal(
                    "pole",
                    "z = 0 is the image of no finite s, so it has no damping ratio or natural frequency; give another pole");
        }
        Scalar s = Functions.ln(z).over(period).approximate();
        Scalar natural = s.abs().approximate();
        Target.Pair pair = new Target.Pair(
                s.re().negate().over(natural),
                natural,
                s,
                Optional.empty(),
                Target.Speed.NATURAL_FREQUENCY,
                natural,
                Scalar.of(2));
        Step.Builder step =
                PerformanceRules.TARGET_FROM_POLE.step().show(polar(z)).show(toS(z, s, period));
        // Here the answers come in the opposite order: s, then the natural frequency, then the damping.
        int more = givens.asked().wants("zeta") ? 2 : givens.asked().wants("wn", "periods") ? 1 : 0;
        step.show(readBack(pair).subList(0, more));
        answers(pair, true).subList(2 - more, 3).forEach(step::result);
        steps.add(step.build());
        return pair;
    }

    private static List<Line> polar(Scalar z) {
        Expr pole = named(Z, z.toExpr());
        return z.isReal()
                ? List.of()
                : List.of(
                        Line.equal(
                                abs(pole),
                                WrittenValues.hypotenuse(z),
                                z.abs().approximate().toExpr()),
                        Line.equal(
                                call(Expr.Function.ARG, pole),
                                call(Expr.Function.ARG, z.toExpr()),
                                new Expr.Measure(
                                        Trigonometry.angle(z).approximate().toExpr(), "rad")));
    }

    private static List<Line> readBack(Target.Pair pair) {
        Expr s = named(S, pair.s().toExpr());
        Expr natural = named(Target.NATURAL, pair.wn().toExpr());
        Line size = Line.equal(natural, abs(s));
        return List.of(
                (pair.s().isReal() ? size : size.eq(WrittenValues.hypotenuse(pair.s())))
                        .eq(Frequency.perSecond(pair.wn())),
                Line.equal(
                        named(Target.ZETA, pair.zeta().toExpr()),
                        over(negate(call(Expr.Function.RE, s)), natural),
                        over(pair.s().re().negate().toExpr(), pair.wn().toExpr()),
                        pair.zeta().toExpr()));
    }

    private static Step check(Target.Pair pair, List<Line> toS) {
        return PerformanceRules.CHECK_TARGET
                .step()
                .show(toS)
                .show(readBack(pair))
                .build();
    }

    private Answer periods(Scalar natural, Optional<Scalar> period) {
        Scalar least = FASTEST.over(natural);
        Scalar most = SLOWEST.over(natural);
        Answer answer = Answer.of(
                "periods", PERIOD, new Value.Range(PERIOD, List.of(new Value.Interval(least.toExpr(), most.toExpr()))));
        Step.Builder step = PerformanceRules.FITTING_PERIODS
                .step()
                .fact(
                        "fit",
                        period.map(given -> given.compare(least) < 0
                                        ? "short"
                                        : given.compare(most) > 0 ? "long" : "within")
                                .orElse("none"));
        for (Scalar share : List.of(FASTEST, SLOWEST)) {
            Expr formula = over(share.toExpr(), named(Target.NATURAL, natural.toExpr()));
            step.show(Line.equal(
                    formula,
                    Trees.unnamed(formula),
                    Limit.inSeconds(share.over(natural).toExpr())));
        }
        steps.add(step.result(answer).build());
        return answer;
    }
}
