package org.ztutor.engine.internal.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of phrases, which stands beside this class and explains its own sections. */
final class Phrases {
    private static final String OUTSIDE_A_WORD = "(?:(?<![a-zA-Z])|(?![a-zA-Z]))";
    private static final Map<String, String> NAMED = new LinkedHashMap<>();
    private static final Map<String, List<Phrase>> SECTIONS =
            sections("rewritings", "roles", "facts", "requests", "qualifiers");

    static final List<Phrase> REWRITINGS = section("rewritings");
    static final List<Phrase> IDLE_FORMULAS = section("idle");
    static final List<Phrase> ROLES = section("roles");
    static final List<Phrase> FACTS = section("facts");
    static final List<Phrase> REQUESTS = section("requests");
    static final List<Phrase> QUALIFIERS = section("qualifiers");

    private Phrases() {}

    /** A pattern that the table names. */
    static Pattern named(String name) {
        return compiled("{" + name + "}");
    }

    private static List<Phrase> section(String name) {
        return List.copyOf(Objects.requireNonNull(SECTIONS.get(name)));
    }

    private static Map<String, List<Phrase>> sections(String... files) {
        Map<String, List<Phrase>> sections = new HashMap<>();
        List<Phrase> section = new ArrayList<>();
        for (String line : Stream.of(files).flatMap(Phrases::lines).toList()) {
            if (line.startsWith("== ")) {
                section = sections.computeIfAbsent(line.substring(3), name -> new ArrayList<>());
            } else if (line.startsWith("let ")) {
                String[] sides = line.substring(4).split(" = ", 2);
                NAMED.put("{" + sides[0] + "}", "(?:" + expanded(sides[1]) + ")");
            } else {
                String[] sides = line.split("<- ", 2);
                String[] left = (" " + sides[0]).split(" if ", 2);
                section.add(
                        new Phrase(words(left[0]), left.length > 1 ? words(left[1]) : List.of(), compiled(sides[1])));
            }
        }
        return sections;
    }

    private static Stream<String> lines(String file) {
        try (InputStream table = Objects.requireNonNull(Phrases.class.getResourceAsStream(file + ".txt"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("\\R +\\|", "|")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split(" +"));
    }

    private static String expanded(String pattern) {
        String whole = pattern;
        for (Map.Entry<String, String> named : NAMED.entrySet()) {
            whole = whole.replace(named.getKey(), named.getValue());
        }
        return whole;
    }

    /** A space between two words may be missing, as in deadbeat, or where a line broke at a hyphen. */
    private static Pattern compiled(String pattern) {
        String loose = expanded(pattern).replaceAll("(?<=[a-z])(?<!\\\\[a-z]) (?=[a-z]{2})", " ?");
        return Pattern.compile(OUTSIDE_A_WORD + "(?:" + loose + ")" + OUTSIDE_A_WORD, Pattern.CASE_INSENSITIVE);
    }
}
