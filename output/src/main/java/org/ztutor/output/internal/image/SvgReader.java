package org.ztutor.output.internal.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses an SVG file, opening no other, and turns its style sheets and styles into attributes. */
final class SvgReader {
    private static final Pattern COMMENT_OR_IMPORT =
            Pattern.compile("(?s)/\\*.*?(\\*/|\\z)|@(import|charset|namespace)[^;]*+;?");
    private static final Pattern COMPOUND = Pattern.compile("(\\*|[\\w-]++)?+([.#][\\w-]++)*+");
    private static final Pattern FONT = Pattern.compile("(.{0,60}?)([\\d.]+(?:px|pt|em|%|mm))(?:/\\S+)?\\s+(.+)");
    private static final Pattern LIGHT_DARK = Pattern.compile("light-dark\\(\\s*+([^,(]++(?:\\([^)]*+\\))?).*");
    private static final Pattern VARIABLE = Pattern.compile("var\\([^,]*+,\\s*+(.*)\\)");
    private static final Pattern GEOMETRY = Pattern.compile("width|height|x|y|d|id|class|href");
    private static final int MOST_MATCHES = 20_000_000;

    private final List<CssRule> rules = new ArrayList<>();

    /** @param path the simple selectors of each ancestor that it asks for, and last those of the element */
    private record CssRule(List<List<String>> path, String declarations) {
        int specificity() {
            return path.stream()
                    .flatMap(List::stream)
                    .mapToInt(part ->
                            part.startsWith("#") ? 10_000 : part.startsWith(".") ? 100 : part.equals("*") ? 0 : 1)
                    .sum();
        }

        boolean selects(Element element) {
            int wanted = path.size() - 1;
            if (!matches(path.get(wanted--), element)) {
                return false;
            }
            for (Node up = element.getParentNode();
                    wanted >= 0 && up instanceof Element ancestor;
                    up = up.getParentNode()) {
                wanted -= matches(path.get(wanted), ancestor) ? 1 : 0;
            }
            return wanted < 0;
        }

        private static boolean matches(List<String> parts, Element element) {
            return parts.stream().allMatch(part -> switch (part.charAt(0)) {
                case '*' -> true;
                case '#' -> element.getAttribute("id").equals(part.substring(1));
                case '.' -> (" " + element.getAttribute("class") + " ").contains(" " + part.substring(1) + " ");
                default -> local(element).equals(part);
            });
        }
    }

    private SvgReader() {}

    /** The whole tree, which is not yet safe to show. */
    static SvgNode read(byte[] file) throws IOException {
        Element root = parse(file);
        SvgReader reader = new SvgReader();
        NodeList elements = root.getElementsByTagName("*");
        int count = elements.getLength();
        for (int i = 0; i < count; i++) {
            if (local(elements.item(i)).equals("style")) {
                reader.sheet(elements.item(i).getTextContent());
            }
        }
        if ((long) count * reader.rules.size() > MOST_MATCHES) {
            throw new IOException("it has too many style rules");
        }
        reader.rules.sort(Comparator.comparingInt(CssRule::specificity));
        return reader.node(root);
    }

    /** Drawing programs write a DOCTYPE, and some define entities in it, so it is read but never followed. */
    private static Element parse(byte[] file) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "1000000");
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            factory.setCoalescing(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            builder.setEntityResolver((name, address) -> new InputSource(new StringReader("")));
            return builder.parse(new ByteArrayInputStream(file)).getDocumentElement();
        } catch (SAXException e) {
            String place = e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
            throw new IOException("its XML is faulty" + place + " (" + e.getMessage() + ")", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String local(Node node) {
        return node.getNodeName().substring(node.getNodeName().indexOf(':') + 1);
    }

    /** Blocks such as {@code @media} and {@code @font-face} are passed over whole. */
    private void sheet(String source) {
        String css = COMMENT_OR_IMPORT.matcher(source).replaceAll(" ");
        int start = 0;
        int open = 0;
        int depth = 0;
        for (int at = 0; at < css.length(); at++) {
            if (css.charAt(at) == '{' && depth++ == 0) {
                open = at;
            } else if (css.charAt(at) == '}' && depth > 0 && --depth == 0) {
                String selectors = css.substring(start, open).strip();
                if (!selectors.startsWith("@")) {
                    rule(selectors, css.substring(open + 1, at));
                }
                start = at + 1;
            }
        }
    }

    private void rule(String selectors, String declarations) {
        for (String selector : selectors.split(",")) {
            List<String> path = List.of(selector.strip().split("[\\s>]+"));
            if (!path.isEmpty()
                    && path.stream()
                            .allMatch(step ->
                                    !step.isEmpty() && COMPOUND.matcher(step).matches())) {
                rules.add(new CssRule(
                        path.stream()
                                .map(step -> List.of(step.split("(?=[.#])")))
                                .toList(),
                        declarations));
            }
        }
    }

    private SvgNode node(Element element) {
        SvgNode node = SvgNode.element(local(element));
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            node.with(
                    local(attribute).equals("href") ? "href" : attribute.getNodeName(),
                    attribute.getNodeValue().strip());
        }
        rules.stream().filter(rule -> rule.selects(element)).forEach(rule -> declare(node, rule.declarations()));
        declare(node, element.getAttribute("style"));
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                node.add(node(inner));
            } else if (child instanceof Text text) {
                node.add(SvgNode.words(text.getData()));
            }
        }
        return node;
    }

    private static void declare(SvgNode node, String declarations) {
        for (String declaration : declarations.split(";")) {
            String[] sides = declaration.split(":", 2);
            if (sides.length == 2) {
                String value = sides[1].replace("!important", "").strip();
                // Paper is white, so of two colour schemes the light one holds.
                for (Pattern wrapper : List.of(VARIABLE, LIGHT_DARK, VARIABLE)) {
                    Matcher wrapped = wrapper.matcher(value);
                    value = wrapped.matches() ? wrapped.group(1).strip() : value;
                }
                declare(node, sides[0].strip().toLowerCase(Locale.ROOT), value);
            }
        }
    }

    private static void declare(SvgNode node, String property, String value) {
        Matcher font = FONT.matcher(value);
        if (property.equals("font") && font.matches()) {
            node.with("font-style", font.group(1).matches(".*(italic|oblique).*") ? "italic" : "normal")
                    .with("font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal")
                    .with("font-size", font.group(2))
                    .with("font-family", font.group(3));
        } else if (property.equals("marker")) {
            node.with("marker-start", value).with("marker-mid", value).with("marker-end", value);
        } else if (property.equals("transform")) {
            node.with(property, value.replaceAll("px|deg", ""));
        } else if (!GEOMETRY.matcher(property).matches() || node.is("div")) {
            node.with(property, value);
        }
    }
}
