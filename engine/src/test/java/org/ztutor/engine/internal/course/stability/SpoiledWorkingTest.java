package org.ztutor.engine.internal.course.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Spoils what the sampling and stability rules print, one thing at a time. */
class SpoiledWorkingTest {
    private static Stream<Step> steps(Solved solved, String rules) {
        List<Step> steps = Stream.of(rules.split(" "))
                .peek(rule -> assertThat(solved.steps(rule)).as(rule).isNotEmpty())
                .flatMap(rule -> solved.steps(rule).stream())
                .toList();
        return steps.stream().map(step -> step.with(step.shown(), List.of(), List.of()));
    }

    private static void assertWithheld(Step spoiled, Object what) {
        assertThatThrownBy(
                        () -> new Verifier(Set.of("n", "k"), List.of()).verify(spoiled), "%s: %s", spoiled.rule(), what)
                .isInstanceOf(SelfCheckException.class);
    }

    private static Expr spoiled(Expr printed) {
        if (printed instanceof Expr.Word || printed instanceof Expr.Verbatim) {
            return word("other");
        } else if (printed instanceof Expr.Tuple interval) {
            return new Expr.Tuple(Shapes.reversed(interval.items()), interval.brackets());
        }
        return sum(product(integer(3), printed), Scalar.of(1, 7).toExpr());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
     stability  # P=z^4 - 1.2z^3 + 0.07z^2 + 0.3z - 0.08 | method=jury  # jury-start-table jury-table
     stability  # P=2z^3 + z - 0.5 | method=jury | layout=normalized    # jury-start-table jury-table
     stability  # P=(z^2+1)(z-0.5)(z-0.2) | method=routh                # routh-array
     stability  # P=z^3 + z^2 - z/3 + 1 | method=routh                  # routh-array
     gain-range # L=K/(z(z-1)(z-0.5)) | T=0.1                           # jury-start-table sign-between-roots oscillation-at-the-limit check-trial-gains
     gain-range # P=z^3 + Kz + 0.5 | method=routh                       # routh-array
     quantizer  # bits=6 | range=[-1, 3] | input=0.9                    # conversion-table
     """)
    void everyCellIsVerified(String kind, String givens, String rules) {
        steps(Solved.of(kind, givens), rules).forEach(step -> {
            Block.Table table = (Block.Table) step.blocks().get(0);
            for (List<Expr> row : table.rows()) {
                for (Expr cell : row) {
                    Expr.Named defined = (Expr.Named) cell;
                    if (!cell.equals(Witness.chosen(defined.label()))) {
                        List<Expr> alone = List.of(named(spoiled(defined.label()), defined.value()));
                        assertWithheld(
                                step.with(
                                        List.of(new Block.Table(List.of(), List.of(alone), table.rowHeads(), 0)),
                                        List.of(),
                                        List.of()),
                                defined.label());
                    }
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
     discretize   # G=2e^(-0.3s)/(s+2) | T=0.25 | method=foh           # hold-formula apply-hold-factor
     discretize   # G=a/(s+a) | method=backward                        # substitution-rule substitute-for-s
     discretize   # G=3/(s+3) | T=0.1 | method=prewarp | frequency=3   # substitution-rule check-at-the-frequency
     discretize   # G=(s+1)/(s^2+2s+26) | T=1 | method=matched         # map-roots zeros-at-infinity
     sampled-loop # plant=1/(s+1) | sensor=1/(s+2) | controller=z/(z-1) # discretize-plant open-loop
     hold         # order=1 | T=0.5 | frequency=9                      # hold-transfer hold-on-the-axis hold-magnitude hold-phase
     stability    # G=(z-2)/((z-2)(1-3z)) | method=jury                # denominator-as-characteristic jury-coefficients
     stability    # L=1/(z(z-1)) | method=routh                        # loop-characteristic bilinear-map
     gain-range   # P=-z^3 - Kz - K + 0.1                              # make-lead-positive jury-coefficients
     gain-range   # L=K/(z(z-1)(z-0.5))                                # real-roots
     """)
    void everyLabelIsTiedToTheSideAfterIt(String kind, String givens, String rules) {
        steps(Solved.of(kind, givens), rules).forEach(step -> step.lines().forEach(line -> {
            for (int i = 0; i < line.links().size(); i++) {
                if (!line.boxed() && line.links().get(i).relation() == Relation.EQUAL) {
                    Line link = new Line(
                            line.sides().get(i),
                            List.of(new Line.Link(
                                    Relation.EQUAL, spoiled(line.sides().get(i + 1)))),
                            line.asserted(),
                            false,
                            null);
                    assertWithheld(step.with(List.of(link), List.of(), List.of()), Trees.shown(link.first()));
                }
            }
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"L=K/(z(z-1)(z-0.5))", "L=K/(z(z-1)(z-0.5)) | method=routh", "P=Kz^2 + z + 0.1"})
    void everyInequalityInTheGainIsVerified(String givens) {
        steps(Solved.of("gain-range", givens), "gain-condition").forEach(step -> step.lines().stream()
                // An entry that is the gain itself leaves nothing to solve.
                .filter(line -> step.lines().size() > 1
                        && !line.asserted()
                        && !line.links().isEmpty())
                .forEach(line -> {
                    Line.Link link = line.links().get(0);
                    Line.Link turned = new Line.Link(
                            link.relation() == Relation.LESS ? Relation.GREATER : Relation.LESS, link.side());
                    Line wrong = new Line(line.first(), Shapes.replaced(line.links(), 0, turned), false, false, null);
                    AtomicBoolean waiting = new AtomicBoolean(true);
                    assertWithheld(
                            Steps.mapLines(step, each -> each.equals(line) && waiting.getAndSet(false) ? wrong : each),
                            Trees.shown(line.first()));
                }));
    }
}
