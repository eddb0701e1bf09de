package org.ztutor.engine.internal.derivation.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;
import static org.ztutor.engine.internal.derivation.verification.Judged.condition;
import static org.ztutor.engine.internal.derivation.verification.Judged.equal;
import static org.ztutor.engine.internal.derivation.verification.Judged.equation;
import static org.ztutor.engine.internal.derivation.verification.Judged.read;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

class VerifierTest {
    private static final Expr LABEL = apply("X", Z);

    @ParameterizedTest
    @CsvSource({
        "EQUAL, false, true, false",
        "NOT_EQUAL, true, false, true",
        "LESS, true, false, false",
        "LESS_OR_EQUAL, true, true, false",
        "GREATER, false, false, true",
        "GREATER_OR_EQUAL, false, true, true"
    })
    void eachRelationIsDecidedBelowAtAndAboveEquality(Relation relation, String below, String at, String above) {
        assertThat(Stream.of("1", "4/2", "3")
                        .map(left -> Judged.of(Line.of(read(left)).then(relation, integer(2)))))
                .containsExactly(below, at, above);
    }

    @Test
    void theFirstFalseClaimIsNamedWithItsRuleEvenInASubstep() {
        Step inner = Step.of("inner")
                .show(equation(Witness.of(LABEL, read("1+1")), integer(3)))
                .build();
        Step outer = Step.of("outer").substep(inner).build();
        assertThatThrownBy(() -> new Verifier(Set.of("n"), List.of()).verify(outer))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("step inner claims that X(z) (1 + 1) is EQUAL 3");
    }

    @Test
    void aConclusionAndTheLinesOfARowAreVerified() {
        Line wrong = equation(read("1+1"), integer(3));
        Step step =
                Step.of("outer").substep(Step.of("inner").build()).show(wrong).build();
        assertThatThrownBy(() -> new Verifier(Set.of("n"), List.of()).verify(step))
                .isInstanceOf(SelfCheckException.class);
        assertThat(Judged.of(new Block.Row(List.of(equation(read("1+1"), integer(2)), wrong))))
                .isEqualTo("false");
    }

    @Test
    void aSecondRouteThatDisagreesWithholds() {
        Verifier.confirm(true, "the poles");
        assertThatThrownBy(() -> Verifier.confirm(false, "the poles"))
                .isInstanceOf(SelfCheckException.class)
                .hasMessageContaining("a second route disagrees about the poles");
    }

    @Test
    void everyLinkOfAChainCounts() {
        assertThat(Judged.of(Line.equal(read("(z+1)^2"), read("z^2+2z+1"), read("z(z+2)+1"))))
                .isEqualTo("true true");
        assertThat(Judged.of(Line.equal(read("(z+1)^2"), read("z^2+2z+1"), read("z(z+2)"))))
                .isEqualTo("false");
        assertThat(Judged.of(Line.equal(read("z^2"), read("z^2+2z+1"), read("z(z+2)+1"))))
                .isEqualTo("false");
    }

    @Test
    void aConditionAndABareLabelAreLeftOpen() {
        assertThat(Judged.of(condition("z = 2"))).isEqualTo("open");
        assertThat(Judged.of(Line.condition(Z).eq(LABEL).eq(integer(2)))).isEqualTo("open open");
        assertThat(equal(LABEL, "z")).isEqualTo("open");
        assertThat(equal(read("1/(z-z)"), "1")).isEqualTo("open");
        assertThat(Judged.of(new Block.Picture("any", new Figure.Stack(List.of()))))
                .isEmpty();
    }

    static Stream<Expr> labels() {
        return Stream.of(
                LABEL,
                word("poles"),
                new Expr.Verbatim("01"),
                new Expr.Subscript(symbol("a"), Z),
                Exprs.list(List.of(Z, Z, Z)),
                sum(Z, Expr.Constant.ELLIPSIS),
                named("Y", LABEL),
                new Expr.Limit(Z, Exprs.ONE, LABEL),
                new Expr.Series(symbol("n"), Exprs.ZERO, Exprs.ONE, LABEL),
                Exprs.zTransform(LABEL),
                Exprs.zTransform(read("1/s")));
    }

    @ParameterizedTest
    @MethodSource("labels")
    void aChainIsTestedAcrossALabel(Expr label) {
        assertThat(Claims.hasValue(label)).isFalse();
        assertThat(Judged.of(Line.equal(read("2z"), label, read("z+z")))).isEqualTo("open open");
        assertThat(Judged.of(Line.equal(read("2z"), label, read("3z")))).isEqualTo("false");
    }

    @Test
    void whatCanBeWorkedOutIsNoLabel() {
        assertThat(List.of(
                        named(LABEL, Z),
                        new Expr.Limit(Z, Expr.Constant.INFINITY, Z),
                        new Expr.Series(symbol("n"), Exprs.ZERO, Expr.Constant.INFINITY, Z),
                        Exprs.zTransform(Exprs.ONE)))
                .allMatch(Claims::hasValue);
        assertThat(List.of(Exprs.inverseZ(Z), Expr.Constant.INFINITY)).noneMatch(Claims::hasValue);
    }

    @Test
    void anImplicationOrAnInequalityStartsANewRun() {
        Line implied = Line.equal(read("1+1"), integer(2)).implies(LABEL).eq(integer(5));
        assertThat(Judged.of(implied)).isEqualTo("true open");
        assertThat(Claims.runs(implied)).containsExactly(List.of(read("1+1"), integer(2)), List.of(LABEL, integer(5)));
        assertThat(Judged.of(Line.of(integer(1)).then(Relation.LESS, LABEL).eq(integer(5))))
                .isEqualTo("open open");
        assertThat(Judged.of(Line.equal(integer(1), LABEL).then(Relation.LESS, integer(5))))
                .isEqualTo("open open");
    }

    @Test
    void aNameForAValueCannotFailButAWitnessCan() {
        assertThat(equal(named(LABEL, read("2z")), "2z")).isEqualTo("naming");
        assertThat(Judged.of(equation(read("2z"), Witness.of(LABEL, read("2z")))))
                .isEqualTo("naming");
        assertThat(equal(read("2z"), "2z")).isEqualTo("true");
        assertThat(equal(Witness.of(LABEL, read("z+z")), "2z")).isEqualTo("true");
        assertThat(equal(Witness.of(LABEL, read("z+z")), "3z")).isEqualTo("false");
        assertThat(Judged.of(Line.of(named(LABEL, Z)).then(Relation.LESS, Z))).isEqualTo("false");
    }

    @Test
    void becomesIsAnEqualityOnlyAfterAWitness() {
        assertThat(Judged.of(Line.of(integer(1)).then(Relation.BECOMES, integer(2))))
                .isEqualTo("open");
        assertThat(Judged.of(Line.of(named(LABEL, integer(1))).then(Relation.BECOMES, integer(2))))
                .isEqualTo("open");
        assertThat(Judged.of(Line.of(Witness.of(LABEL, read("1+1"))).then(Relation.BECOMES, integer(2))))
                .isEqualTo("true");
        assertThat(Judged.of(Line.of(Witness.of(LABEL, integer(1))).then(Relation.BECOMES, integer(2))))
                .isEqualTo("false");
    }

    @Test
    void anAngleInDegreesIsThatInRadians() {
        Expr right = new Expr.Measure(integer(90), "°");
        assertThat(equal(right, "pi/2")).isEqualTo("true");
        assertThat(equal(right, "90")).isEqualTo("false");
        assertThat(Judged.of(equation(read("pi"), sum(right, right)))).isEqualTo("true");
        assertThat(equal(new Expr.Measure(integer(90), "V"), "90")).isEqualTo("true");
        assertThat(Judged.of(table(false, Witness.of(right, read("pi/2")), Witness.of(read("pi/2"), right))))
                .isEqualTo("true true");
    }

    private static Block table(boolean rowHeads, Expr... cells) {
        return new Block.Table(List.of(word("head")), List.of(List.of(cells)), rowHeads, 0);
    }

    @Test
    void aCellIsHeldAgainstItsDefinition() {
        assertThat(Judged.of(table(
                        false,
                        Witness.of(integer(2), read("1+1")),
                        integer(3),
                        named(integer(4), integer(5)),
                        Witness.chosen(integer(6)))))
                .isEqualTo("true open open naming");
        assertThat(Judged.of(table(false, integer(3), Witness.of(integer(3), read("1+1")))))
                .isEqualTo("false");
        assertThat(Judged.of(table(false, Witness.of(word("stable"), word("stable")))))
                .isEqualTo("true");
        assertThat(Judged.of(table(false, Witness.of(word("stable"), word("unstable")))))
                .isEqualTo("false");
        assertThat(Judged.of(table(false, Witness.of(new Expr.Verbatim("01"), new Expr.Verbatim("10")))))
                .isEqualTo("false");
    }

    @Test
    void blanksAndTheNamesOfRowsStateNothingUnlessTheyHaveADefinition() {
        assertThat(Judged.of(table(true, word("row"), Exprs.BLANK, Expr.Constant.ELLIPSIS)))
                .isEmpty();
        assertThat(Judged.of(table(true, integer(1), word("stable")))).isEqualTo("open open");
        assertThat(Judged.of(table(false, word("row")))).isEqualTo("open");
        assertThat(Judged.of(table(true, Witness.of(word("odd"), word("even")))))
                .isEqualTo("false");
        assertThat(Judged.of(new Block.Table(List.of(Witness.of(Z, read("z^2"))), List.of(), false, 0)))
                .isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource({"z-1, 1, 1/z, true true true true", "z-2, 2, 2/z, false", "z-1, 2, 1+1/z, false", "z-1, 1, 2/z, false"})
    void eachProductAndRemainderOfALongDivisionCounts(String product, String remainder, String last, String outcome) {
        List<Block.Stage> stages = List.of(
                new Block.Stage(cells("1").get(0), cells(product), cells(remainder)),
                new Block.Stage(cells("1/z").get(0), cells("1", "-1/z"), cells(last)));
        assertThat(Judged.of(new Block.LongDivision(read("z-1"), cells("z"), stages, true)))
                .isEqualTo(outcome);
    }

    private static List<Block.Cell> cells(String... terms) {
        return Stream.of(terms).map(term -> new Block.Cell(0, read(term))).toList();
    }
}
