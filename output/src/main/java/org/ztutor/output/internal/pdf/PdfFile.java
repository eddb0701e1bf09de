package org.ztutor.output.internal.pdf;

import static org.ztutor.output.internal.pdf.PdfObjects.ref;
import static org.ztutor.output.internal.pdf.PdfObjects.refs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.output.internal.Entities;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Direction;
import org.ztutor.output.internal.ink.PdfInk;

/**
 * A PDF that is written as its pages arrive. PDFBox holds a whole file in memory and stamps it with the time, and the
 * papers of a large class allow neither.
 */
final class PdfFile {
    private static final String METADATA =
            """
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title><pdfuaid:part>1</pdfuaid:part>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="r"?>""";

    private final PdfObjects objects;
    private final TagWriter tags;
    private final FontWriter fonts;
    private final int tree;
    private final List<Integer> branches = new ArrayList<>();
    private final List<Bookmark> bookmarks = new ArrayList<>();
    private int pageCount;
    private String lastSize = "";

    /** What a reader's program says of the file. */
    record Label(String title, String language) {}

    /** One document of a file. */
    record Part(List<Sheet> sheets, List<PdfInk.Use> fonts, Tag structure) {}

    private record Bookmark(String title, int page, List<Bookmark> below) {}

    PdfFile(OutputStream out) throws IOException {
        objects = new PdfObjects(out);
        tags = new TagWriter(objects);
        fonts = new FontWriter(objects);
        tree = objects.reserve();
    }

    /**
     * Writes the pages of a document.
     *
     * @param name gathers its headings in the reader's list of contents; empty if it is the only document
     */
    void append(Part part, String name) throws IOException {
        int branch = objects.reserve();
        List<Integer> pages =
                Stream.generate(objects::reserve).limit(part.sheets().size()).toList();
        List<String> entries = tags.write(part.structure(), pages);
        String named = "/Font " + ref(fonts.add(part.fonts()));
        for (int i = 0; i < pages.size(); i++) {
            Sheet sheet = part.sheets().get(i);
            lastSize = "[0 0 " + Decimals.of(sheet.width()) + " " + Decimals.of(sheet.height()) + "]";
            page(
                    pages.get(i),
                    branch,
                    entries.get(i) + "/Resources<<" + named + objects.entries(sheet.resources()) + ">>/Contents "
                            + ref(objects.deflated("", sheet.content())));
        }
        objects.forgetSource();
        objects.write(
                branch, "<</Type/Pages/Parent " + ref(tree) + "/Count " + pages.size() + "/Kids" + refs(pages) + ">>");
        branches.add(branch);
        List<Bookmark> headings = new ArrayList<>();
        gather(part.structure(), pages, headings);
        if (name.isEmpty()) {
            bookmarks.addAll(headings);
        } else {
            bookmarks.add(new Bookmark(name, pages.get(0), headings));
        }
    }

    /** The title stands beside the headings of the second rank, which then need no unfolding. */
    private static void gather(Tag tag, List<Integer> pages, List<Bookmark> top) {
        if (tag.rank() > 0 && tag.page() >= 0) {
            List<Bookmark> level = top;
            for (int rank = 2; rank < tag.rank() && !level.isEmpty(); rank++) {
                level = level.get(level.size() - 1).below();
            }
            level.add(new Bookmark(tag.notes().getOrDefault("T", ""), pages.get(tag.page()), new ArrayList<>()));
        }
        for (Kid kid : tag.kids()) {
            if (kid instanceof Tag child) {
                gather(child, pages, top);
            }
        }
    }

    /** Adds a blank page if the last sheet's back is free. */
    void finishSheet() throws IOException {
        if (pageCount % 2 == 1) {
            int blank = objects.reserve();
            page(blank, tree, "/Resources<<>>");
            branches.add(blank);
        }
    }

    private void page(int number, int parent, String entries) throws IOException {

        objects.write(number, "<</Type/Page/Parent " + ref(parent) + "/MediaBox" + lastSize + entries + ">>");
        pageCount++;
    }

    void finish(Label label) throws IOException {
        fonts.finish();
        objects.write(tree, "<</Type/Pages/Count " + pageCount + "/Kids" + refs(branches) + ">>");
        String outline = "";
        if (!bookmarks.isEmpty()) {
            int root = objects.reserve();
            objects.write(root, "<</Type/Outlines" + outline(bookmarks, root) + "/Count " + bookmarks.size() + ">>");
            outline = "/Outlines " + ref(root);
        }
        int metadata = objects.reserve();
        objects.stream(
                metadata,
                "/Type/Metadata/Subtype/XML",
                METADATA.formatted(Entities.text(label.title().replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ")))
                        .getBytes(StandardCharsets.UTF_8));
        int catalogue = objects.reserve();
        objects.write(
                catalogue,
                "<</Type/Catalog/Pages " + ref(tree) + outline + "/Metadata " + ref(metadata) + "/StructTreeRoot "
                        + ref(tags.finish())
                        + "/MarkInfo<</Marked true>>/Lang" + PdfObjects.text(label.language())
                        + "/ViewerPreferences<</DisplayDocTitle true"
                        + (Direction.ofLanguage(label.language()) == Direction.RTL ? "/Direction/R2L" : "") + ">>>>");
        int information = objects.reserve();
        objects.write(information, "<</Producer(ztutor)/Title" + PdfObjects.text(label.title()) + ">>");
        objects.finish("/Root " + ref(catalogue) + "/Info " + ref(information));
    }

    /** Writes bookmarks, folded, and gives the entries that their parent needs. */
    private String outline(List<Bookmark> level, int parent) throws IOException {
        List<Integer> numbers =
                Stream.generate(objects::reserve).limit(level.size()).toList();
        for (int i = 0; i < level.size(); i++) {
            Bookmark bookmark = level.get(i);
            objects.pack(
                    numbers.get(i),
                    "<</Title" + PdfObjects.text(bookmark.title()) + "/Parent " + ref(parent)
                            + (i > 0 ? "/Prev " + ref(numbers.get(i - 1)) : "")
                            + (i + 1 < level.size() ? "/Next " + ref(numbers.get(i + 1)) : "")
                            + (bookmark.below().isEmpty()
                                    ? ""
                                    : outline(bookmark.below(), numbers.get(i)) + "/Count -"
                                            + bookmark.below().size())
                            + "/Dest[" + ref(bookmark.page()) + "/Fit]>>");
        }
        return "/First " + ref(numbers.get(0)) + "/Last " + ref(numbers.get(numbers.size() - 1));
    }
}
