package org.ztutor.engine.internal.mathematics.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;

/** Evaluates expressions that hold matrices. A scalar is a matrix of one entry. */
record Matrices<T>(Evaluator<T> evaluator) {
    private static final double NO_PIVOT = 1e-11;

    /** The rank, the determinant, and the rows after Gauss-Jordan elimination. */
    private record Reduced<T>(int rank, T determinant, List<List<T>> rows) {}

    static boolean holdsMatrix(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return call.function() != Expr.Function.DET
                    && call.function() != Expr.Function.RANK
                    && holdsMatrix(call.argument());
        } else if (expr instanceof Expr.Named named) {
            return holdsMatrix(named.value());
        } else if (expr instanceof Expr.Negation negation) {
            return holdsMatrix(negation.operand());
        }
        for (Expr child : Trees.children(expr)) {
            if (holdsMatrix(child)) {
                return true;
            }
        }
        return expr instanceof Expr.Matrix;
    }

    private Arithmetic<T> math() {
        return evaluator.arithmetic();
    }

    T scalar(Expr expr) {
        List<List<T>> value = value(expr);
        if (!isScalar(value)) {
            throw new NoValue();
        }
        return value.get(0).get(0);
    }

    T measure(Expr.Call call) {
        Reduced<T> reduced = reduce(value(call.argument()));
        return call.function() == Expr.Function.DET ? reduced.determinant() : math().whole(reduced.rank());
    }

    List<List<T>> value(Expr expr) {
        if (!holdsMatrix(expr)) {
            return List.of(List.of(evaluator.onScalars(true).value(expr)));
        } else if (expr instanceof Expr.Matrix matrix) {
            return assemble(matrix);
        } else if (expr instanceof Expr.Named named) {
            return value(named.value());
        } else if (expr instanceof Expr.Group group) {
            return value(group.inner());
        } else if (expr instanceof Expr.Negation negation) {
            return scale(value(negation.operand()), math().whole(-1));
        } else if (expr instanceof Expr.Sum sum) {
            return sum.terms().stream().map(this::value).reduce(this::plus).orElseThrow();
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream()
                    .map(this::value)
                    .reduce(this::times)
                    .orElseThrow();
        } else if (expr instanceof Expr.Quotient quotient) {
            return scale(value(quotient.numerator()), math().over(math().whole(1), scalar(quotient.denominator())));
        } else if (expr instanceof Expr.Power power) {
            return power(value(power.base()), evaluator.wholeNumber(power.exponent()));
        } else if (expr instanceof Expr.At at) {
            return new Matrices<>(evaluator.with(at.variable().name(), evaluator.value(at.value()))).value(at.body());
        } else if (expr instanceof Expr.Integral integral) {
            return new Calculus<>(evaluator)
                    .nodes(integral).stream()
                            .map(node -> scale(new Matrices<>(node.at()).value(integral.body()), node.weight()))
                            .reduce(this::plus)
                            .orElseThrow();
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Function.TRANSPOSE) {
            List<List<T>> m = value(call.argument());
            return build(m.get(0).size(), m.size(), (i, j) -> m.get(j).get(i));
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Function.ADJ) {
            List<List<T>> m = value(call.argument());
            return scale(power(m, -1), reduce(m).determinant());
        }
        throw new NoValue();
    }

    private List<List<T>> assemble(Expr.Matrix matrix) {
        List<List<T>> rows = new ArrayList<>();
        for (List<Expr> blockRow : matrix.rows()) {
            List<List<List<T>>> blocks = blockRow.stream().map(this::value).toList();
            for (int i = 0; i < blocks.get(0).size(); i++) {
                List<T> row = new ArrayList<>();
                for (List<List<T>> block : blocks) {
                    require(block.size() == blocks.get(0).size());
                    row.addAll(block.get(i));
                }
                require(rows.isEmpty() || rows.get(0).size() == row.size());
                rows.add(row);
            }
        }
        return rows;
    }

    private static void require(boolean sizesFit) {
        if (!sizesFit) {
            throw new UnfitSizes();
        }
    }

    private static boolean isScalar(List<? extends List<?>> m) {
        return m.size() == 1 && m.get(0).size() == 1;
    }

    private List<List<T>> build(int height, int width, BiFunction<Integer, Integer, T> entry) {
        List<List<T>> rows = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            rows.add(new ArrayList<>());
            for (int j = 0; j < width; j++) {
                rows.get(i).add(entry.apply(i, j));
            }
        }
        return rows;
    }

    private List<List<T>> scale(List<List<T>> m, T factor) {
        return build(m.size(), m.get(0).size(), (i, j) -> math().times(
                        factor, m.get(i).get(j)));
    }

    private List<List<T>> plus(List<List<T>> a, List<List<T>> b) {
        require(a.size() == b.size() && a.get(0).size() == b.get(0).size());
        return build(a.size(), a.get(0).size(), (i, j) -> math().plus(
                        a.get(i).get(j), b.get(i).get(j)));
    }

    private List<List<T>> times(List<List<T>> a, List<List<T>> b) {
        if (isScalar(a) || isScalar(b)) {
            return isScalar(a) ? scale(b, a.get(0).get(0)) : scale(a, b.get(0).get(0));
        }
        require(a.get(0).size() == b.size());
        return build(a.size(), b.get(0).size(), (i, j) -> {
            T sum = math().whole(0);
            for (int k = 0; k < b.size(); k++) {
                sum = math().plus(sum, math().times(a.get(i).get(k), b.get(k).get(j)));
            }
            return sum;
        });
    }

    private List<List<T>> power(List<List<T>> m, int exponent) {
        int size = m.size();
        require(size == m.get(0).size() || exponent == 1);
        List<List<T>> identity = build(size, size, (i, j) -> math().whole(i.equals(j) ? 1 : 0));
        List<List<T>> base = m;
        if (exponent < 0) {
            Reduced<T> both = reduce(build(
                    size, 2 * size, (i, j) -> (j < size ? m : identity).get(i).get(j % size)));
            if (math().size(reduce(m).determinant()) == 0) {
                throw new ArithmeticException("singular matrix");
            }
            base = build(size, size, (i, j) -> both.rows().get(i).get(size + j));
        }
        List<List<T>> result = identity;
        for (long left = Math.abs((long) exponent); left > 0; left /= 2) {
            result = left % 2 == 1 ? times(result, base) : result;
            base = left > 1 ? times(base, base) : base;
        }
        return result;
    }

    private Reduced<T> reduce(List<List<T>> m) {
        List<List<T>> rows = new ArrayList<>(m);
        // Doubles leave noise where exact arithmetic leaves zero.
        double noise = math() instanceof DoubleArithmetic
                ? NO_PIVOT
                        * m.stream()
                                .flatMap(List::stream)
                                .mapToDouble(math()::size)
                                .max()
                                .orElse(0)
                : 0;
        T determinant = math().whole(1);
        int rank = 0;
        for (int column = 0; column < m.get(0).size() && rank < rows.size(); column++) {
            int best = rank;
            for (int i = rank; i < rows.size(); i++) {
                best = math().size(rows.get(i).get(column))
                                > math().size(rows.get(best).get(column))
                        ? i
                        : best;
            }
            T pivot = rows.get(best).get(column);
            if (math().size(pivot) > noise) {
                Collections.swap(rows, rank, best);
                determinant = math().times(determinant, best == rank ? pivot : math().negate(pivot));
                rows = eliminate(rows, rank++, column);
            }
        }
        return new Reduced<>(rank, rank < rows.size() ? math().whole(0) : determinant, rows);
    }

    private List<List<T>> eliminate(List<List<T>> rows, int top, int column) {
        List<T> unit = rows.get(top).stream()
                .map(entry -> math().over(entry, rows.get(top).get(column)))
                .toList();
        return build(
                rows.size(),
                unit.size(),
                (i, j) -> i == top
                        ? unit.get(j)
                        : math().minus(
                                        rows.get(i).get(j),
                                        math().times(rows.get(i).get(column), unit.get(j))));
    }
}
