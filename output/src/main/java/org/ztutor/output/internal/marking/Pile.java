package org.ztutor.output.internal.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ztutor.bank.Place;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Table;
import org.ztutor.output.Grades;

/** Sorts the rows of the sheets into a script for each student, and keeps a query for each row that fits none. */
final class Pile {
    private final Map<String, Script> scripts = new LinkedHashMap<>();
    private final List<Grades.Query> queries = new ArrayList<>();
    private final Roll roll;
    private final Headers headers;

    Pile(Exam exam, Roll roll, MarkSheet marks, Optional<AnswerSheet> answers) {
        this.roll = roll;
        headers = new Headers(exam);
        roll.papers()
                .forEach(paper -> scripts.put(
                        paper.student().id(),
                        new Script(paper, new Place(marks.table().file(), 0))));
        marks.table().rows().forEach(row -> add(marks, row));
        answers.ifPresent(sheet -> sheet.table().rows().forEach(row -> add(sheet, row)));
    }

    /** Once students are known to have sat them, the unnamed variants themselves are nobody. */
    List<Script> scripts() {
        boolean seated = roll.isUnnamed()
                && scripts.values().stream()
                        .anyMatch(script -> !script.paper().student().name().isEmpty());
        return scripts.values().stream()
                .filter(script -> !(seated
                        && script.isAbsent()
                        && script.paper().student().name().isEmpty()))
                .toList();
    }

    List<Grades.Query> queries() {
        return queries;
    }

    private void add(MarkSheet sheet, Table.Row row) {
        Map<String, Cell> typed = sheet.marksIn(row);
        // A column for a whole question in parts is a subtotal, unless it stands in for the parts' marks.
        List<Integer> strays = sheet.strays().stream()
                .filter(column -> !row.cell(column).isEmpty()
                        && headers.slots().stream()
                                .noneMatch(slot -> typed.containsKey(slot.name())
                                        && sheet.table()
                                                .head()
                                                .cell(column)
                                                .replaceFirst("^\\D+", "")
                                                .equals(slot.number())))
                .toList();
        if (typed.isEmpty() && strays.isEmpty() && !sheet.table().overflows(row)) {
            sheet.claim(row).paper().ifPresent(paper -> scriptOf(paper)
                    .addMarks(sheet.table().placeOf(row), typed));
        } else {
            owner(sheet.table(), row, sheet.claim(row), strays)
                    .ifPresent(script -> script.addMarks(sheet.table().placeOf(row), typed));
        }
    }

    private void add(AnswerSheet sheet, Table.Row row) {
        Table table = sheet.table();
        List<Integer> strays = sheet.strays().stream()
                .filter(column -> !row.cell(column).isEmpty())
                .toList();
        if (!strays.isEmpty() || table.overflows(row) || sheet.isAnswered(row)) {
            owner(table, row, sheet.claim(row), strays).ifPresent(script -> sheet.columns()
                    .forEach(column -> script.addAnswer(
                            column,
                            new Cell(
                                    row.cell(column.position()).isEmpty()
                                            ? ""
                                            : row.typed()
                                                    .get(column.position())
                                                    .strip()
                                                    .replaceFirst("^'", ""),
                                    table.placeOf(row),
                                    table.head().cell(column.position())))));
        }
    }

    /** The script that a row goes into, unless it is in doubt. */
    private Optional<Script> owner(Table table, Table.Row row, Roll.Claim claim, List<Integer> strays) {
        Place place = table.placeOf(row);
        if (table.overflows(row) || claim.paper().isEmpty()) {
            Function<String, Grades.Query> query = student -> table.overflows(row)
                    ? new Grades.Query(
                            student,
                            place,
                            "",
                            "the row has more cells than the header",
                            "put double quotes round each cell that holds a '" + table.separator() + "'",
                            true)
                    : new Grades.Query(student, place, "", claim.doubt(), claim.remedy(), true);
            claim.papers().forEach(paper -> scriptOf(paper)
                    .doubts()
                    .add(query.apply(paper.student().id())));
            if (claim.papers().isEmpty()) {
                queries.add(query.apply(""));
            }
            return Optional.empty();
        }
        Script script = scriptOf(claim.papers().get(0));
        strays.forEach(column -> script.doubts()
                .add(new Grades.Query(
                        script.id(),
                        place,
                        table.head().cell(column),
                        "the exam has no such question or part",
                        "rename the column; the exam has " + headers.names(),
                        true)));
        return Optional.of(script);
    }

    private Script scriptOf(Exam.Paper paper) {
        return Objects.requireNonNull(scripts.get(paper.student().id()));
    }
}
