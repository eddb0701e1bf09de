package org.ztutor.app.internal.web;

import java.util.List;
import java.util.function.BiFunction;
import org.ztutor.engine.Engine;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.step.Step;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Card;
import org.ztutor.templates.Cards;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/** The calls behind the cards of theory. */
final class Shelf {
    private static final int MOST_TO_READ = 3;
    private final Tutor tutor;
    private final Renderer renderer;
    private final Wording wording;

    /** @param topic its title */
    record Listed(String name, String title, String topic) {}

    /** A card, to be set in a column so many em wide. */
    record Wanted(String name, double width) {}

    /** {@code body} is HTML. */
    record Section(String title, String body) {}

    record Page(List<Section> sections, SolutionTree.Task example, String glyphs) {}

    record Names(List<String> names) {}

    Shelf(Site site, Tutor tutor) {
        this.tutor = tutor;
        renderer = Renderer.of(site.options());
        wording = Templates.of(site.options().templates()).wording(Notation.FRACTIONS);
    }

    List<Listed> list() {
        return wording.cards().all().stream()
                .map(card -> new Listed(card.name(), card.title(), card.topicTitle()))
                .toList();
    }

    Page card(Wanted wanted) {
        Card card = wording.cards()
                .named(wanted.name())
                .orElseThrow(() -> new InputException("there is no such card; reload the page"));
        SolutionTree tree = tutor.exposition(wanted.width());
        BiFunction<String, Prose, Section> section =
                (side, prose) -> new Section(tree.word("theory-" + side), tree.paragraph(prose, wording));
        return new Page(
                List.of(
                        section.apply("statement", card.statement()),
                        section.apply("conditions", card.conditions()),
                        section.apply("why", card.why())),
                tree.worked(Engine.solve(card.example())),
                tree.glyphs());
    }

    /** The first cards that a problem's working rests on. */
    Names cardsOf(Source source) {
        return new Names(tutor.solution(source).leaves().stream()
                .flatMap(leaf -> leaf.steps().stream())
                .filter(step -> step.role() == Step.Role.WORKING)
                .flatMap(step -> wording.cards().nameOf(step).stream())
                .distinct()
                .limit(MOST_TO_READ)
                .toList());
    }

    Download formulaSheet() {
        Cards cards = wording.cards();
        return new Download("application/pdf", renderer.render(cards.sheet(cards.all()), Format.PDF));
    }
}
