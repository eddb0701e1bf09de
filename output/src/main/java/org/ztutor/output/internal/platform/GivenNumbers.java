package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/** The numbers that a question shows, which a student could copy. */
final class GivenNumbers {
    private final List<Line> lines;
    private final SortedSet<BigDecimal> numbers = new TreeSet<>();
    private final Map<String, NumericValue> named = new HashMap<>();

    GivenNumbers(List<Line> lines, Labels labels) {
        this.lines = lines;
        for (Line line : lines) {
            Optional<NumericValue> whole = NumericValue.of(Trees.unnamed(line.last()));
            if (line.links().size() == 1 && line.links().get(0).relation() == Relation.EQUAL) {
                whole.ifPresent(value -> named.put(labels.of(Trees.shown(line.first())), value));
            }
            Stream.concat(
                            whole.stream(),
                            line.sides().stream()
                                    .flatMap(Trees::nodes)
                                    .filter(node -> node instanceof Expr.Literal
                                            || node instanceof Expr.Exact
                                            || node instanceof Expr.Approximate)
                                    .distinct()
                                    .flatMap(node -> NumericValue.of(node).stream()))
                    .forEach(value ->
                            numbers.addAll(List.of(value.real(), value.real().negate())));
        }
    }

    /** Whether the question says that what has this label has this value. */
    boolean states(String label, NumericValue value) {
        return value.equals(named.get(label));
    }

    /** The amount with a tolerance that admits no given in its place. */
    Amount rejectedBy(Amount amount) {
        Amount closer = amount;
        for (BigDecimal number : numbers) {
            closer = closer.rejecting(number);
        }
        return closer;
    }

    /** Whether the question names this as a point of the z-plane, alone or as one of a pair. */
    boolean names(Expr point) {
        Optional<NumericValue> value = NumericValue.of(Trees.unnamed(point));
        return value.isPresent()
                && lines.stream()
                        .filter(line -> line.first().equals(Exprs.symbol("z")))
                        .map(line -> Trees.unnamed(line.last()))
                        .flatMap(given -> given instanceof Expr.PlusMinus pair
                                ? Stream.of(
                                        Exprs.sum(pair.centre(), pair.offset()),
                                        Exprs.minus(pair.centre(), pair.offset()))
                                : Stream.of(given))
                        .anyMatch(given -> NumericValue.of(given).equals(value));
    }

    /** The labels under which the question shows this function already, in whatever form. */
    List<Expr> labelsOf(Expr function) {
        return !SymbolValues.isFunction(function)
                ? List.of()
                : lines.stream()
                        .filter(line -> agree(function, line.last()))
                        .map(line -> Trees.shown(line.first()))
                        .toList();
    }

    private static boolean agree(Expr one, Expr other) {
        List<SymbolValues> points =
                SymbolValues.of(List.of(one, other)).limit(3).toList();
        return !points.isEmpty()
                && points.stream().allMatch(point -> point.value(one).equals(point.value(other)));
    }
}
