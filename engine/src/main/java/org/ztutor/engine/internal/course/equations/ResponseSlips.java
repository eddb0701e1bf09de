package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.product;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.course.transforms.inverse.SequenceSlips;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/** Mistakes on the way from a difference equation or a system to its output. */
public final class ResponseSlips {

    public static final Slips OF_SEQUENCES = SequenceSlips.all(EquationRules.FIT_INITIAL_VALUES);

    public static final Slip INPUT_LEFT_OUT = Slip.of(
                    "input-left-out",
                    trial -> trial.with(problem -> problem.with("input", "impulse")),
                    EquationRules.OUTPUT_TRANSFORM)
            .asking("y", "samples");

    private static final Rule[] START = {
        EquationRules.TRANSFORM_SHIFTS, EquationRules.FIT_INITIAL_VALUES, InverseRules.RUN_RECURSION
    };
    private static final Pattern INDEX = Pattern.compile("-?\\d+(?=\\s*[)\\]]?\\s*$)");

    static final Slips AT_REST = Slips.of(
            Slip.of("initial-values-dropped", ResponseSlips::atRest, START),
            Slip.of("initial-values-misplaced", ResponseSlips::fromZero, START),
            Slip.of("initial-values-sign", ResponseSlips::oppositeStart, START));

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
            return Stream.<UnaryOperator<Problem>>of(
                            problem -> problem.with("initial", new Given.Fields(zeros, 0)),
                            problem -> Variations.without(problem, "initial"))
                    .flatMap(trial::with);
        }
        return Stream.empty();
    }

    /** The values before time 0, taken for the first ones. */
    private static Stream<Value> fromZero(Trial trial) {
        return withInitial(trial, fields -> {
            Map<String, Given> later = new LinkedHashMap<>();
            fields.forEach((name, value) -> later.put(
                    INDEX.matcher(name)
                            .replaceFirst(index -> String.valueOf(Integer.parseInt(index.group()) + fields.size())),
                    value));
            return fields.keySet().stream().allMatch(name -> name.contains("-")) ? later : fields;
        });
    }

    private static Stream<Value> oppositeStart(Trial trial) {
        return withInitial(trial, fields -> {
                    Map<String, Given> opposite = new LinkedHashMap<>(fields);
                    opposite.replaceAll((name, value) ->
                            value instanceof Given.Text text ? Given.of("-(" + text.text() + ")") : value);
                    return opposite;
                })
                .filter(value -> !trial.match().same(value, Shapes.map(trial.key(), Exprs::negate)));
    }

    private static Stream<Value> withInitial(Trial trial, UnaryOperator<Map<String, Given>> change) {
        return trial.problem().solution().given().get("initial") instanceof Given.Fields initial
                ? trial.with(problem -> problem.with("initial", new Given.Fields(change.apply(initial.fields()), 0)))
                : Stream.empty();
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
