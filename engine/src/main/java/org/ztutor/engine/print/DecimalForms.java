package org.ztutor.engine.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** Keeps one kind of number on a page in decimals. What a user typed is left as it was typed. */
final class DecimalForms {
    private static final MathContext DIGITS = new MathContext(40);

    private DecimalForms() {}

    /** With each value that was found in square roots, such as (5 + √5)/10, as one decimal. */
    static Expr withoutSurds(Expr expr) {
        if (expr instanceof Expr.Named named) {
            return Exprs.named(withoutSurds(named.label()), named.value());
        } else if (!hasRoot(expr)) {
            return expr;
        }
        BigDecimal whole = surd(expr);
        if (whole != null) {
            Expr size = new Expr.Approximate(whole.abs());
            return whole.signum() < 0 ? new Expr.Negation(size) : size;
        } else if (expr instanceof Expr.Product product) {
            return new Expr.Product(merged(product.factors(), Expr.Product::new));
        } else if (expr instanceof Expr.Sum sum) {
            return new Expr.Sum(merged(sum.terms(), Expr.Sum::new));
        }
        return Trees.mapChildren(expr, DecimalForms::withoutSurds);
    }

    /** A surd that was spliced into a longer sum or product stands there as two neighbours. */
    private static List<Expr> merged(List<Expr> parts, Function<List<Expr>, Expr> joining) {
        List<Expr> merged = new ArrayList<>();
        int next = 0;
        while (next < parts.size()) {
            Expr pair = next + 1 < parts.size() ? joining.apply(parts.subList(next, next + 2)) : Exprs.BLANK;
            boolean together = hasRoot(pair) && surd(pair) != null;
            merged.add(withoutSurds(together ? pair : parts.get(next)));
            next += together ? 2 : 1;
        }
        return merged;
    }

    private static boolean hasRoot(Expr expr) {
        return Trees.any(expr, node -> radicand(node) != null);
    }

    /** The value, if this has the shape in which a surd is written. Any other shape is a calculation, and stays. */
    private static @Nullable BigDecimal surd(Expr expr) {
        if (expr instanceof Expr.Negation negation) {
            BigDecimal size = surd(negation.operand());
            return size == null ? null : size.negate();
        } else if (expr instanceof Expr.Quotient fraction) {
            BigDecimal above = sumOfTerms(fraction.numerator());
            BigDecimal below = whole(fraction.denominator());
            return above == null || below == null || below.signum() == 0 ? null : above.divide(below, DIGITS);
        }
        return sumOfTerms(expr);
    }

    private static @Nullable BigDecimal sumOfTerms(Expr expr) {
        BigDecimal sum = BigDecimal.ZERO;
        Set<BigDecimal> radicands = new HashSet<>();
        for (Expr term : Trees.terms(expr)) {
            List<Expr> factors = Trees.factors(Trees.unsigned(term));
            BigDecimal radicand = radicand(factors.get(factors.size() - 1));
            int others = factors.size() - (radicand == null ? 0 : 1);
            BigDecimal multiple = others == 0 ? BigDecimal.ONE : others == 1 ? whole(factors.get(0)) : null;
            if (multiple == null || !radicands.add(radicand == null ? BigDecimal.ONE : radicand)) {
                return null;
            }
            BigDecimal size = radicand == null ? multiple : multiple.multiply(radicand.sqrt(DIGITS));
            sum = term instanceof Expr.Negation ? sum.subtract(size) : sum.add(size);
        }
        return sum;
    }

    /** The root of a square is a step that is still to be taken. */
    private static @Nullable BigDecimal radicand(Expr expr) {
        BigDecimal under =
                expr instanceof Expr.Call call && call.function() == Expr.Function.SQRT ? whole(call.argument()) : null;
        return under == null || under.toBigInteger().sqrtAndRemainder()[1].signum() == 0 ? null : under;
    }

    private static @Nullable BigDecimal whole(Expr expr) {
        return expr instanceof Expr.Exact exact && exact.denominator().equals(BigInteger.ONE)
                ? new BigDecimal(exact.numerator())
                : null;
    }

    /** With exact decimals that are longer than {@code digits} rounded like their neighbours. */
    static Expr rounded(Expr expr, int digits) {
        if (expr instanceof Expr.Named named) {
            return Exprs.named(rounded(named.label(), digits), named.value());
        }
        return expr instanceof Expr.Exact exact
                        && whole(exact) == null
                        && Numerals.terminating(exact)
                                .filter(value -> value.precision() > digits)
                                .isPresent()
                ? new Expr.Approximate(Numerals.quotient(exact))
                : Trees.mapChildren(expr, child -> rounded(child, digits));
    }
}
