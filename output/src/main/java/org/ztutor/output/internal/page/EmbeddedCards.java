package org.ztutor.output.internal.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.Card;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** The theory cards of an interactive page. Each is there once for each notation in which it reads differently. */
final class EmbeddedCards {
    private final Map<Card, Page.Theory> cards = new LinkedHashMap<>();

    /** The name under which the page holds the step's card, or empty if the step has none. */
    String embed(Step step, Wording wording, Function<Prose, Markup> set) {
        return wording.cards()
                .of(step)
                .map(found -> cards.computeIfAbsent(
                                found,
                                card -> new Page.Theory(
                                        card.name() + "-" + cards.size(),
                                        card.title(),
                                        set.apply(card.statement()),
                                        set.apply(card.conditions()),
                                        set.apply(card.why())))
                        .name())
                .orElse("");
    }

    List<Page.Theory> all() {
        return List.copyOf(cards.values());
    }
}
