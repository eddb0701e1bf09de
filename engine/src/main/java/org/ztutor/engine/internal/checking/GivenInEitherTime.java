package org.ztutor.engine.internal.checking;

import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Value;

/** A typed system that may be continuous, for checks that are the same algebra in s as in z. */
public final class GivenInEitherTime {
    private GivenInEitherTime() {}

    /** Its transfer functions, with nothing cancelled. */
    public static GivenSystem system(Instance instance) {
        if (instance.has("G") && Trees.mentions(instance.formula("G"), "s")) {
            return new GivenSystem(List.of(instance.ratio(instance.formula("G"), "s")));
        } else if (!instance.has("equation") || !instance.is("time", "continuous")) {
            return GivenSystem.of(instance);
        }
        // A common advance can be dropped from an equation, but a common derivative is a state.
        int lowest = Shapes.exprs(instance.given("equation")).stream()
                .flatMap(Trees::nodes)
                .filter(Expr.Apply.class::isInstance)
                .mapToInt(signal -> (int) instance.atIndex(0)
                        .number(((Expr.Apply) signal).argument())
                        .toDouble())
                .min()
                .orElse(0);
        Ratio transfer = GivenSystem.of(instance).transfer();
        return new GivenSystem(List.of(
                new Ratio(transfer.top().shift(lowest), transfer.bottom().shift(lowest))));
    }

    /** An answer as the checks of a discrete system take it. */
    public static Value inZ(Value answer) {
        return Shapes.map(answer, expr -> Trees.substitute(expr, "s", Exprs.symbol("z")));
    }
}
