package org.ztutor.engine.internal.derivation.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * How a person factors a polynomial: take out the variable, try simple roots, use the quadratic formula, and only then
 * reach for a calculator.
 *
 * @param factors monic linear factors and quadratics with complex roots, in decimals where square roots are unwieldy
 * @param steps the working; none if every factor was linear already
 */
public record RootFinding(Factored factors, List<Step> steps) {
    /** Whether the step ends in the roots of a factor. */
    public static boolean solves(Step step) {
        return AlgebraRules.QUADRATIC_FORMULA.isRuleOf(step) || AlgebraRules.NUMERIC_ROOTS.isRuleOf(step);
    }

    public static RootFinding of(Factored product, Expr.Symbol variable) {
        List<Step> steps = new ArrayList<>();
        Factored monic = product.monicFactors();
        Factored factors = Factored.of(monic.gain());
        for (Factor factor : monic.factors()) {
            Factored split = Factoring.overReals(Factored.of(factor.base()));
            explain(factor.base().withoutOrigin(), split, variable, steps);
            factors = factors.times(split.pow(factor.power()));
        }
        return new RootFinding(tidy(factors), List.copyOf(steps));
    }

    /** All roots, with the upper one of a conjugate pair first. */
    public List<Root> roots() {
        List<Root> roots = new ArrayList<>();
        for (Factor factor : factors.factors()) {
            Factoring.rootsOfPiece(factor.base())
                    .forEach(root -> roots.add(new Root(WrittenValues.value(root), factor.power())));
        }
        return roots;
    }

    private static Factored tidy(Factored factors) {
        return factors.factors().stream().allMatch(f -> f.base().isRational())
                ? factors
                : factors.map(WrittenValues::value);
    }

    private static void explain(Poly poly, Factored split, Expr.Symbol variable, List<Step> steps) {
        Poly rest = poly;
        while (rest.degree() > 2) {
            Optional<Rational> root = simpleRoot(rest, split);
            if (root.isEmpty()) {
                break;
            }
            Poly factor = Poly.withRoot(root.get());
            Expr written = rest.toExpr(variable);
            rest = rest.over(factor);
            steps.add(AlgebraRules.TRIAL_ROOT
                    .step()
                    .fact("variable", variable)
                    .fact("root", root.get().toExpr())
                    .fact("factor", factor.toExpr(variable))
                    .show(Line.equal(WrittenValues.putting(written, variable, root.get()), Exprs.ZERO))
                    .show(Line.equal(written, Exprs.product(factor.toExpr(variable), rest.toExpr(variable))))
                    .build());
        }
        if (rest.degree() >= 2) {
            explainRest(rest, variable, steps);
        }
    }

    private static Optional<Rational> simpleRoot(Poly poly, Factored split) {
        return split.factors().stream()
                .filter(factor ->
                        factor.base().degree() == 1 && factor.base().isRational() && poly.isMultipleOf(factor.base()))
                .map(factor -> (Rational) factor.base().coefficient(0).negate())
                .min(Comparator.comparing(Rational::denominator)
                        .thenComparing(root -> root.numerator().abs()));
    }

    private static void explainRest(Poly poly, Expr.Symbol variable, List<Step> steps) {
        if (poly.degree() == 2 && poly.symbols().isEmpty()) {
            steps.add(quadraticFormula(poly, variable));
            return;
        }
        Factored exact = Factoring.exactly(Factored.of(poly));
        if (exact.factors().get(0).base().degree() < poly.degree()) {
            steps.add(AlgebraRules.SPLIT_INTO_FACTORS
                    .step()
                    .show(Line.equal(poly.toExpr(variable), exact.toExpr(variable)))
                    .build());
            exact.factors().stream()
                    .filter(f -> f.base().degree() > 1)
                    .forEach(f -> explainRest(f.base(), variable, steps));
        } else if (poly.degree() == 2) {
            steps.add(quadraticFormula(poly, variable));
        } else {
            Factored pieces = tidy(Factoring.overReals(exact));
            List<Expr> printed = pieces.factors().stream()
                    .flatMap(piece -> Collections.nCopies(
                            piece.power(),
                            WrittenValues.pair(WrittenValues.value(
                                    Factoring.rootsOfPiece(piece.base()).get(0))))
                            .stream())
                    .toList();
            List<Expr> meanings = PrintedRoots.meanings(Factored.of(poly), variable, printed);
            List<Line> roots = IntStream.range(0, printed.size())
                    .mapToObj(
                            i -> Line.equal(Witness.of(variable, meanings.get(i)), PrintedRoots.upper(printed.get(i))))
                    .distinct()
                    .toList();
            steps.add(AlgebraRules.NUMERIC_ROOTS
                    .step()
                    .fact("exact", pieces.factors().stream().allMatch(piece -> piece.base()
                            .isExact()))
                    .show(Line.equal(poly.toExpr(variable), pieces.toExpr(variable)))
                    .show(new Block.Row(roots))
                    .build());
        }
    }

    private static Step quadraticFormula(Poly monic, Expr.Symbol variable) {
        Scalar b = monic.coefficient(1);
        Scalar c = monic.coefficient(0);
        Scalar discriminant = monic.discriminant();
        List<Scalar> roots = Factoring.rootsOfPiece(monic);
        Scalar upper = WrittenValues.value(roots.get(0));
        List<Expr> sides = new ArrayList<>();
        // With symbols, which root takes the plus sign depends on their values, so the formula is left out.
        if (monic.symbols().isEmpty() && b.isZero()) {
            sides.add(new Expr.PlusMinus(Exprs.BLANK, Exprs.sqrt(c.negate().toExpr())));
        } else if (monic.symbols().isEmpty()) {
            Expr worked = Exprs.minus(Exprs.power(b.toExpr(), 2), Exprs.product(Exprs.integer(4), c.toExpr()));
            for (Expr radicand : List.of(worked, discriminant.toExpr())) {
                sides.add(Exprs.over(new Expr.PlusMinus(b.negate().toExpr(), Exprs.sqrt(radicand)), Exprs.integer(2)));
            }
        }
        Line line;
        if (!upper.isReal() || discriminant.isZero()) {
            Expr pair = WrittenValues.pair(upper);
            sides.add(pair);
            sides.add(upper.isConstant() ? WrittenValues.pair(upper.approximate()) : pair);
            List<Expr> printed = Collections.nCopies(upper.isReal() ? 2 : 1, pair);
            line = Line.equal(
                    Witness.of(
                            variable,
                            PrintedRoots.meanings(Factored.of(monic), variable, printed)
                                    .get(0)),
                    sides.stream().map(PrintedRoots::upper).toArray(Expr[]::new));
        } else {
            List<Expr> printed =
                    List.of(upper.toExpr(), WrittenValues.value(roots.get(1)).toExpr());
            line = Line.equal(
                            Witness.of(
                                    variable, Exprs.list(PrintedRoots.meanings(Factored.of(monic), variable, printed))),
                            sides.stream().map(PrintedRoots::both).toArray(Expr[]::new))
                    .eq(Exprs.list(printed));
        }
        return AlgebraRules.QUADRATIC_FORMULA
                .step()
                .fact("quadratic", monic.toExpr(variable))
                .fact("roots", !upper.isReal() ? "complex" : discriminant.isZero() ? "double" : "real")
                .show(line)
                .build();
    }
}
