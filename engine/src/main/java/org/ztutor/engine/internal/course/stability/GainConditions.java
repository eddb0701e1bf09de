package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Conditions;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** The conditions that Jury's or Routh's test puts on a free gain, each solved as it is met. */
final class GainConditions {
    private final Poly poly;
    private final Expr.Symbol gain;
    private final Factored lead;
    private final List<Step> steps = new ArrayList<>();
    private final List<Intervals> sets = new ArrayList<>();

    /** @param poly with a leading coefficient that is positive or depends on the gain */
    GainConditions(Poly poly, Expr.Symbol gain, boolean routh) {
        this.poly = poly;
        this.gain = gain;
        this.lead = poly.lead().isConstant() ? Factored.ONE : Factored.of(inGain(poly.lead()));
        if (routh) {
            routh();
        } else {
            jury();
        }
    }

    List<Step> steps() {
        return steps;
    }

    List<Intervals> sets() {
        return sets;
    }

    private Poly inGain(Scalar value) {
        return FreePolynomial.in(gain, value);
    }

    private void jury() {
        int degree = poly.degree();
        JuryTable table = JuryTable.of(poly, false);
        steps.add(table.coefficientsStep(List.of()));
        Expr multiplier =
                lead.degree() > 0 ? Witness.of(symbol("a_0"), poly.lead().toExpr()) : Exprs.ONE;
        exceeds("size", table.last(0), table.entry(0, 0), poly.lead(), poly.coefficient(0));
        for (int point : List.of(1, -1)) {
            Scalar value = poly.at(Scalar.of(point));
            Line put = table.at("P", point);
            boolean odd = point < 0 && degree % 2 == 1;
            Step.Builder step = condition(point > 0 ? "at-one" : "at-minus-one")
                    .show(signed(term(multiplier, put.first()), odd))
                    .show(put.eq(inGain(value).toExpr(gain)));
            solve(step, lead.times(Factored.of(inGain(value))), odd);
        }
        for (int row = 1; row < table.rows().size(); row++) {
            List<Scalar> entries = table.rows().get(row);
            if (row == 1) {
                steps.add(table.startStep());
            }
            List<Line> values = Stream.of(table.entry(row, 0), table.last(row))
                    .map(name -> Line.equal(name, Trees.unnamed(name)))
                    .toList();
            steps.add(table.rowStep(row).fact("zero", false).show(values).build());
            exceeds("row", table.entry(row, 0), table.last(row), entries.get(0), entries.get(entries.size() - 1));
        }
    }

    /** |larger| > |smaller|, as the product of their difference and their sum. */
    private void exceeds(String which, Expr largerName, Expr smallerName, Scalar larger, Scalar smaller) {
        Step.Builder step = condition(which)
                .show(Conditions.on(
                        gain,
                        which.equals("size")
                                ? Line.condition(abs(smallerName))
                                        .then(Relation.LESS, larger.isConstant() ? largerName : abs(largerName))
                                : Line.condition(abs(largerName)).then(Relation.GREATER, abs(smallerName))));
        Factored product = Factored.of(inGain(larger.minus(smaller))).times(Factored.of(inGain(larger.plus(smaller))));
        if (larger.isConstant() && !smaller.isConstant()) {
            step.fact("squared", false);
            Poly inner = inGain(smaller);
            Poly moving = inner.minus(Poly.of(inner.coefficient(0)));
            // The constant goes to the outside, and the division is left to the last line.
            Stream.of(inner, moving)
                    .distinct()
                    .filter(middle -> !middle.equals(Poly.X) && (middle.equals(inner) || middle.degree() == 1))
                    .forEach(middle -> {
                        Scalar moved = inner.minus(middle).coefficient(0);
                        step.show(Conditions.on(
                                gain,
                                Line.condition(larger.abs()
                                                .negate()
                                                .minus(moved)
                                                .toExpr())
                                        .then(Relation.LESS, middle.toExpr(gain))
                                        .then(
                                                Relation.LESS,
                                                larger.abs().minus(moved).toExpr())));
                    });
            finish(step, Intervals.positive(product));
        } else if (larger.isConstant()) {
            Relation relation = larger.abs().compare(smaller.abs()) > 0 ? Relation.GREATER : Relation.LESS_OR_EQUAL;
            finish(
                    step.fact("squared", false)
                            .show(Line.of(larger.abs().toExpr())
                                    .then(relation, smaller.abs().toExpr())),
                    Intervals.positive(product));
        } else {
            solve(step.fact("squared", true), product, false);
        }
    }

    private void routh() {
        Poly mapped = RouthArray.bilinear(poly);
        steps.add(RouthArray.bilinearStep(poly));
        List<RationalFunction> falling = IntStream.rangeClosed(0, poly.degree())
                .mapToObj(i -> RationalFunction.of(inGain(mapped.coefficient(poly.degree() - i))))
                .toList();
        RouthArray array = new RouthArray(falling, gain, false);
        steps.add(array.step());
        for (RationalFunction entry : array.firstColumn()) {
            Expr power = Exprs.power(RouthArray.W, integer(poly.degree() - sets.size()));
            Step.Builder step = condition("routh")
                    .fact("power", power)
                    .fact("fraction", entry.denominator().degree() > 0);
            if (entry.denominator().degree() > 0 || lead.degree() > 0) {
                step.show(signed(term(lead.toExpr(gain), entry.toExpr(gain)), false));
            }
            solve(step, lead.times(entry.numerator()).times(entry.denominator()), false);
        }
    }

    private Step.Builder condition(String which) {
        return StabilityRules.GAIN_CONDITION
                .step()
                .fact("which", which)
                .fact("number", sets.size() + 1)
                .fact("gain", gain)
                .fact("signed", lead.degree() > 0)
                .fact("degree", poly.degree());
    }

    private Line signed(Expr side, boolean negative) {
        return Conditions.on(gain, Line.condition(side).then(negative ? Relation.LESS : Relation.GREATER, Exprs.ZERO));
    }

    private void solve(Step.Builder step, Factored product, boolean negative) {
        if (!product.toExpr(gain).equals(gain)) {
            step.show(signed(product.toExpr(gain), negative));
        }
        Intervals set = Intervals.positive(negative ? product.times(Scalar.of(-1)) : product);
        if (product.degree() > 1) {
            step.substeps(SignChart.of(product, set.cuts(), gain));
        }
        finish(step, set);
    }

    private void finish(Step.Builder step, Intervals set) {
        Intervals tight = set.and(Intervals.ALL);
        sets.add(tight);
        boolean always = tight.cuts().isEmpty() && !tight.isEmpty();
        step.show(Conditions.onAny(
                gain, always ? List.of(Line.condition(Conditions.ALWAYS)) : tight.lines(gain, WrittenValues::value)));
        steps.add(step.result(Answer.of("condition", gain, tight.toValue(gain, WrittenValues::value)))
                .build());
    }
}
