package org.ztutor.output.internal.pdf;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.ztutor.engine.InputException;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.ArabicJoiner;
import org.ztutor.output.internal.ink.Direction;
import org.ztutor.output.internal.ink.TextFonts;

/** The filled layout as a tree in which each run of text names a font that has all its letters. */
final class PrintSource {
    private static final ThreadLocal<DocumentBuilder> PARSER = ThreadLocal.withInitial(PrintSource::parser);

    private static final Set<String> BLOCKS = Set.of(
            "body div p h1 h2 h3 h4 h5 h6 table thead tbody tfoot tr td th caption ul ol li section header footer blockquote"
                    .split(" "));

    private final TextFonts fonts;
    private final Document tree;
    private final Set<Integer> fallbacks = new TreeSet<>();
    private final Direction direction;
    private final boolean rightToLeft;
    private final IdentityHashMap<Element, Direction> isolates = new IdentityHashMap<>();
    private final IdentityHashMap<Element, Direction> paragraphs = new IdentityHashMap<>();
    private Direction previous;

    /** @throws InputException if the source is not XHTML, or no font has one of its characters */
    PrintSource(String xhtml, TextFonts fonts, Direction direction) {
        this.direction = direction;
        previous = direction;
        rightToLeft = direction == Direction.RTL || Direction.hasRightToLeft(xhtml);
        this.fonts = fonts;
        try {
            tree = PARSER.get().parse(new InputSource(new StringReader(withoutControls(xhtml))));
        } catch (SAXException e) {
            throw new InputException("the PDF layout must give well-formed XHTML with no DOCTYPE; check pdf.ftlh and"
                    + " shared.ftlh: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (rightToLeft) {
            direct(tree.getDocumentElement());
            tree.getDocumentElement()
                    .setAttribute(
                            "class",
                            (tree.getDocumentElement().getAttribute("class") + (isMirrored() ? " mirrored" : ""))
                                    .strip());
        }
        assignFonts(tree.getDocumentElement());
    }

    Document tree() {
        return tree;
    }

    /** The numbers of the fonts in use beside the main one. */
    Set<Integer> fallbacks() {
        return fallbacks;
    }

    boolean hasRightToLeft() {
        return rightToLeft;
    }

    /** Whether the cells of each row have been put last first. */
    boolean isMirrored() {
        return direction == Direction.RTL;
    }

    /** The direction of an element within a paragraph, if it has one of its own. */
    Optional<Direction> isolate(Element element) {
        return Optional.ofNullable(isolates.get(element));
    }

    boolean runsRightToLeft(@Nullable Element block) {
        return block != null
                && Optional.ofNullable(paragraphs.get(block))
                                .or(() -> isolate(block))
                                .or(() -> Direction.ofText(block.getTextContent()))
                                .orElse(Direction.LTR)
                        == Direction.RTL;
    }

    /** Settles each paragraph's direction, and tells the style sheet. One without words, such as a formula or a numeric option, is aligned as the one before it. */
    private void direct(Element element) {
        List<Element> children = new ArrayList<>();
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner && !inner.getTagName().equals("head")) {
                children.add(inner);
            }
        }
        String name = element.getTagName();
        String stated = element.getAttribute("dir");
        // The renderer would act on it.
        element.removeAttribute("dir");
        Optional<Direction> own = Stream.of(Direction.values())
                .filter(way -> way.attribute().equals(stated))
                .findFirst();
        children.forEach(this::direct);
        if (!BLOCKS.contains(name)) {
            if (name.equals("bdi") || !stated.isEmpty()) {
                isolates.put(
                        element,
                        own.or(() -> Direction.ofText(element.getTextContent())).orElse(Direction.LTR));
            }
        } else if (children.stream().noneMatch(child -> BLOCKS.contains(child.getTagName()))) {
            boolean follows = isMirrored() && name.matches("h[2-6]");
            Optional<Direction> told = own.or(() -> follows || holdsRightToLeftProse(element)
                    ? Optional.of(Direction.RTL)
                    : Direction.ofText(outsideIsolates(element).replaceFirst("^\\([A-Za-z]\\)", "")));
            paragraphs.put(element, told.orElse(Direction.LTR));
            boolean inCell =
                    Stream.of(name, element.getParentNode().getNodeName()).anyMatch(tag -> tag.matches("t[dh]"));
            previous = told.orElse(inCell ? direction : previous);
            if (previous == Direction.RTL) {
                element.setAttribute("class", element.getAttribute("class") + " rtl");
            }
        }
        if (name.equals("tr") && isMirrored()) {
            children.forEach(cell -> element.insertBefore(cell, element.getFirstChild()));
        }
    }

    private boolean holdsRightToLeftProse(Element block) {
        NodeList spans = block.getElementsByTagName("span");
        return IntStream.range(0, spans.getLength())
                .anyMatch(i -> isolates.get((Element) spans.item(i)) == Direction.RTL);
    }

    private String outsideIsolates(Node node) {
        StringBuilder text = new StringBuilder();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            text.append(
                    child instanceof Text words
                            ? words.getData()
                            : child.getNodeName().equals("bdi") ? "" : outsideIsolates(child));
        }
        return text.toString();
    }

    private void assignFonts(Node parent) {
        Node child = parent.getFirstChild();
        while (child != null) {
            Node next = child.getNextSibling();
            if (child instanceof Text text) {
                split(text);
            } else if (child instanceof Element image && image.getTagName().equals("img")) {
                image.setAttribute("src", UserImage.printable(image.getAttribute("src")));
            } else if (!child.getNodeName().equals("head")) {
                assignFonts(child);
            }
            child = next;
        }
    }

    private void split(Text text) {
        List<TextFonts.Run> runs = fonts.runs(
                rightToLeft && Direction.hasRightToLeft(text.getData())
                        ? ArabicJoiner.shapeText(Normalizer.normalize(text.getData(), Normalizer.Form.NFC))
                        : text.getData());
        if (runs.size() == 1 && runs.get(0).font() == TextFonts.MAIN) {
            text.setData(runs.get(0).text());
            return;
        }

        for (TextFonts.Run run : runs) {
            Node node = tree.createTextNode(run.text());
            if (run.font() != TextFonts.MAIN) {
                fallbacks.add(run.font());
                Element span = tree.createElement("span");
                span.setAttribute("class", "fallback");
                span.setAttribute("style", "font-family:" + PrintFonts.family(run.font()));
                span.appendChild(node);
                node = span;
            }
            text.getParentNode().insertBefore(node, text);
        }
        text.getParentNode().removeChild(text);
    }

    /** XML cannot hold them, not even escaped. */
    private static String withoutControls(String source) {
        char[] letters = source.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if ((letters[i] < ' ' && letters[i] != '\n') || letters[i] >= '\uFFFE') {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            factory.setNamespaceAware(true);
            factory.setCoalescing(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
