package org.ztutor.engine.internal.course.states.structure;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code steer}. */
public final class SteerKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "steer", "Steering the state", Topic.STATE_DESIGN, SteerSolver::solve, SteerCheck::new)
            .alsoCalled("minimum-energy", "reachable-set")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(GivenSpec.of("target", "state to reach", GivenType.MATRIX).alsoCalled("xf", "x_f", "final-state"))
            .takes(Inputs.INITIAL_STATE)
            .takes(GivenSpec.of("steps", "number of steps", new GivenType.Count(Unit.NONE, 1, SteerSolver.MOST_STEPS))
                    .alsoCalled("N", "horizon"))
            .requires("A")
            .requires("B")
            .requires("target")
            .byDefault("steps", "the order")
            .ignores("C", "D")
            .answer("inputs", AnswerType.shaped(Prompt.Shape.ORDERED).labelled(SteerSolver.LABEL), SteerCheck::inputs)
            .means("the inputs from u(0) on, or none")
            .slips(() -> ReachSlips.OF_STEERING)
            .example("A", "[0 1; -0.16 -1]")
            .example("B", "[0; 1]")
            .example("x0", "[1; -1]")
            .example("target", "[2; 0]")
            .build();

    private SteerKind() {}
}
