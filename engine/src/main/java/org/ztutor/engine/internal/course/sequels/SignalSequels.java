package org.ztutor.engine.internal.course.sequels;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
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
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Own;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Sequel;
import org.ztutor.engine.internal.judging.Terms;
import org.ztutor.engine.internal.judging.Variations;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Value;

/** Sequels in transforms, difference equations and sampling. */
final class SignalSequels {
    private static final Sequel SAMPLES_OF_Y = value("samples", own -> ReadOff.samples(own.value("y")));

    private static final Sequel INVERSE_OF_Y = Sequel.of("y", own -> inverse(own, own.expr("Y")));
    private static final Sequel SERIES_OF_Y = solving("samples", "inverse-z", "X={Y}", "terms");

    /** From the transform of an output to its samples and its end. */
    static final List<Sequel> OUTPUT = List.of(
            SAMPLES_OF_Y,
            Sequel.of("final", own -> ReadOff.limit(own.value("y"))),
            INVERSE_OF_Y,
            Sequel.of("y", own -> inverse(own, ReadOff.withPoles(own.expr("Y"), own.value("poles"))))
                    .when(own -> !own.isGiven("L") && !own.isGiven("plant")),
            SERIES_OF_Y,
            Sequel.of("final", own -> own.solved(Sequel.problem(own, "value-theorems", "X={Y}"))));

    /** A system that was given in another way, once its transfer function is found. */
    static final Sequel FROM_G = restarting(
                    own -> Variations.without(own.givens().problem(), "equation", "output", "A", "B", "C", "D")
                            .with("G", Own.plain(own.expr("G"))))
            .when(own -> own.has("G"));

    static final Sequel POLES_OF_G =
            value("poles", own -> ReadOff.roots(ReadOff.rational(own.expr("G")).bottom()));

    static final Sequel Z_FROM_S = formula("z", "exp({s}*{T})");

    static final Map<String, List<Sequel>> BY_KIND = Map.ofEntries(
            Sequels.kind(
                    "z-transform",
                    expr(
                            "radius",
                            own -> ReadOff.number(ReadOff.largest(ReadOff.roots(ReadOff.rational(own.expr("X"))
                                    .lowestTerms()
                                    .bottom()))))),
            Sequels.kind(
                    "partial-fractions",
                    Sequel.of(
                            "expansion",
                            own -> own.solved(own.givens()
                                    .problem()
                                    .with("X", Own.plain(ReadOff.withPoles(own.given("X"), own.value("poles"))))))),
            Sequels.kind(
                    "inverse-z",
                    value("samples", own -> ReadOff.samples(own.value("x"))),
                    Sequel.of("x", own -> inverse(own, ReadOff.withPoles(own.given("X"), own.value("poles"))))),
            Sequels.kind(
                    "difference-equation",
                    OUTPUT,
                    expr("y", SignalSequels::naturalAndForced)
                            .when(own -> own.isTyped("natural") || own.isTyped("forced"))),
            Sequels.kind(
                    "convolution",
                    Stream.of(SAMPLES_OF_Y, INVERSE_OF_Y, SERIES_OF_Y)
                            .map(sequel -> sequel.when(own -> !isFinite(own)))
                            .toList(),
                    expr("y", SignalSequels::impulses).when(SignalSequels::isFinite)),
            Sequels.kind("response", OUTPUT, FROM_G),
            Sequels.kind(
                    "transfer-function",
                    solving("poles zeros", "transfer-function", "G={G}"),
                    POLES_OF_G,
                    value(
                            "zeros",
                            own -> ReadOff.roots(ReadOff.rational(own.expr("G")).top())),
                    expr("G", StateSequels::transfer)),
            Sequels.kind(
                    "to-difference-equation",
                    FROM_G,
                    Sequel.of(
                            "a b",
                            own -> own.solved(Problem.of("to-difference-equation")
                                    .with("equation", Answers.plain(own.value("equation"), Notation.DECIMALS))))),
            Sequels.kind(
                    "zeroing-inputs",
                    Sequel.of(
                            "basis",
                            own -> own.solved(Problem.of("zeroing-inputs")
                                    .with(
                                            "G",
                                            Own.plain(over(
                                                    ReadOff.withRoots(own.value("zeros"))
                                                            .toExpr(symbol("z")),
                                                    power(
                                                            minus(symbol("z"), integer(97)),
                                                            Shapes.items(own.value("zeros"))
                                                                    .size()))))))),
            Sequels.kind("discretize", Sequel.of("G", SignalSequels::held)),
            Sequels.kind("aliasing", solving("alias", "aliasing", "frequency", "sampling-frequency=2*{nyquist}")),
            Sequels.kind(
                    "hold",
                    expr("magnitude", own -> ReadOff.number(onTheAxis(own).abs())),
                    expr(
                            "phase",
                            own -> ReadOff.number(Math.toDegrees(onTheAxis(own).getArgument())))),
            Sequels.kind(
                    "quantizer",
                    formula("max-error", "{step}/2"),
                    Sequel.of("code", own -> own.solved(rescaled(own).with("input", Own.plain(own.expr("level"))))),
                    Sequel.of(
                            "code",
                            own -> own.solved(own.givens().problem().with("input", Own.plain(own.expr("level"))))),
                    Sequel.of("max-input level code", own -> own.solved(rescaled(own))),
                    Sequel.of("max-input level code", own -> own.solved(withOtherBits(own)))),
            Sequels.kind(
                    "pole-mapping",
                    Z_FROM_S.when(own -> !own.isGiven("z")),
                    formula("s", "(ln({radius}) + j*{angle})/{T}").when(own -> own.isGiven("z")),
                    formula("wn", "abs({s})"),
                    expr("zeta", own -> over(negate(call(Expr.Function.RE, own.expr("s"))), own.expr("wn")))
                            .when(own -> !own.isGiven("zeta")),
                    formula("radius", "abs({z})"),
                    expr(
                            "angle",
                            own -> ReadOff.number(ReadOff.number(own.expr("z")).getArgument() * unitOfAngle(own)))));

    private SignalSequels() {}

    /** The working splits y after it has found it, but a student may find the parts first. */
    private static Expr naturalAndForced(Own own) {
        return sum(Stream.of("natural", "forced")
                .flatMap(part -> own.all(part).stream())
                .flatMap(part -> Shapes.exprs(part).stream())
                .toList());
    }

    private static double unitOfAngle(Own own) {
        return Shapes.exprs(own.target().value()).stream()
                        .anyMatch(angle -> Trees.unnamed(angle) instanceof Expr.Measure measure
                                && measure.unit().equals("°"))
                ? 180 / Math.PI
                : 1;
    }

    private static Stream<Value> inverse(Own own, Expr transform) {
        return own.solved(Problem.of("inverse-z").with("X", Own.plain(transform)), "x")
                .map(sequence -> reindexed(sequence, own));
    }

    static Value reindexed(Value sequence, Own own) {
        return sequence instanceof Value.Sequence found && own.target().value() instanceof Value.Sequence key
                ? new Value.Sequence(
                        Trees.substitute(found.expr(), found.index().name(), key.index()), key.index())
                : sequence;
    }

    /** The transform of the sampled step response, times 1 - 1/z. */
    private static Stream<Value> held(Own own) {
        return own.solved(Sequel.problem(own, "z-transform", "x={time-function}", "T"), "X")
                .map(sampled -> Shapes.map(sampled, x -> product(minus(Exprs.ONE, power(symbol("z"), -1)), x)));
    }

    private static Complex onTheAxis(Own own) {
        return ReadOff.at(
                Trees.substitute(own.expr("G"), "T", own.given("T")),
                "s",
                ReadOff.number(own.given("frequency")).multiply(Complex.I));
    }

    /** The converter whose range makes the student's step right. */
    private static Problem rescaled(Own own) {
        Scalar ratio = Evaluate.exactly(over(own.expr("step"), own.key("step")));
        return own.givens()
                .problem()
                .with(
                        "range",
                        new Given.Items(
                                Trees.children(own.matrix("range").times(ratio).toExpr()).stream()
                                        .map(Variations::given)
                                        .toList(),
                                0));
    }

    /** The converter whose number of bits makes the student's step right. */
    private static Problem withOtherBits(Own own) {
        double bits = own.real("bits") + Math.log(Points.real(own.key("step")) / own.real("step")) / Math.log(2);
        if (!(Math.abs(bits - Math.rint(bits)) < 0.01)) {
            throw new NoValue();
        }
        return own.givens().problem().with("bits", String.valueOf(Math.round(bits)));
    }

    /** Two lists are convolved sample by sample, and the formula comes last. */
    private static boolean isFinite(Own own) {
        return Terms.areImpulses(Trees.terms(own.key("y")));
    }

    private static Expr impulses(Own own) {
        return Terms.impulses(
                Shapes.exprs(own.value("samples")),
                Shapes.index(own.target().value()).orElseThrow(NoValue::new));
    }
}
