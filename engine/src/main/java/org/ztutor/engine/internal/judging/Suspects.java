package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Seeks the earlier result in which one wrong term, carried on rightly, gives the typed answer. */
final class Suspects {
    /** Each supposition may work the rest of the problem again. */
    private static final int MOST_SUPPOSITIONS = 12;

    private final Trial trial;
    private final Trail trail;
    private final Script script;
    private int suppositions;

    Suspects(Trial trial, Trail trail, Script script) {
        this.trial = trial;
        this.trail = trail;
        this.script = script;
    }

    Optional<Finding> find() {
        for (Answer result : Shapes.reversed(trail.before(trial.target()))) {
            boolean plain = result.value() instanceof Value.Range
                    || result.value() instanceof Value.Inequalities
                    || script.isGuessable(result)
                    || script.isKnownRight(result);
            for (Function<Expr, Value> scaled :
                    plain ? List.<Function<Expr, Value>>of() : termsOf(Shapes.map(result.value(), Shapes::bare))) {
                Optional<Value> negated =
                        supposing(result, scaled.apply(integer(-1)), result.value() instanceof Value.Formula);
                if (negated.isEmpty()) {
                    break;
                }
                // The lines of the working may confuse equal numbers, so they vouch for a sign but not for a number
                // that is free.
                boolean sign = explains(negated.get());
                if (sign
                        || factor(negated.get())
                                .flatMap(factor -> supposing(result, scaled.apply(factor), false))
                                .filter(this::explains)
                                .isPresent()) {
                    return Optional.of(Finding.wrong("earlier-result")
                            .with("result", Trees.shown(result.label()))
                            .with("sign", sign)
                            .at(trail.stepOf(result)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Value> supposing(Answer result, Value value, boolean byReplay) {
        return suppositions++ < MOST_SUPPOSITIONS
                ? script.supposing(trail, result, value, trial.target(), byReplay)
                : Optional.empty();
    }

    private boolean explains(Value value) {
        return trial.roughly().reaches(value);
    }

    /** For each term of each entry, the result with that term multiplied by something. */
    private static List<Function<Expr, Value>> termsOf(Value result) {
        List<Expr> entries = Shapes.exprs(result);
        List<Function<Expr, Value>> terms = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            int position = i;
            Expr entry = entries.get(i);
            UnaryOperator<Expr> open = term -> product(Sites.HOLE, term);
            Stream<Expr> opened = Trees.symbols(entry).isEmpty()
                    ? Stream.of(entry)
                            .filter(number -> Points.real(number) != 0)
                            .map(open)
                    : Stream.concat(
                            Edits.ofTerms(entry, open).map(Edits.Edit::whole),
                            entry instanceof Expr.Quotient bar
                                    ? Edits.ofTerms(bar.denominator(), open)
                                            .skip(1)
                                            .map(edit -> over(bar.numerator(), edit.whole()))
                                    : Stream.empty());
            opened.forEach(whole -> terms.add(factor -> {
                Iterator<Expr> next = Shapes.replaced(entries, position, Sites.filled(whole, factor))
                        .iterator();
                return Shapes.map(result, old -> next.next());
            }));
        }
        return terms;
    }

    /** The factor that would give the typed answer if it depended linearly on the term. One wrong number would fit any term, so two must be. */
    private Optional<Expr> factor(Value negated) {
        List<Complex> right = probed(trial.key());
        List<Complex> typed = probed(trial.typed());
        List<Complex> other = probed(negated);
        if (typed.size() != right.size() || other.size() != right.size() || trial.key() instanceof Value.Unordered) {
            return Optional.empty();
        }
        List<Integer> wrong = IntStream.range(0, right.size())
                .filter(i -> typed.get(i).subtract(right.get(i)).abs()
                        > 0.02 * right.get(i).abs() + 1e-9)
                .boxed()
                .toList();
        return wrong.stream()
                .findFirst()
                .filter(i -> wrong.size() > 1)
                .map(i -> 1
                        - 2
                                * typed.get(i)
                                        .subtract(right.get(i))
                                        .divide(other.get(i).subtract(right.get(i)))
                                        .getReal())
                .filter(Double::isFinite)
                .map(factor -> Approx.of(BigDecimal.valueOf(factor).setScale(6, RoundingMode.HALF_EVEN))
                        .toExpr());
    }

    private static List<Complex> probed(Value value) {
        return IntStream.range(0, Shapes.symbols(value).isEmpty() ? 1 : 4)
                .boxed()
                .flatMap(i -> Shapes.exprs(value).stream()
                        .map(entry -> Points.value(
                                entry,
                                name -> Variables.INDICES.contains(name)
                                        ? new Complex(i)
                                        : Fingerprint.at(name).add(i))))
                .toList();
    }
}
