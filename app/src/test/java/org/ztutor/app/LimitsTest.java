package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit of docs/limits.md, from both sides. */
class LimitsTest {
    @TempDir
    Path folder;

    private Outcome solve(String yaml) throws IOException {
        return Outcome.of("solve", Files.writeString(folder.resolve("problems.yaml"), yaml), "--format", "json");
    }

    private static String inverse(String transform) {
        return "{kind: inverse-z, X: '" + transform + "'}";
    }

    private static String ones(int count) {
        return Collections.nCopies(count, 1).toString();
    }

    private static String order(int order) {
        return "{kind: stability, A: " + Collections.nCopies(order, ones(order)) + "}";
    }

    private static String parts(int count) {
        return "{X: 1/z, parts: " + Collections.nCopies(count, "{kind: inverse-z}") + "}";
    }

    static Stream<Arguments> edges() {
        return Stream.of(
                edge(20, "limit of 20", degree -> inverse("z/(z-0.5)^" + degree)),
                edge(10, "limit of order 10", LimitsTest::order),
                edge(200, "limit of 200", terms -> "{kind: inverse-z, X: z/(z-0.5), terms: " + terms + "}"),
                edge(
                        200,
                        "limit of 200",
                        length -> "{kind: convolution, x: " + ones(length) + ", h: " + ones(30) + "}"),
                edge(200, "limit of 200", delay -> "{kind: z-transform, x: u(n-" + delay + ")}"),
                edge(4000, "limit of 4000", length -> inverse("1/" + " ".repeat(length - 3) + "z")),
                edge(50, "limit of 50 levels", depth -> inverse("1/" + "(".repeat(depth) + "z" + ")".repeat(depth))),
                edge(50, "limit of 50 digits", digits -> inverse("7".repeat(digits) + "/z")),
                edge(32, "limit of 32", bits -> "{kind: quantizer, range: [-1, 1], input: 0.3, bits: " + bits + "}"),
                edge(
                        500_000,
                        "limit of 500,000",
                        length -> "\n".repeat(length - inverse("1").length()) + inverse("1")),
                edge(26, "limit of 26", LimitsTest::parts),
                edge(1000, "limit of 1000", count -> ("- " + inverse("1") + "\n").repeat(count)));
    }

    private static Arguments edge(int limit, String message, IntFunction<String> file) {
        return Arguments.of(message, file.apply(limit), file.apply(limit + 1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("edges")
    void solvesAtTheLimitAndRefusesJustPastIt(String message, String at, String past) throws IOException {
        assertThat(solve(at).text()).contains("\"answers\"");
        solve(past).assertRefused(message);
    }

    static Stream<String> swelling() {
        return Stream.of(
                inverse("1/(z-1)^100000"),
                inverse("z/(z-9^(9^9))"),
                inverse("z/(z-e^e^e^e^e)"),
                inverse("z/(z-(a^9999)^9999)"),
                inverse("z/(z-((pi^9999)^9999)^9999)"),
                inverse("z/(z-" + "9^4000*".repeat(400) + "1)"),
                inverse("1/((z+a+b+c)^150+1)"),
                inverse("z/(z-" + "(a+b+c+d+f+g+h+l+m)".repeat(40) + ")"),
                inverse("z/(z-cos(a)^9999)"),
                "{kind: inverse-z, X: z/((z-a)(z-b)(z-c)), terms: 200}",
                "kind: inverse-z\nX: " + "[".repeat(5000) + "]".repeat(5000),
                "kind: inverse-z\nX: &self [*self]",
                "kind: inverse-z\nX:\n- &a0 [1, 1]\n"
                        + IntStream.range(1, 25)
                                .mapToObj(i -> "- &a%d [*a%d, *a%<d]\n".formatted(i, i - 1))
                                .collect(Collectors.joining()),
                "# padding\n".repeat(420_000) + inverse("1/z"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("swelling")
    void refusesWhatWouldSwellWithoutEnd(String yaml) throws IOException {
        solve(yaml).assertRefused("limit");
    }

    @ParameterizedTest
    @ValueSource(ints = {5001, 20_000})
    void refusesAClassOfMoreThanFiveThousandAndWritesNothing(int students) throws IOException {
        Files.write(
                folder.resolve("class.csv"),
                IntStream.rangeClosed(0, students)
                        .mapToObj(n -> n == 0 ? "id,name" : n + ",Student " + n)
                        .toList());
        Path exam = Files.writeString(
                folder.resolve("exam.yaml"),
                "{title: Quiz, seed: 1, roster: class.csv, questions: [{kind: inverse-z, marks: 1}]}");
        Outcome.of("exam", exam, "--out", folder.resolve("out")).assertRefused("class.csv", "limit of 5000");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theLettersOfATextbookProblemStayWithinTheLimits() throws IOException {
        assertThat(solve("{kind: discretize, G: w^2/(s((s+a)^2+w^2))}")
                        .problems()
                        .at("/0/answers/G")
                        .asText())
                .contains("exp(-a*T)", "cos(w*T)");
    }
}
