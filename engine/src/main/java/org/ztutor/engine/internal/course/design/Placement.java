package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * The design of a feedback gain K for A - BK, or by duality of an observer gain L for A - LC.
 *
 * @param name the letter of the gain
 */
record Placement(MatrixPair pair, DesiredPoles desired, FreeLetters letters, String name) {
    static final Keyword ACKERMANN =
            Keyword.of("ackermann", "ackerman", "acker").titled("Ackermann’s formula");
    static final Keyword MATCHING = Keyword.of("direct", "coefficients", "matching");
    static final Keyword TRANSFORMATION = Keyword.of("transformation");

    Placement(MatrixPair pair, DesiredPoles desired, FreeLetters letters) {
        this(pair, desired, letters, pair.side().gain());
    }

    /** Refuses a pair with an eigenvalue that no gain moves, unless it is wanted where it is. */
    void requirePossible(Givens givens, String subject) {
        FixedModes fixed = FixedModes.of(pair);
        if (!desired.polynomial().isMultipleOf(fixed.polynomial())) {
            throw givens.refusal(
                    side().port(),
                    whyNot(subject, side(), fixed)
                            + (fixed.lasting().isEmpty()
                                    ? "; keep " + (fixed.count() == 1 ? "it" : "them") + " among the poles, or change "
                                    : ", so no design is stable; change ")
                            + side().port()
                            + ", or use the kind kalman-decomposition to find the part that can be placed");
        }
    }

    static String whyNot(String subject, DualSide side, FixedModes fixed) {
        return subject + " is not " + side.property() + ": no gain " + side.gain() + " can move "
                + FixedModes.inWords(fixed.values());
    }

    DualSide side() {
        return pair.side();
    }

    /** The gain, and the working that ends with it in a box. */
    Worked<NamedMatrix> design(String method) {
        Worked<NamedMatrix> found = found(method);
        List<Step> steps = new ArrayList<>(found.steps());
        Steps.conclude(steps, found.value().line().box());
        return new Worked<>(found.value(), steps);
    }

    /** The same for a gain that is only a means to another. */
    Worked<NamedMatrix> found(String method) {
        if (pair.ports() > 1) {
            return SeveralPorts.design(this, method);
        }
        FixedModes fixed = FixedModes.of(pair);
        if (pair.order() == 1 && fixed.count() == 0) {
            return onePole();
        }
        Worked<Matrix> found =
                switch (fixed.count() > 0 ? "direct" : method) {
                    case "transformation" -> ByTransformation.design(this);
                    case "direct" -> ByMatching.design(this, fixed);
                    default -> ByAckermann.design(this);
                };
        List<Step> steps = new ArrayList<>(List.of(test()));
        steps.addAll(found.steps());
        return new Worked<>(gain(found.value()), steps);
    }

    /** With one state the closed loop's matrix is its pole. */
    private Worked<NamedMatrix> onePole() {
        Scalar a = pair.a().value().get(0, 0);
        Scalar port = pair.port().value().get(0, 0);
        Scalar pole = desired.poles().get(0);
        NamedMatrix gain = gain(Matrix.columnOf(List.of(a.minus(pole).over(port))));
        Expr unknown = named(gain.label(), gain.value().get(0, 0).toExpr());
        Step step = DesignRules.PLACE_ONE_POLE
                .step()
                .fact("input", side() == DualSide.INPUT)
                .show(Line.equal(
                        loop(gain).closed().expr(), minus(a.toExpr(), term(port.toExpr(), unknown)), pole.toExpr()))
                .show(Line.equal(
                        unknown,
                        fraction(minus(a.toExpr(), pole.toExpr()), port.toExpr()),
                        gain.value().get(0, 0).toExpr()))
                .result(gain.answer(name))
                .build();
        return new Worked<>(gain, List.of(step));
    }

    NamedMatrix gain(Matrix value) {
        return NamedMatrix.of(name, value);
    }

    GainLoop loop(NamedMatrix gain) {
        return new GainLoop(pair, gain);
    }

    private Step test() {
        NamedMatrix matrix = pair.matrix();
        Line determinant = WrittenMatrices.determinant(matrix);
        Scalar value = matrix.value().determinant();
        Line verdict =
                value.isConstant() && !value.isZero() ? determinant.then(Relation.NOT_EQUAL, Exprs.ZERO) : determinant;
        boolean asGiven =
                pair.a().label().equals(symbol("A")) && pair.port().label().equals(symbol(side().port()));
        if (asGiven && !value.isZero()) {
            return side().step(DesignRules.DESIGN_IS_POSSIBLE)
                    .fact("index", letters.index())
                    .fact("symbolic", !value.isConstant())
                    .substeps(pair.matrixSteps())
                    .show(verdict)
                    .build();
        }
        return side().step(DesignRules.TEST_THE_PAIR)
                .fact("state", pair.a().label())
                .fact("port", pair.port().label())
                .fact("symbolic", !value.isConstant())
                .fact("full", !value.isZero())
                .show(pair.matrixSteps().stream()
                        .flatMap(step -> step.shown().stream())
                        .toList())
                .show(verdict)
                .result(matrix.answer("matrix"))
                .build();
    }

    Step check(NamedMatrix gain) {
        GainLoop loop = loop(gain);
        boolean plain = (pair.order() == 1 && FixedModes.of(pair).count() == 0) || SeveralPorts.isInvertible(pair);
        Step.Builder step = side().step(DesignRules.CHECK_PLACED_POLES)
                .fact("closed", loop.closed().label())
                .fact("plain", plain)
                .fact("order", pair.order())
                .show(loop.line());
        return (plain
                        ? step
                        : step.show(Resolvent.of(loop.closed())
                                .characteristicLine(Z)
                                .then(Relation.EQUAL, desired.label())))
                .build();
    }
}
