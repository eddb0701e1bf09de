package org.ztutor.engine.internal.derivation.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;
import static org.ztutor.engine.internal.derivation.verification.Judged.condition;
import static org.ztutor.engine.internal.derivation.verification.Judged.equation;
import static org.ztutor.engine.internal.derivation.verification.Judged.read;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Value;

class BoxedResultsTest {
    private static final Expr LABEL = apply("X", Z);

    private static String boxed(Line line, Answer... answers) {
        return Judged.of(new Verifier(Set.of("n", "k"), List.of(answers)), line.box());
    }

    @ParameterizedTest
    @CsvSource({"2z, true", "z+z, true", "3z, false", "1/(z-z), open"})
    void aBoxedFormulaMustBeTheAnswer(String shown, String outcome) {
        assertThat(boxed(Line.equal(LABEL, read(shown)), Answer.of("X", LABEL, read("2z"))))
                .isEqualTo(outcome);
    }

    @Test
    void theAnswerVouchesForTheLabelAndNotForTheRestOfTheChain() {
        Answer answer = Answer.of("X", LABEL, read("2z"));
        assertThat(boxed(Line.equal(LABEL, read("z+z"), read("2z")), answer)).isEqualTo("true true");
        assertThat(boxed(Line.equal(LABEL, read("3z"), read("2z")), answer)).isEqualTo("false");
        assertThat(boxed(Line.equal(LABEL, apply("Y", Z), read("2z")), answer)).isEqualTo("true open");
    }

    @Test
    void onlyABoxedEqualityWithTheAnswersLabelIsHeldAgainstIt() {
        Answer answer = Answer.of("X", LABEL, read("2z"));
        assertThat(boxed(Line.equal(apply("Y", Z), read("3z")), answer)).isEqualTo("open");
        assertThat(boxed(Line.of(LABEL).then(Relation.LESS, read("2z")), answer))
                .isEqualTo("open");
        assertThat(Judged.of(new Verifier(Set.of("n"), List.of(answer)), Line.equal(LABEL, read("3z"))))
                .isEqualTo("open");
        assertThat(boxed(Line.equal(LABEL, read("3z")), Answer.of("X", LABEL, Value.NONE)))
                .isEqualTo("open");
    }

    @Test
    void oneOfSeveralAnswersWithTheLabelIsEnough() {
        assertThat(boxed(
                        Line.equal(LABEL, read("3z")),
                        Answer.of("X", LABEL, read("2z")),
                        Answer.of("Y", LABEL, read("3z"))))
                .isEqualTo("true");
    }

    @Test
    void anAngleMayBeBoxedInRadians() {
        Answer phase = Answer.of("phase", LABEL, new Expr.Measure(integer(90), "°"));
        assertThat(boxed(Line.equal(LABEL, read("pi/2")), phase)).isEqualTo("true");
        assertThat(boxed(Line.equal(LABEL, integer(90)), phase)).isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource({"0 < K < 2, true true", "K > 5, true", "0 < K < 3, false", "K < 5, false", "K = 1, open", "a > 5, open"
    })
    void aBoxedInequalityMustBeAnIntervalOfTheRange(String shown, String outcome) {
        Value range = new Value.Range(
                symbol("K"),
                List.of(new Value.Interval(read("0"), read("2")), new Value.Interval(read("5"), read("inf"))));
        assertThat(boxed(condition(shown), Answer.of("range", word("stable-range"), range)))
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"stable, true", "marginal, false", "unstable, false", "none, open"})
    void aBareVerdictMustBeTheAnswer(String shown, String outcome) {
        assertThat(boxed(Line.condition(word(shown)), StabilityVerdict.STABLE.answer()))
                .isEqualTo(outcome);
    }

    @Test
    void aWordAfterItsLabelMustBeTheAnswer() {
        Answer yes = Answer.of("bibo", word("bibo-stable"), new Value.Truth(true));
        Line no = Answers.lines(Answer.of("bibo", yes.label(), new Value.Truth(false)))
                .get(0);
        assertThat(boxed(Answers.lines(yes).get(0), yes)).isEqualTo("true");
        assertThat(boxed(no, yes)).isEqualTo("false");
        assertThat(boxed(no, StabilityVerdict.STABLE.answer())).isEqualTo("open");
        assertThat(boxed(StabilityVerdict.STABLE.line(), yes)).isEqualTo("open");
    }

    @Test
    void aBoxedEquationIsVouchedForOnlyAsItIsReturned() {
        Answer equation = Answer.of("equation", LABEL, new Value.Equation(LABEL, read("2z")));
        assertThat(boxed(Line.condition(LABEL).eq(read("2z")), equation)).isEqualTo("true");
        assertThat(boxed(Line.condition(LABEL).eq(read("z+z")), equation)).isEqualTo("open");
    }

    @Test
    void noSolutionIsBoxedForAnEmptyRangeOnly() {
        Line none = Line.condition(Conditions.NEVER);
        assertThat(boxed(none, Answer.of("range", LABEL, new Value.Range(symbol("K"), List.of()))))
                .isEqualTo("true");
        assertThat(boxed(
                        none,
                        Answer.of(
                                "range",
                                LABEL,
                                new Value.Range(symbol("K"), List.of(new Value.Interval(read("0"), read("2")))))))
                .isEqualTo("false");
    }
}
