package org.ztutor.engine.internal.syntax.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Figure;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The names that the formulas of a solution print. That of a function ends in {@code ()}. */
final class PageLetters {
    private final Set<String> all = new LinkedHashSet<>();
    private final Set<String> stated = new HashSet<>();
    private final Set<String> arguments = new HashSet<>();
    private final Set<String> matrices = new HashSet<>();

    private String kind = "";

    private PageLetters() {}

    /** A problem alone, or the givens that stand above its parts. */
    static PageLetters of(Solution solution) {
        PageLetters page = new PageLetters();
        page.kind = solution.kind();
        page.addStated(solution);
        solution.steps().forEach(page::add);
        if (solution.given().containsKey("A") || solution.answer("A").isPresent()) {
            page.matrices.add("A");
        }
        return page;
    }

    /** A part, which shares the page with what is given above it and with the matrices of the other parts. */
    static PageLetters of(Solution part, Solution whole) {
        PageLetters page = of(part);
        List<String> shared = new ArrayList<>(of(whole).all);
        for (Solution other : whole.parts()) {
            PageLetters beside = new PageLetters();
            beside.addStated(other);
            beside.all.stream()
                    .filter(name -> beside.isMatrix(name) && name.length() == 1)
                    .forEach(shared::add);
        }
        page.all.addAll(shared);
        page.stated.addAll(shared);
        return page;
    }

    static PageLetters ofTransformTable() {
        PageLetters page = new PageLetters();
        page.all.addAll(List.of("n", "T", "z", "a", "r", "m", "theta", "x()", "X()", "X"));
        page.arguments.add("n");
        return page;
    }

    private void addStated(Solution solution) {
        add(solution.statement());
        solution.answers().forEach(answer -> Answers.lines(answer).forEach(this::add));
        stated.addAll(all);
    }

    /** Whether A and B are those of a continuous model. */
    boolean isContinuous() {
        return kind.equals("discretize-state-space");
    }

    /** Whether the sentences put t = nT, although no formula may have an n. */
    boolean isSampling() {
        return kind.equals("discretize");
    }

    /** Whether K and L are the gains of a state feedback and an observer. */
    boolean isDesign() {
        return List.of("pole-placement", "observer", "compensator", "state-feedback", "lqr", "kalman-filter")
                .contains(kind);
    }

    Set<String> all() {
        return all;
    }

    /** Whether the name stands in the question or in an answer, and not only in the working. */
    boolean isStated(String name) {
        return stated.contains(name);
    }

    /** Whether a signal is taken at it. */
    boolean isArgument(String name) {
        return arguments.contains(name);
    }

    boolean isMatrix(String name) {
        return matrices.contains(name);
    }

    private void add(Step step) {
        step.shown().forEach(this::add);
        for (Fact fact : step.facts().values()) {
            if (fact instanceof Fact.Formula formula) {
                add(formula.value());
            } else if (fact instanceof Fact.Formulas formulas) {
                formulas.values().forEach(this::add);
            }
        }
        if (step.facts().get("matrix") instanceof Fact.Formula fact
                && Trees.shown(fact.value()) instanceof Expr.Symbol name) {
            matrices.add(name.name());
        }
        step.substeps().forEach(this::add);
    }

    private void add(Block block) {
        if (block instanceof Line line) {
            line.sides().forEach(this::add);
            if (line.note() != null) {
                add(line.note());
            }
            if (Trees.shown(line.first()) instanceof Expr.Symbol name
                    && Trees.unnamed(line.last()) instanceof Expr.Matrix) {
                matrices.add(name.name());
            }
        } else if (block instanceof Block.Row row) {
            row.lines().forEach(this::add);
        } else if (block instanceof Block.Table table) {
            table.header().forEach(this::add);
            table.rows().forEach(row -> row.forEach(this::add));
        } else if (block instanceof Block.Picture picture) {
            add(picture.figure());
        }
    }

    private void add(Figure figure) {
        if (figure instanceof Diagram diagram) {
            diagram.nodes()
                    .forEach(node -> Stream.of(node.label(), node.caption()).forEach(this::add));
            diagram.wires().forEach(wire -> add(wire.label()));
        } else if (figure instanceof Figure.Stack stack) {
            stack.plots().forEach(this::add);
        } else if (figure instanceof Plot plot) {
            add(plot.x().label());
            add(plot.y().label());
        }
    }

    private void add(@Nullable Expr expr) {
        if (expr instanceof Expr.Symbol symbol) {
            all.add(symbol.name());
        } else if (expr instanceof Expr.Named named
                && named.label() instanceof Expr.Symbol name
                && named.value() instanceof Expr.Matrix) {
            matrices.add(name.name());
            add(name);
        } else if (expr instanceof Expr.Apply apply) {
            if (apply.name() instanceof Expr.Symbol name) {
                all.add(name.name() + "()");
            } else {
                add(apply.name());
            }
            arguments.addAll(Trees.symbols(Trees.shown(apply.argument())));
            add(apply.argument());
        } else if (expr instanceof Expr.Subscript subscript) {
            add(subscript.base());
            add(subscript.index());
        } else if (expr != null) {
            Trees.shownChildren(expr).forEach(this::add);
        }
    }
}
