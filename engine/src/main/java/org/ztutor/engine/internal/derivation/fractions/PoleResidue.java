package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Letters;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The residue, at one pole, of a rational function times a kernel that is regular there, such as z^(n-1).
 *
 * @param pole a real one, or the upper one of a pair
 * @param covered the function times (variable - pole)^order, and then its derivatives, as many as the residue takes
 */
public record PoleResidue(Scalar pole, List<RationalFunction> covered, Expr.Symbol variable) {
    /** Past this order, the verifier's differences no longer resolve a derivative. */
    private static final int HIGHEST_DERIVATIVE_TESTED = 3;

    /** @param factor the factor of the function's denominator that the pole is a root of */
    public static PoleResidue of(RationalFunction function, Factor factor, Scalar pole, Expr.Symbol variable) {
        Factored rest = new Factored(
                function.denominator().gain(),
                function.denominator().factors().stream()
                        .filter(other -> !other.equals(factor))
                        .toList());
        if (factor.base().degree() == 2) {
            rest = rest.times(Factored.of(Poly.withRoot(pole.conjugate()), factor.power()));
        }
        return new PoleResidue(
                pole,
                Stream.iterate(new RationalFunction(function.numerator(), rest), RationalFunction::derivative)
                        .limit(factor.power())
                        .toList(),
                variable);
    }

    /** The same at the lower pole of a pair. */
    public PoleResidue conjugate() {
        return new PoleResidue(
                pole.conjugate(),
                covered.stream().map(f -> f.map(Scalar::conjugate)).toList(),
                variable);
    }

    public int order() {
        return covered.size();
    }

    /** What multiplies this derivative of the kernel in the residue. */
    public Scalar weight(int derivative) {
        int own = order() - 1 - derivative;
        return WrittenValues.value(covered.get(own).at(pole).over(factorial(own).times(factorial(derivative))));
    }

    private static Scalar factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(Scalar::of).reduce(Rational.ONE, Scalar::times);
    }

    /** The step's opening: for a repeated pole, the covered function and its derivatives there. */
    public Step.Builder step(Expr function) {
        Writing writing = Writing.in(variable);
        Step.Builder step = FractionRules.RESIDUE_AT_POLE
                .step()
                .fact("variable", variable)
                .fact("pole", WrittenValues.pair(pole))
                .fact("order", order())
                .fact("complex", !pole.isReal())
                .fact("laplace", variable.equals(Letters.S));
        for (int i = 0; i < order() && order() > 1 && !covered.get(i).isZero(); i++) {
            RationalFunction phi = covered.get(i);
            Expr label = Residues.phi(i, phi, writing);
            step.show((i == 0
                            ? Line.equal(label, Exprs.product(cover(), function))
                            : Residues.differentiate(i, covered.get(i - 1), writing))
                    .eq(writing.of(phi)));
            Expr value = WrittenValues.value(phi.at(pole)).toExpr();
            if (phi.numerator().degree() > 0 || phi.denominator().degree() > 0) {
                step.show(Line.equal(Witness.of(atPole(Trees.shown(label)), value), atPole(writing.of(phi)), value));
            }
        }
        return step;
    }

    /**
     * The residue from its formula as far as the pole put in, with the kernel not yet simplified.
     *
     * @param kernel the kernel's derivatives, from the 0th on
     */
    public Line line(Expr name, Expr function, IntFunction<Expr> kernel) {
        Writing writing = Writing.in(variable);
        Expr put = value(kernel);
        if (order() == 1) {
            Expr cancelled = times(writing.of(covered.get(0)), kernel.apply(0));
            return Line.equal(name, limit(Exprs.term(cover(), times(function, kernel.apply(0)))), limit(cancelled))
                    .eq(atPole(cancelled));
        }
        int last = order() - 1;
        Expr scale =
                last == 1 ? Exprs.ONE : Exprs.over(Exprs.ONE, Exprs.call(Expr.Function.FACTORIAL, Exprs.integer(last)));
        Expr formula = Exprs.term(
                scale,
                limit(new Expr.Derivative(
                        variable, last, Exprs.term(Residues.phi(0, covered.get(0), writing), kernel.apply(0)))));
        List<Expr> byProductRule = IntStream.range(0, order())
                .filter(j -> !covered.get(last - j).isZero())
                .mapToObj(j -> Exprs.term(
                        factorial(last)
                                .over(factorial(j).times(factorial(last - j)))
                                .toExpr(),
                        Residues.phi(last - j, covered.get(last - j), writing),
                        kernel.apply(j)))
                .filter(term -> !term.equals(Exprs.ZERO))
                .toList();
        return Line.equal(
                name,
                last > HIGHEST_DERIVATIVE_TESTED ? Witness.of(formula, put) : formula,
                Exprs.term(scale, limit(Exprs.sum(byProductRule))),
                put);
    }

    /** The weights times the kernel's derivatives at the pole. */
    public Expr value(IntFunction<Expr> kernel) {
        return Exprs.sum(IntStream.range(0, order())
                .mapToObj(j -> Exprs.term(weight(j).toExpr(), atPole(kernel.apply(j))))
                .filter(term -> !term.equals(Exprs.ZERO))
                .toList());
    }

    /** A power joins the numerator of a fraction. */
    public static Expr times(Expr function, Expr kernel) {
        return function instanceof Expr.Quotient bar && kernel instanceof Expr.Power
                ? Exprs.fraction(joined(bar.numerator(), kernel), bar.denominator())
                : joined(function, kernel);
    }

    /** Writes z times z^(n - 2) as z^(n - 1). */
    private static Expr joined(Expr product, Expr kernel) {
        if (product instanceof Expr.Negation negation) {
            return Exprs.negate(joined(negation.operand(), kernel));
        }
        List<Expr> factors = new ArrayList<>(Trees.factors(product));
        if (kernel instanceof Expr.Power power) {
            for (Expr factor : factors) {
                Expr own = factor.equals(power.base())
                        ? Exprs.ONE
                        : factor instanceof Expr.Power other && other.base().equals(power.base())
                                ? other.exponent()
                                : Exprs.BLANK;
                if (own instanceof Expr.Exact) {
                    factors.set(factors.indexOf(factor), Exprs.ONE);
                    return Exprs.term(
                            Exprs.term(factors),
                            Exprs.power(
                                    power.base(),
                                    Evaluate.exactly(Exprs.sum(power.exponent(), own))
                                            .toExpr()));
                }
            }
        }
        return Exprs.term(product, kernel);
    }

    private Expr cover() {
        return Exprs.power(Poly.withRoot(pole).toExpr(variable), order());
    }

    private Expr limit(Expr body) {
        return new Expr.Limit(variable, pole.toExpr(), body);
    }

    private Expr atPole(Expr expr) {
        return WrittenValues.putting(expr, variable, pole);
    }
}
