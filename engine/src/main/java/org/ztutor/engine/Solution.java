package org.ztutor.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/**
 * A verified derivation, of which every document is a view.
 *
 * @param problem the problem as asked, with its id, marks and own text
 * @param kind the kind's name in its usual spelling, or {@link #MULTI_PART}
 * @param given the givens as they were read, in plain syntax; with {@code kind} they are a valid problem
 * @param statement the question: its rule is the kind, and its blocks show the givens and nothing of the answer
 * @param parts the solutions of the parts; a problem that has some has no steps or answers of its own
 * @param warnings what the author should look at, each worded by the text of its rule; never for a paper
 * @param paperStatement the statement without the givens that {@code show} hides, for a page without the working
 */
public record Solution(
        Problem problem,
        String kind,
        Map<String, Given> given,
        Step statement,
        List<Step> steps,
        List<Answer> answers,
        Notation notation,
        List<Solution> parts,
        List<Step> warnings,
        Step paperStatement) {
    public static final String MULTI_PART = "multi-part";

    public Solution {
        given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
        steps = List.copyOf(steps);
        answers = List.copyOf(answers);
        parts = List.copyOf(parts);
        warnings = List.copyOf(warnings);
    }

    /** A solution that hides no given. */
    public Solution(
            Problem problem,
            String kind,
            Map<String, Given> given,
            Step statement,
            List<Step> steps,
            List<Answer> answers,
            Notation notation,
            List<Solution> parts,
            List<Step> warnings) {
        this(problem, kind, given, statement, steps, answers, notation, parts, warnings, statement);
    }

    /** A solution with no warnings. */
    public Solution(
            Problem problem,
            String kind,
            Map<String, Given> given,
            Step statement,
            List<Step> steps,
            List<Answer> answers,
            Notation notation,
            List<Solution> parts) {
        this(problem, kind, given, statement, steps, answers, notation, parts, List.of());
    }

    public Optional<Answer> answer(String name) {
        return answers.stream().filter(answer -> answer.name().equals(name)).findFirst();
    }

    /** The solutions that hold steps and answers: those of the parts, or else this one. */
    public List<Solution> leaves() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** The options to choose from, which the statement shows; none unless this is a choice. */
    public List<Block.Passage> options() {
        return statement.shown().stream()
                .filter(Block.Passage.class::isInstance)
                .map(Block.Passage.class::cast)
                .toList();
    }

    /** The same with the {@link #paperStatement} for its statement, in each part too. */
    public Solution asSet() {
        return new Solution(
                problem,
                kind,
                given,
                paperStatement,
                steps,
                answers,
                notation,
                parts.stream().map(Solution::asSet).toList(),
                warnings);
    }

    /** Whether {@code show} keeps something off the paper, here or in a part. */
    public boolean hidesGivens() {
        return !paperStatement.equals(statement) || parts.stream().anyMatch(Solution::hidesGivens);
    }
}
