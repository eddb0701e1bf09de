package org.ztutor.output.internal.tex;

import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.output.internal.typeset.DivisionTex;
import org.ztutor.templates.Prose;

/** Blocks as maths-mode LaTeX, with no regard to the width of a page. */
public record BlockTex(Printer printer) {
    /** Any block but a picture. */
    public List<String> write(Block block) {
        if (block instanceof Line line) {
            return List.of(line(line));
        } else if (block instanceof Block.Row row) {
            return List.of(row.lines().stream().map(this::line).collect(Collectors.joining(", \\qquad ")));
        } else if (block instanceof Block.Table table) {
            return List.of(table(table));
        }
        return new DivisionTex(printer).write((Block.LongDivision) block);
    }

    /** A long division as it is read out: a row for each term of the quotient, with what is subtracted and what is left. */
    public String stages(Block.LongDivision division) {
        return division.stages().stream()
                .map(stage -> cells(List.of(
                        Exprs.word("quotient-term"),
                        stage.quotient().term(),
                        new Expr.Negation(new Expr.Group(total(stage.product()))),
                        Exprs.word("remainder"),
                        total(stage.remainder()))))
                .collect(Collectors.joining(
                        " \\\\ ",
                        "(" + printer.print(total(division.dividend())) + ") \\div ("
                                + printer.print(division.divisor()) + ") \\begin{matrix}",
                        "\\end{matrix}"));
    }

    private static Expr total(List<Block.Cell> cells) {
        return cells.isEmpty()
                ? Exprs.ZERO
                : Exprs.sum(cells.stream().map(Block.Cell::term).toList());
    }

    /** Running text as one formula. */
    public String words(Prose prose) {
        return prose.spans().stream()
                .map(span ->
                        span instanceof Prose.Maths maths ? maths.tex() : printer.print(new Expr.Verbatim(span.text())))
                .collect(Collectors.joining());
    }

    String line(Line line) {
        return finished(printer.print(line), line);
    }

    /** The line's formula with its box and its note. */
    String finished(String formula, Line line) {
        Line note = line.note();
        return (line.boxed() ? "\\boxed{" + formula + "}" : formula) + (note == null ? "" : " \\qquad " + line(note));
    }

    private String table(Block.Table table) {
        int columns = Math.max(
                table.header().size(),
                table.rows().stream().mapToInt(List::size).max().orElse(1));
        StringBuilder tex = new StringBuilder("\\begin{array}{");
        tex.append(table.rowHeads() ? "l|" : "c")
                .append("c".repeat(Math.max(0, columns - 1)))
                .append("} ");
        if (!table.header().isEmpty()) {
            tex.append(cells(table.header())).append(" \\\\ \\hline ");
        }
        for (int i = 0; i < table.rows().size(); i++) {
            if (i > 0) {
                tex.append(table.band() > 0 && i % table.band() == 0 ? " \\\\ \\hline " : " \\\\ {}");
            }
            tex.append(cells(table.rows().get(i)));
        }
        return tex.append(" \\end{array}").toString();
    }

    private String cells(List<Expr> row) {
        return row.stream().map(printer.inline()::print).collect(Collectors.joining(" & "));
    }
}
