package org.ztutor.engine.internal.course.sampling.diagrams;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.sampling.HoldEquivalent;
import org.ztutor.engine.internal.course.sampling.PlantInZ;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The pulse transfer function of each group: worked out where its blocks are known, and otherwise a letter. */
final class GroupValues {
    private final Givens givens;
    private final Scalar period;
    private final Map<String, RationalFunction> values = new LinkedHashMap<>();
    private final Map<String, Expr> unknown = new HashMap<>();
    private final Map<Group, Step> steps = new LinkedHashMap<>();
    private int lostDigits;

    GroupValues(Givens givens, Scalar period) {
        this.givens = givens;
        this.period = period;
    }

    /** The steps that work out some of the groups. */
    List<Step> steps(Predicate<Group> wanted) {
        return steps.entrySet().stream()
                .filter(found -> wanted.test(found.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    int lostDigits() {
        return lostDigits;
    }

    RationalFunction of(List<Group> groups) {
        return groups.stream()
                .map(this::of)
                .reduce(RationalFunction.ONE, RationalFunction::times)
                .lowestTerms()
                .monic();
    }

    RationalFunction of(Group group) {
        if (!group.elements().get(0).isContinuous() && group.isKnown()) {
            return group.elements().get(0).function().orElseThrow().rational().value();
        } else if (!group.isKnown()) {
            unknown.put(group.key(), group.asLetter());
            return RationalFunction.of(Scalar.symbol(group.key()));
        }
        return values.computeIfAbsent(group.key(), key -> givens.reading("forward", () -> transformed(group)));
    }

    /** The value in print, with each group that is not known under its name. */
    Expr written(RationalFunction value) {
        return Trees.substitute(value.toExpr(Z), unknown);
    }

    /** Whether the blocks that the input passes leave its samples as they are, but for a gain and a shift. */
    boolean onlyShiftsTheInput(Group group) {
        List<Element> blocks = group.elements().subList(0, group.elements().size() - 1);
        return blocks.stream().allMatch(Element::isKnown) && isShift(blocks);
    }

    private boolean isShift(List<Element> blocks) {
        RationalFunction function = function(blocks);
        return function.isProper()
                && function.denominator().degree() == 0
                && delay(blocks) instanceof Rational whole
                && whole.isInteger();
    }

    private static RationalFunction function(List<Element> blocks) {
        return blocks.stream()
                .map(block -> block.function().orElseThrow().rational().value())
                .reduce(RationalFunction.ONE, RationalFunction::times)
                .lowestTerms();
    }

    /** In samples. */
    private Scalar delay(List<Element> blocks) {
        return blocks.stream()
                .map(block -> block.function().orElseThrow().inSamples(period))
                .reduce(Rational.ZERO, Scalar::plus);
    }

    private RationalFunction transformed(Group group) {
        List<Element> blocks = group.elements().stream()
                .filter(element -> !element.is(Element.Type.HOLD))
                .toList();
        RationalFunction function = function(blocks);
        Scalar delay = delay(blocks);
        Expr name = product(blocks.stream().map(Element::label).toList());
        boolean held = blocks.size() < group.elements().size();
        Step.Builder step = group.isInput()
                ? DiagramRules.TRANSFORM_INPUT.step().fact("group", group.inZ())
                : DiagramRules.TRANSFORM_GROUP
                        .step()
                        .fact("group", group.inZ())
                        .fact("blocks", blocks.size())
                        .fact("held", held)
                        .fact("shift", isShift(blocks));
        RationalFunction value;
        if (isShift(blocks)) {
            value = function.shift(-(int) delay.toDouble());
            step.show(Line.equal(group.inZ(), value.toExpr(Z)));
        } else if (!(held ? function.isProper() : function.isStrictlyProper())) {
            throw new InputException(
                    blocks.stream().map(block -> block.name() + "(s)").collect(Collectors.joining(" "))
                            + " passes on an impulse, which has no samples; "
                            + (held
                                    ? "its numerator's degree must not be above its denominator's"
                                    : "put a hold before it, or give it more poles than zeros"));
        } else if (held) {
            PlantInZ found = PlantInZ.behindHold(givens, name, function, delay, period, group.inZ());
            value = found.value().lowestTerms();
            lostDigits = Math.max(lostDigits, found.lostDigits());
            Step working = found.steps().get(0);
            step.substeps(working.substeps()).show(working.lines().get(0).eq(value.toExpr(Z)));
        } else {
            value = sampled(step, group, name, function, delay);
        }
        steps.put(
                group, step.result(Answer.of("G", group.inZ(), value.toExpr(Z))).build());
        return value;
    }

    /** A lone block keeps its name through the working; a product, or what is left without a delay, is called F. */
    private RationalFunction sampled(
            Step.Builder step, Group group, Expr name, RationalFunction function, Scalar delay) {
        boolean lone = group.elements().size() == 1
                && delay.isZero()
                && group.elements().get(0).name().matches("[A-Z](_\\d+)?");
        HoldEquivalent found = HoldEquivalent.of(
                HoldEquivalent.Hold.IMPULSE, name, function, delay, period, lone ? group.inZ() : apply("F", Z));
        Expr value = found.value().toExpr(Z);
        lostDigits = Math.max(lostDigits, found.lostDigits());
        if (!found.value().isExact()) {
            givens.preferDecimals();
        }
        List<Step> working = new ArrayList<>(found.nested().stream()
                .skip(1)
                .filter(each -> !TransformRules.APPLY_HOLD_FACTOR.isRuleOf(each))
                .toList());
        if (!lone) {
            Expr lag = delay.isZero()
                    ? Exprs.ONE
                    : Exprs.exp(WrittenValues.phase(delay.times(period).negate(), S));
            Expr typed = product(group.elements().stream()
                    .map(element -> element.function().orElseThrow().whole())
                    .toList());
            step.show(Line.equal(
                    Witness.of(name, typed),
                    term(Witness.of(apply("F", S), function.toExpr(S)), lag),
                    term(function.toExpr(S), lag)));
        } else if (!TransformRules.ADD_TRANSFORMS.isRuleOf(working.get(working.size() - 1))) {
            working.add(Steps.withoutLastLine(working.remove(working.size() - 1)));
        }
        step.substeps(working).show(Line.equal(Witness.of(group.inZ(), value), value));
        return found.value();
    }
}
