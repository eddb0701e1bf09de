package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** The design of a feedback gain K for A - BK, or by duality of an observer gain L for A - LC. */
record Placement(MatrixPair pair, DesiredPoles desired, FreeLetters letters) {
    /** Refuses a pair whose eigenvalues cannot all be placed, or can be placed in many ways. */
    static void require(Givens givens, MatrixPair pair) {
        boolean input = pair.side() == DualSide.INPUT;
        String key = pair.side().port();
        if (pair.matrix().value().rank() < pair.order()) {
            List<Scalar> stuck = pair.stuck();
            boolean one = stuck.size() == 1 && stuck.get(0).isReal();
            throw givens.refusal(
                    key,
                    "the pair (A, " + key + ") is not " + pair.side().property() + ": no gain "
                            + pair.side().gain() + " can move the eigenvalue" + (one ? " " : "s ")
                            + stuck.stream()
                                    .map(value -> text(WrittenValues.pair(value)))
                                    .collect(Collectors.joining(" and "))
                            + "; change " + key
                            + ", or use the kind kalman-decomposition to find the part that can be placed");
        } else if (pair.ports() > 1) {
            throw givens.refusal(
                    key,
                    key + " has " + pair.ports()
                            + (input ? " columns, one for each input" : " rows, one for each output")
                            + ". With several " + (input ? "inputs" : "outputs") + " the poles do not fix the gain: "
                            + pair.side().gain() + " has " + pair.ports() * pair.order() + " entries for "
                            + pair.order()
                            + " poles, so many gains give the same ones. Keep one " + (input ? "column" : "row")
                            + " of " + key);
        }
    }

    static String text(Expr expr) {
        return Printer.text(Notation.DECIMALS, key -> key).print(expr);
    }

    DualSide side() {
        return pair.side();
    }

    /** The gain, and the working that ends with it in a box. */
    Worked<NamedMatrix> design(String method) {
        Worked<Matrix> found =
                switch (method) {
                    case "transformation" -> ByTransformation.design(this);
                    case "direct" -> ByMatching.design(this);
                    default -> ByAckermann.design(this);
                };
        NamedMatrix gain = gain(found.value());

        List<Step> steps = new ArrayList<>(List.of(test()));
        steps.addAll(found.steps());
        steps.add(Steps.concluded(steps.remove(steps.size() - 1), gain.line().box()));
        return new Worked<>(gain, steps);
    }

    NamedMatrix gain(Matrix value) {
        return NamedMatrix.of(side().gain(), value);
    }

    private Step test() {
        NamedMatrix matrix = pair.matrix();
        Line determinant = WrittenMatrices.determinant(matrix);
        Scalar value = matrix.value().determinant();
        return side().step(DesignRules.DESIGN_IS_POSSIBLE)
                .fact("index", letters.index())
                .fact("symbolic", !value.isConstant())
                .substeps(pair.matrixSteps())
                .show(value.isConstant() ? determinant.then(Relation.NOT_EQUAL, Exprs.ZERO) : determinant)
                .build();
    }

    /** BK or LC. */
    NamedMatrix correction(NamedMatrix gain) {
        return side().ordered(pair.port(), gain, NamedMatrix::times);
    }

    NamedMatrix closedLoop(NamedMatrix gain) {
        NamedMatrix correction = correction(gain);
        return new NamedMatrix(
                minus(pair.a().label(), correction.label()), pair.a().value().minus(correction.value()));
    }

    /** The line that works out A - BK or A - LC. */
    Line closedLoopLine(NamedMatrix gain) {
        NamedMatrix closed = closedLoop(gain);
        Line line = Line.of(closed.expr());
        if (pair.order() <= WrittenMatrices.LARGEST_WORKED) {
            line = line.eq(minus(
                    pair.a().written(),
                    side().<Expr, Expr>ordered(pair.port().written(), gain.written(), Exprs::product)));
        }
        return line.eq(closed.written());
    }

    Step check(NamedMatrix gain) {
        Line characteristic = Resolvent.of(closedLoop(gain)).characteristicLine(Z);
        return side().step(DesignRules.CHECK_PLACED_POLES)
                .show(closedLoopLine(gain))
                .show(characteristic.then(Relation.EQUAL, desired.label()))
                .build();
    }
}
