package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** Solves a typed condition on one variable, such as 1.3 + 2K > 0 or |0.3 - K| < 1, for the intervals where it holds. */
public final class SolvedCondition {
    private static final int HIGHEST_DEGREE = 6;
    private static final MathContext SHOWN = new MathContext(6);
    private static final Value.Interval ALL =
            new Value.Interval(negate(Expr.Constant.INFINITY), Expr.Constant.INFINITY);

    private SolvedCondition() {}

    /** @param closed whether equality is allowed, in which case the ends come in groups */
    static List<Value.Interval> of(Expr smaller, Expr larger, boolean closed, Expr.Symbol variable) {
        Expr gap = minus(larger, smaller);
        List<Expr> ends = new ArrayList<>();
        try {
            Effort.onGiven(() -> ends.addAll(branches(Shapes.bare(gap))
                    .flatMap(branch -> crossings(branch, variable))
                    .toList()));
        } catch (ArithmeticException | NoValue unsolvable) {
            throw refusal(variable);
        }
        ends.sort(Comparator.comparingDouble(Points::real));
        ends.add(ALL.high());
        List<Value.Interval> holding = new ArrayList<>();
        Expr low = ALL.low();
        for (Expr high : ends) {
            double from = Points.real(low);
            double to = Points.real(high);
            if (to - from > 1e-9) {
                if (isPositive(
                        gap,
                        variable,
                        Double.isFinite(from) ? Math.min(from + 1, (from + to) / 2) : Math.min(to - 1, 0))) {
                    int last = holding.size() - 1;
                    boolean joined = last >= 0
                            && holding.get(last).high().equals(low)
                            && Points.value(gap, Points.at(variable.name(), from))
                                            .getReal()
                                    > 1e-4;
                    holding.add(new Value.Interval(joined ? holding.remove(last).low() : low, high));
                }
                low = high;
            }
        }
        return Shapes.map(
                                new Value.Range(variable, holding),
                                end -> closed && Double.isFinite(Points.real(end)) ? group(end) : end)
                        instanceof Value.Range range
                ? range.intervals()
                : holding;
    }

    private static boolean isPositive(Expr gap, Expr.Symbol variable, double at) {
        return Points.value(gap, Points.at(variable.name(), at)).getReal() > 0;
    }

    /** The expression with each absolute value opened either way. */
    private static Stream<Expr> branches(Expr expr) {
        List<Expr> bars = Trees.nodes(expr)
                .filter(node -> Edits.isCall(node, Expr.Function.ABS))
                .toList();
        if (bars.size() > 3) {
            throw new InputException("a condition may hold three absolute values at most");
        }
        return bars.isEmpty()
                ? Stream.of(expr)
                : Stream.of(Trees.children(bars.get(0)).get(0))
                        .flatMap(inner -> Stream.of(group(inner), negate(group(inner))))
                        .flatMap(opened -> branches(Trees.replace(expr, bars.get(0), opened)));
    }

    private static Stream<Expr> crossings(Expr branch, Expr.Symbol variable) {
        RationalFunction function = Evaluate.rational(branch, variable.name(), Map.of());
        if (!function.symbols().isEmpty()
                || Math.max(function.top().degree(), function.bottom().degree()) > HIGHEST_DEGREE) {
            throw refusal(variable);
        }
        return Stream.of(function.top(), function.bottom()).flatMap(SolvedCondition::realRoots);
    }

    /** A linear condition keeps its two numbers, since each of them may have been rounded. */
    private static Stream<Expr> realRoots(Poly poly) {
        if (poly.degree() == 1 && !poly.coefficient(0).isZero()) {
            double constant = -poly.coefficient(0).toDouble() * poly.lead().signum();
            Expr size = fraction(
                    number(Math.abs(constant)), number(Math.abs(poly.lead().toDouble())));
            return Stream.of(constant < 0 ? negate(size) : size);
        }
        return Roots.of(poly).stream()
                .map(Root::value)
                .filter(root -> root.im().isZero())
                .map(root -> number(root.toDouble()));
    }

    private static Expr number(double value) {
        BigDecimal size = BigDecimal.valueOf(Math.abs(value)).round(SHOWN).stripTrailingZeros();
        Expr literal = size.compareTo(BigDecimal.ONE) == 0
                ? Exprs.ONE
                : new Expr.Literal(size.setScale(Math.max(0, size.scale())));
        return value < 0 ? negate(literal) : literal;
    }

    private static InputException refusal(Expr.Symbol variable) {
        return new InputException("solve each condition for " + variable.name() + ", and give the range that is left");
    }

    /** Where all of these sets of intervals overlap. */
    public static List<Value.Interval> common(List<List<Value.Interval>> sets) {
        List<Value.Interval> common = List.of(ALL);
        for (List<Value.Interval> set : sets) {
            common = common.stream()
                    .flatMap(one -> set.stream()
                            .map(other -> new Value.Interval(
                                    Points.real(one.low()) >= Points.real(other.low()) ? one.low() : other.low(),
                                    Points.real(one.high()) <= Points.real(other.high()) ? one.high() : other.high())))
                    .filter(span -> Points.real(span.low()) < Points.real(span.high()))
                    .toList();
        }
        return common;
    }
}
