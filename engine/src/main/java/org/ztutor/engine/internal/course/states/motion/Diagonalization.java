package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.structure.ModalBasis;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** A^n = V J^n V^-1, where J is diagonal if there are enough eigenvectors, and real throughout. */
record Diagonalization(NamedMatrix a, ModalBasis basis) {
    static Diagonalization of(Matrix a) {
        NamedMatrix named = NamedMatrix.of("A", a);
        return new Diagonalization(named, ModalBasis.of(named, true));
    }

    /** J^n, block by block. */
    SignalMatrix formPower() {
        int order = a.value().height();
        List<List<Signal>> rows = new ArrayList<>();
        for (JordanBlock block : basis.blocks()) {
            int first = rows.size();
            rows.addAll(WrittenMatrices.table(
                    block.size(),
                    order,
                    (i, j) -> j < first || j >= first + block.size() ? Signal.ZERO : entry(block, i, j - first)));
        }
        return new SignalMatrix(rows);
    }

    private static Signal entry(JordanBlock block, int row, int column) {
        int cell = block.paired() ? 2 : 1;
        int above = column / cell - row / cell;
        int turn = column % cell - row % cell;
        return above < 0
                ? Signal.ZERO
                : new EigenPower(block.eigenvalue()).part(above, turn != 0).times(Scalar.of(turn < 0 ? -1 : 1));
    }

    /** The same with its powers as the formula for a Jordan block gives them. */
    private Expr.Matrix byFormula(Expr index) {
        List<JordanBlock> owners = basis.blocks().stream()
                .flatMap(block -> Collections.nCopies(block.size(), block).stream())
                .toList();
        Expr.Matrix gathered = formPower().toExpr(index);
        return WrittenMatrices.of(owners.size(), owners.size(), (i, j) -> {
            EigenPower power = new EigenPower(owners.get(i).eigenvalue());
            Expr entry = gathered.rows().get(i).get(j);
            return power.isLowered(j - i) && !entry.equals(Exprs.ZERO)
                    ? power.lowered(j - i, index, EigenPower.factorial(j - i))
                    : entry;
        });
    }

    Worked<Expr.Matrix> power(Expr.Symbol index) {
        NamedMatrix v = basis.vectors();
        NamedMatrix form = NamedMatrix.of(basis.isDiagonal() && !basis.hasPair() ? "Lambda" : "J", basis.form());
        Expr.Matrix modes = formPower().toExpr(index);
        Step.Builder raise = MotionRules.POWER_OF_MODES
                .step()
                .fact("index", index)
                .fact("form", form.label())
                .fact("diagonal", basis.isDiagonal())
                .fact("complex", basis.hasPair())
                .fact("zero", basis.blocks().stream().anyMatch(block -> block.eigenvalue()
                        .isZero()));
        basis.blocks().stream()
                .filter(JordanBlock::paired)
                .map(JordanBlock::eigenvalue)
                .distinct()
                .forEach(value -> raise.show(new EigenPower(value).polar()));
        Expr raised = Exprs.power(form.expr(), index);
        Expr whole = Exprs.power(a.expr(), index);
        boolean already = form.value().sameAs(a.value());
        raise.fact("already", already);
        if (already) {
            return new Worked<>(
                    byFormula(index),
                    List.of(raise.fact("form", a.label())
                            .show(Line.equal(whole, byFormula(index)).box())
                            .build()));
        }
        SignalMatrix half = formPower().after(v.value());
        SignalMatrix power = half.times(v.value().inverse());
        List<Step> steps = new ArrayList<>(basis.steps());
        steps.add(MotionRules.MODAL_MATRIX
                .step()
                .fact("form", form.label())
                .fact("diagonal", basis.isDiagonal())
                .fact("complex", basis.hasPair())
                .show(WrittenMatrices.beside(basis.columns(), form.line()))
                .build());
        steps.add(WrittenMatrices.inversion(v, false));
        steps.add(raise.show(Line.equal(raised, byFormula(index), modes)).build());
        steps.add(MotionRules.BACK_FROM_MODES
                .step()
                .fact("index", index)
                .show(Line.equal(
                        whole,
                        product(v.expr(), raised, v.pow(-1).expr()),
                        product(half.toExpr(index), v.pow(-1).written())))
                .show(Line.equal(whole, power.toExpr(index)).box())
                .build());
        return new Worked<>(power.toExpr(index), steps);
    }
}
