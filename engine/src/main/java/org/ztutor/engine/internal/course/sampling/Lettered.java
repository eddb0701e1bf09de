package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/** Reads a quantity that is a number with its unit, or a formula in a few known letters. */
final class Lettered {
    private Lettered() {}

    /** @param letters what each letter that may be typed stands for. Any other is refused, since it is more likely a mistyped unit. */
    static Scalar read(Givens givens, String key, Map<String, Scalar> letters) {
        Optional<Expr> formula =
                givens.known(key).isPresent() ? Optional.empty() : inLetters(givens.text(key), letters);
        if (formula.isEmpty()) {
            return new NumberReader(givens).number(key);
        }
        Scalar value = givens.reading(key, () -> Effort.onGiven(() -> Evaluate.exactly(formula.get(), letters)));
        if (!value.isReal()) {
            throw givens.refusal(key, key + " must be real; leave out the j");
        }
        givens.note(key, new Value.Formula(value.toExpr()), List.of(formula.get()));
        return value;
    }

    /** The letter that stands for a quantity which has no number. */
    static Scalar leftOpen(Givens givens, String key, String letter) {
        givens.noteMeaning(key, new Value.Formula(symbol(letter)));
        return Scalar.symbol(letter);
    }

    /** A value with its unit, which a formula in letters goes without. */
    static Expr measured(Scalar value, String unit) {
        return value.isConstant() ? new Expr.Measure(value.toExpr(), unit) : value.toExpr();
    }

    private static Optional<Expr> inLetters(String text, Map<String, Scalar> letters) {
        try {
            return Optional.of(Parser.expression(text, Reading.VALUE))
                    .filter(typed ->
                            !Trees.symbols(typed).isEmpty() && letters.keySet().containsAll(Trees.symbols(typed)));
        } catch (InputException notAFormula) {
            return Optional.empty();
        }
    }
}
