package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.shifted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Edits;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Slips;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.models.signals.Signal;
import org.ztutor.engine.internal.models.signals.SignalParser;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Mistakes in reading a sequence from the table of transforms. */
public final class SequenceSlips {

    private static final Rule[] TABLE = {
        InverseRules.READ_TABLE,
        InverseRules.MATCH_TABLE_ENTRIES,
        InverseRules.INVERSION_INTEGRAL,
        InverseRules.INVERT_TRANSFORM
    };

    private SequenceSlips() {}

    /** @param otherResidues the steps, besides those of partial fractions, at which a kind finds the constants */
    public static Slips all(Rule... otherResidues) {
        return Slips.of(
                Slip.of(
                                "origin-pole-missed",
                                trial -> ofSequence(trial, SequenceSlips::ungated),
                                InverseRules.RESIDUE_AT_ORIGIN)
                        .when(SequenceSlips::hasPoleAtOrigin),
                Slip.of("delay-without-step", trial -> ofSequence(trial, SequenceSlips::ungated), TABLE)
                        .when(SequenceSlips::isTypedWithDelays),
                Slip.of("impulse-dropped", trial -> ofSequence(trial, SequenceSlips::withoutImpulse), TABLE),
                Slip.located("residue-sign", SequenceSlips::residueSigns, FractionSlips.RESIDUES)
                        .alsoAt(otherResidues),
                Slip.of("one-sample-early", trial -> shiftedBy(trial, 1), TABLE).oftenByChance(),
                Slip.of("one-sample-late", trial -> shiftedBy(trial, -1), TABLE).oftenByChance(),
                Slip.of("delay-without-step", trial -> ofSequence(trial, SequenceSlips::ungated), TABLE),
                Slip.of("step-without-delay", trial -> ofSequence(trial, SequenceSlips::undelayed), TABLE),
                Slip.of("pole-sign", trial -> ofSequence(trial, SequenceSlips::oppositePoles), FractionSlips.FACTORS),
                FractionSlips.ROOT_SIGN,
                FractionSlips.POLE_SIGN,
                Slip.of(
                        "radius-squared",
                        trial -> ofSequence(trial, SequenceSlips::radiiSquared),
                        InverseRules.SPLIT_COMPLEX_PAIR,
                        InverseRules.READ_TABLE),
                Slip.of("repeated-pole-as-simple", trial -> ofSequence(trial, SequenceSlips::withoutRamp), TABLE),
                Slip.of("ramp-without-pole", trial -> ofSequence(trial, SequenceSlips::rampsUnscaled), TABLE),
                Slip.changing("degrees-for-radians", angle -> over(angle, over(Expr.Constant.PI, integer(180))))
                        .asking("theta"));
    }

    private static Stream<Expr> withoutImpulse(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(x, node -> Edits.isCall(node, Expr.Function.IMPULSE), node -> Exprs.ZERO)
                .map(Edits.Edit::whole);
    }

    private static Stream<Expr> oppositePoles(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(
                        x,
                        node -> isMode(node, n),
                        mode -> power(negate(((Expr.Power) mode).base()), ((Expr.Power) mode).exponent()))
                .map(Edits.Edit::whole);
    }

    private static Stream<Value> ofSequence(Trial trial, BiFunction<Expr, Expr.Symbol, Stream<Expr>> change) {
        return trial.key() instanceof Value.Sequence key
                ? forms(key)
                        .flatMap(form -> change.apply(form, key.index()))
                        .map(expr -> new Value.Sequence(expr, key.index()))
                : Stream.empty();
    }

    /** The key, and where it has delayed steps also the form that expanding X(z)/z gives, since a student may take either route. */
    private static Stream<Expr> forms(Value.Sequence key) {
        return Stream.concat(
                Stream.of(key.expr()),
                Stream.of(key.expr())
                        .filter(x -> Trees.any(x, node -> Edits.isCall(node, Expr.Function.STEP)))
                        .map(x -> {
                            Signal signal = new SignalParser(key.index()).read(x);
                            Signal late = signal.settled();
                            return late.plus(Signal.of(IntStream.range(0, signal.settlesAt())
                                            .mapToObj(n -> signal.at(n).minus(late.at(n)))
                                            .toList()))
                                    .toExpr(key.index());
                        }));
    }

    private static boolean hasPoleAtOrigin(Trial trial) {
        return trial.problem().solution().steps().stream()
                .flatMap(Step::flatten)
                .anyMatch(InverseRules.RESIDUE_AT_ORIGIN::isRuleOf);
    }

    private static boolean isTypedWithDelays(Trial trial) {
        return trial.typed() instanceof Value.Sequence typed
                && Trees.any(
                        typed.expr(),
                        node -> node instanceof Expr.Power power
                                && power.exponent() instanceof Expr.Sum
                                && Trees.mentions(
                                        power.exponent(), typed.index().name()));
    }

    /** The formula of the late samples, used for the early ones too. */
    private static Stream<Expr> ungated(Expr x, Expr.Symbol n) {
        return Stream.concat(
                Edits.ofNodes(x, node -> Edits.isCall(node, Expr.Function.STEP), node -> Exprs.ONE)
                        .map(Edits.Edit::whole),
                Stream.of(Edits.replace(
                        x, Trees::isGate, gate -> Edits.isCall(gate, Expr.Function.STEP) ? Exprs.ONE : Exprs.ZERO)));
    }

    /** The step is delayed, and what it multiplies is not. */
    private static Stream<Expr> undelayed(Expr x, Expr.Symbol n) {
        int delay = (int) IntStream.range(0, 40)
                .takeWhile(i -> Points.value(x, Points.at(n.name(), i)).abs() < 1e-12)
                .count();
        return IntStream.rangeClosed(1, delay < 40 ? delay : 0)
                .mapToObj(by -> product(
                        call(Expr.Function.STEP, shifted(n, -by)), Trees.substitute(x, n.name(), shifted(n, by))));
    }

    private static Stream<Value> shiftedBy(Trial trial, int by) {
        if (trial.asks("samples")) {
            List<Value> samples = Shapes.items(trial.key());
            Stream<Value> moved = by > 0
                    ? trial.with(problem -> problem.with("terms", String.valueOf(samples.size() + 1)))
                            .flatMap(more -> Shapes.items(more).stream().skip(1))
                    : Stream.concat(Stream.of(new Value.Formula(Exprs.ZERO)), samples.stream())
                            .limit(samples.size());
            return Stream.of(new Value.Ordered(moved.toList()));
        }
        return ofSequence(trial, (x, n) -> {
            Expr moved = Trees.substitute(x, n.name(), shifted(n, by));
            return by > 0
                    ? Stream.of(moved)
                    : Stream.of(product(call(Expr.Function.STEP, shifted(n, by)), moved), moved);
        });
    }

    private static boolean isMode(Expr node, Expr.Symbol n) {
        return node instanceof Expr.Power power && Trees.mentions(power.exponent(), n.name());
    }

    private static Stream<Slip.Outcome> residueSigns(Trial trial) {
        if (!(trial.key() instanceof Value.Sequence key)) {
            return Stream.empty();
        }
        Expr.Symbol n = key.index();
        // Expanding X itself, not X/z, delays the terms, and a wrong sign then leaves the first sample alone.
        Expr fromOne = minus(Exprs.ONE, product(integer(2), call(Expr.Function.STEP, shifted(n, -1))));
        return forms(key)
                .flatMap(x -> Stream.concat(
                        Edits.ofTerms(x, Exprs::negate), Edits.ofTerms(x, term -> product(fromOne, term))))
                .map(edit -> new Slip.Outcome(new Value.Sequence(edit.whole(), n), origin(edit.term(), n)));
    }

    /** Where a term of a sequence comes from. */
    private static Map<String, Fact> origin(Expr term, Expr.Symbol n) {
        for (Expr.Function function : List.of(Expr.Function.IMPULSE, Expr.Function.COS, Expr.Function.SIN)) {
            if (Trees.any(term, node -> Edits.isCall(node, function) && Trees.mentions(node, n.name()))) {
                boolean both =
                        Trees.any(term, node -> Edits.isCall(node, Expr.Function.SIN) && Trees.mentions(node, n.name()))
                                && function == Expr.Function.COS;
                return Map.of(
                        "term", new Fact.Keyword(both ? "pair" : function.name().toLowerCase(Locale.ROOT)));
            }
        }
        List<Expr> poles = Trees.nodes(term)
                .filter(node -> isMode(node, n))
                .map(mode -> ((Expr.Power) mode).base())
                .distinct()
                .toList();
        if (poles.size() > 1
                || Trees.any(term, node -> Edits.isCall(node, Expr.Function.EXP) && Trees.mentions(node, n.name()))) {
            return Map.of("term", new Fact.Keyword("other"));
        }
        Expr pole = poles.isEmpty() ? Exprs.ONE : poles.get(0);
        return Map.of(
                "term",
                new Fact.Keyword("pole"),
                "pole",
                new Fact.Formula(pole instanceof Expr.Group group ? group.inner() : pole));
    }

    /** A pair's cosine and sine share their radius, so the slip in all the terms is the likeliest. */
    private static Stream<Expr> radiiSquared(Expr x, Expr.Symbol n) {
        List<Edits.Edit> edits = new ArrayList<>(Edits.ofNodes(
                        x,
                        node -> node instanceof Expr.Product product
                                && product.factors().stream().anyMatch(factor -> isMode(factor, n))
                                && Trees.any(node, Edits::isSinusoid),
                        term -> Trees.mapChildren(
                                term,
                                factor -> factor instanceof Expr.Power mode && isMode(mode, n)
                                        ? power(mode.base(), product(integer(2), mode.exponent()))
                                        : factor))
                .toList());
        Collections.reverse(edits);
        return edits.stream().map(Edits.Edit::whole);
    }

    private static boolean isRamp(Expr node, Expr.Symbol n) {
        return node instanceof Expr.Product product
                && product.factors().contains(n)
                && product.factors().stream().anyMatch(factor -> isMode(factor, n));
    }

    private static Stream<Expr> withoutRamp(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(
                        x,
                        node -> isRamp(node, n),
                        ramp -> product(Trees.children(ramp).stream()
                                .filter(factor -> !factor.equals(n))
                                .toList()))
                .map(Edits.Edit::whole);
    }

    /** z/(z - a)^2 is n a^(n-1); read as n a^n, the term is a times too large. */
    private static Stream<Expr> rampsUnscaled(Expr x, Expr.Symbol n) {
        return Edits.ofNodes(
                        x,
                        node -> isRamp(node, n),
                        ramp -> product(
                                ramp,
                                ((Expr.Power) Trees.children(ramp).stream()
                                                .filter(factor -> isMode(factor, n))
                                                .findFirst()
                                                .orElseThrow())
                                        .base()))
                .map(Edits.Edit::whole);
    }
}
