package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.course.transforms.TransformSlips;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/** Mistakes in discretizing. One made on a plant is carried through the whole loop. */
public final class DiscretizationSlips {

    private static final Rule[] HOLD = {
        SampledDataRules.HOLD_FORMULA, SampledDataRules.DISCRETIZE_PLANT, TransformRules.APPLY_HOLD_FACTOR
    };
    private static final List<String> METHODS =
            List.of("zoh", "tustin", "forward", "backward", "matched", "impulse", "foh", "triangle");
    private static final Expr DIFFERENCE = over(minus(Z, Exprs.ONE), Z);

    public static final Slip PERIOD_LEFT_OUT = TransformSlips.PERIOD_LEFT_OUT.alsoAt(
            SamplingRules.SUBSTITUTION_RULE,
            SamplingRules.MAP_TO_Z,
            SamplingRules.MAP_TO_S,
            SampledDataRules.DISCRETIZE_PLANT);

    /** For a loop whose plant is given in s. */
    public static final Slips OF_PLANT = Slips.of(
            ofHold(DiscretizationSlips::ofPlant),
            Slip.of("sampled-apart", DiscretizationSlips::sampledApart, SampledDataRules.DISCRETIZE_PLANT),
            Slip.of(
                    "rounded-early",
                    trial -> ofPlant(trial, (g, sampled) -> roundedEarly(trial.problem(), g)),
                    TransformRules.SAMPLE_AND_TRANSFORM,
                    SampledDataRules.DISCRETIZE_PLANT,
                    TransformRules.TABLE_ENTRY));

    /** For a function of s that stands alone. */
    static final Slips OF_EQUIVALENT = Slips.of(
            ofHold(DiscretizationSlips::ofFunction),
            TransformSlips.roundedEarly(SampledDataRules.DISCRETIZE_PLANT),
            Slip.located(
                    "other-method",
                    DiscretizationSlips::otherMethods,
                    SamplingRules.SUBSTITUTION_RULE,
                    SampledDataRules.HOLD_FORMULA),
            Slip.of(
                            "tustin-without-two",
                            trial -> trial.problem().formula("T").stream()
                                    .flatMap(period -> trial.with("T", product(integer(2), period))),
                            SamplingRules.SUBSTITUTION_RULE)
                    .when(trial -> trial.problem().text("method").equals(Optional.of("tustin"))));

    static final Slip WARPED_BACKWARDS = Slip.of(
                    "warped-backwards",
                    trial -> trial.problem().formula("frequency").stream().map(frequency -> {
                        Expr half = over(trial.problem().formula("T").orElse(PERIOD), integer(2));
                        return new Value.Formula(over(call(Expr.Function.TAN, product(frequency, half)), half));
                    }),
                    SamplingRules.WARPED_FREQUENCY)
            .asking("warped");

    private DiscretizationSlips() {}

    /** A wrong way from a function of s to one of z. */
    private interface Way {
        /** @param sampled gives the z-transform of the samples of a function's impulse response */
        Stream<Expr> toZ(Expr function, Function<Expr, Stream<Expr>> sampled);
    }

    /** @param carried gives the answers that a way leads to */
    private static Slips ofHold(BiFunction<Trial, Way, Stream<Value>> carried) {
        return Slips.of(
                Slip.of("hold-forgotten", trial -> carried.apply(trial, (g, sampled) -> sampled.apply(g)), HOLD),
                Slip.of(
                        "hold-without-integrator",
                        trial -> carried.apply(
                                trial, (g, sampled) -> sampled.apply(g).map(found -> product(DIFFERENCE, found))),
                        HOLD),
                Slip.of(
                        "hold-without-difference",
                        trial -> carried.apply(trial, (g, sampled) -> sampled.apply(over(g, S))),
                        HOLD));
    }

    /** @param period empty to leave T a letter */
    private static Stream<Expr> equivalent(Variations problem, Expr function, String method, Optional<Expr> period) {
        Problem inT = Problem.of(DiscretizeKind.CONTRACT.name())
                .with("G", Variations.given(function))
                .with("method", method);
        return problem
                .formula(
                        period.map(value -> inT.with("T", Variations.given(value)))
                                .orElse(inT),
                        "G")
                .stream();
    }

    private static Stream<Expr> sampled(Variations problem, Expr function) {
        return equivalent(problem, function, "impulse", Optional.of(problem.period()));
    }

    private static Stream<Expr> held(Variations problem, Expr function) {
        return equivalent(problem, function, "zoh", Optional.of(problem.period()));
    }

    private static Optional<Expr> continuous(Trial trial, String key) {
        return trial.problem().formula(key).filter(function -> Trees.mentions(function, "s"));
    }

    private static Stream<Value> ofFunction(Trial trial, Way way) {
        Variations problem = trial.problem();
        return continuous(trial, "G")
                .filter(g ->
                        trial.isFinal() && problem.text("method").orElse("zoh").equals("zoh"))
                .stream()
                .flatMap(g -> way.toZ(g, function -> equivalent(problem, function, "impulse", problem.formula("T"))))
                .map(Value.Formula::new);
    }

    /** The answers when the plant behind its hold is brought to z in another way. */
    private static Stream<Value> ofPlant(Trial trial, Way way) {
        if (!trial.isFinal() && !trial.asks("G", "L", "P", "Q", "Y", "poles", "condition")) {
            return Stream.empty();
        }
        boolean plantItself = !trial.isFinal() && trial.asks("G");
        return Stream.of("plant", "L")
                .filter(key -> continuous(trial, "sensor").isEmpty())
                .flatMap(key -> continuous(trial, key).stream()
                        .flatMap(g -> way.toZ(g, function -> sampled(trial.problem(), function)))
                        .flatMap(g -> plantItself ? Stream.of(new Value.Formula(g)) : trial.with(key, g)));
    }

    private static Stream<Value> sampledApart(Trial trial) {
        Variations problem = trial.problem();
        return continuous(trial, "sensor").stream().flatMap(h -> continuous(trial, "plant").stream()
                .flatMap(g -> held(problem, g))
                .flatMap(plant -> Stream.concat(sampled(problem, h), held(problem, h))
                        .flatMap(sensor -> !trial.isFinal() && trial.asks("G")
                                ? Stream.of(new Value.Formula(product(plant, sensor)))
                                : trial.with(changed -> changed.with("plant", Variations.given(plant))
                                        .with("sensor", Variations.given(sensor))))));
    }

    private static Stream<Expr> roundedEarly(Variations problem, Expr plant) {
        return equivalent(problem, plant, "zoh", Optional.empty())
                .flatMap(inT -> TransformSlips.roundings()
                        .map(context -> TransformSlips.rounded(inT, problem.period(), context)))
                .distinct();
    }

    private static Stream<Slip.Outcome> otherMethods(Trial trial) {
        return METHODS.stream().flatMap(method -> trial.with(
                        problem -> Variations.without(problem, "scaled", "frequency", "strictly-proper")
                                .with("method", method))
                .filter(value -> !trial.problem().text("method").orElse("").equals(method))
                .map(value -> new Slip.Outcome(value, "method", new Fact.Keyword(method))));
    }
}
