package org.ztutor.output.internal.platform;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps Moodle's emoticon filter, which is on by default and looks into formulas and attributes too, from finding anything. */
final class Emoticons {
    /** Moodle's default list. */
    private static final List<String> ALL = List.of(
            ":-)",
            ":)",
            ":-D",
            ";-)",
            ":-/",
            "V-.",
            ":-P",
            ":-p",
            "B-)",
            "^-)",
            "8-)",
            ":o)",
            ":-(",
            ":(",
            "8-.",
            ":-I",
            ":-X",
            "8-o",
            "P-|",
            "8-[",
            "(grr)",
            "xx-P",
            "|-.",
            "}-]",
            "(h)",
            "(heart)",
            "(y)",
            "(n)",
            "(martin)",
            "( )");

    private static final Pattern LAST_CHARACTER = Pattern.compile(ALL.stream()
            .map(emoticon ->
                    Pattern.quote(emoticon.substring(emoticon.length() - 1)) + "(?<=" + Pattern.quote(emoticon) + ")")
            .collect(Collectors.joining("|")));
    private static final Pattern PIECE = Pattern.compile("(?s)<[^>]*+>|\\\\\\(.*?\\\\\\)|[^<\\\\]++");
    private static final Pattern OPEN_TEXT = Pattern.compile("\\\\text\\{[^{}]*$");

    private Emoticons() {}

    /** HTML that reads the same, with the last character of each emoticon parted from the others. */
    static String parted(String html) {
        String parted = PIECE.matcher(html).replaceAll(found -> {
            String piece = found.group();
            return Matcher.quoteReplacement(LAST_CHARACTER
                    .matcher(piece)
                    .replaceAll(
                            last -> Matcher.quoteReplacement(apart(piece.substring(0, last.start()), last.group()))));
        });
        // An entity ends in a semicolon, which may begin another emoticon.
        return parted.equals(html) ? html : parted(parted);
    }

    private static String apart(String before, String last) {
        if (before.startsWith("<")) {
            return "&#" + last.codePointAt(0) + ";";
        } else if (before.startsWith("\\(")) {
            return (OPEN_TEXT.matcher(before).find() ? "}\\text{" : "{}") + last;
        }
        return "<span>" + last + "</span>";
    }
}
