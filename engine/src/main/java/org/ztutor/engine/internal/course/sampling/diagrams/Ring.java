package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;

/**
 * A diagram cut at its samplers. A sampler that is given samples changes nothing and is left out, and one at the very end
 * of the forward path counts as the first of the feedback path.
 */
final class Ring {
    private final GivenDiagram diagram;
    private final List<Element> elements = new ArrayList<>();
    private final List<Integer> samplers = new ArrayList<>();
    private final Map<Integer, Expr> drawnSignals = new HashMap<>();
    private final int output;

    Ring(GivenDiagram diagram) {
        this.diagram = diagram;
        List<Element> drawn = Stream.concat(
                        diagram.forward().stream(), diagram.feedback().stream().flatMap(List::stream))
                .toList();
        List<Integer> drawnAt = new ArrayList<>();
        int end = 0;
        for (int i = 0; i < drawn.size(); i++) {
            Element element = drawn.get(i);
            boolean sampler = element.is(Element.Type.SAMPLER);
            boolean last = i == diagram.forward().size() - 1;
            if (!sampler || !(GivenDiagram.endsInSamples(elements, false) || (last && !isClosed()))) {
                if (sampler) {
                    samplers.add(elements.size());
                    drawnAt.add(i);
                }
                elements.add(element);
                end = i < diagram.forward().size() && !(sampler && last) ? elements.size() : end;
            }
        }
        output = end;
        if (isClosed() && samplers.isEmpty()) {
            throw new InputException(
                    "the loop has no sampler, so it is continuous and there is nothing to star; put sampler where the signal is sampled",
                    "forward",
                    0,
                    0);
        }
        for (int i = 0; i < samplers.size(); i++) {
            if (!name(i).matches("[RY]")) {
                drawnSignals.put(drawnAt.get(i), symbol(name(i).toLowerCase(Locale.ROOT)));
            }
        }
    }

    /** Blocks in series, and what drives them: the output of a sampler, or else the input. */
    record Term(List<Element> series, OptionalInt sampler, boolean subtracted) {}

    /** A signal as the sum of what reaches it. */
    record Equation(String signal, int place, List<Term> terms) {}

    boolean isClosed() {
        return diagram.feedback().isPresent();
    }

    int size() {
        return samplers.size();
    }

    Map<Integer, Expr> drawnSignals() {
        return drawnSignals;
    }

    /** What a sampler's input is called. */
    String name(int sampler) {
        int place = samplers.get(sampler);
        List<Integer> inner =
                samplers.stream().filter(other -> other != 0 && other != output).toList();
        return place == 0
                ? isClosed() ? "E" : "R"
                : place == output ? "Y" : inner.size() == 1 ? "X" : "X_" + (inner.indexOf(place) + 1);
    }

    /** One for the input of each sampler, and one for the output. */
    List<Equation> equations() {
        List<Equation> equations = new ArrayList<>();
        IntStream.range(0, size())
                .filter(i -> !name(i).equals("R"))
                .forEach(i -> equations.add(new Equation(name(i), samplers.get(i), termsAt(samplers.get(i)))));
        if (!samplers.contains(output)) {
            equations.add(new Equation("Y", output, outputTerms()));
        }
        return equations;
    }

    List<Term> outputTerms() {
        return termsAt(output);
    }

    private List<Term> termsAt(int place) {
        int before = (int) samplers.stream().filter(sampler -> sampler < place).count();
        if (before > 0) {
            return List.of(
                    new Term(elements.subList(samplers.get(before - 1) + 1, place), OptionalInt.of(before - 1), false));
        }
        List<Element> passed = elements.subList(0, place);
        Term direct = new Term(
                Stream.concat(passed.stream(), Stream.of(diagram.input())).toList(), OptionalInt.empty(), false);
        if (!isClosed()) {
            return List.of(direct);
        }
        List<Element> returning = elements.subList(samplers.get(size() - 1) + 1, elements.size());
        return List.of(
                direct,
                new Term(
                        Stream.concat(returning.stream(), passed.stream()).toList(), OptionalInt.of(size() - 1), true));
    }

    /** The input as the first sampler gives it out. */
    List<Group> entering() {
        return Group.of(termsAt(samplers.get(0)).get(0).series());
    }

    /** From the output of the first sampler to that of another. */
    List<Group> upTo(int sampler) {
        return IntStream.rangeClosed(1, sampler)
                .mapToObj(i -> Group.of(termsAt(samplers.get(i)).get(0).series()))
                .flatMap(List::stream)
                .toList();
    }

    /** From the output of the first sampler to the end of a term that a sampler drives. */
    List<Group> through(Term term) {
        return Stream.concat(upTo(term.sampler().orElseThrow()).stream(), Group.of(term.series()).stream())
                .toList();
    }

    /** Once round the loop. */
    List<Group> loop() {
        return through(termsAt(samplers.get(0)).get(1));
    }

    /** The signal at a place, followed back one element at a time. */
    Expr followedBack(int place, Function<Element, Expr> block, IntFunction<Expr> sampled) {
        if (place == 0) {
            Expr input = block.apply(diagram.input());
            return isClosed() ? minus(input, group(followedBack(elements.size(), block, sampled))) : input;
        }
        Element element = elements.get(place - 1);
        return element.is(Element.Type.SAMPLER)
                ? sampled.apply(samplers.indexOf(place - 1))
                : product(group(followedBack(place - 1, block, sampled)), block.apply(element));
    }
}
