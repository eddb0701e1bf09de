package org.ztutor.output.internal.ink;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;

/**
 * Some glyphs of a font, as the parts of a PDF font whose character codes are their indices in the whole font. The streams are
 * packed.
 *
 * @param name with the tag that tells one subset from another
 * @param length of the program before it was packed
 * @param places the index in the program of each code
 * @param widths as the array W
 * @param bounds as the array FontBBox
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Subset(
        String name, byte[] program, int length, byte[] places, byte[] toUnicode, String widths, String bounds) {
    private static final List<String> TABLES =
            List.of("head", "hhea", "maxp", "hmtx", "loca", "glyf", "cvt ", "fpgm", "prep", "gasp");
    private static final String UNKNOWN = " ";
    private static final int TAG_LETTERS = 6;
    private static final HexFormat HEX = HexFormat.of();

    static Subset cut(String name, TrueTypeFont font, BitSet glyphs) throws IOException {
        TTFSubsetter cutter = new TTFSubsetter(font, TABLES);
        cutter.addGlyphIds(glyphs.stream().boxed().collect(Collectors.toSet()));
        ByteBuffer places = ByteBuffer.allocate(2 * Math.max(1, glyphs.length()));
        cutter.getGIDMap().forEach((place, glyph) -> {
            if (glyphs.get(glyph)) {
                places.putShort(2 * glyph, place.shortValue());
            }
        });
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        cutter.writeToStream(program);
        double unit = 1000.0 / font.getUnitsPerEm();
        StringBuilder widths = new StringBuilder("[");
        for (int glyph : glyphs.stream().toArray()) {
            widths.append(glyph)
                    .append('[')
                    .append(Math.round(font.getAdvanceWidth(glyph) * unit))
                    .append(']');
        }
        HeaderTable head = font.getHeader();
        return new Subset(
                tag(glyphs) + "+" + name,
                Flate.pack(program.toByteArray()),
                program.size(),
                Flate.pack(places.array()),
                Flate.pack(characterMap(name, font, glyphs).getBytes(StandardCharsets.US_ASCII)),
                widths + "]",
                IntStream.of(head.getXMin(), head.getYMin(), head.getXMax(), head.getYMax())
                        .mapToObj(edge -> String.valueOf(Math.round(edge * unit)))
                        .collect(Collectors.joining(" ", "[", "]")));
    }

    private static String tag(BitSet glyphs) {
        StringBuilder tag = new StringBuilder();
        for (long rest = Integer.toUnsignedLong(glyphs.toString().hashCode()); tag.length() < TAG_LETTERS; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        return tag.toString();
    }

    /** Lets a reader search and copy words and formulas. */
    private static String characterMap(String name, TrueTypeFont font, BitSet glyphs) throws IOException {
        StringBuilder map = new StringBuilder(
                """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <FFFF> endcodespacerange
                """);
        CmapLookup characters = font.getUnicodeCmapLookup(false);
        glyphs.stream().forEach(glyph -> {
            String text = Objects.requireNonNullElse(characters.getCharCodes(glyph), List.<Integer>of()).stream()
                    .filter(code -> code >= ' ')
                    .findFirst()
                    .map(code -> TexEncoding.meaning(name, code))
                    .orElse(UNKNOWN);
            map.append("1 beginbfchar <").append(HEX.toHexDigits((short) glyph)).append("> <");
            map.append(HEX.formatHex(text.getBytes(StandardCharsets.UTF_16BE))).append("> endbfchar\n");
        });
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }
}
