package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.call;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Works the kind {@code jordan-form}: J = S A S^-1, where the columns of V = S^-1 are the chains of eigenvectors. */
final class JordanFormSolver {
    /** A block, the chain behind it, and the eigenvalue's working. A lower eigenvalue borrows that of its conjugate. */
    private record Placed(JordanBlock block, JordanChains source, int chain, boolean conjugate) {
        List<Matrix> vectors() {
            return source.chains().get(chain).stream()
                    .map(v -> conjugate ? v.map(Scalar::conjugate) : v)
                    .toList();
        }
    }

    private JordanFormSolver() {}

    static Derivation solve(Givens givens) {
        NamedMatrix a = NamedMatrix.of(
                "A", StateSpaceReader.readModel(givens, StateSpace.Needs.STATES).a());
        boolean real = givens.choice("blocks").equals("real");
        Resolvent resolvent = Resolvent.of(a);
        Poles eigenvalues = Poles.of(resolvent.factored());
        List<Placed> placed = place(a, eigenvalues, real);
        List<Matrix> columns = new ArrayList<>();
        List<Expr> headings = new ArrayList<>();
        Map<JordanChains, List<List<Expr>>> names = new LinkedHashMap<>();
        FreeLetters letters = FreeLetters.of(a.value());
        int count = 0;
        for (Placed one : placed) {
            List<Expr> chain = new ArrayList<>();
            for (Matrix vector : one.vectors()) {
                Expr name = symbol(letters.subscripted("v", "p") + "_" + ++count);
                chain.add(name);
                columns.addAll(
                        one.block().paired()
                                ? List.of(vector.map(Scalar::re), vector.map(Scalar::im))
                                : List.of(vector));
                headings.addAll(
                        one.block().paired()
                                ? List.of(call(Expr.Function.RE, name), call(Expr.Function.IM, name))
                                : List.of(name));
            }
            if (!one.conjugate()) {
                names.computeIfAbsent(one.source(), source -> new ArrayList<>()).add(chain);
            }
        }
        NamedMatrix v = NamedMatrix.of("V", Vectors.sideBySide(columns));
        NamedMatrix j = NamedMatrix.of(
                "J",
                Vectors.blockDiagonal(
                        placed.stream().map(one -> one.block().matrix()).toList()));
        NamedMatrix s = NamedMatrix.of("S", v.value().inverse());
        List<Step> steps = new ArrayList<>(List.of(Eigenvalues.step(resolvent, eigenvalues, letters.eigenvalue())));
        names.forEach((chains, called) -> steps.add(chains.step(called)));
        Expr heading = WrittenMatrices.row(IntStream.range(0, columns.size())
                .mapToObj(i -> named(headings.get(i), columns.get(i).toExpr()))
                .toList());
        steps.add(StructureRules.ASSEMBLE_JORDAN
                .step()
                .fact("diagonal", placed.stream().allMatch(one -> one.block().length() == 1))
                .fact(
                        "pairs",
                        eigenvalues.roots().size() == eigenvalues.distinct().size()
                                ? "none"
                                : real ? "real" : "complex")
                .show(Line.equal(v.expr(), heading, v.written()))
                .show(j.line().box())
                .build());
        steps.add(StructureRules.INVERT_EIGENVECTORS
                .step()
                .fact("symbolic", !Vectors.symbols(s.value(), v.value()).isEmpty())
                .substep(WrittenMatrices.inversion(v, false))
                .show(Line.equal(s.expr(), power(v.expr(), -1), s.written()).box())
                .build());
        steps.add(StructureRules.CHECK_JORDAN
                .step()
                .show(Line.equal(product(a.expr(), v.expr()), a.times(v).written(), product(v.expr(), j.expr())))
                .build());
        return new Derivation(steps, List.of(j.answer("J"), s.answer("S")));
    }

    private static List<Placed> place(NamedMatrix a, Poles eigenvalues, boolean real) {
        List<Placed> placed = new ArrayList<>();
        for (Root root : eigenvalues.distinct()) {
            JordanChains chains = JordanChains.of(a, root);
            boolean complex = !root.value().isReal();
            for (int i = 0; i < chains.chains().size(); i++) {
                int length = chains.chains().get(i).size();
                placed.add(new Placed(new JordanBlock(root.value(), length, complex && real), chains, i, false));
                if (complex && !real) {
                    placed.add(new Placed(new JordanBlock(root.value().conjugate(), length, false), chains, i, true));
                }
            }
        }
        placed.sort(Comparator.comparing(Placed::block, JordanBlock.ORDER));
        return placed;
    }
}
