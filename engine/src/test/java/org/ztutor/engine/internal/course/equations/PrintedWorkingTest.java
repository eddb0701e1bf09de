package org.ztutor.engine.internal.course.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Given;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Coverage;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** What the transform and equation kinds print is evaluated, and a false line or cell is withheld. */
class PrintedWorkingTest {
    static Stream<String> problems() {
        return """
                z-transform: x=1/(s(s+2)) | T=0.5
                z-transform: x=(1-e^(-sT))/(s^2(s+1)) | T=1
                z-transform: x=a^n + n (-0.5)^n
                partial-fractions: X=(z+1)/((z^2-3z+1)(z^2+4))
                inverse-z: X=z/(z^3-0.5z+0.3) | expand=negative-powers
                inverse-z: X=(z+2)/(z^2-z+0.5) | method=long-division
                inverse-z: X=z^2/(z^2-z-1) | method=recursion
                inverse-z: X=z^2/((z-1)(z-0.5)) | method=convolution
                value-theorems: X=z^2/((z-1)(z^2+0.25))
                difference-equation: equation=y(k) - 0.7y(k-1) + 0.1y(k-2) = r(k-1) | input=ramp | initial=y(-1)=1, y(-2)=2
                difference-equation: equation=y(k+2) - y(k+1) + 0.5y(k) = u(k-1) + cos(pi k/2) | initial=y(2)=1, y(3)=0 | method=roots
                difference-equation: equation=y(k+1) - a y(k) = u(k+1) | initial=y(-3)=b | method=recursion
                convolution: x=n | h=0.5^n
                response: A=[0 1; -0.06 0.5] | B=[0; 1] | C=[1 0] | input=step
                transfer-function: equation=2y(k+2) + y(k) = r(k+1) - 3r(k-1)
                transfer-function: A=[0 1; -0.25 1] | B=[0; 1] | C=[1 2] | D=[3]
                to-difference-equation: G=(z-0.9)/(z^2-1.7z+0.74)
                zeroing-inputs: G=(z^2+z+1)(z-2)/z^4
                """
                .lines();
    }

    private static Solution solve(String problem) {
        String[] parts = problem.split(": ", 2);
        return Solved.of(parts[0], parts[1]).solution();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyRelationAndCellIsEvaluated(String problem) {
        assertThat(Coverage.of(solve(problem)).passedOver()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aSpoiledLineOrCellIsWithheld(String problem) {
        Solution solution = solve(problem);
        Verifier verifier = new Verifier(Set.of("n", "k"), solution.answers());
        List<Step> steps = solution.steps().stream().flatMap(Step::flatten).toList();
        int spoiled = 0;
        for (Step step : steps) {
            for (Block block : spoilings(step)) {
                spoiled++;
                assertThatThrownBy(
                                () -> verifier.verify(step.with(List.of(block), List.of(), List.of())),
                                "%s: %s",
                                step.rule(),
                                block)
                        .isInstanceOf(SelfCheckException.class);
            }
        }
        assertThat(spoiled).isGreaterThan(3);
    }

    private static List<Block> spoilings(Step step) {
        List<Block> spoiled = new ArrayList<>();
        for (Line line : step.lines()) {
            int last = line.links().size() - 1;
            if (last >= 0) {
                Line.Link link = new Line.Link(line.links().get(last).relation(), spoil(line.last()));
                spoiled.add(new Line(
                        line.first(),
                        Shapes.replaced(line.links(), last, link),
                        line.asserted(),
                        line.boxed(),
                        line.note()));
            }
        }
        for (Block block : step.shown()) {
            if (block instanceof Block.Table table) {
                List<Expr> row = table.rows().get(0);
                for (int i = 1; i < row.size(); i++) {
                    Expr.Named cell = (Expr.Named) row.get(i);
                    spoiled.add(new Block.Table(
                            table.header(),
                            List.of(Shapes.replaced(row, i, Exprs.named(spoil(cell.label()), cell.value()))),
                            true,
                            0));
                }
            }
        }
        // A bound of 1 on the size of a root stays true when it is raised.
        spoiled.removeIf(block -> block instanceof Line line
                && line.links().get(line.links().size() - 1).relation() == Relation.LESS);
        return spoiled;
    }

    private static Expr spoil(Expr side) {
        if (side instanceof Expr.Tuple list) {
            int last = list.items().size() - 1;
            return Exprs.list(
                    Shapes.replaced(list.items(), last, spoil(list.items().get(last))));
        }
        return Trees.any(side, Expr.Matrix.class::isInstance)
                ? Trees.mapChildren(side, PrintedWorkingTest::spoil)
                : Exprs.sum(side, Exprs.ONE);
    }

    @Test
    void aRootThatIsMissingOrRepeatedIsWithheld() {
        Poles right = Poles.of(Factored.of(Poly.of(Rational.ONE, Scalar.of(-5), Scalar.of(6))));
        Root two = new Root(Scalar.of(2), 1);
        for (List<Root> wrong : List.of(List.of(two), List.of(two, two))) {
            Line listed = new Poles(right.polynomial(), wrong, right.factors(), List.of()).listed(Exprs.word("poles"));
            assertWithheld(EquationRules.POLES_AND_ZEROS.step().show(listed).build());
        }
    }

    @Test
    void thePulseCheckRunsTheTypedEquation() {
        Givens givens = new Givens(
                TransferFunctionKind.CONTRACT.signature(),
                Map.of(
                        "equation",
                        new Entry("equation", Given.of("y(k) - 0.5y(k-1) = u(k-1)"), Entry.Origin.OWN, null)));
        WorkedSystem system = WorkedSystem.read(givens);
        RationalFunction wrong = system.transfer().value().times(Scalar.of(7));
        Step check = system.checkPulseResponse(system.equation(wrong), wrong);
        assertWithheld(check.with(check.blocks().subList(0, 1), List.of(), List.of()));
    }

    @Test
    void aConstantIsNotSetToZeroForWantOfRoots() {
        assertThat(Solved.of("zeroing-inputs", "equation=y(k) - 0.5y(k-1) = 2u(k-1)")
                        .working("set-output-to-zero"))
                .isEqualTo("2 u(k − 1) = 0");
        assertThat(Solved.of("difference-equation", "equation=y(k) = 2^k | method=roots")
                        .working("characteristic-equation"))
                .isEqualTo("roots: none");
    }

    @Test
    void aSeriesGoesOnToItsFirstTerm() {
        Solved.of("transfer-function", "A=[0 1 0; 0 0 1; 0 0 0.5] | B=[0; 0; 1] | C=[1 0 0]")
                .shows("check-markov", "G(z) = z⁻³ + …");
    }

    private static void assertWithheld(Step step) {
        assertThatThrownBy(() -> new Verifier(Set.of("n", "k"), List.of()).verify(step))
                .isInstanceOf(SelfCheckException.class);
    }
}
