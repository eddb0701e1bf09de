package org.ztutor.engine.internal.course.states.realization;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** Mistakes in writing down a companion form. */
public final class RealizationSlips {

    static final Slips OF_COMPANION = Slips.of(
            Slip.of(
                            "companion-signs",
                            trial -> companion(
                                    trial, row -> Shapes.items(Shapes.map(new Value.Ordered(row), Exprs::negate))),
                            RealizationRules.STATE_EQUATIONS)
                    .asking("A"),
            Slip.of(
                            "coefficients-reversed",
                            trial -> trial.asks("A") ? companion(trial, Shapes::reversed) : reversed(trial),
                            RealizationRules.STATE_EQUATIONS)
                    .asking("A", "B", "C")
                    .when(RealizationSlips::isCompanion));

    private RealizationSlips() {}

    /** The key with its entries in the opposite order. */
    public static Stream<Value> reversed(Trial trial) {
        return trial.key() instanceof Value.Matrix key
                ? Stream.of(Shapes.withItems(key, Shapes.reversed(Shapes.items(key))))
                : Stream.empty();
    }

    private static boolean isCompanion(Trial trial) {
        return List.of("controllable", "observable")
                .contains(trial.problem().text("form").orElse("controllable"));
    }

    /** The companion matrix with its row, or column, of coefficients changed. */
    private static Stream<Value> companion(Trial trial, UnaryOperator<List<Value>> change) {
        if (!isCompanion(trial) || !(trial.key() instanceof Value.Matrix key)) {
            return Stream.empty();
        }
        boolean column = trial.problem().is("form", "observable");
        List<List<Value>> rows = (column ? Shapes.transposed(key) : key).rows();
        Value.Matrix changed =
                new Value.Matrix(Shapes.replaced(rows, rows.size() - 1, change.apply(rows.get(rows.size() - 1))));
        return Stream.of(column ? Shapes.transposed(changed) : changed);
    }
}
