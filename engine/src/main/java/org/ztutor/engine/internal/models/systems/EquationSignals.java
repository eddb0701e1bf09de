package org.ztutor.engine.internal.models.systems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ReadingRules;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Line;

/**
 * Which signal of an equation is its output, and which its input.
 *
 * @param steps the names that stand for the unit step
 */
record EquationSignals(String output, Optional<String> input, Set<String> steps) {
    private static final String KEY = CommonGivens.OUTPUT.key();

    /** @param latest for each signal, in the order of the equation, the largest shift at which it stands */
    static EquationSignals of(
            Givens givens, Parser.Equation equation, Map<String, Integer> latest, boolean stepUnlessNamed) {
        List<String> names = new ArrayList<>(latest.keySet());
        String output = givens.has(KEY) ? named(givens, names) : guessed(givens, equation, latest, stepUnlessNamed);
        names.remove(output);
        Set<String> steps = new HashSet<>();
        for (String step : List.of("u_s", "u")) {
            if ((stepUnlessNamed || names.size() > 1) && names.remove(step)) {
                steps.add(step);
            }
        }
        if (names.size() > 1) {
            throw new InputException("the equation has more than one input (" + String.join(", ", names)
                    + "); if one of them is a factor, put * before its bracket");
        }
        return new EquationSignals(output, names.stream().findFirst(), steps);
    }

    private static String named(Givens givens, List<String> names) {
        String typed = givens.text(KEY).strip();
        String name = givens.reading(
                        KEY,
                        () -> nameOf(
                                Parser.expression(typed.matches("[^(\\[]*+") ? typed + "(k)" : typed, Reading.SIGNALS)))
                .orElse(typed);
        if (!names.contains(name)) {
            throw givens.refusal(
                    KEY, "the equation has no signal " + typed + "; the output is one of " + String.join(", ", names));
        }
        givens.note(KEY, Given.of(name));
        return name;
    }

    /** The only causal reading; else the signal alone on the left, if it also stands at another index; else y, or the first. */
    private static String guessed(
            Givens givens, Parser.Equation equation, Map<String, Integer> latest, boolean stepUnlessNamed) {
        List<String> names = new ArrayList<>(latest.keySet());
        String first = names.get(0);
        // Where u may be the step, it is a signal only if the equation opens with it.
        names.removeIf(name -> !name.equals(first)
                && (name.equals("u_s") || (name.equals("u") && (stepUnlessNamed || latest.size() > 2))));
        String usual = names.contains("y") ? "y" : first;
        int newest = names.stream().mapToInt(latest::get).max().orElseThrow();
        List<String> causal = names.stream()
                .filter(name -> Objects.equals(latest.get(name), newest))
                .toList();
        Optional<String> alone = nameOf(equation.left())
                .filter(name -> Trees.any(
                        equation.right(),
                        node -> nameOf(node).equals(Optional.of(name)) && !node.equals(equation.left())));
        if (causal.size() > 1) {
            return alone.filter(causal::contains).orElse(causal.contains(usual) ? usual : causal.get(0));
        } else if (!causal.contains(usual) && usual.equals(first)) {
            givens.warn(ReadingRules.WARN_OUTPUT_BY_CAUSALITY
                    .step()
                    .fact("output", Exprs.symbol(causal.get(0)))
                    .fact("input", Exprs.symbol(usual))
                    .build());
        }
        return causal.get(0);
    }

    static Optional<String> nameOf(Expr expr) {
        return expr instanceof Expr.Apply signal && signal.name() instanceof Expr.Symbol name
                ? Optional.of(name.name())
                : Optional.empty();
    }

    /** Shows the two in the statement. Without an input there is nothing to mistake. */
    void show(Givens givens, Expr.Symbol index) {
        input.ifPresent(name -> givens.statement()
                .show(role("output-signal", output, index), "equation", KEY)
                .show(role("input-signal", name, index), "equation", KEY));
    }

    private static Line role(String word, String name, Expr index) {
        return Line.condition(Exprs.product(Exprs.word(word), Exprs.COLON, Exprs.apply(name, index)));
    }
}
