package org.ztutor.output.internal.platform;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.output.internal.Entities;

/** Builds XML from elements, which escape whatever text they are given. */
record Xml(String source) {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\uFFFE\\uFFFF]");

    /** A start tag, with each attribute's name followed by its value. */
    static Tag tag(String name, String... attributes) {
        StringBuilder start = new StringBuilder("<").append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            start.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1]))
                    .append('"');
        }
        return new Tag(start.append('>').toString(), "</" + name + ">\n");
    }

    static Xml all(Stream<Xml> elements) {
        return new Xml(elements.map(Xml::source).collect(Collectors.joining()));
    }

    /** Text made safe in XML and in HTML. */
    static String escape(String text) {
        return Entities.attribute(FORBIDDEN.matcher(text).replaceAll(" "));
    }

    record Tag(String start, String end) {
        Xml text(String text) {
            return new Xml(start + escape(text) + end);
        }

        Xml of(Xml... children) {
            return new Xml(start + all(Stream.of(children)).source() + end);
        }
    }
}
