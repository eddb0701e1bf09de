package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What can be answered in a solution, and under which keys. */
public final class Targets {
    private Targets() {}

    public static Expr label(Answer answer) {
        return answer.name().equals("final") ? word("final-value") : Trees.shown(answer.label());
    }

    public static boolean isUnique(Solution solution, Answer answer) {
        Variations problem = new Variations(solution);
        boolean modal =
                List.of("diagonal", "jordan").contains(problem.text("form").orElse(""));
        return switch (answer.name()) {
            case "A", "B", "C" -> !problem.isKind("kalman-decomposition") && !modal;
            case "J", "S" -> !problem.isKind("jordan-form");
            case "K", "L" ->
                !(answer.value() instanceof Value.Matrix gain) || gain.rows().size() == 1 || Shapes.width(gain) == 1;
            case "s", "z" ->
                Shapes.expr(answer.value())
                        .filter(pole -> Double.isNaN(Points.real(pole)))
                        .isEmpty();
            default -> !answer.name().equals("basis");
        };
    }

    static List<Answer> ofSteps(Solution solution) {
        return solution.steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.results().stream())
                .distinct()
                .toList();
    }

    /** A name that several results share, or that an answer has, is numbered: row-1, row-2. */
    public static Map<String, Answer> results(Solution solution) {
        List<Answer> own = ofSteps(solution).stream()
                .filter(result -> solution.answer(result.name())
                        .filter(answer -> answer.value().equals(result.value()))
                        .isEmpty())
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
    static Optional<Answer> find(Solution solution, String key) {
        Map<String, Answer> all = new LinkedHashMap<>();
        solution.answers().forEach(answer -> all.put(answer.name(), answer));
        results(solution).forEach(all::putIfAbsent);
        String bare = bare(key);
        List<Predicate<Map.Entry<String, Answer>>> tests = List.of(
                entry -> entry.getKey().equals(key),
                entry -> spelt(entry.getValue()).equals(bare),
                entry -> letter(entry.getValue()).equals(bare.replaceFirst("\\([a-z]\\)$", "")),
                entry -> bare(entry.getKey()).equalsIgnoreCase(bare)
                        || spelt(entry.getValue()).equalsIgnoreCase(bare));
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

    private static String spelt(Answer answer) {
        return bare(Printer.text(Notation.FRACTIONS, word -> word).print(label(answer)));
    }

    private static String letter(Answer answer) {
        return spelt(answer).replaceFirst("\\([a-z]\\)$", "");
    }

    private static String bare(String name) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("[\\s_{}]|(?<=\\w)-(?=\\w)", "")
                .replace('[', '(')
                .replace(']', ')');
    }
}
