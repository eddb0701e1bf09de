package org.ztutor.engine.internal.course.sequels;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.judging.Sequel.expr;
import static org.ztutor.engine.internal.judging.Sequel.restarting;
import static org.ztutor.engine.internal.judging.Sequel.solving;
import static org.ztutor.engine.internal.judging.Sequel.value;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.checking.Roots;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Own;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Sequel;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Value;

/** Sequels in state space. */
final class StateSequels {
    private static final Sequel G_OF_MODEL = solving("G", "transfer-function", "A={A}", "B={B}", "C={C}", "D={D}");
    private static final Sequel INVERSE =
            value("inverse", own -> own.shaped(own.matrix("matrix").inverse().toExpr()));
    private static final List<Sequel> RANK = List.of(
            expr("rank", own -> integer(own.matrix("matrix").rank())),
            expr("rank", own -> integer(own.matrix("matrix").height() - (own.real("determinant") == 0 ? 1 : 0))),
            expr("determinant", own -> own.matrix("matrix").determinant().toExpr()),
            value("controllable observable", own -> new Value.Truth(own.real("rank") == a(own).height())));
    private static final List<Sequel> PLACEMENT = Stream.concat(
                    DesignSequels.TARGET.stream(),
                    Stream.of(
                            INVERSE,
                            Sequel.of("K Ki L", StateSequels::placed),
                            restarting(own -> placing(own, poly(own.expr("desired"))))
                                    .when(own -> !own.target().name().matches("s|z|zeta|wn")),
                            expr("polynomial", own -> atMatrix(poly(own.expr("desired")), a(own))
                                    .toExpr()),
                            expr("desired", own -> ReadOff.withRoots(Value.Unordered.of(List.of(
                                            own.expr("z"),
                                            minus(
                                                    product(integer(2), call(Expr.Function.RE, own.expr("z"))),
                                                    own.expr("z")))))
                                    .toExpr(symbol("z")))))
            .toList();

    static final Map<String, List<Sequel>> BY_KIND = Map.ofEntries(
            Sequels.kind(
                    "realize",
                    SignalSequels.FROM_G,
                    Sequel.of("B C", StateSequels::residues),
                    restarting(own -> own.givens()
                            .problem()
                            .with("G", Own.plain(ReadOff.withPoles(own.given("G"), own.value("poles")))))),
            Sequels.kind(
                    "discretize-state-space",
                    G_OF_MODEL,
                    expr("A", own -> Trees.substitute(own.expr("exponential"), "t", period(own))),
                    expr("B", StateSequels::integrated),
                    expr("B", own -> a(own).inverse()
                            .times(own.matrix("A").minus(Matrix.identity(a(own).height())))
                            .times(b(own))
                            .toExpr())),
            Sequels.kind(
                    "state-response",
                    value("samples", own -> ReadOff.samples(own.value("y"))),
                    value(
                            "x",
                            own -> corrected(
                                    own,
                                    own.matrix("power")
                                            .minus(key(own, "power"))
                                            .times(own.givens()
                                                    .columns("x0", a(own).height())
                                                    .orElseThrow(NoValue::new)))),
                    value(
                            "y",
                            own -> corrected(own, c(own).times(own.matrix("x").minus(key(own, "x")))))),
            Sequels.kind(
                    "similarity",
                    expr("A", own -> product(own.given("S"), own.given("A"), own.expr("inverse"))),
                    expr("C", own -> product(c(own).toExpr(), own.expr("inverse")))),
            Sequels.kind("controllability", RANK),
            Sequels.kind("observability", RANK),
            Sequels.kind(
                    "steer",
                    value(
                            "inputs",
                            own -> Value.Ordered.of(Shapes.reversed(Trees.children(own.matrix("matrix")
                                    .inverse()
                                    .times(
                                            own.has("gap")
                                                    ? own.matrix("gap")
                                                    : own.givens()
                                                            .columns("target", a(own).height())
                                                            .orElseThrow(NoValue::new))
                                    .toExpr()))))),
            Sequels.kind("initial-state", expr("x0", own -> own.matrix("matrix")
                    .inverse()
                    .times(key(own, "matrix"))
                    .times(key(own, "x0"))
                    .toExpr())),
            Sequels.kind("kalman-decomposition", G_OF_MODEL),
            Sequels.kind("definiteness", Sequel.of("definiteness", StateSequels::definiteness)),
            Sequels.kind(
                    "lyapunov",
                    value("minors", own -> minors(own.matrix("P"))),
                    value(
                            "stable",
                            own -> new Value.Truth(Shapes.exprs(own.value("minors")).stream()
                                    .allMatch(minor -> Points.real(minor) > 0)))),
            Sequels.kind("pole-placement", PLACEMENT),
            Sequels.kind("observer", PLACEMENT),
            Sequels.kind("compensator", Sequel.of("controller", StateSequels::compensator)),
            Sequels.kind(
                    "state-feedback",
                    value("poles", own -> ReadOff.roots(Roots.characteristic(own.matrix("closed")))),
                    expr("dc-gain", own -> c(own).times(Matrix.identity(a(own).height())
                                    .minus(own.matrix("closed"))
                                    .inverse())
                            .times(b(own))
                            .toExpr()),
                    expr("reference-gain", own -> single(own.matrix("dc-gain").inverse())),
                    expr(
                            "reference-gain",
                            own -> product(
                                    own.key("reference-gain"),
                                    over(
                                            ReadOff.withRoots(own.value("poles"))
                                                    .at(Rational.ONE)
                                                    .toExpr(),
                                            Roots.characteristic(key(own, "closed"))
                                                    .at(Rational.ONE)
                                                    .toExpr()))),
                    Sequel.of("samples", StateSequels::closedLoopSamples)),
            Sequels.kind(
                    "lqr",
                    expr("K", StateSequels::optimalGain),
                    value(
                            "poles",
                            own -> ReadOff.roots(Roots.characteristic(a(own).minus(b(own).times(own.matrix("K"))))))),
            Sequels.kind(
                    "kalman-filter", expr("M", StateSequels::filterGain), expr("L", own -> a(own).times(own.matrix("M"))
                            .toExpr())));

    private StateSequels() {}

    private static Matrix a(Own own) {
        return own.givens().matrix("A").orElseThrow(NoValue::new);
    }

    private static Matrix b(Own own) {
        return own.givens().columns("B", a(own).height()).orElseThrow(NoValue::new);
    }

    private static Matrix c(Own own) {
        return own.givens().rows("C", a(own).height()).orElseThrow(NoValue::new);
    }

    private static Matrix key(Own own, String name) {
        return Evaluate.matrix(own.key(name), Map.of());
    }

    private static Poly poly(Expr expr) {
        return ReadOff.rational(expr).top().monic();
    }

    private static Expr period(Own own) {
        return own.isGiven("T") ? own.given("T") : symbol("T");
    }

    private static Expr single(Matrix matrix) {
        return matrix.height() * matrix.width() == 1 ? matrix.get(0, 0).toExpr() : matrix.toExpr();
    }

    /** The transfer function from the student's adjugate and determinant. */
    static Expr transfer(Own own) {
        Matrix direct = own.givens().matrix("D").orElse(Matrix.zero(1, 1));
        return sum(over(single(c(own).times(own.matrix("adjugate")).times(b(own))), own.expr("P")), single(direct));
    }

    /** The target's key with a change added to it, entry by entry. */
    private static Value corrected(Own own, Matrix change) {
        Iterator<Expr> entries = Trees.children(change.toExpr()).iterator();
        return Shapes.map(
                own.target().value(),
                entry -> sum(Shapes.bare(entry), entries.hasNext() ? entries.next() : Exprs.ZERO));
    }

    private static Expr integrated(Own own) {
        return Trees.mapChildren(
                own.matrix("exponential").times(b(own)).toExpr(),
                entry -> ReadOff.number(ReadOff.number(new Expr.Integral(symbol("t"), Exprs.ZERO, period(own), entry))
                        .getReal()));
    }

    private static Matrix atMatrix(Poly poly, Matrix a) {
        return IntStream.rangeClosed(0, poly.degree())
                .mapToObj(i -> a.pow(i).times(poly.coefficient(i)))
                .reduce(Matrix::plus)
                .orElseThrow(NoValue::new);
    }

    /** A gain rests on the gap between the wanted polynomial and the plant's, so a slip in either moves the poles that it gives. */
    private static Stream<Value> placed(Own own) {
        Poly wanted = poly(own.expr("desired"));
        Poly placed = own.has("P") ? wanted.plus(poly(own.key("P"))).minus(poly(own.expr("P"))) : wanted;
        return own.solved(placing(own, placed));
    }

    private static Problem placing(Own own, Poly placed) {
        Problem problem = Variations.without(
                Variations.without(own.givens().problem(), "observer-poles"), DesignSequels.SPECIFICATION);
        return problem.with("poles", Answers.plain(ReadOff.roots(placed), Notation.DECIMALS));
    }

    /** With the sign that the key has, which is that of u = -Kx or not, as the kind has it. */
    private static Stream<Value> compensator(Own own) {
        BinaryOperator<Matrix> atOnePoint = (gain, observer) -> gain.times(Matrix.identity(a(own).height())
                        .times(Rational.of(97))
                        .minus(inner(own, gain, observer))
                        .inverse())
                .times(observer);
        double sign = ReadOff.at(own.key("controller"), "z", new Complex(97)).getReal()
                * atOnePoint.apply(key(own, "K"), key(own, "L")).get(0, 0).toDouble();
        Matrix gain = own.matrix("K");
        Matrix observer = own.matrix("L");
        return own.solved(
                Problem.of("transfer-function")
                        .with("A", Variations.given(inner(own, gain, observer)))
                        .with("B", Variations.given(observer))
                        .with("C", Variations.given(sign < 0 ? gain.negate() : gain)),
                "G");
    }

    /** A loop that is given neither an input nor a start is driven by a step. */
    private static Stream<Value> closedLoopSamples(Own own) {
        Problem loop = Sequel.problem(own, "state-response", "A={closed}", "B", "C", "x0", "input", "terms");
        return own.solved(own.isGiven("input") || own.isGiven("x0") ? loop : loop.with("input", "step"));
    }

    private static Matrix inner(Own own, Matrix gain, Matrix observer) {
        return a(own).minus(b(own).times(gain)).minus(observer.times(c(own)));
    }

    private static Expr optimalGain(Own own) {
        Matrix weighted = b(own).transpose().times(own.matrix("P"));
        return own.matrix("R")
                .plus(weighted.times(b(own)))
                .inverse()
                .times(weighted)
                .times(a(own))
                .toExpr();
    }

    private static Expr filterGain(Own own) {
        Matrix spread = own.matrix("P").times(c(own).transpose());
        return single(spread.times(c(own).times(spread).plus(own.matrix("R")).inverse()));
    }

    private static Value minors(Matrix matrix) {
        return Value.Ordered.of(IntStream.rangeClosed(1, matrix.height())
                .mapToObj(
                        size -> Matrix.of(size, size, matrix::get).determinant().toExpr())
                .toList());
    }

    /** Sylvester's test, which a zero minor before the last leaves open. */
    private static Stream<Value> definiteness(Own own) {
        double[] minors = Shapes.exprs(own.value("minors")).stream()
                .mapToDouble(Points::real)
                .toArray();
        int last = minors.length - 1;
        if (last < 0 || IntStream.range(0, last).anyMatch(i -> minors[i] == 0)) {
            return Stream.empty();
        }
        String degree = minors[last] == 0 ? "-semidefinite" : "-definite";
        return Stream.of(new Value.Keyword(
                Arrays.stream(minors).allMatch(minor -> minor >= 0)
                        ? "positive" + degree
                        : IntStream.rangeClosed(0, last).allMatch(i -> (i % 2 == 0 ? -minors[i] : minors[i]) >= 0)
                                ? "negative" + degree
                                : "indefinite"));
    }

    /** The B or C of a diagonal model whose other port is all ones: the residues at the student's poles. */
    private static Stream<Value> residues(Own own) {
        Matrix a = own.matrix("A");
        List<Scalar> poles =
                IntStream.range(0, a.height()).mapToObj(i -> a.get(i, i)).toList();
        if (!a.isDiagonal()) {
            return Stream.empty();
        }
        RationalFunction system = ReadOff.rational(own.expr("G")).lowestTerms();
        Poly slope = poles.stream()
                .map(Poly::withRoot)
                .reduce(Poly.ONE, Poly::times)
                .derivative()
                .times(system.bottom().lead());
        Matrix column = Matrix.columnOf(poles.stream()
                .map(pole -> system.top().at(pole).over(slope.at(pole)))
                .toList());
        return Stream.of(own.shaped((own.target().name().equals("B") ? column : column.transpose()).toExpr()));
    }
}
