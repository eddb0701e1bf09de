package org.ztutor.output.internal.ink;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Which way text runs. */
public enum Direction {
    LTR,
    RTL;

    private static final Set<String> LANGUAGES =
            Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ks", "prs", "ps", "sd", "syr", "ug", "ur", "yi");
    private static final Set<String> SCRIPTS = Set.of("Adlm", "Arab", "Hebr", "Nkoo", "Syrc", "Thaa");
    private static final String MIRRORED = "()[]{}<>«»‹›≤≥";

    public static Direction ofLanguage(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        return (locale.getScript().isEmpty()
                        ? LANGUAGES.contains(locale.getLanguage())
                        : SCRIPTS.contains(locale.getScript()))
                ? RTL
                : LTR;
    }

    /** Right to left if its first letter runs so, or most of them do, since a Hebrew sentence may well open with "PID". */
    public static Optional<Direction> ofText(String text) {
        int[] letters = text.codePoints()
                .filter(c ->
                        isRightToLeft(c) || Character.getDirectionality(c) == Character.DIRECTIONALITY_LEFT_TO_RIGHT)
                .toArray();
        if (letters.length == 0) {
            return Optional.empty();
        }
        return Optional.of(
                isRightToLeft(letters[0])
                                || 2
                                                * IntStream.of(letters)
                                                        .filter(Direction::isRightToLeft)
                                                        .count()
                                        > letters.length
                        ? RTL
                        : LTR);
    }

    public static boolean hasRightToLeft(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x590 && isRightToLeft(text.codePointAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRightToLeft(int c) {
        return c >= 0x590
                && (Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || Character.getDirectionality(c) == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }

    /** A run that reads from the right, as its glyphs stand from the left. */
    public static String reversed(String run) {
        StringBuilder glyphs = new StringBuilder(run).reverse();
        for (int i = 0; i < glyphs.length(); i++) {
            int bracket = MIRRORED.indexOf(glyphs.charAt(i));
            if (bracket >= 0) {
                glyphs.setCharAt(i, MIRRORED.charAt(bracket ^ 1));
            }
        }
        return glyphs.toString();
    }

    /** As HTML's dir attribute has it. */
    public String attribute() {
        return name().toLowerCase(Locale.ROOT);
    }
}
