package org.ztutor.engine.internal.course.design.optimal;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.design.feedback.FeedbackRules;
import org.ztutor.engine.internal.course.design.feedback.FreeMotion;
import org.ztutor.engine.internal.course.design.feedback.ShapedGivens;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;

/** The kinds {@code lqr} and {@code kalman-filter}. */
public final class OptimalKinds {
    private static final GivenSpec HORIZON = GivenSpec.of(
                    "horizon", "number of steps", new GivenType.Count(Unit.NONE, 1, Givens.MOST_TERMS))
            .alsoCalled("N", "steps")
            .byDefault("steady state");

    public static final Contract<?> REGULATOR = Contract.of(
                    "lqr",
                    "Linear-quadratic regulator",
                    Topic.STATE_DESIGN,
                    givens -> OptimalSolver.solve(givens, DualSide.INPUT),
                    OptimalCheck::new)
            .alsoCalled("dlqr", "lq", "optimal-control", "linear-quadratic-regulator")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(
                    GivenSpec.of("Q", "weight of the state", GivenType.SQUARE_MATRIX)
                            .alsoCalled("Q1"),
                    GivenSpec.of("R", "weight of the input", GivenType.SQUARE_MATRIX)
                            .alsoCalled("Q2"),
                    HORIZON)
            .takes(
                    GivenSpec.of("terminal", "weight of the last state", GivenType.SQUARE_MATRIX)
                            .alsoCalled("S", "QN", "Q_N", "Qf", "Q0")
                            .byDefault("Q"),
                    ShapedGivens.START)
            .requires("A")
            .requires("B")
            .requires("Q")
            .requires("R")
            .ignores("C", "D")
            .answer("P", AnswerType.MATRIX, OptimalCheck::riccati)
            .means("the solution of the Riccati equation")
            .answer("K", AnswerType.MATRIX, OptimalCheck::gain)
            .means("the gain of u = −Kx")
            .needs(OptimalRules.OPTIMAL_GAIN)
            .after("P")
            .answer("poles", OptimalCheck::poles)
            .means("poles of the closed loop")
            .needs(OptimalRules.OPTIMAL_POLES)
            .after("K")
            .answer("cost", OptimalCheck::cost)
            .means("x(0)ᵀPx(0)")
            .needs(OptimalRules.LEAST_COST)
            .after("P")
            .only("from an initial state; add x0")
            .extras(FeedbackRules.WATCH_THE_MOTION)
            .figure(FreeMotion.OF_STATE, OptimalCheck::motion)
            .figure(FiniteRiccati.GAINS, OptimalCheck::gains)
            .slips(() -> new OptimalSlips(DualSide.INPUT).all())
            .each(Possible.NOT_NEGATIVE, "cost")
            .example("A", "[1 0.1; 0 0.9]")
            .example("B", "[0; 0.1]")
            .example("Q", "[1 0; 0 1]")
            .example("R", "0.5")
            .build();

    public static final Contract<?> FILTER = Contract.of(
                    "kalman-filter",
                    "Kalman filter",
                    Topic.STATE_DESIGN,
                    givens -> OptimalSolver.solve(givens, DualSide.OUTPUT),
                    OptimalCheck::new)
            .alsoCalled("dlqe", "lqe", "optimal-estimator")
            .takes(StateSpaceReader.GIVENS_WITH_G)
            .takes(
                    GivenSpec.of("Q", "covariance of the process noise", GivenType.SQUARE_MATRIX)
                            .alsoCalled("R1", "Rw"),
                    GivenSpec.of("R", "covariance of the measurement noise", GivenType.SQUARE_MATRIX)
                            .alsoCalled("R2", "Rv"),
                    HORIZON)
            .takes(GivenSpec.of("P0", "covariance of the first error", GivenType.SQUARE_MATRIX)
                    .alsoCalled("P(0)", "P_0", "R0")
                    .byDefault("Q"))
            .takes(GivenSpec.of("noise", "input matrix of the process noise", GivenType.MATRIX)
                    .alsoCalled("Bw", "B_w", "Gw", "G_w", "Gamma1", "noise-input")
                    .byDefault("I"))
            .requires("A")
            .requires("C")
            .requires("Q")
            .requires("R")
            .ignores("B", "D")
            .answer("P", AnswerType.MATRIX, OptimalCheck::riccati)
            .means("covariance of the error before the measurement")
            .answer("M", AnswerType.MATRIX, OptimalCheck::filterGain)
            .means("the gain of x̂ = x̄ + M(y − Cx̄)")
            .needs(OptimalRules.OPTIMAL_GAIN)
            .after("P")
            .answer("L", AnswerType.MATRIX, OptimalCheck::gain)
            .means("AM, the gain of the prediction observer")
            .needs(OptimalRules.PREDICTOR_GAIN, OptimalRules.CHECK_FILTER_POLES)
            .after("M")
            .extras(FeedbackRules.WATCH_THE_MOTION)
            .figure(FreeMotion.OF_ERROR, OptimalCheck::motion)
            .figure(FiniteRiccati.GAINS, OptimalCheck::gains)
            .slips(() -> new OptimalSlips(DualSide.OUTPUT).all())
            .example("A", "0.8")
            .example("C", "1")
            .example("Q", "0.36")
            .example("R", "1")
            .build();

    private OptimalKinds() {}
}
