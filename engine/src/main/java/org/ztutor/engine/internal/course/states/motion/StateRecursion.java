package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.Inputs;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Runs the state equation sample by sample, as the second route to what the transform gives. */
record StateRecursion(StateSpace model, Matrix start, List<Input> inputs, Expr.Symbol index) {
    private static final int CHECKED_ON_THE_PAGE = 2;

    private List<Matrix> statesUpTo(int last) {
        List<Matrix> states = new ArrayList<>(List.of(start));
        for (int n = 0; n < last; n++) {
            states.add(model.next(states.get(n), Inputs.at(inputs, n)));
        }
        return states;
    }

    /** The first samples of the first output. */
    List<Scalar> outputs(int count) {
        List<Matrix> states = statesUpTo(count - 1);
        return IntStream.range(0, count)
                .mapToObj(n -> model.output(states.get(n), Inputs.at(inputs, n)).get(0, 0))
                .toList();
    }

    /** The state from rest at any index, as the sum of what each earlier input has come to. */
    Expr forced() {
        int order = model.order();
        Expr.Symbol earlier = symbol("m'");
        Expr last = Exprs.shifted(index, -1);
        Expr carried = product(
                Exprs.power(model.a().toExpr(), Exprs.minus(last, earlier)),
                model.b().toExpr(),
                new Expr.At(drive(), index, earlier));
        return WrittenMatrices.of(
                order,
                1,
                (i, j) -> new Expr.Series(earlier, Exprs.ZERO, last, WrittenMatrices.entry(carried, order, 1, i, 0)));
    }

    private Expr drive() {
        return inputs.isEmpty()
                ? Exprs.ZERO
                : WrittenMatrices.column(inputs.stream().map(Input::sequence).toList());
    }

    /** The state, its parts and the output, from the givens alone. */
    Meanings meanings() {
        Expr free = product(Exprs.power(model.a().toExpr(), index), start.toExpr());
        Expr state = inputs.isEmpty() ? free : sum(free, forced());
        Expr seen = product(model.c().toExpr(), state);
        return Meanings.NONE
                .function("x", index, state)
                .function("x_0", index, free)
                .function("x_u", index, forced())
                .function(
                        "y",
                        index,
                        model.d().isZero() ? seen : sum(seen, product(model.d().toExpr(), drive())));
    }

    Step checkPower(Expr power) {
        Step.Builder step = MotionRules.CHECK_POWER.step().fact("index", index);
        for (int n = 0; n <= CHECKED_ON_THE_PAGE; n++) {
            NamedMatrix direct = n == 0
                    ? NamedMatrix.identity(model.order())
                    : NamedMatrix.of("A", model.a()).pow(n);
            step.show(Line.equal(new Expr.At(power, index, integer(n)), direct.written(), direct.expr()));
        }
        return step.build();
    }

    /** Sets the closed form beside the first samples. */
    Step checkStates(Expr.Matrix state) {
        List<Matrix> states = statesUpTo(CHECKED_ON_THE_PAGE);
        IntFunction<Expr> formula = n -> new Expr.At(named(apply("x", index), state), index, integer(n));

        Step.Builder step = MotionRules.CHECK_STATES.step().fact("index", index);
        for (int n = 1; n <= CHECKED_ON_THE_PAGE; n++) {
            Expr free = product(
                    named("A", model.a().toExpr()),
                    named(apply("x", integer(n - 1L)), states.get(n - 1).toExpr()));
            Expr driven = product(
                    named("B", model.b().toExpr()),
                    named(apply("u", integer(n - 1L)), Inputs.at(inputs, n - 1).toExpr()));
            step.show(Line.equal(
                    apply("x", integer(n)),
                    inputs.isEmpty() ? free : sum(free, driven),
                    states.get(n).toExpr(),
                    formula.apply(n)));
        }
        return step.build();
    }
}
