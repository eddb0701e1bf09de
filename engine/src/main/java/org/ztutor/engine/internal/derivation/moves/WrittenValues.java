package org.ztutor.engine.internal.derivation.moves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** The choices a person makes in writing a value down. */
public final class WrittenValues {
    private static final int LARGEST_RADICAND = 200;
    private static final int LARGEST_RADICAND_IN_A_FRACTION = 30;
    private static final int LARGEST_DENOMINATOR = 16;

    private WrittenValues() {}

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
        Expr offset = Exprs.term(Expr.Constant.J, Trees.unsigned(upper.im().toExpr()));
        return new Expr.PlusMinus(upper.re().isZero() ? Exprs.BLANK : upper.re().toExpr(), offset);
    }

    /** cos θ + j sin θ */
    public static Expr euler(Expr angle) {
        return Exprs.sum(
                Exprs.call(Expr.Function.COS, angle),
                Exprs.product(Expr.Constant.J, Exprs.call(Expr.Function.SIN, angle)));
    }

    /** The magnitude of a complex number by Pythagoras, not yet worked out. */
    public static Expr hypotenuse(Scalar value) {
        return Exprs.sqrt(Exprs.sum(
                Exprs.power(value.re().abs().toExpr(), 2),
                Exprs.power(value.im().abs().toExpr(), 2)));
    }

    /** A polynomial in falling powers, with something else written for each power. */
    public static Expr weighted(Poly weights, IntFunction<Expr> forPower) {
        return Exprs.sum(IntStream.iterate(weights.degree(), i -> i >= 0, i -> i - 1)
                .mapToObj(i -> Exprs.term(weights.coefficient(i).toExpr(), forPower.apply(i)))
                .filter(term -> !term.equals(Exprs.ZERO))
                .toList());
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
            return Exprs.exp(timesIndex(call.argument(), exponent));
        }
        return Exprs.power(written, exponent);
    }

    /** A multiple of an index, such as 2πn/3 or 1.107(n - 1). */
    public static Expr phase(Scalar angle, Expr index) {
        if (angle.toExpr() instanceof Expr.Negation) {
            return Exprs.negate(phase(angle.negate(), index));
        }
        return angle.toExpr() instanceof Expr.Quotient fraction
                ? Exprs.fraction(timesIndex(fraction.numerator(), index), fraction.denominator())
                : timesIndex(angle.toExpr(), index);
    }

    /** The index goes before the period, as in anT. */
    private static Expr timesIndex(Expr rate, Expr index) {
        if (rate instanceof Expr.Negation negation) {
            return Exprs.negate(timesIndex(negation.operand(), index));
        }
        List<Expr> factors = new ArrayList<>(Trees.factors(rate));
        factors.add(index);
        factors.sort(Comparator.comparing(Letters.PERIOD::equals));
        return Exprs.term(factors);
    }

    /** The value with constants such as e^-1 or cos 1 in decimals; square roots and symbols stay. */
    public static Scalar decimal(Scalar x) {
        return x instanceof Numeric || !x.isConstant() ? x : x.approximate();
    }

    /** A weight times a value that is written out even if it is 0 or 1, with the weight's sign in front. */
    public static Expr times(Scalar weight, Expr value) {
        Expr size = Trees.unsigned(weight.toExpr());
        Expr product = size.equals(Exprs.ONE) && !(value.equals(Exprs.ZERO) && weight.toExpr() instanceof Expr.Negation)
                ? value
                : Exprs.product(size, value);
        return weight.toExpr() instanceof Expr.Negation ? new Expr.Negation(product) : product;
    }

    /** The decimal value of each exponential, cosine and sine of a number in an expression; empty if there is none. */
    public static Optional<Block> constants(Expr expr) {
        List<Line> lines = Trees.nodes(expr)
                .filter(node -> node instanceof Expr.Call call
                        && call.function() != Expr.Function.SQRT
                        && Trees.symbols(call).isEmpty())
                .distinct()
                .map(node ->
                        Line.equal(node, Evaluate.exactly(node).approximate().toExpr()))
                .toList();
        return lines.isEmpty() ? Optional.empty() : Optional.of(new Block.Row(lines));
    }

    /** The sum, with its first positive term moved to the front: 1 - 0.5^n. */
    public static Expr positiveFirst(List<Expr> terms) {
        List<Expr> ordered = new ArrayList<>(terms);
        terms.stream()
                .filter(term -> !(term instanceof Expr.Negation))
                .findFirst()
                .ifPresent(positive -> {
                    ordered.remove(positive);
                    ordered.add(0, positive);
                });
        return Exprs.sum(ordered);
    }

    /** As a refusal quotes it. */
    public static String text(Expr expr) {
        return Printer.text(Notation.DECIMALS, key -> key).print(expr);
    }

    /** The sum of those terms that are not zero. */
    public static Expr sumOfNonzero(List<Expr> terms) {
        return Exprs.sum(terms.stream().filter(term -> !term.equals(Exprs.ZERO)).toList());
    }
}
