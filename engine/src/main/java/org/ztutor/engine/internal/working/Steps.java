package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Rewrites recorded steps. */
public final class Steps {
    private Steps() {}

    /**
     * Gives the unknowns of a step their values, once these are found. They still print as letters, and the equations
     * that were written with them can now be verified.
     */
    public static Step bind(Step step, Map<String, Expr> namedValues) {
        UnaryOperator<List<Block>> bound =
                blocks -> blocks.stream().map(block -> bind(block, namedValues)).toList();
        return new Step(
                step.rule(),
                step.facts(),
                bound.apply(step.blocks()),
                step.substeps().stream()
                        .map(substep -> bind(substep, namedValues))
                        .toList(),
                bound.apply(step.conclusion()),
                step.results());
    }

    private static Block bind(Block block, Map<String, Expr> values) {
        if (block instanceof Block.Row row) {
            return new Block.Row(
                    row.lines().stream().map(line -> bindLine(line, values)).toList());
        }
        return block instanceof Line line ? bindLine(line, values) : block;
    }

    public static Line bindLine(Line line, Map<String, Expr> values) {
        List<Line.Link> links = line.links().stream()
                .map(link -> new Line.Link(link.relation(), Trees.substitute(link.side(), values)))
                .toList();
        return new Line(Trees.substitute(line.first(), values), links, line.asserted(), line.boxed(), line.note());
    }

    /** A builder that holds all of a step, to add more at its end. */
    public static Step.Builder reopened(Step step) {
        Step.Builder builder = Step.of(step.rule()).show(step.blocks()).substeps(step.substeps());
        step.facts().forEach(builder::fact);
        step.results().forEach(builder::result);
        return builder.show(step.conclusion());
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
        return new Step(
                step.rule(),
                step.facts(),
                concludes ? step.blocks() : kept,
                step.substeps(),
                concludes ? kept : List.of(),
                step.results());
    }

    /** The step without its last block, for a caller that goes on to state that result itself. */
    public static Step withoutLastLine(Step step) {
        boolean concludes = !step.conclusion().isEmpty();
        List<Block> blocks = concludes ? step.conclusion() : step.blocks();
        return ending(step, concludes, blocks.subList(0, blocks.size() - 1));
    }

    public static Step renamed(Step step, String rule) {
        return new Step(rule, step.facts(), step.blocks(), step.substeps(), step.conclusion(), step.results());
    }

    private static Expr label(Expr side) {
        return side instanceof Expr.Named named ? named.label() : side;
    }
}
