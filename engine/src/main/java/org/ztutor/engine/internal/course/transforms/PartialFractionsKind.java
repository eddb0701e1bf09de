package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.inverse.FractionSlips;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code partial-fractions}. */
public final class PartialFractionsKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "partial-fractions",
                    "Partial fractions",
                    Topic.TRANSFORMS,
                    PartialFractionsSolver::solve,
                    PartialFractionsCheck::new)
            .takes(GivenSpec.of("X", "function to expand", GivenType.function("X", "z", "s"))
                    .alsoCalled("F", "G", "Y"))
            .takes(CommonGivens.PERIOD)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("limits", "residues", "cover-up"),
                    Keyword.of("substitution"),
                    Keyword.of("coefficients", "matching", "coefficient-matching")))
            .requires("X")
            .answer("expansion", AnswerType.of(new PartialFractionForm()), PartialFractionsCheck::expansion)
            .means("the sum of partial fractions")
            .slips(() -> Slips.of(FractionSlips.OF_EXPANSION, FractionSlips.RESIDUE_SIGN))
            .example("X", "(10z+5)/((z-1)(z+2))")
            .build();

    private PartialFractionsKind() {}
}
