package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.product;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.SequenceSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Value;

/** Mistakes on the way from a difference equation or a system to its output. */
public final class ResponseSlips {

    public static final Slips OF_SEQUENCES = SequenceSlips.all(EquationRules.FIT_INITIAL_VALUES);

    public static final Slip INPUT_LEFT_OUT = Slip.of(
                    "input-left-out",
                    trial -> trial.with(problem -> problem.with("input", "impulse")),
                    EquationRules.OUTPUT_TRANSFORM)
            .asking("y", "samples");

    static final Slip AT_REST = Slip.of(
            "initial-values-dropped",
            ResponseSlips::atRest,
            EquationRules.TRANSFORM_SHIFTS,
            EquationRules.FIT_INITIAL_VALUES,
            InverseRules.RUN_RECURSION);

    static final Slip MULTIPLIED = Slip.of(
            "multiplied-not-convolved",
            ResponseSlips::multiplied,
            EquationRules.CONVOLUTION_SUM,
            EquationRules.CONVOLUTION_THEOREM);

    private ResponseSlips() {}

    private static Stream<Value> atRest(Trial trial) {
        if (trial.problem().solution().given().get("initial") instanceof Given.Fields initial) {
            Map<String, Given> zeros = new LinkedHashMap<>();
            initial.fields().keySet().forEach(name -> zeros.put(name, Given.of("0")));
            return Stream.concat(
                    trial.with(problem -> problem.with("initial", new Given.Fields(zeros, 0))),
                    trial.with(problem -> Variations.without(problem, "initial")));
        }
        return Stream.empty();
    }

    private static Stream<Value> multiplied(Trial trial) {
        Map<String, Given> given = trial.problem().solution().given();
        List<Value> factors = Stream.of("x", "h")
                .flatMap(kept -> trial.with(problem -> problem.with("x", given.getOrDefault(kept, Given.of("0")))
                        .with(
                                "h",
                                "delta("
                                        + Shapes.index(trial.key())
                                                .map(Expr.Symbol::name)
                                                .orElse("n") + ")")))
                .toList();
        if (factors.size() < 2) {
            return Stream.empty();
        }
        Iterator<Expr> other = Shapes.exprs(factors.get(1)).iterator();
        return Stream.of(
                Shapes.map(factors.get(0), expr -> product(expr, other.hasNext() ? other.next() : Exprs.ZERO)));
    }
}
