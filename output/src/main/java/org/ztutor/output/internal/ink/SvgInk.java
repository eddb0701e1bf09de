package org.ztutor.output.internal.ink;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ztutor.output.internal.Entities;

/** Writes the drawings of one HTML document as inline SVG, which shares one definition of each glyph. */
public final class SvgInk {
    private static final int UNITS = 1000;
    private static final Memo<Glyph, String> OUTLINES = new Memo<>(1 << 20, String::length);

    private final Map<Glyph, String> ids = new LinkedHashMap<>();

    /** An element that sits on the baseline, scales with the font and takes the colour of the text. */
    public String svg(Drawing drawing, String alternative) {
        StringBuilder out = new StringBuilder("<svg class=\"ink\" ");
        out.append(
                alternative.isBlank()
                        ? "aria-hidden=\"true\""
                        : "role=\"img\" aria-label=\"" + Entities.attribute(alternative) + '"');
        Decimals.append(out.append(" width=\""), drawing.width());
        Decimals.append(out.append("em\" height=\""), drawing.span());
        Decimals.append(out.append("em\" style=\"vertical-align:"), -drawing.depth());
        out.append("em\" viewBox=\"0 ").append(units(-drawing.height())).append(' ');
        out.append(units(drawing.width())).append(' ').append(units(drawing.span()));
        out.append("\" overflow=\"visible\" fill=\"currentColor\">");
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Letter letter) {
                letter(out, letter);
            } else if (mark instanceof Mark.Rule rule) {
                out.append("<path d=\"M").append(units(rule.x())).append(' ').append(units(rule.y()));
                out.append('h').append(units(rule.width())).append('v').append(units(rule.height()));
                out.append('H').append(units(rule.x())).append("z\"/>");
            } else if (mark instanceof Mark.Path path) {
                path(out, path);
            }
        }
        return out.append("</svg>").toString();
    }

    /** The glyphs used so far, to be put once anywhere in the document. */
    public String definitions() {
        StringBuilder out = new StringBuilder(
                "<svg aria-hidden=\"true\" width=\"0\" height=\"0\" style=\"position:absolute\"><defs>");
        ids.forEach((glyph, id) -> {
            out.append("<path id=\"").append(id).append("\" d=\"");
            out.append(OUTLINES.get(glyph, SvgInk::outline)).append("\"/>");
        });
        return out.append("</defs></svg>").toString();
    }

    private static String outline(Glyph glyph) {
        StringBuilder out = new StringBuilder();
        data(out, new Mark.Path(glyph.outline(), Pen.FILL, 0, 0, 1));
        return out.toString();
    }

    private void letter(StringBuilder out, Mark.Letter letter) {
        out.append("<use href=\"#").append(ids.computeIfAbsent(letter.glyph(), glyph -> "g" + ids.size()));
        if (units(letter.size()) == UNITS) {
            out.append("\" x=\"").append(units(letter.x())).append("\" y=\"").append(units(letter.y()));
        } else {
            out.append("\" transform=\"translate(")
                    .append(units(letter.x()))
                    .append(' ')
                    .append(units(letter.y()));
            Decimals.append(out.append(")scale("), letter.size()).append(')');
        }
        out.append("\"/>");
    }

    private static void path(StringBuilder out, Mark.Path path) {
        Pen pen = path.pen();
        data(out.append("<path d=\""), path);
        if (!pen.fills()) {
            out.append("\" fill=\"none\" stroke=\"currentColor\" stroke-linejoin=\"round\" stroke-width=\"");
            out.append(units(pen.width() * path.scale()));
        }
        if (pen.dash() > 0) {
            out.append("\" stroke-dasharray=\"").append(units(pen.dash() * path.scale()));
            out.append(' ').append(units(pen.gap() * path.scale()));
        }
        if (pen.tone() < 1) {
            Decimals.append(out.append("\" opacity=\""), pen.tone());
        }
        out.append("\"/>");
    }

    private static void data(StringBuilder out, Mark.Path path) {
        for (Outline.Segment segment : path.outline().segments()) {
            out.append(
                    switch (segment.verb()) {
                        case MOVE -> 'M';
                        case LINE -> 'L';
                        case CURVE -> 'C';
                        case CLOSE -> 'Z';
                    });
            for (int i = 0; i < segment.coordinates().size(); i++) {
                double value = segment.coordinates().get(i) * path.scale() + (i % 2 == 0 ? path.x() : path.y());
                out.append(i == 0 ? "" : " ").append(units(value));
            }
        }
    }

    private static long units(double em) {
        return Math.round(em * UNITS);
    }
}
