package org.ztutor.engine.internal.course.design.algebraic;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenEquation;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.design.performance.ResponsePlotsCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Value;

/** Adds up the three terms from the typed gains, and tries the ultimate gain on the typed plant. */
record PidCheck(Instance instance) {
    private static final Poly AT_ONE = Poly.withRoot(Rational.ONE);
    private static final Scalar JUST_BELOW = Scalar.of(999_999_999, 1_000_000_000);

    private Scalar found(String answer) {
        return instance.has(answer)
                ? instance.number(answer)
                : instance.number(Shapes.bare(
                        Shapes.expr(instance.answer(answer).orElseThrow()).orElseThrow()));
    }

    private Scalar given(String key) {
        return instance.has(key) ? instance.number(key) : Rational.ZERO;
    }

    Ratio controller() {
        if (instance.has("tuning")) {
            boolean full = instance.is("form", "pid");
            Scalar gain = found("Ku")
                    .times(full ? Scalar.of(3, 5) : instance.is("form", "pi") ? Scalar.of(9, 20) : Rational.HALF);
            Scalar resets = full ? Scalar.of(2) : instance.is("form", "pi") ? Scalar.of(6, 5) : Rational.ZERO;
            return sum(
                    gain,
                    gain.times(resets).over(found("Pu")),
                    full ? gain.times(found("Pu")).over(Scalar.of(8)) : Rational.ZERO);
        }
        Scalar gain = given("Kp");
        return sum(
                gain,
                instance.has("Ti") ? gain.over(given("Ti")) : given("Ki"),
                given("Kd").plus(gain.times(given("Td"))));
    }

    private Ratio sum(Scalar proportional, Scalar integral, Scalar derivative) {
        Scalar newest = instance.is("method", "forward")
                ? Rational.ZERO
                : instance.is("method", "tustin") ? Rational.HALF : Rational.ONE;
        Ratio area =
                new Ratio(Poly.of(newest, Rational.ONE.minus(newest)), AT_ONE).times(integral.times(instance.period()));
        return Ratio.ONE
                .times(proportional)
                .plus(area)
                .plus(new Ratio(AT_ONE, Poly.X).times(derivative.over(instance.period())));
    }

    boolean controller(Value answer) {
        return instance.isFunction(answer, "z", controller());
    }

    boolean equation(Value answer) {
        return answer instanceof Value.Equation equation
                && new GivenEquation(instance, equation, "u").transfer().sameAs(controller());
    }

    private Poly proportionalLoop(Scalar gain) {
        return GivenLoop.at(instance, "K", gain).characteristic();
    }

    boolean ultimateGain(Value answer) {
        if (!Instance.isFinite(answer)) {
            return false;
        }
        Scalar gain = instance.numbers(answer).get(0);
        return gain.signum() > 0
                && Roots.areInside(proportionalLoop(gain.times(JUST_BELOW)))
                && Roots.of(proportionalLoop(gain)).stream().anyMatch(root -> Roots.side(root.value()) == 0);
    }

    boolean ultimatePeriod(Value answer) {
        return Roots.of(proportionalLoop(found("Ku"))).stream()
                .map(Root::value)
                .filter(root -> Roots.side(root) == 0)
                .anyMatch(root -> instance.equal(
                        Shapes.map(answer, Shapes::bare),
                        Scalar.pi()
                                .times(2)
                                .times(instance.period())
                                .over(Trigonometry.angle(root).abs())
                                .approximate()));
    }

    boolean poles(Value answer) {
        Ratio open = controller().times(GivenLoop.of(instance).forward()).reduced();
        return instance.areRoots(answer, open.bottom().plus(open.top()));
    }

    boolean plots(Figure figure) {
        return ResponsePlotsCheck.ofLoop(
                figure, controller().reduced(), GivenLoop.of(instance), ResponsePlotsCheck.step(), instance.period());
    }
}
