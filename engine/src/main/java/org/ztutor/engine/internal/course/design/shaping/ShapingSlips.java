package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes in the angle and magnitude conditions, and in a lead or a lag. */
final class ShapingSlips {
    static final Slips ON_THE_LOCUS = Slips.of(
            Slip.changing("quadrant-missed", angle -> minus(angle, integer(180)), ShapingRules.ANGLES_AT_THE_TARGET)
                    .asking("angle", "loop-angle"),
            Slip.of("plant-gain-left-out", trial -> scaled(trial, plantGain(trial)), ShapingRules.MAGNITUDE_CONDITION)
                    .asking("controller", "K"),
            Slip.of(
                            "gain-upside-down",
                            trial -> scaled(trial, trial.problem().found("K").map(gain -> power(gain, -2))),
                            ShapingRules.MAGNITUDE_CONDITION)
                    .asking("controller", "K"));

    static final Slips IN_THE_W_PLANE = Slips.of(
            Slip.of(
                            "error-gain-left-out",
                            trial -> scaled(trial, trial.problem().found("K").map(gain -> over(ONE, gain))),
                            ShapingRules.CONTROLLER_IN_W)
                    .asking("controller", "controller-w"),
            Slip.of(
                            "constant-without-period",
                            trial -> scaled(
                                    trial, Optional.of(over(ONE, trial.problem().period()))),
                            ShapingRules.GAIN_FROM_THE_ERROR)
                    .asking("K")
                    .when(trial -> Stream.of("Kv", "ramp-error")
                            .anyMatch(trial.problem().solution().given()::containsKey)),
            Slip.of(
                            "allowance-left-out",
                            trial -> trial.with("allowance", ZERO),
                            ShapingRules.LEAD_TO_ADD,
                            ShapingRules.CROSSOVER_FOR_THE_LAG)
                    .asking("controller", "controller-w", "lead", "alpha", "nu_c"),
            Slip.of(
                            "corners-swapped",
                            trial -> scaled(trial, trial.problem().found("K").flatMap(gain -> trial.formula()
                                    .map(key -> power(over(gain, key), 2)))),
                            ShapingRules.CORNERS_OF_THE_LEAD,
                            ShapingRules.CORNERS_OF_THE_LAG,
                            ShapingRules.MEET_MAGNITUDE_AND_PHASE)
                    .asking("controller", "controller-w"),
            Slip.of("w-without-its-scale", ShapingSlips::unscaled, ShapingRules.BACK_TO_Z)
                    .asking("controller"));

    private ShapingSlips() {}

    private static Stream<Value> scaled(Trial trial, Optional<Expr> factor) {
        return factor.stream().map(by -> Shapes.map(trial.key(), key -> product(by, key)));
    }

    /** The constant in front of the plant's factors. */
    private static Optional<Expr> plantGain(Trial trial) {
        Variations problem = trial.problem();
        return Stream.of(problem.found("L"), problem.found("G"), problem.formula("plant"), problem.formula("L"))
                .flatMap(Optional::stream)
                .filter(plant -> !Trees.mentions(plant, "s"))
                .findFirst()
                .map(plant -> Evaluate.rational(plant, "z", Map.of()))
                .map(plant ->
                        plant.top().lead().over(plant.bottom().lead()).abs().toExpr());
    }

    private static Stream<Value> unscaled(Trial trial) {
        Expr map = over(minus(Z, ONE), sum(Z, ONE));
        return trial.answer("controller-w").stream()
                .flatMap(inW -> Stream.of(map, over(map, trial.problem().period()))
                        .map(w -> Shapes.map(inW, expr -> Trees.substitute(expr, "w", w))));
    }
}
