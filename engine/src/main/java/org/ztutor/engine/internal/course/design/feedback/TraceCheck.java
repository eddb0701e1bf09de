package org.ztutor.engine.internal.course.design.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;

/** Sets the stems of plots beside the signals that their axes name. */
public final class TraceCheck {
    private static final double OF_THE_PEAK = 1e-9;

    private TraceCheck() {}

    /** The states from a start, each worked out when it is first needed. */
    public static IntFunction<Matrix> run(Matrix start, BiFunction<Matrix, Integer, Matrix> next) {
        List<Matrix> states = new ArrayList<>(List.of(start));
        return k -> {
            while (states.size() <= k) {
                states.add(next.apply(states.get(states.size() - 1), states.size() - 1));
            }
            return states.get(k);
        };
    }

    /** @param signal the vector with a letter at a sample, of which a subscript picks an entry */
    public static boolean isDrawn(Figure figure, BiFunction<String, Integer, Matrix> signal) {
        return Marked.plots(figure).stream().allMatch(plot -> {
            String[] name = ((Expr.Symbol) ((Expr.Apply) plot.y().label()).name())
                    .name()
                    .split("_", -1);
            int entry = name.length == 1 ? 0 : Integer.parseInt(name[1]) - 1;
            List<Point> stems = Marked.stems(plot);
            double peak =
                    stems.stream().mapToDouble(stem -> Math.abs(stem.y())).max().orElseThrow();
            return IntStream.range(0, stems.size()).allMatch(k -> {
                Matrix vector = signal.apply(name[0], k);
                double exact = vector.get(entry / vector.width(), entry % vector.width())
                        .toDouble();
                return stems.get(k).x() == k && Math.abs(stems.get(k).y() - exact) <= OF_THE_PEAK * peak + 1e-30;
            });
        });
    }

    public static boolean isErrorOf(Figure figure, Matrix closed) {
        IntFunction<Matrix> error = run(Matrix.ones(closed.height()), (state, k) -> closed.times(state));
        return isDrawn(figure, (letter, k) -> error.apply(k));
    }
}
