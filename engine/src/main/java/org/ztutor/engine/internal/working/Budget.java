package org.ztutor.engine.internal.working;

import java.util.IdentityHashMap;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;

/** Bounds the arithmetic that is done for a line and for all the lines, so that no working takes long. It counts nodes evaluated. */
final class Budget {
    private static final long LARGEST_VALUE = 400_000;
    private static final long FOR_A_LINE = 20_000_000;
    private static final long FOR_ALL_LINES = 80_000_000;
    private static final int MOST_NODES = 5_000;
    private static final int DEEPEST = 200;

    /** About how often a sum, an integral or a transform evaluates what it holds. */
    private static final int TERMS = 60;

    private final IdentityHashMap<Expr, Long> costs = new IdentityHashMap<>();
    private long spent;
    private long allowed = Long.MAX_VALUE;

    /** The line is too much work to judge. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    void startLine() {
        costs.clear();
        spent = allowed == Long.MAX_VALUE ? 0 : spent;
        allowed = Math.min(FOR_ALL_LINES, spent + FOR_A_LINE);
    }

    void spendOn(Expr expr) {
        spent += costs.computeIfAbsent(expr, any -> cost(expr, 0));
        if (spent > allowed) {
            throw new Spent();
        }
    }

    /** Names that are defined by one another can double the size of a value in every line. */
    static Expr bounded(Expr value) {
        if (cost(value, 0) > LARGEST_VALUE || Trees.nodes(value).count() > MOST_NODES) {
            throw new Spent();
        }
        return value;
    }

    private static long cost(Expr expr, int depth) {
        long cost = depth > DEEPEST ? LARGEST_VALUE : 1;
        for (Expr child : Trees.children(expr)) {
            if (cost <= LARGEST_VALUE) {
                cost += cost(child, depth + 1);
            }
        }
        boolean summed = expr instanceof Expr.Series || expr instanceof Expr.Integral || expr instanceof Expr.Transform;
        return Math.min(LARGEST_VALUE + 1, cost * (summed ? TERMS : expr instanceof Expr.Derivative ? 2 : 1));
    }
}
