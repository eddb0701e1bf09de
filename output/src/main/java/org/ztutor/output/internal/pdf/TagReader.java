package org.ztutor.output.internal.pdf;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Reads back the structure that {@link TagWriter} wrote. */
final class TagReader {
    private static final COSName SCOPE = COSName.getPDFName("Scope");

    private final IdentityHashMap<COSBase, Integer> pages = new IdentityHashMap<>();

    private TagReader(PDDocument document) {
        document.getPages().forEach(page -> pages.put(page.getCOSObject(), pages.size()));
    }

    /** Empty for a document of an earlier release, which has no tags. */
    static Tag read(PDDocument document) {
        COSDictionary root = document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.STRUCT_TREE_ROOT);
        return root == null
                ? new Tag("Part")
                : (Tag) new TagReader(document)
                        .tag(root.getCOSDictionary(COSName.K))
                        .kids()
                        .get(0);
    }

    private Tag tag(COSDictionary element) {
        Tag tag = new Tag(element.getNameAsString(COSName.S));
        for (COSName note : List.of(COSName.ALT, COSName.T)) {
            if (element.containsKey(note)) {
                tag.notes().put(note.getName(), element.getString(note));
            }
        }
        COSDictionary cell = element.getCOSDictionary(COSName.A);
        if (cell != null) {
            for (COSName note : cell.keySet()) {
                if (!note.equals(COSName.O)) {
                    tag.notes()
                            .put(
                                    note.getName(),
                                    note.equals(SCOPE)
                                            ? cell.getNameAsString(note)
                                            : String.valueOf(cell.getInt(note)));
                }
            }
        }
        COSArray kids = element.getCOSArray(COSName.K);
        for (int i = 0; i < kids.size(); i++) {
            if (!(kids.getObject(i) instanceof COSDictionary kid)) {
                tag.kids().add(new Kid.Ink(page(element.getDictionaryObject(COSName.PG)), kids.getInt(i)));
            } else if (kid.containsKey(COSName.S)) {
                tag.kids().add(tag(kid));
            } else {
                int page = page(kid.getDictionaryObject(COSName.PG));
                tag.kids()
                        .add(
                                kid.containsKey(COSName.MCID)
                                        ? new Kid.Ink(page, kid.getInt(COSName.MCID))
                                        : link(page, kid.getCOSDictionary(COSName.OBJ)));
            }
        }
        return tag;
    }

    private Kid link(int page, COSDictionary annotation) {
        COSDictionary action = annotation.getCOSDictionary(COSName.A);
        COSArray destination = annotation.getCOSArray(COSName.DEST);
        return new Kid.Link(
                page,
                annotation.getCOSArray(COSName.RECT).toCOSNumberFloatList(),
                annotation.getString(COSName.CONTENTS),
                action == null ? "" : action.getString(COSName.URI),
                destination == null ? 0 : page(destination.getObject(0)));
    }

    private int page(COSBase page) {
        return Objects.requireNonNull(pages.get(page));
    }
}
