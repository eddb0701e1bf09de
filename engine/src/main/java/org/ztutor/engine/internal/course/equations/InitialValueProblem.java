package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;

/**
 * A difference equation with everything put in, shifted so that at index 0 it gives the first unknown sample.
 *
 * @param drive the whole right-hand side
 */
record InitialValueProblem(DifferenceEquation equation, InitialValues initial, Signal drive) {
    Expr.Symbol index() {
        return equation.index();
    }

    Poly weights() {
        return equation.characteristic();
    }

    Expr label() {
        return apply(equation.output().toUpperCase(Locale.ROOT), Z);
    }

    int shift() {
        return initial.next() - equation.outputs().lastKey();
    }

    /** What the initial values add to the transform of the output at index + i, as coefficients of powers of z. */
    List<Expr> initialTerms(int i, IntFunction<Expr> sample) {
        return IntStream.range(Math.min(0, i), Math.max(0, i))
                .mapToObj(n -> term(integer(i > 0 ? -1 : 1), sample.apply(n), power(Z, i - n)))
                .toList();
    }

    /** The transform of the left side is this times Y(z), less {@link #stored}. */
    RationalFunction operator() {
        return RationalFunction.of(weights()).shift(initial.first());
    }

    /** The terms in the initial values, moved to the right. */
    RationalFunction stored() {
        Poly total = Poly.ZERO;
        for (int i = initial.first(); i <= initial.next(); i++) {
            for (int n = Math.min(0, i); n < Math.max(0, i); n++) {
                Scalar weight = weights().coefficient(i - initial.first()).times(i > 0 ? 1 : -1);
                total = total.plus(Poly.monomial(weight.times(initial.at(n)), i - n - initial.first()));
            }
        }
        return total.isZero()
                ? RationalFunction.ZERO
                : RationalFunction.of(total).shift(initial.first()).lowestTerms();
    }

    RationalFunction driven() {
        return drive.transform().map(WrittenValues::decimal);
    }

    RationalFunction natural() {
        return tidy(stored().over(operator()));
    }

    RationalFunction forced() {
        return tidy(driven().over(operator()));
    }

    RationalFunction transform() {
        return tidy(stored().plus(driven()).over(operator()));
    }

    private static RationalFunction tidy(RationalFunction function) {
        return Combining.withVariableOut(function.lowestTerms().monic());
    }

    Recursion recursion(Samples expected) {
        return new Recursion(expected, weights(), initial.next(), initial.values(), drive);
    }

    /** The letters that the givens hold. */
    Set<String> symbols() {
        Set<String> symbols = new HashSet<>(weights().symbols());
        symbols.addAll(Trees.symbols(drive.toExpr(index())));
        initial.values().forEach(value -> symbols.addAll(value.symbols()));
        return symbols;
    }

    /** The output and its transform: the closed form from index 0 on, and the initial values before it. */
    Meanings meanings(Expr closedForm) {
        List<Scalar> past = initial.values().subList(0, -initial.first());
        Expr whole = Exprs.sum(
                Exprs.product(Exprs.call(Expr.Function.STEP, index()), closedForm),
                Samples.pulses(past, initial.first(), index()));
        return Meanings.NONE.name(label(), transform().toExpr(Z)).function(equation.output(), index(), whole);
    }
}
