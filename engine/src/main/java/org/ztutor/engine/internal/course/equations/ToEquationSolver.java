package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code to-difference-equation}. */
final class ToEquationSolver {
    private ToEquationSolver() {}

    static Derivation solve(Givens givens) {
        WorkedSystem system = WorkedSystem.read(givens).withControllerSignals();
        givens.statement()
                .facts()
                .fact("output", apply(system.output(), system.index()))
                .fact("inputSignal", apply(system.input(), system.index()));
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        RationalFunction monic = transfer.value().expanded();
        int order = monic.denominator().degree();
        Expr above = monic.top().toExpr(Z, -order);
        Expr below = monic.bottom().toExpr(Z, -order);
        Expr out = system.outputTransform();
        Expr in = system.inputTransform();
        DifferenceEquation found = DifferenceEquation.of(monic, system.output(), system.input(), system.index());
        Line equation = found.typed();
        List<Scalar> b = monic.top().fallingFrom(order);
        List<Scalar> a = monic.bottom().fallingFrom(order);
        List<Step> steps = new ArrayList<>(system.summary(transfer));
        steps.add(EquationRules.RATIO_IN_DELAYS
                .step()
                .fact("degree", order)
                .show(Line.equal(
                        over(out, in),
                        transfer.value().toExpr(Z),
                        fraction(
                                transfer.value().top().toExpr(Z),
                                transfer.value().bottom().toExpr(Z)),
                        fraction(above, below)))
                .build());
        steps.add(EquationRules.CROSS_MULTIPLY
                .step()
                .show(Line.equal(term(below, out), term(above, in)))
                .build());
        steps.add(EquationRules.DELAYS_TO_TIME
                .step()
                .fact("index", system.index())
                .show(system.asserting(equation).box())
                .build());
        steps.add(system.checkPulseResponse(found, transfer.value()));
        return new Derivation(
                steps,
                List.of(
                        Answer.of("equation", word("equation"), new Value.Equation(equation.first(), equation.last())),
                        Answer.of("a", symbol("a"), Value.Ordered.of(WrittenValues.all(a)))
                                .aside(),
                        Answer.of("b", symbol("b"), Value.Ordered.of(WrittenValues.all(b)))
                                .aside()));
    }
}
