package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** The scalar equations of A'PA - P = -Q, one for each entry of the symmetric P on or above its diagonal. */
record LyapunovEquations(
        NamedMatrix a, NamedMatrix q, NamedMatrix p, List<String> unknowns, List<LinearEquation> equations) {
    private static final int LARGEST_LISTED_ORDER = 4;

    static LyapunovEquations of(NamedMatrix a, NamedMatrix q) {
        int order = a.value().height();
        String letter = FreeLetters.of(a.value(), q.value()).subscripted("p", "rho");
        BiFunction<Integer, Integer, String> name =
                (i, j) -> letter + "_" + (Math.min(i, j) + 1) + (Math.max(i, j) + 1);
        Matrix p = Matrix.of(order, order, (i, j) -> Scalar.symbol(name.apply(i, j)));
        List<String> unknowns = WrittenMatrices.table(order, order, name).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<LinearEquation> equations = new ArrayList<>();
        for (int row = 0; row < order; row++) {
            for (int column = row; column < order; column++) {
                Map<String, Scalar> multiples = new LinkedHashMap<>();
                unknowns.forEach(unknown -> multiples.put(unknown, Rational.ZERO));
                multiples.put(name.apply(row, column), Scalar.of(-1));
                for (int i = 0; i < order * order; i++) {
                    multiples.merge(
                            name.apply(i / order, i % order),
                            a.value().get(i / order, row).times(a.value().get(i % order, column)),
                            Scalar::plus);
                }
                equations.add(new LinearEquation(
                        equations.size() + 1,
                        multiples,
                        q.value().get(row, column).negate()));
            }
        }
        return new LyapunovEquations(a, q, NamedMatrix.of("P", p), unknowns, equations);
    }

    private int order() {
        return a.value().height();
    }

    private Matrix augmented() {
        return Matrix.of(
                equations.size(),
                unknowns.size() + 1,
                (i, j) -> j < unknowns.size()
                        ? equations.get(i).coefficients().getOrDefault(unknowns.get(j), Rational.ZERO)
                        : equations.get(i).value());
    }

    /** The left side, A'PA - P, for some P. */
    Expr left(NamedMatrix solution) {
        return minus(product(a.transposed().expr(), solution.expr(), a.expr()), solution.expr());
    }

    /** The steps that set up the equations, the first of which holds only at the solution, if there is one. */
    List<Step> setUp(Optional<Matrix> solution) {
        List<Step> steps = new ArrayList<>();
        Line equation = solution.map(found -> Line.of(left(NamedMatrix.of("P", found))))
                .orElseGet(() -> Line.condition(left(p)));
        steps.add(StructureRules.LYAPUNOV_UNKNOWNS
                .step()
                .fact("count", unknowns.size())
                .show(equation.eq(negate(q.expr())))
                .show(WrittenMatrices.beside(p.line(), q.line()))
                .build());
        if (order() <= WrittenMatrices.LARGEST_WORKED) {
            NamedMatrix half = p.times(a);
            NamedMatrix whole = a.transposed().times(half);
            Line second = Line.equal(whole.expr(), product(a.transposed().written(), half.written()));
            Step.Builder products = StructureRules.LYAPUNOV_PRODUCTS
                    .step()
                    .fact("whole", order() < WrittenMatrices.LARGEST_WORKED)
                    .show(Line.equal(half.expr(), product(p.written(), a.written()), half.written()));
            steps.add((order() < WrittenMatrices.LARGEST_WORKED ? products.show(second.eq(whole.written())) : products)
                    .build());
        }
        if (order() <= LARGEST_LISTED_ORDER) {
            steps.add(StructureRules.LYAPUNOV_EQUATIONS.step().show(listed()).build());
        }
        return steps;
    }

    /** Each equation, tested for any P: its left side must be that entry of A'PA - P, and its right side that of -Q. */
    private List<Line> listed() {
        List<Line> lines = new ArrayList<>();
        Expr residual = sum(left(p), q.expr());
        for (int row = 0; row < order(); row++) {
            for (int column = row; column < order(); column++) {
                LinearEquation equation = equations.get(lines.size());
                // One term carries the entry, so that a long sum can still be broken across lines.
                List<Expr> terms = new ArrayList<>(Trees.terms(equation.left()));
                terms.set(
                        0,
                        Witness.of(
                                terms.get(0),
                                minus(terms.get(0), WrittenMatrices.entry(residual, order(), order(), row, column))));
                lines.add(Line.of(sum(terms))
                        .then(Relation.EQUAL, equation.value().toExpr())
                        .noting(equation.tag()));
            }
        }
        return lines;
    }

    /** P and the step that finds it; empty unless there is exactly one. */
    Optional<Worked<Matrix>> solve() {
        Matrix.Echelon echelon = augmented().echelon();
        int count = unknowns.size();
        if (echelon.pivots().size() < count || echelon.pivots().contains(count)) {
            return Optional.empty();
        }
        Matrix solution = p.value().map(entry -> echelon.reduced()
                .get(unknowns.indexOf(entry.symbols().iterator().next()), count));
        Step step = order() > WrittenMatrices.LARGEST_WORKED
                ? StructureRules.SOLVE_MANY_EQUATIONS
                        .step()
                        .fact("count", count)
                        .build()
                : Elimination.solve(unknowns, equations, Map.of()).step();
        NamedMatrix found = NamedMatrix.of("P", solution);
        return Optional.of(new Worked<>(
                solution,
                List.of(step.reopened()
                        .show(found.line().box())
                        .result(found.answer("P"))
                        .build())));
    }

    /** The step that shows a combination of the equations in which every unknown cancels. */
    Step dependence() {
        Matrix augmented = augmented();
        Matrix values = augmented.column(unknowns.size());
        List<Matrix> combinations =
                Vectors.nullBasis(Matrix.of(unknowns.size(), equations.size(), (i, j) -> augmented.get(j, i)));
        Matrix weights = combinations.stream()
                .filter(w -> !w.transpose().times(values).isZero())
                .findFirst()
                .orElse(combinations.get(0));
        Scalar left = weights.transpose().times(values).get(0, 0);
        List<Expr> terms = IntStream.range(0, equations.size())
                .filter(i -> !weights.get(i, 0).isZero())
                .mapToObj(i -> term(weights.get(i, 0).toExpr(), equations.get(i).tag()))
                .toList();
        Expr combined = sum(terms);
        for (LinearEquation equation : equations) {
            combined = Trees.replace(
                    combined, equation.tag(), minus(equation.value().toExpr(), equation.left()));
        }
        Line line = Line.of(Witness.of(Exprs.ZERO, combined)).then(Relation.EQUAL, left.toExpr());
        boolean listed = order() <= LARGEST_LISTED_ORDER;
        return StructureRules.LYAPUNOV_SINGULAR
                .step()
                .fact("contradiction", !left.isZero())
                .fact("listed", listed)
                .fact("single", terms.size() == 1)
                .show(listed ? line.noting(sum(terms)) : line)
                .build();
    }
}
