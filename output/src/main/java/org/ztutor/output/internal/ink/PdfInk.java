package org.ztutor.output.internal.ink;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the marks of one PDF document as operators, a character to a byte, and notes the glyphs in use. */
public final class PdfInk {
    private static final HexFormat HEX = HexFormat.of();

    private final List<Use> uses = new ArrayList<>();

    /** The indices of the glyphs that are taken from a font. The operators call the fonts F0, F1 and so on. */
    public record Use(Typeface face, BitSet glyphs) {}

    public List<Use> uses() {
        return uses;
    }

    /** Inks a drawing in em, from the left end of its baseline. */
    public void draw(StringBuilder out, Drawing drawing) {
        Mark before = null;
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Rule rule) {
                numbers(out, rule.x(), -rule.y(), rule.width(), -rule.height()).append("re f\n");
            } else if (mark instanceof Mark.Path path) {
                path(out, path);
            } else if (mark instanceof Mark.Letter letter && isStroke(before)) {
                path(out, new Mark.Path(letter.glyph().outline(), Pen.FILL, letter.x(), letter.y(), letter.size()));
            }
            before = mark;
        }
        text(out, drawing.marks());
    }

    /** Shows the letters among the marks. */
    public void text(StringBuilder out, List<Mark> marks) {
        Row row = new Row(out.append("BT"));
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i) instanceof Mark.Letter letter && !(i > 0 && isStroke(marks.get(i - 1)))) {
                if (isStroke(letter) && i + 1 < marks.size() && marks.get(i + 1) instanceof Mark.Letter struck) {
                    String sign = Normalizer.normalize(struck.glyph().meaning() + "\u0338", Normalizer.Form.NFC);
                    row.end()
                            .append("/Span<</ActualText<")
                            .append(HEX.formatHex(sign.getBytes(StandardCharsets.UTF_16)))
                            .append(">>>BDC");
                    row.add(letter);
                    row.end().append("EMC");
                } else {
                    row.add(letter);
                }
            }
        }
        row.end().append("ET ");
    }

    /** Letters of one font on one baseline, which a single operator shows. */
    private final class Row {
        private final StringBuilder out;
        private @Nullable Use use;
        private boolean open;
        private double size;

        /** Positions are kept as they were rounded, so that rounding does not add up along a line. */
        private double start;

        private double baseline;
        private double pen;

        Row(StringBuilder out) {
            this.out = out;
        }

        void add(Mark.Letter letter) {
            Glyph glyph = letter.glyph();
            if (use == null || !use.face().equals(glyph.face()) || size != rounded(letter.size())) {
                int number = number(glyph.face());
                use = uses.get(number);
                size = rounded(letter.size());
                numbers(end().append("/F").append(number).append(' '), size).append("Tf");
            }
            if (!open || baseline != rounded(letter.y()) || size == 0) {
                pen = rounded(letter.x());
                numbers(end(), pen - start, baseline - rounded(letter.y())).append("Td[(");
                start = pen;
                baseline = rounded(letter.y());
                open = true;
            } else {
                long back = Math.round((pen - letter.x()) / size * 1000);
                if (back != 0) {
                    out.append(')').append(back).append('(');
                    pen -= back * size / 1000;
                }
            }
            put((char) (glyph.index() >> 8));
            put((char) (glyph.index() & 0xFF));
            use.glyphs().set(glyph.index());
            pen += glyph.width() * size / 1000;
        }

        /** A byte of a string. */
        private void put(char code) {
            if (code == '(' || code == ')' || code == '\\' || code == '\r') {
                out.append('\\');
            }
            out.append(code == '\r' ? 'r' : code);
        }

        StringBuilder end() {
            out.append(open ? ")]TJ\n" : " ");
            open = false;
            return out;
        }
    }

    private int number(Typeface face) {
        for (int i = 0; i < uses.size(); i++) {
            if (uses.get(i).face().equals(face)) {
                return i;
            }
        }
        uses.add(new Use(face, new BitSet()));
        return uses.size() - 1;
    }

    /** A relation under a stroke is drawn as an outline, and the stroke reads as both, so that ≠ is not copied as =. */
    private static boolean isStroke(@Nullable Mark mark) {
        return mark instanceof Mark.Letter letter && letter.glyph().isStroke();
    }

    /** The operators that ink the outlines of a drawing, in em. */
    public static String paths(Drawing drawing) {
        StringBuilder out = new StringBuilder();
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Mark.Path path) {
                path(out, path);
            }
        }
        return out.toString();
    }

    private static void path(StringBuilder out, Mark.Path path) {
        Pen pen = path.pen();
        numbers(out.append("q "), 1 - pen.tone()).append(pen.fills() ? "g " : "G ");
        if (!pen.fills()) {
            numbers(out, pen.width() * path.scale()).append("w [");
            if (pen.dash() > 0) {
                numbers(out, pen.dash() * path.scale(), pen.gap() * path.scale());
            }
            out.append("] 0 d ");
        }
        for (Outline.Segment segment : path.outline().segments()) {
            List<Double> at = segment.coordinates();
            for (int i = 0; i < at.size(); i += 2) {
                numbers(out, path.x() + at.get(i) * path.scale(), -path.y() - at.get(i + 1) * path.scale());
            }
            out.append(
                    switch (segment.verb()) {
                        case MOVE -> "m ";
                        case LINE -> "l ";
                        case CURVE -> "c ";
                        case CLOSE -> "h ";
                    });
        }
        out.append(pen.fills() ? "f Q\n" : "S Q\n");
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    /** Appends operands, each with a space after it. */
    public static StringBuilder numbers(StringBuilder out, double... values) {
        for (double value : values) {
            Decimals.append(out, value).append(' ');
        }
        return out;
    }
}
