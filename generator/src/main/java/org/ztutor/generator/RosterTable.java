package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;
import org.ztutor.generator.Table.Row;

/**
 * A roster cut into rows and cells, whatever its separator and wherever its header.
 *
 * @param heads empty if it has no header
 */
record RosterTable(List<String> heads, RosterColumns columns, List<Row> rows) {
    private static final Pattern STAFF =
            Pattern.compile("instructor|teacher|noneditingteacher|ta|teachingassistant|reader|grader");

    private record Header(List<String> cells, char separator, int line) {}

    static RosterTable of(TextFile file, ExamFile.Columns named) {
        if (named.equals(ExamFile.Columns.GUESSED)) {
            return headed(file).or(() -> unheaded(file)).orElseGet(() -> names(file));
        }
        RosterTable table = naming(file, named)
                .map(header -> under(header, file))
                .or(() -> headed(file))
                .or(() -> unheaded(file))
                .orElseGet(() -> widest(file));
        List<Integer> ids = table.find(named.id(), file);
        List<Integer> names = table.find(named.name(), file);
        return new RosterTable(
                table.heads(),
                new RosterColumns(
                        ids.isEmpty() ? table.columns().ids() : ids,
                        names.isEmpty() ? table.columns().names() : names,
                        table.columns().hashed()),
                table.rows());
    }

    static boolean hasHeader(TextFile file, ExamFile.Columns named) {
        return naming(file, named).or(() -> header(file)).isPresent();
    }

    boolean isStaff(Row row) {
        return IntStream.range(0, heads.size())
                .filter(column -> RosterColumns.plain(heads.get(column)).equals("role"))
                .anyMatch(column ->
                        STAFF.matcher(RosterColumns.plain(row.cell(column))).matches());
    }

    /** Whether a column other than that of the ids counts the rows. */
    boolean isNumbered() {
        return IntStream.range(0, width())
                .anyMatch(column -> columns.ids().indexOf(column) != 0 && RosterColumns.counts(cells(rows), column));
    }

    /** Names the columns that some row takes its id from, and those of the names. */
    String describe() {
        List<Integer> used = rows.stream()
                .flatMap(row -> columns.ids().stream()
                        .filter(column -> !row.cell(column).isEmpty())
                        .limit(1))
                .toList();
        List<Integer> ids = columns.ids().stream().filter(used::contains).toList();
        return (ids.isEmpty() ? "ids made from the names" : "ids from " + titles(ids, ", else "))
                + (columns.names().isEmpty() ? "; no names" : "; names from " + titles(columns.names(), " and "));
    }

    private String titles(List<Integer> chosen, String between) {
        return chosen.stream()
                .map(column -> RosterColumns.cell(heads, column).isEmpty()
                        ? "column " + (column + 1)
                        : "'" + heads.get(column) + "'")
                .collect(Collectors.joining(between));
    }

    private int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    private List<Integer> find(List<String> typed, TextFile file) {
        List<Integer> found = new ArrayList<>();
        for (String name : typed) {
            int column = isNumber(name) ? Integer.parseInt(name) - 1 : position(name, heads);
            if (column < 0 || column >= Math.max(heads.size(), width())) {
                throw new Place(file.name(), 0)
                        .fault("the roster has no column '" + name + "'; under columns, give "
                                + (heads.isEmpty() ? "" : "one of the headers " + String.join(", ", heads) + ", or ")
                                + "a number from 1 to " + Math.max(heads.size(), width()));
            }
            found.add(column);
        }
        return found;
    }

    private static boolean isNumber(String column) {
        return column.matches("\\d{1,3}");
    }

    private static int position(String name, List<String> heads) {
        return heads.contains(name) || RosterColumns.plain(name).isEmpty()
                ? heads.indexOf(name)
                : heads.stream().map(RosterColumns::plain).toList().indexOf(RosterColumns.plain(name));
    }

    private static List<List<String>> cells(List<Row> rows) {
        return rows.stream().map(Row::cells).toList();
    }

    /** Each early row, under each separator. */
    private static Stream<Header> candidates(TextFile file) {
        List<String> lines = file.text().lines().toList();
        return Table.earlyLines(lines).flatMap(line -> Table.SEPARATORS.stream()
                .map(separator -> new Header(
                        List.of(lines.get(line).replace("\"", "").split(Pattern.quote(String.valueOf(separator)))),
                        separator,
                        line)));
    }

    /** The first row that holds the headers which the exam file names. */
    private static Optional<Header> naming(TextFile file, ExamFile.Columns named) {
        List<String> wanted = Stream.concat(named.id().stream(), named.name().stream())
                .filter(name -> !isNumber(name))
                .toList();
        return candidates(file)
                .filter(header ->
                        !wanted.isEmpty() && wanted.stream().allMatch(name -> position(name, header.cells()) >= 0))
                .findFirst();
    }

    /** The header is the early row, under whichever separator, that names the most columns. */
    private static Optional<Header> header(TextFile file) {
        return candidates(file).filter(header -> known(header) > 0).max(Comparator.comparingInt(RosterTable::known));
    }

    private static int known(Header header) {
        int known = RosterColumns.ofHeader(header.cells())
                .map(columns -> columns.ids().size() + columns.names().size())
                .orElse(0);
        // In "Last, First" one half may happen to be a word such as Nom or Student.
        boolean person = header.separator() == ','
                && header.cells().size() == 2
                && header.cells().get(1).startsWith(" ");
        return person && known == 1 ? 0 : known;
    }

    private static Optional<RosterTable> headed(TextFile file) {
        return header(file).map(header -> under(header, file));
    }

    private static RosterTable under(Header header, TextFile file) {
        List<Row> rows = rows(file, header.cells().size() == 1 ? '\t' : header.separator(), header.line());
        List<String> heads = rows.isEmpty() ? List.of() : rows.get(0).cells();
        List<Row> body = rows.stream().skip(1).toList();
        for (Row row : body) {
            if (row.cells().stream().skip(heads.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new Place(file.name(), row.line())
                        .fault(
                                "this row has more cells than the header; put double quotes round a name that holds a comma");
            }
        }
        RosterColumns columns = RosterColumns.ofHeader(heads)
                .or(() -> RosterColumns.ofHeader(header.cells()))
                .orElse(RosterColumns.NONE);
        boolean partly = heads.size() > 1
                && !body.isEmpty()
                && (columns.ids().isEmpty() || columns.names().isEmpty());
        return new RosterTable(
                heads,
                partly
                        ? RosterColumns.ofContent(cells(body)).orElse(columns).withoutSerial(heads, cells(body))
                        : columns,
                body);
    }

    /** A table of which nothing is known, for the exam file to name its columns. */
    private static RosterTable widest(TextFile file) {
        char separator = candidates(file)
                .max(Comparator.comparingInt(header -> header.cells().size()))
                .map(Header::separator)
                .orElse(',');
        return split(rows(file, separator, 0));
    }

    /** A first row with nothing like an id in it is a header. */
    private static RosterTable split(List<Row> rows) {
        boolean header = rows.size() > 1 && rows.get(0).cells().stream().noneMatch(RosterColumns::looksLikeId);
        return new RosterTable(
                header ? rows.get(0).cells() : List.of(),
                RosterColumns.NONE,
                rows.subList(header ? 1 : 0, rows.size()));
    }

    private static Optional<RosterTable> unheaded(TextFile file) {
        for (char separator : Table.SEPARATORS) {
            if (file.text().indexOf(separator) < 0) {
                continue;
            }
            RosterTable table = split(rows(file, separator, 0));
            List<List<String>> body = cells(table.rows());
            Optional<RosterColumns> columns = body.isEmpty() ? Optional.empty() : RosterColumns.ofContent(body);
            if (columns.isPresent()) {
                return Optional.of(new RosterTable(
                        table.heads(),
                        table.heads().isEmpty() ? columns.get() : columns.get().withoutSerial(table.heads(), body),
                        table.rows()));
            }
        }
        return Optional.empty();
    }

    private static RosterTable names(TextFile file) {
        List<String> lines = file.text().lines().toList();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String name =
                    Table.clean(lines.get(i)).replaceAll("^#.*|[,; ]+$", "").replaceAll("^\"([^\"]*)\"$", "$1");
            if (lines.get(i).strip().matches("[^#].*[,;\t|].*[,;\t|].*\\w.*")
                    || name.matches(".*[,;] ?\\S*\\d\\S*|\\S*\\d\\S*[,;].*")) {
                throw new Place(file.name(), i + 1)
                        .fault(
                                "cannot tell which columns hold the id and the name; start the file with a header such as id,name, or name them in the exam file, as in columns: {id: 3, name: 2}");
            }
            rows.add(Row.of(List.of(name), i + 1));
        }
        return new RosterTable(List.of(), new RosterColumns(List.of(), List.of(0), false), rows);
    }

    private static List<Row> rows(TextFile file, char separator, int skipped) {
        return Table.rows(file, separator, skipped).stream()
                .filter(row -> !row.cell(0).matches("# .*|sep=.?"))
                .toList();
    }
}
