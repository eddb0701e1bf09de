package org.ztutor.engine.internal.syntax.parsing;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;

/**
 * What a textbook writes after a formula: the range of the index, or the region of convergence.
 *
 * @param start where it begins in the text; the length of the text if there is none
 * @param radius the text of r, for the region |z| &gt; r
 */
record SideCondition(int start, Optional<String> radius) {
    private static final String KEYWORD = "(?:(?:for|with|where|when|if|ROC)(?![a-z]{2})[\\s:]*)";
    private static final Pattern LEAD = Pattern.compile(
            "(?i)((?:;|(?<!\\d),|,(?!\\d))\\s*+\\(?" + KEYWORD + "{0,3}|\\(?(?<![a-z])" + KEYWORD + "{1,3})|\\s++\\(?");
    private static final Pattern SIGN = Pattern.compile("[<>≥≤≠]|\\.\\.\\.|all");
    private static final String BOUND = "([^<>=;]+)";
    private static final String INFINITY = "(?:∞|inf|oo)";
    private static final Pattern OUTSIDE =
            Pattern.compile("\\|z\\|>=?" + BOUND + "|" + BOUND + "<=?\\|z\\|(?:<=?" + INFINITY + ")?");
    private static final Pattern FROM =
            Pattern.compile("([nkt])(>=?)(\\d{1,3})|(\\d{1,3})(<=?)([nkt])(?:<" + INFINITY + ")?");

    /** A range that only repeats the one-sided convention can be left out; any other changes the problem. */
    static SideCondition of(Typography source) {
        String text = source.text();
        Matcher lead = LEAD.matcher(SIGN.matcher(text).find() ? text : "");
        while (lead.find()) {
            String rest = text.substring(lead.end())
                    .replaceAll("\\s", "")
                    .replaceFirst("(?<!\\.)[.,;]$", "")
                    .replaceFirst(lead.group().contains("(") ? "\\)$" : "$", "")
                    .replace("≥", ">=")
                    .replace("≤", "<=")
                    .replaceAll("(?i)abs\\(z\\)|\\|z\\|", "|z|");
            boolean setApart = lead.group(1) != null || rest.matches("(\\|z\\||[nkt])[<>].*");
            try {
                Optional<SideCondition> found =
                        setApart && lead.start() > 0 ? read(rest, lead.start()) : Optional.empty();
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (InputException refusal) {
                throw new InputException(
                        String.valueOf(refusal.getMessage()),
                        "",
                        0,
                        source.origins().get(lead.start()) + 1);
            }
        }
        return new SideCondition(text.length(), Optional.empty());
    }

    private static Optional<SideCondition> read(String condition, int start) {
        Matcher outside = OUTSIDE.matcher(condition);
        Matcher from = FROM.matcher(condition);
        if (outside.matches()) {
            return Optional.of(new SideCondition(start, Optional.of(outside.group(outside.group(1) == null ? 2 : 1))));
        } else if (condition.matches("(z|\\|z\\|)≠0|allz")) {
            return Optional.of(new SideCondition(start, Optional.of("0")));
        } else if (condition.matches("([^<>=;]+[<>]=?)?\\|z\\|[<>].*")) {
            throw new InputException(
                    "sequences are one-sided here, so the region of convergence lies outside a circle, and is neither a disc nor a ring");
        } else if (from.matches()) {
            boolean turned = from.group(1) == null;
            String index = from.group(turned ? 6 : 1);
            boolean strict = from.group(turned ? 5 : 2).length() == 1 && !index.equals("t");
            int first = Integer.parseInt(from.group(turned ? 4 : 3)) + (strict ? 1 : 0);
            if (first > 0) {
                throw new InputException("a sequence is given from 0 on; to start it later, multiply it by u(" + index
                        + "-" + first + ")");
            }
        } else if (condition.matches("([^<>=;]+[<>]=?)?[nkt][<>].*|all[nkt]")) {
            throw new InputException(
                    "signals are one-sided here, and run from 0 on; write a window with steps, as in u(n) - u(n-5)");
        } else if (!condition.matches("[nk]=0,1(,\\d+){0,20},?\\.\\.\\.")) {
            return Optional.empty();
        }
        return Optional.of(new SideCondition(start, Optional.empty()));
    }
}
