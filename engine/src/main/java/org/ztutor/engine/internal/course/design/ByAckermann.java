package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Places poles by Ackermann's formula. */
final class ByAckermann {
    private ByAckermann() {}

    static Worked<Matrix> design(Placement placement) {
        MatrixPair pair = placement.pair();
        DualSide side = placement.side();
        NamedMatrix test = pair.matrix();
        NamedMatrix inverse = test.pow(-1);
        List<Step> steps = new ArrayList<>(List.of(placement.desired().step().build()));
        NamedMatrix atA = polynomialOfMatrix(placement, steps);
        steps.add(WrittenMatrices.inversion(test, true));

        Matrix selector = side.oriented(Vectors.lastUnit(pair.order()).transpose());
        Matrix picked = side.ordered(selector, inverse.value(), Matrix::times);
        NamedMatrix gain = placement.gain(side.ordered(picked, atA.value(), Matrix::times));
        Expr selected = side.product(selector.toExpr(), inverse.expr());
        Line formula = Line.equal(gain.expr(), side.product(selected, atA.expr()));
        steps.add(side.step(DesignRules.ACKERMANN_FORMULA)
                .show(side.multiplied(formula, picked, atA.value()))
                .build());
        return new Worked<>(gain.value(), steps);
    }

    private static NamedMatrix polynomialOfMatrix(Placement placement, List<Step> steps) {
        NamedMatrix a = placement.pair().a();
        int order = placement.pair().order();
        Poly wanted = placement.desired().polynomial();
        Expr label = apply(placement.desired().name(), a.label());
        boolean deadbeat = wanted.lowestPower() == order;
        Step.Builder step = DesignRules.POLYNOMIAL_OF_MATRIX
                .step()
                .fact("polynomial", label)
                .fact("state", a.label())
                .fact("constant", !wanted.coefficient(0).isZero());
        for (int power = 2; power <= order; power++) {
            Expr name = a.pow(power).expr();
            Line start = deadbeat && power == order
                    ? Line.equal(named(label, a.pow(power).written()), name)
                    : Line.of(name);
            step.show(WrittenMatrices.multiplied(start, a.value().pow(power - 1), a.value()));
        }
        List<Expr> named = new ArrayList<>();
        List<Expr> written = new ArrayList<>();
        Matrix total = Matrix.zero(order, order);
        for (int power = order; power >= 0; power--) {
            NamedMatrix matrix = power == 0 ? NamedMatrix.identity(order) : a.pow(power);
            Scalar multiple = wanted.coefficient(power);
            if (!multiple.isZero()) {
                named.add(term(multiple.toExpr(), matrix.expr()));
                written.add(term(multiple.toExpr(), matrix.written()));
                total = total.plus(matrix.value().times(multiple));
            }
        }
        NamedMatrix result = new NamedMatrix(label, total);
        Line line = Line.equal(result.expr(), sum(named));
        if (!deadbeat) {
            step.show((order > WrittenMatrices.LARGEST_WORKED ? line : line.eq(sum(written))).eq(result.written()));
        }
        steps.add(step.result(result.answer("polynomial")).build());
        return result;
    }
}
