package org.ztutor.engine.internal.sampled;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.working.Letters.PERIOD;
import static org.ztutor.engine.internal.working.Letters.S;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.algebra.Factored;
import org.ztutor.engine.internal.algebra.Rational;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.fractions.Prepared;
import org.ztutor.engine.internal.signal.Delayed;
import org.ztutor.engine.internal.signal.InverseLaplace;
import org.ztutor.engine.internal.signal.Sampling;
import org.ztutor.engine.internal.solve.FunctionReader;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.Typed;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Reads a loop, draws it in the statement, and brings its blocks to z. */
public final class LoopReader {
    private final Givens givens;
    private final List<Step> steps = new ArrayList<>();
    private Scalar period = Rational.ONE;
    private int lostDigits;

    /** A block as it was given. */
    private record Part(String key, Delayed function, boolean continuous) {
        RationalFunction value() {
            return function.rational().value();
        }
    }

    private LoopReader(Givens givens) {
        this.givens = givens;
    }

    /** @param timed whether the kind needs T even for a loop in z */
    public static Loop read(Givens givens, Loop.Gain gain, boolean timed, boolean closed) {
        return new LoopReader(givens).read(gain, timed, closed);
    }

    private Loop read(Loop.Gain wanted, boolean timed, boolean closed) {
        String key = givens.oneOf("L", "plant");
        Part plant = part(key, "G");
        boolean whole = key.equals("L")
                && !plant.continuous()
                && !givens.has("controller")
                && !givens.has("sensor")
                && givens.known(key).isEmpty();
        Optional<Part> controller = givens.has("controller") ? Optional.of(part("controller", "D")) : Optional.empty();
        Optional<Part> sensor = givens.has("sensor") ? Optional.of(part("sensor", "H")) : Optional.empty();
        requireDomains(plant, controller, sensor);
        List<Part> parts = Stream.of(controller, Optional.of(plant), sensor)
                .flatMap(Optional::stream)
                .toList();
        Set<String> symbols = new TreeSet<>();
        parts.forEach(part -> symbols.addAll(part.value().symbols()));
        requireSymbols(wanted, symbols, key);
        boolean addsGain = wanted == Loop.Gain.FREE && symbols.isEmpty();
        Expr.Symbol gain = symbol(symbols.size() == 1 ? symbols.iterator().next() : "K");
        show(parts, plant, whole, closed, addsGain);
        givens.statement().facts().fact("gain", gain);
        period = timed || plant.continuous()
                ? Sampling.numericPeriod(givens)
                : givens.period().orElse(Rational.ONE);
        RationalFunction driven = plant.continuous() ? behindHold(plant, Optional.empty()) : plant.value();
        RationalFunction sensed = sensor.map(
                        part -> part.continuous() ? behindHold(plant, sensor) : driven.times(part.value()))
                .orElse(driven);
        RationalFunction before = controller
                .map(Part::value)
                .orElse(RationalFunction.ONE)
                .times(addsGain ? Scalar.symbol("K") : Rational.ONE);
        RationalFunction open = before.times(sensed).monic();
        if (!open.isProper() || open.isZero()) {
            throw givens.refusal(
                    key,
                    open.isZero()
                            ? "the loop's gain is zero, so there is no loop"
                            : "the loop is not causal: its numerator has a higher degree than its denominator");
        }
        Expr leading = term(addsGain ? gain : Exprs.ONE, controller.isPresent() ? apply("D", Z) : Exprs.ONE);
        Expr sensedLabel = sensor.isEmpty()
                ? apply("G", Z)
                : sensor.get().continuous() ? apply("GH", Z) : product(apply("G", Z), apply("H", Z));
        if (whole && !addsGain) {
            Prepared.asOneFraction(new Typed("L", Z, plant.function().whole(), open))
                    .ifPresent(steps::add);
        } else if (closed) {
            goRound(term(leading, sensedLabel), before, sensed);
        }
        Expr forwardLabel = whole ? Loop.LABEL : term(leading, apply("G", Z));
        return new Loop(
                before.times(driven).monic(),
                open,
                sensor.isEmpty(),
                forwardLabel,
                period,
                gain,
                List.copyOf(steps),
                lostDigits);
    }

    private void goRound(Expr blocks, RationalFunction before, RationalFunction sensed) {
        RationalFunction open = before.times(sensed).monic();
        Line line = Line.equal(
                Loop.LABEL,
                blocks,
                before.denominator().degree() + before.numerator().degree() > 0
                        ? term(before.toExpr(Z), sensed.toExpr(Z))
                        : open.toExpr(Z),
                open.toExpr(Z));
        steps.add(Step.of("open-loop")
                .fact("alone", blocks instanceof Expr.Apply)
                .fact("cancels", open.commonFactor().degree() > 0)
                .show(line)
                .result(Answer.of("L", Loop.LABEL, open.toExpr(Z)))
                .build());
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

    private void requireSymbols(Loop.Gain wanted, Set<String> symbols, String key) {
        if (wanted == Loop.Gain.FIXED && !symbols.isEmpty()) {
            throw givens.refusal(
                    key,
                    "the loop holds " + String.join(" and ", symbols)
                            + "; give a number in its place, or use the kind gain-range or root-locus");
        } else if (wanted == Loop.Gain.FREE && symbols.size() > 1) {
            throw givens.refusal(
                    key,
                    "the loop holds " + String.join(" and ", symbols)
                            + ", but only one symbol can be free; give numbers for the others");
        }
    }

    private Part part(String key, String letter) {
        Expr typed = new FunctionReader(givens).expression(key, "z", "s").expr();
        Expr expr = Trees.substitute(
                typed, "T", givens.period().orElse(Rational.ONE).toExpr());
        if (Trees.mentions(typed, "T")) {
            Sampling.numericPeriod(givens);
        }
        if (Trees.mentions(expr, "s")) {
            return new Part(key, Delayed.of(givens, key, letter, expr), true);
        }
        return new Part(
                key, new Delayed(new FunctionReader(givens).typed(key, letter, expr, "z"), Rational.ZERO, expr), false);
    }

    private void show(List<Part> parts, Part plant, boolean whole, boolean closed, boolean addsGain) {
        List<LoopDiagram.Box> path = new ArrayList<>();
        if (addsGain) {
            path.add(new LoopDiagram.Box(symbol("K"), "gain"));
        }
        LoopDiagram.Box feedback = null;
        for (Part part : parts) {
            Expr label =
                    whole && !addsGain ? Loop.LABEL : part.function().rational().label();
            if (part.key().equals("sensor")) {
                feedback = new LoopDiagram.Box(label, "sensor");
                continue;
            } else if (part.equals(plant) && plant.continuous()) {
                path.add(new LoopDiagram.Box(over(minus(Exprs.ONE, Exprs.exp(negate(product(S, PERIOD)))), S), "hold"));
            }
            path.add(new LoopDiagram.Box(label, whole ? "" : part.equals(plant) ? "plant" : "controller"));
        }
        String[] keys = parts.stream()
                .map(Part::key)
                .filter(key -> givens.known(key).isEmpty())
                .toArray(String[]::new);
        givens.statement()
                .show(
                        new Block.Picture(
                                closed ? "loop-diagram" : "chain-diagram",
                                LoopDiagram.of(path, feedback, plant.continuous(), closed)),
                        keys);
        for (Part part : parts) {
            givens.statement()
                    .show(
                            whole && !addsGain
                                    ? Line.equal(Loop.LABEL, part.function().whole())
                                    : part.function().line(),
                            part.key());
        }
    }

    /** The plant, or the plant with the sensor, behind the hold. A pole that sampling hides is put back, uncancelled. */
    private RationalFunction behindHold(Part plant, Optional<Part> sensor) {
        return givens.reading(sensor.orElse(plant).key(), () -> {
            RationalFunction function =
                    sensor.map(part -> plant.value().times(part.value())).orElse(plant.value());
            Scalar delay = plant.function()
                    .inSamples(period)
                    .plus(sensor.map(part -> part.function().inSamples(period)).orElse(Rational.ZERO));
            Expr name = sensor.isPresent() ? product(apply("G", S), apply("H", S)) : apply("G", S);
            Expr label = apply(sensor.isPresent() ? "GH" : "G", Z);
            HoldEquivalent found = HoldEquivalent.of(HoldEquivalent.Hold.ZOH, name, function, delay, period, label);
            lostDigits = Math.max(lostDigits, found.lostDigits());
            Factored poles = HoldEquivalent.mapped(function.denominator(), period);
            Factored hidden = poles.over(poles.gcd(found.value().denominator()).expand());
            RationalFunction value = found.value().times(new RationalFunction(hidden, hidden));
            if (!value.bottom().isExact()) {
                givens.preferDecimals();
            }
            steps.add(Step.of("discretize-plant")
                    .fact("sensor", sensor.isPresent())
                    .fact("hidden", hidden.degree() > 0)
                    .substeps(found.steps().stream()
                            .flatMap(step -> step.rule().equals(InverseLaplace.SUMMARY)
                                    ? step.substeps().stream()
                                    : Stream.of(step))
                            .toList())
                    .show(Line.equal(label, value.toExpr(Z)))
                    .result(Answer.of("G", label, value.toExpr(Z)))
                    .build());
            return value;
        });
    }
}
