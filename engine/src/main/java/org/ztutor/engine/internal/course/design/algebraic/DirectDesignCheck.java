package org.ztutor.engine.internal.course.design.algebraic;

import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenEquation;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.course.design.performance.ResponsePlotsCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Closes the loop round the typed plant with the answer's controller, and tests it against the method's definition. */
final class DirectDesignCheck {

    private final Instance instance;
    private final Ratio plant;
    private final Ratio reference;

    DirectDesignCheck(Instance instance) {
        this.instance = instance;
        plant = GivenLoop.of(instance).forward().reduced();
        reference =
                instance.is("input", "ramp") ? ResponsePlotsCheck.ramp(instance.period()) : ResponsePlotsCheck.step();
    }

    private Ratio controller() {
        return instance.ratio(
                instance.answer("controller")
                        .filter(Instance::isFinite)
                        .flatMap(Shapes::expr)
                        .orElse(Exprs.ZERO),
                "z");
    }

    private Poly characteristic(Ratio controller) {
        return controller.bottom().times(plant.bottom()).plus(controller.top().times(plant.top()));
    }

    private Ratio closed(Ratio controller) {
        return new Ratio(controller.top().times(plant.top()), characteristic(controller));
    }

    private Ratio toControl(Ratio controller) {
        return new Ratio(controller.top().times(plant.bottom()), characteristic(controller));
    }

    boolean controller(Value answer) {
        if (!Instance.isFinite(answer)) {
            return false;
        }
        Ratio controller = instance.ratio(Shapes.expr(answer).orElseThrow(), "z");
        return lag(controller) >= 0 && Roots.areInside(characteristic(controller)) && isWanted(closed(controller));
    }

    boolean closedLoop(Value answer) {
        return instance.isFunction(answer, "z", closed(controller()));
    }

    boolean samples(Value answer) {
        return instance.equal(answer, closed(controller()).times(reference).series(instance.terms()));
    }

    boolean control(Value answer) {
        return instance.equal(answer, toControl(controller()).times(reference).series(instance.terms()));
    }

    boolean equation(Value answer) {
        return answer instanceof Value.Equation equation
                && new GivenEquation(instance, equation, "u").transfer().sameAs(controller());
    }

    private static int lag(Ratio function) {
        return function.bottom().degree() - function.top().degree();
    }

    private boolean isWanted(Ratio closed) {
        if (instance.is("method", "deadbeat", "ripple-free")) {
            return isShortest(closed);
        }
        Ratio model;
        if (instance.is("method", "dahlin")) {
            Scalar pole = Functions.exp(
                            instance.period().over(instance.number("tau")).negate())
                    .approximate();
            model = new Ratio(Poly.of(Rational.ONE.minus(pole)), Poly.withRoot(pole))
                    .delayed(Math.max(0, lag(plant) - 1));
        } else {
            model = instance.ratio(instance.formula("model"), "z").reduced();
            model = plant.bottom().at(Rational.ONE).isZero()
                    ? model.times(model.at(Rational.ONE).inverse())
                    : model;
        }
        if (instance.is("keep-zeros", "true")) {
            Poly lacking = zeros().over(zeros().gcd(model.top()));
            model = model.times(new Ratio(lacking, Poly.monomial(lacking.at(Rational.ONE), lacking.degree())));
        }
        return closed.sameAs(model);
    }

    private Poly zeros() {
        return plant.top().withoutOrigin();
    }

    /** A stable loop whose error ends this soon is the only one: each constraint takes one coefficient of M. */
    private boolean isShortest(Ratio closed) {
        boolean smooth = instance.is("method", "ripple-free");
        int keptZeros = smooth ? zeros().degree() : countOuter(zeros());
        int keptPoles = countOuter(plant.bottom())
                + reference.bottom().degree()
                - plant.bottom().gcd(reference.bottom()).degree();
        int length = lag(plant) + keptZeros + keptPoles - 1;
        // A plant that passes its input at once may still need a loop that waits a sample.
        int allowed = lag(plant) == 0 && lag(closed) > 0 ? length + 1 : length;
        Ratio finite = Ratio.ofSamples(closed.series(allowed + 1));
        return closed.sameAs(finite)
                && finite.bottom().minus(finite.top()).isMultipleOf(reference.bottom())
                && (!smooth || finite.top().isMultipleOf(zeros()));
    }

    private static int countOuter(Poly poly) {
        return Roots.of(poly).stream()
                .filter(root -> Roots.side(root.value()) >= 0)
                .mapToInt(Root::multiplicity)
                .sum();
    }

    boolean plots(Figure figure) {
        return ResponsePlotsCheck.ofLoop(
                figure, controller(), new GivenLoop(plant, plant), reference, instance.period());
    }
}
