package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Slips of the pen that can happen in any kind. */
public final class ArithmeticSlips {
    private static final int MOST_ENTRIES = 40;

    public static final Slip DECIMAL_PLACE = Slip.located("decimal-place", trial -> Stream.of(1, -1, 2, -2)
            .flatMap(by -> ofEntries(
                    trial, entry -> Trees.symbols(entry).isEmpty() ? product(entry, power(integer(10), by)) : entry)));

    /** Those that are tried before a misplaced point. */
    public static final Slips SIGNS_AND_ORDER = Slips.of(
            Slip.of(
                    "transposed",
                    trial -> trial.key() instanceof Value.Matrix key
                            ? Stream.of(Shapes.transposed(key))
                            : Stream.empty()),
            Slip.changing("overall-sign", Exprs::negate).when(trial -> !(trial.key() instanceof Value.Range)),
            Slip.located("entry-sign", trial -> ofEntries(trial, Exprs::negate))
                    .when(trial -> Shapes.isCollection(trial.key())));

    static final Slips ALL =
            Slips.of(SIGNS_AND_ORDER, DECIMAL_PLACE, Slip.of("term-sign", trial -> trial.formula().stream()
                    .flatMap(key -> Edits.ofTerms(key, Exprs::negate))
                    .map(edit -> new Value.Formula(edit.whole()))));

    private ArithmeticSlips() {}

    /** Each entry changed in turn, with its place: a row and a column, a position, or neither. */
    private static Stream<Slip.Outcome> ofEntries(Trial trial, UnaryOperator<Expr> change) {
        Value key = trial.key();
        if (!Shapes.isCollection(key)) {
            return trial.formula().stream()
                    .map(entry -> new Slip.Outcome(new Value.Formula(change.apply(entry)), place(0, 0)));
        }
        List<Value> items = Shapes.items(key);
        int width = key instanceof Value.Matrix matrix && matrix.rows().size() > 1 ? Shapes.width(matrix) : 1;
        return IntStream.range(0, Math.min(items.size(), MOST_ENTRIES)).boxed().flatMap(i -> {
            List<Value> row = Shapes.leaves(items.get(i));
            boolean table = Shapes.isCollection(items.get(i));
            return IntStream.range(0, row.size()).mapToObj(j -> {
                Value entry = Shapes.map(row.get(j), change);
                Value whole = Shapes.withItems(
                        key,
                        Shapes.replaced(items, i, table ? new Value.Ordered(Shapes.replaced(row, j, entry)) : entry));
                return new Slip.Outcome(
                        whole,
                        table
                                ? place(i + 1, j + 1)
                                : key instanceof Value.Unordered
                                        ? place(0, 0)
                                        : width > 1 ? place(i / width + 1, i % width + 1) : place(0, i + 1));
            });
        });
    }

    private static Map<String, Fact> place(int row, int position) {
        return Map.of("row", new Fact.Count(row), "position", new Fact.Count(position));
    }
}
