package org.ztutor.engine.internal.derivation.verification;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.Identity;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The equalities of a step that another program can evaluate. */
public final class Identities {
    private Identities() {}

    /** The equalities of a step that plain syntax can state; of two written-out matrices, entry by entry. */
    public static List<Identity> of(Step step) {
        List<Identity> identities = new ArrayList<>();
        for (Line line : step.lines()) {
            for (List<Expr> run : line.asserted() ? Claims.runs(line) : List.<List<Expr>>of()) {
                List<Expr> plain = run.stream()
                        .map(Claims::inRadians)
                        .map(Trees::unnamed)
                        .filter(Identities::isPlain)
                        .toList();
                for (int i = 1; i < plain.size(); i++) {
                    addIdentity(plain.get(i - 1), plain.get(i), identities);
                }
            }
        }
        return identities.stream().distinct().toList();
    }

    private static boolean isPlain(Expr side) {
        if (side instanceof Expr.Matrix) {
            return Trees.children(side).stream().allMatch(entry -> !(entry instanceof Expr.Matrix) && isPlain(entry));
        }
        // These hold for real symbols only, and a reader of the JSON may put in complex ones.
        boolean realOnly = Trees.any(
                side,
                node -> node instanceof Expr.Call call
                        && call.function() == Expr.Function.ABS
                        && !Trees.symbols(call).isEmpty());
        return !realOnly && Claims.hasValue(side) && PlainSyntax.canPrint(side);
    }

    private static void addIdentity(Expr left, Expr right, List<Identity> identities) {
        if (left instanceof Expr.Matrix && right instanceof Expr.Matrix) {
            List<Expr> lefts = Trees.children(left);
            List<Expr> rights = Trees.children(right);
            for (int i = 0; i < lefts.size(); i++) {
                addIdentity(lefts.get(i), rights.get(i), identities);
            }
        } else if (!left.equals(right) && !(left instanceof Expr.Matrix) && !(right instanceof Expr.Matrix)) {
            identities.add(new Identity(left, right));
        }
    }
}
