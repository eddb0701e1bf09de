package org.ztutor.engine.internal.course.equations;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.Recursion;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Carries initial values that were given away from index 0 up to it, by running the equation back or forward. */
final class CarriedValues {
    private CarriedValues() {}

    /** Values that start at index 0, end just before it, or lie round it; with no step if the given ones do. */
    static Worked<InitialValues> toOrigin(InitialValues given, Drive drive) {
        if (given.first() > 0) {
            return back(given, drive);
        }
        return given.next() < 0 ? forward(given, drive) : new Worked<>(given, List.of());
    }

    private static Worked<InitialValues> back(InitialValues given, Drive drive) {
        DifferenceEquation equation = drive.equation();
        int order = equation.order();
        Poly weights = equation.characteristic().reversed();
        Signal driven = drive.giving(order).times(weights.lead().inverse());
        Expr.Symbol index = equation.index();
        Step.Builder step = step(true, index);
        step.show(Line.equal(
                Exprs.apply(equation.output(), index),
                Recursion.rightSide(
                        weights,
                        ahead -> Exprs.apply(equation.output(), Exprs.shifted(index, ahead)),
                        driven.toExpr(index))));
        List<Scalar> values = new ArrayList<>(given.values());
        for (int n = given.first() - 1; n >= 0; n--) {
            Expr sum = Recursion.rightSide(
                    weights,
                    ahead -> values.get(ahead - 1).toExpr(),
                    WrittenValues.decimal(driven.at(n)).toExpr());
            Scalar value = WrittenValues.decimal(driven.at(n));
            for (int ahead = 1; ahead <= order; ahead++) {
                value = value.minus(
                        weights.coefficient(order - ahead).over(weights.lead()).times(values.get(ahead - 1)));
            }
            values.add(0, value);
            show(Line.equal(Exprs.apply(equation.output(), Exprs.integer(n)), sum, value.toExpr()), n, step);
        }
        return new Worked<>(new InitialValues(0, List.copyOf(values.subList(0, order)), false), List.of(step.build()));
    }

    private static Worked<InitialValues> forward(InitialValues given, Drive drive) {
        DifferenceEquation equation = drive.equation();
        Recursion recursion = new InitialValueProblem(equation, given, drive.giving(given.next()))
                .recursion(new Samples(equation.output(), equation.index(), List.of()));
        List<Scalar> values = recursion.upTo(-1);
        Step.Builder step = step(false, equation.index());
        for (int n = given.next(); n < 0; n++) {
            show(recursion.line(n, values), n, step);
        }
        int order = equation.order();
        return new Worked<>(
                new InitialValues(-order, List.copyOf(values.subList(values.size() - order, values.size())), false),
                List.of(Meanings.NONE
                        .function(
                                equation.output(),
                                equation.index(),
                                Samples.pulses(values, given.first(), equation.index()))
                        .bind(step.build())));
    }

    private static Step.Builder step(boolean backwards, Expr index) {
        return EquationRules.CARRY_INITIAL_VALUES
                .step()
                .fact("backwards", backwards)
                .fact("index", index);
    }

    private static void show(Line line, int n, Step.Builder step) {
        step.show(line)
                .result(Answer.of("initial-" + (n < 0 ? "minus-" : "") + Math.abs(n), line.first(), line.last()));
    }
}
