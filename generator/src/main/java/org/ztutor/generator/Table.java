package org.ztutor.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;

/**
 * A user's table, cut into rows and cells whatever its separator, its encoding and the place of its header.
 *
 * <p>Public for the other modules only; any release may change it.
 *
 * @param file what messages call it
 * @param above the lines before the header, such as a title
 */
public record Table(String file, char separator, List<String> above, Row head, List<Row> rows) {
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int LATEST_HEADER = 10;
    private static final Pattern LINE_IN_MESSAGE = Pattern.compile("line:? (\\d+)");
    private static final Pattern UNSEEN = Pattern.compile("[\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-windows-874",
            "GBK",
            "Big5",
            "Shift_JIS",
            "EUC-KR",
            "x-MacRoman",
            "IBM850");

    /**
     * @param cells each on one line, with single spaces
     * @param typed the same as they stand in the file
     */
    public record Row(List<String> cells, List<String> typed, int line) {
        public static Row of(List<String> typed, int line) {
            return new Row(typed.stream().map(Table::clean).toList(), List.copyOf(typed), line);
        }

        /** Empty past the row's end, and for the column -1. */
        public String cell(int column) {
            return column < 0 ? "" : RosterColumns.cell(cells, column);
        }

        /** The cell as an id, without what protects it from a spreadsheet. */
        public String id(int column) {
            return column < 0 ? "" : new RosterColumns(List.of(column), List.of(), false).id(cells);
        }
    }

    private record Header(TextFile sheet, char separator, int line, int likeness) {}

    /**
     * Reads text or a workbook. The header is the early row, on whichever sheet, that is most like one.
     *
     * @param likeness 0 for cells that are no header
     * @param names what the file is likely to hold, by which its code page is told
     * @return empty if there is no header
     */
    public static Optional<Table> read(
            String name,
            byte[] bytes,
            ToIntFunction<List<String>> likeness,
            List<String> names,
            Consumer<String> warnings) {
        List<TextFile> sheets = isWorkbook(bytes)
                ? Workbook.sheets(name, bytes)
                : List.of(TextFile.decode(name, bytes, codePage(bytes, names).orElse(null), warnings));
        List<Header> headers = sheets.stream()
                .flatMap(sheet -> header(sheet, likeness).stream())
                .toList();
        return headers.stream().max(Comparator.comparingInt(Header::likeness)).map(header -> {
            TextFile sheet = header.sheet();
            if (headers.size() > 1) {
                warnings.accept(sheet.name()
                        + ": this sheet alone was read; if that is wrong, save the right one in a workbook of its own");
            }
            List<Row> rows = rows(sheet, header.separator(), header.line());
            return new Table(
                    sheet.name(),
                    header.separator(),
                    sheet.text().lines().limit(header.line()).toList(),
                    rows.get(0),
                    rows.subList(1, rows.size()));
        });
    }

    /** The columns that these headers give to ids, the best first. */
    public static List<Integer> idColumns(List<String> heads) {
        return RosterColumns.ofHeader(heads).orElse(RosterColumns.NONE).ids();
    }

    /** The columns that these headers give to a name, in the order in which it is printed. */
    public static List<Integer> nameColumns(List<String> heads) {
        return RosterColumns.ofHeader(heads).orElse(RosterColumns.NONE).names();
    }

    /** A header or a name without its case, accents, spaces and signs. */
    public static String plain(String text) {
        return RosterColumns.plain(text);
    }

    /** Whether a spreadsheet has made a long id into a number such as 2.02E+11. */
    public static boolean isRounded(String id) {
        return id.matches("\\d[.,]\\d+[eE]\\+?\\d+");
    }

    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    public Place placeOf(Row row) {
        return new Place(file, row.line());
    }

    /** Whether a separator inside a cell has cut the row into more cells than there are columns. */
    public boolean overflows(Row row) {
        int width = head.cells().size();
        return separator != '\t'
                && row.cells().size() > width
                && (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())
                        || rows.stream().anyMatch(other -> other.cells().size() == width));
    }

    private static Optional<Charset> codePage(byte[] bytes, List<String> names) {
        List<String> telling = names.stream()
                .filter(name -> name.chars().anyMatch(c -> c > 0x7f))
                .limit(50)
                .toList();
        return CODE_PAGES.stream()
                .filter(page -> !telling.isEmpty() && Charset.isSupported(page))
                .map(Charset::forName)
                .map(page -> Map.entry(
                        page,
                        telling.stream()
                                .filter(new String(bytes, page)::contains)
                                .count()))
                .filter(found -> found.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static Optional<Header> header(TextFile sheet, ToIntFunction<List<String>> likeness) {
        List<String> lines = sheet.text().lines().toList();
        return earlyLines(lines)
                .flatMap(line -> SEPARATORS.stream()
                        .map(separator -> new Header(
                                sheet,
                                separator,
                                line,
                                likeness.applyAsInt(firstRow(lines.subList(line, lines.size()), separator)))))
                .filter(header -> header.likeness() > 0)
                .max(Comparator.comparingInt(Header::likeness));
    }

    /** The lines, from 0, on which a header may start. */
    static Stream<Integer> earlyLines(List<String> lines) {
        return IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).chars().anyMatch(Character::isLetterOrDigit))
                .limit(LATEST_HEADER)
                .boxed();
    }

    /** A form's questions run over several lines. */
    private static List<String> firstRow(List<String> lines, char separator) {
        try (CSVParser parser = CSVParser.parse(String.join("\n", lines), format(separator))) {
            return Row.of(parser.iterator().next().toList(), 0).cells();
        } catch (IOException | UncheckedIOException unclosedQuote) {
            return List.of();
        }
    }

    /** The rows that hold something, after the first {@code skipped} lines. */
    static List<Row> rows(TextFile file, char separator, int skipped) {
        String text = "\n".repeat(skipped)
                + String.join("\n", file.text().lines().skip(skipped).toList()) + "\n";
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format(separator))) {
            long linesRead = 0;
            for (CSVRecord cells : parser) {
                Row row = Row.of(cells.toList(), (int) linesRead + 1);
                if (row.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(row);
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

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
    }

    static String clean(String cell) {
        return SPACES.matcher(UNSEEN.matcher(cell).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }
}
