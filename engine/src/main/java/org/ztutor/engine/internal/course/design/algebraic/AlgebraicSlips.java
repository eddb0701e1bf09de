package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.DesignSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes in PID, direct and polynomial design. */
final class AlgebraicSlips {
    static final Slips OF_DIRECT = Slips.of(
            Slip.of(
                            "designed-open-loop",
                            trial -> fromModel(
                                    trial, (controller, model) -> product(controller, minus(Exprs.ONE, model))),
                            AlgebraicRules.SOLVE_FOR_CONTROLLER)
                    .asking("controller"),
            Slip.of(
                            "one-plus-model",
                            trial -> fromModel(
                                    trial,
                                    (controller, model) ->
                                            over(product(controller, minus(Exprs.ONE, model)), sum(Exprs.ONE, model))),
                            AlgebraicRules.SOLVE_FOR_CONTROLLER)
                    .asking("controller"),
            Slip.of(
                            "designed-for-step",
                            trial -> trial.with(problem -> problem.with("input", "step")),
                            AlgebraicRules.ACCURACY)
                    .when(trial -> trial.problem().is("input", "ramp")),
            Slip.of(
                            "ripple-left-in",
                            trial -> trial.with(problem -> problem.with("method", "deadbeat")),
                            AlgebraicRules.STABILITY)
                    .when(trial -> trial.problem().is("method", "ripple-free")),
            Slip.of(
                    "dahlin-ratio-inverted",
                    trial -> trial.problem().formula("tau").stream()
                            .flatMap(tau ->
                                    trial.with("tau", over(power(trial.problem().period(), 2), tau))),
                    AlgebraicRules.DAHLIN_MODEL));

    static final Slips OF_PID = Slips.of(
            Slip.of(
                    "other-integral",
                    trial -> Stream.of("backward", "forward", "tustin")
                            .filter(method -> !trial.problem().is("method", method))
                            .flatMap(method -> trial.with(problem -> problem.with("method", method))),
                    AlgebraicRules.PID_TERMS),
            Slip.of("gains-without-period", trial -> trial.with("T", Exprs.ONE), AlgebraicRules.PID_TERMS)
                    .when(trial -> trial.problem().text("tuning").isEmpty())
                    .asking("controller", "equation", "terms"),
            Slip.of("times-without-gain", AlgebraicSlips::timesWithoutGain, AlgebraicRules.GAINS_FROM_TIMES)
                    .asking("controller", "equation", "terms"),
            Slip.of(
                            "period-in-samples",
                            trial -> trial.formula().stream()
                                    .map(period -> new Value.Formula(
                                            over(period, trial.problem().period()))),
                            AlgebraicRules.ULTIMATE_PERIOD)
                    .asking("Pu"));

    static final Slips OF_POLYNOMIAL = Slips.of(
            Slip.of(
                    "desired-poles-sign",
                    trial -> Stream.of("poles", "observer-poles")
                            .flatMap(key -> DesignSlips.withOppositePoles(trial, key)),
                    AlgebraicRules.WANTED_POLYNOMIAL),
            Slip.of("feedforward-unscaled", trial -> feedforward(trial, Poly::monic), AlgebraicRules.FEEDFORWARD)
                    .asking("feedforward"),
            Slip.of(
                            "feedforward-without-observer",
                            trial -> feedforward(trial, t -> Poly.of(t.lead())),
                            AlgebraicRules.FEEDFORWARD)
                    .asking("feedforward"),
            Slip.of(
                            "integrator-not-restored",
                            trial -> trial.formula().stream()
                                    .map(r -> new Value.Formula(over(r, Reference.AT_ONE.toExpr(Z)))),
                            AlgebraicRules.DIOPHANTINE)
                    .asking("R")
                    .when(trial -> trial.problem().is("integral", "true")));

    private AlgebraicSlips() {}

    private static Stream<Value> fromModel(Trial trial, BinaryOperator<Expr> wrong) {
        return trial
                .formula()
                .flatMap(controller -> trial.answer("closed-loop")
                        .flatMap(Shapes::expr)
                        .<Value>map(model -> new Value.Formula(wrong.apply(controller, model))))
                .stream();
    }

    /** 1/Ti and Td taken for the gains themselves. */
    private static Stream<Value> timesWithoutGain(Trial trial) {
        Optional<Expr> integral = trial.problem().formula("Ti").map(time -> over(Exprs.ONE, time));
        Optional<Expr> derivative = trial.problem().formula("Td");
        return integral.isEmpty() && derivative.isEmpty()
                ? Stream.empty()
                : trial.with(problem -> {
                    Problem bare = Variations.without(problem, "Ti", "Td");
                    Problem half = integral.map(gain -> bare.with("Ki", Variations.given(gain)))
                            .orElse(bare);
                    return derivative
                            .map(gain -> half.with("Kd", Variations.given(gain)))
                            .orElse(half);
                });
    }

    private static Stream<Value> feedforward(Trial trial, UnaryOperator<Poly> wrong) {
        return trial.formula().stream()
                .map(t -> new Value.Formula(wrong.apply(
                                Evaluate.rational(t, "z", Map.of()).expanded().top())
                        .toExpr(Z)));
    }
}
