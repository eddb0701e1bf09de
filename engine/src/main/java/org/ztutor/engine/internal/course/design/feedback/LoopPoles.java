package org.ztutor.engine.internal.course.design.feedback;

import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/** The eigenvalues of the matrices that make up a loop. */
public record LoopPoles(List<Resolvent> parts, Poles poles) {
    public static LoopPoles of(List<GainLoop> loops) {
        List<Resolvent> parts =
                loops.stream().map(loop -> Resolvent.of(loop.closed())).toList();
        return new LoopPoles(
                parts, Poles.of(parts.stream().map(Resolvent::factored).reduce(Factored.ONE, Factored::times)));
    }

    /** Whether each pole's side of the circle is known. */
    boolean arePlaced() {
        return Poles.canBePlaced(poles.polynomial());
    }

    boolean areKnownToLast() {
        return arePlaced() && !poles.areInside();
    }

    public Answer answer() {
        return Answer.of("poles", word("closed-loop-poles"), poles.value());
    }

    /** Adds the polynomials, their roots and the sizes of those, and the fact {@code stability}. */
    public Step.Builder foundIn(Step.Builder step) {
        parts.stream().filter(part -> part.order() > 1).forEach(part -> step.show(part.characteristicLine(Z)));
        step.substeps(poles.steps())
                .fact("stability", !arePlaced() ? "open" : poles.areInside() ? "stable" : "lasting");
        if (arePlaced()) {
            step.show(new Block.Row(poles.sizes()));
        }
        return step;
    }

    /** The step that ends with them as an answer. */
    public Step stated(Step.Builder step) {
        return foundIn(step)
                .show(poles.listed(word("closed-loop-poles")).box())
                .result(answer())
                .build();
    }
}
