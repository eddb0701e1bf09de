package org.ztutor.output.internal.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.step.Block;
import org.ztutor.output.internal.Entities;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.SvgInk;
import org.ztutor.output.internal.tex.BlockTex;
import org.ztutor.output.internal.typeset.Panel;
import org.ztutor.output.internal.typeset.TablePart;
import org.ztutor.output.internal.typeset.Typesetter;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Wording;

/**
 * Sets mathematics for a browser. A formula is seen as SVG, since MathML needs a maths font and breaks no lines. Its
 * plain text lies over that to be selected and copied, and its MathML is there for a screen reader.
 */
public abstract class SvgSetter extends InkSetter {
    /** These go with the glyphs, so that they reach a page whose style sheet is somebody's own. The unseen text is ten
     * times as large, so that its highlight covers the formula, and MathML is inline, or it would put line ends in a copy. */
    private static final String STYLE =
            """
            <style>
            .formula, .panel, .scrolls { position: relative }
            .source { position: absolute; inset: 0; max-width: 100%; overflow: hidden; overflow: clip; white-space: pre; \
            text-align: left; color: transparent; forced-color-adjust: none; font: 10em/1.2 monospace; -webkit-user-select: all; user-select: all }
            .source::selection { color: transparent; background: #3b82f650 }
            .spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); \
            -webkit-user-select: none; user-select: none }
            .spoken * { display: inline; text-transform: none }
            table.tabular { width: auto; margin: 0.55em 0; border-collapse: collapse; border: solid; border-width: 0.08em 0; \
            direction: ltr; font-size: 1em; line-height: 1 }
            table.tabular :is(th, td) { padding: 0.24em 0.65em; border: 0; font: inherit; color: inherit; text-align: left; \
            vertical-align: baseline; white-space: nowrap }
            table.tabular tr > :first-child { padding-left: 0.3em }
            table.tabular tr > :last-child { padding-right: 0.3em }
            table.tabular :is(thead, tbody) + tbody { border-top: 1px solid }
            table.tabular.headed tr > :first-child { border-right: 1px solid }
            table.tabular svg.ink { max-width: none }
            @media print { .source, .spoken { display: none } }
            </style>""";

    private final SvgInk ink;
    private final String prefix;

    /** @param prefix keeps the ids of the glyphs apart from all others in the page */
    SvgSetter(SvgInk ink, String prefix) {
        this.ink = ink;
        this.prefix = prefix;
    }

    /** The glyphs of everything set so far, with the styles that formulas need. */
    public final String glyphs() {
        return ink.definitions().replace(" id=\"", " id=\"" + prefix).replace("<defs>", STYLE + "<defs>");
    }

    @Override
    protected final String element(Drawing drawing, String alternative) {
        return ink.svg(drawing, alternative).replace(" href=\"#", " href=\"#" + prefix);
    }

    @Override
    protected final String piece(String before, Drawing piece, Prose.@Nullable Maths opened, String after) {
        String formula = opened == null ? element(piece, "") : inline(piece, opened.text(), opened.tex());
        return before.isEmpty() && after.isEmpty() ? formula : tie(before, formula, after);
    }

    private String inline(Drawing drawing, String text, String tex) {
        return "<span class=\"formula\">" + element(drawing, "") + source(text, "") + spoken(tex, false) + "</span>";
    }

    private static String source(String text, String attributes) {
        return text.isEmpty()
                ? ""
                : "<span class=\"source\" aria-hidden=\"true\"" + attributes + ">" + Entities.text(text) + "</span>";
    }

    private static String spoken(String tex, boolean displayed) {
        return "<span class=\"spoken\">" + MathMl.of(tex, displayed) + "</span>";
    }

    /** The MathML of a block, which is the same however the block is broken. A table has its own in each cell. */
    static String spoken(Block block, Wording wording) {
        BlockTex tex = new BlockTex(wording.latexPrinter());
        if (block instanceof Block.Table) {
            return "";
        }
        return spoken(
                block instanceof Block.LongDivision division
                        ? tex.stages(division)
                        : tex.write(block).get(0),
                true);
    }

    /** A block as it is seen in so many em. {@code description} is the text alternative of a figure. */
    final Laid lay(Block block, Wording wording, double room, String description) {
        Typesetter typesetter = typesetter(wording);
        StringBuilder html = new StringBuilder();
        double width = 0;
        if (block instanceof Block.Table table) {
            for (TablePart part : typesetter.parts(table, room)) {
                html.append(table(table, part));
                width = Math.max(width, part.width());
            }
            return new Laid(html.toString(), width);
        }
        for (Panel panel : typesetter.lay(block, room)) {
            double own = panel.drawing().width();
            html.append("<div class=\"panel\">")
                    .append(element(panel.drawing(), description))
                    .append(source(panel.text(), " style=\"width:" + Math.ceil(own) / 10 + "em\""))
                    .append("</div>");
            width = Math.max(width, own);
        }
        return new Laid(html.toString(), width);
    }

    /** HTML, and its width in em. */
    record Laid(String html, double width) {}

    private String table(Block.Table table, TablePart part) {
        boolean headed = table.rowHeads() && part.rows().stream().anyMatch(row -> row.size() > 1);
        StringBuilder html = new StringBuilder("<table class=\"tabular" + (headed ? " headed" : "") + "\">");
        if (!table.header().isEmpty()) {
            html.append("<thead><tr>");
            part.head().forEach(cell -> html.append(cell(cell, "col")));
            html.append("</tr></thead>");
        }
        html.append("<tbody>");
        for (int i = 0; i < part.rows().size(); i++) {
            html.append(i > 0 && table.band() > 0 && i % table.band() == 0 ? "</tbody><tbody><tr>" : "<tr>");
            List<TablePart.Cell> row = part.rows().get(i);
            for (int j = 0; j < row.size(); j++) {
                html.append(cell(row.get(j), headed && j == 0 ? "row" : ""));
            }
            html.append("</tr>");
        }
        return html.append("</tbody></table>").toString();
    }

    /** @param scope what the cell is the head of, or empty */
    private String cell(TablePart.Cell cell, String scope) {
        if (cell.tex().isEmpty()) {
            return "<td></td>";
        }
        if (scope.isEmpty()) {
            return "<td>" + inline(cell.drawing(), cell.text(), cell.tex()) + "</td>";
        }
        // A head is announced by its text, to which MathML adds nothing.
        return "<th scope=\"" + scope + "\"><span class=\"formula\">" + element(cell.drawing(), "")
                + "<span class=\"source\">" + Entities.text(cell.text()) + "</span></span></th>";
    }
}
