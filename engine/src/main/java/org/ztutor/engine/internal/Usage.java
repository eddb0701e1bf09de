package org.ztutor.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Effort;
import org.ztutor.engine.internal.models.signals.Sampling;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Tells which givens a solution rests on, so that none is ignored unsaid. */
final class Usage {
    private final Contract<?> kind;
    private final Givens givens;
    private final Derivation derivation;

    Usage(Contract<?> kind, Givens givens, Derivation derivation) {
        this.kind = kind;
        this.givens = givens;
        this.derivation = derivation;
    }

    /** Adds to the statement a period that only stands inside other givens, where a reader could not tell its value. */
    void statePeriod() {
        boolean inside = givens.typed().values().stream()
                .anyMatch(typed -> Shapes.symbols(typed).contains("T"));
        if (inside
                && reads("T")
                && !shows("T")
                && (!givens.name("T").equals("T") || givens.typed().containsKey(CommonGivens.EQUATION.key()))) {
            Sampling.numericPeriod(givens);
        }
    }

    /** A warning for each of the problem's own givens that has no effect. */
    List<Step> warnings() {
        return givens.entries().entrySet().stream()
                .filter(given -> given.getValue().origin() == Entry.Origin.OWN && !needs(given.getKey()))
                .map(given -> PartRules.UNUSED_GIVEN
                        .step()
                        .fact("key", given.getValue().name())
                        .fact("given", given.getKey())
                        .fact("kind", kind.name())
                        .build())
                .toList();
    }

    /** Whether the solver read a given, which for most of them means that it is needed. */
    boolean reads(String key) {
        return givens.asRead().containsKey(key);
    }

    /** Whether the statement shows a given, so that it is needed without a doubt. */
    boolean shows(String key) {
        return givens.statement().shows(key);
    }

    /** Solvers look up the period and the number of terms in case they need them, so those are tried at another value. */
    boolean needs(String key) {
        if (key.equals("T") && givens.isPeriodALetter()) {
            return givens.isPeriodLeftAsLetter() || givens.meanings().containsKey("T");
        } else if (!reads(key) || shows(key)) {
            return shows(key);
        } else if (key.equals(CommonGivens.PERIOD.key())) {
            return differsWith(
                    key, givens.period().filter(period -> period.isOne()).isPresent() ? "2" : "1", block -> true);
        } else if (key.equals(CommonGivens.TERMS.key())) {
            return samples().isPresent() || showsEveryTerm(block -> true);
        }
        return true;
    }

    private Optional<Answer> samples() {
        return derivation.answers().stream()
                .filter(answer -> answer.value() instanceof Value.Ordered samples
                        && samples.items().size() == givens.terms())
                .findFirst();
    }

    /** The working, with the samples at its end if their number was given and no line has them all. */
    Derivation withWantedSamples() {
        List<Step> steps = new ArrayList<>(derivation.steps());
        if (reads(CommonGivens.TERMS.key())) {
            samples()
                    .filter(samples -> !samples.asked() && !showsEveryTerm(block -> !(block instanceof Block.Picture)))
                    .ifPresent(samples -> steps.add(PartRules.LIST_SAMPLES
                            .step()
                            .show(Answers.lines(samples))
                            .build()));
        }
        return new Derivation(steps, derivation.answers(), derivation.extraDigits());
    }

    private boolean showsEveryTerm(Predicate<Block> among) {
        return differsWith(
                CommonGivens.TERMS.key(), String.valueOf(givens.terms() == 1 ? 2 : givens.terms() - 1), among);
    }

    private boolean differsWith(String key, String value, Predicate<Block> among) {
        Givens changed = givens.with(key, Given.of(value));
        try {
            Derivation other = Effort.onProblem(() -> kind.solver().solve(changed));
            return !printed(changed, other, among).equals(printed(givens, derivation, among));
        } catch (InputException | SelfCheckException | ArithmeticException refused) {
            return true;
        }
    }

    private static List<Step> printed(Givens givens, Derivation derivation, Predicate<Block> among) {
        Step statement = new Step(
                givens.signature().kind(),
                Map.of(),
                givens.statement().blocks(origin -> true),
                List.of(),
                List.of(),
                List.of());
        return Stream.concat(Stream.of(statement), derivation.steps().stream())
                .map(Steps::asShown)
                .flatMap(Step::flatten)
                .map(step -> new Step(
                        step.rule(),
                        step.facts(),
                        step.shown().stream().filter(among).toList(),
                        List.of(),
                        List.of(),
                        List.of()))
                .toList();
    }
}
