package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.fractions.PoleResidue;
import org.ztutor.engine.internal.derivation.fractions.PreparedFraction;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Inverts a z-transform as the sum of the residues of X(z) z^(n-1). */
final class InversionIntegral {
    /** With more early samples than this, those that the degrees show to be zero are not worked by residues. */
    private static final int MOST_ZEROS_WORKED = 2;

    private final Expr label;
    private final RationalFunction function;
    private final Expr.Symbol index;
    private final String letter;
    /** The first index at which the integrand has no pole at the origin. */
    private final int start;
    /** The integrand is this times z^(n - start). */
    private final RationalFunction core;

    private final List<Step> steps = new ArrayList<>();
    private final List<TableTerm> pieces = new ArrayList<>();
    private final List<Expr> residues = new ArrayList<>();

    private InversionIntegral(Expr label, RationalFunction function, Samples samples) {
        this.label = Exprs.named(label, function.toExpr(Z));
        this.function = function;
        index = samples.index();
        letter = samples.name();
        start = function.isZero()
                ? 0
                : Math.max(
                        0, 1 + function.bottom().lowestPower() - function.top().lowestPower());
        core = function.isZero() ? function : function.shift(start - 1);
    }

    static InverseZ.Inversion invert(TypedFunction x, Samples samples) {
        PreparedFraction prepared = PreparedFraction.of(x.label(), x.shown(), x.value(), Z);
        InversionIntegral integral =
                new InversionIntegral(x.label(), InverseZ.inOneKindOfNumber(prepared.function()), samples);
        integral.steps.addAll(prepared.steps());
        Expr sequence = integral.work();
        Samples.confirm(sequence, samples.index(), x.value());
        return new InverseZ.Inversion(sequence, List.copyOf(integral.steps));
    }

    private Expr work() {
        steps.add(InverseRules.INVERSION_INTEGRAL
                .step()
                .fact("function", Trees.shown(label))
                .fact("sequence", Exprs.apply(letter, index))
                .fact("index", index)
                .fact("early", start)
                .show(Line.equal(
                        Exprs.product(label, Exprs.power(Z, Exprs.shifted(index, -1))),
                        PoleResidue.times(core.toExpr(Z), kernel(0))))
                .build());
        core.denominator().factors().forEach(this::addResidue);
        Expr late = ungated(pieces);
        int first = start > MOST_ZEROS_WORKED ? Samples.lag(function) : 0;
        if (first > 0) {
            steps.add(InverseRules.SAMPLES_BEFORE_THE_LAG
                    .step()
                    .fact("index", index)
                    .fact("lag", first)
                    .build());
        }
        IntStream.range(first, start).forEach(n -> addEarlySample(n, late));
        Step.Builder add = InverseRules.ADD_RESIDUES
                .step()
                .fact("index", index)
                .fact("early", start)
                .fact("terms", residues.size());
        if (!residues.isEmpty()) {
            Line line = Line.equal(Witness.of(Exprs.apply(letter, index), late), Exprs.sum(residues));
            add.show(
                    start == 0
                            ? line
                            : line.eq(late)
                                    .noting(Line.condition(index)
                                            .then(Relation.GREATER_OR_EQUAL, Exprs.integer(start))));
        }
        steps.add(add.build());
        return TableTerm.total(pieces, index);
    }

    private Expr ungated(List<TableTerm> terms) {
        return WrittenValues.positiveFirst(
                terms.stream().map(term -> term.ungated(index)).toList());
    }

    /** This derivative of z^(n - start). */
    private Expr kernel(int derivative) {
        List<Expr> factors = new ArrayList<>();
        IntStream.range(0, derivative).forEach(i -> factors.add(Exprs.shifted(index, -start - i)));
        factors.add(Exprs.power(Z, Exprs.shifted(index, -start - derivative)));
        return Exprs.product(factors);
    }

    private void addResidue(Factor factor) {
        PolarForm polar = factor.base().degree() == 2 ? PolarForm.of(factor.base()) : null;
        PoleResidue residue = PoleResidue.of(
                core, factor, polar == null ? factor.base().coefficient(0).negate() : polar.pole(), Z);
        List<TableTerm> terms = polar == null ? powers(residue) : waves(residue, polar);
        Expr value = ungated(terms);
        Expr name = Exprs.symbol("R_" + (residues.size() + 1));
        Step.Builder step = residue.step(core.toExpr(Z)).fact("signed", polar != null && polar.hasEitherSign());
        if (polar == null) {
            step.show(residue.line(Witness.of(name, value), core.toExpr(Z), this::kernel)
                    .eq(value));
        } else {
            Expr upper = residue.value(this::kernel);
            Expr one = Witness.of(name, upper);
            name = Exprs.product(Exprs.integer(2), Exprs.call(Expr.Function.RE, name));
            step.show(residue.line(one, core.toExpr(Z), this::kernel).eq(upper))
                    .show(polar.found())
                    .show(Line.equal(one, inPolarForm(residue, polar)))
                    .show(Line.equal(Exprs.product(Exprs.integer(2), Exprs.call(Expr.Function.RE, one)), value));
        }
        steps.add(step.result(Answer.of("residue", name, new Value.Sequence(value, index)))
                .build());
        residues.add(Witness.of(name, value));
        pieces.addAll(terms);
    }

    private List<TableTerm> powers(PoleResidue residue) {
        List<TableTerm> terms = new ArrayList<>();
        for (int j = residue.order() - 1; j >= 0; j--) {
            TableTerm.RealMode mode = new TableTerm.RealMode(residue.pole(), j + 1, 0);
            if (!residue.weight(j).isZero()) {
                terms.add(new TableTerm(residue.weight(j).over(mode.scale()), Exprs.ONE, mode, start));
            }
        }
        return terms;
    }

    /** The residue is this polynomial in n - start times that power of the pole. */
    private static Poly amplitude(PoleResidue residue) {
        Poly amplitude = Poly.ZERO;
        Poly falling = Poly.ONE;
        for (int j = 0; j < residue.order(); j++) {
            amplitude = amplitude.plus(
                    falling.times(residue.weight(j).over(residue.pole().pow(j))));
            falling = falling.times(Poly.withRoot(Scalar.of(j)));
        }
        return amplitude.map(WrittenValues::value);
    }

    private Expr inPolarForm(PoleResidue residue, PolarForm polar) {
        Expr time = Exprs.shifted(index, -start);
        Expr phase = WrittenValues.phase(polar.angle(), time);
        return Exprs.term(
                amplitude(residue).toExpr(time),
                WrittenValues.geometric(polar.radius(), time),
                WrittenValues.euler(phase));
    }

    /** The conjugate residue doubles the real part. */
    private List<TableTerm> waves(PoleResidue residue, PolarForm polar) {
        Poly amplitude = amplitude(residue).times(Scalar.of(2));
        List<TableTerm> terms = new ArrayList<>();
        for (int power = amplitude.degree(); power >= 0; power--) {
            for (Expr.Function wave : List.of(Expr.Function.COS, Expr.Function.SIN)) {
                Scalar share = wave == Expr.Function.COS
                        ? amplitude.coefficient(power).re()
                        : amplitude.coefficient(power).im().negate();
                if (!share.isZero()) {
                    terms.add(new TableTerm(
                            WrittenValues.value(share),
                            Exprs.ONE,
                            new TableTerm.Oscillation(polar.radius(), polar.angle(), wave, power),
                            start));
                }
            }
        }
        return terms;
    }

    /** @param others the sum of the residues away from the origin, as a formula in the index */
    private void addEarlySample(int n, Expr others) {
        RationalFunction integrand = core.shift(n - start);
        PoleResidue residue = PoleResidue.of(integrand, new Factor(Poly.X, start - n), Rational.ZERO, Z);
        Scalar sample = function.samples(n + 1).get(n);
        Expr origin = Exprs.named("R_0", residue.weight(0).toExpr());
        Expr total = residues.isEmpty()
                ? origin
                : Exprs.sum(
                        residue.weight(0).toExpr(),
                        Exprs.group(Trees.substitute(others, index.name(), Exprs.integer(n))));
        Step worked = residue.step(integrand.toExpr(Z)).fact("signed", false).build();
        Answer result = Answer.of("sample-" + n, Exprs.apply(letter, Exprs.integer(n)), sample.toExpr());
        steps.add(InverseRules.RESIDUE_AT_ORIGIN
                .step()
                .fact("index", index)
                .fact("at", n)
                .fact("order", start - n)
                .fact("alone", residues.isEmpty())
                .show(worked.blocks())
                .show(residue.line(origin, integrand.toExpr(Z), j -> j == 0 ? Exprs.ONE : Exprs.ZERO)
                        .eq(residue.weight(0).toExpr()))
                .show(Line.equal(Witness.of(result.label(), sample.toExpr()), total, sample.toExpr()))
                .result(result)
                .build());
        if (!sample.isZero()) {
            pieces.add(TableTerm.impulse(sample, n));
        }
    }
}
