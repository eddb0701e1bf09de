package org.ztutor.engine.internal.reading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;

/** The last touches to a task, which rest on its givens and options together. */
final class Completion {
    private Completion() {}

    static void complete(Task task, Set<String> facts, Map<String, Given> stated) {
        if (task.takes("plant") && task.usesModelInS()) {
            if (facts.contains("any-period") && task.is("sampled-loop")) {
                task.givens.putIfAbsent("T", "T");
            }
            requirePeriod(task, stated);
        }
        if (task.has("terms") && task.kind.answerNames().contains("samples")) {
            task.answers.add("samples");
        }
        if (task.givens.getOrDefault("method", "").matches("long-division|recursion")
                && task.answers.removeIf(answer -> answer.matches("[xy]"))) {
            task.answers.add("samples");
        }
        if (task.is("pole-placement") && task.has("integral")) {
            task.wantsUsualAnswers = true;
        }
        if (task.takes("time") && task.has("A") && facts.contains("continuous")) {
            task.give("time", "continuous");
        }
        task.givens.computeIfPresent("forward", (key, path) -> "[" + path + "]");
        if (facts.contains("repeated") && task.has("A")) {
            repeatPoles(task);
        }
    }

    /** A kind would take 1 s, but a question without a period may not be about a sampled system at all. */
    static void requirePeriod(Task task, Map<String, Given> stated) {
        if (!task.has("T") && !stated.containsKey("T")) {
            throw new InputException(
                    "the question has a continuous model and no sampling period; add one, such as T = 0.1 s");
        }
    }

    /** 'All poles at 0.5' names one pole for each state. */
    private static void repeatPoles(Task task) {
        int order = Quantities.orderOf(task.givens.getOrDefault("A", ""))
                + (task.has("integral") ? 1 : 0)
                - ("reduced".equals(task.givens.get("form")) ? 1 : 0);
        for (String key : List.of("poles", "observer-poles")) {
            task.givens.computeIfPresent(
                    key,
                    (any, pole) -> pole.matches("-?[\\d./]+")
                            ? String.join(", ", Collections.nCopies(Math.max(order, 1), pole))
                            : pole);
        }
    }

    /** The parts under the givens that they all have. */
    static Problem whole(List<Problem> parts) {
        Map<String, Given> shared = new LinkedHashMap<>(parts.get(0).givens());
        shared.entrySet()
                .removeIf(given -> Set.of("ask", ReadQuestion.KEY, "method", "input", "terms")
                                .contains(given.getKey())
                        || parts.stream().anyMatch(part -> !given.getValue()
                                .equals(part.givens().get(given.getKey()))));
        return new Problem(
                "",
                null,
                shared,
                null,
                null,
                List.of(),
                parts.stream()
                        .map(part -> {
                            Map<String, Given> own = new LinkedHashMap<>(part.givens());
                            own.keySet().removeAll(shared.keySet());
                            return new Problem(part.id(), part.kind(), own, null, null, part.use(), List.of(), 0);
                        })
                        .toList(),
                0);
    }
}
