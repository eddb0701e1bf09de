package org.ztutor.engine.internal.derivation.fractions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.CoefficientMatching;
import org.ztutor.engine.internal.derivation.moves.Division;
import org.ztutor.engine.internal.derivation.moves.Elimination;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/**
 * Expands a rational function in partial fractions.
 *
 * @param taken symbols that must not name constants, such as the matrices A to D of the surrounding problem
 */
public record PartialFractions(Writing writing, Method method, Set<String> taken) {
    /** How the constants are found. */
    public enum Method {
        /** Limits at real poles, and coefficient matching for what quadratic factors leave. */
        LIMITS,
        SUBSTITUTION,
        COEFFICIENTS
    }

    /** Factors the denominator first if need be, with those steps leading the others. */
    public Expansion prepareAndExpand(Expr label, Expr shown, RationalFunction function) {
        PreparedFraction prepared = PreparedFraction.of(label, shown, function, writing.variable());
        Expansion expansion = expand(label, prepared.function());
        List<Step> steps = new ArrayList<>(prepared.steps());
        steps.addAll(expansion.steps());
        return new Expansion(expansion.polynomialPart(), expansion.terms(), List.copyOf(steps));
    }

    /** @param function as {@link PreparedFraction} leaves it */
    public Expansion expand(Expr label, RationalFunction function) {
        if (function.denominator().degree() == 0 || function.isZero()) {
            return new Expansion(function.top(), List.of(), List.of());
        }
        Expr whole = Exprs.named(label, writing.of(function));
        if (function.isStrictlyProper()) {
            return expandProper(whole, whole, Poly.ZERO, function, new ArrayList<>());
        }
        Division division = Division.of(function.top(), function.bottom(), writing.variable());
        RationalFunction rest = new RationalFunction(Factored.of(division.remainder()), function.denominator());
        Expr remainder = Exprs.named(Exprs.apply("rho", writing.variable()), writing.of(rest));
        Step.Builder divide = FractionRules.POLYNOMIAL_PART
                .step()
                .substeps(division.rows())
                .show(division.layout())
                .show(Line.equal(whole, Exprs.sum(writing.of(division.quotient()), writing.of(rest))));
        return expandProper(whole, remainder, division.quotient(), rest, new ArrayList<>(List.of(divide.build())));
    }

    private Expansion expandProper(
            Expr whole, Expr proper, Poly polynomialPart, RationalFunction function, List<Step> steps) {
        List<Factor> factors = function.denominator().factors();
        Factor first = factors.get(0);
        if (factors.size() == 1 && function.numerator().degree() < first.base().degree()) {
            return new Expansion(
                    polynomialPart, List.of(new Expansion.Term(function.top(), first.base(), first.power())), steps);
        }
        Set<String> unavailable = new HashSet<>(taken);
        unavailable.addAll(function.symbols());
        ExpansionForm form = ExpansionForm.of(function.denominator(), writing, unavailable);
        int start = steps.size();
        steps.add(FractionRules.EXPANSION_FORM
                .step()
                .fact("remainder", !polynomialPart.isZero())
                .fact("simple", (int) factors.stream()
                        .filter(f -> f.base().degree() == 1 && f.power() == 1)
                        .count())
                .fact("repeated", factors.stream().anyMatch(f -> f.power() > 1))
                .fact("quadratic", factors.stream().anyMatch(f -> f.base().degree() == 2))
                .show((polynomialPart.isZero() ? Line.of(proper) : Line.equal(proper, writing.of(function)))
                        .eq(form.toExpr()))
                .build());
        Map<String, Scalar> values = findConstants(proper, function, form, steps);
        Expansion expansion = new Expansion(polynomialPart, form.terms(values), List.of());
        steps.set(start, Steps.bind(steps.get(start), Elimination.named(values)));
        int last = steps.size() - 1;
        steps.set(last, Steps.concluded(steps.get(last), Line.equal(whole, expansion.toExpr(writing))));
        return new Expansion(polynomialPart, expansion.terms(), List.copyOf(steps));
    }

    private Map<String, Scalar> findConstants(
            Expr proper, RationalFunction function, ExpansionForm form, List<Step> steps) {
        if (method == Method.SUBSTITUTION) {
            Substitution found = Substitution.of(function.numerator(), form);
            Step step = FractionRules.CONSTANTS_BY_SUBSTITUTION
                    .step()
                    .fact("variable", writing.variable())
                    .show(Line.of(writing.of(function.numerator())).then(Relation.EQUAL, form.cleared()))
                    .substeps(found.steps())
                    .build();
            steps.add(Steps.bind(step, Elimination.named(found.values())));
            return found.values();
        }
        Map<String, Scalar> known = Map.of();
        if (method == Method.LIMITS) {
            Residues residues = new Residues(proper, function.numerator(), form);
            known = residues.values();
            boolean all = known.size() == function.denominator().degree();
            if (!known.isEmpty()) {
                steps.add(FractionRules.CONSTANTS_BY_LIMITS
                        .step()
                        .fact("all", all)
                        .fact("variable", writing.variable())
                        .substeps(residues.steps())
                        .build());
            }
            if (all) {
                return known;
            }
        }
        CoefficientMatching matching =
                CoefficientMatching.of(function.top(), form.cleared(), form.multiplies(), known, writing);
        steps.add(FractionRules.CONSTANTS_BY_MATCHING
                .step()
                .fact("known", !known.isEmpty())
                .fact("variable", writing.variable())
                .show(matching.identity())
                .substeps(matching.steps())
                .build());
        return matching.values();
    }
}
