package org.ztutor.engine.internal.course.states.realization;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * Builds a block diagram on a grid. A layout may draw every path that its form can have: those through a gain of 0 are
 * removed, and so are gains of 1, and summing and branch points that are left with nothing to do.
 */
public final class DiagramBuilder {
    private final Map<Diagram.Spot, Diagram.Node> nodes = new LinkedHashMap<>();
    private final List<Diagram.Wire> wires = new ArrayList<>();
    private final Map<Diagram.Spot, Scalar> gains = new LinkedHashMap<>();

    private DiagramBuilder node(int column, int row, Diagram.Shape shape, @Nullable Expr label) {
        Diagram.Spot spot = new Diagram.Spot(column, row);
        nodes.put(spot, new Diagram.Node(spot, shape, label, null));
        return this;
    }

    public DiagramBuilder box(int column, int row, Expr label) {
        return node(column, row, Diagram.Shape.BOX, label);
    }

    DiagramBuilder gain(int column, int row, Scalar gain) {
        gains.put(new Diagram.Spot(column, row), gain);
        return box(column, row, gain.toExpr());
    }

    DiagramBuilder summer(int column, int row) {
        return node(column, row, Diagram.Shape.SUMMER, null);
    }

    public DiagramBuilder branch(int column, int row) {
        return node(column, row, Diagram.Shape.BRANCH, null);
    }

    public DiagramBuilder terminal(int column, int row, Expr label) {
        return node(column, row, Diagram.Shape.TERMINAL, label);
    }

    /** @param path a column and a row for each end and each corner */
    public DiagramBuilder wire(int... path) {
        return labelled(null, path);
    }

    public DiagramBuilder labelled(@Nullable Expr label, int... path) {
        List<Diagram.Spot> spots = IntStream.range(0, path.length / 2)
                .mapToObj(i -> new Diagram.Spot(path[2 * i], path[2 * i + 1]))
                .toList();
        wires.add(new Diagram.Wire(spots, Diagram.Sign.NONE, label));
        return this;
    }

    /** A summing point, a delay and a branch point in a row, from this column on; the delay's output is the state. */
    DiagramBuilder cell(int column, int row, Expr delay, Expr state) {
        return summer(column, row)
                .box(column + 1, row, delay)
                .branch(column + 2, row)
                .wire(column, row, column + 1, row)
                .labelled(state, column + 1, row, column + 2, row);
    }

    /** A gain halfway along a straight wire of two steps. */
    DiagramBuilder through(Scalar gain, int column, int row, int toColumn, int toRow) {
        int middleColumn = (column + toColumn) / 2;
        int middleRow = (row + toRow) / 2;
        return gain(middleColumn, middleRow, gain)
                .wire(column, row, middleColumn, middleRow)
                .wire(middleColumn, middleRow, toColumn, toRow);
    }

    public Diagram diagram() {
        gains.forEach((spot, gain) -> {
            if (gain.isZero()) {
                remove(spot);
            }
        });
        for (Optional<Diagram.Spot> idle = idle(); idle.isPresent(); idle = idle()) {
            remove(idle.get());
        }
        List<Diagram.Node> kept = nodes.values().stream()
                .filter(node -> switch (node.shape()) {
                    case SUMMER -> into(node.at()) > 1;
                    case BRANCH -> outOf(node.at()) > 1;
                    default -> !gains.getOrDefault(node.at(), Rational.ZERO).isOne();
                })
                .toList();
        return new Diagram(kept, wires);
    }

    /** A gain or a junction that nothing feeds, or that feeds nothing and carries no state. */
    private Optional<Diagram.Spot> idle() {
        return nodes.values().stream()
                .filter(node -> gains.containsKey(node.at()) || node.label() == null)
                .map(Diagram.Node::at)
                .filter(spot -> into(spot) == 0
                        || (outOf(spot) == 0
                                && wires.stream().noneMatch(wire -> end(wire).equals(spot) && wire.label() != null)))
                .findFirst();
    }

    private void remove(Diagram.Spot spot) {
        nodes.remove(spot);
        wires.removeIf(wire -> wire.path().get(0).equals(spot) || end(wire).equals(spot));
    }

    private long into(Diagram.Spot spot) {
        return wires.stream().filter(wire -> end(wire).equals(spot)).count();
    }

    private long outOf(Diagram.Spot spot) {
        return wires.stream().filter(wire -> wire.path().get(0).equals(spot)).count();
    }

    private static Diagram.Spot end(Diagram.Wire wire) {
        return wire.path().get(wire.path().size() - 1);
    }
}
