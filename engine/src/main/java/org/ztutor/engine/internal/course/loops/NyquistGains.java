package org.ztutor.engine.internal.course.loops;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.course.stability.FreePolynomial;
import org.ztutor.engine.internal.course.stability.GainRangeSolver;
import org.ztutor.engine.internal.course.stability.Intervals;
import org.ztutor.engine.internal.course.stability.StabilityRules;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Conditions;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The stable gains from one Nyquist curve, drawn at unit gain, along whose real axis the point -1/K moves. */
final class NyquistGains {
    private final Expr.Symbol gain;
    private final Poly characteristic;
    private final RationalFunction unit;
    private final Poles open;
    private final List<Step> steps = new ArrayList<>();

    private NyquistGains(Givens givens, FreePolynomial subject) {
        gain = subject.letters().get(0);
        characteristic = subject.inNumbers();
        List<Poly> inGain = characteristic.coefficients().stream()
                .map(coefficient -> FreePolynomial.in(gain, coefficient))
                .toList();
        Poly below = Poly.rising(
                inGain.stream().map(coefficient -> coefficient.coefficient(0)).toList());
        Poly above = Poly.rising(
                inGain.stream().map(coefficient -> coefficient.coefficient(1)).toList());
        if (subject.letters().size() > 1
                || inGain.stream().anyMatch(coefficient -> coefficient.degree() > 1)
                || above.degree() > below.degree()) {
            throw new InputException(
                    "the method nyquist needs one gain that multiplies a causal loop; use the method jury");
        }
        Optional<RationalFunction> multiplied = subject.loop()
                .map(loop -> loop.open().times(Scalar.symbol(gain.name()).inverse()))
                .filter(loop -> loop.top().symbols().isEmpty()
                        && loop.bottom().symbols().isEmpty())
                .map(loop -> loop.map(c -> c.substitute(gain.name(), Rational.ONE)));
        unit = LoopFacts.inNumbers(givens, multiplied.orElse(RationalFunction.of(above, below)));
        if (unit.lowestTerms().bottom().degree() < 1) {
            throw new InputException(
                    "the loop is a pure gain once its poles cancel, so its curve is a single point; use the method jury");
        }
        open = Poles.of(unit.denominator());
        steps.addAll(multiplied.isPresent() ? subject.loop().orElseThrow().steps() : subject.steps());
        Step.Builder step =
                StabilityRules.SEPARATE_THE_GAIN.step().fact("gain", gain).fact("regrouped", multiplied.isEmpty());
        if (multiplied.isEmpty()) {
            step.show(Line.equal(
                    Witness.of(apply("P", Z), characteristic.toExpr(Z)),
                    sum(group(below.toExpr(Z)), term(gain, above.toExpr(Z)))));
        }
        steps.add(step.show(Line.equal(
                        Witness.of(Loop.LABEL, over(above.toExpr(Z), below.toExpr(Z))),
                        unit.toExpr(Z),
                        unit.lowestTerms().toExpr(Z)))
                .build());
    }

    static Derivation solve(Givens givens) {
        FreePolynomial subject = FreePolynomial.read(givens);
        NyquistGains solver = givens.reading(subject.key(), () -> new NyquistGains(givens, subject));
        Intervals range = solver.derive();
        return new Derivation(solver.steps, List.of(range.answer(solver.gain)), subject.lostDigits());
    }

    private Intervals derive() {
        Answer outside = Answer.of("outside", symbol("P"), integer(open.countOutside()));
        steps.add(NyquistSolver.openPoles(unit, open)
                .show(Line.equal(named("P", integer(open.countOutside())), integer(open.countOutside())))
                .result(outside)
                .build());
        Worked<List<Crossing>> curve =
                NyquistSolver.curve(CircleResponse.of(unit.lowestTerms().monic()), NyquistPlot::atUnitGain);
        steps.addAll(curve.steps());
        List<Scalar> critical = Intervals.sorted(curve.value().stream()
                .filter(crossing -> !crossing.value().isZero())
                .map(Crossing::criticalGain)
                .toList());
        List<Scalar> cuts = Intervals.sorted(
                Stream.concat(critical.stream(), Stream.of(Rational.ZERO)).toList());
        List<Optional<Integer>> turns =
                Intervals.samplePoints(cuts).stream().map(this::encirclements).toList();
        steps.add(table(critical, cuts, turns));
        boolean stuck = Poles.of(unit.denominator().over(unit.lowestTerms().denominator())).all().stream()
                .anyMatch(pole -> Poles.side(pole) == 0);
        List<Boolean> stable = new ArrayList<>(turns.stream()
                .map(count -> !stuck && count.equals(Optional.of(-open.countOutside())))
                .toList());
        List<Scalar> ends = new ArrayList<>(cuts);
        if (open.areInside()) {
            // Without feedback the loop is stable too, which joins the stretches on either side of 0.
            stable.remove(cuts.indexOf(Rational.ZERO));
            ends.remove(Rational.ZERO);
        }
        Intervals range = new Intervals(ends, stable).and(Intervals.ALL);
        steps.add(StabilityRules.GAINS_BY_NYQUIST
                .step()
                .fact("gain", gain)
                .fact("empty", range.isEmpty())
                .fact("stuck", stuck)
                .fact("throughZero", open.areInside())
                .show(Conditions.onAny(gain, range.boxed(gain)))
                .build());
        steps.add(GainRangeSolver.check(characteristic, range, gain));
        return range;
    }

    /** How often the curve goes clockwise round -1/K; empty if that point lies on it. */
    private Optional<Integer> encirclements(Scalar trial) {
        RationalFunction loop = unit.lowestTerms().monic().times(trial);
        CircleResponse response = CircleResponse.of(loop);
        return response.alongMinusOne().isEmpty()
                ? Optional.of(new Encirclements(response, response.realPoints()).total())
                : Optional.empty();
    }

    private Step table(List<Scalar> critical, List<Scalar> cuts, List<Optional<Integer>> turns) {
        Step.Builder step = StabilityRules.MOVE_THE_CRITICAL_POINT
                .step()
                .fact("gain", gain)
                .fact("lying", turns.contains(Optional.empty()));
        for (Scalar value : critical) {
            Expr point = WrittenValues.value(value.inverse().negate()).toExpr();
            Expr there = named(gain, value.toExpr());
            step.show(Line.equal(negate(over(Exprs.ONE, there)), point)
                    .implies(there)
                    .eq(value.toExpr()));
        }
        List<List<Expr>> rows = new ArrayList<>();
        List<Scalar> trials = Intervals.samplePoints(cuts);
        for (int i = 0; i < turns.size(); i++) {
            Expr low = Intervals.lowEnd(cuts, i, UnaryOperator.identity());
            Expr high = Intervals.highEnd(cuts, i, UnaryOperator.identity());
            Expr left = i == 0
                    ? Exprs.ZERO
                    : cuts.get(i - 1).isZero()
                            ? negate(Expr.Constant.INFINITY)
                            : WrittenValues.value(cuts.get(i - 1).inverse().negate())
                                    .toExpr();
            Expr right = i == cuts.size()
                    ? Exprs.ZERO
                    : cuts.get(i).isZero()
                            ? Expr.Constant.INFINITY
                            : WrittenValues.value(cuts.get(i).inverse().negate())
                                    .toExpr();
            Scalar trial = trials.get(i);
            Poly closed = characteristic.map(c -> c.substitute(gain.name(), trial));
            // A pole that has gone to infinity is outside too.
            int outside = Poles.of(Factored.of(closed)).countOutside() + characteristic.degree() - closed.degree();
            rows.add(List.of(
                    Witness.of(span(left, right), span(pointOf(low, true), pointOf(high, false))),
                    Witness.chosen(span(low, high)),
                    turns.get(i)
                            .map(count -> Witness.of(integer(count), integer((long) outside - open.countOutside())))
                            .orElse(word("on-the-curve")),
                    turns.get(i)
                            .map(count -> Witness.of(integer((long) count + open.countOutside()), integer(outside)))
                            .orElse(Exprs.BLANK)));
        }
        return step.show(new Block.Table(
                        List.of(negate(over(Exprs.ONE, gain)), gain, symbol("N"), symbol("Z")), rows, false, 0))
                .build();
    }

    /** -1/K at an end of a stretch of gains. */
    private static Expr pointOf(Expr end, boolean lower) {
        return end.equals(Exprs.ZERO)
                ? lower ? negate(Expr.Constant.INFINITY) : Expr.Constant.INFINITY
                : Trees.unsigned(end) == Expr.Constant.INFINITY ? Exprs.ZERO : negate(over(Exprs.ONE, end));
    }

    private static Expr span(Expr low, Expr high) {
        return new Expr.Tuple(List.of(low, high), Expr.Brackets.ROUND);
    }
}
