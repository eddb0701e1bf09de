package org.ztutor.engine.internal.course.design.algebraic;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.performance.PerformanceRules;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code direct-design}. */
public final class DirectDesignKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "direct-design",
                    "Direct design: deadbeat, Dahlin or a model",
                    Topic.CONTROLLER_DESIGN,
                    DirectDesignSolver::solve,
                    DirectDesignCheck::new)
            .alsoCalled("direct-synthesis", "ragazzini")
            .takes(GivenSpec.alsoCalled(LoopReader.PLANT, "plant", "G"))
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("deadbeat", "minimal-prototype", "minimum-time", "finite-settling-time"),
                    Keyword.of("ripple-free", "ripple-free-deadbeat").titled("Ripple-free deadbeat"),
                    Keyword.of("dahlin").titled("Dahlin’s method"),
                    Keyword.of("model", "ragazzini").titled("A given model")))
            .takes(GivenSpec.choice("input", Keyword.of("step", "unit-step"), Keyword.of("ramp", "unit-ramp")))
            .takes(GivenSpec.of("tau", "time constant of the closed loop, for dahlin", GivenType.positive(Unit.SECONDS))
                    .alsoCalled("τ", "time-constant", "lambda", "λ", "tau-c", "tau-r"))
            .takes(GivenSpec.of("model", "wanted closed loop, for model", GivenType.function("M", "z"))
                    .alsoCalled("M", "Gcl", "G_cl"))
            .takes(GivenSpec.of(
                    "keep-zeros", "put the plant's zeros into the model, for dahlin and model", GivenType.FLAG))
            .takes(CommonGivens.TERMS)
            .requires("plant")
            .byDefault("method", "deadbeat, unless tau or model is given")
            .answer("closed-loop", DirectDesignCheck::closedLoop)
            .means("M(z)")
            .answer("controller", DirectBrief.CONTROLLER, DirectDesignCheck::controller)
            .means("D(z)")
            .needs(AlgebraicRules.SOLVE_FOR_CONTROLLER, AlgebraicRules.RINGING, PerformanceRules.CHECK_SPECIFICATION)
            .after("closed-loop")
            .answer("samples", AnswerType.SAMPLES, DirectDesignCheck::samples)
            .means("the first samples of y")
            .needs(AlgebraicRules.OUTPUT_SAMPLES)
            .after("closed-loop")
            .answer("control", AnswerType.SAMPLES, DirectDesignCheck::control)
            .means("the first samples of u")
            .needs(AlgebraicRules.CONTROL_SAMPLES)
            .after("closed-loop")
            .answer("equation", DirectDesignCheck::equation)
            .means("the controller's difference equation")
            .needs(AlgebraicRules.CONTROL_LAW)
            .after("controller")
            .figure(ResponsePlots.CAPTION, DirectDesignCheck::plots)
            .slips(() -> Slips.of(AlgebraicSlips.OF_DIRECT, DiscretizationSlips.OF_PLANT))
            .example("plant", "1/(s(s+1))")
            .example("T", "1")
            .build();

    private DirectDesignKind() {}
}
