package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.LinearEquation;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Finds the constants by putting values into the cleared identity: first the real poles, then small whole numbers. */
record Substitution(List<Step> steps, Map<String, Scalar> values) {
    static Substitution of(Factored numerator, ExpansionForm form) {
        Map<String, Poly> multiplies = form.multiplies();
        Map<String, Scalar> values = new LinkedHashMap<>();
        List<Step> steps = new ArrayList<>();
        for (Factor factor : form.denominator().factors()) {
            if (factor.base().degree() == 1) {
                Scalar pole =
                        factor.base().coefficient(0).negate().over(factor.base().lead());
                LinearEquation equation = equationAt(pole, 0, numerator, multiplies);
                String name = equation.coefficients().keySet().iterator().next();
                Scalar value = equation.value()
                        .over(equation.coefficients().values().iterator().next());
                values.put(name, value);
                Line solved = Line.of(equation.left())
                        .then(Relation.EQUAL, equation.value().toExpr());
                Expr letter = Exprs.symbol(name);
                steps.add(substituted(FractionRules.SUBSTITUTE_POLE, pole, numerator, form)
                        .fact("name", letter)
                        .show(
                                equation.left().equals(letter)
                                        ? solved
                                        : solved.implies(letter).eq(value.toExpr()))
                        .result(Answer.of(name, letter, value.toExpr()))
                        .build());
            }
        }
        List<LinearEquation> equations = new ArrayList<>();
        for (int i = 0; values.size() + equations.size() < multiplies.size(); i++) {
            Scalar point = Scalar.of(i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            if (!form.denominator().at(point).isZero()) {
                LinearEquation equation = equationAt(point, equations.size() + 1, numerator, multiplies);
                equations.add(equation);
                steps.add(substituted(FractionRules.SUBSTITUTE_VALUE, point, numerator, form)
                        .show(equation.line())
                        .build());
            }
        }
        if (equations.isEmpty()) {
            return new Substitution(steps, values);
        }
        Elimination.Solved solved = Elimination.solve(List.copyOf(multiplies.keySet()), equations, values);
        steps.add(solved.step());
        return new Substitution(steps, solved.values());
    }

    private static LinearEquation equationAt(
            Scalar point, int number, Factored numerator, Map<String, Poly> multiplies) {
        Map<String, Scalar> row = new LinkedHashMap<>();
        multiplies.forEach((name, poly) -> row.put(name, poly.at(point)));
        return new LinearEquation(number, row, numerator.at(point));
    }

    private static Step.Builder substituted(Rule rule, Scalar point, Factored numerator, ExpansionForm form) {
        Expr.Symbol variable = form.writing().variable();
        return rule.step()
                .fact("variable", variable)
                .fact("value", point.toExpr())
                .show(Line.of(WrittenValues.putting(form.writing().of(numerator), variable, point))
                        .then(Relation.EQUAL, WrittenValues.putting(form.cleared(), variable, point)));
    }
}
