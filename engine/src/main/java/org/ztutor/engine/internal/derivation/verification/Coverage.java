package org.ztutor.engine.internal.derivation.verification;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.print.Printer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;

/**
 * How much of what a solution prints the verifier evaluates. A relation that only names a value counts if that value is a
 * given, is an answer, or takes part in a relation that is evaluated.
 *
 * @param passedOver the rest, each with the rule of its step
 */
public record Coverage(int printed, List<String> passedOver) {
    public static Coverage of(Solution solution) {
        List<Verifier.Outcome> outcomes = new ArrayList<>();
        Set<Expr> tested = new HashSet<>();
        solution.statement().lines().forEach(line -> line.sides().forEach(side -> add(side, tested)));
        for (Solution leaf : solution.leaves()) {
            Verifier verifier = new Verifier(Set.of("n", "k"), leaf.answers());
            leaf.steps().forEach(step -> verifier.verify(step, outcomes::add));
            Stream.concat(
                            leaf.statement().lines().stream(),
                            leaf.answers().stream().flatMap(answer -> Answers.lines(answer).stream()))
                    .forEach(line -> line.sides().forEach(side -> add(side, tested)));
        }
        outcomes.stream()
                .filter(outcome -> outcome.status() == Verifier.Status.EVALUATED)
                .flatMap(outcome -> outcome.printed().claims().stream())
                .forEach(claim -> {
                    add(claim.left(), tested);
                    add(claim.right(), tested);
                });
        return new Coverage(
                outcomes.size(),
                outcomes.stream()
                        .filter(outcome -> !counts(outcome, tested))
                        .map(outcome ->
                                outcome.rule() + ": " + text(outcome.printed().source()))
                        .toList());
    }

    private static void add(Expr side, Set<Expr> tested) {
        tested.add(Witness.core(side));
        Trees.nodes(side)
                .filter(node -> node instanceof Expr.Named || node instanceof Expr.Matrix || node instanceof Expr.At)
                .flatMap(node -> node instanceof Expr.At at
                        ? Witness.isHidden(at) ? Stream.of(at.body()) : Stream.of(at.body(), at.value())
                        : Stream.of(node))
                .forEach(node -> tested.add(Witness.core(node)));
    }

    private static boolean counts(Verifier.Outcome outcome, Set<Expr> tested) {
        return outcome.status() == Verifier.Status.EVALUATED
                || (outcome.status() == Verifier.Status.NAMING
                        && outcome.printed().claims().stream()
                                .allMatch(claim -> tested.contains(Witness.core(claim.right()))));
    }

    private static String text(Block block) {
        Printer printer = Printer.text(Notation.DECIMALS, key -> key);
        if (block instanceof Block.Table cell) {
            return "cell " + printer.print(cell.rows().get(0).get(0));
        }
        return block instanceof Line line ? printer.print(line) : "long division";
    }
}
