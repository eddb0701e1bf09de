package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sqrt;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The poles in z that are at least as well damped and as fast as a target. */
record AllowedRegion(Target.Pair pair, Scalar period) {
    static final String CAPTION = "allowed-region";
    private static final int POINTS = 180;

    Step step(Scalar z) {
        boolean critical = pair.zeta().isOne();
        Step.Builder step = PerformanceRules.DRAW_ALLOWED_REGION
                .step()
                .fact("speed", pair.speed().key())
                .fact("critical", critical);
        List<Plot.Mark> marks = new ArrayList<>(List.of(new Plot.UnitCircle()));
        if (!critical) {
            Expr ratio = decayPerRadian(pair.zeta());
            step.show(Line.equal(
                    named("b", Evaluate.exactly(ratio).approximate().toExpr()),
                    ratio,
                    Trees.unnamed(ratio),
                    Evaluate.exactly(ratio).approximate().toExpr()));
            double least =
                    pair.speed() == Target.Speed.PEAK_TIME ? scaled().im().toDouble() : 0;
            List<Point> outline =
                    new ArrayList<>(mirrored(angle -> Math.min(spiral(angle), limit(angle)), least, Math.PI));
            if (least > 0) {
                outline.add(outline.size() / 2, new Point(0, 0));
            }
            marks.add(new Plot.Region(outline));
            marks.add(new Plot.Curve(
                    mirrored(this::spiral, 0, Math.PI), Plot.Stroke.SOLID, false, word("constant-damping")));
        }
        marks.add(new Plot.Curve(
                boundary(),
                Plot.Stroke.DASHED,
                false,
                word(
                        pair.speed() == Target.Speed.NATURAL_FREQUENCY || pair.speed() == Target.Speed.RISE_TIME
                                ? "constant-frequency"
                                : pair.speed().key())));
        Stream.of(z, z.conjugate())
                .distinct()
                .forEach(pole -> marks.add(new Plot.Marker(Poles.point(pole), Plot.Shape.CROSS, null)));
        return step.show(bound())
                .show(new Block.Picture(CAPTION, Poles.plane(Z, marks)))
                .build();
    }

    /** The b of the spiral |z| = e^(-bθ). */
    static Expr decayPerRadian(Scalar zeta) {
        Expr damping = named(Target.ZETA, zeta.toExpr());
        return over(damping, sqrt(minus(Exprs.ONE, power(damping, 2))));
    }

    private Scalar scaled() {
        return pair.s().times(period).approximate();
    }

    private Line bound() {
        Expr t = named(PERIOD, period.toExpr());
        Expr natural = named(Target.NATURAL, pair.wn().toExpr());
        Expr formula =
                switch (pair.speed()) {
                    case SETTLING_TIME ->
                        exp(negate(product(named(Target.ZETA, pair.zeta().toExpr()), natural, t)));
                    case PEAK_TIME ->
                        over(
                                product(Expr.Constant.PI, t),
                                named(pair.speed().label(), pair.limit().toExpr()));
                    default -> product(natural, t);
                };
        return Line.equal(
                formula,
                Trees.unnamed(formula),
                Evaluate.exactly(formula).approximate().toExpr());
    }

    private double spiral(double angle) {
        return StrictMath.exp(angle * pair.s().re().toDouble() / pair.s().im().toDouble());
    }

    /** The largest radius that is fast enough at this angle. */
    private double limit(double angle) {
        double natural = pair.wn().toDouble() * period.toDouble();
        return switch (pair.speed()) {
            case SETTLING_TIME -> StrictMath.exp(pair.s().re().toDouble() * period.toDouble());
            case PEAK_TIME -> 1;
            default -> StrictMath.exp(-Math.sqrt(Math.max(0, natural * natural - angle * angle)));
        };
    }

    private List<Point> boundary() {
        double angle = scaled().im().toDouble();
        return switch (pair.speed()) {
            case SETTLING_TIME -> mirrored(this::limit, 0, Math.PI);
            case PEAK_TIME -> List.of(polar(1, -angle), new Point(0, 0), polar(1, angle));
            default -> mirrored(this::limit, 0, Math.min(Math.PI, pair.wn().toDouble() * period.toDouble()));
        };
    }

    /** From the far end of the lower half to that of the upper, closer together near the positive axis. */
    static List<Point> mirrored(DoubleUnaryOperator radius, double from, double to) {
        List<Point> upper = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i * i / POINTS / POINTS)
                .mapToObj(angle -> polar(radius.applyAsDouble(angle), angle))
                .toList();
        return Stream.concat(
                        Shapes.reversed(upper).stream().map(point -> new Point(point.x(), -point.y())), upper.stream())
                .toList();
    }

    private static Point polar(double radius, double angle) {
        return new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }
}
