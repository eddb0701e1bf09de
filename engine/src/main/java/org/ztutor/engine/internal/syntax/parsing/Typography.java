package org.ztutor.engine.internal.syntax.parsing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.print.Greek;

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
    private static final String SIGNS = "−–—‐‑‒·×⋅∙∗•÷⁄∕ˆϕϵ∂˚º∆";
    private static final String SIGNS_AS = "------******///^φεδ°°Δ";
    private static final Pattern COMMAND = Pattern.compile(
            "\\\\(?:mathrm|mathit|mathbf|text|operatorname)\\s*\\{([^{}]*)}|\\\\(?:left|right|[bB]igg?[lr]?|displaystyle|quad)(?![a-zA-Z])\\.?|\\\\([a-zA-Z]+)|\\\\(.)");
    private static final Map<String, String> COMMANDS = Map.ofEntries(
            Map.entry("cdot", "*"),
            Map.entry("times", "*"),
            Map.entry("ast", "*"),
            Map.entry("div", "/"),
            Map.entry("pm", "±"),
            Map.entry("angle", "∠"),
            Map.entry("frac", "\\frac"),
            Map.entry("dfrac", "\\frac"),
            Map.entry("tfrac", "\\frac"),
            Map.entry("cfrac", "\\frac"),
            Map.entry("infty", "∞"),
            Map.entry("varphi", "φ"),
            Map.entry("varepsilon", "ε"),
            Map.entry("jmath", "j"),
            Map.entry("ge", "≥"),
            Map.entry("geq", "≥"),
            Map.entry("le", "≤"),
            Map.entry("leq", "≤"),
            Map.entry("gt", ">"),
            Map.entry("lt", "<"),
            Map.entry("ne", "≠"),
            Map.entry("neq", "≠"),
            Map.entry("nabla", "∇"),
            Map.entry("dots", "..."),
            Map.entry("ldots", "..."),
            Map.entry("cdots", "..."),
            Map.entry("lvert", "|"),
            Map.entry("rvert", "|"),
            Map.entry("vert", "|"),
            Map.entry("qquad", " "));

    /** LaTeX that means something only as a whole: a fraction without braces, a decimal comma, degrees, an aligned =. */
    private static final Pattern IDIOM = Pattern.compile(
            "\\\\[dt]?frac(?:\\s*(\\d)|\\s+([a-zA-Z]))\\s*([\\da-zA-Z])?|\\{,}|\\^(?:\\\\circ|\\{\\\\circ})|&\\s*=");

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
        if ("\\{^&".indexOf(c) >= 0) {
            Matcher idiom = IDIOM.matcher(typed).region(at, typed.length());
            if (idiom.lookingAt()) {
                text.append(c == '{' ? "," : c == '^' ? "°" : c == '&' ? "=" : bracedFraction(idiom));
                return idiom.end();
            }
            Matcher command = COMMAND.matcher(typed).region(at, typed.length());
            if (command.lookingAt()) {
                text.append(command(command));
                return command.end();
            }
        }
        text.append(character(c, at, text));
        return at + Character.charCount(c);
    }

    private static String bracedFraction(Matcher idiom) {
        String above = idiom.group(1) == null ? idiom.group(2) : idiom.group(1);
        return "\\frac{" + above + "}" + (idiom.group(3) == null ? "" : "{" + idiom.group(3) + "}");
    }

    static Optional<String> signOf(String command) {
        return Optional.ofNullable(COMMANDS.get(command)).or(() -> Greek.letter(command));
    }

    private static String command(Matcher command) {
        String name = command.group(2);
        String sign = command.group(3);
        if (name != null) {
            return signOf(name)
                    .or(() -> Optional.of(" " + name + " ").filter(any -> KnownFunctions.NAMES.contains(name)))
                    .orElseThrow(() -> new InputException(
                            "the LaTeX command \\" + name
                                    + " is not read in an expression; remove it or retype that part",
                            "",
                            0,
                            command.start() + 1));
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
