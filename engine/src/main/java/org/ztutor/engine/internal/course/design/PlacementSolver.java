package org.ztutor.engine.internal.course.design;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Step;

/** Works the kinds {@code pole-placement} and {@code observer}. */
final class PlacementSolver {
    private PlacementSolver() {}

    static Derivation solve(Givens givens, DualSide side) {
        MatrixPair pair = MatrixPair.of(side, StateSpaceReader.readModel(givens, side.needs()));
        // Beside a compensator's two lists, poles is the one for the feedback.
        String key =
                givens.has("observer-poles") && (!givens.has("poles") || givens.goesWith("observer-poles", "poles"))
                        ? "observer-poles"
                        : "poles";
        DesiredPoles desired = DesiredPoles.read(
                givens, key, "phi", side == DualSide.INPUT ? "closed-loop-poles" : "observer-poles", pair.order());
        Placement.require(givens, pair);
        Placement placement = new Placement(pair, desired, FreeLetters.stated(givens));
        Worked<NamedMatrix> gain = placement.design(givens.choice("method"));
        List<Step> steps = new ArrayList<>(gain.steps());
        steps.add(placement.check(gain.value()));
        return new Derivation(steps, List.of(gain.value().answer(side.gain())));
    }
}
