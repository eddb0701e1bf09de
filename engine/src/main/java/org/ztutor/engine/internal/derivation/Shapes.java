package org.ztutor.engine.internal.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/** Looks into the values of answers, whatever their shape. */
public final class Shapes {
    private Shapes() {}

    /** The expression of a single formula or sequence. */
    public static Optional<Expr> expr(Value value) {
        if (value instanceof Value.Formula formula) {
            return Optional.of(formula.expr());
        }
        return value instanceof Value.Sequence sequence ? Optional.of(sequence.expr()) : Optional.empty();
    }

    /** The same, or a matrix as one expression. */
    public static Optional<Expr> formulaOrMatrix(Value value) {
        return value instanceof Value.Matrix matrix ? Optional.of(toExpr(matrix)) : expr(value);
    }

    /** The items of a list, or the entries of a matrix row by row; none for anything else. */
    public static List<Value> items(Value value) {
        if (value instanceof Value.Ordered ordered) {
            return ordered.items();
        } else if (value instanceof Value.Matrix matrix) {
            return matrix.rows().stream().flatMap(List::stream).toList();
        }
        return value instanceof Value.Unordered unordered ? unordered.items() : List.of();
    }

    /** The formulas, sequences and words, however deep they lie. */
    public static List<Value> leaves(Value value) {
        return isCollection(value)
                ? items(value).stream().flatMap(item -> leaves(item).stream()).toList()
                : List.of(value);
    }

    public static boolean isCollection(Value value) {
        return value instanceof Value.Ordered || value instanceof Value.Unordered || value instanceof Value.Matrix;
    }

    public static List<Expr> exprs(Value value) {
        if (value instanceof Value.Range range) {
            return range.intervals().stream()
                    .flatMap(span -> Stream.of(span.low(), span.high()))
                    .toList();
        } else if (value instanceof Value.Inequalities region) {
            return region.lines().stream()
                    .flatMap(line -> line.sides().stream())
                    .toList();
        } else if (value instanceof Value.Equation equation) {
            return List.of(equation.left(), equation.right());
        }
        return isCollection(value)
                ? items(value).stream().flatMap(item -> exprs(item).stream()).toList()
                : expr(value).stream().toList();
    }

    /** The same shape with every expression changed, in the order of {@link #exprs}. */
    public static Value map(Value value, UnaryOperator<Expr> change) {
        if (value instanceof Value.Formula formula) {
            return new Value.Formula(change.apply(formula.expr()));
        } else if (value instanceof Value.Sequence sequence) {
            return new Value.Sequence(change.apply(sequence.expr()), sequence.index());
        } else if (value instanceof Value.Equation equation) {
            return new Value.Equation(change.apply(equation.left()), change.apply(equation.right()));
        } else if (value instanceof Value.Inequalities region) {
            return new Value.Inequalities(region.lines().stream()
                    .map(line -> Line.condition(change.apply(line.first()))
                            .then(line.links().get(0).relation(), change.apply(line.last())))
                    .toList());
        } else if (value instanceof Value.Range range) {
            return new Value.Range(
                    range.variable(),
                    range.intervals().stream()
                            .map(span -> new Value.Interval(change.apply(span.low()), change.apply(span.high())))
                            .toList());
        }
        return isCollection(value)
                ? withItems(
                        value,
                        items(value).stream().map(item -> map(item, change)).toList())
                : value;
    }

    /** The same list or matrix with other items. */
    public static Value withItems(Value value, List<Value> items) {
        if (value instanceof Value.Matrix matrix) {
            return grid(items, width(matrix));
        }
        return value instanceof Value.Ordered ? new Value.Ordered(items) : new Value.Unordered(items);
    }

    public static Value.Matrix grid(List<Value> entries, int width) {
        return new Value.Matrix(IntStream.range(0, entries.size() / Math.max(1, width))
                .mapToObj(row -> entries.subList(row * width, (row + 1) * width))
                .toList());
    }

    public static int width(Value.Matrix matrix) {
        return matrix.rows().isEmpty() ? 0 : matrix.rows().get(0).size();
    }

    public static Value.Matrix transposed(Value.Matrix matrix) {
        return new Value.Matrix(IntStream.range(0, width(matrix))
                .mapToObj(column ->
                        matrix.rows().stream().map(row -> row.get(column)).toList())
                .toList());
    }

    public static Expr.Matrix toExpr(Value.Matrix matrix) {
        return new Expr.Matrix(
                matrix.rows().stream().map(row -> exprs(new Value.Ordered(row))).toList());
    }

    /** The index, if the value is a sequence or holds some. */
    public static Optional<Expr.Symbol> index(Value value) {
        return leaves(value).stream()
                .flatMap(leaf -> leaf instanceof Value.Sequence s ? Stream.of(s.index()) : Stream.empty())
                .findFirst();
    }

    /** The symbols that the value depends on. */
    public static Set<String> symbols(Value value) {
        Set<String> names = new LinkedHashSet<>();
        exprs(value).forEach(expr -> names.addAll(Trees.symbols(bare(expr))));
        index(value).ifPresent(index -> names.add(index.name()));
        return names;
    }

    /** Without labels and without the unit. */
    public static Expr bare(Expr expr) {
        Expr plain = Trees.unnamed(expr);
        return plain instanceof Expr.Measure measure ? measure.value() : plain;
    }

    public static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    public static <T> List<T> replaced(List<T> items, int position, T item) {
        List<T> copy = new ArrayList<>(items);
        copy.set(position, item);
        return copy;
    }
}
