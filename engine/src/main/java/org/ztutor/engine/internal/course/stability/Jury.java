package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.abs;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.RootLocation;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Jury's test on a polynomial with numeric coefficients, the boundary cases included. */
public final class Jury {
    private final Poly poly;
    private final Expr.Symbol name;
    private final JuryTable table;
    private final List<Step> steps = new ArrayList<>();

    /** For each comparison in the table's chain, 1 if it holds, 0 on equality, -1 if it fails outright. */
    private final List<Integer> chain = new ArrayList<>();

    private final RootLocation location;

    /** @param whole whether the table is wanted even after a condition has settled the matter */
    Jury(Poly given, Expr.Symbol name, boolean normalized, boolean whole) {
        this.poly = given.lead().signum() < 0 ? given.negate() : given;
        this.name = name;
        this.table = JuryTable.of(poly, normalized);
        steps.add(table.coefficientsStep(
                given.lead().signum() < 0
                        ? List.of(Line.equal(
                                Witness.of(new Expr.Apply(name, Z), Exprs.negate(given.toExpr(Z))), poly.toExpr(Z)))
                        : List.of()));
        int ends = firstConditions(whole);
        boolean settled = !whole && (ends < 0 || chain.get(0) < 0);
        if (settled || !rows(whole)) {
            location = RootLocation.OUTSIDE;
            return;
        }
        int first = chain.stream().filter(sign -> sign <= 0).findFirst().orElse(1);
        location = table.hasZeroRow()
                ? boundary()
                : ends < 0 || first < 0
                        ? RootLocation.OUTSIDE
                        : ends > 0 && first > 0 ? RootLocation.INSIDE : boundary();
    }

    /** Where the roots lie, by the test alone. */
    public static RootLocation locate(Poly poly) {
        return poly.degree() < 1 ? RootLocation.INSIDE : new Jury(poly, Exprs.symbol("P"), true, false).location;
    }

    Worked<RootLocation> worked() {
        return new Worked<>(location, steps);
    }

    Answer table() {
        return table.answer();
    }

    private static Line compared(Line left, Expr right, int sign, int wanted) {
        Line line = left.then(sign == 0 ? Relation.EQUAL : sign > 0 ? Relation.GREATER : Relation.LESS, right);
        return line.noting(word(sign == wanted ? "holds" : "fails"));
    }

    /** Records the three conditions, and gives the worse of the two at z = 1 and z = -1. */
    private int firstConditions(boolean whole) {
        int degree = poly.degree();
        Scalar constant = poly.coefficient(0);
        int size = constant.abs().compare(poly.lead());
        chain.add(-size);
        Line sizes = Line.equal(
                abs(named("a_" + degree, constant.toExpr())), constant.abs().toExpr());
        Step.Builder step = StabilityRules.JURY_CONDITIONS
                .step()
                .fact("degree", degree)
                .fact("function", name)
                .show(compared(sizes, named("a_0", poly.lead().toExpr()), size, -1)
                        .eq(poly.lead().toExpr()));
        int worst = 1;
        for (int point : List.of(1, -1)) {
            Scalar value = poly.at(Scalar.of(point));
            int wanted = point < 0 && degree % 2 == 1 ? -1 : 1;
            Expr label = new Expr.Apply(name, integer(point));
            Line line = table.at(name.name(), point);
            step.show(compared(value.isZero() ? line : line.eq(value.toExpr()), Exprs.ZERO, value.signum(), wanted))
                    .result(Answer.of(point > 0 ? "at-one" : "at-minus-one", label, value.toExpr()));
            worst = Math.min(worst, value.signum() * wanted);
        }
        steps.add(step.fact("failed", Math.min(worst, -size) <= 0)
                .fact("outright", Math.min(worst, -size) < 0)
                .fact("whole", whole)
                .fact("rows", table.rows().size() - 1)
                .build());
        return worst;
    }

    /** Records the rows, and tells whether it got to the last one. */
    private boolean rows(boolean whole) {
        if (table.rows().size() == 1) {
            return true;
        }
        steps.add(table.startStep());
        for (int row = 1; row < table.rows().size(); row++) {
            List<Scalar> entries = table.rows().get(row);
            Scalar first = entries.get(0);
            Scalar last = entries.get(entries.size() - 1);
            int sign = table.normalized() ? first.signum() : first.abs().compare(last.abs());
            chain.add(sign);
            Line line = table.normalized()
                    ? compared(
                            sign == 0 ? Line.of(table.entry(row, 0)) : Line.equal(table.entry(row, 0), first.toExpr()),
                            Exprs.ZERO,
                            sign,
                            1)
                    : compared(
                                    Line.equal(
                                            abs(table.entry(row, 0)),
                                            first.abs().toExpr()),
                                    last.abs().toExpr(),
                                    sign,
                                    1)
                            .eq(abs(table.last(row)));
            steps.add(table.rowStep(row)
                    .fact("zero", entries.stream().allMatch(Scalar::isZero))
                    .show(line)
                    .build());
            if (!whole && sign < 0 && !chain.contains(0) && row < table.rows().size() - 1) {
                return false;
            }
        }
        steps.add(StabilityRules.JURY_TABLE
                .step()
                .fact("normalized", table.normalized())
                .show(table.block(table.rows().size() - 1))
                .build());
        return true;
    }

    /** Roots on the circle, and pairs mirrored in it, are the roots shared with the reversed polynomial. */
    private RootLocation boundary() {
        Poly mirrored = poly.gcd(poly.reversed());
        if (mirrored.degree() < 1) {
            steps.add(StabilityRules.JURY_EQUALITY.step().build());
            return RootLocation.OUTSIDE;
        }
        Poly rest = poly.over(mirrored);
        Poles roots = Poles.of(Factored.of(mirrored));

        steps.add(StabilityRules.JURY_BOUNDARY
                .step()
                .fact("zeroRow", table.hasZeroRow())
                .fact("mirrored", roots.location() == RootLocation.OUTSIDE)
                .fact("factor", mirrored.toExpr(Z))
                .show(Line.equal(
                        named(new Expr.Apply(name, Z), poly.toExpr(Z)), term(mirrored.toExpr(Z), rest.toExpr(Z))))
                .substeps(roots.steps())
                .show(roots.sizes())
                .build());
        if (rest.degree() < 1 || roots.location() == RootLocation.OUTSIDE) {
            return roots.location();
        }
        Jury others = new Jury(rest, Exprs.symbol("R"), table.normalized(), false);
        steps.add(StabilityRules.JURY_OTHER_FACTOR
                .step()
                .fact("factor", rest.toExpr(Z))
                .fact("inside", others.location == RootLocation.INSIDE)
                .substeps(others.steps)
                .build());
        return roots.location().or(others.location);
    }
}
