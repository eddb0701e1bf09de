package org.ztutor.templates.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ztutor.templates.internal.Sources.Source;

/** The lines of a wording file from one {@code ==} to the next. They are split into fields on first use. */
final class Section {
    static final String WORDS = "words";
    static final String CARD = "card ";
    private static final Map<String, List<String>> FIELDS = Map.of(
            "rule",
            List.of("title", "hint", "text", "after", "look-for"),
            "statement",
            List.of("text", "after"),
            "feedback",
            List.of("text"),
            "figure",
            List.of("text"),
            "card",
            List.of("title", "subject", "statement", "conditions", "why", "example"),
            "table",
            List.of("text"));

    private final Source file;
    private final int line;
    private final String name;
    private final List<String> body = new ArrayList<>();
    private volatile @Nullable Map<String, WordingField> fields;

    private Section(Source file, int line, String name) {
        this.file = file;
        this.line = line;
        this.name = name;
    }

    static List<Section> allOf(Source file) {
        List<Section> sections = new ArrayList<>();
        int number = 0;
        for (String text : file.text().split("\n", -1)) {
            number++;
            if (text.startsWith("==")) {
                sections.add(new Section(file, number, text.substring(2).strip()));
            } else if (!sections.isEmpty()) {
                sections.get(sections.size() - 1).body.add(text);
            } else if (!isSkipped(text)) {
                throw file.fault(number, "a wording file starts with a section, such as '== rule residue-limit'");
            }
        }
        return sections;
    }

    /** Its type and name, such as {@code rule residue-limit}. */
    String name() {
        return name;
    }

    RuntimeException fault(String cause) {
        return file.fault(line, cause);
    }

    String place() {
        return file.name() + ", line " + line;
    }

    Map<String, WordingField> fields() {
        Map<String, WordingField> known = fields;
        if (known == null) {
            known = split();
            fields = known;
        }
        return known;
    }

    /** The fields of a section of words, each on one line. */
    Map<String, String> words() {
        Map<String, String> words = new LinkedHashMap<>();
        fields().forEach((key, field) ->
                words.put(key, field.source().replace('\n', ' ').strip()));
        return words;
    }

    private Map<String, WordingField> split() {
        Map<String, WordingField> found = new LinkedHashMap<>();
        for (int i = 0; i < body.size(); i++) {
            String text = body.get(i);
            if (isSkipped(text)) {
                continue;
            }
            int start = line + 1 + i;
            String key = keyOf(text, start);
            StringBuilder source =
                    new StringBuilder(text.substring(text.indexOf(':') + 1).strip());
            while (i + 1 < body.size() && continues(body.get(i + 1))) {
                source.append('\n').append(body.get(++i).strip());
            }
            if (found.put(key, new WordingField(file, start, source.toString().stripTrailing())) != null) {
                throw file.fault(start, key + " is given twice in this section");
            }
        }
        return found;
    }

    private String keyOf(String text, int number) {
        int colon = text.indexOf(':');
        if (colon <= 0 || continues(text)) {
            throw file.fault(number, "expected 'name: text'; indent a line that goes on from the one above");
        }
        String key = text.substring(0, colon).strip();
        if (!name.equals(WORDS)) {
            List<String> allowed = FIELDS.get(name.split(" ", 2)[0]);
            if (allowed == null) {
                throw fault("a section is a rule, a statement, a feedback, a figure, a table, a card or the words");
            } else if (!allowed.contains(key)) {
                throw file.fault(number, "'" + key + "' is not a field here; use " + String.join(", ", allowed));
            }
        }
        return key;
    }

    private static boolean continues(String text) {
        return text.isEmpty() || Character.isWhitespace(text.charAt(0));
    }

    private static boolean isSkipped(String text) {
        return text.isBlank() || text.startsWith("#");
    }
}
