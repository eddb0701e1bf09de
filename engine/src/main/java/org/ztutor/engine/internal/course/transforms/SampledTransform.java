package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The z-transform of the samples of a function given in s: partial fractions, the time function, and the table.
 *
 * @param sequence the samples, as a closed form in n
 * @param lostDigits how many digits cancel when the terms are added, as they do at fast sampling
 */
public record SampledTransform(RationalFunction transform, Expr sequence, List<Step> steps, int lostDigits) {
    public static final Expr.Symbol INDEX = Exprs.symbol("n");

    private static final int MOST_LOST_DIGITS = 12;

    /**
     * @param letter what the function is called
     * @param delay in samples; it need not be whole
     */
    public static SampledTransform of(
            String letter, Expr shown, RationalFunction function, Scalar delay, Scalar period) {
        InverseLaplace inverse = InverseLaplace.of(apply(letter, S), shown, function);
        List<Step> steps = new ArrayList<>(inverse.summary(letter));
        int whole = Functions.floor(delay.negate()).numerator().negate().intValueExact();
        Scalar lead = Scalar.of(whole).minus(delay).times(period);
        if (!delay.isZero()) {
            Expr periods = term(integer(whole), named(PERIOD, period.toExpr()));
            Expr seconds = delay.times(period).toExpr();
            steps.add(TransformRules.SPLIT_DELAY
                    .step()
                    .fact("samples", whole)
                    .fact("fractional", !lead.isZero())
                    .fact("lead", lead.toExpr())
                    .show(Line.equal(
                            named("tau", seconds), seconds, lead.isZero() ? periods : minus(periods, lead.toExpr())))
                    .build());
        }
        Step.Builder table = TransformRules.SAMPLE_AND_TRANSFORM
                .step()
                .fact("advanced", !lead.isZero())
                .fact("lead", lead.toExpr());
        List<RationalFunction> exact = new ArrayList<>();
        List<Expr> sampled = new ArrayList<>();
        for (Expr term : inverse.terms()) {
            Expr early = lead.isZero() ? term : Trees.substitute(term, "t", sum(TIME, lead.toExpr()));
            sampled.add(Sampling.at(early, period, INDEX));
            exact.add(new SignalParser(INDEX)
                    .read(sampled.get(sampled.size() - 1))
                    .transform());
            table.show(Line.equal(
                    new Expr.Transform(Expr.Operator.Z, early, period.toExpr()),
                    exact.get(exact.size() - 1).toExpr(Z)));
        }

        List<RationalFunction> terms = period.isConstant()
                ? exact.stream().map(f -> f.map(Scalar::approximate)).toList()
                : exact;
        Optional<Block> constants =
                WrittenValues.constants(Combining.side(exact, Z)).filter(row -> period.isConstant());
        table.fact("numeric", constants.isPresent()).show(constants.stream().toList());
        RationalFunction total = Combining.total(terms);
        RationalFunction delayed = total.shift(-whole);
        Expr label = apply(letter, Z);
        Expr named = Witness.of(label, delayed.toExpr(Z));
        Step.Builder add = table;
        if (terms.size() > 1 || whole > 0) {
            steps.add(table.build());
            add = TransformRules.ADD_TRANSFORMS
                    .step()
                    .fact("terms", terms.size())
                    .fact("delay", whole)
                    .fact("function", label);
        }
        Line line = Combining.continued(
                whole == 0 ? Line.equal(named, Combining.side(terms, Z)) : Line.of(Combining.side(terms, Z)), terms, Z);
        if (!line.links().isEmpty()) {
            add.show(line);
        }
        if (whole > 0) {
            add.show(Line.equal(named, product(power(Z, -whole), total.toExpr(Z)), delayed.toExpr(Z)));
        }
        steps.add(add.result(Answer.of(letter, label, delayed.toExpr(Z))).build());
        Expr time = shifted(INDEX, -whole);
        Expr sequence = whole == 0
                ? sum(sampled)
                : product(Trees.substitute(sum(sampled), "n", time), call(Expr.Function.STEP, time));
        Samples.confirm(sequence, INDEX, delayed);
        return new SampledTransform(delayed, sequence, List.copyOf(steps), lostDigits(terms, total));
    }

    private static int lostDigits(List<RationalFunction> terms, RationalFunction total) {
        if (total.isZero()) {
            return 0;
        }
        double largest =
                terms.stream().mapToDouble(SampledTransform::size).max().orElse(0);
        double lost = Math.log10(largest / size(total)) - 1;
        return lost > 0 ? (int) Math.min(MOST_LOST_DIGITS, Math.round(lost)) : 0;
    }

    private static double size(RationalFunction function) {
        return function.top().coefficients().stream()
                .mapToDouble(c -> Math.abs(Probe.ALL.get(0).valueOf(c).toDouble()))
                .max()
                .orElse(0);
    }
}
