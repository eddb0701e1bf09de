package org.ztutor.engine.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Expr.Function;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;

/**
 * The syntax of values in JSON, which ztutor reads back: exact where the working is, and otherwise to 15 digits.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class PlainSyntax {
    private static final MathContext DIGITS = new MathContext(15);
    private static final int SUM = 0;
    private static final int NEGATIVE = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;
    private static final List<Function> FUNCTIONS = List.of(
            Function.EXP,
            Function.LN,
            Function.SQRT,
            Function.SIN,
            Function.COS,
            Function.TAN,
            Function.ATAN,
            Function.ACOS,
            Function.ABS,
            Function.STEP,
            Function.IMPULSE);

    private final boolean decimals;

    private record Text(String text, int binding) {
        String atLeast(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }
    }

    private PlainSyntax(boolean decimals) {
        this.decimals = decimals;
    }

    /** Prints what {@link #canPrint} accepts, and also signals such as y(k-1) and infinity. */
    public static String of(Expr expr, Notation notation) {
        return new PlainSyntax(notation.decimals()).write(expr).text();
    }

    /** Whether it is a scalar that the syntax can state and a program evaluate. */
    public static boolean canPrint(Expr expr) {
        return !Trees.any(Trees.unnamed(expr), node -> !isPlain(node));
    }

    private static boolean isPlain(Expr node) {
        if (node instanceof Expr.Call call) {
            return FUNCTIONS.contains(call.function()) && !(call.argument() instanceof Expr.Measure);
        }
        return Numerals.isNumber(node)
                || node instanceof Expr.Symbol
                || node instanceof Expr.Sum
                || node instanceof Expr.Product
                || node instanceof Expr.Negation
                || node instanceof Expr.Quotient
                || node instanceof Expr.Power
                || node instanceof Expr.Group
                || node instanceof Expr.Measure
                || node == Expr.Constant.PI
                || node == Expr.Constant.J;
    }

    private Text write(Expr expr) {
        if (expr instanceof Expr.Sum sum) {
            StringBuilder text = new StringBuilder(write(sum.terms().get(0)).atLeast(NEGATIVE));
            for (Expr term : sum.terms().subList(1, sum.terms().size())) {
                text.append(
                        term instanceof Expr.Negation n
                                ? " - " + write(n.operand()).atLeast(PRODUCT)
                                : " + " + write(term).atLeast(PRODUCT));
            }
            return new Text(text.toString(), SUM);
        } else if (expr instanceof Expr.Negation negation) {
            return new Text("-" + write(negation.operand()).atLeast(PRODUCT), NEGATIVE);
        } else if (expr instanceof Expr.Product product) {
            String rest = product.factors().stream()
                    .skip(1)
                    .map(f -> "*" + write(f).atLeast(POWER))
                    .collect(Collectors.joining());
            return new Text(write(product.factors().get(0)).atLeast(PRODUCT) + rest, PRODUCT);
        } else if (expr instanceof Expr.Quotient quotient) {
            return new Text(
                    write(quotient.numerator()).atLeast(PRODUCT) + "/"
                            + write(quotient.denominator()).atLeast(POWER),
                    PRODUCT);
        } else if (expr instanceof Expr.Power power) {
            return new Text(
                    write(power.base()).atLeast(ATOM) + "^"
                            + write(power.exponent()).atLeast(ATOM),
                    POWER);
        } else if (expr instanceof Expr.Group || expr instanceof Expr.Measure) {
            return write(Trees.children(expr).get(0));
        } else if (expr instanceof Expr.Named named) {
            return write(named.value());
        } else if (expr instanceof Expr.Exact exact) {
            return exact(exact);
        }
        return new Text(atom(expr), ATOM);
    }

    private Text exact(Expr.Exact exact) {
        if (exact.denominator().equals(BigInteger.ONE)) {
            return new Text(exact.numerator().toString(), ATOM);
        }
        return Numerals.terminating(exact)
                .filter(value -> decimals)
                .map(value -> new Text(value.toPlainString(), ATOM))
                .orElseGet(() -> inRange(exact));
    }

    /** Sides past the range of a double would defeat most programs that read them. */
    private static Text inRange(Expr.Exact exact) {
        return Math.max(exact.numerator().bitLength(), exact.denominator().bitLength()) < 1000
                ? new Text(exact.numerator() + "/" + exact.denominator(), PRODUCT)
                : new Text(decimal(Numerals.quotient(exact).round(DIGITS)), ATOM);
    }

    private String atom(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return decimal(literal.value());
        } else if (expr instanceof Expr.Approximate approximate) {
            return decimal(approximate.value().round(DIGITS).stripTrailingZeros());
        } else if (expr instanceof Expr.Symbol symbol) {
            return symbol.name();
        } else if (expr instanceof Expr.Constant constant && constant != Expr.Constant.ELLIPSIS) {
            return constant == Expr.Constant.INFINITY ? "inf" : constant.name().toLowerCase(Locale.ROOT);
        } else if (expr instanceof Expr.Verbatim typed) {
            return typed.text();
        } else if (expr instanceof Expr.Subscript lowered) {
            return write(lowered.base()).text() + "_{" + write(lowered.index()).text() + "}";
        } else if (expr instanceof Expr.Apply apply) {
            return write(apply.name()).text() + "(" + write(apply.argument()).text() + ")";
        } else if (expr instanceof Expr.Series series) {
            return "sum(" + write(series.body()).text() + ", " + series.index().name() + " = "
                    + write(series.from()).text() + ".." + write(series.to()).text() + ")";
        } else if (expr instanceof Expr.Call call) {
            String name = call.function() == Function.STEP
                    ? "u"
                    : call.function() == Function.IMPULSE
                            ? "delta"
                            : call.function().name();
            return name.toLowerCase(Locale.ROOT) + "(" + write(call.argument()).text() + ")";
        }
        throw new IllegalArgumentException("plain syntax has no form for " + expr);
    }

    private static String decimal(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return Math.abs(exponent) < 16 || value.signum() == 0
                ? value.toPlainString()
                : value.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
