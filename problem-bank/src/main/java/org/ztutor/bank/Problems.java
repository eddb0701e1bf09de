package org.ztutor.bank;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.PastedQuestion;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/** Reads the problem that a mapping states, in whichever file it stands. */
final class Problems {
    static final List<String> KEYS = List.of("id", "kind", "text", "marks", "use", "parts", "attempt", "working");
    static final String FIGURE = "figure";
    static final String NOTATION = "notation";
    private static final int MOST_PARTS = 26;

    private Problems() {}

    static YamlMapping section(Given given) {
        return new YamlMapping(given, "a problem", KEYS);
    }

    /**
     * The problem with the contents of its figures, so that it needs no file from here on.
     *
     * @param notation that at the top of the file, if any; the problem's own wins symbol by symbol
     */
    static Problem read(Given given, TextFile file, @Nullable Given notation) {
        Problem problem = read(given, file);
        if (notation == null) {
            return problem;
        }
        Map<String, Given> symbols = new LinkedHashMap<>(YamlMapping.fieldsOf(notation, NOTATION));
        Given own = problem.givens().get(NOTATION);
        if (own != null) {
            symbols.putAll(YamlMapping.fieldsOf(own, NOTATION));
        }
        return problem.with(NOTATION, new Given.Fields(symbols, (own == null ? notation : own).line()));
    }

    static Problem read(Given given) {
        return read(given, new TextFile("", ""));
    }

    private static Problem read(Given given, TextFile file) {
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
        Problem problem = new Problem(
                section.text("id").orElse(""),
                section.text("kind").orElse(null),
                givens(section, file),
                section.text("text").orElse(null),
                section.marks().orElse(null),
                use,
                parts.stream().map(part -> read(part, file)).toList(),
                given.line());
        return problem.givens().containsKey(PastedQuestion.KEY) ? asked(problem) : problem;
    }

    /** The problem that a question is read as. Parts beside it can only hold the attempts at its parts. */
    private static Problem asked(Problem stated) {
        Problem read = PastedQuestion.read(stated).problem();
        if (stated.parts().size() > read.parts().size()
                || stated.parts().stream()
                        .anyMatch(part -> part.kind() != null || !part.givens().isEmpty())) {
            throw new InputException(
                    "the question has " + read.parts().size()
                            + " parts; under parts, give only an attempt or working for each, in order",
                    "parts",
                    stated.line(),
                    0);
        }
        return read;
    }

    private static Map<String, Given> givens(YamlMapping section, TextFile file) {
        Map<String, Given> givens = new LinkedHashMap<>();
        section.others().forEach((typed, value) -> {
            String normal = Spelling.normal(typed);
            String key = List.of(FIGURE, NOTATION, PastedQuestion.KEY).contains(normal) ? normal : typed;
            Given earlier = givens.put(key, key.equals(FIGURE) ? ImageFile.embedded(value, FIGURE, file) : value);
            if (earlier != null) {
                throw YamlNode.repeated(key, earlier.line(), value.line());
            }
        });
        return givens;
    }

    private static Stream<String> uses(Given item) {
        return item instanceof Given.Fields mapping
                ? mapping.fields().entrySet().stream()
                        .map(field -> field.getKey() + ": " + YamlMapping.textOf(field.getValue(), field.getKey()))
                : Stream.of(YamlMapping.textOf(item, "use").split("\\s*,\\s*"));
    }
}
