package org.ztutor.engine.internal.judging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/**
 * The givens of a part, with the student's own answers to the parts that it uses.
 *
 * @param origins empty if those are the keys
 */
record UsedAnswers(Variations givens, List<Script.Origin> origins) {
    static UsedAnswers of(Solution part, List<Script> earlier, Function<Problem, Solution> solver) {
        Map<String, Given> givens = new LinkedHashMap<>(part.given());
        List<Script.Origin> origins = new ArrayList<>();
        for (Script source : earlier) {
            for (Answer answer : source.finals()) {
                for (String key : keysOf(answer, source, part)) {
                    try {
                        Script.Held own = source.held(answer);
                        if (!own.origins().isEmpty()) {
                            givens.put(key, Answers.plain(own.value(), Notation.DECIMALS));
                            origins.addAll(own.origins());
                        }
                    } catch (NoValue trivial) {
                        return new UsedAnswers(new Variations(part, solver), List.of());
                    }
                }
            }
        }
        return new UsedAnswers(
                new Variations(
                        new Solution(
                                part.problem(),
                                part.kind(),
                                givens,
                                part.statement(),
                                part.steps(),
                                part.answers(),
                                part.notation(),
                                List.of()),
                        solver),
                origins);
    }

    /** The givens that an answer supplies: they have its value, and its name unless {@code use} says another or it is a function. */
    private static List<String> keysOf(Answer answer, Script source, Solution part) {
        String id = source.solution().problem().id();
        List<String> uses = part.problem().use();
        boolean byName = uses.contains(id);
        boolean mapped = uses.stream().anyMatch(use -> use.replace(" ", "")
                .toLowerCase(Locale.ROOT)
                .endsWith((":" + id + "." + answer.name()).toLowerCase(Locale.ROOT)));
        boolean function = answer.value() instanceof Value.Formula
                && !Shapes.symbols(answer.value()).isEmpty();
        List<String> keys = part.given().entrySet().stream()
                .filter(given ->
                        (mapped || (byName && (function || given.getKey().equalsIgnoreCase(answer.name()))))
                                && !part.problem().givens().containsKey(given.getKey())
                                && states(given.getValue(), answer, source))
                .map(Map.Entry::getKey)
                .toList();
        List<String> spelt = keys.stream()
                .filter(key -> key.equals(answer.name()) || uses.stream().anyMatch(use -> use.startsWith(key + ":")))
                .toList();
        return spelt.isEmpty() ? keys : spelt;
    }

    /** Whether a given is this answer, as it would be typed. */
    static boolean states(Given given, Answer answer, Script source) {
        try {
            return Fingerprint.of(new AnswerReader(source.solution(), answer, source.typeOf(answer))
                            .readInUsualLetters(given))
                    .isSame(Fingerprint.of(answer.value()));
        } catch (InputException another) {
            return false;
        }
    }
}
