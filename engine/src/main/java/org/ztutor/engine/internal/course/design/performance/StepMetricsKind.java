package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.word;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code step-metrics}. */
public final class StepMetricsKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "step-metrics",
                    "Overshoot, rise and settling",
                    Topic.CONTROLLER_DESIGN,
                    StepMetricsSolver::solve,
                    StepMetricsCheck::new)
            .alsoCalled("stepinfo", "step-info", "transient-response")
            .takes(SystemModel.GIVENS)
            .takes(LoopReader.GIVENS)
            .takes(Target.BAND)
            .requires("G", "equation", "A", "L", "plant")
            .answer("final", AnswerType.PLAIN.labelled(word("final-value")), StepMetricsCheck::finalValue)
            .means("the final value")
            .needs(PerformanceRules.STEP_FINAL_VALUE)
            .answer("overshoot", StepMetricsCheck::overshoot)
            .means("how far the furthest sample passes it, in per cent")
            .needs(PerformanceRules.STEP_SAMPLES, PerformanceRules.READ_PEAK, PerformanceRules.CHECK_STEP_PLOT)
            .after("final")
            .answer("peak-time", AnswerType.PLAIN.labelled(Target.Speed.PEAK_TIME.label()), StepMetricsCheck::peakTime)
            .means("the time of that sample, or none")
            .needs(PerformanceRules.STEP_SAMPLES, PerformanceRules.READ_PEAK, PerformanceRules.CHECK_STEP_PLOT)
            .after("final")
            .answer("rise-time", StepMetricsCheck::riseTime)
            .means("from the first sample at 10 % of the final value to the first at 90 %")
            .needs(PerformanceRules.STEP_SAMPLES, PerformanceRules.READ_RISE, PerformanceRules.CHECK_STEP_PLOT)
            .after("final")
            .answer("settling-time", StepMetricsCheck::settlingTime)
            .means("the time from which all samples stay within the band")
            .needs(PerformanceRules.STEP_SAMPLES, PerformanceRules.READ_SETTLING, PerformanceRules.CHECK_STEP_PLOT)
            .after("final")
            .answer("bandwidth", AnswerType.PLAIN.labelled(Bandwidth.LABEL), StepMetricsCheck::bandwidth)
            .means("lowest frequency at which the magnitude falls to 1/√2 of the DC gain, or none")
            .needs(PerformanceRules.FIND_BANDWIDTH, PerformanceRules.CHECK_BANDWIDTH)
            .after("final")
            .figure(StepMetricsSolver.CAPTION, StepMetricsCheck::plot)
            .slips(() -> Slips.of(PerformanceSlips.OF_METRICS, FeedbackSlips.SENSOR_LEFT_OUT))
            .each(Possible.NOT_NEGATIVE, "overshoot", "rise-time", "settling-time")
            .each(Possible.NOT_NEGATIVE.or(Prompt.Lack.NONE), "peak-time")
            .each(Possible.POSITIVE.or(Prompt.Lack.NONE), "bandwidth")
            .example("G", "0.3(z+1)/(z^2-z+0.6)")
            .example("T", "0.1")
            .build();

    private StepMetricsKind() {}
}
