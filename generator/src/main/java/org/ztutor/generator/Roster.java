package org.ztutor.generator;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;

/** Reads the students of a class from the export of a learning platform, a spreadsheet, or a list of names. */
public final class Roster {
    private static final int LONGEST_CELL = 200;
    private static final Pattern NO_STUDENT =
            Pattern.compile("(?i)points possible|(manual|automatic) posting|muted|student, test|test student");

    private Roster() {}

    /** So many papers without names, called A, B, C and so on. */
    public static List<Student> variants(int count) {
        return IntStream.range(0, count).mapToObj(Student::variant).toList();
    }

    /** The students in order of id. */
    public static List<Student> read(TextFile file) {
        return read(file, ExamFile.Columns.GUESSED, ExamFile.Order.ID).students();
    }

    /**
     * Reads a text file or an .xlsx workbook, as the exam file says. Of several sheets, the first that lists students counts.
     *
     * @param name what messages call the file
     */
    public static ClassList read(String name, byte[] bytes, ExamFile.Roster how, Consumer<String> warnings) {
        if (!Table.isWorkbook(bytes)) {
            return read(TextFile.decode(name, bytes, how.encoding(), warnings), how.columns(), how.order());
        }
        List<TextFile> sheets = Workbook.sheets(name, bytes);
        TextFile sheet = sheets.stream()
                .filter(each -> RosterTable.hasHeader(each, how.columns()))
                .findFirst()
                .orElse(sheets.get(0));
        if (sheets.size() > 1) {
            warnings.accept(
                    sheet.name() + ": the workbook has " + sheets.size()
                            + " sheets, and this one alone was read; if that is wrong, save the class in a workbook of its own");
        }
        return read(sheet, how.columns(), how.order());
    }

    private static ClassList read(TextFile file, ExamFile.Columns named, ExamFile.Order order) {
        // Reading a roster this long only to count it would take seconds.
        if (file.text()
                .lines()
                .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                .skip(2L * ExamFile.MOST_PAPERS)
                .findAny()
                .isPresent()) {
            throw new Place(file.name(), 0)
                    .fault("the roster is far past the limit of " + ExamFile.MOST_PAPERS
                            + " students; split the class");
        }
        RosterTable table = RosterTable.of(file, named);
        Map<String, Integer> lines = new HashMap<>();
        List<ClassList.Entry> students = new ArrayList<>();
        int staff = 0;
        for (Table.Row row : table.rows()) {
            String name = table.columns().name(row.cells());
            String id = table.columns().id(row.cells());
            boolean repeatedHeader = row.cells().equals(table.heads())
                    || RosterColumns.ofHeader(row.cells())
                            .filter(table.columns()::equals)
                            .isPresent();
            if (repeatedHeader || (id.isEmpty() && name.isEmpty()) || isPlatformRow(name, id, row, table.columns())) {
                continue;
            } else if (table.isStaff(row)) {
                staff++;
                continue;
            }
            Place place = new Place(file.name(), row.line());
            Student student = student(id, name, table.columns(), place);
            Integer earlier = lines.put(student.key(), row.line());
            if (earlier != null) {
                throw place.fault("duplicate " + (id.isEmpty() ? "name '" + name + "'" : "id " + id) + ", on line "
                        + earlier + " and on line " + row.line()
                        + (id.isEmpty()
                                ? "; add a column of ids under the header id,name"
                                : "; give each student one row and an id of their own"));
            }
            students.add(new ClassList.Entry(student, row.cells()));
        }
        if (students.isEmpty() || students.size() > ExamFile.MOST_PAPERS) {
            throw new Place(file.name(), 0)
                    .fault(
                            students.isEmpty()
                                    ? "the roster is empty: it lists no students"
                                    : "the roster has " + students.size() + " students, past the limit of "
                                            + ExamFile.MOST_PAPERS + "; split the class");
        }
        if (order != ExamFile.Order.ROSTER) {
            Comparator<ClassList.Entry> byId = Comparator.comparing(ClassList.Entry::student, Student.BY_ID);
            students.sort(order == ExamFile.Order.NAME ? byName(table).thenComparing(byId) : byId);
        }
        return new ClassList(
                students,
                file.name() + ": " + table.describe() + (staff == 0 ? "" : "; staff left out: " + staff),
                table.isNumbered(),
                RegisterColumns.of(table));
    }

    private static Comparator<ClassList.Entry> byName(RosterTable table) {
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        alphabet.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        alphabet.setStrength(Collator.PRIMARY);
        // A collator passes over spaces, and would put Lin Al before Li Zoe.
        return Comparator.comparing(
                entry -> table.columns()
                        .familyNameFirst(table.heads(), entry.cells())
                        .split("[\\s,]+"),
                (one, other) -> Arrays.compare(one, other, alphabet));
    }

    /** Canvas adds rows about grading, which have no id, and a test student, who has no id from the registry. */
    private static boolean isPlatformRow(String name, String id, Table.Row row, RosterColumns columns) {
        boolean canvas =
                columns.ids().size() > 1 && row.id(columns.ids().get(0)).isEmpty();
        return (NO_STUDENT.matcher(name).matches()
                        && (id.isEmpty() || canvas || name.equalsIgnoreCase("Student, Test")))
                || id.endsWith("_previewuser");
    }

    private static Student student(String id, String name, RosterColumns columns, Place place) {
        if (id.length() > LONGEST_CELL || name.length() > LONGEST_CELL) {
            throw place.fault("a name or id is longer than the limit of " + LONGEST_CELL
                    + " characters; check for a quotation mark that is not closed");
        } else if (Table.isRounded(id)) {
            throw place.fault("the id " + id
                    + " was rounded by a spreadsheet; export the roster again, or format that column as text");
        } else if (id.isEmpty() && !columns.ids().isEmpty()) {
            throw place.fault("'" + name + "' has no id; fill it in, or remove the row if it is not a student");
        }
        return id.isEmpty() ? Student.named(name) : new Student(id, name.isEmpty() ? id : name);
    }
}
