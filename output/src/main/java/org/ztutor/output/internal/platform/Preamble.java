package org.ztutor.output.internal.platform;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ztutor.bank.Cover;
import org.ztutor.engine.expr.Notation;
import org.ztutor.templates.Prose;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/** What a paper says before its first question. */
record Preamble(Cover cover, Templates templates) {
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final Pattern DURATION = Pattern.compile(
            "(?i)(?:" + NUMBER + "\\s*(?:hours?|hrs?|h)\\.?)?(?:\\s|,|and)*(?:(\\d{1,4})\\s*(minutes?|mins?)?\\.?)?");

    /** The duration, the instructions and the table of transforms as HTML; empty if there are none. */
    String html() {
        PlatformSetter setter = new PlatformSetter();
        Wording wording = templates.wording(Notation.FRACTIONS);
        String table = !cover.transformTable()
                ? ""
                : wording.transformTable().stream()
                        .map(row -> row.stream()
                                .map(cell -> "<td style=\"padding:0.3em 1em\">"
                                        + setter.prose(cell, wording).source() + "</td>")
                                .collect(Collectors.joining("", "<tr>", "</tr>")))
                        .collect(Collectors.joining("", "<table>", "</table>"));
        return PlatformSetter.paragraph(
                        cover.duration().isEmpty()
                                ? ""
                                : PlatformSetter.words(templates.word("field-duration") + ": " + cover.duration()))
                + PlatformSetter.paragraph(
                        setter.prose(Prose.typed(cover.instructions()), wording).source())
                + table;
    }

    /** Empty unless the duration is all hours and minutes, such as "90 minutes", "1.5 h" or "2 hours 30". */
    Optional<Integer> minutes() {
        Matcher read = DURATION.matcher(cover.duration().strip());
        if (!read.matches() || (read.group(1) == null && read.group(3) == null)) {
            return Optional.empty();
        }
        double hours =
                read.group(1) == null ? 0 : Double.parseDouble(read.group(1).replace(',', '.'));
        return Optional.of((int) Math.round(60 * hours) + (read.group(2) == null ? 0 : Integer.parseInt(read.group(2))))
                .filter(minutes -> minutes > 0);
    }
}
