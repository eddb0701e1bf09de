package org.ztutor.engine.internal.course.transforms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.GivenSignal;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Ratio;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Sets the series of the transform beside the samples of the typed signal. */
final class ZTransformCheck {
    private static final int SPARE_SAMPLES = 5;

    private final Instance instance;
    /** How many samples the sequences have that stand in for general signals: more than any advance drops. */
    private final int length;

    private final GivenSignal signal;

    ZTransformCheck(Instance drawn) {
        instance = withWholeShifts(drawn);
        length = SPARE_SAMPLES
                + Shapes.exprs(instance.given("x")).stream()
                        .flatMap(Trees::nodes)
                        .mapToInt(node -> node instanceof Expr.Apply named
                                ? (int) Math.max(
                                        0,
                                        instance.atIndex(0)
                                                .number(named.argument())
                                                .toDouble())
                                : 0)
                        .max()
                        .orElse(0);
        signal = GivenSignal.of(instance, Shapes.map(instance.given("x"), this::withTestSequences));
    }

    /** A letter by which a general signal is shifted counts samples. */
    private static Instance withWholeShifts(Instance drawn) {
        Instance whole = drawn;
        for (Expr node :
                Shapes.exprs(drawn.given("x")).stream().flatMap(Trees::nodes).toList()) {
            for (String letter :
                    node instanceof Expr.Apply named ? Trees.symbols(named.argument()) : Set.<String>of()) {
                Scalar value = drawn.letters().get(letter);
                whole = value == null ? whole : whole.with(letter, Scalar.of((long) Math.ceil(value.toDouble())));
            }
        }
        return whole;
    }

    boolean transform(Value answer) {
        if (!Instance.isFinite(answer)) {
            return false;
        }
        Ratio transform = instance.ratio(
                withTestSequences(Trees.rewrite(Shapes.expr(answer).orElseThrow(), this::writtenOut)), "z");
        int count = signal.order() + transform.bottom().degree() + 1;
        return transform.top().degree() <= transform.bottom().degree()
                && Roots.agree(Poly.rising(transform.series(count)), Poly.rising(signal.samples(count)));
    }

    private Expr writtenOut(Expr node) {
        return node instanceof Expr.Series series
                ? Exprs.group(Exprs.sum(IntStream.rangeClosed(
                                (int) instance.number(series.from()).toDouble(),
                                (int) instance.number(series.to()).toDouble())
                        .mapToObj(m ->
                                Trees.substitute(series.body(), series.index().name(), Exprs.integer(m)))
                        .toList()))
                : node;
    }

    /** The transform has passed by now, so its poles are the signal's. */
    boolean radius(Value answer) {
        Poly poles = instance.ratio(instance.answer("X").flatMap(Shapes::expr).orElseThrow(), "z")
                .reduced()
                .bottom();
        Scalar largest = Roots.of(poles).stream()
                .map(root -> root.value().absSquared())
                .max(Scalar::compare)
                .orElse(Rational.ZERO);
        return instance.equal(answer, Functions.sqrt(largest).approximate());
    }

    /** With a finite sequence in the place of each general signal x, and its series, or a derivative of that, for X. */
    private Expr withTestSequences(Expr expr) {
        return Trees.rewrite(expr, node -> {
            if (!(node instanceof Expr.Apply named) || !(named.name() instanceof Expr.Symbol name)) {
                return node;
            }
            String bare = name.name().replace("'", "");
            long seed = Math.floorMod(bare.toLowerCase(Locale.ROOT).hashCode(), 89);
            List<Expr> terms = new ArrayList<>();
            for (int n = 0; n < length; n++) {
                Scalar sample = Scalar.of(1 + (seed + 7L * n * n * n + 3L * n) % 97, 13);
                int power = -n;
                for (int primes = name.name().length() - bare.length(); primes > 0; primes--) {
                    sample = sample.times(power--);
                }
                terms.add(Exprs.product(
                        sample.toExpr(),
                        Character.isUpperCase(bare.charAt(0))
                                ? Exprs.power(named.argument(), power)
                                : Exprs.call(Expr.Function.IMPULSE, Exprs.shifted(named.argument(), -n))));
            }
            return Exprs.group(Exprs.sum(terms));
        });
    }
}
