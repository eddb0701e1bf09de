package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.syntax.parsing.Brackets;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.print.Greek;

/**
 * Reads one side of a line. What only working holds, such as y(k+1), a matrix, a limit or a transform, is read here and
 * handed to the parser as a slot. A name before a bracket stays applied to it until it is known to be a factor.
 */
final class SideReader {
    static final Pattern UNITS = Pattern.compile("rad/s(?:ec)?|rad|dB|k?Hz|ms|sec|seconds|samples|mV|V|s");
    private static final Pattern UNIT = Pattern.compile("(?s)(.*[\\d)])\\s*(°|%|(?<=\\s)(?:" + UNITS + ")|rad/s|dB)");
    private static final Pattern DOTS = Pattern.compile("\\s*[-+,±]?\\s*\\.\\.\\.+\\s*$");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+(?![\\d.]))?");
    private static final Pattern VERBATIM = Pattern.compile(NUMBER + "|\\\\frac");
    private static final Pattern NAME =
            Pattern.compile("([A-Za-z\\p{IsGreek}]+)(?:_\\{([\\w,∞]+)}|_([A-Za-z]+\\d*|\\d+|∞)|(\\d{1,2})(?![\\d.]))?");
    private static final Pattern LIMIT = Pattern.compile("lim‹(\\w)→([^›]*)›");
    private static final Pattern INTEGRAL =
            Pattern.compile("∫\\s*_?\\{?0}?\\s*\\^\\{?([Th]|[\\d.]+)}?(.+?)d(tau|[tτση])");
    private static final Pattern TRANSFORM = Pattern.compile("([ZL])(\\^?[({]?-1[)}]?)?\\s*(?=[{\\[(])");
    private static final Pattern DERIVATIVE = Pattern.compile("d/d([zsw])\\s*(?=[{\\[(])");
    private static final Pattern OPERATOR =
            Pattern.compile("(det|rank|adj|inv|log_?\\{?10}?|log|arg|∠|diag|Re|Im|a(?:rc)?sin|expm)(?![a-z])\\s*");
    private static final Pattern LOOSE_EXPONENT =
            Pattern.compile("(?<![A-Za-z])e\\^(-?(?:[\\d.]+[a-zA-Z]{1,3}|[a-zA-Z]{2,3}))(?![\\w(])");
    private static final Expr TRANSPOSED = Exprs.symbol("'");
    private static final int FIRST_SLOT = 0xE000;
    private static final int MOST_SLOTS = 400;
    private static final int DEEPEST = 20;

    private final Predicate<String> known;
    private final List<Expr> slots = new ArrayList<>();
    private boolean guessed;
    private int depth;

    private SideReader(Predicate<String> known) {
        this.known = known;
    }

    /** @param first whether it opens its chain, where a run of letters on its own is one new name */
    static Clause.Side read(String typed, Predicate<String> known, boolean first) {
        SideReader reader = new SideReader(known);
        String text = DOTS.matcher(typed).replaceFirst("");
        Matcher unit = UNIT.matcher(text);
        boolean measured = unit.matches() && !(unit.group(2).equals("°") && text.matches(".*\\d\\s*∠.*"));
        List<Expr> items = new ArrayList<>();
        try {
            for (String item : Lists.split(measured ? unit.group(1) : text, ",")) {
                for (String signed :
                        item.contains("±") ? List.of(item.replace('±', '+'), item.replace('±', '-')) : List.of(item)) {
                    items.add(first && reader.isNewName(signed) ? reader.newName(signed) : reader.formula(signed));
                }
            }
        } catch (InputException unreadable) {
            return Clause.Side.UNREAD;
        }
        return new Clause.Side(items, reader.guessed, text.length() < typed.length(), measured ? unit.group(2) : "");
    }

    private boolean isNewName(String text) {
        Matcher name = NAME.matcher(text.replaceFirst("\\([a-z]\\)$", ""));
        return name.matches() && name.group(1).length() > 1 && !Names.isProduct(name.group(1), subscript(name), known);
    }

    private Expr newName(String text) {
        Matcher name = NAME.matcher(text);
        name.lookingAt();
        Expr symbol = Names.symbol(name.group(1), subscript(name));
        return name.end() == text.length() ? symbol : new Expr.Apply(symbol, formula(text.substring(name.end())));
    }

    private static String subscript(MatchResult name) {
        return Stream.of(name.group(2), name.group(3), name.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
                .replace("∞", "inf")
                .replace(",", "");
    }

    private Expr formula(String typed) {
        if (++depth > DEEPEST) {
            throw new InputException("it is nested too deeply");
        }
        String text = LOOSE_EXPONENT.matcher(typed).replaceAll("e^($1)");
        StringBuilder slotted = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            at = next(text, at, slotted);
        }
        // Outside a sine or a polar form, degrees are added as they stand.
        Expr parsed = parsed(
                slotted.toString().matches(".*(sin|cos|tan|∠|j).*")
                        ? slotted.toString()
                        : slotted.toString().replace("°", ""));
        depth--;
        return filled(parsed);
    }

    /** After a bar, a number is the whole denominator, and anything else takes the factors beside it along. */
    private Expr parsed(String slotted) {
        String text = slotted;
        for (int guesses = 0; ; guesses++) {
            try {
                return Parser.withSlots(text);
            } catch (InputException refusal) {
                int at = refusal.column() - 1;
                int bar = at < 1 || at >= text.length() ? -1 : barBefore(text, at);
                if (guesses > DEEPEST
                        || bar < 0
                        || !String.valueOf(refusal.getMessage()).contains("ambiguous")) {
                    throw refusal;
                }
                boolean matrix =
                        text.charAt(at) >= FIRST_SLOT && slots.get(text.charAt(at) - FIRST_SLOT) instanceof Expr.Matrix;
                guessed |= !matrix;
                int end = at + Lists.split(text.substring(at), "+-*/)]}").get(0).length();
                text = matrix
                                || NUMBER.matcher(text.substring(bar + 1, at).strip())
                                        .matches()
                        ? text.substring(0, at) + "*" + text.substring(at)
                        : text.substring(0, bar + 1) + "(" + text.substring(bar + 1, end) + ")" + text.substring(end);
            }
        }
    }

    private static int barBefore(String text, int end) {
        int bar = text.lastIndexOf('/', end - 1);
        while (bar >= 0 && !Lists.isBalanced(text.substring(bar, end))) {
            bar = text.lastIndexOf('/', bar - 1);
        }
        return bar;
    }

    private Expr filled(Expr expr) {
        if (expr instanceof Expr.Verbatim slot) {
            return slots.get(slot.text().charAt(0) - FIRST_SLOT);
        }
        Expr whole = Trees.mapChildren(expr, this::filled);
        return whole instanceof Expr.Power power && power.exponent().equals(TRANSPOSED)
                ? Exprs.call(Expr.Function.TRANSPOSE, power.base())
                : whole;
    }

    private String slot(Expr expr) {
        if (slots.size() >= MOST_SLOTS) {
            throw new InputException("it is too long");
        }
        slots.add(expr);
        return String.valueOf((char) (FIRST_SLOT + slots.size() - 1));
    }

    /** Moves what starts here to {@code slotted}, and gives the place after it. */
    private int next(String text, int at, StringBuilder slotted) {
        char c = text.charAt(at);
        Matcher found;
        if ((found = at(VERBATIM, text, at)) != null) {
            slotted.append(found.group());
            return found.end();
        } else if ((found = at(LIMIT, text, at)) != null) {
            slotted.append(slot(new Expr.Limit(
                    Exprs.symbol(found.group(1)),
                    formula(found.group(2)),
                    formula(text.substring(found.end(), enclosure(text, at))))));
            return enclosure(text, at);
        } else if ((found = at(INTEGRAL, text, at)) != null) {
            Expr.Symbol time = Exprs.symbol("t");
            Expr integrand = Trees.substitute(formula(found.group(2)), Greek.name(found.group(3)), time);
            slotted.append(slot(new Expr.Integral(time, Exprs.ZERO, formula(found.group(1)), integrand)));
            return found.end();
        } else if ((found = at(DERIVATIVE, text, at)) != null) {
            slotted.append(slot(new Expr.Derivative(Exprs.symbol(found.group(1)), 1, inside(text, found.end()))));
            return closing(text, found.end());
        } else if ((found = at(TRANSFORM, text, at)) != null
                && (c == 'Z' || found.group(2) != null || text.charAt(found.end()) == '{')) {
            Expr.Operator operator = found.group(2) == null
                    ? (c == 'Z' ? Expr.Operator.Z : Expr.Operator.LAPLACE)
                    : (c == 'Z' ? Expr.Operator.INVERSE_Z : Expr.Operator.INVERSE_LAPLACE);
            slotted.append(slot(new Expr.Transform(operator, inside(text, found.end()), null)));
            return closing(text, found.end());
        } else if ((found = at(OPERATOR, text, at)) != null
                && found.end() < text.length()
                && !(c == '∠' && slotted.toString().matches(".*[\\d)]\\s*"))) {
            return operator(found.group(1), text, found.end(), slotted);
        } else if ((c == '[' || c == '(') && isMatrix(text.substring(at, closing(text, at)))) {
            slotted.append(slot(matrix(text.substring(at + 1, closing(text, at) - 1))));
            return closing(text, at);
        } else if ((found = at(NAME, text, at)) != null) {
            return name(found, text, slotted);
        }
        slotted.append(c == '\'' || c == '′' ? "^" + slot(TRANSPOSED) : String.valueOf(c));
        return at + 1;
    }

    private static @Nullable Matcher at(Pattern pattern, String text, int at) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher : null;
    }

    /** Where the bracket that holds this place ends, or else the text. */
    private static int enclosure(String text, int from) {
        int open = 0;
        for (int i = from; i < text.length(); i++) {
            open += Brackets.change(text.charAt(i));
            if (open < 0) {
                return i;
            }
        }
        return text.length();
    }

    /** The place after the bracket that opens here. */
    private static int closing(String text, int open) {
        int end = enclosure(text, open + 1);
        if (end == text.length()) {
            throw new InputException("a bracket is never closed");
        }
        return end + 1;
    }

    private Expr inside(String text, int open) {
        String whole = text.substring(open, closing(text, open));
        return formula(isMatrix(whole) ? whole : whole.substring(1, whole.length() - 1));
    }

    private static boolean isMatrix(String bracketed) {
        String inner = bracketed.substring(1, bracketed.length() - 1).strip();
        List<String> spaced = Lists.split(inner, " ");
        boolean row = spaced.size() > 1
                && (inner.contains("  ") || spaced.stream().noneMatch(entry -> entry.matches("[-+*/]|[zs]")));
        return Lists.split(inner, ";").size() > 1
                || (inner.contains(", ") && Lists.split(inner, ",").size() > 1)
                || (bracketed.startsWith("[") && (row || Lists.split(inner, ",").size() > 1));
    }

    private Expr matrix(String inner) {
        List<List<Expr>> rows = Lists.rows("[" + inner.replaceAll("\\s[|:]\\s", ", ") + "]").stream()
                .map(row -> row.stream().map(this::formula).toList())
                .toList();
        if (rows.isEmpty()
                || rows.stream()
                        .anyMatch(row ->
                                row.isEmpty() || row.size() != rows.get(0).size())) {
            throw new InputException("the rows differ in length");
        }
        return new Expr.Matrix(rows);
    }

    private int operator(String name, String text, int start, StringBuilder slotted) {
        boolean bracketed = Brackets.change(text.charAt(start)) > 0;
        Matcher bare = at(Pattern.compile("[\\w.\\p{IsGreek}]+"), text, start);
        int word = bare == null ? start + 1 : bare.end();
        int end = bracketed ? closing(text, start) : text.startsWith("(", word) ? closing(text, word) : word;
        if (name.equals("diag")) {
            slotted.append(slot(Transforms.diagonal(
                    Trees.children(matrix(text.substring(start + 1, Math.max(start + 1, end - 1)))))));
            return end;
        }
        Expr operand = bracketed ? inside(text, start) : formula(text.substring(start, end));
        guessed |= name.equals("log");
        slotted.append(slot(
                switch (name) {
                    case "det", "rank", "adj", "arg", "Re", "Im" ->
                        Exprs.call(Expr.Function.valueOf(name.toUpperCase(Locale.ROOT)), operand);
                    case "∠" -> Exprs.call(Expr.Function.ARG, operand);
                    case "inv" -> Exprs.power(operand, -1);
                    case "expm" -> Exprs.exp(operand);
                    case "asin", "arcsin" ->
                        Exprs.call(
                                Expr.Function.ATAN,
                                Exprs.over(operand, Exprs.sqrt(Exprs.minus(Exprs.ONE, Exprs.power(operand, 2)))));
                    default -> Exprs.call(Expr.Function.LOG10, operand);
                }));
        return end;
    }

    private int name(Matcher run, String text, StringBuilder slotted) {
        String letters = run.group(1);
        boolean called = text.startsWith("(", run.end()) || text.startsWith("[", run.end());
        boolean whole = known.test(Names.key(letters + subscript(run)))
                || (letters.matches("[GHXY][a-ru-y]\\w*|y[hpc]")
                        && text.substring(run.end()).matches("\\([zsnk]\\).*"));
        String first = whole ? letters : Names.firstOf(letters, known);
        if (Parser.isFunction(first)
                || first.matches("[ijπδ]|pi|inf")
                || (first.equals("e") && text.startsWith("^", run.start() + 1))) {
            slotted.append(' ').append(first).append(first.length() > 1 ? " " : "");
            return run.start() + first.length();
        } else if (first.length() < letters.length()) {
            slotted.append(slot(Names.symbol(first, "")));
            return run.start() + first.length();
        } else if (subscript(run).matches("[nk]") && first.matches("[a-vxy]")) {
            slotted.append(slot(Exprs.apply(first, Exprs.symbol(subscript(run)))));
            return run.end();
        }
        Expr.Symbol symbol = Names.symbol(first, subscript(run));
        if (!called
                || Variables.ALL.contains(symbol.name())
                || isMatrix(text.substring(run.end(), closing(text, run.end())))) {
            slotted.append(slot(symbol));
            return run.end();
        }
        slotted.append(slot(new Expr.Apply(symbol, inside(text, run.end()))));
        return closing(text, run.end());
    }
}
