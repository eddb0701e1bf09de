package org.ztutor.engine.internal.course.loops;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Sets answers and marks beside values that were found numerically. */
public final class NearnessCheck {
    private static final double ANSWER = 1e-12;
    private static final double DRAWN = 1e-9;
    private static final double LABEL = 1e-3;

    /** What is left of a zero after the digits that fast sampling costs. */
    public static final double NOISE = 1e-30;

    private NearnessCheck() {}

    /** @param floor the gap that counts for nothing, however small the values are */
    public static boolean near(Scalar value, Scalar expected, double floor) {
        Scalar gap = value.minus(expected);
        return Roots.size(gap) <= floor || (!expected.isZero() && Roots.size(gap.over(expected)) <= ANSWER);
    }

    /** Whether an answer is this number, or else the value that stands for having none. */
    public static boolean is(Instance instance, Value answer, Optional<Scalar> expected, Value otherwise) {
        return expected.map(value -> Instance.isFinite(answer)
                        && near(instance.numbers(answer).get(0), value, NOISE))
                .orElse(answer.equals(otherwise));
    }

    static Value infinite() {
        return new Value.Formula(Expr.Constant.INFINITY);
    }

    public static Scalar number(double value) {
        return Approx.of(BigDecimal.valueOf(value));
    }

    public static boolean isReal(Scalar value) {
        return value.isReal() || Roots.size(value.im().over(value)) < 1e-20;
    }

    public static double degrees(Scalar value) {
        return Math.toDegrees(StrictMath.atan2(value.im().toDouble(), value.re().toDouble()));
    }

    public static boolean isAt(Point drawn, Scalar value) {
        double size = Roots.size(value);
        return Double.isInfinite(size)
                || StrictMath.hypot(
                                drawn.x() - value.re().toDouble(),
                                drawn.y() - value.im().toDouble())
                        <= DRAWN * Math.max(1, size);
    }

    /** Whether a label, if there is one, gives this value to the few digits that it has room for. */
    public static boolean reads(Instance instance, @Nullable Expr label, Scalar value) {
        return label == null || near(instance.number(label), value, LABEL * Roots.size(value) + NOISE);
    }

    public static List<Plot.Marker> markers(Figure figure, Plot.Shape shape) {
        return Marked.marks(figure, Plot.Marker.class).stream()
                .filter(marker -> marker.shape() == shape)
                .toList();
    }

    /** Whether each of the first has a match among the second. */
    static <A, B> boolean among(List<A> first, List<B> second, BiPredicate<A, B> match) {
        return first.stream().allMatch(one -> second.stream().anyMatch(other -> match.test(one, other)));
    }

    /** Whether nothing is left over on either side. */
    public static <A, B> boolean matched(List<A> first, List<B> second, BiPredicate<A, B> match) {
        return among(first, second, match) && among(second, first, (other, one) -> match.test(one, other));
    }

    /** Whether the crosses are the poles of a function, and the rings its zeros. */
    public static boolean marksRoots(Figure figure, Ratio function) {
        return marks(figure, Plot.Shape.CROSS, function.bottom()) && marks(figure, Plot.Shape.RING, function.top());
    }

    /** The same, with squares at the closed-loop poles. */
    public static boolean marksLocus(Figure figure, Ratio function, Poly characteristic) {
        return marksRoots(figure, function) && marks(figure, Plot.Shape.SQUARE, characteristic);
    }

    private static boolean marks(Figure figure, Plot.Shape shape, Poly poly) {
        return matched(
                Marked.markers(figure, shape),
                Roots.of(poly).stream().map(Root::value).toList(),
                NearnessCheck::isAt);
    }
}
