package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code hold}. */
public final class HoldKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "hold", "Frequency response of a hold", Topic.SAMPLING, HoldSolver::solve, HoldCheck::new)
            .takes(CommonGivens.PERIOD)
            .takes(GivenSpec.of("frequency", "frequency", GivenType.real(Unit.RADIANS_A_SECOND))
                    .alsoCalled("w", "omega"))
            .takes(GivenSpec.choice("order", Keyword.of("0", "zero", "zoh"), Keyword.of("1", "first", "one", "foh")))
            .byDefault("frequency", "the letter ω")
            .answer("magnitude", HoldCheck::magnitude)
            .means("the magnitude at that frequency")
            .needs(
                    SamplingRules.HOLD_ON_THE_AXIS,
                    SamplingRules.HOLD_MAGNITUDE,
                    SamplingRules.SKETCH_THE_HOLD,
                    SamplingRules.CHECK_DIRECTLY)
            .answer("phase", AnswerType.PHASE, HoldCheck::phase)
            .means("the phase there")
            .needs(
                    SamplingRules.HOLD_ON_THE_AXIS,
                    SamplingRules.HOLD_PHASE,
                    SamplingRules.HOLD_NO_PHASE,
                    SamplingRules.SKETCH_THE_HOLD,
                    SamplingRules.CHECK_DIRECTLY)
            .answer("G", HoldCheck::transfer)
            .means("the transfer function of the hold")
            .slips(() ->
                    Slips.of(SamplingSlips.OF_UNITS, DiscretizationSlips.PERIOD_LEFT_OUT, SamplingSlips.HOLD_DELAY))
            .each(Possible.NOT_NEGATIVE, "magnitude")
            .example("order", "0")
            .example("T", "0.5")
            .example("frequency", "2")
            .build();

    private HoldKind() {}
}
