package org.ztutor.engine.expr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Walks and rewrites expression trees.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Trees {
    private Trees() {}

    /** The same node with {@code change} applied to each child; of a {@link Expr.Named}, to label and value. */
    public static Expr mapChildren(Expr expr, UnaryOperator<Expr> change) {
        if (expr instanceof Expr.Sum sum) {
            return new Expr.Sum(each(sum.terms(), change));
        } else if (expr instanceof Expr.Product product) {
            return new Expr.Product(each(product.factors(), change));
        } else if (expr instanceof Expr.Negation negation) {
            return new Expr.Negation(change.apply(negation.operand()));
        } else if (expr instanceof Expr.Quotient quotient) {
            return new Expr.Quotient(change.apply(quotient.numerator()), change.apply(quotient.denominator()));
        } else if (expr instanceof Expr.Power power) {
            return new Expr.Power(change.apply(power.base()), change.apply(power.exponent()));
        } else if (expr instanceof Expr.Group group) {
            return new Expr.Group(change.apply(group.inner()));
        } else if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.function(), change.apply(call.argument()));
        } else if (expr instanceof Expr.Apply apply) {
            return new Expr.Apply(apply.name(), change.apply(apply.argument()));
        } else if (expr instanceof Expr.Named named) {
            return new Expr.Named(change.apply(named.label()), change.apply(named.value()));
        } else if (expr instanceof Expr.Subscript subscript) {
            return new Expr.Subscript(subscript.base(), change.apply(subscript.index()));
        } else if (expr instanceof Expr.PlusMinus pair) {
            return new Expr.PlusMinus(change.apply(pair.centre()), change.apply(pair.offset()));
        } else if (expr instanceof Expr.Matrix matrix) {
            return new Expr.Matrix(
                    matrix.rows().stream().map(row -> each(row, change)).toList());
        } else if (expr instanceof Expr.Tuple tuple) {
            return new Expr.Tuple(each(tuple.items(), change), tuple.brackets());
        } else if (expr instanceof Expr.Measure measure) {
            return new Expr.Measure(change.apply(measure.value()), measure.unit());
        }
        return mapOperands(expr, change);
    }

    private static Expr mapOperands(Expr expr, UnaryOperator<Expr> change) {
        if (expr instanceof Expr.Limit limit) {
            return new Expr.Limit(limit.variable(), change.apply(limit.point()), change.apply(limit.body()));
        } else if (expr instanceof Expr.Derivative derivative) {
            return new Expr.Derivative(derivative.variable(), derivative.order(), change.apply(derivative.body()));
        } else if (expr instanceof Expr.Series series) {
            return new Expr.Series(
                    series.index(),
                    change.apply(series.from()),
                    change.apply(series.to()),
                    change.apply(series.body()));
        } else if (expr instanceof Expr.Integral area) {
            return new Expr.Integral(
                    area.variable(), change.apply(area.from()), change.apply(area.to()), change.apply(area.body()));
        } else if (expr instanceof Expr.At at) {
            return new Expr.At(change.apply(at.body()), at.variable(), change.apply(at.value()));
        } else if (expr instanceof Expr.Transform transform) {
            return new Expr.Transform(transform.operator(), change.apply(transform.body()), transform.period());
        }
        return expr;
    }

    public static List<Expr> children(Expr expr) {
        if (expr instanceof Expr.Sum sum) {
            return sum.terms();
        } else if (expr instanceof Expr.Product product) {
            return product.factors();
        } else if (expr instanceof Expr.Exact || expr instanceof Expr.Symbol || expr instanceof Expr.Literal) {
            return List.of();
        } else if (expr instanceof Expr.Negation negation) {
            return List.of(negation.operand());
        } else if (expr instanceof Expr.Power power) {
            return List.of(power.base(), power.exponent());
        } else if (expr instanceof Expr.Quotient quotient) {
            return List.of(quotient.numerator(), quotient.denominator());
        }
        // The common nodes above are spared the copy that this makes.
        List<Expr> children = new ArrayList<>(2);
        mapChildren(expr, child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    /** The children that are printed: of a {@link Expr.Named}, the label alone. */
    public static List<Expr> shownChildren(Expr expr) {
        return expr instanceof Expr.Named named ? List.of(named.label()) : children(expr);
    }

    /** The terms of a sum; anything else is one term. */
    public static List<Expr> terms(Expr expr) {
        return expr instanceof Expr.Sum sum ? sum.terms() : List.of(expr);
    }

    /** The factors of a product; anything else is one factor. */
    public static List<Expr> factors(Expr expr) {
        return expr instanceof Expr.Product product ? product.factors() : List.of(expr);
    }

    /** The expression without a minus sign in front. */
    public static Expr unsigned(Expr expr) {
        return expr instanceof Expr.Negation minus ? minus.operand() : expr;
    }

    /** Whether any node passes the test. */
    public static boolean any(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr child : children(expr)) {
            if (any(child, test)) {
                return true;
            }
        }
        return false;
    }

    public static boolean mentions(Expr expr, String symbol) {
        return any(
                expr, node -> node instanceof Expr.Symbol found && found.name().equals(symbol));
    }

    public static boolean mentionsAny(Expr expr, Collection<String> symbols) {
        return any(expr, node -> node instanceof Expr.Symbol found && symbols.contains(found.name()));
    }

    /** Whether the node is a step or an impulse. */
    public static boolean isGate(Expr expr) {
        return expr instanceof Expr.Call call
                && (call.function() == Expr.Function.STEP || call.function() == Expr.Function.IMPULSE);
    }

    /** The names of the symbols, in the order they are met. */
    public static Set<String> symbols(Expr expr) {
        Set<String> names = new LinkedHashSet<>();
        any(expr, node -> {
            if (node instanceof Expr.Symbol symbol) {
                names.add(symbol.name());
            }
            return false;
        });
        return names;
    }

    /** Writes {@code value} in place of a symbol and evaluates nothing: the substitution line of a calculation. */
    public static Expr substitute(Expr expr, String symbol, Expr value) {
        return substitute(expr, Map.of(symbol, value));
    }

    public static Expr substitute(Expr expr, Map<String, Expr> values) {
        return expr instanceof Expr.Symbol symbol
                ? values.getOrDefault(symbol.name(), expr)
                : mapChildren(expr, child -> substitute(child, values));
    }

    /** Writes {@code replacement} wherever {@code part} stands. */
    public static Expr replace(Expr expr, Expr part, Expr replacement) {
        return expr.equals(part) ? replacement : mapChildren(expr, child -> replace(child, part, replacement));
    }

    /** The tree with {@code change} applied to every node, children first. */
    public static Expr rewrite(Expr expr, UnaryOperator<Expr> change) {
        return change.apply(mapChildren(expr, child -> rewrite(child, change)));
    }

    /** Writes each {@link Expr.Named} as its value. */
    public static Expr unnamed(Expr expr) {
        return expr instanceof Expr.Named named ? unnamed(named.value()) : mapChildren(expr, Trees::unnamed);
    }

    /** Writes each {@link Expr.Named} as its label. */
    public static Expr shown(Expr expr) {
        return expr instanceof Expr.Named named ? shown(named.label()) : mapChildren(expr, Trees::shown);
    }

    private static List<Expr> each(List<Expr> items, UnaryOperator<Expr> change) {
        Expr[] changed = new Expr[items.size()];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.apply(items.get(i));
        }
        return List.of(changed);
    }

    /** Every node, parents before their children. */
    public static Stream<Expr> nodes(Expr expr) {
        return Stream.concat(Stream.of(expr), children(expr).stream().flatMap(Trees::nodes));
    }
}
