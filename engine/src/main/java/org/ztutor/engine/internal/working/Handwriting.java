package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.internal.syntax.parsing.Parser;

/** Brings the many ways of typing a sign or a stock phrase to one. */
final class Handwriting {
    private static final Pattern LATEX_MATRIX = Pattern.compile("(?s)\\\\begin\\{([bpv]?)matrix}(.*?)\\\\end\\{\\w+}");
    private static final String POINT = "(-?[\\w.∞/]+)";

    /** Patterns and their replacements, for the text as typed. */
    private static final List<String> SIGNS = List.of(
            "\\p{Co}|[‹›]",
            "?",
            "\\\\(?:Rightarrow|Longrightarrow|implies|iff|therefore)|[⇒⟹⇔∴↔]|<?==?>|<-+>",
            " so ",
            "\\\\(?:to|rightarrow)(?![a-z])|-+>",
            "→",
            "\\\\approx|[≈≃≅]|~=|=~|~|==|:=",
            "=",
            "\\\\(lim|det|log|arg)(?![a-z])",
            " $1",
            "\\\\mathcal\\s*\\{?Z}?|[𝒵ℤ]",
            "Z",
            "\\\\[lc]?dots|…|⋯",
            "...",
            "\\+/-|\\+-(?=\\s*[\\d.ji(s√])|∓",
            "±",
            ">=",
            "≥",
            "<=",
            "≤",
            "!=|=/=|<>",
            "≠",
            "[✓✔]",
            " ok ",
            "[✗✘]",
            " fails ");

    /** The same for the text as a keyboard has it. */
    private static final List<String> PHRASES = List.of(
            "^\\s*(?:\\(?(?:\\d{1,2}|[a-h]|[iv]{1,3})\\)|\\d{1,2}\\.(?= [A-Za-z]))\\s+(?=[^-+*/=^<>\\s])",
            "",
            "\\s{2,}\\(\\d\\)\\s*$|(?<!\\.)\\.\\s*$",
            "",
            "(?<=[\\w)\\]])\\.\\s+(?=[A-Z])",
            "; ",
            "lim(?:it)?\\s*_?[({\\[]\\s*([a-z])\\s*→\\s*" + POINT + "\\s*[)}\\]]\\s*",
            "lim‹$1→$2›",
            "lim(?:it)?\\s*(?:as\\s+)?([a-z])\\s*→\\s*" + POINT + "\\s*(?:of\\s+)?",
            "lim‹$1→$2›",
            "\\bas\\s+[nkt]\\s*→\\s*(?:∞|inf\\w*|oo)",
            " eventually ",
            "\\bas\\s+([zs])\\s*→\\s*" + POINT,
            "‹$1@$2›",
            "(?<=[\\d)\\]z])\\s*(?:\\|_?|\\sat\\s+|@\\s*)[({]([zsnktwK])\\s*=\\s*" + POINT + "[)}]",
            "‹$1@$2›",
            "(?<=[\\d)\\]])\\s*(?:\\|_?|\\sat\\s+|@\\s*)([zsnktwK])\\s*=\\s*" + POINT,
            "‹$1@$2›",
            "→(?![^‹]*›)",
            " so ",
            "\\|([^|]*;[^|]*)\\|",
            "det[$1]",
            "(?<![\\w.^])1\\(([nkt](?:\\s*-\\s*\\d+)?)\\)",
            "u($1)",
            "\\boo\\b|\\binfinity\\b|\\binfinite\\b|\\binfty\\b|\\bInf\\b",
            "∞",
            "\\s*\\bdeg(?:rees?)?\\b(?=\\s*(?:$|[-+=,;)]))",
            "°");

    private Handwriting() {}

    /** @throws InputException if it holds LaTeX that is not known */
    static String uniform(String typed) {
        Parser.requireShort(typed);
        String flat = LATEX_MATRIX
                .matcher(typed)
                .replaceAll(found -> Matcher.quoteReplacement((found.group(1).equals("v") ? "det[" : "[")
                        + found.group(2).replace("&", ",").replace("\\\\", ";") + "]"));
        String laplace = flat.replaceAll("\\\\mathcal\\s*\\{?L}?|ℒ", "L");
        return replaced(Parser.onKeyboard(replaced(laplace, SIGNS)), PHRASES);
    }

    private static String replaced(String text, List<String> pairs) {
        String result = text;
        for (int i = 0; i < pairs.size(); i += 2) {
            result = result.replaceAll(pairs.get(i), pairs.get(i + 1));
        }
        return result;
    }
}
