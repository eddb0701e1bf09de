package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/**
 * One typed answer beside its key.
 *
 * @param others all final answers of the same attempt that could be read, by name
 */
public record Trial(
        Variations problem, Answer target, AnswerType type, Value typed, Map<String, Value> others, Match match) {
    public String name() {
        return target.name();
    }

    public Value key() {
        return Shapes.map(target.value(), Shapes::bare);
    }

    /** Whether the target is a final answer, and not the result of a step. */
    public boolean isFinal() {
        return problem.solution().answers().contains(target);
    }

    public boolean asks(String... names) {
        return List.of(names).contains(name());
    }

    /** The key, if it is one formula and no sequence. */
    public Optional<Expr> formula() {
        return key() instanceof Value.Formula formula ? Optional.of(formula.expr()) : Optional.empty();
    }

    /** Another answer of the problem. One that {@code ask} leaves out is found by solving without that. */
    public Optional<Value> answer(String name) {
        return problem.solution()
                .answer(name)
                .or(() -> problem.solve(problem.problem()).flatMap(whole -> whole.answer(name)))
                .map(answer -> Shapes.map(answer.value(), Shapes::bare));
    }

    /** What the key would be if the problem were changed. */
    public Stream<Value> with(UnaryOperator<Problem> change) {
        return problem.counterpart(target, change).stream();
    }

    public Stream<Value> with(String key, Expr value) {
        return with(changed -> changed.with(key, Variations.given(value)));
    }

    public Stream<Value> with(String key, Matrix value) {
        return with(changed -> changed.with(key, Variations.given(value)));
    }

    /** Whether the typed answer is this value. */
    public boolean is(Value value) {
        return type.equivalence().same(match, typed, value);
    }

    boolean isShaped(Prompt.Shape shape) {
        return type.shape() == shape;
    }

    Trial typing(Value other) {
        return new Trial(problem, target, type, other, others, match);
    }

    /** The same trial, where the typed numbers may be a hundredth out. */
    Trial roughly() {
        return new Trial(problem, target, type, typed, others, match.to(Rounding.Standard.NEAR));
    }

    /** What later work starts from. One of a conjugate pair stands for both. */
    Value asSource() {
        Value bare = Shapes.map(typed, Shapes::bare);
        List<Value> pair = Shapes.items(bare);
        return key() instanceof Value.Formula
                        && pair.size() == 2
                        && Fingerprint.of(pair.get(0)).isConjugateOf(Fingerprint.of(pair.get(1)))
                ? pair.get(0)
                : bare;
    }

    /** Whether the typed answer is a value that other work leads to. Samples count as far as both lists go. */
    boolean reaches(Value value) {
        if (isShaped(Prompt.Shape.SAMPLES)
                && value instanceof Value.Ordered samples
                && typed instanceof Value.Ordered own) {
            int shared = Math.min(own.items().size(), samples.items().size());
            return shared > 0
                    && match.same(
                            new Value.Ordered(own.items().subList(0, shared)),
                            new Value.Ordered(samples.items().subList(0, shared)));
        }
        return is(value) && !RangeReader.includesAnEnd(typed);
    }
}
