package org.ztutor.engine.internal.slips;

import static org.ztutor.engine.expr.Exprs.exp;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Value;

/** Mistakes with state-space models. */
final class StateSlips {
    static final List<Slip> ALL = List.of(
            Slip.of("gains-reversed", StateSlips::reversed, "gain-by-transformation", "match-polynomials")
                    .in("pole-placement", "observer", "compensator")
                    .asking("K", "L"),
            Slip.changing("gain-sign", Exprs::negate)
                    .in("pole-placement", "observer", "compensator")
                    .asking("K", "L", "controller"),
            Slip.of(
                            "characteristic-sign",
                            StateSlips::withCoefficientSigns,
                            "open-loop-polynomial",
                            "closed-loop-in-unknowns")
                    .in("pole-placement", "observer", "compensator")
                    .asking("K", "L"),
            Slip.of("desired-poles-sign", StateSlips::withOppositePoles, "desired-polynomial")
                    .in("pole-placement", "observer", "compensator")
                    .asking("K", "L"),
            Slip.of(
                            "characteristic-sign",
                            trial -> withA(trial, a -> a.times(Scalar.of(-1))),
                            "characteristic-polynomial",
                            "adjugate")
                    .in("transfer-function", "to-difference-equation"),
            Slip.of(
                            "direct-term-dropped",
                            trial -> trial.problem().matrix("D").stream()
                                    .flatMap(d -> trial.with("D", d.times(Rational.ZERO))),
                            "transfer-formula")
                    .in("transfer-function", "to-difference-equation", "state-response"),
            Slip.of(
                            "companion-signs",
                            trial -> companion(
                                    trial, row -> Shapes.items(Shapes.map(new Value.Ordered(row), Exprs::negate))),
                            "state-equations")
                    .in("realize")
                    .asking("A"),
            Slip.of(
                            "coefficients-reversed",
                            trial -> trial.asks("A") ? companion(trial, Shapes::reversed) : reversed(trial),
                            "state-equations")
                    .in("realize")
                    .asking("A", "B", "C")
                    .when(StateSlips::isCompanion),
            Slip.of(
                            "similarity-inverted",
                            trial -> trial.problem().matrix("S").stream().flatMap(s -> trial.with("S", s.inverse())),
                            "similarity-formula")
                    .in("similarity"),
            Slip.of("lyapunov-transposed", trial -> withA(trial, Matrix::transpose), "lyapunov-products")
                    .in("lyapunov")
                    .asking("P"),
            Slip.of("entry-by-entry", StateSlips::entryByEntry, "matrix-exponential", "matrix-power")
                    .in("discretize-state-space", "state-response")
                    .asking("A", "exponential", "power")
                    .when(Trial::isFinal),
            Slip.of("first-order-only", StateSlips::byEuler, "sampled-model-formula")
                    .in("discretize-state-space")
                    .asking("A", "B")
                    .when(Trial::isFinal),
            Slip.of("diagonal-test-on-repeated", StateSlips::byDiagonalTest, "diagonal-conditions")
                    .asking("controllable", "observable")
                    .alsoForPlainAnswers(),
            Slip.of(
                    "transposed",
                    trial -> trial.key() instanceof Value.Matrix key
                            ? Stream.of(Shapes.transposed(key))
                            : Stream.empty()));

    private StateSlips() {}

    private static Value valueOf(Matrix matrix) {
        return Value.Matrix.of(matrix.toExpr());
    }

    private static Stream<Value> withA(Trial trial, UnaryOperator<Matrix> change) {
        return trial.problem().matrix("A").stream().flatMap(a -> trial.with("A", change.apply(a)));
    }

    private static Stream<Value> reversed(Trial trial) {
        return trial.key() instanceof Value.Matrix key
                ? Stream.of(Shapes.withItems(key, Shapes.reversed(Shapes.items(key))))
                : Stream.empty();
    }

    private static boolean isCompanion(Trial trial) {
        return List.of("controllable", "observable")
                .contains(trial.problem().text("form").orElse("controllable"));
    }

    /** The companion matrix with its row, or column, of coefficients changed. */
    private static Stream<Value> companion(Trial trial, UnaryOperator<List<Value>> change) {
        if (!isCompanion(trial) || !(trial.key() instanceof Value.Matrix key)) {
            return Stream.empty();
        }
        boolean column = trial.problem().text("form").equals(Optional.of("observable"));
        List<List<Value>> rows = (column ? Shapes.transposed(key) : key).rows();
        Value.Matrix changed =
                new Value.Matrix(Shapes.replaced(rows, rows.size() - 1, change.apply(rows.get(rows.size() - 1))));
        return Stream.of(column ? Shapes.transposed(changed) : changed);
    }

    private static Stream<Value> withOppositePoles(Trial trial) {
        String key = trial.isKind("compensator") && trial.asks("L") ? "observer-poles" : "poles";
        return Optional.ofNullable(trial.problem().solution().given().get(key)).stream()
                .flatMap(poles -> trial.with(problem -> problem.with(
                        key,
                        new Given.Items(
                                ListReader.texts(poles).stream()
                                        .map(pole -> Given.of("-(" + pole + ")"))
                                        .toList(),
                                0))));
    }

    /**
     * A coefficient a of det(zI - A) taken as -a adds 2a to the wanted one, and Ackermann's formula is linear in the
     * wanted coefficients.
     */
    private static Stream<Value> withCoefficientSigns(Trial trial) {
        boolean dual = trial.asks("L");
        Matrix given = trial.problem().matrix("A").orElseThrow();
        Matrix a = dual ? given.transpose() : given;
        Matrix port = trial.problem().matrix(dual ? "C" : "B").orElseThrow();
        Matrix b = dual ? port.transpose() : port;
        int order = a.height();
        if (b.width() != 1 || !(trial.key() instanceof Value.Matrix key)) {
            return Stream.empty();
        }
        Matrix inverse = IntStream.range(0, order)
                .mapToObj(i -> a.pow(i).times(b))
                .reduce(Matrix::beside)
                .orElseThrow()
                .inverse();
        Matrix opposite = inverse.times(a.pow(order)).times(b);
        List<Matrix> errors = new ArrayList<>(IntStream.range(0, order)
                .mapToObj(i -> inverse.row(order - 1)
                        .times(a.pow(i))
                        .times(opposite.get(i, 0).times(-2)))
                .toList());
        errors.add(errors.stream().reduce(Matrix::plus).orElseThrow());
        Matrix right = Evaluate.matrix(Shapes.toExpr(key), Map.of());
        return errors.stream().map(error -> valueOf(right.plus(dual ? error.transpose() : error)));
    }

    private static Stream<Value> entryByEntry(Trial trial) {
        Optional<Expr.Symbol> index = Shapes.index(trial.key());
        Expr time =
                trial.asks("exponential") ? TIME : trial.problem().formula("T").orElse(PERIOD);
        return trial.problem().matrix("A").stream()
                .flatMap(a -> Stream.of(true, false).map(zerosStay -> {
                    Iterator<Expr> entries = Shapes.exprs(valueOf(a)).iterator();
                    return Shapes.map(trial.key(), right -> {
                        Expr entry = entries.next();
                        return zerosStay && entry.equals(Exprs.ZERO)
                                ? entry
                                : index.map(n -> power(entry, n)).orElse(exp(product(entry, time)));
                    });
                }));
    }

    private static Stream<Value> byEuler(Trial trial) {
        Scalar period = Evaluate.exactly(trial.problem().formula("T").orElse(PERIOD));
        return trial.problem().matrix(trial.name()).stream()
                .map(given -> given.times(period))
                .map(scaled -> valueOf(trial.asks("A") ? scaled.plus(Matrix.identity(scaled.height())) : scaled));
    }

    /** For a diagonal A with a repeated eigenvalue, what the absence of zeros in B or C would suggest. */
    private static Stream<Value> byDiagonalTest(Trial trial) {
        Matrix a = trial.problem().matrix("A").orElseThrow();
        int order = a.height();
        boolean diagonal = a.sameAs(Matrix.of(order, order, (i, j) -> i.equals(j) ? a.get(i, i) : Rational.ZERO));
        return trial
                .problem()
                .matrix(trial.asks("controllable") ? "B" : "C")
                .map(port -> trial.asks("controllable") ? port : port.transpose())
                .filter(port -> diagonal
                        && IntStream.range(0, order).noneMatch(i -> port.row(i).isZero()))
                .stream()
                .map(port -> new Value.Truth(true));
    }
}
