package org.ztutor.app.internal.web;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.bank.ExamFile;
import org.ztutor.engine.InputException;
import org.ztutor.generator.ProblemText;
import org.ztutor.generator.Roster;
import org.ztutor.generator.Student;

/**
 * An exam as the page's form describes it. It becomes an ordinary exam file, so that one reader checks both, and the
 * lecturer can take the file to the command line.
 *
 * @param cover the exam file's settings by key, as typed
 * @param roster the uploaded file in Base64, or empty
 */
record ExamForm(Map<String, String> cover, String roster, List<Row> questions) {
    static final String FILE = "exam.yaml";
    static final String ROSTER = "students.csv";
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
            "transform-table");

    /** A question: a typed problem if it has givens, and otherwise drawn by template, or by kind and difficulty. */
    record Row(String kind, String template, String difficulty, String marks, Map<String, String> givens) {
        String yaml() {
            List<String> fields = new ArrayList<>();
            if (!givens.isEmpty()) {
                fields.add(
                        "problem: " + ProblemText.of(Source.typed(kind, givens).problem()));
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
            return "  - {" + String.join(", ", fields) + "}";
        }
    }

    String yaml() {
        List<String> lines = head();
        questions.forEach(row -> lines.add(row.yaml()));
        return String.join("\n", lines) + "\n";
    }

    byte[] rosterBytes() {
        try {
            return Base64.getDecoder().decode(roster);
        } catch (IllegalArgumentException damaged) {
            throw new InputException("the roster did not arrive whole; choose the file again", "roster", 0, 0);
        }
    }

    List<Student> students(ExamFile file, Consumer<String> warnings) {
        String key = roster.isEmpty() ? "variants" : "roster";
        try {
            List<Student> students = file.audience() instanceof ExamFile.Roster listed
                    ? Roster.read("the roster", rosterBytes(), listed, warnings).students()
                    : Roster.variants(((ExamFile.Variants) file.audience()).count());
            if (students.size() > MOST_PAPERS) {
                throw new InputException("this page makes at most " + MOST_PAPERS + " papers, not " + students.size()
                        + "; for more, run ztutor exam");
            }
            return students;
        } catch (InputException refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()), key, 0, 0);
        }
    }

    /** The refusal at its field of the form: the lecturer has never seen the file whose line it names. */
    InputException placed(InputException refusal) {
        Matcher place = Pattern.compile("(?s)" + Pattern.quote(FILE) + "(?:, line (\\d+))?: (.*)")
                .matcher(String.valueOf(refusal.getMessage()));
        if (!place.matches()) {
            return refusal;
        }
        List<String> head = head();
        int line = place.group(1) == null ? 0 : Integer.parseInt(place.group(1));
        String key = line > head.size()
                ? "question-" + (line - head.size())
                : line == 0 ? "" : head.get(line - 1).split(":", 2)[0];
        return new InputException(place.group(2), key, 0, 0);
    }

    private List<String> head() {
        List<String> lines = new ArrayList<>();
        for (String key : COVER) {
            String value = cover.getOrDefault(key, "");
            if (!value.isBlank() && !key.equals(roster.isEmpty() ? "encoding" : "variants")) {
                lines.add(key + ": " + scalar(value));
            }
        }
        if (!roster.isEmpty()) {
            lines.add("roster: " + ROSTER);
        }
        lines.add("questions:");
        return lines;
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
