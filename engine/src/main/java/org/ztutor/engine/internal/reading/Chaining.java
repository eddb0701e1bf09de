package org.ztutor.engine.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/** Lets a task work on from an earlier one, as a test of stability does from a hold equivalent. */
final class Chaining {
    private static final List<String> SYSTEMS = List.of("G", "X", "x", "equation", "A", "L", "plant", "P");

    private Chaining() {}

    /** The kind that must go before a task, since that has a continuous model and needs a discrete one. */
    static Optional<String> samplerFor(Task task, Set<String> facts) {
        boolean sampled = facts.contains("T") || facts.contains("rate");
        if (task.has("A") && facts.contains("continuous") && !task.is("discretize-state-space")) {
            return sampled
                            || !task.is(
                                    "transfer-function",
                                    "realize",
                                    "jordan-form",
                                    "similarity",
                                    "controllability",
                                    "observability")
                    ? Optional.of("discretize-state-space")
                    : Optional.empty();
        }
        boolean inS = task.has("G") && task.usesModelInS();
        return inS && !task.is("discretize") && (sampled || !task.is("transfer-function", "realize"))
                ? Optional.of("discretize")
                : Optional.empty();
    }

    static void link(Task task, List<Task> earlier, Set<String> facts) {
        Optional<String> sampler = samplerFor(task, facts);
        for (int i = earlier.size() - 1; i >= 0 && task.use.isEmpty(); i--) {
            Task source = earlier.get(i);
            if (sampler.filter(source::is).isPresent()
                    || (task.takes("A") && source.is("realize") && !task.takes("G") && !task.has("A"))) {
                task.givens.keySet().removeAll(List.of("G", "A", "B", "C", "D"));
                task.use.add(source.id);
            } else if (source.is("discretize")
                    && task.has("controller")
                    && task.givens.getOrDefault("controller", "").equals(source.givens.get("G"))) {
                task.givens.remove("controller");
                task.use.add("controller: " + source.id + ".G");
            } else {
                linkDesign(task, source);
            }
        }
        if (task.use.isEmpty()
                && !earlier.isEmpty()
                && SYSTEMS.stream().anyMatch(task::takes)
                && SYSTEMS.stream().noneMatch(task::has)
                && !task.has("pulse-response")) {
            task.use.add(earlier.get(earlier.size() - 1).id);
        }
    }

    /** What follows a design is about the loop that was designed. */
    private static void linkDesign(Task task, Task source) {
        boolean designed = source.kind.answerNames().contains("controller") && source.takes("plant");
        if (designed && task.takes("controller") && !task.is("locus-design", "frequency-design") && !task.has("G")) {
            task.use.add("controller: " + source.id + ".controller");
            source.answers.add("controller");
        } else if (designed && task.is("to-difference-equation", "realize")) {
            task.givens.remove("G");
            task.use.add("G: " + source.id + ".controller");
            source.answers.add("controller");
        } else if (source.is("pole-placement", "lqr") && task.is("state-feedback") && !task.has("K")) {
            task.use.add("K: " + source.id + ".K");
        } else if ((source.is("gain-for") && task.takes("plant") && !task.is("gain-for", "gain-range", "root-locus"))
                || ((designed || source.is("pole-placement", "lqr", "compensator"))
                        && task.is(
                                "stability",
                                "response",
                                "state-response",
                                "transfer-function",
                                "step-metrics",
                                "frequency-response"))) {
            throw new InputException("the question goes on to " + task.kind.name() + " after " + source.kind.name()
                    + ", and the design's result cannot be handed on; solve that first, and ask again with its result");
        }
    }

    /** A part that asks for more of an earlier design, and has no data of its own, keeps that design's choices. */
    static void continueDesign(Task task, List<Task> earlier) {
        if (task.passage.data().isEmpty() && Stream.of("controller", "K").anyMatch(task.kind.answerNames()::contains)) {
            earlier.stream()
                    .filter(source -> source.is(task.kind.name()))
                    .reduce((first, second) -> second)
                    .ifPresent(source -> source.givens.forEach(task.givens::putIfAbsent));
        }
    }
}
