package org.ztutor.output.internal.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Image;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.figure.Figures;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.Formulas;
import org.ztutor.output.internal.ink.UserTex;
import org.ztutor.output.internal.page.Setter;
import org.ztutor.templates.Markup;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/** Sets words and blocks as LaTeX, with the commands that document.tex defines. */
final class TexSetter implements Setter {
    private static final double WIDTH = 39;
    private static final double EM_POINTS = 10;
    private static final double COLUMN_GAP = 1;
    private static final int MOST_ROWS = 24;

    private final TexText text;
    private boolean drew;

    TexSetter(TexText text) {
        this.text = text;
    }

    boolean drewFigures() {
        return drew;
    }

    @Override
    public Markup prose(Prose prose, Wording wording) {
        StringBuilder out = new StringBuilder();
        for (Prose.Span span : prose.spans()) {
            if (span instanceof Prose.Maths maths) {
                // A formula that cannot be typeset is reported now, and not later by pdflatex.
                UserTex.check(maths.written());
                Formulas.inline(maths.tex());
                out.append("\\(").append(text.formula(maths.tex().strip())).append("\\)");
            } else {
                out.append(List.of(span.text().split("\n", -1)).stream()
                        .map(text::escape)
                        .collect(Collectors.joining("\\leavevmode\\newline{}")));
            }
        }
        return new Markup(out.toString());
    }

    @Override
    public List<Markup> block(Block block, Wording wording, int level) {
        Printer printer = wording.latexPrinter();
        List<String> formulas;
        if (block instanceof Line line) {
            formulas = new TexLines(printer, WIDTH).line(line);
        } else if (block instanceof Block.Row row) {
            formulas = new TexLines(printer, WIDTH).row(row.lines());
        } else {
            List<? extends Block> pieces = block instanceof Block.Table table ? pieces(table, printer) : List.of(block);
            formulas = pieces.stream()
                    .flatMap(piece -> new BlockTex(printer).write(piece).stream())
                    .toList();
        }
        return formulas.stream()
                .map(formula -> new Markup("\\formula{" + text.formula(formula) + "}"))
                .toList();
    }

    @Override
    public Markup picture(Block.Picture picture, Prose caption, Wording wording, int level) {
        if (picture.figure() instanceof Image image) {
            UserImage own = UserImage.of(image);
            return new Markup(defined(own, own.width(WIDTH)) + "\\plate{\\ownpicture}{"
                    + prose(caption, wording).source() + "}");
        }
        drew = true;
        String tikz = new Figures(wording.latexPrinter()).tikz(picture.figure(), WIDTH);
        return new Markup(
                "\\plate{" + text.formula(tikz) + "}{" + prose(caption, wording).source() + "}");
    }

    @Override
    public Markup logo(Image logo) {
        UserImage own = UserImage.of(logo);
        return new Markup(defined(own, own.logoWidth()) + "\\ownpicture");
    }

    private String defined(UserImage image, double width) {
        return image.artworkForTex(text.lettering().fonts()).tex(width * EM_POINTS);
    }

    /** Tables that fit a page, each with the heads of the whole. */
    private static List<Block.Table> pieces(Block.Table table, Printer printer) {
        int height = table.band() > 0 ? Math.max(1, MOST_ROWS / table.band()) * table.band() : MOST_ROWS;
        List<Block.Table> pieces = new ArrayList<>();
        for (List<Integer> columns : columnGroups(table, printer.inline())) {
            List<List<Expr>> rows = new ArrayList<>();
            table.rows().forEach(row -> rows.add(cells(row, columns)));
            while (rows.size() > 1
                    && columns.size() < table.header().size()
                    && rows.get(rows.size() - 1).stream()
                            .skip(table.rowHeads() ? 1 : 0)
                            .allMatch(Exprs.BLANK::equals)) {
                rows.remove(rows.size() - 1);
            }
            for (int start = 0; start < rows.size(); start += height) {
                pieces.add(new Block.Table(
                        table.header().isEmpty() ? List.of() : cells(table.header(), columns),
                        rows.subList(start, Math.min(rows.size(), start + height)),
                        table.rowHeads(),
                        table.band()));
            }
        }
        return pieces;
    }

    private static List<List<Integer>> columnGroups(Block.Table table, Printer printer) {
        List<List<Expr>> rows = new ArrayList<>(table.rows());
        rows.add(table.header());
        int count = rows.stream().mapToInt(List::size).max().orElse(0);
        double[] widths = IntStream.range(0, count)
                .mapToDouble(column -> COLUMN_GAP
                        + rows.stream()
                                .mapToDouble(row -> TexLines.widthOf(printer.print(cell(row, column))))
                                .max()
                                .orElse(0))
                .toArray();
        List<Integer> heads = table.rowHeads() && count > 1 ? List.of(0) : List.of();
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> group = new ArrayList<>(heads);
        for (int column = heads.size(); column < count; column++) {
            if (group.size() > heads.size()
                    && group.stream().mapToDouble(i -> widths[i]).sum() + widths[column] > WIDTH) {
                groups.add(group);
                group = new ArrayList<>(heads);
            }
            group.add(column);
        }
        groups.add(group);
        return groups;
    }

    private static List<Expr> cells(List<Expr> row, List<Integer> columns) {
        return columns.stream().map(column -> cell(row, column)).toList();
    }

    private static Expr cell(List<Expr> row, int column) {
        return column < row.size() ? row.get(column) : Exprs.BLANK;
    }

    @Override
    public Markup passage(Prose prose, Wording wording, int level) {
        return new Markup(
                "\\par{\\advance\\leftskip1.5em\\relax " + prose(prose, wording).source() + "\\par}");
    }
}
