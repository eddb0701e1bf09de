package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** Shuffles the options of the choices in a problem, and renumbers their answers to match. */
final class Choices {
    private static final String OPTIONS = "options";
    static final String ANSWER = "answer";
    private static final String SHUFFLE = "shuffle";
    private static final Pattern STAYS_LAST =
            Pattern.compile("(?is).*\\b(all|none|both|neither) of (the above|these|them)\\b.*");

    private Choices() {}

    /** The order depends on the names and the number of options alone, so that correcting the answer moves none. */
    static Problem shuffled(Problem problem, long seed, String stream, String holder) {
        if (problem.parts().isEmpty()) {
            return shuffled(problem, problem, RandomStream.of(seed, OPTIONS, stream, holder));
        }
        List<Problem> parts = new ArrayList<>();
        for (Problem part : problem.parts()) {
            parts.add(shuffled(
                    part, problem, RandomStream.of(seed, OPTIONS, stream, holder, String.valueOf(parts.size()))));
        }
        return Wordings.with(problem, problem.givens(), parts);
    }

    private static Problem shuffled(Problem part, Problem whole, RandomStream random) {
        Map<String, Given> read = read(part, whole);
        if (!(read.get(OPTIONS) instanceof Given.Items options)
                || Given.of("false").equals(read.get(SHUFFLE))) {
            return part;
        }
        List<Integer> order = order(options.items(), random);
        Given answer = Objects.requireNonNull(read.get(ANSWER));
        List<Given> right = (answer instanceof Given.Items several ? several.items() : List.of(answer))
                .stream()
                        .map(number -> order.indexOf(Integer.parseInt(ProblemText.unquoted(number)) - 1) + 1)
                        .sorted()
                        .map(number -> Given.of(number.toString()))
                        .toList();
        Problem moved = Wordings.overridden(
                part,
                OPTIONS,
                new Given.Items(order.stream().map(options.items()::get).toList(), 0));
        return Wordings.overridden(moved, ANSWER, right.size() == 1 ? right.get(0) : new Given.Items(right, 0));
    }

    /** The options and the answer as the engine reads them. What it refuses stays as typed, to be refused in its place. */
    private static Map<String, Given> read(Problem part, Problem whole) {
        Map<String, Given> givens = new HashMap<>();
        Stream.of(whole, part)
                .forEach(each -> each.givens().forEach((key, given) -> givens.put(Spelling.normal(key), given)));
        givens.keySet().retainAll(Set.of(OPTIONS, ANSWER, SHUFFLE));
        if (!givens.containsKey(OPTIONS)) {
            return Map.of();
        }
        try {
            return Engine.solve(new Problem(
                            "",
                            part.kind() == null ? whole.kind() : part.kind(),
                            givens,
                            "?",
                            null,
                            List.of(),
                            List.of(),
                            0))
                    .given();
        } catch (InputException refusal) {
            return Map.of();
        }
    }

    private static List<Integer> order(List<Given> options, RandomStream random) {
        List<Integer> order =
                IntStream.range(0, options.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        int free = options.size();
        while (free > 0
                && STAYS_LAST
                        .matcher(ProblemText.unquoted(options.get(free - 1)))
                        .matches()) {
            free--;
        }
        for (; free > 1; free--) {
            Collections.swap(order, free - 1, (int) random.below(free));
        }
        return order;
    }
}
