package org.ztutor.engine.internal.course.states.realization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ztutor.engine.Polynomials;
import org.ztutor.engine.Solved;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.internal.course.states.RandomModels;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;

class RealizeTest {
    private static final List<String> FORMS = List.of("controllable", "observable", "diagonal", "jordan");
    private static final int SAMPLES = 14;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            (z+1)/(z^2+1.3z+0.4)       # controllable # [[0, 1], [-2/5, -13/10]]   # [[0], [1]] # [[1, 1]]      # [[0]]
            (z+1)/(z^2+1.3z+0.4)       # observable   # [[0, -2/5], [1, -13/10]]   # [[1], [1]] # [[0, 1]]      # [[0]]
            (z+1)/(z^2+1.3z+0.4)       # diagonal     # [[-1/2, 0], [0, -4/5]]     # [[1], [1]] # [[5/3, -2/3]] # [[0]]
            (4z^2+z+1)/(2z^2+z+0.5)    # controllable # [[0, 1], [-1/4, -1/2]]     # [[0], [1]] # [[0, -1/2]]   # [[2]]
            (z+1)/(z^2-z+0.5)          # diagonal     # [[1/2, 1/2], [-1/2, 1/2]]  # [[0], [1]] # [[3, 1]]      # [[0]]
            (z-0.5)/((z-0.5)(z-0.2))   # diagonal     # [[1/2, 0], [0, 1/5]]       # [[1], [1]] # [[0, 1]]      # [[0]]
            z/(z-1)^2                  # jordan       # [[1, 1], [0, 1]]           # [[0], [1]] # [[1, 1]]      # [[0]]
            1 + 2z^-1 + 3z^-2          # controllable # [[0, 1], [0, 0]]           # [[0], [1]] # [[3, 2]]      # [[1]]
            K/(z-a)                    # observable   # [[a]]                      # [[K]]      # [[1]]         # [[0]]
            """)
    void followsTheConventions(String g, String form, String a, String b, String c, String d) {
        Solved solved = Solved.of("realize", "G=" + g + " | form=" + form);
        assertThat(Stream.of("A", "B", "C", "D").map(solved::text)).containsExactly(a, b, c, d);
    }

    @Test
    void anAdvancedInputGoesIntoTheOutputMatrix() {
        Solved.of("realize", "equation=y(k+2) + 3y(k+1) + 4y(k) = 2r(k+1) + r(k)")
                .shows("state-equations", "x₂(k + 1) = −4 x₁(k) − 3 x₂(k) + r(k)")
                .shows("state-equations", "y(k) = x₁(k) + 2 x₂(k)");
    }

    @Test
    void worksOutWhatTheDirectTermLeaves() {
        Solved.of("realize", "G=(4z^2+z+1)/(2z^2+z+0.5)")
                .shows("split-direct-term", "c₁ = b₁ − a₁b₀ = 0.5 − 0.5·2 = −0.5");
    }

    @Test
    void aRepeatedPoleTurnsTheDiagonalFormIntoJordansAndSaysSo() {
        Solved solved = Solved.of("realize", "G=(z+2)/((z+0.2)(z-0.5)^2) | form=diagonal");
        assertThat(solved.text("A")).isEqualTo("[[1/2, 1, 0], [0, 1/2, 0], [0, 0, -1/5]]");
        assertThat(solved.text("C")).isEqualTo("[[25/7, -180/49, 180/49]]");
        assertThat(solved.steps("realization-poles").get(0).facts()).containsEntry("fallback", new Fact.Flag(true));
    }

    @Test
    void refusesWhatHasNoModel() {
        Solved.assertRefused("realize", "G=3", "no states");
        Solved.assertRefused("realize", "G=z^2/(z-1)", "not causal");
    }

    @Provide
    Arbitrary<RationalFunction> transfers() {
        return Polynomials.proper(6);
    }

    @Property(tries = 40, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void everyFormAndItsDiagramGiveTheTransferFunctionBack(@ForAll("transfers") RationalFunction g) {
        FORMS.forEach(form -> assertRealizes(Polynomials.typed(g, "z"), form));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(z+1)/(z(z-1)(z+1)(z-0.5))",
                "(z^3+2)/((z-0.5)(z^2-z+0.5))",
                "(z^3+1)/(z-0.5)^4",
                "1/z^3",
                "(z^2+1)/(z^2+1)",
                "z/(z(z^2+1))",
                "(z+1)/(z^2+0.25)^2"
            })
    void diagramsSurviveGainsOfZeroAndOne(String g) {
        FORMS.forEach(form -> assertRealizes(g, form));
    }

    private static void assertRealizes(String typed, String form) {
        RationalFunction g = Evaluate.rational(Parser.expression(typed, Reading.of("z")), "z", Map.of());
        Solved solved = Solved.of("realize", "G=" + typed + " | form=" + form);
        StateSpace model = RandomModels.model(solved);
        assertThat(model.order()).isEqualTo(g.bottom().degree());
        double expected = g.at(Scalar.of(47, 7)).toDouble();
        assertThat(RandomModels.transferAt(model, 47.0 / 7).getEntry(0, 0))
                .isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
        Block.Picture picture =
                (Block.Picture) solved.steps("draw-realization").get(0).blocks().get(0);
        Diagram diagram = (Diagram) picture.figure();
        assertNoWiresCross(diagram);
        if (picture.caption().equals("realization")) {
            Solved.assertClose(impulseResponse(diagram), Polynomials.series(g, SAMPLES));
            assertThat(diagram.nodes()).filteredOn(RealizeTest::isDelay).hasSize(model.order());
        }
    }

    private static void assertNoWiresCross(Diagram diagram) {
        List<Diagram.Spot> passed = new ArrayList<>();
        Set<Diagram.Spot> ends = new HashSet<>();
        for (Diagram.Wire wire : diagram.wires()) {
            Diagram.Spot at = wire.path().get(0);
            ends.add(at);
            for (Diagram.Spot corner : wire.path()) {
                while (!at.equals(corner)) {
                    at = new Diagram.Spot(
                            at.column() + Integer.signum(corner.column() - at.column()),
                            at.row() + Integer.signum(corner.row() - at.row()));
                    passed.add(at);
                }
            }
            ends.add(passed.remove(passed.size() - 1));
        }
        assertThat(passed).doesNotHaveDuplicates().noneMatch(ends::contains);
    }

    private static boolean isDelay(Diagram.Node node) {
        return power(Z, -1).equals(node.label());
    }

    /** Runs the diagram as drawn, from nothing but its wires and labels. */
    private static double[] impulseResponse(Diagram diagram) {
        Diagram.Spot output = diagram.nodes().stream()
                .filter(node -> apply("y", symbol("k")).equals(node.label()))
                .findFirst()
                .orElseThrow()
                .at();
        Map<Diagram.Spot, Double> stored = new HashMap<>();
        double[] samples = new double[SAMPLES];
        for (int n = 0; n < SAMPLES; n++) {
            double input = n == 0 ? 1 : 0;
            samples[n] = entering(diagram, output, stored, input);
            Map<Diagram.Spot, Double> before = Map.copyOf(stored);
            diagram.nodes().stream()
                    .filter(RealizeTest::isDelay)
                    .forEach(delay -> stored.put(delay.at(), entering(diagram, delay.at(), before, input)));
        }
        return samples;
    }

    private static double entering(Diagram diagram, Diagram.Spot spot, Map<Diagram.Spot, Double> stored, double input) {
        List<Diagram.Wire> wires = diagram.wires().stream()
                .filter(wire -> wire.path().get(wire.path().size() - 1).equals(spot))
                .toList();
        if (wires.size() > 1) {
            assertThat(diagram.nodes())
                    .anyMatch(node -> node.at().equals(spot) && node.shape() == Diagram.Shape.SUMMER);
        }
        return wires.stream()
                .mapToDouble(wire -> leaving(diagram, wire.path().get(0), stored, input))
                .sum();
    }

    private static double leaving(Diagram diagram, Diagram.Spot spot, Map<Diagram.Spot, Double> stored, double input) {
        Optional<Diagram.Node> labelled = diagram.nodes().stream()
                .filter(node -> node.at().equals(spot) && node.label() != null)
                .findFirst();
        if (labelled.filter(RealizeTest::isDelay).isPresent()) {
            return stored.getOrDefault(spot, 0.0);
        } else if (labelled.filter(node -> node.shape() == Diagram.Shape.TERMINAL)
                .isPresent()) {
            return input;
        }
        return labelled.map(gain -> Evaluate.exactly(gain.label()).toDouble()).orElse(1.0)
                * entering(diagram, spot, stored, input);
    }
}
