package org.ztutor.engine.internal.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.Kinds;
import org.ztutor.engine.print.Printer;

/** Runs the tables of typed answers that lie beside it. */
class JudgedAnswersTest {
    private static final Map<String, Solution> SOLVED = new ConcurrentHashMap<>();

    record Case(String problem, String typed, String expected) {}

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> tables = Files.list(Path.of("src/test/resources/org/ztutor/engine/internal/judging"))) {
            for (Path table : tables.sorted().toList()) {
                for (String block : Files.readString(table).split("(?m)^@ ")) {
                    block.lines()
                            .filter(line -> !line.startsWith("#") && line.contains(" => "))
                            .map(line -> line.split(" => ", 2))
                            .forEach(sides ->
                                    cases.add(new Case(block.lines().findFirst().orElseThrow(), sides[0], sides[1])));
                }
            }
        }
        return cases;
    }

    static Solution solved(String problem) {
        return SOLVED.computeIfAbsent(problem, JudgedAnswersTest::solve);
    }

    private static Solution solve(String text) {
        List<String> words = List.of(text.split(" \\| ", -1));
        Problem problem = Problem.of(words.get(0));
        for (String given : words.subList(1, words.size())) {
            problem = problem.with(given.split("=", 2)[0], given.split("=", 2)[1]);
        }
        return Engine.solve(problem);
    }

    private static List<Judgement> judged(String problem, String typed) {
        Map<String, Given> attempt = new LinkedHashMap<>();
        Stream.of(typed.split(" & ", -1))
                .map(entry -> entry.split(":", 2))
                .forEach(entry -> attempt.put(entry[0], Given.of(entry[1].strip())));
        return Judge.answers(solved(problem), attempt);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theVerdictAndItsReasonAreAsListed(Case given) {
        List<Judgement> judgements = judged(given.problem(), given.typed());
        String[] expected = given.expected().split(" & ", -1);
        for (int i = 0; i < judgements.size(); i++) {
            Judgement judgement = judgements.get(i);
            assertThat(judgement.follows())
                    .as("%s", given)
                    .isEqualTo(expected[Math.min(i, expected.length - 1)].startsWith("incorrect follows"));
            assertThat(judgement.verdict().word() + " " + judgement.finding() + " ")
                    .as("%s: %s", given, judgement.facts())
                    .startsWith(expected[Math.min(i, expected.length - 1)].split(" \\| ", 2)[0] + " ");
            assertThat(judgement.reading().isEmpty()).isEqualTo(judgement.verdict() == Judgement.Verdict.UNREADABLE);
        }
    }

    @Test
    void everySlipHasACase() throws IOException {
        assertThat(cases().stream().flatMap(given -> Stream.of(given.expected().split("[ |&]+", -1))))
                .containsAll(Kinds.all().stream()
                        .flatMap(kind -> kind.rubric().slipsInOrder().stream())
                        .map(Slip::name)
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    gain-range ; L=K/(z-1)       | range: 2 >= k > 0           | 0 < K ≤ 2
                    inverse-z ; X=z/(z-1)        | x: 2^k-1 for k > 0          | x(n) = (2^n − 1) u(n − 1)
                    inverse-z ; X=z/(z-1)        | x: 0.123456789 cos(30° n)   | x(n) = 0.123456789 cos(30° n)
                    value-theorems ; X=z/(z-0.5) | final: 3                    | final-value = 3
                    value-theorems ; X=z/(z+1)   | final: 3                    | final-value = 3
                    """)
    void theReadingShowsWhatWasTypedAndNothingOfTheKey(String problem, String typed, String read) {
        assertThat(judged(problem.replace(';', '|'), typed).get(0).reading())
                .map(Printer.text(Notation.FRACTIONS, word -> word)::print)
                .containsExactly(read);
    }
}
