package org.ztutor.output.internal.marking;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Phrases;
import org.ztutor.generator.Student;
import org.ztutor.generator.Table;

/** Finds whose a row is, by an id, another column of the roster, a variant code or a name. */
public final class Roll {
    private static final Pattern ASKS_FOR_ID = Pattern.compile(
            ".*(student(id|number|no)|idnumber|(your|candidate)(id|number)|matric|registrationn|email|username).*");
    private static final Pattern ASKS_FOR_VARIANT = Pattern.compile("code|version|paper|.*variant.*");
    private static final Pattern PADDING =
            Pattern.compile("^[#']|(?<=^#?'?)0+(?=\\d+([.,]0+)?$)|(?<=^\\d{1,20})[.,]0+$");

    private final Exam exam;
    private final boolean unnamed;
    private final Map<String, Set<Exam.Paper>> byId = new HashMap<>();
    private final Map<String, Set<Exam.Paper>> byOtherId = new HashMap<>();
    private final Map<String, Set<Exam.Paper>> byBareId = new HashMap<>();
    private final Map<String, Set<Exam.Paper>> byCode = new HashMap<>();
    private final Map<String, Set<Exam.Paper>> byName = new HashMap<>();

    /** Those who sat an unnamed variant, each with the variant under their own name. */
    private final Map<String, Exam.Paper> seated = new LinkedHashMap<>();

    /** Where a table says whose its rows are. {@code variant} is -1 if it has no such column. */
    record Columns(List<Integer> ids, List<Integer> names, int variant) {
        static Columns of(List<String> heads) {
            List<Integer> asking = IntStream.range(0, heads.size())
                    .filter(column ->
                            ASKS_FOR_ID.matcher(Table.plain(heads.get(column))).matches())
                    .boxed()
                    .toList();
            List<Integer> known = Table.idColumns(heads);
            return new Columns(
                    Stream.of(
                                    asking.stream()
                                            .filter(column -> !known.contains(column)
                                                    && !Table.plain(heads.get(column))
                                                            .contains("email")),
                                    known.stream(),
                                    asking.stream())
                            .flatMap(some -> some)
                            .distinct()
                            .toList(),
                    Table.nameColumns(heads),
                    IntStream.range(0, heads.size())
                            .filter(column -> ASKS_FOR_VARIANT
                                    .matcher(Table.plain(heads.get(column)))
                                    .matches())
                            .findFirst()
                            .orElse(-1));
        }

        boolean isEmpty() {
            return ids.isEmpty() && names.isEmpty() && variant < 0;
        }

        String id(Table.Row row) {
            return ids.stream()
                    .map(row::id)
                    .filter(id -> !id.isEmpty())
                    .findFirst()
                    .orElse("");
        }

        String name(Table.Row row) {
            return names.stream()
                    .map(row::cell)
                    .collect(Collectors.joining(" "))
                    .strip();
        }
    }

    /**
     * @param papers the one that the row belongs to; or, if there is a doubt, any that it might
     * @param doubt why the row cannot be used, or empty
     */
    record Claim(List<Exam.Paper> papers, String doubt, String remedy) {
        Optional<Exam.Paper> paper() {
            return doubt.isEmpty() ? Optional.of(papers.get(0)) : Optional.empty();
        }
    }

    Roll(Exam exam) {
        this.exam = exam;
        unnamed = isUnnamed(exam);
        for (Exam.Paper paper : exam.papers()) {
            Student student = paper.student();
            index(byId, lower(student.id()), paper);
            index(byBareId, bare(student.id()), paper);
            index(byCode, lower(paper.code()), paper);
            index(byName, words(student.name()), paper);
            for (String id : Stream.ofNullable(exam.register().rows().get(student.id()))
                    .flatMap(row -> exam.register().ids().stream().map(row::get))
                    .toList()) {
                index(byOtherId, bare(id), paper);
            }
        }
    }

    static boolean isUnnamed(Exam exam) {
        return exam.papers().get(0).student().name().isEmpty();
    }

    List<String> names() {
        return exam.papers().stream().map(paper -> paper.student().name()).toList();
    }

    boolean isUnnamed() {
        return unnamed;
    }

    /** The papers that a text may mean; more than one if it is a code or a name that students share. */
    public List<Exam.Paper> find(String typed) {
        Exam.Paper sitter = seated.get(bare(typed));
        return sitter != null
                ? List.of(sitter)
                : Stream.of(
                                byId.get(lower(typed)),
                                byBareId.get(bare(typed)),
                                byOtherId.get(bare(typed)),
                                byCode.get(lower(typed)),
                                byName.get(words(typed)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(List::copyOf)
                        .orElse(List.of());
    }

    /** The exam's papers, and then those who are known to have sat one of its unnamed variants. */
    public List<Exam.Paper> papers() {
        return Stream.concat(exam.papers().stream(), seated.values().stream()).toList();
    }

    /** @param heads the table's, with those of the questions left blank */
    Columns columnsOf(Table table, List<String> heads) {
        Columns headed = Columns.of(heads);
        // A form numbers its responses under "ID", and those numbers may happen to be students' ids.
        List<Integer> ids = headed.ids().stream()
                .filter(column -> !Table.plain(heads.get(column)).equals("id")
                        || !counts(table, column)
                        || headed.ids().stream()
                                .noneMatch(other -> !other.equals(column) && (unnamed || namesStudents(table, other))))
                .toList();
        return new Columns(
                headed.isEmpty()
                        ? IntStream.range(0, heads.size())
                                .filter(column -> !heads.get(column).isEmpty()
                                        && !counts(table, column)
                                        && namesStudents(table, column))
                                .limit(1)
                                .boxed()
                                .toList()
                        : ids,
                headed.names(),
                headed.variant());
    }

    private boolean namesStudents(Table table, int column) {
        return 2
                        * table.rows().stream()
                                .filter(row -> find(row.id(column)).size() == 1)
                                .count()
                > table.rows().size();
    }

    private static boolean counts(Table table, int column) {
        return table.rows().stream().allMatch(row -> row.cell(column).matches("\\d{1,4}"))
                && table.rows().stream().anyMatch(row -> row.cell(column).matches("\\d"));
    }

    /** Takes note of who sat which unnamed variant, so that one file's word serves the other too. */
    void seat(Table table, Columns columns) {
        for (Table.Row row : unnamed ? table.rows() : List.<Table.Row>of()) {
            String id = columns.id(row).isEmpty() ? columns.name(row) : columns.id(row);
            if (!id.isEmpty() && !byId.containsKey(lower(id))) {
                variantOf(row, columns)
                        .forEach(paper -> seated.putIfAbsent(
                                bare(id),
                                new Exam.Paper(
                                        new Student(id, columns.name(row).isEmpty() ? id : columns.name(row)),
                                        paper.code(),
                                        paper.questions())));
            }
        }
    }

    Claim claim(Table.Row row, Columns columns) {
        String id = columns.id(row);
        String name = columns.name(row);
        List<Exam.Paper> variant = variantOf(row, columns);
        List<Exam.Paper> named = id.isEmpty() || !unnamed ? find(name) : List.of();
        List<Exam.Paper> found =
                id.isEmpty() ? (named.isEmpty() && !(unnamed && !name.isEmpty()) ? variant : named) : find(id);
        List<Exam.Paper> others = Stream.concat(
                        columns.ids().stream().map(row::id).map(this::find), Stream.of(named))
                .filter(papers -> papers.size() == 1 && !found.containsAll(papers))
                .map(papers -> papers.get(0))
                .distinct()
                .toList();
        String who = Stream.of(id, name, row.cell(columns.variant()))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        if (found.isEmpty()) {
            return unknown(who, others);
        } else if (!others.isEmpty()) {
            return new Claim(
                    Stream.concat(found.stream(), others.stream()).toList(),
                    "the row has the id of " + ids(found) + " and the name or address of " + ids(others),
                    "correct the one that is wrong");
        } else if (found.size() > 1) {
            return new Claim(found, "'" + who + "' fits " + ids(found), "give the student's id as it is on the paper");
        } else if (!row.cell(columns.variant()).isEmpty()
                && (unnamed || !variant.isEmpty() || row.cell(columns.variant()).matches("[A-Z]{6}"))
                && variant.stream()
                        .noneMatch(paper -> paper.code().equals(found.get(0).code()))) {
            return new Claim(
                    found,
                    "the row has the variant " + row.cell(columns.variant()) + ", but " + who + " has "
                            + found.get(0).code(),
                    "look at the paper, and correct the id or the variant");
        }
        return new Claim(found, "", "");
    }

    private Claim unknown(String who, List<Exam.Paper> hinted) {
        if (who.isEmpty()) {
            return new Claim(List.of(), "the row does not say whose it is", "fill in the student's id");
        } else if (unnamed) {
            return new Claim(
                    List.of(),
                    "it is not known which variant '" + who + "' sat",
                    "give its letter, from A to "
                            + exam.papers().get(exam.papers().size() - 1).code() + ", in a column headed variant");
        }
        return new Claim(
                hinted,
                Table.isRounded(who)
                        ? "the id " + who + " was rounded by a spreadsheet"
                        : "no paper has the id '" + who + "'",
                hinted.isEmpty()
                        ? "correct the id, or add the student to the roster and run exam again"
                        : "correct the id; the rest of the row fits " + ids(hinted));
    }

    private List<Exam.Paper> variantOf(Table.Row row, Columns columns) {
        return List.copyOf(byCode.getOrDefault(
                lower(row.cell(columns.variant())).replaceFirst("^(variant|version|paper) ", ""), Set.of()));
    }

    private static String ids(List<Exam.Paper> papers) {
        return Phrases.some(papers.stream().map(paper -> paper.student().id()).toList());
    }

    private static void index(Map<String, Set<Exam.Paper>> papers, String key, Exam.Paper paper) {
        if (!key.isEmpty()) {
            papers.computeIfAbsent(key, none -> new LinkedHashSet<>()).add(paper);
        }
    }

    private static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    /** An id without what a spreadsheet or a platform adds to it or drops. */
    private static String bare(String id) {
        return PADDING.matcher(lower(id)).replaceAll("");
    }

    /** "Lee, Ann" is Ann Lee. */
    private static String words(String name) {
        return Stream.of(name.split("[ ,]+"))
                .map(Table::plain)
                .sorted()
                .collect(Collectors.joining(" "))
                .strip();
    }
}
