package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.Optional;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.Score;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Step;

/** What there is to say about the slowest pole of a designed loop, which its conditions do not control. */
final class Dominance {
    /** A zero nearer to a pole than this share of the pole's distance from z = 1 keeps its mode small. */
    private static final double BESIDE = 0.3;

    private Dominance() {}

    /** The pole furthest from the origin; of a pair, the upper one. */
    private static Optional<Scalar> slowest(Poles poles) {
        return poles.distinct().stream()
                .map(root -> Decimals.complex(root.value()))
                .max((one, other) -> one.absSquared().compare(other.absSquared()));
    }

    /** @param method what was designed, which decides the advice */
    static void warnIfUnstable(Givens givens, ClosedLoop closed, String method) {
        if (!closed.isStable()) {
            Scalar pole = slowest(closed.poles().areInside() ? Poles.of(closed.cancelled()) : closed.poles())
                    .orElseThrow();
            givens.warn(ShapingRules.UNSTABLE_DESIGN
                    .step()
                    .fact("method", closed.poles().areInside() ? "hidden" : method)
                    .fact("pole", WrittenValues.pair(pole))
                    .build());
        }
    }

    static Optional<Scalar> zeroBeside(Scalar pole, RationalFunction function) {
        double near = BESIDE * Decimals.size(pole.minus(Rational.ONE)).toDouble();
        return LoopFacts.roots(function.numerator()).stream()
                .map(Decimals::complex)
                .filter(zero -> Decimals.size(zero.minus(pole)).toDouble() < near)
                .findFirst();
    }

    private static Optional<Scalar> slowerThan(ClosedLoop closed, Scalar target) {
        return slowest(closed.poles())
                .filter(pole -> closed.isStable() && pole.absSquared().compare(target.absSquared()) > 0);
    }

    /** The remark that another pole dies away more slowly than the target. */
    static Optional<Step> remark(ClosedLoop closed, Scalar target, LocusForm form) {
        return slowerThan(closed, target).map(pole -> ShapingRules.TARGET_NOT_DOMINANT
                .step()
                .fact("form", form.word())
                .fact("pole", WrittenValues.pair(pole))
                .fact(
                        "zero",
                        zeroBeside(pole, closed.toOutput()).map(WrittenValues::pair).stream()
                                .toList())
                .build());
    }

    /** The row of the scorecard for such a pole, if no zero keeps its mode small. */
    static Optional<Score> failure(ClosedLoop closed, Scalar target) {
        return slowerThan(closed, target)
                .filter(pole -> zeroBeside(pole, closed.toOutput()).isEmpty())
                .map(pole -> new Score(
                        word("slowest-pole"),
                        Witness.chosen(WrittenValues.pair(target)),
                        Witness.of(
                                WrittenValues.pair(pole),
                                Witness.ifRoot(
                                        pole.toExpr(),
                                        closed.poles().polynomial().expand())),
                        false));
    }
}
