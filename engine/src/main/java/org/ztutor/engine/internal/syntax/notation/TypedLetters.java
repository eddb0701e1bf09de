package org.ztutor.engine.internal.syntax.notation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Greek;

/** Turns the printed letters in a student's text back into the usual ones, before it is parsed: h(z - 1) is a product. */
final class TypedLetters {
    /** Functions, commands and the words of answers, whose letters are no symbols. */
    private static final String WORDS = "\\\\(?:text|mathrm|operatorname|begin|end)\\{\\w{3,}}|\\\\[A-Za-z]+"
            + "|(?:a|arc)?(?:sin|cos|tan)h?(?=\\s*[(^])|sin|cos|tan|exp|sqrt|abs|ln|log|step|impulse|heaviside|dirac|inf(?:inity)?|pi"
            + "|(?<![A-Za-z])(?:(?![a-z]*(?:sin|cos|tan|exp))[A-Za-z](?=[a-z]*[eiouy])[a-z]{2,}|(?i:and|or|no|not|all|any|to|is|in|if|of|as|at|rad|db|hz|true))(?![A-Za-z^])"
            + "|(?<=\\d)[eE](?=[-+]?\\d)|e(?=\\s*\\^)|_(?:\\{\\w+}|[A-Za-z0-9])|" + String.join("|", Greek.names());

    private final List<String> usual = new ArrayList<>();
    private final Pattern pattern;

    TypedLetters(Solution solution) {
        Notation notation = solution.notation();
        Map<String, String> back = new TreeMap<>(
                Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        for (String name : PageLetters.of(solution).all()) {
            String bare = name.replace("()", "");
            String printed = Fitting.printed(notation, name);
            if (!printed.equals(bare)) {
                back.putIfAbsent(printed, bare);
            }
        }
        usual.addAll(back.values());
        List<String> named =
                back.keySet().stream().map(name -> "(" + spellings(name) + ")").toList();
        // A Greek name is looked for before the words, and a single letter after them.
        long greek = back.keySet().stream().filter(name -> name.length() > 1).count();
        pattern = Pattern.compile(Stream.of(
                        named.stream().limit(greek),
                        Stream.of(WORDS),
                        named.stream().skip(greek))
                .flatMap(group -> group)
                .collect(Collectors.joining("|")));
    }

    private static String spellings(String name) {
        String[] halves = name.split("_", 2);
        String letter = halves[0].replaceAll("\\p{M}", "");
        String base = Greek.letter(letter)
                        .map(greek -> "(?:\\\\?" + letter + "|" + greek + ")")
                        .orElse(letter)
                + halves[0].substring(letter.length());
        return halves.length == 1
                ? base + "(?!_[^{nk]|_\\{\\w{2,}})"
                : base + "(?:_?" + halves[1] + "|_\\{" + halves[1] + "})";
    }

    Given usual(Given typed) {
        if (typed instanceof Given.Items list) {
            return new Given.Items(list.items().stream().map(this::usual).toList(), list.line());
        }
        return typed instanceof Given.Text text
                ? new Given.Text(
                        pattern.matcher(text.text()).replaceAll(found -> replacement(found, text.text())), text.line())
                : typed;
    }

    private String replacement(MatchResult found, String text) {
        for (int i = 0; i < usual.size(); i++) {
            if (found.group(i + 1) != null) {
                // Glued to what follows, T and s would be read as one name.
                boolean glued = text.substring(found.end()).matches("(?s)[A-Za-z].*");
                return usual.get(i) + (glued ? " " : "");
            }
        }
        return Matcher.quoteReplacement(found.group());
    }
}
