package org.ztutor.output.internal.figure;

import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Drawing;

/** Draws figures at a textbook's size, or smaller where the width, in em, demands it. */
public record Figures(Printer latex) {
    public Drawing draw(Figure figure, double width) {
        return sketch(figure, width).drawing().within(width);
    }

    /** The same picture as a {@code tikzpicture}, which needs no TikZ library. */
    public String tikz(Figure figure, double width) {
        Sketch sketch = sketch(figure, width);
        return sketch.tikz(Math.min(1, width / sketch.drawing().width()));
    }

    Sketch sketch(Figure figure, double width) {
        if (figure instanceof Plot plot) {
            return new PlotLayout(latex.inline(), width).single(plot);
        } else if (figure instanceof Figure.Stack stack) {
            return new PlotLayout(latex.inline(), width).stack(stack.plots());
        } else if (figure instanceof Diagram diagram) {
            return new DiagramLayout(diagram, latex).sketch();
        }
        return new NumberLineLayout(latex.inline()).sketch((Figure.NumberLine) figure, width);
    }
}
