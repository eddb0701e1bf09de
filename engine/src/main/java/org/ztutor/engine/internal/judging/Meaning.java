package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Decides whether a typed answer is right: by the key where there is one right value, and otherwise by a property. */
final class Meaning {
    private static final int FEWEST_SAMPLES = 3;

    private Meaning() {}

    /** Empty if the answer is wrong and the reason is still to be found. */
    static Optional<Finding> of(Trial trial) {
        if (Models.decides(trial)) {
            return new Models(trial)
                    .judge()
                    .map(finding -> finding.equals(Finding.RIGHT) && !trial.is(trial.key())
                            ? Finding.right("right-another")
                            : finding);
        } else if (trial.asks("samples") && trial.typed() instanceof Value.Ordered typed) {
            return samples(trial, typed);
        } else if (trial.is(trial.key())) {
            return Optional.of(Forms.fault(trial).orElse(Finding.RIGHT));
        } else if (listsFirstSamples(trial)) {
            return Optional.of(Finding.wrongForm("samples-for-formula"));
        } else if (trial.asks("basis")) {
            return SequenceBases.judge(trial);
        } else if (trial.asks("row") && trial.is(new Value.Ordered(Shapes.reversed(Shapes.items(trial.key()))))) {
            return Optional.of(Finding.wrongForm("row-reversed"));
        } else if (isConjugate(trial)) {
            return Optional.of(Finding.right("right-conjugate"));
        } else if (isMultiple(trial)) {
            return Optional.of(Finding.right("right-multiple"));
        }
        boolean noCrossover = trial.asks("gain-margin", "gain-margin-db", "phase-margin")
                && trial.typed().equals(Value.NONE)
                && trial.formula()
                        .filter(margin -> Double.isInfinite(Points.real(margin)))
                        .isPresent();
        if (noCrossover) {
            return Optional.of(Finding.right("right-no-crossover"));
        }
        return isPadded(trial) || isInfiniteLimit(trial) ? Optional.of(Finding.RIGHT) : Optional.empty();
    }

    /** The key for as many samples as were typed. */
    static Value samplesKey(Trial trial) {
        int count = Shapes.items(trial.typed()).size();
        Value all = count <= Shapes.items(trial.key()).size()
                ? trial.key()
                : trial.with(problem -> problem.with("terms", String.valueOf(count)))
                        .findFirst()
                        .orElse(trial.key());
        return new Value.Ordered(Shapes.items(all).stream().limit(count).toList());
    }

    private static Optional<Finding> samples(Trial trial, Value.Ordered typed) {
        List<Value> key = Shapes.items(trial.key());
        int count = typed.items().size();
        if (count == 0 || !trial.match().same(typed, samplesKey(trial))) {
            return Optional.empty();
        }
        boolean counted = trial.target().asked()
                && trial.problem().solution().answers().stream()
                                .filter(Answer::asked)
                                .count()
                        == 1;
        boolean restIsZero =
                trial.isKind("convolution") && key.stream().skip(count).allMatch(Meaning::isZero);
        int needed = counted ? key.size() : Math.min(FEWEST_SAMPLES, key.size());
        return Optional.of(
                count >= needed || restIsZero
                        ? Finding.RIGHT
                        : Finding.wrongForm("too-few-samples")
                                .with("count", count)
                                .with("needed", needed));
    }

    /** Whether the answer is right for a few samples and zero from there on, as a list of them is. */
    private static boolean listsFirstSamples(Trial trial) {
        if (!(trial.typed() instanceof Value.Sequence typed)
                || !(trial.key() instanceof Value.Sequence key)
                || !Forms.terms(typed.expr(), "").stream().allMatch(term -> Trees.any(term, Meaning::isImpulse))
                || Forms.terms(key.expr(), "").stream().allMatch(term -> Trees.any(term, Meaning::isImpulse))) {
            return false;
        }
        int count = Forms.terms(typed.expr(), "").size();
        Expr early = call(Expr.Function.STEP, minus(integer(count - 1), key.index()));
        return count >= FEWEST_SAMPLES && trial.is(new Value.Sequence(product(early, key.expr()), key.index()));
    }

    private static boolean isImpulse(Expr node) {
        return node instanceof Expr.Call call && call.function() == Expr.Function.IMPULSE;
    }

    private static boolean isZero(Value value) {
        return Shapes.expr(value).filter(expr -> Points.real(expr) == 0).isPresent();
    }

    /** A complex pole stands for its pair. */
    private static boolean isConjugate(Trial trial) {
        if (!trial.isKind("pole-mapping")
                || !trial.asks("s", "z")
                || trial.formula().isEmpty()) {
            return false;
        }
        Expr pole = trial.formula().get();
        Expr twin = Evaluate.exactly(pole).conjugate().toExpr();
        return trial.is(new Value.Formula(twin)) || trial.is(Value.Unordered.of(List.of(pole, twin)));
    }

    /** A characteristic polynomial and an eigenvector mean the same at any scale. */
    private static boolean isMultiple(Trial trial) {
        List<Expr> key = Shapes.exprs(trial.key());
        List<Expr> typed = Shapes.exprs(trial.typed());
        boolean polynomial = trial.asks("P", "Q")
                && trial.formula()
                        .filter(p -> Trees.mentions(p, "z") || Trees.mentions(p, "w"))
                        .isPresent();
        if (trial.isFinal() || !(polynomial || trial.asks("eigenvector")) || key.size() != typed.size()) {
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

    /** Zeros at the end of a list of coefficients say nothing. */
    private static boolean isPadded(Trial trial) {
        return trial.asks("a", "b")
                && trial.key() instanceof Value.Ordered key
                && trial.typed() instanceof Value.Ordered typed
                && trial.match().same(trimmed(typed), trimmed(key));
    }

    private static Value trimmed(Value.Ordered list) {
        return new Value.Ordered(Shapes.reversed(Shapes.reversed(list.items()).stream()
                .dropWhile(Meaning::isZero)
                .toList()));
    }

    /** A sequence that grows one way has no final value, and it is as true that it tends to infinity. */
    private static boolean isInfiniteLimit(Trial trial) {
        double typed = Shapes.expr(trial.typed()).map(Points::real).orElse(0.0);
        if (!trial.asks("final") || !trial.key().equals(Value.NONE) || !Double.isInfinite(typed)) {
            return false;
        }
        return trial.problem()
                .found("Y")
                .or(() -> trial.problem().formula("X"))
                .flatMap(x -> trial.problem().formula(Problem.of("inverse-z").with("X", Variations.given(x)), "x"))
                .filter(x -> Stream.of(60, 200)
                        .anyMatch(start -> IntStream.range(start, start + 40).allMatch(n -> {
                            double early = Math.signum(typed)
                                    * Points.value(x, Points.at("n", n)).getReal();
                            return early > 0
                                    && Math.signum(typed)
                                                    * Points.value(x, Points.at("n", 2 * n))
                                                            .getReal()
                                            > 1.3 * early;
                        })))
                .isPresent();
    }
}
