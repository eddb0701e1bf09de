package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.Solution;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;
import org.ztutor.templates.Templates;

/** For every shipped template: its own answers are correct, also when rounded, and perturbed ones are not. */
class JudgedBankTest {
    private static final Templates TEMPLATES = Templates.of(null);
    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+([eE][-+]?\\d+)?");

    @ParameterizedTest
    @MethodSource("org.ztutor.app.ShippedBankTest#samples")
    void ownAnswersAreCorrectAndPerturbedOnesAreNot(BankSamples.Sample sample) {
        Stream.concat(
                        Stream.of(sample.solution()),
                        sample.report().examples().stream().skip(1).map(Engine::solve))
                .flatMap(whole -> whole.leaves().stream())
                .forEach(JudgedBankTest::judge);
    }

    private static void judge(Solution solution) {
        Map<String, Answer> all = new LinkedHashMap<>(Judge.results(solution));
        solution.answers().stream()
                .filter(answer -> Judge.prompt(solution, answer).shape() != Prompt.Shape.WRITTEN)
                .forEach(answer -> all.put(answer.name(), answer));
        Map<String, Given> own = new LinkedHashMap<>();
        all.forEach((key, answer) -> own.put(key, Answers.plain(answer.value(), solution.notation())));
        Map<String, Given> rounded = new LinkedHashMap<>(own);
        rounded.replaceAll((key, given) -> each(given, JudgedBankTest::toThreeDigits));
        for (Map<String, Given> attempt : List.of(own, rounded)) {
            for (Judgement judgement : Judge.answers(solution, attempt)) {
                assertThat(judgement.verdict())
                        .as(() -> describe(solution, attempt, judgement))
                        .isEqualTo(Judgement.Verdict.CORRECT);
            }
        }
        Map<String, Given> wrong = new LinkedHashMap<>();
        all.forEach((key, answer) -> {
            // A long run perturbs the results of steps too.
            if (BankSamples.JUDGED_DRAWS > 1
                    || (answer.asked() && solution.answers().contains(answer))) {
                wrong.put(key, perturbed(answer, solution));
            }
        });
        for (Judgement judgement : Judge.answers(solution, wrong)) {
            assertThat(judgement.verdict())
                    .as(describe(solution, wrong, judgement))
                    .isEqualTo(Judgement.Verdict.INCORRECT);
        }
    }

    private static String describe(Solution solution, Map<String, Given> attempt, Judgement judgement) {
        return (solution.kind() + solution.given() + " " + judgement.name() + ": " + attempt.get(judgement.name())
                        + ": "
                        + TEMPLATES
                                .wording(solution.notation())
                                .feedback(judgement)
                                .text())
                .replaceAll("\\w+\\[(text|items)=|, line=\\d+]", "")
                .replace("%", "%%");
    }

    private static String toThreeDigits(String text) {
        return DECIMAL.matcher(text)
                .replaceAll(number ->
                        new BigDecimal(number.group()).round(new MathContext(3)).toPlainString());
    }

    private static Given each(Given given, UnaryOperator<String> change) {
        return given instanceof Given.Items list
                ? new Given.Items(
                        list.items().stream().map(item -> each(item, change)).toList(), 0)
                : Given.of(change.apply(((Given.Text) given).text()));
    }

    /** Numbers move by a tenth and a little more, each by another amount; words become other words. */
    private static Given perturbed(Answer answer, Solution solution) {
        Value value = answer.value();
        Given own = Answers.plain(value, solution.notation());
        if (value instanceof Value.Truth truth) {
            return Given.of(String.valueOf(!truth.value()));
        } else if (value instanceof Value.Keyword keyword) {
            String word = keyword.word();
            return Given.of(
                    word.matches("[01]+")
                            ? word + "1"
                            : word.equals("none")
                                    ? "1.37"
                                    : Judge.prompt(solution, answer).choices().stream()
                                            .filter(other -> !other.equals(word))
                                            .findFirst()
                                            .orElse("stable"));
        } else if (value instanceof Value.Words right) {
            return Given.of(right.brief().equals("A") ? "B" : "A");
        } else if (value instanceof Value.Inequalities && own instanceof Given.Items list) {
            return new Given.Items(list.items().subList(1, list.items().size()), 0);
        } else if (value instanceof Value.Equation) {
            return each(own, text -> "1.1*(" + text.replace(" = ", ") = "));
        } else if (own instanceof Given.Items list && list.items().isEmpty()) {
            return Given.of(value instanceof Value.Range ? "(0, 1)" : "0.37");
        } else if (value instanceof Value.Range) {
            return each(
                    own, text -> text.contains("inf") ? text.replace("inf", "9876543") : "(" + text + ")*1.1 + 0.0137");
        }
        int[] count = {0};
        String extra = answer.name().equals("basis") ? "*0.123^n" : "";
        // A design with a tenth more gain may well meet its specification.
        String factor = answer.name().startsWith("controller") ? ")*(-11/10) + " : ")*(11/10) + ";
        return each(
                own,
                text -> text.matches("-?inf|none")
                        ? "1.37"
                        : "(" + text + factor + (++count[0] * count[0] + 1) + "/73" + extra);
    }
}
