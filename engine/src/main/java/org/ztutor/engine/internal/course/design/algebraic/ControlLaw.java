package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * A controller as the difference equation that a computer runs.
 *
 * @param own the monic polynomial that multiplies U(z)
 */
record ControlLaw(Poly own, List<Input> inputs, Expr.Symbol index) {

    /**
     * A signal that the controller reads.
     *
     * @param written the weight of each power, as it is printed
     * @param trial any transform that the signal may have, on which the lines are verified
     */
    record Input(String signal, Poly weights, IntFunction<Expr> written, RationalFunction trial) {
        Input(String signal, Poly weights, RationalFunction trial) {
            this(signal, weights, power -> weights.coefficient(power).toExpr(), trial);
        }
    }

    /** For a controller that acts on the error. */
    static ControlLaw of(RationalFunction controller, Expr.Symbol index) {
        RationalFunction monic = controller.expanded();
        return new ControlLaw(monic.bottom(), List.of(new Input("e", monic.top(), StepResponse.UNIT_STEP)), index);
    }

    Answer answer() {
        return Answer.of("equation", word("equation"), new Value.Equation(apply("u", index), recursion()));
    }

    private Expr recursion() {
        Poly earlier = Poly.X.pow(own.degree()).minus(own);
        List<Expr> terms = new ArrayList<>(
                weighted(power -> earlier.coefficient(power).toExpr(), back -> apply("u", shifted(index, -back))));
        inputs.forEach(
                input -> terms.addAll(weighted(input.written(), back -> apply(input.signal(), shifted(index, -back)))));
        return sum(terms);
    }

    private List<Expr> weighted(IntFunction<Expr> weights, IntFunction<Expr> delayed) {
        return IntStream.rangeClosed(0, own.degree())
                .mapToObj(back -> term(weights.apply(own.degree() - back), delayed.apply(back)))
                .filter(term -> !term.equals(Exprs.ZERO))
                .toList();
    }

    /** @param boxed whether the equation is among the answers */
    Step step(boolean boxed) {
        Meanings meanings = Meanings.NONE;
        RationalFunction driven = RationalFunction.ZERO;

        for (Input input : inputs) {
            meanings = meaning(meanings, input.signal(), input.trial());
            driven = driven.plus(RationalFunction.of(input.weights(), own).times(input.trial()));
        }
        Line equation = Line.equal(apply("u", index), recursion());
        Step.Builder step = AlgebraicRules.CONTROL_LAW
                .step()
                .fact("index", index)
                .fact("degree", own.degree())
                .fact("feedforward", inputs.size() > 1)
                .fact("incremental", Delays.of(own).equals(Delays.of(Reference.AT_ONE)));
        // With r as a second input, R(z) would name two things, and the judge compares equations of one input only.

        if (inputs.size() == 1) {
            step.show(Line.equal(
                            term(Delays.of(own), transform("u")),
                            term(sum(weighted(inputs.get(0).written(), back -> power(Z, -back))), transform("e"))))
                    .result(answer());
        }
        return meaning(meanings, "u", driven)
                .bind(step.show(boxed ? equation.box() : equation).build());
    }

    private static Expr transform(String signal) {
        return apply(signal.toUpperCase(Locale.ROOT), Z);
    }

    private Meanings meaning(Meanings others, String signal, RationalFunction transform) {
        return others.name(transform(signal), transform.toExpr(Z))
                .function(signal, index, Samples.asProbed(transform, index));
    }
}
