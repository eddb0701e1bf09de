package org.ztutor.engine.internal.course.design.shaping;

import static org.ztutor.engine.expr.Exprs.ONE;
import static org.ztutor.engine.expr.Exprs.ZERO;
import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.loops.CircleMeanings;
import org.ztutor.engine.internal.course.loops.CirclePoint;
import org.ztutor.engine.internal.course.loops.CircleResponse;
import org.ztutor.engine.internal.course.loops.LoopFacts;
import org.ztutor.engine.internal.course.loops.LoopMeanings;
import org.ztutor.engine.internal.course.loops.Margin;
import org.ztutor.engine.internal.course.sampling.Frequency;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A loop on the imaginary axis of the w-plane, with the lines that read its magnitude and phase there.
 *
 * @param front what multiplies W in its name, at a point of the w-plane
 */
record LoopInW(CircleResponse response, BodeForm form, UnaryOperator<Expr> front) {
    static final Expr PHASE_MARGIN = word("pm");

    private Expr label(Expr nu) {
        Expr w = product(Expr.Constant.J, nu);
        return term(front.apply(w), apply("W", w));
    }

    private Expr sizeMeaning(Expr nu) {
        return abs(new CircleMeanings(response).onAxis(nu));
    }

    Letter size(Letter nu) {
        return new Letter(
                abs(label(nu.label())),
                Decimals.size(response.at(nu.value()).orElseThrow().value()),
                false);
    }

    Letter phase(Letter nu) {
        return Letter.inDegrees(call(Expr.Function.ARG, label(nu.label())), form.phase(nu.value()));
    }

    List<Line> formulas() {
        Expr nu = CirclePoint.NU;
        return List.of(
                Line.equal(Witness.of(abs(label(nu)), sizeMeaning(nu)), form.sizeFormula()),
                Line.equal(Witness.of(call(Expr.Function.ARG, label(nu)), form.phaseMeaning(nu)), form.phaseFormula()));
    }

    Line sizeLine(Letter nu) {
        return Line.equal(
                Witness.of(size(nu).label(), sizeMeaning(nu.number())), form.sizes(nu.value()), size(nu).number());
    }

    Line phaseLine(Letter nu) {
        return Line.equal(
                Witness.of(phase(nu).label(), form.phaseMeaning(nu.number())),
                form.angles(nu.value()),
                phase(nu).number());
    }

    /** The magnitude is set equal to the sides, which gives the frequency. */
    Line whereSize(Letter nu, Expr... sides) {
        return giving(Line.equal(Witness.of(size(nu).label(), sizeMeaning(nu.number())), sides), nu);
    }

    Line wherePhase(Letter nu, Expr... sides) {
        return giving(Line.equal(Witness.of(phase(nu).label(), form.phaseMeaning(nu.number())), sides), nu);
    }

    private static Line giving(Line equation, Letter nu) {
        return equation.implies(nu.named()).eq(Frequency.perSecond(nu.value()));
    }

    /** Adds the working for a phase margin to a step, ending in the line that is returned. */
    Line marginLine(Margin margin, Letter value, String frequency, Step.Builder step) {
        Expr halfTurn = LoopFacts.degrees(Scalar.of(180));
        if (!margin.at().isBetween()) {
            step.show(atEnd(margin.at()));
            return Line.equal(value.named(), value.number());
        }
        Letter nu = Letter.of(frequency, margin.at().nu());
        Scalar turns = Decimals.of(value.value().minus(phase(nu).value()).minus(Scalar.of(180)));
        step.show(whereSize(nu, ONE)).show(phaseLine(nu)).result(nu.result(frequency));
        Expr formula = sum(halfTurn, phase(nu).named());
        return value.from(turns.isZero() ? formula : sum(formula, LoopFacts.sumOfAngles(List.of(turns), List.of())));
    }

    /** The value at z = 1 or z = -1, where ν is 0 or infinite. */
    Line atEnd(CirclePoint end) {
        Expr at = end.z().signum() > 0 ? ZERO : Expr.Constant.INFINITY;
        return Line.equal(
                Witness.of(
                        term(front.apply(at), apply("W", at)),
                        LoopMeanings.at(response.inZ(), end.z().toExpr())),
                Decimals.of(response.inZ().at(end.z())).toExpr());
    }

    /** The phase margin, less any whole turns of lag that the angle to -1 does not show. */
    Scalar followed(Margin margin) {
        Scalar followed = margin.at().isBetween() ? form.phase(margin.at().nu()).plus(Scalar.of(180)) : margin.value();
        return followed.compare(margin.value()) < 0 ? followed : margin.value();
    }
}
