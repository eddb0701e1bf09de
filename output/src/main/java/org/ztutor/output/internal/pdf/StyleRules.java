package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.css.constants.MarginBoxName;
import com.openhtmltopdf.css.newmatch.CascadedStyle;
import com.openhtmltopdf.css.newmatch.PageInfo;
import com.openhtmltopdf.css.newmatch.Selector;
import com.openhtmltopdf.css.parser.CSSParser;
import com.openhtmltopdf.css.sheet.MediaRule;
import com.openhtmltopdf.css.sheet.PageRule;
import com.openhtmltopdf.css.sheet.PropertyDeclaration;
import com.openhtmltopdf.css.sheet.Ruleset;
import com.openhtmltopdf.css.sheet.StylesheetInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The parsed style sheets of a layout, with what is known of the elements that they select. Documents and threads share them. */
final class StyleRules {
    static final String MEDIUM = "print";
    private static final String DEFAULTS = "/resources/css/XhtmlNamespaceHandler.css";
    private static final int MOST_KEPT = 16;

    /** Of all layouts together, at about a kilobyte each. */
    private static final int MOST_MATCHES = 20_000;

    private static final Map<List<String>, StyleRules> KEPT = new ConcurrentHashMap<>();
    private static final AtomicInteger MATCHES = new AtomicInteger();

    private final List<PageRule> pages = new ArrayList<>();
    private final Match document;

    /**
     * What the rules make of an element.
     *
     * @param pseudo the styles of its pseudo-elements, by name
     * @param open the selectors that its children may meet, the weakest first
     * @param children the matches of children, by their names and attributes
     */
    record Match(
            CascadedStyle style, Map<String, CascadedStyle> pseudo, List<Selector> open, Map<String, Match> children) {
        void remember(String key, Match child) {
            children.put(key, child);
            if (MATCHES.incrementAndGet() > MOST_MATCHES) {
                MATCHES.set(0);
                KEPT.clear();
            }
        }
    }

    private StyleRules(List<String> sheets) throws IOException {
        List<Selector> selectors = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(Selector.class.getResourceAsStream(DEFAULTS))) {
            add(
                    parser().parseStylesheet(
                                    DEFAULTS,
                                    StylesheetInfo.USER_AGENT,
                                    new InputStreamReader(in, StandardCharsets.UTF_8))
                            .getContents(),
                    selectors);
        }
        for (String sheet : sheets) {
            add(
                    parser().parseStylesheet("", StylesheetInfo.AUTHOR, new StringReader(sheet))
                            .getContents(),
                    selectors);
        }
        selectors.sort(Comparator.comparing(
                StyleRules::subject,
                Comparator.comparingInt(Selector::getSpecificityB)
                        .thenComparingInt(Selector::getSpecificityC)
                        .thenComparingInt(Selector::getSpecificityD)));
        pages.sort(Comparator.comparingLong(PageRule::getOrder));
        document = new Match(CascadedStyle.emptyCascadedStyle, Map.of(), selectors, new ConcurrentHashMap<>());
    }

    static StyleRules of(List<String> sheets) throws IOException {
        StyleRules rules = KEPT.get(sheets);
        if (rules == null) {
            rules = new StyleRules(sheets);
            if (KEPT.size() >= MOST_KEPT) {
                KEPT.clear();
            }
            KEPT.put(sheets, rules);
        }
        return rules;
    }

    /** As in a browser, what it does not understand is passed over. */
    static CSSParser parser() {
        CSSParser parser = new CSSParser((address, fault) -> {});
        parser.setSupportCMYKColors(true);
        return parser;
    }

    private void add(List<?> rules, List<Selector> selectors) {
        for (Object rule : rules) {
            if (rule instanceof Ruleset set) {
                selectors.addAll(set.getFSSelectors());
            } else if (rule instanceof PageRule page) {
                pages.add(page);
            } else if (rule instanceof MediaRule media && media.matches(MEDIUM)) {
                add(media.getContents(), selectors);
            }
        }
    }

    /** The last link of a chain, which has the specificity of all. */
    private static Selector subject(Selector selector) {
        return selector.getChainedSelector() == null ? selector : subject(selector.getChainedSelector());
    }

    /** The parent of the root element. */
    Match document() {
        return document;
    }

    PageInfo page(String name, String pseudoClass) {
        List<PropertyDeclaration> properties = new ArrayList<>();
        Map<MarginBoxName, List<PropertyDeclaration>> margins = new HashMap<>();
        List<PropertyDeclaration> footnotes = new ArrayList<>();
        for (PageRule rule : pages) {
            if (rule.applies(name, pseudoClass)) {
                properties.addAll(rule.getRuleset().getPropertyDeclarations());
                margins.putAll(rule.getMarginBoxes());
                footnotes.addAll(Objects.requireNonNullElse(rule.getFootnoteAreaProperties(), List.of()));
            }
        }
        return new PageInfo(properties, CascadedStyle.createLayoutStyle(properties), margins, footnotes);
    }
}
