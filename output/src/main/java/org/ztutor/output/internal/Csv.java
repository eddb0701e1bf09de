package org.ztutor.output.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lines of the tables that are written for spreadsheets. */
public final class Csv {
    /** The mark by which Excel knows UTF-8. */
    public static final String UTF8_MARK = "\uFEFF";

    /** What a spreadsheet would run, at the start of a cell or where another country's separator would start one. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t])(?=\\s*[=+@\\-])");

    private static final Pattern BARE = Pattern.compile("[\\w()/.-]*");

    private Csv() {}

    /** A line of cells that no spreadsheet runs. */
    public static String line(List<String> cells) {
        return verbatim(cells.stream().map(Csv::inert).toList(), ',');
    }

    public static String inert(String cell) {
        return FORMULA.matcher(cell).replaceAll("$1'");
    }

    /** A line that reads back as these very cells. */
    public static String verbatim(List<String> cells, char separator) {
        return cells.stream()
                .map(cell -> BARE.matcher(cell).matches() ? cell : quoted(cell))
                .collect(Collectors.joining(String.valueOf(separator), "", "\r\n"));
    }

    public static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** Marks with no needless decimals. */
    public static String number(BigDecimal marks) {
        return marks.stripTrailingZeros().toPlainString();
    }
}
