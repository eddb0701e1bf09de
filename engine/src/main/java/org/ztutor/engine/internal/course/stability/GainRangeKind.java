package org.ztutor.engine.internal.course.stability;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code gain-range}. */
public final class GainRangeKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "gain-range", "Range of stable gains", Topic.STABILITY, GainRangeSolver::solve, GainRangeCheck::new)
            .takes(LoopReader.GIVENS_WITH_G)
            .takes(CharacteristicPolynomial.GIVEN)
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("jury").titled("Jury’s test"),
                    Keyword.of("routh", "routh-hurwitz", "bilinear").titled("Routh’s test")))
            .answer("range", GainRangeCheck::range)
            .figure("gain-number-line", GainRangeCheck::gainNumberLine)
            .example("L", "K(0.3679z+0.2642)/((z-0.3679)(z-1))")
            .build();

    private GainRangeKind() {}
}
