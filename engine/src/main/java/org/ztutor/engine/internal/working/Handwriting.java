package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.internal.syntax.parsing.Parser;

/** Brings the many ways of typing a sign or a stock phrase to one. */
final class Handwriting {
    private static final Pattern LATEX_MATRIX = Pattern.compile("(?s)\\\\begin\\{([bpv]?)matrix}(.*?)\\\\end\\{\\w+}");
    private static final Pattern FREQUENCY = Pattern.compile("\\bwT?\\s?=");
    private static final Pattern BILINEAR = Pattern.compile("\\(w\\)|\\bw ?[-+] ?\\d|1 ?[-+][ \\d.]{0,8}w\\b|\\dw\\b");
    private static final String CAPTION = "^((?:[A-Za-z ]+:)?\\s*)";
    private static final String WITHOUT_Z = "((?:(?![A-Za-z]{4})[^=<>≤≥→z,;:‹])+)";
    private static final String WITH_Z = "((?=[^→]*z)(?:(?![A-Za-z]{4})[^=<>≤≥→,;:‹])+)";
    private static final String IN_TIME = "(?=[^→]*(?<![A-Za-z])[nkts](?![a-z]))";
    private static final String POINT = "(-?[\\w.∞/]+)";

    /** Patterns and their replacements, for the text as typed. */
    private static final List<String> SIGNS = List.of(
            "\\p{Co}|[‹›]",
            "?",
            "\\\\(?:Rightarrow|Longrightarrow|implies|iff|therefore)|[⇒⟹⇔∴]|<?==?>",
            " so ",
            "\\\\(?:to|rightarrow)(?![a-z])|<?-+>|[↔⟷⟶]|\\\\leftrightarrow",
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
            "\\\\int(?![a-z])|\\bint(?=_)",
            "∫",
            "∈|\\\\in(?![a-z])",
            " in ",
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
            "\\blim(?:it)?\\b(?!‹)(?=\\s*[^A-Za-z\\s]|\\s+[A-Z]\\(|\\s+z\\b)",
            "",
            "(?<=^|[:,] |[a-z]{2} )s\\s*(?:→|by |with )(?=[^→=]*z)",
            "s = ",
            CAPTION + IN_TIME + WITHOUT_Z + "→" + WITH_Z + "$",
            "$1 Z{$2} = $3",
            CAPTION + WITH_Z + "→(?=.*[nk])" + WITHOUT_Z + "$",
            "$1 Z^-1{$2} = $3",
            "\\b([A-Za-z])\\s+in\\s+[(\\]]\\s*([^,;()]+)[,;]([^,;()]+)[)\\[]",
            "$2 < $1 < $3",
            "(?<=\\d)\\s*=\\s*n\\b(?=\\s*(?:$|[,;→]|[a-z]{2}))|(?<=[<≠])\\s*n\\s*=(?=\\s*\\d)",
            " ",
            "\\b[Tt]ype[ -](\\d)\\b(?: system)?",
            "type = $1",
            "\\be_?(?:ss)?[(,_](step|ramp|parabola)\\)?",
            "e_$1",
            "\\b(step|ramp) error(?: is| ?=|:)(?=\\s*(?:[\\d∞]|inf))",
            "e_$1 =",
            "\\b([A-Z])['′]\\(([zs])\\)",
            "(d/d$2[$1($2)])",
            "\\b([A-Z])['′]\\((-?[\\d.]+)\\)",
            "(lim‹z→$2›d/dz[$1(z)])",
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

    /** A w that is given a value, and never stands as the variable of the bilinear map does, is a frequency. */
    static List<String> withOmega(List<String> lines) {
        String all = String.join("\n", lines);
        boolean isFrequency =
                FREQUENCY.matcher(all).find() && !BILINEAR.matcher(all).find();
        return isFrequency
                ? lines.stream()
                        .map(line -> line.replaceAll("(?<![A-Za-z])w(?=[Tt]?\\b)", "ω"))
                        .toList()
                : lines;
    }
}
