package org.ztutor.output.internal.platform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.ztutor.templates.Templates;

/** Sets a question with its fields as HTML. */
final class QuestionText {
    private static final String BRACKETS =
            "display:inline-table;vertical-align:middle;border-collapse:separate;border-left:2px solid;border-right:2px solid;border-radius:8px";

    private final Templates templates;
    private final IntFunction<String> gap;
    private final StringBuilder html = new StringBuilder();
    private int fields;

    private QuestionText(Templates templates, IntFunction<String> gap) {
        this.templates = templates;
        this.gap = gap;
    }

    /** @param gap what stands for the field of each number, from 0 */
    static String of(Variant variant, Templates templates, IntFunction<String> gap) {
        return new QuestionText(templates, gap).whole(variant);
    }

    private String whole(Variant variant) {
        html.append(variant.shared());
        for (Variant.Part part : variant.parts()) {
            html.append(part.statement());
            Set<String> said = new HashSet<>();
            for (Asked answer : part.answers()) {
                answer.notes().stream()
                        .filter(said::add)
                        .map(PlatformSetter::paragraph)
                        .forEach(html::append);
                answer(answer);
            }
        }
        boolean typed =
                variant.fields().stream().anyMatch(field -> field.amount().isPresent());
        return html
                + PlatformSetter.aside(
                        (typed ? word("precision") + " " + word("no-fractions") + " " : "") + word("only-answers"));
    }

    /** The meaning stands before a single field, and above several. */
    private void answer(Asked answer) {
        List<List<Field>> lines = new ArrayList<>();
        for (Field field : answer.fields()) {
            if (field.cell() == null || field.cell().equals(new Field.Cell(0, 0)) || lines.isEmpty()) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(field);
        }
        boolean above = lines.size() > 1 && !answer.meaning().isEmpty();
        html.append(above ? PlatformSetter.paragraph(answer.meaning() + ":") : "");
        for (List<Field> line : lines) {
            int digits = line.stream()
                    .flatMap(field -> field.amount().stream())
                    .mapToInt(Amount::digits)
                    .max()
                    .orElse(0);
            html.append("<div style=\"margin:0 0 0.6em 1.5em;overflow-x:auto\">")
                    .append(capitalised((above || answer.meaning().isEmpty() ? "" : answer.meaning() + ", ")
                            + line.get(0).label()))
                    .append(
                            digits > Amount.USUAL_DIGITS
                                    ? ", " + word("digits").replace("%s", String.valueOf(digits))
                                    : "")
                    .append(": ")
                    .append(line.get(0).cell() == null ? gap.apply(fields++) : grid(line))
                    .append("</div>");
        }
    }

    /** A formula or a tag begins with no letter, and stays as it is. */
    private static String capitalised(String html) {
        return html.isEmpty() ? html : Character.toUpperCase(html.charAt(0)) + html.substring(1);
    }

    private String grid(List<Field> entries) {
        StringBuilder table = new StringBuilder("<table style=\"" + BRACKETS + "\"><tr>");
        int row = 0;
        for (Field entry : entries) {
            int own = Objects.requireNonNull(entry.cell()).row();
            table.append(own == row ? "" : "</tr><tr>")
                    .append("<td style=\"padding:2px 4px\">")
                    .append(gap.apply(fields++))
                    .append("</td>");
            row = own;
        }
        return table + "</tr></table>";
    }

    private String word(String key) {
        return PlatformSetter.words(templates.word("field-" + key));
    }
}
