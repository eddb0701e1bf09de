package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Unit;

/** The kind {@code aliasing}. */
public final class AliasingKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "aliasing", "Aliasing", Topic.SAMPLING, AliasingSolver::solve, AliasingCheck::new)
            .takes(GivenSpec.of("frequency", "frequency of the signal", GivenType.real(Unit.HERTZ))
                    .alsoCalled("f"))
            .takes(GivenSpec.of("sampling-frequency", "sampling frequency", GivenType.positive(Unit.HERTZ))
                    .alsoCalled("fs"))
            .takes(CommonGivens.PERIOD)
            .answer("nyquist", AliasingCheck::nyquist)
            .answer("alias", AliasingCheck::alias)
            .needs(SamplingRules.FOLD_FREQUENCY, SamplingRules.CHECK_SAME_SAMPLES)
            .after("nyquist")
            .figure("alias-plot", AliasingCheck::aliasPlot)
            .slips(() -> SamplingSlips.OF_ALIASING)
            .example("frequency", "170")
            .example("sampling-frequency", "100")
            .build();

    private AliasingKind() {}
}
