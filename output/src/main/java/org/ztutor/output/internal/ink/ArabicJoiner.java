package org.ztutor.output.internal.ink;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives Arabic letters their joined forms. */
public final class ArabicJoiner {
    private static final char LAM = '\u0644';
    private static final char HAMZA = '\u0621';
    private static final char TATWEEL = '\u0640';
    private static final String ALEFS = "\u0622\u0623\u0625\u0627";
    private static final String SHAPES = "ISOLATED FINAL INITIAL MEDIAL";

    /** By a letter, or a lam with an alef, and then its shape. Unicode's names tell which form is which. */
    private static final Map<String, Character> FORMS = forms();

    private static Map<String, Character> forms() {
        Typeface font = Typeface.at(TextFonts.SANS);
        Map<String, Character> forms = new HashMap<>();
        for (char form = '\uFB50'; form <= '\uFEFC'; form++) {
            for (String shape : font.has(form) ? List.of(SHAPES.split(" ", -1)) : List.<String>of()) {
                if (Character.getName(form).endsWith(shape + " FORM")) {
                    forms.put(Normalizer.normalize(String.valueOf(form), Normalizer.Form.NFKC) + shape, form);
                }
            }
        }
        return forms;
    }

    private ArabicJoiner() {}

    public static String shapeText(String text) {
        StringBuilder out = new StringBuilder();
        boolean joined = false;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean ligature = c == LAM && at + 1 < text.length() && ALEFS.indexOf(text.charAt(at + 1)) >= 0;
            String letter = text.substring(at, at + (ligature ? 2 : 1));
            at += letter.length();
            if (isVowelMark(c)) {
                out.append(c);
                continue;
            }
            boolean joins = has(letter, "INITIAL") && has(nextLetter(text, at), "FINAL");
            Character form =
                    FORMS.get(letter + (joined ? (joins ? "MEDIAL" : "FINAL") : joins ? "INITIAL" : "ISOLATED"));
            out.append(form == null || !(joined || joins || ligature) ? letter : form);
            joined = joins;
        }
        return out.toString();
    }

    private static boolean has(String letter, String shape) {
        return FORMS.containsKey(letter + shape) || letter.equals(String.valueOf(TATWEEL));
    }

    private static String nextLetter(String text, int from) {
        return text.chars()
                .skip(from)
                .filter(c -> !isVowelMark(c))
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("");
    }

    private static boolean isVowelMark(int c) {
        return Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** Whether a letter should join its neighbours, and has no form in which to. */
    static boolean staysApart(int c) {
        return c < '\uFB50'
                && Character.UnicodeScript.of(c) == Character.UnicodeScript.ARABIC
                && Character.getType(c) == Character.OTHER_LETTER
                && c != HAMZA
                && !has(Character.toString(c), "FINAL");
    }
}
