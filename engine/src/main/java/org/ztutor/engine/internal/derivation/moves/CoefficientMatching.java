package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * Finds the multiples of given polynomials that add up to a target: multiply out, collect, one equation a power, solve.
 *
 * @param identity the multiplying out and collecting
 * @param steps one for each power, then the solving
 */
public record CoefficientMatching(Line identity, List<Step> steps, Map<String, Scalar> values) {
    /**
     * @param form the sum as it stands before anything is multiplied out, with the unknowns as plain symbols
     * @param multiplies the polynomial that each unknown multiplies, in writing order
     * @param known values found earlier
     */
    public static CoefficientMatching of(
            Poly target, Expr form, Map<String, Poly> multiplies, Map<String, Scalar> known, Writing writing) {
        List<LinearEquation> equations = new ArrayList<>();
        List<Expr> collected = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        int degree = multiplies.values().stream().mapToInt(Poly::degree).max().orElse(0);
        for (int i = 0; i <= degree; i++) {
            int power = writing.rising() ? i : degree - i;
            Map<String, Scalar> row = new LinkedHashMap<>();
            multiplies.forEach((name, poly) -> row.put(name, poly.coefficient(power)));
            LinearEquation equation = new LinearEquation(equations.size() + 1, row, target.coefficient(power));
            if (!equation.coefficients().isEmpty()) {
                equations.add(equation);
                Expr multiple = power == 0 && equation.left() instanceof Expr.Sum
                        ? Exprs.group(equation.left())
                        : equation.left();
                collected.add(Exprs.term(multiple, Exprs.power(writing.variable(), power)));
                steps.add(match(equation, writing.variable(), power));
            }
        }
        List<Expr> spread = new ArrayList<>();
        multiplies.forEach((name, poly) -> spread.add(multiple(name, poly, writing)));
        Elimination.Solved solved = Elimination.solve(List.copyOf(multiplies.keySet()), equations, known);
        Line identity = Line.of(writing.of(target))
                .then(Relation.EQUAL, form)
                .eq(Exprs.sum(spread))
                .eq(Exprs.sum(collected));
        steps.replaceAll(step -> Steps.bind(step, solved.named()));
        steps.add(solved.step());
        return new CoefficientMatching(Steps.bindLine(identity, solved.named()), List.copyOf(steps), solved.values());
    }

    /** The step that equates the coefficients of one power. */
    private static Step match(LinearEquation equation, Expr variable, int power) {
        return AlgebraRules.COEFFICIENT_MATCH
                .step()
                .fact("power", Exprs.power(variable, power))
                .fact("constant", power == 0)
                .show(equation.line())
                .build();
    }

    /** The same from the two coefficients as they stand, if the left one has a constant to take across. */
    public static Step match(Expr left, Scalar right, LinearEquation equation, Expr variable, int power) {
        Step match = match(equation, variable, power);
        Line moved = Line.of(left)
                .then(Relation.EQUAL, right.toExpr())
                .implies(equation.left())
                .then(Relation.EQUAL, equation.value().toExpr())
                .noting(equation.tag());
        return equation.value().sameAs(right) ? match : match.with(List.of(moved), List.of(), List.of());
    }

    private static Expr multiple(String name, Poly poly, Writing writing) {
        return poly.lowestPower() == poly.degree()
                ? Exprs.term(
                        poly.lead().toExpr(),
                        Exprs.symbol(name),
                        writing.of(Poly.monomial(Rational.ONE, poly.degree())))
                : Exprs.term(Exprs.symbol(name), writing.of(poly));
    }
}
