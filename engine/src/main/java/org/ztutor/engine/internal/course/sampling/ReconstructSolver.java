package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.list;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code reconstruct}. */
final class ReconstructSolver {
    private static final int FURTHEST_PERIOD = 1_000_000;
    private static final Expr.Symbol K = symbol("k");

    private final String method;
    private final List<Scalar> samples;
    private final Scalar period;
    private final Scalar instant;
    private final Scalar position;
    private final Expr label;
    private final List<Step> steps = new ArrayList<>();

    private ReconstructSolver(Givens givens) {
        givens.preferDecimals();
        method = givens.choice("method");
        samples = new ListReader(givens).list("samples");
        if (samples.stream()
                .anyMatch(sample -> !sample.isReal()
                        || !Collections.disjoint(sample.symbols(), List.of("n", "k", "t", "z", "s", "T")))) {
            throw givens.refusal("samples", "the samples must be a list of real values, such as [0, 1, 2, 1]");
        }
        givens.statement()
                .show(
                        Line.condition(apply("x", product(K, PERIOD)))
                                .eq(list(WrittenValues.all(samples)))
                                .noting(Line.condition(K)
                                        .eq(
                                                samples.size() < 4
                                                        ? list(IntStream.range(0, samples.size())
                                                                .mapToObj(Exprs::integer)
                                                                .toList())
                                                        : list(List.of(
                                                                Exprs.ZERO,
                                                                Expr.Constant.ELLIPSIS,
                                                                integer(samples.size() - 1L))))),
                        "samples");
        period = Sampling.numericPeriod(givens);
        instant = Lettered.read(givens, "instant", Map.of("T", period));
        position = instant.over(period);
        if (Math.abs(position.toDouble()) > FURTHEST_PERIOD) {
            throw givens.refusal("instant", "the instant is past the limit of a million periods; check its unit and T");
        }
        givens.statement().show(Line.condition(TIME).eq(new Expr.Measure(instant.toExpr(), "s")), "instant");
        label = apply("x_r", instant.toExpr());
    }

    static Derivation solve(Givens givens) {
        return new ReconstructSolver(givens).derive();
    }

    private Derivation derive() {
        int last = Functions.floor(position).numerator().intValueExact();
        boolean onSample = position.sameAs(Scalar.of(last));
        Expr ratio = over(named(TIME, instant.toExpr()), named(PERIOD, period.toExpr()));
        Expr periods = WrittenValues.decimal(position).toExpr();
        steps.add(SamplingRules.PLACE_THE_INSTANT
                .step()
                .fact("method", method)
                .fact("onSample", onSample)
                .fact("last", integer(last))
                .show(Line.equal(ratio, Trees.unnamed(ratio), periods))
                .result(Answer.of("position", Trees.shown(ratio), periods))
                .build());
        Scalar value = onSample || method.equals("zoh")
                ? held(last, onSample)
                : method.equals("sinc") ? filtered() : alongLine(last);
        Answer answer = Answer.of("value", label, value.toExpr());
        Step.Builder end = steps.remove(steps.size() - 1).reopened().result(answer);
        if (samples.stream().allMatch(Scalar::isConstant)) {
            new ReconstructionPlot(
                            method, samples.stream().map(Scalar::toDouble).toList(), period.toDouble())
                    .around(new Point(instant.toDouble(), value.toDouble()))
                    .ifPresent(end::show);
        }
        steps.add(end.build());
        return new Derivation(steps, List.of(answer));
    }

    private Scalar sample(int k) {
        return k >= 0 && k < samples.size() ? samples.get(k) : Rational.ZERO;
    }

    private Expr namedSample(int k) {
        return named(apply("x", term(integer(k), PERIOD)), sample(k).toExpr());
    }

    private Scalar held(int last, boolean onSample) {
        steps.add(SamplingRules.TAKE_THE_SAMPLE
                .step()
                .fact("method", method)
                .fact("onSample", onSample)
                .show(Line.equal(
                        named(label, sample(last).toExpr()),
                        namedSample(last),
                        sample(last).toExpr()))
                .build());
        return sample(last);
    }

    /** The first-order hold takes its slope from the sample before, and the triangle hold from the one after. */
    private Scalar alongLine(int last) {
        int newer = method.equals("foh") ? last : last + 1;
        Expr t = named(PERIOD, period.toExpr());
        Expr quotient = over(minus(namedSample(newer), namedSample(newer - 1)), t);
        Scalar slope = WrittenValues.decimal(Evaluate.exactly(quotient));
        Expr m = named("m", slope.toExpr());
        steps.add(SamplingRules.SLOPE_OF_THE_HOLD
                .step()
                .fact("method", method)
                .show(Line.equal(m, quotient, Trees.unnamed(quotient), slope.toExpr()))
                .result(Answer.of("slope", symbol("m"), slope.toExpr()))
                .build());
        Expr now = named(TIME, instant.toExpr());
        Expr formula = sum(namedSample(last), product(m, last == 0 ? now : sum(now, term(integer(-last), t))));
        Scalar value = WrittenValues.decimal(Evaluate.exactly(formula));
        steps.add(SamplingRules.FOLLOW_THE_LINE
                .step()
                .show(Line.equal(named(label, value.toExpr()), formula, Trees.unnamed(formula), value.toExpr()))
                .build());
        return value;
    }

    private Scalar filtered() {
        Expr byIndex = sum(IntStream.range(0, samples.size())
                .mapToObj(k -> product(sample(k).toExpr(), call(Expr.Function.IMPULSE, shifted(K, -k))))
                .toList());
        List<List<Expr>> rows = new ArrayList<>();
        List<Expr> terms = new ArrayList<>();
        Scalar value = Rational.ZERO;
        for (int k = 0; k < samples.size(); k++) {
            if (!sample(k).isZero()) {
                Scalar distance = position.minus(Scalar.of(k));
                Scalar weight = Evaluate.exactly(sinc(distance.toExpr())).approximate();
                Expr shown = WrittenValues.decimal(distance).toExpr();
                rows.add(List.of(
                        Witness.of(integer(k), minus(position.toExpr(), shown)),
                        Witness.of(sample(k).toExpr(), new Expr.At(byIndex, Exprs.symbol("k"), integer(k))),
                        Witness.of(shown, minus(over(instant.toExpr(), period.toExpr()), integer(k))),
                        Witness.of(weight.toExpr(), sinc(shown))));
                terms.add(WrittenValues.times(sample(k), weight.toExpr()));
                value = value.plus(sample(k).approximate().times(weight));
            }
        }
        Expr distance = minus(over(TIME, PERIOD), K);
        Expr u = symbol("u_k");
        Expr w = symbol("w_k");
        if (!rows.isEmpty()) {
            steps.add(SamplingRules.WEIGH_THE_SAMPLES
                    .step()
                    .fact("zeros", rows.size() < samples.size())
                    .show(new Block.Row(
                            List.of(Line.equal(named(u, distance), distance), Line.equal(named(w, sinc(u)), sinc(u)))))
                    .show(new Block.Table(List.of(K, apply("x", product(K, PERIOD)), u, w), rows, false, 0))
                    .build());
        }

        Expr series = new Expr.Series(
                K,
                Exprs.ZERO,
                integer(samples.size() - 1L),
                product(
                        Witness.of(apply("x", product(K, PERIOD)), byIndex),
                        Witness.of(w, sinc(minus(position.toExpr(), K)))));
        steps.add(SamplingRules.ADD_THE_SINC_TERMS
                .step()
                .show(Line.equal(named(label, value.toExpr()), series, sum(terms), value.toExpr()))
                .build());
        return value;
    }

    private static Expr sinc(Expr periods) {
        Expr angle = product(Expr.Constant.PI, periods);
        return over(call(Expr.Function.SIN, angle), angle);
    }
}
