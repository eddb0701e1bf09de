package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Where the forward or the backward difference sends the poles. Unlike the other methods, these two can change stability. */
record DifferenceStability(boolean forward, Factored denominator, Scalar period) {
    private static final double FAR = 1e3;
    private static final double FURTHEST_DRAWN = 40;

    /** Warns if stability has changed. The step is given then, and also where letters leave that open. */
    Optional<Step> remark(Givens givens) {
        Step.Builder step = SamplingRules.REGION_OF_THE_RULE.step().fact("forward", forward);
        Expr s = forward ? over(minus(Z, Exprs.ONE), PERIOD) : over(minus(Z, Exprs.ONE), product(PERIOD, Z));
        step.show(Line.equal(Z, image(named(S, s), PERIOD)));
        if (denominator.degree() < 1) {
            return Optional.empty();
        }
        boolean placed = period.isConstant() && denominator.expand().symbols().isEmpty();
        List<Scalar> poles = denominator.expand().symbols().isEmpty()
                        || denominator.factors().stream()
                                .allMatch(factor -> factor.base().degree() == 1)
                ? Factoring.roots(denominator).stream()
                        .map(Root::value)
                        .filter(pole -> pole.im().knownSign().orElse(1) >= 0)
                        .toList()
                : List.of();
        List<Scalar> scaled = placed
                ? poles.stream().map(pole -> pole.times(period).approximate()).toList()
                : List.of();
        if (placed) {
            int before =
                    scaled.stream().mapToInt(pole -> pole.re().signum()).max().orElseThrow();
            int after = scaled.stream()
                    .mapToInt(pole ->
                            forward ? Poles.side(Rational.ONE.plus(pole)) : -Poles.side(Rational.ONE.minus(pole)))
                    .max()
                    .orElseThrow();
            if (before == after) {
                return Optional.empty();
            }
            givens.warn(SamplingRules.WARN_STABILITY_CHANGED
                    .step()
                    .fact("forward", forward)
                    .fact("before", before)
                    .fact("after", after)
                    .build());
            poles.stream()
                    .filter(pole -> forward || !pole.times(period).isOne())
                    .forEach(pole -> step.show(mapped(pole)));
        }
        Optional<Line> limit = forward ? longestPeriod(poles) : Optional.empty();
        limit.ifPresent(step::show);
        return Optional.of(step.fact("placed", placed)
                .fact("limited", limit.isPresent())
                .show(figures(scaled))
                .build());
    }

    private Expr image(Expr s, Expr t) {
        return forward ? sum(Exprs.ONE, product(s, t)) : over(Exprs.ONE, minus(Exprs.ONE, product(s, t)));
    }

    private Line mapped(Scalar pole) {
        Expr put = image(pole.approximate().toExpr(), period.toExpr());
        Scalar z = Evaluate.exactly(put).approximate();
        int side = Poles.side(z);
        Line size = Line.equal(abs(put), abs(z.toExpr()));
        return (side == 0
                        ? size.eq(Exprs.ONE)
                        : (z.isReal() ? size : size.eq(z.abs().approximate().toExpr()))
                                .then(side < 0 ? Relation.LESS : Relation.GREATER, Exprs.ONE))
                .noting(Line.condition(S).eq(pole.approximate().toExpr()));
    }

    /** From |1 + sT| < 1, for the pole that leaves the circle first; empty unless all are stable and that one is known. */
    private static Optional<Line> longestPeriod(List<Scalar> poles) {
        if (poles.isEmpty()
                || poles.stream().anyMatch(pole -> pole.re().knownSign().orElse(1) >= 0)
                || (poles.size() > 1 && !poles.stream().allMatch(Scalar::isConstant))) {
            return Optional.empty();
        }
        UnaryOperator<Scalar> longest =
                pole -> pole.re().times(-2).over(pole.absSquared()).approximate();
        Scalar first = Collections.min(poles, (one, other) -> longest.apply(one).compare(longest.apply(other)));
        Expr s = named(S, first.approximate().toExpr());
        Expr formula = first.isReal()
                ? over(integer(2), abs(s))
                : over(product(integer(2), abs(call(Expr.Function.RE, s))), power(abs(s), 2));
        Expr value = longest.apply(first).toExpr();
        return Optional.of(Line.equal(
                named("T_max", value), formula, Trees.unnamed(formula), Lettered.measured(longest.apply(first), "s")));
    }

    /** In the plane of sT, the poles that come out stable; in the z-plane, where the stable ones go. */
    private List<Block> figures(List<Scalar> scaled) {
        List<Point> disc = MappedLines.circle(forward ? -1 : 1, 1);
        List<Point> outside = new ArrayList<>(disc);
        outside.addAll(List.of(
                new Point(FAR, 0),
                new Point(FAR, -FAR),
                new Point(-FAR, -FAR),
                new Point(-FAR, FAR),
                new Point(FAR, FAR),
                new Point(FAR, 0)));

        List<Plot.Mark> inS = new ArrayList<>(List.of(
                new Plot.Region(forward ? disc : outside),
                Plots.curve(disc, Plot.Stroke.SOLID),
                new Plot.Marker(new Point(forward ? 0.5 : -1, 1.2), Plot.Shape.NONE, null),
                new Plot.Marker(new Point(forward ? -2.5 : 2.5, -1.2), Plot.Shape.NONE, null)));
        List<Plot.Mark> inZ = new ArrayList<>(List.of(
                new Plot.UnitCircle(),
                new Plot.Region(
                        forward
                                ? List.of(
                                        new Point(1, -FAR),
                                        new Point(1, FAR),
                                        new Point(-FAR, FAR),
                                        new Point(-FAR, -FAR))
                                : MappedLines.circle(0.5, 0.5)),
                new Plot.Marker(new Point(1.5, 1.3), Plot.Shape.NONE, null),
                new Plot.Marker(new Point(-1.5, -1.3), Plot.Shape.NONE, null)));
        scaled.stream()
                .flatMap(pole -> pole.isReal() ? Stream.of(pole) : Stream.of(pole, pole.conjugate()))
                .forEach(pole -> {
                    cross(pole).ifPresent(inS::add);
                    if (forward || !pole.isOne()) {
                        cross(Evaluate.exactly(image(pole.toExpr(), Exprs.ONE))).ifPresent(inZ::add);
                    }
                });
        return List.of(
                new Block.Picture("stability-region", Poles.plane(product(S, PERIOD), inS)),
                new Block.Picture("image-of-left-half-plane", Poles.plane(Z, inZ)));
    }

    private static Optional<Plot.Mark> cross(Scalar at) {
        return at.abs().toDouble() > FURTHEST_DRAWN
                ? Optional.empty()
                : Optional.of(new Plot.Marker(Poles.point(at), Plot.Shape.CROSS, null));
    }
}
