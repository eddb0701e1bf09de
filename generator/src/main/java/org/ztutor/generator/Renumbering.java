package org.ztutor.generator;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.engine.Problem;

/**
 * Finds what has become of each {@link Slot} when an exam is written again.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Renumbering {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");

    /** A slot with what it asks of all the students whom both exams have. */
    private record Asked(Slot slot, String identities, String stream, Set<String> words, boolean onlyWords) {}

    private record Pair(Asked then, Asked now) {
        /** The share of their words that the two have in common. */
        double likeness() {
            long shared = then.words().stream().filter(now.words()::contains).count();
            return then.words().equals(now.words())
                    ? 1
                    : (double) shared / (then.words().size() + now.words().size() - shared);
        }

        /** A question in words alone is another question once most of them differ. */
        boolean fits() {
            return then.identities().equals(now.identities()) && (!then.onlyWords() || likeness() >= 0.5);
        }
    }

    private Renumbering() {}

    /** Each slot of the earlier exam that still asks every student the same, with the slot that it now is. */
    public static Map<Slot, Slot> between(Exam earlier, Exam later) {
        Set<String> common = keysOf(earlier);
        common.retainAll(keysOf(later));
        List<Asked> now = asked(later, common);
        Map<Slot, Slot> became = new LinkedHashMap<>();
        asked(earlier, common).stream()
                .flatMap(then -> now.stream().map(each -> new Pair(then, each)))
                .filter(Pair::fits)
                .sorted(Comparator.<Pair>comparingDouble(pair -> -pair.likeness())
                        .thenComparing(pair -> !pair.then().stream().equals(pair.now().stream()))
                        .thenComparing(pair -> !pair.then()
                                .slot()
                                .name()
                                .equals(pair.now().slot().name())))
                .forEachOrdered(pair -> {
                    if (!became.containsValue(pair.now().slot())) {
                        became.putIfAbsent(pair.then().slot(), pair.now().slot());
                    }
                });
        return became;
    }

    private static Set<String> keysOf(Exam exam) {
        return exam.papers().stream()
                .map(paper -> paper.student().key())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Asked> asked(Exam exam, Set<String> students) {
        Map<String, Map<String, String>> identities = new HashMap<>();
        Map<String, Problem> samples = new HashMap<>();
        for (Exam.Paper paper : exam.papers()) {
            for (Slot slot : students.contains(paper.student().key()) ? Slot.of(paper) : List.<Slot>of()) {
                identities
                        .computeIfAbsent(slot.name(), name -> new TreeMap<>())
                        .put(paper.student().key(), slot.identityOn(paper));
                samples.putIfAbsent(slot.name(), slot.problemOn(paper));
            }
        }
        return Slot.of(exam).stream()
                .filter(slot -> samples.containsKey(slot.name()))
                .map(slot -> {
                    Problem sample = Objects.requireNonNull(samples.get(slot.name()));
                    return new Asked(
                            slot,
                            Digest.of(String.valueOf(identities.get(slot.name()))),
                            exam.recipes().isEmpty() ? "" : exam.recipes().get(slot.question()).stream(),
                            WORD.matcher(String.valueOf(sample.text()).toLowerCase(Locale.ROOT))
                                    .results()
                                    .map(MatchResult::group)
                                    .collect(Collectors.toSet()),
                            isOnlyWords(exam, slot, sample));
                })
                .toList();
    }

    private static boolean isOnlyWords(Exam exam, Slot slot, Problem leaf) {
        Question question = exam.papers().get(0).questions().get(slot.question());
        return leaf.text() != null
                && Wordings.bare(leaf, false).givens().isEmpty()
                && (question.problem().parts().isEmpty() || leaf.use().isEmpty());
    }
}
