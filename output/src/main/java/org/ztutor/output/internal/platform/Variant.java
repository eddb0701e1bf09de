package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;
import org.ztutor.templates.Wording;

/**
 * One version of a question as a platform shows it. The texts are HTML.
 *
 * @param shared what stands before the parts; a problem without parts is one part
 * @param solution the final answers and the working
 */
record Variant(String shared, List<Part> parts, String solution, SortedMap<String, byte[]> images) {
    record Part(String statement, BigDecimal marks, List<Field> fields) {
        Part with(List<Field> others) {
            return new Part(statement, marks, others);
        }
    }

    /**
     * The places of the parts in each item that a question becomes. Platforms take an essay or a multiple choice only as an
     * item of its own; the other parts stay together, since they may use one another's answers.
     */
    static List<List<Integer>> items(Solution solution) {
        List<Solution> leaves = solution.leaves();
        return List.copyOf(IntStream.range(0, leaves.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        place -> wordsOf(leaves.get(place)).isPresent() ? place : -1,
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private static Optional<Value.Words> wordsOf(Solution leaf) {
        return leaf.answers().stream()
                .map(Answer::value)
                .filter(Value.Words.class::isInstance)
                .map(Value.Words.class::cast)
                .findFirst();
    }

    /** @throws InputException if a part has no answer that a field can hold */
    static Variant of(
            Item.Solved item, List<Integer> places, Templates templates, Options options, String imageFolder) {
        PlatformSetter setter = new PlatformSetter(imageFolder);
        Function<View, Page.Task> compose =
                view -> Composer.compose(new Document(Heading.NONE, view, List.of(item)), templates, options, setter)
                        .tasks()
                        .get(0);
        Page.Task paper = compose.apply(View.PAPER);
        Page.Task key = compose.apply(View.KEY);
        boolean whole = key.parts().isEmpty();
        List<Part> parts = new ArrayList<>();
        StringBuilder solution = new StringBuilder(whole ? "" : withheld(paper, key));
        for (int place : places) {
            Solution leaf = item.solution().leaves().get(place);
            Page.Task asked = whole ? paper : paper.parts().get(place);
            Page.Task worked = whole ? key : key.parts().get(place);
            String label = whole ? "" : "<strong>" + PlatformSetter.words(asked.label()) + "</strong> ";
            Wording wording = templates.wording(leaf.notation().asking(options.digits()));
            BigDecimal marks = Objects.requireNonNullElse(leaf.problem().marks(), BigDecimal.ONE);
            Optional<Value.Words> words = wordsOf(leaf);
            if (words.isPresent()) {
                // Any figure comes first, and the platform lists the options itself.
                List<Markup> givens = asked.givens()
                        .subList(
                                0,
                                leaf.paperStatement().shown().size()
                                        - leaf.options().size());
                parts.add(new Part(
                        statement(label, asked, givens),
                        marks,
                        List.of(new Field(
                                "",
                                "",
                                reply(leaf, words.get(), text -> setter.prose(
                                                wording.cards()
                                                        .modelAnswer(leaf)
                                                        .orElseGet(() -> Prose.typed(text)),
                                                wording)
                                        .source()),
                                ""))));
            } else {
                Fields fields = new Fields(leaf, templates, wording.latexPrinter());
                if (fields.fields().isEmpty()) {
                    throw new InputException(
                            (whole ? "it" : "part " + asked.label())
                                    + " has no answer that a number or a choice can hold; leave it out of an exam for moodle or qti");
                }
                parts.add(new Part(
                        statement(label, asked, asked.givens())
                                + fields.notes().stream()
                                        .map(Variant::paragraph)
                                        .collect(Collectors.joining()),
                        marks,
                        fields.fields()));
            }
            solution.append(withheld(asked, worked))
                    .append(paragraph(
                            label + "<strong>" + PlatformSetter.words(templates.word("page-answer")) + "</strong>"))
                    .append(joined(worked.answers()));
            worked.steps().forEach(step -> solution.append(step(step)));
        }
        return new Variant(
                whole ? "" : statement("", paper, paper.givens()), parts, solution.toString(), setter.images());
    }

    private static Field.Alone reply(Solution leaf, Value.Words answer, UnaryOperator<String> html) {
        return leaf.options().isEmpty()
                ? new Field.Essay(html.apply(answer.brief()))
                : new Field.Ticks(
                        leaf.options().stream()
                                .map(option -> html.apply(option.text()))
                                .toList(),
                        answer.passages().stream().map(leaf.options()::indexOf).collect(Collectors.toSet()));
    }

    /** The givens, if the question holds some back. */
    private static String withheld(Page.Task paper, Page.Task key) {
        return paper.givens().equals(key.givens()) ? "" : joined(key.givens());
    }

    /** The reply, if the variant is an essay or a multiple choice. */
    Optional<Field.Alone> alone() {
        return fields().get(0).reply() instanceof Field.Alone reply ? Optional.of(reply) : Optional.empty();
    }

    /** The question, where the platform itself adds the place for the reply. */
    String text() {
        return shared + parts.get(0).statement();
    }

    Variant with(List<Part> others) {
        return new Variant(shared, others, solution, images);
    }

    List<Field> fields() {
        return parts.stream().flatMap(part -> part.fields().stream()).toList();
    }

    /**
     * The question with its fields.
     *
     * @param gap what stands for the field of each number, from 0
     */
    String text(Templates templates, IntFunction<String> gap) {
        StringBuilder html = new StringBuilder(shared);
        int number = 0;
        for (Part part : parts) {
            html.append(part.statement());
            for (Field field : part.fields()) {
                html.append(PlatformSetter.displayed(field.label() + ": " + gap.apply(number++))
                        .source());
            }
        }
        if (fields().stream().anyMatch(field -> field.reply() instanceof Field.Amount)) {
            html.append(paragraph("<em>" + PlatformSetter.words(templates.word("field-precision")) + "</em>"));
        }
        return html.toString();
    }

    private static String statement(String label, Page.Task task, List<Markup> givens) {
        return paragraph(label + task.text().source())
                + joined(givens)
                + paragraph(task.after().source());
    }

    private static String step(Page.Move move) {
        String style = move.level() == 1 ? "strong" : "em";
        String title = move.title().source();
        String below = move.steps().stream().map(Variant::step).collect(Collectors.joining());
        return paragraph("<" + style + ">" + move.number() + ". " + title + (title.matches(".*[.?!]") ? "" : ".") + "</"
                        + style + "> " + move.text().source())
                + joined(move.blocks())
                + (below.isEmpty() ? "" : "<div style=\"margin-left:1.5em\">" + below + "</div>")
                + paragraph(move.after().source())
                + joined(move.conclusion());
    }

    private static String paragraph(String html) {
        return html.isEmpty() ? "" : "<p>" + html + "</p>";
    }

    private static String joined(List<Markup> blocks) {
        return blocks.stream().map(Markup::source).collect(Collectors.joining());
    }
}
