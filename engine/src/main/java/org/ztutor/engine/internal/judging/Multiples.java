package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** A characteristic polynomial, an eigenvector and an expression that is to vanish mean the same at any scale. */
public enum Multiples implements Equivalence {
    OF_POLYNOMIAL,
    OF_VECTOR,
    /** Where the condition has been solved, its roots are compared as they are. */
    OF_CONDITION;

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return Finding.right("right-multiple").onlyIf(isMultiple(trial));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return this == OF_CONDITION && !(answer.value() instanceof Value.Formula);
    }

    private boolean isMultiple(Trial trial) {
        List<Expr> key = Shapes.exprs(trial.key());
        List<Expr> typed = Shapes.exprs(trial.typed());
        boolean polynomial = this == OF_POLYNOMIAL
                && trial.formula()
                        .filter(p -> Trees.mentions(p, "z") || Trees.mentions(p, "w"))
                        .isPresent();
        boolean condition = this == OF_CONDITION && trial.formula().isPresent();
        if (!(polynomial || condition || this == OF_VECTOR) || key.size() != typed.size()) {
            return false;
        }
        int largest = IntStream.range(0, key.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Points.value(key.get(i), name -> Complex.ONE).abs()))
                .orElse(0);
        // Each symbol has a value of its own, or a difference of two would vanish.
        List<String> symbols = List.copyOf(Shapes.symbols(trial.key()));
        Map<String, Expr> anchor = symbols.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> polynomial && List.of("z", "w").contains(name)
                                ? integer(97)
                                : over(integer(31), integer(73 - 46L * symbols.indexOf(name)))));

        UnaryOperator<List<Expr>> scaled = entries -> entries.stream()
                .map(entry -> over(entry, Trees.substitute(entries.get(largest), anchor)))
                .toList();
        return trial.match().holds(typed, scaled, scaled.apply(key));
    }
}
