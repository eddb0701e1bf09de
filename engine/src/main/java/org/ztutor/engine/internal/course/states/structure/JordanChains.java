package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Rank;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Root;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/**
 * The Jordan chains of one eigenvalue.
 *
 * @param chains longest first, each starting with its eigenvector
 * @param powers A - λI, its square and so on, up to the first whose null space has the full multiplicity
 */
record JordanChains(NamedMatrix a, Root eigenvalue, List<NamedMatrix> powers, List<List<Matrix>> chains) {
    static JordanChains of(NamedMatrix a, Root eigenvalue) {
        int order = a.value().height();
        NamedMatrix shifted = a.less(FreeLetters.of(a.value()).eigenvalue(), eigenvalue.value());
        List<NamedMatrix> powers = new ArrayList<>(List.of(shifted));
        while (order - powers.get(powers.size() - 1).value().rank() < eigenvalue.multiplicity()) {
            Verifier.confirm(powers.size() < eigenvalue.multiplicity(), "the multiplicity of an eigenvalue");
            powers.add(shifted.pow(powers.size() + 1));
        }
        List<List<Matrix>> chains = new ArrayList<>();
        for (int length = powers.size(); length > 0; length--) {
            List<Matrix> atHand = new ArrayList<>(
                    length == 1 ? List.of() : powers.get(length - 2).value().nullSpace());
            for (List<Matrix> longer : chains) {
                atHand.add(longer.get(length - 1));
            }
            for (Matrix top : Vectors.extending(
                    atHand, Vectors.nullBasis(powers.get(length - 1).value()))) {
                List<Matrix> chain = new ArrayList<>(List.of(top));
                while (chain.size() < length) {
                    chain.add(0, shifted.value().times(chain.get(0)));
                }
                chains.add(chain);
            }
        }
        return new JordanChains(a, eigenvalue, powers, chains);
    }

    /** @param names what the vectors of each chain are called */
    Step step(List<List<Expr>> names) {
        NamedMatrix shifted = powers.get(0);
        Rank rank = Rank.byRows(shifted);
        int order = shifted.value().height();
        // The two rows at a simple eigenvalue are multiples of each other, which needs no reduction to see.
        boolean plain = order == 2 && eigenvalue.multiplicity() == 1;
        Step.Builder step = start(StructureRules.FIND_EIGENVECTORS)
                .fact("eigenvalue", eigenvalue.value().toExpr())
                .fact("multiplicity", eigenvalue.multiplicity())
                .fact("count", chains.size())
                .fact("order", order)
                .fact("rank", rank.value())
                .show(shifted.line(minus(
                        a.expr(),
                        product(
                                eigenvalue.value().toExpr(),
                                NamedMatrix.identity(order).expr()))))
                .substeps(plain ? List.of() : rank.steps());
        if (powers.size() == 1) {
            return step.substep(eigenvectors(rank, names, plain))
                    .show(vectors(names))
                    .build();
        }
        Step.Builder sizes = start(StructureRules.BLOCK_SIZES)
                .fact("least", order - eigenvalue.multiplicity())
                .fact("multiplicity", eigenvalue.multiplicity())
                .fact(
                        "sizes",
                        chains.stream().map(chain -> integer(chain.size())).toList());
        for (int i = 1; i < powers.size(); i++) {
            NamedMatrix power = powers.get(i);
            sizes.show(WrittenMatrices.multiplied(
                            Line.of(power.expr()), powers.get(i - 1).value(), shifted.value())
                    .noting(Line.condition(word("rank-is"))
                            .eq(integer(power.value().rank()))));
        }
        step.substep(sizes.build());
        for (int i = 0; i < chains.size(); i++) {
            step.substep(chain(chains.get(i), names.get(i), i > 0));
        }
        return step.show(vectors(names)).build();
    }

    private Step.Builder start(Rule rule) {
        return rule.step().fact("lambda", FreeLetters.of(a.value()).eigenvalue());
    }

    /** Each vector, tested by Av = λv + the one before it in its chain. */
    private Block vectors(List<List<Expr>> names) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < chains.size(); i++) {
            List<Matrix> chain = chains.get(i);
            for (int j = 0; j < chain.size(); j++) {
                Expr vector = chain.get(j).toExpr();
                Expr image = product(a.expr(), vector);
                Expr scaled = j == 0 ? image : minus(image, chain.get(j - 1).toExpr());
                Expr meaning = eigenvalue.value().isZero()
                        ? sum(vector, scaled)
                        : over(scaled, eigenvalue.value().toExpr());
                lines.add(new NamedMatrix(names.get(i).get(j), chain.get(j)).line(meaning));
            }
        }
        return new Block.Row(lines);
    }

    private Step eigenvectors(Rank rank, List<List<Expr>> names, boolean plain) {
        String letter = FreeLetters.of(a.value()).subscripted("x", "xi");
        List<Line> equations = rank.equations(
                letter, chains.stream().map(chain -> chain.get(0)).toList());
        Step.Builder step = start(StructureRules.SOLVE_FOR_EIGENVECTORS)
                .fact("count", chains.size())
                .fact("entry", symbol(letter + "_i"))
                .fact("plain", plain)
                .fact("free", equations.isEmpty());
        if (chains.size() == 1) {
            step.result(new NamedMatrix(names.get(0).get(0), chains.get(0).get(0)).answer("eigenvector"));
        }
        if (!equations.isEmpty()) {
            step.show(new Block.Row(equations));
        }
        return step.build();
    }

    private Step chain(List<Matrix> chain, List<Expr> names, boolean later) {
        int length = chain.size();
        IntFunction<NamedMatrix> vector = i -> new NamedMatrix(names.get(i), chain.get(i));
        Step.Builder step = start(StructureRules.JORDAN_CHAIN)
                .fact("length", length)
                .fact("later", later)
                .fact("top", names.get(length - 1))
                .fact("killing", powers.get(length - 1).label())
                .fact("sparing", powers.get(Math.max(0, length - 2)).label())
                .show(vector.apply(length - 1).line());
        for (int i = length - 2; i >= 0; i--) {
            step.show(WrittenMatrices.multiplied(vector.apply(i), powers.get(0), vector.apply(i + 1)));
        }
        return step.build();
    }
}
