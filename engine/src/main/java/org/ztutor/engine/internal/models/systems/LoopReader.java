package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.systems.LoopBlocks.Part;
import org.ztutor.engine.internal.models.systems.LoopDiagram.Stop;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/** Reads a loop and draws it in the statement. */
public record LoopReader(Givens givens) {
    public static final GivenSpec HOLD_EQUIVALENT = GivenSpec.of(
            "hold-equivalent",
            "how a plant in s is brought to z",
            new GivenType.Choice(List.of(Keyword.of("table"), Keyword.of("derived", "derive", "derivation"))));

    public static final List<GivenSpec> GIVENS = List.of(
            GivenSpec.of("L", "loop transfer function", GivenType.function("G", "z", "s")),
            GivenSpec.of("plant", "plant", GivenType.function("G", "z", "s")).written("Gp", "G_p", "P"),
            GivenSpec.of("controller", "controller, before the plant", GivenType.function("D", "z", "s"))
                    .written("D", "C", "Gc", "G_c", "GD", "G_D"),
            GivenSpec.of("sensor", "sensor, in the feedback path", GivenType.function("H", "z", "s"))
                    .written("H"),
            CommonGivens.PERIOD,
            HOLD_EQUIVALENT);

    /** For a kind that takes a plant, and makes the rest of the loop itself. */
    public static final List<GivenSpec> PLANT = GIVENS.stream()
            .filter(given -> !Set.of("L", "controller", "sensor").contains(given.key()))
            .toList();

    /** The same for a kind in which G cannot be a system of its own. */
    public static final List<GivenSpec> GIVENS_WITH_G = GivenSpec.alsoCalled(GIVENS, "L", "G");

    /** @param timed whether the kind needs T even for a loop in z */
    public LoopBlocks read(LoopBlocks.Gain wanted, boolean timed, boolean closed) {
        return read(wanted, timed, closed, LoopPath.USUAL);
    }

    /** The same, with a path through the loop marked in the diagram. */
    public LoopBlocks read(LoopBlocks.Gain wanted, boolean timed, boolean closed, LoopPath path) {
        boolean keepsPeriod = wanted == LoopBlocks.Gain.LETTERS && givens.isPeriodALetter();
        String key = givens.oneOf("L", "plant");
        Part plant = part(key, keepsPeriod);
        boolean designed = wanted == LoopBlocks.Gain.DESIGNED;
        boolean whole = !designed
                && key.equals("L")
                && !plant.continuous()
                && !givens.has("controller")
                && !givens.has("sensor")
                && givens.known(key).isEmpty();
        Optional<Part> controller =
                givens.has("controller") ? Optional.of(part("controller", keepsPeriod)) : Optional.empty();
        Optional<Part> sensor = givens.has("sensor") ? Optional.of(part("sensor", keepsPeriod)) : Optional.empty();
        requireDomains(plant, controller, sensor);

        Set<String> symbols = new TreeSet<>();
        Stream.of(controller, Optional.of(plant), sensor)
                .flatMap(Optional::stream)
                .forEach(part -> symbols.addAll(part.value().symbols()));
        requireSymbols(wanted, symbols, key);
        boolean addsGain = wanted == LoopBlocks.Gain.FREE && symbols.isEmpty();
        Expr.Symbol gain = symbol(symbols.size() == 1 ? symbols.iterator().next() : "K");
        show(new LoopBlocks(plant, controller, sensor, whole, addsGain, gain, Rational.ONE), closed, path, designed);
        givens.statement().facts().fact("gain", gain);
        Scalar period = keepsPeriod ? Sampling.periodOrSymbol(givens) : period(plant, timed);
        LoopBlocks blocks = new LoopBlocks(plant, controller, sensor, whole, addsGain, gain, period);
        if (closed && !designed && !plant.continuous()) {
            new RoundedLoop(givens, blocks, RationalFunction.ONE).warn();
        }
        return blocks;
    }

    /** The plant of a loop that is yet to be designed. Nothing is drawn. */
    public LoopBlocks plantAlone(boolean timed) {
        Part plant = part("plant", false);
        if (!plant.value().symbols().isEmpty()) {
            throw givens.refusal(
                    "plant",
                    "the plant holds " + String.join(" and ", plant.value().symbols())
                            + "; give a number in its place");
        }
        showTypedHold(plant);
        givens.statement().show(plant.function().line(), "plant");
        return new LoopBlocks(
                plant, Optional.empty(), Optional.empty(), false, false, symbol("K"), period(plant, timed));
    }

    private Scalar period(Part plant, boolean timed) {
        return timed || plant.continuous()
                ? Sampling.numericPeriod(givens)
                : givens.period().orElse(Rational.ONE);
    }

    private void requireDomains(Part plant, Optional<Part> controller, Optional<Part> sensor) {
        if (controller.filter(Part::continuous).isPresent()) {
            throw givens.refusal(
                    "controller", "the controller is digital, so give it in z; the kind discretize converts one in s");
        } else if (sensor.filter(Part::continuous).isPresent() && !plant.continuous()) {
            throw givens.refusal(
                    "sensor", "a sensor in s needs the plant in s too, since the two are sampled together");
        }
    }

    private void requireSymbols(LoopBlocks.Gain wanted, Set<String> symbols, String key) {
        if (wanted == LoopBlocks.Gain.FIXED && !symbols.isEmpty()) {
            throw givens.refusal(
                    key,
                    "the loop holds " + String.join(" and ", symbols)
                            + "; give a number in its place, or use the kind gain-range or root-locus");
        } else if (wanted == LoopBlocks.Gain.DESIGNED && !symbols.isEmpty()) {
            throw givens.refusal(
                    key,
                    "the loop holds " + String.join(" and ", symbols)
                            + "; give a number in its place, since the controller supplies the gain");
        } else if (wanted == LoopBlocks.Gain.FREE && symbols.size() > 1) {
            throw givens.refusal(
                    key,
                    "the loop holds " + String.join(" and ", symbols)
                            + ", but only one symbol can be free; give numbers for the others");
        }
    }

    private Part part(String key, boolean keepsPeriod) {
        String letter = givens.typeOf(key, GivenType.RationalIn.class).letter();
        Expr typed = new FunctionReader(givens).expression(key).expr();
        Expr expr = keepsPeriod
                ? typed
                : Trees.substitute(
                        typed, "T", givens.period().orElse(Rational.ONE).toExpr());
        if (!keepsPeriod && Trees.mentions(typed, "T")) {
            Sampling.numericPeriod(givens);
        }
        if (Trees.mentions(expr, "s")) {
            return new Part(key, DelayedFunction.of(givens, key, letter, expr), true);
        }
        return new Part(
                key,
                new DelayedFunction(new FunctionReader(givens).typed(key, letter, expr, "z"), Rational.ZERO, expr),
                false);
    }

    private void show(LoopBlocks blocks, boolean closed, LoopPath path, boolean designed) {
        String[] keys = blocks.parts().stream()
                .map(Part::key)
                .filter(key -> givens.known(key).isEmpty())
                .toArray(String[]::new);
        givens.statement()
                .show(
                        new Block.Picture(
                                closed ? "loop-diagram" : "chain-diagram",
                                LoopDiagram.of(
                                        forward(blocks, path, designed),
                                        Optional.of(feedback(blocks, path)).filter(any -> closed),
                                        null)),
                        keys);
        for (Part part : blocks.parts()) {
            if (part.equals(blocks.plant())) {
                showTypedHold(part);
            }
            givens.statement()
                    .show(
                            blocks.whole() && !blocks.addsGain()
                                    ? Line.equal(
                                            LoopBlocks.LABEL, part.function().whole())
                                    : part.function().line(),
                            part.key());
        }
    }

    private static List<Stop> forward(LoopBlocks blocks, LoopPath path, boolean designed) {
        List<Stop> stops = new ArrayList<>();
        if (blocks.plant().continuous()) {
            stops.add(Stop.SAMPLER);
        }
        if (path.target() == LoopPath.Target.E) {
            stops.add(Stop.tapping("e"));
        }
        if (blocks.addsGain()) {
            stops.add(Stop.of(new LoopDiagram.Box(symbol("K"), "gain")));
        }
        if (designed) {
            stops.add(Stop.of(
                    new LoopDiagram.Box(Exprs.apply(blocks.controller().isPresent() ? "D_1" : "D", Z), "controller")));
        }
        blocks.controller().ifPresent(part -> stops.add(box(part, "controller")));
        if (path.target() == LoopPath.Target.U) {
            stops.add(Stop.tapping("u"));
        }
        if (path.source() == LoopPath.Source.DISTURBANCE) {
            stops.add(Stop.adding(path.source().letter()));
        }
        if (blocks.plant().continuous()) {
            stops.add(Stop.of(LoopDiagram.HOLD));
        }
        stops.add(
                blocks.whole() && !blocks.addsGain()
                        ? Stop.of(new LoopDiagram.Box(LoopBlocks.LABEL, ""))
                        : box(blocks.plant(), blocks.whole() ? "" : "plant"));
        return stops;
    }

    private static List<Stop> feedback(LoopBlocks blocks, LoopPath path) {
        List<Stop> stops = new ArrayList<>();
        blocks.sensor().ifPresent(sensor -> {
            if (blocks.plant().continuous() && Trees.mentions(sensor.function().whole(), "z")) {
                stops.add(Stop.SAMPLER);
            }
            stops.add(box(sensor, "sensor"));
        });
        if (path.source() == LoopPath.Source.NOISE) {
            stops.add(Stop.adding(path.source().letter()));
        }
        return stops;
    }

    private static Stop box(Part part, String caption) {
        return Stop.of(new LoopDiagram.Box(part.function().rational().label(), caption));
    }

    private void showTypedHold(Part plant) {
        if (plant.continuous() && new FunctionReader(givens).hadHold(plant.key())) {
            // Under two keys, so that the name under which the plant was typed does not go to the hold.
            givens.statement()
                    .show(Line.condition(Exprs.apply("G_h", S)).eq(LoopDiagram.HOLD.label()), plant.key(), plant.key());
        }
    }
}
