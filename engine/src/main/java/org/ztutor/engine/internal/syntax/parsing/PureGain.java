package org.ztutor.engine.internal.syntax.parsing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;

/** Tells a gain, such as 2K or Kp/T, from a function that was written in another letter, such as 1/(p + 1). */
public final class PureGain {
    private static final Pattern VARIABLE = Pattern.compile("[lmpquvwxyQW]|lambda|omega|Omega|xi|zeta|Delta");
    private static final Pattern GAIN = Pattern.compile("[Kk](_.*)?");
    private static final Pattern TIME = Pattern.compile("(T|tau)(_.*)?");

    private PureGain() {}

    /** Refuses an expression that holds none of the variables, unless it is a gain. */
    public static void requireUnlessIn(List<String> variables, Expr expr) {
        if (Trees.mentionsAny(expr, variables) || Trees.mentionsAny(expr, Variables.RESERVED)) {
            return;
        }
        stranger(expr, false).ifPresent(letter -> {
            throw new InputException("this holds " + letter + " but no "
                    + String.join(", ", variables).replaceFirst(", (.)$", " or $1") + ", so "
                    + letter + " seems to be its variable; write " + variables.get(0)
                    + " in its place, or write a constant as a number or as K");
        });
    }

    private static Optional<String> stranger(Expr expr, boolean inSum) {
        if (expr instanceof Expr.Symbol symbol) {
            String name = symbol.name();
            boolean gain = inSum
                    ? GAIN.matcher(name).matches() || TIME.matcher(name).matches()
                    : !VARIABLE.matcher(name).matches();
            return Optional.of(name).filter(any -> !gain);
        } else if (expr instanceof Expr.Quotient quotient) {
            return stranger(quotient.numerator(), inSum).or(() -> anyLetter(quotient.denominator()));
        } else if (expr instanceof Expr.Sum || expr instanceof Expr.Product || expr instanceof Expr.Negation) {
            return Trees.children(expr).stream()
                    .flatMap(child -> stranger(child, inSum || expr instanceof Expr.Sum).stream())
                    .findFirst();
        }
        return anyLetter(expr);
    }

    private static Optional<String> anyLetter(Expr expr) {
        return Trees.symbols(expr).stream()
                .filter(name -> !TIME.matcher(name).matches())
                .findFirst()
                .or(() -> Optional.of("i").filter(any -> Trees.any(expr, node -> node == Expr.Constant.J)));
    }
}
