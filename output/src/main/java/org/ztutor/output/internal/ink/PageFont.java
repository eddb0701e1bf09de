package org.ztutor.output.internal.ink;

import java.io.IOException;
import java.io.InputStream;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The main text font as PDFBox sees it. It is embedded whole, so no document has to parse or subset it. */
public final class PageFont extends PDFont {
    private static final float UNITS = 1000;
    private static final float ASCENT = 800;
    private static final float DESCENT = -250;

    private final Typeface face;
    private final String name;

    private PageFont(Typeface face, PDDocument document) throws IOException {
        super(new COSDictionary());
        this.face = face;
        name = face.embedded().name().getName();
        dict.addAll(face.embedded().addTo(document));
        PDFontDescriptor metrics = new PDFontDescriptor(new COSDictionary());
        metrics.setFontBoundingBox(new PDRectangle(0, DESCENT, UNITS, ASCENT - DESCENT));
        metrics.getCOSObject().setFloat(COSName.DESCENT, DESCENT);
        setFontDescriptor(metrics);
    }

    /** @param style Regular, Bold or Italic */
    public static PDFont main(String style, PDDocument document) throws IOException {
        return new PageFont(Typeface.at(TextFonts.resource(style)), document);
    }

    /** Another of the fonts. These are large, so only the glyphs in use are embedded. */
    public static PDFont fallback(TextFonts fonts, int number, PDDocument document) throws IOException {
        TrueTypeFont font = fonts.face(number).parse();
        font.setEnableGsub(false);
        return PDType0Font.load(document, font, true);
    }

    @Override
    protected byte[] encode(int codePoint) {
        int index = glyph(codePoint).index();
        return new byte[] {(byte) (index >> 8), (byte) index};
    }

    @Override
    public float getStringWidth(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += glyph(text.charAt(i)).advance();
        }
        return (float) (width * UNITS);
    }

    private Glyph glyph(int codePoint) {
        Glyph glyph = face.glyph(codePoint);
        if (glyph.index() == 0) {
            throw new IllegalArgumentException(name + " has no character " + codePoint);
        }
        return glyph;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public BoundingBox getBoundingBox() {
        return new BoundingBox(0, DESCENT, UNITS, ASCENT);
    }

    @Override
    public boolean isEmbedded() {
        return true;
    }

    @Override
    public boolean isDamaged() {
        return false;
    }

    @Override
    public boolean isVertical() {
        return false;
    }

    @Override
    public boolean willBeSubset() {
        return false;
    }

    @Override
    public void addToSubset(int codePoint) {
        throw writingOnly();
    }

    @Override
    public void subset() {
        throw writingOnly();
    }

    @Override
    public int readCode(InputStream in) {
        throw writingOnly();
    }

    @Override
    protected float getStandard14Width(int code) {
        throw writingOnly();
    }

    @Override
    @SuppressWarnings("deprecation") // abstract, so it must be here
    public float getHeight(int code) {
        throw writingOnly();
    }

    @Override
    public boolean hasExplicitWidth(int code) {
        throw writingOnly();
    }

    @Override
    public float getWidthFromFont(int code) {
        throw writingOnly();
    }

    private UnsupportedOperationException writingOnly() {
        return new UnsupportedOperationException(name + " only measures and writes text");
    }
}
