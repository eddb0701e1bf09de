package org.ztutor.engine.internal.derivation.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

class RankTest {
    private static final Matrix BEFORE = Matrix.of(3, 2, (i, j) -> Scalar.of(2L * i + j + 1));

    private static void verify(Step step) {
        new Verifier(Set.of("n", "k"), List.of()).verify(step);
    }

    private static List<String> operations(Matrix matrix) {
        Step step = Rank.byRows(NamedMatrix.of("M", matrix)).steps().get(0);
        verify(step);
        return step.lines().stream()
                .map(Line::note)
                .filter(Objects::nonNull)
                .map(Printer.text(Notation.DECIMALS, key -> key)::print)
                .toList();
    }

    @Test
    void thePrintedOperationsClearEachColumn() {
        assertThat(operations(BEFORE)).containsExactly("R₂ − 3R₁, R₃ − 5R₁", "R₃ − 2R₂");
    }

    @Test
    void theRowsAreNamedApartFromTheEntries() {
        assertThat(operations(Matrix.columnOf(List.of(Scalar.of(1), Scalar.symbol("R_1")))))
                .singleElement()
                .asString()
                .startsWith("r₂ − R₁");
    }

    @Test
    void anOperationThatDoesNotGiveTheNextMatrixIsWithheld() {
        RowOperations rows = new RowOperations("R");
        Matrix after = BEFORE.row(0)
                .above(BEFORE.row(1).minus(BEFORE.row(0).times(Scalar.of(3))))
                .above(BEFORE.row(2));
        Function<Expr, Step> noting =
                note -> Step.of("any").show(rows.line(BEFORE, note, after)).build();
        verify(noting.apply(Exprs.list(List.of(rows.addition(1, Scalar.of(-3), 0)))));
        for (Expr wrong : List.of(
                Exprs.list(List.of(rows.addition(1, Scalar.of(3), 0))),
                Exprs.list(List.of(rows.addition(2, Scalar.of(-3), 0))),
                rows.swap(0, 1))) {
            assertThatThrownBy(() -> verify(noting.apply(wrong))).isInstanceOf(SelfCheckException.class);
        }
    }
}
