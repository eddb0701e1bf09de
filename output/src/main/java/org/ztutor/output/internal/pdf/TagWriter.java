package org.ztutor.output.internal.pdf;

import static org.ztutor.output.internal.pdf.PdfObjects.ref;
import static org.ztutor.output.internal.pdf.PdfObjects.refs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.output.internal.ink.Decimals;

/** Writes the structure of each document in a file, and the index that leads from a page's content back to it. */
final class TagWriter {
    static final Set<String> TEXTS = Set.of("Alt", "T");

    private final PdfObjects objects;
    private final int root;
    private final int document;
    private final List<Integer> parts = new ArrayList<>();
    /** By the key that a page or a link bears, the object that names its tags. */
    private final List<Integer> index = new ArrayList<>();

    /**
     * A page while its tags are written.
     *
     * @param owners the tag of each piece of content, or 0
     */
    private record Leaf(int number, List<Integer> owners, List<Integer> links) {
        void own(int content, int tag) {
            while (owners.size() <= content) {
                owners.add(0);
            }
            owners.set(content, tag);
        }
    }

    TagWriter(PdfObjects objects) {
        this.objects = objects;
        root = objects.reserve();
        document = objects.reserve();
    }

    /**
     * @param pages the numbers of the document's pages
     * @return the entries that each of them needs
     */
    List<String> write(Tag part, List<Integer> pages) throws IOException {
        List<Leaf> leaves = pages.stream()
                .map(page -> new Leaf(page, new ArrayList<>(), new ArrayList<>()))
                .toList();
        parts.add(write(part, document, leaves));
        List<String> entries = new ArrayList<>();
        for (Leaf leaf : leaves) {
            StringBuilder owners = new StringBuilder("[");
            for (int owner : leaf.owners()) {
                if (owner == 0) {
                    owners.append("null ");
                } else {
                    owners.append(owner).append(" 0 R ");
                }
            }
            int number = objects.reserve();
            objects.pack(number, owners + "]");
            entries.add("/Tabs/S/StructParents " + index.size()
                    + (leaf.links().isEmpty() ? "" : "/Annots" + refs(leaf.links())));
            index.add(number);
        }
        return entries;
    }

    private int write(Tag tag, int parent, List<Leaf> leaves) throws IOException {
        int number = objects.reserve();
        int page = Math.max(0, tag.page());
        StringBuilder body = new StringBuilder(128)
                .append("<</S/")
                .append(tag.role())
                .append("/P ")
                .append(parent)
                .append(" 0 R/Pg ")
                .append(leaves.get(page).number())
                .append(" 0 R/K[");
        for (Kid kid : tag.kids()) {
            if (kid instanceof Tag child) {
                // An empty cell keeps the others in their columns.
                if (child.page() >= 0 || tag.role().equals("TR")) {
                    body.append(write(child, number, leaves)).append(" 0 R ");
                }
            } else if (kid instanceof Kid.Ink ink) {
                leaves.get(ink.page()).own(ink.number(), number);
                if (ink.page() == page) {
                    body.append(ink.number()).append(' ');
                } else {
                    body.append(
                            "<</Type/MCR/Pg " + ref(leaves.get(ink.page()).number()) + "/MCID " + ink.number() + ">>");
                }
            } else {
                body.append("<</Type/OBJR/Pg " + ref(leaves.get(kid.page()).number()) + "/Obj "
                        + ref(link((Kid.Link) kid, number, leaves)) + ">>");
            }
        }
        body.append(']');
        StringBuilder cell = new StringBuilder();
        tag.notes().forEach((name, value) -> {
            if (TEXTS.contains(name)) {
                body.append('/').append(name).append(PdfObjects.text(value));
            } else {
                cell.append('/')
                        .append(name)
                        .append(name.equals("Scope") ? '/' : ' ')
                        .append(value);
            }
        });
        objects.pack(
                number,
                body.append(cell.isEmpty() ? "" : "/A<</O/Table" + cell + ">>")
                        .append(">>")
                        .toString());
        return number;
    }

    private int link(Kid.Link link, int owner, List<Leaf> leaves) throws IOException {
        int number = objects.reserve();
        StringBuilder address = new StringBuilder();
        for (byte letter : link.address().getBytes(StandardCharsets.UTF_8)) {
            address.append(
                    letter > ' '
                            ? Character.toString(letter)
                            : "%" + HexFormat.of().toHexDigits(letter));
        }
        objects.write(
                number,
                "<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect"
                        + link.corners().stream().map(Decimals::of).collect(Collectors.joining(" ", "[", "]"))
                        + "/Contents" + PdfObjects.text(link.words()) + "/StructParent " + index.size()
                        + (address.isEmpty()
                                ? "/Dest[" + ref(leaves.get(link.target()).number()) + "/Fit]"
                                : "/A<</S/URI/URI" + PdfObjects.text(address.toString()) + ">>")
                        + ">>");
        index.add(owner);
        leaves.get(link.page()).links().add(number);
        return number;
    }

    /** Gives the number of the root. */
    int finish() throws IOException {
        objects.write(document, "<</Type/StructElem/S/Document/P " + ref(root) + "/K" + refs(parts) + ">>");
        String keys = IntStream.range(0, index.size())
                .mapToObj(key -> key + " " + ref(index.get(key)))
                .collect(Collectors.joining("\n"));
        objects.write(
                root,
                "<</Type/StructTreeRoot/K " + ref(document) + "/ParentTree<</Nums[" + keys + "]>>/ParentTreeNextKey "
                        + index.size() + ">>");
        return root;
    }
}
