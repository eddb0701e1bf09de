package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code discretize-state-space}. */
public final class DiscretizeModelKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "discretize-state-space",
                    "Discrete state-space model",
                    Topic.STATE_SPACE,
                    DiscretizeModelSolver::solve,
                    DiscretizeModelCheck::new)
            .alsoCalled("discretise-state-space", "matrix-exponential")
            .takes(StateSpaceReader.GIVENS)
            .answer("exponential", DiscretizeModelCheck::exponential)
            .answer("A", DiscretizeModelCheck::stateMatrix)
            .answer("B", AnswerType.INPUT_MATRIX, DiscretizeModelCheck::inputMatrix)
            .answer("C", DiscretizeModelCheck::outputMatrix)
            .answer("D", AnswerType.FEEDTHROUGH, DiscretizeModelCheck::feedthrough)
            .answer("G", DiscretizeModelCheck::transfer)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    MotionSlips.ROUNDED_EARLY,
                    TransformSlips.PERIOD_LEFT_OUT,
                    MotionSlips.ENTRY_BY_ENTRY,
                    MotionSlips.FIRST_ORDER_ONLY))
            .example("A", "[0 1; 0 -2]")
            .example("B", "[0; 1]")
            .example("C", "[1 0]")
            .build();

    private DiscretizeModelKind() {}
}
