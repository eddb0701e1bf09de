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

/** A characteristic polynomial and an eigenvector mean the same at any scale. */
public enum Multiples implements Equivalence {
    OF_POLYNOMIAL,
    OF_VECTOR;

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return Finding.right("right-multiple").onlyIf(isMultiple(trial));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return false;
    }

    private boolean isMultiple(Trial trial) {
        List<Expr> key = Shapes.exprs(trial.key());
        List<Expr> typed = Shapes.exprs(trial.typed());
        boolean polynomial = this == OF_POLYNOMIAL
                && trial.formula()
                        .filter(p -> Trees.mentions(p, "z") || Trees.mentions(p, "w"))
                        .isPresent();
        if (!(polynomial || this == OF_VECTOR) || key.size() != typed.size()) {
            return false;
        }
        int largest = IntStream.range(0, key.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Points.value(key.get(i), name -> Complex.ONE).abs()))
                .orElse(0);
        Map<String, Expr> anchor = Shapes.symbols(trial.key()).stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> polynomial && List.of("z", "w").contains(name)
                                ? integer(97)
                                : over(integer(31), integer(73))));

        UnaryOperator<List<Expr>> scaled = entries -> entries.stream()
                .map(entry -> over(entry, Trees.substitute(entries.get(largest), anchor)))
                .toList();
        return trial.match().holds(typed, scaled, scaled.apply(key));
    }
}
