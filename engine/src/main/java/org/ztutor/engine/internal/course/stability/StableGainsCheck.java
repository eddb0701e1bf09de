package org.ztutor.engine.internal.course.stability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.GivenLoop;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/**
 * Checks a range of stable gains against the typed loop or polynomial. Stability can change only at a gain that puts a root
 * at 1 or -1, or makes the product of two roots 1. All such gains are found, and the roots are placed between them.
 */
public final class StableGainsCheck {
    private static final int HIGHEST_DEGREE_IN_THE_GAIN = 60;
    private static final double SAME_GAIN = 1e-15;
    private static final double NO_GAIN = 1e-45;

    /** The characteristic polynomial's divided differences over the gain, at {@link #node} 0, 1 and so on. */
    private final List<Poly> differences = new ArrayList<>();

    private final Instance instance;
    private final String gain;
    private final int order;
    private final List<Scalar> critical = new ArrayList<>();

    /** @param gain the free letter, which multiplies the loop if no block holds it */
    public StableGainsCheck(Instance instance, String gain) {
        this.instance = instance;
        this.gain = gain;
        for (int i = 0; ; i++) {
            Poly typed = typedAt(node(i));
            if (i > 1 && Roots.agree(typed, at(differences, node(i)))) {
                break;
            } else if (i > HIGHEST_DEGREE_IN_THE_GAIN) {
                throw new SelfCheckException("the characteristic polynomial is no polynomial in " + gain);
            }
            extend(differences, typed);
        }
        order = differences.stream().mapToInt(Poly::degree).max().orElseThrow();
        int degree = differences.size() - 1;
        addZeros(poly -> poly.at(Rational.ONE), degree);
        addZeros(poly -> poly.at(Scalar.of(-1)), degree);
        if (order > 1) {
            addZeros(this::pairProduct, degree * (order - 1));
        }
    }

    private Poly typedAt(Scalar value) {
        return typedAt(instance, gain, value);
    }

    static Poly typedAt(Instance instance, String gain, Scalar value) {
        if (instance.has("P")) {
            Ratio typed = instance.with(gain, value).ratio(instance.formula("P"), "z");
            return typed.top().times(typed.bottom().lead().inverse());
        }
        GivenLoop loop = GivenLoop.at(instance, gain, value);
        return loop.characteristic().times(loop.open().bottom().lead().inverse());
    }

    /** Gains that no problem is likely to single out. */
    private static Scalar node(int i) {
        return Scalar.of(1013 + 719L * i, 1009);
    }

    private static Poly at(List<Poly> differences, Scalar value) {
        Poly sum = Poly.ZERO;
        for (int i = differences.size() - 1; i >= 0; i--) {
            sum = sum.times(value.minus(node(i))).plus(differences.get(i));
        }
        return sum;
    }

    /** Makes Newton's interpolation pass through a value at the next node. */
    private static void extend(List<Poly> differences, Poly value) {
        int next = differences.size();
        Poly difference = value;
        for (int i = 0; i < next; i++) {
            difference = difference
                    .minus(differences.get(i))
                    .times(node(next).minus(node(i)).inverse());
        }
        differences.add(difference);
    }

    /** The real gains at which a quantity vanishes, given a bound on its degree in the gain. */
    private void addZeros(Function<Poly, Scalar> quantity, int degree) {
        List<Poly> fitted = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            extend(fitted, Poly.of(quantity.apply(at(differences, node(i)))));
        }
        Poly inGain = Poly.ZERO;
        for (int i = degree; i >= 0; i--) {
            inGain = inGain.times(Poly.withRoot(node(i))).plus(fitted.get(i));
        }
        Roots.of(inGain).stream()
                .map(Root::value)
                .filter(root -> isSame(root, root.re()))
                .forEach(root -> critical.add(root.re()));
    }

    /** The product of 1 - pq over all pairs of roots, cleared of fractions: the determinant of Jury's inner matrix. */
    private Scalar pairProduct(Poly poly) {
        return Matrix.of(order - 1, order - 1, (row, column) -> (column >= row
                                ? poly.coefficient(order - column + row)
                                : Rational.ZERO)
                        .minus(row + column >= order - 2 ? poly.coefficient(row + column - order + 2) : Rational.ZERO))
                .determinant();
    }

    private static boolean isSame(Scalar one, Scalar other) {
        return Roots.size(one.minus(other)) <= SAME_GAIN * Roots.size(one) + NO_GAIN;
    }

    private boolean isStableAt(Scalar value) {
        Poly poly = at(differences, value);
        return poly.degree() == order && Roots.areInside(poly);
    }

    /** Whether a gain that is known only in double precision puts a root on the circle. */
    boolean meetsTheCircle(double value) {
        return Roots.of(at(differences, Rational.of(BigDecimal.valueOf(value)))).stream()
                .anyMatch(root -> Math.abs(Roots.size(root.value()) - 1) < 1e-4);
    }

    /** Whether the answer holds all the stable gains and no other. */
    boolean isRange(Value answer) {
        return isRange(answer, false);
    }

    /** The same among the positive gains. */
    public boolean isPositiveRange(Value answer) {
        return isRange(answer, true);
    }

    private boolean isRange(Value answer, boolean positive) {
        if (!(answer instanceof Value.Range range) || !range.variable().name().equals(gain)) {
            return false;
        }
        List<Scalar> cuts = new ArrayList<>();
        Stream.concat(positive ? Stream.of(Rational.ZERO) : Stream.empty(), critical.stream())
                .forEach(value -> {
                    if (cuts.stream().noneMatch(cut -> isSame(cut, value))) {
                        cuts.add(value);
                    }
                });
        cuts.sort(Scalar::compare);
        // Stretch i lies between cut i - 1 and cut i.
        Set<Integer> claimed = new HashSet<>();
        int reached = 0;
        for (Value.Interval interval : range.intervals()) {
            int from = position(interval.low(), cuts);
            int to = position(interval.high(), cuts);
            if (from < reached
                    || to <= from
                    || !cuts.subList(from, to - 1).stream().allMatch(this::isStableAt)) {
                return false;
            }
            IntStream.range(from, to).forEach(claimed::add);
            reached = to;
        }
        return IntStream.rangeClosed(0, cuts.size()).allMatch(i -> {
            Scalar trial = inside(cuts, i);
            return claimed.contains(i) == ((!positive || trial.signum() > 0) && isStableAt(trial));
        });
    }

    /** How many stretches lie below an end; -1 if stability cannot change there. */
    private int position(Expr end, List<Scalar> cuts) {
        if (Trees.unsigned(end) == Expr.Constant.INFINITY) {
            return end instanceof Expr.Negation ? 0 : cuts.size() + 1;
        }
        Scalar value = instance.number(end);
        return IntStream.range(0, cuts.size())
                .filter(i -> isSame(cuts.get(i), value))
                .map(i -> i + 1)
                .findFirst()
                .orElse(-1);
    }

    private static Scalar inside(List<Scalar> cuts, int stretch) {
        if (cuts.isEmpty()) {
            return node(0);
        } else if (stretch > 0 && stretch < cuts.size()) {
            return cuts.get(stretch - 1).plus(cuts.get(stretch)).times(Rational.HALF);
        }
        Scalar outermost = cuts.get(Math.max(0, stretch - 1));
        return outermost.plus(outermost.abs().plus(Rational.ONE).times(stretch == 0 ? -1 : 1));
    }
}
