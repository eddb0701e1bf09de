package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.minus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/** Where inequalities in two letters hold, in doubles, for drawing it and for comparing another region with it. */
final class PlaneRegion {
    private static final int COLUMNS = 160;
    private static final int SEARCH_GRID = 60;
    private static final List<Double> SEARCH_SIZES = List.of(4.0, 20.0, 100.0, 1000.0, 0.4);

    private final Expr.Symbol across;
    private final Expr.Symbol up;

    /** Each is positive inside. */
    private final List<Bound> bounds;

    private final List<Point> corners = new ArrayList<>();
    private final Plot.Range width;
    private final Plot.Range height;

    /** A polynomial in x and y; row j holds the coefficients of y^j, in rising powers of x. */
    private record Bound(List<List<Double>> rows) {
        double at(Point point) {
            return sum(point.x(), point.y(), DoubleUnaryOperator.identity());
        }

        /** What its terms come to if none cancels another. */
        double sizeAt(Point point) {
            return sum(point.x(), point.y(), Math::abs);
        }

        private double sum(double x, double y, DoubleUnaryOperator each) {
            double total = 0;
            for (int j = 0; j < rows.size(); j++) {
                for (int i = 0; i < rows.get(j).size(); i++) {
                    total += each.applyAsDouble(coefficient(i, j) * Math.pow(x, i) * Math.pow(y, j));
                }
            }
            return total;
        }

        double coefficient(int i, int j) {
            return j < rows.size() && i < rows.get(j).size() ? rows.get(j).get(i) : 0;
        }

        boolean isStraight() {
            return IntStream.range(0, rows.size()).allMatch(j -> rows.get(j).size() + j <= 2);
        }
    }

    PlaneRegion(Value.Inequalities region, Expr.Symbol across, Expr.Symbol up) {
        this.across = across;
        this.up = up;
        bounds = region.lines().stream()
                .map(line -> new Bound(FreePolynomial.in(up, Evaluate.exactly(margin(line))).coefficients().stream()
                        .map(row -> FreePolynomial.in(across, row).coefficients().stream()
                                .map(Scalar::toDouble)
                                .toList())
                        .toList()))
                .toList();
        if (bounds.stream().allMatch(Bound::isStraight)) {
            findCorners();
        }
        List<Point> seen = corners.size() == 3 ? corners : search();
        width = around(seen.stream().mapToDouble(Point::x).summaryStatistics());
        height = around(seen.stream().mapToDouble(Point::y).summaryStatistics());
    }

    /** The side that must be the larger, less the other. */
    static Expr margin(Line inequality) {
        Relation relation = inequality.links().get(0).relation();
        boolean falling = relation == Relation.GREATER || relation == Relation.GREATER_OR_EQUAL;
        return falling ? minus(inequality.first(), inequality.last()) : minus(inequality.last(), inequality.first());
    }

    private void findCorners() {
        for (int i = 0; i < bounds.size(); i++) {
            for (int j = 0; j < i; j++) {
                Bound one = bounds.get(i);
                Bound other = bounds.get(j);
                double determinant = one.coefficient(1, 0) * other.coefficient(0, 1)
                        - one.coefficient(0, 1) * other.coefficient(1, 0);
                if (Math.abs(determinant) > 1e-12 * Math.abs(one.coefficient(1, 0) * other.coefficient(0, 1))) {
                    corners.add(new Point(
                            (one.coefficient(0, 1) * other.coefficient(0, 0)
                                            - one.coefficient(0, 0) * other.coefficient(0, 1))
                                    / determinant,
                            (one.coefficient(0, 0) * other.coefficient(1, 0)
                                            - one.coefficient(1, 0) * other.coefficient(0, 0))
                                    / determinant));
                }
            }
        }
    }

    /** Points of the region on the smallest grid that has some, and the origin. */
    private List<Point> search() {
        List<Point> found = new ArrayList<>(List.of(new Point(0, 0)));
        for (double size : SEARCH_SIZES) {
            if (found.size() < 4) {
                scattered(new Plot.Range(-size, size), new Plot.Range(-size, size), SEARCH_GRID * SEARCH_GRID)
                        .filter(this::holds)
                        .forEach(found::add);
            }
        }
        return found;
    }

    private static Plot.Range around(DoubleSummaryStatistics values) {
        double spare = values.getMax() > values.getMin() ? 0.2 * (values.getMax() - values.getMin()) : 1;
        return new Plot.Range(values.getMin() - spare, values.getMax() + spare);
    }

    /** Evenly spread, but in no rows that a boundary could run along. */
    private static Stream<Point> scattered(Plot.Range x, Plot.Range y, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Point(within(x, i * 0.7548776662466927 % 1), within(y, i * 0.5698402909980532 % 1)));
    }

    private static double within(Plot.Range range, double share) {
        return range.low() + share * (range.high() - range.low());
    }

    boolean holds(Point point) {
        return bounds.stream().allMatch(bound -> bound.at(point) > 0);
    }

    /** Whether it stays on its side of the edge when each coefficient moves by this share. */
    boolean isClear(Point point, double share) {
        return bounds.stream().allMatch(bound -> bound.at(point) > share * bound.sizeAt(point))
                || bounds.stream().anyMatch(bound -> bound.at(point) < -share * bound.sizeAt(point));
    }

    /** Points in and near the region, and then far from it. */
    Stream<Point> trialPoints() {
        return Stream.concat(
                scattered(width, height, 3000),
                Stream.of(4, 100).flatMap(times -> scattered(wider(width, times), wider(height, times), 500)));
    }

    private static Plot.Range wider(Plot.Range range, int times) {
        return new Plot.Range(within(range, -times), within(range, 1.0 + times));
    }

    /** A point well inside, with few digits. */
    Optional<List<Scalar>> simplePoint() {
        List<Point> inside = scattered(width, height, 400).filter(this::holds).toList();
        Point middle = new Point(
                within(width, 0.65),
                inside.stream().mapToDouble(Point::y).average().orElse(0));
        return rounded(
                Stream.concat(Stream.of(middle), inside.stream()).toList(),
                point -> holds(point) && isClear(point, 0.01));
    }

    /** The first point that passes the test when it is rounded, as coarsely as will do. */
    Optional<List<Scalar>> rounded(List<Point> points, Predicate<Point> test) {
        return Stream.of(2, 10, 100, 1000)
                .flatMap(parts -> points.stream()
                        .limit(50)
                        .map(point -> List.of(rounded(point.x(), width, parts), rounded(point.y(), height, parts))))
                .filter(point -> test.test(
                        new Point(point.get(0).toDouble(), point.get(1).toDouble())))
                .findFirst();
    }

    private static Scalar rounded(double value, Plot.Range range, int parts) {
        Scalar unit = Scalar.of(10)
                .pow((int) Math.floor(Math.log10(range.high() - range.low())))
                .over(Scalar.of(parts));
        return unit.times(Math.round(value / unit.toDouble()));
    }

    /** None if no point of the region was found. */
    Optional<Block> picture() {
        List<Plot.Mark> marks = new ArrayList<>();
        if (corners.size() == 3) {
            marks.add(new Plot.Region(corners));
            marks.add(Plots.curve(
                    Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), Plot.Stroke.DASHED));
            corners.forEach(corner -> marks.add(new Plot.Marker(
                    corner,
                    Plot.Shape.RING,
                    new Expr.Tuple(
                            List.of(label(corner.x(), width), label(corner.y(), height)), Expr.Brackets.ROUND))));
        } else {
            patches().forEach(outline -> marks.add(new Plot.Region(outline)));
        }
        return marks.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Picture(
                        "stable-region",
                        new Plot(
                                new Plot.Axis(across, Plot.Scale.LINEAR, width),
                                new Plot.Axis(up, Plot.Scale.LINEAR, height),
                                false,
                                marks)));
    }

    private static Expr label(double value, Plot.Range range) {
        return Math.abs(value) < 1e-9 * (range.high() - range.low())
                ? Exprs.ZERO
                : Approx.of(new BigDecimal(value).round(new MathContext(4))).toExpr();
    }

    /** The region column by column. A patch goes on for as long as the columns are cut into as many pieces. */
    private List<List<Point>> patches() {
        List<List<Point>> done = new ArrayList<>();
        List<Deque<Point>> open = new ArrayList<>();
        for (int column = 0; column <= COLUMNS + 1; column++) {
            double x = within(width, (double) column / COLUMNS);
            List<Double> edges = column > COLUMNS ? List.of() : edges(x);
            if (edges.size() != 2 * open.size()) {
                open.forEach(patch -> done.add(List.copyOf(patch)));
                open.clear();
                IntStream.range(0, edges.size() / 2).forEach(any -> open.add(new ArrayDeque<>()));
            }
            for (int i = 0; i < open.size(); i++) {
                open.get(i).addFirst(new Point(x, edges.get(2 * i)));
                open.get(i).addLast(new Point(x, edges.get(2 * i + 1)));
            }
        }
        return done;
    }

    /** The heights at which a column enters and leaves the region. */
    private List<Double> edges(double x) {
        List<Double> edges = new ArrayList<>();
        for (int row = 0; row <= 3 * COLUMNS + 1; row++) {
            double y = within(height, row / (3.0 * COLUMNS));
            if ((row <= 3 * COLUMNS && holds(new Point(x, y))) == (edges.size() % 2 == 0)) {
                edges.add(y);
            }
        }
        return edges;
    }
}
