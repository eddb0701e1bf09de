package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.RootFinding;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The inverse of xI - A with its denominator in factors, ready for partial fractions.
 *
 * @param variable z or s
 */
record Transition(Resolvent resolvent, RootFinding roots, Expr.Symbol variable) {
    static Transition of(Matrix a, Expr.Symbol variable) {
        Resolvent resolvent = Resolvent.of(a);
        return new Transition(resolvent, RootFinding.of(resolvent.factored(), variable), variable);
    }

    int order() {
        return resolvent.order();
    }

    /** An entry of the inverse times a matrix, with nothing cancelled. */
    RationalFunction entry(Matrix right, int row, int column) {
        return new RationalFunction(
                Factored.of(resolvent.entry(Matrix.identity(order()), right, row, column)), roots.factors());
    }

    /** Those of the inverse times this power of the variable, in lowest terms. */
    List<List<RationalFunction>> entries(int power) {
        return WrittenMatrices.table(order(), order(), (i, j) -> entry(Matrix.identity(order()), i, j)
                .shift(power)
                .lowestTerms());
    }

    Expr inverse() {
        return power(resolvent.name(variable), -1);
    }

    /** The inverse times a matrix, as one over the determinant times a matrix of polynomials. */
    Expr written(Expr top, Matrix right) {
        Expr polynomials = resolvent.between(Matrix.identity(order()), right, variable);
        boolean byName = order() > WrittenMatrices.LARGEST_WORKED && right.sameAs(Matrix.identity(order()));
        return product(
                over(top, roots.factors().toExpr(variable)),
                byName ? call(Expr.Function.ADJ, resolvent.name(variable)) : polynomials);
    }

    /**
     * The step that finds Φ, which is the inverse times {@code top}.
     *
     * @param entries those of Φ, in lowest terms
     * @param found the transform of what is later said to be the inverse transform of Φ
     */
    Step step(Expr top, List<List<RationalFunction>> entries, Expr found) {
        Line line = Line.equal(
                Witness.of(apply("Phi", variable), found),
                term(top, inverse()),
                written(top, Matrix.identity(order())));
        boolean general = !Set.of(PERIOD.name())
                .containsAll(Vectors.symbols(resolvent.matrix().value()));
        return MotionRules.FIND_RESOLVENT
                .step()
                .fact("variable", variable)
                .fact("general", general)
                .fact("order", order())
                .substeps(steps())
                .show(
                        order() > WrittenMatrices.LARGEST_WORKED
                                ? line
                                : line.eq(EntrywiseInversion.written(entries, variable)))
                .build();
    }

    /** The line that defines a function as an inverse transform. It is tested by transforming both sides. */
    static Line definition(Expr function, Expr found, Expr.Transform inverse) {
        return Line.equal(Witness.of(function, found), Witness.of(Trees.shown(inverse), inverse.body()));
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>(List.of(
                resolvent.isTriangular()
                        ? resolvent.diagonalProductStep(variable)
                        : resolvent.characteristicStep(variable)));
        Expr factored = roots.factors().toExpr(variable);
        Expr expanded = resolvent.characteristic().toExpr(variable);
        if (!roots.steps().isEmpty() || (!resolvent.isTriangular() && !factored.equals(expanded))) {
            Step.Builder step = MotionRules.FACTOR_DETERMINANT.step().substeps(roots.steps());
            boolean shown = roots.steps().size() == 1
                    && roots.steps().get(0).lines().stream()
                            .anyMatch(line -> line.last().equals(factored));
            steps.addAll(
                    shown || factored.equals(expanded)
                            ? roots.steps()
                            : List.of(step.show(Line.equal(expanded, factored)).build()));
        }
        if (order() > 1) {
            steps.add(resolvent.adjugateStep(variable));
        }
        return steps;
    }
}
