package org.ztutor.engine.internal.course.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.states.realization.RealizationSlips;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes in placing poles. */
public final class DesignSlips {

    static final Slip INTEGRAL_SIGN = Slip.changing("integral-gain-sign", Exprs::negate, DesignRules.SPLIT_THE_GAIN)
            .asking("Ki");
    static final Slip OTHER_OBSERVER = Slip.of(
                    "other-observer",
                    DesignSlips::inTheOtherForm,
                    DesignRules.ERROR_OF_CURRENT_OBSERVER,
                    DesignRules.DESIGN_IS_POSSIBLE)
            .asking("L");

    private DesignSlips() {}

    private static Stream<Value> inTheOtherForm(Trial trial) {
        String form = trial.problem().text("form").orElse("prediction");
        return form.equals("reduced")
                ? Stream.empty()
                : trial.with(problem -> problem.with("form", form.equals("current") ? "prediction" : "current"));
    }

    static Slips ofGains() {
        return Slips.of(
                Slip.of(
                                "gains-reversed",
                                RealizationSlips::reversed,
                                DesignRules.GAIN_BY_TRANSFORMATION,
                                DesignRules.MATCH_POLYNOMIALS)
                        .asking("K", "L"),
                Slip.changing("gain-sign", Exprs::negate).asking("K", "L", "controller"),
                Slip.of(
                                "characteristic-sign",
                                DesignSlips::withCoefficientSigns,
                                DesignRules.OPEN_LOOP_POLYNOMIAL,
                                DesignRules.CLOSED_LOOP_IN_UNKNOWNS)
                        .asking("K", "L"),
                Slip.of(
                                "desired-poles-sign",
                                trial -> withOppositePoles(
                                        trial,
                                        trial.asks("L")
                                                        && trial.problem()
                                                                .solution()
                                                                .given()
                                                                .containsKey("observer-poles")
                                                ? "observer-poles"
                                                : "poles"),
                                DesignRules.DESIRED_POLYNOMIAL)
                        .asking("K", "L"));
    }

    public static Stream<Value> withOppositePoles(Trial trial, String key) {
        return Optional.ofNullable(trial.problem().solution().given().get(key)).stream()
                .flatMap(poles -> trial.with(problem -> problem.with(
                        key,
                        new Given.Items(
                                ListReader.texts(poles).stream()
                                        .map(pole -> Given.of("-(" + pole + ")"))
                                        .toList(),
                                0))));
    }

    /**
     * A coefficient a of det(zI - A) taken as -a adds 2a to the wanted one, and Ackermann's formula is linear in the
     * wanted coefficients.
     */
    private static Stream<Value> withCoefficientSigns(Trial trial) {
        DualSide side = trial.asks("L") ? DualSide.OUTPUT : DualSide.INPUT;
        MatrixPair pair = new PlacingGain(side).pair(trial.problem().solution());
        Matrix a = side.oriented(pair.a().value());
        int order = a.height();
        Matrix b = side.oriented(pair.port().value());
        if (b.width() != 1
                || FixedModes.of(pair).count() > 0
                || !(trial.key() instanceof Value.Matrix key)
                || Shapes.items(key).size() != order) {
            return Stream.empty();
        }
        Matrix inverse = side.oriented(pair.matrix().value()).inverse();
        Matrix opposite = inverse.times(a.pow(order)).times(b);
        List<Matrix> errors = new ArrayList<>(IntStream.range(0, order)
                .mapToObj(i -> inverse.row(order - 1)
                        .times(a.pow(i))
                        .times(opposite.get(i, 0).times(-2)))
                .toList());
        errors.add(errors.stream().reduce(Matrix::plus).orElseThrow());
        Matrix right = Evaluate.matrix(Shapes.toExpr(key), Map.of());
        return errors.stream()
                .map(error -> Value.Matrix.of(right.plus(side.oriented(error)).toExpr()));
    }
}
