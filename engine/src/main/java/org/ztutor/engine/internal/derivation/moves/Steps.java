package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Rewrites recorded steps. */
public final class Steps {
    private Steps() {}

    /** The step with every block in it changed, those of its substeps too. */
    public static Step mapBlocks(Step step, Function<Block, List<? extends Block>> change) {
        UnaryOperator<List<Block>> changed = blocks -> blocks.stream()
                .<Block>flatMap(block -> change.apply(block).stream())
                .toList();
        return step.with(
                changed.apply(step.blocks()),
                step.substeps().stream()
                        .map(substep -> mapBlocks(substep, change))
                        .toList(),
                changed.apply(step.conclusion()));
    }

    /** The same for every line, those inside rows included. */
    public static Step mapLines(Step step, UnaryOperator<Line> change) {
        return mapBlocks(step, block -> List.of(mapLines(block, change)));
    }

    static Block mapLines(Block block, UnaryOperator<Line> change) {
        if (block instanceof Block.Row row) {
            return new Block.Row(row.lines().stream().map(change).toList());
        }
        return block instanceof Line line ? change.apply(line) : block;
    }

    /** The step as a reader sees it, without the values that its labels carry. */
    public static Step asShown(Step step) {
        return mapBlocks(
                step,
                block -> List.of(
                        block instanceof Block.Table table
                                ? new Block.Table(
                                        shown(table.header()),
                                        table.rows().stream().map(Steps::shown).toList(),
                                        table.rowHeads(),
                                        table.band())
                                : mapLines(block, line -> line.withSides(Trees::shown))));
    }

    private static List<Expr> shown(List<Expr> cells) {
        return cells.stream().map(Trees::shown).toList();
    }

    /** A label with a meaning for the verifier, unless it has one already. */
    public static Expr meaning(Expr label, Expr value) {
        return label instanceof Expr.Named ? label : Witness.of(label, value);
    }

    /**
     * Gives the unknowns of a step their values, once these are found. They still print as letters, and the equations
     * that were written with them can now be verified.
     */
    public static Step bind(Step step, Map<String, Expr> namedValues) {
        return mapLines(step, line -> bindLine(line, namedValues));
    }

    public static Line bindLine(Line line, Map<String, Expr> values) {
        return line.withSides(side -> Trees.substitute(side, values));
    }

    /** The step with a result as its last line, and without a last line or side that says no more. */
    public static Step concluded(Step step, Line result) {
        boolean concludes = !step.substeps().isEmpty();
        List<Block> kept = new ArrayList<>(concludes ? step.conclusion() : step.blocks());
        if (!kept.isEmpty()
                && kept.get(kept.size() - 1) instanceof Line last
                && result.sides().contains(last.last())) {
            if (last.links().size() <= 1
                    && (last.links().isEmpty() || label(last.first()).equals(label(result.first())))) {
                kept.remove(kept.size() - 1);
            } else if (label(last.first()) instanceof Expr.Apply
                    && label(last.first()).equals(label(result.first()))) {
                // The label carries the result, so that the shortened line is still verified against it.
                Expr label = Exprs.named(label(last.first()), last.last());
                kept.set(
                        kept.size() - 1,
                        new Line(
                                label,
                                last.links().subList(0, last.links().size() - 1),
                                last.asserted(),
                                false,
                                last.note()));
            }
        }
        kept.add(result);
        return ending(step, concludes, kept);
    }

    private static Step ending(Step step, boolean concludes, List<Block> kept) {
        return step.with(concludes ? step.blocks() : kept, step.substeps(), concludes ? kept : List.of());
    }

    /** The step without its last block, for a caller that goes on to state that result itself. */
    public static Step withoutLastLine(Step step) {
        boolean concludes = !step.conclusion().isEmpty();
        List<Block> blocks = concludes ? step.conclusion() : step.blocks();
        return ending(step, concludes, blocks.subList(0, blocks.size() - 1));
    }

    public static Step renamed(Step step, Rule rule) {
        return new Step(
                rule.name(),
                rule.role(),
                step.facts(),
                step.blocks(),
                step.substeps(),
                step.conclusion(),
                step.results(),
                rule.weight());
    }

    private static Expr label(Expr side) {
        return side instanceof Expr.Named named ? named.label() : side;
    }

    /** Ends the last of the steps with a result. */
    public static void conclude(List<Step> steps, Line result) {
        steps.add(concluded(steps.remove(steps.size() - 1), result));
    }

    /** The line that states an answer, in a box. */
    public static Line boxed(Answer answer) {
        return Answers.lines(answer).get(0).box();
    }

    /** The results of this name, in reading order. */
    public static Stream<Answer> results(List<Step> steps, String name) {
        return steps.stream()
                .flatMap(Step::flatten)
                .flatMap(step -> step.results().stream())
                .filter(result -> result.name().equals(name));
    }
}
