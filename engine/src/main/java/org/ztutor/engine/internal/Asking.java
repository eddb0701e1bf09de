package org.ztutor.engine.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.contract.AnswerSpec;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Reads {@code ask} against a kind's answers. */
final class Asking {
    static final String FACT = "asked";

    private Asking() {}

    /** @throws InputException if the kind has no answer of such a name */
    static Asked of(Contract<?> kind, Directions.@Nullable Names ask) {
        if (ask == null) {
            return Asked.USUAL;
        }
        requireKnown(ask, kind.name(), List.of(kind));
        return inherited(kind, ask);
    }

    /** Of the names above the parts, those that a part's kind knows. */
    static Asked inherited(Contract<?> kind, Directions.Names ask) {
        return new Asked(ask.typed().stream()
                .flatMap(name -> answer(kind, name).stream())
                .collect(Collectors.toUnmodifiableSet()));
    }

    static void requireKnown(Directions.Names ask, String asker, List<? extends Contract<?>> kinds) {
        List<String> names = kinds.stream()
                .flatMap(kind -> kind.answerNames().stream())
                .distinct()
                .toList();
        for (String typed : ask.typed()) {
            if (kinds.stream().allMatch(kind -> answer(kind, typed).isEmpty())) {
                throw ask.refusal(asker + " has no answer '" + typed + "'; "
                        + Spelling.suggest(typed, names)
                                .map(near -> "did you mean " + near + "? Its")
                                .orElse("its")
                        + " answers are " + String.join(", ", names));
            }
        }
    }

    private static Optional<String> answer(Contract<?> kind, String typed) {
        return Stream.of(typed, typed.replace("_", ""))
                .flatMap(name ->
                        Signature.resolve(name, kind.answerNames(), Function.identity(), any -> List.of()).stream())
                .findFirst();
    }

    /** @throws InputException if the problem as it stands does not have an answer that is asked for */
    static void requireGiven(Contract<?> kind, Asked asked, Derivation derivation, Problem problem) {
        for (AnswerSpec<?> spec : kind.answers()) {
            if (asked.namesAny(spec.name())
                    && derivation.answers().stream()
                            .noneMatch(answer -> answer.name().equals(spec.name()))) {
                throw new InputException(
                        kind.name() + " gives " + spec.name() + " only "
                                + spec.needs().condition(),
                        Directions.ASK,
                        problem.givens()
                                .getOrDefault(Directions.ASK, Given.of(""))
                                .line(),
                        0);
            }
        }
    }

    /** The statement under the wording that lists its answers. A kind with one answer asks for it already. */
    static Step stated(Contract<?> kind, Asked asked, Step statement, List<Answer> answers) {
        if (asked.isUsual() || kind.answers().size() == 1) {
            return statement;
        }
        Map<String, Fact> facts = new HashMap<>(statement.facts());
        facts.put(FACT, new Fact.Keyword(answers.stream().map(Answer::name).collect(Collectors.joining(" "))));
        answers.stream()
                .filter(answer -> answer.name().equals("samples") && answer.value() instanceof Value.Ordered)
                .forEach(samples -> facts.put(
                        "samples",
                        new Fact.Count(((Value.Ordered) samples.value()).items().size())));
        return new Step("asked-" + statement.rule(), facts, statement.blocks(), List.of(), List.of(), List.of());
    }
}
