package org.ztutor.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;

/** What a kind tells the judge: the types of its answers and of its steps' results, by name, and its slips. */
public record Rubric(Map<String, AnswerType> answers, Map<String, AnswerType> results, Supplier<Slips> slips) {
    /** Compares everything by value, and knows only the slips of typing and arithmetic. */
    public static final Rubric PLAIN = new Rubric(Map.of(), Map.of(), Slips::of);

    public Rubric {
        answers = Map.copyOf(answers);
        results = Map.copyOf(results);
    }

    public AnswerType typeOf(Solution solution, Answer target) {
        return (Targets.asFinal(solution, target).isPresent() ? answers : results)
                .getOrDefault(target.name(), AnswerType.PLAIN);
    }

    Prompt prompt(Solution solution, Answer target) {
        return typeOf(solution, target).prompt(target);
    }

    /** A slip of method is tried before one of arithmetic, which could give the same number by chance. */
    public List<Slip> slipsInOrder() {
        return Slips.of(TypingSlips.ALL, slips.get(), ArithmeticSlips.ALL).list();
    }
}
