package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * What the labels in some working stand for. Once bound, a line such as X(z) = ... prints as before and can be evaluated.
 * A meaning should come from the givens or by another route than the line itself, or the line is tested against itself.
 */
public final class Meanings {
    public static final Meanings NONE = new Meanings(List.of());

    private final List<Binding> bindings;

    /** The witness for a node, if it is one of the labels. */
    private interface Binding {
        Optional<Expr> of(Expr node, Meanings all);
    }

    private Meanings(List<Binding> bindings) {
        this.bindings = bindings;
    }

    private Meanings and(Binding binding) {
        return new Meanings(Stream.concat(bindings.stream(), Stream.of(binding)).toList());
    }

    /** A letter or a label, wherever it stands exactly so. */
    public Meanings name(Expr label, Expr value) {
        return where(node -> node.equals(label) ? Optional.of(value) : Optional.empty());
    }

    /** A letter for which a line holds at each of these values, such as z at the roots. */
    public Meanings eachOf(Expr label, List<Expr> values) {
        return and((node, all) -> node.equals(label) ? Optional.of(Witness.eachOf(label, values)) : Optional.empty());
    }

    /** A function or a sequence at any argument: X(z), X(1), y(k - 1). */
    public Meanings function(String name, Expr.Symbol variable, Expr body) {
        return and((node, all) -> {
            if (!(node instanceof Expr.Apply call) || !call.name().equals(Exprs.symbol(name))) {
                return Optional.empty();
            }
            Expr argument = all.bind(call.argument());
            return Optional.of(
                    Witness.of(node, argument.equals(variable) ? body : new Expr.At(body, variable, argument)));
        });
    }

    /** Any other labels, with the value of each. */
    public Meanings where(Function<Expr, Optional<Expr>> valueOf) {
        return and((node, all) -> valueOf.apply(node).map(value -> Witness.of(node, value)));
    }

    /** Where two meanings fit a label, the one that was given first counts. A label that has a value keeps it. */
    public Expr bind(Expr expr) {
        if (expr instanceof Expr.Named) {
            return expr;
        }
        for (Binding binding : bindings) {
            Optional<Expr> bound = binding.of(expr, this);
            if (bound.isPresent()) {
                return bound.get();
            }
        }
        return expr instanceof Expr.Apply || expr instanceof Expr.Subscript
                ? expr
                : Trees.mapChildren(expr, this::bind);
    }

    /** Binds the lines that are asserted, those of substeps too. */
    public Step bind(Step step) {
        return Steps.mapLines(step, line -> line.asserted() ? asserting(line) : line);
    }

    public List<Step> bind(List<Step> steps) {
        return steps.stream().map(this::bind).toList();
    }

    /** Binds the conditions as well, which must be true under these meanings. */
    public Step asserting(Step step) {
        return Steps.mapLines(step, this::asserting);
    }

    public Line asserting(Line line) {
        Line bound = line.withSides(this::bind);
        return new Line(bound.first(), bound.links(), true, bound.boxed(), bound.note());
    }

    /**
     * A table whose cells are each verified.
     *
     * @param definition what the cell in a row and a column must equal, going by the printed cells or the givens
     */
    public static Block.Table defining(Block.Table table, BiFunction<Integer, Integer, Optional<Expr>> definition) {
        List<List<Expr>> rows = new ArrayList<>();
        for (List<Expr> printed : table.rows()) {
            int row = rows.size();
            rows.add(IntStream.range(0, printed.size())
                    .mapToObj(column -> definition
                            .apply(row, column)
                            .map(value -> Witness.of(printed.get(column), value))
                            .orElse(printed.get(column)))
                    .toList());
        }
        return new Block.Table(table.header(), rows, table.rowHeads(), table.band());
    }
}
