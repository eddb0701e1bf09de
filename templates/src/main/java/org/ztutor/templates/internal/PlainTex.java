package org.ztutor.templates.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.ztutor.engine.print.Greek;

/** Reads inline TeX as a line of Unicode, in the style of the text printer. It accepts anything. */
final class PlainTex {
    private static final int DEEPEST = 60;
    private static final String PLAIN = "0123456789−";
    private static final Map<String, String> SIGNS = pairs(
            """
            cdot · times × div ÷ infty ∞ ldots … cdots … dots … vdots ⋮ ddots ⋱ angle ∠ circ ° partial ∂ sum Σ prod Π
            int ∫ oint ∮ ast * star * prime ′ top ᵀ lvert | rvert | vert | Vert ‖ | ‖ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉
            langle ⟨ rangle ⟩ lbrace { rbrace } ell ℓ forall ∀ exists ∃ emptyset ∅ nabla ∇ eta η chi χ varphi φ
            varepsilon ε vartheta θ Theta Θ Sigma Σ Pi Π Xi Ξ checkmark ✓ colon :""");
    private static final Map<String, String> RELATIONS = pairs(
            """
            to → rightarrow → longrightarrow → mapsto ↦ leftarrow ← gets ← leftrightarrow ⟷ longleftrightarrow ⟷
            Rightarrow ⇒ implies ⇒ Leftrightarrow ⇔ iff ⇔ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼
            in ∈ notin ∉ ll ≪ gg ≫ propto ∝ mid | cup ∪ cap ∩""");
    private static final Map<String, String> ACCENTS = pairs(
            "hat \u0302 widehat \u0302 bar \u0304 overline \u0304 tilde \u0303 widetilde \u0303 dot \u0307 ddot \u0308");
    private static final Set<String> SILENT =
            Set.of(("! displaystyle textstyle scriptstyle limits nolimits middle big Big bigg"
                            + " Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr mathrm mathit mathbf mathsf mathtt mathcal mathbb"
                            + " mathfrak boldsymbol boxed mathop hline")
                    .split(" "));

    private final String tex;
    private final IntFunction<String> held;
    private int at;
    private int depth;

    private PlainTex(String tex, IntFunction<String> held) {
        this.tex = tex;
        this.held = held;
    }

    /** @param held gives the text that a character stands in for, or an empty text for an ordinary character */
    static String of(String tex, IntFunction<String> held) {
        PlainTex reader = new PlainTex(tex, held);
        StringBuilder out = new StringBuilder();
        while (reader.at < tex.length()) {
            out.append(reader.group());
        }
        return out.toString().strip();
    }

    private String group() {
        StringBuilder out = new StringBuilder();
        while (at < tex.length() && tex.charAt(at) != '}') {
            token(out);
        }
        at++;
        return out.toString()
                .replace("  ", " ")
                .replace(" ,", ",")
                .replace(" )", ")")
                .replace(" (", "(")
                .replace("\u00a0", " ")
                .strip();
    }

    private void token(StringBuilder out) {
        char c = tex.charAt(at++);
        if (++depth > DEEPEST) {
            out.append(c);
        } else {
            switch (c) {
                case ' ' -> {}
                case '{' -> out.append(group());
                case '\\' -> command(name(), out);
                case '^' -> script(argument(), "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", '^', out);
                case '_' -> script(argument(), "₀₁₂₃₄₅₆₇₈₉₋", '_', out);
                case '+' -> sign("+", out);
                case '-' -> sign("−", out);
                case '=', '<', '>' -> spaced(String.valueOf(c), out);
                case ',', '&' -> out.append(",\u00a0");
                case '~' -> out.append(' ');
                default ->
                    out.append(
                            held.apply(c).isEmpty()
                                    ? String.valueOf(c)
                                    : held.apply(c).replace(' ', '\u00a0'));
            }
        }
        depth--;
    }

    private void command(String name, StringBuilder out) {
        switch (name) {
            case "frac", "dfrac", "tfrac" -> {
                out.append(bracketed(argument(), " ")).append('/').append(bracketed(argument(), " /·"));
                boolean goesOn = at < tex.length() && ".,)} ".indexOf(tex.charAt(at)) < 0;
                out.append(goesOn ? " " : "");
            }
            case "binom" ->
                out.append("C(")
                        .append(argument())
                        .append(", ")
                        .append(argument())
                        .append(')');
            case "sqrt" -> {
                String radicand = argument();
                out.append('√').append(radicand.matches("[0-9.]+|.") ? radicand : "(" + radicand + ")");
            }
            case "text", "textrm", "textit", "textbf", "texttt", "textsf" -> out.append(verbatim());
            case "operatorname" -> word(verbatim(), out);
            case "left", "right" -> at += tex.startsWith(".", at) ? 1 : 0;
            case "begin" -> out.append(verbatim().equals("vmatrix") ? "det[" : "[");
            case "end" -> {
                verbatim();
                out.append(']');
            }
            case "\\" -> out.append(";\u00a0");
            case ",", ";", ":", " ", "quad", "qquad" -> out.append(' ');
            case "pm" -> sign("±", out);
            case "mp" -> sign("∓", out);
            default -> named(name, out);
        }
    }

    private void named(String name, StringBuilder out) {
        if (RELATIONS.containsKey(name)) {
            spaced(RELATIONS.getOrDefault(name, ""), out);
        } else if (ACCENTS.containsKey(name)) {
            out.append(argument()).append(ACCENTS.get(name));
        } else if (SIGNS.containsKey(name) || Greek.letter(name).isPresent() || name.length() == 1) {
            out.append(SILENT.contains(name) ? "" : Greek.letter(name).orElse(SIGNS.getOrDefault(name, name)));
        } else if (!SILENT.contains(name)) {
            word(name, out);
        }
    }

    /** A function's name, kept apart from the letters round it. */
    private void word(String name, StringBuilder out) {
        boolean touches = !out.isEmpty() && " ([|−/".indexOf(out.charAt(out.length() - 1)) < 0;
        boolean scripted = tex.startsWith("_", at) || tex.startsWith("^", at);
        out.append(touches ? " " : "").append(name).append(scripted ? "" : " ");
    }

    private static void sign(String sign, StringBuilder out) {
        String before = out.toString().replace('\u00a0', ' ').stripTrailing();
        if (before.isEmpty() || "([{,;=<>≤≥≠≈→∈".indexOf(before.charAt(before.length() - 1)) >= 0) {
            out.append(sign);
        } else {
            spaced(sign, out);
        }
    }

    /** The space after it is a hard one until the group ends, so that a bracket does not swallow it. */
    private static void spaced(String sign, StringBuilder out) {
        out.append(' ').append(sign).append('\u00a0');
    }

    private static void script(String content, String small, char mark, StringBuilder out) {
        if (content.chars().allMatch(c -> PLAIN.indexOf(c) >= 0)) {
            content.chars().forEach(c -> out.append(small.charAt(PLAIN.indexOf(c))));
        } else if (content.equals("ᵀ") || content.equals("°") || content.equals("′") || content.equals("*")) {
            out.append(content);
        } else if (mark == '_' && out.toString().endsWith("lim")) {
            out.append('(').append(content.replace(" ", "")).append(")\u00a0");
        } else {
            boolean bare =
                    content.length() == 1 || (mark == '_' && content.chars().allMatch(Character::isLetterOrDigit));
            out.append(mark).append(bare ? content : "(" + content + ")");
        }
    }

    /** In brackets if one of {@code loose} stands outside any, or if it is several bracketed factors below a bar. */
    private static String bracketed(String operand, String loose) {
        int open = 0;
        for (int i = 0; i < operand.length(); i++) {
            char c = operand.charAt(i);
            boolean factor = loose.length() > 1
                    && i > 0
                    && (Character.isDigit(operand.charAt(i - 1)) || operand.charAt(i - 1) == ')')
                    && (c == '(' || Character.isLetter(c));
            if (open == 0 && (factor || loose.indexOf(c) >= 0)) {
                return "(" + operand + ")";
            }
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return operand;
    }

    private String argument() {
        while (tex.startsWith(" ", at)) {
            at++;
        }
        StringBuilder out = new StringBuilder();
        if (at < tex.length()) {
            token(out);
        }
        return out.toString();
    }

    private String verbatim() {
        int end = tex.indexOf('}', at);
        if (!tex.startsWith("{", at) || end < 0) {
            return argument();
        }
        StringBuilder words = new StringBuilder();
        tex.substring(at + 1, end)
                .chars()
                .filter(c -> c != '\\')
                .forEach(c -> words.append(held.apply(c).isEmpty() ? String.valueOf((char) c) : held.apply(c)));
        at = end + 1;
        return words.toString();
    }

    private String name() {
        int start = Math.min(at, tex.length());
        while (at < tex.length() && tex.charAt(at) < 128 && Character.isLetter(tex.charAt(at))) {
            at++;
        }
        at = Math.min(tex.length(), Math.max(at, start + 1));
        return tex.substring(start, at);
    }

    private static Map<String, String> pairs(String table) {
        String[] words = table.replace('\n', ' ').split(" ", -1);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }
}
