package org.ztutor.engine.internal.reading;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A number or a formula of a question.
 *
 * @param name what stood on the left of its equals sign, or empty
 * @param role what the words round it or its name make of it, or empty
 * @param part the part that it stands in; empty above the parts
 * @param at its place in the outline of that part
 */
record Datum(String name, String value, Shape shape, String role, String part, int at) {
    private static final Pattern NUMBER = Pattern.compile(
            "(?:[-+±∠\\d.,/*^(){} ]|π|pi|sqrt|√|exp|ln|e|[ji]|°)*?(?:\\d|π|pi)(?:[-+±∠\\d.,/*^(){} ]|π|pi|sqrt|√|[ji])*(?i:[mμu]?s|m?secs?|[a-z]*seconds?|min(ute)?s?|hours?|[kM]?Hz|rad/s[a-z]*|m?V|volts?|dB|%|°)?");

    /** The sorts of formula, as the table of phrases names them. */
    enum Shape {
        NUMBER,
        BOUND,
        MATRIX,
        Z,
        S,
        POLYNOMIAL,
        SIGNAL,
        EQUATION,
        DIFFERENTIAL,
        OTHER;

        String fact() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Datum of(String name, String value, Shape shape) {
        return new Datum(name, value, shape, "", "", 0);
    }

    /** With the shape that its name and its letters tell. */
    static Datum of(String name, String value) {
        return of(name, value, shapeOf(name, value));
    }

    private static Shape shapeOf(String name, String value) {
        String letters = value.replaceAll(
                "sinh?|cosh?|tanh?|exp|ln|sqrt|pi|delta|zeta|theta|beta|zeros|ones|_\\{?[a-z]}?|T_?s(?=\\))(?<!-Ts)",
                "");
        if (value.matches(
                        "(?:[\\d.]+ ?\\*? ?)?(?:[\\[{][^z]*[\\]}](?:'|\\^\\{?T}?| ?m?V)?|(?:np\\.)?(?:eye|diag|array).*|I(_?\\d)?)")
                && !letters.matches(".*(s|[\\]}] ?/).*")) {
            return Shape.MATRIX;
        } else if (value.matches("(tf|zpk) ?\\(.*")) {
            return name.contains("(z)") || value.matches(".*], ?[\\d.]+\\)") && value.startsWith("tf")
                    ? Shape.Z
                    : Shape.S;
        } else if (name.matches(".*\\([zq]\\)")
                || letters.matches(".*[zZ].*") && !value.endsWith("Hz")
                || letters.contains("q")) {
            return Shape.Z;
        } else if (name.contains("(s)")) {
            return Shape.S;
        } else if (NUMBER.matcher(value).matches() && !value.matches(".*/ ?s(?<!rad/s)")) {
            return name.matches(".*[(\\[](k|n|t|kT|nT)[)\\]]|[a-z]_\\{?[kn]}?(?<!w_n|w_\\{n})")
                    ? Shape.SIGNAL
                    : Shape.NUMBER;
        } else if (letters.contains("s")) {
            return Shape.S;
        }
        return letters.matches(".*[knt].*") ? Shape.SIGNAL : Shape.OTHER;
    }

    Datum as(String newRole) {
        return new Datum(name, value, shape, newRole, part, at);
    }

    Datum placed(String inPart, int place) {
        return new Datum(name, value, shape, role, inPart, place);
    }

    boolean isFunction() {
        return shape == Shape.Z || shape == Shape.S;
    }

    /** The name without its subscript's marks: Ts for T_{s}. */
    String bareName() {
        return name.replaceAll("[_{} ]", "").replace('[', '(').replace(']', ')');
    }

    /** As it is quoted in a message. */
    String quoted() {
        return "'" + (name.isEmpty() ? "" : name + (shape == Shape.BOUND ? " bounded by " : " = ")) + value + "'";
    }
}
