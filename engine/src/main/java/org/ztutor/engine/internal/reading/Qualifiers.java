package org.ztutor.engine.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;

/** Applies the words that choose a method or change a problem, and refuses those that no task can honour. */
final class Qualifiers {
    private Qualifiers() {}

    /** @param tasks those that the passage speaks of */
    static void apply(Passage passage, Requests requests, Set<String> facts, List<Task> tasks) {
        StringBuilder outline = new StringBuilder(passage.outline());
        for (Phrase phrase : Phrases.QUALIFIERS) {
            if (!phrase.holds(facts)) {
                continue;
            }
            for (MatchResult words :
                    phrase.pattern().matcher(outline.toString()).results().toList()) {
                if (!requests.covers(words.start(), words.end())) {
                    honour(phrase, passage.quoted(words.start(), words.end()), tasks);
                }
                outline.replace(words.start(), words.end(), "_".repeat(words.end() - words.start()));
            }
        }
    }

    private static void honour(Phrase phrase, String words, List<Task> tasks) {
        String effects = String.join(" ", phrase.effects());
        boolean binding = effects.startsWith("! ");
        String[] halves = effects.replaceFirst("^! ", "").split(" ?: ", 2);
        List<Task> deaf = new ArrayList<>();
        for (Task task : tasks) {
            if (Stream.of(halves[0].split(" ?; ")).noneMatch(effect -> applied(effect, task, words))) {
                deaf.add(task);
            }
        }
        // A part that works on from an earlier one has the qualifier through that.
        if (deaf.size() == tasks.size() || (binding && deaf.stream().anyMatch(task -> task.use.isEmpty()))) {
            throw new InputException(
                    "the question says " + words + ", which " + deaf.get(0).kind.name() + " cannot honour; "
                            + (halves.length > 1
                                    ? halves[1]
                                    : "leave it out if it does not matter, or ask for that part alone"));
        }
    }

    private static boolean applied(String effect, Task task, String words) {
        List<String> items = List.of(effect.split(" "));
        if (Stream.of(items.get(0).split(","))
                .noneMatch(kind ->
                        kind.equals("*") || task.is(kind) || (kind.startsWith("@") && task.takes(kind.substring(1))))) {
            return false;
        }
        List<String[]> settings = items.stream()
                .filter(item -> item.contains("="))
                .map(item -> item.split("\\??="))
                .toList();
        if (!settings.stream().allMatch(setting -> task.admits(setting[0], setting[1]))) {
            return false;
        }
        for (String item : items.subList(1, items.size())) {
            String[] setting = item.split("\\??=");
            if (item.equals("warn")) {
                task.left.add(words);
            } else if (item.startsWith("+")) {
                task.answers.add(item.substring(1));
                task.wantsUsualAnswers = false;
            } else if (item.endsWith("=deadbeat")
                    && task.givens.getOrDefault(setting[0], "").matches("0(, 0)*")) {
                task.givens.put(setting[0], setting[1]);
            } else if (item.contains("?=")
                    && !task.givens.getOrDefault(setting[0], "").matches("step|ramp|impulse")) {
                task.givens.putIfAbsent(setting[0], setting[1]);
            } else {
                task.give(setting[0], setting[1]);
            }
        }
        return true;
    }
}
