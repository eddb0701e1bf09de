package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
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
import org.ztutor.engine.internal.mathematics.algebra.Factored;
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

    /** A delay as whole samples, less an advance in seconds that is shorter than one period. */
    record Delay(int whole, Scalar lead, List<Step> steps) {
        static Delay of(Scalar samples, Scalar period) {
            int whole = wholeDelay(samples);
            Scalar lead = Scalar.of(whole).minus(samples).times(period);
            Expr periods = term(integer(whole), named(PERIOD, period.toExpr()));
            Expr seconds = samples.times(period).toExpr();
            Step step = TransformRules.SPLIT_DELAY
                    .step()
                    .fact("samples", whole)
                    .fact("fractional", !lead.isZero())
                    .fact("lead", lead.toExpr())
                    .show(Line.equal(
                            named("tau", seconds), seconds, lead.isZero() ? periods : minus(periods, lead.toExpr())))
                    .build();
            return new Delay(whole, lead, samples.isZero() ? List.of() : List.of(step));
        }

        /** A function of time, advanced. */
        Expr early(Expr function) {
            return lead.isZero() ? function : Trees.substitute(function, "t", sum(TIME, lead.toExpr()));
        }
    }

    /**
     * @param letter what the function is called
     * @param delay in samples; it need not be whole
     */
    public static SampledTransform of(
            String letter, Expr shown, RationalFunction function, Scalar delay, Scalar period) {
        InverseLaplace inverse = InverseLaplace.of(apply(letter, S), shown, function);
        Delay split = Delay.of(delay, period);
        List<Step> steps = new ArrayList<>(inverse.summary(letter));
        steps.addAll(split.steps());
        Step.Builder table = TransformRules.SAMPLE_AND_TRANSFORM
                .step()
                .fact("advanced", !split.lead().isZero())
                .fact("lead", split.lead().toExpr());
        List<RationalFunction> exact = new ArrayList<>();
        List<Expr> sampled = new ArrayList<>();
        for (Expr term : inverse.terms()) {
            Expr early = split.early(term);
            sampled.add(Sampling.at(early, period, INDEX));
            exact.add(new SignalParser(INDEX)
                    .read(sampled.get(sampled.size() - 1))
                    .transform());
            Line line = Line.of(new Expr.Transform(Expr.Operator.Z, early, period.toExpr()));
            table.show(inPeriod(early, period)
                    .map(line::eq)
                    .orElse(line)
                    .eq(exact.get(exact.size() - 1).toExpr(Z)));
        }
        Optional<Block> constants =
                WrittenValues.constants(Combining.side(exact, Z)).filter(row -> period.isConstant());
        table.fact("numeric", constants.isPresent()).show(constants.stream().toList());
        return added(
                letter, exact.stream().map(f -> workedOut(f, period)).toList(), sampled, split.whole(), steps, table);
    }

    /** A delay in samples, rounded up. */
    public static int wholeDelay(Scalar delay) {
        return Functions.floor(delay.negate()).numerator().negate().intValueExact();
    }

    /** The entry as the table has it, with the letter T, where a number is about to take that letter's place. */
    public static Optional<Expr> inPeriod(Expr term, Scalar period) {
        if (!period.isConstant() || !Trees.mentions(term, "t") || Trees.any(term, Expr.Approximate.class::isInstance)) {
            return Optional.empty();
        }
        Expr entry = new SignalParser(INDEX)
                .read(Sampling.at(term, Scalar.symbol("T"), INDEX))
                .transform()
                .toExpr(Z);
        return Optional.of(Trees.substitute(entry, "T", named(PERIOD, period.toExpr())));
    }

    /** The line continued to the total. Products of three brackets or more are first multiplied out one by one. */
    private static Line summed(Line sum, List<RationalFunction> terms) {
        Line line = Combining.crossMultiplied(sum, terms, Z);
        Factored below = RationalFunction.commonDenominator(terms);
        if (!line.equals(sum) && below.degree() > 2) {
            List<Expr> products = terms.stream()
                    .map(term ->
                            term.top().times(below.over(term.bottom()).expand()).toExpr(Z))
                    .map(Exprs::group)
                    .toList();
            line = line.eq(over(sum(products), below.toExpr(Z)));
        }
        return line.eq(Combining.total(terms).toExpr(Z));
    }

    static RationalFunction workedOut(RationalFunction exact, Scalar period) {
        return period.isConstant() ? exact.map(Scalar::approximate) : exact;
    }

    /**
     * Adds the terms' transforms, and puts the delay back.
     *
     * @param sampled the sequence of each term
     * @param table the step that found the last term, which states the result if there is nothing to add
     */
    static SampledTransform added(
            String letter,
            List<RationalFunction> terms,
            List<Expr> sampled,
            int whole,
            List<Step> before,
            Step.Builder table) {
        List<Step> steps = new ArrayList<>(before);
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
        Line line = summed(
                whole == 0 ? Line.equal(named, Combining.side(terms, Z)) : Line.of(Combining.side(terms, Z)), terms);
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
