package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Conditions;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/** Works the kind {@code gain-range} by Jury's test or Routh's. */
public final class GainRangeSolver {
    /** The degree in the gain doubles with each row of Jury's table, and grows by one with each of Routh's. */
    private static final int HIGHEST_ORDER_FOR_JURY = 6;

    private static final int HIGHEST_ORDER = 10;

    private GainRangeSolver() {}

    public static Derivation solve(Givens givens) {
        FreePolynomial subject = FreePolynomial.read(givens);
        if (subject.typed().symbols().size() == 2) {
            return TwoLetters.solve(givens, subject);
        }
        List<Step> steps = new ArrayList<>(subject.steps());
        String key = subject.key();
        Poly typed = subject.typed();
        boolean routh = givens.choice("method").equals("routh");
        if (typed.degree() > (routh ? HIGHEST_ORDER : HIGHEST_ORDER_FOR_JURY)) {
            throw givens.refusal(
                    key,
                    "with a free gain, the limit is order " + HIGHEST_ORDER_FOR_JURY + " for the method jury and "
                            + HIGHEST_ORDER + " for the method routh");
        }
        Expr.Symbol gain = subject.letters().get(0);
        Poly poly = subject.withPositiveLead(steps);
        GainConditions conditions = givens.reading(key, () -> new GainConditions(poly, gain, routh));
        steps.addAll(conditions.steps());
        Intervals range = conditions.sets().stream().reduce(Intervals.ALL, Intervals::and);
        steps.add(intersection(conditions.sets(), range, gain, givens.decimals()));
        limits(poly, range, gain, givens.period()).ifPresent(steps::add);
        steps.add(check(poly, range, gain));
        return new Derivation(steps, List.of(range.answer(gain)), subject.lostDigits());
    }

    private static Step intersection(List<Intervals> sets, Intervals range, Expr.Symbol gain, boolean decimals) {
        List<Scalar> ends = Intervals.sorted(
                sets.stream().flatMap(set -> set.cuts().stream()).toList());
        List<Figure.Band> bands = new ArrayList<>();
        sets.forEach(set -> bands.add(set.band(new Expr.Verbatim("(" + (bands.size() + 1) + ")"), ends, false)));
        bands.add(range.band(word("all"), ends, true));
        Step.Builder step = StabilityRules.INTERSECT_CONDITIONS
                .step()
                .fact("gain", gain)
                .fact("intervals", Collections.frequency(range.inside(), true));
        if (!ends.isEmpty()) {
            step.show(new Block.Picture(
                    "gain-number-line",
                    new Figure.NumberLine(
                            gain,
                            ends.stream().map(end -> end.approximate().toExpr()).toList(),
                            bands)));
        }
        step.show(Conditions.onAny(gain, range.boxed(gain)));
        if (!decimals && range.cuts().stream().anyMatch(Surd.class::isInstance)) {
            step.show(Conditions.onAny(gain, range.lines(gain, Scalar::approximate)));
        }
        return step.build();
    }

    /** At each end of the range, the root that reaches the circle and the frequency at which it oscillates. */
    private static Optional<Step> limits(Poly poly, Intervals range, Expr.Symbol gain, Optional<Scalar> given) {
        Scalar period = given.orElse(Rational.ONE);
        boolean timed = given.isPresent();
        int columns = timed ? 4 : 3;
        Step.Builder step = StabilityRules.OSCILLATION_AT_THE_LIMIT
                .step()
                .fact("gain", gain)
                .fact("timed", timed);
        List<List<Expr>> rows = new ArrayList<>();
        for (Scalar end : range.cuts()) {
            Poly critical = poly.map(c -> c.substitute(gain.name(), end.approximate()));
            for (Root root : Poles.of(Factored.of(critical)).distinct()) {
                if (Poles.side(root.value()) == 0) {
                    Scalar angle = Trigonometry.angle(root.value()).abs();
                    Expr limit = Witness.chosen(end.approximate().toExpr());
                    Expr pair = WrittenValues.pair(root.value());
                    rows.add(List.of(
                            limit,
                            Witness.of(pair, over(rootAt(pair, poly, gain, limit), abs(pair))),
                            Witness.of(angle.toExpr(), abs(call(Expr.Function.ARG, pair))),
                            Witness.of(
                                    Frequency.perSecond(angle.over(period).approximate()),
                                    over(angle.toExpr(), period.toExpr()))));
                }
            }
        }
        List<Expr> header = List.of(gain, word("root-on-the-circle"), symbol("theta"), symbol("omega"));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(step.show(new Block.Table(
                                header.subList(0, columns),
                                rows.stream()
                                        .map(row -> row.subList(0, columns))
                                        .toList(),
                                false,
                                0))
                        .build());
    }

    /** The root's own value, if it is a root at that gain. */
    private static Expr rootAt(Expr root, Poly poly, Expr.Symbol gain, Expr value) {
        return new Expr.At(Witness.ifRoot(root, poly), gain, value);
    }

    /** The roots at one gain from each stretch. */
    public static Step check(Poly poly, Intervals range, Expr.Symbol gain) {
        List<List<Expr>> rows = new ArrayList<>();
        for (Scalar value : Intervals.samplePoints(range.cuts())) {
            Poly fixed = poly.map(c -> c.substitute(gain.name(), value));
            if (fixed.degree() == poly.degree()) {
                Poles poles = Poles.of(Factored.of(fixed));
                Scalar largest = poles.all().stream()
                        .map(Scalar::approximate)
                        .max((one, other) -> one.absSquared().compare(other.absSquared()))
                        .orElseThrow();
                StabilityVerdict promised = range.contains(value)
                        ? StabilityVerdict.STABLE
                        : Poles.side(largest) == 0 ? Jury.locate(fixed).verdict() : StabilityVerdict.UNSTABLE;
                Expr trial = Witness.chosen(value.toExpr());
                rows.add(List.of(
                        trial,
                        Witness.of(
                                largest.abs().approximate().toExpr(), abs(rootAt(largest.toExpr(), poly, gain, trial))),
                        Witness.of(word(poles.verdict().word()), word(promised.word()))));
            }
        }
        return StabilityRules.CHECK_TRIAL_GAINS
                .step()
                .fact("gain", gain)
                .show(new Block.Table(List.of(gain, word("largest-root-size"), word("verdict")), rows, false, 0))
                .build();
    }
}
