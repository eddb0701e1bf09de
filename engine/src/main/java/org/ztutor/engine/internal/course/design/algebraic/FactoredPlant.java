package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A plant taken apart into what a controller may cancel and what it may not.
 *
 * @param function in lowest terms, with each root on or outside the unit circle in a factor of its own
 * @param common the stable factor that was cancelled to get there
 */
record FactoredPlant(RationalFunction function, Poles zeros, Poles poles, Factored common) {
    static final Expr LABEL = apply("G", Z);

    static FactoredPlant of(Givens givens, RationalFunction plant) {
        Factored common = plant.commonFactor();
        RationalFunction reduced = plant.lowestTerms();
        Poles zeros = Poles.of(reduced.numerator());
        Poles poles = Poles.of(reduced.denominator());
        Factored hidden = outer(Poles.of(common));
        if (hidden.degree() > 0) {
            throw givens.refusal(
                    "plant",
                    "the plant's numerator and denominator have the common factor "
                            + WrittenValues.text(hidden.toExpr(Z))
                            + ", a mode that does not die away and that no controller can reach; correct the plant, or change T if sampling hides the mode");
        }
        Plants.requireNoZeroAtOne(givens, reduced);
        Factored below = split(poles);
        return new FactoredPlant(
                new RationalFunction(
                        split(zeros).times(below.gain().inverse()), new Factored(Rational.ONE, below.factors())),
                zeros,
                poles,
                common);
    }

    /** No further than is needed, where that would turn exact coefficients into decimals. */
    private static Factored split(Poles roots) {
        boolean free = !roots.polynomial().expand().isRational()
                || roots.factors().factors().stream()
                        .allMatch(factor -> factor.base().isRational());
        return (free ? roots.factors() : outer(roots).times(roots.polynomial().over(outer(roots)))).monicFactors();
    }

    /** The monic factors whose roots pass a test. */
    static Factored those(Poles roots, Predicate<Scalar> test) {
        return new Factored(
                Rational.ONE,
                roots.factors().factors().stream()
                        .filter(factor ->
                                test.test(Factoring.rootsOfPiece(factor.base()).get(0)))
                        .map(factor -> factor.base().isRational()
                                ? factor
                                : new Factor(factor.base().map(Scalar::approximate), factor.power()))
                        .toList());
    }

    private static Factored outer(Poles roots) {
        return those(roots, root -> Poles.side(root) >= 0);
    }

    Factored outerZeros() {
        return outer(zeros);
    }

    Factored outerPoles() {
        return outer(poles);
    }

    /** A zero at the origin only shortens the delay, and is left out. */
    Factored allZeros() {
        return new Factored(
                Rational.ONE,
                function.numerator()
                        .over(Poly.X.pow(function.top().lowestPower()))
                        .factors());
    }

    /** How many samples late the output answers the input. */
    int delay() {
        return Samples.lag(function);
    }

    /** A pole at 1 is an integrator. */
    boolean integrates() {
        return function.denominator().at(Rational.ONE).isZero();
    }

    Step step(boolean inDelays) {
        Step.Builder step = AlgebraicRules.FACTOR_PLANT
                .step()
                .fact("delays", inDelays)
                .fact("common", common.degree() > 0 ? List.of(common.toExpr(Z)) : List.of())
                .substeps(zeros.steps())
                .substeps(poles.steps());
        Line factored = Line.equal(LABEL, function.toExpr(Z));
        step.show(inDelays ? factored.eq(Delays.of(function)) : factored)
                .show(zeros.listed(word("zeros")))
                .show(poles.listed(word("poles")));
        // The size of a real root is plain to see.
        Stream.of(zeros, poles)
                .forEach(roots -> IntStream.range(0, roots.distinct().size())
                        .filter(i -> !roots.distinct().get(i).value().isReal())
                        .forEach(i -> step.show(roots.sizes().get(i))));
        return step.result(Answer.of("plant-poles", word("plant-poles"), poles.value()))
                .build();
    }

    /** The line that counts the delay. */
    static Line delayLine(String name, RationalFunction function) {
        Expr count = integer(Samples.lag(function));
        return Line.equal(
                Witness.of(symbol(name), count),
                minus(
                        integer(function.denominator().degree()),
                        integer(function.numerator().degree())),
                count);
    }

    /** @param added whether the loop gets a delay that the plant does not have */
    Step.Builder causality(boolean given, boolean added) {
        return AlgebraicRules.CAUSALITY
                .step()
                .fact("delay", delay())
                .fact("given", given)
                .fact("added", added)
                .show(delayLine("d", function))
                .result(Answer.of("delay", symbol("d"), integer(delay())));
    }
}
