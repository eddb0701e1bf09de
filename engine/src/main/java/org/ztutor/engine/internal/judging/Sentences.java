package org.ztutor.engine.internal.judging;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;

/** Takes the words from round a value that is typed as a sentence. Blanks keep the columns where they were. */
final class Sentences {
    private static final Pattern SUBJECT =
            Pattern.compile("(?i)\\s*(?!.*\\b(?:no|not|never|cannot|except|unless)\\b)(?:[\\p{L}'’-]+,? ){1,8}?"
                    + "(?:is|are|equals?|lies?|must be above|converges(?: for| when| if)?|(?<=poles |zeros |pole |zero |points )at)"
                    + "(?: (?:about|approximately|roughly|at|of type|spanned by|multiples of|given by|equal to))* ");
    private static final Pattern HEDGE = Pattern.compile("(?i)\\s*(?:about|approx\\.?|approximately|roughly) ");
    private static final Pattern POSITIVE =
            Pattern.compile("(?is)\\s*[\\p{L} ]+ where (?:each of )?(.+) is positive\\s*");
    private static final String MODULUS = "(?:\\|\\s*z\\s*\\||abs\\(z\\))";
    private static final Pattern OUTSIDE = Pattern.compile("(?i)\\s*(?:roc\\s*[:=]?\\s*|for |all z with )?(?:" + MODULUS
            + "\\s*(?:>|\\\\gt)([^<>]+)|([^<>]+)<\\s*" + MODULUS + "(?:\\s*[<≤]=?\\s*(?:∞|inf\\w*))?\\s*)");
    private static final Pattern EITHER_SIGN =
            Pattern.compile("^(.*=)?\\s*(±|\\+/?-|\\\\pm)|^\\s*\\|[\\p{L}_]+\\|\\s*(≤|<=|\\\\leq?)");

    private Sentences() {}

    /** Without "The poles are about". A sentence that denies something is left whole, and so is not read as its value. */
    static String withoutSubject(String text) {
        Matcher positive = POSITIVE.matcher(text);
        return positive.matches() && !text.matches("(?is).*\\b(not|unstable|negative)\\b.*")
                ? positive.group(1)
                : blanked(HEDGE, blanked(SUBJECT, text));
    }

    private static String blanked(Pattern start, String text) {
        Matcher found = start.matcher(text);
        return found.lookingAt() ? " ".repeat(found.end()) + text.substring(found.end()) : text;
    }

    /** The radius of a region such as |z| > 0.5. */
    static String radius(String text) {
        Matcher outside = OUTSIDE.matcher(text);
        if (outside.matches() && !text.contains(">=")) {
            return Objects.requireNonNullElse(outside.group(1), outside.group(2));
        } else if (text.matches("(?i)\\s*((all|every) z,? (but|except) (z ?= ?)?0|((all|every) )?z ?(≠|!=) ?0)\\s*")) {
            return "0";
        } else if (text.matches("(?s).*[<>≤≥].*")) {
            throw new InputException(
                    "a sequence that starts at 0 converges strictly outside a circle; type its radius r, or |z| > r");
        }
        return text;
    }

    /** The size of a bound such as ±0.5 V. */
    static String bound(String text) {
        return blanked(EITHER_SIGN, text);
    }
}
