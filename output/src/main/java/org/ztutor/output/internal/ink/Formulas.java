package org.ztutor.output.internal.ink;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import org.ztutor.engine.InputException;

/** Turns LaTeX into drawings. Any thread may call it. */
public final class Formulas {
    /** Weighed in marks, at some 50 bytes each. */
    private static final Memo<Source, Drawing> KNOWN =
            new Memo<>(300_000, drawing -> drawing.marks().size() + 5);

    private static final Compositor COMPOSITOR = OwnCopy.compositor(Formulas::foreignLetter);

    private record Source(String tex, boolean display, boolean trusted) {}

    private Formulas() {}

    /** A formula for running text, as somebody wrote it in a template; see {@link UserTex}. */
    public static Drawing written(String tex) {
        return KNOWN.get(new Source(tex, false, false), Formulas::typeset);
    }

    /** A formula from our own printer, in text style. */
    public static Drawing inline(String tex) {
        return KNOWN.get(new Source(tex, false, true), Formulas::typeset);
    }

    /** A formula from our own printer, in display style. */
    public static Drawing display(String tex) {
        return KNOWN.get(new Source(tex, true, true), Formulas::typeset);
    }

    private static Drawing typeset(Source source) {
        if (!source.trusted()) {
            UserTex.check(source.tex());
        }
        String tex = withForeignLetters(Quirks.mend(source.tex()));
        try {
            Recorder recorder = new Recorder();
            Rectangle2D box = COMPOSITOR.draw(tex, source.display(), recorder);
            return new Drawing(box.getWidth(), 0 - box.getMinY(), box.getMaxY(), recorder.marks());
        } catch (RuntimeException e) {
            // On malformed input the parser throws more than its own exceptions.
            String cause = e instanceof Compositor.Refusal ? ": " + e.getMessage() : "";
            InputException fault = new InputException("the formula $" + source.tex() + "$ cannot be typeset" + cause
                    + "; check its braces and the arguments of its commands");
            fault.initCause(e);
            throw fault;
        }
    }

    /** The source with a command in place of each character that the TeX fonts lack. */
    private static String withForeignLetters(String tex) {
        StringBuilder out = new StringBuilder();
        tex.codePoints().forEach(c -> {
            if (c >= ' ' && c <= '~') {
                out.append((char) c);
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                out.append(' ');
            } else if (UserTex.greek(c).isPresent()) {
                out.append('{').append(UserTex.greek(c).get()).append('}');
            } else if (COMPOSITOR.knows(c)) {
                out.appendCodePoint(c);
            } else if (!Typeface.at(TextFonts.SERIF).has(c) || Bidi.requiresBidi(Character.toChars(c), 0, 1)) {
                throw new InputException("the character '" + Character.toString(c) + "' cannot be set in the formula $"
                        + tex + "$; write it outside the formula");
            } else {
                out.append("{\\" + Compositor.FOREIGN_LETTER + "{").append(c).append("}}");
            }
        });
        return out.toString();
    }

    private static Typestyle.Letters foreignLetter(int codePoint) {
        Glyph glyph = Typeface.at(TextFonts.SERIF).glyph(codePoint);
        return new Typestyle.Letters(glyph.shape(new AffineTransform()), glyph.advance());
    }
}
