package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.sampling.LoopInZ;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Conditions;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Numeric;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code gain-range}. */
final class GainRangeSolver {
    /** The degree in the gain doubles with each row of Jury's table, and grows by one with each of Routh's. */
    private static final int HIGHEST_ORDER_FOR_JURY = 6;

    private static final int HIGHEST_ORDER = 10;

    private GainRangeSolver() {}

    static Derivation solve(Givens givens) {
        List<Step> steps = new ArrayList<>();
        String key = givens.oneOf("P", "L", "plant");
        Poly typed;
        Scalar period = givens.period().orElse(Rational.ONE);
        int lostDigits = 0;
        if (key.equals("P")) {
            TypedFunction p = CharacteristicPolynomial.polynomial(givens);
            steps.addAll(CharacteristicPolynomial.multipliedOut(p, true));
            typed = CharacteristicPolynomial.cleared(p).expand();
        } else {
            Loop loop = LoopInZ.read(givens, LoopBlocks.Gain.FREE, false, true);
            steps.addAll(loop.steps());
            steps.add(loop.characteristicStep());
            typed = loop.characteristic();
            lostDigits = loop.lostDigits();
        }
        boolean routh = givens.choice("method").equals("routh");
        if (typed.degree() < 1) {
            throw givens.refusal(
                    key,
                    "the loop is a pure gain, so it has no pole to be stable or unstable; give a function of z or s");
        } else if (typed.symbols().size() != 1) {
            throw givens.refusal(
                    key,
                    "the characteristic polynomial must hold z and exactly one free symbol, such as K, but it holds "
                            + (typed.symbols().isEmpty()
                                    ? "no symbol; for a fixed polynomial use the kind stability"
                                    : String.join(" and ", typed.symbols())));
        } else if (typed.degree() > (routh ? HIGHEST_ORDER : HIGHEST_ORDER_FOR_JURY)) {
            throw givens.refusal(
                    key,
                    "with a free gain, the limit is order " + HIGHEST_ORDER_FOR_JURY + " for the method jury and "
                            + HIGHEST_ORDER + " for the method routh");
        }
        Expr.Symbol gain = symbol(typed.symbols().iterator().next());
        if (Trees.any(typed.toExpr(Z), node -> node instanceof Expr.Call && Trees.mentions(node, gain.name()))) {
            throw givens.refusal(
                    key,
                    gain.name()
                            + " ends up inside a function, as a pole of a sampled plant does, so its range cannot be found by these tests; give a number for it and let a gain be free");
        }
        Poly poly = (typed.lead().isConstant() && typed.lead().signum() < 0 ? typed.negate() : typed)
                .map(c -> c instanceof Numeric ? c : c.approximate());
        if (typed.lead().isConstant() && typed.lead().signum() < 0) {
            steps.add(StabilityRules.MAKE_LEAD_POSITIVE
                    .step()
                    .show(Line.equal(Witness.of(apply("P", Z), Exprs.negate(typed.toExpr(Z))), poly.toExpr(Z)))
                    .build());
        }
        givens.statement().facts().fact("gain", gain).fact("polynomial", key.equals("P"));
        GainConditions conditions = givens.reading(key, () -> new GainConditions(poly, gain, routh));
        steps.addAll(conditions.steps());
        Intervals range = conditions.sets().stream().reduce(Intervals.ALL, Intervals::and);
        steps.add(intersection(conditions.sets(), range, gain));
        if (!range.cuts().isEmpty()) {
            steps.add(limits(poly, range, gain, period, givens.period().isPresent()));
        }
        steps.add(check(poly, range, gain));
        return new Derivation(
                steps,
                List.of(Answer.of("range", word("stable-range"), range.toValue(gain, UnaryOperator.identity()))),
                lostDigits);
    }

    private static Step intersection(List<Intervals> sets, Intervals range, Expr.Symbol gain) {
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
        step.show(Conditions.onAny(
                gain,
                range.lines(gain, UnaryOperator.identity()).stream()
                        .map(Line::box)
                        .toList()));
        if (range.cuts().stream().anyMatch(Surd.class::isInstance)) {
            step.show(Conditions.onAny(gain, range.lines(gain, Scalar::approximate)));
        }
        return step.build();
    }

    /** At each end of the range, the root that reaches the circle and the frequency at which it oscillates. */
    private static Step limits(Poly poly, Intervals range, Expr.Symbol gain, Scalar period, boolean timed) {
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
        return step.show(new Block.Table(header, rows, false, 0)).build();
    }

    /** The root's own value, if it is a root at that gain. */
    private static Expr rootAt(Expr root, Poly poly, Expr.Symbol gain, Expr value) {
        return new Expr.At(Witness.ifRoot(root, poly), gain, value);
    }

    private static Step check(Poly poly, Intervals range, Expr.Symbol gain) {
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
