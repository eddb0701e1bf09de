package org.ztutor.engine.internal.course.loops;

import java.util.List;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Counts the roots of the typed loop, open and closed. N follows from the principle of the argument, with no curve. */
final class NyquistCheck {
    private final Instance instance;
    private final GivenLoop loop;
    private final int open;
    private final int closed;
    private final boolean throughMinusOne;
    private final List<Scalar> onTheAxis;

    NyquistCheck(Instance instance) {
        this.instance = instance;
        loop = GivenLoop.of(instance);
        open = Roots.countOutside(loop.open().bottom());
        closed = Roots.countOutside(loop.characteristic());
        // A cancelled pole on the circle stays in the closed loop, though the curve misses -1.
        throughMinusOne =
                meetsTheCircle(loop.open()) && meetsTheCircle(loop.open().reduced());
        onTheAxis = new CircleCheck(loop.open())
                .real().stream().map(spot -> spot.value().re()).toList();
    }

    private static boolean meetsTheCircle(Ratio open) {
        return Roots.of(open.bottom().plus(open.top())).stream().anyMatch(pole -> Roots.side(pole.value()) == 0);
    }

    boolean openOutside(Value answer) {
        return instance.equal(answer, Scalar.of(open));
    }

    boolean encirclements(Value answer) {
        return throughMinusOne ? answer.equals(Value.NONE) : instance.equal(answer, Scalar.of((long) closed - open));
    }

    boolean closedOutside(Value answer) {
        return instance.equal(answer, Scalar.of(closed));
    }

    boolean verdict(Value answer) {
        return answer.equals(Roots.verdict(loop.characteristic()));
    }

    boolean nyquistPlot(Figure figure) {
        return Marked.markers(figure, Plot.Shape.PLUS).equals(List.of(new Point(-1, 0)))
                && NearnessCheck.matched(
                        NearnessCheck.markers(figure, Plot.Shape.DOT),
                        onTheAxis,
                        (dot, value) -> NearnessCheck.isAt(dot.at(), value)
                                && NearnessCheck.reads(instance, dot.label(), value));
    }
}
