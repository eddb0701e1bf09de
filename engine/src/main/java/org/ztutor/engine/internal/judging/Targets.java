package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.syntax.notation.Renaming;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What can be answered in a solution, and under which keys. */
public final class Targets {
    private Targets() {}

    /** The final answer that a step's result is too. */
    static Optional<Answer> asFinal(Solution solution, Answer result) {
        return solution.answer(result.name()).filter(answer -> answer.value().equals(result.value()));
    }

    static List<Answer> ofSteps(Solution solution) {
        return solution.steps().stream().flatMap(Targets::ofStep).distinct().toList();
    }

    private static Stream<Answer> ofStep(Step step) {
        return Stream.concat(step.results().stream(), step.substeps().stream().flatMap(Targets::ofStep));
    }

    /** The result of another solution with the same name and label, and as many such before it. */
    static Optional<Answer> namesake(Solution other, Answer result, Stream<Answer> before) {
        Predicate<Answer> alike = found -> Trail.areNamesakes(found, result);
        return ofSteps(other).stream()
                .filter(alike)
                .skip(before.filter(alike).count())
                .findFirst();
    }

    /** A name that several results share, or that an answer has, is numbered: row-1, row-2. */
    public static Map<String, Answer> results(Solution solution) {
        List<Answer> own = ofSteps(solution).stream()
                .filter(result -> asFinal(solution, result).isEmpty())
                .toList();
        Map<String, Answer> keyed = new LinkedHashMap<>();
        for (Answer result : own) {
            List<Answer> namesakes = own.stream()
                    .filter(other -> other.name().equals(result.name()))
                    .toList();
            boolean alone =
                    namesakes.size() == 1 && solution.answer(result.name()).isEmpty();
            keyed.put(alone ? result.name() : result.name() + "-" + (namesakes.indexOf(result) + 1), result);
        }
        return Collections.unmodifiableMap(keyed);
    }

    /** By key, then by label, then by either in any case. What fits several is not guessed at. */
    static Optional<Answer> find(Solution solution, Rubric rubric, String key) {
        Function<Map.Entry<String, Answer>, String> spelt =
                entry -> bare(Printer.text(solution.notation(), word -> word)
                        .print(rubric.prompt(solution, entry.getValue()).label()));
        Map<String, Answer> all = new LinkedHashMap<>();
        solution.answers().forEach(answer -> all.put(answer.name(), answer));
        results(solution).forEach(all::putIfAbsent);
        String bare = bare(key);
        String greek = bare(Renaming.spelt(key));
        List<Predicate<Map.Entry<String, Answer>>> tests = List.of(
                entry -> entry.getKey().equals(key),
                entry -> spelt.apply(entry).equals(bare) || spelt.apply(entry).equals(greek),
                entry -> List.of(letter(bare), letter(greek)).contains(letter(spelt.apply(entry))),
                entry -> bare(entry.getKey()).equalsIgnoreCase(bare)
                        || spelt.apply(entry).equalsIgnoreCase(bare),
                entry -> entry.getValue().value() instanceof Value.Words && bare.matches("(?i)answers?|choice|text"));
        for (Predicate<Map.Entry<String, Answer>> test : tests) {
            List<Answer> found = all.entrySet().stream()
                    .filter(test)
                    .map(Map.Entry::getValue)
                    .toList();
            List<Answer> finals =
                    found.stream().filter(solution.answers()::contains).toList();
            if (finals.size() == 1 || found.size() == 1) {
                return Optional.of(finals.isEmpty() ? found.get(0) : finals.get(0));
            }
        }
        return Optional.empty();
    }

    private static String letter(String label) {
        return label.replaceFirst("\\([a-z]\\)$", "");
    }

    private static String bare(String name) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("[\\s_{}]|(?<=\\w)-(?=\\w)", "")
                .replace('[', '(')
                .replace(']', ')');
    }
}
