package org.ztutor.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.states.NamedMatrix;
import org.ztutor.engine.internal.states.StateSpace;
import org.ztutor.engine.internal.states.StateSpaceReader;
import org.ztutor.engine.internal.structure.Pair;
import org.ztutor.engine.internal.structure.Side;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Step;

/** The kinds {@code pole-placement} and {@code observer}. */
public final class PlacementSolver {
    public static final KindSpec FEEDBACK = kind("pole-placement", Side.INPUT)
            .choice("method", "transformation", "direct", "ackermann")
            .alias("pole-placement", "state-feedback", "place")
            .example("A", "[0 1; -0.16 -1]")
            .example("B", "[0; 1]")
            .example("poles", "[0.5 + 0.5j, 0.5 - 0.5j]");
    public static final KindSpec OBSERVER = kind("observer", Side.OUTPUT)
            .choice("method", "ackermann", "direct")
            .alias("observer", "estimator")
            .example("A", "[1 0.1; 0 1]")
            .example("C", "[1 0]")
            .example("poles", "[0.4 + 0.4j, 0.4 - 0.4j]");

    private PlacementSolver() {}

    private static KindSpec kind(String name, Side side) {
        return KindSpec.of(name, StateSpace.DESIGN_TOPIC, givens -> solve(givens, side))
                .takes("A", "B", "C", "D", "poles", "T")
                .takes(side == Side.OUTPUT ? List.of("observer-poles") : List.of())
                .alias("A", "G")
                .alias("B", "H")
                .alias("direct", "coefficients", "matching")
                .alias("ackermann", "ackerman", "acker");
    }

    private static Derivation solve(Givens givens, Side side) {
        Pair pair = Pair.of(side, StateSpaceReader.readModel(givens, side.needs()));
        // Beside a compensator's two lists, poles is the one for the feedback.
        String key =
                givens.has("observer-poles") && (!givens.has("poles") || givens.goesWith("observer-poles", "poles"))
                        ? "observer-poles"
                        : "poles";
        DesiredPoles desired = DesiredPoles.read(
                givens, key, "phi", side == Side.INPUT ? "closed-loop-poles" : "observer-poles", pair.order());
        Placement.require(givens, pair);
        Placement placement = new Placement(pair, desired);
        Worked<NamedMatrix> gain = placement.design(givens.choice("method"));
        List<Step> steps = new ArrayList<>(gain.steps());
        steps.add(placement.check(gain.value()));
        return new Derivation(steps, List.of(gain.value().answer(side.gain())));
    }
}
