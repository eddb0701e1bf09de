package org.ztutor.bank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;

/** A YAML node read as its writer meant it: scalars stay as typed, and what a comma cut in two is joined again. */
final class YamlNode {
    private static final int MOST_VALUES = 500_000;
    private static final Pattern ENTRY = Pattern.compile("[-+−]?([\\d.][\\w./-]*|[A-Za-z]|<[^<>]+>)");
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");

    private final Node node;
    private final YamlSource source;

    /** A key with its value, not yet read. */
    record Entry(String key, int line, YamlNode value) {}

    YamlNode(Node node, YamlSource source) {
        this.node = node;
        this.source = source;
    }

    int line() {
        return lineOf(node);
    }

    boolean isEmpty() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    Optional<String> scalar() {
        return node instanceof ScalarNode scalar ? Optional.of(source.value(scalar)) : Optional.empty();
    }

    /** The items of a list; anything else is a list of itself. */
    List<YamlNode> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new YamlNode(item, source))
                        .toList()
                : List.of(this);
    }

    /** The entries of a mapping, repeated keys included; none for anything else. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple tuple : mapping.getValue()) {
                if (tuple.getKeyNode() instanceof ScalarNode key) {
                    entries.add(new Entry(source.value(key), lineOf(key), new YamlNode(tuple.getValueNode(), source)));
                }
            }
        }
        return entries;
    }

    Given given() {
        return read(node, line(), 0);
    }

    private Given read(Node value, int line, int depth) {
        if (depth > YamlSyntax.DEEPEST || source.countValue() > MOST_VALUES) {
            throw new InputException(
                    "an alias repeats itself or expands past the limit; write the values out", "", line, 0);
        }
        if (value instanceof MappingNode mapping) {
            return fields(mapping, line, depth);
        } else if (value instanceof SequenceNode list) {
            return list.getFlowStyle() == FlowStyle.FLOW
                    ? bracketed(list, line, depth)
                    : new Given.Items(
                            list.getValue().stream()
                                    .map(item -> read(item, lineOf(item), depth + 1))
                                    .toList(),
                            line);
        }
        ScalarNode scalar = (ScalarNode) value;
        String text = source.value(scalar).strip();
        return new Given.Text(scalar.isPlain() ? text.replaceAll("^[“‘„]([^“”‘’]*)[”’“]$", "$1") : text, line);
    }

    private Given bracketed(SequenceNode list, int line, int depth) {
        List<Node> nodes = list.getValue();
        if (!nodes.isEmpty() && nodes.stream().allMatch(YamlNode::isPlain)) {
            String typed = source.between(nodes.get(0), nodes.get(nodes.size() - 1));
            if (nodes.stream().anyMatch(item -> ((ScalarNode) item).getValue().contains(";"))) {
                return new Given.Text("[" + typed.replaceAll("\\s+", " ") + "]", line);
            }
            String[] words = typed.split("\\s+");
            if (nodes.size() == 1 && Stream.of(words).allMatch(ENTRY.asMatchPredicate())) {
                return new Given.Items(
                        Stream.of(words)
                                .<Given>map(word -> new Given.Text(word, line))
                                .toList(),
                        line);
            }
            if (words.length > 1
                    && !typed.contains("(")
                    && !typed.contains(".")
                    && TIGHT_COMMA.matcher(typed).find()) {
                throw new InputException(
                        "[" + typed
                                + "] is ambiguous: a comma between digits may be a decimal comma or may separate two items;"
                                + " write decimals with a point, and a space after each separating comma",
                        "",
                        line,
                        0);
            }
        }
        List<Given> items = new ArrayList<>();
        int next = 0;
        while (next < nodes.size()) {
            Node first = nodes.get(next++);
            Node last = first;
            while (isPlain(first)
                    && next < nodes.size()
                    && isPlain(nodes.get(next))
                    && isOpen(source.between(first, last))) {
                last = nodes.get(next++);
            }
            items.add(
                    first.equals(last)
                            ? read(first, lineOf(first), depth + 1)
                            : new Given.Text(source.between(first, last), lineOf(first)));
        }
        return new Given.Items(items, line);
    }

    private Given fields(MappingNode mapping, int line, int depth) {
        Map<String, Given> fields = new LinkedHashMap<>();
        List<Given> merged = new ArrayList<>();
        List<NodeTuple> tuples = mapping.getValue();
        int next = 0;
        while (next < tuples.size()) {
            NodeTuple tuple = tuples.get(next++);
            int at = lineOf(tuple.getKeyNode());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new InputException(
                        "expected a key before the colon; put a value that holds braces in single quotes", "", at, 0);
            }
            Node first = tuple.getValueNode();
            Node last = first;
            while (mapping.getFlowStyle() == FlowStyle.FLOW
                    && isPlain(first)
                    && next < tuples.size()
                    && isCutOff(tuples.get(next))) {
                last = tuples.get(next++).getKeyNode();
            }
            Given value =
                    first.equals(last) ? read(first, at, depth + 1) : new Given.Text(source.between(first, last), at);
            String name = source.value(key).strip();
            if (name.contains(":")) {
                throw new InputException("'" + name + "' needs a space after its colon", "", at, 0);
            } else if (name.equals("<<")) {
                merged.addAll(value instanceof Given.Items several ? several.items() : List.of(value));
            } else if (fields.containsKey(name)) {
                throw repeated(name, fields.get(name).line(), at);
            } else {
                fields.put(name, value);
            }
        }
        merged.forEach(base -> YamlMapping.fieldsOf(base, "what << merges").forEach(fields::putIfAbsent));
        return new Given.Fields(fields, line);
    }

    static InputException repeated(String key, int firstLine, int line) {
        return new InputException(
                "the key '" + key + "' is repeated: it is given twice, on line " + firstLine + " and on line " + line
                        + "; keep one, or start a new item with '- '",
                key,
                line,
                0);
    }

    /** Inside braces, what follows a comma in a value looks to YAML like a key without a colon. */
    private boolean isCutOff(NodeTuple tuple) {
        return tuple.getKeyNode() instanceof ScalarNode key
                && key.isPlain()
                && !key.getValue().contains(":")
                && new YamlNode(tuple.getValueNode(), source).isEmpty()
                && !source.between(key, tuple.getValueNode()).contains(":");
    }

    private static boolean isPlain(Node value) {
        return value instanceof ScalarNode scalar && scalar.isPlain() && scalar.getAnchor() == null;
    }

    private static boolean isOpen(String text) {
        return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
    }

    private int lineOf(Node value) {
        return source.linesBefore() + value.getStartMark().getLine() + 1;
    }
}
