package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code jordan-form}: J = S A S^-1, where the columns of V = S^-1 are the chains of eigenvectors. */
final class JordanFormSolver {
    private JordanFormSolver() {}

    static Derivation solve(Givens givens) {
        NamedMatrix a = NamedMatrix.of(
                "A",
                StateSpaceReader.readAlgebra(givens, StateSpace.Needs.STATES).a());
        StateSpaceReader.readTime(givens);
        boolean real = givens.choice("blocks").equals("real");
        ModalBasis basis = ModalBasis.of(a, real);
        NamedMatrix v = basis.vectors();
        NamedMatrix j = NamedMatrix.of("J", basis.form());
        NamedMatrix s = NamedMatrix.of("S", v.value().inverse());
        List<Step> steps = new ArrayList<>(basis.steps());
        steps.add(StructureRules.ASSEMBLE_JORDAN
                .step()
                .fact("diagonal", basis.isDiagonal())
                .fact("pairs", !basis.hasPair() ? "none" : real ? "real" : "complex")
                .show(basis.columns())
                .show(j.line().box())
                .build());
        steps.add(StructureRules.INVERT_EIGENVECTORS
                .step()
                .fact("symbolic", !Vectors.symbols(s.value(), v.value()).isEmpty())
                .substep(WrittenMatrices.inversion(v, false))
                .show(Line.equal(s.expr(), power(v.expr(), -1), s.written()).box())
                .build());
        steps.add(StructureRules.CHECK_JORDAN
                .step()
                .show(Line.equal(product(a.expr(), v.expr()), a.times(v).written(), product(v.expr(), j.expr())))
                .build());
        return new Derivation(steps, List.of(j.answer("J"), s.answer("S")));
    }
}
