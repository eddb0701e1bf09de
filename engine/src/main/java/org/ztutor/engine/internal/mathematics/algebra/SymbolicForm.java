package org.ztutor.engine.internal.mathematics.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;

/** Writes a symbolic value as a person would. */
final class SymbolicForm {
    private static final BigInteger LARGEST_COMMON_DENOMINATOR = BigInteger.valueOf(100);

    private SymbolicForm() {}

    static Expr write(Symbolic value) {
        if (!value.isReal()) {
            return Approx.complexExpr(value.re(), value.im());
        }
        Monomial below = negativePowers(value.numerator());
        // A difference below the bar takes the minus sign: 1/(1 - a), and not -1/(a - 1).
        Rational sign = isNegative(value.numerator()) && isDifference(value.denominator())
                ? Rational.ONE.negate()
                : Rational.ONE;
        Multinomial top = value.numerator().times(below, sign);
        Expr bottom = sum(value.denominator().mapCoefficients(c -> c.multiply(sign)));
        boolean negative = top.size() > 1 && isNegative(top);
        boolean hasBar = !below.powers().isEmpty() || !bottom.equals(Exprs.ONE);
        Rational under = commonDenominator(top, hasBar);
        Expr above = sum(top.mapCoefficients(c -> c.multiply(negative ? under.negate() : under)));
        Expr size = Exprs.fraction(above, Exprs.term(term(below, under), bottom));
        return negative ? Exprs.negate(size) : size;
    }

    /**
     * The number that goes under the bar, as in 1/(3K) and (1 - e^(-2T))/2; otherwise 1. A polynomial in a gain, such as
     * 0.5K - 0.25, keeps its coefficients.
     */
    private static Rational commonDenominator(Multinomial top, boolean hasBar) {
        if (top.size() == 0 || !top.terms().values().stream().allMatch(Rational.class::isInstance)) {
            return Rational.ONE;
        }
        List<Rational> coefficients =
                top.terms().values().stream().map(Rational.class::cast).toList();
        BigInteger common =
                coefficients.stream().reduce(Rational.ZERO, Rational::gcd).denominator();
        boolean unending = BigInteger.TEN.pow(common.bitLength()).mod(common).signum() != 0;
        boolean small = common.compareTo(LARGEST_COMMON_DENOMINATOR) <= 0 && top.size() > 1;
        boolean exponential = top.terms().keySet().stream()
                .flatMap(term -> term.powers().keySet().stream())
                .anyMatch(SymbolicForm::isExponential);
        boolean unitFractions = coefficients.stream()
                .allMatch(c -> c.numerator().abs().equals(BigInteger.ONE)
                        && c.denominator().equals(common));
        boolean unlikeDecimals = unending || unitFractions || common.bitCount() == 1;
        boolean moves = (hasBar && unending && (small || top.size() == 1)) || (small && exponential && unlikeDecimals);
        return moves ? Rational.of(common) : Rational.ONE;
    }

    /** What must go under the bar so that only exponentials keep negative exponents. */
    private static Monomial negativePowers(Multinomial sum) {
        Map<Atom, Rational> powers = new TreeMap<>(sum.lowest().powers());
        powers.entrySet().removeIf(power -> power.getValue().signum() > 0 || isExponential(power.getKey()));
        return Monomial.of(powers).inverse();
    }

    private static boolean isNegative(Multinomial sum) {
        return sum.terms().values().stream().allMatch(c -> c.signum() < 0);
    }

    private static boolean isDifference(Multinomial sum) {
        return sum.size() == 2
                && sum.terms().values().stream().mapToInt(Numeric::signum).sum() == 0;
    }

    private static boolean isExponential(Atom atom) {
        return atom.kind() == Atom.Kind.EXP || atom.kind() == Atom.Kind.POWER;
    }

    private static Expr sum(Multinomial sum) {
        List<Expr> terms = new ArrayList<>();
        sum.terms().forEach((monomial, coefficient) -> terms.add(term(monomial, coefficient)));
        if (terms.size() == 2 && terms.get(0) instanceof Expr.Negation && !(terms.get(1) instanceof Expr.Negation)) {
            Collections.reverse(terms);
        }
        return Exprs.sum(terms);
    }

    private static Expr term(Monomial monomial, Numeric coefficient) {
        List<Expr> factors = new ArrayList<>();
        Scalar exponent = Rational.ZERO;
        int exponentAt = 0;
        for (Map.Entry<Atom, Rational> power : monomial.powers().entrySet()) {
            if (power.getKey().kind() == Atom.Kind.EXP) {
                exponent = exponent.plus(power.getKey().argument().times(power.getValue()));
                exponentAt = factors.size();
            } else {
                factors.add(power.getKey().toExpr(power.getValue()));
            }
        }
        if (!exponent.isZero()) {
            factors.add(exponentAt, Exprs.exp(exponent.toExpr()));
        }
        if (coefficient instanceof Rational multiple && monomial.powers().containsKey(Atom.PI)) {
            factors.add(0, Rational.of(multiple.numerator()).toExpr());
            return Exprs.fraction(
                    Exprs.term(factors), Rational.of(multiple.denominator()).toExpr());
        }
        factors.add(0, coefficient.toExpr());
        return Exprs.term(factors);
    }
}
