package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The conditions that stability puts on two letters in a polynomial of the first or the second order. */
final class TwoLetters {
    private final Poly poly;
    private final Expr.Symbol across;
    private final Expr.Symbol up;
    private final List<Step> steps;
    private final List<Line> conditions = new ArrayList<>();

    /** The leading coefficient where it holds a letter, since each condition is then multiplied by it; otherwise 1. */
    private final Scalar lead;

    private int tested;
    private boolean impossible;

    private TwoLetters(FreePolynomial subject) {
        across = subject.letters().get(0);
        up = subject.letters().get(1);
        steps = new ArrayList<>(subject.steps());
        poly = subject.withPositiveLead(steps);
        poly.coefficients()
                .forEach(coefficient -> subject.letters().forEach(letter -> FreePolynomial.in(letter, coefficient)));
        lead = poly.lead().isConstant() ? Rational.ONE : poly.lead();
    }

    static Derivation solve(Givens givens, FreePolynomial subject) {
        if (subject.typed().degree() > 2) {
            throw givens.refusal(
                    subject.key(),
                    "with two letters, here "
                            + String.join(" and ", subject.typed().symbols())
                            + ", the limit is order 2; give a number for one of them");
        }
        TwoLetters solver = givens.reading(subject.key(), () -> new TwoLetters(subject));
        if (givens.choice("method").equals("routh")) {
            solver.routh();
        } else {
            solver.jury();
        }
        Answer answer = solver.conclude();
        return new Derivation(solver.steps, List.of(answer), subject.lostDigits());
    }

    private void jury() {
        JuryTable table = JuryTable.of(poly, false);
        steps.add(table.coefficientsStep(List.of()));
        for (int point : List.of(1, -1)) {
            boolean odd = point < 0 && poly.degree() == 1;
            Line put = table.at("P", point);
            require(
                    point > 0 ? "at-one" : "at-minus-one",
                    odd ? put.withSides(Exprs::negate) : put,
                    poly.at(Scalar.of(point)).times(odd ? -1 : 1));
        }
        if (poly.degree() == 2) {
            Expr difference = minus(table.last(0), table.entry(0, 0));
            require(
                    "size",
                    Line.equal(difference, Trees.unnamed(difference)),
                    poly.lead().minus(poly.coefficient(0)));
        }
    }

    private void routh() {
        steps.add(RouthArray.bilinearStep(poly));
        Poly mapped = RouthArray.bilinear(poly);
        for (int power = poly.degree(); power >= 0; power--) {
            Scalar coefficient = mapped.coefficient(power);
            require("routh", Line.of(named("q_" + power, coefficient.toExpr())), coefficient);
        }
    }

    /** Records that the value, which the line works out, must be positive. */
    private void require(String which, Line working, Scalar value) {
        Scalar product = lead.times(value);
        Optional<Line> solved = product.isConstant() ? Optional.empty() : Optional.of(solved(value));
        boolean never = product.isConstant() && product.signum() <= 0;
        Line line = working.eq(value.toExpr());
        Step.Builder step = StabilityRules.CONDITION_ON_TWO
                .step()
                .fact("which", which)
                .fact("number", ++tested)
                .fact("degree", poly.degree())
                .fact("signed", !lead.isOne())
                .fact("outcome", never ? "never" : solved.isEmpty() ? "always" : "bound")
                .show(line);
        solved.ifPresent(condition -> {
            step.show(condition)
                    .result(Answer.of("inequality", word("condition"), new Value.Inequalities(List.of(condition))));
            if (!conditions.contains(condition)) {
                conditions.add(condition);
            }
        });
        impossible |= never;
        steps.add(step.build());
    }

    /** With a letter alone on the left, if one stands in it only to the first power and with a number before it. */
    private Line solved(Scalar value) {
        for (Expr.Symbol letter : List.of(up, across)) {
            Poly linear = FreePolynomial.in(letter, lead.times(value));
            if (linear.degree() == 1 && linear.lead().isConstant()) {
                Scalar bound = linear.coefficient(0).over(linear.lead()).negate();
                return Line.condition(letter)
                        .then(linear.lead().signum() > 0 ? Relation.GREATER : Relation.LESS, bound.toExpr());
            }
        }
        return Line.condition(term(lead.toExpr(), value.toExpr())).then(Relation.GREATER, Exprs.ZERO);
    }

    private Answer conclude() {
        Value.Inequalities region = new Value.Inequalities(impossible ? List.of() : conditions);
        Answer answer = Answer.of("conditions", word("stable-region"), region);
        Step.Builder step = StabilityRules.REGION_OF_STABILITY
                .step()
                .fact("empty", impossible)
                .show(new Block.Row(
                        Answers.lines(answer).stream().map(Line::box).toList()))
                .result(answer);
        if (impossible) {
            steps.add(step.build());
            return answer;
        }
        PlaneRegion plane = new PlaneRegion(region, across, up);
        steps.add(step.show(plane.picture().stream().toList()).build());
        plane.simplePoint().ifPresent(point -> steps.add(check(point)));
        return answer;
    }

    private Step check(List<Scalar> point) {
        Poly fixed = poly.map(c -> c.substitute(across.name(), point.get(0)).substitute(up.name(), point.get(1)));
        Poles poles = Poles.of(Factored.of(fixed));
        Verifier.confirm(poles.areInside(), "a point of the region");
        Expr there = new Expr.At(
                new Expr.At(poly.toExpr(Z), across, point.get(0).toExpr()),
                up,
                point.get(1).toExpr());
        return StabilityRules.CHECK_A_POINT
                .step()
                .show(new Block.Row(List.of(
                        Line.equal(
                                named(across, point.get(0).toExpr()),
                                point.get(0).toExpr()),
                        Line.equal(
                                named(up, point.get(1).toExpr()), point.get(1).toExpr()),
                        Line.equal(Witness.of(apply("P", Z), there), fixed.toExpr(Z)))))
                .substeps(poles.steps())
                .show(poles.sizes())
                .build();
    }
}
