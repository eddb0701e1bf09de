package org.ztutor.output.internal.pdf;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.ztutor.engine.InputException;
import org.ztutor.output.internal.image.UserImage;
import org.ztutor.output.internal.ink.TextFonts;

/** The filled layout as a tree in which each run of text names a font that has all its letters. */
final class PrintSource {
    private static final ThreadLocal<DocumentBuilder> PARSER = ThreadLocal.withInitial(PrintSource::parser);

    private final TextFonts fonts;
    private final Document tree;
    private final Set<Integer> fallbacks = new TreeSet<>();
    private boolean rightToLeft;

    /** @throws InputException if the source is not XHTML, or no font has one of its characters */
    PrintSource(String xhtml, TextFonts fonts) {
        this.fonts = fonts;
        try {
            tree = PARSER.get().parse(new InputSource(new StringReader(withoutControls(xhtml))));
        } catch (SAXException e) {
            throw new InputException("the PDF layout must give well-formed XHTML with no DOCTYPE; check pdf.ftlh and"
                    + " shared.ftlh: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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

    static String family(int font) {
        return "fallback" + font;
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
        List<TextFonts.Run> runs = fonts.runs(text.getData());
        if (runs.size() == 1 && runs.get(0).font() == TextFonts.MAIN) {
            text.setData(runs.get(0).text());
            return;
        }
        rightToLeft |= Bidi.requiresBidi(text.getData().toCharArray(), 0, text.getLength());
        for (TextFonts.Run run : runs) {
            Node node = tree.createTextNode(run.text());
            if (run.font() != TextFonts.MAIN) {
                fallbacks.add(run.font());
                Element span = tree.createElement("span");
                span.setAttribute("class", "fallback");
                span.setAttribute("style", "font-family:" + family(run.font()));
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
