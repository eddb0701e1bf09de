package org.ztutor.engine.internal.course.sampling;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Goes back from the answers to the typed range and input: from the code to its level, and from the level to its interval. */
final class QuantizerCheck {
    /** In steps. With 32 bits, doubles keep five digits of a step. */
    private static final double DRAWN = 1e-4;

    private final Instance instance;
    private final int bits;
    private final Scalar low;
    private final Scalar high;
    private final Scalar step;

    QuantizerCheck(Instance instance) {
        this.instance = instance;
        bits = (int) instance.number("bits").toDouble();
        List<Scalar> ends = instance.numbers(instance.given("range"));
        low = Collections.min(ends, Scalar::compare);
        high = Collections.max(ends, Scalar::compare);
        step = high.minus(low).times(Rational.HALF.pow(bits));
    }

    boolean step(Value answer) {
        return instance.equal(answer, step);
    }

    boolean maxError(Value answer) {
        return instance.equal(answer, step.times(Rational.HALF));
    }

    boolean maxInput(Value answer) {
        return instance.equal(answer, high);
    }

    /** The input's level, by successive approximation. */
    private Scalar level() {
        Scalar input = instance.number("input");
        Scalar level = low.plus(high).times(Rational.HALF);
        for (int bit = 0; bit < bits; bit++) {
            level = level.plus(
                    high.minus(low).times(Rational.HALF.pow(bit + 2)).times(input.compare(level) >= 0 ? 1 : -1));
        }
        return level;
    }

    boolean level(Value answer) {
        return instance.equal(answer, level());
    }

    boolean code(Value answer) {
        return answer instanceof Value.Keyword code && isCode(code.word());
    }

    private boolean isCode(String code) {
        if (code.length() != bits || !code.matches("[01]+")) {
            return false;
        }
        boolean leading = code.charAt(0) == '1';
        Scalar rest = Scalar.of(Long.parseLong("0" + code.substring(1), 2))
                .plus(Rational.HALF)
                .times(step);
        Scalar middle = low.plus(high).times(Rational.HALF);
        Scalar decoded = instance.is("coding", "sign-magnitude")
                ? middle.plus(leading ? rest.negate() : rest)
                : (leading == instance.is("coding", "offset-binary") ? middle : low).plus(rest);
        return decoded.sameAs(level());
    }

    boolean staircase(Figure figure) {
        List<Point> corners = Marked.marks(figure, Plot.Curve.class).stream()
                .filter(curve -> curve.stroke() == Plot.Stroke.SOLID)
                .flatMap(curve -> curve.points().stream())
                .toList();
        if (corners.isEmpty()
                || !IntStream.range(0, corners.size()).allMatch(i -> isCorner(corners.get(i), i, corners.get(0)))) {
            return false;
        }
        List<Plot.Marker> markers = Marked.marks(figure, Plot.Marker.class);
        double input = instance.has("input") ? instance.number("input").toDouble() : Double.NaN;
        boolean shown = input >= corners.get(0).x()
                && input <= corners.get(corners.size() - 1).x();
        return markers.size() == (shown ? 1 : 0)
                && markers.stream()
                        .allMatch(marker -> isAt(marker.at().x(), inSteps(input))
                                && isAt(marker.at().y(), inSteps(level().toDouble()))
                                && marker.label() instanceof Expr.Verbatim code
                                && isCode(code.text()));
    }

    /** Each tread spans its interval at the height of its middle. The outer two run on, to show saturation. */
    private boolean isCorner(Point corner, int position, Point start) {
        double interval = Math.floor(inSteps(start.y())) + Math.floorDiv(position, 2);
        double edge = interval + position % 2;
        return isAt(corner.y(), interval + 0.5)
                && (edge <= 0
                        ? corner.x() < low.toDouble()
                        : edge >= Math.pow(2, bits) ? corner.x() > high.toDouble() : isAt(corner.x(), edge));
    }

    private double inSteps(double value) {
        return (value - low.toDouble()) / step.toDouble();
    }

    private boolean isAt(double drawn, double steps) {
        return Math.abs(inSteps(drawn) - steps) <= DRAWN + 8 * Math.ulp(drawn) / step.toDouble();
    }
}
