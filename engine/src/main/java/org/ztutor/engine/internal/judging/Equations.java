package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Value;

/** Compares difference equations by their transfer functions, which a shift or a scaling leaves alone. */
final class Equations {
    private static final Expr OUTPUT_SIZE = symbol("output");
    private static final Expr INPUT_SIZE = symbol("input");

    private Equations() {}

    static boolean same(Match match, Value.Equation typed, Value.Equation key) {
        List<String> usual = signals(key);
        List<String> names = signals(typed);
        if (names.isEmpty() || usual.isEmpty() || names.size() > 2) {
            return false;
        }
        // A controller's equation may be typed like any system's, with y for its output and u for its input.
        String output = names.contains("y") && usual.equals(List.of("u", "e")) && !names.contains("e")
                ? "y"
                : names.contains(usual.get(0))
                        ? usual.get(0)
                        : names.stream()
                                .filter(name -> !usual.contains(name))
                                .findFirst()
                                .orElse("");
        return match.holds(
                List.of(minus(typed.left(), typed.right())),
                sides -> List.of(transfer(sides.get(0), output)),
                List.of(transfer(minus(key.left(), key.right()), usual.get(0))));
    }

    /** The output comes first in an equation of ours. */
    static List<String> signals(Value.Equation equation) {
        return Trees.nodes(minus(equation.left(), equation.right()))
                .flatMap(node -> node instanceof Expr.Apply f && f.name() instanceof Expr.Symbol name
                        ? Stream.of(name.name())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** The sizes of the two signals cancel only if the equation is linear and has no constant term. */
    private static Expr transfer(Expr difference, String output) {
        Expr free = driven(difference, output, Exprs.ZERO);
        return over(
                product(minus(free, driven(difference, output, INPUT_SIZE)), OUTPUT_SIZE), product(free, INPUT_SIZE));
    }

    private static Expr driven(Expr difference, String output, Expr input) {
        Map<String, Expr> origin = Map.of("n", Exprs.ZERO, "k", Exprs.ZERO, "T", Exprs.ONE);
        return Trees.rewrite(
                Trees.unnamed(difference),
                node -> node instanceof Expr.Apply signal
                        ? product(
                                signal.name().equals(symbol(output)) ? OUTPUT_SIZE : input,
                                power(Z, Trees.substitute(signal.argument(), origin)))
                        : node);
    }
}
