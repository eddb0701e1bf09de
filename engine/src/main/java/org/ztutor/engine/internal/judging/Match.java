package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Value;

/**
 * Whether a typed value means the same as another.
 *
 * @param decimals whether the problem is worked in decimals, so that a typed whole number may be a rounded one
 */
public record Match(Rounding.Standard standard, boolean decimals) {
    private static final double FURTHEST_NUMBER = 0.015;

    Match to(Rounding.Standard other) {
        return new Match(other, decimals);
    }

    public boolean same(Value typed, Value key) {
        if (key instanceof Value.Sequence || key instanceof Value.Formula) {
            return Shapes.expr(typed)
                    .filter(expr -> same(Shapes.bare(expr), key))
                    .isPresent();
        } else if (key instanceof Value.Unordered) {
            int count = Shapes.items(key).size();
            return (typed instanceof Value.Unordered || (count == 0 && typed.equals(Value.NONE)))
                    && Shapes.items(typed).size() == count
                    && unmatched(Shapes.items(typed), Shapes.items(key)).isEmpty();
        } else if (key instanceof Value.Matrix matrix) {
            return typed instanceof Value.Matrix other
                    && Shapes.width(other) == Shapes.width(matrix)
                    && inOrder(Shapes.items(typed), Shapes.items(key));
        } else if (key instanceof Value.Ordered ordered) {
            return typed instanceof Value.Ordered other && inOrder(other.items(), ordered.items());
        } else if (key instanceof Value.Range) {
            return typed instanceof Value.Range
                    && inOrder(
                            Value.Ordered.of(Shapes.exprs(typed)).items(),
                            Value.Ordered.of(Shapes.exprs(key)).items());
        } else if (key instanceof Value.Equation equation) {
            return typed instanceof Value.Equation other && Equations.same(this, other, equation);
        }
        return typed.equals(key) || (key.equals(Value.NONE) && typed.equals(new Value.Unordered(List.of())));
    }

    private boolean same(Expr typed, Value key) {
        Expr wanted = Shapes.bare(Shapes.expr(key).orElseThrow());
        if (Stream.of(typed, wanted).anyMatch(expr -> Trees.any(expr, node -> node == Expr.Constant.INFINITY))) {
            return Double.isInfinite(Points.real(typed)) && Points.real(typed) == Points.real(wanted);
        }
        if (Trees.symbols(typed).isEmpty() && Trees.symbols(wanted).isEmpty() && key instanceof Value.Formula) {
            // Each part of 5.00 - 4.99 may be well rounded, and the difference still have no digit right.
            Complex right = Points.value(wanted, name -> Complex.NaN);
            double allowed =
                    (standard == Rounding.Standard.ACCEPTED ? FURTHEST_NUMBER : 10 * FURTHEST_NUMBER) * right.abs();
            if (Points.value(typed, name -> Complex.NaN).subtract(right).abs() > allowed + 1e-14) {
                return false;
            }
        }
        return fit(typed, key).holds();
    }

    Fit fit(Expr typed, Value key) {
        Expr wanted = Shapes.bare(Shapes.expr(key).orElseThrow());
        List<Expr> both = List.of(typed, wanted);
        double number = Points.real(wanted);
        boolean whole = Double.isNaN(number)
                ? decimals || both.stream().anyMatch(Rounding::holdsDecimal)
                : number != Math.rint(number);
        Rounding rounding = new Rounding(standard, whole || (Math.abs(number) >= 1000 && decimals));
        return new Fit(
                rounding,
                List.of(rounding.loosen(typed)),
                List.of(wanted),
                key instanceof Value.Sequence sequence
                        ? Points.ofSequences(sequence.index().name(), both)
                        : Points.ofFunctions(both));
    }

    /** Whether a property has the same values for the typed expressions, within their rounding, as the targets have. */
    public boolean holds(List<Expr> typed, Function<List<Expr>, List<Expr>> property, List<Expr> targets) {
        List<Expr> all = new ArrayList<>(targets);
        all.addAll(property.apply(typed));
        return holds(typed, property, targets, Points.ofFunctions(all));
    }

    public boolean holds(
            List<Expr> typed,
            Function<List<Expr>, List<Expr>> property,
            List<Expr> targets,
            List<Points.Point> points) {
        Rounding rounding = new Rounding(standard, false);
        List<Expr> loose =
                typed.stream().map(expr -> rounding.loosen(Shapes.bare(expr))).toList();
        return new Fit(rounding, property.apply(loose), targets, points).holds();
    }

    private boolean inOrder(List<Value> typed, List<Value> key) {
        return typed.size() == key.size()
                && IntStream.range(0, key.size()).allMatch(i -> same(typed.get(i), key.get(i)));
    }

    /** The typed items that are left when as many as possible have a partner of their own among the key's. */
    public List<Value> unmatched(List<Value> typed, List<Value> key) {
        List<List<Integer>> fitting = typed.stream()
                .map(item -> IntStream.range(0, key.size())
                        .filter(k -> same(item, key.get(k)))
                        .boxed()
                        .toList())
                .toList();
        Map<Integer, Integer> partners = new HashMap<>();
        List<Value> left = new ArrayList<>();
        for (int i = 0; i < typed.size(); i++) {
            if (!pair(i, fitting, partners, new HashSet<>())) {
                left.add(typed.get(i));
            }
        }
        return left;
    }

    private static boolean pair(
            int item, List<List<Integer>> fitting, Map<Integer, Integer> partners, Set<Integer> tried) {
        for (int k : fitting.get(item)) {
            Integer rival = partners.get(k);
            if (tried.add(k) && (rival == null || pair(rival, fitting, partners, tried))) {
                partners.put(k, item);
                return true;
            }
        }
        return false;
    }
}
