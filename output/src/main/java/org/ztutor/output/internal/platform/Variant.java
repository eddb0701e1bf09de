package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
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
 * @param feedback the final answers and the working, in each of its lengths from the whole down
 */
record Variant(String shared, List<Part> parts, List<String> feedback, SortedMap<String, byte[]> images) {
    record Part(String statement, BigDecimal marks, List<Asked> answers) {
        Part with(UnaryOperator<Asked> change) {
            return new Part(statement, marks, answers.stream().map(change).toList());
        }

        List<Field> fields() {
            return answers.stream().flatMap(answer -> answer.fields().stream()).toList();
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
    static Variant of(Item.Solved item, List<Integer> places, Templates templates, Options options) {
        PlatformSetter setter = new PlatformSetter();
        Function<View, Page.Task> compose =
                view -> Composer.compose(new Document(Heading.NONE, view, List.of(item)), templates, options, setter)
                        .tasks()
                        .get(0);
        Page.Task paper = compose.apply(View.PAPER);
        Page.Task key = compose.apply(View.KEY);
        boolean whole = key.parts().isEmpty();
        List<Part> parts = new ArrayList<>();
        Feedback feedback = new Feedback(templates);
        if (!whole) {
            feedback.addWithheld(paper, key);
        }
        for (int place : places) {
            Solution leaf = item.solution().leaves().get(place);
            Page.Task asked = whole ? paper : paper.parts().get(place);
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
                Field.Alone reply = reply(leaf, words.get(), text -> setter.prose(
                                wording.cards().modelAnswer(leaf).orElseGet(() -> Prose.typed(text)), wording)
                        .source());
                parts.add(new Part(statement(label, asked, givens), marks, List.of(Asked.alone(reply, marks))));
            } else {
                AnswerForm form = new AnswerForm(
                        leaf, new Labels(templates, wording.latexPrinter().inline()));
                List<Asked> answers = form.answers(
                        whole ? List.of() : item.solution().statement().lines());
                if (answers.isEmpty()) {
                    throw new InputException(
                            (whole ? "it" : "part " + asked.label())
                                    + " has no answer, beyond what it gives, that a number or a choice can hold; leave it out of an exam for moodle or qti");
                }
                parts.add(new Part(
                        statement(label, asked, asked.givens()) + PlatformSetter.aside(form.unmarked()),
                        marks,
                        answers));
            }
            feedback.add(label, asked, whole ? key : key.parts().get(place));
        }
        return new Variant(
                whole ? "" : statement("", paper, paper.givens()), parts, feedback.lengths(), setter.images());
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

    /** The reply, if the variant is an essay or a multiple choice. */
    Optional<Field.Alone> alone() {
        return fields().get(0).reply() instanceof Field.Alone reply ? Optional.of(reply) : Optional.empty();
    }

    /** The question, where the platform itself adds the place for the reply. */
    String text() {
        return shared + parts.get(0).statement();
    }

    Variant with(List<Part> others) {
        return new Variant(shared, others, feedback, images);
    }

    Variant with(UnaryOperator<Asked> change) {
        return with(parts.stream().map(part -> part.with(change)).toList());
    }

    List<Field> fields() {
        return parts.stream().flatMap(part -> part.fields().stream()).toList();
    }

    private static String statement(String label, Page.Task task, List<Markup> givens) {
        return PlatformSetter.paragraph(label + task.text().source())
                + PlatformSetter.joined(givens)
                + PlatformSetter.paragraph(task.after().source());
    }
}
