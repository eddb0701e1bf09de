package org.ztutor.engine.internal.course.transforms;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Adds the terms of an expansion up again, and demands that none of them can be split further. */
record PartialFractionsCheck(Instance instance, String variable) {
    PartialFractionsCheck(Instance instance) {
        this(instance, Trees.mentions(instance.formula("X"), "s") ? "s" : "z");
    }

    boolean expansion(Value answer) {
        if (!instance.isFunction(answer, variable, instance.ratio(instance.formula("X"), variable))) {
            return false;
        }
        Expr expansion = ((Value.Formula) answer).expr();
        List<Expr> terms = expansion instanceof Expr.Sum sum ? sum.terms() : List.of(expansion);
        return terms.stream().allMatch(this::isElementary);
    }

    /** A polynomial, a constant over a power of a linear factor, or at most a linear numerator over a power of a quadratic. */
    private boolean isElementary(Expr term) {
        RationalFunction value = instance.rational(term, variable);
        List<Factor> factors = value.denominator().factors();
        if (factors.isEmpty()) {
            return true;
        }
        Poly base = factors.get(0).base().monic();
        return factors.size() == 1
                && value.top().degree() < base.degree()
                && (base.degree() == 1
                        || (base.degree() == 2
                                && !splits(base, Trees.symbols(term).size() > 1)));
    }

    /** Letters may have values here, such as a damping above 1, that make the roots of a whole quadratic real. */
    private static boolean splits(Poly quadratic, boolean lettered) {
        Scalar root = Factoring.rootsOfPiece(quadratic).get(0);
        return lettered ? root instanceof Rational : root.isReal();
    }
}
