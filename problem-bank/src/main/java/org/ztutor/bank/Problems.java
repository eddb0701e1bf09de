package org.ztutor.bank;

import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** Reads the problem that a mapping states, in whichever file it stands. */
final class Problems {
    static final List<String> KEYS = List.of("id", "kind", "text", "marks", "use", "parts", "attempt");
    private static final int MOST_PARTS = 26;

    private Problems() {}

    static YamlMapping section(Given given) {
        return new YamlMapping(given, "a problem", KEYS);
    }

    static Problem read(Given given) {
        YamlMapping section = section(given);
        List<Given> parts = section.list("parts");
        if (parts.size() > MOST_PARTS) {
            throw YamlMapping.fault(
                    section.require("parts"), "the problem has more parts than the limit of " + MOST_PARTS);
        }
        // The engine knows the givens of each kind, but not the keys that belong to the file.
        section.others().forEach((typed, value) -> Spelling.suggest(typed, KEYS)
                .filter(key -> typed.length() >= 3
                        && Math.abs(typed.length() - key.length()) <= 1
                        && section.get(key).isEmpty())
                .filter(key -> key.charAt(0) == Character.toLowerCase(typed.charAt(0)) && key.length() > 3)
                .filter(key ->
                        Engine.kinds().stream().noneMatch(kind -> kind.keys().contains(Spelling.normal(typed))))
                .ifPresent(key -> {
                    throw YamlMapping.fault(value, "a problem takes no '" + typed + "'; did you mean " + key + "?");
                }));
        List<String> use = section.list("use").stream().flatMap(Problems::uses).toList();
        return new Problem(
                section.text("id").orElse(""),
                section.text("kind").orElse(null),
                section.others(),
                section.text("text").orElse(null),
                section.marks().orElse(null),
                use,
                parts.stream().map(Problems::read).toList(),
                given.line());
    }

    private static Stream<String> uses(Given item) {
        return item instanceof Given.Fields mapping
                ? mapping.fields().entrySet().stream()
                        .map(field -> field.getKey() + ": " + YamlMapping.textOf(field.getValue(), field.getKey()))
                : Stream.of(YamlMapping.textOf(item, "use").split("\\s*,\\s*"));
    }
}
