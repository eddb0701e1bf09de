package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.Prompt;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;

/** The kind {@code value-theorems}. */
public final class ValueTheoremsKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "value-theorems",
                    "Initial and final values",
                    Topic.TRANSFORMS,
                    ValueTheoremsSolver::solve,
                    ValueTheoremsCheck::new)
            .alsoCalled("final-value", "initial-value")
            .takes(GivenSpec.of("X", "transform", GivenType.function("X", "z")).alsoCalled("F", "Y", "E"))
            .takes(CommonGivens.PERIOD)
            .takes(CommonGivens.TERMS)
            .requires("X")
            .answer("initial", ValueTheoremsCheck::initial)
            .means("x(0)")
            .needs(TransformRules.INITIAL_VALUE)
            .answer("final", InfiniteLimit.FINAL_VALUE, ValueTheoremsCheck::finalValue)
            .means("the limit of the sequence, or none")
            .needs(TransformRules.FINAL_VALUE_CONDITION, TransformRules.FINAL_VALUE)
            .figure("sequence-stems", ValueTheoremsCheck::stems)
            .slips(() -> TransformSlips.OF_FINAL_VALUE)
            .each(Possible.ANY.or(Prompt.Lack.ALIKE), "final")
            .example("X", "0.32z/((z-1)(z-0.04))")
            .build();

    private ValueTheoremsKind() {}
}
