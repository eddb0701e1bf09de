package org.ztutor.engine.internal.slips;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Value;

/** Mistakes in sampling and discretizing. One made on a plant is carried through the whole loop. */
final class SamplingSlips {
    private static final String[] HOLD = {"hold-formula", "discretize-plant", "apply-hold-factor"};
    private static final List<String> METHODS =
            List.of("zoh", "tustin", "forward", "backward", "matched", "impulse", "foh", "triangle");
    private static final Expr DIFFERENCE = over(minus(Z, Exprs.ONE), Z);

    static final List<Slip> ALL = List.of(
            Slip.of("hold-forgotten", trial -> ofPlant(trial, SamplingSlips::sampled), HOLD),
            Slip.of(
                    "hold-without-integrator",
                    trial -> ofPlant(
                            trial, (problem, g) -> sampled(problem, g).map(found -> product(DIFFERENCE, found))),
                    HOLD),
            Slip.of(
                    "hold-without-difference",
                    trial -> ofPlant(trial, (problem, g) -> sampled(problem, over(g, S))),
                    HOLD),
            Slip.of("sampled-apart", SamplingSlips::sampledApart, "discretize-plant"),
            Slip.of(
                    "rounded-early",
                    SamplingSlips::roundedEarly,
                    "sample-and-transform",
                    "exponential-at-period",
                    "discretize-plant",
                    "table-entry"),
            Slip.located("other-method", SamplingSlips::otherMethods, "substitution-rule", "hold-formula")
                    .in("discretize"),
            Slip.of(
                            "tustin-without-two",
                            trial -> trial.with(
                                    "T",
                                    product(
                                            integer(2),
                                            trial.problem().formula("T").orElse(Exprs.ONE))),
                            "substitution-rule")
                    .when(trial -> trial.problem().text("method").equals(Optional.of("tustin"))
                            && trial.problem().text("T").isPresent()),
            Slip.of(
                            "period-left-out",
                            trial -> trial.with("T", Exprs.ONE),
                            "sample-signal",
                            "substitution-rule",
                            "map-to-z",
                            "map-to-s",
                            "discretize-plant")
                    .in(
                            "z-transform",
                            "discretize",
                            "discretize-state-space",
                            "pole-mapping",
                            "frequency-response",
                            "hold",
                            "sampled-loop",
                            "gain-range"),
            Slip.of(
                            "nyquist-not-halved",
                            trial -> Stream.of(Shapes.map(trial.key(), half -> product(integer(2), half))),
                            "nyquist-frequency")
                    .in("aliasing")
                    .asking("nyquist"),
            Slip.of("alias-not-folded", SamplingSlips::unfolded, "fold-frequency")
                    .asking("alias"),
            Slip.of("steps-miscounted", SamplingSlips::oneStepFewer, "quantizer-step")
                    .in("quantizer")
                    .asking("step", "max-error"),
            Slip.changing("error-not-halved", error -> product(integer(2), error), "quantizer-error")
                    .asking("max-error"),
            Slip.located(
                            "other-coding",
                            trial -> Stream.of("sign-magnitude", "offset-binary", "twos-complement")
                                    .flatMap(coding -> trial.with(problem -> problem.with("coding", coding))
                                            .map(code -> new Slip.Outcome(code, "coding", new Fact.Keyword(coding)))),
                            "encode-level")
                    .asking("code"));

    private SamplingSlips() {}

    private static Problem discretizing(Variations problem, Expr function) {
        Problem plain = Problem.of("discretize").with("G", Variations.given(function));
        return problem.isKind("discretize") && problem.text("T").isEmpty()
                ? plain
                : plain.with("T", Variations.given(problem.period()));
    }

    /** The z-transform of the samples of a function's impulse response. */
    private static Stream<Expr> sampled(Variations problem, Expr function) {
        return problem.formula(discretizing(problem, function).with("method", "impulse"), "G").stream();
    }

    private static Stream<Expr> held(Variations problem, Expr function) {
        return problem.formula(discretizing(problem, function), "G").stream();
    }

    private static Optional<Expr> continuous(Trial trial, String key) {
        return trial.problem().formula(key).filter(function -> Trees.mentions(function, "s"));
    }

    /** The answers when the plant behind its hold is brought to z in another way. */
    private static Stream<Value> ofPlant(Trial trial, BiFunction<Variations, Expr, Stream<Expr>> way) {
        if (trial.isKind("discretize")) {
            return continuous(trial, "G")
                    .filter(g -> trial.isFinal()
                            && trial.problem().text("method").orElse("zoh").equals("zoh"))
                    .stream()
                    .flatMap(g -> way.apply(trial.problem(), g))
                    .map(Value.Formula::new);
        }
        if (!trial.isFinal() && !trial.asks("G", "L", "P", "Q", "Y", "poles", "condition")) {
            return Stream.empty();
        }
        boolean plantItself = !trial.isFinal() && trial.asks("G");
        return Stream.of("plant", "L")
                .filter(key -> continuous(trial, "sensor").isEmpty())
                .flatMap(key -> continuous(trial, key).stream()
                        .flatMap(g -> way.apply(trial.problem(), g))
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

    /** The formula in T, with its exponentials cut short before the coefficients are worked out. */
    private static Stream<Value> roundedEarly(Trial trial) {
        Variations problem = trial.problem();
        if (!trial.isKind("z-transform", "discretize", "discretize-state-space")) {
            return ofPlant(
                    trial,
                    (any, g) -> problem.formula(Problem.of("discretize").with("G", Variations.given(g)), "G").stream()
                            .flatMap(inT -> roundings().map(context -> rounded(inT, problem.period(), context)))
                            .distinct());
        }
        Stream<Value> inT = problem.text("T").isEmpty()
                ? Stream.of(trial.key())
                : trial.with(changed -> Variations.without(changed, "T"));
        return inT.flatMap(value -> roundings()
                .map(context -> Shapes.map(
                        value, expr -> rounded(expr, problem.formula("T").orElse(PERIOD), context)))
                .distinct());
    }

    private static Stream<MathContext> roundings() {
        return Stream.of(2, 3, 4).flatMap(digits -> Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
                .map(mode -> new MathContext(digits, mode)));
    }

    private static Expr rounded(Expr inT, Expr period, MathContext context) {
        return Edits.replace(
                Trees.substitute(Shapes.bare(inT), "T", period),
                node -> Edits.isCall(node, Expr.Function.EXP) && Double.isFinite(Points.real(node)),
                node -> new Expr.Literal(BigDecimal.valueOf(Points.real(node)).round(context)));
    }

    private static Stream<Slip.Outcome> otherMethods(Trial trial) {
        return METHODS.stream().flatMap(method -> trial.with(
                        problem -> Variations.without(problem, "scaled", "frequency", "strictly-proper")
                                .with("method", method))
                .filter(value -> !trial.problem().text("method").orElse("").equals(method))
                .map(value -> new Slip.Outcome(value, "method", new Fact.Keyword(method))));
    }

    private static Stream<Value> unfolded(Trial trial) {
        return trial.answer("nyquist").flatMap(Shapes::expr).stream().flatMap(half -> trial.formula().stream()
                .map(alias -> new Value.Formula(minus(product(integer(2), half), alias))));
    }

    private static Stream<Value> oneStepFewer(Trial trial) {
        return trial.problem().formula("bits").stream()
                .map(bits -> power(integer(2), bits))
                .map(levels -> Shapes.map(trial.key(), step -> over(product(step, levels), minus(levels, Exprs.ONE))));
    }
}
