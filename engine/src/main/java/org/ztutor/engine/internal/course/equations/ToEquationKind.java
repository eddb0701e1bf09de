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
            .answer("equation", ToEquationCheck::equation)
            .answer("a", PaddedWeights.TYPE, ToEquationCheck::outputWeights)
            .after("equation")
            .readOff(AskRules.READ_WEIGHTS)
            .answer("b", PaddedWeights.TYPE, ToEquationCheck::inputWeights)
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
