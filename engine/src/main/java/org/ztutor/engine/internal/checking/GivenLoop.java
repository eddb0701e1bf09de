package org.ztutor.engine.internal.checking;

import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A typed loop, with a plant in s integrated behind its hold. Nothing is cancelled.
 *
 * @param forward from the error to the output
 * @param open once round the loop
 */
public record GivenLoop(Ratio forward, Ratio open) {
    public static GivenLoop of(Instance instance) {
        Expr plant = instance.formula(instance.has("plant") ? "plant" : "L");
        Ratio controller = instance.has("controller") ? instance.ratio(instance.formula("controller"), "z") : Ratio.ONE;
        Expr sensor = instance.has("sensor") ? instance.formula("sensor") : Exprs.ONE;
        Ratio driven = inZ(instance, plant);
        Ratio sensed = Trees.mentions(sensor, "s")
                ? inZ(instance, Exprs.product(plant, sensor))
                : driven.times(inZ(instance, sensor));
        return new GivenLoop(controller.times(driven), controller.times(sensed));
    }

    /** With a value other than 0 for the free gain, which multiplies the loop if no block holds it. */
    public static GivenLoop at(Instance instance, String gain, Scalar value) {
        boolean typed = Stream.of("L", "plant", "controller", "sensor")
                .anyMatch(key -> instance.has(key) && Trees.mentions(instance.formula(key), gain));
        GivenLoop loop = of(instance.with(gain, value));
        return typed ? loop : new GivenLoop(loop.forward.times(value), loop.open.times(value));
    }

    private static Ratio inZ(Instance instance, Expr block) {
        return Trees.mentions(block, "s")
                ? Continuous.of(instance, block).behindHold(instance.period())
                : instance.ratio(block, "z");
    }

    /** The polynomial whose roots are the closed loop's poles, cancelled ones included. */
    public Poly characteristic() {
        return open.bottom().plus(open.top());
    }

    /** From the reference to the output. */
    public Ratio closed() {
        return forward.bottom().equals(open.bottom())
                ? new Ratio(forward.top(), characteristic())
                : forward.times(new Ratio(open.bottom(), characteristic()));
    }
}
