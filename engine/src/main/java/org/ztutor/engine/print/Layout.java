package org.ztutor.engine.print;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Dialect.Sign;
import org.ztutor.engine.print.Written.Binding;
import org.ztutor.engine.print.Written.Edge;

/**
 * Writes sums, products, fractions and powers with the brackets and dots that they need, and no others.
 *
 * @param small whether this is inside a fraction, an exponent or a matrix, where fractions go on one line
 */
record Layout(Dialect dialect, Notation notation, UnaryOperator<String> words, boolean small) {
    private static final Set<String> SHORTENED = Set.of("nat", "for", "max", "min", "top");
    private static final Set<String> READINGS = Set.of("°", "dB", "rad/s");

    /** A rounded angle, level or frequency is a reading, and goes without the digits that the working needs. */
    Layout reading(Expr.Measure measure) {
        Expr size = Trees.unsigned(measure.value());
        return READINGS.contains(measure.unit())
                        && Numerals.isNumber(size)
                        && Numerals.of(size, notation).rounded()
                ? new Layout(dialect, notation.withoutAdded(), words, small)
                : this;
    }

    Layout smaller() {
        return new Layout(dialect, notation, words, true);
    }

    Written write(Expr expr) {
        if (Numerals.isNumber(expr)) {
            return number(Numerals.of(expr, notation));
        } else if (expr instanceof Expr.Symbol symbol) {
            return symbol(symbol.name());
        } else if (expr instanceof Expr.Named named) {
            return write(named.label());
        } else if (expr instanceof Expr.Sum sum) {
            return join(terms(sum), Binding.SUM);
        } else if (expr instanceof Expr.Product product) {
            List<Written> factors = factors(product);
            return join(factors, factors.get(0).binding() == Binding.NEGATIVE ? Binding.NEGATIVE : Binding.PRODUCT);
        } else if (expr instanceof Expr.Negation negation) {
            return signed(Sign.NEGATIVE, bracketBelow(write(negation.operand()), Binding.SLASHED))
                    .bound(Binding.NEGATIVE);
        } else if (expr instanceof Expr.Quotient quotient) {
            return quotient(quotient);
        } else if (expr instanceof Expr.Power power) {
            return power(power);
        } else if (expr instanceof Expr.Group group) {
            return bracket(write(group.inner()));
        } else if (expr instanceof Expr.PlusMinus pair) {
            Written offset = signed(Sign.PLUS_MINUS, bracketBelow(write(pair.offset()), Binding.SLASHED));
            boolean alone = pair.centre().equals(Exprs.BLANK);
            Written both = join(alone ? List.of(offset) : List.of(write(pair.centre()), offset), Binding.SUM);
            return alone
                    ? new Written(
                            both.text().strip().replace("± ", "±"),
                            Binding.NEGATIVE,
                            both.start(),
                            both.end(),
                            both.tall())
                    : both;
        }
        return new Operators(this).write(expr);
    }

    /** A period called dt is kept apart from the letters round it. */
    private Written symbol(String usual) {
        String name = notation.symbol(usual);
        return name.equals("dt") || name.equals("Δt")
                ? new Written(dialect.symbol(name), Binding.ATOM, Edge.NAME, Edge.OPEN, false)
                : Written.atom(name(name), Edge.LETTER);
    }

    /** A subscript that shortens a word is looked up like one. */
    String name(String name) {
        int cut = name.indexOf('_') + 1;
        boolean word = cut > 0 && SHORTENED.contains(name.substring(cut));
        return dialect.symbol(word ? name.substring(0, cut) + words.apply(name.substring(cut)) : name);
    }

    private Written number(Numerals.Numeral numeral) {
        if (numeral.exponent() != 0) {
            String power = "10"
                    + dialect.superscript(
                            write(Exprs.integer(numeral.exponent())).text());
            String text = numeral.digits().equals("1") ? power : numeral.digits() + dialect.sign(Sign.TIMES) + power;
            return new Written(text, Binding.PRODUCT, Edge.DIGIT, Edge.OPEN, false);
        } else if (numeral.denominator().isEmpty()) {
            return Written.atom(numeral.digits(), Edge.DIGIT);
        }
        return dialect.isStacked() && !small
                ? new Written(
                        dialect.fraction(numeral.digits(), numeral.denominator()),
                        Binding.PRODUCT,
                        Edge.FRACTION,
                        Edge.DIGIT,
                        true)
                : new Written(
                        numeral.digits() + "/" + numeral.denominator(), Binding.SLASHED, Edge.DIGIT, Edge.DIGIT, false);
    }

    /** The terms of a sum, each but the first with its sign. */
    List<Written> terms(Expr.Sum sum) {
        List<Written> terms = new ArrayList<>();
        for (Expr term : sum.terms()) {
            if (terms.isEmpty()) {
                terms.add(write(term));
            } else if (term instanceof Expr.Negation negation) {
                terms.add(signed(Sign.MINUS, bracketBelow(write(negation.operand()), Binding.SLASHED)));
            } else if (term instanceof Expr.Product product && product.factors().get(0) instanceof Expr.Negation) {
                List<Expr> factors = new ArrayList<>(product.factors());
                factors.set(0, Exprs.group(factors.get(0)));
                terms.add(signed(Sign.PLUS, write(new Expr.Product(factors))));
            } else {
                terms.add(signed(Sign.PLUS, bracketBelow(write(term), Binding.SLASHED)));
            }
        }
        return terms;
    }

    /** The factors of a product, each but the first with the dot or space before it. */
    List<Written> factors(Expr.Product product) {
        List<Written> factors = new ArrayList<>();
        int count = product.factors().size();
        boolean allNumbers = product.factors().stream().allMatch(f -> Numerals.isNumber(Trees.unsigned(f)));
        for (int i = 0; i < count; i++) {
            Expr factor = product.factors().get(i);
            Written next = write(factor);
            boolean afterJ = i > 0 && product.factors().get(i - 1) == Expr.Constant.J;
            boolean leadingSign = i == 0
                    && !allNumbers
                    && factor instanceof Expr.Negation n
                    && !write(n.operand()).isLooserThan(Binding.PRODUCT);
            boolean trailing = i == count - 1
                    && i > 0
                    && (next.binding() == Binding.OPERATOR
                            || (next.binding() == Binding.SLASHED && !Numerals.isNumber(factor)));
            if (!leadingSign
                    && !trailing
                    && !(next.binding() == Binding.OPERATOR && factor instanceof Expr.Derivative)) {
                next = bracketBelow(next, Binding.PRODUCT);
            }
            boolean arithmetic = i > 0
                    && next.start() == Edge.BRACKET
                    && !(factor instanceof Expr.Matrix)
                    && factors.get(i - 1).end() == Edge.DIGIT
                    && Trees.symbols(factor).isEmpty();
            boolean joined = i == 0
                    || (afterJ && next.start() != Edge.NAME)
                    || factor.equals(Exprs.COLON)
                    || product.factors().get(i - 1).equals(Exprs.COLON);
            factors.add(joined ? next : arithmetic ? signed(Sign.DOT, next) : separated(factors.get(i - 1), next));
        }
        return factors;
    }

    private Written separated(Written before, Written next) {
        if (next.start() == Edge.DIGIT
                || (next.binding() == Binding.SLASHED)
                || (before.end() == Edge.ARGUMENT && next.start() == Edge.LETTER)
                || (next.start() == Edge.FRACTION && before.end() != Edge.BRACKET)) {
            return signed(Sign.DOT, next);
        }
        boolean space = before.end() == Edge.OPEN
                || before.end() == Edge.ARGUMENT
                || next.start() == Edge.NAME
                || next.binding() == Binding.OPERATOR;
        return space ? signed(Sign.THIN_SPACE, next) : next;
    }

    private Written quotient(Expr.Quotient quotient) {
        if (quotient.numerator() instanceof Expr.Exact exact
                && quotient.denominator() instanceof Expr.Symbol
                && !Numerals.of(exact, notation).denominator().isEmpty()) {
            Expr below = Exprs.product(new Expr.Exact(exact.denominator(), BigInteger.ONE), quotient.denominator());
            return quotient(new Expr.Quotient(new Expr.Exact(exact.numerator(), BigInteger.ONE), below));
        }
        Written above = smaller().write(quotient.numerator());
        Written below = smaller().write(quotient.denominator());
        boolean brief = !above.isLooserThan(Binding.NEGATIVE)
                && !below.isLooserThan(Binding.POWER)
                && above.binding() != Binding.SLASHED;
        if (dialect.isStacked() && !(small && brief)) {
            return new Written(
                    dialect.fraction(above.text(), below.text()), Binding.PRODUCT, Edge.FRACTION, Edge.OPEN, true);
        }
        boolean signedAbove = above.binding() == Binding.NEGATIVE && above.end() != Edge.ARGUMENT;
        Written top = signedAbove
                ? above
                : above.end() == Edge.ARGUMENT ? bracket(above) : bracketBelow(above, Binding.PRODUCT);
        Written bottom = bracketBelow(below, Binding.POWER);
        return new Written(
                top.text() + "/" + bottom.text(),
                signedAbove ? Binding.NEGATIVE : Binding.SLASHED,
                top.start(),
                bottom.end(),
                top.tall() || bottom.tall());
    }

    private Written power(Expr.Power power) {
        String exponent = dialect.superscript(smaller().write(power.exponent()).text());
        if (power.base() instanceof Expr.Call call
                && Operators.isCircular(call)
                && power.exponent() instanceof Expr.Exact) {
            return new Operators(this).function(call, exponent);
        }
        Written base = power.base().equals(Operators.E) ? Written.atom("e", Edge.LETTER) : write(power.base());
        boolean decimal =
                base.start() == Edge.DIGIT && base.text().contains(".") && !Numerals.isNumber(power.exponent());
        Written closed = decimal || base.end() == Edge.OPEN || base.start() == Edge.NAME
                ? bracket(base)
                : bracketBelow(base, Binding.ATOM);
        return new Written(
                closed.text() + exponent,
                Binding.POWER,
                closed.start(),
                exponent.startsWith("^") && !dialect.isStacked() ? Edge.OPEN : Edge.LETTER,
                closed.tall());
    }

    Written signed(Sign sign, Written operand) {
        return new Written(
                dialect.sign(sign) + operand.text(), operand.binding(), operand.start(), operand.end(), operand.tall());
    }

    Written bracketBelow(Written inner, Binding least) {
        return inner.isLooserThan(least) ? bracket(inner) : inner;
    }

    Written bracket(Written inner) {
        return bracket("(", inner, ")");
    }

    Written bracket(String open, Written inner, String close) {
        return new Written(
                dialect.bracket(open, inner.text(), close, inner.tall()),
                Binding.ATOM,
                Edge.BRACKET,
                Edge.BRACKET,
                inner.tall());
    }

    static Written join(List<Written> parts, Binding binding) {
        StringBuilder text = new StringBuilder();
        boolean tall = false;
        for (Written part : parts) {
            text.append(part.text());
            tall |= part.tall();
        }
        return new Written(
                text.toString(),
                binding,
                parts.get(0).start(),
                parts.get(parts.size() - 1).end(),
                tall);
    }
}
