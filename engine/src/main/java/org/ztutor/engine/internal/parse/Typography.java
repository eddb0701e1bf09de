package org.ztutor.engine.internal.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;

/**
 * Text with its Unicode and LaTeX typography turned into what a keyboard has.
 *
 * @param origins for each character of {@code text}, its position in the text as typed
 */
record Typography(String text, List<Integer> origins) {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵗᵃᵀ";
    private static final String RAISED_AS = "0123456789+-()nktaT";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖ";
    private static final String LOWERED_AS = "0123456789+-nk";
    private static final String SIGNS = "−–—‐‑‒·×⋅∙∗•÷⁄∕ˆϕϵ∂˚";
    private static final String SIGNS_AS = "------******///^φεδ°";
    private static final Pattern COMMAND = Pattern.compile(
            "\\\\(?:mathrm|mathit|text|operatorname)\\s*\\{([^{}]*)}|\\\\(?:left|right|[bB]igg?[lr]?|displaystyle|quad)(?![a-zA-Z])\\.?|\\\\([a-zA-Z]+)|\\\\(.)");
    private static final Map<String, String> COMMANDS = Map.of(
            "cdot", "*", "times", "*", "div", "/", "pm", "±", "dfrac", "\\frac", "tfrac", "\\frac", "frac", "\\frac",
            "infty", "∞", "varphi", "φ");

    static Typography of(String typed) {
        StringBuilder text = new StringBuilder();
        List<Integer> origins = new ArrayList<>();
        for (int at = 0; at < typed.length(); ) {
            int before = text.length();
            int next = translate(typed, at, text);
            for (int i = before; i < text.length(); i++) {
                origins.add(at);
            }
            at = next;
        }
        origins.add(typed.length());
        return new Typography(text.toString(), origins);
    }

    private static int translate(String typed, int at, StringBuilder text) {
        int c = typed.codePointAt(at);
        if (RAISED.indexOf(c) >= 0 || LOWERED.indexOf(c) >= 0) {
            boolean raised = RAISED.indexOf(c) >= 0;
            String small = raised ? RAISED : LOWERED;
            int end = at;
            text.append(raised ? "^{" : "_{");
            for (; end < typed.length() && small.indexOf(typed.charAt(end)) >= 0; end++) {
                text.append((raised ? RAISED_AS : LOWERED_AS).charAt(small.indexOf(typed.charAt(end))));
            }
            text.append('}');
            return end;
        }
        Matcher command = COMMAND.matcher(typed).region(at, typed.length());
        if (c == '\\' && command.lookingAt()) {
            text.append(command(command));
            return command.end();
        }
        text.append(character(c, at, text));
        return at + Character.charCount(c);
    }

    private static String command(Matcher command) {
        String name = command.group(2);
        String sign = command.group(3);
        if (name != null) {
            return COMMANDS.getOrDefault(
                    name, org.ztutor.engine.print.Greek.letter(name).orElse(" " + name + " "));
        } else if (sign != null) {
            return "{}".contains(sign) ? sign : ",;:! ()[]".contains(sign) ? " " : "\\" + sign;
        }
        return command.group(1) == null ? "" : command.group(1);
    }

    private static String character(int c, int at, StringBuilder before) {
        if (c == '$' || Character.getType(c) == Character.FORMAT) {
            return "";
        } else if (c < 128) {
            return Character.toString(c);
        }
        String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        if (plain.length() >= 3 && plain.contains("⁄")) {
            if (before.toString().matches("(?s).*\\d ?")) {
                throw new InputException(
                        "a number before " + Character.toString(c)
                                + " is ambiguous: it may be added or multiplied; write + or *",
                        "",
                        0,
                        at + 1);
            }
            return "(" + plain.replace('⁄', '/') + ")";
        }
        int sign = Math.max(SIGNS.indexOf(c), plain.length() == 1 ? SIGNS.indexOf(plain) : -1);
        return sign >= 0 ? SIGNS_AS.substring(sign, sign + 1) : plain;
    }
}
