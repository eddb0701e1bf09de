package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.zTransform;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * The pulse transfer function from the continuous step response, as a sum with one term for each mode. For a large
 * model with a symbolic period, one fraction would take pages.
 */
record StepInvariance(StateSpace model, Scalar period, Expr index) {
    private static final RationalFunction PER_STEP = RationalFunction.of(Poly.withRoot(Rational.ONE), Poly.X);

    /** @param integrand e^(At) B */
    Worked<Answer> transfer(Expr label, List<List<TimeFunction>> integrand, Matrix sampledA, Matrix sampledB) {
        List<List<TimeFunction>> responses =
                WrittenMatrices.table(model.c().height(), model.b().width(), (i, j) -> {
                    TimeFunction rising = TimeFunction.weighted(
                                    model.c().row(i),
                                    integrand.stream().map(row -> row.get(j)).toList())
                            .integral();
                    return rising.plus(TimeFunction.constant(model.d().get(i, j).minus(rising.at(Rational.ZERO))));
                });
        Expr response = written((i, j) -> responses.get(i).get(j).toExpr(TIME));
        Expr transfer = written((i, j) ->
                sum(responses.get(i).get(j).terms().stream().map(this::termInZ).toList()));
        Expr inverse = power(minus(product(Z, Matrix.identity(model.order()).toExpr()), sampledA.toExpr()), -1);
        Expr fromMatrices = sum(
                product(model.c().toExpr(), inverse, sampledB.toExpr()),
                model.d().toExpr());
        Expr sampled = written((i, j) ->
                new Expr.Transform(Expr.Operator.Z, responses.get(i).get(j).toExpr(TIME), period.toExpr()));
        Expr samples = Witness.of(zTransform(apply("h", product(index, PERIOD))), sampled);
        Step step = MotionRules.TRANSFER_FROM_STEP_RESPONSE
                .step()
                .show(Line.equal(named(apply("h", TIME), response), response))
                .show(Line.equal(Witness.of(label, fromMatrices), product(PER_STEP.toExpr(Z), samples)))
                .show(Line.equal(named(label, fromMatrices), transfer).box())
                .build();
        Value value = transfer instanceof Expr.Matrix matrix ? Value.Matrix.of(matrix) : new Value.Formula(transfer);
        return new Worked<>(Answer.of("G", label, value), List.of(step));
    }

    private Expr termInZ(TimeFunction.Term term) {
        Mode mode = term.sampled(period);
        return term(
                mode.coefficient().toExpr(),
                mode.withCoefficient(Rational.ONE)
                        .transform()
                        .times(PER_STEP)
                        .lowestTerms()
                        .toExpr(Z));
    }

    private Expr written(BiFunction<Integer, Integer, Expr> entry) {
        return model.isSingle()
                ? entry.apply(0, 0)
                : WrittenMatrices.of(model.c().height(), model.b().width(), entry);
    }
}
