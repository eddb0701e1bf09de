package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.checking.Continuous;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Marked;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Value;

/** Integrates the typed function behind its hold, or puts the method's own expression in place of s. */
record DiscretizeCheck(Instance instance) {
    private static final Poly AT_ONE = Poly.withRoot(Rational.ONE);
    private static final Poly AT_MINUS_ONE = Poly.withRoot(Scalar.of(-1));

    boolean equivalent(Value answer) {
        Continuous plant = Continuous.of(instance, instance.formula("G"));
        Scalar period = instance.period();
        Ratio expected =
                switch (((Value.Keyword) instance.given("method")).word()) {
                    case "zoh" -> plant.behindHold(period);
                    case "triangle" -> plant.sampled(2, period).delayed(1).times(period.inverse());
                    case "foh" ->
                        new Continuous(
                                        plant.function()
                                                .times(new Ratio(Poly.of(Rational.ONE, period.inverse()), Poly.ONE)),
                                        plant.delay())
                                .sampled(2, period)
                                .delayed(2);
                    case "impulse" ->
                        plant.sampled(0, period).times(instance.is("scaled", "true") ? period : Rational.ONE);
                    default ->
                        mapped(plant.function(), period).delayed((int)
                                Math.rint(plant.delay().over(period).toDouble()));
                };
        return instance.isFunction(answer, "z", expected);
    }

    private Ratio mapped(Ratio function, Scalar period) {
        return switch (((Value.Keyword) instance.given("method")).word()) {
            case "forward" -> function.at(new Ratio(AT_ONE, Poly.of(period)));
            case "backward" -> function.at(new Ratio(AT_ONE, Poly.X.times(period)));
            case "tustin" -> function.at(new Ratio(AT_ONE.times(Scalar.of(2)), AT_MINUS_ONE.times(period)));
            case "prewarp" -> {
                Scalar frequency = instance.number("frequency");
                Scalar tangent = Trigonometry.tan(frequency.times(period).times(Rational.HALF))
                        .approximate();
                yield function.at(new Ratio(AT_ONE.times(frequency), AT_MINUS_ONE.times(tangent)));
            }
            default -> atTheFrequency(function, matched(function.reduced(), period), period);
        };
    }

    /** At low frequencies each s of the function acts as (z - 1)/T, and the rest as its gain. */
    private Ratio matched(Ratio function, Scalar period) {
        int zeros = function.top().lowestPower();
        int poles = function.bottom().lowestPower();
        Ratio rest = new Ratio(function.top().shift(-zeros), function.bottom().shift(-poles));
        int added =
                function.bottom().degree() - function.top().degree() - (instance.is("strictly-proper", "true") ? 1 : 0);
        Ratio shape = new Ratio(
                Continuous.mapped(rest.top(), period).times(AT_MINUS_ONE.pow(Math.max(0, added))),
                Continuous.mapped(rest.bottom(), period));
        Poly difference = AT_ONE.times(period.inverse());
        return shape.times(rest.at(Rational.ZERO).over(shape.at(Rational.ONE)))
                .times(new Ratio(difference.pow(zeros), difference.pow(poles)));
    }

    /** Rescaled to the function's magnitude at the given frequency, if there is one. */
    private Ratio atTheFrequency(Ratio function, Ratio matched, Scalar period) {
        if (!instance.has("frequency")) {
            return matched;
        }
        Scalar s = Scalar.complex(Rational.ZERO, instance.number("frequency"));
        return matched.times(function.at(s)
                .over(matched.at(Functions.exp(s.times(period)).approximate()))
                .abs()
                .approximate());
    }

    /** Tustin's rule takes that point of the upper unit circle back to the given frequency. */
    boolean warped(Value answer) {
        if (!Instance.isFinite(answer)) {
            return false;
        }
        Scalar angle = instance.numbers(answer).get(0).times(instance.period());
        Scalar z = Functions.exp(Scalar.complex(Rational.ZERO, angle)).approximate();
        return angle.signum() > 0
                && angle.compare(Scalar.pi()) < 0
                && instance.equal(
                        AT_ONE.at(z)
                                .times(2)
                                .over(AT_MINUS_ONE.at(z).times(instance.period()))
                                .im()
                                .toExpr(),
                        instance.number("frequency"));
    }

    boolean warpingPlot(Figure figure) {
        List<Point> dots = Marked.markers(figure, Plot.Shape.DOT);
        return dots.size() == 1
                && Marked.near(
                        dots.get(0),
                        Scalar.complex(
                                instance.number("frequency"),
                                instance.numbers(instance.answer("warped").orElseThrow())
                                        .get(0)));
    }

    boolean polesInS(Figure figure) {
        return arePoles(
                figure,
                Continuous.of(instance, instance.formula("G"))
                        .function()
                        .at(new Ratio(Poly.X, Poly.of(instance.period()))));
    }

    boolean polesInZ(Figure figure) {
        return arePoles(
                figure, mapped(Continuous.of(instance, instance.formula("G")).function(), instance.period()));
    }

    /** A pole that is far off the page is not drawn. */
    private static boolean arePoles(Figure figure, Ratio function) {
        List<Point> crosses = Marked.markers(figure, Plot.Shape.CROSS);
        List<Root> poles = crosses.isEmpty() ? List.of() : Roots.of(function.bottom());
        return crosses.stream().allMatch(cross -> poles.stream().anyMatch(pole -> Marked.near(cross, pole.value())));
    }
}
