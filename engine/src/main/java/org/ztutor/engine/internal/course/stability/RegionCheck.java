package org.ztutor.engine.internal.course.stability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

/**
 * Checks conditions on two letters at points of either sign. Each must be a positive multiple of a quantity that the typed
 * problem's roots give there: the product of 1 - p, that of 1 + p, or 1 less the product of the roots.
 */
record RegionCheck(Instance instance, Value.Inequalities region) {
    private static final int POINTS = 10;

    private List<String> letters() {
        return Stream.of("P", "L", "plant", "controller", "sensor")
                .filter(instance::has)
                .flatMap(key -> Trees.symbols(instance.formula(key)).stream())
                .filter(letter -> !List.of("z", "s").contains(letter) && (!letter.equals("T") || !instance.has("T")))
                .distinct()
                .sorted()
                .toList();
    }

    private Instance at(Scalar x, Scalar y) {
        return instance.with(letters().get(0), x).with(letters().get(1), y);
    }

    private static Scalar coordinate(int i, int salt) {
        return Scalar.of((long) (i + salt) * (i + 3 * salt) * 7919 % 4001 - 2000, 1009);
    }

    /** By how much each inequality holds. */
    private List<Scalar> margins(Instance point) {
        return region.lines().stream()
                .map(line -> point.number(line.first())
                        .minus(point.number(line.last()))
                        .times(line.links().get(0).relation() == Relation.GREATER ? 1 : -1))
                .toList();
    }

    /** Times the square of the leading coefficient, which clears the fractions and changes no sign. */
    private List<Scalar> quantities(Instance point, Scalar y) {
        Poly poly = StableGainsCheck.typedAt(point, letters().get(1), y);
        List<Scalar> roots = Root.values(Roots.of(poly));
        Function<UnaryOperator<Scalar>, Scalar> product = factor ->
                roots.stream().map(factor).reduce(Rational.ONE, Scalar::times).re();
        return Stream.of(
                        product.apply(Rational.ONE::minus),
                        product.apply(Rational.ONE::plus),
                        roots.size() > 1
                                ? Rational.ONE.minus(product.apply(root -> root))
                                : poly.lead().pow(-2))
                .map(quantity -> quantity.times(poly.lead().pow(2)))
                .toList();
    }

    boolean isRight() {
        List<List<Scalar>> claimed = new ArrayList<>();
        List<List<Scalar>> wanted = new ArrayList<>();
        for (int i = 0; i < POINTS; i++) {
            Instance point = at(coordinate(i, 1), coordinate(i, 5));
            claimed.add(margins(point));
            wanted.add(quantities(point, coordinate(i, 5)));
        }
        List<List<Scalar>> conditions = columns(claimed);
        List<List<Scalar>> needed = columns(wanted);
        List<Scalar> ones = Collections.nCopies(POINTS, Rational.ONE);
        boolean never = needed.stream()
                .anyMatch(values -> values.stream().allMatch(Scalar::isZero)
                        || isMultiple(values.stream().map(Scalar::negate).toList(), ones));
        return never || conditions.isEmpty()
                ? never && conditions.isEmpty()
                : conditions.stream().allMatch(one -> needed.stream().anyMatch(other -> isMultiple(one, other)))
                        && needed.stream()
                                .allMatch(other -> isMultiple(other, ones)
                                        || conditions.stream().anyMatch(one -> isMultiple(one, other)));
    }

    private static List<List<Scalar>> columns(List<List<Scalar>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    private static boolean isMultiple(List<Scalar> one, List<Scalar> other) {
        return !other.get(0).isZero()
                && one.get(0).over(other.get(0)).signum() > 0
                && Roots.agree(
                        Poly.rising(one), Poly.rising(other).times(one.get(0).over(other.get(0))));
    }

    /** Two edges meet at each. */
    boolean areCorners(List<Point> corners) {
        double size = corners.stream()
                .mapToDouble(corner -> Math.abs(corner.x()) + Math.abs(corner.y()))
                .max()
                .orElse(0);
        return corners.stream()
                .allMatch(
                        corner -> margins(at(
                                                Rational.of(BigDecimal.valueOf(corner.x())),
                                                Rational.of(BigDecimal.valueOf(corner.y()))))
                                        .stream()
                                        .filter(margin -> Roots.size(margin) < 1e-8 * size)
                                        .count()
                                >= 2);
    }
}
