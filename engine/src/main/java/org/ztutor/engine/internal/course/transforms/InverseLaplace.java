package org.ztutor.engine.internal.course.transforms;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.TIME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.derivation.fractions.PartialFractions;
import org.ztutor.engine.internal.derivation.moves.CoefficientMatching;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The function of time whose Laplace transform is a strictly proper rational function.
 *
 * @param terms the function's terms, each an entry of the table
 */
public record InverseLaplace(RationalFunction transform, List<Expr> terms, List<Step> steps) {

    /** A table entry, and how much of it there is. */
    private record Entry(Scalar coefficient, RationalFunction transform, Expr function) {}

    public Expr function() {
        return sum(terms);
    }

    /** The working as one step with the detail beneath it, unless it is one step already. */
    public List<Step> summary(String letter) {
        Expr name = apply(letter.toLowerCase(Locale.ROOT), TIME);
        // This ratio is 1 only if the whole function, transformed from the definition, gives back what was inverted.
        Expr ratio = Exprs.over(new Expr.Transform(Expr.Operator.LAPLACE, function(), null), transform.toExpr(S));
        return steps.size() < 2
                ? steps
                : List.of(TransformRules.FIND_TIME_FUNCTION
                        .step()
                        .fact("function", apply(letter.toUpperCase(Locale.ROOT), S))
                        .substeps(steps)
                        .show(Line.equal(Witness.of(name, Exprs.product(function(), ratio)), function()))
                        .result(Answer.of("time-function", name, function()))
                        .build());
    }

    public static InverseLaplace of(Expr label, Expr shown, RationalFunction transform) {
        return of(label, shown, transform, Set.of());
    }

    /** @param taken symbols that must not name the constants of the expansion */
    public static InverseLaplace of(Expr label, Expr shown, RationalFunction transform, Set<String> taken) {
        requireNoImpulse(transform);
        Expansion expansion = new PartialFractions(Writing.in(S), PartialFractions.Method.LIMITS, taken)
                .prepareAndExpand(label, shown, transform);
        List<Step> steps = new ArrayList<>(expansion.steps());
        List<Entry> entries = new ArrayList<>();
        for (Expansion.Group group : expansion.groups()) {
            if (group.denominator().base().degree() == 2) {
                steps.add(splitPair(group, entries));
            } else {
                group.terms().forEach(term -> entries.add(realEntry(term)));
            }
        }
        Step.Builder table = TransformRules.LAPLACE_TABLE.step().fact("terms", entries.size());
        List<Expr> terms = new ArrayList<>();
        for (Entry entry : entries) {
            terms.add(entry.function());
            table.show(Line.equal(
                    new Expr.Transform(Expr.Operator.INVERSE_LAPLACE, written(entry), null), entry.function()));
        }
        steps.add(table.build());
        return new InverseLaplace(transform, List.copyOf(terms), List.copyOf(steps));
    }

    private static Expr written(Entry entry) {
        return entry.transform().denominator().factors().get(0).base().degree() == 1
                ? entry.transform().times(entry.coefficient()).toExpr(S)
                : term(entry.coefficient().toExpr(), entry.transform().toExpr(S));
    }

    private static Entry realEntry(Expansion.Term fraction) {
        Scalar constant = fraction.numerator().coefficient(0);
        Scalar scaled = constant;
        for (int i = 2; i < fraction.power(); i++) {
            scaled = scaled.over(Scalar.of(i));
        }
        Expr function = term(
                scaled.toExpr(),
                power(TIME, fraction.power() - 1),
                decay(fraction.factor().coefficient(0).negate()));
        return new Entry(
                constant,
                new RationalFunction(Factored.ONE, Factored.of(fraction.factor(), fraction.power())),
                function);
    }

    static Expr decay(Scalar rate) {
        return rate.isZero() ? Exprs.ONE : Exprs.exp(WrittenValues.phase(rate, TIME));
    }

    /** Matches the terms over a quadratic with the entries t^k e^(-at) cos wt and sin wt; each factor t is -d/ds. */
    private static Step splitPair(Expansion.Group group, List<Entry> entries) {
        Factor below = group.denominator();
        Scalar pole = Factoring.rootsOfPiece(below.base()).get(0);
        Scalar frequency = WrittenValues.value(pole.im());
        List<Entry> units = new ArrayList<>();
        Map<String, Poly> multiplies = new LinkedHashMap<>();
        for (boolean cosine : List.of(true, false)) {
            RationalFunction entry =
                    RationalFunction.of(cosine ? Poly.withRoot(pole.re()) : Poly.of(frequency), below.base());
            for (int k = 0;
                    k < below.power();
                    k++, entry = entry.derivative().negate().monic()) {
                Expr wave = call(cosine ? Expr.Function.COS : Expr.Function.SIN, WrittenValues.phase(frequency, TIME));
                units.add(new Entry(Rational.ONE, entry, term(power(TIME, k), decay(pole.re()), wave)));
                multiplies.put(
                        (cosine ? "alpha_" : "beta_") + k,
                        entry.top().times(below.base().pow(below.power() - 1 - k)));
            }
        }
        List<String> names = List.copyOf(multiplies.keySet());
        Expr form = sum(multiplies.entrySet().stream()
                .map(e -> term(symbol(e.getKey()), e.getValue().toExpr(S)))
                .toList());
        CoefficientMatching matching =
                CoefficientMatching.of(group.numerator(), form, multiplies, Map.of(), Writing.in(S));
        Step.Builder step = TransformRules.COMPLETE_THE_SQUARE
                .step()
                .fact("repeated", below.power() > 1)
                .show(Line.equal(
                        below.base().toExpr(S),
                        sum(power(Poly.withRoot(pole.re()).toExpr(S), 2), power(frequency.toExpr(), 2))));
        if (below.power() > 1) {
            step.show(matching.identity()).substeps(matching.steps());
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Scalar multiple = WrittenValues.value(matching.values().getOrDefault(names.get(i), Rational.ZERO));
            if (!multiple.isZero()) {
                entries.add(new Entry(
                        multiple,
                        units.get(i).transform(),
                        term(multiple.toExpr(), units.get(i).function())));
                parts.add(written(entries.get(entries.size() - 1)));
            }
        }
        Line split = Line.equal(fraction(group.numerator().toExpr(S), below.toExpr(S)), sum(parts));
        return (split.links().isEmpty() ? step : step.show(split)).build();
    }

    static void requireNoImpulse(RationalFunction transform) {
        if (!transform.isStrictlyProper()) {
            throw new InputException(
                    "the function of s is not strictly proper, so its time function holds an impulse, which has no samples;"
                            + " the numerator's degree must be below the denominator's");
        }
    }
}
