package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.transforms.SampledTransform;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Combining;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Takes a hold's factor into a sum of table entries one term at a time, so that it cancels before anything is multiplied out. */
record HeldTerms(Scalar period, int delay) {
    /**
     * @param sampled the steps that transform the samples, of which the addition is left out
     * @param start the line that gives the result as the factor times a transform
     */
    List<Step> steps(List<Step> sampled, RationalFunction factor, Line start, Answer result) {
        List<Step> steps = new ArrayList<>(sampled);
        steps.removeIf(TransformRules.ADD_TRANSFORMS::isRuleOf);
        Step table = steps.remove(steps.size() - 1);
        List<RationalFunction> entries = table.lines().stream()
                .filter(line -> line.first() instanceof Expr.Transform)
                .map(line -> Evaluate.rational(Trees.unnamed(line.last()), "z", Map.of())
                        .map(this::written))
                .toList();
        // A lone entry would go on to be named F(z), which nothing here uses.
        List<Block> shown = table.blocks().stream()
                .filter(block -> !(block instanceof Line line) || line.first() instanceof Expr.Transform)
                .toList();
        steps.add(Steps.mapLines(
                table.with(shown, List.of(), List.of()).withResults(List.of()), this::withPeriodInSight));
        List<RationalFunction> terms = entries.stream()
                .map(entry -> entry.times(factor).lowestTerms().monic())
                .toList();
        Expr value = Shapes.expr(result.value()).orElseThrow();
        Line line = start.eq(delayed(term(factor.toExpr(Z), Combining.side(entries, Z))));
        Step.Builder multiply = TransformRules.APPLY_HOLD_FACTOR.step().fact("plain", false);
        if (terms.size() == 1) {
            steps.add(multiply.show(line.eq(value)).result(result).build());
            return steps;
        }
        steps.add(multiply.show(line.eq(delayed(Combining.side(terms, Z)))).build());
        steps.add(SampledDataRules.ADD_HELD_TERMS
                .step()
                .show(added(Line.of(start.first()), terms).eq(value))
                .result(result)
                .build());
        return steps;
    }

    Scalar written(Scalar value) {
        return period.isConstant() ? value.approximate() : value;
    }

    Expr delayed(Expr function) {
        return term(function, power(Z, -delay));
    }

    /** Continues a line with the terms over their common denominator, and then with each product multiplied out. */
    Line added(Line start, List<RationalFunction> terms) {
        Factored below = RationalFunction.commonDenominator(terms);
        List<Factored> products = terms.stream()
                .map(term -> term.numerator().times(below.over(term.bottom())))
                .toList();
        Line line = start.eq(delayed(
                fraction(sum(products.stream().map(product -> product.toExpr(Z)).toList()), below.toExpr(Z))));
        boolean brackets = products.stream().anyMatch(product -> product.degree() > 1);
        return brackets
                ? line.eq(delayed(fraction(
                        sum(products.stream()
                                .map(product -> product.expand().toExpr(Z))
                                .toList()),
                        below.toExpr(Z))))
                : line;
    }

    /** An entry as the table has it, with the letter T, before the number goes in. */
    private Line withPeriodInSight(Line line) {
        return line.links().size() == 1 && line.first() instanceof Expr.Transform entry
                ? SampledTransform.inPeriod(entry.body(), period)
                        .filter(general -> Trees.mentions(Trees.shown(general), "T"))
                        .map(general -> Line.equal(entry, general, line.last()))
                        .orElse(line)
                : line;
    }
}
