package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.fraction;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.course.design.performance.ClosedLoop;
import org.ztutor.engine.internal.course.design.performance.StepResponse;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The proportional, integral and derivative terms in z, and their sum. */
record PidTerms(List<Term> terms, String method) {

    /**
     * One term: a weight times a ratio of monic polynomials.
     *
     * @param formula the weight in letters that carry their values
     */
    record Term(Expr formula, Scalar weight, Poly top, Poly bottom) {
        Expr written(Expr multiple) {
            return term(multiple, fraction(top.toExpr(Z), bottom.toExpr(Z)));
        }

        Poly above(Poly common) {
            return top.times(common.over(bottom));
        }
    }

    static PidTerms of(PidGains gains, Scalar period, String method) {
        Expr time = named("T", period.toExpr());
        Expr area = product(named(PidGains.KI, gains.integral().toExpr()), time);
        Scalar weight = gains.integral().times(period);
        Term integral =
                switch (method) {
                    case "forward" -> new Term(area, weight, Poly.ONE, Reference.AT_ONE);
                    case "tustin" ->
                        new Term(
                                over(area, integer(2)),
                                weight.times(Rational.HALF),
                                Poly.withRoot(Scalar.of(-1)),
                                Reference.AT_ONE);
                    default -> new Term(area, weight, Poly.X, Reference.AT_ONE);
                };
        return new PidTerms(
                Stream.of(
                                new Term(
                                        named(PidGains.KP, gains.proportional().toExpr()),
                                        gains.proportional(),
                                        Poly.ONE,
                                        Poly.ONE),
                                integral,
                                new Term(
                                        over(
                                                named(
                                                        PidGains.KD,
                                                        gains.derivative().toExpr()),
                                                time),
                                        gains.derivative().over(period),
                                        Reference.AT_ONE,
                                        Poly.X))
                        .filter(term -> !term.weight().isZero())
                        .toList(),
                method);
    }

    private Factored denominator() {
        return terms.stream().map(term -> Factored.of(term.bottom())).reduce(Factored.ONE, Factored::times);
    }

    RationalFunction controller() {
        Poly common = denominator().expand();
        return new RationalFunction(
                Factored.of(terms.stream()
                        .map(term -> term.above(common).times(term.weight()))
                        .reduce(Poly.ZERO, Poly::plus)),
                denominator());
    }

    /** The numerator's coefficient of a power. With letters it stays a sum, in which each gain's share shows. */
    private Expr coefficient(int power) {
        Scalar value = controller().top().coefficient(power);
        List<Expr> shares = terms.stream()
                .map(term ->
                        term.above(denominator().expand()).coefficient(power).times(term.weight()))
                .filter(share -> !share.isZero())
                .map(PidTerms::share)
                .toList();
        if (value.isConstant()) {
            return value.toExpr();
        }
        return shares.stream().allMatch(Expr.Negation.class::isInstance)
                ? negate(sum(shares.stream().map(Exprs::negate).toList()))
                : WrittenValues.positiveFirst(shares);
    }

    private Expr written() {
        return fraction(
                WrittenValues.sumOfNonzero(
                        IntStream.iterate(denominator().degree(), power -> power >= 0, power -> power - 1)
                                .mapToObj(power -> term(coefficient(power), power(Z, power)))
                                .toList()),
                denominator().toExpr(Z));
    }

    Answer answer() {
        return Answer.of("controller", ClosedLoop.CONTROLLER, written());
    }

    private boolean has(Poly bottom) {
        return terms.stream().anyMatch(term -> term.bottom().equals(bottom));
    }

    List<Step> steps() {
        Expr label = Witness.of(ClosedLoop.CONTROLLER, controller().toExpr(Z));
        Expr formula =
                sum(terms.stream().map(term -> term.written(term.formula())).toList());
        Expr put = sum(terms.stream()
                .map(term -> term.written(Trees.unnamed(term.formula())))
                .toList());
        Expr worked = sum(
                terms.stream().map(term -> term.written(share(term.weight()))).toList());
        Line line = Line.equal(label, formula);
        // Among letters there is no arithmetic to show between the formula and its value.
        line = terms.stream().anyMatch(term -> term.weight().isConstant())
                ? line.eq(put).eq(worked)
                : Trees.shown(formula).equals(put) ? line : line.eq(worked);
        Step.Builder replaced = AlgebraicRules.PID_TERMS
                .step()
                .fact("integral", has(Reference.AT_ONE) ? method : "none")
                .fact("derivative", has(Poly.X))
                .show(line);
        Line result = Line.equal(ClosedLoop.CONTROLLER, written()).box();
        if (terms.size() == 1) {
            return List.of(replaced.show(result).result(answer()).build());
        }
        Factored common = denominator();
        Expr gathered = sum(terms.stream()
                .map(term -> term(
                        share(term.weight()),
                        Factored.of(term.top())
                                .times(common.over(term.bottom()))
                                .toExpr(Z)))
                .toList());
        return List.of(
                replaced.result(Answer.of("terms", word("sum-of-terms"), worked))
                        .build(),
                AlgebraicRules.PID_FRACTION
                        .step()
                        .fact("denominator", common.toExpr(Z))
                        .show(Line.equal(label, over(gathered, common.toExpr(Z))))
                        .show(result)
                        .result(answer())
                        .build());
    }

    /** The first samples for a constant error, from the difference equation and term by term. */
    Step check() {
        Step.Builder step = AlgebraicRules.CHECK_PID.step();
        int order = denominator().degree();
        for (int k = 0; k <= order; k++) {
            List<Expr> byEquation =
                    new ArrayList<>(has(Reference.AT_ONE) && k > 0 ? List.of(constantError(k - 1)) : List.of());
            IntStream.rangeClosed(0, k).forEach(back -> byEquation.add(coefficient(order - back)));
            Scalar value =
                    controller().times(StepResponse.UNIT_STEP).samples(k + 1).get(k);
            Line line = Line.equal(Witness.of(apply("u", integer(k)), value.toExpr()), sum(byEquation));
            step.show((value.isConstant() ? line.eq(value.toExpr()) : line).eq(sum(shares(k))));
        }
        return step.build();
    }

    /** What each term gives at a sample, for the error 1. */
    private List<Expr> shares(int k) {
        return terms.stream()
                .map(term -> RationalFunction.of(term.top(), term.bottom())
                        .times(StepResponse.UNIT_STEP)
                        .samples(k + 1)
                        .get(k)
                        .times(term.weight()))
                .filter(share -> !share.isZero())
                .map(PidTerms::share)
                .toList();
    }

    private Expr constantError(int k) {
        Expr total = sum(shares(k));
        return Trees.symbols(total).isEmpty() ? Evaluate.exactly(total).toExpr() : total;
    }

    ControlLaw law(Expr.Symbol index) {
        return new ControlLaw(
                denominator().expand(),
                List.of(new ControlLaw.Input("e", controller().top(), this::coefficient, StepResponse.UNIT_STEP)),
                index);
    }

    /** With the half of the trapezoidal rule below the bar, if there is one. */
    private static Expr share(Scalar value) {
        Scalar doubled = value.times(2);
        return value.toExpr() instanceof Expr.Quotient fraction
                        && Trees.factors(fraction.numerator()).get(0) instanceof Expr.Exact number
                        && number.denominator().equals(BigInteger.TWO)
                        && doubled.toExpr() instanceof Expr.Quotient whole
                ? over(whole.numerator(), product(integer(2), whole.denominator()))
                : value.toExpr();
    }
}
