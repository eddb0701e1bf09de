package org.ztutor.engine.internal.course.states;

import java.util.Optional;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** Judges a matrix by a property, where many have it. */
public interface MatrixEquivalence extends Equivalence {
    /** The finding, given that the key and the typed answer are both matrices. */
    Optional<Finding> byProperty(Trial trial);

    @Override
    default Optional<Finding> judge(Trial trial) {
        return trial.key() instanceof Value.Matrix && trial.typed() instanceof Value.Matrix
                ? byProperty(trial)
                        .map(finding -> finding.equals(Finding.RIGHT) && !trial.is(trial.key())
                                ? Finding.right("right-another")
                                : finding)
                : Equivalence.super.judge(trial);
    }
}
