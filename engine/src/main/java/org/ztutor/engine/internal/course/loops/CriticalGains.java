package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Where a root locus meets the unit circle. */
final class CriticalGains {
    private CriticalGains() {}

    /** The meeting points with a positive gain, by rising gain; of a complex pair, the upper one. */
    static Worked<List<LocusPoint>> of(Locus locus) {
        CircleResponse response = CircleResponse.of(locus.function());
        Worked<List<Crossing>> real = Crossings.realBetweenTheEnds(response);
        List<Crossing> crossings = real.value().stream()
                .filter(Crossing::isNegative)
                .sorted((a, b) -> a.criticalGain().compare(b.criticalGain()))
                .toList();
        List<Crossing> pairs =
                crossings.stream().filter(crossing -> crossing.at().isBetween()).toList();
        Step.Builder step = LoopRules.CIRCLE_CROSSINGS
                .step()
                .fact("gain", locus.gain())
                .fact("found", crossings.size())
                .fact("along", response.isAlwaysReal())
                .substep(atTheEnds(locus));
        int order = locus.function().denominator().degree();
        if (order == 2 && !response.isAlwaysReal()) {
            step.substep(byProductOfRoots(locus, pairs));
        } else if (order == 3 && !response.isAlwaysReal()) {
            step.substep(new CubicPair(locus).step(pairs));
        } else if (order > 2) {
            Step.Builder pair = LoopRules.PAIR_BY_W_PLANE
                    .step()
                    .fact("gain", locus.gain())
                    .fact("found", pairs.size())
                    .substep(WPlane.transform(response))
                    .substep(WPlane.split(response))
                    .substeps(real.steps());
            for (Crossing crossing : pairs) {
                Line line = Line.equal(
                        named(locus.gain(), crossing.criticalGain().toExpr()),
                        negate(over(ONE, new CircleMeanings(response).labels().bind(WPlane.labelAt(crossing.at())))),
                        negate(over(ONE, crossing.value().approximate().toExpr())));
                pair.show(WrittenValues.endingIn(line, crossing.criticalGain()));
            }
            step.substep(pair.build());
        }
        List<LocusPoint> points = crossings.stream()
                .map(crossing -> new LocusPoint(crossing.at().z(), crossing.criticalGain()))
                .toList();
        if (!points.isEmpty()) {
            List<List<Expr>> rows = crossings.stream()
                    .map(crossing -> List.of(
                            crossing.criticalGain().toExpr(),
                            WrittenValues.pair(crossing.at().z()),
                            Frequency.inDegrees(crossing.at().angle())))
                    .toList();
            step.show(LoopMeanings.table(List.of(locus.gain(), Z, CirclePoint.THETA), rows, (i, row) -> locus.meanings()
                    .crossing(row)));
        }
        return new Worked<>(
                points,
                List.of(step.show(Steps.boxed(answer(points)))
                        .result(answer(points))
                        .build()));
    }

    static List<Scalar> gains(List<LocusPoint> points) {
        return Intervals.sorted(points.stream().map(LocusPoint::gain).toList());
    }

    static Answer answer(List<LocusPoint> points) {
        return Answer.of(
                "critical-gains", word("critical-gains"), Value.Unordered.of(WrittenValues.all(gains(points))));
    }

    private static Step atTheEnds(Locus locus) {
        Step.Builder step = LoopRules.CROSSING_ON_THE_AXIS.step().fact("gain", locus.gain());
        for (Scalar z : List.of(Scalar.of(1), Scalar.of(-1))) {
            step.show(locus.gainAt(z)
                    .map(gain -> locus.gainLine(z)
                            .noting(word(
                                    gain.signum() > 0
                                            ? "a-crossing"
                                            : gain.isZero() ? "branch-starts" : "not-on-the-locus")))
                    .orElseGet(() -> Line.equal(apply("B", z.toExpr()), ZERO).noting(word("branch-ends"))));
        }
        return step.build();
    }

    /** A complex pair lies on the circle when its product is 1, which for a quadratic is a linear equation. */
    private static Step byProductOfRoots(Locus locus, List<Crossing> expected) {
        Poly a = locus.function().bottom();
        Poly b = locus.function().top();
        Expr constant = Poly.of(b.coefficient(0), a.coefficient(0)).toExpr(locus.gain());
        Expr leading = Poly.of(b.coefficient(2), a.coefficient(2)).toExpr(locus.gain());
        Line line = Line.condition(constant).then(Relation.EQUAL, leading);
        Step.Builder step = LoopRules.PAIR_BY_PRODUCT
                .step()
                .fact("gain", locus.gain())
                .show(Line.equal(sum(Locus.A, product(locus.gain(), Locus.B)), locus.inPowers()));
        Scalar slope = b.coefficient(0).minus(b.coefficient(2));
        if (slope.isZero()) {
            Verifier.confirm(expected.isEmpty(), "the crossings of the circle");
            return step.fact("outcome", "never")
                    .show(Line.of(constant).then(Relation.NOT_EQUAL, leading))
                    .build();
        }
        Scalar gain = a.coefficient(2).minus(a.coefficient(0)).over(slope);
        step.show(Meanings.NONE
                .name(locus.gain(), gain.toExpr())
                .asserting(
                        constant.equals(locus.gain())
                                ? line
                                : line.implies(locus.gain()).eq(gain.toExpr())));
        Poly critical = locus.characteristic(gain);
        boolean positive = gain.signum() > 0;
        Poles roots = Poles.of(positive && critical.degree() == 2 ? Factored.of(critical) : Factored.ONE);
        boolean pair = roots.all().stream().anyMatch(root -> !root.isReal());
        Verifier.confirm(
                pair
                        == expected.stream()
                                .anyMatch(crossing -> crossing.criticalGain().sameAs(gain)),
                "the crossings of the circle");
        if (!roots.all().isEmpty()) {
            step.show(LocusMeanings.solved(critical, locus.meanings().characteristic(gain), roots.distinct()));
        }
        return step.fact("outcome", pair ? "pair" : positive ? "real" : "not-positive")
                .build();
    }
}
