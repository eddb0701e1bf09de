package org.ztutor.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Phrases;
import org.ztutor.output.Grader;
import org.ztutor.output.Grades;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "mark",
        description = "Turn the marks in marks.csv, and typed answers, into grades, feedback and a report.")
final class MarkCommand implements Runnable {
    private static final int MOST_LISTED = 25;

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder that ztutor exam wrote.")
    Path folder = Path.of("");

    @Option(
            names = "--answers",
            paramLabel = "FILE",
            description =
                    "Students' typed answers: a column id, and columns such as 1/x or 2a/G. Later runs remember them.")
    @Nullable
    Path answers;

    @Option(names = "--no-answers", description = "Do without the typed answers that were given before.")
    boolean withoutAnswers;

    MarkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (answers != null && withoutAnswers) {
            throw new InputException("give --answers or --no-answers, not both");
        }
        Grader grader = Grader.of(folder, terminal);
        report(answers != null ? grader.mark(answers) : withoutAnswers ? grader.markWithoutAnswers() : grader.mark());
    }

    private void report(Grades grades) {
        terminal.close();
        PrintWriter out = terminal.out();
        out.println(count(grades, Grades.Standing.MARKED) + " marked, " + count(grades, Grades.Standing.OPEN)
                + " waiting for you, " + count(grades, Grades.Standing.ABSENT) + " absent, in " + folder + ": "
                + ExamCommand.listed(grades.files()));
        terminal.notes().forEach(out::println);
        list(
                "For you to settle; these students have no total until then:",
                grades.queries().stream().filter(Grades.Query::open).toList());
        list(
                "Worth a look:",
                grades.queries().stream().filter(query -> !query.open()).toList());
    }

    private static long count(Grades grades, Grades.Standing standing) {
        return grades.students().stream()
                .filter(grade -> grade.standing() == standing)
                .count();
    }

    /** What is the same for many students is said once. */
    private void list(String heading, List<Grades.Query> queries) {
        Collection<List<Grades.Query>> alike = queries.stream()
                .collect(Collectors.groupingBy(
                        query -> List.of(query.place().file(), query.column(), query.cause()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        if (!alike.isEmpty()) {
            terminal.out().println("\n" + heading);
        }
        alike.stream().limit(MOST_LISTED).forEach(some -> terminal.out()
                .println("  " + line(some).replaceAll("\\p{C}+", " ")));
        if (alike.size() > MOST_LISTED) {
            terminal.out()
                    .println("  and " + (alike.size() - MOST_LISTED) + " more, in " + folder.resolve("to-check.csv"));
        }
    }

    private static String line(List<Grades.Query> alike) {
        Grades.Query first = alike.get(0);
        String lines = Phrases.some(alike.stream()
                .map(query -> query.place().line())
                .filter(line -> line > 0)
                .distinct()
                .map(String::valueOf)
                .toList());
        String students = Phrases.some(alike.stream()
                .map(Grades.Query::student)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList());
        return first.place().file() + (lines.isEmpty() ? "" : (lines.contains(",") ? ", lines " : ", line ") + lines)
                + (first.column().isEmpty() ? "" : ", column " + first.column())
                + (students.isEmpty() ? "" : " (" + students + ")") + ": " + first.cause() + "; " + first.remedy();
    }
}
