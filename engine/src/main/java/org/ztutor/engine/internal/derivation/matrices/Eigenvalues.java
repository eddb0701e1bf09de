package org.ztutor.engine.internal.derivation.matrices;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** What the rank of A - λI says about a repeated eigenvalue. */
public final class Eigenvalues {
    private Eigenvalues() {}

    /** The step that finds the eigenvalues as the roots of the characteristic polynomial. */
    public static Step step(Resolvent resolvent, Poles eigenvalues, Expr.Symbol letter) {
        Expr name = word("eigenvalues");
        List<Expr> values = eigenvalues.written();
        return MatrixRules.FIND_EIGENVALUES
                .step()
                .fact("triangular", resolvent.isTriangular())
                .show(
                        resolvent.isTriangular()
                                ? Line.equal(
                                        call(Expr.Function.DET, resolvent.name(Z)),
                                        resolvent.factored().toExpr(Z))
                                : resolvent.characteristicLine(Z))
                .substeps(eigenvalues.steps())
                .show(Line.equal(
                        Witness.of(letter, asRootsOf(call(Expr.Function.DET, resolvent.name(Z)), values)),
                        Exprs.list(values)))
                .result(Answer.of("eigenvalues", name, eigenvalues.value()))
                .build();
    }

    /**
     * Evaluates to the printed list exactly when that holds all the roots of a monic polynomial in z, each as often as it
     * occurs.
     */
    public static Expr asRootsOf(Expr polynomial, List<Expr> printed) {
        List<Expr> factors = new ArrayList<>();
        for (Expr root : printed) {
            if (root instanceof Expr.PlusMinus pair) {
                Expr fromCentre = pair.centre().equals(Exprs.BLANK) ? Z : minus(Z, pair.centre());
                factors.add(minus(Exprs.power(fromCentre, 2), Exprs.power(pair.offset(), 2)));
            } else {
                factors.add(minus(Z, root));
            }
        }
        Expr ratio = Exprs.over(polynomial, product(factors));
        boolean allZero = printed.stream().allMatch(Exprs.ZERO::equals);
        return Exprs.list(printed.stream()
                .map(root -> allZero ? minus(ratio, Exprs.ONE) : product(root, ratio))
                .toList());
    }

    /** Whether each repeated eigenvalue on the unit circle has as many eigenvectors as it has copies. */
    public static Worked<Boolean> semisimpleOnCircle(Matrix a, Poles eigenvalues) {
        List<Step> steps = new ArrayList<>();
        boolean all = true;
        int order = a.height();
        Expr lambda = FreeLetters.of(a).eigenvalue();
        for (Root root : eigenvalues.distinct()) {
            if (root.multiplicity() > 1 && Poles.side(root.value()) == 0) {
                Matrix shifted = a.minus(Matrix.identity(order).times(root.value()));
                int rank = shifted.rank();
                all &= order - rank == root.multiplicity();
                Expr name = minus(
                        named("A", a.toExpr()),
                        product(
                                named(lambda, root.value().toExpr()),
                                named("I", Matrix.identity(order).toExpr())));
                steps.add(MatrixRules.COUNT_EIGENVECTORS
                        .step()
                        .fact("eigenvalue", root.value().toExpr())
                        .fact("lambda", lambda)
                        .fact("multiplicity", root.multiplicity())
                        .fact("order", order)
                        .fact("rank", rank)
                        .show(Line.equal(
                                call(Expr.Function.RANK, name),
                                call(Expr.Function.RANK, shifted.toExpr()),
                                integer(rank)))
                        .result(Answer.of("rank", call(Expr.Function.RANK, name), integer(rank)))
                        .build());
            }
        }
        return new Worked<>(all, steps);
    }
}
