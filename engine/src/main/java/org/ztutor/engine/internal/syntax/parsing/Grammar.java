package org.ztutor.engine.internal.syntax.parsing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.syntax.parsing.Token.Type;
import org.ztutor.engine.print.PlainSyntax;

/** Builds the tree from tokens. Where people read the same text in two ways, it refuses and spells out both. */
final class Grammar {
    private static final Expr E = NameGrammar.E;
    private static final List<String> POWERED_VARIABLES =
            List.of("z", "s", "n", "k", "t", "T", "w", "q", "Delta", "nabla");

    private final Cursor in;
    private final Reading reading;

    private int depth;

    /** How many exponents and arguments of functions enclose the place. */
    private int inner;

    private boolean inBars;

    Grammar(List<Token> tokens, Reading reading) {
        FalseProducts.refuse(tokens, reading);
        this.in = new Cursor(tokens);
        this.reading = reading;
    }

    Expr whole() {
        Expr expr = sum();
        if (in.peek().type() != Type.END) {
            throw in.fault(
                    in.peek().closes()
                            ? "this bracket closes nothing; remove it or add an opening one"
                            : "'" + in.peek().text() + "' cannot stand here");
        }
        return expr;
    }

    private Expr nested(Supplier<Expr> rule) {
        if (++depth > Parser.DEEPEST_NESTING) {
            throw in.fault(
                    "the expression is nested past the limit of " + Parser.DEEPEST_NESTING + " levels; simplify it");
        }
        Expr expr = rule.get();
        depth--;
        return expr;
    }

    private Expr enclosed(Supplier<Expr> rule) {
        inner++;
        Expr expr = nested(rule);
        inner--;
        return expr;
    }

    /** A template is written out again, so it keeps the brackets that precedence does not need. */
    private Expr grouped(Expr expr) {
        return reading.is(Reading.Role.TEMPLATE) ? Exprs.group(expr) : expr;
    }

    private Expr sum() {
        List<Expr> terms = new ArrayList<>(List.of(signed(this::term)));
        while (in.peek().is("+") || in.peek().is("-")) {
            terms.add(signed(this::term));
        }
        return terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
    }

    private Expr signed(Supplier<Expr> operand) {
        if (in.take("-")) {
            return new Expr.Negation(nested(() -> signed(operand)));
        }
        return in.take("+") ? nested(() -> signed(operand)) : operand.get();
    }

    private boolean startsFactor() {
        Token next = in.peek();
        return next.type() != Type.END
                && (next.type() != Type.SIGN || next.opens() || next.is("frac") || (next.is("|") && !inBars));
    }

    private boolean startsStep() {
        return (in.peek().names("u") || in.peek().names("u_s"))
                && (in.ahead(1).opens() || (in.ahead(1).is("_") && in.ahead(2).names("s")));
    }

    private Expr term() {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        for (int bars = 0; ; ) {
            if (in.take("*")) {
                factors.add(signed(this::power));
            } else if (in.take("/")) {
                if (++bars > Parser.DEEPEST_NESTING) {
                    throw in.fault("there are more divisions in a row than the limit of " + Parser.DEEPEST_NESTING);
                }
                Expr above = Exprs.product(factors);
                Expr below = signed(this::power);
                requireClearDenominator(above, below);
                factors = new ArrayList<>(List.of(Exprs.over(above, below)));
            } else if (in.take("∠")) {
                factors.add(Exprs.exp(Exprs.product(Expr.Constant.J, angle())));
            } else if (startsFactor()) {
                if (in.peek().type() == Type.NUMBER
                        && in.previous().type() == Type.NUMBER
                        && !(in.peek().spaced() && (in.ahead(1).is("^") || isUnitStep()))) {
                    throw in.fault("two numbers stand side by side; put an operator between them, or remove the space");
                }
                factors.add(power());
            } else {
                return Exprs.product(factors);
            }
        }
    }

    /** What follows ∠ in a polar form. */
    private Expr angle() {
        Token start = in.peek();
        Expr angle = enclosed(() -> signed(this::term));
        Expr size = Trees.unsigned(angle);
        if (size instanceof Expr.Literal number && number.value().doubleValue() > Math.PI) {
            throw start.fault("this angle may be in degrees or in radians; add °, or write radians as in e^(j4)");
        }
        return angle;
    }

    private void requireClearDenominator(Expr above, Expr below) {
        boolean plainFraction =
                below instanceof Expr.Literal && Trees.symbols(above).isEmpty();
        boolean function = in.peek().type() == Type.FUNCTION
                || NameGrammar.STEPS.contains(in.peek().text());
        if (startsFactor() && !(plainFraction && in.peek().spaced()) && !(below instanceof Expr.Literal && function)) {
            Token start = in.peek();
            Expr next = power();
            throw start.ambiguous(
                    Exprs.over(above, Exprs.product(below, next)), Exprs.product(Exprs.over(above, below), next));
        }
    }

    private Expr power() {
        Expr base = primary();
        if (in.take("!")) {
            base = Exprs.call(Expr.Function.FACTORIAL, base);
        } else if (in.take("°")) {
            base = grouped(Exprs.over(Exprs.product(base, Expr.Constant.PI), Exprs.integer(180)));
        }
        if (!in.take("^")) {
            return base;
        }
        Expr exponent = enclosed(() -> signed(this::power));
        boolean polynomial = Trees.mentionsAny(base, POWERED_VARIABLES)
                && Trees.symbols(exponent).isEmpty();
        boolean letter = in.peek().type() == Type.NAME && !startsStep();
        boolean runsOn = letter
                || (in.peek().is("(")
                        && base.equals(E)
                        && Trees.symbols(exponent).isEmpty());
        if (runsOn && !in.peek().spaced() && !in.previous().closes() && !polynomial) {
            Token start = in.peek();
            Expr next = nested(this::power);
            throw start.ambiguous(raise(base, Exprs.term(exponent, next)), Exprs.product(raise(base, exponent), next));
        }
        return raise(base, exponent);
    }

    private static Expr raise(Expr base, Expr exponent) {
        return base == E ? Exprs.exp(exponent) : Exprs.power(base, exponent);
    }

    private Expr primary() {
        Token token = in.peek();
        if (token.opens()) {
            return grouped(bracketed());
        } else if (in.take("frac")) {
            if (!in.peek().opens()) {
                throw in.fault("\\frac needs its numerator and its denominator in braces");
            }
            Expr above = grouped(bracketed());
            return grouped(Exprs.over(above, in.peek().text().matches("\\w") ? primary() : grouped(bracketed())));
        } else if (!inBars && in.take("|")) {
            inBars = true;
            Expr inside = nested(this::sum);
            inBars = false;
            if (!in.take("|")) {
                throw token.fault("this bar is never closed; add the closing |");
            }
            return Exprs.abs(inside);
        } else if (token.type() == Type.END || token.type() == Type.SIGN) {
            throw in.fault(
                    token.type() == Type.END
                            ? "the expression ends where a value is expected"
                            : "a value is expected before '" + token.text() + "'");
        }
        if (isUnitStep()) {
            return unitStep();
        }
        in.next();
        if (token.type() == Type.NUMBER) {
            return new Expr.Literal(new BigDecimal(token.text()));
        } else if (token.type() == Type.SLOT) {
            return new Expr.Verbatim(token.text());
        }
        return token.type() == Type.FUNCTION
                ? enclosed(() -> function(token))
                : new NameGrammar(in, reading, this::bracketed).read(token, inner > 0);
    }

    /** Some textbooks write the unit step as 1(k) or 1(t). */
    private boolean isUnitStep() {
        return in.peek().text().equals("1")
                && in.ahead(1).opens()
                && !in.ahead(1).spaced()
                && Variables.OF_SIGNALS.contains(in.ahead(2).text())
                && (reading.keepsSignals()
                        || reading.variables().contains(in.ahead(2).text()))
                && !in.previous().is("^");
    }

    private Expr unitStep() {
        Token one = in.next();
        Expr argument = bracketed();
        Expr step = Exprs.call(Expr.Function.STEP, argument);
        if (argument instanceof Expr.Sum && reading.is(Reading.Role.FORMULA)) {
            throw one.ambiguous(step, Exprs.product(Exprs.ONE, argument));
        }
        return reading.is(Reading.Role.TEMPLATE) ? Exprs.apply("u_s", argument) : step;
    }

    private Expr bracketed() {
        Token open = in.peek();
        if (!open.opens()) {
            throw in.fault("an opening bracket is expected here");
        }
        in.next();
        boolean outer = inBars;
        inBars = false;
        Expr inside = nested(this::sum);
        inBars = outer;
        String close = open.is("(") ? ")" : open.is("[") ? "]" : "}";
        if (!in.take(close)) {
            throw in.peek().type() == Type.END
                    ? open.fault("this bracket is never closed; add " + close + " where it should end")
                    : in.fault("the bracket " + open.text() + " needs " + close + " here, not '"
                            + in.peek().text() + "'");
        }
        return inside;
    }

    private Expr function(Token token) {
        String name = token.text();
        if (name.equals("delta") && in.take("_")) {
            // δ_0(k) and δ_K(k) are the Kronecker delta, and so is δ_k.
            Expr subscript = in.peek().opens() ? bracketed() : nameOrNumber();
            boolean mark = in.peek().opens()
                    && PlainSyntax.canPrint(subscript)
                    && PlainSyntax.of(subscript, Notation.DECIMALS).matches("[0K]");
            if (!mark && !Trees.mentionsAny(subscript, Variables.INDICES)) {
                throw token.fault("delta is the unit impulse, as in delta(n - 2); give a constant another name");
            }
            return KnownFunctions.call(name, mark ? bracketed() : subscript);
        }
        Expr exponent = in.take("^") ? signed(this::primary) : Exprs.ONE;
        if (Trees.any(exponent, Expr.Negation.class::isInstance)) {
            throw token.fault("a negative power of " + name + " is ambiguous: write the inverse function by name, or 1/"
                    + name + "(..)");
        } else if (name.equals("sqrt") && in.peek().is("[") && in.ahead(3).is("{")) {
            throw in.fault("only square roots are read; write a power such as x^(1/3)");
        } else if (in.peek().type() == Type.END) {
            throw token.fault(name + " is a function, and needs its argument, as in " + name + "(n)");
        }
        Expr call = grouped(
                KnownFunctions.takesTwo(name) && in.take("(")
                        ? arguments(token)
                        : KnownFunctions.call(
                                name, in.peek().opens() || name.equals("sqrt") ? primary() : bareArgument(name)));
        return exponent.equals(Exprs.ONE) ? call : Exprs.power(call, exponent);
    }

    private Expr nameOrNumber() {
        return in.peek().type() == Type.NAME ? Exprs.symbol(in.next().text()) : primary();
    }

    private Expr arguments(Token name) {
        Expr first = sum();
        Expr call = in.take(",")
                ? KnownFunctions.call(name.text(), grouped(first), grouped(sum()))
                : KnownFunctions.call(name.text(), first);
        if (!in.take(")")) {
            throw name.fault("the arguments of " + name.text() + " must end with ) after at most two");
        }
        return call;
    }

    /** The argument of sin wt: the numbers and letters that follow. */
    private Expr bareArgument(String function) {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (in.peek().type() == Type.NAME
                && !startsStep()
                && !in.peek().text().equals("e")) {
            factors.add(power());
        }
        Expr argument = Exprs.product(factors);
        Token next = in.peek();
        if (in.take("/")) {
            Expr below = power();
            throw next.ambiguous(
                    KnownFunctions.call(function, Exprs.over(argument, below)),
                    Exprs.over(KnownFunctions.call(function, argument), below));
        } else if (next.opens() && !next.spaced()) {
            Expr more = bracketed();
            throw next.ambiguous(
                    KnownFunctions.call(function, Exprs.product(argument, more)),
                    Exprs.product(KnownFunctions.call(function, argument), more));
        }
        return argument;
    }
}
