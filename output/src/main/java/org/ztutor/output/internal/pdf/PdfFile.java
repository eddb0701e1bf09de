package org.ztutor.output.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * A PDF that is written as its pages arrive. PDFBox holds a whole file in memory and stamps it with the time, and the
 * papers of a large class allow neither.
 */
final class PdfFile {
    private final PdfObjects objects;
    private final int tree;
    private final List<Integer> branches = new ArrayList<>();
    private final List<Bookmark> bookmarks = new ArrayList<>();
    private int pageCount;
    private int firstPage;
    private PDRectangle lastSize = PDRectangle.A4;

    private record Bookmark(String title, int page) {}

    PdfFile(OutputStream out) throws IOException {
        objects = new PdfObjects(out);
        tree = objects.reserve();
    }

    /** Copies the pages of a document, with what they draw on and nothing else. */
    void append(PDDocument document) throws IOException {
        int branch = objects.reserve();
        List<Integer> pages = new ArrayList<>();
        for (PDPage page : document.getPages()) {
            lastSize = page.getMediaBox();
            pages.add(page(
                    branch,
                    "/Resources " + objects.copy(page.getResources().getCOSObject()) + "/Contents "
                            + objects.copy(page.getCOSObject().getDictionaryObject(COSName.CONTENTS))));
        }
        objects.forgetSource();
        objects.write(
                branch, "<</Type/Pages/Parent " + ref(tree) + "/Count " + pages.size() + "/Kids" + refs(pages) + ">>");
        branches.add(branch);
        firstPage = pages.get(0);
    }

    /** Names the document that was appended last in the reader's list of contents. */
    void bookmark(String title) {
        bookmarks.add(new Bookmark(title, firstPage));
    }

    /** Adds a blank page if the last sheet's back is free. */
    void finishSheet() throws IOException {
        if (pageCount % 2 == 1) {
            branches.add(page(tree, "/Resources<<>>"));
        }
    }

    private int page(int parent, String entries) throws IOException {
        int number = objects.reserve();
        String size = objects.copy(lastSize.getCOSArray());
        objects.write(number, "<</Type/Page/Parent " + ref(parent) + "/MediaBox" + size + entries + ">>");
        pageCount++;
        return number;
    }

    void finish(String title) throws IOException {
        objects.write(tree, "<</Type/Pages/Count " + pageCount + "/Kids" + refs(branches) + ">>");
        String outline = bookmarks.isEmpty() ? "" : "/Outlines " + ref(outline());
        int catalogue = objects.reserve();
        objects.write(catalogue, "<</Type/Catalog/Pages " + ref(tree) + outline + ">>");
        int information = objects.reserve();
        objects.write(
                information, "<</Producer(ztutor)" + (title.isEmpty() ? "" : "/Title" + PdfObjects.text(title)) + ">>");
        objects.finish("/Root " + ref(catalogue) + "/Info " + ref(information));
    }

    private int outline() throws IOException {
        int root = objects.reserve();
        int last = root + bookmarks.size();
        for (Bookmark bookmark : bookmarks) {
            int number = objects.reserve();
            objects.write(
                    number,
                    "<</Title" + PdfObjects.text(bookmark.title()) + "/Parent " + ref(root)
                            + (number > root + 1 ? "/Prev " + ref(number - 1) : "")
                            + (number < last ? "/Next " + ref(number + 1) : "")
                            + "/Dest[" + ref(bookmark.page()) + "/Fit]>>");
        }
        objects.write(
                root,
                "<</Type/Outlines/First " + ref(root + 1) + "/Last " + ref(last) + "/Count " + bookmarks.size() + ">>");
        return root;
    }

    private static String ref(int number) {
        return number + " 0 R";
    }

    private static String refs(List<Integer> numbers) {
        return numbers.stream().map(PdfFile::ref).collect(Collectors.joining(" ", "[", "]"));
    }
}
