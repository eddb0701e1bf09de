package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.ztutor.engine.step.Step;

/**
 * Inverts a z-transform by partial fractions and the table.
 *
 * @param label what the transform is called, such as Y(z)
 * @param taken symbols that must not name the constants of the expansion
 * @param asked whether the question names the expansion, so that the working must say if there is nothing to expand
 */
public record InverseZ(Expr label, Expr.Symbol index, Expand expand, Set<String> taken, boolean asked) {

    /** From this many poles at the origin on, a delay is taken out instead of differentiating again and again. */
    private static final int POLES_THAT_MAKE_A_DELAY = 3;

    /** What is expanded in partial fractions. */
    public enum Expand {
        /** Whichever of the others is the least work, or nothing where the table has the terms already. */
        SHORTEST,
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

    public InverseZ(Expr label, Expr.Symbol index, Expand expand, Set<String> taken) {
        this(label, index, expand, taken, false);
    }

    /** By the expansion of X(z)/z, which gives one formula without delayed steps wherever it can. */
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
        if (!transform.hasPolesOffOrigin() || transform.isZero()) {
            pieces = finite(shown, transform, steps);
        } else {
            Optional<TableForm> entries =
                    expand == Expand.SHORTEST ? TableEntries.asWritten(shown, index) : Optional.empty();
            pieces = entries.isPresent()
                    ? rewritten(shown, transform, entries.get(), steps)
                    : expanded(shown, transform, steps);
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
        Expr sequence = TableTerm.total(pieces, index);
        Samples.confirm(sequence, index, transform);
        return new Inversion(sequence, List.copyOf(steps));
    }

    private List<TableTerm> rewritten(Expr shown, RationalFunction transform, TableForm form, List<Step> steps) {
        if (!Lookalikes.are(shown, form.written())) {
            steps.add(InverseRules.SEE_TABLE_ENTRIES
                    .step()
                    .fact("several", Trees.terms(form.written()).size() > 1)
                    .fact("delayed", form.pieces().stream().anyMatch(TableTerm::isGated))
                    .show(Line.equal(named(transform), form.written()))
                    .build());
        }
        steps.addAll(form.splits());
        return form.pieces();
    }

    private List<TableTerm> expanded(Expr shown, RationalFunction transform, List<Step> steps) {
        PreparedFraction prepared = PreparedFraction.of(label, shown, transform, Z);
        RationalFunction function = inOneKindOfNumber(prepared.function());
        steps.addAll(prepared.steps());
        Optional<TableForm> entries = expand == Expand.SHORTEST && function.hasPolesOffOrigin()
                ? TableEntries.ofFraction(function, index)
                : Optional.empty();
        if (entries.isPresent()) {
            return rewritten(function.toExpr(Z), transform, entries.get(), steps);
        }
        boolean inDelays = steps.size() == 1 && isInDelays(steps.get(0)) && shown instanceof Expr.Quotient;
        List<TableTerm> pieces =
                withDelayTakenOut(function, expand == Expand.SHORTEST ? shortest(function, inDelays) : expand, steps);
        skipRoundTrip(steps);
        return pieces;
    }

    /**
     * Dividing by z is free where a z stands above the bar, and otherwise costs one more constant.
     *
     * @param inDelays whether it came with its denominator factored in z^-1
     */
    private static Expand shortest(RationalFunction function, boolean inDelays) {
        List<Factor> poles = function.denominator().factors();
        if (function.top().lowestPower() == 0) {
            return function.isStrictlyProper() ? Expand.DIRECT : Expand.OVER_Z;
        }
        return inDelays
                        && poles.size() > 1
                        && poles.stream().allMatch(pole -> pole.expand().degree() == 1)
                ? Expand.NEGATIVE_POWERS
                : Expand.OVER_Z;
    }

    private static boolean isInDelays(Step step) {
        return new Fact.Flag(true).equals(step.facts().get("delays"));
    }

    /** A transform that came in powers of z^-1 need not go to z only to come straight back. */
    private static void skipRoundTrip(List<Step> steps) {
        if (steps.size() > 1 && isInDelays(steps.get(0)) && InverseRules.WRITE_IN_DELAY.isRuleOf(steps.get(1))) {
            steps.remove(0);
            steps.set(0, steps.get(0).reopened().fact("degree", 0).build());
        }
    }

    private List<TableTerm> finite(Expr shown, RationalFunction transform, List<Step> steps) {
        TableForm form = new TableForm(index);
        form.addImpulses(Poly.rising(transform.samples(transform.denominator().degree() + 1)));
        if (asked
                || Trees.any(shown, node -> node instanceof Expr.Quotient q && Trees.mentions(q, "z"))
                || (shown instanceof Expr.Sum sum ? sum.terms().size() : 1)
                        != form.pieces().size()) {
            steps.add(InverseRules.POWERS_OF_DELAY
                    .step()
                    .fact("asked", asked)
                    .show(Line.equal(named(transform), form.written()))
                    .build());
        }
        return form.pieces();
    }

    private List<TableTerm> withDelayTakenOut(RationalFunction transform, Expand way, List<Step> steps) {
        int atOrigin = transform.bottom().lowestPower();
        int lag = Samples.lag(transform);
        // Where the delay takes every pole at the origin with it, the rest is expanded as it stands.
        boolean whole = expand == Expand.SHORTEST && lag > atOrigin;
        int delay = whole ? atOrigin : Math.min(atOrigin + 1, lag);
        if (atOrigin == transform.denominator().degree()) {
            return finite(transform.toExpr(Z), transform, steps);
        } else if (delay == 0 || (!whole && atOrigin < POLES_THAT_MAKE_A_DELAY)) {
            return inTableForm(transform, way, steps);
        }
        RationalFunction early = transform.shift(delay);
        Expr name = Exprs.apply(label instanceof Expr.Apply f && f.name().equals(Exprs.symbol("V")) ? "W" : "V", Z);
        Expr rest = Exprs.named(name, early.toExpr(Z));
        steps.add(InverseRules.TAKE_OUT_DELAY
                .step()
                .fact("delay", delay)
                .fact("rest", name)
                .fact("several", atOrigin > 1)
                .show(new Block.Row(List.of(
                        Line.equal(named(transform), Exprs.product(Exprs.power(Z, -delay), rest)),
                        Line.equal(rest, early.toExpr(Z)))))
                .build());
        return new InverseZ(name, index, expand, taken, asked)
                .inTableForm(early, expand == Expand.SHORTEST ? shortest(early, false) : way, steps).stream()
                        .map(piece -> piece.delayed(delay))
                        .toList();
    }

    private List<TableTerm> inTableForm(RationalFunction transform, Expand way, List<Step> steps) {
        TableForm form = new TableForm(index);
        PartialFractions inZ = new PartialFractions(Writing.in(Z), PartialFractions.Method.LIMITS, taken);

        Optional<Step.Builder> back =
                switch (way) {
                    case OVER_Z, SHORTEST -> {
                        Expr over = Exprs.over(label, Z);
                        RationalFunction divided = transform.shift(-1);
                        Expansion expansion = inZ.expand(over, divided);
                        if (asked || !expansion.steps().isEmpty()) {
                            steps.add(InverseRules.DIVIDE_BY_Z
                                    .step()
                                    .fact("single", expansion.steps().isEmpty())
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
                        yield Optional.of(InverseRules.MULTIPLY_BY_Z.step())
                                .filter(any -> !expansion.steps().isEmpty());
                    }
                    case DIRECT -> {
                        Expansion expansion = inZ.expand(label, transform);
                        steps.addAll(expansion.steps());
                        form.addImpulses(expansion.polynomialPart());
                        form.addTimesZ(expansion, 1);
                        yield Optional.of(InverseRules.INSERT_DELAY
                                .step()
                                .fact("single", asked && expansion.steps().isEmpty()));
                    }
                    case NEGATIVE_POWERS -> {
                        Expansion expansion = expandInDelay(transform, steps);
                        form.addInDelay(expansion);
                        yield Optional.of(InverseRules.BACK_TO_Z
                                .step()
                                .fact("single", asked && expansion.steps().isEmpty()));
                    }
                };
        back.ifPresent(step -> steps.add(
                step.show(Line.equal(named(transform), form.written())).build()));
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

    /** A pair whose angle needs a calculator turns the whole working to decimals. */
    static RationalFunction inOneKindOfNumber(RationalFunction function) {
        boolean decimals = Factoring.roots(function.denominator()).stream()
                .map(Root::value)
                .anyMatch(pole -> pole.isConstant()
                        && !pole.isReal()
                        && !Trigonometry.acos(pole.re().over(pole.abs())).isExact());
        return decimals ? function.map(WrittenValues::decimal) : function;
    }
}
