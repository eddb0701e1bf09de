package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * A^n as a combination of the powers of A below the order, whose weights the eigenvalues fix.
 *
 * @param conditions each a row of the equations for the weights
 */
record CayleyHamilton(NamedMatrix a, Poles eigenvalues, List<Condition> conditions) {
    /** The real or the imaginary part of the equation at an eigenvalue, differentiated so many times. */
    record Condition(Scalar eigenvalue, int order, boolean imaginary) {
        Scalar coefficient(int power) {
            Poly slope = Poly.X.pow(power);
            for (int i = 0; i < order; i++) {
                slope = slope.derivative();
            }
            return WrittenValues.value(
                    imaginary ? slope.at(eigenvalue).im() : slope.at(eigenvalue).re());
        }

        Signal value() {
            return new EigenPower(eigenvalue).part(order, imaginary).times(EigenPower.factorial(order));
        }
    }

    static CayleyHamilton of(Matrix a) {
        Poles eigenvalues = Poles.of(Resolvent.of(a).factored());
        List<Condition> conditions = new ArrayList<>();
        for (Root root : eigenvalues.distinct()) {
            for (int order = 0; order < root.multiplicity(); order++) {
                conditions.add(new Condition(root.value(), order, false));
                if (!root.value().isReal()) {
                    conditions.add(new Condition(root.value(), order, true));
                }
            }
        }
        return new CayleyHamilton(NamedMatrix.of("A", a), eigenvalues, conditions);
    }

    private int order() {
        return conditions.size();
    }

    private NamedMatrix coefficients() {
        return NamedMatrix.of(
                "W", Matrix.of(order(), order(), (i, j) -> conditions.get(i).coefficient(j)));
    }

    private SignalMatrix values() {
        return SignalMatrix.of(order(), 1, (i, j) -> conditions.get(i).value());
    }

    /** Those of I, A and so on. */
    List<Signal> weights() {
        return values().after(coefficients().value().inverse()).column(0);
    }

    /** The sum of the matrices, each times its weight. */
    static SignalMatrix combination(List<Matrix> matrices, List<Signal> weights) {
        return SignalMatrix.of(
                weights.size(),
                weights.size(),
                (i, j) -> SignalMatrix.weighted(
                        Matrix.columnOf(matrices.stream()
                                .map(matrix -> matrix.get(i, j))
                                .toList()),
                        weights));
    }

    List<Matrix> powers() {
        return IntStream.range(0, order()).mapToObj(a.value()::pow).toList();
    }

    Worked<Expr.Matrix> power(Expr.Symbol index) {
        FreeLetters letters = FreeLetters.of(a.value());
        String letter = letters.subscripted("alpha", "beta");
        List<Signal> weights = weights();
        List<Expr> names = IntStream.range(0, order())
                .mapToObj(i -> named(letter + "_" + i, SignalMatrix.written(weights.get(i), index)))
                .toList();
        SignalMatrix power = combination(powers(), weights);
        Expr whole = Exprs.power(a.expr(), index);
        Expr form = sum(IntStream.range(0, order())
                .mapToObj(i -> product(
                        names.get(i), i == 0 ? NamedMatrix.identity(order()).expr() : Exprs.power(a.expr(), i)))
                .toList());
        Step.Builder combine = MotionRules.COMBINE_POWERS.step().fact("index", index);
        IntStream.range(2, order())
                .forEach(i -> combine.show(WrittenMatrices.multiplied(
                        Line.of(a.pow(i).expr()), a.value().pow(i - 1), a.value())));
        Expr.Matrix lettered = WrittenMatrices.of(
                order(),
                order(),
                (i, j) -> sum(IntStream.range(0, order())
                        .mapToObj(k -> term(a.value().pow(k).get(i, j).toExpr(), names.get(k)))
                        .filter(term -> !term.equals(Exprs.ZERO))
                        .toList()));
        combine.show(Line.equal(whole, form, lettered))
                .show(Line.equal(whole, power.toExpr(index)).box());
        List<Step> steps = new ArrayList<>(List.of(
                MotionRules.CAYLEY_HAMILTON
                        .step()
                        .fact("order", order())
                        .fact("index", index)
                        .show(Line.equal(whole, form))
                        .build(),
                Eigenvalues.step(Resolvent.of(a), eigenvalues, letters.eigenvalue()),
                equations(names, index, letters.eigenvalue())));
        if (!coefficients().value().sameAs(Matrix.identity(order()))) {
            steps.add(solved(names, weights, index));
        }
        steps.add(combine.build());
        return new Worked<>(power.toExpr(index), steps);
    }

    private Step equations(List<Expr> names, Expr index, Expr lambda) {
        Step.Builder step = MotionRules.EIGENVALUE_EQUATIONS
                .step()
                .fact("index", index)
                .fact("lambda", lambda)
                .fact("repeated", conditions.stream().anyMatch(one -> one.order() > 0))
                .fact("complex", conditions.stream().anyMatch(Condition::imaginary))
                .fact("zero", conditions.stream().anyMatch(one -> one.eigenvalue()
                        .isZero()));
        for (Condition one : conditions) {
            if (!one.eigenvalue().isReal() && one.order() == 0 && !one.imaginary()) {
                step.show(new EigenPower(one.eigenvalue()).polar());
            }
            Expr left = sum(IntStream.range(0, order())
                    .filter(j -> !one.coefficient(j).isZero())
                    .mapToObj(j -> term(one.coefficient(j).toExpr(), names.get(j)))
                    .toList());
            EigenPower power = new EigenPower(one.eigenvalue());
            Line line = (power.isLowered(one.order())
                            ? Line.equal(left, power.lowered(one.order(), index, Rational.ONE))
                            : Line.of(left))
                    .eq(SignalMatrix.written(one.value(), index));
            step.show(
                    !one.eigenvalue().isReal()
                            ? line.noting(word(one.imaginary() ? "of-imaginary-parts" : "of-real-parts"))
                            : one.order() > 0
                                    ? line.noting(word("differentiated"))
                                    : line.noting(Line.condition(lambda)
                                            .eq(one.eigenvalue().toExpr())));
        }
        return step.build();
    }

    private Step solved(List<Expr> names, List<Signal> weights, Expr.Symbol index) {
        NamedMatrix w = coefficients();
        Step.Builder step = MotionRules.SOLVE_FOR_WEIGHTS
                .step()
                .show(w.line())
                .substep(WrittenMatrices.inversion(w, false))
                .show(Line.equal(
                        WrittenMatrices.column(names), product(w.pow(-1).written(), values().toExpr(index))));
        for (int i = 0; i < order(); i++) {
            Expr weight = SignalMatrix.written(weights.get(i), index);
            step.show(Line.equal(names.get(i), weight))
                    .result(Answer.of("weight-" + i, Trees.shown(names.get(i)), new Value.Sequence(weight, index)));
        }
        return step.build();
    }
}
