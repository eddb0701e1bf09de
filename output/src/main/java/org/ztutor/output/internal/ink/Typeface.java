package org.ztutor.output.internal.ink;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXFormula;

/** A bundled TrueType font, read once for all documents. */
final class Typeface {
    private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();

    private final String name;
    private final byte[] file;
    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private @Nullable EmbeddedFont embedded;

    private Typeface(String resource) {
        name = resource.substring(resource.lastIndexOf('/') + 1, resource.lastIndexOf('.'));
        try (InputStream in = Objects.requireNonNull(TeXFormula.class.getResourceAsStream(resource), resource)) {
            file = in.readAllBytes();
            font = new TTFParser(true).parse(new RandomAccessReadBuffer(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The font at a class-path resource, which may be relative to JLaTeXMath's package. */
    static Typeface at(String resource) {
        return LOADED.computeIfAbsent(resource, Typeface::new);
    }

    /** The glyph for a character; its index is 0 if the font has none. */
    Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::read);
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
