package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;

/** Judges a basis of zeroing inputs: any independent sequences that the zeros annihilate will do, if there are enough. */
final class SpanningBasis implements Equivalence {
    private static final int SAMPLES = 12;

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return false;
    }

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        Optional<Expr.Symbol> index = Shapes.index(trial.key());
        List<Expr> typed = members(trial);
        if (index.isEmpty() || typed.isEmpty()) {
            return Optional.empty();
        }
        Poly annihilator = Poly.ONE;
        for (Expr zero : Shapes.exprs(trial.answer("zeros").orElseThrow())) {
            Scalar value = Evaluate.exactly(zero).approximate();
            annihilator = value.isZero() ? annihilator : annihilator.times(Poly.withRoot(value));
        }
        for (Expr member : typed) {
            if (!isAnnihilated(trial, member, annihilator, index.get())) {
                return typed.size() == 1
                        ? Optional.empty()
                        : Optional.of(Finding.wrong("not-zeroing").with("member", member));
            }
        }
        int rank = rank(typed, index.get().name());
        if (rank < Shapes.items(trial.key()).size()) {
            return Optional.of(Finding.wrong("basis-incomplete").with("dependent", rank < typed.size()));
        }
        return Optional.of(rank < typed.size() ? Finding.wrongForm("basis-redundant") : Finding.RIGHT);
    }

    /** One formula with free constants stands for what each constant multiplies. */
    private static List<Expr> members(Trial trial) {
        List<Expr> typed = Shapes.exprs(trial.typed());
        Set<String> constants = Shapes.symbols(trial.typed());
        constants.removeAll(Shapes.symbols(trial.key()));
        if (constants.isEmpty()) {
            return typed;
        }
        return typed.stream()
                .flatMap(formula -> constants.stream().anyMatch(constant -> Trees.mentions(formula, constant))
                        ? constants.stream()
                                .filter(constant -> Trees.mentions(formula, constant))
                                .map(chosen -> Trees.substitute(
                                        formula,
                                        constants.stream()
                                                .collect(Collectors.toMap(
                                                        name -> name,
                                                        name -> name.equals(chosen) ? Exprs.ONE : Exprs.ZERO))))
                        : Stream.of(formula))
                .toList();
    }

    static boolean isAnnihilated(Trial trial, Expr member, Poly annihilator, Expr.Symbol index) {
        List<Points.Point> points = IntStream.range(0, SAMPLES)
                .mapToObj(n -> Points.at(index.name(), n))
                .toList();
        // Both sides get the newest sample, so that the comparison has a scale.
        Expr scale = call(
                Expr.Function.ABS,
                Trees.substitute(Shapes.bare(member), index.name(), shifted(index, annihilator.degree())));
        return trial.match()
                .holds(
                        List.of(member),
                        loose -> List.of(sum(
                                scale,
                                sum(IntStream.rangeClosed(0, annihilator.degree())
                                        .mapToObj(i -> product(
                                                annihilator.coefficient(i).toExpr(),
                                                Trees.substitute(loose.get(0), index.name(), shifted(index, i))))
                                        .toList()))),
                        List.of(scale),
                        points);
    }

    static int rank(List<Expr> members, String index) {
        int count = members.size();
        int length = count + 4;
        // A complex matrix has half the rank of the real one made of its parts.
        double[][] parts = new double[2 * count][2 * length];
        for (int i = 0; i < count; i++) {
            Expr member = Shapes.bare(members.get(i));
            List<Complex> samples = IntStream.range(0, length)
                    .mapToObj(n -> Points.value(
                            member,
                            name -> name.equals(index)
                                    ? new Complex(n)
                                    : Points.at(index, 0).apply(name)))
                    .toList();
            double size = samples.stream().mapToDouble(Complex::abs).max().orElse(0);
            for (int n = 0; n < length && size > 1e-12 && Double.isFinite(size); n++) {
                Complex sample = samples.get(n).divide(size);
                parts[i][n] = sample.getReal();
                parts[i][length + n] = sample.getImaginary();
                parts[count + i][n] = -sample.getImaginary();
                parts[count + i][length + n] = sample.getReal();
            }
        }
        return (int) Arrays.stream(new SingularValueDecomposition(new Array2DRowRealMatrix(parts, false))
                                .getSingularValues())
                        .filter(value -> value > 1e-8)
                        .count()
                / 2;
    }
}
