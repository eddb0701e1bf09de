package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.course.loops.LocusPlot;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The gain that puts a closed-loop pole at a point, or gives a pair of them a damping ratio. */
record GainOnLocus(Givens givens, Locus locus) {
    static final String CAPTION = "locus-and-spiral";

    /** In degrees, how far a pole that was read off a plot may miss the angle condition. */
    private static final double READ_OFF = 2;

    private static final Expr.Symbol THETA = symbol("theta");
    private static final Scalar HALF_TURN = Scalar.of(-180);

    FoundGain find(String key) {
        TargetReader reader = new TargetReader(givens);
        if (key.equals("pole")) {
            return forPole(reader.pole());
        }
        givens.preferDecimals();
        Scalar zeta = key.equals("zeta") ? reader.damping() : reader.fromOvershoot(reader.overshoot());
        List<Step> steps = new ArrayList<>(reader.steps());
        steps.add(locus.step());
        List<Scalar> points = zeta.isOne() ? doublePoles(steps) : onSpiral(zeta, steps);
        if (points.isEmpty()) {
            throw givens.refusal(
                    key,
                    "no positive gain gives a pair of poles this damping, since the root locus never meets its curve; ask for another value or for a pole, or reshape the locus with the kind locus-design");
        }
        Scalar z = points.get(0);
        steps.add(gainStep(z, false, false));
        return new FoundGain(
                size(z),
                steps,
                points.stream().skip(1).map(this::size).toList(),
                Poly.withRootAndConjugate(z).pow(z.isReal() ? 2 : 1),
                poles -> {
                    Scalar s = Functions.ln(poles.all().stream()
                                    .min(Comparator.comparingDouble(pole -> Score.distance(pole, z)))
                                    .orElseThrow()
                                    .approximate())
                            .approximate();
                    return Score.exactly(
                            Target.ZETA, zeta, s.re().negate().over(s.abs().approximate()), "");
                });
    }

    private Scalar size(Scalar z) {
        return WrittenValues.value(locus.function().at(z).inverse().abs()).approximate();
    }

    private FoundGain forPole(Scalar z) {
        Scalar needed = locus.gainAt(z)
                .orElseThrow(
                        () -> givens.refusal(
                                "pole",
                                "this point is a zero of the loop, which the poles reach only as the gain grows without bound; ask for another"));
        if (needed.isZero()) {
            throw givens.refusal("pole", "this point is a pole of the open loop, where the gain is 0; ask for another");
        }
        double miss = Math.abs(LoopFacts.angleInDegrees(needed).toDouble());
        if (miss > READ_OFF) {
            throw givens.refusal(
                    "pole",
                    needed.isReal()
                            ? String.format(
                                    Locale.ROOT,
                                    "no positive gain puts a pole there: it takes the gain %.4g; ask for a point of the root locus",
                                    needed.toDouble())
                            : String.format(
                                    Locale.ROOT,
                                    "no gain puts a pole there: the point misses the angle condition by %.3g°; the kind locus-design finds a compensator that supplies that angle",
                                    miss));
        }
        boolean rounded = !needed.isReal();
        if (rounded) {
            givens.preferDecimals();
        }
        return new FoundGain(
                size(z),
                List.of(locus.step(), gainStep(z, !z.isReal(), rounded)),
                List.of(),
                Poly.withRootAndConjugate(z),
                poles -> {
                    Score score = Score.pole(z, poles);
                    return new Score(
                            score.name(),
                            score.asked(),
                            score.achieved(),
                            score.met()
                                    || (rounded
                                            && poles.all().stream().anyMatch(pole -> Score.distance(pole, z) < 0.01)));
                });
    }

    private Step gainStep(Scalar z, boolean withAngle, boolean rounded) {
        Meanings meanings = Meanings.NONE
                .function("A", Z, locus.function().denominator().toExpr(Z))
                .function("B", Z, locus.function().numerator().toExpr(Z));
        Step.Builder step = PerformanceRules.GAIN_AT_POLE
                .step()
                .fact("gain", locus.gain())
                .fact("complex", !z.isReal())
                .fact("rounded", rounded)
                .result(FoundGain.answer(locus, size(z)));
        Scalar below = locus.function().denominator().at(z);
        Scalar above = locus.function().numerator().at(z);
        Expr at = z.isReal() ? z.toExpr() : named("z_0", z.toExpr());
        if (!z.isReal()) {
            step.show(Line.equal(at, z.toExpr()));
        }
        Expr a = apply("A", at);
        Expr b = apply("B", at);
        step.show(Line.equal(
                        a, WrittenValues.putting(locus.function().denominator().toExpr(Z), Z, z), below.toExpr()))
                .show(Line.equal(
                        b, WrittenValues.putting(locus.function().numerator().toExpr(Z), Z, z), above.toExpr()));
        if (z.isReal()) {
            return meanings.bind(step.show(locus.gainLine(z)).build());
        }
        if (withAngle) {
            Expr ratio = above.over(below).approximate().toExpr();
            step.show(Line.equal(
                    call(Expr.Function.ARG, over(b, a)),
                    call(Expr.Function.ARG, ratio),
                    LoopFacts.degrees(
                            LoopFacts.angleInDegrees(above.over(below)).approximate())));
        }
        return meanings.bind(step.show(Line.equal(
                        named(locus.gain(), size(z).toExpr()),
                        over(abs(a), abs(b)),
                        fraction(
                                below.abs().approximate().toExpr(),
                                above.abs().approximate().toExpr()),
                        size(z).toExpr()))
                .build());
    }

    private List<Scalar> onSpiral(Scalar zeta, List<Step> steps) {
        Expr formula = AllowedRegion.decayPerRadian(zeta);
        DampingSpiral spiral = new DampingSpiral(Evaluate.exactly(formula).approximate());
        List<Scalar> angles = spiral.crossings(locus);
        if (!angles.isEmpty()) {
            Expr decay = spiral.decay().toExpr();
            List<Expr> header = List.of(THETA, Z, call(Expr.Function.ARG, group(over(apply("B", Z), apply("A", Z)))));
            steps.add(PerformanceRules.MEET_THE_SPIRAL
                    .step()
                    .fact("several", angles.size() > 1)
                    .show(Line.equal(named("b", decay), formula, Trees.unnamed(formula), decay))
                    .show(picture(spiral, spiral.at(angles.get(0))))
                    .show(AngleTrials.of(
                            header,
                            angles.get(0),
                            angle -> exp(product(minus(Expr.Constant.J, decay), angle.toExpr())),
                            angle -> Optional.of(locus.function().at(spiral.at(angle))),
                            HALF_TURN))
                    .result(Answer.of("z", Z, spiral.at(angles.get(0)).toExpr()))
                    .build());
        }
        return angles.stream().map(spiral::at).toList();
    }

    private Block picture(DampingSpiral spiral, Scalar z) {
        return new Block.Picture(CAPTION, LocusPlot.through(z, locus.function(), size(z), List.of(spiral.curve())));
    }

    /** The break points between 0 and 1, by rising gain. */
    private List<Scalar> doublePoles(List<Step> steps) {
        Poly a = locus.function().bottom();
        Poly b = locus.function().top();
        Poly slope = a.derivative().times(b).minus(a.times(b.derivative()));
        Poles breaks = Poles.of(Factored.of(slope));
        List<Scalar> points = breaks.distinct().stream()
                .map(root -> root.value().approximate())
                .filter(z -> z.isReal()
                        && z.signum() >= 0
                        && Poles.side(z) < 0
                        && locus.gainAt(z).filter(gain -> gain.signum() > 0).isPresent())
                .sorted(Comparator.comparingDouble(z -> size(z).toDouble()))
                .toList();
        points.stream()
                .findFirst()
                .ifPresent(z -> steps.add(PerformanceRules.FIND_DOUBLE_POLE
                        .step()
                        .fact("gain", locus.gain())
                        .show(Line.equal(
                                minus(
                                        product(named("A'", a.derivative().toExpr(Z)), named("B", b.toExpr(Z))),
                                        product(
                                                named("A", a.toExpr(Z)),
                                                named("B'", b.derivative().toExpr(Z)))),
                                b.degree() < 1
                                        ? term(b.toExpr(Z), a.derivative().toExpr(Z))
                                        : minus(
                                                product(a.derivative().toExpr(Z), b.toExpr(Z)),
                                                product(
                                                        a.toExpr(Z),
                                                        b.derivative().toExpr(Z))),
                                slope.toExpr(Z)))
                        .substeps(breaks.steps())
                        .show(Line.equal(Witness.of(Z, Witness.ifRoot(z.toExpr(), slope)), z.toExpr()))
                        .result(Answer.of("z", Z, z.toExpr()))
                        .build()));
        return points;
    }
}
