package org.ztutor.engine.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.contract.AnswerChecks;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.course.design.StateFeedbackName;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenNames;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.derivation.givens.Statement;
import org.ztutor.engine.internal.derivation.moves.SingleEntries;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.models.systems.RoundedInput;
import org.ztutor.engine.internal.reading.ReadQuestion;
import org.ztutor.engine.internal.syntax.notation.Renaming;
import org.ztutor.engine.print.WideMatrices;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Takes a problem through its solver and the verifier. */
public final class Solving {
    private Solving() {}

    public static Solution solve(Problem problem) {
        return solve(problem, true);
    }

    /** @param checked false only for a problem whose answers are then held against ones that were verified before */
    public static Solution solve(Problem problem, boolean checked) {
        try {
            if (problem.parts().isEmpty() && !problem.use().isEmpty()) {
                throw new InputException(
                        "use names an earlier part, but this problem is not a part; put it under parts", "use", 0, 0);
            }
            Solution solution = problem.parts().isEmpty()
                    ? Milestones.checked(alone(problem, checked))
                    : new Parts(problem, checked).solve();
            return ReadQuestion.shown(
                    Renaming.applied(solution, problem.givens().get(Directions.NOTATION)));
        } catch (InputException refusal) {
            throw refusal.at("", problem.line());
        }
    }

    /** The answers that {@code ask} has dropped from a solution, by name. Each is found by solving again when it is needed. */
    public static Map<String, Supplier<Answer>> unasked(Solution leaf) {
        Map<String, Supplier<Answer>> dropped = new HashMap<>();
        if (leaf.statement().facts().containsKey(Asking.FACT)) {
            Problem asRead = Routes.asRead(leaf);
            for (String name : kindOf(asRead).answerNames()) {
                if (leaf.answer(name).isEmpty()) {
                    dropped.put(name, () -> solve(asRead.with(Directions.ASK, name))
                            .answers()
                            .get(0));
                }
            }
        }
        return dropped;
    }

    /** A problem without parts as its solver works it, quickly and with nothing checked. It is for comparing, never for printing. */
    public static Solution unverified(Problem problem) {
        Contract<?> kind = kindOf(problem);
        Givens givens = givens(problem, kind.signature())
                .asking(Asking.of(kind, Directions.of(problem).ask()));
        Derivation derivation = derive(kind, givens)
                .or(() -> derive(kind, givens.assumingPeriod()))
                .orElseThrow(() -> new InputException("give the period T"));
        return new Solution(
                problem,
                kind.name(),
                givens.asRead(),
                givens.statement().build(),
                derivation.steps(),
                derivation.answers(),
                Notation.DECIMALS,
                List.of());
    }

    private static Solution alone(Problem problem, boolean checked) {
        Contract<?> kind = kindOf(problem);
        Directions directions = Directions.of(problem);
        Outcome outcome = solve(
                problem,
                givens(problem, kind.signature()).asking(Asking.of(kind, directions.ask())),
                checked,
                givens -> {});
        Solution solution = outcome.solution();
        if (directions.show() == null) {
            return solution;
        }
        Givens givens = outcome.givens();
        Showing.requireKnown(directions.show(), List.of(givens), problem.givens());
        Showing showing = new Showing(givens, Showing.named(directions.show(), givens, problem.givens()));
        if (showing.hidesAny() && problem.text() == null && directions.figure().isEmpty()) {
            givens.warn(PartRules.NOTHING_IN_THEIR_PLACE.step().build());
        }
        return with(
                solution,
                solution.steps(),
                givens.warnings(),
                directions.illustrated(
                        showing.statement(solution.statement(), Statement.inRows(showing.blocks(Entry.Origin.OWN)))));
    }

    static Solution with(Solution leaf, List<Step> steps, List<Step> warnings, Step paperStatement) {
        return new Solution(
                leaf.problem(),
                leaf.kind(),
                leaf.given(),
                leaf.statement(),
                steps,
                leaf.answers(),
                leaf.notation(),
                List.of(),
                warnings,
                paperStatement);
    }

    static Givens givens(Problem problem, Signature kind) {
        List<Entry> own = Directions.entries(kind.ownOf(problem), Entry.Origin.OWN);
        return new Givens(kind, keyed(own, new GivenNames(kind, own)));
    }

    /** Entries by key, each of which must have one to itself. */
    static Map<String, Entry> keyed(List<Entry> entries, GivenNames names) {
        Map<String, Entry> keyed = new LinkedHashMap<>();
        for (Entry entry : entries) {
            String key = names.keyOf(entry)
                    .orElseThrow(() -> unknownKey(
                            entry.name(),
                            entry.given(),
                            names.kind().kind(),
                            names.kind().keys()));
            Entry earlier = keyed.put(key, entry);
            if (earlier != null) {
                throw new InputException(
                        key + " is given twice, once as " + (entry.name().equals(key) ? earlier : entry).name()
                                + "; keep one",
                        entry.name(),
                        entry.given().line(),
                        0);
            }
        }
        return keyed;
    }

    /**
     * A solution, and how it came from its givens.
     *
     * @param found every answer, whether it was asked for or not
     */
    record Outcome(Solution solution, Givens givens, Usage usage, List<Answer> found) {
        /** Those that a later part may use, since the reader has seen them, or has no need to. */
        List<Answer> offered() {
            return found.stream()
                    .filter(answer -> solution.answer(answer.name()).isPresent()
                            || AnswerLines.isShown(solution.steps(), answer)
                            || isUnchanged(answer))
                    .toList();
        }

        /** A matrix that was given, such as the C of a sampled model, or a direct term that there is not. */
        private boolean isUnchanged(Answer answer) {
            return answer.value() instanceof Value.Matrix matrix
                    && (matrix.equals(givens.meanings().get(answer.name()))
                            || (answer.name().equals("D")
                                    && Trees.children(Shapes.toExpr(matrix)).stream()
                                            .allMatch(Exprs.ZERO::equals)));
        }
    }

    /** @param prepare tells fresh givens what they cannot know of earlier parts */
    static Outcome solve(Problem problem, Givens givens, boolean checked, Consumer<Givens> prepare) {
        Contract<?> kind = kindOf(problem);
        prepare.accept(givens);
        Optional<Derivation> derived = derive(kind, givens);
        if (derived.isEmpty()) {
            return solve(problem, givens.assumingPeriod(), checked, prepare);
        }
        Asking.requireGiven(kind, givens.asked(), derived.get(), problem);
        Usage usage = new Usage(kind, givens, derived.get());
        usage.statePeriod();
        RoundedInput.warnings(givens).forEach(givens::warn);
        usage.warnings().forEach(givens::warn);
        return new Outcome(
                concluded(problem, kind, givens, usage.withWantedSamples(), checked),
                givens,
                usage,
                derived.get().answers());
    }

    /** Empty if the period turned out to be assumed after a given had been read with the letter T in it. */
    private static Optional<Derivation> derive(Contract<?> kind, Givens givens) {
        try {
            Derivation derivation = Effort.onProblem(() -> kind.solver().solve(givens));
            return isPeriodSettled(givens) ? Optional.of(derivation) : Optional.empty();
        } catch (InputException refusal) {
            if (isPeriodSettled(givens)) {
                throw refusal;
            }
            return Optional.empty();
        }
    }

    private static boolean isPeriodSettled(Givens givens) {
        if (givens.isPeriodAssumed() && givens.isPeriodALetter()) {
            throw givens.refusal(
                    "T",
                    givens.signature().kind()
                            + " needs a number for the period here, and cannot keep it as a letter; give one, such as "
                            + givens.name("T") + ": 0.1");
        }
        return !givens.isPeriodAssumed() || !givens.isPeriodLeftAsLetter();
    }

    /** The way from a derivation to a solution that may be printed. */
    static Solution verified(Problem problem, Contract<?> kind, Givens givens, Derivation derivation) {
        return concluded(problem, kind, givens, derivation, true);
    }

    private static Solution concluded(
            Problem problem, Contract<?> kind, Givens givens, Derivation derivation, boolean checked) {
        Step statement = Directions.of(problem).illustrated(givens.statement().build());
        return Effort.onProblem(() -> {
            if (checked) {
                AnswerChecks.run(kind, givens, derivation);
                Verifier verifier = new Verifier(givens.indices(), derivation.answers());
                derivation.steps().forEach(verifier::verify);
                verifier.verify(statement);
            }
            Derivation asked = Narrowing.of(kind, derivation, givens.asked());
            return new Solution(
                    problem,
                    kind.name(),
                    givens.asRead(),
                    SingleEntries.unbracketed(Asking.stated(kind, givens.asked(), statement, asked.answers())),
                    StepResults.added(kind, statement, asked).stream()
                            .map(Solving::laidOut)
                            .toList(),
                    asked.answers(),
                    new Notation(
                            givens.decimals(),
                            Notation.DEFAULT_DIGITS + derivation.extraDigits(),
                            givens.statement().typedNames(),
                            derivation.extraDigits()),
                    List.of(),
                    givens.warnings());
        });
    }

    static Step laidOut(Step step) {
        return Steps.mapBlocks(
                SingleEntries.unbracketed(step),
                block -> block instanceof Line line ? WideMatrices.fitted(line) : List.of(block));
    }

    static Contract<?> kindOf(Problem problem) {
        String name = problem.kind();
        if (name == null) {
            throw new InputException("the problem has no kind; add one, such as kind: inverse-z");
        }
        return Kinds.named(StateFeedbackName.kindMeant(name, problem, problem));
    }

    static InputException unknownKey(String typed, Given given, String taker, List<String> keys) {
        String advice = Spelling.advice(
                typed,
                Stream.concat(keys.stream(), Directions.KEYS.stream()).toList(),
                "it takes " + String.join(", ", keys));
        return new InputException(taker + " takes no '" + typed + "'; " + advice, typed, given.line(), 0);
    }
}
