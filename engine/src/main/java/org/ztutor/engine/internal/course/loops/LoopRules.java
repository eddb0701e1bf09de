package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of loop analysis. */
final class LoopRules {
    static final Rule LOCUS_FORM =
            Rule.working("locus-form", "cancels", "fixed", "gain", "multiplies").worth(NONE);
    static final Rule LOCUS_ENDS =
            Rule.working("locus-ends", "branches", "excess", "gain", "zeros").worth(MINOR);
    static final Rule LOCUS_REAL_AXIS = Rule.working("locus-real-axis", "empty", "reversed");
    static final Rule LOCUS_ASYMPTOTES =
            Rule.working("locus-asymptotes", "excess", "reversed").worth(MINOR);
    static final Rule LOCUS_DIRECTIONS = Rule.working("locus-directions", "poles", "repeated", "reversed", "zeros");
    static final Rule BREAK_POINTS =
            Rule.working("break-points", "complex", "degree", "found", "gain").worth(MAJOR);
    static final Rule CIRCLE_CROSSINGS =
            Rule.working("circle-crossings", "along", "found", "gain").worth(MAJOR);
    static final Rule CROSSING_ON_THE_AXIS = Rule.working("crossing-on-the-axis", "gain");
    static final Rule PAIR_BY_PRODUCT = Rule.working("pair-by-product", "gain", "outcome");
    static final Rule PAIR_OF_A_CUBIC = Rule.working("pair-of-a-cubic", "positive");
    static final Rule PAIR_BY_W_PLANE = Rule.working("pair-by-w-plane", "found", "gain");
    static final Rule DRAW_THE_LOCUS = Rule.figure(
                    "draw-the-locus", "asymptotes", "breaks", "crossings", "gain", "stable", "throughInfinity", "zeros")
            .worth(MAJOR);
    static final Rule CHECK_LOCUS = Rule.check("check-locus", "breaks", "crossings");
    static final Rule DOES_IT_SETTLE = Rule.working("does-it-settle", "settles").worth(MINOR);
    static final Rule POINT_ON_THE_CIRCLE =
            Rule.working("point-on-the-circle", "alias", "aliased", "function").worth(MINOR);
    static final Rule EVALUATE_ON_THE_CIRCLE =
            Rule.working("evaluate-on-the-circle", "at", "settles").worth(MAJOR);
    static final Rule RESPONSE_MAGNITUDE = Rule.working("response-magnitude", "decibels");
    static final Rule RESPONSE_PHASE = Rule.working("response-phase", "wrapped");
    static final Rule STEADY_SINUSOID =
            Rule.working("steady-sinusoid", "frequency", "mirrored", "reflected", "settles", "verdict");
    static final Rule CHECK_SINUSOID = Rule.check("check-sinusoid");
    static final Rule W_TRANSFORM = Rule.working("w-transform", "below", "timed");
    static final Rule REAL_AND_IMAGINARY_PARTS = Rule.working("real-and-imaginary-parts", "cancels", "conjugate");
    static final Rule ENDS_OF_THE_CIRCLE = Rule.working("ends-of-the-circle").worth(MINOR);
    static final Rule IMAGINARY_PART_ZERO = Rule.working("imaginary-part-zero", "degree", "found", "poles");
    static final Rule ALWAYS_REAL =
            Rule.working("always-real", "found", "poles").worth(NONE);
    static final Rule PHASE_CROSSOVERS =
            Rule.working("phase-crossovers", "always", "found").worth(MAJOR);
    static final Rule GAIN_MARGIN = Rule.working("gain-margin", "found");
    static final Rule GAIN_CROSSOVERS = Rule.working("gain-crossovers", "above", "always", "degree", "found")
            .worth(MAJOR);
    static final Rule PHASE_MARGIN = Rule.working("phase-margin", "followed", "found", "turned");
    static final Rule READ_THE_MARGINS = Rule.working(
                    "read-the-margins", "atEnd", "atStart", "factor", "gain", "phase", "unstablePoles", "verdict")
            .worth(MINOR);
    static final Rule BODE_CORNERS =
            Rule.working("bode-corners", "any", "slope", "start").worth(MINOR);
    static final Rule CLOSED_LOOP_BESIDE_MARGINS =
            Rule.working("closed-loop-beside-margins", "verdict").worth(MINOR);
    static final Rule CHECK_MARGINS = Rule.check("check-margins", "gain", "phase");
    static final Rule OPEN_LOOP_POLES =
            Rule.working("open-loop-poles", "any", "cancels", "onCircle").worth(MINOR);
    static final Rule RESPONSE_ROUND_THE_CIRCLE = Rule.working("response-round-the-circle");
    static final Rule REAL_AXIS_CROSSINGS = Rule.working("real-axis-crossings", "found");
    static final Rule DETOUR_ROUND_POLES = Rule.working("detour-round-poles", "mirrored", "several");
    static final Rule DRAW_NYQUIST_PLOT =
            Rule.figure("draw-nyquist-plot", "arcs", "severalArcs").worth(MAJOR);
    static final Rule COUNT_ENCIRCLEMENTS = Rule.working(
                    "count-encirclements", "again", "alwaysReal", "arcs", "crossings", "grazing", "mirrored")
            .worth(MAJOR);
    static final Rule NYQUIST_CRITERION = Rule.working("nyquist-criterion", "outside", "verdict");
    static final Rule THROUGH_THE_CRITICAL_POINT = Rule.working("through-the-critical-point", "verdict");
    static final Rule CHECK_CLOSED_LOOP_POLES = Rule.check("check-closed-loop-poles", "outside", "verdict");
    static final Rule STABILITY_FIRST = Rule.working("stability-first", "verdict");
    static final Rule STABILITY_ASSUMED =
            Rule.working("stability-assumed", "symbols").worth(NONE);
    static final Rule SYSTEM_TYPE = Rule.working("system-type", "cancels", "type");
    static final Rule ERROR_CONSTANTS = Rule.working("error-constants", "type").worth(MAJOR);
    static final Rule STEADY_STATE_ERRORS = Rule.working("steady-state-errors", "symbolic", "type", "unity", "verdict");
    static final Rule NO_STEADY_STATE = Rule.working("no-steady-state", "symbolic", "type", "unity", "verdict");
    static final Rule CHECK_FINAL_ERROR = Rule.check("check-final-error", "input", "limit");

    public static final Rule SINUSOID_POLES = Rule.working("sinusoid-poles", "aliased");
    static final Rule SINUSOID_ERROR =
            Rule.working("sinusoid-error", "model", "factor", "settles").worth(MAJOR);
    static final Rule CHECK_SINUSOID_ERROR = Rule.check("check-sinusoid-error", "amplitude");

    private LoopRules() {}
}
