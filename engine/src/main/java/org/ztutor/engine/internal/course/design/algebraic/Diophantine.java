package org.ztutor.engine.internal.course.design.algebraic;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/**
 * The equation AR + BS = P, solved for the R and S of least degree.
 *
 * @param scale what the solution was multiplied by to make R monic
 */
record Diophantine(Poly r, Poly s, Scalar scale, List<Step> steps) {
    static final Expr A = apply("A", Z);
    static final Expr B = apply("B", Z);
    static final Expr R = apply("R", Z);
    static final Expr S = apply("S", Z);
    static final Expr LEFT = sum(product(A, R), product(B, S));

    /** @param plant B/A, with A monic and no common factor */
    static Diophantine of(RationalFunction plant, Poly wanted, boolean integral) {
        int order = plant.bottom().degree();
        int degree = integral ? order : order - 1;
        boolean monic = plant.isStrictlyProper();
        Poly fixed = integral ? Reference.AT_ONE : Poly.ONE;
        Poly left = plant.bottom().times(fixed);
        List<String> ofR = PolynomialIdentity.unknowns("r", monic ? 1 : 0, order - 1);
        List<String> ofS = PolynomialIdentity.unknowns("s", 0, degree);
        Map<String, Poly> multiplies = new LinkedHashMap<>();
        ofR.forEach(name -> multiplies.put(name, left.shift(ofR.size() - 1 - ofR.indexOf(name))));
        ofS.forEach(name -> multiplies.put(name, plant.top().shift(degree - ofS.indexOf(name))));
        PolynomialIdentity identity =
                PolynomialIdentity.of(monic ? left.shift(order - 1) : Poly.ZERO, multiplies, wanted, false);
        Poly free = identity.polynomial(monic, ofR);
        Poly r = fixed.times(free);
        Poly s = identity.polynomial(false, ofS);
        if (r.degree() < degree) {
            throw new InputException(
                    "for these poles R loses its highest power, so the controller would not be causal; this happens when a wanted pole is a zero of a plant that passes its input at once, so move that pole");
        }
        Expr freeForm = PolynomialIdentity.form(monic, ofR, order - 1);
        Expr rForm = term(fixed.toExpr(Z), freeForm);
        Expr sForm = PolynomialIdentity.form(false, ofS, degree);
        Meanings meanings = Meanings.NONE.name(R, r.toExpr(Z)).name(S, s.toExpr(Z));
        List<Step> steps = new ArrayList<>(List.of(AlgebraicRules.CHOOSE_DEGREES
                .step()
                .fact("order", order)
                .fact("integral", integral)
                .fact("monic", monic)
                .show(new Block.Row(List.of(identity.bind(Line.equal(R, rForm)), identity.bind(Line.equal(S, sForm)))))
                .result(Answer.of("degree", word("degree-of-r"), integer(degree)))
                .build()));
        Expr driven = term(plant.top().toExpr(Z), sForm);
        Step.Builder solve = AlgebraicRules.DIOPHANTINE
                .step()
                .fact("integral", integral)
                .show(identity.bind(Line.equal(
                        LEFT,
                        sum(term(plant.bottom().toExpr(Z), rForm), driven),
                        sum(term(left.toExpr(Z), freeForm), driven),
                        identity.collected(),
                        wanted.toExpr(Z))))
                .substeps(identity.steps());
        if (integral && free.degree() > 0) {
            solve.show(Line.equal(R, product(fixed.toExpr(Z), free.toExpr(Z))));
        }
        if (!r.lead().isOne()) {
            steps.add(solve.show(new Block.Row(List.of(Line.equal(R, r.toExpr(Z)), Line.equal(S, s.toExpr(Z)))))
                    .build());
            solve = AlgebraicRules.MAKE_MONIC.step().fact("lead", r.lead().toExpr());
        }
        Scalar scale = r.lead().inverse();
        Diophantine found = new Diophantine(r.monic(), s.times(scale), scale, List.of());
        Step.Builder last = solve;
        found.answers().forEach(answer -> last.show(Steps.boxed(answer)).result(answer));
        steps.replaceAll(meanings::bind);
        steps.add(scale.isOne() ? meanings.bind(last.build()) : last.build());
        return new Diophantine(found.r, found.s, scale, steps);
    }

    List<Answer> answers() {
        return List.of(Answer.of("R", R, r.toExpr(Z)), Answer.of("S", S, s.toExpr(Z)));
    }
}
