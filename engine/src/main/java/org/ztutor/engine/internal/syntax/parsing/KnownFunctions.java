package org.ztutor.engine.internal.syntax.parsing;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;

/** The functions that can be typed. Those that the tree has no node for are written in terms of those that it has. */
final class KnownFunctions {
    static final String LISTED = "exp, ln, sqrt, sin, cos, tan, sinh, cosh, tanh, atan, acos, abs, u and delta";

    private static final Map<String, Expr.Function> PLAIN = Map.ofEntries(
            Map.entry("exp", Expr.Function.EXP),
            Map.entry("ln", Expr.Function.LN),
            Map.entry("sqrt", Expr.Function.SQRT),
            Map.entry("sin", Expr.Function.SIN),
            Map.entry("cos", Expr.Function.COS),
            Map.entry("tan", Expr.Function.TAN),
            Map.entry("atan", Expr.Function.ATAN),
            Map.entry("arctan", Expr.Function.ATAN),
            Map.entry("acos", Expr.Function.ACOS),
            Map.entry("arccos", Expr.Function.ACOS),
            Map.entry("abs", Expr.Function.ABS),
            Map.entry("delta", Expr.Function.IMPULSE),
            Map.entry("dirac", Expr.Function.IMPULSE),
            Map.entry("diracdelta", Expr.Function.IMPULSE),
            Map.entry("discretedelta", Expr.Function.IMPULSE),
            Map.entry("kroneckerdelta", Expr.Function.IMPULSE),
            Map.entry("impulse", Expr.Function.IMPULSE),
            Map.entry("heaviside", Expr.Function.STEP),
            Map.entry("unitstep", Expr.Function.STEP),
            Map.entry("step", Expr.Function.STEP));
    private static final Set<String> HYPERBOLIC = Set.of("sinh", "cosh", "tanh");
    private static final Set<String> OF_TWO =
            Set.of("kroneckerdelta", "heaviside", "pow", "power", "rational", "complex");

    static final Set<String> NAMES =
            Stream.of(PLAIN.keySet(), HYPERBOLIC, OF_TWO).flatMap(Set::stream).collect(Collectors.toUnmodifiableSet());

    private KnownFunctions() {}

    static boolean takesTwo(String name) {
        return OF_TWO.contains(name);
    }

    static Expr call(String name, Expr x) {
        Expr.Function plain = PLAIN.get(name);
        if (plain != null) {
            return Exprs.call(plain, x);
        } else if (!HYPERBOLIC.contains(name)) {
            throw new InputException(name + " takes two arguments, with a comma between them");
        } else if (Trees.nodes(x).count() > Parser.DEEPEST_NESTING) {
            // The argument is written several times, so nesting would double the tree at every level.
            throw new InputException("the argument of " + name + " is past the limit of " + Parser.DEEPEST_NESTING
                    + " names and signs; simplify it");
        }
        Expr odd = Exprs.minus(Exprs.exp(x), Exprs.exp(Exprs.negate(x)));
        Expr even = Exprs.sum(Exprs.exp(x), Exprs.exp(Exprs.negate(x)));
        return Exprs.over(name.equals("cosh") ? even : odd, name.equals("tanh") ? even : Exprs.integer(2));
    }

    static Expr call(String name, Expr x, Expr y) {
        return switch (name) {
            case "rational" -> Exprs.over(x, y);
            case "complex" -> Exprs.sum(x, Exprs.term(y, Expr.Constant.J));
            case "kroneckerdelta" ->
                Exprs.call(Expr.Function.IMPULSE, Trees.symbols(x).isEmpty() ? difference(y, x) : difference(x, y));
            case "heaviside" -> {
                if (!isNumber(y, BigDecimal.ONE)) {
                    throw new InputException(
                            "the unit step is 1 at 0 here; make the second argument of Heaviside 1, or leave it out");
                }
                yield Exprs.call(Expr.Function.STEP, x);
            }
            default -> Exprs.power(x, y);
        };
    }

    private static Expr difference(Expr x, Expr y) {
        return isNumber(y, BigDecimal.ZERO) ? x : Exprs.sum(x, Exprs.negate(y));
    }

    private static boolean isNumber(Expr expr, BigDecimal value) {
        return expr instanceof Expr.Literal number && number.value().compareTo(value) == 0;
    }
}
