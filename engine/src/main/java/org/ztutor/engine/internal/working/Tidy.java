package org.ztutor.engine.internal.working;

import java.math.BigInteger;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.algebra.Surd;
import org.ztutor.engine.step.Line;

/** The choices a person makes in writing a value down. */
public final class Tidy {
    private static final int LARGEST_RADICAND = 200;
    private static final int LARGEST_RADICAND_IN_A_FRACTION = 30;
    private static final int LARGEST_DENOMINATOR = 16;

    private Tidy() {}

    /** The value itself, unless it holds square roots that nobody would carry by hand: then in decimals. */
    public static Scalar value(Scalar x) {
        return x instanceof Surd surd && !isPleasant(surd) ? x.approximate() : x;
    }

    private static boolean isPleasant(Surd surd) {
        double denominator = surd.terms().values().stream()
                .reduce(Rational.ZERO, Rational::gcd)
                .denominator()
                .doubleValue();
        double radicand = surd.terms().keySet().stream()
                .map(BigInteger::abs)
                .mapToDouble(BigInteger::doubleValue)
                .max()
                .orElse(1);
        return surd.terms().size() <= 2
                && denominator <= LARGEST_DENOMINATOR
                && radicand <= (denominator <= 2 ? LARGEST_RADICAND : LARGEST_RADICAND_IN_A_FRACTION);
    }

    /** Ends a line with the value, and then with its decimal form if it is an irrational constant. */
    public static Line endingIn(Line line, Scalar x) {
        Line exact = line.eq(value(x).toExpr());
        return x.isConstant() ? exact.eq(x.approximate().toExpr()) : exact;
    }

    /** The expression with a value written in place of a symbol, not yet worked out. */
    public static Expr putting(Expr expr, Expr.Symbol symbol, Scalar x) {
        return Trees.substitute(expr, symbol.name(), x.toExpr());
    }

    /** A value, or a conjugate pair as a ± jb. */
    public static Expr pair(Scalar upper) {
        if (upper.isReal()) {
            return upper.toExpr();
        }
        Expr offset = Exprs.term(Expr.Constant.J, positive(upper.im().toExpr()));
        return new Expr.PlusMinus(upper.re().isZero() ? Exprs.BLANK : upper.re().toExpr(), offset);
    }

    private static Expr positive(Expr expr) {
        return expr instanceof Expr.Negation negation ? negation.operand() : expr;
    }

    public static List<Expr> all(List<? extends Scalar> values) {
        return values.stream().map(Scalar::toExpr).toList();
    }

    /** A power of a base, such as 0.5^n; nothing for the base 1, and e^(-aTn) for the base e^(-aT). */
    public static Expr geometric(Scalar base, Expr exponent) {
        if (base.isOne()) {
            return Exprs.ONE;
        }
        Expr written = base.toExpr();
        if (written instanceof Expr.Call call && call.function() == Expr.Function.EXP) {
            return Exprs.exp(Exprs.term(call.argument(), exponent));
        }
        return Exprs.power(written, exponent);
    }

    /** A multiple of an index, such as 2πn/3 or 1.107(n - 1). */
    public static Expr phase(Scalar angle, Expr index) {
        return angle.toExpr() instanceof Expr.Quotient fraction
                ? Exprs.fraction(Exprs.term(fraction.numerator(), index), fraction.denominator())
                : Exprs.term(angle.toExpr(), index);
    }
}
