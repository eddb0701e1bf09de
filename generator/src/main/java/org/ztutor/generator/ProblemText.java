package org.ztutor.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

/**
 * Writes a problem as one line of YAML, which a problem file can hold.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class ProblemText {
    private ProblemText() {}

    public static String of(Problem problem) {
        List<String> fields = new ArrayList<>();
        if (!problem.id().isEmpty()) {
            fields.add("id: " + quoted(problem.id()));
        }
        if (problem.kind() != null) {
            fields.add("kind: " + quoted(problem.kind()));
        }
        problem.givens().forEach((key, given) -> fields.add(quoted(key) + ": " + of(given)));
        if (problem.text() != null) {
            fields.add("text: " + quoted(problem.text()));
        }
        if (problem.marks() != null) {
            fields.add("marks: " + problem.marks().toPlainString());
        }
        if (!problem.use().isEmpty()) {
            fields.add("use: " + problem.use().stream().map(ProblemText::quoted).toList());
        }
        if (!problem.parts().isEmpty()) {
            fields.add("parts: " + problem.parts().stream().map(ProblemText::of).toList());
        }
        return "{" + String.join(", ", fields) + "}";
    }

    /** A given as one would type it in a box or on the command line. */
    public static String unquoted(Given given) {
        if (given instanceof Given.Items list) {
            return list.items().stream().map(ProblemText::unquoted).toList().toString();
        } else if (given instanceof Given.Fields fields) {
            return fields.fields().entrySet().stream()
                    .map(field -> field.getKey() + ": " + unquoted(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return ((Given.Text) given).text();
    }

    static String of(Map<String, Given> fields) {
        return fields.entrySet().stream()
                .map(field -> quoted(field.getKey()) + ": " + of(field.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String of(Given given) {
        if (given instanceof Given.Items list) {
            return list.items().stream()
                    .map(item -> item instanceof Given.Text text && text.text().contains(" ")
                            ? "'" + text.text().replace("'", "''") + "'"
                            : of(item))
                    .toList()
                    .toString();
        }
        return given instanceof Given.Fields fields ? of(fields.fields()) : quoted(((Given.Text) given).text());
    }

    private static String quoted(String text) {
        return text.matches("-?[\\w(.][\\w()+*/^.= -]*")
                ? text
                : "'" + text.replace("'", "''").replaceAll("\n+", "\n$0  ") + "'";
    }
}
