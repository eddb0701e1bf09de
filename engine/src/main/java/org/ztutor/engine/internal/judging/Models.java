package org.ztutor.engine.internal.judging;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.step.Value;

/** Judges the matrices of which many are right: a realization, a Jordan basis, a gain that places poles. */
final class Models {
    private static final List<String> MODEL = List.of("A", "B", "C");

    private final Trial trial;
    private final Match match;

    Models(Trial trial) {
        this.trial = trial;
        match = trial.match();
    }

    static boolean decides(Trial trial) {
        return trial.isFinal()
                && trial.key() instanceof Value.Matrix
                && trial.typed() instanceof Value.Matrix
                && ((trial.isKind("realize", "kalman-decomposition") && MODEL.contains(trial.name()))
                        || trial.isKind("jordan-form")
                        || (trial.isKind("pole-placement", "observer", "compensator") && trial.asks("K", "L")));
    }

    Optional<Finding> judge() {
        if (trial.isKind("jordan-form")) {
            return trial.asks("J") ? jordanMatrix() : jordanBasis();
        } else if (trial.asks("K", "L")) {
            return rightIf(trial.is(trial.key()) || placesThePoles());
        }
        return realization();
    }

    private static Optional<Finding> rightIf(boolean right) {
        return right ? Optional.of(Finding.RIGHT) : Optional.empty();
    }

    private Value.Matrix key(String name) {
        return (Value.Matrix) trial.answer(name).orElseThrow();
    }

    private Optional<Value.Matrix> typed(String name) {
        return (name.equals(trial.name()) ? trial.typed() : trial.others().get(name)) instanceof Value.Matrix matrix
                ? Optional.of(matrix)
                : Optional.empty();
    }

    private Expr given(String name) {
        return trial.problem().matrix(name).orElseThrow().toExpr();
    }

    private static boolean sameSize(Value.Matrix one, Value.Matrix other) {
        return one.rows().size() == other.rows().size() && Shapes.width(one) == Shapes.width(other);
    }

    /** zI - A. */
    private static Expr pencil(Expr a, int size) {
        return minus(product(Z, Matrix.identity(size).toExpr()), a);
    }

    private boolean agrees(List<Value.Matrix> typed, List<Value.Matrix> key, UnaryOperator<List<Expr>> property) {
        return match.holds(
                typed.stream().<Expr>map(Shapes::toExpr).toList(),
                property,
                property.apply(key.stream().<Expr>map(Shapes::toExpr).toList()));
    }

    private boolean placesThePoles() {
        Value.Matrix gain = typed(trial.name()).orElseThrow();
        int size = trial.problem().matrix("A").orElseThrow().height();
        Expr a = given("A");
        Expr other = given(trial.asks("K") ? "B" : "C");
        return sameSize(gain, key(trial.name()))
                && agrees(
                        List.of(gain),
                        List.of(key(trial.name())),
                        gains -> List.of(call(
                                Expr.Function.DET,
                                pencil(
                                        group(minus(
                                                a,
                                                trial.asks("K")
                                                        ? product(other, gains.get(0))
                                                        : product(gains.get(0), other))),
                                        size))));
    }

    private boolean isReordered(Value.Matrix typed, Value.Matrix key) {
        return sameSize(typed, key) && Blocks.reordered(key).stream().anyMatch(order -> match.same(typed, order));
    }

    private boolean hasTheEigenvalues(Value.Matrix typed, Value.Matrix key) {
        return sameSize(typed, key)
                && agrees(
                        List.of(typed),
                        List.of(key),
                        a -> List.of(call(
                                Expr.Function.DET, pencil(a.get(0), key.rows().size()))));
    }

    /** A complex pair may stand on the diagonal, or as a real block of either sense. */
    private boolean isModal(Value.Matrix typed, Value.Matrix key) {
        return isReordered(typed, key)
                || (hasTheEigenvalues(typed, key) && Modes.isBlockDiagonal(typed) && Modes.isBlockDiagonal(key));
    }

    private Optional<Finding> jordanMatrix() {
        Value.Matrix typed = typed("J").orElseThrow();
        if (isModal(typed, key("J"))) {
            return Optional.of(Finding.RIGHT);
        } else if (isReordered(Shapes.transposed(typed), key("J"))) {
            return Optional.of(Finding.wrongForm("ones-below"));
        } else if (!hasTheEigenvalues(typed, key("J"))) {
            return Optional.of(Finding.wrong(sameSize(typed, key("J")) ? "other-eigenvalues" : "wrong-size")
                    .with("rows", typed.rows().size())
                    .with("columns", Shapes.width(typed)));
        }
        return Optional.of(
                trial.is(Value.Matrix.of((Expr.Matrix) given("A")))
                        ? Finding.wrongForm("not-jordan")
                        : Finding.wrong("other-blocks"));
    }

    private Optional<Finding> jordanBasis() {
        Value.Matrix basis = typed("S").orElseThrow();
        if (!sameSize(basis, key("S"))) {
            return Optional.empty();
        }

        Optional<Value.Matrix> own =
                typed("J").filter(j -> isModal(j, key("J")) || isReordered(Shapes.transposed(j), key("J")));
        List<Value.Matrix> forms = own.map(List::of).orElseGet(() -> Blocks.reordered(key("J")));
        if (forms.stream().anyMatch(j -> transforms(basis, j, false))) {
            return Optional.of(Finding.RIGHT);
        } else if (forms.stream().anyMatch(j -> transforms(basis, j, true))) {
            return Optional.of(Finding.right("right-inverse"));
        } else if (own.isPresent()
                && Blocks.reordered(key("J")).stream()
                        .anyMatch(j -> transforms(basis, j, false) || transforms(basis, j, true))) {
            return Optional.of(
                    new Finding(Judgement.Verdict.INCORRECT, "basis-out-of-order", Map.of(), true, List.of()));
        }
        boolean singular = Points.value(call(Expr.Function.DET, Shapes.toExpr(basis)), Points.at("z", 1))
                        .abs()
                < 1e-12;
        return Optional.of(Finding.wrong("not-a-jordan-basis").with("singular", singular));
    }

    /** @param columns whether the basis holds the vectors as its columns, and so is the inverse of our S */
    private boolean transforms(Value.Matrix basis, Value.Matrix jordan, boolean columns) {
        int size = basis.rows().size();
        // Shifted by zI, so that an entry which should be zero is compared on the scale of the others.
        return match.holds(
                List.of(Shapes.toExpr(basis), Shapes.toExpr(jordan)),
                typed -> {
                    Expr inverse = power(typed.get(0), integer(-1));
                    return List.of(pencil(
                            product(columns ? typed.get(0) : inverse, typed.get(1), columns ? inverse : typed.get(0)),
                            size));
                },
                List.of(pencil(given("A"), size)),
                List.of(Points.at("z", 7)));
    }

    private Optional<Finding> realization() {
        String form = trial.isKind("realize") ? trial.problem().text("form").orElse("controllable") : "minimal";
        boolean fixed = form.equals("controllable") || form.equals("observable");
        List<Value.Matrix> typed =
                MODEL.stream().flatMap(name -> typed(name).stream()).toList();
        boolean usual = trial.is(trial.key());
        boolean usualA = typed("A").map(a -> match.same(a, key("A"))).orElse(true);
        Optional<Value.Matrix> a = typed("A")
                .filter(own -> form.equals("minimal")
                        ? hasTheEigenvalues(own, key("A"))
                        : fixed ? usualA : isModal(own, key("A")));
        if (typed.size() == MODEL.size() && realizes(typed)) {
            if (fixed
                    ? MODEL.stream().allMatch(name -> match.same(typed(name).orElseThrow(), key(name)))
                    : a.isPresent()) {
                return Optional.of(Finding.RIGHT);
            }
            return Optional.of(Finding.wrongForm("other-realization").with("form", form));
        } else if (fixed) {
            return rightIf(usual);
        } else if (trial.asks("A")) {
            return a.isPresent()
                    ? Optional.of(Finding.RIGHT)
                    : form.equals("minimal") || !sameSize(typed("A").orElseThrow(), key("A"))
                            ? Optional.of(Finding.wrong("other-poles")
                                    .with("order", !sameSize(typed("A").orElseThrow(), key("A"))))
                            : Optional.empty();
        } else if (usualA
                && (usual
                        || (!form.equals("minimal")
                                && typed(trial.asks("B") ? "C" : "B")
                                        .filter(other -> match.same(other, key(trial.asks("B") ? "C" : "B")))
                                        .isPresent()))) {
            return rightIf(usual);
        }
        return Optional.of(Finding.wrong(typed.size() == MODEL.size() ? "other-system" : "needs-whole-model"));
    }

    /** Whether A, B and C have the key's transfer function, apart from D, which no change of state affects. */
    private boolean realizes(List<Value.Matrix> model) {
        int size = model.get(0).rows().size();
        boolean fits = Shapes.width(model.get(0)) == size
                && model.get(1).rows().size() == size
                && Shapes.width(model.get(2)) == size
                && Shapes.width(model.get(1)) == Shapes.width(key("B"))
                && model.get(2).rows().size() == key("C").rows().size();
        return fits
                && agrees(
                        model,
                        MODEL.stream().map(this::key).toList(),
                        m -> List.of(product(
                                m.get(2),
                                power(
                                        group(pencil(
                                                m.get(0),
                                                ((Expr.Matrix) m.get(0)).rows().size())),
                                        integer(-1)),
                                m.get(1))));
    }
}
