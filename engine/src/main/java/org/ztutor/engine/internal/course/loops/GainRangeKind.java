package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.course.stability.FreePolynomial;
import org.ztutor.engine.internal.course.stability.GainRangeCheck;
import org.ztutor.engine.internal.course.stability.GainRangeSolver;
import org.ztutor.engine.internal.course.stability.StabilityResults;
import org.ztutor.engine.internal.course.stability.StabilitySlips;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code gain-range}. */
public final class GainRangeKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "gain-range", "Range of stable gains", Topic.STABILITY, GainRangeKind::solve, GainRangeCheck::new)
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(FreePolynomial.GIVEN)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("jury").titled("Jury’s test"),
                    Keyword.of("routh", "routh-hurwitz", "bilinear").titled("Routh’s test"),
                    Keyword.of("nyquist").titled("Nyquist’s criterion")))
            .requires("P", "L", "plant")
            .answer("range", StabilityResults.GAINS, GainRangeCheck::range)
            .means("the open intervals of stable gains")
            .only("for one free letter; with two, ask for conditions")
            .answer("conditions", StabilityResults.REGION, GainRangeCheck::conditions)
            .means("inequalities that hold together where it is stable")
            .only("for two free letters; with one, ask for range")
            .figure("stable-region", GainRangeCheck::region)
            .figure("nyquist-at-unit-gain", GainRangeCheck::crossings)
            .figure("gain-number-line", GainRangeCheck::gainNumberLine)
            .results(
                    ResultSpec.CHARACTERISTIC_POLYNOMIAL,
                    StabilityResults.POLYNOMIAL_IN_W,
                    StabilityResults.ROW,
                    StabilityResults.CONDITION,
                    StabilityResults.INEQUALITY)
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

    private static Derivation solve(Givens givens) {
        return givens.choice("method").equals("nyquist") ? NyquistGains.solve(givens) : GainRangeSolver.solve(givens);
    }
}
