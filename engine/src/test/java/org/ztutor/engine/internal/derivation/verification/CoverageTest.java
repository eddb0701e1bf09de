package org.ztutor.engine.internal.derivation.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

class CoverageTest {
    private static final Expr X = Exprs.apply("X", Exprs.symbol("z"));

    private static Solution solution(List<Line> given, List<Answer> answers, List<Solution> parts, Block... working) {
        return new Solution(
                Problem.of("any"),
                "any",
                Map.of(),
                Step.of("any").show(given).build(),
                List.of(Step.of("rule").show(List.of(working)).build()),
                answers,
                Notation.DECIMALS,
                parts);
    }

    private static Coverage of(Block... working) {
        return Coverage.of(solution(List.of(), List.of(), List.of(), working));
    }

    private static Expr name(int value) {
        return Exprs.named("A", Exprs.integer(value));
    }

    private static Line naming(int value) {
        return Judged.equation(name(value), Exprs.integer(value));
    }

    @Test
    void relationsAndCellsAreCountedAndThoseWithoutAValueAreListed() {
        Block table = new Block.Table(
                List.of(),
                List.of(List.of(Witness.of(Exprs.integer(4), Judged.read("2^2")), Exprs.integer(7))),
                false,
                0);
        assertThat(of(Line.equal(X, Judged.read("z+z"), Judged.read("2z")), table))
                .isEqualTo(new Coverage(4, List.of("rule: X(z) = z + z", "rule: cell 7")));
    }

    @Test
    void aNameCountsOnlyIfItsValueIsPutToTheTest() {
        Expr four = Exprs.integer(4);
        assertThat(of(naming(2), naming(2)).passedOver()).containsExactly("rule: A = 2", "rule: A = 2");
        assertThat(of(naming(2), Judged.equation(X, Exprs.integer(2))).passedOver())
                .contains("rule: A = 2");
        assertThat(of(naming(2), Judged.equation(Judged.read("2+2"), four)).passedOver())
                .containsExactly("rule: A = 2");
        assertThat(List.of(
                        Judged.equation(Exprs.integer(2), Judged.read("1+1")),
                        Judged.equation(Judged.read("1+1"), Exprs.integer(2)),
                        Judged.equation(Exprs.power(name(2), 2), four),
                        Judged.equation(new Expr.At(Judged.read("z^2"), Exprs.symbol("z"), Exprs.integer(2)), four)))
                .allSatisfy(use -> assertThat(of(naming(2), use)).isEqualTo(new Coverage(2, List.of())));
    }

    @Test
    void aMatrixInAProductIsPutToTheTest() {
        Expr matrix = Matrix.identity(2).toExpr();
        Line use = Judged.equation(
                Exprs.product(Exprs.integer(3), matrix),
                Matrix.identity(2).times(Scalar.of(3)).toExpr());
        assertThat(of(Judged.equation(Exprs.named("A", matrix), matrix), use).passedOver())
                .isEmpty();
    }

    @Test
    void theZeroThatHidesAWitnessVouchesForNothing() {
        assertThat(of(naming(0), Judged.equation(Witness.of(X, Judged.read("1+1")), Exprs.integer(2)))
                        .passedOver())
                .containsExactly("rule: A = 0");
    }

    @Test
    void aNameCountsIfItsValueIsGivenAboveOrInThePartOrIsAnAnswer() {
        Solution part = solution(
                List.of(naming(3)),
                List.of(Answer.of("x", X, Exprs.integer(4))),
                List.of(),
                naming(2),
                naming(3),
                naming(4),
                naming(5));
        assertThat(Coverage.of(solution(List.of(naming(2)), List.of(), List.of(part))))
                .isEqualTo(new Coverage(4, List.of("rule: A = 5")));
    }
}
