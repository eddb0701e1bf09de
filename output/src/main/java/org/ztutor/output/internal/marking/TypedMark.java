package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Slot;
import org.ztutor.output.internal.Csv;

/** A mark as a person types it. */
final class TypedMark {
    private static final Pattern MARK =
            Pattern.compile("([-+]?(?:\\d{1,6}(?:\\.\\d{0,20})?|\\.\\d{1,20}))(?: ?/ ?(\\d{1,4}(?:\\.\\d{1,2})?))?");

    /** More are what a spreadsheet's arithmetic leaves behind. */
    private static final int DECIMALS = 4;

    private TypedMark() {}

    /** @throws InputException with the cause alone, if this is no mark from 0 to the slot's maximum */
    static BigDecimal read(String typed, Slot slot) {
        StringBuilder plain = new StringBuilder();
        typed.strip()
                .replaceFirst("^'", "")
                .replaceFirst(" ?½", ".5")
                .replaceAll("[,٫]", ".")
                .replace('−', '-')
                .codePoints()
                .forEach(c -> plain.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        Matcher mark = MARK.matcher(plain);
        if (!mark.matches() || (mark.group(2) != null && new BigDecimal(mark.group(2)).compareTo(slot.most()) != 0)) {
            throw new InputException("'" + typed + "' cannot be read as a mark out of " + Csv.number(slot.most()));
        }
        BigDecimal value = new BigDecimal(mark.group(1)).setScale(DECIMALS, RoundingMode.HALF_UP);
        if (value.signum() < 0 || value.compareTo(slot.most()) > 0) {
            throw new InputException(typed
                    + (value.signum() < 0 ? " is below 0" : " is above the maximum of " + Csv.number(slot.most())));
        }
        return new BigDecimal(Csv.number(value));
    }
}
