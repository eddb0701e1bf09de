package org.ztutor.engine.internal.judging;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.step.Value;

/** A slip's outcome is built as a formula, such as 2.013 times 0.25. This writes it as it would stand in a script. */
final class WorkedOut {
    private WorkedOut() {}

    /** Empty if what is typed has no value. */
    static Optional<Value> of(Trial trial) {
        // An expansion must stay one, whatever is done to it.
        boolean expansion = trial.formula().filter(Expr.Sum.class::isInstance).isPresent();
        Value tidy = Shapes.map(trial.typed(), expr -> {
            Expr folded = Trees.rewrite(Trees.unnamed(expr), WorkedOut::folded);
            return isNumber(folded) ? withoutFunctions(folded) : expansion ? folded : overOneBar(folded);
        });
        return Stream.of(tidy, trial.typed())
                .filter(value -> trial.is(Shapes.map(value, Shapes::bare)))
                .findFirst();
    }

    private static Expr folded(Expr node) {
        if (node instanceof Expr.Sum sum) {
            List<Expr> terms = Trees.terms(Exprs.sum(sum.terms())).stream()
                    .filter(term -> !Trees.unsigned(term).equals(Exprs.ZERO))
                    .toList();
            return Exprs.sum(withNumbersJoined(terms, Exprs::sum).stream()
                    .filter(term -> !term.equals(Exprs.ZERO))
                    .toList());
        } else if (node instanceof Expr.Product product) {
            return Exprs.term(withNumbersJoined(product.factors(), Exprs::product));
        } else if (node instanceof Expr.Negation negation) {
            return Exprs.negate(negation.operand());
        } else if (node instanceof Expr.Quotient bar && bar.numerator().equals(bar.denominator())) {
            return Exprs.ONE;
        }
        return node instanceof Expr.Quotient || node instanceof Expr.Power || node instanceof Expr.Call
                ? evaluated(node)
                : node;
    }

    /** The value of the numbers among the operands stands in the place of the first. */
    private static List<Expr> withNumbersJoined(List<Expr> operands, Function<List<Expr>, Expr> operation) {
        List<Expr> numbers = operands.stream().filter(WorkedOut::isNumber).toList();
        if (numbers.size() < 2) {
            return operands;
        }
        List<Expr> joined = new ArrayList<>(operands);
        joined.removeAll(numbers);
        joined.add(operands.indexOf(numbers.get(0)), evaluated(operation.apply(numbers)));
        return joined;
    }

    private static boolean isNumber(Expr expr) {
        return Trees.symbols(expr).isEmpty();
    }

    private static Expr evaluated(Expr expr) {
        try {
            Expr value = isNumber(expr) ? Evaluate.exactly(expr).toExpr() : expr;
            return Trees.nodes(value).count() < Trees.nodes(expr).count() ? value : expr;
        } catch (InputException | ArithmeticException | NoValue undefined) {
            return expr;
        }
    }

    /** A calculator gives a tangent or a logarithm as a decimal. */
    private static Expr withoutFunctions(Expr number) {
        boolean called =
                Trees.any(number, node -> node instanceof Expr.Call call && call.function() != Expr.Function.SQRT);
        double value = called && !(number instanceof Expr.Measure) ? Points.real(number) : Double.NaN;
        return Double.isFinite(value) ? Approx.of(BigDecimal.valueOf(value)).toExpr() : number;
    }

    private static Expr overOneBar(Expr expr) {
        Set<String> letters = Trees.symbols(expr);
        Expr size = Trees.unsigned(expr);
        boolean piled = (size instanceof Expr.Product || size instanceof Expr.Quotient)
                && Trees.children(size).stream()
                        .anyMatch(child -> Trees.any(child, node -> node instanceof Expr.Quotient && !isNumber(node)));
        if (!piled || !(letters.equals(Set.of("z")) || letters.equals(Set.of("w")))) {
            return expr;
        }
        String variable = letters.iterator().next();
        try {
            return Evaluate.rational(expr, variable, Map.of())
                    .lowestTerms()
                    .monic()
                    .toExpr(Exprs.symbol(variable));
        } catch (InputException | ArithmeticException | NoValue notRational) {
            return expr;
        }
    }
}
