package org.ztutor.engine.internal.syntax.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.syntax.parsing.Token.Type;

/** Reads expressions as they are typed on a keyboard or pasted from slides. Faults are {@link InputException}s. */
public final class Parser {
    static final int LONGEST_TEXT = 4000;
    static final int DEEPEST_NESTING = 50;
    static final int MOST_DIGITS = 50;

    private static final String LABEL = "[A-Za-z]{1,5}(_?\\{?\\w}?)?([(\\[]([A-Za-z]{1,2}|[zq]\\^[({]?-1[)}]?)[)\\]])?";
    private static final Pattern LABELS =
            Pattern.compile(LABEL + "(/" + LABEL + ")?|frac\\{" + LABEL + "}\\{" + LABEL + "}");

    private static final Pattern INITIAL_VALUE = Pattern.compile("(?:[,;]|with)\\s*+[A-Za-z][(\\[]-?\\d++[)\\]]\\s*+=");

    /** X(z)/z and zX(z) look like labels, but what follows them is not X(z). */
    private static final Pattern SCALED = Pattern.compile("(/|}\\{)[zsnkT]}?$|^[zsnk][A-Za-z][(\\[]");

    /**
     * An expression and the left-hand side that was kept with it.
     *
     * @param letter the name on the left, such as Y of Y(z); empty if there was none
     * @param radius r, if the region of convergence |z| &gt; r followed it
     * @param equatedToZero whether = 0 followed it
     */
    public record Labelled(String letter, Expr expr, Optional<Expr> radius, boolean equatedToZero) {
        public Labelled(String letter, Expr expr) {
            this(letter, expr, Optional.empty(), false);
        }
    }

    /** The two sides of an equation. */
    public record Equation(Expr left, Expr right) {}

    private Parser() {}

    public static Expr expression(String text, Reading reading) {
        return labelled(text, reading).expr();
    }

    /** Accepts labels on the left, as in {@code G(z) = Y(z)/U(z) = ...}, and {@code = 0} on the right. */
    public static Labelled labelled(String text, Reading reading) {
        Typography source = typography(text);
        SideCondition condition = SideCondition.of(source);
        List<List<Token>> sides = sides(source, condition.start(), reading);
        String letter = "";
        while (sides.size() > 1 && isLabel(Token.spelling(sides.get(0)))) {
            List<Token> label = sides.remove(0);
            boolean single = Token.spelling(label).matches("[A-Za-z]([(\\[].*[)\\]])?")
                    && !Token.spelling(label).contains("/");
            letter = letter.isEmpty() && single ? label.get(0).text() : letter;
        }
        if (sides.size() > 2
                || (sides.size() == 2
                        && (reading.is(Reading.Role.SIGNAL)
                                || !Token.spelling(sides.get(1)).equals("0")))) {
            throw new InputException(
                    "an expression is expected here, not an equation; only a name, as in X(z) =, may stand on the left",
                    "",
                    0,
                    sides.get(0).get(sides.get(0).size() - 1).at() + 1);
        }
        Expr expr = new Grammar(sides.get(0), reading).whole();
        if (reading.is(Reading.Role.SIGNAL)) {
            PureGain.requireUnlessIn(Variables.OF_SIGNALS, expr);
            OneSided.require(expr, Expr.Function.STEP);
        }
        requireNoRegionUnless(
                reading.variables().contains("z") && (Trees.mentions(expr, "z") || !reading.is(Reading.Role.SIGNAL)),
                condition);
        return new Labelled(
                letter, expr, condition.radius().map(radius -> expression(radius, Reading.VALUE)), sides.size() == 2);
    }

    /** A template's expression, in which each character for private use is a slot. It becomes a verbatim leaf. */
    public static Expr template(String text) {
        Typography source = typography(text);
        return new Grammar(Lexer.tokens(source, source.text().length(), Reading.TEMPLATE), Reading.TEMPLATE).whole();
    }

    /** A formula in which each character for private use stands for something that the caller has read. */
    public static Expr withSlots(String text) {
        Typography source = typography(text);
        return new Grammar(Lexer.tokens(source, source.text().length(), Reading.VALUE, true), Reading.VALUE).whole();
    }

    /** The text with its Unicode and LaTeX typography as a keyboard has it. */
    public static String onKeyboard(String text) {
        return typography(text).text();
    }

    public static boolean isFunction(String name) {
        return KnownFunctions.NAMES.contains(name);
    }

    private static void requireNoRegionUnless(boolean allowed, SideCondition condition) {
        if (!allowed && condition.radius().isPresent()) {
            throw new InputException("a region of convergence belongs to a function of z; leave it out here");
        }
    }

    private static Typography typography(String text) {
        requireShort(text);
        return Typography.of(text);
    }

    private static boolean isLabel(String side) {
        return LABELS.matcher(side).matches() && !SCALED.matcher(side).find();
    }

    public static Equation equation(String text, Reading reading) {
        Typography source = typography(text);
        if (INITIAL_VALUE.matcher(source.text()).find()) {
            throw new InputException(
                    "the equation stands alone; give its initial values under initial, as in initial: y(0) = 1");
        }
        SideCondition condition = SideCondition.of(source);
        requireNoRegionUnless(false, condition);
        List<List<Token>> sides = sides(source, condition.start(), reading);
        if (sides.size() != 2) {
            throw new InputException("an equation with one = sign is expected, such as y(k) - 0.5y(k-1) = u(k)");
        }
        new FalseProducts(sides.stream().flatMap(List::stream).toList(), reading).refuseLongSignal();
        return new Equation(new Grammar(sides.get(0), reading).whole(), new Grammar(sides.get(1), reading).whole());
    }

    public static void requireShort(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new InputException("the text is past the limit of " + LONGEST_TEXT + " characters; shorten it");
        }
    }

    private static List<List<Token>> sides(Typography source, int end, Reading reading) {
        List<Token> typed = Lexer.tokens(source, end, reading);
        List<Token> tokens = reading.keepsSignals()
                ? OtherLetters.inLowerCase(typed, reading)
                : reading.is(Reading.Role.SIGNAL) ? OtherLetters.withStepAsU(typed) : typed;
        if (tokens.size() == 1) {
            throw new InputException("the value is empty; type one");
        }
        List<List<Token>> sides = new ArrayList<>(List.of(new ArrayList<>()));
        for (Token token : tokens) {
            sides.get(sides.size() - 1).add(token.is("=") ? new Token(Type.END, "", token.at(), false) : token);
            if (token.is("=")) {
                sides.add(new ArrayList<>());
            }
        }
        sides.replaceAll(side -> reading.keepsSignals() ? side : OtherLetters.inLowerCase(side, reading));
        return sides;
    }

    /** The sign or the Greek letter that a LaTeX command stands for in a formula. */
    public static Optional<String> signOf(String command) {
        return Typography.signOf(command);
    }
}
