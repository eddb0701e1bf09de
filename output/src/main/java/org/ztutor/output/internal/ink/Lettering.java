package org.ztutor.output.internal.ink;

import com.openhtmltopdf.bidi.BidiReorderer;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/** Draws one line of text in any script as filled outlines, for a format that has no font for it. */
public record Lettering(TextFonts fonts) {
    /** DejaVu is larger than Computer Modern of the same size. */
    private static final double FALLBACK_SIZE = 0.88;

    public Drawing draw(String text) {
        List<Mark> marks = new ArrayList<>();
        double x = 0;
        for (TextFonts.Run run : fonts.runs(visual(text))) {
            double size = run.font() == TextFonts.MAIN ? 1 : FALLBACK_SIZE;
            for (int c : run.text()
                    .codePoints()
                    .filter(c -> !TextFonts.isInvisible(c))
                    .toArray()) {
                Glyph glyph = fonts.face(run.font()).glyph(c);
                marks.add(new Mark.Path(glyph.outline(), Pen.FILL, x, 0, size));
                x += glyph.advance() * size;
            }
        }
        return new Drawing(x, 0.75, 0.25, marks);
    }

    /** The characters from left to right, with Arabic letters in their joined forms. */
    static String visual(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return text;
        }
        BidiReorderer reorderer = new ArabicJoiner();
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            levels[i] = (byte) bidi.getRunLevel(i);
            runs[i] = levels[i] % 2 == 0 ? run : reorderer.reorderRTLTextToLTR(reorderer.shapeText(run));
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }
}
