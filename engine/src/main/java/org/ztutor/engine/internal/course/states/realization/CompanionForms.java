package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.Coefficients;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The controllable form, with the coefficients in its last row, and its transpose, the observable form. */
final class CompanionForms {
    private CompanionForms() {}

    static Realization of(Expr label, RationalFunction transfer, Realization.Signals signals, boolean observable) {
        RationalFunction expanded = transfer.expanded();
        int order = expanded.bottom().degree();
        Coefficients a = new Coefficients(signals.letters().subscripted("a", "alpha", "d"), expanded.bottom(), order);
        Coefficients b = new Coefficients(signals.letters().subscripted("b", "beta", "f"), expanded.top(), order);
        Scalar direct = b.value(0);
        Coefficients rest = direct.isZero()
                ? b
                : new Coefficients(
                        signals.letters().subscripted("c", "gamma", "g"),
                        b.polynomial().minus(a.polynomial().times(direct)),
                        order);
        int first = direct.isZero() ? 1 : 0;
        Expr named = named(label, transfer.toExpr(Z));
        List<Step> steps = new ArrayList<>();
        steps.add(signals.step(RealizationRules.READ_COEFFICIENTS)
                .fact("rewritten", !expanded.toExpr(Z).equals(transfer.toExpr(Z)))
                .fact("order", order)
                .fact("common", transfer.commonFactor().degree() > 0)
                .fact("observable", observable)
                .show(Line.equal(named, expanded.toExpr(Z), over(b.form(first, false), a.form(0, true))))
                .show(a.row(1))
                .show(b.row(first))
                .build());
        if (!direct.isZero()) {
            Step.Builder split = signals.step(RealizationRules.SPLIT_DIRECT_TERM)
                    .fact("lettered", true)
                    .fact("direct", Trees.shown(b.name(0)));
            for (int i = 1; i <= order; i++) {
                split.show(Line.equal(
                        rest.name(i),
                        minus(b.name(i), product(a.name(i), b.name(0))),
                        minus(b.value(i).toExpr(), product(a.value(i).toExpr(), direct.toExpr())),
                        rest.value(i).toExpr()));
            }
            steps.add(split.show(Line.equal(
                            named,
                            sum(
                                    direct.toExpr(),
                                    fraction(
                                            rest.polynomial().toExpr(Z),
                                            a.polynomial().toExpr(Z)))))
                    .build());
        }
        Matrix states = Matrix.of(
                order, order, (i, j) -> i == order - 1 ? a.value(order - j).negate() : Scalar.of(j == i + 1 ? 1 : 0));
        Matrix weights = Matrix.of(1, order, (i, j) -> rest.value(order - j));
        Matrix unit = Vectors.lastUnit(order);
        Matrix d = Matrix.identity(1).times(direct);
        StateSpace model = observable
                ? new StateSpace(states.transpose(), weights.transpose(), unit.transpose(), d)
                : new StateSpace(states, unit, weights, d);
        steps.add(observable ? nestDelays(a, rest, direct, signals) : chainDelays(a, rest, direct, signals));
        return new Realization(model, List.of(), steps);
    }

    private static Step chainDelays(Coefficients a, Coefficients rest, Scalar direct, Realization.Signals signals) {
        String inner = signals.inner();
        Expr transform = apply(inner.toUpperCase(Locale.ROOT), Z);
        List<Line> states = IntStream.range(0, a.order())
                .mapToObj(i -> Line.condition(apply(signals.state(i + 1), signals.index()))
                        .eq(signals.advanced(inner, i)))
                .toList();
        Expr output = WrittenValues.sumOfNonzero(
                List.of(term(rest.polynomial().toExpr(Z), transform), term(direct.toExpr(), signals.inputTransform())));
        return signals.step(RealizationRules.CHOOSE_CONTROLLABLE_STATES)
                .fact("inner", apply(inner, signals.index()))
                .fact("order", a.order())
                .show(WrittenMatrices.beside(
                        Line.condition(product(a.polynomial().toExpr(Z), transform))
                                .eq(signals.inputTransform()),
                        Line.condition(signals.outputTransform()).eq(output)))
                .show(new Block.Row(states))
                .build();
    }

    private static Step nestDelays(Coefficients a, Coefficients rest, Scalar direct, Realization.Signals signals) {
        int order = a.order();
        Expr last = signals.stateTransform(order);
        Expr input = signals.inputTransform();
        Expr nested = Exprs.ZERO;
        for (int i = order; i > 0; i--) {
            Expr inner = WrittenValues.sumOfNonzero(List.of(
                    term(rest.value(i).toExpr(), input),
                    term(a.value(i).negate().toExpr(), last),
                    nested));
            nested = product(power(Z, -1), new Expr.Tuple(List.of(inner), Expr.Brackets.SQUARE));
        }
        return signals.step(RealizationRules.CHOOSE_OBSERVABLE_STATES)
                .fact("last", last)
                .fact("innermost", Exprs.symbol(signals.state(1)))
                .fact("outermost", Exprs.symbol(signals.state(order)))
                .fact("order", order)
                .show(WrittenMatrices.beside(
                        Line.condition(signals.outputTransform())
                                .eq(direct.isZero() ? last : sum(last, term(direct.toExpr(), input))),
                        Line.condition(product(a.polynomial().toExpr(Z), last))
                                .eq(term(rest.polynomial().toExpr(Z), input))))
                .show(Line.condition(last).eq(nested))
                .build();
    }
}
