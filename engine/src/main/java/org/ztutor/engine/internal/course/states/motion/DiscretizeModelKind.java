package org.ztutor.engine.internal.course.states.motion;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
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
            .takes(GivenSpec.choice("time", Keyword.of("continuous")))
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("laplace", "zoh", "exact"),
                    Keyword.of("series", "taylor", "power-series"),
                    Keyword.of("euler", "forward", "forward-euler")))
            .takes(GivenSpec.of(
                    "terms", "terms of the series to keep", new GivenType.Count(Unit.NONE, 2, PowerSeries.MOST_TERMS)))
            .requires("A")
            .byDefault("T", "a letter")
            .byDefault("terms", "all")
            .answer("exponential", DiscretizeModelCheck::exponential)
            .means("e^(At)")
            .needs(
                    MotionRules.FIND_RESOLVENT,
                    MotionRules.MATRIX_EXPONENTIAL,
                    MotionRules.FINITE_EXPONENTIAL,
                    MotionRules.CHECK_SAMPLED_MODEL)
            .only("for the exact model; leave out terms and the method euler")
            .answer("A", DiscretizeModelCheck::stateMatrix)
            .means("the sampled state matrix")
            .needs(MotionRules.SAMPLED_MODEL_FORMULA, MotionRules.EXPONENTIAL_AT_PERIOD, MotionRules.SUM_STATE_SERIES)
            .after("exponential")
            .answer("B", AnswerType.INPUT_MATRIX, DiscretizeModelCheck::inputMatrix)
            .means("the sampled input matrix")
            .needs(MotionRules.INTEGRATE_INPUT_MATRIX, MotionRules.SUM_INPUT_SERIES)
            .after("A")
            .only("with an input matrix; add B")
            .answer("C", DiscretizeModelCheck::outputMatrix)
            .means("output matrix")
            .readOff(AskRules.KEEP_OUTPUT_MATRICES)
            .only("with an output matrix; add C")
            .answer("D", AnswerType.FEEDTHROUGH, DiscretizeModelCheck::feedthrough)
            .means("feedthrough")
            .readOff(AskRules.KEEP_OUTPUT_MATRICES)
            .only("with an input and an output matrix; give B and C")
            .answer("G", DiscretizeModelCheck::transfer)
            .means("the pulse transfer function")
            .needs(MotionRules.SAMPLED_TRANSFER_FUNCTION, MotionRules.TRANSFER_FROM_STEP_RESPONSE)
            .after("B")
            .only("with an input and an output matrix; give B and C")
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    MotionSlips.ROUNDED_EARLY,
                    TransformSlips.PERIOD_LEFT_OUT,
                    MotionSlips.ENTRY_BY_ENTRY,
                    MotionSlips.FIRST_ORDER_ONLY,
                    MotionSlips.OF_SERIES))
            .example("A", "[0 1; 0 -2]")
            .example("B", "[0; 1]")
            .example("C", "[1 0]")
            .build();

    private DiscretizeModelKind() {}
}
