package org.ztutor.generator;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * What variants are compared by.
 *
 * @param identity the same for problems that were read the same, whatever parameters led to them
 * @param shape the same for workings that use the same rules and agree on whether the answers are complex
 * @param work the length of the working, in expressions written
 * @param verdict the answer to balance, or empty
 */
record Traits(String identity, String shape, int work, String verdict) {

    static Traits of(Solution solution, String verdict) {
        return new Traits(
                identityOf(solution),
                Digest.of(solution.leaves().stream().map(Traits::shapeOf).collect(Collectors.joining("|"))),
                solution.leaves().stream()
                        .flatMap(leaf -> leaf.steps().stream())
                        .mapToInt(Traits::workOf)
                        .sum(),
                verdict);
    }

    /** The statement shows the givens; the order of a sum's terms or a product's factors makes no new problem. */
    static String identityOf(Solution solution) {
        return Digest.of(solution.leaves().stream()
                .map(leaf -> leaf.kind() + Canonical.of(ProblemText.of(unshuffled(leaf))))
                .collect(Collectors.joining("|")));
    }

    /** Nor does the order of a choice's options, or the numbers that it gives to the right ones. */
    private static Map<String, Given> unshuffled(Solution leaf) {
        if (leaf.options().isEmpty()) {
            return leaf.given();
        }
        return Map.of(
                "question",
                Given.of(Digest.of(leaf.problem().text()
                        + leaf.options().stream()
                                .map(Block.Passage::text)
                                .sorted()
                                .toList())));
    }

    /** The first answer that is asked for and is one of a few words. */
    static String verdictOf(Solution solution) {
        return solution.leaves().stream()
                .flatMap(leaf -> leaf.answers().stream()
                        .filter(answer -> answer.asked()
                                && !Judge.prompt(leaf, answer).choices().isEmpty()))
                .map(answer -> answer.value() instanceof Value.Truth truth
                        ? String.valueOf(truth.value())
                        : ((Value.Keyword) answer.value()).word())
                .findFirst()
                .orElse("");
    }

    static int workOf(Step step) {
        return step.isCheck()
                ? 0
                : step.shown().stream().mapToInt(Traits::workOf).sum()
                        + step.substeps().stream().mapToInt(Traits::workOf).sum();
    }

    private static String shapeOf(Solution leaf) {
        boolean complex = leaf.answers().stream()
                .flatMap(answer -> Answers.lines(answer).stream())
                .anyMatch(line -> Trees.any(line.last(), node -> node == Expr.Constant.J));
        return complex
                + leaf.steps().stream()
                        .filter(step -> !step.isCheck())
                        .flatMap(Step::flatten)
                        .map(Step::rule)
                        .distinct()
                        .sorted()
                        .toList()
                        .toString();
    }

    private static int workOf(Block block) {
        if (block instanceof Line line) {
            return Math.max(1, line.links().size());
        } else if (block instanceof Block.Row row) {
            return row.lines().stream().mapToInt(Traits::workOf).sum();
        } else if (block instanceof Block.Table table) {
            return table.rows().stream().mapToInt(List::size).sum() / 2;
        }
        return block instanceof Block.LongDivision division
                ? 3 * division.stages().size()
                : 1;
    }
}
