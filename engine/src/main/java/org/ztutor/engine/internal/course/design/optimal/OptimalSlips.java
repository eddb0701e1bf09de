package org.ztutor.engine.internal.course.design.optimal;

import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.StructureSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes with the Riccati equation. */
record OptimalSlips(DualSide side) {
    Slips all() {
        Slips own = side == DualSide.INPUT
                ? Slip.changing("gain-sign", Exprs::negate).asking("K")
                : Slips.of(
                        Slip.of(
                                        "filter-and-predictor-swapped",
                                        trial -> trial.answer(trial.asks("M") ? "L" : "M").stream(),
                                        OptimalRules.PREDICTOR_GAIN)
                                .asking("M", "L"),
                        Slip.of("covariance-after-measurement", this::corrected, OptimalRules.STEADY_RICCATI)
                                .asking("P"));
        return Slips.of(
                own,
                Slip.of("other-riccati-root", this::otherRoot, OptimalRules.CHOOSE_RICCATI_ROOT)
                        .asking("P"),
                Slip.of("continuous-gain", this::continuous, OptimalRules.OPTIMAL_GAIN)
                        .asking("K", "M"),
                Slip.of("horizon-miscounted", OptimalSlips::miscounted, OptimalRules.TABULATE_RICCATI)
                        .when(Trial::isFinal),
                Slip.of(
                        "weights-swapped",
                        OptimalSlips::swapped,
                        OptimalRules.STEADY_RICCATI,
                        OptimalRules.RICCATI_RECURSION));
    }

    private static Matrix given(Trial trial, String key) {
        return trial.problem().matrix(key).orElseThrow();
    }

    private static Matrix answer(Trial trial, String name) {
        return Evaluate.matrix(Shapes.toExpr((Value.Matrix) trial.answer(name).orElseThrow()), Map.of());
    }

    private Matrix port(Trial trial) {
        return StructureSlips.port(trial, side, given(trial, "A").height()).orElseThrow();
    }

    private static Stream<Value> of(Matrix value) {
        return Stream.of(Value.Matrix.of(value.toExpr()));
    }

    private Stream<Value> corrected(Trial trial) {
        Matrix p = answer(trial, "P");
        return of(p.minus(answer(trial, "M").times(port(trial).transpose()).times(p)));
    }

    /** The two roots have the product -QR/B². */
    private Stream<Value> otherRoot(Trial trial) {
        Matrix port = port(trial);
        Matrix p = answer(trial, "P");
        return port.entries().size() > 1
                        || port.isZero()
                        || p.isZero()
                        || trial.problem().text("horizon").isPresent()
                ? Stream.empty()
                : of(given(trial, "Q")
                        .times(given(trial, "R"))
                        .times(port.times(port).times(p).inverse())
                        .negate());
    }

    private Stream<Value> continuous(Trial trial) {
        return of(side.oriented(
                given(trial, "R").inverse().times(port(trial).transpose()).times(answer(trial, "P"))));
    }

    private static Stream<Value> miscounted(Trial trial) {
        return trial.problem().formula("horizon").stream()
                .map(Evaluate::exactly)
                .flatMap(horizon -> Stream.of(-1, 1)
                        .flatMap(error -> trial.with(
                                "horizon", horizon.plus(Scalar.of(error)).toExpr())));
    }

    private static Stream<Value> swapped(Trial trial) {
        return trial.with(problem ->
                problem.with("Q", Variations.given(given(trial, "R"))).with("R", Variations.given(given(trial, "Q"))));
    }
}
