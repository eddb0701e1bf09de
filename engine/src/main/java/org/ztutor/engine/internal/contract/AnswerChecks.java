package org.ztutor.engine.internal.contract;

import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;

/** Runs a kind's checks on what its solver returned. */
public final class AnswerChecks {
    private static final int INSTANCES_NEEDED = 3;

    private AnswerChecks() {}

    /** @throws SelfCheckException unless every answer and every marked point is right for the givens */
    public static <C> void run(Contract<C> contract, Givens givens, Derivation derivation) {
        int passed = 0;
        for (Instance instance : Instance.all(givens.meanings(), derivation.answers(), givens.indices())) {
            try {
                check(contract, instance, derivation);
                if (++passed == INSTANCES_NEEDED) {
                    break;
                }
            } catch (ArithmeticException undefined) {
                // A denominator vanishes at these values of the letters, so others are tried.
            }
        }
        Verifier.confirm(passed > 0, "the answers, which have no value");
    }

    private static <C> void check(Contract<C> contract, Instance instance, Derivation derivation) {
        C checker = contract.checker().apply(instance);
        for (Answer answer : derivation.answers()) {
            if (!contract.answer(answer.name()).check().test(checker, answer.value())) {
                throw new SelfCheckException("the answer " + answer.name() + " does not fit the givens" + instance);
            }
        }
        derivation.steps().stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.shown().stream())
                .forEach(block -> {
                    if (block instanceof Block.Picture picture
                            && !contract.figures()
                                    .getOrDefault(picture.caption(), (any, unmarked) -> true)
                                    .test(checker, picture.figure())) {
                        throw new SelfCheckException("the figure " + picture.caption() + " does not fit the givens");
                    }
                });
    }
}
