package org.ztutor.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Nothing leaves {@link Solving} without having passed the checks of its answers and the verifier. */
class SolvingTest {
    private static final Expr TWO = Exprs.integer(2);

    /** The right answer to a real problem, with the working and the check that the test supplies. */
    private static Solution verified(String x, Predicate<Instance> check, Consumer<Givens> state, Block... working) {
        Problem problem = Solved.problem("partial-fractions", "X=" + x);
        Contract<?> real = Solving.kindOf(problem);
        Givens givens = Solving.givens(problem, real.signature());
        List<Answer> answers = real.solver().solve(givens).answers();
        state.accept(givens);
        Contract<Instance> kind = Contract.<Instance>of(
                        real.name(), real.title(), real.topic(), real.solver(), instance -> instance)
                .answer("expansion", (instance, value) -> check.test(instance))
                .build();
        Step step = Step.of("outer")
                .substep(Step.of("inner").show(List.of(working)).build())
                .build();
        return Solving.verified(problem, kind, givens, new Derivation(List.of(step), answers));
    }

    private static List<Scalar> triedValues(IntPredicate undefined, IntPredicate wrong) {
        List<Scalar> tried = new ArrayList<>();
        verified(
                "1/(z-a)",
                instance -> {
                    tried.add(instance.letters().get("a"));
                    if (undefined.test(tried.size())) {
                        throw new ArithmeticException("a pole");
                    }
                    return !wrong.test(tried.size());
                },
                givens -> {});
        return tried;
    }

    @Test
    void everyKindIsListedUnderItsOwnName() {
        assertThat(Kinds.all()).map(Contract::name).isEqualTo(Kinds.names()).doesNotHaveDuplicates();
        assertThat(Kinds.all().stream().map(Contract::signature).filter(Signature::isWorded))
                .isNotEmpty()
                .allMatch(kind -> kind.keys().stream().filter(kind::takesProse).allMatch(Kinds::isProse));
    }

    @Test
    void aFalseLineIsWithheldThoughTheAnswerIsRight() {
        Line wrong = Line.of(Exprs.ONE).then(Relation.EQUAL, TWO);
        assertThat(verified("1/z", any -> true, givens -> {}, Line.of(Exprs.ONE).then(Relation.LESS, TWO))
                        .answers())
                .hasSize(1);
        assertThatThrownBy(() -> verified("1/z", any -> true, givens -> {}, wrong))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("step inner claims");
        assertThatThrownBy(() -> verified(
                        "1/z", any -> true, givens -> givens.statement().show(wrong, "X")))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("step partial-fractions claims");
    }

    @Test
    void lettersGetThreeValuesAndOthersWhereThoseHitAPole() {
        assertThat(triedValues(round -> false, round -> false)).hasSize(3).doesNotHaveDuplicates();
        assertThat(triedValues(round -> round <= 2, round -> false)).hasSize(5).doesNotHaveDuplicates();
        assertThat(triedValues(round -> round != 4, round -> false)).hasSize(6);
    }

    @Test
    void anAnswerThatFailsAtOneValueIsWithheldWithThatValue() {
        assertThatThrownBy(() -> triedValues(round -> round == 1, round -> round == 4))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("the answer expansion does not fit the givens, a = 1.");
    }

    @Test
    void anAnswerThatCouldNotBeCheckedAtAnyValueIsWithheld() {
        assertThatThrownBy(() -> triedValues(round -> true, round -> false))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("which have no value");
    }
}
