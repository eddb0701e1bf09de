package org.ztutor.engine.internal.derivation.moves;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Line;

/** Adds fractions over a common denominator, showing the cross-multiplication. */
public final class Combining {
    private static final int MOST_TERMS_WRITTEN_OUT = 4;

    private Combining() {}

    public static RationalFunction total(List<RationalFunction> terms) {
        RationalFunction total = terms.stream().reduce(RationalFunction.ZERO, RationalFunction::plus);
        return withVariableOut(total.lowestTerms().monic());
    }

    /** With a power of the variable taken out of the numerator, as in z(z + 1). */
    public static RationalFunction withVariableOut(RationalFunction function) {
        if (function.numerator().factors().size() != 1
                || function.numerator().factors().get(0).power() > 1) {
            return function;
        }
        Poly top = function.top();
        Factored split = Factored.of(Poly.X, top.lowestPower()).times(Factored.of(top.withoutOrigin()));
        return new RationalFunction(split, function.denominator());
    }

    public static Expr side(List<RationalFunction> terms, Expr variable) {
        return sum(terms.stream().map(function -> function.toExpr(variable)).toList());
    }

    /** Continues a line that ends in the sum of the terms, as far as their total. */
    public static Line continued(Line line, List<RationalFunction> terms, Expr variable) {
        return crossMultiplied(line, terms, variable).eq(total(terms).toExpr(variable));
    }

    /** Continues it to the terms over their common denominator, unless there are too many to write out. */
    public static Line crossMultiplied(Line line, List<RationalFunction> terms, Expr variable) {
        if (terms.size() < 2 || terms.size() > MOST_TERMS_WRITTEN_OUT) {
            return line;
        }
        Factored below = RationalFunction.commonDenominator(terms);
        List<Expr> products = new ArrayList<>();
        for (RationalFunction function : terms) {
            products.add(
                    function.numerator().times(below.over(function.bottom())).toExpr(variable));
        }
        return line.eq(fraction(sum(products), below.toExpr(variable)));
    }

    /** With a number in front taken into the numerator's one bracket, unless that starts with a bare power. */
    public static RationalFunction absorbed(RationalFunction function) {
        Poly top = function.top();
        List<Factor> brackets = function.numerator().factors().stream()
                .filter(factor -> !factor.base().equals(Poly.X))
                .toList();
        boolean lone = brackets.size() == 1
                && brackets.get(0).power() == 1
                && !brackets.get(0).base().lead().isOne();
        return lone && function.numerator().gain().isConstant()
                ? withVariableOut(new RationalFunction(Factored.of(top), function.denominator()))
                : function;
    }
}
