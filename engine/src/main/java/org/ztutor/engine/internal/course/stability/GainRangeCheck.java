package org.ztutor.engine.internal.course.stability;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Checks the range, and that the number line shows it as what all the conditions share. */
final class GainRangeCheck {
    private final StableGainsCheck gains;

    GainRangeCheck(Instance instance) {
        gains = new StableGainsCheck(
                instance,
                instance.answer("range").orElseThrow() instanceof Value.Range range
                        ? range.variable().name()
                        : "K");
    }

    boolean range(Value answer) {
        return gains.isRange(answer);
    }

    boolean gainNumberLine(Figure figure) {
        if (!(figure instanceof Figure.NumberLine line) || !(line.variable() instanceof Expr.Symbol gain)) {
            return false;
        }
        List<Figure.Band> results =
                line.bands().stream().filter(Figure.Band::result).toList();
        List<Scalar> ends = line.ends().stream().map(Evaluate::exactly).toList();
        return results.size() == 1
                && IntStream.range(1, ends.size()).allMatch(i -> ends.get(i - 1).compare(ends.get(i)) < 0)
                && IntStream.rangeClosed(0, ends.size())
                        .allMatch(stretch -> covers(results.get(0), stretch)
                                == line.bands().stream().allMatch(band -> band.result() || covers(band, stretch)))
                && range(new Value.Range(
                        gain,
                        results.get(0).spans().stream()
                                .map(span -> interval(span, line.ends()))
                                .toList()));
    }

    private static boolean covers(Figure.Band band, int stretch) {
        return band.spans().stream()
                .anyMatch(span -> Objects.requireNonNullElse(span.from(), -1) < stretch
                        && stretch <= Objects.requireNonNullElse(span.to(), stretch));
    }

    private static Value.Interval interval(Figure.Span span, List<Expr> ends) {
        Integer from = span.from();
        Integer to = span.to();
        return new Value.Interval(
                from == null ? Exprs.negate(Expr.Constant.INFINITY) : ends.get(from),
                to == null ? Expr.Constant.INFINITY : ends.get(to));
    }
}
