package org.ztutor.output.internal.platform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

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

    /** @throws InputException if a part has no answer that a field can hold */
    static Variant of(Item.Solved item, Templates templates, Options options, String imageFolder) {
        PlatformSetter setter = new PlatformSetter(imageFolder);
        Page.Task task = Composer.compose(
                        new Document(Heading.NONE, View.KEY, List.of(item)), templates, options, setter)
                .tasks()
                .get(0);
        boolean whole = task.parts().isEmpty();
        List<Part> parts = new ArrayList<>();
        StringBuilder solution = new StringBuilder();
        for (Solution leaf : item.solution().leaves()) {
            Page.Task own = whole ? task : task.parts().get(parts.size());
            String label = whole ? "" : "<strong>" + PlatformSetter.words(own.label()) + "</strong> ";
            Fields fields = new Fields(
                    leaf,
                    templates,
                    templates.wording(leaf.notation().asking(options.digits())).latexPrinter());
            if (fields.fields().isEmpty()) {
                throw new InputException(
                        (whole ? "it" : "part " + own.label())
                                + " has no answer that a number or a choice can hold; leave it out of an exam for moodle or qti");
            }
            parts.add(new Part(
                    statement(label, own)
                            + fields.notes().stream().map(Variant::paragraph).collect(Collectors.joining()),
                    Objects.requireNonNullElse(leaf.problem().marks(), BigDecimal.ONE),
                    fields.fields()));
            solution.append(paragraph(
                            label + "<strong>" + PlatformSetter.words(templates.word("page-answer")) + "</strong>"))
                    .append(joined(own.answers()));
            own.steps().forEach(step -> solution.append(step(step)));
        }
        return new Variant(whole ? "" : statement("", task), parts, solution.toString(), setter.images());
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

    private static String statement(String label, Page.Task task) {
        return paragraph(label + task.text().source())
                + joined(task.givens())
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
