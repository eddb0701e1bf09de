package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.course.states.MatrixEquivalence;
import org.ztutor.engine.internal.course.states.ModalInvariants;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Answer;

/** The blocks of a Jordan form may stand in any order, and any basis that leads to them will do. */
enum JordanForms implements MatrixEquivalence {
    FORM,
    BASIS;

    @Override
    public Optional<Finding> byProperty(Trial trial) {
        return this == FORM ? new JordanTrial(trial).jordanMatrix() : new JordanTrial(trial).jordanBasis();
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return false;
    }

    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        return this == BASIS
                ? List.of()
                : Stream.concat(
                                ModalInvariants.eigenvalues(answer).stream(),
                                ModalInvariants.jordanBlocks(answer).stream())
                        .toList();
    }
}
