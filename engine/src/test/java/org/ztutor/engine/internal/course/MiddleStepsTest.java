package org.ztutor.engine.internal.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Solution;
import org.ztutor.engine.Solved;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Step;

/** Holds the solvers to the branches and facts in {@code middle-steps.txt}. */
class MiddleStepsTest {
    private static final String REFUSED = "refused: ";

    static Stream<Arguments> problems() throws IOException {
        String text =
                Files.readString(Path.of("src/test/resources/middle-steps.txt")).replaceAll("(?m)^(#.*)?\\R", "");
        return Stream.of(text.split("\\R(?! )"))
                .map(entry -> entry.lines().map(String::strip).toList())
                .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    void theStepsSayWhatIsTheCase(String problem, List<String> expected) {
        String[] parts = problem.split(": ", 2);
        if (expected.get(0).startsWith(REFUSED)) {
            Solved.assertRefused(parts[0], parts[1], expected.get(0).substring(REFUSED.length()));
            return;
        }
        Solution solution = Solved.of(parts[0], parts[1]).solution();
        assertThat(expected.stream().map(line -> found(solution, line)).toList())
                .isNotEmpty()
                .isEqualTo(expected);
    }

    /** The expected line if the solution bears it out, and otherwise what the solution has in its place. */
    private static String found(Solution solution, String expected) {
        Printer printer = Printer.text(solution.notation(), key -> key);
        String[] words = expected.split(" ", 2);
        if (words[0].equals("no")) {
            return steps(solution, words[1]).findAny().isEmpty() ? expected : words[1];
        } else if (words[0].equals("digits")) {
            return "digits " + solution.notation().digits();
        } else if (words[0].equals("asks")) {
            return solution.answers().stream()
                    .filter(Answer::asked)
                    .map(Answer::name)
                    .collect(Collectors.joining(" ", "asks ", ""));
        } else if (words[0].equals("works")) {
            return solution.steps().stream()
                    .filter(step -> !step.isCheck() && step.role() != Step.Role.REMARK)
                    .map(Step::rule)
                    .collect(Collectors.joining(" ", "works ", ""));
        } else if (words[0].endsWith(":")) {
            String working = steps(solution, words[0].replace(":", ""))
                    .flatMap(step -> printed(step, printer))
                    .collect(Collectors.joining("; "));
            return working.contains(words[1]) ? expected : words[0] + " " + working;
        }
        return Stream.of(words[1].split(" "))
                .map(pair -> pair.split("=")[0])
                .map(name -> steps(solution, words[0])
                        .map(step -> text(step.facts().get(name), printer))
                        .collect(Collectors.joining(",", name + "=", "")))
                .collect(Collectors.joining(" ", words[0] + " ", ""));
    }

    private static Stream<Step> steps(Solution solution, String rule) {
        return rule.equals("statement")
                ? Stream.of(solution.statement())
                : Stream.concat(solution.steps().stream(), solution.warnings().stream())
                        .flatMap(Step::flatten)
                        .filter(step -> step.rule().equals(rule));
    }

    private static Stream<String> printed(Step step, Printer printer) {
        Stream<String> tables = step.shown().stream()
                .filter(Block.Table.class::isInstance)
                .map(table -> ((Block.Table) table).rows())
                .map(rows -> Stream.of(rows.get(0), rows.get(rows.size() - 1))
                        .map(row -> row.stream().map(printer::print).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" to ")));
        return Stream.concat(step.lines().stream().map(printer::print), tables);
    }

    private static String text(Fact fact, Printer printer) {
        return fact instanceof Fact.Formula formula
                ? printer.print(formula.value())
                : String.valueOf(fact).replaceAll(".*value=|]", "");
    }
}
