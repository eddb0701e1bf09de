package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.FontContext;
import com.openhtmltopdf.extend.FontResolver;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.TextRenderer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.FontResolverHelper;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.FSFontMetrics;
import com.openhtmltopdf.render.JustificationInfo;
import java.util.List;
import java.util.Set;
import org.ztutor.output.internal.ink.TextFace;
import org.ztutor.output.internal.ink.TextFonts;

/** Chooses and measures the fonts of running text for the renderer, which would parse them anew for each document. */
final class PrintFonts implements FontResolver, TextRenderer {
    private static final String FAMILY = "fallback";
    private static final int LEAST_BOLD = 600;

    /** A width this close above a whole dot is not rounded up. */
    private static final double SLACK = 0.01;

    private final TextFonts fonts;
    private final Set<Integer> fallbacks;

    /** A face at a size in dots. Its lines are where they suit the main font. */
    record Sized(TextFace face, float size) implements FSFont, FSFontMetrics {
        @Override
        public float getSize2D() {
            return size;
        }

        @Override
        public float getAscent() {
            return face.ascent() * size;
        }

        @Override
        public float getDescent() {
            return face.descent() * size;
        }

        @Override
        public float getStrikethroughOffset() {
            return -0.8f / 3 * size;
        }

        @Override
        public float getStrikethroughThickness() {
            return 0.1f * size;
        }

        @Override
        public float getUnderlineOffset() {
            return 0.25f * size;
        }

        @Override
        public float getUnderlineThickness() {
            return 0.05f * size;
        }
    }

    /** @param fallbacks the numbers of the fonts in use beside the main one */
    PrintFonts(TextFonts fonts, Set<Integer> fallbacks) {
        this.fonts = fonts;
        this.fallbacks = fallbacks;
    }

    static String family(int font) {
        return FAMILY + font;
    }

    /** The main font stands in for any family that a layout names. */
    @Override
    public FSFont resolveFont(SharedContext context, FontSpecification wanted) {
        int font = TextFonts.MAIN;
        for (int number : fallbacks) {
            font = wanted.families != null && List.of(wanted.families).contains(family(number)) ? number : font;
        }
        boolean bold = FontResolverHelper.convertWeightToInt(wanted.fontWeight) >= LEAST_BOLD;
        boolean italic = IdentValue.ITALIC.equals(wanted.fontStyle) || IdentValue.OBLIQUE.equals(wanted.fontStyle);
        return new Sized(new TextFace(fonts, font, bold, italic), wanted.size);
    }

    @Override
    public FSFontMetrics getFSFontMetrics(FontContext context, FSFont font, String text) {
        return (Sized) font;
    }

    @Override
    public int getWidth(FontContext context, FSFont font, String text) {
        return (int) Math.ceil(((Sized) font).face().width(text) * font.getSize2D() - SLACK);
    }

    @Override
    public void drawString(OutputDevice device, String text, float x, float y) {
        drawString(device, text, x, y, new JustificationInfo());
    }

    @Override
    public void drawString(OutputDevice device, String text, float x, float y, JustificationInfo spacing) {
        ((TaggingDevice) device).drawString(text, x, y, spacing);
    }
}
