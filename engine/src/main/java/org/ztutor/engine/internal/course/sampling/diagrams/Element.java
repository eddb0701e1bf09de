package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.DelayedFunction;

/**
 * One thing on a path of a diagram.
 *
 * @param name empty for a sampler, a gain, and a block that has yet to be named
 * @param function empty for a sampler, a hold, and a block that is known only by name
 * @param place its order among the factors of a product: the forward path, the feedback path, the input
 */
record Element(Type type, String name, Optional<DelayedFunction> function, int place) {
    static final Element SAMPLER = new Element(Type.SAMPLER, "", Optional.empty(), 0);
    static final Element HOLD = new Element(Type.HOLD, "G_h", Optional.empty(), 0);

    enum Type {
        SAMPLER,
        HOLD,
        GAIN,
        IN_S,
        IN_Z
    }

    static Element input(Optional<DelayedFunction> function) {
        return new Element(Type.IN_S, "R", function, Integer.MAX_VALUE);
    }

    boolean is(Type other) {
        return type == other;
    }

    boolean isContinuous() {
        return is(Type.HOLD) || is(Type.IN_S);
    }

    boolean isKnown() {
        return is(Type.HOLD) || function.isPresent();
    }

    /** Whether it can only be driven by samples. */
    boolean takesSamples() {
        return is(Type.HOLD) || is(Type.IN_Z);
    }

    /** What stands in its box. A gain of -1 is written so that only its sign is left in a product. */
    Expr label() {
        if (!is(Type.GAIN)) {
            return apply(name, is(Type.IN_Z) ? Z : S);
        }
        DelayedFunction gain = function.orElseThrow();
        return gain.rational().value().sameAs(RationalFunction.ONE.negate()) ? integer(-1) : gain.whole();
    }
}
