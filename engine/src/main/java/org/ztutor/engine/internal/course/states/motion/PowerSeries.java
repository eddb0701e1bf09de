package org.ztutor.engine.internal.course.states.motion;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Approx;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The sampled model from the first terms of the series of the exponential. Two terms are Euler's method.
 *
 * @param count how many terms of A_d are written, I included; B_d has one fewer
 */
record PowerSeries(StateSpace model, Scalar period, int count) {
    static final int MOST_TERMS = 12;
    /** A term this small beside every entry of the sum leaves its printed digits alone. */
    private static final double NEGLIGIBLE = 2e-5;

    static boolean ends(Matrix a) {
        return a.pow(a.height()).isZero();
    }

    /** With as many terms as the printed digits need; empty if the entries are not numbers, or if that is too many. */
    static Optional<PowerSeries> settling(StateSpace model, Scalar period) {
        if (!period.isConstant() || !Vectors.symbols(model.a(), model.b()).isEmpty()) {
            return Optional.empty();
        }
        PowerSeries far = new PowerSeries(model, period, 2 * MOST_TERMS);
        Matrix a = far.stateMatrix();
        Matrix b = far.inputMatrix();
        return IntStream.rangeClosed(3, MOST_TERMS)
                .mapToObj(count -> new PowerSeries(model, period, count))
                .filter(series -> isNear(series.stateMatrix(), a) && isNear(series.inputMatrix(), b))
                .findFirst();
    }

    private static boolean isNear(Matrix partial, Matrix whole) {
        List<Scalar> gaps = partial.minus(whole).entries();
        List<Scalar> sums = whole.entries();
        return IntStream.range(0, gaps.size())
                .allMatch(i -> Math.abs(gaps.get(i).toDouble())
                        <= NEGLIGIBLE * Math.abs(sums.get(i).toDouble()));
    }

    private static Expr overFactorial(Expr top, int k) {
        return k < 2 ? top : over(top, call(Expr.Function.FACTORIAL, integer(k)));
    }

    private NamedMatrix a() {
        return NamedMatrix.of("A", model.a());
    }

    private Expr time() {
        return named(PERIOD, period.toExpr());
    }

    private Matrix stateTerm(int k) {
        return model.a().pow(k).times(period.pow(k).over(EigenPower.factorial(k)));
    }

    private Matrix inputTerm(int k) {
        return stateTerm(k - 1).times(model.b()).times(period.over(Scalar.of(k)));
    }

    private Expr stateLabel(int k, Expr time) {
        return k == 0
                ? NamedMatrix.identity(model.order()).expr()
                : overFactorial(product(power(a().expr(), k), power(time, k)), k);
    }

    private Expr inputLabel(int k) {
        return overFactorial(term(power(a().expr(), k - 1), named("B", model.b().toExpr()), power(time(), k)), k);
    }

    Matrix stateMatrix() {
        return IntStream.range(0, count)
                .mapToObj(this::stateTerm)
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    Matrix inputMatrix() {
        return IntStream.range(1, count)
                .mapToObj(this::inputTerm)
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** For a series that ends: the powers of A down to the first that is zero, and the exponential that they make. */
    List<Step> finite(Expr.Matrix exponential) {
        Step.Builder powers = MotionRules.SERIES_TERMS.step().fact("ends", true).fact("cut", false);
        int last = 0;
        while (!model.a().pow(++last).isZero()) {
            powers.show(WrittenMatrices.multiplied(
                    Line.of(power(a().expr(), last + 1)), model.a().pow(last), model.a()));
        }
        Expr label = named(HoldIntegral.exponential(TIME), exponential);
        Step summed = MotionRules.FINITE_EXPONENTIAL
                .step()
                .show(Line.equal(
                                label,
                                sum(IntStream.range(0, last)
                                        .mapToObj(k -> stateLabel(k, TIME))
                                        .toList()),
                                exponential)
                        .box())
                .build();
        return last == 1 ? List.of(summed) : List.of(powers.build(), summed);
    }

    /**
     * The working that leads to a sampled model.
     *
     * @param sampled that of these terms if the series is {@code cut}, and otherwise the exact one
     */
    List<Step> steps(StateSpace sampled, boolean input, boolean cut, Step.Builder formula) {
        NamedMatrix a = NamedMatrix.of("A_d", sampled.a());
        NamedMatrix b = NamedMatrix.of("B_d", sampled.b());
        int shown = cut ? count : 3;
        IntFunction<Expr> state = k -> stateLabel(k, time());
        formula.show(Line.equal(a.expr(), written(0, shown, state, cut, a.value())));
        if (input) {
            formula.show(Line.equal(b.expr(), written(1, shown, this::inputLabel, cut, b.value())));
        }
        List<Step> steps = new ArrayList<>(List.of(formula.build()));
        if (count > 2) {
            steps.add(terms(cut));
        }
        steps.add(summed(MotionRules.SUM_STATE_SERIES.step(), a, "A", 0, this::stateTerm, cut));
        if (input) {
            Step.Builder step = MotionRules.SUM_INPUT_SERIES.step();
            IntStream.range(1, count)
                    .filter(k -> count > 2)
                    .forEach(k -> step.show(
                            Line.equal(inputLabel(k), rounded(inputTerm(k), cut).toExpr())));
            steps.add(summed(step, b, "B", 1, this::inputTerm, cut));
        }
        return steps;
    }

    /** The terms from one on, and unless the series is cut the dots that stand for the rest of a total. */
    private static Expr written(int from, int to, IntFunction<Expr> term, boolean cut, Matrix total) {
        Expr terms = sum(IntStream.range(from, to).mapToObj(term).toList());
        return cut ? terms : sum(terms, Witness.of(Expr.Constant.ELLIPSIS, minus(total.toExpr(), terms)));
    }

    private Step terms(boolean cut) {
        Step.Builder step = MotionRules.SERIES_TERMS.step().fact("ends", false).fact("cut", cut);
        step.show(Line.equal(stateLabel(1, time()), stateTerm(1).toExpr()));
        for (int k = 2; k < count; k++) {
            Line line = Line.of(stateLabel(k, time()));
            step.show((k == 2
                            ? line.eq(product(
                                    over(Exprs.ONE, integer(2)),
                                    stateTerm(1).toExpr(),
                                    stateTerm(1).toExpr()))
                            : line)
                    .eq(rounded(stateTerm(k), cut).toExpr()));
        }
        return step.build();
    }

    /** The terms of an endless series are added in decimals. */
    private static Matrix rounded(Matrix term, boolean cut) {
        return cut ? term : term.map(entry -> entry instanceof Rational exact ? Approx.inDecimals(exact) : entry);
    }

    private Step summed(
            Step.Builder step, NamedMatrix total, String name, int from, IntFunction<Matrix> term, boolean cut) {
        Line line = Line.of(total.expr());
        if (count == 2) {
            line = line.eq(
                    from == 0
                            ? sum(stateTerm(0).toExpr(), product(period.toExpr(), a().written()))
                            : product(period.toExpr(), model.b().toExpr()));
        } else if (cut && count <= 4) {
            line = line.eq(sum(IntStream.range(from, count)
                    .mapToObj(k -> term.apply(k).toExpr())
                    .toList()));
        }
        return step.fact("euler", count == 2)
                .show(line.eq(total.written()).box())
                .result(total.answer(name))
                .build();
    }
}
