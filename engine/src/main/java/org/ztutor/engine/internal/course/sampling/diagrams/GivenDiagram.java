package org.ztutor.engine.internal.course.sampling.diagrams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.internal.models.systems.LoopDiagram;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/**
 * A diagram as it is drawn: every block has a name, and a sampler stands before whatever can only take samples.
 *
 * @param feedback from the output back to the summer; empty for an open chain
 */
record GivenDiagram(List<Element> forward, Optional<List<Element>> feedback, Element input, Scalar period) {
    private static final Set<String> SIGNALS = Set.of("R", "E", "X", "Y");

    static GivenDiagram read(Givens givens) {
        List<Element> forward = new ElementReader(givens, "forward").read();
        boolean closed = givens.has("feedback")
                && !(givens.raw("feedback") instanceof Given.Text text
                        && text.text().strip().matches("none|open"));
        List<Element> back = closed ? new ElementReader(givens, "feedback").read() : List.of();
        if (givens.has("feedback") && !closed) {
            givens.note("feedback", Given.of("none"));
        }
        List<Element> all = Stream.concat(forward.stream(), back.stream()).toList();
        if (forward.stream().allMatch(Element.SAMPLER::equals)) {
            throw givens.refusal("forward", "the forward path has no block; give one, as in [sampler, hold, 1/(s+1)]");
        }
        requireDistinctNames(givens, all);
        boolean mixed = all.stream().anyMatch(Element::isContinuous);
        Set<String> taken = all.stream().map(Element::name).collect(Collectors.toCollection(HashSet::new));
        forward = named(forward, element -> mixed && element.is(Element.Type.IN_Z) ? "D" : "G", taken, 0);
        back = named(back, element -> "H", taken, forward.size());
        givens.noteMeaning("forward", meaning(forward));
        if (closed) {
            givens.noteMeaning("feedback", meaning(back));
        }
        List<Element> drawn = withSamplers(givens, forward, false, mixed);
        Optional<List<Element>> returned = Optional.of(withSamplers(givens, back, endsInSamples(drawn, false), mixed))
                .filter(any -> closed);
        Element input = Element.input(input(givens));
        return new GivenDiagram(drawn, returned, input, givens.period().orElse(Scalar.symbol("T")));
    }

    private static void requireDistinctNames(Givens givens, List<Element> all) {
        for (Element element : all) {
            if (SIGNALS.contains(element.name().replaceFirst("^X_.*", "X"))) {
                throw givens.refusal(
                        "forward",
                        element.name() + " is the name of a signal here; call the block G1(s), D(z) or the like");
            } else if (!element.name().isEmpty()
                    && all.stream().anyMatch(other -> other.name().equals(element.name()) && !other.equals(element))) {
                throw givens.refusal(
                        "forward",
                        "two different blocks are called " + element.name() + "; give each a name of its own");
            }
        }
    }

    /** Blocks without a name get their letter, with a number if several share it. */
    private static List<Element> named(
            List<Element> path, Function<Element, String> letters, Set<String> taken, int first) {
        Predicate<Element> nameless =
                element -> element.name().isEmpty() && (element.is(Element.Type.IN_S) || element.is(Element.Type.IN_Z));
        List<Element> named = new ArrayList<>();
        for (Element element : path) {
            String name = element.name();
            if (nameless.test(element)) {
                String letter = letters.apply(element);
                boolean alone = path.stream()
                                        .filter(nameless)
                                        .map(letters)
                                        .filter(letter::equals)
                                        .count()
                                == 1
                        && taken.stream().noneMatch(other -> other.matches(letter + "(_\\d+)?"));
                name = alone
                        ? letter
                        : Stream.iterate(1, i -> i + 1)
                                .map(i -> letter + "_" + i)
                                .filter(free -> !taken.contains(free))
                                .findFirst()
                                .orElseThrow();
                taken.add(name);
            }
            named.add(
                    element.is(Element.Type.SAMPLER)
                            ? element
                            : new Element(element.type(), name, element.function(), first + named.size()));
        }
        return named;
    }

    /** For the check: each entry as its type, its name and, if it has one, its formula. */
    private static Value meaning(List<Element> path) {
        return new Value.Ordered(path.stream()
                .<Value>map(element -> new Value.Ordered(Stream.<Value>concat(
                                Stream.of(new Value.Keyword(element.type().name()), new Value.Keyword(element.name())),
                                element.function().stream().map(function -> new Value.Formula(function.whole())))
                        .toList()))
                .toList());
    }

    private static List<Element> withSamplers(
            Givens givens, List<Element> path, boolean startsInSamples, boolean mixed) {
        List<Element> complete = new ArrayList<>();
        for (Element element : path) {
            if (element.takesSamples() && !endsInSamples(complete, startsInSamples)) {
                complete.add(Element.SAMPLER);
                if (mixed) {
                    givens.warn(DiagramRules.WARN_SAMPLER_ADDED
                            .step()
                            .fact("block", element.label())
                            .build());
                }
            }
            complete.add(element);
        }
        return complete;
    }

    /** Whether what leaves the path is a train of samples. */
    static boolean endsInSamples(List<Element> path, boolean startsInSamples) {
        return path.stream()
                .filter(element -> !element.is(Element.Type.GAIN))
                .reduce((first, second) -> second)
                .map(last -> !last.isContinuous())
                .orElse(startsInSamples);
    }

    private static Optional<DelayedFunction> input(Givens givens) {
        if (!givens.has("input")) {
            return Optional.empty();
        }
        String text = givens.text("input").strip();
        String word = Spelling.normal(text).replaceFirst("^unit-?", "");
        Expr typed = givens.reading("input", () -> Parser.labelled(
                        word.equals("step")
                                ? "1/s"
                                : word.equals("ramp") ? "1/s^2" : text.matches("[a-z -]{4,}") ? "1" : text,
                        Reading.of("s"))
                .expr());
        if (!Trees.mentions(typed, "s")) {
            throw givens.refusal(
                    "input",
                    "the input of a diagram is a continuous signal; give step, ramp, or its transform in s, such as 1/(s+2)");
        }
        givens.note("input", Given.of(text));
        givens.noticeDecimals(typed);
        DelayedFunction function = DelayedFunction.of(givens, "input", "R", typed);
        givens.noteMeaning("input", new Value.Formula(function.whole()));
        return Optional.of(function);
    }

    /** @param signals the name of what each sampler is given, by its place in the forward path and then the feedback path */
    void show(Givens givens, Map<Integer, Expr> signals) {
        List<Element> back = feedback.orElse(List.of());
        String[] keys = {"forward", "feedback"};
        givens.statement()
                .show(
                        new Block.Picture(
                                feedback.isPresent() ? "loop-diagram" : "chain-diagram",
                                LoopDiagram.of(
                                        stops(forward, 0, signals),
                                        feedback.map(path -> stops(path, forward.size(), signals)),
                                        signals.get(0))),
                        keys);
        Stream.of(forward, back)
                .flatMap(List::stream)
                .filter(element -> element.isKnown() && !element.is(Element.Type.GAIN))
                .forEach(element -> givens.statement().show(line(element), keys));
        if (input.isKnown()) {
            givens.statement().show(line(input), "input");
        }
        Sampling.periodOrSymbol(givens);
    }

    private static Line line(Element element) {
        return Line.condition(element.label())
                .eq(element.function().map(DelayedFunction::whole).orElse(LoopDiagram.HOLD.label()));
    }

    private static List<LoopDiagram.Stop> stops(List<Element> path, int first, Map<Integer, Expr> signals) {
        return IntStream.range(0, path.size())
                .mapToObj(i -> {
                    Element element = path.get(i);
                    LoopDiagram.Stop stop = element.is(Element.Type.SAMPLER)
                            ? LoopDiagram.Stop.SAMPLER
                            : LoopDiagram.Stop.of(
                                    new LoopDiagram.Box(element.label(), element.is(Element.Type.HOLD) ? "hold" : ""));
                    return stop.giving(i + 1 < path.size() ? signals.get(first + i + 1) : null);
                })
                .toList();
    }
}
