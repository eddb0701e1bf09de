package org.ztutor.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;

/** A roster cut into rows and cells, whatever its separator and wherever its header. */
record RosterTable(RosterColumns columns, List<Row> rows) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int LATEST_HEADER = 10;
    private static final Pattern LINE_IN_MESSAGE = Pattern.compile("line:? (\\d+)");

    record Row(List<String> cells, int line) {}

    static RosterTable of(TextFile file) {
        return headed(file).or(() -> unheaded(file)).orElseGet(() -> names(file));
    }

    /** The header is the early row, under whichever separator, that names the most columns. */
    private static Optional<RosterTable> headed(TextFile file) {
        record Header(RosterColumns columns, char separator, int line, int width) {}
        List<String> lines = file.text()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LATEST_HEADER)
                .toList();
        List<String> all = file.text().lines().toList();
        List<Header> headers = new ArrayList<>();
        for (String line : lines) {
            for (char separator : SEPARATORS) {
                List<String> cells = List.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator))));
                // In "Last, First" one half may happen to be a word such as Nom or Student.
                boolean person = separator == ',' && line.matches("[^,]+, [^,]+");
                RosterColumns.ofHeader(cells)
                        .filter(columns -> !person
                                || columns.ids().size() + columns.names().size() > 1)
                        .ifPresent(columns ->
                                headers.add(new Header(columns, separator, all.indexOf(line), cells.size())));
            }
        }
        return headers.stream()
                .max(Comparator.comparingInt(header ->
                        header.columns().ids().size() + header.columns().names().size()))
                .map(header -> {
                    List<Row> rows = rows(file, header.width() == 1 ? '\t' : header.separator(), header.line());
                    List<String> heads = rows.get(0).cells();
                    for (Row row : rows) {
                        if (row.cells().stream().skip(heads.size()).anyMatch(cell -> !cell.isEmpty())) {
                            throw new Place(file.name(), row.line())
                                    .fault(
                                            "this row has more cells than the header; put double quotes round a name that holds a comma");
                        }
                    }
                    RosterColumns columns = RosterColumns.ofHeader(heads).orElse(header.columns());
                    List<Row> body = rows.subList(1, rows.size());
                    boolean partly = heads.size() > 1
                            && !body.isEmpty()
                            && (columns.ids().isEmpty() || columns.names().isEmpty());
                    return new RosterTable(
                            partly
                                    ? RosterColumns.ofContent(body.stream()
                                                    .map(Row::cells)
                                                    .toList())
                                            .orElse(columns)
                                    : columns,
                            body);
                });
    }

    private static Optional<RosterTable> unheaded(TextFile file) {
        for (char separator : SEPARATORS) {
            if (file.text().indexOf(separator) < 0) {
                continue;
            }
            List<Row> rows = rows(file, separator, 0);
            boolean header = rows.size() > 1 && rows.get(0).cells().stream().noneMatch(RosterColumns::looksLikeId);
            List<Row> body = rows.subList(header ? 1 : 0, rows.size());
            Optional<RosterColumns> columns = body.isEmpty()
                    ? Optional.empty()
                    : RosterColumns.ofContent(body.stream().map(Row::cells).toList());
            if (columns.isPresent()) {
                return Optional.of(new RosterTable(columns.get(), body));
            }
        }
        return Optional.empty();
    }

    private static RosterTable names(TextFile file) {
        List<String> lines = file.text().lines().toList();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String name = clean(lines.get(i)).replaceAll("^#.*|[,; ]+$", "").replaceAll("^\"([^\"]*)\"$", "$1");
            if (lines.get(i).strip().matches("[^#].*[,;\t|].*[,;\t|].*\\w.*")
                    || name.matches(".*[,;] ?\\S*\\d\\S*|\\S*\\d\\S*[,;].*")) {
                throw new Place(file.name(), i + 1)
                        .fault(
                                "cannot tell which columns hold the id and the name; start the file with a header such as id,name");
            }
            rows.add(new Row(List.of(name), i + 1));
        }
        return new RosterTable(new RosterColumns(List.of(), List.of(0)), rows);
    }

    /** The rows that hold something, after the first {@code skipped} lines. */
    private static List<Row> rows(TextFile file, char separator, int skipped) {
        String text = "\n".repeat(skipped)
                + String.join("\n", file.text().lines().skip(skipped).toList()) + "\n";
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            long linesRead = 0;
            for (CSVRecord row : parser) {
                List<String> cells = row.stream().map(RosterTable::clean).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.get(0).matches("# .*|sep=.?")) {
                    rows.add(new Row(cells, (int) linesRead + 1));
                }
                linesRead = parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException broken) {
            Matcher line = LINE_IN_MESSAGE.matcher(String.valueOf(broken.getMessage()));
            throw new Place(file.name(), line.find() ? Integer.parseInt(line.group(1)) : 0)
                    .fault("a quotation mark is not closed; close or remove it");
        }
        return rows;
    }

    private static String clean(String cell) {
        return cell.replaceAll("[\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
