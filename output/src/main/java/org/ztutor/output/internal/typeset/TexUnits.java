package org.ztutor.output.internal.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts the printer's LaTeX into its outermost units: characters, commands, groups, fractions and sized brackets. */
final class TexUnits {
    private static final Set<String> WRAPPING_SIGNS =
            Set.of("=", "+", "-", ",", "<", ">", "\\approx", "\\le", "\\ge", "\\Rightarrow");

    private TexUnits() {}

    static List<String> of(String tex) {
        List<String> units = new ArrayList<>();
        int start = 0;
        while (start < tex.length()) {
            int end = unitEnd(tex, start);
            units.add(tex.substring(start, end));
            start = end;
        }
        return units;
    }

    /** Formulas that read as this one when set side by side; each but the last ends in a sign or a comma. */
    static List<String> cutAfterSigns(String tex) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        int depth = 0;
        boolean operand = false;
        for (String unit : of(tex)) {
            piece.append(unit);
            depth += unit.equals("(") || unit.equals("[") ? 1 : unit.equals(")") || unit.equals("]") ? -1 : 0;
            boolean sign = WRAPPING_SIGNS.contains(unit);
            if (sign && operand && depth <= 0) {
                pieces.add(piece + "{}");
                piece.setLength(0);
            }
            operand = unit.isBlank() || unit.equals("\\;") ? operand : !sign && !unit.equals("^") && !unit.equals("_");
        }
        pieces.add(piece.toString());
        return pieces;
    }

    /** Formulas that read as this one when set side by side; each but the last ends in a space between words. */
    static List<String> cutAfterWords(List<String> units) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        for (int i = 0; i < units.size(); i++) {
            String unit = units.get(i);
            if (i > 0 && units.get(i - 1).equals("\\text") && unit.indexOf('{', 1) < 0) {
                for (int space = unit.indexOf(' ', 2); space > 0; space = unit.indexOf(' ', 2)) {
                    pieces.add(piece + unit.substring(0, space + 1) + "}");
                    piece = new StringBuilder("\\text");
                    unit = "{" + unit.substring(space + 1);
                }
            }
            piece.append(unit);
        }
        pieces.add(piece.toString());
        return pieces.stream()
                .map(each -> each.replace("\\text{}", ""))
                .filter(each -> !each.isBlank())
                .toList();
    }

    static boolean isFraction(String unit) {
        return unit.startsWith("\\frac{");
    }

    static boolean isSized(String unit) {
        return token(unit, 0).equals("\\left");
    }

    /** The numerator and denominator of a fraction. */
    static List<String> halves(String fraction) {
        return of(fraction.substring("\\frac".length())).stream()
                .map(group -> group.substring(1, group.length() - 1))
                .toList();
    }

    /** A sized bracket with delimiters of a fixed size, which may stand on different lines. */
    static String opened(String sized) {
        int start = "\\left".length();
        int close = sized.lastIndexOf("\\right");
        String left = token(sized, start);
        String right = sized.substring(close + "\\right".length());
        return (left.equals(".") ? "" : "\\biggl" + left)
                + sized.substring(start + left.length(), close)
                + (right.equals(".") ? "" : "\\biggr" + right);
    }

    private static int unitEnd(String tex, int start) {
        String token = token(tex, start);
        int next = start + token.length();
        return switch (token) {
            case "{" -> after(tex, next, "}");
            case "\\frac" -> unitEnd(tex, unitEnd(tex, next));
            case "\\left" -> tokenEnd(tex, after(tex, next, "\\right"));
            case "\\begin" -> unitEnd(tex, after(tex, next, "\\end"));
            case "\\biggl", "\\biggr" -> tokenEnd(tex, next);
            default -> next;
        };
    }

    private static int after(String tex, int from, String closer) {
        int at = from;
        while (at < tex.length() && !token(tex, at).equals(closer)) {
            at = unitEnd(tex, at);
        }
        return tokenEnd(tex, at);
    }

    private static String token(String tex, int start) {
        return tex.substring(start, tokenEnd(tex, start));
    }

    private static int tokenEnd(String tex, int start) {
        int end = start + 1;
        if (end < tex.length() && tex.charAt(start) == '\\') {
            while (end < tex.length() && Character.isLetter(tex.charAt(end))) {
                end++;
            }
            end = Math.max(end, start + 2);
        }
        return Math.min(end, tex.length());
    }
}
