package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.checking.Continuous;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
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
            default -> matched(function.reduced(), period);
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
}
