package org.ztutor.output.internal.ink;

import java.awt.Font;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.ztutor.engine.InputException;

/** Turns LaTeX into drawings. Any thread may call it. */
public final class Formulas {
    /** Boxes are measured in em; this only says how long a point is. */
    private static final float DESIGN_POINTS = 10;

    /** The cache is bounded by its marks, at some 50 bytes each, since formulas differ greatly in length. */
    private static final int MOST_MARKS = 600_000;

    private static final int MARKS_PER_ENTRY = 5;
    private static final AtomicInteger CACHED_MARKS = new AtomicInteger();
    private static final Map<Source, Drawing> CACHE = new ConcurrentHashMap<>();

    /** JLaTeXMath's parser keeps static state. */
    private static final Object PARSER = new Object();

    private static final DefaultTeXFont METRICS = metrics();
    private static final SharedAtoms ATOMS = new SharedAtoms();

    private record Source(String tex, int style, boolean trusted) {}

    private Formulas() {}

    /** A formula for running text, as somebody wrote it in a template; see {@link UserTex}. */
    public static Drawing written(String tex) {
        return drawing(new Source(tex, TeXConstants.STYLE_TEXT, false));
    }

    /** A formula from our own printer, in text style. */
    public static Drawing inline(String tex) {
        return drawing(new Source(tex, TeXConstants.STYLE_TEXT, true));
    }

    /** A formula from our own printer, in display style. */
    public static Drawing display(String tex) {
        return drawing(new Source(tex, TeXConstants.STYLE_DISPLAY, true));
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
        String tex = ForeignLetter.substitute(Quirks.mend(source.tex()));
        try {
            Box box;
            synchronized (PARSER) {
                ATOMS.restore();
                TeXFormula formula = new TeXFormula(tex);
                if (formula.root == null) {
                    return Drawing.EMPTY;
                }
                box = formula.root.createBox(new TeXEnvironment(source.style(), METRICS.copy()));
            }
            Recorder recorder = new Recorder();
            box.draw(recorder, 0, 0);
            return new Drawing(
                    Math.max(0, box.getWidth()),
                    Math.max(0, box.getHeight()),
                    Math.max(0, box.getDepth()),
                    recorder.marks());
        } catch (RuntimeException e) {
            // On malformed input the parser throws more than its own exceptions.
            String cause = e instanceof JMathTeXException ? ": " + e.getMessage() : "";
            InputException fault = new InputException("the formula $" + source.tex() + "$ cannot be typeset" + cause
                    + "; check its braces and the arguments of its commands");
            fault.initCause(e);
            throw fault;
        }
    }

    /**
     * Gives each TeX font a stand-in that only names its file. Java's font system, which fails on a machine without
     * fonts and is slow to start, is then never touched.
     */
    private static DefaultTeXFont metrics() {
        DefaultTeXFont metrics = new DefaultTeXFont(DESIGN_POINTS);
        Field path = Internals.field(FontInfo.class, "path");
        Field font = Internals.field(FontInfo.class, "font");
        Map<?, ?> fonts = Internals.read(Internals.field(FontInfo.class, "fonts"), null, Map.class);
        for (Object info : fonts.values()) {
            String resource = Internals.read(path, info, String.class);
            Internals.write(font, info, new Font(resource, Font.PLAIN, (int) TeXFormula.FONT_SCALE_FACTOR));
        }
        ForeignLetter.register();
        Quirks.makeFractionsOrdinary();
        return metrics;
    }
}
