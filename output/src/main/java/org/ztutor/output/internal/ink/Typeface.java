package org.ztutor.output.internal.ink;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXFormula;

/** A TrueType font, read once for all documents. */
final class Typeface {
    private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();

    private final String name;
    private final byte[] file;
    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private @Nullable EmbeddedFont embedded;

    /** @param file a TrueType font, or a collection of which the first font is taken */
    Typeface(String name, byte[] file) throws IOException {
        this.name = name;
        this.file = file;
        font = parse();
    }

    /** The font at a class-path resource, which may be relative to JLaTeXMath's package. */
    static Typeface at(String resource) {
        return LOADED.computeIfAbsent(resource, Typeface::load);
    }

    private static Typeface load(String resource) {
        try (InputStream in = Objects.requireNonNull(TeXFormula.class.getResourceAsStream(resource), resource)) {
            return new Typeface(
                    resource.substring(resource.lastIndexOf('/') + 1, resource.lastIndexOf('.')), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A reading of the font for the caller alone, since one cannot serve two threads. */
    TrueTypeFont parse() throws IOException {
        if (!new String(file, 0, Math.min(4, file.length), StandardCharsets.US_ASCII).equals("ttcf")) {
            return new TTFParser(true).parse(new RandomAccessReadBuffer(file));
        }
        List<TrueTypeFont> members = new ArrayList<>();
        new TrueTypeCollection(new ByteArrayInputStream(file)).processAllFonts(members::add);
        return members.get(0);
    }

    /** Fails as a PDF would on a font with PostScript outlines, or one that forbids embedding. */
    void checkEmbeddable() throws IOException {
        try (PDDocument trial = new PDDocument()) {
            PDFont embeddable = PDType0Font.load(trial, parse(), true);
            embeddable.subset();
        }
    }

    boolean has(int codePoint) {
        return glyph(codePoint).index() != 0;
    }

    /** The glyph for a character; its index is 0 if the font has none. */
    Glyph glyph(int codePoint) {
        Glyph known = glyphs.get(codePoint);
        return known != null ? known : glyphs.computeIfAbsent(codePoint, this::read);
    }

    private synchronized Glyph read(int codePoint) {
        try {
            int index = font.getUnicodeCmapLookup(false).getGlyphId(codePoint);
            double unit = 1.0 / font.getUnitsPerEm();
            GlyphData data = index == 0 ? null : font.getGlyph().getGlyph(index);
            Path2D path = data == null ? new Path2D.Double() : data.getPath();
            return new Glyph(
                    this,
                    index,
                    TexEncoding.meaning(name, codePoint),
                    font.getAdvanceWidth(index) * unit,
                    path.createTransformedShape(AffineTransform.getScaleInstance(unit, -unit)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized EmbeddedFont embedded() throws IOException {
        if (embedded == null) {
            embedded = new EmbeddedFont(name, file, font);
        }
        return embedded;
    }
}
