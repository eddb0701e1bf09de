package org.ztutor.engine.internal.course.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.verification.Coverage;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Each line and cell of this chapter's working is evaluated, and is withheld when it is made false. */
class SpoiledLoopWorkingTest {
    private static final List<String> WORDS = List.of("upwards", "downwards", "corner-pole", "corner-zero");

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
        frequency-response # G=(z+0.2)/(z^2-1.4z+0.65) | T=0.1 | frequency=5 # evaluate-on-the-circle check-sinusoid
        steady-state-error # L=2.5(z+0.4)/(z^2-1.75z+0.75) | T=0.1 # stability-first error-constants
        steady-state-error # L=k(z-a)/(z-1)^2 | T=0.1 # stability-assumed error-constants steady-state-errors check-final-error
        root-locus # L=K(z+0.8)/(z(z-1)) # locus-form locus-real-axis break-points pair-by-product circle-crossings check-locus
        root-locus # L=0.5/(z^2(z+b)) # locus-form break-points pair-of-a-cubic crossing-on-the-axis check-locus
        root-locus # L=1/(z(z-1)(z^2-z+0.5)) # locus-asymptotes pair-by-w-plane imaginary-part-zero draw-the-locus
        nyquist # L=0.5(z-0.3)/((z^2+1)(z-1)^2) # real-axis-crossings detour-round-poles draw-nyquist-plot count-encirclements
        nyquist # L=5z/(z-1)^2 # ends-of-the-circle count-encirclements check-closed-loop-poles
        margins # L=0.3(z+0.5)/((z-1)(z^2-z+0.5)) | T=0.2 # w-transform gain-crossovers gain-margin phase-margin bode-corners check-margins
        """)
    void aFalseLineOrCellIsWithheld(String kind, String givens, String rules) {
        Solved solved = Solved.of(kind, givens);
        assertThat(Coverage.of(solved.solution()).passedOver()).isEmpty();
        Verifier verifier = new Verifier(Set.of("n"), List.of());
        for (String rule : rules.split(" ", -1)) {
            List<Block> spoiled = solved.steps(rule).stream()
                    .flatMap(step -> step.shown().stream())
                    .flatMap(SpoiledLoopWorkingTest::spoiled)
                    .toList();
            assertThat(spoiled).as(rule).isNotEmpty();
            for (Block block : spoiled) {
                assertThatThrownBy(
                                () -> verifier.verify(Step.of(rule).show(block).build()), "%s: %s", rule, block)
                        .isInstanceOf(SelfCheckException.class);
            }
        }
    }

    private static Stream<Block> spoiled(Block block) {
        if (block instanceof Block.Row row) {
            return row.lines().stream().flatMap(SpoiledLoopWorkingTest::spoiled);
        } else if (block instanceof Block.Table table) {
            return table.rows().stream()
                    .flatMap(List::stream)
                    .map(Expr.Named.class::cast)
                    .map(cell -> new Block.Table(
                            List.of(), List.of(List.of(Exprs.named(other(cell.label()), cell.value()))), false, 0));
        }
        return block instanceof Line line && line.asserted()
                ? IntStream.range(0, line.links().size())
                        .filter(i -> line.links().get(i).relation() != Relation.IMPLIES)
                        .mapToObj(i -> falsified(line, i))
                : Stream.empty();
    }

    /** One relation of a line, with an inequality turned round or with another right side. */
    private static Block falsified(Line line, int index) {
        Line.Link link = line.links().get(index);
        Line left = Line.of(line.sides().get(index));
        return switch (link.relation()) {
            case LESS -> left.then(Relation.GREATER, link.side());
            case GREATER -> left.then(Relation.LESS, link.side());
            default -> left.then(link.relation(), other(link.side()));
        };
    }

    private static Expr other(Expr printed) {
        if (printed instanceof Expr.Word found) {
            return Exprs.word(WORDS.stream()
                    .filter(key -> !key.equals(found.key()))
                    .findFirst()
                    .orElseThrow());
        } else if (printed instanceof Expr.Named named && named.value() instanceof Expr.At hidden) {
            return Witness.of(named.label(), other(hidden.body()));
        } else if (printed instanceof Expr.Tuple) {
            return Trees.mapChildren(printed, SpoiledLoopWorkingTest::other);
        }
        return Trees.any(printed, Expr.Constant.INFINITY::equals) ? Exprs.integer(7) : Exprs.sum(printed, Exprs.ONE);
    }
}
