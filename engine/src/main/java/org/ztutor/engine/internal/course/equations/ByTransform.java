package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.course.transforms.inverse.Samples;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Solves a difference equation by transforming it, with the terms in the initial values shown. */
final class ByTransform {
    private ByTransform() {}

    static Worked<Expr> solve(InitialValueProblem posed, Samples samples, InversionRoute route) {
        InitialValues initial = posed.initial();
        Expr label = posed.label();
        Step.Builder shifts = EquationRules.TRANSFORM_SHIFTS
                .step()
                .fact("atRest", initial.atRest())
                .fact("advances", initial.next() > 0);
        List<Expr> left = new ArrayList<>();
        Expr unknown = named(label, posed.transform().toExpr(Z));
        for (int i = initial.next(); i >= initial.first(); i--) {
            Scalar weight = posed.weights().coefficient(i - initial.first());
            List<Expr> withValues = new ArrayList<>(List.of(term(power(Z, i), unknown)));
            posed.initialTerms(i, n -> initial.at(n).toExpr()).stream()
                    .filter(each -> !each.equals(Exprs.ZERO))
                    .forEach(withValues::add);
            if (!weight.isZero() && i != 0) {
                Line line = Line.of(Exprs.zTransform(apply(samples.name(), shifted(posed.index(), i))));
                Expr general = sum(
                        term(power(Z, i), label), sum(posed.initialTerms(i, n -> apply(samples.name(), integer(n)))));
                shifts.show((initial.atRest() ? line : line.eq(general)).eq(sum(withValues)));
            }
            if (!weight.isZero()) {
                left.add(term(weight.toExpr(), withValues.size() > 1 ? group(sum(withValues)) : withValues.get(0)));
            }
        }
        Expr driven = posed.driven().toExpr(Z);
        if (!posed.driven().isZero()) {
            shifts.show(Line.equal(Exprs.zTransform(posed.drive().toExpr(posed.index())), driven));
        }
        Expr stored = posed.stored()
                .expanded()
                .top()
                .toExpr(Z, -posed.stored().denominator().degree());
        Expr right = posed.stored().isZero() ? driven : posed.driven().isZero() ? stored : sum(stored, driven);
        Expr operator = posed.weights().toExpr(Z, initial.first());
        Line result = Line.of(unknown);
        if (!posed.stored().isZero() && !posed.driven().isZero()) {
            result = result.eq(sum(over(stored, operator), product(over(Exprs.ONE, operator), driven)))
                    .eq(sum(posed.natural().toExpr(Z), posed.forced().toExpr(Z)));
        }
        RationalFunction whole = posed.stored().plus(posed.driven()).over(posed.operator());
        Poly shared = whole.commonFactor().expand();
        if (shared.lowestPower() < shared.degree()) {
            Expr common =
                    Poles.of(Factored.of(shared.withoutOrigin())).factors().toExpr(Z);
            result = result.eq(Exprs.fraction(
                    term(posed.transform().numerator().toExpr(Z), common),
                    term(posed.transform().denominator().toExpr(Z), common)));
        }
        Step isolate = EquationRules.SOLVE_FOR_TRANSFORM
                .step()
                .fact("function", label)
                .show(Line.of(term(operator, unknown)).then(Relation.EQUAL, right))
                .show(result.eq(posed.transform().toExpr(Z)))
                .result(Answer.of("Y", label, posed.transform().toExpr(Z)))
                .build();
        Worked<Expr> inverted = route.nested(samples.name().toUpperCase(Locale.ROOT), posed.transform(), samples);
        Step transformed =
                shifts.show(Line.of(sum(left)).then(Relation.EQUAL, driven)).build();
        return new Worked<>(
                inverted.value(),
                Stream.concat(Stream.of(transformed, isolate), inverted.steps().stream())
                        .toList());
    }
}
