package org.ztutor.engine.internal.course.design;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.internal.course.design.DesignRules.ALREADY_CONTROLLABLE_FORM;
import static org.ztutor.engine.internal.course.design.DesignRules.GAIN_BY_TRANSFORMATION;
import static org.ztutor.engine.internal.course.design.DesignRules.OPEN_LOOP_POLYNOMIAL;
import static org.ztutor.engine.internal.course.design.DesignRules.TRANSFORMATION_MATRIX;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.derivation.matrices.Coefficients;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** Places poles in the controllable or the observable form, where the gain is a difference of coefficients, and transforms back. */
final class ByTransformation {
    private final Placement placement;
    private final DualSide side;
    private final int order;
    private final Resolvent resolvent;
    private final Coefficients open;
    private final Coefficients wanted;
    private final List<Step> steps = new ArrayList<>();

    private ByTransformation(Placement placement) {
        this.placement = placement;
        this.side = placement.side();
        this.order = placement.pair().order();
        this.resolvent = Resolvent.of(placement.pair().a());
        this.open = new Coefficients(placement.letters().subscripted("a", "d", "e"), resolvent.characteristic(), order);
        this.wanted = new Coefficients(
                placement.letters().subscripted("alpha", "beta"),
                placement.desired().polynomial(),
                order);
    }

    static Worked<Matrix> design(Placement placement) {
        ByTransformation work = new ByTransformation(placement);
        work.comparePolynomials();
        return new Worked<>(work.gain(work.transformation()), work.steps);
    }

    private void comparePolynomials() {
        steps.add(OPEN_LOOP_POLYNOMIAL
                .step()
                .fact("form", open.form(0, true))
                .fact("state", placement.pair().a().label())
                .show(resolvent.characteristicLine(Z))
                .show(open.row(1))
                .result(Answer.of(
                        "P",
                        call(Expr.Function.DET, resolvent.name(Z)),
                        resolvent.characteristic().toExpr(Z)))
                .build());
        steps.add(placement.desired().step().show(wanted.row(1)).build());
    }

    private NamedMatrix transformation() {
        NamedMatrix m = placement.pair().matrix();
        NamedMatrix w = NamedMatrix.of(
                "W", Matrix.of(order, order, (i, j) -> i + j < order ? open.value(order - 1 - i - j) : Rational.ZERO));
        NamedMatrix t = NamedMatrix.of(
                placement.letters().taken().contains(PERIOD.name()) ? "T_c" : "T",
                side.ordered(m.value(), w.value(), Matrix::times));
        if (isIdentity(t)) {
            steps.add(step(ALREADY_CONTROLLABLE_FORM)
                    .fact("matrix", t.label())
                    .fact("state", placement.pair().a().label())
                    .fact("port", placement.pair().port().label())
                    .show(Line.equal(
                            t.expr(),
                            side.product(m.expr(), w.expr()),
                            NamedMatrix.identity(order).expr()))
                    .build());
            return t;
        }
        Expr lettered = WrittenMatrices.of(
                order,
                order,
                (i, j) -> i + j < order - 1
                        ? open.name(order - 1 - i - j)
                        : w.value().get(i, j).toExpr());
        steps.add(step(TRANSFORMATION_MATRIX)
                .fact("matrix", t.label())
                .show(Line.equal(w.expr(), lettered, w.written()))
                .show(side.multiplied(t, m, w))
                .result(t.answer("transformation"))
                .build());
        steps.add(WrittenMatrices.inversion(t, false));
        return t;
    }

    private boolean isIdentity(NamedMatrix t) {
        return t.value().sameAs(Matrix.identity(order));
    }

    private Matrix gain(NamedMatrix t) {
        boolean companion = isIdentity(t);
        Matrix back = t.value().inverse();
        Matrix differences = side.oriented(
                Matrix.of(1, order, (i, j) -> wanted.value(order - j).minus(open.value(order - j))));
        NamedMatrix gain = placement.gain(side.ordered(differences, back, Matrix::times));
        Expr inverse = companion ? Exprs.ONE : power(t.expr(), -1);
        Function<IntFunction<Expr>, Expr> carried = entry -> side.<Expr, Expr>ordered(
                side.joined(IntStream.range(0, order)
                        .map(j -> order - j)
                        .mapToObj(entry)
                        .toList()),
                inverse,
                Exprs::term);
        Line line = Line.equal(
                gain.expr(),
                carried.apply(i -> minus(wanted.name(i), open.name(i))),
                carried.apply(i -> minus(wanted.value(i).toExpr(), open.value(i).toExpr())));
        steps.add(step(GAIN_BY_TRANSFORMATION)
                .fact("companion", companion)
                .show(companion ? line.eq(gain.written()) : side.multiplied(line, differences, back))
                .build());
        return gain.value();
    }

    private Step.Builder step(Rule rule) {
        return rule.step().fact("input", side == DualSide.INPUT);
    }
}
