package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Plots;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.systems.ContinuousSystem;
import org.ztutor.engine.internal.models.systems.LaplaceVariable;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;

/** The transfer function in s of a continuous system. Its algebra is that of a discrete one, so it is worked in z and carried over. */
final class ContinuousTransfer {
    static final String MAP = "s-plane-map";

    private ContinuousTransfer() {}

    static Derivation derive(Givens givens, ContinuousSystem system) {
        Derivation inZ = inZ(givens, system);
        return new Derivation(
                inZ.steps().stream()
                        .map(step -> Steps.mapBlocks(LaplaceVariable.put(step), block -> List.of(inSPlane(block))))
                        .toList(),
                inZ.answers().stream().map(LaplaceVariable::put).toList());
    }

    private static Derivation inZ(Givens givens, ContinuousSystem system) {
        StateSpace model = system.form() instanceof ContinuousSystem.States states ? states.model() : null;
        givens.statement()
                .facts()
                .fact("given", system.key().equals("G"))
                .fact("matrix", model != null && !model.isSingle());
        if (model != null && !model.isSingle()) {
            return TransferMatrix.derive(model, givens.asked(), true);
        }
        Worked<RationalFunction> transfer = model == null
                ? ((ContinuousSystem.Transfer) system.form()).worked()
                : TransferMatrix.derived(model, true);
        return TransferFunctionSolver.finished(
                givens,
                system.key(),
                Trees.substitute(system.label(), S.name(), Z),
                transfer,
                reduced -> Optional.empty());
    }

    /** The imaginary axis takes the place of the unit circle. */
    private static Block inSPlane(Block block) {
        if (!(block instanceof Block.Picture picture) || !(picture.figure() instanceof Plot plot)) {
            return block;
        }
        double height = plot.marks().stream()
                .mapToDouble(mark ->
                        mark instanceof Plot.Marker root ? Math.abs(root.at().y()) : 1)
                .max()
                .orElse(1);
        Plot.Mark axis = Plots.curve(List.of(new Point(0, -height), new Point(0, height)), Plot.Stroke.DASHED);
        return new Block.Picture(
                MAP,
                Poles.plane(
                        S,
                        plot.marks().stream()
                                .map(mark -> mark instanceof Plot.UnitCircle ? axis : mark)
                                .toList()));
    }
}
