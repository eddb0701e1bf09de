package org.ztutor.output.internal.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ztutor.bank.Place;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Table;

/** The answers that students typed into a form or a spreadsheet. */
final class AnswerSheet {
    private static final int SMALLEST_CLASS = 5;

    private static final Pattern NAMED = Pattern.compile(" ?/ ?([^\\s:]*[^\\s:.,?])(.*)");

    /** What a form's own marking adds beside each of its questions. */
    private static final Pattern OF_THE_FORM = Pattern.compile("(?i).*\\[(score|feedback)]");

    private final Table table;
    private final Roll roll;
    private final Roll.Columns who;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> strays = new ArrayList<>();

    /**
     * @param answer its name as the header has it; empty if the header names the slot alone
     * @param worded whether more words follow
     */
    record Column(int position, String slot, String answer, boolean worded) {
        boolean isLike(Column other) {
            return position != other.position && slot.equals(other.slot) && answer.equals(other.answer);
        }
    }

    private AnswerSheet(Table table, Headers headers, Roll roll) {
        this.table = table;
        this.roll = roll;
        List<String> heads = table.head().cells();
        List<Column> all = columnsOf(heads, headers);
        for (Column column : all) {
            // Beside a column of answers, one such as "2a comments" holds none.
            boolean aside = column.worded()
                    && all.stream()
                            .anyMatch(other -> column.isLike(other)
                                    ? !other.worded()
                                    : column.answer().isEmpty()
                                            && other.slot().equals(column.slot())
                                            && !other.answer().isEmpty());
            if (!aside && columns.stream().anyMatch(column::isLike)) {
                throw table.placeOf(table.head())
                        .fault("two columns are headed as the same answer, the second as '"
                                + heads.get(column.position())
                                + "'; start each header with its question and its answer, as in " + column.slot()
                                + "/x, or rename the one that holds no answers");
            } else if (!aside) {
                columns.add(column);
            }
        }
        // What a whole class leaves blank was answered elsewhere, and must not count as not attempted.
        if (table.rows().stream().filter(this::isAnswered).count() >= SMALLEST_CLASS) {
            columns.removeIf(column -> table.rows().stream()
                    .allMatch(row -> row.cell(column.position()).isEmpty()));
        }
        IntStream.range(0, heads.size())
                .filter(at -> Headers.isNumbered(heads.get(at))
                        && headers.match(heads.get(at)).isEmpty())
                .forEach(strays::add);
        who = roll.columnsOf(table, headers.withoutQuestions(heads));
        if (who.isEmpty()) {
            throw table.placeOf(table.head())
                    .fault("no column says whose each row is; head that of the students' ids with id");
        }
        roll.seat(table, who);
    }

    static AnswerSheet read(String name, byte[] bytes, Exam exam, Roll roll, Consumer<String> warnings) {
        Headers headers = new Headers(exam);
        ToIntFunction<List<String>> likeness = heads -> {
            long answers = columnsOf(heads, headers).stream()
                    .map(column -> column.slot() + "/" + column.answer())
                    .distinct()
                    .count();
            // An answer such as 1/2 reads like a header, but its row does not name a column of ids.
            return answers == 0
                    ? 0
                    : (int) answers
                            + (Roll.Columns.of(headers.withoutQuestions(heads)).isEmpty() ? 0 : heads.size());
        };
        return Table.read(name, bytes, likeness, roll.names(), warnings)
                .filter(table -> table.head().cells().stream()
                        .noneMatch(head -> !head.isEmpty()
                                && !roll.isUnnamed()
                                && head.length() > 3
                                && !roll.find(head).isEmpty()))
                .map(table -> new AnswerSheet(table, headers, roll))
                .orElseThrow(() -> new Place(name, 0)
                        .fault("there is no header that names the answers; start with a row such as id,"
                                + headers.slots().get(0).name()
                                + "/x, which has the question and the answer's name in the key. The questions are "
                                + headers.names()));
    }

    private static List<Column> columnsOf(List<String> heads, Headers headers) {
        List<Column> columns = new ArrayList<>();
        for (int position = 0; position < heads.size(); position++) {
            Headers.Match match = headers.match(heads.get(position)).orElse(null);
            if (match != null && !OF_THE_FORM.matcher(match.rest()).matches()) {
                Matcher named = NAMED.matcher(match.rest());
                boolean hasName = named.matches();
                columns.add(new Column(
                        position,
                        match.slot().name(),
                        hasName ? named.group(1) : "",
                        !(hasName ? named.group(2) : match.rest()).isBlank()));
            }
        }
        return columns;
    }

    Table table() {
        return table;
    }

    List<Column> columns() {
        return columns;
    }

    /** The columns that are headed like a question, though the exam has none such. */
    List<Integer> strays() {
        return strays;
    }

    Roll.Claim claim(Table.Row row) {
        return roll.claim(row, who);
    }

    boolean isAnswered(Table.Row row) {
        return columns.stream().anyMatch(column -> !row.cell(column.position()).isEmpty());
    }
}
