package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.InverseRules;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/**
 * Inverts a matrix of transforms entry by entry. The first entry over each denominator is worked in full, and those
 * that follow it are given by their expansions.
 */
record EntrywiseInversion(List<List<Expr>> functions, List<Step> steps, BiFunction<Integer, Integer, Labels> labels) {
    /** How one transform is inverted, given its label. */
    interface Inverter {
        Worked<Expr> invert(Expr label, RationalFunction transform);
    }

    /** What an entry is called before and after. */
    record Labels(Expr transform, Expr function) {
        /** @param letter that of the function; the transform has it with a capital */
        static Labels of(String letter, String subscript, Expr variable, Expr time) {
            String capital = Character.toUpperCase(letter.charAt(0)) + letter.substring(1);
            return new Labels(apply(capital + "_" + subscript, variable), apply(letter + "_" + subscript, time));
        }
    }

    static EntrywiseInversion of(
            List<List<RationalFunction>> transforms,
            Expr.Symbol variable,
            BiFunction<Integer, Integer, Labels> labels,
            Inverter inverter) {
        List<Step> steps = new ArrayList<>();
        List<Poly> seen = new ArrayList<>();
        List<List<Expr>> functions =
                WrittenMatrices.table(transforms.size(), transforms.get(0).size(), (i, j) -> {
                    RationalFunction transform = transforms.get(i).get(j);
                    if (transform.isZero()) {
                        return Exprs.ZERO;
                    }
                    Labels names = labels.apply(i, j);
                    Worked<Expr> inverse = inverter.invert(names.transform(), transform);
                    boolean residues = inverse.steps().stream().anyMatch(InverseRules.INVERSION_INTEGRAL::isRuleOf);
                    boolean full = residues
                            || (inverse.steps().size() > 1
                                    && transforms.size() <= WrittenMatrices.LARGEST_WORKED
                                    && seen.stream().noneMatch(transform.bottom()::sameAs));
                    seen.add(transform.bottom());
                    Line given = Line.equal(names.transform(), transform.toExpr(variable));
                    Step.Builder step = MotionRules.INVERT_ENTRY
                            .step()
                            .fact("entry", names.transform())
                            .fact("full", full)
                            .fact("residues", residues)
                            .fact("direct", inverse.steps().size() == 1);
                    Line found = Line.equal(names.function(), inverse.value());
                    steps.add((full
                                    ? step.show(given)
                                            .substeps(inverse.steps().stream()
                                                    .map(EntrywiseInversion::flattened)
                                                    .toList())
                                            .show(found)
                                    : step.show(WrittenMatrices.beside(inTableForms(given, inverse.steps()), found)))
                            .build());
                    return inverse.value();
                });
        return new EntrywiseInversion(
                functions, transforms.size() > WrittenMatrices.LARGEST_WORKED ? List.of() : steps, labels);
    }

    /** A step with the lines and results of all beneath it as its own, since it stands three levels deep already. */
    private static Step flattened(Step step) {
        List<Block> blocks = new ArrayList<>(step.blocks());
        step.substeps().stream().map(EntrywiseInversion::flattened).forEach(substep -> blocks.addAll(substep.shown()));
        return step.with(blocks, List.of(), step.conclusion())
                .withResults(
                        step.flatten().flatMap(each -> each.results().stream()).toList());
    }

    /** Ends the line with the table's forms, unless they differ from it only by a multiplication dot. */
    private static Line inTableForms(Line given, List<Step> steps) {

        Expr forms = tableForms(steps);
        return WrittenValues.text(forms).replace("·", "").equals(WrittenValues.text(given.last()))
                ? given
                : given.eq(forms);
    }

    /** The transform as the sum of what the working looks up in the table, which is its last step. */
    private static Expr tableForms(List<Step> steps) {
        return sum(steps.get(steps.size() - 1).lines().stream()
                .map(line -> ((Expr.Transform) line.first()).body())
                .toList());
    }

    /** The working, with each label as that entry of the matrix of transforms or of functions. */
    List<Step> steps(Expr transforms, Expr inverses) {
        int height = functions.size();
        int width = functions.get(0).size();
        Meanings meanings = Meanings.NONE;
        for (int i = 0; i < height && !steps.isEmpty(); i++) {
            for (int j = 0; j < width; j++) {
                Labels names = labels.apply(i, j);
                meanings = meanings.name(names.transform(), WrittenMatrices.entry(transforms, height, width, i, j))
                        .name(names.function(), WrittenMatrices.entry(inverses, height, width, i, j));
            }
        }
        return meanings.bind(steps);
    }

    /** A step that holds that working, to which the caller adds the result. */
    Step.Builder step(Rule rule, Expr transforms, Expr inverses) {
        Fact no = new Fact.Flag(false);
        return rule.step()
                .fact(
                        "direct",
                        !steps.isEmpty()
                                && steps.stream()
                                        .noneMatch(
                                                step -> no.equals(step.facts().get("direct"))))
                .fact(
                        "repeats",
                        steps.stream()
                                .anyMatch(step -> no.equals(step.facts().get("full"))
                                        && no.equals(step.facts().get("direct"))))
                .substeps(steps(transforms, inverses));
    }

    Expr.Matrix matrix() {
        return new Expr.Matrix(functions);
    }

    static Expr.Matrix written(List<List<RationalFunction>> transforms, Expr.Symbol variable) {
        return WrittenMatrices.of(
                transforms.size(),
                transforms.get(0).size(),
                (i, j) -> transforms.get(i).get(j).toExpr(variable));
    }
}
