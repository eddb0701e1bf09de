package org.ztutor.engine.internal.syntax.formulas;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.PlainSyntax;

/**
 * Fills the placeholders of a given and writes it as a person would: signs merged, factors of 1 and terms of 0 left
 * out, brackets only where needed. It knows sums, products and powers but no names, so it serves equations, signals and
 * values with units alike.
 */
final class FilledGiven {
    private static final Pattern TOKEN =
            Pattern.compile(Placeholders.PATTERN.pattern() + "|\\d*\\.?\\d+|\\p{L}\\w*|\\S");
    private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+(/0*[1-9]\\d*)?");
    private static final String SEPARATORS = "=,;±";
    private static final int MOST_TOKENS = 1000;

    private final Deque<String> tokens = new ArrayDeque<>();
    private final UnaryOperator<String> values;
    private final Notation notation;

    /** A product with its sign and its number gathered. Each factor after the first slash starts with its own sign. */
    private static final class Term {
        private Scalar coefficient = Rational.ONE;
        private final List<String> above = new ArrayList<>();
        private final List<String> below = new ArrayList<>();
    }

    private FilledGiven(String text, UnaryOperator<String> values, Notation notation) {
        this.values = values;
        this.notation = notation;
        TOKEN.matcher(text.replace('−', '-').replace("**", "^")).results().forEach(token -> tokens.add(token.group()));
    }

    static String tidy(String text, UnaryOperator<String> values, Notation notation) {
        FilledGiven typed = new FilledGiven(text, values, notation);
        if (typed.tokens.size() > MOST_TOKENS) {
            throw new InputException("the given is longer than the limit of " + MOST_TOKENS + " names and signs");
        }
        String tidy = typed.separated();
        if (!typed.tokens.isEmpty()) {
            throw new InputException("in '" + text + "': a bracket is closed that was not opened");
        }
        return tidy;
    }

    private String separated() {
        StringBuilder text = new StringBuilder(write(sum()));
        while (sees(SEPARATORS)) {
            String separator = tokens.remove();
            text.append(",;".contains(separator) ? "" : " ")
                    .append(separator)
                    .append(' ')
                    .append(write(sum()));
        }
        return text.toString();
    }

    private List<Term> sum() {
        List<Term> terms = new ArrayList<>();
        while (!tokens.isEmpty() && !sees(SEPARATORS + ")]")) {
            Term term = new Term();
            signs(term);
            while (!tokens.isEmpty() && !sees(SEPARATORS + ")]+-")) {
                boolean over = sees("/");
                boolean starred = sees("*");
                if (over || starred) {
                    tokens.remove();
                    signs(term);
                } else if (!term.below.isEmpty()) {
                    throw new InputException("a product after a division is ambiguous; add brackets or a *");
                }
                factor(term, over);
            }
            if (!term.coefficient.isZero()) {
                terms.add(term);
            }
        }
        return terms;
    }

    private void signs(Term term) {
        while (sees("+-")) {
            term.coefficient = tokens.remove().equals("-") ? term.coefficient.negate() : term.coefficient;
        }
    }

    private void factor(Term term, boolean over) {
        List<Term> base = atom();
        if (sees("^")) {
            tokens.remove();
            Term exponent = new Term();
            signs(exponent);
            multiply(exponent, atom(), false);
            String power = exponent.coefficient.isZero() ? "0" : write(List.of(exponent));
            if (power.equals("0") || write(base).equals("1")) {
                return;
            }
            base = power.equals("1") ? base : word(closed(write(base)) + "^" + closed(power));
        }
        multiply(term, base, over);
    }

    private void multiply(Term term, List<Term> factor, boolean over) {
        if (factor.isEmpty() && over) {
            throw new ArithmeticException("division by zero");
        } else if (factor.isEmpty()) {
            term.coefficient = Rational.ZERO;
        } else if (factor.size() > 1) {
            (over ? term.below : term.above).add("(" + write(factor) + ")");
        } else if (over) {
            Term divisor = factor.get(0);
            term.coefficient = term.coefficient.times(divisor.coefficient.signum());
            divisor.coefficient = divisor.coefficient.abs();
            String text = write(factor);
            boolean single = divisor.below.isEmpty() && divisor.above.size() == 1 && divisor.coefficient.isOne();
            if (!text.equals("1")) {
                term.below.add(single ? text : closed(text));
            }
        } else {
            Term other = factor.get(0);
            term.coefficient = term.coefficient.times(other.coefficient);
            if (other.below.isEmpty()) {
                term.above.addAll(other.above);
            } else {
                other.coefficient = Rational.ONE;
                term.above.add("(" + write(factor) + ")");
            }
        }
    }

    private List<Term> atom() {
        if (tokens.isEmpty()) {
            throw new InputException("the given ends where a value is expected");
        }
        String token = tokens.remove();
        Matcher placeholder = Placeholders.PATTERN.matcher(token);
        if (placeholder.matches()) {
            String value = values.apply(placeholder.group(1));
            String size = value.startsWith("-") ? value.substring(1) : value;
            return NUMBER.matcher(size).matches()
                    ? number(size, value.startsWith("-") ? -1 : 1)
                    : new FilledGiven(value, values, notation).sum();
        } else if (NUMBER.matcher(token).matches()) {
            return number(token, 1);
        } else if (token.equals("(") || token.equals("[")) {
            List<Term> inner = sum();
            close();
            return inner;
        } else if (sees("([") && token.matches("\\p{L}.*") && !token.matches("[zsnktjKT]+")) {
            tokens.remove();
            String argument = separated();
            close();
            return word(token + "(" + argument + ")");
        }
        return word(token);
    }

    private void close() {
        if (!sees(")]")) {
            throw new InputException("a bracket is not closed");
        }
        tokens.remove();
    }

    private static List<Term> number(String text, int sign) {
        String[] sides = (text + "/1").split("/");
        Term term = new Term();
        term.coefficient = Rational.of(new BigDecimal(sides[0]))
                .over(Rational.of(new BigDecimal(sides[1])))
                .times(sign);
        return term.coefficient.isZero() ? List.of() : List.of(term);
    }

    private static List<Term> word(String text) {
        Term term = new Term();
        term.above.add(text);
        return List.of(term);
    }

    private String write(List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (Term term : terms) {
            boolean negative = term.coefficient.signum() < 0;
            text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
            String size = PlainSyntax.of(term.coefficient.abs().toExpr(), notation);
            boolean bare = term.above.isEmpty() && term.below.isEmpty();
            boolean spliced = size.equals("1")
                    && !negative
                    && term.below.isEmpty()
                    && term.above.size() == 1
                    && isBracketedSum(term.above.get(0));
            if (spliced) {
                String sum = term.above.get(0).substring(1, term.above.get(0).length() - 1);
                text.append(sum);
                continue;
            }
            String product = size.equals("1") && !term.above.isEmpty() ? "" : bare ? size : closed(size);
            for (String factor : term.above) {
                product += joint(product, factor) + factor;
            }
            text.append(product);
            term.below.forEach(divisor -> text.append('/').append(divisor));
        }
        return text.isEmpty() ? "0" : text.toString().replace("+ -", "- ");
    }

    /** Only {@link #multiply} opens a factor with a bracket, and only a power goes on after that bracket closes. */
    private static boolean isBracketedSum(String factor) {
        int depth = 0;
        for (int i = 0; i < factor.length(); i++) {
            depth += factor.charAt(i) == '(' ? 1 : factor.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i > 0 && i == factor.length() - 1;
            }
        }
        return false;
    }

    private static String joint(String before, String factor) {
        if (before.isEmpty()) {
            return "";
        } else if (factor.matches("[\\d.].*")
                || before.contains("^")
                || (factor.startsWith("(") && before.matches(".*\\p{L}(?<![zs])"))) {
            return "*";
        }
        return before.matches(".*\\p{L}\\w*") && !factor.startsWith("(")
                ? " "
                : factor.matches("\\p{L}{2,}") ? " " : "";
    }

    private static String closed(String text) {
        return text.matches("\\d*\\.?\\d+|\\p{L}") ? text : "(" + text + ")";
    }

    private boolean sees(String signs) {
        return !tokens.isEmpty() && tokens.element().length() == 1 && signs.contains(tokens.element());
    }
}
