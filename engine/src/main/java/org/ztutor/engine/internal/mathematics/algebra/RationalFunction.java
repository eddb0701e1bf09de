package org.ztutor.engine.internal.mathematics.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/**
 * A ratio of polynomials, each kept in the factors that are known. Only {@link #lowestTerms} cancels a pole against a
 * zero, since stability is judged before that.
 */
public record RationalFunction(Factored numerator, Factored denominator) {
    public static final RationalFunction ZERO = of(Rational.ZERO);
    public static final RationalFunction ONE = of(Rational.ONE);
    public static final RationalFunction X = of(Poly.X);

    public RationalFunction {
        if (denominator.isZero()) {
            throw new ArithmeticException("division by zero");
        } else if (numerator.holds(Mixing::hasDecimals) && denominator.holds(Mixing::hasConstants)) {
            denominator = denominator.map(Mixing::inDecimals);
        } else if (denominator.holds(Mixing::hasDecimals) && numerator.holds(Mixing::hasConstants)) {
            numerator = numerator.map(Mixing::inDecimals);
        }
    }

    public static RationalFunction of(Scalar constant) {
        return new RationalFunction(Factored.of(constant), Factored.ONE);
    }

    public static RationalFunction of(Poly poly) {
        return of(poly, Poly.ONE);
    }

    public static RationalFunction of(Poly top, Poly bottom) {
        return new RationalFunction(Factored.of(top), Factored.of(bottom));
    }

    /** The numerator multiplied out. */
    public Poly top() {
        return numerator.expand();
    }

    /** The denominator multiplied out. */
    public Poly bottom() {
        return denominator.expand();
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public boolean isExact() {
        return top().isExact() && bottom().isExact();
    }

    /** The least common multiple of the denominators. */
    public static Factored commonDenominator(List<RationalFunction> functions) {
        Factored common = Factored.ONE;
        for (RationalFunction function : functions) {
            common = common.times(
                    function.denominator.over(common.gcd(function.denominator).expand()));
        }
        return common;
    }

    public boolean hasPolesOffOrigin() {
        return bottom().lowestPower() < denominator().degree();
    }

    /** 1/(1 + this), with nothing cancelled. */
    public RationalFunction sensitivity() {
        return new RationalFunction(denominator(), Factored.of(bottom().plus(top())));
    }

    public boolean isProper() {
        return numerator.degree() <= denominator.degree();
    }

    public boolean isStrictlyProper() {
        return numerator.degree() < denominator.degree();
    }

    public boolean sameAs(RationalFunction other) {
        return top().times(other.bottom()).sameAs(other.top().times(bottom()));
    }

    /** The free symbols of the coefficients. */
    public Set<String> symbols() {
        Set<String> names = new TreeSet<>();
        for (Factored side : List.of(numerator, denominator)) {
            names.addAll(side.gain().symbols());
            side.factors().forEach(factor -> names.addAll(factor.base().symbols()));
        }
        return names;
    }

    /** The sum, over the least common denominator. */
    public RationalFunction plus(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Poly shared = denominator.gcd(other.denominator).expand();
        Factored missing = other.denominator.over(shared);
        Poly sum = top().times(missing.expand())
                .plus(other.top().times(denominator.over(shared).expand()));
        return new RationalFunction(Factored.of(sum), denominator.times(missing));
    }

    public RationalFunction minus(RationalFunction other) {
        return plus(other.negate());
    }

    public RationalFunction negate() {
        return times(Scalar.of(-1));
    }

    public RationalFunction times(Scalar constant) {
        return new RationalFunction(numerator.times(constant), denominator);
    }

    public RationalFunction times(RationalFunction other) {
        return new RationalFunction(numerator.times(other.numerator), denominator.times(other.denominator));
    }

    /** The quotient, cleared of what the two denominators share, as in G/(1 + G). */
    public RationalFunction over(RationalFunction other) {
        Poly shared = denominator.gcd(other.denominator).expand();
        return new RationalFunction(
                numerator.times(other.denominator.over(shared)),
                denominator.over(shared).times(other.numerator));
    }

    public RationalFunction pow(int exponent) {
        return exponent < 0
                ? new RationalFunction(denominator.pow(-exponent), numerator.pow(-exponent))
                : new RationalFunction(numerator.pow(exponent), denominator.pow(exponent));
    }

    /** Times x to a power, which cancels against a power of x that is there. */
    public RationalFunction shift(int power) {
        RationalFunction shifted = times(X.pow(power));
        Poly shared = shifted.numerator
                .gcd(shifted.denominator)
                .gcd(Factored.of(Poly.X, Math.abs(power)))
                .expand();
        return shifted.without(Factored.of(shared));
    }

    /** The factors that numerator and denominator share. */
    public Factored commonFactor() {
        return isZero() ? Factored.ONE : denominator.gcd(numerator);
    }

    public RationalFunction lowestTerms() {
        return isZero() ? ZERO : without(commonFactor());
    }

    private RationalFunction without(Factored shared) {
        return shared.degree() < 1 ? this : new RationalFunction(numerator.over(shared), denominator.over(shared));
    }

    /** With a denominator of monic factors and no gain. A numerator of one factor takes the constant in. */
    public RationalFunction monic() {
        Factored below = denominator.monicFactors();
        Factored above = numerator.times(below.gain().inverse());
        boolean lone = numerator.gain().isOne()
                && above.factors().size() == 1
                && above.factors().get(0).power() == 1;
        return new RationalFunction(
                lone ? Factored.of(above.expand()) : above, new Factored(Rational.ONE, below.factors()));
    }

    /** Both sides multiplied out, over a monic denominator. */
    public RationalFunction expanded() {
        Poly below = bottom();
        return of(top().times(below.lead().inverse()), below.monic());
    }

    public RationalFunction map(UnaryOperator<Scalar> change) {
        return new RationalFunction(numerator.map(change), denominator.map(change));
    }

    /** The derivative; each factor of the denominator gains one power. */
    public RationalFunction derivative() {
        Factored once = new Factored(
                Rational.ONE,
                denominator.factors().stream().map(f -> new Factor(f.base(), 1)).toList());
        Poly all = once.expand();
        Poly slope = top().derivative().times(all);
        for (Factor factor : denominator.factors()) {
            Poly share =
                    all.over(factor.base()).times(factor.base().derivative()).times(Scalar.of(factor.power()));
            slope = slope.minus(top().times(share));
        }
        return slope.isZero() ? ZERO : new RationalFunction(Factored.of(slope), denominator.times(once));
    }

    /** f(top/bottom), factor by factor. */
    public RationalFunction compose(Poly top, Poly bottom) {
        RationalFunction balance = of(bottom).pow(denominator.degree() - Math.max(0, numerator.degree()));
        return new RationalFunction(compose(numerator, top, bottom), compose(denominator, top, bottom)).times(balance);
    }

    private static Factored compose(Factored product, Poly top, Poly bottom) {
        Factored result = Factored.of(product.gain());
        for (Factor factor : product.factors()) {
            result = result.times(
                    Factored.of(factor.base().compose(top, bottom, factor.base().degree()), factor.power()));
        }
        return result;
    }

    /** @throws ArithmeticException at a pole, cancelled or not */
    public Scalar at(Scalar x) {
        return numerator.at(x).over(denominator.at(x));
    }

    /** The first coefficients of a proper function's series in 1/x: the samples of the sequence it transforms. */
    public List<Scalar> samples(int count) {
        Poly above = top();
        Poly below = bottom();
        Scalar inverse = below.lead().inverse();
        int order = below.degree();
        List<Scalar> samples = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            Interruption.check();
            Scalar sample = above.coefficient(order - n);
            for (int back = 1; back <= Math.min(n, order); back++) {
                sample = sample.minus(below.coefficient(order - back).times(samples.get(n - back)));
            }
            samples.add(sample.times(inverse));
        }
        return samples;
    }

    public Expr toExpr(Expr variable) {
        return Exprs.fraction(numerator.toExpr(variable), denominator.toExpr(variable));
    }
}
