package org.ztutor.output.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets words and blocks for a terminal. */
record TextSetter(String figure) implements Setter {
    static final int WIDTH = 80;
    /** Stands for a space inside a short formula, where no line may break. */
    static final char TIE = '\u00a0';

    private static final int LONGEST_TIED = 36;
    private static final Pattern LIST_MARK = Pattern.compile("([-•]|\\([A-Z]\\))\\h");

    /** The column at which the text of a step starts. */
    static int indent(int level) {
        return level <= 3 ? List.of(0, 4, 9, 16).get(level) : 4 + 4 * Math.min(level, 6);
    }

    @Override
    public Markup prose(Prose prose, Wording wording) {
        StringBuilder text = new StringBuilder();
        for (Prose.Span span : prose.spans()) {
            boolean tied = span instanceof Prose.Maths && span.text().length() <= LONGEST_TIED;
            text.append(tied ? span.text().replace(' ', TIE) : span.text());
        }
        return new Markup(text.toString());
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        int width = WIDTH - indent(level) - 2;
        Grid grid;
        if (block instanceof Line line) {
            grid = new TextLines(wording.textPrinter(), width).line(line);
        } else if (block instanceof Block.Row row) {
            grid = new TextLines(wording.textPrinter(), width).row(row.lines());
        } else if (block instanceof Block.Table table) {
            grid = new TextTables(wording.textPrinter(), width).table(table);
        } else {
            grid = new TextTables(wording.textPrinter(), width).division((Block.LongDivision) block);
        }
        return List.of(new Markup(String.join("\n", grid.rows())));
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        String words = caption.spans().isEmpty() && picture.figure() instanceof Image image
                ? image.file()
                : prose(caption, wording).source();
        String text = "[" + figure + ": " + words + "]";
        return new Markup(String.join("\n", TextWriter.wrap(text, WIDTH - indent(level) - 2)));
    }

    @Override
    public Markup passage(Prose prose, Wording wording, int level) {
        List<String> rows = new ArrayList<>();
        for (String line : prose(prose, wording).source().split("\n", -1)) {
            Matcher mark = LIST_MARK.matcher(line);
            String lead = mark.lookingAt() ? mark.group() : "";
            List<String> wrapped =
                    TextWriter.wrap(line.substring(lead.length()), WIDTH - indent(level) - 2 - lead.length());
            rows.add(lead + String.join("\n" + " ".repeat(lead.length()), wrapped));
        }
        return new Markup(String.join("\n", rows));
    }
}
