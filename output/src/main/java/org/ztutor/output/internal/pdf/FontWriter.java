package org.ztutor.output.internal.pdf;

import static org.ztutor.output.internal.pdf.PdfObjects.ref;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.output.internal.ink.PdfInk;
import org.ztutor.output.internal.ink.Subset;
import org.ztutor.output.internal.ink.Typeface;

/** The fonts of a file. Each is written once, at the end, with the glyphs that any of the file's documents took from it. */
final class FontWriter {
    /** The entry by which {@link PdfReader} finds the whole font again. */
    static final String SOURCE = "ZTutor_Source";

    private final PdfObjects objects;
    private final Map<Typeface, Needed> fonts = new LinkedHashMap<>();

    private record Needed(int number, BitSet glyphs) {}

    FontWriter(PdfObjects objects) {
        this.objects = objects;
    }

    /** Gives the number of a dictionary of a document's fonts. */
    int add(List<PdfInk.Use> uses) throws IOException {
        StringBuilder names = new StringBuilder("<<");
        for (int i = 0; i < uses.size(); i++) {
            Needed needed =
                    fonts.computeIfAbsent(uses.get(i).face(), face -> new Needed(objects.reserve(), new BitSet()));
            needed.glyphs().or(uses.get(i).glyphs());
            names.append("/F").append(i).append(' ').append(ref(needed.number()));
        }
        return objects.share(names + ">>");
    }

    void finish() throws IOException {
        for (Map.Entry<Typeface, Needed> font : fonts.entrySet()) {
            Subset subset = font.getKey().subset(font.getValue().glyphs());
            int descriptor = objects.reserve();
            objects.pack(
                    descriptor,
                    "<</Type/FontDescriptor/FontName/" + subset.name() + "/Flags 4/FontBBox" + subset.bounds()
                            + "/ItalicAngle 0/Ascent 750/Descent -250/CapHeight 683/StemV 70/FontFile2 "
                            + ref(objects.deflated("/Length1 " + subset.length(), subset.program())) + ">>");
            int glyphs = objects.reserve();
            objects.pack(
                    glyphs,
                    "<</Type/Font/Subtype/CIDFontType2/BaseFont/" + subset.name()
                            + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor "
                            + ref(descriptor)
                            + "/CIDToGIDMap " + ref(objects.deflated("", subset.places())) + "/W" + subset.widths()
                            + ">>");
            objects.pack(
                    font.getValue().number(),
                    "<</Type/Font/Subtype/Type0/BaseFont/" + subset.name() + "/Encoding/Identity-H/DescendantFonts["
                            + ref(glyphs) + "]/ToUnicode " + ref(objects.deflated("", subset.toUnicode())) + "/"
                            + SOURCE + PdfObjects.text(font.getKey().source()) + ">>");
        }
    }
}
