package org.ztutor.engine.internal.course.sequels;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.judging.Sequel.expr;
import static org.ztutor.engine.internal.judging.Sequel.formula;
import static org.ztutor.engine.internal.judging.Sequel.restarting;
import static org.ztutor.engine.internal.judging.Sequel.solving;
import static org.ztutor.engine.internal.judging.Sequel.value;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.SampledDataRules;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Edits;
import org.ztutor.engine.internal.judging.Own;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Sequel;
import org.ztutor.engine.internal.judging.SolvedCondition;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** Sequels in the analysis of loops. */
final class LoopSequels {
    /** The rest of a problem, from the open loop or from the sampled plant. */
    static final List<Sequel> LOOP = List.of(
            restarting(own -> Variations.without(
                                    own.givens().problem(), "plant", "controller", "sensor", "hold-equivalent")
                            .with("L", Own.plain(own.expr("L"))))
                    .when(own -> own.has("L")),
            restarting(own -> Variations.without(own.givens().problem(), "hold-equivalent")
                    .with(
                            own.isGiven("L") ? "L" : "plant",
                            Own.plain(own.foundBy(SampledDataRules.DISCRETIZE_PLANT, "G")
                                    .orElseThrow(NoValue::new)))));

    static final Sequel VERDICT_FROM_POLES = value("verdict", own -> ReadOff.verdict(own.value("poles")));

    private static final Sequel FROM_P = restarting(
                    own -> Sequel.problem(own, own.givens().solution().kind(), "P={P}", "method", "layout"))
            .when(own -> own.has("P"));
    private static final List<String> CONSTANTS = List.of("Kp", "Kv", "Ka");
    private static final List<String> INPUTS = List.of("step", "ramp", "parabola");

    static final Map<String, List<Sequel>> BY_KIND = Map.ofEntries(
            Sequels.kind(
                    "sampled-loop",
                    Stream.concat(SignalSequels.OUTPUT.stream(), LOOP.stream()).toList(),
                    VERDICT_FROM_POLES,
                    value("bibo", own -> new Value.Truth(ReadOff.isStable(ReadOff.verdict(own.value("poles"))))),
                    SignalSequels.POLES_OF_G,
                    Sequel.of("y", own -> own.solved(Sequel.problem(own, "response", "G={G}", "input", "T"))
                            .map(y -> SignalSequels.reindexed(y, own))),
                    Sequel.of("y", own -> own.solved(Sequel.problem(own, "response", "input", "T")
                                    .with("G", Own.plain(ReadOff.withPoles(own.expr("G"), own.value("poles")))))
                            .map(y -> SignalSequels.reindexed(y, own))),
                    solving("samples final", "response", "G={G}", "input", "T", "terms"),
                    expr(
                            "Y",
                            own -> over(
                                    product(
                                            own.expr("G"),
                                            Shapes.exprs(own.target().value()).get(0)),
                                    own.key("G")))),
            Sequels.kind(
                    "stability",
                    LOOP,
                    VERDICT_FROM_POLES,
                    Sequel.of("verdict", LoopSequels::tableVerdict),
                    value("row", LoopSequels::nextJuryRow).when(own -> own.has("at-one")),
                    value("bibo", own -> new Value.Truth(ReadOff.isStable(own.value("verdict")))),
                    FROM_P,
                    SignalSequels.FROM_G),
            Sequels.kind(
                    "gain-range", LOOP, value("range", LoopSequels::overlap).when(own -> own.has("condition")), FROM_P),
            Sequels.kind(
                    "frequency-response",
                    expr("y", LoopSequels::sinusoid),
                    SignalSequels.FROM_G,
                    expr("magnitude", own -> ReadOff.number(response(own).abs())),
                    expr(
                            "phase",
                            own -> ReadOff.number(Math.toDegrees(response(own).getArgument())))),
            Sequels.kind(
                    "steady-state-error",
                    LOOP,
                    Sequel.of("step ramp parabola", LoopSequels::error),
                    Sequel.of("Kp Kv Ka", LoopSequels::constant)),
            Sequels.kind("root-locus", LOOP, value("range", LoopSequels::upToFirstGain)),
            Sequels.kind(
                    "nyquist",
                    LOOP,
                    formula("Z", "{N} + {P}"),
                    value("verdict", own -> ReadOff.stableIf(own.real("Z") == 0))),
            Sequels.kind(
                    "margins",
                    LOOP,
                    expr("gain-margin-db", own -> ReadOff.number(20 * Math.log10(own.real("gain-margin")))),
                    expr(
                            "gain-margin",
                            own -> ReadOff.number(
                                    1 / onTheCircle(own, "phase-crossover").abs())),
                    expr(
                            "phase-margin",
                            own -> ReadOff.number(Math.toDegrees(
                                    onTheCircle(own, "gain-crossover").negate().getArgument()))),
                    value(
                            "verdict",
                            own -> ReadOff.stableIf(own.real("gain-margin") > 1 && own.real("phase-margin") > 0)),
                    restarting(
                            own -> Sequel.problem(own, "margins", "T").with("L", Own.plain(inZ(own, own.expr("W")))))),
            Sequels.kind(
                    "step-metrics",
                    LOOP,
                    expr("overshoot", own -> ReadOff.number(100 * (peak(own) / own.real("final") - 1))),
                    Sequel.of("peak-time rise-time settling-time", LoopSequels::time),
                    restarting(own -> Sequel.problem(own, "step-metrics", "G={G}", "T", "band"))
                            .when(own -> own.has("G"))));

    private LoopSequels() {}

    /** The sampled plant, or the open loop where that is what was given. */
    static Expr plant(Own own) {
        return own.foundBy(SampledDataRules.DISCRETIZE_PLANT, "G")
                .orElseGet(() -> own.given(own.isGiven("L") ? "L" : "plant"));
    }

    static Expr openLoop(Own own) {
        return own.has("L")
                ? own.expr("L")
                : product(Stream.concat(
                                Stream.of(plant(own)),
                                Stream.of("controller", "sensor")
                                        .filter(own::isGiven)
                                        .map(own::given))
                        .toList());
    }

    /** A function of w, taken back to z. */
    static Expr inZ(Own own, Expr function) {
        Expr z = symbol("z");
        return Trees.substitute(
                function,
                "w",
                over(
                        product(integer(2), minus(z, Exprs.ONE)),
                        product(own.givens().period(), sum(z, Exprs.ONE))));
    }

    private static Complex onTheCircle(Own own, String frequency) {
        return ReadOff.at(
                openLoop(own),
                "z",
                Complex.I
                        .multiply(own.real(frequency) * Points.real(own.givens().period()))
                        .exp());
    }

    private static Complex response(Own own) {
        return ReadOff.at(own.expr("G"), "z", ReadOff.number(own.expr("z")));
    }

    /** The right wave, scaled and shifted by what the student's magnitude and phase are out. */
    private static Expr sinusoid(Own own) {
        Expr shift = ReadOff.number(Math.toRadians(own.real("phase") - Points.real(own.key("phase"))));
        Expr wave = Shapes.bare(Shapes.expr(own.target().value()).orElseThrow(NoValue::new));
        return product(
                over(own.expr("magnitude"), own.key("magnitude")),
                Edits.replace(wave, Edits::isSinusoid, call -> Trees.mapChildren(call, angle -> sum(angle, shift))));
    }

    private static Stream<Value> error(Own own) {
        if (!ReadOff.isStable(own.value("verdict"))) {
            return Stream.of(Value.NONE, new Value.Formula(Expr.Constant.INFINITY));
        }
        int order = INPUTS.indexOf(own.target().name());
        double size = own.isGiven("amplitude") && !own.isGiven("frequency") ? own.real("amplitude") : 1;
        return Stream.of(
                new Value.Formula(ReadOff.number(size / (own.real(CONSTANTS.get(order)) + (order == 0 ? 1 : 0)))));
    }

    /** The type settles all constants but one. */
    private static Stream<Value> constant(Own own) {
        double surplus = own.real("type") - CONSTANTS.indexOf(own.target().name());
        return surplus == 0
                ? Stream.empty()
                : Stream.of(new Value.Formula(surplus > 0 ? Expr.Constant.INFINITY : Exprs.ZERO));
    }

    private static Value nextJuryRow(Own own) {
        List<Expr> row = Shapes.exprs(own.value("row"));
        int last = row.size() - 1;
        return Value.Ordered.of(IntStream.range(0, last)
                .mapToObj(k -> Evaluate.exactly(
                                minus(product(row.get(0), row.get(k)), product(row.get(last), row.get(last - k))))
                        .toExpr())
                .toList());
    }

    /** What the conditions on the rows say. A failed one does not tell marginal from unstable. */
    private static Stream<Value> tableVerdict(Own own) {
        List<List<Double>> rows = Shapes.items(own.value("table")).stream()
                .map(row -> Shapes.exprs(row).stream().map(Points::real).toList())
                .filter(row -> !row.isEmpty())
                .toList();
        boolean jury = own.has("at-one");
        if (rows.isEmpty()) {
            throw new NoValue();
        }
        boolean holds = jury && !own.givens().is("layout", "normalized")
                ? IntStream.range(0, rows.size())
                        .allMatch(i -> Math.signum(Math.abs(rows.get(i).get(0))
                                        - Math.abs(rows.get(i).get(rows.get(i).size() - 1)))
                                == (i == 0 ? -1 : 1))
                : rows.stream().allMatch(row -> row.get(0) * rows.get(0).get(0) > 0);
        if (jury) {
            double sign = rows.get(0).size() % 2 == 0 ? -1 : 1;
            holds &= Math.min(own.real("at-one"), sign * own.real("at-minus-one")) > 0;
        }
        return Stream.of(ReadOff.stableIf(holds));
    }

    private static Value overlap(Own own) {
        List<Value.Range> conditions = own.all("condition").stream()
                .filter(Value.Range.class::isInstance)
                .map(Value.Range.class::cast)
                .toList();
        if (conditions.isEmpty()) {
            throw new NoValue();
        }
        return new Value.Range(
                conditions.get(0).variable(),
                SolvedCondition.common(
                        conditions.stream().map(Value.Range::intervals).toList()));
    }

    /** A loop that is stable at small gains stays so until the first crossing. */
    private static Value upToFirstGain(Own own) {
        if (!(own.target().value() instanceof Value.Range key)
                || key.intervals().size() != 1
                || Points.real(key.intervals().get(0).low()) != 0) {
            throw new NoValue();
        }
        Expr first = Shapes.exprs(own.value("critical-gains")).stream()
                .filter(gain -> Points.real(gain) > 0)
                .min(Comparator.comparingDouble(Points::real))
                .orElse(Expr.Constant.INFINITY);
        return new Value.Range(key.variable(), List.of(new Value.Interval(Exprs.ZERO, first)));
    }

    private static double peak(Own own) {
        return Points.real(own.key("final")) * (1 + Points.real(own.key("overshoot")) / 100);
    }

    /** The times at which the right samples meet the levels that the student's final value sets. */
    private static Stream<Value> time(Own own) {
        double end = own.real("final");
        Expr system =
                own.has("G") || own.isGiven("G") ? own.expr("G") : over(openLoop(own), sum(Exprs.ONE, openLoop(own)));
        double[] y = ReadOff.rational(product(system, over(symbol("z"), minus(symbol("z"), Exprs.ONE))))
                .map(Scalar::approximate)
                .samples(120)
                .stream()
                .mapToDouble(sample -> sample.toDouble() / end)
                .toArray();
        DoubleUnaryOperator firstAt = level -> IntStream.range(0, y.length)
                .filter(n -> y[n] >= level)
                .findFirst()
                .orElseThrow(NoValue::new);
        double band = (own.isGiven("band") ? own.real("band") : 2) / 100;
        double samples =
                switch (own.target().name()) {
                    case "rise-time" -> firstAt.applyAsDouble(0.9) - firstAt.applyAsDouble(0.1);
                    case "settling-time" ->
                        IntStream.range(0, y.length)
                                        .filter(n -> Math.abs(y[n] - 1) > band)
                                        .max()
                                        .orElse(-1)
                                + 1;
                    default -> firstAt.applyAsDouble(Arrays.stream(y).max().orElseThrow());
                };
        return Stream.of(new Value.Formula(
                ReadOff.number(samples * Points.real(own.givens().period()))));
    }
}
