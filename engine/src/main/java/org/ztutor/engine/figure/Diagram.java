package org.ztutor.engine.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;

/**
 * A block diagram on a grid, whose rows count downwards. Each column is drawn as wide, and each row as high, as its
 * contents need.
 */
public record Diagram(List<Node> nodes, List<Wire> wires) implements Figure {
    public Diagram {
        nodes = List.copyOf(nodes);
        wires = List.copyOf(wires);
    }

    /** A place on the grid. */
    public record Spot(int column, int row) {}

    /** What a node looks like. */
    public enum Shape {
        /** A rectangle round its label: a transfer function, a gain, a delay or a word. */
        BOX,
        SUMMER,
        /** An open switch, with its label beneath. */
        SAMPLER,
        /** A dot where a wire branches. */
        BRANCH,
        /** A bare label where a wire starts or ends. */
        TERMINAL
    }

    /** A node; its {@code caption} is set in small type above it. */
    public record Node(Spot at, Shape shape, @Nullable Expr label, @Nullable Expr caption) {}

    /** The sign written where a wire enters a summer. */
    public enum Sign {
        NONE,
        PLUS,
        MINUS
    }

    /**
     * A wire along rows and columns through the spots of its {@code path}. It stops at the outline of a node at either
     * end, and ends in an arrowhead at a box, summer or terminal. Its label is set beside its longest stretch.
     */
    public record Wire(List<Spot> path, Sign sign, @Nullable Expr label) {
        public Wire {
            path = List.copyOf(path);
        }
    }
}
