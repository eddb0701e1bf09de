package org.ztutor.engine.internal.syntax.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.PlainSyntax;

/**
 * Writes the tree of a filled given as a person would: signs merged, factors of 1 and terms of 0 left out, brackets only
 * where needed.
 */
final class FilledGiven {
    private static final Pattern STARTS_WITH_A_NUMBER = Pattern.compile("[\\d.].*");
    private static final Pattern MAY_NAME_A_FUNCTION = Pattern.compile(".*(\\p{L}(?<![zs])|_\\w+)");
    private static final Pattern ENDS_IN_A_NAME = Pattern.compile(".*\\p{L}\\w*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final Pattern ONE_TOKEN = Pattern.compile("\\d*\\.?\\d+|\\p{L}|Ts|wn|omegan");

    private final Notation notation;

    /** A product with its sign and its number gathered. Each factor after the first slash starts with its own sign. */
    private static final class Term {
        private Scalar coefficient = Rational.ONE;
        private final List<String> above = new ArrayList<>();
        private final List<String> below = new ArrayList<>();
    }

    private FilledGiven(Notation notation) {
        this.notation = notation;
    }

    static String tidy(Expr tree, Notation notation) {
        return new FilledGiven(notation).text(tree);
    }

    private String text(Expr expr) {
        return write(sum(expr));
    }

    private List<Term> sum(Expr expr) {
        if (expr instanceof Expr.Group group) {
            return sum(group.inner());
        }
        List<Term> terms = new ArrayList<>();
        for (Expr typed : Trees.terms(expr)) {
            Term term = new Term();
            gather(term, typed, false);
            if (!term.coefficient.isZero()) {
                terms.add(term);
            }
        }
        return terms;
    }

    private void gather(Term term, Expr expr, boolean over) {
        if (expr instanceof Expr.Negation negation) {
            term.coefficient = term.coefficient.negate();
            gather(term, negation.operand(), over);
        } else if (expr instanceof Expr.Product product) {
            product.factors().forEach(factor -> gather(term, factor, over));
        } else if (expr instanceof Expr.Quotient quotient) {
            gather(term, quotient.numerator(), over);
            gather(term, quotient.denominator(), !over);
        } else {
            multiply(term, factor(expr), over);
        }
    }

    private List<Term> factor(Expr expr) {
        if (expr instanceof Expr.Group || expr instanceof Expr.Sum) {
            return sum(expr);
        } else if (expr instanceof Expr.Literal || expr instanceof Expr.Exact) {
            return number(Evaluate.exactly(expr));
        } else if (expr instanceof Expr.Power power) {
            String exponent = text(power.exponent());
            List<Term> base = sum(power.base());
            if (exponent.equals("0") || write(base).equals("1")) {
                return number(Rational.ONE);
            }
            return exponent.equals("1") ? base : word(closed(write(base)) + "^" + closed(exponent));
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Function.EXP) {
            return factor(Exprs.power(Exprs.symbol("e"), call.argument()));
        }
        return word(PlainSyntax.of(Trees.mapChildren(expr, argument -> new Expr.Verbatim(text(argument))), notation));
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

    private static List<Term> number(Scalar value) {
        Term term = new Term();
        term.coefficient = value;
        return value.isZero() ? List.of() : List.of(term);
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
        } else if (before.endsWith("Delta")) {
            return " ";
        } else if (STARTS_WITH_A_NUMBER.matcher(factor).matches()
                || before.contains("^")
                || (factor.startsWith("(")
                        && MAY_NAME_A_FUNCTION.matcher(before).matches())) {
            return "*";
        }
        return ENDS_IN_A_NAME.matcher(before).matches() && !factor.startsWith("(")
                ? " "
                : WORD.matcher(factor).matches() ? " " : "";
    }

    private static String closed(String text) {
        return ONE_TOKEN.matcher(text).matches() ? text : "(" + text + ")";
    }
}
