package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Unit;

/** The kind {@code aliasing}. */
public final class AliasingKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "aliasing", "Aliasing", Topic.SAMPLING, AliasingSolver::solve, AliasingCheck::new)
            .takes(GivenSpec.of("frequency", "frequency of the signal, or several", GivenType.real(Unit.HERTZ))
                    .alsoCalled("f", "frequencies"))
            .takes(GivenSpec.of("sampling-frequency", "sampling frequency", GivenType.positive(Unit.HERTZ))
                    .alsoCalled("fs"))
            .takes(CommonGivens.PERIOD)
            .requires("frequency")
            .requires("sampling-frequency", "T")
            .byDefault("T", "")
            .answer("nyquist", AliasingCheck::nyquist)
            .means("the Nyquist frequency")
            .needs(SamplingRules.RATE_FROM_PERIOD, SamplingRules.NYQUIST_FREQUENCY)
            .answer("alias", AliasingCheck::alias)
            .means("the alias of each frequency")
            .needs(SamplingRules.FOLD_FREQUENCY, SamplingRules.SAMPLED_SPECTRUM, SamplingRules.CHECK_SAME_SAMPLES)
            .after("nyquist")
            .answer("least-rate", AliasingCheck::leastRate)
            .means("what the sampling frequency must exceed")
            .needs(SamplingRules.LEAST_RATE)
            .extras(SamplingRules.RATE_TO_AVOID_ALIASING)
            .figure("sampled-spectrum", AliasingCheck::spectrum)
            .figure("alias-plot", AliasingCheck::aliasPlot)
            .slips(() -> SamplingSlips.OF_ALIASING)
            .each(Possible.POSITIVE, "nyquist", "least-rate")
            .each(Possible.NOT_NEGATIVE, "alias")
            .example("frequency", "170")
            .example("sampling-frequency", "100")
            .build();

    private AliasingKind() {}
}
