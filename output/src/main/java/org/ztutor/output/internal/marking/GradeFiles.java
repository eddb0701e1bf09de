package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Register;
import org.ztutor.generator.Slot;
import org.ztutor.generator.Table;
import org.ztutor.output.Grades;
import org.ztutor.output.internal.Csv;

/** The grades as a table of their own, and in the layout that the roster's platform imports. */
final class GradeFiles {
    static final String NAME = "grades.csv";
    static final String QUERIES = "to-check.csv";

    private GradeFiles() {}

    static String table(List<Slot> slots, List<Grades.Grade> grades) {
        StringBuilder text = new StringBuilder(Csv.UTF8_MARK)
                .append(Csv.line(row(List.of("id", "name"), slots.stream().map(Slot::name), "total")));
        for (Grades.Grade grade : grades) {
            text.append(Csv.line(row(
                    List.of(grade.student().id(), grade.student().name()),
                    slots.stream().map(slot -> Optional.ofNullable(grade.marks().get(slot.name()))
                            .map(Csv::number)
                            .orElse("")),
                    grade.total().map(Csv::number).orElse(""))));
        }
        return text.toString();
    }

    static String queries(List<Grades.Query> queries) {
        return Csv.UTF8_MARK
                + Csv.line(List.of("id", "file", "line", "column", "cause", "what to do", "total waits"))
                + queries.stream()
                        .map(query -> Csv.line(List.of(
                                query.student(),
                                query.place().file(),
                                query.place().line() == 0
                                        ? ""
                                        : String.valueOf(query.place().line()),
                                query.column(),
                                query.cause(),
                                query.remedy(),
                                query.open() ? "yes" : "no")))
                        .collect(Collectors.joining());
    }

    static String nameFor(Register.Platform platform) {
        return "grades-" + platform.name().toLowerCase(Locale.ROOT) + ".csv";
    }

    /** Only final totals have a row, since a platform may take an empty cell as an order to clear a grade. */
    static String forPlatform(Register.Platform platform, Exam exam, BigDecimal most, List<Grades.Grade> grades) {
        Register register = exam.register();
        String title = exam.cover().title().replaceAll("\\s+", " ");
        List<Integer> columns = IntStream.range(0, register.heads().size())
                .boxed()
                .filter(column -> platform != Register.Platform.BRIGHTSPACE
                        || Set.of("orgdefinedid", "username")
                                .contains(Table.plain(register.heads().get(column))))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(joined(
                columns.stream().map(register.heads()::get),
                switch (platform) {
                    case BRIGHTSPACE -> List.of(title + " Points Grade", "End-of-Line Indicator");
                    case GRADESCOPE -> List.of("Total Score", "Max Points");
                    default -> List.of(title);
                }));
        if (platform == Register.Platform.CANVAS) {
            rows.add(joined(
                    columns.stream().map(column -> column == 0 ? "Points Possible" : ""), List.of(Csv.number(most))));
        }
        for (Grades.Grade grade : grades) {
            List<String> cells = register.rows().get(grade.student().id());
            if (cells != null && grade.total().isPresent()) {
                String total = Csv.number(grade.total().get());
                rows.add(joined(
                        columns.stream().map(cells::get),
                        switch (platform) {
                            case BRIGHTSPACE -> List.of(total, "#");
                            case GRADESCOPE -> List.of(total, Csv.number(most));
                            default -> List.of(total);
                        }));
            }
        }
        // Blackboard wants every cell of a file with commas in quotes.
        return rows.stream()
                .map(row -> platform == Register.Platform.BLACKBOARD
                        ? row.stream().map(Csv::inert).map(Csv::quoted).collect(Collectors.joining(",", "", "\r\n"))
                        : Csv.line(row))
                .collect(Collectors.joining());
    }

    private static List<String> joined(Stream<String> first, List<String> then) {
        return Stream.concat(first, then.stream()).toList();
    }

    private static List<String> row(List<String> who, Stream<String> marks, String total) {
        return joined(Stream.concat(who.stream(), marks), List.of(total));
    }
}
