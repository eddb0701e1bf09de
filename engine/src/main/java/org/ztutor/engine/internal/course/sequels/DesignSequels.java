package org.ztutor.engine.internal.course.sequels;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.internal.judging.Sequel.expr;
import static org.ztutor.engine.internal.judging.Sequel.formula;
import static org.ztutor.engine.internal.judging.Sequel.restarting;
import static org.ztutor.engine.internal.judging.Sequel.solving;
import static org.ztutor.engine.internal.judging.Sequel.value;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Own;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Sequel;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Value;

/** Sequels in the design of controllers in z. */
final class DesignSequels {
    /** From a specification to the pole that meets it. */
    static final List<Sequel> TARGET = List.of(
            SignalSequels.Z_FROM_S,
            formula("s", "{wn}*(j*sqrt(1 - {zeta}^2) - {zeta})"),
            solving("wn", "specification", "zeta={zeta}", "settling-time", "peak-time", "rise-time", "band", "T")
                    .when(own -> !own.isGiven("pole")));

    private static final Sequel LAW = value("equation", own -> ReadOff.controlLaw(own.expr("controller")));
    private static final Sequel POLES =
            Sequel.of("poles", own -> ReadOff.closedPoles(product(own.expr("controller"), LoopSequels.openLoop(own))));
    private static final List<Sequel> TARGET_AND_LOOP =
            Stream.concat(TARGET.stream(), LoopSequels.LOOP.stream()).toList();
    static final String[] SPECIFICATION = {"zeta", "overshoot", "wn", "settling-time", "peak-time", "rise-time", "band"
    };

    static final Map<String, List<Sequel>> BY_KIND = Map.ofEntries(
            Sequels.kind("specification", TARGET, solving("periods", "specification", "zeta={zeta}", "wn={wn}", "T")),
            Sequels.kind(
                    "gain-for",
                    LoopSequels.LOOP,
                    LoopSequels.VERDICT_FROM_POLES,
                    Sequel.of("poles", DesignSequels::polesAtGain)),
            Sequels.kind(
                    "locus-design",
                    TARGET_AND_LOOP,
                    POLES,
                    Sequel.of("controller", DesignSequels::supplyingTheAngle),
                    Sequel.of("controller", DesignSequels::withOwnRoots),
                    expr("angle", own -> sum(own.key("angle"), own.key("loop-angle"), negate(own.expr("loop-angle")))),
                    restarting(own -> Variations.without(own.givens().problem(), SPECIFICATION)
                                    .with("pole", Own.plain(own.expr("z"))))
                            .when(own -> !own.target().name().matches("s|zeta|wn"))),
            Sequels.kind(
                    "frequency-design",
                    LoopSequels.LOOP,
                    POLES,
                    expr("controller", own -> LoopSequels.inZ(own, own.expr("controller-w"))),
                    Sequel.of(
                            "phase-margin gain-margin",
                            own -> own.solved(Sequel.problem(own, "margins", "T")
                                    .with("L", Own.plain(product(own.expr("controller"), LoopSequels.openLoop(own)))))),
                    formula("alpha", "(1 - sin({lead}*pi/180))/(1 + sin({lead}*pi/180))"),
                    formula("a", "1/({nu_m}*sqrt({alpha}))"),
                    formula("b", "{alpha}*{a}"),
                    formula("controller-w", "{K}*(1 + {a}*w)/(1 + {b}*w)"),
                    Sequel.of("controller-w", DesignSequels::designedAtGain)),
            Sequels.kind(
                    "pid",
                    LoopSequels.LOOP,
                    LAW,
                    POLES,
                    formula("controller", "{terms}"),
                    solving("controller terms", "pid", "Kp=0.6*{Ku}", "Ti={Pu}/2", "Td={Pu}/8", "T", "method", "form")
                            .when(own -> own.has("Ku"))),
            Sequels.kind(
                    "direct-design",
                    LoopSequels.LOOP,
                    LAW,
                    expr(
                            "controller",
                            own -> over(
                                    own.expr("closed-loop"),
                                    product(LoopSequels.plant(own), minus(Exprs.ONE, own.expr("closed-loop"))))),
                    Sequel.of("samples", own -> driven(own, own.expr("closed-loop"))),
                    Sequel.of("control", own -> driven(own, over(own.expr("closed-loop"), LoopSequels.plant(own)))),
                    Sequel.of(
                            "control",
                            own -> driven(
                                    own, product(own.expr("controller"), minus(Exprs.ONE, own.expr("closed-loop"))))),
                    Sequel.of(
                            "control",
                            own -> driven(
                                    own,
                                    over(
                                            own.expr("controller"),
                                            sum(Exprs.ONE, product(own.expr("controller"), LoopSequels.plant(own))))))),
            Sequels.kind(
                    "polynomial-design",
                    LoopSequels.LOOP,
                    Sequel.of("S", DesignSequels::matchingS),
                    expr("feedforward", DesignSequels::unitGain),
                    restarting(own -> Variations.without(own.givens().problem(), "poles")
                            .with("polynomial", Own.plain(own.expr("desired"))))));

    private DesignSequels() {}

    private static Stream<Value> polesAtGain(Own own) {
        Expr loop = LoopSequels.openLoop(own);
        return ReadOff.closedPoles(
                Trees.mentions(loop, "K") ? Trees.substitute(loop, "K", own.expr("K")) : product(own.expr("K"), loop));
    }

    private static Stream<Value> driven(Own own, Expr system) {
        Expr z = symbol("z");
        Expr input = own.givens().is("input", "ramp")
                ? over(product(own.givens().period(), z), power(minus(z, Exprs.ONE), 2))
                : over(z, minus(z, Exprs.ONE));
        RationalFunction output = ReadOff.rational(product(system, input)).map(Scalar::approximate);
        return output.isProper()
                ? Stream.of(Value.Ordered.of(output.samples(16).stream()
                        .map(sample -> ReadOff.number(Math.abs(sample.toDouble()) < 2e-3 ? 0 : sample.toDouble()))
                        .toList()))
                : Stream.empty();
    }

    private static Expr targetPole(Own own) {
        return own.has("z") ? own.key("z") : own.given("pole");
    }

    /** The right compensator with one root moved to give the student's angle, and the gain found again. */
    private static Stream<Value> supplyingTheAngle(Own own) {
        double more = Math.toRadians(own.real("angle") - Points.real(own.key("angle")));
        Complex target = ReadOff.number(targetPole(own));
        RationalFunction right = ReadOff.rational(own.key("controller"));
        return Stream.of(-1, 1)
                .flatMap(side -> Shapes.exprs(ReadOff.roots(side < 0 ? right.bottom() : right.top())).stream()
                        .map(root -> {
                            double seen = target.subtract(ReadOff.number(root)).getArgument() + side * more;
                            return new Value.Formula(product(
                                    own.key("controller"),
                                    moved(
                                            root,
                                            ReadOff.number(target.getReal() - target.getImaginary() / Math.tan(seen)),
                                            target,
                                            side)));
                        }));
    }

    /** The right compensator with the student's zero and pole, and the gain found again. */
    private static Stream<Value> withOwnRoots(Own own) {
        Complex target = ReadOff.number(targetPole(own));
        return Stream.of(new Value.Formula(product(
                own.key("controller"),
                own.has("a") ? moved(own.key("a"), own.expr("a"), target, 1) : Exprs.ONE,
                own.has("b") ? moved(own.key("b"), own.expr("b"), target, -1) : Exprs.ONE)));
    }

    /** The factor that moves a zero, or a pole if the power is -1, and keeps the magnitude at the target. */
    private static Expr moved(Expr from, Expr to, Complex target, int power) {
        Expr shift = over(minus(symbol("z"), to), minus(symbol("z"), from));
        return power(over(shift, ReadOff.number(ReadOff.at(shift, "z", target).abs())), power);
    }

    /** The same design for the plant with the student's gain in it. */
    private static Stream<Value> designedAtGain(Own own) {
        Expr gain = own.expr("K");
        return own.solved(Sequel.problem(own, "frequency-design", "T", "phase-margin", "form", "allowance", "crossover")
                        .with("L", Own.plain(product(gain, LoopSequels.openLoop(own)))))
                .map(shape -> Shapes.map(shape, d -> product(gain, d)));
    }

    /** S from the student's R, by the highest or by the lowest powers of AR + BS = P. */
    private static Stream<Value> matchingS(Own own) {
        Poly rest = ReadOff.rational(Sequel.filled("{P} - {A}*{R}", own)).top();
        Poly b = ReadOff.rational(own.expr("B")).top();
        int count = ReadOff.rational(own.key("S")).top().degree() + 1;
        Poly highest = Poly.rising(rest.coefficients().stream()
                        .limit((long) b.degree() + count)
                        .toList())
                .divide(b)
                .quotient();
        Poly lowest = Poly.ZERO;
        for (int i = 0; i < count; i++) {
            lowest = lowest.plus(Poly.monomial(
                    rest.minus(b.times(lowest)).coefficient(i + b.lowestPower()).over(b.coefficient(b.lowestPower())),
                    i));
        }
        return Stream.of(highest, lowest).map(s -> new Value.Formula(s.toExpr(symbol("z"))));
    }

    private static Expr unitGain(Own own) {
        Expr right = own.key("feedforward");
        return product(
                right, Trees.substitute(over(Sequel.filled("({A}*{R} + {B}*{S})/{B}", own), right), "z", Exprs.ONE));
    }
}
