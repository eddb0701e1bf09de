package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.List;

/** Finds what stands inside and outside the brackets of a text. */
public final class Brackets {
    private Brackets() {}

    /** Where the bracket that opens at a place closes, or -1. */
    public static int closing(String text, int opening) {
        int depth = 0;
        for (int at = opening; at < text.length(); at++) {
            depth += change(text.charAt(at));
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    public static int change(char c) {
        return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }

    /** The text, cut before each of the signs that stands outside all brackets. */
    public static List<String> cutBefore(String text, String signs) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (depth == 0 && at > start && signs.indexOf(text.charAt(at)) >= 0) {
                pieces.add(text.substring(start, at));
                start = at;
            }
            depth += change(text.charAt(at));
        }
        pieces.add(text.substring(start));
        return pieces;
    }
}
