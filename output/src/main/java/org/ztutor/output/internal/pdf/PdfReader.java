package org.ztutor.output.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.ztutor.output.internal.ink.PdfInk;
import org.ztutor.output.internal.ink.TextFonts;

/** Takes a file of one document, as {@link PdfFile} wrote it, apart again. */
final class PdfReader {
    /** It is in memory, and the pages' pictures stay in it; so it is never closed. */
    private final PDDocument document;

    private final List<COSDictionary> pages = new ArrayList<>();

    PdfReader(byte[] bytes) throws IOException {
        document = Loader.loadPDF(bytes);
        document.getPages().forEach(page -> pages.add(page.getCOSObject()));
    }

    PdfFile.Label label() {
        return new PdfFile.Label(
                document.getDocumentInformation().getTitle(),
                document.getDocumentCatalog().getLanguage());
    }

    PdfFile.Part part(TextFonts fonts) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        for (COSDictionary page : pages) {
            COSDictionary resources = new COSDictionary(page.getCOSDictionary(COSName.RESOURCES));
            resources.removeItem(COSName.FONT);
            float[] box = page.getCOSArray(COSName.MEDIA_BOX).toFloatArray();
            try (InputStream content = page.getCOSStream(COSName.CONTENTS).createRawInputStream()) {
                sheets.add(new Sheet(box[2], box[3], content.readAllBytes(), resources));
            }
        }
        COSDictionary named = pages.get(0).getCOSDictionary(COSName.RESOURCES).getCOSDictionary(COSName.FONT);
        List<PdfInk.Use> uses = IntStream.range(0, named.size())
                .mapToObj(i -> use(named.getCOSDictionary(COSName.getPDFName("F" + i)), fonts))
                .toList();
        COSDictionary whole = document.getDocumentCatalog()
                .getCOSObject()
                .getCOSDictionary(COSName.STRUCT_TREE_ROOT)
                .getCOSDictionary(COSName.K);
        return new PdfFile.Part(
                sheets, uses, tag((COSDictionary) whole.getCOSArray(COSName.K).getObject(0)));
    }

    private static PdfInk.Use use(COSDictionary font, TextFonts fonts) {
        COSArray widths =
                ((COSDictionary) font.getCOSArray(COSName.DESCENDANT_FONTS).getObject(0)).getCOSArray(COSName.W);
        BitSet glyphs = new BitSet();
        for (int i = 0; i < widths.size(); i += 2) {
            glyphs.set(widths.getInt(i));
        }
        return new PdfInk.Use(fonts.face(font.getString(FontWriter.SOURCE)), glyphs);
    }

    private Tag tag(COSDictionary element) {
        Tag tag = new Tag(element.getNameAsString(COSName.S));
        for (String name : TagWriter.TEXTS) {
            if (element.containsKey(name)) {
                tag.notes().put(name, element.getString(name));
            }
        }
        if (element.getDictionaryObject(COSName.A) instanceof COSDictionary cell) {
            cell.forEach((name, value) -> tag.notes()
                    .put(
                            name.getName(),
                            value instanceof COSName word ? word.getName() : String.valueOf(cell.getInt(name))));
            tag.notes().remove("O");
        }
        COSArray kids = element.getCOSArray(COSName.K);
        for (int i = 0; i < kids.size(); i++) {
            tag.kids()
                    .add(
                            kids.getObject(i) instanceof COSDictionary kid
                                    ? kid(kid)
                                    : new Kid.Ink(page(element), kids.getInt(i)));
        }
        return tag;
    }

    private Kid kid(COSDictionary kid) {
        if (kid.containsKey(COSName.MCID)) {
            return new Kid.Ink(page(kid), kid.getInt(COSName.MCID));
        } else if (kid.getDictionaryObject(COSName.OBJ) instanceof COSDictionary link) {
            COSDictionary action = link.getCOSDictionary(COSName.A);
            return new Kid.Link(
                    page(kid),
                    link.getCOSArray(COSName.RECT).toCOSNumberFloatList(),
                    link.getString(COSName.CONTENTS),
                    action == null ? "" : action.getString(COSName.URI),
                    action == null
                            ? pages.indexOf((COSDictionary)
                                    link.getCOSArray(COSName.DEST).getObject(0))
                            : 0);
        }
        return tag(kid);
    }

    private int page(COSDictionary element) {
        return pages.indexOf(element.getCOSDictionary(COSName.PG));
    }
}
