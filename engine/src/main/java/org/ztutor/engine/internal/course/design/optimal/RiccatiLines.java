package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.design.feedback.GainLoop;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/** The formulas of the recursion, and the arithmetic of one step. The filter's products are the regulator's, reversed. */
record RiccatiLines(Riccati riccati) {
    private MatrixPair pair() {
        return riccati.pair();
    }

    private NamedMatrix q() {
        return riccati.weight();
    }

    private NamedMatrix r() {
        return NamedMatrix.of("R", riccati.r());
    }

    private Expr chain(Expr... factors) {
        return product(riccati.isRegulator() ? List.of(factors) : Shapes.reversed(List.of(factors)));
    }

    private static NamedMatrix turned(NamedMatrix matrix) {
        return matrix.value().entries().size() == 1 ? matrix : matrix.transposed();
    }

    /** The gain that a P gives: K or L, or the filter's M. */
    Expr gain(Expr p, boolean filter, Function<NamedMatrix, Expr> form) {
        Expr port = form.apply(pair().port());
        Expr turned = form.apply(turned(pair().port()));
        Expr a = form.apply(pair().a());
        if (riccati.isScalar()) {
            return over(
                    filter ? product(p, port) : product(a, p, port), sum(form.apply(r()), product(power(port, 2), p)));
        }
        Expr inverse = power(sum(form.apply(r()), chain(turned, p, port)), -1);
        return filter ? chain(inverse, turned, p) : chain(inverse, turned, p, a);
    }

    /** The next P, from this one and the K or L that it gives. */
    Expr next(Expr p, Expr gain, Function<NamedMatrix, Expr> form) {
        Expr closed = minus(form.apply(pair().a()), chain(form.apply(pair().port()), gain));
        return sum(form.apply(q()), chain(form.apply(turned(pair().a())), p, closed));
    }

    /** The same from P alone, to verify a table's cell. */
    Expr next(Matrix p) {
        Function<NamedMatrix, Expr> form = matrix -> StateSpace.plain(matrix.value());
        return next(StateSpace.plain(p), gain(StateSpace.plain(p), false, form), form);
    }

    Expr ownGain(Matrix p) {
        return gain(StateSpace.plain(p), !riccati.isRegulator(), matrix -> StateSpace.plain(matrix.value()));
    }

    /** What the matrices of one step are called. */
    record Names(Expr p, Expr filter, Expr gain, Expr next) {}

    /** The formulas in letters, verified at one stage. */
    List<Line> formulas(Riccati.Stage stage, Names names) {
        Expr p = named(names.p(), stage.p().toExpr());
        Expr gain = named(names.gain(), stage.gain().toExpr());
        Expr filter = named(names.filter(), stage.filter().toExpr());
        Line next = Line.equal(named(names.next(), stage.next().toExpr()), next(p, gain, NamedMatrix::expr));
        return riccati.isRegulator()
                ? List.of(Line.equal(gain, gain(p, false, NamedMatrix::expr)), next)
                : List.of(
                        Line.equal(filter, gain(p, true, NamedMatrix::expr)),
                        Line.equal(gain, product(pair().a().expr(), filter)),
                        next);
    }

    /** From P to the regulator's K, or to the filter's M. */
    List<Line> toOwnGain(Riccati.Stage stage, Names names) {
        boolean filter = !riccati.isRegulator();
        NamedMatrix p = new NamedMatrix(names.p(), stage.p());
        NamedMatrix own = new NamedMatrix(filter ? names.filter() : names.gain(), riccati.ownGain(stage));
        if (riccati.isScalar()) {
            return List.of(Line.equal(
                    own.expr(),
                    gain(p.expr(), filter, NamedMatrix::expr),
                    gain(substituted(p), filter, matrix -> StateSpace.plain(matrix.value())),
                    own.written()));
        }
        DualSide side = riccati.side();
        NamedMatrix weighted = side.ordered(turned(pair().port()), p, NamedMatrix::times);
        NamedMatrix s = NamedMatrix.of("S", stage.s());
        List<Line> lines = new ArrayList<>();
        lines.add(side.<NamedMatrix, Line>ordered(turned(pair().port()), p, WrittenMatrices::multiplied));
        lines.add(Line.equal(
                s.expr(),
                sum(r().expr(), chain(weighted.expr(), pair().port().expr())),
                sum(r().written(), chain(weighted.written(), pair().port().written())),
                s.written()));
        NamedMatrix top = filter ? weighted : weighted.times(pair().a());
        if (!filter) {
            lines.add(WrittenMatrices.multiplied(weighted, pair().a()));
        }
        Expr divided = pair().ports() == 1
                ? product(over(Exprs.ONE, StateSpace.plain(stage.s())), top.written())
                : chain(s.pow(-1).written(), top.written());
        if (pair().ports() > 1) {
            lines.addAll(WrittenMatrices.inversion(s, false).lines());
        }
        lines.add(Line.equal(own.expr(), chain(power(s.expr(), -1), top.expr()), divided, own.written()));
        return lines;
    }

    /** A number P is put in, but one with letters under a root stays P. */
    private static Expr substituted(NamedMatrix p) {
        boolean unwieldy = !Vectors.symbols(p.value()).isEmpty()
                && Trees.any(
                        p.written(), node -> node instanceof Expr.Call call && call.function() == Expr.Function.SQRT);
        return unwieldy ? p.expr() : StateSpace.plain(p.value());
    }

    Line predictor(Riccati.Stage stage, Names names) {
        return WrittenMatrices.multiplied(
                new NamedMatrix(names.gain(), stage.gain()),
                pair().a(),
                new NamedMatrix(names.filter(), stage.filter()));
    }

    GainLoop loop(Riccati.Stage stage, Names names) {
        return new GainLoop(pair(), new NamedMatrix(names.gain(), stage.gain()));
    }

    /** The right side of the recursion worked out, for a loop whose matrix is known. */
    Line continued(Line start, Riccati.Stage stage, Names names) {
        NamedMatrix p = new NamedMatrix(names.p(), stage.p());
        GainLoop loop = loop(stage, names);
        NamedMatrix turned = turned(pair().a());
        Line line = start.eq(next(p.expr(), loop.gain().expr(), NamedMatrix::expr));
        if (pair().order() <= WrittenMatrices.LARGEST_WORKED) {
            line = line.eq(sum(
                    q().written(),
                    chain(turned.written(), substituted(p), loop.closed().written())));
        }
        return (pair().order() == 1
                        ? line
                        : line.eq(sum(
                                q().written(), stage.next().minus(riccati.q()).toExpr())))
                .eq(stage.next().toExpr());
    }

    /** The next P as the sum of its three parts, which holds for any gain, and is the recursion's only for the best. */
    List<Line> accounted(Riccati.Stage stage, Names names) {
        NamedMatrix p = new NamedMatrix(names.p(), stage.p());
        GainLoop loop = loop(stage, names);
        NamedMatrix closed = NamedMatrix.of("F", loop.closed().value());
        Matrix oriented = riccati.side().oriented(stage.gain());
        Matrix effort = oriented.transpose().times(riccati.r()).times(oriented);
        Expr named = sum(
                q().expr(),
                chain(turned(loop.gain()).expr(), r().expr(), loop.gain().expr()),
                chain(turned(closed).expr(), p.expr(), closed.expr()));
        Expr parts = sum(
                q().written(),
                effort.toExpr(),
                stage.next().minus(effort).minus(riccati.q()).toExpr());
        List<Line> lines = new ArrayList<>(riccati.isRegulator() ? List.of() : List.of(predictor(stage, names)));
        lines.add(Line.equal(closed.expr(), loop.closed().expr(), closed.written()));
        lines.add((pair().order() > WrittenMatrices.LARGEST_WORKED ? Line.of(named) : Line.equal(named, parts))
                .eq(stage.next().toExpr())
                .then(Relation.EQUAL, named(names.next(), stage.next().toExpr())));
        return lines;
    }

    /** One whole step. */
    List<Line> worked(Riccati.Stage stage, Names names) {
        List<Line> lines = new ArrayList<>(toOwnGain(stage, names));
        if (!riccati.isRegulator()) {
            lines.add(predictor(stage, names));
        }
        lines.add(loop(stage, names).line());
        lines.add(continued(Line.of(named(names.next(), stage.next().toExpr())), stage, names));
        return lines;
    }
}
