package org.ztutor.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the terms and factors in plain syntax, so that (z-1)*(z-2) and (z-2)*(z-1) count as one problem. */
final class Canonical {
    private Canonical() {}

    static String of(String text) {
        return sorted(text.replace(" - ", " + -"), 0);
    }

    private static String sorted(String text, int level) {
        List<String> separators = List.of(", ", ": ", " = ", " + ", "/", "*", "^");
        if (level == separators.size()) {
            int open = IntStream.range(0, text.length())
                    .filter(i -> "([{".indexOf(text.charAt(i)) >= 0)
                    .findFirst()
                    .orElse(text.length());
            return open >= text.length() - 1
                    ? text
                    : text.substring(0, open + 1) + sorted(text.substring(open + 1, text.length() - 1), 0) + ")";
        }
        String separator = separators.get(level);
        if (separator.equals("*") && text.startsWith("-")) {
            return "-" + sorted(text.substring(1), level);
        }
        List<String> pieces = split(text, separator).stream()
                .map(piece -> sorted(piece, level + 1))
                .toList();
        boolean commutes = separator.equals(" + ") || separator.equals("*");
        return (commutes ? pieces.stream().sorted() : pieces.stream()).collect(Collectors.joining(separator));
    }

    private static List<String> split(String text, String separator) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth == 0 && i >= start && text.startsWith(separator, i)) {
                pieces.add(text.substring(start, i));
                start = i + separator.length();
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }
}
