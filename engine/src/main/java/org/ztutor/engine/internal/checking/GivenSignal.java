package org.ztutor.engine.internal.checking;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/**
 * A typed signal, sample by sample from index 0.
 *
 * @param order at least that of its transform, so that a few more samples than this fix it
 */
public record GivenSignal(int order, IntFunction<List<Scalar>> first) {
    /** Past this, the samples of a formula are many enough to tell, though too few to prove. */
    private static final int HIGHEST_ORDER = 40;

    /** @param typed a keyword, a list of samples, or a formula in n, k, t, z or s */
    public static GivenSignal of(Instance instance, Value typed) {
        if (typed instanceof Value.Keyword keyword) {
            Poly atOne = Poly.withRoot(Rational.ONE);
            return of(
                    switch (keyword.word()) {
                        case "impulse" -> Ratio.ONE;
                        case "step" -> new Ratio(Poly.X, atOne);
                        default -> new Ratio(Poly.X.times(instance.period()), atOne.pow(2));
                    });
        } else if (!(typed instanceof Value.Formula formula)) {
            return of(Ratio.ofSamples(instance.numbers(typed)));
        } else if (Trees.mentions(formula.expr(), "z")) {
            return of(instance.ratio(formula.expr(), "z"));
        } else if (Trees.mentions(formula.expr(), "s")) {
            return of(Continuous.terms(instance, formula.expr()).stream()
                    .map(term -> term.sampled(0, instance.period()))
                    .reduce(Ratio::plus)
                    .orElseThrow());
        } else {
            return new GivenSignal(orderOf(instance, formula.expr()), count -> IntStream.range(0, count)
                    .mapToObj(n -> instance.atIndex(n).number(formula.expr()))
                    .toList());
        }
    }

    public static GivenSignal of(Ratio transform) {
        return new GivenSignal(transform.bottom().degree() + 1, transform::series);
    }

    public List<Scalar> samples(int count) {
        return first.apply(count);
    }

    /** The output of a system that it drives from rest. */
    public GivenSignal through(Ratio system) {
        return new GivenSignal(order + system.bottom().degree(), count -> system.response(samples(count), count));
    }

    /** A bound on the order of a formula: its modes, and the index of its last switch. */
    static int orderOf(Instance instance, Expr formula) {
        int lastSwitch = Trees.nodes(formula)
                .filter(Trees::isGate)
                .mapToInt(gate -> {
                    double start = instance.atIndex(0)
                            .number(((Expr.Call) gate).argument())
                            .toDouble();
                    double slope = instance.atIndex(1)
                                    .number(((Expr.Call) gate).argument())
                                    .toDouble()
                            - start;
                    return slope == 0 ? 0 : 1 + (int) Math.ceil(Math.max(0, -start / slope));
                })
                .max()
                .orElse(0);
        return lastSwitch + modes(instance, formula);
    }

    private static int modes(Instance instance, Expr expr) {
        if (Trees.symbols(expr).stream().allMatch(instance.letters()::containsKey) || Trees.isGate(expr)) {
            return 1;
        } else if (expr instanceof Expr.Call call) {
            return call.function() == Expr.Function.EXP ? 1 : 2;
        } else if (expr instanceof Expr.Power power) {
            boolean geometric = !Trees.symbols(power.exponent()).stream().allMatch(instance.letters()::containsKey);
            double times =
                    geometric ? 0 : Math.abs(instance.number(power.exponent()).toDouble());
            int base = geometric ? 1 : modes(instance, power.base());
            return (int) Math.min(HIGHEST_ORDER, base == 2 ? times + 1 : Math.pow(base, times));
        }
        IntStream parts = Trees.children(expr).stream().mapToInt(child -> modes(instance, child));
        return expr instanceof Expr.Symbol
                ? 2
                : parts.reduce((a, b) -> Math.min(HIGHEST_ORDER, expr instanceof Expr.Sum ? a + b : a * b))
                        .orElse(1);
    }

    /** Its z-transform in lowest terms: the shortest recursion that fits the samples, by Berlekamp and Massey. */
    public Ratio transform() {
        List<Scalar> samples = samples(2 * order);
        Poly weights = Poly.ONE;
        Poly correction = Poly.X;
        int length = 0;
        for (int n = 0; n < samples.size(); n++) {
            Scalar miss = Rational.ZERO;
            for (int back = 0; back <= length; back++) {
                miss = miss.plus(weights.coefficient(back).times(samples.get(n - back)));
            }
            Poly mended = weights.minus(correction.times(miss));
            if (!miss.isZero() && 2 * length <= n) {
                correction = weights.times(miss.inverse());
                length = n + 1 - length;
            }
            weights = mended;
            correction = correction.shift(1);
        }
        Poly bottom = weights.reversed().shift(length - weights.degree());
        return Ratio.over(bottom, samples.subList(0, length + 1)).reduced();
    }

    /** Whether a closed form gives this signal. Both obey recursions, so agreeing for long enough they agree for ever. */
    public boolean hasClosedForm(Instance instance, Value answer) {
        if (!(answer instanceof Value.Sequence sequence)) {
            return false;
        }
        List<Scalar> samples = samples(order + orderOf(instance, Trees.unnamed(sequence.expr())));
        return IntStream.range(0, samples.size())
                .allMatch(n -> instance.atIndex(n).equal(sequence.expr(), samples.get(n)));
    }

    /** Whether an answer lists the first samples, as many as were asked for. */
    public boolean startsWith(Instance instance, Value answer) {
        return instance.equal(answer, samples(instance.terms()));
    }

    /** Whether the stems of a plot are the first samples. */
    public boolean isDrawnIn(Figure figure) {
        List<Point> stems = Marked.stems(figure);
        List<Scalar> samples = samples(stems.size());
        return IntStream.range(0, stems.size())
                .allMatch(n -> stems.get(n).x() == n
                        && Marked.near(stems.get(n).y(), samples.get(n).toDouble()));
    }
}
