package org.ztutor.bank;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;

/** Reads a file of templates. */
final class TemplateFile {
    private static final List<String> KEYS = List.of(
            "id",
            "title",
            "topic",
            "difficulty",
            "numbers",
            "parameters",
            "let",
            "require",
            "problem",
            "accept",
            "balance",
            "version");
    private static final Pattern RANGE = Pattern.compile("(.+?)(?:\\.\\.+| to )(.+?)(?: step (.+?))?(?: except (.+))?");
    private static final Pattern DECIMAL = Pattern.compile("\\d\\.\\d");
    private static final Set<String> RESERVED = Set.of("z", "s", "j", "e", "pi", "and", "or", "not", "is");

    private TemplateFile() {}

    static List<Template> read(TextFile file) {
        try {
            List<Template> templates = new ArrayList<>();
            for (YamlNode document : YamlSyntax.documents(file.text(), 0)) {
                boolean listed = document.entries().stream()
                        .anyMatch(entry -> Spelling.suggest(entry.key(), List.of("templates"))
                                .isPresent());
                if (listed) {
                    YamlMapping head = new YamlMapping(
                                    document.given(),
                                    "a file of templates",
                                    List.of("version", "notation", "templates"))
                            .versioned()
                            .closed();
                    head.list("templates")
                            .forEach(item -> templates.add(
                                    template(item, file, head.get("notation").orElse(null))));
                } else {
                    document.items().forEach(item -> templates.add(template(item.given(), file, null)));
                }
            }
            return templates;
        } catch (InputException refusal) {
            throw new Place(file.name(), 0).locate(refusal);
        }
    }

    private static Template template(Given given, TextFile file, @Nullable Given notation) {
        YamlMapping section =
                new YamlMapping(given, "a template", KEYS).versioned().closed();
        String id = YamlMapping.textOf(section.require("id"), "id");
        if (!id.matches("[\\p{L}\\d][\\p{L}\\d/_.-]*")) {
            throw YamlMapping.fault(
                    section.require("id"),
                    "the id '" + id + "' must be letters, digits, hyphens and slashes, such as inverse-z/my-poles");
        }
        Set<String> names = new HashSet<>();
        List<Template.Parameter> parameters = new ArrayList<>();
        named(section, "parameters", names).forEach((name, value) -> parameters.add(parameter(name, value)));
        List<Template.Derived> derived = new ArrayList<>();
        named(section, "let", names).forEach((name, value) -> derived.add(new Template.Derived(name, value)));
        boolean decimals = section.choice("numbers", List.of("decimals", "fractions"))
                .map("decimals"::equals)
                .orElseGet(() -> Stream.of("parameters", "let", "problem")
                        .flatMap(key -> section.get(key).stream())
                        .anyMatch(TemplateFile::hasDecimal));
        return new Template(
                id,
                section.text("title").orElse(id),
                section.text("topic").map(Spelling::normal).orElse(""),
                section.whole("difficulty", 1, 3).orElse(2L).intValue(),
                decimals,
                parameters,
                derived,
                section.placedTexts("require"),
                Problems.read(section.require("problem"), file, notation),
                section.placedTexts("accept"),
                section.get("balance")
                        .map(answer -> YamlMapping.placedText(answer, "balance"))
                        .orElse(null),
                new Place(file.name(), given.line()));
    }

    private static Map<String, Given> named(YamlMapping section, String key, Set<String> names) {
        Map<String, Given> values =
                section.get(key).map(given -> YamlMapping.fieldsOf(given, key)).orElse(Map.of());
        values.forEach((name, value) -> {
            if (!name.matches("[A-Za-z]\\w*") || RESERVED.contains(name)) {
                throw YamlMapping.fault(
                        value,
                        "'" + name
                                + "' cannot name a value: use letters, digits and _, and none of z, s, j, e, pi, and, or, not, is");
            } else if (!names.add(name)) {
                throw YamlMapping.fault(value, name + " is already a parameter; give this value another name");
            }
        });
        return values;
    }

    private static Template.Parameter parameter(String name, Given given) {
        if (given instanceof Given.Items list && !list.items().isEmpty()) {
            return new Template.Choice(name, list.items());
        }
        Matcher range = RANGE.matcher(given instanceof Given.Text text ? text.text() : "");
        if (!range.matches()) {
            throw YamlMapping.fault(
                    given,
                    "the parameter " + name
                            + " must be a list, such as [1, 2, 5], or a range, such as -0.9 .. 0.9 step 0.1 except 0");
        }
        List<String> except =
                range.group(4) == null ? List.of() : List.of(range.group(4).split(","));
        return new Template.Range(
                name,
                range.group(1),
                range.group(2),
                range.group(3) == null ? "1" : range.group(3),
                except,
                given.line());
    }

    private static boolean hasDecimal(Given given) {
        if (given instanceof Given.Text text) {
            return DECIMAL.matcher(text.text()).find();
        } else if (given instanceof Given.Items list) {
            return list.items().stream().anyMatch(TemplateFile::hasDecimal);
        }
        return ((Given.Fields) given)
                .fields().entrySet().stream()
                        .anyMatch(field -> !Problems.KEYS.contains(field.getKey())
                                && !field.getKey().equals(Problems.FIGURE)
                                && hasDecimal(field.getValue()));
    }
}
