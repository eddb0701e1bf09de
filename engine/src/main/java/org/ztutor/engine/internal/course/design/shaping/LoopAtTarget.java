package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.BLANK;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.ErrorConstant;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The angle and the magnitude of the uncompensated loop at the target, from the lines that join it to the poles and zeros. */
final class LoopAtTarget {
    private final Uncompensated loop;
    private final Scalar target;
    private final List<Ray> rays;
    private final Scalar gain;
    private final Letter angle;

    LoopAtTarget(Uncompensated loop, Scalar target) {
        this.loop = loop;
        this.target = target;
        rays = Ray.all(loop.function(), target);
        gain = loop.function().top().lead();
        angle = Letter.inDegrees(
                call(Expr.Function.ARG, loop.at(Ray.TARGET)),
                rays.stream()
                        .map(ray -> ray.angle().times(ray.order()))
                        .reduce(Scalar.of(gain.signum() < 0 ? 180 : 0), Scalar::plus));
    }

    /** The angle that the controller must add, in (-180, 180]. */
    Letter missing() {
        return Letter.inDegrees("phi", LoopFacts.wrapped(Scalar.of(180).minus(angle.value())));
    }

    Letter magnitude() {
        return new Letter(
                abs(loop.at(Ray.TARGET)), Decimals.size(loop.function().at(target)), false);
    }

    private Expr value() {
        return LoopMeanings.at(loop.function(), target.toExpr());
    }

    Step anglesStep() {
        List<Expr> terms = new ArrayList<>(gain.signum() < 0 ? List.of(LoopFacts.degrees(Scalar.of(180))) : List.of());
        for (Ray ray : rays) {
            Expr one = LoopFacts.degrees(ray.angle());
            Expr all = term(integer(Math.abs(ray.order())), ray.angle().signum() < 0 ? group(one) : one);
            terms.add(ray.isZero() ? all : new Expr.Negation(all));
        }
        Expr turns = LoopFacts.degrees(
                angle.value().minus(Decimals.angle(loop.function().at(target))));
        AnglePlot plot = new AnglePlot(rays, target);
        Step.Builder step = ShapingRules.ANGLES_AT_THE_TARGET
                .step()
                .fact("loop", loop.at(Z))
                .fact("negative", gain.signum() < 0)
                .fact("zeros", rays.stream().anyMatch(Ray::isZero))
                .fact("repeated", rays.stream().anyMatch(ray -> Math.abs(ray.order()) > 1))
                .fact("far", plot.leavesRootsOut());
        RationalFunction factored = new RationalFunction(
                Factoring.overReals(loop.function().numerator()).monicFactors(),
                Factoring.overReals(loop.function().denominator()).monicFactors());
        if (!factored.toExpr(Z).equals(loop.function().toExpr(Z))) {
            step.show(Line.equal(named(loop.at(Z), loop.function().toExpr(Z)), factored.toExpr(Z)));
        }
        return step.show(new Block.Picture("angles-to-the-target", plot.plot()))
                .show(table())
                .show(Line.equal(
                        Witness.of(angle.label(), sum(call(Expr.Function.ARG, value()), turns)),
                        sum(terms),
                        angle.number()))
                .result(angle.result("loop-angle"))
                .build();
    }

    private Block table() {
        List<List<Expr>> rows = rays.stream()
                .map(ray -> List.of(
                        word(ray.isZero() ? "corner-zero" : "corner-pole"),
                        ray.root().toExpr(),
                        ray.vector().toExpr(),
                        ray.length().toExpr(),
                        LoopFacts.degrees(ray.angle())))
                .toList();
        Expr root = symbol("p");
        return LoopMeanings.table(
                List.of(BLANK, root, minus(Ray.TARGET, root), word("ray-length"), word("ray-angle")),
                rows,
                (i, row) -> {
                    Ray ray = rays.get(i);
                    Poly side = ray.isZero()
                            ? loop.function().top()
                            : loop.function().bottom();
                    return List.of(
                            row.get(0),
                            LoopMeanings.root(side, row.get(1), Math.abs(ray.order())),
                            minus(target.toExpr(), row.get(1)),
                            abs(row.get(2)),
                            call(Expr.Function.ARG, row.get(2)));
                });
    }

    Step missingStep(LocusForm form) {
        Letter missing = missing();
        Expr halfTurn = LoopFacts.degrees(missing.value().plus(angle.value()));
        return ShapingRules.MISSING_ANGLE
                .step()
                .fact("form", form.word())
                .fact("sign", missing.value().signum())
                .show(missing.from(minus(halfTurn, angle.named())).box())
                .result(missing.result("angle"))
                .build();
    }

    /** The gain times the lengths from the zeros, over those from the poles. */
    Line magnitudeLine() {
        List<Expr> above = new ArrayList<>(List.of(gain.abs().toExpr()));
        List<Expr> below = new ArrayList<>();
        rays.forEach(
                ray -> (ray.isZero() ? above : below).add(power(ray.length().toExpr(), Math.abs(ray.order()))));
        return Line.equal(
                Witness.of(magnitude().label(), abs(value())),
                fraction(term(above), term(below)),
                magnitude().number());
    }

    Scalar target() {
        return target;
    }

    /** The missing angle as a designer counts it: a loop that lags by more than a turn lacks lead, and has none to spare. */
    Scalar lacking() {
        Scalar lead = Scalar.of(-180).minus(angle.value());
        return lead.signum() > 0 ? lead : missing().value();
    }

    /** Whether a loop with no unstable pole moves its output the wrong way in the end. */
    boolean isReversed() {
        return new ErrorConstant(loop.function(), Rational.ONE).value().signum() < 0
                && rays.stream().allMatch(ray -> ray.isZero() || Poles.side(ray.root()) <= 0);
    }
}
