package org.ztutor.output.internal.marking;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.bank.Place;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Slot;
import org.ztutor.generator.Student;
import org.ztutor.generator.Table;
import org.ztutor.output.internal.Csv;

/** The sheet that marks are typed into. It is changed only where it must be, and keeps every other cell as it was typed. */
public final class MarkSheet {
    public static final String NAME = "marks.csv";
    static final String WORKBOOK = "marks.xlsx";

    private final Table table;
    private final Roll roll;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Roll.Columns who;

    private MarkSheet(Table table, Headers headers, Roll roll) {
        this.table = table;
        this.roll = roll;
        List<String> heads = table.head().cells();
        for (int column = 0; column < heads.size(); column++) {
            Slot slot = slotOf(heads.get(column), headers).orElse(null);
            if (slot != null && columns.put(slot.name(), column) != null) {
                throw table.placeOf(table.head())
                        .fault("two columns are headed as question " + slot.name()
                                + "; rename the one that does not hold its marks");
            }
        }
        who = Roll.Columns.of(headers.withoutQuestions(heads));
        roll.seat(table, who);
    }

    /** A sheet with a row for each paper and nothing typed. */
    static MarkSheet blank(Exam exam) {
        Headers headers = new Headers(exam);
        return new MarkSheet(
                        new Table(NAME, ',', List.of(), Table.Row.of(List.of("id", "name"), 1), List.of()),
                        headers,
                        new Roll(exam))
                .carriedTo(exam, Map.of());
    }

    static MarkSheet read(String name, byte[] bytes, Exam exam, Roll roll, Consumer<String> warnings) {
        Headers headers = new Headers(exam);
        ToIntFunction<List<String>> likeness =
                heads -> Roll.Columns.of(headers.withoutQuestions(heads)).isEmpty()
                        ? 0
                        : 1
                                + (int) heads.stream()
                                        .flatMap(head -> slotOf(head, headers).stream())
                                        .distinct()
                                        .count();
        MarkSheet sheet = Table.read(name, bytes, likeness, roll.names(), warnings)
                .map(table -> new MarkSheet(table, headers, roll))
                .orElse(null);
        if (sheet == null || sheet.columns.isEmpty()) {
            throw new Place(name, 0)
                    .fault(
                            "there is no header that names the students and the questions; start the sheet with the row id, name, "
                                    + headers.names());
        }
        return sheet;
    }

    private static Optional<Slot> slotOf(String head, Headers headers) {
        return headers.match(head).filter(Headers.Match::isOfMarks).map(Headers.Match::slot);
    }

    Table table() {
        return table;
    }

    Roll.Claim claim(Table.Row row) {
        return roll.claim(row, who);
    }

    /** What is typed in a row, by the name of the slot. */
    Map<String, Cell> marksIn(Table.Row row) {
        Map<String, Cell> typed = new LinkedHashMap<>();
        columns.forEach((slot, column) -> typed.put(
                slot,
                new Cell(row.cell(column), table.placeOf(row), table.head().cell(column))));
        typed.values().removeIf(cell -> cell.text().isEmpty());
        return typed;
    }

    /** The columns that are headed like a question, though the exam has none such. */
    List<Integer> strays() {
        return IntStream.range(0, table.head().cells().size())
                .filter(column -> !columns.containsValue(column)
                        && Headers.isNumbered(table.head().cell(column)))
                .boxed()
                .toList();
    }

    /** Every cell that a person has filled, as its student, its column and its text. */
    Set<List<String>> typed() {
        Set<List<String>> cells = new LinkedHashSet<>();
        for (Table.Row row : table.rows()) {
            String student =
                    claim(row).paper().map(paper -> paper.student().id()).orElse(who.id(row));
            for (int column = 0; column < row.cells().size(); column++) {
                if (!row.cell(column).isEmpty()
                        && !who.ids().contains(column)
                        && !who.names().contains(column)) {
                    cells.add(List.of(
                            student,
                            slotAt(column).orElse(table.head().cell(column)),
                            row.cell(column).replace(',', '.')));
                }
            }
        }
        return cells;
    }

    /** The headers of a person's own filled columns that a later state of the exam needs for its questions. */
    List<String> displacedBy(Exam exam) {
        Headers headers = new Headers(exam);
        return IntStream.range(0, table.head().cells().size())
                .filter(column -> !columns.containsValue(column)
                        && table.rows().stream()
                                .anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(table.head()::cell)
                .filter(head -> slotOf(head, headers).isPresent())
                .toList();
    }

    private Optional<String> slotAt(int column) {
        return columns.keySet().stream()
                .filter(slot -> Objects.equals(columns.get(slot), column))
                .findFirst();
    }

    /**
     * The sheet for a later state of the exam, with a row for each paper.
     *
     * @param sources for each of its slots that keeps its marks, the name that it has here
     */
    MarkSheet carriedTo(Exam exam, Map<String, String> sources) {
        Headers headers = new Headers(exam);
        List<Integer> order = IntStream.range(0, table.head().cells().size())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> heads = new ArrayList<>(table.head().typed());
        if (!isInPlace(headers, sources)) {
            int start = columns.values().stream().min(Integer::compare).orElse(order.size());
            order.removeIf(column -> columns.containsValue(column)
                    || slotOf(table.head().cell(column), headers).isPresent());
            start = Math.min(start, order.size());
            heads = new ArrayList<>(
                    order.stream().map(table.head().typed()::get).toList());
            order.addAll(
                    start,
                    headers.slots().stream()
                            .map(slot -> columns.getOrDefault(sources.get(slot.name()), -1))
                            .toList());
            heads.addAll(start, headers.slots().stream().map(Slot::name).toList());
        }
        Roll later = new Roll(exam);
        List<Table.Row> rows = new ArrayList<>(
                table.rows().stream().map(row -> rearranged(row, order, later)).toList());
        MarkSheet carried = with(heads, rows, headers, later);
        Set<Exam.Paper> present = rows.stream()
                .flatMap(row -> carried.claim(row).papers().stream())
                .collect(Collectors.toSet());
        for (Exam.Paper paper : later.isUnnamed() && who.variant() >= 0 ? List.<Exam.Paper>of() : exam.papers()) {
            if (!present.contains(paper)) {
                rows.add(carried.rowFor(paper));
            }
        }
        return with(heads, rows, headers, later);
    }

    /** Whether every question has its marks under a header that still names it, which may be its id. */
    private boolean isInPlace(Headers headers, Map<String, String> sources) {
        return columns.size() == headers.slots().size()
                && columns.entrySet().stream()
                        .allMatch(column -> column.getKey().equals(sources.get(column.getKey()))
                                && slotOf(table.head().cell(column.getValue()), headers)
                                        .filter(slot -> slot.name().equals(column.getKey()))
                                        .isPresent());
    }

    /**
     * A name that the roster has since respelled is respelled here too. One that now goes with another id stays beside its
     * marks, so that marking asks whose they are.
     */
    private Table.Row rearranged(Table.Row row, List<Integer> order, Roll later) {
        List<String> typed = padded(row, table.head().cells().size());
        claim(row)
                .paper()
                .filter(paper -> who.names().size() == 1
                        && paper.student().name().equals(who.name(row))
                        && !later.isUnnamed()
                        && (marksIn(row).isEmpty() || later.find(who.name(row)).isEmpty()))
                .ifPresent(paper -> later.find(paper.student().id())
                        .forEach(now -> typed.set(
                                who.names().get(0), Csv.inert(now.student().name()))));
        return Table.Row.of(
                Stream.concat(
                                order.stream().map(column -> column < 0 ? "" : typed.get(column)),
                                typed.stream().skip(table.head().cells().size()))
                        .toList(),
                row.line());
    }

    private Table.Row rowFor(Exam.Paper paper) {
        List<String> cells =
                new ArrayList<>(Collections.nCopies(table.head().cells().size(), ""));
        who.ids().stream()
                .limit(1)
                .forEach(column -> cells.set(column, Csv.inert(paper.student().id())));
        who.names().stream()
                .limit(1)
                .forEach(column -> cells.set(column, Csv.inert(paper.student().name())));
        if (who.variant() >= 0) {
            cells.set(who.variant(), paper.code());
        }
        return Table.Row.of(cells, 0);
    }

    /** The student's rows. There should be one. */
    List<Table.Row> rowsOf(Student student) {
        return table.rows().stream()
                .filter(row -> claim(row)
                        .paper()
                        .filter(paper -> paper.student().id().equals(student.id()))
                        .isPresent())
                .toList();
    }

    /** The sheet with these cells of a student's changed, and with the row or the columns that this needs. */
    MarkSheet entering(Exam exam, Exam.Paper paper, Map<String, String> marks) {
        Headers headers = new Headers(exam);
        List<String> missing = new ArrayList<>(marks.keySet());
        missing.removeAll(columns.keySet());
        if (who.variant() < 0 && !exam.papers().contains(paper)) {
            missing.add("variant");
        }
        List<String> heads =
                Stream.concat(table.head().typed().stream(), missing.stream()).toList();
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<String> cells = padded(row, table.head().cells().size());
            cells.addAll(table.head().cells().size(), Collections.nCopies(missing.size(), ""));
            rows.add(Table.Row.of(cells, row.line()));
        }
        MarkSheet wider = with(heads, rows, headers, roll);
        List<Table.Row> own = wider.rowsOf(paper.student());
        if (own.size() > 1 || own.stream().anyMatch(wider.table::overflows)) {
            throw table.placeOf(own.get(own.size() - 1))
                    .fault(paper.student().id() + " has "
                            + (own.size() > 1 ? "several rows" : "more cells than the header")
                            + "; mend that in the sheet first");
        }
        List<String> cells = padded(own.isEmpty() ? wider.rowFor(paper) : own.get(0), heads.size());
        marks.forEach((slot, mark) -> cells.set(
                Objects.requireNonNull(wider.columns.get(slot)),
                table.separator() == ';' ? mark.replace('.', ',') : mark));
        if (own.isEmpty()) {
            rows.add(Table.Row.of(cells, 0));
        } else {
            rows.set(rows.indexOf(own.get(0)), Table.Row.of(cells, 0));
        }
        return with(heads, rows, headers, roll);
    }

    private static List<String> padded(Table.Row row, int width) {
        List<String> cells = new ArrayList<>(row.typed());
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        return cells;
    }

    private MarkSheet with(List<String> heads, List<Table.Row> rows, Headers headers, Roll known) {
        return new MarkSheet(
                new Table(
                        table.file(),
                        table.separator(),
                        table.above(),
                        Table.Row.of(heads, table.head().line()),
                        List.copyOf(rows)),
                headers,
                known);
    }

    /** The sheet in UTF-8, with the separator that it came with. Excel does not split a .csv file at tabs. */
    byte[] bytes() {
        char separator = table.separator() == '\t' ? ',' : table.separator();
        int width = table.separator() == '\t'
                ? table.rows().stream()
                        .mapToInt(row -> row.cells().size())
                        .reduce(table.head().cells().size(), Math::max)
                : table.head().cells().size();
        return Stream.of(
                        Stream.of(Csv.UTF8_MARK),
                        table.above().stream()
                                .filter(line -> !line.startsWith("sep="))
                                .map(line -> line.replace(table.separator(), separator) + "\r\n"),
                        Stream.concat(Stream.of(table.head()), table.rows().stream())
                                .map(row -> Csv.verbatim(padded(row, width), separator)))
                .flatMap(lines -> lines)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }
}
