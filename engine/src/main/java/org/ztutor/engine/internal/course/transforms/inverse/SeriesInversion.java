package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Division;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Finds the first samples of a sequence from its transform in powers of z^-1. */
final class SeriesInversion {

    private SeriesInversion() {}

    /** @param expected the samples by recursion, which the quotient must repeat */
    static List<Step> byDivision(TypedFunction x, Samples expected) {
        Poly top = x.value().top();
        Poly bottom = x.value().bottom();
        int order = bottom.degree();
        int last = expected.values().size() - 1;
        Division division = Division.of(top.shift(last), -order - last, bottom, -order, Z);
        for (int n = 0; n <= last; n++) {
            Scalar sample = division.quotient().coefficient(last - n);
            Verifier.confirm(sample.sameAs(expected.values().get(n)), "sample " + n);
        }
        Expr dividend = top.toExpr(Z, -order);
        Expr divisor = bottom.toExpr(Z, -order);
        Expr quotient = division.quotient().toExpr(Z, -last);
        Expr rest = Exprs.group(division.remainder().toExpr(Z, -order - last));
        boolean ends = division.remainder().isZero();
        List<Step> steps = new ArrayList<>();
        steps.add(inDelays(x));
        Step.Builder divide = InverseRules.LONG_DIVISION
                .step()
                .fact("rows", division.rows().size())
                .fact("ends", ends)
                .fact("last", last)
                .substeps(division.rows());
        if (!division.rows().isEmpty()) {
            divide.show(division.layout());
        }
        steps.add(divide.show(Line.equal(
                        x.named(),
                        ends
                                ? quotient
                                : Exprs.sum(quotient, Witness.of(Expr.Constant.ELLIPSIS, Exprs.over(rest, divisor)))))
                .build());
        steps.add(expected.listed(InverseRules.READ_SAMPLES, x.value()));
        if (!division.rows().isEmpty()) {
            Expr back = Exprs.product(Exprs.group(quotient), Exprs.group(divisor));

            steps.add(InverseRules.CHECK_DIVISION
                    .step()
                    .show(Line.equal(ends ? back : Exprs.sum(back, rest), dividend))
                    .build());
        }
        return steps;
    }

    static List<Step> byRecursion(TypedFunction x, Samples samples) {
        int order = x.value().denominator().degree();
        Poly top = x.value().top();
        Poly bottom = x.value().bottom();
        Recursion recursion = Recursion.onImpulse(x.value(), samples);
        List<Step> steps = new ArrayList<>();
        steps.add(inDelays(x));
        steps.add(InverseRules.CROSS_MULTIPLY_TO_RECURSION
                .step()
                .fact("index", samples.index())
                .show(Line.equal(term(bottom.toExpr(Z, -order), x.named()), top.toExpr(Z, -order)))
                .show(Meanings.NONE
                        .function(samples.name(), samples.index(), Samples.asProbed(x.value(), samples.index()))
                        .asserting(recursion.rule()))
                .build());
        steps.add(recursion.run());
        steps.add(samples.listed(InverseRules.LIST_SAMPLES, x.value()));
        return steps;
    }

    private static Step inDelays(TypedFunction x) {
        int order = x.value().denominator().degree();
        return InverseRules.SERIES_FORM
                .step()
                .fact("degree", order)
                .show(Line.equal(
                        x.named(),
                        Exprs.fraction(
                                x.value().top().toExpr(Z, -order),
                                x.value().bottom().toExpr(Z, -order))))
                .build();
    }
}
