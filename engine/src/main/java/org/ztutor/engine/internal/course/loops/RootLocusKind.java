package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.course.stability.StabilityResults;
import org.ztutor.engine.internal.course.stability.StabilitySlips;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code root-locus}. */
public final class RootLocusKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "root-locus", "Root locus", Topic.LOOP_ANALYSIS, RootLocusSolver::solve, RootLocusCheck::new)
            .alsoCalled("rlocus", "locus")
            .takes(LoopReader.GIVENS_WITH_G)
            .requires("L", "plant")
            .answer("break-points", RootLocusCheck::breakPoints)
            .means("the real points where branches meet")
            .needs(LoopRules.LOCUS_ENDS, LoopRules.LOCUS_REAL_AXIS, LoopRules.BREAK_POINTS)
            .answer("critical-gains", RootLocusCheck::criticalGains)
            .means("the gains at which a branch meets the unit circle")
            .needs(LoopRules.CIRCLE_CROSSINGS)
            .answer("range", StabilityResults.GAINS, RootLocusCheck::range)
            .means("the stable positive gains")
            .needs(AskRules.STABLE_GAINS)
            .after("critical-gains")
            .figure("root-locus", RootLocusCheck::locusPlot)
            .figure("root-locus-close-up", RootLocusCheck::locusPlot)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .extras(LoopRules.LOCUS_ASYMPTOTES, LoopRules.LOCUS_DIRECTIONS, LoopRules.DRAW_THE_LOCUS)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    StabilitySlips.OF_RANGE,
                    DiscretizationSlips.OF_PLANT))
            .each(Possible.ANY.or(Prompt.Lack.NONE), "break-points")
            .each(Possible.POSITIVE.or(Prompt.Lack.NONE), "critical-gains")
            .example("L", "K(z+0.5)/((z-1)(z-0.5))")
            .build();

    private RootLocusKind() {}
}
