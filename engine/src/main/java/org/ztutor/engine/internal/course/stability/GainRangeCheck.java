package org.ztutor.engine.internal.course.stability;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Checks the range, and that the number line shows it as what all the conditions share. */
public final class GainRangeCheck {
    private final Instance instance;
    private final Optional<StableGainsCheck> gains;

    public GainRangeCheck(Instance instance) {
        this.instance = instance;
        gains = instance.answer("range")
                .map(answer -> new StableGainsCheck(
                        instance,
                        answer instanceof Value.Range range ? range.variable().name() : "K"));
    }

    public boolean range(Value answer) {
        return gains.orElseThrow().isRange(answer);
    }

    public boolean conditions(Value answer) {
        return answer instanceof Value.Inequalities region && new RegionCheck(instance, region).isRight();
    }

    public boolean region(Figure figure) {
        return new RegionCheck(instance, (Value.Inequalities)
                        instance.answer("conditions").orElseThrow())
                .areCorners(Marked.markers(figure, Plot.Shape.RING));
    }

    /** The gain that takes a marked crossing to -1 puts a root on the circle. */
    public boolean crossings(Figure figure) {
        return Marked.markers(figure, Plot.Shape.DOT).stream()
                .allMatch(dot ->
                        dot.y() == 0 && (dot.x() == 0 || gains.orElseThrow().meetsTheCircle(-1 / dot.x())));
    }

    public boolean gainNumberLine(Figure figure) {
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
