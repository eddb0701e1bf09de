package org.ztutor.output.internal.ink;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * A font ready to be copied into any PDF. These fonts are so small that embedding one whole, compressed once,
 * is better than making a subset for each document.
 */
final class EmbeddedFont {
    private static final int SYMBOLIC = 4;
    private static final String UNKNOWN = " ";
    private static final HexFormat HEX = HexFormat.of();

    private final String name;
    private final int length;
    private final byte[] program;
    private final byte[] toUnicode;
    private final int[] widths;
    private final int[] bounds;

    EmbeddedFont(String name, byte[] file, TrueTypeFont font) throws IOException {
        this.name = name;
        length = file.length;
        program = Flate.pack(file);
        toUnicode = Flate.pack(characterMap(font).getBytes(StandardCharsets.US_ASCII));
        float unit = 1000f / font.getUnitsPerEm();
        widths = new int[font.getNumberOfGlyphs()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.round(font.getAdvanceWidth(i) * unit);
        }
        HeaderTable head = font.getHeader();
        bounds = new int[] {head.getXMin(), head.getYMin(), head.getXMax(), head.getYMax()};
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = Math.round(bounds[i] * unit);
        }
    }

    COSName name() {
        return COSName.getPDFName(name);
    }

    /** The font as an object of this document; its character codes are glyph indices. */
    COSDictionary addTo(PDDocument document) throws IOException {
        COSStream file = Flate.stream(document, program);
        file.setInt(COSName.LENGTH1, length);
        COSDictionary descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, name);
        descriptor.setInt(COSName.FLAGS, SYMBOLIC);
        descriptor.setItem(COSName.FONT_BBOX, array(bounds));
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setInt(COSName.ASCENT, 750);
        descriptor.setInt(COSName.DESCENT, -250);
        descriptor.setInt(COSName.CAP_HEIGHT, 683);
        descriptor.setInt(COSName.STEM_V, 70);
        descriptor.setItem(COSName.FONT_FILE2, file);

        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);
        COSArray advances = array(0);
        advances.add(array(widths));
        COSDictionary glyphs = font(COSName.CID_FONT_TYPE2);
        glyphs.setItem(COSName.CIDSYSTEMINFO, system);
        glyphs.setItem(COSName.FONT_DESC, descriptor);
        glyphs.setItem(COSName.CID_TO_GID_MAP, COSName.IDENTITY);
        glyphs.setItem(COSName.W, advances);

        COSArray descendants = array();
        descendants.add(glyphs);
        COSDictionary font = font(COSName.TYPE0);
        font.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        font.setItem(COSName.DESCENDANT_FONTS, descendants);
        font.setItem(COSName.TO_UNICODE, Flate.stream(document, toUnicode));
        return font;
    }

    private COSDictionary font(COSName subtype) {
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, subtype);
        font.setName(COSName.BASE_FONT, name);
        return font;
    }

    private static COSArray array(int... values) {
        COSArray array = new COSArray();
        array.setDirect(true);
        for (int value : values) {
            array.add(COSInteger.get(value));
        }
        return array;
    }

    /** Lets a reader search and copy formulas. */
    private String characterMap(TrueTypeFont font) throws IOException {
        StringBuilder map = new StringBuilder(
                """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <FFFF> endcodespacerange
                """);
        for (int i = 1; i < font.getNumberOfGlyphs(); i++) {
            String text = character(font, i);
            map.append("1 beginbfchar <").append(HEX.toHexDigits((short) i)).append("> <");
            map.append(HEX.formatHex(text.getBytes(StandardCharsets.UTF_16BE))).append("> endbfchar\n");
        }
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }

    private String character(TrueTypeFont font, int glyph) throws IOException {
        List<Integer> codes = font.getUnicodeCmapLookup(false).getCharCodes(glyph);
        return codes == null
                ? UNKNOWN
                : codes.stream()
                        .filter(code -> code >= ' ')
                        .findFirst()
                        .map(code -> TexEncoding.meaning(name, code))
                        .orElse(UNKNOWN);
    }
}
