package org.ztutor.engine.internal.syntax.parsing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.syntax.parsing.Token.Type;
import org.ztutor.engine.print.PlainSyntax;

/**
 * Reads a name with what belongs to it: a subscript, or the bracket that makes it a signal.
 *
 * @param brackets reads the expression in the brackets that open at the cursor
 */
record NameGrammar(Cursor in, Reading reading, Supplier<Expr> brackets) {
    static final Expr E = Exprs.exp(Exprs.ONE);
    static final Set<String> STEPS = Set.of("u", "U", "u_s");

    /** @param inner whether it stands in an exponent or in the argument of a function */
    Expr read(Token token, boolean inner) {
        String name = token.text();
        if (name.equals("pi") || name.equals("inf")) {
            return name.equals("pi") ? Expr.Constant.PI : Expr.Constant.INFINITY;
        }
        requireNoStrayOperator(token);
        if (in.take("_")) {
            if (isIndexSubscript(name)) {
                Expr index = in.peek().opens()
                        ? brackets.get()
                        : Exprs.symbol(in.next().text());
                return reading.is(Reading.Role.TEMPLATE)
                        ? new Expr.Subscript(Exprs.symbol(name), index)
                        : applied(token, name, index);
            }
            name += "_" + subscript();
        } else if (!Token.isAmong(name, "ijeE") && isGluedSubscript()) {
            if (reading.variables().contains(name) && !(name.equals("k") && reading.keepsSignals())
                    || (reading.is(Reading.Role.TEMPLATE) && Token.isAmong(name, "zst"))) {
                Expr number = new Expr.Literal(new BigDecimal(in.peek().text()));
                throw in.peek()
                        .ambiguous(Exprs.power(Exprs.symbol(name), number), Exprs.product(number, Exprs.symbol(name)));
            }
            name += "_" + in.next().text();
        }
        if (in.peek().opens() && !(Token.isAmong(name, "ij") && (inner || !reading.keepsSignals()))) {
            List<Token> inside = in.inBrackets();
            Application application =
                    new Application(name, inside, in.ahead(inside.size() + 2).is("^"), inner);
            if (STEPS.contains(name)
                    || application.isSample(reading)
                    || (!in.peek().is("{") && application.isFunctionValue(reading))) {
                return applied(token, name, brackets.get());
            }
        }
        if (Token.isAmong(name, "ij")) {
            return Expr.Constant.J;
        }
        return name.equals("e") || (name.equals("E") && in.peek().is("^")) ? E : Exprs.symbol(name);
    }

    private void requireNoStrayOperator(Token token) {
        Token next = in.peek();
        boolean operand = next.type() != Type.END && (next.type() != Type.SIGN || next.opens() || next.is("^"));
        int sign = in.ahead(1).opens() ? 2 : 1;
        boolean delay = next.is("^")
                && in.ahead(sign).is("-")
                && in.ahead(sign + 1).isWhole()
                && !Token.isAmong(in.ahead(sign + 2).text(), "nkt");
        boolean operator = (token.names("Delta") && operand) || (token.names("q") && delay);
        if ((token.names("nabla") && !reading.keepsSignals()) || (operator && reading.is(Reading.Role.SIGNAL))) {
            throw token.fault(
                    "Δ, ∇ and q^-1 act on signals in equations only; write the result out, as in u(n) - u(n-1)");
        } else if (token.names("Delta")
                && reading.is(Reading.Role.EQUATION)
                && next.is("*")
                && in.ahead(1).type() == Type.NAME) {
            throw token.fault(
                    "Δ* is ambiguous: write Δy(k) for the difference y(k) - y(k-1), or give a constant another name");
        }
    }

    private Expr applied(Token token, String name, Expr argument) {
        boolean indexed = Trees.mentionsAny(argument, Variables.OF_SIGNALS);
        if (reading.is(Reading.Role.TEMPLATE) || (reading.keepsSignals() && indexed)) {
            return Exprs.apply(name, argument);
        } else if (STEPS.contains(name) && !reading.keepsSignals()) {
            return Exprs.call(Expr.Function.STEP, argument);
        }
        String inside = "(" + PlainSyntax.of(argument, Notation.DECIMALS) + ")";
        throw token.fault(name + inside + " is not a function that ztutor knows, and " + name
                + " is not taken for a constant here; "
                + (reading.keepsSignals()
                        ? "take each signal at the index n or k"
                        : name.matches("sigma|theta|epsilon|mu|H") && indexed
                                ? "the unit step is u" + inside
                                : "write it out")
                + ", or for a product write " + name + "*" + inside);
    }

    private boolean isGluedSubscript() {
        return in.peek().isWhole()
                && !in.peek().spaced()
                && !(in.ahead(1).is("^") && in.ahead(2).type() != Type.NUMBER);
    }
    /** As in y_k and y_{k+1}, but not in ω_n. */
    private boolean isIndexSubscript(String name) {
        String index = reading.is(Reading.Role.EQUATION) && !Token.isAmong(name, "KkT") ? "nkt" : "nk";
        return !reading.is(Reading.Role.FORMULA)
                && !name.matches("omega|Omega|w")
                && (in.peek().opens() ? in.inBrackets() : List.of(in.peek()))
                        .stream().anyMatch(token -> Token.isAmong(token.text(), index));
    }

    private String subscript() {
        boolean braced = in.take("{");
        StringBuilder index = new StringBuilder();
        while ((braced || index.length() == 0)
                && in.peek().type() != Type.SIGN
                && in.peek().text().matches("[A-Za-z0-9]+")) {
            index.append(in.next().text());
        }
        if (index.length() == 0 || (braced && !in.take("}"))) {
            throw in.fault("a subscript is a few letters or digits, as in a_1");
        }
        return index.toString();
    }
}
