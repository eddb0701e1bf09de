package org.ztutor.app.internal.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.generator.ProblemText;

/**
 * An exam as the page's form describes it. It becomes an ordinary exam file, so that one reader checks both, and the
 * lecturer can take the file to the command line.
 *
 * @param cover the exam file's settings by key, as typed
 * @param roster the uploaded file in Base64, or empty
 * @param images the logo and the figures in Base64, by name
 * @param avoid the manifests whose problems are not to be dealt, in Base64
 * @param issued the manifest of the papers that this form corrects, in Base64, or empty
 * @param redraw whether the lecturer, having been told which questions differ from those, wants them drawn anew
 */
record ExamForm(
        Map<String, String> cover,
        String roster,
        List<Row> questions,
        @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> images,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> avoid,
        @JsonSetter(nulls = Nulls.AS_EMPTY) String issued,
        @JsonSetter(nulls = Nulls.AS_EMPTY) Boolean redraw) {
    static final String FILE = "exam.yaml";
    static final String MANIFEST = "manifest.json";
    static final int MOST_PAPERS = 500;

    // Not bank or roster, which would name files on this computer.
    private static final List<String> COVER = List.of(
            "title",
            "institution",
            "course",
            "date",
            "duration",
            "instructions",
            "seed",
            "variants",
            "encoding",
            "paper",
            "transform-table",
            "language",
            "answer-space");
    private static final List<String> OF_A_TEMPLATE = List.of(Typed.TEXT, "ask", "show", "scheme");
    private static final List<String> OF_ANY_QUESTION = List.of("id", "answer-space");
    /** How a zip file, and so a workbook, starts in Base64. */
    static final String WORKBOOK = "UEsD";

    /**
     * A question: a typed problem if it has givens, parts or YAML, and otherwise drawn by template, or by kind and difficulty.
     *
     * @param settings further keys of the question in an exam file, as typed
     */
    record Row(
            String kind,
            String template,
            String difficulty,
            String marks,
            Map<String, String> givens,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<Typed.Part> parts,
            @JsonSetter(nulls = Nulls.AS_EMPTY) String yaml,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> settings) {
        private String item(Images images) {
            List<String> fields = new ArrayList<>();
            boolean own = !givens.isEmpty() || !parts.isEmpty() || !yaml.isBlank();
            if (own) {
                fields.add("problem: " + ProblemText.of(new Typed(kind, givens, parts, yaml).stated(images)));
            } else if (!template.isEmpty()) {
                fields.add("template: " + scalar(template));
            } else {
                fields.add("kind: " + scalar(kind));
                if (!difficulty.isEmpty()) {
                    fields.add("difficulty: " + scalar(difficulty));
                }
            }
            if (!marks.isBlank()) {
                fields.add("marks: " + scalar(marks));
            }
            Stream.concat(OF_ANY_QUESTION.stream(), own ? Stream.of() : OF_A_TEMPLATE.stream())
                    .filter(key -> !settings.getOrDefault(key, "").isBlank())
                    .forEach(key -> {
                        String typed = settings.getOrDefault(key, "");
                        fields.add(key + ": "
                                + flow(OF_ANY_QUESTION.contains(key) ? Given.of(typed) : Typed.read(key, typed)));
                    });
            return "  - {" + String.join(", ", fields) + "}";
        }
    }

    /** Some lines of the exam file, with the field of the form that they come from. */
    private record Entry(String field, String yaml) {}

    /** The exam file and all that it names, in Base64 by name. */
    Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>(new Images(images).base64ByName());
        files.put(FILE, Base64.getEncoder().encodeToString(yaml().getBytes(StandardCharsets.UTF_8)));
        if (!roster.isEmpty()) {
            files.put(rosterName(), roster);
        }
        IntStream.range(0, avoid.size()).forEach(index -> files.put(avoidedName(index), avoid.get(index)));
        if (!issued.isEmpty()) {
            files.put(MANIFEST, issued);
        }
        return files;
    }

    ExamFile file() {
        String yaml = yaml();
        try {
            return Scratch.with(
                    new Images(images).base64ByName(), folder -> ExamFile.of(new TextFile(FILE, yaml, folder)));
        } catch (InputException refusal) {
            throw placed(refusal);
        }
    }

    /** The refusal at its field of the form: the lecturer has never seen the file whose line it names. */
    InputException placed(InputException refusal) {
        Matcher place = Pattern.compile("(?s)" + Pattern.quote(FILE) + "(?:, line (\\d+))?: (.*)")
                .matcher(String.valueOf(refusal.getMessage()));
        if (!place.matches()) {
            return refusal;
        }
        String field = entries().stream()
                .flatMap(entry -> entry.yaml().lines().map(line -> entry.field()))
                .skip(place.group(1) == null ? Long.MAX_VALUE : Integer.parseInt(place.group(1)) - 1L)
                .findFirst()
                .orElse("");
        return new InputException(place.group(2), field, 0, 0);
    }

    private String yaml() {
        return entries().stream().map(entry -> entry.yaml() + "\n").collect(Collectors.joining());
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        if (!issued.isEmpty()) {
            entries.add(
                    new Entry(
                            "",
                            "# The issued papers keep their problems only beside their manifest: ztutor exam exam.yaml --out ."));
        }
        for (String key : COVER) {
            if (!setting(key).isEmpty() && !key.equals(roster.isEmpty() ? "encoding" : "variants")) {
                entries.add(entry(key, () -> Given.of(setting(key))));
            }
        }
        if (!setting(Typed.NOTATION).isEmpty()) {
            entries.add(entry(Typed.NOTATION, () -> Typed.read(Typed.NOTATION, setting(Typed.NOTATION))));
        }
        if (!setting("logo").isEmpty()) {
            entries.add(
                    entry("logo", () -> new Images(images).named(setting("logo"), setting("logo-caption"), "logo")));
        }
        if (!roster.isEmpty()) {
            entries.add(entry("roster", () -> Given.of(rosterName())));
            if (!columns().isEmpty()) {
                entries.add(entry("columns", () -> new Given.Fields(columns(), 0)));
            }
        }
        if (!avoid.isEmpty()) {
            entries.add(
                    entry("avoid", () -> items(IntStream.range(0, avoid.size()).mapToObj(ExamForm::avoidedName))));
        }
        entries.add(new Entry("", "questions:"));
        for (int i = 0; i < questions.size(); i++) {
            Row row = questions.get(i);
            entries.add(at("question-" + (i + 1), () -> row.item(new Images(images))));
        }
        return entries;
    }

    private static Entry entry(String key, Supplier<Given> value) {
        return at(key, () -> key + ": " + flow(value.get()));
    }

    private static Entry at(String field, Supplier<String> yaml) {
        try {
            return new Entry(field, yaml.get());
        } catch (InputException refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()), field, 0, 0);
        }
    }

    private Map<String, Given> columns() {
        Map<String, Given> columns = new LinkedHashMap<>();
        for (String key : List.of("id", "name")) {
            if (!setting("columns-" + key).isEmpty()) {
                columns.put(key, items(Stream.of(setting("columns-" + key).split(","))));
            }
        }
        return columns;
    }

    private String setting(String key) {
        return cover.getOrDefault(key, "").strip();
    }

    private String rosterName() {
        return roster.startsWith(WORKBOOK) ? "students.xlsx" : "students.csv";
    }

    private static String avoidedName(int index) {
        return "avoid-" + (index + 1) + ".json";
    }

    private static Given items(Stream<String> texts) {
        return new Given.Items(texts.map(Given::of).toList(), 0);
    }

    private static String flow(Given given) {
        if (given instanceof Given.Items list) {
            return list.items().stream().map(ExamForm::flow).collect(Collectors.joining(", ", "[", "]"));
        } else if (given instanceof Given.Fields fields) {
            return fields.fields().entrySet().stream()
                    .map(field -> scalar(field.getKey()) + ": " + flow(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return scalar(((Given.Text) given).text());
    }

    /** Any text as YAML on one line. */
    private static String scalar(String text) {
        if (text.strip().matches("[A-Za-z0-9][\\w ./-]*")) {
            return text.strip();
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (char letter : text.strip().toCharArray()) {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append(letter);
            } else if (letter == '\n') {
                quoted.append("\\n");
            } else {
                quoted.append(Character.isISOControl(letter) || letter == 0x2028 || letter == 0x2029 ? ' ' : letter);
            }
        }
        return quoted.append('"').toString();
    }
}
