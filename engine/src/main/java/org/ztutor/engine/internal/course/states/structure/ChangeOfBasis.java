package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * A model in the state w = forward x.
 *
 * @param back the inverse of {@code forward}
 */
record ChangeOfBasis(StateSpace model, NamedMatrix forward, NamedMatrix back) {
    StateSpace result() {
        return new StateSpace(
                forward.value().times(model.a()).times(back.value()),
                forward.value().times(model.b()),
                model.c().times(back.value()),
                model.d());
    }

    Block formulas(StateSpace.Needs needs) {
        StateSpace result = result();
        List<Line> lines = new ArrayList<>(List.of(Line.equal(
                named("A_w", result.a().toExpr()),
                product(forward.expr(), named("A", model.a().toExpr()), back.expr()))));
        if (needs.hasInput()) {
            lines.add(Line.equal(
                    named("B_w", result.b().toExpr()),
                    product(forward.expr(), named("B", model.b().toExpr()))));
        }
        if (needs.hasOutput()) {
            lines.add(Line.equal(
                    named("C_w", result.c().toExpr()),
                    product(named("C", model.c().toExpr()), back.expr())));
        }
        return new Block.Row(lines);
    }

    List<Step> steps(StateSpace.Needs needs) {
        StateSpace result = result();
        NamedMatrix a = NamedMatrix.of("A", model.a());
        NamedMatrix newA = NamedMatrix.of("A_w", result.a());
        NamedMatrix half = forward.times(a);
        Step states = StructureRules.TRANSFORM_STATE_MATRIX
                .step()
                .show(WrittenMatrices.multiplied(forward, a))
                .show(WrittenMatrices.multiplied(newA, half, back))
                .result(newA.answer("A"))
                .build();
        Step.Builder ports = StructureRules.TRANSFORM_PORTS
                .step()
                .fact("input", needs.hasInput())
                .fact("output", needs.hasOutput());
        if (needs.hasInput()) {
            NamedMatrix newB = NamedMatrix.of("B_w", result.b());
            ports.show(WrittenMatrices.multiplied(newB, forward, NamedMatrix.of("B", model.b())))
                    .result(newB.answer("B"));
        }
        if (needs.hasOutput()) {
            NamedMatrix newC = NamedMatrix.of("C_w", result.c());
            ports.show(WrittenMatrices.multiplied(newC, NamedMatrix.of("C", model.c()), back))
                    .result(newC.answer("C"));
        }
        return needs == StateSpace.Needs.STATES ? List.of(states) : List.of(states, ports.build());
    }
}
