package org.ztutor.output.internal.image;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.output.internal.Entities;
import org.ztutor.output.internal.ink.Decimals;

/** An element of a drawing, with its styles as attributes; or, if it has no name, a piece of text. */
record SvgNode(String name, Map<String, String> attributes, List<SvgNode> children, String text) {
    private static final Pattern LENGTH = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)([a-z%]*)");

    static SvgNode element(String name) {
        return new SvgNode(name, new TreeMap<>(), new ArrayList<>(), "");
    }

    static SvgNode words(String text) {
        return new SvgNode("", Map.of(), List.of(), text);
    }

    boolean is(String other) {
        return name.equals(other);
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    SvgNode with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    SvgNode with(String attribute, double value) {
        return with(attribute, Decimals.of(value));
    }

    SvgNode add(SvgNode child) {
        children.add(child);
        return this;
    }

    /** This node and all below it. */
    Stream<SvgNode> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(SvgNode::all));
    }

    String allText() {
        return all().map(SvgNode::text).collect(Collectors.joining());
    }

    /** The lengths that an attribute lists, in pixels. */
    double[] lengths(String attribute, double em, double hundredPercent) {
        return LENGTH.matcher(get(attribute))
                .results()
                .mapToDouble(found -> pixels(found, em, hundredPercent))
                .toArray();
    }

    /** The first of those, or 0. */
    double length(String attribute, double em, double hundredPercent) {
        double[] lengths = lengths(attribute, em, hundredPercent);
        return lengths.length == 0 ? 0 : lengths[0];
    }

    private static double pixels(MatchResult length, double em, double hundredPercent) {
        return Double.parseDouble(length.group(1))
                * switch (length.group(2)) {
                    case "pt" -> 96 / 72.0;
                    case "pc", "rem" -> 16;
                    case "mm" -> 96 / 25.4;
                    case "cm" -> 96 / 2.54;
                    case "in" -> 96;
                    case "em" -> em;
                    case "ex" -> em / 2;
                    case "%" -> hundredPercent / 100;
                    default -> 1;
                };
    }

    byte[] file() {
        StringBuilder out = new StringBuilder();
        write(out);
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void write(StringBuilder out) {
        if (name.isEmpty()) {
            out.append(Entities.text(text));
            return;
        }
        out.append('<').append(name);
        attributes.forEach((key, value) -> out.append(' ')
                .append(key)
                .append("=\"")
                .append(Entities.attribute(value))
                .append('"'));
        out.append('>');
        children.forEach(child -> child.write(out));
        out.append("</").append(name).append('>');
    }
}
