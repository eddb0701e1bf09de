package org.ztutor.engine.internal.course.design.shaping;

import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.course.design.performance.ResponsePlotsCheck;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Poly;

/** The given loop with the answered controller in it. A controller that was given is a factor of that one. */
final class CompensatedCheck {
    private final Instance instance;
    private final GivenLoop given;
    private final Ratio earlier;
    private final Ratio controller;

    CompensatedCheck(Instance instance) {
        this.instance = instance;
        given = GivenLoop.of(instance);
        earlier = instance.has("controller") ? instance.ratio(instance.formula("controller"), "z") : Ratio.ONE;
        controller = function("controller", "z");
    }

    /** An answer that is a function; 1 if it is not, so that its own check fails. */
    Ratio function(String name, String variable) {
        return instance.answer(name)
                .filter(Instance::isFinite)
                .flatMap(Shapes::expr)
                .map(expr -> instance.ratio(expr, variable))
                .filter(ratio -> !ratio.top().isZero())
                .orElse(Ratio.ONE);
    }

    /** Once round the loop without the new stage, in lowest terms. */
    Ratio before() {
        return given.open().reduced();
    }

    /** The new stage, in lowest terms. */
    Ratio stage() {
        return controller.times(earlier.inverse()).reduced();
    }

    Ratio after() {
        return stage().times(before()).reduced();
    }

    Poly characteristic() {
        return after().bottom().plus(after().top());
    }

    boolean responsePlots(Figure figure) {
        GivenLoop plant = new GivenLoop(
                given.forward().times(earlier.inverse()), given.open().times(earlier.inverse()));
        return ResponsePlotsCheck.ofLoop(figure, controller, plant, ResponsePlotsCheck.step(), instance.period());
    }
}
