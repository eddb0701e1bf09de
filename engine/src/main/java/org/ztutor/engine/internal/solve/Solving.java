package org.ztutor.engine.internal.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.algebra.Effort;
import org.ztutor.engine.internal.states.SingleEntries;
import org.ztutor.engine.internal.verify.Verifier;
import org.ztutor.engine.internal.working.WideMatrices;
import org.ztutor.engine.step.Step;

/** Takes a problem through its solver and the verifier. */
public final class Solving {
    private Solving() {}

    public static Solution solve(Problem problem) {
        try {
            if (problem.parts().isEmpty() && !problem.use().isEmpty()) {
                throw new InputException(
                        "use names an earlier part, but this problem is not a part; put it under parts", "use", 0, 0);
            }
            return problem.parts().isEmpty()
                    ? solve(problem, givens(problem, kindOf(problem), Map.of()))
                    : new Parts(problem).solve();
        } catch (InputException refusal) {
            throw refusal.at("", problem.line());
        }
    }

    /** @param outer what a part takes from above it and from earlier parts, by key */
    static Givens givens(Problem problem, KindSpec kind, Map<String, Entry> outer) {
        Map<String, Entry> entries = new LinkedHashMap<>(outer);
        Map<String, Entry> own = new LinkedHashMap<>();
        problem.givens().forEach((typed, given) -> {
            String key = kind.resolve(typed, kind.keys())
                    .orElseThrow(() -> unknownKey(typed, given, kind.name(), kind.keys()));
            if (own.put(key, new Entry(given, Entry.Origin.OWN, null)) != null) {
                throw new InputException(
                        key + " is given twice, once as " + typed + "; keep one", typed, given.line(), 0);
            }
        });
        entries.putAll(own);
        return new Givens(kind, entries);
    }

    static Solution solve(Problem problem, Givens givens) {
        try {
            return Effort.onProblem(() -> verified(problem, givens));
        } catch (SelfCheckException failure) {
            throw givens.explained(failure);
        }
    }

    private static Solution verified(Problem problem, Givens givens) {
        Derivation derivation = givens.kind().solver().solve(givens);
        Step statement = givens.statement().build();
        List<Step> all = new ArrayList<>(derivation.steps());
        all.add(statement);
        all.forEach(Verifier::verify);
        return new Solution(
                problem,
                givens.kind().name(),
                givens.asRead(),
                SingleEntries.unbracketed(statement),
                derivation.steps().stream()
                        .map(SingleEntries::unbracketed)
                        .map(WideMatrices::fitted)
                        .toList(),
                derivation.answers(),
                new Notation(givens.decimals(), Notation.DEFAULT_DIGITS + derivation.extraDigits()),
                List.of());
    }

    static KindSpec kindOf(Problem problem) {
        String name = problem.kind();
        if (name == null) {
            throw new InputException("the problem has no kind; add one, such as kind: inverse-z");
        }
        return Kinds.named(name);
    }

    static InputException unknownKey(String typed, Given given, String taker, List<String> keys) {
        String advice = Spelling.advice(typed, keys, "it takes " + String.join(", ", keys));
        return new InputException(taker + " takes no '" + typed + "'; " + advice, typed, given.line(), 0);
    }
}
