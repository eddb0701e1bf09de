package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Expr.Function;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.CoefficientMatching;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Splits z M(z)/Q(z)^m, where Q has complex roots, into the table's cosine and sine forms. */
final class ComplexPair {
    private static final List<Function> WAVES = List.of(Function.COS, Function.SIN);

    private final Poly numerator;
    private final Factor denominator;
    private final Expr.Symbol index;
    private final PolarForm polar;
    private final List<TableTerm> pieces = new ArrayList<>();

    ComplexPair(Poly numerator, Factor denominator, Expr.Symbol index) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.index = index;
        polar = PolarForm.of(denominator.base());
    }

    List<TableTerm> pieces() {
        return pieces;
    }

    /** Records the split, after which {@link #pieces} holds its terms. */
    Step split() {
        Step.Builder step = (denominator.power() == 1
                        ? InverseRules.SPLIT_COMPLEX_PAIR
                        : InverseRules.SPLIT_REPEATED_PAIR)
                .step()
                .fact("quadratic", denominator.base().toExpr(Z))
                .fact("index", index)
                .fact("signed", polar.hasEitherSign())
                .show(polar.found())
                .show(polar.parts());
        // With the other root a student has another r and θ, and is as right.
        if (!polar.hasEitherSign()) {
            step.result(Answer.of("r", Exprs.symbol("r"), polar.radius().toExpr()))
                    .result(Answer.of(
                            "theta", Exprs.symbol("theta"), polar.angle().toExpr()));
        }
        Line line = Line.of(
                Exprs.fraction(Factored.of(Poly.X).times(Factored.of(numerator)).toExpr(Z), denominator.toExpr(Z)));
        if (denominator.power() == 1) {
            line = splitSimple(step, line);
        } else {
            splitRepeated(step);
        }
        Line split = line.eq(Exprs.sum(pieces.stream().map(TableTerm::transform).toList()));
        return (split.links().isEmpty() ? step : step.show(split)).build();
    }

    private Line splitSimple(Step.Builder step, Line line) {
        Scalar cosine = numerator.coefficient(1);
        Scalar left = numerator.at(polar.real());
        add(cosine, Function.COS, 0);
        add(left.over(polar.imaginary()), Function.SIN, 0);
        step.fact("cosine", !cosine.isZero()).fact("sine", !left.isZero());
        if (cosine.isZero() || left.isZero() || polar.real().isZero()) {
            return line;
        }
        Expr regrouped = Exprs.sum(
                Exprs.term(cosine.toExpr(), Z, Poly.withRoot(polar.real()).toExpr(Z)), Exprs.term(left.toExpr(), Z));
        return line.eq(Exprs.over(regrouped, denominator.toExpr(Z)));
    }

    private void splitRepeated(Step.Builder step) {
        Map<String, Poly> multiplies = new LinkedHashMap<>();
        List<Expr> form = new ArrayList<>();
        for (int power = denominator.power() - 1; power >= 0; power--) {
            for (Function wave : WAVES) {
                TableTerm unit = piece(Rational.ONE, wave, power);
                step.show(Line.of(unit.sequence(index)).then(Relation.TRANSFORMS_TO, unit.transform()));
                Factored cleared = Factored.of(entry(wave, power).top().shift(-1))
                        .times(Factored.of(denominator.base(), denominator.power() - 1 - power));
                multiplies.put(constant(wave, power), cleared.expand());
                form.add(Exprs.term(
                        cleared.gain().toExpr(),
                        Exprs.symbol(constant(wave, power)),
                        new Factored(Rational.ONE, cleared.factors()).toExpr(Z)));
            }
        }
        CoefficientMatching matching =
                CoefficientMatching.of(numerator, Exprs.sum(form), multiplies, Map.of(), Writing.in(Z));
        step.substep(InverseRules.MATCH_TABLE_ENTRIES
                .step()
                .fact("index", index)
                .show(matching.identity())
                .substeps(matching.steps())
                .build());
        for (int power = denominator.power() - 1; power >= 0; power--) {
            for (Function wave : WAVES) {
                add(Objects.requireNonNull(matching.values().get(constant(wave, power))), wave, power);
            }
        }
    }

    private static String constant(Function wave, int power) {
        return (wave == Function.COS ? "alpha_" : "beta_") + power;
    }

    private void add(Scalar coefficient, Function wave, int power) {
        if (!coefficient.isZero()) {
            pieces.add(piece(WrittenValues.value(coefficient), wave, power));
        }
    }

    private TableTerm piece(Scalar coefficient, Function wave, int power) {
        return new TableTerm(
                coefficient,
                entry(wave, power).toExpr(Z),
                new TableTerm.Oscillation(polar.radius(), polar.angle(), wave, power),
                0);
    }

    /** The transform of n^power r^n times the wave: each factor n is -z d/dz. */
    private RationalFunction entry(Function wave, int power) {
        Factored above =
                wave == Function.COS ? Factored.of(Poly.withRoot(polar.real())) : Factored.of(polar.imaginary());
        RationalFunction entry =
                new RationalFunction(Factored.of(Poly.X).times(above), Factored.of(denominator.base()));
        for (int i = 0; i < power; i++) {
            entry = Mode.timesIndex(entry);
        }
        return entry;
    }
}
