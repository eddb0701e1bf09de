package org.ztutor.engine.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.contract.AnswerChecks;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.derivation.moves.SingleEntries;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.print.WideMatrices;
import org.ztutor.engine.step.Line;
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
                    ? solve(problem, givens(problem, kindOf(problem).signature(), Map.of()))
                    : new Parts(problem).solve();
        } catch (InputException refusal) {
            throw refusal.at("", problem.line());
        }
    }

    /** @param outer what a part takes from above it and from earlier parts, by key */
    static Givens givens(Problem problem, Signature kind, Map<String, Entry> outer) {
        Map<String, Entry> entries = new LinkedHashMap<>(outer);
        Map<String, Entry> own = new LinkedHashMap<>();
        problem.givens().forEach((typed, given) -> {
            String key = kind.keyFor(typed).orElseThrow(() -> unknownKey(typed, given, kind.kind(), kind.keys()));
            if (own.put(key, new Entry(given, Entry.Origin.OWN, null)) != null) {
                throw new InputException(
                        key + " is given twice, once as " + typed + "; keep one", typed, given.line(), 0);
            }
        });
        entries.putAll(own);
        return new Givens(kind, entries);
    }

    static Solution solve(Problem problem, Givens givens) {
        Contract<?> kind = kindOf(problem);
        return verified(
                problem, kind, givens, Effort.onProblem(() -> kind.solver().solve(givens)));
    }

    /** The one way from a derivation to a solution. */
    static Solution verified(Problem problem, Contract<?> kind, Givens givens, Derivation derivation) {
        Step statement = givens.statement().build();
        return Effort.onProblem(() -> {
            AnswerChecks.run(kind, givens, derivation);
            Verifier verifier = new Verifier(givens.indices(), derivation.answers());
            derivation.steps().forEach(verifier::verify);
            verifier.verify(statement);
            return new Solution(
                    problem,
                    kind.name(),
                    givens.asRead(),
                    SingleEntries.unbracketed(statement),
                    derivation.steps().stream().map(Solving::laidOut).toList(),
                    derivation.answers(),
                    new Notation(givens.decimals(), Notation.DEFAULT_DIGITS + derivation.extraDigits()),
                    List.of(),
                    givens.warnings());
        });
    }

    private static Step laidOut(Step step) {
        return Steps.mapBlocks(
                SingleEntries.unbracketed(step),
                block -> block instanceof Line line ? WideMatrices.fitted(line) : List.of(block));
    }

    static Contract<?> kindOf(Problem problem) {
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
