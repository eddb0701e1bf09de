package org.ztutor.engine.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression that keeps the shape it was built in: {@code 1 + 2} stays a sum until a step evaluates it.
 *
 * <p>Number leaves are never negative; a minus sign is always a {@link Negation}. Printers add the brackets that
 * precedence needs.
 */
public sealed interface Expr {
    /** A number as the user typed it. It is exact and never rounded in print. */
    record Literal(BigDecimal value) implements Expr {}

    /** A computed rational in lowest terms; the {@link Notation} decides between a fraction and a decimal. */
    record Exact(BigInteger numerator, BigInteger denominator) implements Expr {}

    /** A value known to about 50 digits. */
    record Approximate(BigDecimal value) implements Expr {}

    /** A free symbol. Greek letters go by name, and what follows an underscore is a subscript: {@code omega_n}. */
    record Symbol(String name) implements Expr {}

    /** A constant with a sign of its own. */
    enum Constant implements Expr {
        PI,
        J,
        INFINITY,
        ELLIPSIS
    }

    /** Terms added up; a {@link Negation} among them prints as a subtraction. */
    record Sum(List<Expr> terms) implements Expr {
        public Sum {
            terms = List.copyOf(terms);
        }
    }

    /** A minus sign. */
    record Negation(Expr operand) implements Expr {}

    /** Factors side by side; printers put a dot where one is needed. */
    record Product(List<Expr> factors) implements Expr {
        public Product {
            factors = List.copyOf(factors);
        }
    }

    /** A fraction bar. */
    record Quotient(Expr numerator, Expr denominator) implements Expr {}

    /** A power; of a matrix too, where -1 is the inverse. */
    record Power(Expr base, Expr exponent) implements Expr {}

    /** Brackets that precedence does not need but the reader does. */
    record Group(Expr inner) implements Expr {}

    /** A known function of one argument. */
    record Call(Function function, Expr argument) implements Expr {}

    /** A named function, such as X(z) or y(k-1), whose value is unknown. */
    record Apply(Expr name, Expr argument) implements Expr {}

    /** Prints as {@code label} and evaluates as {@code value}, so a line about A or X(z) can be verified. */
    record Named(Expr label, Expr value) implements Expr {}

    /** A base with a subscript that is an expression, such as a with n-1. It has no value. */
    record Subscript(Expr base, Expr index) implements Expr {}

    /** Two values at once. It evaluates as the sum. */
    record PlusMinus(Expr centre, Expr offset) implements Expr {}

    /** The limit of {@code body} as {@code variable} tends to {@code point}, which may be infinity. */
    record Limit(Symbol variable, Expr point, Expr body) implements Expr {}

    /** The derivative of the given order. */
    record Derivative(Symbol variable, int order, Expr body) implements Expr {}

    /** A sum over an index; {@code to} may be infinity. */
    record Series(Symbol index, Expr from, Expr to, Expr body) implements Expr {}

    /** A definite integral. */
    record Integral(Symbol variable, Expr from, Expr to, Expr body) implements Expr {}

    /** {@code body} with a bar that sets {@code variable} to {@code value}. */
    record At(Expr body, Symbol variable, Expr value) implements Expr {}

    /** A transform of {@code body}. With a {@code period}, a body in t is sampled at t = nT. */
    record Transform(Operator operator, Expr body, @Nullable Expr period) implements Expr {}

    /** A matrix in square brackets. Entries that are matrices themselves are blocks. */
    record Matrix(List<List<Expr>> rows) implements Expr {
        public Matrix {
            rows = rows.stream().map(List::copyOf).toList();
        }
    }

    /** Items with commas between them. It has no value. */
    record Tuple(List<Expr> items, Brackets brackets) implements Expr {
        public Tuple {
            items = List.copyOf(items);
        }
    }

    /** A value followed by its unit, which is the degree sign or the key of a word. It evaluates as the bare value. */
    record Measure(Expr value, String unit) implements Expr {}

    /** A word inside a formula or table, given by its key in the vocabulary, such as {@code holds}. */
    record Word(String key) implements Expr {}

    /** Characters printed as they are, such as a binary code. Empty, it is a blank table cell. */
    record Verbatim(String text) implements Expr {}

    /** The functions of a {@link Call}. */
    enum Function {
        EXP,
        LN,
        LOG10,
        SQRT,
        SIN,
        COS,
        TAN,
        ATAN,
        ACOS,
        ABS,
        ARG,
        RE,
        IM,
        FLOOR,
        FACTORIAL,
        STEP,
        IMPULSE,
        /** Prints as bars round a written-out matrix, and as det otherwise. */
        DET,
        ADJ,
        RANK,
        TRANSPOSE
    }

    /** The operators of a {@link Transform}. */
    enum Operator {
        Z,
        INVERSE_Z,
        LAPLACE,
        INVERSE_LAPLACE
    }

    /** The brackets of a {@link Tuple}. */
    enum Brackets {
        NONE,
        ROUND,
        SQUARE,
        CURLY
    }
}
