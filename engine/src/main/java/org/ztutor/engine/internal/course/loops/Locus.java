package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.stability.Jury;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.RootLocation;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A characteristic equation in the form A(z) + K B(z) = 0.
 *
 * @param function B/A in lowest terms, with A monic
 * @param fixed the factor that A and B shared, whose roots no gain moves
 */
public record Locus(RationalFunction function, Factored fixed, Expr.Symbol gain, Poles poles, Poles zeros, Step step) {
    static final Expr A = apply("A", Z);
    static final Expr B = apply("B", Z);

    public static Locus of(Givens givens, Loop loop) {
        String name = loop.gain().name();
        Scalar gain = Scalar.symbol(name);
        Poly characteristic = loop.characteristic();
        Poly slope = characteristic
                .map(c -> c.substitute(name, gain.plus(Rational.ONE)))
                .minus(characteristic);
        Poly start = characteristic.minus(slope.times(gain));
        if (slope.isZero()
                || !slope.symbols().isEmpty()
                || !start.symbols().isEmpty()
                || slope.degree() > start.degree()) {
            throw new InputException("a root locus needs a characteristic equation of the form A(z) + " + name
                    + " B(z) = 0, with B of no higher degree than A; let " + name
                    + " multiply the loop, or use the kind gain-range");
        }
        boolean multiplies = start.sameAs(loop.open().bottom());
        RationalFunction whole = LoopFacts.inNumbers(
                        givens,
                        multiplies
                                ? loop.open().map(c -> c.substitute(name, Rational.ONE))
                                : RationalFunction.of(slope, start))
                .monic();
        RationalFunction function = whole.lowestTerms().monic();
        if (function.denominator().degree() < 1) {
            throw new InputException("no closed-loop pole moves with " + name
                    + ", so there is no locus; the loop needs a pole that no zero cancels");
        }
        Factored fixed = whole.commonFactor();
        Expr equation = sum(
                function.denominator().toExpr(Z),
                function.numerator().times(Factored.of(gain)).toExpr(Z));
        Expr divisor = product(start.lead().toExpr(), fixed.toExpr(Z));
        Expr cleared = over(
                product(loop.open().denominator().toExpr(Z), LoopFacts.onePlus(loop)),
                start.lead().toExpr());
        Step step = LoopRules.LOCUS_FORM
                .step()
                .fact("gain", loop.gain())
                .fact("multiplies", multiplies)
                .fact("cancels", fixed.degree() > 0)
                .fact("fixed", fixed.toExpr(Z))
                .show(LoopFacts.cleared(loop, term(fixed.toExpr(Z), equation), cleared))
                .show(new Block.Row(List.of(
                        Line.equal(
                                Witness.of(A, over(start.toExpr(Z), divisor)),
                                function.denominator().toExpr(Z)),
                        Line.equal(
                                Witness.of(B, over(slope.toExpr(Z), divisor)),
                                function.numerator().toExpr(Z)))))
                .build();
        return new Locus(
                function, fixed, loop.gain(), Poles.of(function.denominator()), Poles.of(function.numerator()), step);
    }

    /** Whether B's leading coefficient is negative, which turns the angle condition from 180° to 0°. */
    boolean isReversed() {
        return function.top().lead().signum() < 0;
    }

    LocusMeanings meanings() {
        return new LocusMeanings(function);
    }

    /** How many branches run to infinity. */
    int excess() {
        return function.denominator().degree() - function.numerator().degree();
    }

    public Poly characteristic(Scalar value) {
        return function.bottom().plus(function.top().times(value));
    }

    boolean isStableAt(Scalar value) {
        Poly moving = characteristic(value);
        return moving.degree() == function.denominator().degree()
                && Jury.locate(moving.times(fixed.expand())) == RootLocation.INSIDE;
    }

    /** The gain that puts a closed-loop pole at this point; empty at a zero. */
    public Optional<Scalar> gainAt(Scalar z) {
        Scalar above = function.numerator().at(z);
        return above.isZero()
                ? Optional.empty()
                : Optional.of(WrittenValues.value(
                        function.denominator().at(z).over(above).negate()));
    }

    /** K = -A(z)/B(z), worked out at a point that is not a zero. */
    public Line gainLine(Scalar z) {
        Scalar value = gainAt(z).orElseThrow();
        Expr formula = negate(over(apply("A", z.toExpr()), apply("B", z.toExpr())));
        Scalar above = function.numerator().at(z);
        Expr put = value.isZero() || above.isOne()
                ? value.toExpr()
                : over(
                        WrittenValues.value(function.denominator().at(z).negate())
                                .toExpr(),
                        WrittenValues.value(above).toExpr());
        return WrittenValues.endingIn(Line.equal(named(gain, value.toExpr()), formula, put), value);
    }

    /** Where the asymptotes meet. */
    Scalar centroid() {
        return total(poles).minus(total(zeros)).over(Scalar.of(excess()));
    }

    static Scalar total(Poles roots) {
        Poly poly = roots.factors().expand();
        return poly.coefficient(poly.degree() - 1).over(poly.lead()).negate();
    }

    /** The asymptotes' directions, in degrees. */
    List<Scalar> asymptotes() {
        return IntStream.range(0, excess())
                .mapToObj(i -> LoopFacts.wrapped(Scalar.of(360L * i + (isReversed() ? 0 : 180), excess())))
                .sorted(Scalar::compare)
                .toList();
    }

    /** A + KB in falling powers of z. */
    Expr inPowers() {
        List<Expr> terms = new ArrayList<>();
        for (int power = function.bottom().degree(); power >= 0; power--) {
            Poly coefficient =
                    Poly.of(function.top().coefficient(power), function.bottom().coefficient(power));
            if (!coefficient.isZero()) {
                terms.add(term(coefficient.toExpr(gain), power(Z, power)));
            }
        }
        return sum(terms);
    }
}
