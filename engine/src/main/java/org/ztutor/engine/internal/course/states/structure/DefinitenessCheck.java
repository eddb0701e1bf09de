package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Instance;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Counts the eigenvalues of each sign by Descartes' rule, which is exact since all of them are real. */
record DefinitenessCheck(Instance instance) {
    /** The symmetric part. A form is probed at the sums and differences of unit vectors. */
    private static Matrix symmetric(Instance at) {
        if (at.has("P")) {
            Matrix p = at.matrix(at.given("P"));
            return p.plus(p.transpose()).times(Rational.HALF);
        }
        Expr form = at.formula("V");
        List<String> numbered =
                IntStream.rangeClosed(1, 9).mapToObj(i -> "x_" + i).toList();
        int highest =
                Trees.symbols(form).stream().mapToInt(numbered::indexOf).max().orElse(-1);
        List<String> names = highest >= 0
                ? numbered.subList(0, highest + 1)
                : Stream.of("x", "y", "z").filter(Trees.symbols(form)::contains).toList();
        BiFunction<List<Integer>, Integer, Scalar> value = (pair, sign) -> {
            Instance point = at;
            for (int i = 0; i < names.size(); i++) {
                point = point.with(names.get(i), Scalar.of((i == pair.get(0) ? 1 : 0) + (i == pair.get(1) ? sign : 0)));
            }
            return point.number(form);
        };
        return Matrix.of(names.size(), names.size(), (i, j) -> value.apply(List.of(i, j), 1)
                .minus(value.apply(List.of(i, j), -1))
                .times(Scalar.of(1, 4)));
    }

    private static boolean hasPositiveEigenvalue(Matrix p) {
        return Roots.characteristic(p).coefficients().stream().anyMatch(coefficient -> coefficient.signum() < 0);
    }

    boolean definiteness(Value answer) {
        Matrix p = symmetric(instance);
        boolean negative = hasPositiveEigenvalue(p.negate());
        String word = negative && hasPositiveEigenvalue(p)
                ? "indefinite"
                : (negative ? "negative" : "positive") + (p.rank() == p.height() ? "-definite" : "-semidefinite");
        return answer.equals(new Value.Keyword(word));
    }

    boolean conditions(Value answer) {
        return MinorsCheck.areConditions(instance, answer, DefinitenessCheck::symmetric);
    }
}
