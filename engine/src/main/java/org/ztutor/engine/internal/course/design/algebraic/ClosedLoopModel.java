package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/**
 * The closed loop M(z) that a direct design aims at.
 *
 * @param error 1 - M(z), with the factors that it is known to have
 */
record ClosedLoopModel(RationalFunction function, RationalFunction error, List<Step> steps) {
    static final Expr LABEL = apply("M", Z);
    static final Expr ERROR = minus(Exprs.ONE, LABEL);

    static Answer answer(RationalFunction function) {

        return Answer.of("closed-loop", LABEL, (isFinite(function) ? function.expanded() : function).toExpr(Z));
    }

    /** Whether it is a polynomial in 1/z. */
    static boolean isFinite(RationalFunction function) {
        return function.bottom().lowestPower() == function.bottom().degree();
    }

    /** The step, ending with M in z as a result. */
    static Step stating(Step.Builder step, RationalFunction function) {
        Answer answer = answer(function);
        return step.show(Steps.boxed(answer)).result(answer).build();
    }

    RationalFunction controller(FactoredPlant plant) {
        return tidy(function.over(error).over(plant.function()));
    }

    /** In lowest terms, as a gain and monic factors. */
    static RationalFunction tidy(RationalFunction function) {
        RationalFunction reduced = function.lowestTerms();
        Factored below = reduced.denominator().monicFactors();
        return new RationalFunction(
                reduced.numerator().monicFactors().times(below.gain().inverse()),
                new Factored(Rational.ONE, below.factors()));
    }
}
