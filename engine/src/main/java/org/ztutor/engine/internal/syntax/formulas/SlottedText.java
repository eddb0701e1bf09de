package org.ztutor.engine.internal.syntax.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;

/**
 * A given of a template, with one character for each placeholder. Each expression in it is parsed as in a problem, and
 * the values go into the tree. Lists, calls and side conditions keep their text, and take each value as a whole.
 */
final class SlottedText {
    private static final char FIRST_SLOT = '\uE000';
    private static final String SLOT = "\\p{Co}";
    private static final Pattern ANY_SLOT = Pattern.compile(SLOT);

    /** As in 0.#, 0.0#, 0,#, #.5, #00, 1e-# and #e-3, where # is a slot. */
    private static final Pattern IN_A_NUMBER = Pattern.compile(String.join(
                    "|",
                    "(?<!\\.)\\.#",
                    "(?<![\\d.\\p{L}_])0(\\.0+)?#",
                    "(^|[-+−–*/^(±j])\\s*0,#",
                    "#\\.\\d",
                    "#\\d++(?![.,]\\d|\\^|\\*\\*)",
                    "[\\d#][eE][-+]?#",
                    "#[eE][-+]?\\d")
            .replace("#", SLOT));

    private static final Pattern OPEN_EXPONENT = Pattern.compile("(\\^|\\*\\*)[-−–]?" + SLOT + "\\p{L}");
    private static final Pattern UNIT = Pattern.compile(
            "(?s)(.*?[\\d\\s)" + SLOT
                    + "])((?i:ms|msec|[uµμ]s|min(?:ute)?s?|secs?|(?:milli|micro)?seconds?|hr|hours?|[km]?hz|rad/s|rad/sec|mv|volts?|bits?)|(?<=^[^\\p{L}+-]{1,40})[sV])\\s*");

    /** A space may part entries here, so it is no product. */
    private static final Pattern LIST = Pattern.compile("(?s)[^\\p{L}]*[\\d" + SLOT + "]\\s+[-−–]?[\\d." + SLOT
            + "][^\\p{L}]*|(.*[^\\w\\s\\p{L}])?\\s*\\[[^zsnkt\\]]*].*");

    /** The name of a sample, as in y(#) = 1, a range, as in 0-# V, and a list in words. */
    private static final Pattern KEPT = Pattern.compile(
            "(?s)\\p{L}\\w*[(\\[][-−]?#[)\\]]\\s*=|[\\d.#]+[-–][\\d.#]+\\s*m?V|.*\\s(to|and)\\s.*".replace("#", SLOT));

    private static final Pattern SEPARATOR = Pattern.compile("(?<![<>])=|[;±]|(?<!\\d),|,(?!\\d)");
    private static final Pattern ENTRY_START =
            Pattern.compile("(?s)(.*([\\[({,;&=]|\\\\\\\\|[^-+−–*/^·×±\\s]\\s))?\\s*");
    private static final Pattern ENTRY_END =
            Pattern.compile("(?s)\\s*([\\])},;&].*|\\\\\\\\.*|\\s[-−–]?[\\w.(" + SLOT + "].*)?");
    private static final Pattern FRACTION = Pattern.compile("-?\\d+/0*[1-9]\\d*");

    private final List<String> values = new ArrayList<>();
    private final Notation notation;

    private SlottedText(Notation notation) {
        this.notation = notation;
    }

    static String filled(String typed, UnaryOperator<String> valueOf, Notation notation) {
        Parser.requireShort(typed);
        if (ANY_SLOT.matcher(typed).find()) {
            throw new InputException("the given holds a character that cannot be read; remove it or retype it");
        }
        SlottedText slots = new SlottedText(notation);
        String text = Placeholders.PATTERN.matcher(typed).replaceAll(found -> {
            slots.values.add(valueOf.apply(found.group(1)));
            return String.valueOf((char) (FIRST_SLOT + slots.values.size() - 1));
        });
        if (IN_A_NUMBER.matcher(text).find()) {
            throw new InputException(
                    "in '" + typed
                            + "': a placeholder is a whole value, and cannot be some of a number's digits; for 0.<d> write <d/10>");
        }
        return slots.pieces(text);
    }

    /** The sides of equations and the items of a list, each by itself. */
    private String pieces(String text) {
        StringBuilder filled = new StringBuilder();
        int start = 0;
        boolean listed = text.contains("±") || text.contains("∠");
        for (MatchResult separator : SEPARATOR.matcher(text).results().toList()) {
            if (Lists.isBalanced(text.substring(start, separator.start()))) {
                String piece = text.substring(start, separator.start()).strip();
                filled.append(KEPT.matcher(piece + separator.group()).matches() ? entries(piece) : piece(piece, listed))
                        .append(",;".contains(separator.group()) ? "" : " ")
                        .append(separator.group())
                        .append(' ');
                start = separator.end();
            }
        }
        return (filled + piece(text.substring(start).strip(), listed)).strip();
    }

    /** @param listed whether it is an entry of a list, where a space between factors would part it */
    private String piece(String text, boolean listed) {
        Matcher unit = UNIT.matcher(text);
        if (KEPT.matcher(text).matches()) {
            return entries(text);
        } else if (unit.matches()) {
            return piece(unit.group(1).strip(), listed) + " " + unit.group(2);
        }
        return LIST.matcher(text).matches()
                ? entries(text)
                : tree(text)
                        .map(tree -> FilledGiven.tidy(tree, notation))
                        .map(tidy -> listed ? tidy.replaceAll("(?<=[\\w)]) (?=\\w)", "*") : tidy)
                        .orElseGet(() -> entries(text));
    }

    /** Empty if it is no single expression. If it is nothing else either, the problem's own reader says why. */
    private Optional<Expr> tree(String text) {
        try {
            return Optional.of(withValues(Parser.template(text)));
        } catch (InputException notAnExpression) {
            return Optional.empty();
        }
    }

    private Expr withValues(Expr tree) {
        return tree instanceof Expr.Verbatim slot
                ? Exprs.group(operand(valueAt(slot.text().charAt(0))))
                : Trees.mapChildren(tree, this::withValues);
    }

    /** A fraction is one number, and no division to be written out. */
    private static Expr operand(String value) {
        Expr typed = Parser.template(value);
        return FRACTION.matcher(value).matches() ? Evaluate.exactly(typed).toExpr() : typed;
    }

    private String valueAt(char slot) {
        return values.get(slot - FIRST_SLOT);
    }

    private String entries(String text) {
        if (OPEN_EXPONENT.matcher(text).find()) {
            throw new InputException(
                    "an exponent that runs on after a placeholder is ambiguous; put it in brackets, as in e^(-<a>t)");
        }
        return ANY_SLOT.matcher(text)
                .replaceAll(slot -> Matcher.quoteReplacement(entry(
                        text.substring(0, slot.start()), valueAt(slot.group().charAt(0)), text.substring(slot.end()))));
    }

    /** In brackets, unless nothing beside it could bind to a part of it. */
    private static String entry(String before, String value, String after) {
        boolean joined = before.matches("(?s).*[\\p{L}\\d" + SLOT + "]");
        boolean whole = ENTRY_START.matcher(before).matches()
                && ENTRY_END.matcher(after).matches();
        boolean number = value.matches("[\\d.]+") && !joined && !after.matches("(?s)[\\d.(" + SLOT + "].*");
        if (value.startsWith("[")) {
            return value;
        }
        String tight = value.replaceAll(" (?=[-+*/])|(?<=[-+*/]) ", "").replace(' ', '*');
        return whole || number ? tight : (joined ? "*(" : "(") + tight + ")";
    }
}
