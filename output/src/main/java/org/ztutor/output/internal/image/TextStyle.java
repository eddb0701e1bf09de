package org.ztutor.output.internal.image;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.ztutor.output.internal.ink.Typestyle;

/**
 * What the letters of a drawing inherit.
 *
 * @param rise how far above the baseline they stand
 */
record TextStyle(Map<String, String> properties, double size, double rise) {
    static final TextStyle INITIAL = new TextStyle(Map.of(), 16, 0);
    private static final Pattern INHERITED =
            Pattern.compile("font-(family|style|weight)|text-(anchor|align|decoration)|letter-spacing"
                    + "|(dominant|alignment)-baseline|direction|xml:space|color|white-space");

    TextStyle within(SvgNode node) {
        Map<String, String> own = new HashMap<>(properties);
        node.attributes().forEach((name, value) -> {
            if (INHERITED.matcher(name).matches() && !value.equals("inherit")) {
                own.put(name, value);
            }
        });
        double stated = node.length("font-size", size, size);
        double shift =
                switch (node.get("baseline-shift")) {
                    case "sub" -> -0.2 * size;
                    case "super" -> 0.38 * size;
                    default -> node.length("baseline-shift", size, size);
                };
        return new TextStyle(
                own, stated > 0 ? stated : node.get("font-size").equals("smaller") ? size / 1.2 : size, rise + shift);
    }

    String get(String property) {
        return properties.getOrDefault(property, "");
    }

    Typestyle typestyle() {
        return Typestyle.of(
                get("font-family"),
                get("font-weight").matches("bold.*|[6-9]00"),
                get("font-style").matches("italic|oblique.*"));
    }

    /** How far below its stated place the baseline lies. */
    double drop() {
        String baseline = properties.getOrDefault("alignment-baseline", get("dominant-baseline"));
        return -rise
                + size
                        * switch (baseline) {
                            case "middle" -> 0.26;
                            case "central", "mathematical" -> 0.35;
                            case "hanging" -> 0.72;
                            case "text-before-edge", "before-edge", "text-top" -> 0.9;
                            case "text-after-edge", "after-edge", "ideographic", "text-bottom" -> -0.21;
                            default -> 0;
                        };
    }
}
