package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.DelayedFunction;

/**
 * A feedback loop as it was given, block by block.
 *
 * @param whole whether the plant is the loop's whole transfer function L
 * @param addsGain whether K multiplies the loop, since a free gain is wanted and none was typed
 * @param gain the loop's one free symbol, or K if it has none
 */
public record LoopBlocks(
        Part plant,
        Optional<Part> controller,
        Optional<Part> sensor,
        boolean whole,
        boolean addsGain,
        Expr.Symbol gain,
        Scalar period) {
    public static final Expr LABEL = Exprs.apply("L", Z);

    /** The blocks that were given, in their order round the loop. */
    List<Part> parts() {
        return Stream.of(controller, Optional.of(plant), sensor)
                .flatMap(Optional::stream)
                .toList();
    }

    /** What a kind asks of the loop's free symbol. */
    public enum Gain {
        /** There must be none. */
        FIXED,
        /** There must be none, and a controller that is yet to be designed stands before the blocks. */
        DESIGNED,
        /** Symbols may stay. */
        ANY,
        /** Symbols may stay, and so may the period if it is given as the letter T. */
        LETTERS,
        /** There is one; if none is typed, K multiplies the loop. */
        FREE
    }

    /** A block as it was given. */
    public record Part(String key, DelayedFunction function, boolean continuous) {
        public RationalFunction value() {
            return function.rational().value();
        }
    }
}
