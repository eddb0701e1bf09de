package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.judging.AnswerType;

/** The kind {@code quantizer}. */
public final class QuantizerKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "quantizer", "Quantizer", Topic.SAMPLING, QuantizerSolver::solve, QuantizerCheck::new)
            .alsoCalled("quantiser", "adc")
            .takes(GivenSpec.of("bits", "word length", new GivenType.Count(Unit.BITS, 1, 32)))
            .takes(GivenSpec.of("range", "lowest and highest input", new GivenType.Numbers(Unit.VOLTS)))
            .takes(GivenSpec.of("input", "value to convert", GivenType.real(Unit.VOLTS)))
            .takes(GivenSpec.of("diagrams", "ask for the block diagrams", GivenType.FLAG))
            .takes(GivenSpec.choice(
                    "coding",
                    Keyword.of("sign-magnitude"),
                    Keyword.of("offset-binary"),
                    Keyword.of("twos-complement", "two's-complement", "2s-complement", "two’s-complement")
                            .titled("Two’s complement")))
            .answer("step", QuantizerCheck::step)
            .answer("max-error", QuantizerCheck::maxError)
            .answer("max-input", QuantizerCheck::maxInput)
            .answer("level", QuantizerCheck::level)
            .answer("code", AnswerType.CODE, QuantizerCheck::code)
            .figure("staircase", QuantizerCheck::staircase)
            .slips(() -> SamplingSlips.OF_QUANTIZER)
            .example("bits", "4")
            .example("range", "[-10, 10]")
            .example("input", "-6.5")
            .build();

    private QuantizerKind() {}
}
