package org.ztutor.output.internal.ink;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A TrueType font, read once for all documents. */
public final class Typeface {
    private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();
    private static final int MOST_SUBSETS = 64;

    private final String source;
    private final String name;

    /** It cannot serve two threads, so it is read under this object's lock. */
    private final TrueTypeFont font;

    private final float top;
    private final float bottom;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    /** Glyphs are immutable, so threads may race to fill this. */
    private final @Nullable Glyph[] latin = new Glyph[256];

    private final Map<BitSet, Subset> subsets = new ConcurrentHashMap<>();

    /** @param file a TrueType font, or a collection of which the first font is taken */
    Typeface(String source, byte[] file) throws IOException {
        this.source = source;
        name = source.replaceAll(".*/|\\.ttf$", "");
        font = parse(file);
        top = (float) font.getHeader().getYMax() / font.getUnitsPerEm();
        bottom = (float) -font.getHeader().getYMin() / font.getUnitsPerEm();
    }

    /** The font at a class-path resource. */
    static Typeface at(String resource) {
        Typeface known = LOADED.get(resource);
        return known != null ? known : LOADED.computeIfAbsent(resource, Typeface::load);
    }

    private static Typeface load(String resource) {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(resource), resource)) {
            return new Typeface(resource, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont parse(byte[] file) throws IOException {
        if (!new String(file, 0, Math.min(4, file.length), StandardCharsets.US_ASCII).equals("ttcf")) {
            return new TTFParser(true).parse(new RandomAccessReadBuffer(file));
        }
        List<TrueTypeFont> members = new ArrayList<>();
        new TrueTypeCollection(new ByteArrayInputStream(file)).processAllFonts(members::add);
        return members.get(0);
    }

    /** Its resource, or a name that tells which of the user's fonts it is. */
    public String source() {
        return source;
    }

    /** How far its tallest glyph rises, in em. */
    float top() {
        return top;
    }

    /** How far its deepest glyph hangs, in em. */
    float bottom() {
        return bottom;
    }

    /** Fails on a font with PostScript outlines, or one whose licence forbids embedding a part of it. */
    synchronized void checkEmbeddable() throws IOException {
        OS2WindowsMetricsTable rights = font.getOS2Windows();
        int type = rights == null ? 0 : rights.getFsType();
        if ((type & 0xF) == OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                || (type & (OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING))
                        != 0) {
            throw new IOException("it may not be embedded");
        }
        subset(new BitSet());
    }

    boolean has(int codePoint) {
        return glyph(codePoint).index() != 0;
    }

    /** The glyph for a character; its index is 0 if the font has none. */
    Glyph glyph(int codePoint) {
        Glyph known = codePoint < latin.length ? latin[codePoint] : glyphs.get(codePoint);
        return known != null ? known : read(codePoint);
    }

    private synchronized Glyph read(int codePoint) {
        try {
            int index = font.getUnicodeCmapLookup(false).getGlyphId(codePoint);
            double unit = 1.0 / font.getUnitsPerEm();
            GlyphData data = index == 0 ? null : font.getGlyph().getGlyph(index);
            Path2D path = data == null ? new Path2D.Double() : data.getPath();
            Glyph read = new Glyph(
                    this,
                    index,
                    TexEncoding.meaning(name, codePoint),
                    font.getAdvanceWidth(index) * unit,
                    path.createTransformedShape(AffineTransform.getScaleInstance(unit, -unit)));
            Glyph only = glyphs.computeIfAbsent(codePoint, key -> read);
            if (codePoint < latin.length) {
                latin[codePoint] = only;
            }
            return only;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A font with the glyphs of these indices. The papers of a class differ in their numbers and names, so it also has the
     * other digits, and the main font the whole alphabet; one subset then serves nearly all of them.
     */
    public Subset subset(BitSet used) throws IOException {
        BitSet kept = indices(source.equals(TextFonts.REGULAR) ? "09AZaz" : "09");
        if (!kept.intersects(used)) {
            kept.clear();
        }
        kept.or(used);
        Subset subset = subsets.get(kept);
        if (subset == null) {
            synchronized (this) {
                subset = Subset.cut(name, font, kept);
            }
            if (subsets.size() >= MOST_SUBSETS) {
                subsets.clear();
            }
            subsets.put(kept, subset);
        }
        return subset;
    }

    /** @param ranges the first and the last character of each */
    private BitSet indices(String ranges) {
        BitSet indices = new BitSet();
        for (int i = 0; i < ranges.length(); i += 2) {
            for (int c = ranges.charAt(i); c <= ranges.charAt(i + 1); c++) {
                indices.set(glyph(c).index());
            }
        }
        indices.clear(0);
        return indices;
    }
}
