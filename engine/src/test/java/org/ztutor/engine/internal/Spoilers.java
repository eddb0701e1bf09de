package org.ztutor.engine.internal;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Small ways to make an answer or a figure wrong, whatever its shape. */
final class Spoilers {
    private static final List<String> VERDICTS = List.of("stable", "marginal", "unstable");

    private Spoilers() {}

    static Stream<Value> of(Value value) {
        if (value.equals(Value.NONE)) {
            return Stream.of(new Value.Formula(Exprs.ONE));
        }
        return Stream.concat(changed(value), Stream.of(Value.NONE));
    }

    private static Stream<Value> changed(Value value) {
        if (value instanceof Value.Truth truth) {
            return Stream.of(new Value.Truth(!truth.value()));
        } else if (value instanceof Value.Keyword keyword) {
            String word = keyword.word();
            return (word.matches("[01]+")
                            ? Stream.of((word.startsWith("0") ? "1" : "0") + word.substring(1))
                            : VERDICTS.stream().filter(other -> !other.equals(word)))
                    .map(Value.Keyword::new);
        } else if (value.equals(new Value.Words(List.of()))) {
            return Stream.of(new Value.Words(List.of(new Block.Passage("", "made up"))));
        } else if (value instanceof Value.Words words) {
            Block.Passage first = words.passages().get(0);
            return Stream.<List<Block.Passage>>of(
                            words.passages().subList(1, words.passages().size()),
                            Shapes.replaced(words.passages(), 0, new Block.Passage("Z", first.text())),
                            Shapes.replaced(
                                    words.passages(), 0, new Block.Passage(first.letter(), "not " + first.text())))
                    .map(Value.Words::new);
        } else if (value instanceof Value.Sequence sequence) {
            return Stream.of(0, -2)
                    .map(at -> new Value.Sequence(
                            sum(sequence.expr(), call(Expr.Function.IMPULSE, shifted(sequence.index(), at))),
                            sequence.index()));
        } else if (value instanceof Value.Equation equation) {
            return Stream.of(new Value.Equation(equation.left(), product(integer(7), equation.right())));
        } else if (value instanceof Value.Inequalities region) {
            List<Line> lines = region.lines();
            return lines.isEmpty()
                    ? Stream.of(new Value.Inequalities(
                            List.of(Line.condition(Exprs.ONE).then(Relation.GREATER, Exprs.ZERO))))
                    : Stream.of(
                            new Value.Inequalities(lines.subList(1, lines.size())),
                            Shapes.map(value, side -> side.equals(lines.get(0).last()) ? nudged(side) : side));
        } else if (value instanceof Value.Range range) {
            return ranges(range);
        } else if (value instanceof Value.Formula formula) {
            return Stream.of(new Value.Formula(nudged(formula.expr())));
        }
        List<Value> items = Shapes.items(value);
        Stream<List<Value>> eachItem = IntStream.range(0, items.size())
                .boxed()
                .flatMap(i -> changed(items.get(i)).limit(1).map(item -> Shapes.replaced(items, i, item)));
        Stream<List<Value>> resized = value instanceof Value.Matrix
                ? Stream.empty()
                : Stream.of(
                        items.isEmpty()
                                ? List.of(new Value.Formula(over(Exprs.ONE, integer(7))))
                                : items.subList(0, items.size() - 1));
        return Stream.concat(eachItem, resized).map(other -> Shapes.withItems(value, other));
    }

    private static Expr nudged(Expr expr) {
        if (expr instanceof Expr.Measure measure) {
            return new Expr.Measure(nudged(measure.value()), measure.unit());
        }
        return Trees.unsigned(expr) == Expr.Constant.INFINITY
                ? integer(1000)
                : sum(expr, over(Exprs.ONE, integer(997)));
    }

    private static Stream<Value> ranges(Value.Range range) {
        List<Value.Interval> intervals = range.intervals();
        Stream<List<Value.Interval>> moved = IntStream.range(0, intervals.size())
                .boxed()
                .flatMap(i -> {
                    Value.Interval span = intervals.get(i);
                    return Stream.of(
                                    new Value.Interval(nudged(span.low()), span.high()),
                                    new Value.Interval(span.low(), nudged(span.high())))
                            .map(other -> Shapes.replaced(intervals, i, other));
                });
        return Stream.concat(
                        moved,
                        Stream.of(
                                intervals.isEmpty()
                                        ? List.of(new Value.Interval(Exprs.ONE, integer(2)))
                                        : intervals.subList(1, intervals.size())))
                .map(other -> new Value.Range(range.variable(), other));
    }

    /** With one marker, stem or gap moved, or one end of a number line. */
    static Stream<Figure> of(Figure figure) {
        if (figure instanceof Figure.Stack stack) {
            return IntStream.range(0, stack.plots().size()).boxed().flatMap(i -> of(stack.plots()
                            .get(i))
                    .map(plot -> new Figure.Stack(Shapes.replaced(stack.plots(), i, (Plot) plot))));
        } else if (figure instanceof Figure.NumberLine line) {
            List<Integer> resultEnds = line.bands().stream()
                    .filter(Figure.Band::result)
                    .flatMap(band -> band.spans().stream())
                    .flatMap(span -> Stream.of(span.from(), span.to()))
                    .filter(Objects::nonNull)
                    .toList();
            return resultEnds.stream()
                    .map(i -> new Figure.NumberLine(
                            line.variable(),
                            Shapes.replaced(line.ends(), i, nudged(line.ends().get(i))),
                            line.bands()));
        }
        return figure instanceof Plot plot
                ? IntStream.range(0, plot.marks().size()).boxed().flatMap(i -> moved(
                                plot.marks().get(i))
                        .map(mark -> new Plot(
                                plot.x(), plot.y(), plot.equalScale(), Shapes.replaced(plot.marks(), i, mark))))
                : Stream.empty();
    }

    private static Stream<Plot.Mark> moved(Plot.Mark mark) {
        if (mark instanceof Plot.Marker marker && marker.shape() != Plot.Shape.NONE) {
            return Stream.of(new Plot.Marker(moved(marker.at()), marker.shape(), marker.label()));
        } else if (mark instanceof Plot.Gap gap) {
            return Stream.of(
                    new Plot.Gap(moved(gap.from()), gap.to(), gap.label()),
                    new Plot.Gap(gap.from(), moved(gap.to()), gap.label()));
        } else if (mark instanceof Plot.Stems stems && !stems.points().isEmpty()) {
            int last = stems.points().size() - 1;
            return Stream.of(new Plot.Stems(
                    Shapes.replaced(stems.points(), last, moved(stems.points().get(last)))));
        }
        return Stream.empty();
    }

    private static Point moved(Point point) {
        return new Point(point.x(), point.y() + 0.03 * (1 + Math.abs(point.y())));
    }
}
