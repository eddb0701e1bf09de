package org.ztutor.engine.internal.course.loops;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code frequency-response}. */
public final class FrequencyResponseKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "frequency-response",
                    "Frequency response",
                    Topic.LOOP_ANALYSIS,
                    FrequencyResponseSolver::solve,
                    FrequencyResponseCheck::new)
            .takes(SystemModel.GIVENS)
            .takes(GivenSpec.of("frequency", "frequency", GivenType.real(Unit.RADIANS_A_SECOND))
                    .alsoCalled("w", "omega"))
            .takes(GivenSpec.of("amplitude", "amplitude of the input", GivenType.positive(Unit.NONE)))
            .takes(GivenSpec.choice("wave", Keyword.of("sin", "sine"), Keyword.of("cos", "cosine")))
            .answer("magnitude", FrequencyResponseCheck::magnitude)
            .answer("phase", FrequencyResponseCheck::phase)
            .answer("y", FrequencyResponseCheck::steadyOutput)
            .figure("frequency-curves", FrequencyResponseCheck::frequencyCurves)
            .example("G", "0.5/(z-0.5)")
            .example("T", "0.1")
            .example("frequency", "5")
            .build();

    private FrequencyResponseKind() {}
}
