package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.LoopBlocks;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * A feedback loop, with every block brought to z and nothing cancelled.
 *
 * @param forward from the error to the output
 * @param open once round the loop
 * @param gain the loop's one free symbol, or K if it has none
 * @param steps how these were found
 */
public record Loop(
        RationalFunction forward,
        RationalFunction open,
        boolean unity,
        Expr forwardLabel,
        Scalar period,
        Expr.Symbol gain,
        List<Step> steps,
        int lostDigits) {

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
        Expr parts = sum(open.denominator().toExpr(Z), open.numerator().toExpr(Z));
        Expr result = characteristic().toExpr(Z);
        return SamplingRules.LOOP_CHARACTERISTIC
                .step()
                .show(Line.condition(sum(Exprs.ONE, LABEL)).then(Relation.EQUAL, Exprs.ZERO))
                .show(Line.equal(apply("P", Z), parts, result))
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
