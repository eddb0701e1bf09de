package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;

/**
 * A sum of functions of z, each times some unknowns: transforms such as X(z) and X'(z/a), or samples such as x(0).
 *
 * @param terms the function that multiplies each product of unknowns
 */
record TransformSum(Map<List<Expr.Apply>, RationalFunction> terms) {
    static final TransformSum ZERO = new TransformSum(Map.of());

    static TransformSum of(RationalFunction factor, List<Expr.Apply> unknowns) {
        return new TransformSum(Map.of(unknowns, factor));
    }

    static Expr.Apply transformOf(String signal) {
        return new Expr.Apply(symbol(GeneralSignal.capital(signal)), Z);
    }

    static boolean isTransform(Expr.Apply unknown) {
        return Character.isUpperCase(GeneralSignal.nameOf(unknown).charAt(0));
    }

    TransformSum plus(TransformSum other) {
        Map<List<Expr.Apply>, RationalFunction> total = new LinkedHashMap<>(terms);
        other.terms.forEach((unknowns, factor) ->
                total.merge(unknowns, factor, (a, b) -> a.plus(b).lowestTerms()));
        total.values().removeIf(RationalFunction::isZero);
        return new TransformSum(total);
    }

    TransformSum times(RationalFunction factor) {
        return mapped((unknowns, own) -> of(own.times(factor).lowestTerms(), unknowns));
    }

    /** Its derivative, while every transform is still taken at z itself. */
    TransformSum derivative() {
        return mapped((unknowns, factor) -> {
            TransformSum slope = ZERO.plus(of(factor.derivative().lowestTerms(), unknowns));
            for (int i = 0; i < unknowns.size(); i++) {
                String name = GeneralSignal.nameOf(unknowns.get(i));
                Expr.Apply primed = new Expr.Apply(symbol(name.charAt(0) + "'" + name.substring(1)), Z);
                slope = isTransform(unknowns.get(i))
                        ? slope.plus(of(factor, Shapes.replaced(unknowns, i, primed)))
                        : slope;
            }
            return slope;
        });
    }

    /** With z divided by a constant, which is written as {@code scaled}. */
    TransformSum scaled(Scalar base, Expr scaled) {
        return mapped((unknowns, factor) -> of(
                factor.compose(Poly.X, Poly.of(base)).monic(),
                unknowns.stream()
                        .map(unknown -> isTransform(unknown) ? new Expr.Apply(unknown.name(), scaled) : unknown)
                        .toList()));
    }

    private TransformSum mapped(BiFunction<List<Expr.Apply>, RationalFunction, TransformSum> change) {
        return terms.entrySet().stream()
                .map(term -> change.apply(term.getKey(), term.getValue()))
                .reduce(ZERO, TransformSum::plus);
    }

    /** The transforms first, and delays as negative powers. */
    Expr toExpr() {
        return sum(terms.entrySet().stream()
                .sorted(Comparator.comparing(term -> term.getKey().stream().noneMatch(TransformSum::isTransform)))
                .map(term -> {
                    RationalFunction factor = term.getValue().monic();
                    int delay = factor.denominator().degree();
                    return term(
                            factor.bottom().lowestPower() == delay
                                    ? factor.top().toExpr(Z, -delay)
                                    : factor.toExpr(Z),
                            product(term.getKey()));
                })
                .toList());
    }
}
