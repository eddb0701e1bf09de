package org.ztutor.output.internal.ink;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites standard LaTeX where JLaTeXMath would set it differently from TeX. */
final class Quirks {
    private static final Pattern WORDS = Pattern.compile("\\\\text\\{[^{}]*}");
    private static final Pattern BEFORE_SIGNED = Pattern.compile(WORDS.pattern() + "(?=\\{(-|\\\\pm))");
    private static final Pattern SIGN = Pattern.compile("(?<!\\\\)[.:;,=<>+−]");
    private static final Pattern CASES = Pattern.compile("\\\\begin\\{cases}.*?\\\\end\\{cases}", Pattern.DOTALL);
    private static final Pattern ALIGNED = Pattern.compile("\\\\begin\\{aligned}.*?\\\\end\\{aligned}", Pattern.DOTALL);
    private static final Pattern ONE_ROW =
            Pattern.compile("\\\\begin\\{bmatrix}((?:[^\\\\]++|\\\\(?!\\\\|begin|end|d?frac))*+)\\\\end\\{bmatrix}");
    private static final Pattern INNERMOST_MATRIX =
            Pattern.compile("\\\\begin\\{[bv]?matrix}(?:[^\\\\]++|\\\\(?!begin|end))*+\\\\end");
    private static final Pattern TAB = Pattern.compile("(?<!\\\\)&");
    private static final Pattern EMPTY_GROUP = Pattern.compile("\\{(?<!\\\\.)}");
    private static final Pattern LONE_SIGN = Pattern.compile("\\{(?<!\\\\.)([-.:;,=<>+−]|\\\\(times|cdot|pm))}");
    private static final Pattern ROW_SPACE = Pattern.compile("\\\\\\\\\\[[-\\d. ]+[a-z]{2}]");
    private static final Pattern BAR = Pattern.compile("\\\\[lr]vert(?![a-zA-Z])");

    private Quirks() {}

    static String mend(String source) {
        String tex = source.replace("\\operatorname*", "\\operatorname");
        tex = tex.contains("\\text{") ? mendWords(tex) : tex;
        tex = tex.contains("\\begin{") ? mendRows(tex) : tex;
        // Braces round one sign would take the spacing from all its like; see BoxCompositor.
        tex = change(tex, LONE_SIGN, group -> "{\\mathord" + group + "}");
        // It drops an empty group, where TeX spaces the sign beside it as if it had an operand.
        tex = change(tex, EMPTY_GROUP, group -> "{\\phantom{}}");
        tex = tex.contains("\\\\[") ? change(tex, ROW_SPACE, space -> "\\\\") : tex;
        return tex.contains("vert") ? change(tex, BAR, bar -> "\\vert ") : tex;
    }

    private static String mendWords(String source) {
        // It looks into braces, and takes the sign of a number after words for a subtraction.
        String tex = change(source, BEFORE_SIGNED, words -> words + "\\mathopen{}");
        // It gives signs among words their mathematical spacing.
        return change(tex, WORDS, words -> change(words.replace('’', '\''), SIGN, sign -> "{" + sign + "}"));
    }

    private static String mendRows(String source) {
        // It leaves no space at an alignment tab.
        String tex = change(source, CASES, cases -> change(cases, TAB, tab -> "&\\quad "));
        tex = change(tex, ALIGNED, rows -> change(rows, TAB, tab -> "&{}"));
        // It takes a matrix of one row off the baseline, and sizes its brackets by chance.
        tex = ONE_ROW.matcher(tex)
                .replaceAll(row -> Matcher.quoteReplacement(
                        "\\mathinner{\\bigl[" + change(row.group(1), TAB, tab -> "\\quad\\mathopen{}") + "\\bigr]}"));
        // Its rows of fractions come so close that they read as one tall fraction.
        return change(
                tex,
                INNERMOST_MATRIX,
                rows -> rows.contains("\\frac") ? rows.replace("\\\\", "\\\\ \\mathopen{\\rule{0pt}{1.8em}}") : rows);
    }

    private static String change(String tex, Pattern pattern, UnaryOperator<String> change) {
        return pattern.matcher(tex).replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
    }
}
