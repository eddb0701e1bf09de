package org.ztutor.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.ztutor.engine.Problem;

/**
 * What gets one mark on a paper: a question, or a part of one.
 *
 * <p>Public for the other modules only; any release may change it.
 *
 * @param number the question's number as it is printed
 * @param label the part's id, or empty
 * @param name its column in a sheet of marks, such as 1 or 2a
 * @param question its question's position on the paper, from 0
 * @param part its position among the leaves of that question's solution
 * @param most the marks that it is worth
 */
public record Slot(String number, String label, String name, int question, int part, BigDecimal most) {
    private static final int LETTERS = 26;

    public static List<Slot> of(Exam.Paper paper) {
        List<Slot> slots = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int question = 0; question < paper.questions().size(); question++) {
            Problem whole = paper.questions().get(question).problem();
            String number = numberOf(whole.id(), question);
            List<Problem> leaves = leavesOf(whole);
            for (int part = 0; part < leaves.size(); part++) {
                String label = whole.parts().isEmpty() ? "" : labelOf(leaves.get(part), part);
                String name = number + (label.matches("\\p{L}*") ? label : "(" + label + ")");
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += "'";
                }
                slots.add(new Slot(
                        number,
                        label,
                        name,
                        question,
                        part,
                        Objects.requireNonNullElse(leaves.get(part).marks(), BigDecimal.ZERO)));
            }
        }
        return slots;
    }

    /** What a question is printed as: its id if that is short and starts with a digit, or else its position from 1. */
    public static String numberOf(String id, int position) {
        return id.matches("\\d.{0,4}") ? id : String.valueOf(position + 1);
    }

    /** Those of all the papers, which differ only if a template's parts changed after some were issued. */
    public static List<Slot> of(Exam exam) {
        Map<String, Slot> byName = new LinkedHashMap<>();
        exam.papers().forEach(paper -> of(paper).forEach(slot -> byName.putIfAbsent(slot.name(), slot)));
        return byName.values().stream()
                .sorted(Comparator.comparingInt(Slot::question))
                .toList();
    }

    public static BigDecimal mostOf(Exam.Paper paper) {
        return of(paper).stream().map(Slot::most).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The same for two papers that ask the same here, whatever its number, its marks and its words. */
    public String identityOn(Exam.Paper paper) {
        Problem whole = Wordings.bare(paper.questions().get(question).problem(), false);
        List<Problem> needed = whole.parts().isEmpty()
                ? List.of()
                : whole.parts().subList(whole.parts().get(part).use().isEmpty() ? part : 0, part + 1);
        return Digest.of(ProblemText.of(Wordings.with(
                whole,
                new TreeMap<>(whole.givens()),
                needed.stream()
                        .map(leaf -> Wordings.with(leaf, new TreeMap<>(leaf.givens()), List.of()))
                        .toList())));
    }

    Problem problemOn(Exam.Paper paper) {
        return leavesOf(paper.questions().get(question).problem()).get(part);
    }

    private static List<Problem> leavesOf(Problem whole) {
        return whole.parts().isEmpty() ? List.of(whole) : whole.parts();
    }

    private static String labelOf(Problem part, int position) {
        return !part.id().isEmpty()
                ? part.id()
                : position < LETTERS ? Character.toString('a' + position) : String.valueOf(position + 1);
    }
}
