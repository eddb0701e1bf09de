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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code aliasing}. */
final class AliasingSolver {
    private static final String RATE = "sampling-frequency";
    private static final String ANGULAR = "rad/s";
    private static final int SAMPLES_DRAWN = 6;
    private static final int MOST_CYCLES_DRAWN = 40;
    private static final int POINTS_A_CYCLE = 24;

    private AliasingSolver() {}

    static Derivation solve(Givens givens) {
        boolean fromPeriod = givens.has("T") && !givens.goesWith(RATE, "T");
        String unit = unit(givens, fromPeriod);
        Unit scale = unit.equals(ANGULAR) ? Unit.RADIANS_A_SECOND : Unit.HERTZ;
        Scalar frequency = new NumberReader(givens).number("frequency", scale);
        Scalar rate =
                fromPeriod ? cycle(unit).over(new NumberReader(givens).number("T")) : typedRate(givens, unit, scale);
        if (frequency.signum() < 0) {
            throw givens.refusal("frequency", "the frequency must be zero or positive");
        }
        UnaryOperator<Expr> measured = value -> unit.isEmpty() ? value : new Expr.Measure(value, unit);
        Expr f = named("f", frequency.toExpr());
        Expr fs = named("f_s", rate.toExpr());
        givens.statement()
                .show(Line.equal(f, measured.apply(frequency.toExpr())), "frequency")
                .facts()
                .fact("fromPeriod", fromPeriod);
        givens.noteMeaning("frequency", new Value.Formula(measured.apply(frequency.toExpr())));
        List<Step> steps = new ArrayList<>();
        if (fromPeriod) {
            steps.add(rateFromPeriod(givens, unit, rate));
        } else {
            givens.statement().show(Line.equal(fs, measured.apply(rate.toExpr())), RATE);
        }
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
        steps.addAll(List.of(limit, fold.build()));
        if (side > 0) {
            steps.add(SamplingRules.CHECK_SAME_SAMPLES
                    .step()
                    .show(Line.equal(sampled(frequency, rate), sampled(alias, rate)))
                    .build());
        }
        return new Derivation(steps, List.of(nyquist, seen));
    }

    /** The one unit of all frequencies; empty if none is typed. Beside a period in seconds, a bare frequency is in Hz. */
    private static String unit(Givens givens, boolean fromPeriod) {
        String own = unitOf(givens, "frequency");
        String other = fromPeriod ? "" : unitOf(givens, RATE);
        if (!own.isEmpty() && !other.isEmpty() && !own.equals(other)) {
            throw givens.refusal(
                    "frequency", "the two frequencies are in different units; give both in Hz or both in rad/s");
        }
        return !own.isEmpty() ? own : fromPeriod ? "Hz" : other;
    }

    private static Scalar cycle(String unit) {
        return unit.equals(ANGULAR) ? Scalar.pi().times(2) : Rational.ONE;
    }

    private static Scalar typedRate(Givens givens, String unit, Unit scale) {
        Scalar rate = new NumberReader(givens).number(RATE, scale);
        // A period that a part only inherits may be meant for the other parts.
        if (givens.goesWith("T", RATE)) {
            Scalar perPeriod = rate.times(Sampling.numericPeriod(givens));
            if (!perPeriod.sameAs(cycle(unit)) && !(unit.isEmpty() && perPeriod.sameAs(cycle(ANGULAR)))) {
                throw givens.refusal("T", "T and sampling-frequency give different sampling rates; keep one");
            }
        }
        return rate;
    }

    private static Step rateFromPeriod(Givens givens, String unit, Scalar rate) {
        Scalar period = Sampling.numericPeriod(givens);
        Expr formula = over(cycle(unit).toExpr(), named(PERIOD, period.toExpr()));
        Answer found = Answer.of(RATE, named("f_s", rate.toExpr()), new Expr.Measure(rate.toExpr(), unit));
        return SamplingRules.RATE_FROM_PERIOD
                .step()
                .fact("angular", unit.equals(ANGULAR))
                .show(Line.equal(found.label(), formula, Trees.unnamed(formula), new Expr.Measure(rate.toExpr(), unit)))
                .result(found)
                .build();
    }

    private static String unitOf(Givens givens, String key) {
        String text = givens.text(key).strip().toLowerCase(Locale.ROOT);
        return text.endsWith("hz") ? "Hz" : text.matches(".*rad/s(ec)?") ? ANGULAR : "";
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
