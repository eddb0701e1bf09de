package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.ErrorConstant;
import org.ztutor.engine.internal.course.design.performance.Limit;
import org.ztutor.engine.internal.course.design.performance.Score;
import org.ztutor.engine.internal.course.design.performance.Scorecard;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** A pole and a zero so near to z = 1 that they raise the gain there, and hardly turn the locus at the dominant pole. */
record LocusLag(Givens givens, Scalar dominant, Letter factor) {
    /** In degrees, the most by which the target may lie off the locus, since a lag cannot bring the locus to it. */
    private static final int MOST_MISSING = 10;
    /** How far the dominant pole may move, as a share of its distance from z = 1. */
    private static final double MOST_SHIFT = 0.15;

    static Letter readFactor(Givens givens) {
        if (!givens.has("factor")) {
            throw givens.refusal(
                    "form", "a lag needs factor, by which it is to raise the error constant; for example factor: 5");
        }
        Letter factor = Letter.of("beta", Limit.atLeast(givens, "factor"));
        if (factor.value().compare(Rational.ONE) <= 0) {
            throw givens.refusal("factor", "factor must be above 1, since a lag raises the error constant");
        }
        givens.statement().show(Line.condition(factor.label()).eq(factor.number()), "factor");
        return factor;
    }

    /** The slowest pole of the loop as it stands, for a problem that has no target. */
    static Worked<Scalar> slowestPole(Givens givens, Uncompensated loop) {
        RationalFunction open = loop.function();
        Poles poles = Poles.of(Factored.of(open.bottom().plus(open.top())));
        if (!poles.areInside() || poles.roots().isEmpty()) {
            throw givens.refusal(
                    "form",
                    "the loop is not stable as it stands, and a lag will not make it so; give a target on its locus, or design a lead first");
        }
        Scalar slowest = poles.distinct().stream()
                .map(root -> Decimals.complex(root.value()))
                .max(Comparator.comparing((Scalar pole) ->
                                Dominance.zeroBeside(pole, open).isEmpty())
                        .thenComparing(Scalar::absSquared, Scalar::compare))
                .orElseThrow();
        Expr parts = sum(open.denominator().toExpr(Z), open.numerator().toExpr(Z));
        Poly characteristic = poles.polynomial().expand();
        return new Worked<>(
                slowest,
                List.of(ShapingRules.SLOWEST_CLOSED_LOOP_POLE
                        .step()
                        .fact("loop", loop.at(Z))
                        .show(Line.equal(parts, characteristic.toExpr(Z)))
                        .substeps(poles.steps())
                        .show(Line.equal(
                                Witness.of(Ray.TARGET, Witness.ifRoot(slowest.toExpr(), characteristic)),
                                slowest.toExpr()))
                        .result(Answer.of("z", Ray.TARGET, slowest.toExpr()))
                        .build()));
    }

    static void requireNearTheLocus(Givens givens, Letter missing) {
        if (missing.value().abs().compare(Scalar.of(MOST_MISSING)) > 0) {
            throw givens.refusal(
                    "form",
                    "the target is " + Decimals.text(missing.value().abs())
                            + "° off the loop's locus, and a lag near z = 1 leaves the locus where it is; "
                            + "design a lead for the target first and use it as the controller, or choose a target on the locus");
        }
    }

    static double mostShift(Scalar dominant) {
        return MOST_SHIFT * Decimals.size(dominant.minus(Rational.ONE)).toDouble();
    }

    Worked<Shape> place(Optional<Scalar> zero) {
        Step.Builder step = ShapingRules.PLACE_THE_LAG
                .step()
                .fact("given", zero.isPresent())
                .fact("complex", !dominant.isReal());
        Letter a = Letter.of(
                "a",
                zero.orElseGet(() ->
                        Rational.ONE.minus(Rational.ONE.minus(dominant.re()).over(Scalar.of(10)))));
        if (Poles.side(a.value()) >= 0) {
            throw givens.refusal("zero", "the zero of a lag lies a little to the left of 1, such as 0.98");
        }
        if (zero.isEmpty()) {
            Expr across = named(
                    dominant.isReal() ? Ray.TARGET : call(Expr.Function.RE, Ray.TARGET),
                    dominant.re().toExpr());
            step.show(a.from(minus(ONE, over(minus(ONE, across), integer(10))))).result(a.result("a"));
        }
        Letter b =
                Letter.of("b", Rational.ONE.minus(Rational.ONE.minus(a.value()).over(factor.value())));
        step.show(b.from(minus(ONE, over(minus(ONE, a.named()), factor.named()))))
                .result(b.result("b"));
        if (!dominant.isReal()) {
            Ray toZero = new Ray(a.value(), 1, dominant);
            Ray toPole = new Ray(b.value(), -1, dominant);
            step.show(Line.equal(
                    minus(
                            call(Expr.Function.ARG, toZero.from(a.named())),
                            call(Expr.Function.ARG, toPole.from(b.named()))),
                    LoopFacts.sumOfAngles(List.of(toZero.angle()), List.of(toPole.angle())),
                    LoopFacts.degrees(toZero.angle().minus(toPole.angle()))));
        }
        return new Worked<>(new Shape(List.of(a), List.of(b)), List.of(step.build()));
    }

    /** @param before the loop with the gain alone */
    Scorecard score(ClosedLoop closed, RationalFunction before, RationalFunction after, Expr name) {
        ErrorConstant old = new ErrorConstant(before, closed.period());
        ErrorConstant raised = new ErrorConstant(after, closed.period());
        Scalar nearest = closed.poles().all().stream()
                .min(Comparator.comparingDouble(this::shift))
                .orElseThrow();
        Expr wanted = WrittenValues.pair(dominant);
        return closed.scorecard()
                .show(old.line(name).noting(word("without-the-stage")))
                .show(raised.line(Loop.LABEL))
                .row(Score.atLeast(old.label(), old.value().times(factor.value()), raised.value(), ""))
                .row(new Score(
                        word("roughly-dominant"),
                        Witness.chosen(wanted),
                        Witness.of(
                                WrittenValues.pair(nearest),
                                Witness.ifRoot(
                                        nearest.toExpr(),
                                        closed.poles().polynomial().expand())),
                        shift(nearest) <= mostShift(dominant)));
    }

    private double shift(Scalar pole) {
        return Decimals.size(pole.approximate().minus(dominant)).toDouble();
    }
}
