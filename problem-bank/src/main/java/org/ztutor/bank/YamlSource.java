package org.ztutor.bank;

import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.ztutor.engine.InputException;

/**
 * The text that nodes come from. YAML takes some signs for its own where a writer means them as text, so it is shown
 * private characters in their place, and every scalar gets the signs back. No text changes, whatever its style.
 */
final class YamlSource {
    private static final int PRIVATE_PLANE = 0xF0000;
    private static final int ASCII = 128;
    /** A value that opens with a square bracket and goes on after one closes, such as [z+1]/[z-1]. */
    private static final Pattern BRACKETED_FORMULA =
            Pattern.compile("(?m)^( *(?:- +)?[\\p{L}\\w-]+:[ \\t]+)(\\[[^\\[\\]'\"#\\n]*] *[^\\s,\\]}#][^,#\\n]*)");
    /** Inside braces YAML ends a value at a question mark. One that opens a line is YAML's own. */
    private static final Pattern QUESTION_MARK = Pattern.compile("(?m)^[ -]*\\? |(\\?)");

    private final String text;
    private final int[] codePoints;
    private final int linesBefore;
    private final int firstMask;
    private int values;

    YamlSource(String text, int linesBefore) {
        this.text = text;
        this.codePoints = text.codePoints().toArray();
        this.linesBefore = linesBefore;
        Set<Integer> taken = text.codePoints()
                .filter(c -> c >= PRIVATE_PLANE)
                .mapToObj(c -> c - c % ASCII)
                .collect(Collectors.toSet());
        firstMask = IntStream.iterate(PRIVATE_PLANE, c -> c < Character.MAX_CODE_POINT - ASCII, c -> c + ASCII)
                .filter(c -> !taken.contains(c))
                .findFirst()
                .orElseThrow(() -> new InputException("the file is full of private characters, and is not text"));
    }

    /** What YAML is shown. It has a character for each of the text's. */
    String masked() {
        String formulas = BRACKETED_FORMULA
                .matcher(text)
                .replaceAll(line -> Matcher.quoteReplacement(line.group(1) + masked(line.group(2), "[]:")));
        return QUESTION_MARK
                .matcher(formulas)
                .replaceAll(mark -> mark.group(1) == null ? mark.group() : masked("?", "?"));
    }

    private String masked(String piece, String signs) {
        return mapped(piece, c -> signs.indexOf(c) < 0 ? c : firstMask + c);
    }

    String value(ScalarNode scalar) {
        return mapped(scalar.getValue(), c -> c - c % ASCII == firstMask ? c % ASCII : c);
    }

    private static String mapped(String piece, IntUnaryOperator change) {
        int[] changed = piece.codePoints().map(change).toArray();
        return new String(changed, 0, changed.length);
    }

    String between(Node first, Node last) {
        int start = first.getStartMark().getIndex();
        return new String(codePoints, start, Math.max(0, last.getEndMark().getIndex() - start));
    }

    int linesBefore() {
        return linesBefore;
    }

    /** How many values have been read, this one included, since aliases multiply them. */
    int countValue() {
        return ++values;
    }
}
