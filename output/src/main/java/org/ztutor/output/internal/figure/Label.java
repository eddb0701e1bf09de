package org.ztutor.output.internal.figure;

import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.print.Printer;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Formulas;

/** A formula in a figure, at a size in em. */
record Label(String tex, double size, Drawing drawing) {
    static final double SMALL = 0.78;
    static final double NORMAL = 0.9;

    /** The strut keeps neighbouring labels on one baseline. */
    static Label of(String tex, double size) {
        return new Label(
                tex,
                size,
                tex.isEmpty()
                        ? Drawing.EMPTY
                        : Formulas.display(tex).strutted(0.75, 0.25).scaled(size));
    }

    static Label of(Printer latex, @Nullable Expr expr, double size) {
        return of(expr == null ? "" : latex.print(expr), size);
    }

    double width() {
        return drawing.width();
    }

    double span() {
        return drawing.span();
    }

    /** Its box when the point lies the given shares of its width across it and of its height down it. */
    Rectangle2D box(double x, double y, double across, double down) {
        return new Rectangle2D.Double(x - across * width(), y - down * span(), width(), span());
    }
}
