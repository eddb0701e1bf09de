package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.ResponseSlips;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kind {@code state-response}. */
public final class StateResponseKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "state-response",
                    "State response",
                    Topic.STATE_SPACE,
                    StateResponseSolver::solve,
                    StateResponseCheck::new)
            .alsoCalled("state-transition-matrix", "transition-matrix")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(Inputs.INITIAL_STATE)
            .takes(CommonGivens.INPUT)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("z-transform", "z", "transform").titled("The z-transform"),
                    Keyword.of("diagonalize", "diagonalise", "diagonalization", "modal", "similarity", "jordan"),
                    Keyword.of("cayley-hamilton").titled("Cayley–Hamilton"),
                    InversionRoute.RESIDUES))
            .takes(InversionRoute.EXPAND)
            .takes(CommonGivens.TERMS)
            .takes(CommonGivens.INDEX)
            .requires("A")
            .byDefault("input", "none")
            .answer("power", StateResponseCheck::power)
            .means("Aⁿ")
            .needs(MotionRules.CHECK_POWER)
            .answer("x", StateResponseCheck::state)
            .means("the state in closed form")
            .needs(
                    MotionRules.NATURAL_RESPONSE,
                    MotionRules.RESOLVENT_FOR_INPUT,
                    MotionRules.FORCED_RESPONSE,
                    MotionRules.CONSTANT_INPUT_RESPONSE,
                    MotionRules.ADD_STATE_PARTS,
                    MotionRules.CHECK_STATES)
            .after("power")
            .only("when something moves the state; add x0, or B and an input")
            .answer("y", StateResponseCheck::output)
            .means("the output in closed form")
            .needs(MotionRules.OUTPUT_FROM_STATES)
            .after("x")
            .only("with an output matrix C, and with x0 or an input; add what is missing")
            .answer("samples", AnswerType.SAMPLES, StateResponseCheck::samples)
            .means("its first samples")
            .after("y")
            .readOff(AskRules.EVALUATE_SAMPLES)
            .only("for one output, with x0 or an input; give a C of one row, and one of those")
            .figure("sequence-stems", StateResponseCheck::stems)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.POWER_OF_Z,
                    MotionSlips.AT_REST,
                    ResponseSlips.OF_SEQUENCES,
                    SystemSlips.DIRECT_TERM_DROPPED,
                    MotionSlips.ENTRY_BY_ENTRY,
                    MotionSlips.OF_POWERS))
            .example("A", "[0 1; -0.16 -1]")
            .example("B", "[1; 1]")
            .example("C", "[1 0]")
            .example("x0", "[1; -1]")
            .example("input", "step")
            .build();

    private StateResponseKind() {}
}
