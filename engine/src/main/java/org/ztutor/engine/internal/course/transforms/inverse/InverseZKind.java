package org.ztutor.engine.internal.course.transforms.inverse;

import org.ztutor.engine.internal.contract.AskRules;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code inverse-z}. */
public final class InverseZKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "inverse-z", "Inverse z-transform", Topic.TRANSFORMS, InverseZSolver::solve, InverseZCheck::new)
            .alsoCalled("inverse-z-transform")
            .takes(GivenSpec.of("X", "transform", GivenType.function("X", "z")).alsoCalled("F", "G", "Y"))
            .takes(CommonGivens.PERIOD)
            .takes(CommonGivens.TERMS)
            .takes(InversionRoute.METHOD, InversionRoute.EXPAND)
            .takes(CommonGivens.INDEX)
            .requires("X")
            .answer("x", InverseZCheck::closedForm)
            .means("the sequence in closed form")
            .only("by the methods partial-fractions, residues and convolution; choose one of them, or ask for samples")
            .answer("samples", AnswerType.SAMPLES, InverseZCheck::samples)
            .means("its first samples")
            .needs(InverseRules.READ_SAMPLES, InverseRules.LIST_SAMPLES)
            .readOff(AskRules.EVALUATE_SAMPLES)
            .figure("sequence-stems", InverseZCheck::stems)
            .slips(() -> Slips.of(FractionSlips.POWER_OF_Z, SequenceSlips.all(), FractionSlips.RESIDUE_SIGN))
            .example("X", "z/((z-1)(z+2))")
            .build();

    private InverseZKind() {}
}
