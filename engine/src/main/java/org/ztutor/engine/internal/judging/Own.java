package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/**
 * The student's own results, as one {@link Sequel} reads them: each as it was typed, or else as their earlier ones make it, or
 * else right. What is not there to be read ends the sequel with {@link NoValue}.
 */
public final class Own {
    private final Script script;
    private final Answer target;

    /** The answers of the student's that differ from the key, and that what has been read comes from. */
    private final List<Script.Origin> origins = new ArrayList<>();

    private boolean readTyped;

    Own(Script script, Answer target) {
        this.script = script;
        this.target = target;
    }

    /** What a sequel makes of the target, where that rests on something other than the key and differs from it. */
    List<Script.Held> through(Sequel sequel) {
        return DeadEnds.tried(() -> Optional.of(outcomesOf(sequel).stream()
                        .filter(held -> !held.origins().isEmpty()
                                && (held.value() instanceof Value.Sequence
                                        || !Fingerprint.of(held.value()).isSame(Fingerprint.of(target.value()))))
                        .toList()))
                .orElse(List.of());
    }

    /** All that a sequel gives, be it the key. */
    List<Script.Held> outcomesOf(Sequel sequel) {
        return DeadEnds.tried(() -> Optional.of(Effort.onGiven(() -> sequel.work()
                        .apply(this)
                        .map(value -> new Script.Held(value, List.copyOf(origins)))
                        .toList())))
                .orElse(List.of());
    }

    /** A result that an earlier part has found already is taken from there. */
    Stream<Value> carriedFrom(List<Script> earlier) {
        Fingerprint key = Fingerprint.of(target.value());
        boolean function = target.value() instanceof Value.Formula
                && !Shapes.symbols(target.value()).isEmpty();
        for (Script part : Shapes.reversed(earlier)) {
            for (Answer result : part.differs() ? part.results() : List.<Answer>of()) {
                if ((function || result.name().equals(target.name()))
                        && Fingerprint.of(result.value()).isSame(key)) {
                    Script.Held there = part.held(result);
                    if (!there.origins().isEmpty()) {
                        origins.addAll(there.origins());
                        return Stream.of(there.value());
                    }
                }
            }
        }
        return Stream.empty();
    }

    /** Whether something was read that the student typed, be it right or wrong. */
    boolean hasReadTyped() {
        return readTyped;
    }

    boolean isTyped(Answer result) {
        return script.isTyped(result);
    }

    public boolean isTyped(String name) {
        return script.results().stream().anyMatch(result -> result.name().equals(name) && isTyped(result));
    }

    public Answer target() {
        return target;
    }

    public boolean has(String name) {
        return script.trail().named(name, target).isPresent();
    }

    public Value value(String name) {
        return value(script.trail().named(name, target).orElseThrow(NoValue::new));
    }

    Value value(Answer result) {
        Script.Held held = script.held(result);
        readTyped |= script.isTyped(result);
        origins.addAll(held.origins());
        return held.value();
    }

    /** Every result of this name, in the order of the working. */
    public List<Value> all(String name) {
        return script.results().stream()
                .filter(result -> result.name().equals(name))
                .map(this::value)
                .toList();
    }

    /** The result of this name in a main step, where the name alone would mean another. */
    public Optional<Expr> foundBy(Rule rule, String name) {
        return script.trail()
                .foundBy(rule, name)
                .filter(result -> !result.equals(target))
                .map(result -> expr(value(result)));
    }

    /** A result, or else a given, as a formula or a matrix. */
    public Expr expr(String name) {
        return has(name) ? expr(value(name)) : given(name);
    }

    public Expr given(String key) {
        return givens().solution().given().get(key) instanceof Given.Items
                ? givens().matrix(key).orElseThrow().toExpr()
                : givens().formula(key).orElseThrow(NoValue::new);
    }

    public boolean isGiven(String key) {
        return script.solution().given().containsKey(key);
    }

    public double real(String name) {
        double value = Points.real(expr(name));
        if (Double.isNaN(value)) {
            throw new NoValue();
        }
        return value;
    }

    public Matrix matrix(String name) {
        return Evaluate.matrix(expr(name), Map.of());
    }

    /** The right value of a result. */
    public Expr key(String name) {
        Answer result = name.equals(target.name())
                ? target
                : script.trail().named(name, target).orElseThrow(NoValue::new);
        return expr(Shapes.map(result.value(), Shapes::bare));
    }

    /** The givens, with the student's own answers in place of those that come from earlier parts. */
    public Variations givens() {
        origins.addAll(script.used().origins());
        return script.used().givens();
    }

    /** What stands in the target's place in the solution of another problem. */
    public Stream<Value> solved(Problem problem) {
        return solved(problem, target.name());
    }

    public Stream<Value> solved(Problem problem, String name) {
        // Right results lead to the key, which there is no need to find again.
        return origins.isEmpty()
                ? Stream.empty()
                : counterpart(problem, name).stream().map(value -> Shapes.map(value, Shapes::bare));
    }

    private Optional<Value> counterpart(Problem problem, String name) {
        Variations givens = script.used().givens();
        boolean ofAStep = name.equals(target.name())
                && script.solution().kind().equals(problem.kind())
                && !script.trail().isFinal(target);
        return givens.solve(problem)
                .flatMap(other -> ofAStep
                        ? Targets.namesake(other, target, script.trail().before(target).stream())
                        : other.answer(name).or(() -> givens.solve(problem.with("ask", name))
                                .flatMap(asked -> asked.answer(name))))
                .map(Answer::value);
    }

    /** An expression as a value of the target's sort. */
    public Value shaped(Expr expr) {
        if (target.value() instanceof Value.Matrix) {
            return Value.Matrix.of(Evaluate.matrix(expr, Map.of()).toExpr());
        }
        return target.value() instanceof Value.Sequence key
                ? new Value.Sequence(expr, key.index())
                : new Value.Formula(expr);
    }

    public static Given plain(Expr expr) {
        if (Trees.any(expr, Expr.Matrix.class::isInstance)) {
            return Variations.given(Evaluate.matrix(expr, Map.of()));
        }
        return Variations.given(
                PlainSyntax.canPrint(expr) ? expr : Evaluate.exactly(expr).toExpr());
    }

    private static Expr expr(Value value) {
        return Shapes.formulaOrMatrix(value).orElseThrow(NoValue::new);
    }
}
