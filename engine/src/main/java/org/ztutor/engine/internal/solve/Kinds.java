package org.ztutor.engine.internal.solve;

import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.design.CompensatorSolver;
import org.ztutor.engine.internal.design.PlacementSolver;
import org.ztutor.engine.internal.difference.DifferenceEquationSolver;
import org.ztutor.engine.internal.fractions.PartialFractionsSolver;
import org.ztutor.engine.internal.inverse.ConvolutionSolver;
import org.ztutor.engine.internal.inverse.InverseZSolver;
import org.ztutor.engine.internal.loops.FrequencyResponseSolver;
import org.ztutor.engine.internal.loops.MarginsSolver;
import org.ztutor.engine.internal.loops.NyquistSolver;
import org.ztutor.engine.internal.loops.RootLocusSolver;
import org.ztutor.engine.internal.loops.SteadyStateErrorSolver;
import org.ztutor.engine.internal.motion.DiscretizeModelSolver;
import org.ztutor.engine.internal.motion.StateResponseSolver;
import org.ztutor.engine.internal.realize.RealizeSolver;
import org.ztutor.engine.internal.sampled.AliasingSolver;
import org.ztutor.engine.internal.sampled.DiscretizeSolver;
import org.ztutor.engine.internal.sampled.HoldSolver;
import org.ztutor.engine.internal.sampled.PoleMappingSolver;
import org.ztutor.engine.internal.sampled.QuantizerSolver;
import org.ztutor.engine.internal.sampled.SampledLoopSolver;
import org.ztutor.engine.internal.stability.GainRangeSolver;
import org.ztutor.engine.internal.stability.StabilitySolver;
import org.ztutor.engine.internal.structure.JordanFormSolver;
import org.ztutor.engine.internal.structure.KalmanSolver;
import org.ztutor.engine.internal.structure.LyapunovSolver;
import org.ztutor.engine.internal.structure.RankTestSolver;
import org.ztutor.engine.internal.structure.SimilaritySolver;
import org.ztutor.engine.internal.system.ResponseSolver;
import org.ztutor.engine.internal.system.ToEquationSolver;
import org.ztutor.engine.internal.system.TransferFunctionSolver;
import org.ztutor.engine.internal.system.ZeroingInputsSolver;
import org.ztutor.engine.internal.transform.ValueTheoremsSolver;
import org.ztutor.engine.internal.transform.ZTransformSolver;

/** The registry: one line for each kind. */
public final class Kinds {
    private static final List<KindSpec> ALL = List.of(
            // Transforms
            ZTransformSolver.KIND,
            PartialFractionsSolver.KIND,
            InverseZSolver.KIND,
            ValueTheoremsSolver.KIND,
            // Difference equations
            DifferenceEquationSolver.KIND,
            ConvolutionSolver.KIND,
            ResponseSolver.KIND,
            TransferFunctionSolver.KIND,
            ToEquationSolver.KIND,
            ZeroingInputsSolver.KIND,
            // Sampled-data systems
            DiscretizeSolver.KIND,
            SampledLoopSolver.KIND,
            AliasingSolver.KIND,
            HoldSolver.KIND,
            QuantizerSolver.KIND,
            PoleMappingSolver.KIND,
            // Stability
            StabilitySolver.KIND,
            GainRangeSolver.KIND,
            // Loop analysis
            FrequencyResponseSolver.KIND,
            SteadyStateErrorSolver.KIND,
            RootLocusSolver.KIND,
            NyquistSolver.KIND,
            MarginsSolver.KIND,
            // State-space models
            RealizeSolver.KIND,
            DiscretizeModelSolver.KIND,
            StateResponseSolver.KIND,
            SimilaritySolver.KIND,
            JordanFormSolver.KIND,
            // Structure and design
            RankTestSolver.CONTROLLABILITY,
            RankTestSolver.OBSERVABILITY,
            KalmanSolver.KIND,
            LyapunovSolver.KIND,
            PlacementSolver.FEEDBACK,
            PlacementSolver.OBSERVER,
            CompensatorSolver.KIND);

    private Kinds() {}

    public static List<KindSpec> all() {
        return ALL;
    }

    static KindSpec named(String typed) {
        List<String> names = ALL.stream().map(KindSpec::name).toList();
        return ALL.stream()
                .filter(kind -> kind.resolve(typed, List.of(kind.name())).isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no kind '" + typed + "'; "
                                + Spelling.advice(typed, names, "the kinds are " + String.join(", ", names)),
                        "kind",
                        0,
                        0));
    }
}
