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

    /** Whether the answer is a function that the question shows already, in another form. */
    boolean isRewritten(Expr answer) {
        return SymbolValues.isFunction(answer)
                && lines.stream().map(Line::last).anyMatch(given -> {
                    List<SymbolValues> points =
                            SymbolValues.of(List.of(answer, given)).limit(3).toList();
                    return !points.isEmpty()
                            && points.stream()
                                    .allMatch(point -> point.value(answer).equals(point.value(given)));
                });
    }
}
