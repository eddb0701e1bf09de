package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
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
import org.ztutor.engine.step.Value;

/**
 * A loop's error constants and the errors that they give, each by the power of t in the reference: 1, t and t²/2.
 *
 * @param open the loop in numbers and in lowest terms
 * @param rest the same without its poles at z = 1, of which it has {@code type}
 */
record ErrorConstants(Loop loop, RationalFunction open, Scalar period, int type, RationalFunction rest) {
    static final List<String> INPUTS = List.of("step", "ramp", "parabola");
    static final List<String> SUBSCRIPTS = List.of("p", "v", "a");
    private static final Poly INTEGRATOR = Poly.withRoot(Rational.ONE);

    static ErrorConstants of(Loop loop, RationalFunction open) {
        Factored below = open.denominator();
        int type = 0;
        while (below.at(Rational.ONE).isZero()) {
            below = below.over(INTEGRATOR);
            type++;
        }
        return new ErrorConstants(
                loop, open, loop.period().approximate(), type, new RationalFunction(open.numerator(), below));
    }

    Answer constantAnswer(int order) {
        return Answer.of("K" + SUBSCRIPTS.get(order), constantName(order), written(constant(order)));
    }

    Answer errorAnswer(int order, boolean settles) {
        return Answer.of(
                INPUTS.get(order), errorName(order), settles ? new Value.Formula(written(error(order))) : Value.NONE);
    }

    /** The loop with its poles at z = 1 as a factor; nothing if it stands so already. */
    List<Line> factored() {
        boolean visible = loop.open().commonFactor().degree() < 1
                && (type == 0 || loop.open().denominator().factors().contains(new Factor(INTEGRATOR, type)));
        return visible
                ? List.of()
                : List.of(Line.equal(
                        named(Loop.LABEL, loop.open().toExpr(Z)),
                        loop.open().toExpr(Z),
                        timesDifference(0).toExpr(Z)));
    }

    /** (z - 1)^order L(z), in lowest terms. */
    private RationalFunction timesDifference(int order) {
        Factored power = Factored.of(INTEGRATOR, Math.abs(order - type));
        return order >= type
                ? new RationalFunction(power.times(rest.numerator()), rest.denominator())
                : new RationalFunction(rest.numerator(), power.times(rest.denominator()));
    }

    /** Empty where it is infinite. */
    private Optional<Scalar> constant(int order) {
        return order < type
                ? Optional.empty()
                : Optional.of(timesDifference(order).at(Rational.ONE).over(period.pow(order)));
    }

    private Optional<Scalar> error(int order) {
        if (order < type) {
            return Optional.of(Rational.ZERO);
        }
        return constant(order)
                .map(value -> order == 0 ? value.plus(Rational.ONE) : value)
                .filter(value -> !value.isZero())
                .map(Scalar::inverse);
    }

    private static Expr written(Optional<Scalar> value) {
        return value.map(Scalar::toExpr).orElse(Expr.Constant.INFINITY);
    }

    private static Expr constantName(int order) {
        return symbol("K_" + SUBSCRIPTS.get(order));
    }

    private static Expr errorName(int order) {
        return new Expr.Subscript(symbol("e"), word(INPUTS.get(order) + "-input"));
    }

    Line constantLine(int order) {
        Expr perPeriod = fraction(ONE, power(Witness.of(PERIOD, period.toExpr()), order));
        Expr definition = term(
                perPeriod,
                limit(
                        term(power(INTEGRATOR.toExpr(Z), order), Loop.LABEL),
                        loop.open().map(Scalar::approximate),
                        order));
        Optional<Scalar> value = constant(order);
        Line line = Line.equal(
                value.isPresent()
                        ? named(constantName(order), written(value))
                        : Witness.of(constantName(order), written(value)),
                definition);
        if (order != type) {
            return line.eq(written(value));
        }
        Expr scale = fraction(ONE, period.isOne() ? ONE : power(period.toExpr(), order));
        Expr reduced = timesDifference(order).toExpr(Z);
        return line.eq(term(scale, Trees.mentions(reduced, "z") ? new Expr.Limit(Z, ONE, reduced) : reduced))
                .eq(term(scale, WrittenValues.putting(reduced, Z, Rational.ONE)))
                .eq(written(value));
    }

    /** The limit of what is written, which is (z - 1)^order times the function. */
    private static Expr limit(Expr written, RationalFunction function, int order) {
        return Witness.of(new Expr.Limit(Z, ONE, written), LoopMeanings.limitAtOne(function, order));
    }

    Line errorLine(int order) {
        Expr name = named(constantName(order), written(constant(order)));
        Expr formula = over(ONE, order == 0 ? sum(ONE, name) : name);
        Expr label = Witness.of(errorName(order), written(error(order)));
        if (order != type) {
            return Line.equal(label, formula, written(error(order)));
        }
        return WrittenValues.endingIn(
                        Line.equal(label, formula, Trees.unnamed(formula)),
                        error(order).orElseThrow())
                .box();
    }

    /** The final value theorem on E(z) itself, with no use of the constants. */
    Step check(int order, Optional<Poles> closed) {
        Poly above = order < 2 ? Poly.X : Poly.X.times(Poly.of(Rational.HALF, Rational.HALF));
        RationalFunction reference = new RationalFunction(
                Factoring.exactly(Factored.of(above.times(period.pow(order)))), Factored.of(INTEGRATOR, order + 1));
        RationalFunction sensitivity = new RationalFunction(
                timesDifference(0).denominator(), Factored.of(open.bottom().plus(open.top())));
        RationalFunction error = reference.times(sensitivity).lowestTerms();
        RationalFunction limited = error.times(RationalFunction.of(INTEGRATOR)).lowestTerms();
        Optional<Scalar> last = Optional.of(limited)
                .filter(function -> !function.denominator().at(Rational.ONE).isZero())
                .map(function -> function.at(Rational.ONE));
        Verifier.confirm(
                last.map(value -> error(order).filter(value::sameAs).isPresent())
                        .orElse(error(order).isEmpty()),
                "the steady-state error");
        Expr label = apply("E", Z);
        Expr input = over(power(symbol("t"), order), integer(Math.max(1, order)));
        Step.Builder step = LoopRules.CHECK_FINAL_ERROR
                .step()
                .fact("input", INPUTS.get(order))
                .fact("limit", written(last))
                .show(Line.equal(
                        Witness.of(label, error.toExpr(Z)),
                        over(
                                Witness.of(apply("R", Z), new Expr.Transform(Expr.Operator.Z, input, period.toExpr())),
                                LoopFacts.onePlus(loop)),
                        product(reference.toExpr(Z), sensitivity.toExpr(Z)),
                        error.toExpr(Z)));
        Line line = Line.of(limit(product(INTEGRATOR.toExpr(Z), label), error, 1));
        if (last.isEmpty()) {
            return step.show(line.eq(limit(limited.toExpr(Z), limited, 0)).eq(Expr.Constant.INFINITY))
                    .build();
        }
        // Rounded coefficients that nearly cancel would not add up to what is printed.
        Expr put = limited.bottom().isExact() && limited.symbols().isEmpty()
                ? WrittenValues.putting(limited.toExpr(Z), Z, Rational.ONE)
                : fraction(
                        limited.numerator().at(Rational.ONE).toExpr(),
                        limited.denominator().at(Rational.ONE).toExpr());
        step.show(line.eq(put).eq(written(last)));
        closed.filter(any -> order == Math.min(type, INPUTS.size() - 1))
                .flatMap(poles -> ErrorPlot.of(error, last.get(), poles))
                .ifPresent(step::show);
        return step.build();
    }
}
