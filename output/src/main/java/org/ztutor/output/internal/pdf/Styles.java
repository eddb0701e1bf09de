package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.context.StandardAttributeResolver;
import com.openhtmltopdf.context.StyleReference;
import com.openhtmltopdf.css.extend.AttributeResolver;
import com.openhtmltopdf.css.extend.TreeResolver;
import com.openhtmltopdf.css.extend.lib.DOMTreeResolver;
import com.openhtmltopdf.css.newmatch.CascadedStyle;
import com.openhtmltopdf.css.newmatch.PageInfo;
import com.openhtmltopdf.css.newmatch.Selector;
import com.openhtmltopdf.css.parser.CSSParser;
import com.openhtmltopdf.css.sheet.PropertyDeclaration;
import com.openhtmltopdf.css.sheet.StylesheetInfo;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.layout.SharedContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * Gives the elements of one document their styles. The renderer's own class parses the sheets and tries every rule for each
 * document, and logs that it does. Here an element like one of an earlier document, in the same place, gets that one's style.
 */
final class Styles extends StyleReference {
    /** Attributes that differ between elements which are otherwise alike. */
    private static final Set<String> PARTICULAR = Set.of("alt", "src", Insets.NUMBER);

    /** Selectors such as :hover, which nothing on our pages meets. */
    private static final int DYNAMIC = Selector.FIRST_FRAGMENT_PSEUDOCLASS
            | Selector.LAST_FRAGMENT_PSEUDOCLASS
            | Selector.VISITED_PSEUDOCLASS
            | Selector.HOVER_PSEUDOCLASS
            | Selector.ACTIVE_PSEUDOCLASS
            | Selector.FOCUS_PSEUDOCLASS
            | Selector.MARKER_PSEUDOCLASS;

    private final SharedContext context;
    private final Document document;
    private final StyleRules rules;
    private final CSSParser parser = StyleRules.parser();
    private final IdentityHashMap<Node, StyleRules.Match> matches = new IdentityHashMap<>(1024);
    private final AttributeResolver attributes;
    private final TreeResolver tree = new Neighbours();

    /** Whether a rule has asked for an element's neighbours or its particular attributes, so that its match is its own. */
    private boolean particular;

    Styles(SharedContext context, Document document) throws IOException {
        super(context.getUserAgentCallback());
        this.context = context;
        this.document = document;
        rules = StyleRules.of(Stream.of(context.getNamespaceHandler().getStylesheets(document))
                .filter(sheet -> sheet.isInline() && sheet.appliesToMedia(StyleRules.MEDIUM))
                .map(StylesheetInfo::getContent)
                .toList());
        matches.put(document, rules.document());
        attributes =
                new StandardAttributeResolver(context.getNamespaceHandler(), context.getUserAgentCallback(), null) {
                    @Override
                    public String getAttributeValue(Object element, String namespace, String name) {
                        particular |= PARTICULAR.contains(name);
                        return super.getAttributeValue(element, namespace, name);
                    }
                };
    }

    @Override
    public CalculatedStyle getRootElementStyle() {
        return context.getStyle(document.getDocumentElement());
    }

    @Override
    public CascadedStyle getCascadedStyle(@Nullable Element element, boolean restyle) {
        return element == null
                ? CascadedStyle.emptyCascadedStyle
                : match(element).style();
    }

    @Override
    public @Nullable CascadedStyle getPseudoElementStyle(Node node, String name) {
        return match(node instanceof Element ? node : node.getParentNode())
                .pseudo()
                .get(name);
    }

    @Override
    public PageInfo getPageStyle(String name, String pseudoClass) {
        return rules.page(name, pseudoClass);
    }

    @Override
    public int getFragmentHide(Element element) {
        return 0;
    }

    private StyleRules.Match match(Node element) {
        StyleRules.Match match = matches.get(element);
        if (match == null) {
            StyleRules.Match parent = match(element.getParentNode());
            String key = key(element);
            match = parent.children().get(key);
            if (match == null) {
                particular = false;
                match = tryRules(element, parent.open());
                if (!particular) {
                    parent.remember(key, match);
                }
            }
            matches.put(element, match);
        }
        return match;
    }

    private static String key(Node element) {
        StringBuilder key = new StringBuilder(96).append(element.getNodeName());
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            Node attribute = all.item(i);
            if (!PARTICULAR.contains(attribute.getNodeName())) {
                key.append('\0').append(attribute.getNodeName()).append('=').append(attribute.getNodeValue());
            }
        }
        return key.toString();
    }

    private StyleRules.Match tryRules(Node element, List<Selector> selectors) {
        List<PropertyDeclaration> own = new ArrayList<>(declared(attributes.getNonCssStyling(element)));
        Map<String, List<PropertyDeclaration>> pseudo = new HashMap<>();
        List<Selector> open = new ArrayList<>();
        for (Selector selector : selectors) {
            if (selector.getAxis() == Selector.DESCENDANT_AXIS) {
                open.add(selector);
            }
            if (selector.isPseudoClass(DYNAMIC) || !selector.matches(element, attributes, tree)) {
                continue;
            }
            if (selector.getChainedSelector() != null) {
                open.add(selector.getChainedSelector());
            } else {
                String name = selector.getPseudoElement();
                (name == null ? own : pseudo.computeIfAbsent(name, first -> new ArrayList<>()))
                        .addAll(selector.getRuleset().getPropertyDeclarations());
            }
        }
        own.addAll(declared(attributes.getElementStyling(element)));
        Map<String, CascadedStyle> pseudoStyles = new HashMap<>();
        pseudo.forEach((name, declarations) -> pseudoStyles.put(name, CascadedStyle.createLayoutStyle(declarations)));
        return new StyleRules.Match(
                CascadedStyle.createLayoutStyle(own),
                Map.copyOf(pseudoStyles),
                open.equals(selectors) ? selectors : open,
                new ConcurrentHashMap<>());
    }

    private List<PropertyDeclaration> declared(@Nullable String style) {
        return style == null || style.isEmpty()
                ? List.of()
                : parser.parseDeclaration(StylesheetInfo.AUTHOR, style).getPropertyDeclarations();
    }

    /** Notes that a rule depends on an element's place among its siblings. */
    private final class Neighbours extends DOMTreeResolver {
        @Override
        public Object getPreviousSiblingElement(Object element) {
            particular = true;
            return super.getPreviousSiblingElement(element);
        }

        @Override
        public boolean isFirstChildElement(Object element) {
            particular = true;
            return super.isFirstChildElement(element);
        }

        @Override
        public boolean isLastChildElement(Object element) {
            particular = true;
            return super.isLastChildElement(element);
        }

        @Override
        public int getPositionOfElement(Object element) {
            particular = true;
            return super.getPositionOfElement(element);
        }
    }
}
