package org.ztutor.engine.internal.course.design.algebraic;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.performance.PerformanceRules;
import org.ztutor.engine.internal.course.design.performance.ResponsePlots;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code pid}. */
public final class PidKind {
    private static final String WHEN_TUNED = "for a plant with tuning: ziegler-nichols, in place of a given Ku and Pu";

    public static final Contract<?> CONTRACT = Contract.of(
                    "pid", "Digital PID controller", Topic.CONTROLLER_DESIGN, PidSolver::solve, PidCheck::new)
            .alsoCalled("pid-controller", "digital-pid")
            .takes(GivenSpec.of("Kp", "proportional gain", GivenType.real(Unit.NONE))
                    .alsoCalled("K_p", "K", "Kc", "K_c"))
            .takes(GivenSpec.of("Ki", "integral gain", GivenType.real(Unit.NONE))
                    .alsoCalled("K_i"))
            .takes(GivenSpec.of("Kd", "derivative gain", GivenType.real(Unit.NONE))
                    .alsoCalled("K_d"))
            .takes(GivenSpec.of("Ti", "integral time", GivenType.positive(Unit.SECONDS))
                    .alsoCalled("T_i", "tau-i", "integral-time"))
            .takes(GivenSpec.of("Td", "derivative time", GivenType.real(Unit.SECONDS))
                    .alsoCalled("T_d", "tau-d", "derivative-time"))
            .takes(GivenSpec.alsoCalled(LoopReader.PLANT, "plant", "G"))
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("backward", "backward-euler", "backward-difference")
                            .titled("Backward integral"),
                    Keyword.of("forward", "forward-euler", "forward-difference", "euler")
                            .titled("Forward integral"),
                    Keyword.of("tustin", "trapezoidal", "trapezoid", "bilinear").titled("Trapezoidal integral")))
            .takes(GivenSpec.choice(
                    "tuning",
                    Keyword.of("ziegler-nichols", "zn", "ultimate-gain").titled("Ziegler and Nichols")))
            .takes(
                    GivenSpec.of("Ku", "ultimate gain, if it was measured", GivenType.positive(Unit.NONE))
                            .alsoCalled("K_u", "Kcu", "Kcr"),
                    GivenSpec.of("Pu", "ultimate period, if it was measured", GivenType.positive(Unit.SECONDS))
                            .alsoCalled("P_u", "Tu", "T_u", "Pcr"))
            .takes(GivenSpec.choice(
                    "form",
                    Keyword.of("pid").titled("PID"),
                    Keyword.of("pi").titled("PI"),
                    Keyword.of("p").titled("P")))
            .requires("Kp", "Ki", "Kd", "tuning", "Ku")
            .byDefault("T", "a letter, or 1 with a plant")
            .byDefault("tuning", "none")
            .answer("Ku", PidCheck::ultimateGain)
            .means("least gain at which the proportional loop goes from stable to unstable")
            .only(WHEN_TUNED)
            .answer("Pu", PidCheck::ultimatePeriod)
            .means("the period of its oscillation")
            .needs(AlgebraicRules.ULTIMATE_PERIOD)
            .after("Ku")
            .only(WHEN_TUNED)
            .answer("controller", PidCheck::controller)
            .means("D(z)")
            .needs(
                    AlgebraicRules.ZIEGLER_NICHOLS,
                    AlgebraicRules.GAINS_FROM_TIMES,
                    AlgebraicRules.PID_TERMS,
                    AlgebraicRules.PID_FRACTION)
            .after("Pu")
            .answer("equation", PidCheck::equation)
            .means("its difference equation in u and e")
            .needs(AlgebraicRules.CONTROL_LAW, AlgebraicRules.CHECK_PID)
            .after("controller")
            .answer("poles", PidCheck::poles)
            .means("poles of the closed loop")
            .needs(PerformanceRules.CLOSE_DESIGNED_LOOP, PerformanceRules.CHECK_SPECIFICATION)
            .after("controller")
            .only("for a closed loop; add a plant")
            .figure(ResponsePlots.CAPTION, PidCheck::plots)
            .slips(() -> Slips.of(AlgebraicSlips.OF_PID, DiscretizationSlips.OF_PLANT))
            .each(Possible.POSITIVE, "Ku", "Pu")
            .example("Kp", "2")
            .example("Ki", "0.5")
            .example("Kd", "0.1")
            .example("T", "0.1")
            .build();

    private PidKind() {}
}
