package org.ztutor.engine.internal.course.stability;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.contract.ResultSpec;
import org.ztutor.engine.internal.contract.Topic;
import org.ztutor.engine.internal.course.equations.SystemSlips;
import org.ztutor.engine.internal.course.sampling.DiscretizationSlips;
import org.ztutor.engine.internal.course.sampling.FeedbackSlips;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.matrices.MatrixRules;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.OpenIntervals;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.models.systems.LoopReader;
import org.ztutor.engine.internal.models.systems.SystemModel;

/** The kind {@code stability}. */
public final class StabilityKind {
    public static final Contract<?> CONTRACT = Contract.of(
                    "stability", "Stability", Topic.STABILITY, StabilitySolver::solve, StabilityCheck::new)
            .takes(CharacteristicPolynomial.GIVEN)
            .takes(SystemModel.GIVENS)
            .takes(LoopReader.GIVENS)
            .takes(GivenSpec.of(PulseResponse.KEY, "pulse response h", GivenType.SIGNAL)
                    .alsoCalled("impulse-response")
                    .written("h"))
            .takes(GivenSpec.choice(
                    "method",
                    Keyword.of("poles", "roots", "eigenvalues"),
                    Keyword.of("jury").titled("Jury’s test"),
                    Keyword.of("routh", "routh-hurwitz", "bilinear").titled("Routh’s test")))
            .takes(GivenSpec.choice("layout", Keyword.of("determinant"), Keyword.of("normalized", "normalised")))
            .requires("P", "G", "equation", "A", "L", "plant", "pulse-response")
            .answer("verdict", AnswerType.VERDICT, StabilityCheck::verdict)
            .means("stable, marginal or unstable")
            .needs(
                    StabilityRules.ROUTH_SIGNS,
                    MatrixRules.COUNT_EIGENVECTORS,
                    StabilityRules.STABILITY_VERDICT,
                    StabilityRules.CHECK_ROOTS)
            .after("table")
            .only("from a characteristic polynomial, which a pulse response does not show; ask for bibo, or give G")
            .answer("bibo", StabilityCheck::bibo)
            .means("whether it is BIBO stable")
            .needs(StabilityRules.BIBO_STABILITY, StabilityRules.BIBO_FROM_SUM)
            .after("verdict")
            .only(
                    "for a system with an input and an output; give G, an equation or a loop, or B and C beside A; for a pulse response with a letter, ask for range")
            .answer("table", StabilityCheck::table)
            .means("the rows of the test")
            .needs(StabilityRules.JURY_TABLE, StabilityRules.ROUTH_ARRAY)
            .only("by a test that has one; add method: jury or method: routh")
            .answer(
                    "range",
                    AnswerType.of(new OpenIntervals(List.of(StabilityRules.SUMMABLE_RANGE))),
                    StabilityCheck::range)
            .means("the values of the letter that make it BIBO stable")
            .only("for a pulse response with a letter, such as a^n; for a gain, use the kind gain-range")
            .figure("pulse-response-stems", StabilityCheck::pulseResponse)
            .figure("pole-map", StabilityCheck::poleMap)
            .results(
                    ResultSpec.CHARACTERISTIC_POLYNOMIAL,
                    ResultSpec.RANK,
                    StabilityResults.POLYNOMIAL_IN_W,
                    StabilityResults.ROW,
                    StabilityResults.SIGN_CHANGES)
            .slips(() -> Slips.of(
                    SystemSlips.OF_FUNCTIONS,
                    FeedbackSlips.SENSOR_LEFT_OUT,
                    FeedbackSlips.HALF_PLANE_TEST,
                    StabilitySlips.AFTER_CANCELLING,
                    StabilitySlips.DECAY_FOR_SUMMABLE,
                    StabilitySlips.DETERMINANT_REVERSED,
                    DiscretizationSlips.OF_PLANT,
                    StabilitySlips.OF_ARITHMETIC))
            .example("P", "z^4 - 1.2z^3 + 0.07z^2 + 0.3z - 0.08")
            .example("method", "jury")
            .build();

    private StabilityKind() {}
}
