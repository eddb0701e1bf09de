package org.ztutor.engine.internal.course.stability;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.models.systems.LoopReader;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code stability}. */
public final class StabilityKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "stability", "Stability", Topic.STABILITY, StabilitySolver::solve, StabilityCheck::new)
            .takes(CharacteristicPolynomial.GIVEN)
            .takes(SystemModel.GIVENS)
            .takes(LoopReader.GIVENS)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("poles", "roots", "eigenvalues"),
                    Keyword.of("jury").titled("Jury’s test"),
                    Keyword.of("routh", "routh-hurwitz", "bilinear").titled("Routh’s test")))
            .takes(GivenSpec.choice("layout", Keyword.of("determinant"), Keyword.of("normalized", "normalised")))
            .answer("verdict", StabilityCheck::verdict)
            .answer("bibo", StabilityCheck::bibo)
            .answer("table", StabilityCheck::table)
            .figure("pole-map", StabilityCheck::poleMap)
            .example("P", "z^4 - 1.2z^3 + 0.07z^2 + 0.3z - 0.08")
            .example("method", "jury")
            .build();

    private StabilityKind() {}
}
