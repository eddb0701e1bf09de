package org.ztutor.output.internal.marking;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Slot;

/** Tells which question a column is about, however a person or a form has headed it. */
final class Headers {
    private static final String WORD = "(?:q|qu|question|problem)?[ .]*";
    private static final Pattern NUMBERED = Pattern.compile("(?i)" + WORD + "(\\d{1,2})[ .]?\\(?[a-z]?\\)?(?: */.*)?");
    private static final Pattern MAXIMUM = Pattern.compile("(?i)[ .:]*(?:[(\\[/] *(?:max\\.?|out of|/)? *\\d.*)?");

    private final Map<Slot, Pattern> patterns = new LinkedHashMap<>();

    /** @param rest what the header says after the slot's name */
    record Match(Slot slot, String rest) {
        /** Whether the header adds nothing, or only the maximum. */
        boolean isOfMarks() {
            return MAXIMUM.matcher(rest).matches();
        }
    }

    Headers(Exam exam) {
        for (Slot slot : Slot.of(exam)) {
            String id = exam.papers()
                    .get(0)
                    .questions()
                    .get(slot.question())
                    .problem()
                    .id();
            String label = Pattern.quote(slot.label());
            String part = slot.label().isEmpty()
                    ? "(?:[.,]0+)?"
                    : "(?: ?\\(" + label + "\\)|[ ._-]" + label + "\\)?"
                            + (slot.name().contains("(") ? "" : "|" + label + "\\)?") + ")";
            String spelt = slot.name().endsWith("'")
                    ? ""
                    : "|(?:" + Pattern.quote(slot.number()) + "|" + Pattern.quote(id) + ")" + part;
            patterns.put(
                    slot,
                    Pattern.compile("(?iu)" + WORD + "(?:" + Pattern.quote(slot.name()) + spelt
                            + ")(?![\\p{L}\\d']|[.,]\\d)(.*)"));
        }
    }

    List<Slot> slots() {
        return List.copyOf(patterns.keySet());
    }

    /** The slot that takes up most of the header's start. */
    Optional<Match> match(String head) {
        return patterns.entrySet().stream()
                .flatMap(slot -> Stream.of(slot.getValue().matcher(head))
                        .filter(Matcher::matches)
                        .map(found -> new Match(slot.getKey(), found.group(1))))
                .min(Comparator.comparingInt(match -> match.rest().length()));
    }

    /** Whether the header reads like the name of a question, be there such a question or not. */
    static boolean isNumbered(String head) {
        return NUMBERED.matcher(head).matches();
    }

    /** The names of the slots, for a message. */
    String names() {
        return patterns.keySet().stream().map(Slot::name).collect(Collectors.joining(", "));
    }

    /** The headers, with those of questions left blank. */
    List<String> withoutQuestions(List<String> heads) {
        return heads.stream()
                .map(head -> isNumbered(head) || match(head).isPresent() ? "" : head)
                .toList();
    }
}
