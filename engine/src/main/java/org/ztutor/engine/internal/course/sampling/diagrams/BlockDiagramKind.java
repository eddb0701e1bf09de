package org.ztutor.engine.internal.course.sampling.diagrams;

import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.models.systems.LoopReader;

/** The kind {@code block-diagram}. */
public final class BlockDiagramKind {
    private static final AnswerType IN_NAMES = AnswerType.of(new NamedBlocks());

    public static final Contract<?> CONTRACT = Contract.of(
                    "block-diagram",
                    "Block diagram with samplers",
                    Topic.SAMPLED_DATA,
                    BlockDiagramSolver::solve,
                    BlockDiagramCheck::new)
            .takes(GivenSpec.of("forward", "forward path", new GivenType.Blocks()))
            .takes(GivenSpec.of("feedback", "feedback path, or unity", new GivenType.Blocks()))
            .takes(GivenSpec.of("input", "input: step, ramp or its transform", GivenType.function("R", "s")))
            .takes(CommonGivens.PERIOD, LoopReader.HOLD_EQUIVALENT)
            .requires("forward")
            .byDefault("T", "a letter")
            .byDefault("feedback", "an open chain")
            .answer("G", IN_NAMES.labelled(StarredEquations.RATIO), BlockDiagramCheck::transfer)
            .means("Y(z)/R(z), or none")
            .answer("Y", IN_NAMES, BlockDiagramCheck::output)
            .means("the transform of the output")
            .needs(DiagramRules.TRANSFORM_INPUT, DiagramRules.MULTIPLY_BY_INPUT)
            .only("for an input, or where there is no pulse transfer function; add one, such as input: step")
            .results(new ResultSpec("G", IN_NAMES), new ResultSpec("Y", IN_NAMES))
            .slips(() -> DiagramSlips.ALL)
            .example("forward", "[sampler, hold, 1/(s+1)]")
            .example("feedback", "[sampler, hold, 2/(s+2)]")
            .example("T", "0.5")
            .build();

    private BlockDiagramKind() {}
}
