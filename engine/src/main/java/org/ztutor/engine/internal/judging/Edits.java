package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.over;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;

/** Small changes to an expression, one at a time. */
public final class Edits {
    private Edits() {}

    /**
     * A tree with one node changed.
     *
     * @param term the node with the factors that multiply it
     */
    public record Edit(Expr whole, Expr term) {}

    /** Each term of each sum changed in turn, except inside functions, powers and denominators. */
    public static Stream<Edit> ofTerms(Expr expr, UnaryOperator<Expr> change) {
        if (expr instanceof Expr.Sum sum) {
            List<Expr> terms = sum.terms();
            return IntStream.range(0, terms.size()).boxed().flatMap(i -> Stream.concat(
                            Stream.of(new Edit(change.apply(terms.get(i)), terms.get(i))),
                            ofTerms(terms.get(i), change))
                    .map(edit -> new Edit(new Expr.Sum(Shapes.replaced(terms, i, edit.whole())), edit.term())));
        } else if (expr instanceof Expr.Product product) {
            List<Expr> factors = product.factors();
            return IntStream.range(0, factors.size()).boxed().flatMap(i -> ofTerms(factors.get(i), change)
                    .map(edit -> new Edit(
                            new Expr.Product(Shapes.replaced(factors, i, edit.whole())),
                            new Expr.Product(Shapes.replaced(factors, i, edit.term())))));
        } else if (expr instanceof Expr.Quotient quotient) {
            return ofTerms(quotient.numerator(), change)
                    .map(edit -> new Edit(
                            over(edit.whole(), quotient.denominator()), over(edit.term(), quotient.denominator())));
        } else if (expr instanceof Expr.Negation || expr instanceof Expr.Group) {
            return ofTerms(Trees.children(expr).get(0), change)
                    .map(edit -> new Edit(Trees.mapChildren(expr, child -> edit.whole()), edit.term()));
        }
        return Stream.empty();
    }

    /** Each distinct node that passes the test changed in turn, wherever it occurs, and then all of them. */
    public static Stream<Edit> ofNodes(Expr expr, Predicate<Expr> test, UnaryOperator<Expr> change) {
        List<Expr> nodes = Trees.nodes(expr).filter(test).distinct().limit(12).toList();
        Stream<Edit> each = nodes.stream().map(chosen -> new Edit(replace(expr, chosen::equals, change), chosen));
        return nodes.size() < 2 ? each : Stream.concat(each, Stream.of(new Edit(replace(expr, test, change), expr)));
    }

    public static Expr replace(Expr expr, Predicate<Expr> test, UnaryOperator<Expr> change) {
        return test.test(expr) ? change.apply(expr) : Trees.mapChildren(expr, child -> replace(child, test, change));
    }

    public static boolean isCall(Expr expr, Expr.Function function) {
        return expr instanceof Expr.Call call && call.function() == function;
    }

    public static boolean isSinusoid(Expr expr) {
        return isCall(expr, Expr.Function.SIN) || isCall(expr, Expr.Function.COS);
    }
}
