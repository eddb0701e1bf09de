package org.ztutor.engine.internal.syntax.formulas;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;

/** The functions and comparisons of the formula language. */
final class Builtins {
    private static final int ANY = -1;
    private static final Map<String, Builtin> ALL = new HashMap<>();

    private record Builtin(int arity, Function<List<Supplier<Expr>>, Expr> body) {}

    static {
        for (String name :
                List.of("EXP", "LN", "SQRT", "SIN", "COS", "TAN", "ATAN", "ACOS", "ABS", "RE", "IM", "FLOOR")) {
            define(name.toLowerCase(Locale.ROOT), 1, x -> Evaluate.exactly(
                            Exprs.call(Expr.Function.valueOf(name), Values.operand(x.get(0))))
                    .toExpr());
        }
        define("conj", 1, x -> Values.scalar(x.get(0)).conjugate().toExpr());
        define("round", 2, x -> round(Values.scalar(x.get(0)), Values.whole(x.get(1), 0, 15))
                .toExpr());
        define("min", ANY, x -> scalars(x)
                .map(Builtins::real)
                .min(Scalar::compare)
                .orElseThrow(Builtins::empty)
                .toExpr());
        define("max", ANY, x -> scalars(x)
                .map(Builtins::real)
                .max(Scalar::compare)
                .orElseThrow(Builtins::empty)
                .toExpr());
        define("count", 1, x -> Exprs.integer(Values.items(x.get(0)).size()));

        define("expand", 1, x -> expand(x.get(0)));
        define("poly", ANY, x -> scalars(x)
                .map(Poly::withRoot)
                .reduce(Poly.ONE, Poly::times)
                .toExpr(Exprs.symbol("z")));
        define("coefficient", 2, x -> polynomial(x.get(0))
                .coefficient(Values.whole(x.get(1), 0, 400))
                .toExpr());
        define("at", 2, x -> function(x.get(0)).at(Values.scalar(x.get(1))).toExpr());

        define("inv", 1, x -> Values.rows(square(x.get(0)).inverse()));
        define("det", 1, x -> square(x.get(0)).determinant().toExpr());
        define("rank", 1, x -> Exprs.integer(Values.matrix(x.get(0)).rank()));
        define("transpose", 1, x -> Values.rows(Values.matrix(x.get(0)).transpose()));
        define(
                "diag",
                ANY,
                x -> Values.rows(Matrix.of(
                        x.size(), x.size(), (i, j) -> i.equals(j) ? Values.scalar(x.get(i)) : Rational.ZERO)));

        define("size", ANY, x -> x.stream()
                .flatMap(Builtins::numbers)
                .map(Scalar::abs)
                .max(Scalar::compare)
                .orElse(Rational.ZERO)
                .toExpr());
        define("integer", ANY, x -> everyNumber(Values.list(x), Rational::isInteger));
        define(
                "short",
                2,
                x -> everyNumber(
                        x.get(0),
                        number -> BigInteger.TEN
                                        .pow(Values.whole(x.get(1), 0, 15))
                                        .mod(number.denominator())
                                        .signum()
                                == 0));
        define(
                "simple",
                2,
                x -> everyNumber(
                        x.get(0),
                        number ->
                                number.denominator().compareTo(BigInteger.valueOf(Values.whole(x.get(1), 1, 1_000_000)))
                                        <= 0));
        define("real", ANY, x -> Values.truth(scalars(x).allMatch(Scalar::isReal)));
        define("distinct", ANY, x -> Values.truth(distinct(scalars(x).toList())));
        // The branch not taken may have no value.
        ALL.put("if", new Builtin(3, x -> x.get(Values.isTrue(x.get(0).get()) ? 1 : 2)
                .get()));
    }

    private Builtins() {}

    static Set<String> names() {
        return ALL.keySet();
    }

    static Supplier<Expr> call(String name, List<Supplier<Expr>> arguments) {
        Builtin builtin = Objects.requireNonNull(ALL.get(name));
        if (builtin.arity() != ANY && builtin.arity() != arguments.size()) {
            throw new InputException(name + " takes " + builtin.arity() + (builtin.arity() == 1 ? " value" : " values")
                    + ", not " + arguments.size());
        }
        return () -> builtin.body().apply(arguments);
    }

    static boolean compare(Expr left, String sign, Expr right) {
        if (sign.startsWith("=") || sign.equals("!=")) {
            return same(left, right) != sign.equals("!=");
        }
        int order = real(Values.scalar(left).minus(Values.scalar(right))).signum();
        return order == 0 ? sign.endsWith("=") : (order < 0) == sign.startsWith("<");
    }

    private static Scalar real(Scalar value) {
        if (!value.isReal()) {
            throw new ArithmeticException("complex numbers have no order; compare abs(...) or re(...)");
        }
        return value;
    }

    private static boolean same(Expr left, Expr right) {
        if (left instanceof Expr.Word || right instanceof Expr.Word) {
            return left.equals(right);
        }
        List<Scalar> these = scalars(List.of(left)).toList();
        List<Scalar> those = scalars(List.of(right)).toList();
        return these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> these.get(i).sameAs(those.get(i)));
    }

    private static void define(String name, int arity, Function<List<Expr>, Expr> body) {
        ALL.put(
                name,
                new Builtin(arity, x -> body.apply(x.stream().map(Supplier::get).toList())));
    }

    private static Stream<Scalar> scalars(List<Expr> values) {
        return values.stream().flatMap(Values::entries).map(Values::scalar);
    }

    /** The numbers that a reader sees in a value, with real and imaginary parts apart and infinity left out. */
    private static Stream<Scalar> numbers(Expr value) {
        Expr expr = value instanceof Expr.Verbatim ? Values.operand(value) : value;
        if (expr instanceof Expr.Power power
                && Trees.symbols(power.exponent()).isEmpty()
                && !Trees.symbols(power.base()).isEmpty()) {
            return numbers(power.base());
        } else if (Trees.any(
                expr,
                node -> node instanceof Expr.Symbol
                        || node instanceof Expr.Tuple
                        || node instanceof Expr.Word
                        || node == Expr.Constant.INFINITY)) {
            return Trees.children(expr).stream().flatMap(Builtins::numbers);
        }
        Scalar number = Values.scalar(expr);
        return Stream.of(number.re(), number.im());
    }

    private static Expr everyNumber(Expr value, Predicate<Rational> test) {
        return Values.truth(numbers(value).allMatch(number -> number instanceof Rational exact && test.test(exact)));
    }

    private static boolean distinct(List<Scalar> values) {
        return IntStream.range(0, values.size())
                .allMatch(i -> values.subList(0, i).stream().noneMatch(values.get(i)::sameAs));
    }

    private static Scalar round(Scalar value, int places) {
        if (!value.isReal()) {
            return Scalar.complex(round(value.re(), places), round(value.im(), places));
        }
        Scalar scale = Rational.of(10).pow(places);
        return Functions.floor(value.abs().times(scale).plus(Rational.HALF))
                .over(scale)
                .times(value.signum());
    }

    private static RationalFunction function(Expr value) {
        Expr expr = Values.operand(value);
        return Evaluate.rational(expr, Values.variable(expr), Map.of());
    }

    private static Poly polynomial(Expr value) {
        RationalFunction function = function(value);
        if (function.bottom().degree() > 0) {
            throw new InputException("coefficient takes a polynomial, not a fraction");
        }
        return function.top().times(function.bottom().lead().inverse());
    }

    private static Expr expand(Expr value) {
        RationalFunction function = function(value);
        Expr variable = Exprs.symbol(Values.variable(Values.operand(value)));
        return function.bottom().degree() == 0
                ? polynomial(value).toExpr(variable)
                : Exprs.fraction(
                        function.top().toExpr(variable), function.bottom().toExpr(variable));
    }

    private static Matrix square(Expr value) {
        Matrix matrix = Values.matrix(value);
        if (matrix.height() != matrix.width()) {
            throw new InputException(
                    "expected a square matrix, not one of " + matrix.height() + " by " + matrix.width());
        }
        return matrix;
    }

    private static ArithmeticException empty() {
        return new ArithmeticException("the list is empty");
    }
}
