package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A difference equation run forwards one sample at a time.
 *
 * @param expected the samples by another route, which the recursion must repeat
 * @param weights the coefficients of the samples, the newest as the highest power
 * @param newest the index of the newest sample in the equation at index 0
 * @param start the samples before that one, oldest first
 * @param drive the right-hand side
 */
public record Recursion(Samples expected, Poly weights, int newest, List<? extends Scalar> start, Signal drive) {
    /** The equation of a proper function, driven from rest by a unit impulse. */
    static Recursion onImpulse(RationalFunction function, Samples expected) {
        int order = function.denominator().degree();
        Poly top = function.top();
        Signal drive = Signal.of(top.fallingFrom(order));
        return new Recursion(expected, function.bottom(), 0, Collections.nCopies(order, Rational.ZERO), drive);
    }

    /** The equation solved for its newest sample. */
    public Line rule() {
        Expr.Symbol index = expected.index();
        return Line.equal(
                apply(expected.name(), shifted(index, newest)),
                rightSide(
                        weights,
                        back -> apply(expected.name(), shifted(index, newest - back)),
                        drive.times(weights.lead().inverse()).toExpr(index)));
    }

    /**
     * What the sample with the leading weight comes to.
     *
     * @param earlier the other samples, by their distance from that one
     * @param driven the right-hand side over the leading weight
     */
    public static Expr rightSide(Poly weights, IntFunction<Expr> earlier, Expr driven) {
        List<Expr> terms = new ArrayList<>();
        for (int back = 1; back <= weights.degree(); back++) {
            Scalar weight = weights.coefficient(weights.degree() - back)
                    .over(weights.lead())
                    .negate();
            Expr sample = earlier.apply(back);
            if (!weight.isZero()) {
                terms.add(WrittenValues.times(weight, sample));
            }
        }
        if (!driven.equals(Exprs.ZERO)) {
            terms.add(driven);
        }
        return sum(terms);
    }

    /** The samples from the first of {@code start} on, as far as an index. */
    public List<Scalar> upTo(int last) {
        List<Scalar> values = new ArrayList<>(start);
        for (int n = newest; n <= last; n++) {
            Scalar sum = WrittenValues.decimal(drive.at(n - newest));
            for (int back = 1; back <= weights.degree(); back++) {
                sum = sum.minus(weights.coefficient(weights.degree() - back).times(values.get(values.size() - back)));
            }
            values.add(sum.over(weights.lead()));
        }
        return values;
    }

    /** The line that works out one sample, from the values that {@link #upTo} gives. */
    public Line line(int n, List<Scalar> values) {
        int at = n - newest + start.size();
        Expr driven =
                WrittenValues.decimal(drive.at(n - newest)).over(weights.lead()).toExpr();
        return Line.equal(
                apply(expected.name(), integer(n)),
                rightSide(weights, back -> values.get(at - back).toExpr(), driven),
                values.get(at).toExpr());
    }

    public Step run() {
        int last = expected.values().size() - 1;
        List<Scalar> values = upTo(last);
        Step.Builder step = InverseRules.RUN_RECURSION.step().fact("index", expected.index());
        for (int n = newest; n <= last; n++) {
            Line line = line(n, values);
            step.show(Meanings.NONE
                            .name(line.first(), expected.values().get(n).toExpr())
                            .asserting(line))
                    .result(Answer.of("sample-" + n, line.first(), line.last()));
        }
        return step.build();
    }
}
