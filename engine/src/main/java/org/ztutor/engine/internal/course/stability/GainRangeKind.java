package org.ztutor.engine.internal.course.stability;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code gain-range}. */
public final class GainRangeKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "gain-range", "Range of stable gains", Topic.STABILITY, GainRangeSolver::solve, GainRangeCheck::new)
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(CharacteristicPolynomial.GIVEN)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("jury").titled("Jury’s test"),
                    Keyword.of("routh", "routh-hurwitz", "bilinear").titled("Routh’s test")))
            .answer("range", StabilityResults.GAINS, GainRangeCheck::range)
            .figure("gain-number-line", GainRangeCheck::gainNumberLine)
            .results(
                    ResultSpec.CHARACTERISTIC_POLYNOMIAL,
                    StabilityResults.POLYNOMIAL_IN_W,
                    StabilityResults.ROW,
                    StabilityResults.CONDITION)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.FEEDBACK_SIGN,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    StabilitySlips.OF_RANGE,
                    StabilitySlips.DETERMINANT_REVERSED,
                    DiscretizationSlips.OF_PLANT,
                    DiscretizationSlips.PERIOD_LEFT_OUT,
                    StabilitySlips.OF_ARITHMETIC))
            .example("L", "K(0.3679z+0.2642)/((z-0.3679)(z-1))")
            .build();

    private GainRangeKind() {}
}
