package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** The note that a problem carries of how it was read from a question, and the step that shows it. */
public final class ReadQuestion {
    public static final String KEY = "read-from";

    private ReadQuestion() {}

    static Given note(Map<String, Given> stated, List<String> use, List<String> left) {
        String givens = Stream.concat(
                        stated.entrySet().stream()
                                .filter(given ->
                                        !given.getKey().equals("ask") && given.getValue() instanceof Given.Text)
                                .map(given -> given.getKey() + ": " + textOf(given.getValue())),
                        use.stream().map(part -> "use: " + part))
                .collect(Collectors.joining("; "));
        return new Given.Fields(
                new TreeMap<>(Map.of("givens", Given.of(givens), "left", Given.of(String.join(", ", left)))), 0);
    }

    /** The solution, with each part that was read from a question opened by its reading. */
    public static Solution shown(Solution solution) {
        List<Step> steps = new ArrayList<>(solution.steps());
        List<Step> warnings = new ArrayList<>(solution.warnings());
        if (solution.problem().givens().get(KEY) instanceof Given.Fields note
                && solution.parts().isEmpty()) {
            steps.add(
                    0,
                    QuestionRules.READ_QUESTION
                            .step()
                            .fact("kind", solution.kind())
                            .fact("givens", textOf(note.fields().get("givens")))
                            .fact(
                                    "asked",
                                    solution.answers().stream()
                                            .map(Answer::name)
                                            .collect(Collectors.joining(", ")))
                            .build());
            String left = textOf(note.fields().get("left"));
            if (!left.isEmpty()) {
                warnings.add(
                        QuestionRules.WARN_WORDS_LEFT.step().fact("words", left).build());
            }
        }
        return new Solution(
                solution.problem(),
                solution.kind(),
                solution.given(),
                solution.statement(),
                steps,
                solution.answers(),
                solution.notation(),
                solution.parts().stream().map(ReadQuestion::shown).toList(),
                warnings,
                solution.paperStatement());
    }

    private static String textOf(@Nullable Given given) {
        return given instanceof Given.Text text ? text.text() : "";
    }

    /** The command that solves a problem without parts. */
    public static String commandLine(Problem problem) {
        return "ztutor solve " + problem.kind()
                + problem.givens().entrySet().stream()
                        .filter(given -> given.getValue() instanceof Given.Text)
                        .map(given -> given.getKey() + "=" + textOf(given.getValue()))
                        .map(typed ->
                                typed.matches("[\\w=.-]+") ? " " + typed : " '" + typed.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining());
    }
}
