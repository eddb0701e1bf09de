package org.ztutor.generator;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.ExamFile;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.InputException;

/** Turns an .xlsx workbook into text with tabs, a line for each row, so that one reader serves every table. */
final class Workbook {
    private static final int MOST_UNPACKED = 64 << 20;
    private static final int LAST_ROW = 20 * ExamFile.MOST_PAPERS;
    private static final int MOST_COLUMNS = 1000;
    private static final int EXACT_DIGITS = 15;
    private static final int FIRST_DATE_FORMAT = 14;
    private static final int LAST_DATE_FORMAT = 22;

    private Workbook() {}

    /** The visible sheets that hold something, each named after the file, and after itself if there are several. */
    static List<TextFile> sheets(String name, byte[] bytes) {
        Place place = new Place(name, 0);
        Map<String, String> texts = new LinkedHashMap<>();
        try {
            requireSmall(bytes, place);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (var sheet : book.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        try (Stream<Row> rows = sheet.openStream()) {
                            texts.put(sheet.getName(), text(rows.iterator(), place));
                        }
                    }
                }
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException unreadable) {
            throw place.fault("this is no .xlsx workbook, or a damaged one; save it again as .xlsx or as CSV UTF-8");
        }
        texts.values().removeIf(String::isBlank);
        return texts.size() <= 1
                ? List.of(new TextFile(name, String.join("", texts.values())))
                : texts.entrySet().stream()
                        .map(sheet -> new TextFile(name + ", sheet " + sheet.getKey(), sheet.getValue()))
                        .toList();
    }

    /** A small archive can unpack to more than the memory holds. */
    private static void requireSmall(byte[] bytes, Place place) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            long left = MOST_UNPACKED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= in.skip(left);
                }
                if (left == 0) {
                    throw tooLarge(place);
                }
            }
        }
    }

    private static InputException tooLarge(Place place) {
        return place.fault("the workbook is too large; copy the columns that are needed into one of their own");
    }

    private static String text(Iterator<Row> rows, Place place) {
        StringBuilder text = new StringBuilder();
        int lines = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            String line = row.stream().limit(MOST_COLUMNS).map(Workbook::shown).collect(Collectors.joining("\t"));
            if (!line.isBlank()) {
                if (row.getRowNum() > LAST_ROW || text.length() > MOST_UNPACKED / 8) {
                    throw tooLarge(place);
                }
                text.append("\n".repeat(Math.max(0, row.getRowNum() - 1 - lines)))
                        .append(line)
                        .append('\n');
                lines = row.getRowNum();
            }
        }
        return text.toString();
    }

    /** A spreadsheet stores a mark or an answer such as 1/2 as the number of a day, which must not pass for that number. */
    private static boolean isDate(Cell cell) {
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (builtIn >= FIRST_DATE_FORMAT && builtIn <= LAST_DATE_FORMAT)
                || Objects.toString(cell.getDataFormatString(), "")
                        .replaceAll("\\[.*?]|\".*?\"|\\\\.", "")
                        .matches("(?i).*(d.*m|m.*[dy]).*");
    }

    /** A number keeps the leading zeros of its format. One too long to be exact is left for the roster to refuse. */
    private static String shown(@Nullable Cell cell) {
        if (cell != null && cell.getValue() instanceof BigDecimal stored) {
            if (isDate(cell)) {
                return cell.asDate().toString();
            }
            BigDecimal number = stored.stripTrailingZeros();
            if (number.precision() - number.scale() > EXACT_DIGITS || number.scale() > 2 * EXACT_DIGITS) {
                return String.format(Locale.ROOT, "%.5E", number.doubleValue());
            }
            String digits = number.toPlainString();
            String format = String.valueOf(cell.getDataFormatString());
            if (format.endsWith("%") && !format.endsWith("\\%")) {
                // A spreadsheet stores 70% as 0.7, which must not pass for a mark of 0.7.
                return number.movePointRight(2).toPlainString() + "%";
            }
            return (format.matches("0+") ? "0".repeat(Math.max(0, format.length() - digits.length())) : "") + digits;
        }
        String text = cell == null ? "" : cell.getText().replaceAll("[\\s\\p{Cntrl}]+", " ");
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
