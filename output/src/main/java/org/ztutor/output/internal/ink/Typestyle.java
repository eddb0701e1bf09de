package org.ztutor.output.internal.ink;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;

/** The shipped font that stands in for one that a user's drawing names. */
public record Typestyle(String resource, boolean bold, boolean italic) {

    /** It has the widths of Arial and Helvetica. */
    private static final String LIBERATION = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final TextFonts SHIPPED = new TextFonts(List.of());
    private static final double SLANT = -0.21;
    private static final double THICKENING = 0.04;

    /** Letters at size 1, with y downwards from their baseline. */
    public record Letters(Shape shape, double advance) {}

    /** @param families as CSS lists them; the first that is known decides */
    public static Typestyle of(String families, boolean bold, boolean italic) {
        for (String family : families.toLowerCase(Locale.ROOT).split(",")) {
            // A face is shipped only where slanting or thickening another would give other widths.
            String suffix = bold ? "-Bold.ttf" : ".ttf";
            if (family.matches(".*(mono|courier|consol).*")) {
                return new Typestyle(TextFonts.DEJAVU + "SansMono.ttf", bold, italic);
            } else if (family.matches(".*(dejavu|vera) serif.*")) {
                return new Typestyle(TextFonts.DEJAVU + "Serif" + suffix, false, italic);
            } else if (family.matches(".*(dejavu|vera|verdana).*")) {
                return new Typestyle(TextFonts.DEJAVU + "Sans" + suffix, false, italic);
            } else if (family.matches(".*(sans|arial|helvet).*")) {
                break;
            } else if (family.matches(".*(serif|times|roman|georgia|cambria|garamond|palatino|stix|math|cmr|cmmi).*")) {
                return new Typestyle(
                        bold ? TextFonts.BOLD : italic ? TextFonts.ITALIC : TextFonts.REGULAR, false, bold && italic);
            }
        }
        return new Typestyle(LIBERATION, bold, italic);
    }

    /** The advance of a text at size 1. A letter that no shipped font has counts as a square. */
    public double width(String text) {
        return text.codePoints()
                .mapToDouble(c -> {
                    Glyph glyph = glyph(c, SHIPPED);
                    return glyph.index() == 0 ? 1 : glyph.advance();
                })
                .sum();
    }

    /**
     * @param spacing what to add after each letter
     * @throws InputException if no font has one of the letters
     */
    public Letters draw(String text, double spacing, TextFonts fonts) {
        Path2D shape = new Path2D.Double();
        double x = 0;
        for (int c : Lettering.visual(text)
                .codePoints()
                .filter(c -> !TextFonts.isInvisible(c))
                .toArray()) {
            Glyph glyph = glyph(c, fonts);
            if (glyph.index() == 0) {
                fonts.refuseMissing(text, new int[] {c});
            }
            for (double shift : bold ? new double[] {-THICKENING / 2, 0, THICKENING / 2} : new double[] {0}) {
                shape.append(glyph.shape(new AffineTransform(1, 0, italic ? SLANT : 0, 1, x + shift, 0)), false);
            }
            x += glyph.advance() + spacing;
        }
        return new Letters(shape, x);
    }

    private Glyph glyph(int c, TextFonts fonts) {
        Glyph own = Typeface.at(resource).glyph(c);
        if (own.index() != 0) {
            return own;
        }
        Glyph sans = Typeface.at(TextFonts.SANS).glyph(c);
        return sans.index() != 0
                ? sans
                : fonts.face(Math.max(0, fonts.first(c))).glyph(c);
    }
}
