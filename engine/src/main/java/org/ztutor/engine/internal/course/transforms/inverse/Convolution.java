package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The convolution sum of two one-sided sequences. */
public record Convolution(Signal first, Signal second, Samples result) {

    public static final int SUMS_WRITTEN_OUT = 4;
    private static final int MOST_PRODUCTS_WRITTEN_OUT = 8;

    /** The letter that the sum runs over, which no constant of the sequences has. */
    public Expr.Symbol dummy() {
        Set<String> taken = Trees.symbols(sum(first.toExpr(result.index()), second.toExpr(result.index())));
        return Stream.concat(
                        Stream.of("m", "l", "p"), Stream.iterate(1, i -> i + 1).map(i -> "m_" + i))
                .filter(letter -> !taken.contains(letter))
                .findFirst()
                .map(Exprs::symbol)
                .orElseThrow();
    }

    /** The sum's definition, for sequences with these letters, which the closed form must meet. */
    public Line definition(String firstLetter, String secondLetter, Expr closedForm) {
        Expr.Symbol index = result.index();
        Expr.Symbol dummy = dummy();
        Expr products = product(apply(firstLetter, dummy), apply(secondLetter, minus(index, dummy)));
        return Meanings.NONE
                .name(result.label(), closedForm)
                .function(firstLetter, index, first.toExpr(index))
                .function(secondLetter, index, second.toExpr(index))
                .asserting(Line.equal(result.label(), new Expr.Series(dummy, Exprs.ZERO, index, products)));
    }

    /** Each of the first samples as a sum of products; all of them if the result is finite. Each must agree with the transform. */
    public List<Line> sums(RationalFunction transform) {
        int count = first.isFinite() && second.isFinite()
                ? Math.max(1, first.settlesAt() + second.settlesAt() - 1)
                : SUMS_WRITTEN_OUT;
        List<Scalar> expected = transform.samples(count);
        List<Scalar> left = first.samples(count);
        List<Scalar> right = second.samples(count);
        List<Line> lines = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            List<Expr> products = new ArrayList<>();
            Scalar total = Rational.ZERO;
            for (int m = 0; m <= n; m++) {
                if (!(first.isFinite() && m >= first.settlesAt())
                        && !(second.isFinite() && n - m >= second.settlesAt())) {
                    List<Expr> pair = List.of(
                            WrittenValues.decimal(left.get(m)).toExpr(),
                            WrittenValues.decimal(right.get(n - m)).toExpr());
                    // A factor 1 shows where a number comes from, but 1a is not written.
                    products.add(
                            pair.get(0).equals(Exprs.ONE) && !right.get(n - m).isConstant()
                                    ? pair.get(1)
                                    : new Expr.Product(pair));
                    total = total.plus(left.get(m).times(right.get(n - m)));
                }
            }

            Line line = Line.of(
                    Witness.of(apply(result.name(), integer(n)), expected.get(n).toExpr()));
            lines.add((products.size() <= MOST_PRODUCTS_WRITTEN_OUT ? line.eq(sum(products)) : line)
                    .eq(WrittenValues.decimal(total).toExpr()));
        }
        return lines;
    }

    /** Whether every pair of terms sums by the geometric series or by an impulse's sifting. */
    public boolean isElementary() {
        return first.modes().stream()
                .allMatch(a -> second.modes().stream().noneMatch(b -> way(a, b).equals("standard")));
    }

    /** How a pair of terms is summed, by the keyword that the wording knows. */
    private static String way(Mode a, Mode b) {
        if (a.isImpulse() || b.isImpulse()) {
            return "impulse";
        } else if (a.isGeometric() && b.isGeometric() && a.delay() + b.delay() == 0) {
            return a.base().sameAs(b.base()) ? "equal" : "geometric";
        }
        return "standard";
    }

    /** The sum in closed form, one pair of terms at a time. */
    public Worked<Expr> termByTerm() {
        Expr.Symbol index = result.index();
        Expr.Symbol dummy = dummy();
        List<Step> pairs = new ArrayList<>();
        Signal total = Signal.ZERO;
        for (Mode a : first.modes()) {
            for (Mode b : second.modes()) {
                Line line = Line.of(new Expr.Series(
                        dummy, Exprs.ZERO, index, term(a.toExpr(dummy), b.toExpr(minus(index, dummy)))));
                Scalar both = a.coefficient().times(b.coefficient());
                String way = way(a, b);
                Signal closed = way.equals("impulse")
                        ? Signal.of(
                                (a.isImpulse() ? b : a).withCoefficient(both).withDelay(a.delay() + b.delay()))
                        : new SignalParser(index)
                                .read(InverseZ.of(result.label(), index)
                                        .invert(a.transform().times(b.transform()))
                                        .sequence());
                if (way.equals("geometric")) {
                    Expr ratio = a.base().over(b.base()).toExpr();
                    Expr outside = term(both.toExpr(), WrittenValues.geometric(b.base(), index));
                    line = line.eq(term(outside, new Expr.Series(dummy, Exprs.ZERO, index, power(ratio, dummy))))
                            .eq(term(
                                    outside,
                                    over(minus(Exprs.ONE, power(ratio, shifted(index, 1))), minus(Exprs.ONE, ratio))));
                } else if (way.equals("equal")) {
                    line = line.eq(term(both.toExpr(), shifted(index, 1), WrittenValues.geometric(b.base(), index)));
                }
                pairs.add(InverseRules.CONVOLVE_TERMS
                        .step()
                        .fact("way", way)
                        .fact("dummy", dummy)
                        .fact("index", index)
                        .fact("first", a.toExpr(index))
                        .fact("second", b.toExpr(index))
                        .show(line.eq(closed.toExpr(index)))
                        .build());
                total = total.plus(closed);
            }
        }
        Samples.confirm(total.toExpr(index), index, first.transform().times(second.transform()));
        return new Worked<>(total.toExpr(index), pairs);
    }
}
