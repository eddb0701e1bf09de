package org.ztutor.engine.internal.syntax.parsing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.syntax.parsing.Token.Type;
import org.ztutor.engine.print.PlainSyntax;

/** Builds the tree from tokens. Where people read the same text in two ways, it refuses and spells out both. */
final class Grammar {
    private static final Expr E = Exprs.exp(Exprs.ONE);
    private static final List<String> POWERED_VARIABLES = List.of("z", "s", "n", "k", "t", "T", "w");

    private final List<Token> tokens;
    private final Reading reading;
    private int at;
    private int depth;
    private boolean inBars;

    Grammar(List<Token> tokens, Reading reading) {
        this.tokens = tokens;
        this.reading = reading;
    }

    Expr whole() {
        Expr expr = sum();
        if (peek().type() != Type.END) {
            throw fault(
                    peek().closes()
                            ? "this bracket closes nothing; remove it or add an opening one"
                            : "'" + peek().text() + "' cannot stand here");
        }
        return expr;
    }

    private Token peek() {
        return tokens.get(at);
    }

    private Token ahead(int distance) {
        return tokens.get(Math.min(at + distance, tokens.size() - 1));
    }

    private boolean take(String sign) {
        boolean found = peek().is(sign);
        at += found ? 1 : 0;
        return found;
    }

    private Expr nested(Supplier<Expr> rule) {
        if (++depth > Parser.DEEPEST_NESTING) {
            throw fault(
                    "the expression is nested past the limit of " + Parser.DEEPEST_NESTING + " levels; simplify it");
        }
        Expr expr = rule.get();
        depth--;
        return expr;
    }

    private Expr sum() {
        List<Expr> terms = new ArrayList<>(List.of(signed(this::term)));
        while (peek().is("+") || peek().is("-")) {
            terms.add(signed(this::term));
        }
        return terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
    }

    private Expr signed(Supplier<Expr> operand) {
        if (take("-")) {
            return new Expr.Negation(nested(() -> signed(operand)));
        }
        return take("+") ? nested(() -> signed(operand)) : operand.get();
    }

    private boolean startsFactor() {
        Token next = peek();
        return next.type() != Type.END
                && (next.type() != Type.SIGN || next.opens() || next.is("frac") || (next.is("|") && !inBars));
    }

    private Expr term() {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        for (int bars = 0; ; ) {
            if (take("*")) {
                factors.add(signed(this::power));
            } else if (take("/")) {
                if (++bars > Parser.DEEPEST_NESTING) {
                    throw fault("there are more divisions in a row than the limit of " + Parser.DEEPEST_NESTING);
                }
                Expr above = Exprs.product(factors);
                Expr below = signed(this::power);
                requireClearDenominator(above, below);
                factors = new ArrayList<>(List.of(Exprs.over(above, below)));
            } else if (startsFactor()) {
                if (peek().type() == Type.NUMBER
                        && tokens.get(at - 1).type() == Type.NUMBER
                        && !(peek().spaced() && (ahead(1).is("^") || isUnitStep()))) {
                    throw fault("two numbers stand side by side; put an operator between them, or remove the space");
                }
                factors.add(power());
            } else {
                return Exprs.product(factors);
            }
        }
    }

    private void requireClearDenominator(Expr above, Expr below) {
        boolean plainFraction =
                below instanceof Expr.Literal && Trees.symbols(above).isEmpty();
        boolean function = peek().type() == Type.FUNCTION || peek().text().equals("u");
        if (startsFactor() && !(plainFraction && peek().spaced()) && !(below instanceof Expr.Literal && function)) {
            Token start = peek();
            Expr next = power();
            throw ambiguous(
                    start,
                    Exprs.over(above, Exprs.product(below, next)),
                    Exprs.product(Exprs.over(above, below), next));
        }
    }

    private Expr power() {
        Expr base = primary();
        if (take("!")) {
            base = Exprs.call(Expr.Function.FACTORIAL, base);
        } else if (take("°")) {
            base = Exprs.over(Exprs.product(base, Expr.Constant.PI), Exprs.integer(180));
        }
        if (!take("^")) {
            return base;
        }
        Expr exponent = nested(() -> signed(this::power));
        boolean polynomial = POWERED_VARIABLES.stream().anyMatch(Trees.symbols(base)::contains)
                && Trees.symbols(exponent).isEmpty();
        boolean letter = peek().type() == Type.NAME && !(peek().text().equals("u") && ahead(1).opens());
        boolean runsOn = letter
                || (peek().is("(") && base.equals(E) && Trees.symbols(exponent).isEmpty());
        if (runsOn && !peek().spaced() && !tokens.get(at - 1).closes() && !polynomial) {
            Token start = peek();
            Expr next = nested(this::power);
            throw ambiguous(start, raise(base, Exprs.term(exponent, next)), Exprs.product(raise(base, exponent), next));
        }
        return raise(base, exponent);
    }

    private static Expr raise(Expr base, Expr exponent) {
        return base == E ? Exprs.exp(exponent) : Exprs.power(base, exponent);
    }

    private Expr primary() {
        Token token = peek();
        if (token.opens()) {
            return bracketed();
        } else if (take("frac")) {
            if (!peek().opens()) {
                throw fault("\\frac needs its numerator and its denominator in braces");
            }
            Expr above = bracketed();
            return Exprs.over(above, peek().text().matches("\\w") ? primary() : bracketed());
        } else if (!inBars && take("|")) {
            inBars = true;
            Expr inner = nested(this::sum);
            inBars = false;
            if (!take("|")) {
                throw fault(token, "this bar is never closed; add the closing |");
            }
            return Exprs.abs(inner);
        } else if (token.type() == Type.END || token.type() == Type.SIGN) {
            throw fault(
                    token.type() == Type.END
                            ? "the expression ends where a value is expected"
                            : "a value is expected before '" + token.text() + "'");
        }
        if (isUnitStep()) {
            return unitStep();
        }
        at++;
        if (token.type() == Type.NUMBER) {
            return new Expr.Literal(new BigDecimal(token.text()));
        }
        return token.type() == Type.FUNCTION ? nested(() -> function(token)) : name(token);
    }

    /** Some textbooks write the unit step as 1(k) or 1(t). */
    private boolean isUnitStep() {
        return peek().text().equals("1")
                && ahead(1).opens()
                && !ahead(1).spaced()
                && List.of("n", "k", "t").contains(ahead(2).text())
                && reading.variables().contains(ahead(2).text())
                && !(at > 0 && tokens.get(at - 1).is("^"));
    }

    private Expr unitStep() {
        Token one = tokens.get(at++);
        Expr argument = bracketed();
        Expr step = Exprs.call(Expr.Function.STEP, argument);
        if (argument instanceof Expr.Sum) {
            throw ambiguous(one, step, Exprs.product(Exprs.ONE, argument));
        }
        return step;
    }

    private Expr bracketed() {
        Token open = peek();
        if (!open.opens()) {
            throw fault("an opening bracket is expected here");
        }
        at++;
        boolean outer = inBars;
        inBars = false;
        Expr inner = nested(this::sum);
        inBars = outer;
        String close = open.is("(") ? ")" : open.is("[") ? "]" : "}";
        if (!take(close)) {
            throw peek().type() == Type.END
                    ? fault(open, "this bracket is never closed; add " + close + " where it should end")
                    : fault("the bracket " + open.text() + " needs " + close + " here, not '" + peek().text() + "'");
        }
        return inner;
    }

    private Expr function(Token name) {
        Expr.Function function = Objects.requireNonNull(Lexer.FUNCTIONS.get(name.text()));
        Expr exponent = take("^") ? signed(this::primary) : Exprs.ONE;
        if (Trees.any(exponent, Expr.Negation.class::isInstance)) {
            throw fault(
                    name,
                    "a negative power of " + name.text() + " is ambiguous: write the inverse function by name, or 1/"
                            + name.text() + "(..)");
        } else if (function == Expr.Function.SQRT && peek().is("[") && ahead(3).is("{")) {
            throw fault("only square roots are read; write a power such as x^(1/3)");
        }
        Expr call = Exprs.call(
                function, peek().opens() || function == Expr.Function.SQRT ? primary() : bareArgument(function));
        return exponent.equals(Exprs.ONE) ? call : Exprs.power(call, exponent);
    }

    /** The argument of sin wt: the numbers and letters that follow. */
    private Expr bareArgument(Expr.Function function) {
        List<Expr> factors = new ArrayList<>(List.of(power()));
        while (peek().type() == Type.NAME
                && !(peek().text().equals("u") && ahead(1).opens())
                && !peek().text().equals("e")) {
            factors.add(power());
        }
        Expr argument = Exprs.product(factors);
        Token next = peek();
        if (take("/")) {
            Expr below = power();
            throw ambiguous(
                    next,
                    Exprs.call(function, Exprs.over(argument, below)),
                    Exprs.over(Exprs.call(function, argument), below));
        } else if (next.opens() && !next.spaced()) {
            Expr more = bracketed();
            throw ambiguous(
                    next,
                    Exprs.call(function, Exprs.product(argument, more)),
                    Exprs.product(Exprs.call(function, argument), more));
        }
        return argument;
    }

    private Expr name(Token token) {
        String name = token.text();
        if (name.equals("pi") || name.equals("inf")) {
            return name.equals("pi") ? Expr.Constant.PI : Expr.Constant.INFINITY;
        } else if (take("_")) {
            return subscripted(name);
        } else if (name.equals("j") || name.equals("i")) {
            return Expr.Constant.J;
        } else if (peek().opens() && reading.signals() && !reading.variables().contains(name) && holdsIndex()) {
            return Exprs.apply(name, bracketed());
        } else if (name.equals("e") || (name.equals("E") && peek().is("^"))) {
            return E;
        } else if (peek().opens() && name.equalsIgnoreCase("u")) {
            return Exprs.call(Expr.Function.STEP, bracketed());
        } else if (peek().type() == Type.NUMBER
                && !peek().spaced()
                && peek().text().matches("\\d+")
                && !(ahead(1).is("^") && ahead(2).type() != Type.NUMBER)) {
            if (reading.variables().contains(name)) {
                Expr number = new Expr.Literal(new BigDecimal(peek().text()));
                throw ambiguous(
                        peek(), Exprs.power(Exprs.symbol(name), number), Exprs.product(number, Exprs.symbol(name)));
            }
            return Exprs.symbol(name + "_" + tokens.get(at++).text());
        }
        return Exprs.symbol(name);
    }

    private boolean holdsIndex() {
        int open = 0;
        for (int i = at; i < tokens.size() && (open > 0 || i == at); i++) {
            open += tokens.get(i).opens() ? 1 : tokens.get(i).closes() ? -1 : 0;
            if (reading.variables().contains(tokens.get(i).text())) {
                return true;
            }
        }
        return false;
    }

    private Expr subscripted(String name) {
        if (reading.signals() && holdsIndex()) {
            return Exprs.apply(
                    name,
                    peek().opens() ? bracketed() : Exprs.symbol(tokens.get(at++).text()));
        }
        boolean braced = take("{");
        StringBuilder index = new StringBuilder();
        while ((braced || index.length() == 0)
                && peek().type() != Type.SIGN
                && peek().text().matches("[A-Za-z0-9]+")) {
            index.append(tokens.get(at++).text());
        }
        if (index.length() == 0 || (braced && !take("}"))) {
            throw fault("a subscript is a few letters or digits, as in a_1");
        }
        return Exprs.symbol(name + "_" + index);
    }

    private static InputException ambiguous(Token where, Expr first, Expr second) {
        return fault(
                where,
                "this is ambiguous: it may mean " + PlainSyntax.of(first, Notation.DECIMALS) + " or "
                        + PlainSyntax.of(second, Notation.DECIMALS) + "; add brackets or * to say which");
    }

    private InputException fault(String message) {
        return fault(peek(), message);
    }

    private static InputException fault(Token where, String message) {
        return new InputException(message, "", 0, where.at() + 1);
    }
}
