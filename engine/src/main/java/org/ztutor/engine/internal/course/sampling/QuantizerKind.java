package org.ztutor.engine.internal.course.sampling;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.Possible;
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
            .requires("bits")
            .requires("range")
            .answer("step", QuantizerCheck::step)
            .means("the gap between levels")
            .answer("max-error", AnswerType.BOUND, QuantizerCheck::maxError)
            .means("the largest error")
            .needs(SamplingRules.QUANTIZER_ERROR)
            .after("step")
            .answer("max-input", AnswerType.BOUND, QuantizerCheck::maxInput)
            .means("the largest input within that error")
            .needs(SamplingRules.QUANTIZER_LARGEST_INPUT)
            .after("step")
            .answer("level", QuantizerCheck::level)
            .means("the level that the input goes to")
            .needs(SamplingRules.FIND_LEVEL, SamplingRules.CHECK_QUANTIZATION_ERROR)
            .after("step")
            .only("for an input; add one, such as input: 1.5")
            .answer("code", AnswerType.CODE, QuantizerCheck::code)
            .means("its bits")
            .needs(SamplingRules.ENCODE_LEVEL)
            .after("level")
            .only("for an input; add one, such as input: 1.5")
            .figure("staircase", QuantizerCheck::staircase)
            .extras(SamplingRules.CONVERSION_TABLE)
            .slips(() -> SamplingSlips.OF_QUANTIZER)
            .each(Possible.POSITIVE, "step", "max-error")
            .each(Possible.POSITIVE.inStepsOf("step"), "max-input")
            .each(Possible.ANY.inStepsOf("step"), "level")
            .example("bits", "4")
            .example("range", "[-10, 10]")
            .example("input", "-6.5")
            .build();

    private QuantizerKind() {}
}
