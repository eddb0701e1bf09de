package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * B_d, the integral of e^(Aτ) B over one period.
 *
 * @param variable that of integration, which is τ unless a constant has that name
 */
record HoldIntegral(StateSpace model, Scalar period, Expr.Symbol variable) {
    static Expr exponential(Expr time) {
        return Exprs.exp(product(symbol("A"), time));
    }

    /** @param integrand e^(At) B */
    Worked<Matrix> integrate(Expr.Matrix exponential, List<List<TimeFunction>> integrand) {
        int order = model.order();
        int inputs = model.b().width();
        Expr.Matrix written = WrittenMatrices.of(
                order, inputs, (i, j) -> integrand.get(i).get(j).toExpr(variable));
        Expr whole = Trees.substitute(exponential, TIME.name(), variable);
        Step.Builder step = MotionRules.INTEGRATE_INPUT_MATRIX
                .step()
                .fact("singular", model.a().determinant().isZero())
                .fact("variable", variable)
                .show(Line.equal(
                        product(
                                named(exponential(variable), whole),
                                named("B", model.b().toExpr())),
                        written));
        Matrix b = Matrix.of(order, inputs, (i, j) -> {
            TimeFunction integral = integrand.get(i).get(j).integral();
            Scalar start = integral.at(Rational.ZERO);
            Scalar exact = integral.at(period).minus(start);
            Scalar decimal = DiscretizeModelSolver.decimal(exact);
            if (!integral.terms().isEmpty()) {
                // Quadrature cannot follow a very fast mode, so it is the check of B_d that vouches for the area.
                Expr area = named(
                        new Expr.Integral(
                                variable,
                                Exprs.ZERO,
                                period.toExpr(),
                                written.rows().get(i).get(j)),
                        exact.toExpr());
                Expr ends = new Expr.At(integral.toExpr(variable), variable, period.toExpr());
                Line line = Line.equal(area, start.isZero() ? ends : minus(ends, start.toExpr()));
                step.show(
                        (order > WrittenMatrices.LARGEST_WORKED && period.isConstant() ? line : line.eq(exact.toExpr()))
                                .eq(decimal.toExpr()));
            }
            return decimal;
        });
        NamedMatrix result = NamedMatrix.of("B_d", b);
        return new Worked<>(
                b,
                List.of(step.show(result.line().box())
                        .result(result.answer("B"))
                        .build()));
    }

    /** The formula, tested with both sides times A: that makes the integral the rise of its integrand. */
    Line formula(Matrix sampledA, Matrix sampledB) {
        Expr.Integral area =
                new Expr.Integral(variable, Exprs.ZERO, PERIOD, product(exponential(variable), symbol("B")));
        Meanings ends = Meanings.NONE
                .name(exponential(PERIOD), sampledA.toExpr())
                .name(exponential(Exprs.ZERO), Matrix.identity(model.order()).toExpr())
                .name(symbol("B"), model.b().toExpr());
        UnaryOperator<Expr> at = end -> ends.bind(Trees.substitute(area.body(), variable.name(), end));
        return Line.equal(
                Witness.of(symbol("B_d"), product(model.a().toExpr(), sampledB.toExpr())),
                Witness.of(area, minus(at.apply(area.to()), at.apply(area.from()))));
    }
}
