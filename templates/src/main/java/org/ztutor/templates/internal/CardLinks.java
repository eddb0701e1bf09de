package org.ztutor.templates.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;

/** Which card stands behind each rule, as {@code theory/links.txt} says. */
public final class CardLinks {
    private static final Map<String, List<Link>> BY_RULE = read();

    /** @param condition {@code fact=value}, or empty if the link holds for any step of its rule */
    private record Link(String card, String condition) {
        boolean holdsFor(Step step) {
            String[] sides = condition.split("=", 2);
            Fact fact = step.facts().get(sides[0]);
            return condition.isEmpty()
                    || (fact instanceof Fact.Keyword word && word.value().equals(sides[1]))
                    || (fact instanceof Fact.Flag flag
                            && String.valueOf(flag.value()).equals(sides[1]));
        }
    }

    private CardLinks() {}

    public static Optional<String> of(Step step) {
        return BY_RULE.getOrDefault(step.rule(), List.of()).stream()
                .filter(link -> link.holdsFor(step))
                .min(Comparator.comparing(link -> link.condition().isEmpty()))
                .map(Link::card);
    }

    private static Map<String, List<Link>> read() {
        Map<String, List<Link>> links = new HashMap<>();
        for (Section section : Section.allOf(Sources.shipped("theory/links.txt"))) {
            section.fields().forEach((card, rules) -> {
                for (String rule : rules.source().split("\\s+", -1)) {
                    String[] sides = rule.split("\\?", 2);
                    links.computeIfAbsent(sides[0], name -> new ArrayList<>())
                            .add(new Link(card, sides.length > 1 ? sides[1] : ""));
                }
            });
        }
        return links;
    }
}
