package org.ztutor.engine.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Evaluates both sides of everything that a derivation asserts. */
public final class Verifier {
    private static final int PROBES_NEEDED = 2;

    private Verifier() {}

    /** @throws SelfCheckException at the first claim that is false */
    public static void verify(Step top) {
        top.flatten().forEach(step -> Claims.of(step).forEach(claim -> verify(claim, step.rule())));
    }

    private static void verify(Claims.Claim claim, String rule) {
        boolean constant = !hasSymbols(claim.left()) && !hasSymbols(claim.right());
        List<Boolean> outcomes = new ArrayList<>();
        for (Probe probe : constant ? Probe.ALL.subList(0, 1) : Probe.ALL) {
            if (outcomes.size() < PROBES_NEEDED) {
                holds(claim, probe).ifPresent(outcomes::add);
            }
        }
        if (outcomes.contains(false)) {
            Printer printer = Printer.text(new Notation(false, 8), key -> key);
            throw new SelfCheckException("step " + rule + " claims that " + printer.print(Trees.unnamed(claim.left()))
                    + " is " + claim.relation() + " " + printer.print(Trees.unnamed(claim.right())));
        }
    }

    private static boolean hasSymbols(Expr expr) {
        return expr instanceof Expr.Named named
                ? hasSymbols(named.value())
                : expr instanceof Expr.Symbol
                        || expr instanceof Expr.Transform
                        || Trees.children(expr).stream().anyMatch(Verifier::hasSymbols);
    }

    private static Optional<Boolean> holds(Claims.Claim claim, Probe probe) {
        if (claim.relation() == Relation.EQUAL) {
            return Comparison.equal(claim.left(), claim.right(), probe);
        }
        return Comparison.order(claim.left(), claim.right(), probe).map(sign -> switch (claim.relation()) {
            case LESS -> sign < 0;
            case LESS_OR_EQUAL -> sign <= 0;
            case GREATER -> sign > 0;
            case GREATER_OR_EQUAL -> sign >= 0;
            default -> sign != 0;
        });
    }

    /** A solver's own check by a second route. */
    public static void confirm(boolean agrees, String what) {
        if (!agrees) {
            throw new SelfCheckException("a second route disagrees about " + what);
        }
    }
}
