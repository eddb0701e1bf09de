package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.derivation.verification.Conditions;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/**
 * A set of real numbers made of open intervals.
 *
 * @param cuts the points where membership may change, in rising order; none of them belongs to the set
 * @param inside for each stretch between cuts, from the leftmost on, whether it belongs
 */
public record Intervals(List<Scalar> cuts, List<Boolean> inside) {
    public static final Intervals ALL = new Intervals(List.of(), List.of(true));

    /** Where a product of polynomials is positive. */
    public static Intervals positive(Factored product) {
        List<Scalar> roots = product.isZero() ? List.of() : realRoots(product);
        return new Intervals(
                roots,
                samplePoints(roots).stream()
                        .map(x -> product.at(x).signum() > 0)
                        .toList());
    }

    /** The distinct real roots, in rising order. */
    public static List<Scalar> realRoots(Factored product) {
        return sorted(Factoring.roots(product).stream()
                .map(Root::value)
                .filter(Scalar::isReal)
                .toList());
    }

    public static List<Scalar> sorted(List<Scalar> values) {
        List<Scalar> distinct = new ArrayList<>();
        values.stream().sorted(Comparator.comparing(value -> !value.isExact())).forEach(value -> {
            if (distinct.stream().noneMatch(value::sameAs)) {
                distinct.add(value);
            }
        });
        distinct.sort(Scalar::compare);
        return distinct;
    }

    /** A simple number in each stretch. */
    public static List<Scalar> samplePoints(List<Scalar> cuts) {
        if (cuts.isEmpty()) {
            return List.of(Rational.ONE);
        }
        List<Scalar> points = new ArrayList<>(
                List.of(Functions.floor(cuts.get(0).negate()).negate().minus(Rational.ONE)));
        for (int i = 1; i < cuts.size(); i++) {
            points.add(between(cuts.get(i - 1), cuts.get(i)));
        }
        points.add(Functions.floor(cuts.get(cuts.size() - 1)).plus(Rational.ONE));
        return points;
    }

    private static Scalar between(Scalar low, Scalar high) {
        Scalar middle = low.plus(high).times(Rational.HALF).approximate();
        for (Scalar scale = Rational.ONE; ; scale = scale.times(10)) {
            Scalar rounded =
                    Functions.floor(middle.times(scale).plus(Rational.HALF)).over(scale);
            if (rounded.compare(low) > 0 && rounded.compare(high) < 0) {
                return rounded;
            }
        }
    }

    public boolean contains(Scalar x) {
        return cuts.stream().noneMatch(x::sameAs)
                && inside.get(
                        (int) cuts.stream().filter(cut -> cut.compare(x) < 0).count());
    }

    /** What the two share, without the cuts that bound none of it. */
    public Intervals and(Intervals other) {
        List<Scalar> all =
                sorted(Stream.concat(cuts.stream(), other.cuts.stream()).toList());
        List<Boolean> both = samplePoints(all).stream()
                .map(x -> contains(x) && other.contains(x))
                .toList();
        List<Scalar> kept = new ArrayList<>();
        List<Boolean> belongs = new ArrayList<>(List.of(both.get(0)));
        for (int i = 0; i < all.size(); i++) {
            if (both.get(i) || both.get(i + 1)) {
                kept.add(all.get(i));
                belongs.add(both.get(i + 1));
            }
        }
        return new Intervals(kept, belongs);
    }

    public boolean isEmpty() {
        return !inside.contains(true);
    }

    public Value.Range toValue(Expr.Symbol variable, UnaryOperator<Scalar> form) {
        return new Value.Range(
                variable,
                IntStream.range(0, inside.size())
                        .filter(inside::get)
                        .mapToObj(i -> new Value.Interval(lowEnd(cuts, i, form), highEnd(cuts, i, form)))
                        .toList());
    }

    /** Its intervals as inequalities. */
    public List<Line> lines(Expr.Symbol variable, UnaryOperator<Scalar> form) {
        return isEmpty()
                ? List.of(Line.condition(Conditions.NEVER))
                : Answers.lines(Answer.of("range", variable, toValue(variable, form)));
    }

    /** As the answer {@code range}. */
    public Answer answer(Expr.Symbol gain) {
        return Answer.of("range", word("stable-range"), toValue(gain, UnaryOperator.identity()));
    }

    /** That answer as it ends a step. */
    public List<Line> boxed(Expr.Symbol gain) {
        return lines(gain, UnaryOperator.identity()).stream().map(Line::box).toList();
    }

    /** The lower end of a stretch, counted from the leftmost. */
    public static Expr lowEnd(List<Scalar> cuts, int stretch, UnaryOperator<Scalar> form) {
        return stretch == 0
                ? negate(Expr.Constant.INFINITY)
                : form.apply(cuts.get(stretch - 1)).toExpr();
    }

    public static Expr highEnd(List<Scalar> cuts, int stretch, UnaryOperator<Scalar> form) {
        return stretch == cuts.size()
                ? Expr.Constant.INFINITY
                : form.apply(cuts.get(stretch)).toExpr();
    }

    /** Its intervals by their positions among the ends of a number line. */
    Figure.Band band(Expr label, List<Scalar> ends, boolean result) {
        List<Figure.Span> spans = new ArrayList<>();
        for (int i = 0; i < inside.size(); i++) {
            if (inside.get(i)) {
                spans.add(new Figure.Span(
                        i == 0 ? null : position(cuts.get(i - 1), ends),
                        i == cuts.size() ? null : position(cuts.get(i), ends)));
            }
        }
        return new Figure.Band(label, spans, result);
    }

    private static Integer position(Scalar cut, List<Scalar> ends) {
        return IntStream.range(0, ends.size())
                .filter(i -> ends.get(i).sameAs(cut))
                .findFirst()
                .orElseThrow();
    }
}
