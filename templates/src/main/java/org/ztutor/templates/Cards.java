package org.ztutor.templates;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.internal.CardLinks;
import org.ztutor.templates.internal.CardText;
import org.ztutor.templates.internal.Catalogue;
import org.ztutor.templates.internal.ProseReader;
import org.ztutor.templates.internal.WordingField;

/** The theory cards, in the words and the notation of one {@link Wording}. No card is read until one is asked for. */
public final class Cards {
    private static final String RULE = "recall-theory";
    private static final String ABOUT = "about";
    private static final String SIDE = "side";
    private static final String SUMMARY = "summary";
    private static final String LABEL = "ownLabel";
    private static final List<String> SIDES = List.of("statement", "conditions", "why");

    private final Catalogue catalogue;
    private final Supplier<ProseReader> readers;

    Cards(Catalogue catalogue, Supplier<ProseReader> readers) {
        this.catalogue = catalogue;
        this.readers = readers;
    }

    /** Every card, in the order of the course. */
    public List<Card> all() {
        return names().map(this::card).toList();
    }

    public Optional<Card> named(String name) {
        return names().filter(name::equals).findFirst().map(this::card);
    }

    /** The card behind a step. Every rule of the engine has one. */
    public Optional<Card> of(Step step) {
        return nameOf(step).map(this::card);
    }

    /** The name of that card, which is found without reading any. */
    public Optional<String> nameOf(Step step) {
        return keyword(step, ABOUT).filter(name -> isSide(step)).or(() -> CardLinks.of(step));
    }

    /**
     * The cards that fit what a reader typed: the one of that name or title; else those with every word in their name or
     * title; else those that mention it; else one that is spelt nearly so.
     */
    public List<Card> find(String typed) {
        String wanted = plain(typed);
        List<Card> all = all();
        List<String> words = List.of(wanted.split("-", -1));
        return Stream.<Predicate<Card>>of(
                        card -> card.name().equals(wanted)
                                || plain(card.title()).equals(wanted),
                        card -> words.stream().allMatch(word -> starts(word, heads(card))),
                        card -> starts(
                                wanted,
                                card.statement().text() + " "
                                        + card.conditions().text() + " "
                                        + card.why().text()),
                        card -> words.stream().allMatch(word -> Spelling.suggest(
                                        word, List.of(plain(heads(card)).split("-", -1)))
                                .isPresent()))
                .map(fits -> all.stream().filter(fits).toList())
                .filter(found -> !found.isEmpty() && !wanted.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private String heads(Card card) {
        return card.name() + " " + card.title() + " " + source(card.name(), "subject");
    }

    private static boolean starts(String word, String text) {
        return ("-" + plain(text)).contains("-" + word);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("['’]s\\b", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-');
    }

    /** A card on a page of its own, above the solution of its {@link Card#example}. */
    public Document page(Card card, Solution example) {
        Step statement = labelled(example.statement(), catalogue.word("theory-example"));
        return new Document(
                new Heading(card.title(), "", card.topicTitle(), "", "", "", "", "", "", false),
                View.SOLUTIONS,
                List.of(
                        headed(catalogue.word("theory-card"), SIDES.stream().map(side -> step(card, side))),
                        Item.of(new Solution(
                                example.problem(),
                                example.kind(),
                                example.given(),
                                statement,
                                example.steps(),
                                example.answers(),
                                example.notation(),
                                example.parts(),
                                example.warnings()))));
    }

    /** The formula sheet: the statements and conditions of these cards, by topic. */
    public Document sheet(List<Card> cards) {
        return new Document(
                Heading.titled(catalogue.word("theory-sheet")),
                View.SOLUTIONS,
                cards.stream()
                        .map(Card::topicTitle)
                        .distinct()
                        .map(topic -> headed(
                                topic,
                                cards.stream()
                                        .filter(card -> card.topicTitle().equals(topic))
                                        .map(card -> step(card, SUMMARY))))
                        .toList());
    }

    /** What heads an item of a {@link #page} or a {@link #sheet}, in place of "Problem 1". */
    public static Optional<String> labelOf(Item item) {
        return item instanceof Item.Solved solved ? keyword(solved.solution().statement(), LABEL) : Optional.empty();
    }

    /** A statement whose item is headed with this label, and not as a problem with its number. */
    public static Step labelled(Step statement, String label) {
        return statement.reopened().fact(LABEL, label).build();
    }

    /** Whether these are the items of a {@link #sheet}, which is set more tightly than a solution. */
    public static boolean isSheet(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Solved solved
                        ? solved.solution().steps().stream().limit(1)
                        : Stream.empty())
                .anyMatch(Cards::isSummary);
    }

    /** The model answer to a question about a card; empty for any other problem. */
    public Optional<Prose> modelAnswer(Solution solution) {
        return solution.steps().stream().flatMap(step -> text(step).stream()).reduce(CardText::below);
    }

    /** What a question about a card asks for, such as "the final value theorem". */
    Optional<String> subject(Step statement) {
        return keyword(statement, ABOUT)
                .filter(name -> statement.rule().equals("theory"))
                .map(name -> source(name, "subject"));
    }

    /** On a formula sheet, a step is a whole card. */
    Optional<Prose> title(Step step) {
        return keyword(step, ABOUT).filter(name -> isSummary(step)).map(name -> Prose.typed(source(name, "title")));
    }

    /** The side of a card that a step stands for, if it does. */
    Optional<Prose> text(Step step) {
        return keyword(step, ABOUT)
                .filter(name -> isSide(step))
                .map(name -> isSummary(step)
                        ? CardText.compact(field(name, "statement"), readers.get())
                                .then(Prose.typed(catalogue.word("theory-provided")))
                                .then(CardText.compact(field(name, "conditions"), readers.get()))
                        : side(name, keyword(step, SIDE).orElseThrow()));
    }

    private Card card(String name) {
        String topic = catalogue.cardTopics().getOrDefault(name, "");
        return new Card(
                name,
                topic,
                catalogue.word("theory-topic-" + topic),
                source(name, "title"),
                side(name, "statement"),
                side(name, "conditions"),
                side(name, "why"),
                CardText.problem(field(name, "example"), readers.get()));
    }

    private Stream<String> names() {
        return catalogue.cardTopics().keySet().stream();
    }

    private Prose side(String name, String side) {
        return CardText.displayed(field(name, side), readers.get());
    }

    private String source(String name, String field) {
        return field(name, field).source().replace('\n', ' ');
    }

    private WordingField field(String name, String field) {
        return catalogue
                .field("card " + name, field)
                .orElseThrow(() -> new IllegalStateException("the card " + name + " has no " + field));
    }

    private static Step step(Card card, String side) {
        return Step.of(RULE).fact(ABOUT, card.name()).fact(SIDE, side).build();
    }

    /** Steps under a label, with no question above them and no answer below. */
    private static Item headed(String label, Stream<Step> steps) {

        return Item.of(new Solution(
                Problem.of("written"),
                "written",
                Map.of(),
                Step.of("written").fact(LABEL, label).build(),
                steps.toList(),
                List.of(),
                Notation.FRACTIONS,
                List.of()));
    }

    private static boolean isSide(Step step) {
        return step.rule().equals(RULE);
    }

    private static boolean isSummary(Step step) {
        return isSide(step) && keyword(step, SIDE).equals(Optional.of(SUMMARY));
    }

    private static Optional<String> keyword(Step step, String fact) {
        return step.facts().get(fact) instanceof Fact.Keyword word ? Optional.of(word.value()) : Optional.empty();
    }
}
