package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** What the kinds of this package all need of a loop. */
public final class LoopFacts {

    private static final double LEAST_MOVE = 1e-24;

    private LoopFacts() {}

    /** With constants such as e^-1 and √2 in decimals, as a person would carry them. */
    public static RationalFunction inNumbers(Givens givens, RationalFunction function) {
        if (!function.top().isReal() || !function.bottom().isReal()) {
            throw new InputException(
                    "the coefficients must be real; give each complex pole or zero with its conjugate");
        }
        RationalFunction numeric = function.map(Scalar::approximate);
        if (!numeric.isExact()) {
            givens.preferDecimals();
        }
        return numeric;
    }

    /** The loop in lowest terms; the steps get the loop's own working and the cancelling. */
    public static RationalFunction reduced(Givens givens, Loop loop, List<Step> steps) {
        RationalFunction open = inNumbers(givens, loop.open());
        steps.addAll(loop.steps());
        PreparedFraction.cancellation(Loop.LABEL, open, Z).ifPresent(steps::add);
        return open.lowestTerms().monic();
    }

    /** The closed loop's poles, cancelled ones included. */
    static Poles closedLoop(Loop loop) {
        Poles closed = Poles.of(characteristic(loop).map(Scalar::approximate));
        if (loop.open().symbols().isEmpty()) {
            requireMoved(loop.open().map(Scalar::approximate).lowestTerms(), closed);
        }
        return closed;
    }

    /** A factor that cancels in the loop divides both terms, so it is taken out and not sought again. */
    private static Factored characteristic(Loop loop) {
        Factored common = loop.open().symbols().isEmpty() ? loop.open().commonFactor() : Factored.ONE;
        return common.times(Factored.of(loop.characteristic()).over(common));
    }

    /** A pole that the feedback has hardly moved off the circle cannot be placed on either side of it. */
    private static void requireMoved(RationalFunction open, Poles closed) {
        for (Scalar pole : roots(open.denominator())) {
            boolean faint =
                    Poles.side(pole) == 0 && rough(open.numerator().at(pole)).abs() < Math.sqrt(LEAST_MOVE);
            if (faint && closed.all().stream().anyMatch(root -> isUnmoved(root.approximate(), pole.approximate()))) {
                throw new InputException(
                        "the loop's gain is so small that a closed-loop pole cannot be told from one on the unit circle; check the gain and its units");
            }
        }
    }

    private static boolean isUnmoved(Scalar root, Scalar pole) {
        Scalar move =
                Poles.side(root) == 0 ? root.minus(pole) : root.absSquared().minus(Rational.ONE);
        return rough(move).abs() < LEAST_MOVE;
    }

    /** The step that finds them and compares them with the circle. */
    static Step.Builder closedLoopStep(Rule rule, Loop loop, Poles poles) {
        return rule.step()
                .fact("verdict", poles.verdict().word())
                .show(characteristicEquation(loop))
                .substeps(poles.steps())
                .show(poles.sizes());
    }

    static Line verdictLine(StabilityVerdict verdict) {
        return Steps.boxed(verdict.answerOfLoop());
    }

    public static Expr degrees(Scalar value) {
        return new Expr.Measure(value.toExpr(), "°");
    }

    /** A sum of angles in degrees, with each minus sign outside its term. */
    public static Expr sumOfAngles(List<Scalar> added, List<Scalar> subtracted) {
        List<Expr> terms = new ArrayList<>();
        added.forEach(angle -> terms.add(angle.signum() < 0 ? negate(degrees(angle.negate())) : degrees(angle)));
        subtracted.forEach(
                angle -> terms.add(new Expr.Negation(angle.signum() < 0 ? group(degrees(angle)) : degrees(angle))));
        return sum(terms);
    }

    /** The same direction in (-180, 180]. */
    public static Scalar wrapped(Scalar degrees) {
        return degrees.plus(Functions.floor(Scalar.of(180).minus(degrees).over(Scalar.of(360)))
                .times(360));
    }

    public static Scalar angleInDegrees(Scalar value) {
        return Trigonometry.degrees(Trigonometry.angle(value));
    }

    public static Scalar decibels(Scalar ratio) {
        return Functions.log10(ratio.approximate()).times(20);
    }

    public static Complex rough(Scalar value) {
        return ((Numeric) value.approximate()).toComplex();
    }

    /** The roots, each as often as it occurs. */
    public static List<Scalar> roots(Factored polynomial) {
        return Root.values(Factoring.roots(polynomial));
    }

    /** It has no name, since P is the number of unstable poles in Nyquist's criterion. */
    static Line characteristicEquation(Loop loop) {
        Expr below = loop.open().denominator().toExpr(Z);
        Expr parts = sum(below, loop.open().numerator().toExpr(Z));
        Expr polynomial = characteristic(loop).toExpr(Z);
        if (loop.characteristic().degree() < 1) {
            return Line.equal(onePlus(loop), polynomial).then(Relation.NOT_EQUAL, ZERO);
        }
        Line equation = cleared(loop, parts, product(below, onePlus(loop)));
        return parts.equals(polynomial)
                ? equation
                : equation.implies(polynomial).eq(LoopMeanings.leaving(ZERO, parts));
    }

    static Expr onePlus(Loop loop) {
        return sum(ONE, Witness.of(Loop.LABEL, loop.open().toExpr(Z)));
    }

    /** 1 + L(z) = 0, and the same without its denominator. */
    static Line cleared(Loop loop, Expr written, Expr meaning) {
        Expr residual =
                over(loop.characteristic().toExpr(Z), loop.open().denominator().toExpr(Z));
        return Line.equal(onePlus(loop), LoopMeanings.leaving(ZERO, residual))
                .implies(written)
                .eq(LoopMeanings.leaving(ZERO, meaning));
    }

    /** A real value as a label on a plot, where there is room for only a few digits. */
    public static Expr label(Scalar value) {
        BigDecimal digits = ((Numeric) value.approximate()).toBig().re.round(new MathContext(Notation.DEFAULT_DIGITS));
        Expr size = new Expr.Approximate(digits.abs());
        return digits.signum() < 0 ? negate(size) : size;
    }
}
