package org.ztutor.engine.internal.derivation.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Identity;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

class IdentitiesTest {
    private static List<Identity> of(Line... lines) {
        return Identities.of(Step.of("rule").show(List.<Block>of(lines)).build());
    }

    private static Identity identity(String left, String right) {
        return new Identity(Judged.read(left), Judged.read(right));
    }

    private static Expr row(String... entries) {
        return new Expr.Matrix(List.of(Stream.of(entries).map(Judged::read).toList()));
    }

    @Test
    void neighboursInARunOfEqualSidesAreStatedOnce() {
        Line chain = Line.equal(Judged.read("1+1"), Exprs.apply("X", Exprs.ONE), Judged.read("2"))
                .then(Relation.LESS, Judged.read("3"))
                .eq(Judged.read("1+2"));
        assertThat(of(chain, chain, Judged.condition("z = 1")))
                .containsExactly(identity("1+1", "2"), identity("3", "1+2"));
    }

    @Test
    void matricesAreStatedEntryByEntryWhereTheyDiffer() {
        assertThat(of(Judged.equation(row("1+1", "5", "z+z"), row("2", "5", "2z"))))
                .containsExactly(identity("1+1", "2"), identity("z+z", "2z"));
    }

    @Test
    void aMatrixOfBlocksOrLabelsOrOneBesideANumberIsLeftOut() {
        Expr plain = row("1+1");
        assertThat(List.of(
                        new Expr.Matrix(List.of(List.of(row("2")))),
                        new Expr.Matrix(List.of(List.of(Exprs.apply("X", Exprs.ONE)))),
                        Exprs.integer(2)))
                .allSatisfy(other -> assertThat(of(Judged.equation(plain, other), Judged.equation(other, plain)))
                        .isEmpty());
    }

    @Test
    void aMagnitudeIsStatedOnlyOfNumbers() {
        Expr size = Exprs.abs(Judged.read("3+4j"));
        assertThat(of(Judged.equation(size, Judged.read("5")))).containsExactly(new Identity(size, Judged.read("5")));
        assertThat(of(Judged.equation(Exprs.abs(Judged.read("j*a")), Judged.read("a"))))
                .isEmpty();
        assertThat(of(Judged.equation(Judged.read("cos(-a)"), Judged.read("cos(a)"))))
                .hasSize(1);
    }
}
