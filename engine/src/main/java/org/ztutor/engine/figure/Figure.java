package org.ztutor.engine.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;

/** A figure as data. Sizes, ticks and the placing of labels are left to whoever draws it. */
public sealed interface Figure permits Plot, Diagram, Image, Figure.Stack, Figure.NumberLine {
    /** Plots above one another that share their horizontal axis, as in a Bode diagram. */
    record Stack(List<Plot> plots) implements Figure {
        public Stack {
            plots = List.copyOf(plots);
        }
    }

    /**
     * Sets of open intervals, one above the other. The {@code ends} are in rising order and evenly spaced, not to
     * scale.
     */
    record NumberLine(Expr variable, List<Expr> ends, List<Band> bands) implements Figure {
        public NumberLine {
            ends = List.copyOf(ends);
            bands = List.copyOf(bands);
        }
    }

    /** One set on a number line; {@code result} marks the intersection of the others. */
    record Band(Expr label, List<Span> spans, boolean result) {
        public Band {
            spans = List.copyOf(spans);
        }
    }

    /** An interval between two positions in the line's ends; null is unbounded. */
    record Span(@Nullable Integer from, @Nullable Integer to) {}
}
