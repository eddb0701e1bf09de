package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A feedback loop, with every block brought to z and nothing cancelled.
 *
 * @param forward from the error to the output
 * @param open once round the loop
 * @param forwardLabel the blocks of the forward path by name, each carrying its value
 * @param gain the loop's one free symbol, or K if it has none
 * @param steps how these were found
 * @param plant the plant alone; its steps are among those of the loop
 */
public record Loop(
        RationalFunction forward,
        RationalFunction open,
        boolean unity,
        Expr forwardLabel,
        Scalar period,
        Expr.Symbol gain,
        List<Step> steps,
        int lostDigits,
        PlantInZ plant) {

    public static final Expr LABEL = LoopBlocks.LABEL;

    /** The polynomial whose roots are the closed loop's poles, cancelled ones included. */
    public Poly characteristic() {
        Poly sum = open.bottom().plus(open.top());
        if (sum.degree() < open.denominator().degree()) {
            throw new InputException(
                    "the loop is not well posed: 1 + L(z) is zero at infinity, so the closed loop would not be causal");
        }
        return sum;
    }

    /** The step that writes 1 + L(z) = 0 as a polynomial. */
    public Step characteristicStep() {
        Expr below = open.denominator().toExpr(Z);
        Expr parts = sum(below, open.numerator().toExpr(Z));
        Expr result = characteristic().toExpr(Z);
        // Where P(z) vanishes, taking it from the numerator leaves L as it is.
        Expr atRoots = over(minus(open.numerator().toExpr(Z), result), below);
        return SampledDataRules.LOOP_CHARACTERISTIC
                .step()
                .show(Line.equal(sum(Exprs.ONE, Witness.of(LABEL, atRoots)), Exprs.ZERO))
                .show(Line.equal(
                        Witness.of(apply("P", Z), product(sum(Exprs.ONE, open.toExpr(Z)), below)), parts, result))
                .result(Answer.of("P", apply("P", Z), result))
                .build();
    }

    /** From the reference to the output, in lowest terms. */
    public RationalFunction closed() {
        return Combining.absorbed(forward.times(new RationalFunction(open.denominator(), Factored.of(characteristic())))
                .lowestTerms()
                .monic());
    }
}
