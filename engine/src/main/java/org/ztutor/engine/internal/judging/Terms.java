package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;

/** The terms of typed sums. */
public final class Terms {

    private Terms() {}

    /** The terms of a sum, with a common constant, or a common z, multiplied in. */
    public static List<Expr> of(Expr expr, String variable) {
        if (expr instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .flatMap(term -> of(term, variable).stream())
                    .toList();
        } else if (expr instanceof Expr.Group group) {
            return of(group.inner(), variable);
        } else if (expr instanceof Expr.Negation negation) {
            return of(negation.operand(), variable).stream().map(Exprs::negate).toList();
        } else if (expr instanceof Expr.Quotient quotient && !Trees.mentions(quotient.denominator(), variable)) {
            return of(quotient.numerator(), variable).stream()
                    .map(term -> over(term, quotient.denominator()))
                    .toList();
        } else if (expr instanceof Expr.Product product) {
            List<Expr> factors = product.factors();
            List<Expr> varying = factors.stream()
                    .filter(factor -> Trees.mentions(factor, variable) && !(factor instanceof Expr.Symbol))
                    .toList();
            if (varying.size() == 1) {
                return of(varying.get(0), variable).stream()
                        .map(term -> term(Shapes.replaced(factors, factors.indexOf(varying.get(0)), term)))
                        .toList();
            }
        }
        return List.of(expr);
    }

    /** A finite sequence from its samples, the first at index 0. */
    public static Expr impulses(List<Expr> samples, Expr index) {
        return Exprs.sum(IntStream.range(0, samples.size())
                .mapToObj(i -> term(samples.get(i), Exprs.call(Expr.Function.IMPULSE, Exprs.shifted(index, -i))))
                .toList());
    }

    public static boolean areImpulses(List<Expr> terms) {
        return terms.stream().allMatch(term -> Trees.any(term, node -> Edits.isCall(node, Expr.Function.IMPULSE)));
    }
}
