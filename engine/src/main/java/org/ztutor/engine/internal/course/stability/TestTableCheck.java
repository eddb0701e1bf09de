package org.ztutor.engine.internal.course.stability;

import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Works Jury's table and Routh's array again, as reductions of polynomials. */
final class TestTableCheck {
    /** Any number serves for the ε of Routh's array, as long as no entry happens to vanish at it. */
    private static final Scalar EPSILON = Scalar.of(7, 10_007);

    private final Instance instance;
    private final Poly characteristic;
    private final List<Value> rows;

    TestTableCheck(Instance instance, Poly characteristic, Value table) {
        this.instance = instance.with("epsilon", EPSILON);
        this.characteristic = characteristic;
        rows = Shapes.items(table);
    }

    private boolean isWellFormed() {
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> !Shapes.items(row).isEmpty()
                                && Shapes.items(row).stream()
                                        .allMatch(entry -> entry instanceof Value.Formula formula
                                                && !Trees.any(formula.expr(), Expr.Constant.INFINITY::equals)));
    }

    /** A typed polynomial is taken as it stands, but that of a system is only fixed up to a factor. */
    private Poly scaled(Poly poly, Scalar lead) {
        return instance.has("P") || lead.isZero() ? poly : poly.monic().times(lead);
    }

    boolean isJurys(boolean normalized) {
        if (!isWellFormed()) {
            return false;
        }
        List<Scalar> row = instance.numbers(rows.get(0));
        Poly first = normalized ? Poly.falling(row) : Poly.rising(row);
        Poly wanted = scaled(characteristic, first.lead());
        if (row.size() != characteristic.degree() + 1
                || !Roots.agree(first, wanted.times(Scalar.of(wanted.lead().signum())))) {
            return false;
        }
        int count = 1;
        for (;
                normalized
                        ? row.size() > 1 && !row.get(0).isZero()
                        : row.size() > 3 && !Poly.rising(row).isZero();
                count++) {
            Poly reduced = Poly.rising(row)
                    .times(row.get(0))
                    .minus(Poly.falling(row).times(row.get(row.size() - 1)))
                    .times(normalized ? row.get(0).inverse() : Rational.ONE);
            if (count == rows.size()
                    || !instance.equal(
                            rows.get(count),
                            IntStream.range(0, row.size() - 1)
                                    .mapToObj(reduced::coefficient)
                                    .toList())) {
                return false;
            }
            row = instance.numbers(rows.get(count));
        }
        return count == rows.size();
    }

    /** Each row is an even or an odd polynomial in w, and what is left of the second row above on dividing by the first. */
    boolean isRouths() {
        if (!isWellFormed()) {
            return false;
        }
        Poly mapped = scaled(
                new Ratio(characteristic, Poly.ONE)
                        .at(new Ratio(Poly.ONE.plus(Poly.X), Poly.ONE.minus(Poly.X)))
                        .top(),
                instance.numbers(rows.get(0)).get(0));
        int degree = mapped.degree();
        Poly row = IntStream.iterate(degree, power -> power >= 0, power -> power - 2)
                .mapToObj(power -> Poly.monomial(mapped.coefficient(power), power))
                .reduce(Poly.ZERO, Poly::plus);
        Poly next = mapped.minus(row);
        for (int power = degree; power >= 0; power--) {
            if (rows.size() != degree + 1
                    || !instance.equal(
                            rows.get(degree - power),
                            IntStream.iterate(power, i -> i >= 0, i -> i - 2)
                                    .mapToObj(row::coefficient)
                                    .toList())) {
                return false;
            } else if (power > 0) {
                Poly below = next.isZero()
                        ? row.derivative()
                        : next.degree() < power - 1 ? next.plus(Poly.monomial(EPSILON, power - 1)) : next;
                next = row.divide(below).remainder();
                row = below;
            }
        }
        return true;
    }
}
