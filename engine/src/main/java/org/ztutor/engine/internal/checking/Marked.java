package org.ztutor.engine.internal.checking;

import java.util.List;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/** The points that a figure marks, which are drawn in double precision. */
public final class Marked {
    private static final double TOLERANCE = 1e-9;

    private Marked() {}

    public static List<Plot> plots(Figure figure) {
        return figure instanceof Figure.Stack stack ? stack.plots() : List.of((Plot) figure);
    }

    public static <T extends Plot.Mark> List<T> marks(Figure figure, Class<T> type) {
        return plots(figure).stream()
                .flatMap(plot -> plot.marks().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public static List<Point> stems(Figure figure) {
        return marks(figure, Plot.Stems.class).stream()
                .flatMap(stems -> stems.points().stream())
                .toList();
    }

    public static List<Point> markers(Figure figure, Plot.Shape shape) {
        return marks(figure, Plot.Marker.class).stream()
                .filter(marker -> marker.shape() == shape)
                .map(Plot.Marker::at)
                .toList();
    }

    public static boolean near(double drawn, double exact) {
        return Math.abs(drawn - exact) <= TOLERANCE * Math.abs(exact) + Double.MIN_NORMAL;
    }

    /** Whether a point of the complex plane stands at a value. */
    public static boolean near(Point drawn, Scalar exact) {
        return Math.hypot(
                        drawn.x() - exact.re().toDouble(),
                        drawn.y() - exact.im().toDouble())
                <= TOLERANCE * Math.max(TOLERANCE, Roots.size(exact));
    }

    /** Whether the markers of a shape stand at the roots of a polynomial, and at each of them. */
    public static boolean areRoots(Figure figure, Plot.Shape shape, Poly poly) {
        List<Point> drawn = markers(figure, shape);
        List<Root> roots = Roots.of(poly);
        return drawn.stream().allMatch(point -> roots.stream().anyMatch(root -> near(point, root.value())))
                && roots.stream().allMatch(root -> drawn.stream().anyMatch(point -> near(point, root.value())));
    }
}
