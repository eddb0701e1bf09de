package org.ztutor.engine.internal;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.course.design.StateDesignKinds;
import org.ztutor.engine.internal.course.design.algebraic.AlgebraicKinds;
import org.ztutor.engine.internal.course.design.performance.PerformanceKinds;
import org.ztutor.engine.internal.course.design.shaping.ShapingKinds;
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
import org.ztutor.engine.internal.course.sampling.DiscretizeKind;
import org.ztutor.engine.internal.course.sampling.SamplingKinds;
import org.ztutor.engine.internal.course.sampling.diagrams.SampledDataKinds;
import org.ztutor.engine.internal.course.stability.StabilityKind;
import org.ztutor.engine.internal.course.states.motion.DiscretizeModelKind;
import org.ztutor.engine.internal.course.states.motion.StateResponseKind;
import org.ztutor.engine.internal.course.states.realization.RealizeKind;
import org.ztutor.engine.internal.course.states.structure.StructureKinds;
import org.ztutor.engine.internal.course.transforms.PartialFractionsKind;
import org.ztutor.engine.internal.course.transforms.ValueTheoremsKind;
import org.ztutor.engine.internal.course.transforms.ZTransformKind;
import org.ztutor.engine.internal.course.transforms.inverse.InverseZKind;
import org.ztutor.engine.internal.derivation.givens.Signature;

/** Every kind, in the order of the course. */
public final class Kinds {
    private static final List<Contract<?>> ALL = Stream.<List<Contract<?>>>of(
                    List.of(
                            ZTransformKind.CONTRACT,
                            PartialFractionsKind.CONTRACT,
                            InverseZKind.CONTRACT,
                            ValueTheoremsKind.CONTRACT,
                            DifferenceEquationKind.CONTRACT,
                            ConvolutionKind.CONTRACT,
                            ResponseKind.CONTRACT,
                            TransferFunctionKind.CONTRACT,
                            ToEquationKind.CONTRACT,
                            ZeroingInputsKind.CONTRACT,
                            DiscretizeKind.CONTRACT),
                    SampledDataKinds.ALL,
                    SamplingKinds.ALL,
                    List.of(
                            StabilityKind.CONTRACT,
                            GainRangeKind.CONTRACT,
                            FrequencyResponseKind.CONTRACT,
                            SteadyStateErrorKind.CONTRACT,
                            RootLocusKind.CONTRACT,
                            NyquistKind.CONTRACT,
                            MarginsKind.CONTRACT),
                    PerformanceKinds.ALL,
                    ShapingKinds.ALL,
                    AlgebraicKinds.ALL,
                    List.of(RealizeKind.CONTRACT, DiscretizeModelKind.CONTRACT, StateResponseKind.CONTRACT),
                    StructureKinds.ALL,
                    StateDesignKinds.ALL,
                    List.of(WrittenKind.CONTRACT, ChoiceKind.CONTRACT, TheoryKind.CONTRACT))
            .flatMap(List::stream)
            .toList();

    private static final List<Signature> WORDED =
            ALL.stream().map(Contract::signature).filter(Signature::isWorded).toList();

    private Kinds() {}

    public static List<Contract<?>> all() {
        return ALL;
    }

    /** The kind of this name, however it is spelt. */
    public static Contract<?> named(String typed) {
        List<String> names = ALL.stream().map(Contract::name).toList();
        return Signature.resolve(typed, ALL, Contract::name, Contract::aliases)
                .map(name -> ALL.get(names.indexOf(name)))
                .orElseThrow(() -> new InputException(
                        "there is no kind '" + typed + "'; "
                                + Spelling.advice(typed, names, "the kinds are " + String.join(", ", names)),
                        "kind",
                        0,
                        0));
    }

    /** Whether a key stands for an author's own words in some kind. */
    public static boolean isProse(String key) {
        return WORDED.stream().anyMatch(kind -> kind.takesProse(key));
    }
}
