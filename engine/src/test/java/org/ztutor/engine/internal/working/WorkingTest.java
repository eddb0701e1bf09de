package org.ztutor.engine.internal.working;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Judge;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.PlainSyntax;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;

/** Runs the tables of students' working, and holds that no mistake is found in working that has none. */
class WorkingTest {
    static Stream<Named<List<String>>> tables() throws IOException {
        List<Named<List<String>>> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/working"))) {
            for (Path file : files.sorted().toList()) {
                Stream.of(Files.readString(file).split("(?m)^@ "))
                        .skip(1)
                        .map(block -> block.lines()
                                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                                .toList())
                        .forEach(lines -> cases.add(Named.of(lines.get(0), lines)));
            }
        }
        return cases.stream();
    }

    private static Solution solved(String head) {
        String[] kindAndGivens = head.split(" \\| ", 2);
        return Engine.solve(Solved.problem(kindAndGivens[0], kindAndGivens[1]));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void eachLineGetsItsVerdict(List<String> table) {
        List<String> marked = table.subList(1, table.size());
        assertThat(Judge.working(
                        solved(table.get(0)),
                        marked.stream().map(line -> line.substring(2)).toList()))
                .extracting(line -> line.verdict().word().charAt(0) + " " + line.typed())
                .isEqualTo(marked);
    }

    @Test
    void theFirstWrongLineAloneGetsAHintAndItsFactsAreTheStudentsOwn() {
        Solution solution = solved("inverse-z | X=z/((z-1)(z+2))");
        List<LineJudgement> lines =
                Judge.working(solution, List.of("X(z)/z = A/(z-1) + B/(z+2)", "A = 1/(1+2) = 1/2", "B = 1/(-2-1) = 3"));
        assertThat(lines.get(1).finding()).isEqualTo("line-unequal");
        assertThat(lines.get(1).facts().values())
                .filteredOn(Fact.Formula.class::isInstance)
                .extracting(fact -> PlainSyntax.of(((Fact.Formula) fact).value(), Notation.DECIMALS))
                .containsExactlyInAnyOrder("1/(1 + 2)", "1/2");
        assertThat(lines.get(1)
                        .hint()
                        .step()
                        .flatten()
                        .flatMap(step -> step.results().stream())
                        .map(Answer::name))
                .contains("A");
        assertThat(lines.get(2).verdict()).isEqualTo(LineJudgement.Verdict.WRONG);
        assertThat(lines.get(2).hint()).isNull();
    }

    @Property(tries = 12, seed = "16")
    void workingThatIsRoundedIsNeverWrongAndAChangedResidueIsFound(
            @ForAll @IntRange(min = 1, max = 9) int pole,
            @ForAll @IntRange(min = 2, max = 9) int gain,
            @ForAll @IntRange(min = 3, max = 5) int digits) {
        Solution solution = solved("inverse-z | X=%dz/((z-1)(z+0.%d))".formatted(gain, pole));
        BigDecimal residue = new BigDecimal(gain).divide(new BigDecimal("1." + pole), new MathContext(digits));
        Function<BigDecimal, List<LineJudgement.Verdict>> verdicts = second -> Judge.working(
                        solution,
                        List.of(
                                "X(z)/z = a/(z-1) + b/(z+0.%d)".formatted(pole),
                                "a = %d/(1+0.%d) = %s".formatted(gain, pole, residue),
                                "b = -" + second,
                                "x(k) = %s - %s(-0.%d)^k".formatted(residue, second, pole)))
                .stream()
                .map(LineJudgement::verdict)
                .toList();
        assertThat(verdicts.apply(residue)).containsOnly(LineJudgement.Verdict.RIGHT);
        assertThat(verdicts.apply(residue.add(new BigDecimal("0.45"))))
                .containsExactly(
                        LineJudgement.Verdict.RIGHT,
                        LineJudgement.Verdict.RIGHT,
                        LineJudgement.Verdict.WRONG,
                        LineJudgement.Verdict.FOLLOWS);
    }

    @Property(tries = 100, seed = "16")
    void anyTextGetsAVerdict(
            @ForAll @Size(max = 3)
                    List<
                                    @StringLength(max = 30)
                                    @Chars({
                                        'z', 'A', 'X', 'k', 'K', 'u', '1', '0', '.', '(', ')', '[', ']', ';', ',', '=',
                                        '<', '+', '-', '/', '^', '|', ' ', ':', '\'', '{', '}', 'Z'
                                    })
                                    String>
                            lines) {
        assertThat(Judge.working(ANY, lines)).hasSameSizeAs(lines);
    }

    static Stream<List<String>> endlessWork() {
        return Stream.of(
                List.of("X = " + "Z^-1{".repeat(15) + "z" + "}".repeat(15)),
                List.of("X = " + "d/dz(".repeat(18) + "z" + ")".repeat(18) + " = 1"),
                List.of("X = " + "lim z->1 ".repeat(18) + "z"),
                List.of("X = " + "(".repeat(400) + "z" + ")".repeat(400), "1" + "+z".repeat(50_000)),
                List.of(
                        "[1 2; 3 4]^999999999 = [1 2; 3 4]",
                        "9^9^9^9 = 1e999999999",
                        "diag() = diag(",
                        "P(z)^99999 = 0"),
                List.of("X = " + "z^".repeat(300) + "z", "X = " + "-".repeat(600) + "z", "X = z" + "'".repeat(600)),
                IntStream.range(1, 11)
                        .mapToObj(i -> i == 1 ? "g1 = z + 2" : "g%d = g%d*g%2$d + g%2$d".formatted(i, i - 1))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("endlessWork")
    void linesThatAreTooMuchWorkAreLeftUnchecked(List<String> lines) {
        assertThat(Judge.working(ANY, lines))
                .hasSameSizeAs(lines)
                .anyMatch(line -> line.verdict() == LineJudgement.Verdict.UNCHECKED);
    }

    private static final Solution ANY = solved("gain-range | L=K/(z-2)");
}
