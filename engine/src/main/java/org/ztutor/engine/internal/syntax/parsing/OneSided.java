package org.ztutor.engine.internal.syntax.parsing;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.print.PlainSyntax;

/** Refuses a signal whose steps or impulses say that it is not zero before index 0. */
public record OneSided(String index, Set<Expr.Function> mayBeAdvanced) {
    /** @param mayBeAdvanced the gates that mark a term as advanced where they switch before 0 */
    public static void require(Expr signal, Expr.Function... mayBeAdvanced) {
        Stream.of("n", "t", "k")
                .filter(index -> Trees.mentions(signal, index))
                .findFirst()
                .flatMap(index -> new OneSided(index, Set.of(mayBeAdvanced)).earlyPart(signal))
                .ifPresent(early -> {
                    throw new InputException(
                            "signals are one-sided here, but " + PlainSyntax.of(early, Notation.DECIMALS)
                                    + " makes this one start before 0; shift it, or multiply it by the unit step to keep the part from 0 on");
                });
    }

    private Optional<Expr> earlyPart(Expr expr) {
        if (startsInTime(expr)) {
            return Optional.empty();
        } else if (expr instanceof Expr.Call call && Trees.mentions(call, index)) {
            boolean early = call.function() == Expr.Function.ABS
                    || edge(call)
                            .filter(line -> isFallingStep(call, line)
                                    || (isEarly(line) && !mayBeAdvanced.contains(call.function())))
                            .isPresent();
            if (early) {
                return Optional.of(call);
            }
        }
        return Trees.children(expr).stream()
                .flatMap(child -> earlyPart(child).stream())
                .findFirst();
    }

    /** Whether a step or an impulse keeps it at zero before 0. */
    private boolean startsInTime(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return edge(call)
                    .filter(line -> !isFallingStep(call, line) && !isEarly(line))
                    .isPresent();
        } else if (expr instanceof Expr.Quotient quotient) {
            return startsInTime(quotient.numerator());
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream().anyMatch(this::startsInTime);
        }
        return (expr instanceof Expr.Sum || expr instanceof Expr.Negation)
                && Trees.children(expr).stream().allMatch(this::startsInTime);
    }

    /** The argument of a step or an impulse, if it is linear in the index. Any other is refused later, for that reason. */
    private Optional<Poly> edge(Expr.Call call) {
        if (!Trees.isGate(call)) {
            return Optional.empty();
        }
        try {
            RationalFunction argument =
                    Evaluate.rational(call.argument(), index, Map.of()).expanded();
            return Optional.of(argument.top())
                    .filter(line -> line.degree() == 1
                            && line.isReal()
                            && argument.bottom().degree() == 0);
        } catch (InputException notRational) {
            return Optional.empty();
        }
    }

    private static boolean isFallingStep(Expr.Call call, Poly line) {
        return call.function() == Expr.Function.STEP && line.lead().knownSign().orElse(1) < 0;
    }

    private static boolean isEarly(Poly line) {
        return line.coefficient(0).over(line.lead()).knownSign().orElse(0) > 0;
    }
}
