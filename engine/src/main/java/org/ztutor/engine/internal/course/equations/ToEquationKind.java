package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code to-difference-equation}. */
public final class ToEquationKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "to-difference-equation",
                    "Difference equation of a system",
                    Topic.DIFFERENCE_EQUATIONS,
                    ToEquationSolver::solve,
                    ToEquationCheck::new)
            .takes(GivenSpec.alsoCalled(SystemModel.GIVENS, "G", "controller"))
            .requires("G", "equation", "A")
            .answer("equation", ToEquationCheck::equation)
            .means("y(k) + a₁y(k−1) + … = b₀u(k) + …")
            .answer("a", PaddedWeights.TYPE, ToEquationCheck::outputWeights)
            .means("the coefficients of y, starting with 1")
            .after("equation")
            .readOff(AskRules.READ_WEIGHTS)
            .answer("b", PaddedWeights.TYPE, ToEquationCheck::inputWeights)
            .means("the coefficients of u")
            .after("equation")
            .readOff(AskRules.READ_WEIGHTS)
            .results(ResultSpec.CHARACTERISTIC_POLYNOMIAL)
            .slips(() -> Slips.of(
                    SystemSlips.NOT_MOVED,
                    SystemSlips.MISALIGNED,
                    SystemSlips.OF_FUNCTIONS,
                    SystemSlips.CHARACTERISTIC_SIGN,
                    SystemSlips.DIRECT_TERM_DROPPED))
            .example("G", "(z-0.9)/(z^2-1.7z+0.74)")
            .build();

    private ToEquationKind() {}
}
