package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code initial-state}. */
public final class InitialStateKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "initial-state",
                    "Initial state from the outputs",
                    Topic.STATE_DESIGN,
                    InitialStateSolver::solve,
                    InitialStateCheck::new)
            .alsoCalled("unobservable-set")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("outputs", "outputs, from y(0) on", GivenType.MATRIX)
                    .alsoCalled("y", "measurements"))
            .takes(CommonGivens.INPUT.alsoCalled("inputs", "u"))
            .requires("A")
            .requires("C")
            .requires("outputs")
            .byDefault("input", "none")
            .answer("x0", AnswerType.INPUT_MATRIX.labelled(InitialStateSolver.LABEL), InitialStateCheck::start)
            .means("the state x(0), or none")
            .slips(() -> ReachSlips.OF_OBSERVING)
            .example("A", "[0 1; -0.5 1]")
            .example("C", "[1 1]")
            .example("outputs", "[3, 3.5]")
            .build();

    private InitialStateKind() {}
}
