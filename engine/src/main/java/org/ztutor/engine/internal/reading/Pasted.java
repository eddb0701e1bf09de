package org.ztutor.engine.internal.reading;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.internal.syntax.parsing.Brackets;

/** Cleans a question of what its source put there: typography, line breaks, its number and marks. */
final class Pasted {
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿᵏᵗᵃᵀ]+");
    private static final Pattern LOWERED = Pattern.compile("[₀-₉₊₋ₙₖₛₚᵢᵥ]+");
    private static final Pattern TRANSFORM = Pattern.compile("(?<![\\w)])Z\\s*(\\^[{(]?-1[})]?)?\\s*(?=[{\\[])");
    private static final Pattern ROWS_ON_LINES = Pattern.compile("\\[[^\\[\\];a-z]*\n[^\\[\\];a-z]*]");
    private static final List<String> NUMBERS =
            List.of("one two three four five six seven eight nine ten eleven twelve".split(" "));
    private static final Pattern COUNT = Pattern.compile("(?i)\\b(" + String.join("|", NUMBERS)
            + ")(?=[ -](samples|terms|values|steps?|bits?|seconds?|outputs? (samples|values)|sampling (periods|instants))\\b)|(?<=first )("
            + String.join("|", NUMBERS) + ")\\b");
    private static final Pattern INDICES = Pattern.compile(
            "(?:(?:for|at|from) )?(?:\\b[kn] ?= ?[01](?:(?: ?, ?\\d+)*(?: ?,? ?\\.{2,3} ?,? ?| to | through |,? and | ?, ?)(?:[kn] ?= ?)?)|0 ?≤ ?[kn] ?≤ ?|(?:up to|(?<=evaluate it |value )at) [kn] ?= ?)(\\d{1,3})\\b(?! ?,? ?\\.\\.|, ?\\d|\\.\\d)");
    private static final Pattern SAMPLES = Pattern.compile(
            "(?<=(?:[a-z]{3}|of|is) )(?:[a-z][(\\[]\\d+[)\\]](?:,? ?\\.{3},? ?|,? and |, ?| to | through ))*[a-z][(\\[]([1-9]\\d{0,2})[)\\]](?! ?[-=+*/]| (?:is|are) -?\\d)");

    /** After this, a range of the index says where a signal holds, and not which samples are wanted. */
    private static final Pattern SIGNAL_DEFINED =
            Pattern.compile("(?:\\b[a-z][(\\[][kn][)\\]] ?=|input|applied)(?:(?![A-Za-z]{4}|z|\\. )[^=])*$");

    private Pasted() {}

    static String cleaned(String typed) {
        String text = Latex.plain(keyboard(typed))
                .replaceAll("[ \t]+", " ")
                .replaceAll(" ?\n\\s*", "\n")
                .strip();
        text = ROWS_ON_LINES
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group().replaceAll("(?<=[^\\[])\n(?=[^]])", "; ")));
        text = text.replaceAll("(?<=[a-z]{2})-\n(?=[a-z]{2})|(?<=\\b[zZ]-)\n(?=tr)", "")
                .replaceAll("(?<=\\p{L}{2})\n(?=[a-z]{2})", " ");
        text = COUNT.matcher(transforms(text))
                .replaceAll(
                        found -> String.valueOf(NUMBERS.indexOf(found.group().toLowerCase(Locale.ROOT)) + 1));
        for (Phrase rewriting : Phrases.REWRITINGS) {
            text = rewriting
                    .pattern()
                    .matcher(text)
                    .replaceAll(String.join(" ", rewriting.effects()).replaceFirst("^(?!\\$)", " ") + " ")
                    .replaceAll(" +", " ");
        }
        for (Pattern range : List.of(INDICES, SAMPLES)) {
            String whole = text;
            text = range.matcher(whole)
                    .replaceAll(found -> SIGNAL_DEFINED
                                    .matcher(whole.substring(0, found.start()))
                                    .find()
                            ? "$0"
                            : "the first " + (Integer.parseInt(found.group(1)) + 1) + " samples");
        }
        return text.strip();
    }

    private static String keyboard(String typed) {
        String text = RAISED.matcher(typed).replaceAll(found -> script("^", "(", found.group(), ")"));
        text = LOWERED.matcher(text).replaceAll(found -> script("_", "{", found.group(), "}"));
        text = text.replace("ẋ", "x'")
                .replace("ẏ", "y'")
                .replace("ÿ", "y''")
                .replace("\u0307", "'")
                .replace("\u0302", "")
                .replaceAll("(?<!\\d ?)([¼-¾⅐-⅞])", "($1)")
                .replaceAll("(\\d ?)([¼-¾⅐-⅞])", "($1+$2)")
                .replaceAll("[˚º]", "°");
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}|[`“”\"]", "")
                .replaceAll("\r\n?|[\u2028\u2029\f]|[•▪●◦]", "\n")
                .replaceAll("(?<=\\p{L}{2}) ?— ?|—(?=\\p{L}{2})", ", ")
                .replaceAll("[−–—‐‑‒]", "-")
                .replaceAll("[·×⋅∙∗]", "*")
                .replaceAll("[⁄∕]", "/")
                .replaceAll("[’′]", "'")
                .replace('∑', 'Σ')
                .replace(">=", "≥")
                .replace("<=", "≤")
                .replace("->", "→")
                .replaceAll("\\+/?-(?= ?[\\dj.i])", "±")
                .replace('≈', '=')
                .replaceAll("(?<![\\w)])\\*\\*(?=\\S)([^*\n]+)\\*\\*", "$1");
    }

    private static String script(String sign, String open, String small, String close) {
        String plain = Normalizer.normalize(small, Normalizer.Form.NFKC);
        return sign + (plain.matches("\\d|T") ? plain : open + plain + close);
    }

    /** Z{x} and its inverse, in words. */
    private static String transforms(String text) {
        Matcher sign = TRANSFORM.matcher(text);
        int end = sign.find() ? Brackets.closing(text, sign.end()) : -1;
        if (end < 0) {
            return text;
        }
        return text.substring(0, sign.start()).replaceFirst("\\w[(\\[][zkn][)\\]] ?= ?$", "")
                + (sign.group(1) == null ? " the" : " the inverse") + " z transform of "
                + text.substring(sign.end() + 1, end) + " " + transforms(text.substring(end + 1));
    }

    /** The words above the parts under an empty name, and then each part under its letter or numeral. */
    static Map<String, String> parts(String text) {
        for (String series :
                List.of("a b c d e f g h", "i ii iii iv v vi vii viii", "1 2 3 4 5 6 7 8", "A B C D E F")) {
            Map<String, String> parts = new LinkedHashMap<>();
            String name = "";
            int start = 0;
            for (String next : series.split(" ")) {
                Matcher mark = Pattern.compile("(?m)(?<![^\\s.:;,?])(?<![-+*/=^] |[Pp]art |in |from )\\(" + next
                                + "\\)(?! ?[-+*/^=] )|(?:^|(?<=[.:;,?] |[a-z]{2} ))" + next + "\\)(?= )|^ ?" + next
                                + "\\.(?= )")
                        .matcher(text);
                if (!mark.find(start)) {
                    break;
                }
                parts.put(name, text.substring(start, mark.start()));
                name = next;
                start = mark.end();
            }
            parts.put(name, text.substring(start));
            if (parts.size() > 2) {
                return parts;
            }
        }
        return Map.of("", text.replaceFirst("^(\\(?[a-h]\\)|\\([ivx]+\\)|\\d+[.)])\\s", ""));
    }
}
