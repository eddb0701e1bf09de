package org.ztutor.bank;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;

/**
 * The problems of a file, in order. One that cannot be read does not hide the others.
 *
 * @param title empty if it has none
 */
public record ProblemFile(String name, String title, List<Entry> entries) {
    private static final int MOST_PROBLEMS = 1000;
    private static final List<String> KEYS = List.of("version", "title", "notation", "problems");
    private static final Pattern ITEM = Pattern.compile("( *)-( .*)?");
    private static final Pattern ID = Pattern.compile("(?i)\\bid: +['\"]?([^,'\"}#\n]+)");

    public ProblemFile {
        entries = List.copyOf(entries);
    }

    /** A problem, or the reason why it cannot be read. */
    public sealed interface Entry {}

    /** A problem with the answers that a student typed for it. */
    public record Stated(Problem problem, Attempt attempt) implements Entry {}

    /** @param id empty if none could be made out */
    public record Unreadable(String id, String message, int line) implements Entry {}

    /**
     * Typed answers by name; empty where there are none.
     *
     * @param parts those for each part of the problem, in order
     * @param working the student's own lines, as typed
     */
    public record Attempt(Map<String, Given> answers, List<Attempt> parts, List<String> working) {
        /** Answers with no working. */
        public Attempt(Map<String, Given> answers, List<Attempt> parts) {
            this(answers, parts, List.of());
        }
    }

    /** @throws InputException if no problem can be made out; the message names file and line */
    public static ProblemFile of(TextFile file) {
        try {
            ProblemFile read = read(file);
            if (read.entries().isEmpty()) {
                throw new InputException("the file is empty of problems; one looks like {kind: inverse-z, X: z/(z-1)}");
            } else if (read.entries().size() > MOST_PROBLEMS) {
                throw new InputException(
                        "the file has more problems than the limit of " + MOST_PROBLEMS + "; split it");
            }
            return read;
        } catch (InputException refusal) {
            throw new Place(file.name(), 0).locate(refusal);
        }
    }

    /** A problem from the command line: its kind, empty beside a question, then KEY=VALUE for each given. A list is written as in a file. */
    public static Stated fromArguments(String kind, List<String> assignments) {
        Map<String, Given> fields = new LinkedHashMap<>(kind.isEmpty() ? Map.of() : Map.of("kind", Given.of(kind)));
        for (String assignment : assignments) {
            int sign = assignment.indexOf('=');
            if (sign <= 0) {
                throw new InputException("expected KEY=VALUE but found '" + assignment
                        + "'; put quotes round each given, as in 'X=z/(z - 1)'");
            }
            String key = assignment.substring(0, sign).strip();
            if (fields.put(key, argument(assignment.substring(sign + 1).strip())) != null) {
                throw new InputException(key + " is given twice; keep one");
            }
        }
        Given problem = new Given.Fields(fields, 0);
        return stated(Problems.read(problem), problem);
    }

    private static Given argument(String text) {
        if (text.matches("\\[[^/]*]|\\[.*,.*]|\\{.*}") && !text.contains("\n")) {
            try {
                return YamlSyntax.documents(text, -1).get(0).given();
            } catch (InputException notYaml) {
                if (!String.valueOf(notYaml.getMessage()).startsWith("YAML")) {
                    throw notYaml;
                }
            }
        }
        return Given.of(text);
    }

    private static ProblemFile read(TextFile file) {
        List<YamlNode> documents;
        try {
            documents = YamlSyntax.documents(file.text(), 0);
        } catch (InputException broken) {
            return new ProblemFile(file.name(), "", itemByItem(file, broken));
        }
        String title = documents.stream()
                .flatMap(document -> document.entries().stream())
                .filter(entry -> entry.key().equalsIgnoreCase("title"))
                .flatMap(entry -> entry.value().scalar().stream())
                .findFirst()
                .orElse("");
        return new ProblemFile(
                file.name(),
                title,
                documents.stream()
                        .flatMap(document -> entriesIn(document, file, notationIn(document)))
                        .toList());
    }

    private static Stream<Entry> entriesIn(YamlNode document, TextFile file, @Nullable Given notation) {
        return problemsIn(document).stream().map(node -> entry(node, file, notation));
    }

    private static @Nullable Given notationIn(YamlNode document) {
        return document.entries().stream()
                .filter(entry -> Spelling.normal(entry.key()).equals(Problems.NOTATION))
                .findFirst()
                .map(entry -> entry.value().given())
                .orElse(null);
    }

    private static List<YamlNode> problemsIn(YamlNode document) {
        Map<String, Given> head = new LinkedHashMap<>();
        List<YamlNode> problems = new ArrayList<>();
        boolean listed = false;
        for (YamlNode.Entry entry : document.entries()) {
            String key = Spelling.normal(entry.key());
            if (key.equals("questions") || key.equals("templates")) {
                throw new InputException(
                        key.equals("questions")
                                ? "this is an exam file; run it with: ztutor exam FILE --out DIR"
                                : "this is a template file; draw from it with: ztutor sheet --bank FILE",
                        key,
                        entry.line(),
                        0);
            }
            boolean list = Spelling.suggest(key, List.of("problems")).isPresent();
            Given earlier = head.put(
                    entry.key(), key.equals("version") ? entry.value().given() : new Given.Text("", entry.line()));
            if (list && earlier != null) {
                throw YamlNode.repeated(key, earlier.line(), entry.line());
            }
            listed |= list;
            if (list && !entry.value().isEmpty()) {
                problems.addAll(entry.value().items());
            }
        }
        YamlMapping section =
                new YamlMapping(new Given.Fields(head, document.line()), "a file of problems", KEYS).versioned();
        if (!listed) {
            return document.items();
        }
        section.closed();
        return problems;
    }

    private static Entry entry(YamlNode node, TextFile file, @Nullable Given notation) {
        try {
            Map<String, Given> fields = new LinkedHashMap<>(YamlMapping.fieldsOf(node.given(), "a problem"));
            fields.keySet().removeIf(key -> Spelling.normal(key).equals("version"));
            Given given = new Given.Fields(fields, node.line());
            return stated(Problems.read(given, file, notation), given);
        } catch (InputException refusal) {
            String id = node.entries().stream()
                    .filter(entry -> entry.key().equalsIgnoreCase("id"))
                    .findFirst()
                    .flatMap(entry -> entry.value().scalar())
                    .orElse("");
            return unreadable(id, refusal, node.line());
        }
    }

    /** The parts of a question are not in the file, so each takes its attempt from under its id, or else in order. */
    private static Stated stated(Problem problem, Given typed) {
        Attempt whole = attempt(typed);
        if (whole.parts().size() == problem.parts().size()) {
            return new Stated(problem, whole);
        }
        Map<String, Given> left = new LinkedHashMap<>(whole.answers());
        List<Attempt> parts = new ArrayList<>(whole.parts());
        for (Problem part :
                problem.parts().subList(parts.size(), problem.parts().size())) {
            Given own = left.remove(part.id());
            parts.add(new Attempt(own == null ? Map.of() : YamlMapping.fieldsOf(own, "attempt"), List.of()));
        }
        return new Stated(problem, new Attempt(left, parts, whole.working()));
    }

    private static Attempt attempt(Given problem) {
        YamlMapping section = Problems.section(problem);
        return new Attempt(
                section.get("attempt")
                        .map(given -> YamlMapping.fieldsOf(given, "attempt"))
                        .orElse(Map.of()),
                section.list("parts").stream().map(ProblemFile::attempt).toList(),
                section.get("working").map(ProblemFile::lines).orElse(List.of()));
    }

    /** A list of lines, or one text with a line on each of its own. */
    private static List<String> lines(Given working) {
        return working instanceof Given.Items list
                ? list.items().stream().map(ProblemFile::line).toList()
                : line(working).lines().filter(line -> !line.isBlank()).toList();
    }

    /** YAML takes "poles: 0.5" for a mapping and "[1, 2]" for a list, and they are put back as they were typed. */
    private static String line(Given typed) {
        if (typed instanceof Given.Fields mapping) {
            return mapping.fields().entrySet().stream()
                    .map(field -> field.getKey() + ": " + line(field.getValue()))
                    .collect(Collectors.joining("\n"));
        }
        return typed instanceof Given.Items list
                ? list.items().stream().map(ProblemFile::line).collect(Collectors.joining(", ", "[", "]"))
                : ((Given.Text) typed).text();
    }

    /** YAML gives up on a whole file at its first fault, so cut the list at its dashes and read each item alone. */
    private static List<Entry> itemByItem(TextFile file, InputException broken) {
        List<String> lines = file.text().lines().toList();
        List<Integer> starts = new ArrayList<>();
        int indent = Integer.MAX_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            Matcher item = ITEM.matcher(lines.get(i));
            if (item.matches() && item.group(1).length() <= indent) {
                indent = starts.isEmpty() ? item.group(1).length() : indent;
                starts.add(i);
            }
        }
        if (starts.isEmpty() || broken.line() <= starts.get(0)) {
            throw broken;
        }
        Given notation = null;
        for (YamlNode head : YamlSyntax.documents(String.join("\n", lines.subList(0, starts.get(0))), 0)) {
            if (!problemsIn(head).isEmpty()) {
                throw broken;
            }
            notation = notationIn(head);
        }
        starts.add(lines.size());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i + 1 < starts.size(); i++) {
            String item = String.join("\n", lines.subList(starts.get(i), starts.get(i + 1)));
            try {
                for (YamlNode list : YamlSyntax.documents(item, starts.get(i))) {
                    entriesIn(list, file, notation).forEach(entries::add);
                }
            } catch (InputException refusal) {
                Matcher id = ID.matcher(item.split("(?i)\\bparts:", 2)[0]);
                entries.add(unreadable(id.find() ? id.group(1).strip() : "", refusal, starts.get(i) + 1));
            }
        }
        return entries;
    }

    private static Unreadable unreadable(String id, InputException refusal, int line) {
        return new Unreadable(id, String.valueOf(refusal.getMessage()), refusal.line() == 0 ? line : refusal.line());
    }
}
