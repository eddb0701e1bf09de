package org.ztutor.output.internal.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The fonts of running text in one weight and slant. Lengths are in em. */
public final class TextFace {
    private static final float ASCENT = 0.8f;
    private static final float DESCENT = 0.25f;
    private static final int MISSING = '#';

    /** In order of preference. */
    private final List<Typeface> faces;

    private final boolean main;
    private final boolean bold;
    private final boolean italic;

    /** @param font its number among the fonts */
    public TextFace(TextFonts fonts, int font, boolean bold, boolean italic) {
        this.bold = bold;
        this.italic = italic;
        main = font == TextFonts.MAIN;
        Typeface styled = Typeface.at(italic ? TextFonts.ITALIC : bold ? TextFonts.BOLD : TextFonts.REGULAR);
        faces = main ? List.of(styled, fonts.face(font)) : List.of(fonts.face(font), styled);
    }

    public float ascent() {
        return main ? ASCENT : Math.max(ASCENT, faces.get(0).top());
    }

    public float descent() {
        return main ? DESCENT : Math.max(DESCENT, faces.get(0).bottom());
    }

    /** Whether the outlines must be stroked to look bold. */
    public boolean isThickened() {
        return bold && (italic || !main);
    }

    /** Whether the outlines must be sheared to look italic. */
    public boolean isSlanted() {
        return italic && !main;
    }

    public double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            Glyph glyph = glyph(text.codePointAt(i));
            width += glyph == null ? 0 : glyph.advance();
        }
        return width;
    }

    /**
     * The text from the origin.
     *
     * @param spacing what to add after a character
     */
    public List<Mark> letters(String text, IntToDoubleFunction spacing) {
        List<Mark> letters = new ArrayList<>(text.length());
        double x = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            Glyph glyph = glyph(text.codePointAt(i));
            if (glyph != null) {
                letters.add(new Mark.Letter(glyph, x, 0, 1));
                x += glyph.width() / 1000.0 + spacing.applyAsDouble(text.codePointAt(i));
            }
        }
        return letters;
    }

    /** Null for what leaves no mark. Only a style sheet can bring in a character that the fonts lack. */
    private @Nullable Glyph glyph(int c) {
        if (c == '\u00ad' || c == '\ufffc') {
            return null;
        }
        for (int i = 0; i < faces.size(); i++) {
            Glyph glyph = faces.get(i).glyph(c);
            if (glyph.index() != 0) {
                return glyph;
            }
        }
        return TextFonts.isInvisible(c)
                ? null
                : Typeface.at(TextFonts.REGULAR).glyph(Character.isSpaceChar(c) ? ' ' : MISSING);
    }
}
