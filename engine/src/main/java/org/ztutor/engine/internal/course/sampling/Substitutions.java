package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Discrete equivalents that put an expression in z in place of s. */
final class Substitutions {
    private static final String PREWARP_GAIN = "K_w";

    private Substitutions() {}

    /** @param frequency where a prewarped equivalent is exact */
    static Worked<RationalFunction> of(String method, TypedFunction g, Scalar period, Scalar frequency) {
        Poly difference = Poly.withRoot(Rational.ONE);
        Poly mean = Poly.withRoot(Scalar.of(-1));

        Scalar gain =
                switch (method) {
                    case "tustin" -> Scalar.of(2).over(period);
                    case "prewarp" -> prewarpGain(frequency, period);
                    default -> period.inverse();
                };
        Poly below = method.equals("forward") ? Poly.ONE : method.equals("backward") ? Poly.X : mean;
        Expr general = inLetters(method, period, frequency);
        // Unless 1/T is a short decimal, Tz below reads better than 1/T above.
        Scalar scale = method.equals("prewarp")
                        || (gain.times(1000) instanceof Rational thousandths && thousandths.isInteger())
                ? Rational.ONE
                : period;
        Poly top = difference.times(gain.times(scale));
        Poly bottom = below.times(scale);
        Expr rule = scale.isOne()
                ? fraction(term(gain.toExpr(), difference.toExpr(Z)), below.toExpr(Z))
                : period.isConstant() ? Trees.unnamed(general) : general;
        RationalFunction composed = g.value().compose(top, bottom);
        RationalFunction cleared = new RationalFunction(
                withLettersInFront(composed.numerator()), withLettersInFront(composed.denominator()));
        int order =
                Math.max(g.value().numerator().degree(), g.value().denominator().degree());
        Scalar above = gain.times(scale);
        Expr multiplier = term(scale.toExpr(), below.toExpr(Z));
        Expr unexpanded = fraction(
                multiplied(g.value().numerator(), above, multiplier, order),
                multiplied(g.value().denominator(), above, multiplier, order));
        RationalFunction reduced = cleared.lowestTerms();
        // Dividing through by a symbolic leading coefficient would only add fractions.
        RationalFunction value = reduced.bottom().lead().isConstant() ? normalized(reduced) : reduced;
        Expr label = apply(g.letter(), Z);
        Expr s = byIntegration(method, period, frequency);
        Step choose = SamplingRules.SUBSTITUTION_RULE
                .step()
                .fact("method", method)
                .show(Line.of(Witness.of(S, s))
                        .eq(general)
                        .eq(method.equals("prewarp") ? Trees.unnamed(general) : general)
                        .eq(rule))
                .build();
        Step put = SamplingRules.SUBSTITUTE_FOR_S
                .step()
                .fact(
                        "multiplier",
                        multiplier.equals(Exprs.ONE) || order == 0 ? List.of() : List.of(power(multiplier, order)))
                .show(Line.equal(
                        Witness.of(label, new Expr.At(g.shown(), S, s)),
                        Trees.substitute(g.shown(), "s", rule),
                        multiplier.equals(Exprs.ONE) ? cleared.toExpr(Z) : unexpanded,
                        cleared.toExpr(Z)))
                .build();
        Step normal = SamplingRules.NORMALIZE_RESULT
                .step()
                .show(Line.equal(named(label, cleared.toExpr(Z)), value.toExpr(Z)))
                .build();
        return new Worked<>(
                value, cleared.toExpr(Z).equals(value.toExpr(Z)) ? List.of(choose, put) : List.of(choose, put, normal));
    }

    /** The rule as it is taught. */
    private static Expr inLetters(String method, Scalar period, Scalar frequency) {
        Expr t = named(PERIOD, period.toExpr());
        Expr w = named("omega_0", frequency.toExpr());
        Expr difference = Poly.withRoot(Rational.ONE).toExpr(Z);
        Expr ratio = over(difference, Poly.withRoot(Scalar.of(-1)).toExpr(Z));
        return switch (method) {
            case "forward" -> over(difference, t);
            case "backward" -> over(difference, product(t, Z));
            case "tustin" -> product(over(integer(2), t), ratio);
            default -> product(over(w, call(Expr.Function.TAN, over(product(w, t), integer(2)))), ratio);
        };
    }

    /** What s stands for when 1/s adds up areas, each from a weighted mean of the new sample and the old one. */
    private static Expr byIntegration(String method, Scalar period, Scalar frequency) {
        Scalar ofNew =
                method.equals("forward") ? Rational.ZERO : method.equals("backward") ? Rational.ONE : Rational.HALF;
        Expr width = method.equals("prewarp")
                ? over(
                        call(
                                Expr.Function.TAN,
                                frequency.times(period).times(Rational.HALF).toExpr()),
                        frequency.times(Rational.HALF).toExpr())
                : period.toExpr();
        return over(
                minus(Z, Exprs.ONE),
                product(width, Poly.of(ofNew, Rational.ONE.minus(ofNew)).toExpr(Z)));
    }

    /** A polynomial at above (z - 1)/below, times a power of below that clears it, with nothing multiplied out yet. */
    private static Expr multiplied(Factored polynomial, Scalar above, Expr below, int order) {
        List<Expr> factors = new ArrayList<>(List.of(polynomial.gain().toExpr()));
        for (Factor factor : polynomial.factors()) {
            Poly base = factor.base();
            factors.add(power(
                    sum(IntStream.rangeClosed(0, base.degree())
                            .map(i -> base.degree() - i)
                            .filter(i -> !base.coefficient(i).isZero())
                            .mapToObj(i -> term(
                                    base.coefficient(i).times(above.pow(i)).toExpr(),
                                    power(minus(Z, Exprs.ONE), i),
                                    power(below, base.degree() - i)))
                            .toList()),
                    factor.power()));
        }
        factors.add(power(below, order - polynomial.degree()));
        return term(factors);
    }

    /** With T(z + 1) in place of Tz + T. */
    private static Factored withLettersInFront(Factored product) {
        return product.factors().stream()
                .map(factor -> !factor.base().lead().isConstant()
                                && factor.base().monic().symbols().isEmpty()
                        ? Factored.of(factor.base().monic(), factor.power())
                                .times(factor.base().lead().pow(factor.power()))
                        : new Factored(Rational.ONE, List.of(factor)))
                .reduce(Factored.of(product.gain()), Factored::times);
    }

    /** What takes the place of Tustin's 2/T. If it has no number, it is carried as a letter until {@link #spelt} out. */
    static Scalar prewarpGain(Scalar frequency, Scalar period) {
        return frequency.isConstant() && period.isConstant()
                ? WrittenValues.decimal(
                        frequency.over(Trigonometry.tan(frequency.times(period).times(Rational.HALF))))
                : Scalar.symbol(PREWARP_GAIN);
    }

    /** The working with that letter tied to its formula, and the answers with the formula in its place. */
    static Derivation spelt(Derivation working, Scalar frequency, Scalar period) {
        Expr formula = over(
                frequency.toExpr(),
                call(
                        Expr.Function.TAN,
                        frequency.isConstant() || period.isConstant()
                                ? frequency.times(period).times(Rational.HALF).toExpr()
                                : over(frequency.times(period).toExpr(), integer(2))));
        return new Derivation(
                working.steps().stream()
                        .map(step -> Steps.bind(step, Map.of(PREWARP_GAIN, named(PREWARP_GAIN, formula))))
                        .toList(),
                working.answers().stream()
                        .map(answer -> Answer.of(
                                answer.name(),
                                answer.label(),
                                Shapes.map(answer.value(), value -> Trees.substitute(value, PREWARP_GAIN, formula))))
                        .toList());
    }

    /** With monic factors, except that a numerator is multiplied out if its zeros are unwieldy fractions. */
    private static RationalFunction normalized(RationalFunction function) {
        if (function.numerator().factors().stream()
                .anyMatch(factor -> !factor.base().lead().isConstant())) {
            return function.monic();
        }
        Factored below = function.denominator().monicFactors();
        RationalFunction monic = new RationalFunction(
                function.numerator().monicFactors().times(below.gain().inverse()),
                new Factored(Rational.ONE, below.factors()));
        boolean plain = monic.numerator().factors().stream()
                .flatMap(factor -> factor.base().coefficients().stream())
                .allMatch(c -> !(c.times(1000) instanceof Rational thousandths) || thousandths.isInteger());
        return plain ? monic : new RationalFunction(Factored.of(monic.top()), monic.denominator());
    }

    /** A prewarped equivalent has the continuous response at its frequency; none if that is infinite or symbolic. */
    static Optional<Step> checkAtFrequency(
            TypedFunction g, RationalFunction discrete, Scalar frequency, Scalar period) {
        Scalar s = Scalar.complex(Rational.ZERO, frequency);
        if (!discrete.symbols().isEmpty()
                || !period.isConstant()
                || g.value().denominator().at(s).isZero()) {
            return Optional.empty();
        }
        Scalar z = Functions.exp(s.times(period)).approximate();
        Expr value = g.value().at(s).approximate().toExpr();
        Expr turn = product(Expr.Constant.J, symbol("omega_0"));
        Meanings given =
                Meanings.NONE.name(symbol("omega_0"), frequency.toExpr()).name(PERIOD, period.toExpr());
        return Optional.of(SamplingRules.CHECK_AT_THE_FREQUENCY
                .step()
                .show(Line.equal(
                        given.function(g.letter(), S, g.value().toExpr(S)).bind(apply(g.letter(), turn)),
                        WrittenValues.putting(g.shown(), S, s),
                        value))
                .show(Line.equal(
                        given.function(g.letter(), Z, discrete.toExpr(Z))
                                .bind(apply(g.letter(), Exprs.exp(product(turn, PERIOD)))),
                        WrittenValues.putting(discrete.toExpr(Z), Z, z),
                        value))
                .build());
    }

    /** Every such rule, and matching too, keeps the behaviour at low frequency. */
    static Step checkLowFrequency(TypedFunction g, RationalFunction discrete, Scalar slope) {
        RationalFunction analog = g.value().lowestTerms();
        int type = type(analog);
        Expr inS = term(power(S, type), named(g.label(), analog.toExpr(S)));
        RationalFunction difference =
                RationalFunction.of(Poly.withRoot(Rational.ONE)).times(slope);
        Expr inZ = term(power(difference.toExpr(Z), type), named(apply(g.letter(), Z), discrete.toExpr(Z)));
        Scalar gain = lowFrequencyGain(analog);
        Verifier.confirm(
                gain.sameAs(discrete.times(difference.pow(type)).lowestTerms().at(Rational.ONE)),
                "the gain at low frequency");
        return SamplingRules.CHECK_LOW_FREQUENCY
                .step()
                .fact("type", type)
                .show(new Block.Row(List.of(
                        Line.equal(new Expr.Limit(S, Exprs.ZERO, inS), gain.toExpr()),
                        Line.equal(
                                new Expr.Limit(Z, Exprs.ONE, inZ),
                                type == 0 ? WrittenValues.putting(discrete.toExpr(Z), Z, Rational.ONE) : gain.toExpr(),
                                gain.toExpr()))))
                .build();
    }

    /** Poles at the origin less zeros there. */
    static int type(RationalFunction analog) {
        return analog.bottom().lowestPower() - analog.top().lowestPower();
    }

    static Scalar lowFrequencyGain(RationalFunction analog) {
        return analog.top().lowest().over(analog.bottom().lowest());
    }
}
