package org.ztutor.engine.internal.syntax.formulas;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Value;

/**
 * The values of formulas, as expressions: a list is a tuple, a matrix a tuple of tuples, a keyword or a truth a word,
 * and typed text stays verbatim until arithmetic needs it.
 */
public final class Values {
    private static final Expr TRUE = Exprs.word("true");
    private static final Expr FALSE = Exprs.word("false");
    private static final Expr HUGE = Exprs.power(Exprs.integer(10), 100);

    private Values() {}

    public static Expr list(List<Expr> items) {
        return new Expr.Tuple(items, Expr.Brackets.SQUARE);
    }

    public static Expr typed(Given given) {
        if (given instanceof Given.Items items) {
            return list(items.items().stream().map(Values::typed).toList());
        } else if (given instanceof Given.Text text) {
            return new Expr.Verbatim(text.text());
        }
        throw new InputException("an option must be a value or a list, not 'key: value'", "", given.line(), 0);
    }

    public static Expr of(Value value) {
        if (value instanceof Value.Formula formula) {
            return Trees.unnamed(formula.expr());
        } else if (value instanceof Value.Sequence sequence) {
            return Trees.unnamed(sequence.expr());
        } else if (value instanceof Value.Equation equation) {
            return list(List.of(equation.left(), equation.right()));
        } else if (value instanceof Value.Inequalities region) {
            return list(region.lines().stream().map(line -> list(line.sides())).toList());
        } else if (value instanceof Value.Keyword keyword) {
            return Exprs.word(keyword.word());
        } else if (value instanceof Value.Words words) {
            return Exprs.word(words.brief());
        } else if (value instanceof Value.Truth truth) {
            return truth(truth.value());
        } else if (value instanceof Value.Range range) {
            return list(range.intervals().stream()
                    .map(interval -> list(List.of(interval.low(), interval.high())))
                    .toList());
        } else if (value instanceof Value.Matrix matrix) {
            return list(matrix.rows().stream()
                    .map(row -> of(new Value.Ordered(row)))
                    .toList());
        }
        List<Value> items =
                value instanceof Value.Ordered ordered ? ordered.items() : ((Value.Unordered) value).items();
        return list(items.stream().map(Values::of).toList());
    }

    public static boolean isTrue(Expr value) {
        if (!value.equals(TRUE) && !value.equals(FALSE)) {
            throw new InputException(
                    "expected a condition, such as p != q, but this gives " + text(value, Notation.DECIMALS));
        }
        return value.equals(TRUE);
    }

    public static String text(Expr value, Notation notation) {
        if (value instanceof Expr.Verbatim typed) {
            return typed.text();
        } else if (value instanceof Expr.Word word) {
            return word.key();
        } else if (value instanceof Expr.Tuple list) {
            return list.items().stream().map(item -> text(item, notation)).collect(Collectors.joining(", ", "[", "]"));
        }
        return PlainSyntax.of(value, notation);
    }

    static Expr truth(boolean value) {
        return value ? TRUE : FALSE;
    }

    static List<Expr> items(Expr value) {
        return value instanceof Expr.Tuple list ? list.items() : List.of(value);
    }

    /** Every entry of nested lists. */
    static Stream<Expr> entries(Expr value) {
        return value instanceof Expr.Tuple list ? list.items().stream().flatMap(Values::entries) : Stream.of(value);
    }

    /** The value as an operand: typed text is parsed, and a flat list is a column. */
    static Expr operand(Expr value) {
        if (value instanceof Expr.Verbatim typed) {
            return Parser.expression(typed.text(), Reading.of("z", "s"));
        } else if (value instanceof Expr.Word word) {
            throw new ArithmeticException("'" + word.key() + "' is not a number");
        } else if (value instanceof Expr.Tuple list) {
            List<List<Expr>> rows = list.items().stream()
                    .map(row -> items(row).stream().map(Values::operand).toList())
                    .toList();
            if (rows.stream().map(List::size).distinct().count() != 1) {
                throw new InputException("a matrix needs rows of the same length");
            }
            return new Expr.Matrix(rows);
        }
        return value;
    }

    /** Infinity counts as a number larger than any other, so that bounds on answers work. */
    static Scalar scalar(Expr value) {
        Expr expr = operand(value);
        if (expr instanceof Expr.Matrix matrix
                && matrix.rows().size() * matrix.rows().get(0).size() > 1) {
            throw new InputException(
                    "expected one number but found a list; pick an item, as in poles[1], or use size(...)");
        }
        return Evaluate.exactly(
                expr == Expr.Constant.INFINITY
                        ? HUGE
                        : expr.equals(Exprs.negate(Expr.Constant.INFINITY)) ? Exprs.negate(HUGE) : expr);
    }

    static Matrix matrix(Expr value) {
        return Evaluate.matrix(operand(value), Map.of());
    }

    static Expr rows(Matrix matrix) {
        return list(matrix.toExpr().rows().stream().map(Values::list).toList());
    }

    static int whole(Expr value, int least, int most) {
        if (scalar(value) instanceof Rational number
                && number.isInteger()
                && number.toDouble() >= least
                && number.toDouble() <= most) {
            return number.numerator().intValueExact();
        }
        throw new ArithmeticException(
                "expected a whole number from " + least + " to " + most + ", not " + text(value, Notation.DECIMALS));
    }

    /** The variable of a polynomial or a rational function: s if it holds that and no z. */
    static String variable(Expr expr) {
        Set<String> symbols = Trees.symbols(expr);
        return symbols.contains("s") && !symbols.contains("z") ? "s" : "z";
    }

    /** Does the arithmetic. A function of z or s keeps the factors that it was written in. */
    static Expr settle(Expr expr) {
        if (Trees.any(expr, Expr.Matrix.class::isInstance)) {
            Matrix matrix = matrix(expr);
            return matrix.height() * matrix.width() == 1 ? matrix.get(0, 0).toExpr() : rows(matrix);
        }
        String variable = variable(expr);
        return Trees.mentions(expr, variable)
                ? Evaluate.rational(expr, variable, Map.of()).toExpr(Exprs.symbol(variable))
                : Evaluate.exactly(expr).toExpr();
    }
}
