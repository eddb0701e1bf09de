package org.ztutor.engine.internal.solve;

import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.fractions.PartialFractionsSolver;
import org.ztutor.engine.internal.inverse.InverseZSolver;

/** The registry: one line for each kind. */
public final class Kinds {
    private static final List<KindSpec> ALL = List.of(
            // Transforms
            PartialFractionsSolver.KIND, InverseZSolver.KIND
            // Difference equations

            // Sampled-data systems

            // Stability

            // Loop analysis

            // State-space models

            // Structure and design

            );

    private Kinds() {}

    public static List<KindSpec> all() {
        return ALL;
    }

    static KindSpec named(String typed) {
        List<String> names = ALL.stream().map(KindSpec::name).toList();
        return ALL.stream()
                .filter(kind -> kind.resolve(typed, List.of(kind.name())).isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no kind '" + typed + "'; "
                                + Spelling.suggest(typed, names)
                                        .map(name -> "did you mean " + name + "?")
                                        .orElse("the kinds are " + String.join(", ", names)),
                        "kind",
                        0,
                        0));
    }
}
