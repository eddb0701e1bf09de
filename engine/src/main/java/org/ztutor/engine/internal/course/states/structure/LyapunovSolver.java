package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code lyapunov}. */
final class LyapunovSolver {
    private static final Expr STABLE = word("asymptotically-stable");

    private LyapunovSolver() {}

    static Derivation solve(Givens givens) {
        NamedMatrix a = NamedMatrix.of(
                "A", StateSpaceReader.readModel(givens, StateSpace.Needs.STATES).a());
        int order = a.value().height();
        NamedMatrix q = NamedMatrix.of("Q", givens.has("Q") ? weight(givens, order) : Matrix.identity(order));
        givens.statement()
                .facts()
                .fact("identity", !givens.has("Q"))
                .fact("index", FreeLetters.of(givens).index());
        LyapunovEquations equations = LyapunovEquations.of(a, q);
        Optional<Worked<Matrix>> solved = equations.solve();
        List<Step> steps = new ArrayList<>(equations.setUp(solved.map(Worked::value)));
        if (solved.isEmpty()) {
            steps.add(equations.dependence());
            Answer stable = verdict("singular", false, steps);
            checkByEigenvalues(a, steps);
            return new Derivation(steps, List.of(Answer.of("P", symbol("P"), Value.NONE), stable));
        }
        NamedMatrix p = NamedMatrix.of("P", solved.get().value());
        steps.addAll(solved.get().steps());
        Answer stable = new PrincipalMinors(q.value(), FreeLetters.of(givens)).mayBePositive()
                ? bySylvester(a, p, steps)
                : byEigenvalues(a, steps);
        Expr.Matrix whole = a.transposed().times(p).times(a).written();
        Line line = Line.of(equations.left(p));
        steps.add(StructureRules.CHECK_LYAPUNOV
                .step()
                .show((order > WrittenMatrices.LARGEST_WORKED ? line : line.eq(minus(whole, p.written())))
                        .eq(q.value().negate().toExpr())
                        .eq(negate(q.expr())))
                .build());
        return new Derivation(steps, List.of(p.answer("P"), stable));
    }

    private static Matrix weight(Givens givens, int order) {
        if (givens.raw("Q") instanceof Given.Text text && text.text().strip().equals("I")) {
            givens.note("Q", Given.of("I"));
            givens.statement().show(Line.condition(symbol("Q")).eq(symbol("I")), "Q");
            return Matrix.identity(order);
        }
        Matrix q = StateSpaceReader.square(givens, "Q", order);
        if (!q.sameAs(q.transpose())) {
            throw givens.refusal("Q", "Q must be symmetric: its rows must equal its columns");
        } else if (!Vectors.symbols(q).isEmpty()) {
            throw givens.refusal(
                    "Q", "Q must hold numbers, so that it can be seen to be positive definite; leave it out for Q = I");
        }
        return q;
    }

    private static Answer bySylvester(NamedMatrix a, NamedMatrix p, List<Step> steps) {
        PrincipalMinors minors = new PrincipalMinors(p.value(), FreeLetters.of(a.value()));
        steps.add(minors.sylvester(StructureRules.SYLVESTER_TEST.step()));
        boolean positive = minors.mayBePositive();
        if (positive && !minors.open().isEmpty()) {
            steps.add(StructureRules.LYAPUNOV_CONDITIONS
                    .step()
                    .show(minors.conditions())
                    .build());
            return Answer.of(
                    "conditions", word("stable-if-positive"), Value.Ordered.of(WrittenValues.all(minors.open())));
        }
        return verdict(positive ? "definite" : "indefinite", positive, steps);
    }

    /** A weight that is not positive definite lets P prove nothing. */
    private static Answer byEigenvalues(NamedMatrix a, List<Step> steps) {
        Resolvent resolvent = Resolvent.of(a);
        Poles eigenvalues = Poles.of(resolvent.factored());
        steps.add(StructureRules.WEIGHT_NOT_DEFINITE
                .step()
                .substep(Eigenvalues.step(
                        resolvent, eigenvalues, FreeLetters.of(a.value()).eigenvalue()))
                .show(eigenvalues.sizes())
                .build());
        return verdict("eigenvalues", eigenvalues.areInside(), steps);
    }

    private static Answer verdict(String reason, boolean stable, List<Step> steps) {
        Answer answer = Answer.of("stable", STABLE, new Value.Truth(stable));
        steps.add(StructureRules.LYAPUNOV_VERDICT
                .step()
                .fact("reason", reason)
                .fact("stable", stable)
                .show(Steps.boxed(answer))
                .build());
        return answer;
    }

    private static void checkByEigenvalues(NamedMatrix a, List<Step> steps) {
        if (Vectors.symbols(a.value()).isEmpty()) {
            Resolvent resolvent = Resolvent.of(a);
            Poles eigenvalues = Poles.of(resolvent.factored());

            steps.add(StructureRules.CHECK_EIGENVALUES
                    .step()
                    .fact("stable", false)
                    .show(Line.equal(
                            call(Expr.Function.DET, resolvent.name(Z)),
                            resolvent.factored().toExpr(Z)))
                    .substeps(eigenvalues.steps())
                    .show(eigenvalues.sizes())
                    .build());
        }
    }
}
