package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.bank.ProblemFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.slips.Slips;
import org.ztutor.engine.step.Step;
import org.ztutor.templates.Templates;
import org.ztutor.templates.Wording;

/** Runs the tables of typed answers under resources/judged, from the reading to the worded feedback. */
class JudgedAnswersTest {
    private static final Templates TEMPLATES = Templates.of(null);
    private static final Map<String, Solution> SOLVED = new java.util.concurrent.ConcurrentHashMap<>();

    private static final Map<Case, List<Judgement>> JUDGED = new java.util.concurrent.ConcurrentHashMap<>();

    record Case(String problem, String typed, String expected) {}

    private static String resource(String name) throws IOException {
        try (InputStream in = JudgedAnswersTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        String problem = "";
        for (String table : List.of("meaning", "slips", "evidence")) {
            for (String line : resource("/judged/" + table + ".txt").lines().toList()) {
                if (line.startsWith("@")) {
                    problem = line.substring(2);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    cases.add(new Case(
                            problem,
                            line.substring(0, line.indexOf(" => ")),
                            line.substring(line.indexOf(" => ") + 4)));
                }
            }
        }
        return cases;
    }

    static Solution solved(String problem) {
        List<String> words = List.of(problem.split(" \\| ", -1));
        return SOLVED.computeIfAbsent(
                problem,
                any -> Engine.solve(ProblemFile.fromArguments(words.get(0), words.subList(1, words.size()))
                        .problem()));
    }

    static List<Judgement> judged(Case given) {
        Map<String, Given> attempt = new LinkedHashMap<>();
        for (String entry : given.typed().split(" & ", -1)) {
            attempt.put(
                    entry.substring(0, entry.indexOf(':')),
                    Given.of(entry.substring(entry.indexOf(':') + 1).strip()));
        }
        return JUDGED.computeIfAbsent(given, any -> Judge.answers(solved(given.problem()), attempt));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theVerdictAndItsReasonAreAsListed(Case given) {
        List<Judgement> judgements = judged(given);
        Wording wording = TEMPLATES.wording(solved(given.problem()).notation());
        String[] expected = given.expected().split(" & ", -1);
        for (int i = 0; i < judgements.size(); i++) {
            Judgement judgement = judgements.get(i);
            String[] sides = expected[Math.min(i, expected.length - 1)].split(" \\| ", 2);
            String feedback = wording.feedback(judgement).text();
            assertThat(judgement.verdict().word() + " " + judgement.finding() + " ")
                    .as("%s: %s", given, feedback)
                    .startsWith(sides[0] + " ");
            assertThat(feedback).contains(sides.length > 1 ? sides[1] : " ").doesNotContain(" .", " ,", "  ");
            assertThat(judgement.reading().isEmpty()).isEqualTo(judgement.verdict() == Judgement.Verdict.UNREADABLE);
        }
    }

    @Test
    void everySlipAndEveryWordedMistakeHasACase() throws IOException {
        Set<String> worded = sections("slips");
        Set<String> tested = cases().stream()
                .flatMap(given -> Stream.of(given.expected().split("[ |&]+", -1)))
                .collect(Collectors.toSet());
        assertThat(worded)
                .hasSizeGreaterThanOrEqualTo(15)
                .containsAll(Slips.catalogue().keySet());
        assertThat(tested).containsAll(worded);
    }

    @Test
    void everyOtherFeedbackHasACase() throws IOException {
        Set<String> worded = sections("feedback");
        worded.remove("place");
        assertThat(cases().stream()
                        .map(given -> judged(given))
                        .flatMap(List::stream)
                        .map(Judgement::finding)
                        .distinct())
                .containsAll(worded);
    }

    @Test
    void slipsPointAtStepsThatExist() {
        Wording wording = TEMPLATES.wording(Notation.FRACTIONS);
        assertThat(Slips.catalogue().values().stream().flatMap(List::stream).distinct())
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(String.valueOf(org.assertj.core.api.Assertions.catchThrowable(
                                () -> wording.title(Step.of(rule).build()))))
                        .doesNotContain("no wording file has"));
    }

    private static Set<String> sections(String file) throws IOException {
        return resource("/org/ztutor/templates/wording/" + file + ".ftl")
                .lines()
                .filter(line -> line.startsWith("== feedback "))
                .map(line -> line.substring("== feedback ".length()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(
            delimiter = '|',
            textBlock =
                    """
            gain-range ; L=K/(z-1)       | range: 2 >= k > 0           | 0 < K ≤ 2
            inverse-z ; X=z/(z-1)        | x: 2^k-1 for k > 0          | x(n) = (2^n − 1) u(n − 1)
            inverse-z ; X=z/(z-1)        | x: 0.123456789 cos(30° n)   | x(n) = 0.123456789 cos(30° n)
            value-theorems ; X=z/(z-0.5) | final: 3                    | final value = 3
            value-theorems ; X=z/(z+1)   | final: 3                    | final value = 3
            """)
    void theReadingShowsWhatWasTypedAndNothingOfTheKey(String problem, String typed, String read) {
        Judgement judgement =
                judged(new Case(problem.replace(';', '|'), typed, "")).get(0);
        assertThat(judgement.reading())
                .map(TEMPLATES.wording(Notation.FRACTIONS).textPrinter()::print)
                .containsExactly(read);
    }
}
