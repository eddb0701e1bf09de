package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.InlineLayoutBox;
import com.openhtmltopdf.render.LineBox;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Reads the logical structure of a document off its boxes, in the order of its source. */
final class Structure {
    private static final Map<String, String> ROLES = Map.of(
            "p", "P", "table", "Table", "tr", "TR", "th", "TH", "td", "TD", "ul", "L", "ol", "L", "li", "LI", "caption",
            "Caption", "a", "Link");
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6");
    private static final Set<String> HOLDS_TEXT = Set.of("P", "TH", "TD", "LBody", "Caption", "Link");

    private static final Pattern JOINED = Pattern.compile("[\\uFB50-\\uFEFC]+");

    private final TaggingDevice.Painted painted;
    private final boolean mirrored;
    private final Deque<String> openHeadings = new ArrayDeque<>();
    private @Nullable Tag formula;

    private Structure(TaggingDevice.Painted painted, boolean mirrored) {
        this.painted = painted;
        this.mirrored = mirrored;
    }

    /** @param mirrored whether the cells of each row were laid out from last to first */
    static Tag of(Box root, TaggingDevice.Painted painted, boolean mirrored) {
        Tag part = new Tag("Part");
        new Structure(painted, mirrored).read(root, part);
        painted.marginal().forEach(link -> part.open("Link").kids().add(link));
        return part;
    }

    private void read(Box box, Tag parent) {
        Element element = box.isAnonymous() || box instanceof LineBox ? null : box.getElement();
        if (box instanceof BlockBox block && block.isReplaced()) {
            replaced(block, parent);
            return;
        }
        Tag tag = element == null ? parent : tag(element, box, parent);
        if (box instanceof InlineLayoutBox inline) {
            for (Object child : inline.getInlineChildren()) {
                if (child instanceof Box inner) {
                    read(inner, tag);
                } else {
                    tag.kids().addAll(painted.of(child));
                }
            }
        } else {
            boolean lines = box.getChildCount() > 0 && box.getChild(0) instanceof LineBox;
            Tag inner = lines && tag.rank() == 0 && !HOLDS_TEXT.contains(tag.role()) ? tag.open("P") : tag;
            box.getChildren().forEach(child -> read(child, inner));
            // What floats, such as the marks, is read after its paragraph and not in the middle of it.
            for (Box child : lines ? box.getChildren() : List.<Box>of()) {
                if (child instanceof LineBox line) {
                    line.getNonFlowContent().forEach(aside -> read(aside, inner));
                }
            }
        }
        tag.kids().addAll(painted.of(box));
        if (mirrored
                && element != null
                && tag.role().equals("TR")
                && element.getTagName().equals("tr")) {
            Collections.reverse(tag.kids());
        }
    }

    private Tag tag(Element element, Box box, Tag parent) {
        String name = element.getTagName();
        if (HEADINGS.contains(name)) {
            // A layout chooses headings by their size, but their ranks may leave none out.
            while (!openHeadings.isEmpty() && openHeadings.peek().compareTo(name) >= 0) {
                openHeadings.pop();
            }
            openHeadings.push(name);
            Tag heading = parent.open("H" + openHeadings.size());
            heading.notes().put("T", words(element));
            return heading;
        }
        String role = ROLES.getOrDefault(name, "");
        boolean fits =
                switch (role) {
                    case "" -> false;
                    case "Table" -> !element.getAttribute("role").equals("presentation");
                    case "TR", "Caption" -> parent.role().equals("Table");
                    case "TH", "TD" -> parent.role().equals("TR");
                    case "LI" -> parent.role().equals("L");
                    case "Link" -> !painted.of(box).isEmpty();
                    default -> true;
                };
        if (!fits) {
            return parent;
        }
        Tag tag = parent.open(role);
        if (role.equals("TH")) {
            tag.notes().put("Scope", element.getAttribute("scope").equals("row") ? "Row" : "Column");
        }
        if (parent.role().equals("TR")) {
            for (String span : List.of("Col", "Row")) {
                String count = element.getAttribute(span.toLowerCase(Locale.ROOT) + "span");
                if (!count.isEmpty() && count.matches("\\d{1,4}")) {
                    tag.notes().put(span + "Span", count);
                }
            }
        }
        return role.equals("LI") ? tag.open("LBody") : tag;
    }

    private void replaced(BlockBox box, Tag parent) {
        String alternative = box.getElement().getAttribute("alt").strip();
        boolean maths = box.getElement().getAttribute("role").equals("math");
        Tag tag = maths && formula != null ? formula : parent;
        if (!alternative.isEmpty()) {
            tag = parent.open(maths ? "Formula" : "Figure");
            tag.notes().put("Alt", alternative);
            formula = maths ? tag : null;
        }
        tag.kids().addAll(painted.of(box));
    }

    /** What an element says, without the marks and the origin that stand beside a heading. */
    static String words(Element element) {
        StringBuilder words = new StringBuilder();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Text text) {
                words.append(text.getData());
            } else if (child instanceof Element inner
                    && !inner.getAttribute("class").matches("worth|origin")) {
                words.append(inner.getAttribute("alt")).append(inner.getTextContent());
            }
        }
        // Arabic letters have been given their joined forms.
        return JOINED.matcher(words)
                .replaceAll(forms -> Normalizer.normalize(forms.group(), Normalizer.Form.NFKC))
                .replaceAll("\\s+", " ")
                .strip();
    }
}
