package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.derivation.fractions.PartialFractions;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/**
 * Inverts a z-transform by partial fractions and the table.
 *
 * @param label what the transform is called, such as Y(z)
 * @param taken symbols that must not name the constants of the expansion
 */
public record InverseZ(Expr label, Expr.Symbol index, Expand expand, Set<String> taken) {

    /** From this many poles at the origin on, a delay is taken out instead of differentiating again and again. */
    private static final int POLES_THAT_MAKE_A_DELAY = 3;

    /** What is expanded in partial fractions. */
    public enum Expand {
        OVER_Z,
        DIRECT,
        NEGATIVE_POWERS
    }

    /**
     * A closed form that is right for every index from 0 on, already confirmed against the samples.
     *
     * @param steps the working; the last step reads the table and leaves it to the caller to state the result
     */
    public record Inversion(Expr sequence, List<Step> steps) {}

    /** By the usual expansion of X(z)/z. */
    public static InverseZ of(Expr label, Expr.Symbol index) {
        return new InverseZ(label, index, Expand.OVER_Z, Set.of());
    }

    public static void requireCausal(RationalFunction transform) {
        if (!transform.isProper()) {
            throw new InputException("this is not the transform of a causal sequence: the numerator has degree "
                    + transform.numerator().degree() + " and the denominator only "
                    + transform.denominator().degree()
                    + ", so the sequence would start before n = 0; check for a missing factor in the denominator");
        }
    }

    public Inversion invert(RationalFunction transform) {
        return invert(transform.toExpr(Z), transform);
    }

    /** @param shown the transform as the reader last saw it */
    public Inversion invert(Expr shown, RationalFunction transform) {
        requireCausal(transform);
        List<Step> steps = new ArrayList<>();
        List<TableTerm> pieces;
        if (transform.bottom().lowestPower() == transform.denominator().degree() || transform.isZero()) {
            pieces = finite(shown, transform, steps);
        } else {
            PreparedFraction prepared = PreparedFraction.of(label, shown, transform, Z);
            steps.addAll(prepared.steps());
            pieces = withDelayTakenOut(inOneKindOfNumber(prepared.function()), steps);
            skipRoundTrip(steps);
        }
        Step.Builder table = InverseRules.READ_TABLE
                .step()
                .fact("index", index)
                .fact("terms", pieces.size())
                .fact("delayed", pieces.stream().anyMatch(TableTerm::isGated));
        for (TableTerm piece : pieces) {
            table.show(Line.equal(Exprs.inverseZ(piece.transform()), piece.sequence(index)));
        }
        steps.add(table.build());
        Expr sequence = gathered(pieces);
        Samples.confirm(sequence, index, transform);
        return new Inversion(sequence, List.copyOf(steps));
    }

    /** A transform that came in powers of z^-1 need not go to z only to come straight back. */
    private static void skipRoundTrip(List<Step> steps) {
        if (steps.size() > 1
                && new Fact.Flag(true).equals(steps.get(0).facts().get("delays"))
                && InverseRules.WRITE_IN_DELAY.isRuleOf(steps.get(1))) {
            steps.remove(0);
            steps.set(0, steps.get(0).reopened().fact("degree", 0).build());
        }
    }

    private List<TableTerm> finite(Expr shown, RationalFunction transform, List<Step> steps) {
        TableForm form = new TableForm(index);
        form.addImpulses(Poly.rising(transform.samples(transform.denominator().degree() + 1)));
        if (Trees.any(shown, node -> node instanceof Expr.Quotient q && Trees.mentions(q, "z"))
                || (shown instanceof Expr.Sum sum ? sum.terms().size() : 1)
                        != form.pieces().size()) {
            steps.add(InverseRules.POWERS_OF_DELAY
                    .step()
                    .show(Line.equal(named(transform), form.written()))
                    .build());
        }
        return form.pieces();
    }

    private List<TableTerm> withDelayTakenOut(RationalFunction transform, List<Step> steps) {
        int atOrigin = transform.bottom().lowestPower();
        int delay = Math.min(
                atOrigin + 1,
                transform.denominator().degree() - transform.numerator().degree());
        if (atOrigin == transform.denominator().degree()) {
            return finite(transform.toExpr(Z), transform, steps);
        } else if (atOrigin < POLES_THAT_MAKE_A_DELAY || delay == 0) {
            return inTableForm(transform, steps);
        }
        RationalFunction early = transform.shift(delay);
        Expr name = Exprs.apply(label instanceof Expr.Apply f && f.name().equals(Exprs.symbol("V")) ? "W" : "V", Z);
        Expr rest = Exprs.named(name, early.toExpr(Z));
        steps.add(InverseRules.TAKE_OUT_DELAY
                .step()
                .fact("delay", delay)
                .fact("rest", name)
                .show(new Block.Row(List.of(
                        Line.equal(named(transform), Exprs.product(Exprs.power(Z, -delay), rest)),
                        Line.equal(rest, early.toExpr(Z)))))
                .build());
        return new InverseZ(name, index, expand, taken)
                .inTableForm(early, steps).stream()
                        .map(piece -> piece.delayed(delay))
                        .toList();
    }

    private List<TableTerm> inTableForm(RationalFunction transform, List<Step> steps) {
        TableForm form = new TableForm(index);
        PartialFractions inZ = new PartialFractions(Writing.in(Z), PartialFractions.Method.LIMITS, taken);
        int before = steps.size();
        Rule rule =
                switch (expand) {
                    case OVER_Z -> {
                        Expr over = Exprs.over(label, Z);
                        RationalFunction divided = transform.shift(-1);
                        Expansion expansion = inZ.expand(over, divided);
                        if (!expansion.steps().isEmpty()) {
                            steps.add(InverseRules.DIVIDE_BY_Z
                                    .step()
                                    .fact("function", label)
                                    .fact(
                                            "addsPole",
                                            divided.denominator().degree()
                                                    > transform.denominator().degree())
                                    .show(Line.equal(Exprs.over(named(transform), Z), divided.toExpr(Z)))
                                    .build());
                        }
                        steps.addAll(expansion.steps());
                        form.addTimesZ(expansion, 0);
                        yield InverseRules.MULTIPLY_BY_Z;
                    }
                    case DIRECT -> {
                        Expansion expansion = inZ.expand(label, transform);
                        steps.addAll(expansion.steps());
                        form.addImpulses(expansion.polynomialPart());
                        form.addTimesZ(expansion, 1);
                        yield InverseRules.INSERT_DELAY;
                    }
                    case NEGATIVE_POWERS -> {
                        form.addInDelay(expandInDelay(transform, steps));
                        yield InverseRules.BACK_TO_Z;
                    }
                };
        if (steps.size() > before || expand == Expand.DIRECT) {
            steps.add(rule.step()
                    .show(Line.equal(named(transform), form.written()))
                    .build());
        }
        steps.addAll(form.splits());
        return form.pieces();
    }

    private Expansion expandInDelay(RationalFunction transform, List<Step> steps) {
        Expr.Symbol v = Exprs.symbol(transform.symbols().contains("v") ? "xi" : "v");
        Factored below = Factored.ONE;
        for (Factor factor : transform.denominator().factors()) {
            below = below.times(Factored.of(factor.base().reversed(), factor.power()));
        }
        Factored above = Factored.of(Poly.monomial(
                        Rational.ONE,
                        transform.denominator().degree() - transform.numerator().degree()))
                .times(Factored.of(transform.top().reversed()));
        RationalFunction inDelay = new RationalFunction(above, below);
        Writing writing = new Writing(v, true);
        Expr delay = Exprs.named(v, Exprs.power(Z, -1));
        Expr name = Exprs.apply("F", v);
        steps.add(InverseRules.WRITE_IN_DELAY
                .step()
                .fact("variable", v)
                .fact("degree", transform.denominator().degree())
                .show(Line.of(named(transform))
                        .eq(Trees.substitute(writing.of(inDelay), v.name(), delay))
                        .then(
                                Relation.EQUAL,
                                Witness.of(name, new Expr.At(writing.of(inDelay), v, Exprs.power(Z, -1)))))
                .build());
        Expansion expansion =
                new PartialFractions(writing, PartialFractions.Method.LIMITS, taken).expand(name, inDelay);
        steps.addAll(expansion.steps());
        return expansion;
    }

    private Expr named(RationalFunction transform) {
        return Exprs.named(label, transform.toExpr(Z));
    }

    /** The sum of the sequences, with those that start together under one step. */
    private Expr gathered(List<TableTerm> pieces) {
        List<Expr> terms = new ArrayList<>();
        Map<Integer, List<Expr>> gated = new TreeMap<>();
        pieces.stream()
                .filter(piece -> piece.shape() == TableTerm.Impulse.INSTANCE)
                .sorted(Comparator.comparingInt(TableTerm::delay))
                .forEach(piece -> terms.add(piece.sequence(index)));
        int impulses = terms.size();
        for (TableTerm piece : pieces) {
            if (piece.shape() != TableTerm.Impulse.INSTANCE) {
                (piece.isGated() ? gated.computeIfAbsent(piece.delay(), delay -> new ArrayList<>()) : terms)
                        .add(piece.ungated(index));
            }
        }
        gated.forEach((delay, together) ->
                terms.add(Exprs.term(WrittenValues.positiveFirst(together), TableTerm.step(index, delay))));
        if (!gated.isEmpty() || terms.size() == impulses) {
            return Exprs.sum(terms);
        }
        List<Expr> ordered = new ArrayList<>(terms.subList(0, impulses));
        ordered.add(0, WrittenValues.positiveFirst(terms.subList(impulses, terms.size())));
        return Exprs.sum(ordered);
    }

    /** A pair whose angle needs a calculator turns the whole working to decimals. */
    private static RationalFunction inOneKindOfNumber(RationalFunction function) {
        boolean decimals = Factoring.roots(function.denominator()).stream()
                .map(Root::value)
                .anyMatch(pole -> pole.isConstant()
                        && !pole.isReal()
                        && !Trigonometry.acos(pole.re().over(pole.abs())).isExact());
        return decimals ? function.map(WrittenValues::decimal) : function;
    }
}
