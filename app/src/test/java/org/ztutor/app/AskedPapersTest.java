package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.generator.Marks;
import org.ztutor.output.Format;
import org.ztutor.output.Renderer;
import org.ztutor.templates.Document;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Item;
import org.ztutor.templates.Options;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Words and marks each answer of each kind on its own, and each kind with its givens hidden. */
class AskedPapersTest {
    private static final Renderer RENDERER = Renderer.of(Options.DEFAULT);

    static Stream<Problem> problems() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../engine/src/test/resources/checked-problems"))) {
            for (Path file : files.sorted().toList()) {
                Files.readAllLines(file).stream()
                        .takeWhile(line -> !line.startsWith("# Extremes"))
                        .forEach(lines::add);
            }
        }
        Stream<Problem> further =
                lines.stream().filter(line -> !line.startsWith("#")).map(AskedPapersTest::problem);
        return Stream.concat(Engine.kinds().stream().map(Kind::example), further);
    }

    private static Problem problem(String line) {
        Problem problem = Problem.of(line.split(": ", 2)[0]);
        for (String given : line.split(": ", 2)[1].split(" \\| ")) {
            problem = problem.with(given.split("=", 2)[0], given.split("=", 2)[1]);
        }
        return problem;
    }

    private static String page(Solution solution, View view, Format format) {
        return new String(
                RENDERER.render(new Document(Heading.NONE, view, List.of(Item.of(solution))), format),
                StandardCharsets.UTF_8);
    }

    private static String words(Solution solution) {
        return Templates.of(null)
                .wording(solution.notation())
                .statement(solution)
                .text();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void eachAnswerHasItsOwnWordsAndAllTheMarks(Problem problem) {
        List<Answer> answers = Engine.solve(problem).answers();
        Problem marked =
                new Problem("", problem.kind(), problem.givens(), null, BigDecimal.TEN, List.of(), List.of(), 0);
        List<String> statements = new ArrayList<>();
        for (Answer answer : answers.size() > 1 ? answers : List.<Answer>of()) {
            Solution alone = Engine.solve(marked.with("ask", answer.name()));
            statements.add(words(alone));
            assertThat(Marks.ofSteps(alone).stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo("10");
            assertThat(page(alone, View.STUDY, Format.TEXT)).contains("Hint");
        }
        if (answers.size() > 1) {
            statements.add(words(Engine.solve(
                    problem.with("ask", answers.stream().map(Answer::name).collect(Collectors.joining(", "))))));
        }
        assertThat(statements.subList(0, Math.max(0, statements.size() - 1))).doesNotHaveDuplicates();
        assertThat(statements)
                .allSatisfy(text -> assertThat(text).matches("[A-Z].*\\.").doesNotContain(" ,", " .", ",,", "  "));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aPaperWithoutItsGivensPointsAtNone(Problem problem) {
        Solution hidden = Engine.solve(problem.with("show", "[]"));
        assertThat(hidden.paperStatement().shown()).allMatch(Block.Passage.class::isInstance);
        if (hidden.statement().shown().stream().noneMatch(Block.Passage.class::isInstance)) {
            assertThat(page(hidden, View.PAPER, Format.TEXT))
                    .doesNotContainPattern("\\b(this|these|following|below)\\b");
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Format.class,
            names = {"TEXT", "JSON", "HTML"})
    void nothingHiddenOrUnaskedReachesAPage(Format format) {
        Solution solution = Engine.solve(
                problem("steady-state-error: plant=0.375/(z-0.5) | controller=0.625 | ask=step | show=controller"));
        assertThat(page(solution, View.PAPER, format)).contains("0.625").doesNotContain("0.375");
        assertThat(page(solution, View.KEY, format)).contains("0.375").doesNotContain("ramp", "parabola", "K_v", "K_a");
    }
}
