package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Works the kind {@code aliasing}. */
final class AliasingSolver {
    private static final int SAMPLES_DRAWN = 6;
    private static final int MOST_CYCLES_DRAWN = 40;
    private static final int POINTS_A_CYCLE = 24;

    private AliasingSolver() {}

    static Derivation solve(Givens givens) {
        List<String> units = Stream.of("frequency", "sampling-frequency")
                .map(key -> unitOf(givens, key))
                .distinct()
                .toList();
        if (units.size() > 1 && units.stream().noneMatch(String::isEmpty)) {
            throw givens.refusal(
                    "frequency", "the two frequencies are in different units; give both in Hz or both in rad/s");
        }
        String unit = units.stream().max(Comparator.naturalOrder()).orElse("");
        Unit scale = unit.equals("rad/s") ? Unit.RADIANS_A_SECOND : Unit.HERTZ;
        Scalar frequency = givens.number("frequency", scale);
        Scalar rate = givens.number("sampling-frequency", scale);
        if (frequency.signum() < 0) {
            throw givens.refusal("frequency", "the frequency must be zero or positive");
        }
        UnaryOperator<Expr> measured = value -> unit.isEmpty() ? value : new Expr.Measure(value, unit);
        Expr f = named("f", frequency.toExpr());
        Expr fs = named("f_s", rate.toExpr());
        givens.statement()
                .show(Line.equal(f, measured.apply(frequency.toExpr())), "frequency")
                .show(Line.equal(fs, measured.apply(rate.toExpr())), "sampling-frequency");
        Scalar half = rate.times(Rational.HALF);
        Rational multiple = Functions.floor(frequency.over(rate).negate().plus(Rational.HALF))
                .negate();
        Scalar alias = frequency.minus(rate.times(multiple)).abs();
        int side = frequency.compare(half);
        Answer nyquist = Answer.of("nyquist", named("f_N", half.toExpr()), measured.apply(half.toExpr()));
        Answer seen = Answer.of("alias", named("f_a", alias.toExpr()), measured.apply(alias.toExpr()));
        Step limit = SamplingRules.NYQUIST_FREQUENCY
                .step()
                .fact("side", side)
                .show(Line.equal(
                        nyquist.label(),
                        over(fs, integer(2)),
                        over(rate.toExpr(), integer(2)),
                        measured.apply(half.toExpr())))
                .show(Line.equal(f, frequency.toExpr())
                        .then(
                                side > 0 ? Relation.GREATER : side < 0 ? Relation.LESS : Relation.EQUAL,
                                named("f_N", half.toExpr())))
                .result(nyquist)
                .build();
        Expr folded = abs(minus(frequency.toExpr(), term(multiple.toExpr(), rate.toExpr())));
        Step.Builder fold = SamplingRules.FOLD_FREQUENCY
                .step()
                .fact("side", side)
                .fact("multiple", multiple.toExpr())
                .show((side > 0
                                ? Line.equal(seen.label(), abs(minus(f, term(multiple.toExpr(), fs))), folded)
                                : Line.equal(seen.label(), f))
                        .eq(measured.apply(alias.toExpr()))
                        .box());
        plot(frequency.over(rate).toDouble(), alias.over(rate).toDouble()).ifPresent(fold::show);
        Step check = SamplingRules.CHECK_SAME_SAMPLES
                .step()
                .show(Line.equal(sampled(frequency, rate), sampled(alias, rate)))
                .build();
        return new Derivation(
                side > 0 ? List.of(limit, fold.build(), check) : List.of(limit, fold.build()), List.of(nyquist, seen));
    }

    private static String unitOf(Givens givens, String key) {
        String text = givens.text(key).strip().toLowerCase(Locale.ROOT);
        return text.endsWith("hz") ? "Hz" : text.matches(".*rad/s(ec)?") ? "rad/s" : "";
    }

    private static Expr sampled(Scalar frequency, Scalar rate) {
        return call(
                Expr.Function.COS,
                product(integer(2), Expr.Constant.PI, over(frequency.toExpr(), rate.toExpr()), symbol("n")));
    }

    /** Both cosines and their common samples; none if the signal is too fast to draw. */
    private static Optional<Block> plot(double cycles, double aliasCycles) {
        int samples = (int) Math.min(SAMPLES_DRAWN, MOST_CYCLES_DRAWN / Math.max(cycles, 1));
        if (samples < 2) {
            return Optional.empty();
        }
        int count = (int) (POINTS_A_CYCLE * samples * Math.max(cycles, 1));
        List<Plot.Mark> marks = new ArrayList<>(
                List.of(new Plot.Curve(cosine(cycles, samples, count), Plot.Stroke.SOLID, false, word("signal"))));
        if (aliasCycles != cycles) {
            marks.add(new Plot.Curve(cosine(aliasCycles, samples, count), Plot.Stroke.DASHED, false, word("alias")));
        }
        marks.add(new Plot.Stems(cosine(cycles, samples, samples)));
        Plot plot = new Plot(
                Plot.Axis.of(over(TIME, PERIOD), Plot.Scale.WHOLE_NUMBERS),
                Plot.Axis.of(apply("x", TIME), Plot.Scale.LINEAR),
                false,
                marks);
        return Optional.of(new Block.Picture("alias-plot", plot));
    }

    private static List<Point> cosine(double cycles, int samples, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> (double) i * samples / count)
                .mapToObj(t -> new Point(t, StrictMath.cos(2 * Math.PI * cycles * t)))
                .toList();
    }
}
