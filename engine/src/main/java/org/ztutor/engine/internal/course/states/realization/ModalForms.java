package org.ztutor.engine.internal.course.states.realization;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.term;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.fractions.Expansion;
import org.ztutor.engine.internal.derivation.fractions.PartialFractions;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.JordanBlock;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Writing;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** The diagonal and Jordan forms: a block for each pole, with the residues in C. */
final class ModalForms {
    private static final Set<String> MATRIX_LETTERS = Set.of("A", "B", "C", "D");

    private final Realization.Signals signals;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> choices = new ArrayList<>();
    private final List<Scalar> weights = new ArrayList<>();

    private ModalForms(Realization.Signals signals) {
        this.signals = signals;
    }

    static Realization of(Expr label, RationalFunction transfer, Realization.Signals signals, boolean diagonal) {
        return new ModalForms(signals).realize(label, transfer, diagonal);
    }

    private List<JordanBlock> findPoles(Expr label, RationalFunction transfer, boolean diagonal) {
        RationalFunction monic = transfer.monic();
        Poles poles = Poles.of(monic.denominator());
        List<JordanBlock> blocks = poles.distinct().stream()
                .map(root -> new JordanBlock(
                        root.value(), root.multiplicity(), !root.value().isReal()))
                .sorted(JordanBlock.ORDER)
                .toList();
        List<Expr> ordered = blocks.stream()
                .flatMap(block -> Collections.nCopies(block.length(), WrittenValues.pair(block.eigenvalue())).stream())
                .toList();
        boolean repeated = blocks.stream().anyMatch(block -> block.length() > 1);
        steps.add(RealizationRules.REALIZATION_POLES
                .step()
                .fact("fallback", diagonal && repeated)
                .fact("repeated", repeated)
                .fact("common", transfer.commonFactor().degree() > 0)
                .substeps(poles.steps())
                .show(WrittenMatrices.beside(
                        Line.equal(
                                named(label, transfer.toExpr(Z)),
                                new RationalFunction(monic.numerator(), denominator(blocks)).toExpr(Z)),
                        Line.equal(
                                Witness.of(
                                        Trees.shown(poles.listed(word("poles")).first()),
                                        Eigenvalues.asRootsOf(monic.bottom().toExpr(Z), ordered)),
                                Exprs.list(ordered))))
                .result(Answer.of("poles", word("poles"), poles.value()))
                .build());

        return blocks;
    }

    private static Factored denominator(List<JordanBlock> blocks) {
        return new Factored(
                Rational.ONE,
                blocks.stream()
                        .map(block -> new Factor(factor(block), block.length()))
                        .toList());
    }

    private Realization realize(Expr label, RationalFunction transfer, boolean diagonal) {
        List<JordanBlock> blocks = findPoles(label, transfer, diagonal);
        RationalFunction monic = transfer.monic();
        Factored below = denominator(blocks);
        Expr named = named(label, transfer.toExpr(Z));
        Scalar direct = monic.top().coefficient(below.degree());
        RationalFunction proper = new RationalFunction(
                direct.isZero()
                        ? monic.numerator()
                        : Factored.of(monic.top().minus(monic.bottom().times(direct))),
                below);
        Expr properLabel = direct.isZero() ? label : apply("G_1", Z);
        if (!direct.isZero()) {
            steps.add(signals.step(RealizationRules.SPLIT_DIRECT_TERM)
                    .fact("lettered", false)
                    .show(Line.equal(
                            named,
                            sum(direct.toExpr(), proper.toExpr(Z)),
                            sum(direct.toExpr(), named(properLabel, proper.toExpr(Z)))))
                    .build());
        }
        Expansion expansion = new PartialFractions(Writing.in(Z), PartialFractions.Method.LIMITS, MATRIX_LETTERS)
                .expand(properLabel, proper);
        if (!expansion.steps().isEmpty()) {
            List<Step> detail = new ArrayList<>(expansion.steps());
            detail.add(Steps.withoutLastLine(detail.remove(detail.size() - 1)));
            steps.add(signals.step(RealizationRules.EXPAND_FOR_REALIZATION)
                    .fact("function", properLabel)
                    .substeps(detail)
                    .show(Line.equal(
                            named, new Expansion(Poly.of(direct), expansion.terms(), List.of()).toExpr(Writing.in(Z))))
                    .build());
        }
        blocks.forEach(block -> choose(
                block,
                expansion.terms().stream()
                        .filter(term -> term.factor().sameAs(factor(block)))
                        .toList()));
        if (choices.size() > 1 && blocks.stream().allMatch(block -> block.size() == 1)) {
            steps.add(RealizationRules.CHOOSE_MODAL_STATES
                    .step()
                    .show(new Block.Row(choices.stream()
                            .flatMap(step -> step.lines().stream())
                            .toList()))
                    .build());
        } else {
            steps.addAll(choices);
        }
        Matrix b = blocks.stream()
                .map(block -> Vectors.lastUnit(block.size()))
                .reduce(Matrix::above)
                .orElseThrow();
        Matrix a =
                Vectors.blockDiagonal(blocks.stream().map(JordanBlock::matrix).toList());
        return new Realization(
                new StateSpace(
                        a, b, new Matrix(List.of(weights)), Matrix.identity(1).times(direct)),
                blocks,
                steps);
    }

    private static Poly factor(JordanBlock block) {
        return Poly.withRootAndConjugate(block.eigenvalue());
    }

    /** Adds the block's entries of C, and the step that names its states. */
    private void choose(JordanBlock block, List<Expansion.Term> terms) {
        int size = block.size();
        int first = weights.size();
        Poly factor = factor(block);
        Resolvent resolvent = Resolvent.of(block.matrix());
        List<Poly> tops = IntStream.range(0, size)
                .mapToObj(i -> resolvent.entry(Matrix.identity(size), Vectors.lastUnit(size), i, 0))
                .toList();
        Poly wanted = terms.stream()
                .map(term -> term.numerator().times(factor.pow(block.length() - term.power())))
                .reduce(Poly.ZERO, Poly::plus);
        Matrix own = Matrix.of(size, size, (i, j) -> tops.get(j).coefficient(i))
                .inverse()
                .times(Matrix.of(size, 1, (i, j) -> wanted.coefficient(i)));
        weights.addAll(own.entries().stream().map(WrittenValues::value).toList());

        List<Line> states = new ArrayList<>();
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Expr path = new RationalFunction(Factored.of(tops.get(i)), Factored.of(factor, block.length()))
                    .lowestTerms()
                    .toExpr(Z);
            states.add(
                    Line.condition(signals.stateTransform(first + i + 1)).eq(product(path, signals.inputTransform())));
            parts.add(term(weights.get(first + i).toExpr(), path));
        }
        Step.Builder step = (block.paired() ? RealizationRules.STATES_OF_PAIR : RealizationRules.STATES_OF_POLE)
                .step()
                .fact("pole", WrittenValues.pair(block.eigenvalue()))
                .fact("length", block.length())
                .show(new Block.Row(states));
        if (block.paired()) {
            step.fact("sigma", block.eigenvalue().re().toExpr())
                    .fact("omega", block.eigenvalue().im().toExpr())
                    .show(Line.equal(
                            sum(terms.stream()
                                    .map(term -> term.toExpr(Writing.in(Z)))
                                    .toList()),
                            WrittenValues.sumOfNonzero(parts)));
        }
        choices.add(step.build());
    }
}
