package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.sampling.Loop;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A designed loop, closed.
 *
 * @param toOutput from the reference to y, in lowest terms
 * @param toControl from the reference to u, in lowest terms
 * @param poles those that are left after cancelling
 * @param cancelled the factors that controller and plant share, whose roots are modes of the loop all the same
 * @param steps the working; none for a loop that was closed elsewhere
 */
public record ClosedLoop(
        RationalFunction toOutput,
        RationalFunction toControl,
        Poles poles,
        Factored cancelled,
        Scalar period,
        List<Step> steps) {

    public static final Expr CONTROLLER = apply("D", Z);

    /** Closes unity feedback round D(z) G(z). */
    public static ClosedLoop of(RationalFunction controller, RationalFunction plant, Scalar period) {
        return of(controller, plant, plant, apply("G", Z), period, Poly.ONE);
    }

    /**
     * The same with a sensor.
     *
     * @param sensed from u to what is measured
     * @param label its name, such as GH(z)
     * @param placed the factor of the characteristic polynomial that the design has fixed, or 1
     */
    public static ClosedLoop of(
            RationalFunction controller,
            RationalFunction plant,
            RationalFunction sensed,
            Expr label,
            Scalar period,
            Poly placed) {
        RationalFunction before = controller.map(Scalar::approximate);
        RationalFunction after = sensed.map(Scalar::approximate);
        RationalFunction whole = before.times(after);
        RationalFunction open = whole.lowestTerms().monic();
        Poly characteristic = open.bottom().plus(open.top());
        if (characteristic.degree() < open.denominator().degree()) {
            throw new InputException(
                    "the designed loop is not well posed: 1 + L(z) is zero at infinity; give a plant with more poles than zeros");
        }
        PlacedPoles found = PlacedPoles.of(characteristic, placed);
        Poles poles = found.poles();
        RationalFunction control =
                before.times(open.sensitivity()).lowestTerms().monic();
        RationalFunction output =
                control.times(plant.map(Scalar::approximate)).lowestTerms().monic();
        Poles hidden = Poles.of(whole.commonFactor());
        Expr parts = sum(open.denominator().toExpr(Z), open.numerator().toExpr(Z));
        Step.Builder closing = PerformanceRules.CLOSE_DESIGNED_LOOP
                .step()
                .fact("cancelled", hidden.written())
                .fact("hiddenUnstable", !hidden.areInside())
                .show(Line.equal(
                        Witness.of(Loop.LABEL, whole.toExpr(Z)),
                        product(named(CONTROLLER, before.toExpr(Z)), named(label, after.toExpr(Z))),
                        open.toExpr(Z)));
        Step step = found.addTo(
                        closing,
                        Line.equal(
                                Witness.of(
                                        apply("P", Z),
                                        product(
                                                sum(Exprs.ONE, whole.toExpr(Z)),
                                                open.denominator().toExpr(Z))),
                                parts,
                                characteristic.toExpr(Z)))
                .show(poles.listed(word("closed-loop-poles")))
                .result(Answer.of("poles", word("closed-loop-poles"), poles.value()))
                .build();
        return new ClosedLoop(output, control, poles, whole.commonFactor(), period, List.of(step));
    }

    /** A loop of any structure that the design has closed itself, with all of its poles. */
    public static ClosedLoop given(
            RationalFunction toOutput, RationalFunction toControl, Factored characteristic, Scalar period) {
        return new ClosedLoop(
                toOutput.map(Scalar::approximate).lowestTerms(),
                toControl.map(Scalar::approximate).lowestTerms(),
                Poles.of(characteristic),
                Factored.ONE,
                period,
                List.of());
    }

    public boolean isStable() {
        return poles.areInside() && Poles.of(cancelled).areInside();
    }

    public Answer polesAnswer() {
        return Answer.of("poles", word("closed-loop-poles"), poles.value());
    }

    /** Starts the step that ends a design. */
    public Scorecard scorecard() {
        return new Scorecard(this);
    }
}
