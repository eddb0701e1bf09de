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
import org.ztutor.engine.internal.mathematics.algebra.Factoring;
import org.ztutor.engine.internal.mathematics.algebra.Functions;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Trigonometry;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;

/** Splits z M(z)/Q(z)^m, where Q has complex roots, into the table's cosine and sine forms. */
final class ComplexPair {
    private static final List<Function> WAVES = List.of(Function.COS, Function.SIN);

    private final Poly numerator;
    private final Factor denominator;
    private final Expr.Symbol index;
    private final Scalar radius;
    private final Scalar angle;
    private final Scalar real;
    private final Scalar imaginary;
    private final List<TableTerm> pieces = new ArrayList<>();

    ComplexPair(Poly numerator, Factor denominator, Expr.Symbol index) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.index = index;
        Scalar pole = Factoring.rootsOfPiece(denominator.base()).get(0);
        Scalar size = Functions.sqrt(denominator.base().coefficient(0));
        real = pole.re();
        angle = pole.isExact() && !pole.isConstant() ? Trigonometry.acos(real.over(size)) : angleOf(pole, size);
        // Once the angle is a decimal, exact square roots beside it help nobody.
        boolean decimals = !angle.isExact();
        radius = decimals ? size.approximate() : WrittenValues.value(size);
        imaginary = pole.isConstant()
                ? (decimals ? pole.im().approximate() : WrittenValues.value(pole.im()))
                : size.times(Trigonometry.sin(angle));
    }

    private static Scalar angleOf(Scalar pole, Scalar size) {
        return pole.isConstant() ? Trigonometry.acos(pole.re().over(size)) : Trigonometry.angle(pole);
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
                .show(polarForm())
                .result(Answer.of("r", Exprs.symbol("r"), radius.toExpr()))
                .result(Answer.of("theta", Exprs.symbol("theta"), angle.toExpr()));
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

    private List<Block> polarForm() {
        Expr r = Exprs.named("r", radius.toExpr());
        Expr theta = Exprs.named("theta", angle.toExpr());
        Expr cosine = Exprs.call(Function.COS, theta);
        Expr ratio = Exprs.over(real.times(2).toExpr(), Exprs.product(Exprs.integer(2), radius.toExpr()));
        Line size = Line.equal(r, Exprs.sqrt(denominator.base().coefficient(0).toExpr()), radius.toExpr());
        Line turn = Line.equal(
                        cosine, ratio, WrittenValues.value(real.over(radius)).toExpr())
                .implies(theta)
                .eq(angle.toExpr());
        return List.of(
                new Block.Row(List.of(size, turn)),
                new Block.Row(List.of(
                        Line.equal(Exprs.product(r, cosine), real.toExpr()),
                        Line.equal(Exprs.product(r, Exprs.call(Function.SIN, theta)), imaginary.toExpr()))));
    }

    private Line splitSimple(Step.Builder step, Line line) {
        Scalar cosine = numerator.coefficient(1);
        Scalar left = numerator.at(real);
        add(cosine, Function.COS, 0);
        add(left.over(imaginary), Function.SIN, 0);
        step.fact("cosine", !cosine.isZero()).fact("sine", !left.isZero());
        if (cosine.isZero() || left.isZero() || real.isZero()) {
            return line;
        }
        Expr regrouped =
                Exprs.sum(Exprs.term(cosine.toExpr(), Z, Poly.withRoot(real).toExpr(Z)), Exprs.term(left.toExpr(), Z));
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
                coefficient, entry(wave, power).toExpr(Z), new TableTerm.Oscillation(radius, angle, wave, power), 0);
    }

    /** The transform of n^power r^n times the wave: each factor n is -z d/dz. */
    private RationalFunction entry(Function wave, int power) {
        Factored above = wave == Function.COS ? Factored.of(Poly.withRoot(real)) : Factored.of(imaginary);
        RationalFunction entry =
                new RationalFunction(Factored.of(Poly.X).times(above), Factored.of(denominator.base()));
        for (int i = 0; i < power; i++) {
            entry = Mode.timesIndex(entry);
        }
        return entry;
    }
}
