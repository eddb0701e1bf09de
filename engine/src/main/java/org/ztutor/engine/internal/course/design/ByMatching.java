package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Unknowns;
import org.ztutor.engine.internal.derivation.moves.CoefficientMatching;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Places poles by writing the gain in unknowns and matching the coefficients of the two polynomials. */
final class ByMatching {
    private ByMatching() {}

    static Worked<Matrix> design(Placement placement) {
        MatrixPair pair = placement.pair();
        DualSide side = placement.side();
        int order = pair.order();
        Poly wanted = placement.desired().polynomial();
        String letter = placement.letters().subscripted(side.gain().toLowerCase(Locale.ROOT), "kappa");
        Unknowns unknowns = new Unknowns(
                IntStream.rangeClosed(1, order).mapToObj(i -> letter + "_" + i).toList());
        NamedMatrix gain = placement.gain(side.oriented(
                new Matrix(List.of(unknowns.names().stream().map(Scalar::symbol).toList()))));
        Resolvent closed = Resolvent.of(placement.closedLoop(gain));

        List<LinearEquation> equations = new ArrayList<>();
        Step.Builder matching = DesignRules.MATCH_POLYNOMIALS.step();
        for (int power = order - 1; power >= 0; power--) {
            Scalar form = closed.characteristic().coefficient(power);
            LinearEquation equation = unknowns.equation(order - power, form, wanted.coefficient(power));
            equations.add(equation);
            Step match = CoefficientMatching.match(equation, Z, power);
            Line moved = Line.of(form.toExpr())
                    .then(Relation.EQUAL, wanted.coefficient(power).toExpr())
                    .implies(equation.left())
                    .then(Relation.EQUAL, equation.value().toExpr())
                    .noting(equation.tag());
            matching.substep(
                    equation.value().sameAs(wanted.coefficient(power))
                            ? match
                            : match.with(List.of(moved), List.of(), List.of()));
        }
        Elimination.Solved solved = Elimination.solve(unknowns.names(), equations, Map.of());
        List<Step> steps = List.of(
                placement.desired().step().build(),
                side.step(DesignRules.CLOSED_LOOP_IN_UNKNOWNS)
                        .show(gain.line())
                        .show(placement.closedLoopLine(gain))
                        .build(),
                closed.characteristicStep(Z),
                Steps.bind(matching.build(), solved.named()),
                solved.step());
        return new Worked<>(
                gain.value()
                        .map(entry -> Objects.requireNonNull(
                                solved.values().get(entry.symbols().iterator().next()))),
                steps);
    }
}
