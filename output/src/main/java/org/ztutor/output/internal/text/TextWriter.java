package org.ztutor.output.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.output.internal.page.Composer;
import org.ztutor.output.internal.page.Page;
import org.ztutor.output.internal.page.Page.Move;
import org.ztutor.output.internal.page.Page.Task;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;

/** Writes a document for a terminal 80 columns wide. */
public final class TextWriter {
    private final Templates templates;
    private final StringBuilder out = new StringBuilder();

    private TextWriter(Templates templates) {
        this.templates = templates;
    }

    public static String write(Document document, Templates templates, Options options) {
        TextWriter writer = new TextWriter(templates);
        writer.page(Composer.compose(document, templates, options, new TextSetter(writer.word("figure"))));
        return writer.out.toString().stripTrailing() + "\n";
    }

    private void page(Page page) {
        heading(page);
        for (String section : page.sections()) {
            if (page.sections().size() > 1 && !section.equals("questions")) {
                underlined(word(section), "═");
            }
            for (Task task : page.tasks()) {
                switch (section) {
                    case "answers" -> answers(task, task.number());
                    case "hints" -> hints(task, task.label());
                    default -> problem(task, section.equals("working"));
                }
            }
            if (section.equals("questions") && !page.transforms().isEmpty()) {
                transforms(page.transforms());
            }
        }
    }

    private void heading(Page page) {
        Heading heading = page.heading();
        if (page.view().equals("solutions") && heading.equals(Heading.NONE)) {
            return;
        }
        paragraph("", 0, heading.institution());
        paragraph("", 0, heading.course());
        underlined(page.title() + (page.view().equals("key") ? ": " + word("key") : ""), "═");
        String blank = page.view().equals("paper") ? "_".repeat(30) : "";
        fact("date", heading.date());
        fact("duration", heading.duration());
        fact("name", heading.studentName().isEmpty() ? blank : heading.studentName());
        fact("id", heading.studentId().isEmpty() ? blank : heading.studentId());
        fact("variant", heading.variant());
        fact("marks-head", page.marks());
        gap();
        paragraph("", 0, page.instructions().source());
    }

    private void fact(String key, String value) {
        paragraph("", 0, value.isEmpty() ? "" : word(key) + ": " + value);
    }

    private void problem(Task task, boolean worked) {
        underlined(task.label() + worth(task.worth()), "─");
        paragraph("", 0, task.failure());
        paragraph("", 0, worked && !task.origin().isEmpty() ? "(" + task.origin() + ")" : "");
        body(task, "", worked);
        for (Task part : task.parts()) {
            gap();
            body(part, part.label() + " ", worked);
        }
    }

    private void body(Task task, String label, boolean worked) {
        paragraph(label, label.length(), task.text().source() + (label.isEmpty() ? "" : worth(task.worth())));
        blocks(task.givens(), TextSetter.indent(1));
        paragraph("", label.length(), task.after().source());
        if (worked) {
            for (Markup warning : task.warnings()) {
                gap();
                paragraph(word("warning") + ": ", 0, warning.source());
            }
            task.steps().forEach(this::move);
            if (!task.answerBoxed() && !task.answers().isEmpty()) {
                gap();
                paragraph("", 0, (word("answer") + " " + label).strip());
                rows(task.answers(), TextSetter.indent(1));
            }
        }
    }

    private void move(Move move) {
        int indent = TextSetter.indent(move.level());
        gap();
        paragraph(number(move), indent, move.title().source() + worth(move.worth()));
        paragraph("", indent, move.text().source());
        blocks(move.blocks(), indent + 2);
        move.steps().forEach(this::move);
        if (!move.steps().isEmpty()) {
            gap();
        }
        paragraph("", indent, move.after().source());
        blocks(move.conclusion(), indent + 2);
    }

    private static String number(Move move) {
        return move.level() == 1
                ? move.number() + ". "
                : " ".repeat(TextSetter.indent(move.level() - 1)) + move.number() + " ";
    }

    private void hints(Task task, String label) {
        if (!task.steps().isEmpty()) {
            underlined(label, "─");
            task.steps()
                    .forEach(move -> paragraph(
                            number(move), TextSetter.indent(1), move.hint().source()));
        }
        task.parts().forEach(part -> hints(part, label + " " + part.label()));
    }

    private void answers(Task task, String label) {
        if (!task.answers().isEmpty() || !task.failure().isEmpty()) {
            gap();
            paragraph("", 0, label + worth(task.worth()));
            paragraph("", TextSetter.indent(1), task.failure());
            rows(task.answers(), TextSetter.indent(1));
        }
        task.parts().forEach(part -> answers(part, label + " " + part.label()));
    }

    private void transforms(List<List<Markup>> table) {
        underlined(word("transforms"), "─");
        for (List<Markup> row : table.subList(1, table.size())) {
            for (int i = 0; i + 1 < row.size(); i += 2) {
                paragraph(row.get(i).source() + " ", 22, row.get(i + 1).source());
            }
        }
    }

    private void underlined(String title, String rule) {
        gap();
        paragraph("", 0, title);
        line(rule.repeat(Math.min(TextSetter.WIDTH, Grid.widthOf(title))));
    }

    private void blocks(List<Markup> blocks, int indent) {
        for (int i = 0; i < blocks.size(); i++) {
            Markup block = blocks.get(i);
            boolean tall = block.source().contains("\n");
            if (tall || i == 0) {
                gap();
            }
            rows(List.of(block), indent);
            if (tall || i == blocks.size() - 1) {
                gap();
            }
        }
    }

    private void rows(List<Markup> blocks, int indent) {
        blocks.forEach(block -> block.source().lines().forEach(row -> line(" ".repeat(indent) + row)));
    }

    /** Wrapped text at an indent, with a label hanging before its first line. */
    private void paragraph(String label, int indent, String text) {
        if (text.isBlank() && label.isEmpty()) {
            return;
        }
        int column = Math.max(indent, Grid.widthOf(label));
        String lead = label + " ".repeat(column - Grid.widthOf(label));
        for (String row : wrap(text, TextSetter.WIDTH - column)) {
            line(lead + row);
            lead = " ".repeat(column);
        }
    }

    static List<String> wrap(String text, int width) {
        List<String> rows = new ArrayList<>();
        for (String source : text.split("\n", -1)) {
            if (Grid.widthOf(source) <= width) {
                rows.add(source);
                continue;
            }
            String row = "";
            for (String word : source.split(" ", -1)) {
                if (!row.isEmpty() && Grid.widthOf(row) + 1 + Grid.widthOf(word) > width) {
                    rows.add(row);
                    row = "";
                }
                row = row.isEmpty() ? word : row + " " + word;
            }
            rows.add(row);
        }
        return rows;
    }

    /** Control characters in a user's text would be commands to the terminal. */
    private void line(String text) {
        for (char c : text.replace(TextSetter.TIE, ' ').stripTrailing().toCharArray()) {
            out.append(Character.isISOControl(c) ? ' ' : c);
        }
        out.append('\n');
    }

    private void gap() {
        if (out.length() > 1 && out.charAt(out.length() - 2) != '\n') {
            out.append('\n');
        }
    }

    private static String worth(String worth) {
        return worth.isEmpty() ? "" : "  [" + worth.replace(' ', TextSetter.TIE) + "]";
    }

    private String word(String key) {
        return templates.word("page-" + key);
    }
}
