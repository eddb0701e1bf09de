package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.verification.Probe;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** What can be said for certain about a wrong answer that no slip explains. It never quotes the key. */
final class Evidence {
    private static final int SERIES_TERMS = 12;

    private final Trial trial;
    private final Value key;
    private final Value typed;
    private final Match match;

    private Evidence(Trial trial) {
        this.trial = trial;
        typed = trial.typed();
        key = trial.isShaped(Prompt.Shape.SAMPLES) && typed instanceof Value.Ordered
                ? FirstSamples.samplesKey(trial)
                : trial.key();
        match = trial.match();
    }

    static Finding of(Trial trial) {
        return new Evidence(trial).find();
    }

    /** The simplest explanation of all, and so tried before any slip. */
    static Optional<Finding> tooFewDigits(Trial trial) {
        Evidence evidence = new Evidence(trial);
        return trial.match().to(Rounding.Standard.AS_TYPED).same(evidence.typed, evidence.key)
                ? Optional.of(Finding.mistake("too-few-digits", List.of()))
                : Optional.empty();
    }

    private Finding find() {
        Set<String> foreign = Shapes.symbols(typed);
        foreign.removeAll(Shapes.symbols(key));
        if (typed.equals(Value.NONE) || key.equals(Value.NONE)) {
            return Finding.wrong("existence");
        } else if (!foreign.isEmpty() && !(key instanceof Value.Equation)) {
            return Finding.wrong("foreign-symbol")
                    .with("symbols", foreign.stream().<Expr>map(Exprs::symbol).toList())
                    .with(
                            "transform",
                            foreign.contains("z") && Shapes.index(key).isPresent());

        } else if (match.to(Rounding.Standard.NEAR).same(typed, key)) {
            return Finding.wrong("close");
        } else if (key instanceof Value.Sequence sequence && typed instanceof Value.Sequence own) {
            return sequence(Shapes.bare(own.expr()), sequence);
        } else if (key instanceof Value.Formula formula && typed instanceof Value.Formula own) {
            return Trees.symbols(formula.expr()).isEmpty()
                    ? number(Points.real(own.expr()), Points.real(formula.expr()))
                    : trial.type()
                            .equivalence()
                            .evidence(trial)
                            .orElseGet(() -> function(Shapes.bare(own.expr()), formula.expr()));
        } else if (key instanceof Value.Unordered) {
            return set();
        } else if (key instanceof Value.Matrix matrix && typed instanceof Value.Matrix own) {
            return matrix(own, matrix);
        } else if (key instanceof Value.Ordered) {
            return list();
        } else if (key instanceof Value.Range range && typed instanceof Value.Range own) {
            return range(own, range);
        }
        return Finding.wrong(key instanceof Value.Equation ? "other-equation" : "not-right");
    }

    private Finding sequence(Expr own, Value.Sequence wanted) {
        int miss = match.fit(own, wanted).firstMiss();
        if (miss < 0) {
            return Finding.wrong("drifts");
        }
        Expr later = call(Expr.Function.STEP, shifted(wanted.index(), -miss - 1));
        boolean restRight = match.same(
                new Value.Formula(product(later, own)),
                new Value.Sequence(product(later, wanted.expr()), wanted.index()));
        Complex value = Points.value(own, Points.at(wanted.index().name(), miss));
        return Finding.wrong("samples-differ")
                .with("index", wanted.index())
                .with("at", miss)
                .with("restRight", restRight)
                .with("modes", restRight ? "none" : Modes.compared(own, wanted))
                .with("defined", !value.isNaN() && !value.isInfinite());
    }

    private static Finding number(double own, double wanted) {
        // Which way a small whole number is wrong would all but tell it.
        boolean telling = !Double.isFinite(own)
                || !Double.isFinite(wanted)
                || (wanted == Math.rint(wanted) && Math.abs(wanted) < 10);
        return telling
                ? Finding.wrong("not-right")
                : Finding.wrong("number-differs").with("high", own > wanted);
    }

    private Finding function(Expr own, Expr wanted) {
        String variable = Variables.COMPLEX.stream()
                .filter(name -> Trees.mentions(wanted, name))
                .findFirst()
                .orElse("");
        try {
            return variable.isEmpty()
                    ? Finding.wrong("not-right")
                    : Effort.onGiven(() -> rational(own, wanted, variable));
        } catch (InputException | ArithmeticException | NoValue notRational) {
            return Finding.wrong("not-right");
        }
    }

    private Finding rational(Expr own, Expr wanted, String variable) {
        Map<String, Scalar> probe = new HashMap<>();
        Trees.symbols(wanted).forEach(name -> probe.put(name, Probe.ALL.get(0).apply(name)));
        RationalFunction mine = Evaluate.rational(own, variable, probe).map(Scalar::approximate);
        RationalFunction right = Evaluate.rational(wanted, variable, probe).map(Scalar::approximate);
        if (mine.isZero() || right.isZero()) {
            return Finding.wrong("not-right");
        }
        boolean poles = agreeing(
                        mine.bottom().monic().coefficients(),
                        right.bottom().monic().coefficients())
                > Math.max(mine.bottom().degree(), right.bottom().degree());
        boolean zeros =
                agreeing(mine.top().monic().coefficients(), right.top().monic().coefficients())
                        > Math.max(mine.top().degree(), right.top().degree());
        if ((poles && right.bottom().degree() > 0) || (zeros && right.top().degree() > 0)) {
            return Finding.wrong("fraction-differs")
                    .with("poles", poles)
                    .with("zeros", zeros)
                    .with("polynomial", right.bottom().degree() == 0);
        } else if (!variable.equals("z") || !right.isProper()) {
            return Finding.wrong("not-right");
        } else if (!mine.isProper()) {
            return Finding.wrong("not-causal");
        }
        int at = agreeing(mine.samples(SERIES_TERMS), right.samples(SERIES_TERMS));
        return at < SERIES_TERMS
                ? Finding.wrong("series-differs").with("at", at).with("poles", poles)
                : Finding.wrong("drifts");
    }

    /** How many of the first values agree as far as three digits can. */
    private static int agreeing(List<Scalar> own, List<Scalar> wanted) {
        return (int) IntStream.range(0, Math.min(own.size(), wanted.size()))
                .takeWhile(i -> size(own.get(i).minus(wanted.get(i))) <= 0.006 * size(wanted.get(i)) + 1e-12)
                .count();
    }

    private static double size(Scalar value) {
        return Math.hypot(value.toDouble(), value.im().toDouble());
    }

    private Finding set() {
        List<Value> own = Shapes.items(typed);
        List<Value> right = Shapes.items(key);
        List<Value> extra = match.unmatched(own, right);
        List<Value> wrong = extra.stream()
                .filter(item -> right.stream().noneMatch(other -> match.same(item, other)))
                .toList();
        boolean repeats = right.stream().allMatch(item -> own.stream().anyMatch(mine -> match.same(mine, item)));
        return Finding.wrong("set-differs")
                .with("wrong", Shapes.exprs(new Value.Ordered(wrong)))
                .with("someRight", extra.size() < own.size())
                .with("repeats", repeats && wrong.isEmpty());
    }

    private List<Integer> misses() {
        List<Value> own = Shapes.items(typed);
        List<Value> right = Shapes.items(key);
        return IntStream.range(0, Math.min(own.size(), right.size()))
                .filter(i -> !match.same(own.get(i), right.get(i)))
                .boxed()
                .toList();
    }

    private Finding matrix(Value.Matrix own, Value.Matrix wanted) {
        int width = Shapes.width(own);
        if (width != Shapes.width(wanted) || own.rows().size() != wanted.rows().size()) {
            return Finding.wrong("wrong-size").with("rows", own.rows().size()).with("columns", width);
        }
        boolean vector = width == 1 || own.rows().size() == 1;
        return entries(
                misses().stream()
                        .map(i -> vector
                                ? integer(i + 1)
                                : new Expr.Tuple(
                                        List.of(integer(i / width + 1), integer(i % width + 1)), Expr.Brackets.ROUND))
                        .toList(),
                vector ? "list" : "matrix");
    }

    private Finding list() {
        List<Integer> misses = misses();
        int count = Shapes.items(typed).size();
        if (trial.isShaped(Prompt.Shape.SAMPLES) && !misses.isEmpty()) {
            return Finding.wrong("samples-differ")
                    .with(
                            "index",
                            trial.problem().solution().answers().stream()
                                    .flatMap(answer -> Shapes.index(answer.value()).stream())
                                    .findFirst()
                                    .orElse(symbol("n")))
                    .with("at", misses.get(0))
                    .with("restRight", misses.size() == 1 && misses.get(0) < count - 1)
                    .with("modes", "none")
                    .with("defined", true);
        } else if (count != Shapes.items(key).size()) {
            return Finding.wrong("wrong-length")
                    .with("count", count)
                    .with(
                            "startsRight",
                            misses.isEmpty()
                                    && count > 0
                                    && count < Shapes.items(key).size());
        }
        return entries(
                misses.stream().map(i -> integer(i + 1)).toList(),
                Shapes.items(key).stream().anyMatch(Shapes::isCollection) ? "table" : "list");
    }

    private Finding entries(List<Expr> positions, String shape) {
        int count = Shapes.items(key).size();
        return count == 1
                ? Finding.wrong("not-right")
                : Finding.wrong("entries-differ")
                        .with("positions", positions)
                        .with("all", positions.size() == count)
                        .with("shape", shape);
    }

    /** A round value that one range holds and the other does not, which the student can try. */
    private Finding range(Value.Range own, Value.Range wanted) {
        double[] ends = Stream.of(own, wanted)
                .flatMap(range -> Shapes.exprs(range).stream())
                .mapToDouble(Points::real)
                .sorted()
                .toArray();
        if (Arrays.stream(ends).anyMatch(Double::isNaN)) {
            return Finding.wrong("not-right");
        }
        for (int i = ends.length - 2; i >= 0; i--) {
            double low = Double.isFinite(ends[i]) ? ends[i] : Math.min(-1, 3 * Math.min(0, ends[i + 1]) - 10);
            double high = Double.isFinite(ends[i + 1]) ? ends[i + 1] : 3 * Math.max(0, low) + 10;
            double middle = (low + high) / 2;
            if (ends[i] < ends[i + 1]
                    && high - low > 0.01 * Math.abs(middle)
                    && holds(own, middle) != holds(wanted, middle)) {
                BigDecimal value = roundBetween(low, high);
                Expr size = new Expr.Literal(value.abs());
                return Finding.wrong("range-differs")
                        .with("variable", wanted.variable())
                        .with("value", value.signum() < 0 ? negate(size) : size)
                        .with("included", holds(own, middle));
            }
        }
        return Finding.wrong("not-right");
    }

    private static BigDecimal roundBetween(double low, double high) {
        BigDecimal middle = BigDecimal.valueOf((low + high) / 2);
        return IntStream.rangeClosed(1, 6)
                .mapToObj(digits -> middle.round(new MathContext(digits)))
                .filter(value -> Math.abs(value.doubleValue() - middle.doubleValue()) < 0.4 * (high - low))
                .findFirst()
                .map(value -> value.signum() == 0
                        ? BigDecimal.ZERO
                        : value.setScale(Math.max(0, value.stripTrailingZeros().scale()), RoundingMode.HALF_EVEN))
                .orElse(middle);
    }

    private static boolean holds(Value.Range range, double value) {
        return range.intervals().stream()
                .anyMatch(span -> Points.real(span.low()) < value && value < Points.real(span.high()));
    }
}
