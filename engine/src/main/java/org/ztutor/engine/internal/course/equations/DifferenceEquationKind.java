package org.ztutor.engine.internal.course.equations;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code difference-equation}. */
public final class DifferenceEquationKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "difference-equation",
                    "Difference equation",
                    Topic.DIFFERENCE_EQUATIONS,
                    DifferenceEquationSolver::solve,
                    DifferenceEquationCheck::new)
            .takes(CommonGivens.EQUATION)
            .takes(CommonGivens.OUTPUT)
            .takes(CommonGivens.INPUT)
            .takes(GivenSpec.of("initial", "initial values, or general", GivenType.INITIAL_VALUES))
            .takes(CommonGivens.PERIOD)
            .takes(CommonGivens.TERMS)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("z-transform", "partial-fractions").titled("z-transform"),
                    Keyword.of("characteristic-roots", "roots", "classical"),
                    Keyword.of("recursion"),
                    InversionRoute.RESIDUES,
                    InversionRoute.LONG_DIVISION,
                    InversionRoute.CONVOLUTION))
            .takes(InversionRoute.EXPAND)
            .requires("equation")
            .byDefault("initial", "at rest")
            .answer("y", AnswerType.of(new SolutionFamily()), DifferenceEquationCheck::closedForm)
            .means("the solution in closed form")
            .answer("samples", AnswerType.SAMPLES, DifferenceEquationCheck::samples)
            .means("its first samples")
            .needs(InverseRules.RUN_RECURSION, InverseRules.LIST_SAMPLES, InverseRules.READ_SAMPLES)
            .readOff(AskRules.EVALUATE_SAMPLES)
            .figure("sequence-stems", DifferenceEquationCheck::stems)
            .extras(EquationRules.NATURAL_AND_FORCED)
            .slips(() -> Slips.of(
                    SolutionFamily.PARTICULAR_LEFT_OUT,
                    SystemSlips.POWER_OF_Z,
                    ResponseSlips.AT_REST,
                    ResponseSlips.OF_SEQUENCES))
            .example("equation", "y(k) - 0.7y(k-1) + 0.1y(k-2) = u(k)")
            .example("initial", "y(-1) = 1, y(-2) = 2")
            .build();

    private DifferenceEquationKind() {}
}
