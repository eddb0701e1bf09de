package org.ztutor.output.internal.ink;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.Bidi;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.ztutor.engine.InputException;

/** Turns LaTeX into drawings. Any thread may call it. */
public final class Formulas {
    /** The cache is bounded by its marks, at some 50 bytes each, since formulas differ greatly in length. */
    private static final int MOST_MARKS = 600_000;

    private static final int MARKS_PER_ENTRY = 5;
    private static final AtomicInteger CACHED_MARKS = new AtomicInteger();
    private static final Map<Source, Drawing> CACHE = new ConcurrentHashMap<>();

    private static final Compositor COMPOSITOR = OwnCopy.compositor(Formulas::foreignLetter);

    private record Source(String tex, boolean display, boolean trusted) {}

    private Formulas() {}

    /** A formula for running text, as somebody wrote it in a template; see {@link UserTex}. */
    public static Drawing written(String tex) {
        return drawing(new Source(tex, false, false));
    }

    /** A formula from our own printer, in text style. */
    public static Drawing inline(String tex) {
        return drawing(new Source(tex, false, true));
    }

    /** A formula from our own printer, in display style. */
    public static Drawing display(String tex) {
        return drawing(new Source(tex, true, true));
    }

    private static Drawing drawing(Source source) {
        Drawing drawing = CACHE.get(source);
        if (drawing == null) {
            drawing = typeset(source);
            // Starting afresh needs no lock on a hit, and the common formulas are back within a document or two.
            if (CACHED_MARKS.addAndGet(drawing.marks().size() + MARKS_PER_ENTRY) > MOST_MARKS) {
                CACHED_MARKS.set(0);
                CACHE.clear();
            }
            CACHE.put(source, drawing);
        }
        return drawing;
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
