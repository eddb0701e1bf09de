package org.ztutor.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.course.design.CompensatorKind;
import org.ztutor.engine.internal.course.design.ObserverKind;
import org.ztutor.engine.internal.course.design.PolePlacementKind;
import org.ztutor.engine.internal.course.design.algebraic.DirectDesignKind;
import org.ztutor.engine.internal.course.design.algebraic.PidKind;
import org.ztutor.engine.internal.course.design.algebraic.PolynomialDesignKind;
import org.ztutor.engine.internal.course.design.feedback.StateFeedbackKind;
import org.ztutor.engine.internal.course.design.optimal.OptimalKinds;
import org.ztutor.engine.internal.course.design.performance.GainForKind;
import org.ztutor.engine.internal.course.design.performance.SpecificationKind;
import org.ztutor.engine.internal.course.design.performance.StepMetricsKind;
import org.ztutor.engine.internal.course.design.shaping.FrequencyDesignKind;
import org.ztutor.engine.internal.course.design.shaping.LocusDesignKind;
import org.ztutor.engine.internal.course.equations.ConvolutionKind;
import org.ztutor.engine.internal.course.equations.DifferenceEquationKind;
import org.ztutor.engine.internal.course.equations.ResponseKind;
import org.ztutor.engine.internal.course.equations.ToEquationKind;
import org.ztutor.engine.internal.course.equations.TransferFunctionKind;
import org.ztutor.engine.internal.course.equations.ZeroingInputsKind;
import org.ztutor.engine.internal.course.loops.FrequencyResponseKind;
import org.ztutor.engine.internal.course.loops.GainRangeKind;
import org.ztutor.engine.internal.course.loops.MarginsKind;
import org.ztutor.engine.internal.course.loops.NyquistKind;
import org.ztutor.engine.internal.course.loops.RootLocusKind;
import org.ztutor.engine.internal.course.loops.SteadyStateErrorKind;
import org.ztutor.engine.internal.course.questions.ChoiceKind;
import org.ztutor.engine.internal.course.questions.TheoryKind;
import org.ztutor.engine.internal.course.questions.WrittenKind;
import org.ztutor.engine.internal.course.sampling.AliasingKind;
import org.ztutor.engine.internal.course.sampling.DiscretizeKind;
import org.ztutor.engine.internal.course.sampling.HoldKind;
import org.ztutor.engine.internal.course.sampling.PoleMappingKind;
import org.ztutor.engine.internal.course.sampling.QuantizerKind;
import org.ztutor.engine.internal.course.sampling.ReconstructKind;
import org.ztutor.engine.internal.course.sampling.SampledLoopKind;
import org.ztutor.engine.internal.course.sampling.diagrams.BlockDiagramKind;
import org.ztutor.engine.internal.course.stability.StabilityKind;
import org.ztutor.engine.internal.course.states.motion.DiscretizeModelKind;
import org.ztutor.engine.internal.course.states.motion.StateResponseKind;
import org.ztutor.engine.internal.course.states.realization.RealizeKind;
import org.ztutor.engine.internal.course.states.structure.DefinitenessKind;
import org.ztutor.engine.internal.course.states.structure.InitialStateKind;
import org.ztutor.engine.internal.course.states.structure.JordanFormKind;
import org.ztutor.engine.internal.course.states.structure.KalmanDecompositionKind;
import org.ztutor.engine.internal.course.states.structure.LyapunovKind;
import org.ztutor.engine.internal.course.states.structure.RankTestKinds;
import org.ztutor.engine.internal.course.states.structure.SimilarityKind;
import org.ztutor.engine.internal.course.states.structure.SteerKind;
import org.ztutor.engine.internal.course.transforms.PartialFractionsKind;
import org.ztutor.engine.internal.course.transforms.ValueTheoremsKind;
import org.ztutor.engine.internal.course.transforms.ZTransformKind;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZKind;
import org.ztutor.engine.internal.derivation.givens.Signature;

/** Every kind, in the order of the course. A kind is loaded when it is first needed, so more kinds do not slow the start. */
public final class Kinds {
    private record Listed(String name, Supplier<Contract<?>> contract) {}

    private static final List<Listed> SOLVED = List.of(
            new Listed("z-transform", () -> ZTransformKind.CONTRACT),
            new Listed("partial-fractions", () -> PartialFractionsKind.CONTRACT),
            new Listed("inverse-z", () -> InverseZKind.CONTRACT),
            new Listed("value-theorems", () -> ValueTheoremsKind.CONTRACT),
            new Listed("difference-equation", () -> DifferenceEquationKind.CONTRACT),
            new Listed("convolution", () -> ConvolutionKind.CONTRACT),
            new Listed("response", () -> ResponseKind.CONTRACT),
            new Listed("transfer-function", () -> TransferFunctionKind.CONTRACT),
            new Listed("to-difference-equation", () -> ToEquationKind.CONTRACT),
            new Listed("zeroing-inputs", () -> ZeroingInputsKind.CONTRACT),
            new Listed("discretize", () -> DiscretizeKind.CONTRACT),
            new Listed("sampled-loop", () -> SampledLoopKind.CONTRACT),
            new Listed("block-diagram", () -> BlockDiagramKind.CONTRACT),
            new Listed("aliasing", () -> AliasingKind.CONTRACT),
            new Listed("reconstruct", () -> ReconstructKind.CONTRACT),
            new Listed("hold", () -> HoldKind.CONTRACT),
            new Listed("quantizer", () -> QuantizerKind.CONTRACT),
            new Listed("pole-mapping", () -> PoleMappingKind.CONTRACT),
            new Listed("stability", () -> StabilityKind.CONTRACT),
            new Listed("gain-range", () -> GainRangeKind.CONTRACT),
            new Listed("frequency-response", () -> FrequencyResponseKind.CONTRACT),
            new Listed("steady-state-error", () -> SteadyStateErrorKind.CONTRACT),
            new Listed("root-locus", () -> RootLocusKind.CONTRACT),
            new Listed("nyquist", () -> NyquistKind.CONTRACT),
            new Listed("margins", () -> MarginsKind.CONTRACT),
            new Listed("step-metrics", () -> StepMetricsKind.CONTRACT),
            new Listed("specification", () -> SpecificationKind.CONTRACT),
            new Listed("gain-for", () -> GainForKind.CONTRACT),
            new Listed("locus-design", () -> LocusDesignKind.CONTRACT),
            new Listed("frequency-design", () -> FrequencyDesignKind.CONTRACT),
            new Listed("pid", () -> PidKind.CONTRACT),
            new Listed("direct-design", () -> DirectDesignKind.CONTRACT),
            new Listed("polynomial-design", () -> PolynomialDesignKind.CONTRACT),
            new Listed("realize", () -> RealizeKind.CONTRACT),
            new Listed("discretize-state-space", () -> DiscretizeModelKind.CONTRACT),
            new Listed("state-response", () -> StateResponseKind.CONTRACT),
            new Listed("similarity", () -> SimilarityKind.CONTRACT),
            new Listed("jordan-form", () -> JordanFormKind.CONTRACT),
            new Listed("controllability", () -> RankTestKinds.CONTROLLABILITY),
            new Listed("observability", () -> RankTestKinds.OBSERVABILITY),
            new Listed("steer", () -> SteerKind.CONTRACT),
            new Listed("initial-state", () -> InitialStateKind.CONTRACT),
            new Listed("kalman-decomposition", () -> KalmanDecompositionKind.CONTRACT),
            new Listed("definiteness", () -> DefinitenessKind.CONTRACT),
            new Listed("lyapunov", () -> LyapunovKind.CONTRACT),
            new Listed("pole-placement", () -> PolePlacementKind.CONTRACT),
            new Listed("observer", () -> ObserverKind.CONTRACT),
            new Listed("compensator", () -> CompensatorKind.CONTRACT),
            new Listed("state-feedback", () -> StateFeedbackKind.CONTRACT),
            new Listed("lqr", () -> OptimalKinds.REGULATOR),
            new Listed("kalman-filter", () -> OptimalKinds.FILTER));

    /** Those whose own text is the question. */
    private static final List<Listed> WORDED = List.of(
            new Listed("written", () -> WrittenKind.CONTRACT),
            new Listed("choice", () -> ChoiceKind.CONTRACT),
            new Listed("theory", () -> TheoryKind.CONTRACT));

    private static final List<Listed> ALL =
            Stream.concat(SOLVED.stream(), WORDED.stream()).toList();

    private static final Map<String, Kind> DESCRIBED = new ConcurrentHashMap<>();

    private Kinds() {}

    public static List<Contract<?>> all() {
        return ALL.stream().<Contract<?>>map(kind -> kind.contract().get()).toList();
    }

    /** The kind of a solution; the whole of a problem in parts has none. */
    public static Optional<Contract<?>> of(Solution solution) {
        return ALL.stream()
                .filter(kind -> kind.name().equals(solution.kind()))
                .findFirst()
                .map(kind -> kind.contract().get());
    }

    /** Made once, since finding the other names of the givens takes longer than most problems do. */
    public static Kind described(Contract<?> kind) {
        return DESCRIBED.computeIfAbsent(kind.name(), name -> kind.describe());
    }

    static List<String> names() {
        return ALL.stream().map(Listed::name).toList();
    }

    /** The kind of this name, however it is spelt. */
    public static Contract<?> named(String typed) {
        List<String> names = names();
        String name = Signature.resolve(
                        typed, ALL, Listed::name, kind -> kind.contract().get().aliases())
                .orElseThrow(() -> new InputException(
                        "there is no kind '" + typed + "'; "
                                + Spelling.advice(typed, names, "the kinds are " + String.join(", ", names)),
                        "kind",
                        0,
                        0));
        return ALL.get(names.indexOf(name)).contract().get();
    }

    /** Whether a key stands for an author's own words in some kind. */
    public static boolean isProse(String key) {
        return WORDED.stream()
                .anyMatch(kind -> kind.contract().get().signature().takesProse(key));
    }
}
