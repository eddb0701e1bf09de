package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Comparison;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The first values of a sequence, and the ways to show them.
 *
 * @param name the sequence's letter
 */
public record Samples(String name, Expr.Symbol index, List<Scalar> values) {
    /** How many values of an index, from 0 on, the verifier may try. */
    public static final int PROBED =
            Probe.ALL.stream().mapToInt(Probe::index).max().orElseThrow() + 1;

    private static final int CHECKED_ON_THE_PAGE = 3;

    public static Samples of(String name, Expr.Symbol index, RationalFunction transform, int count) {
        return new Samples(name, index, transform.samples(count));
    }

    /** Two sequences that obey one recursion of order m agree for ever once they agree on m + 1 samples. */
    public static void confirm(Expr sequence, Expr.Symbol index, RationalFunction transform) {
        Probe probe = Probe.ALL.get(0);
        RationalFunction numeric = transform.map(probe::valueOf);
        List<Scalar> samples = numeric.samples(numeric.denominator().degree() + 3);
        for (int n = 0; n < samples.size(); n++) {
            Scalar at = Rational.of(n);
            Function<String, Scalar> point = symbol -> symbol.equals(index.name()) ? at : probe.apply(symbol);
            Verifier.confirm(
                    Comparison.equal(sequence, samples.get(n).toExpr(), point).orElse(false), "sample " + n);
        }
    }

    /** The index of the first sample that is not zero. */
    public static int lag(RationalFunction transform) {
        return transform.isZero()
                ? 0
                : transform.denominator().degree() - transform.numerator().degree();
    }

    /** The sequence's name with its index, such as x(n). */
    public Expr label() {
        return Exprs.apply(name, index);
    }

    public Answer answer() {
        Expr first = Exprs.apply(name, Exprs.ZERO);
        Expr last = Exprs.apply(name, Exprs.integer(values.size() - 1L));
        List<Expr> names = values.size() == 1
                ? List.of(first)
                : values.size() == 2 ? List.of(first, last) : List.of(first, Expr.Constant.ELLIPSIS, last);
        return Answer.of("samples", Exprs.list(names), Value.Ordered.of(WrittenValues.all(values)));
    }

    /** The boxed closed form, with the indices for which it holds. */
    public Line result(Expr sequence) {
        return Line.equal(label(), sequence)
                .box()
                .noting(Line.condition(index).then(Relation.GREATER_OR_EQUAL, Exprs.ZERO));
    }

    public Block.Table table() {
        List<Expr> header = new ArrayList<>(List.of(index));
        List<Expr> row = new ArrayList<>(List.of(label()));
        for (int n = 0; n < values.size(); n++) {
            header.add(Exprs.integer(n));
            row.add(values.get(n).toExpr());
        }
        return new Block.Table(header, List.of(row), true, 0);
    }

    /** The stem plot, which is captioned from the step's fact {@code sequence}. */
    public Optional<Block> plot() {
        return Plots.ofSequence("sequence-stems", index, label(), values);
    }

    public Answer closedForm(String answerName, Expr sequence) {
        return Answer.of(answerName, label(), new Value.Sequence(sequence, index));
    }

    /** The step, ending with the closed form in a box and its plot. */
    public Step stating(Step step, Expr sequence) {
        Step.Builder ended = step.reopened().fact("sequence", label());
        return ended.show(result(sequence)).show(plot().stream().toList()).build();
    }

    /** The steps of an inversion, the last of them ending with the result. */
    public List<Step> stating(InverseZ.Inversion inversion) {
        List<Step> steps = new ArrayList<>(inversion.steps());
        steps.add(stating(steps.remove(steps.size() - 1), inversion.sequence()));
        return steps;
    }

    /** A step that shows the samples in a table and a plot. Each cell must follow from those before it by the transform. */
    public Step listed(Rule rule, RationalFunction transform) {
        Poly top = transform.top();
        Poly bottom = transform.bottom();
        return rule.step()
                .fact("sequence", label())
                .fact("index", index)
                .show(Meanings.defining(
                        table(),
                        (row, column) ->
                                column == 0 ? Optional.empty() : Optional.of(fromEarlier(column - 1, top, bottom))))
                .show(plot().stream().toList())
                .build();
    }

    private Expr fromEarlier(int n, Poly top, Poly bottom) {
        int order = bottom.degree();
        List<Expr> terms = new ArrayList<>(List.of(top.coefficient(order - n).toExpr()));
        for (int back = 1; back <= Math.min(n, order); back++) {
            terms.add(Exprs.negate(Exprs.term(
                    bottom.coefficient(order - back).toExpr(),
                    values.get(n - back).toExpr())));
        }
        return Exprs.over(Exprs.sum(terms), bottom.lead().toExpr());
    }

    /** The step that sets a closed form beside the first terms of its transform's series. */
    public Step check(Expr sequence, Expr transformLabel, RationalFunction transform) {
        return check(sequence, transformLabel, transform, false);
    }

    /** @param timed whether the samples are those of a function of time, and so are written as x(2T) */
    public Step check(Expr sequence, Expr transformLabel, RationalFunction transform, boolean timed) {
        int lag = lag(transform);
        List<Scalar> first = transform.samples(
                lag + CHECKED_ON_THE_PAGE - (transform.symbols().isEmpty() ? 0 : 1));

        List<Line> fromFormula = new ArrayList<>();
        for (int n = Math.max(0, lag - 1); n < first.size(); n++) {

            Expr value = new Expr.At(sequence, index, Exprs.integer(n));
            fromFormula.add(Line.equal(
                    Exprs.named(Exprs.apply(name, Exprs.term(Exprs.integer(n), timed ? PERIOD : Exprs.ONE)), value),
                    first.get(n).toExpr()));
        }

        return InverseRules.CHECK_SAMPLES
                .step()
                .fact("function", transformLabel)
                .show(new Samples(name, index, first).series(transformLabel, transform))
                .show(new Block.Row(fromFormula))
                .build();
    }

    /** The line that starts the transform's series with these samples. Its ellipsis stands for what a division leaves. */
    public Line series(Expr transformLabel, RationalFunction transform) {
        int shift = 1 - values.size();
        Poly rest = transform.top().shift(-shift).divide(transform.bottom()).remainder();
        Expr tail = Exprs.over(rest.toExpr(Z, shift), transform.denominator().toExpr(Z));
        Expr start = Poly.falling(values).toExpr(Z, shift);
        return Line.equal(
                Steps.meaning(transformLabel, transform.toExpr(Z)),
                transform.isZero() ? start : Exprs.sum(start, Witness.of(Expr.Constant.ELLIPSIS, tail)));
    }

    /** A formula that takes these values from an index on, and is zero elsewhere. */
    public static Expr pulses(List<? extends Scalar> values, int first, Expr index) {
        return Exprs.sum(IntStream.range(0, values.size())
                .mapToObj(i -> Exprs.term(
                        values.get(i).toExpr(), Exprs.call(Expr.Function.IMPULSE, Exprs.shifted(index, -first - i))))
                .toList());
    }

    /** A formula for the transform's sequence that needs no inversion, and is right wherever the verifier tries the index. */
    public static Expr asProbed(RationalFunction transform, Expr index) {
        return pulses(transform.samples(PROBED), 0, index);
    }
}
