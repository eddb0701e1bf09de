package org.ztutor.output.internal.ink;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws one line of text in any script as filled outlines, for a format that has no font for it. */
public record Lettering(TextFonts fonts) {
    /** DejaVu is larger than Computer Modern of the same size. */
    private static final double FALLBACK_SIZE = 0.88;

    private static final Pattern NEEDS_SHAPING = Pattern.compile(Stream.of(
                    "Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Myanmar Khmer Mongolian Syriac Nko Adlam Javanese Balinese"
                            .split(" "))
            .map(script -> "\\p{Is" + script + "}")
            .collect(Collectors.joining("", "[", "]|[\\p{IsThai}\\p{IsLao}&&\\p{Mn}]{2}")));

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

    /** Whether the text needs ligatures, reordered letters or stacked marks, which no format but HTML gives it. */
    public static boolean cannotShape(String text) {
        return NEEDS_SHAPING.matcher(text).find()
                || text.codePoints().anyMatch(c -> c > 0x600 && ArabicJoiner.staysApart(c));
    }

    /** The characters from left to right, with Arabic letters in their joined forms. */
    static String visual(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return text;
        }

        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            levels[i] = (byte) bidi.getRunLevel(i);
            runs[i] = levels[i] % 2 == 0 ? run : Direction.reversed(ArabicJoiner.shapeText(run));
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }
}
