package org.ztutor.engine.internal.course.design.performance;

import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.internal.course.loops.Locus;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/**
 * The least positive gain that meets a specification.
 *
 * @param others larger gains that meet it too
 * @param placed the factor of the characteristic polynomial that the gain was chosen for, or 1
 * @param score measures the specification again on the loop with that gain, given its closed-loop poles
 */
record FoundGain(Scalar value, List<Step> steps, List<Scalar> others, Poly placed, Function<Poles, Score> score) {
    FoundGain(Scalar value, List<Step> steps, List<Scalar> others, Function<Poles, Score> score) {
        this(value, steps, others, Poly.ONE, score);
    }

    static Answer answer(Locus locus, Scalar value) {
        return Answer.of("K", locus.gain(), value.toExpr());
    }
}
