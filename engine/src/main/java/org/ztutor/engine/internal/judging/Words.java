package org.ztutor.engine.internal.judging;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Prompt;

/** The answers that are words, in the ways that people put them. */
final class Words {
    private static final Pattern NONE = Pattern.compile(
            "none|(there (is|are) |it has |has )?no( (?!un)\\w+){1,6}|the outputs fix no .*|the magnitude never falls.*|only the zero input.*"
                    + "|(the [a-z ]+ )?(does ?n[o']?t|do ?n[o']?t) exist|(it )?(does ?n[o']?t|do ?n[o']?t) (exist|apply|converge|settle)|dne|n/a|undefined"
                    + "|not (defined|applicable)|non ?existent|empty( set)?|never( stable)?|nothing|diverges|oscillates|∅|\\{ ?}|\\[ ?]");
    private static final String DEGREE = "(not |non ?)?(?:completely |fully |state |bibo |asymptotically )*(un)?";
    private static final String ANY_PROPERTY = "reachable|stable|positive definite";

    private static final Pattern JOINTS = Pattern.compile("(?<=[a-z])[-_](?=[a-z])|\\s+");

    /** What is said round the word itself, in the order in which it is taken off. */
    private static final List<Pattern> PADDING = Stream.of(
                    "[.!]$",
                    "(?<=^internally .{1,200}), though its transfer function is stable$",
                    "(?<=[a-z])(,|;| \\(| because| since| as )(?!.*(stable|marginal|able\\b)).*",
                    "^(so |hence |thus |therefore )?(internally )?(it|p|(the |this )?(closed loop |sampled |feedback )?(system|loop|closed loop|pair|model|matrix))( is|'s) (only )?")
            .map(Pattern::compile)
            .toList();

    private Words() {}

    private static String plain(String text) {
        String words = JOINTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replace('’', '\''))
                .replaceAll(" ")
                .strip()
                .replace(" isn't ", " is not ");
        for (Pattern padding : PADDING) {
            words = padding.matcher(words).replaceFirst("");
        }
        return words;
    }

    static boolean isNone(String text) {
        return NONE.matcher(plain(text)).matches();
    }

    static boolean isEverything(String text) {
        return plain(text).matches("(all|any|every)( real)?( \\w+)?|always( stable)?|r");
    }

    /** @param adjective the property that is asked about, or empty */
    static boolean truth(String text, String adjective) {
        String plain = plain(text);
        Matcher property = Pattern.compile(
                        DEGREE + "(" + ANY_PROPERTY + (adjective.isEmpty() ? "" : "|" + adjective) + ")")
                .matcher(plain);
        if (plain.matches("(yes|true|y)([,;:].*)?|(no|false|n)([,;:].*)?")) {
            return plain.matches("(?s)[yt].*");
        } else if (adjective.contains("origin") && plain.matches("(not )?every state can be brought to the origin")) {
            return plain.startsWith("every");
        } else if (property.matches()) {
            return (property.group(1) == null) == (property.group(2) == null);
        }
        throw new InputException("answer yes or no");
    }

    /** A word of the same family as the key's. The refusal lists the whole family, and so gives nothing away. */
    static String keyword(String text, Prompt prompt) {
        Prompt.Shape shape = prompt.shape();
        String plain = plain(text);
        if (shape == Prompt.Shape.CODE) {
            String digits = plain.replaceAll("^0b|\\s|_?\\(?2\\)?$|b$", "");
            if (!digits.matches("[01]{1,64}")) {
                throw new InputException("a code is written in binary digits, such as 0110");
            }
            return digits;
        } else if (shape != Prompt.Shape.VERDICT && !prompt.choices().isEmpty()) {
            return prompt.choices().stream()
                    .filter(word -> word.replace("-", "").equals(plain.replace(" ", "")))
                    .findFirst()
                    .orElseThrow(() -> new InputException("answer with one of "
                            + String.join(", ", prompt.choices()).replace('-', ' ')));
        } else if (shape != Prompt.Shape.VERDICT) {
            return plain.replace(' ', '-');
        } else if (plain.matches("(marginal(ly)?|critical(ly)?|neutral(ly)?|borderline)( stable| stability)?")) {
            return "marginal";
        } else if (plain.matches("(asymptotically |strictly )?stable|unstable|instable")) {
            return plain.matches("[ui]n.*") ? "unstable" : "stable";
        }
        throw new InputException("answer stable, marginal or unstable");
    }
}
