package org.ztutor.engine.internal.course.transforms;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.transforms.inverse.FractionSlips;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Slips;

/** The kind {@code z-transform}. */
public final class ZTransformKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "z-transform", "z-transform", Topic.TRANSFORMS, ZTransformSolver::solve, ZTransformCheck::new)
            .takes(GivenSpec.of("x", "signal", GivenType.SIGNAL).alsoCalled("f", "F"))
            .takes(CommonGivens.PERIOD)
            .takes(CommonGivens.TERMS)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("table", "properties", "table-and-properties"),
                    Keyword.of("definition"),
                    Keyword.of("residues", "residue", "convolution-integral")))
            .requires("x")
            .byDefault("T", "a letter")
            .answer("X", GeneralFormula.TYPE, ZTransformCheck::transform)
            .means("the transform")
            .answer("radius", AnswerType.RADIUS_OF_CONVERGENCE, ZTransformCheck::radius)
            .means("radius outside which it converges")
            .needs(TransformRules.REGION_OF_CONVERGENCE)
            .after("X")
            .only("for a signal that is written out, where no letter leaves open which pole is the largest")
            .results(new ResultSpec("term", GeneralFormula.TYPE))
            .slips(() -> Slips.of(
                    GeneralFormula.SLIPS,
                    TransformSlips.OF_TABLE,
                    TransformSlips.POWER_OF_Z,
                    FractionSlips.ROOT_SIGN,
                    TransformSlips.roundedEarly(),
                    TransformSlips.PERIOD_LEFT_OUT))
            .each(Possible.NOT_NEGATIVE, "radius")
            .example("x", "t e^(-2t)")
            .example("T", "0.2")
            .build();

    private ZTransformKind() {}
}
