package org.ztutor.output.internal.html;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.output.internal.Entities;

/** Turns the TeX that is printed, and all that a user may write, into MathML. It keeps structure and drops spacing. */
final class MathMl {
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?:begin|end)\\s*\\{[^{}]*}|\\\\\\\\(?:\\[[-\\d. ]+[a-z]{2}])?|\\\\operatorname\\*|\\\\[a-zA-Z]+|\\\\?.",
            Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern UNSPOKEN =
            Pattern.compile("[\\s~]|\\\\([,;:!\\s]|(no)?limits|(display|text|script)style|hline|middle|[bB]igg?[lr]?)");
    private static final Pattern WITH_LIMITS = Pattern.compile("<m[oi]>([∑∏]|lim|max|min)</m[oi]>");
    private static final Pattern NAME = Pattern.compile("(<mi>\\p{L}</mi>)+");
    private static final String NOTHING = "<mrow></mrow>";
    private static final String OPENING = "([{⟨⌊⌈";
    private static final String CLOSING = ")]}⟩⌋⌉";

    private final String tex;
    private final Matcher token;
    private int at;
    private int peekedAt = -1;
    private String peeked = "";

    private MathMl(String tex) {
        this.tex = tex;
        token = TOKEN.matcher(tex);
    }

    static String of(String tex, boolean displayed) {
        MathMl reader = new MathMl(tex);
        StringBuilder out = new StringBuilder(displayed ? "<math display=\"block\">" : "<math>");
        do {
            reader.items("").forEach(out::append);
        } while (!reader.next().isEmpty());
        return out.append("</math>").toString();
    }

    /** The next token that means something, or nothing at the end. */
    private String peek() {
        while (peekedAt != at && token.find(at)) {
            peeked = token.group();
            if (UNSPOKEN.matcher(peeked).matches()) {
                at = token.end();
            } else {
                peekedAt = at;
            }
        }
        return peekedAt == at ? peeked : "";
    }

    private String next() {
        String next = peek();
        at += next.length();
        return next;
    }

    /** The elements up to the end of a group, a cell or the formula, or up to {@code end}. */
    private List<String> items(String end) {
        List<String> items = new ArrayList<>();
        Deque<Integer> opened = new ArrayDeque<>();
        while (!endsGroup(peek()) && !peek().equals(end)) {
            String item = atom(true);
            if (isSign(item, OPENING)) {
                opened.push(items.size());
            } else if (isSign(item, CLOSING) && !opened.isEmpty()) {
                // An exponent after a bracket belongs to all that is in it.
                List<String> inside = items.subList(opened.pop(), items.size());
                item = element("mrow", String.join("", inside), item);
                inside.clear();
            }
            item = scripted(item);
            if (!item.equals(NOTHING)) {
                items.add(item);
            }
        }
        return items;
    }

    private static boolean endsGroup(String next) {
        return List.of("", "}", "&", "\\right").contains(next) || next.startsWith("\\\\") || next.startsWith("\\end");
    }

    private static boolean isSign(String item, String signs) {
        return item.length() == "<mo>(</mo>".length() && item.startsWith("<mo>") && signs.indexOf(item.charAt(4)) >= 0;
    }

    private String scripted(String base) {
        String below = "";
        String above = "";
        while (peek().equals("_") || peek().equals("^")) {
            if (next().equals("_")) {
                below = atom(false);
            } else {
                above = atom(false);
            }
        }
        if (below.isEmpty() && above.equals("<mo>∘</mo>")) {
            return element("mrow", base, "<mo>°</mo>");
        } else if (below.isEmpty() && above.isEmpty()) {
            return base;
        }
        boolean limits = WITH_LIMITS.matcher(base).matches();
        String name =
                (below.isEmpty() ? "" : limits ? "under" : "sub") + (above.isEmpty() ? "" : limits ? "over" : "sup");
        return element("m" + name, base, below, above);
    }

    /** @param wholeNumber false for an argument, which without braces is one digit */
    private String atom(boolean wholeNumber) {
        String next = peek();
        if (endsGroup(next) || next.equals("^") || next.equals("_")) {
            return NOTHING;
        }
        Matcher number = NUMBER.matcher(tex).region(at, wholeNumber ? tex.length() : at + 1);
        if (number.lookingAt()) {
            at = number.end();
            return element("mn", number.group());
        }
        at += next.length();
        if (next.equals("{")) {
            return group("");
        } else if (next.startsWith("\\begin")) {
            return table(next.replaceAll(".*\\{|}", ""));
        } else if (next.startsWith("\\")) {
            return command(next.substring(1).replace("*", ""));
        }
        return Character.isLetter(next.codePointAt(0))
                ? element("mi", next)
                : sign(next.replace('-', '−').replace('\'', '′').replace('*', '∗'));
    }

    private String group(String end) {
        List<String> items = items(end);
        next();
        return items.size() == 1 ? items.get(0) : element("mrow", String.join("", items));
    }

    private String command(String name) {
        return switch (name) {
            case "frac", "dfrac", "tfrac" -> element("mfrac", atom(false), atom(false));
            case "binom" -> fenced("(", "<mfrac linethickness=\"0\">" + atom(false) + atom(false) + "</mfrac>", ")");
            case "sqrt" -> {
                String degree = optional();
                yield element(degree.isEmpty() ? "msqrt" : "mroot", atom(false), degree);
            }
            case "left" -> {
                String open = delimiter();
                String inside = String.join("", items(""));
                next();
                yield element("mrow", open, inside, delimiter());
            }
            case "text", "textrm", "textit", "textbf", "texttt", "textsf" -> words();
            case "overset", "stackrel", "underset" -> {
                String script = atom(false);
                yield element(name.equals("underset") ? "munder" : "mover", atom(false), script);
            }
            case "underline", "underbrace" ->
                element("munder", atom(false), sign(name.equals("underline") ? "_" : "⏟"));
            case "xrightarrow", "xleftarrow" -> {
                String below = optional();
                String arrow = sign(name.equals("xleftarrow") ? "←" : "→");
                yield element(below.isEmpty() ? "mover" : "munderover", arrow, below, atom(false));
            }
            case "substack" -> peek().equals("{") ? table(next()) : atom(false);
            case "pmod" -> fenced("(", sign("mod") + atom(false), ")");
            case "not" -> Normalizer.normalize(atom(false).replace("</mo>", "\u0338</mo>"), Normalizer.Form.NFC);
            case "phantom" -> element("mphantom", atom(false));
            case "boxed", "mathop", "mathbin", "mathrel", "mathord" -> atom(false);
            case "quad", "qquad" -> "<mspace width=\"1em\"></mspace>";
            default -> named(name);
        };
    }

    private String named(String name) {
        if (TexSigns.ACCENTS.containsKey(name)) {
            return "<mover accent=\"true\">" + atom(false) + sign(TexSigns.ACCENTS.getOrDefault(name, "")) + "</mover>";
        } else if (TexSigns.FONTS.containsKey(name)) {
            String argument = atom(false);
            String letters = argument.replaceAll("^<mrow>|</mrow>$", "");
            return NAME.matcher(letters).matches()
                    ? "<mi mathvariant=\"" + TexSigns.FONTS.get(name) + "\">" + letters.replaceAll("</?mi>", "")
                            + "</mi>"
                    : argument;
        }
        return TexSigns.OPERATORS.containsKey(name) || !name.matches("[a-zA-Z]+")
                ? sign(TexSigns.OPERATORS.getOrDefault(name, name))
                : element("mi", TexSigns.LETTERS.getOrDefault(name, name));
    }

    /** An argument in square brackets, if there is one. */
    private String optional() {
        if (!peek().equals("[")) {
            return "";
        }
        next();
        return group("]");
    }

    private String delimiter() {
        String sign = atom(false);
        return sign.equals(sign(".")) ? "" : sign;
    }

    private String words() {
        if (!peek().equals("{")) {
            return atom(false);
        }
        StringBuilder words = new StringBuilder();
        int depth = 0;
        do {
            String found = token.find(at) ? token.group() : "}";
            at = Math.min(tex.length(), at + found.length());
            depth += found.equals("{") ? 1 : found.equals("}") ? -1 : 0;
            String name = found.replaceFirst("^\\\\", "");
            words.append(
                    UNSPOKEN.matcher(found).matches()
                            ? " "
                            : found.matches("[{}]|\\\\text.*") ? "" : TexSigns.LETTERS.getOrDefault(name, name));
        } while (depth > 0);
        return element("mtext", Entities.text(words.toString()).replaceAll("^ | $", "\u00a0"));
    }

    private String table(String environment) {
        if (environment.equals("array")) {
            atom(false);
        }
        StringBuilder rows = new StringBuilder();
        String end;
        do {
            StringBuilder cells = new StringBuilder();
            do {
                cells.append(element("mtd", String.join("", items(""))));
                end = next();
            } while (end.equals("&"));
            if (!cells.toString().equals("<mtd></mtd>")) {
                rows.append(element("mtr", cells.toString()));
            }
        } while (end.startsWith("\\\\"));
        String fences = TexSigns.FENCES.getOrDefault(environment, "..");
        return fenced(fences.substring(0, 1), element("mtable", rows.toString()), fences.substring(1));
    }

    private static String fenced(String open, String inside, String close) {
        return element("mrow", open.equals(".") ? "" : sign(open), inside, close.equals(".") ? "" : sign(close));
    }

    private static String sign(String sign) {
        return element("mo", Entities.text(sign));
    }

    private static String element(String name, String... children) {
        return "<" + name + ">" + String.join("", children) + "</" + name + ">";
    }
}
