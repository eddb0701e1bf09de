package org.ztutor.generator;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a roster keeps its ids and names.
 *
 * @param ids the columns that can identify a student, the best first; a row uses the first that it fills
 * @param names the columns that make up the name, in the order they are printed
 * @param hashed whether ids have a # in front, as Brightspace writes them
 */
record RosterColumns(List<Integer> ids, List<Integer> names, boolean hashed) {
    static final RosterColumns NONE = new RosterColumns(List.of(), List.of(), false);

    private static final List<Pattern> IDS = Stream.of(
                    "sisuserid",
                    "student(id|number|no|nr)|idnumber|idno|roll(no|number)|matric\\w*|matrikel\\w*|idnummer|numerodeid\\w*|numerodidentification|индивидуальныиномер",
                    "orgdefinedid|sid|(student)?(registration|regd?|enroll?ment|admission|candidate|university|index)(number|no|nr|num|id)|registration",
                    "id|userid",
                    "sisloginid|username|login|loginid",
                    "email|emailaddress|emailadresse|mail")
            .map(Pattern::compile)
            .toList();
    private static final Pattern FULL =
            Pattern.compile("name|student|studentname|fullname|displayname|names|students|фио|الاسم");
    private static final Pattern FIRST = Pattern.compile(
            "first|firstname|givenname|forename|vorname|prenom|nombre|nome|voornaam|imie|имя|الاسمالاول");
    private static final Pattern LAST = Pattern.compile(
            "last|lastname|surname|familyname|nachname|nom|nomdefamille|apellidos?|cognome|sobrenome|achternaam|nazwisko|фамилия|اسمالعايلة");

    private static final Pattern SERIAL =
            Pattern.compile("|no?|nr|nº|num|number|(s|sl|sr|serial|row|lfd)(no?|nr|number)?|пп|م");

    /** The columns that a header names; empty if the row is no header. */
    static Optional<RosterColumns> ofHeader(List<String> cells) {
        List<String> heads = cells.stream().map(RosterColumns::plain).toList();
        List<Integer> first = matching(heads, FIRST);
        List<Integer> last = matching(heads, LAST);
        List<Integer> full = matching(heads, FULL);
        // A column called Name beside one for the first name, or for the last, holds the other half.
        List<Integer> names = Stream.of(first.isEmpty() ? full : first, last.isEmpty() ? full : last)
                .flatMap(found -> found.stream().limit(1))
                .distinct()
                .toList();
        List<Integer> ids = IDS.stream()
                .flatMap(pattern -> matching(heads, pattern).stream())
                .toList();
        boolean holdsData = ids.isEmpty() && cells.stream().anyMatch(cell -> cell.matches("\\d+|.+@.+"));
        return (names.isEmpty() && ids.isEmpty()) || holdsData
                ? Optional.empty()
                : Optional.of(new RosterColumns(
                        ids, names, heads.contains("orgdefinedid") || heads.contains("endoflineindicator")));
    }

    /** A header without its case, accents, spaces and signs. */
    static String plain(String head) {
        return Normalizer.normalize(head.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\d]", "");
    }

    /** The columns of a roster whose header is missing or in another language, told by what these rows hold. */
    static Optional<RosterColumns> ofContent(List<List<String>> rows) {
        int width = rows.get(0).size();
        if (width >= 6 && rows.stream().allMatch(row -> cell(row, 5).contains("@"))) {
            return Optional.of(new RosterColumns(List.of(2, 5), List.of(0, 1), false));
        }
        Map<Boolean, List<Integer>> filled = IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !cell(row, column).isEmpty()))
                .boxed()
                .collect(Collectors.partitioningBy(
                        column -> rows.stream().allMatch(row -> looksLikeId(cell(row, column)))));
        List<Integer> names = filled.getOrDefault(false, List.of());
        List<Integer> ids = new ArrayList<>(filled.getOrDefault(true, List.of()));
        if (ids.size() == 2 && counts(rows, ids.get(0))) {
            ids.remove(0);
        }
        return ids.size() == 1 && names.size() <= 2 && !names.isEmpty()
                ? Optional.of(new RosterColumns(ids, names, false))
                : Optional.empty();
    }

    /** Whether the column holds 1, 2, 3 and so on. */
    static boolean counts(List<List<String>> rows, int column) {
        return IntStream.range(0, rows.size())
                .allMatch(row -> cell(rows.get(row), column).matches((row + 1) + "[.)]?"));
    }

    /** A row's number passes to another student when the list changes, so names make the better ids if they all differ. */
    RosterColumns withoutSerial(List<String> heads, List<List<String>> rows) {
        boolean serial = ids.size() == 1
                && SERIAL.matcher(plain(cell(heads, ids.get(0)))).matches()
                && counts(rows, ids.get(0));
        return serial
                        && rows.stream()
                                        .map(row -> Student.named(name(row)).key())
                                        .distinct()
                                        .count()
                                == rows.size()
                ? new RosterColumns(List.of(), names, false)
                : this;
    }

    static boolean looksLikeId(String cell) {
        return cell.matches("\\S*[\\d@]\\S*");
    }

    String id(List<String> row) {
        // Spreadsheets protect leading zeros as ="007" or '007.
        return ids.stream()
                .map(column -> cell(row, column).replaceAll("^=\"(.*)\"$|^'(\\d+)$", "$1$2"))
                .map(id -> hashed ? id.replaceFirst("^#", "") : id)
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
    }

    String name(List<String> row) {
        return names.stream()
                .map(column -> cell(row, column))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The name with the column of family names first, if the header shows one. */
    String familyNameFirst(List<String> heads, List<String> row) {
        return new RosterColumns(
                        ids,
                        names.stream()
                                .sorted(Comparator.comparing(column -> !LAST.matcher(plain(cell(heads, column)))
                                        .matches()))
                                .toList(),
                        hashed)
                .name(row);
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static List<Integer> matching(List<String> heads, Pattern pattern) {
        return IntStream.range(0, heads.size())
                .filter(column -> pattern.matcher(heads.get(column)).matches())
                .boxed()
                .toList();
    }
}
