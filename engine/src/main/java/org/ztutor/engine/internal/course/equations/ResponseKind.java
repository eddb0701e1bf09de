package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.InfiniteLimit;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code response}. */
public final class ResponseKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "response",
                    "Response of a system",
                    Topic.DIFFERENCE_EQUATIONS,
                    ResponseSolver::solve,
                    ResponseCheck::new)
            .takes(SystemModel.GIVENS)
            .takes(CommonGivens.INPUT)
            .takes(CommonGivens.TERMS)
            .takes(InversionRoute.METHOD, InversionRoute.EXPAND)
            .requires("G", "equation", "A")
            .requires("input")
            .answer("y", ResponseCheck::closedForm)
            .means("the output in closed form")
            .needs(InverseRules.INVERT_TRANSFORM, InverseRules.CHECK_SAMPLES)
            .answer("samples", AnswerType.SAMPLES, ResponseCheck::samples)
            .means("its first samples")
            .needs(InverseRules.READ_SAMPLES, InverseRules.LIST_SAMPLES)
            .after("y")
            .readOff(AskRules.EVALUATE_SAMPLES)
            .answer("final", InfiniteLimit.FINAL_VALUE, ResponseCheck::finalValue)
            .means("its limit, or none")
            .needs(TransformRules.FINAL_VALUE_CONDITION, TransformRules.FINAL_VALUE, TransformRules.CHECK_TREND)
            .only("when no letter decides whether the output settles; put in a number")
            .figure("sequence-stems", ResponseCheck::stems)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    TransformSlips.OF_FINAL_VALUE,
                    SystemSlips.POWER_OF_Z,
                    ResponseSlips.INPUT_LEFT_OUT,
                    ResponseSlips.OF_SEQUENCES))
            .each(Possible.ANY.or(Prompt.Lack.ALIKE), "final")
            .example("G", "(z+1)/(z^2-0.7z+0.1)")
            .example("input", "step")
            .build();

    private ResponseKind() {}
}
