package org.ztutor.engine.internal.course.design.optimal;

import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.course.design.feedback.FixedModes;
import org.ztutor.engine.internal.course.design.feedback.RecursionTable;
import org.ztutor.engine.internal.course.states.structure.DualSide;
import org.ztutor.engine.internal.course.states.structure.MatrixPair;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Vectors;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.algebra.Surd;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Solves the algebraic Riccati equation: exactly for one state, and otherwise by running the recursion until it settles. */
final class SteadyRiccati {
    private static final List<Integer> LISTED = List.of(0, 1, 2, 3, 4, 5, 10, 20, 30, 50, 100, 200, 500);
    /** The share of an entry's scale by which it may still move when four digits have settled. */
    private static final double SETTLED = 1e-5;

    private SteadyRiccati() {}

    static RiccatiLines.Names names(Riccati riccati) {
        return new RiccatiLines.Names(
                symbol("P"), symbol("M"), symbol(riccati.side().gain()), symbol("P"));
    }

    /** The stage at which P stays as it is, and the steps that end with that P. */
    static Worked<Riccati.Stage> solve(Givens givens, Riccati riccati) {
        requireSolvable(givens, riccati);
        RiccatiLines lines = new RiccatiLines(riccati);
        boolean exact = riccati.isScalar() && !riccati.pair().port().value().isZero();
        if (!exact
                && !Vectors.symbols(
                                riccati.pair().a().value(),
                                riccati.pair().port().value(),
                                riccati.q(),
                                riccati.r())
                        .isEmpty()) {
            throw new InputException(
                    "the steady equation is solved by iteration here, which needs numbers; put in a value for each letter, or give a short horizon");
        }
        Riccati.Stage stage = exact
                ? riccati.from(Matrix.columnOf(List.of(new ScalarRiccati(riccati).root())))
                : riccati.from(riccati.limit());
        boolean pleasant = Stream.of(stage.p(), stage.filter(), stage.gain())
                .flatMap(matrix -> matrix.entries().stream())
                .allMatch(entry -> entry.isExact()
                        && WrittenValues.value(entry).equals(entry)
                        && !(entry instanceof Surd && givens.decimals()));
        if (!exact || !pleasant) {
            givens.preferDecimals();
            stage = riccati.from(stage.p().map(Scalar::approximate));
        }
        List<Step> steps = new ArrayList<>(List.of(OptimalRules.STEADY_RICCATI
                .step()
                .fact("input", riccati.isRegulator())
                .show(lines.formulas(stage, names(riccati)))
                .build()));
        steps.addAll(exact ? new ScalarRiccati(riccati).steps(stage.p().get(0, 0)) : iterated(riccati, stage.p()));
        NamedMatrix p = NamedMatrix.of("P", stage.p());
        steps.add(Steps.concluded(
                steps.remove(steps.size() - 1).reopened().result(p.answer("P")).build(), boxed(p)));
        return new Worked<>(stage, steps);
    }

    /** A result, and beside a square root its decimals. */
    static Line boxed(NamedMatrix result) {
        Scalar first = result.value().get(0, 0);
        return (result.value().entries().size() == 1
                        ? WrittenValues.endingIn(Line.of(result.expr()), first)
                        : result.line())
                .box();
    }

    /** The gain must be able to move every mode that lasts, and Q must give it a reason to. */
    private static void requireSolvable(Givens givens, Riccati riccati) {
        MatrixPair pair = riccati.pair();
        boolean regulator = riccati.isRegulator();
        List<Scalar> stuck = FixedModes.of(pair).lasting();
        if (!stuck.isEmpty()) {
            throw givens.refusal(
                    pair.side().port(),
                    (regulator
                                    ? "the pair (A, B) is not stabilizable: no input can move "
                                    : "the pair (A, C) is not detectable: the output does not show ")
                            + FixedModes.inWords(stuck)
                            + ", whose motion does not decay, so no steady gain is stable; change "
                            + pair.side().port() + ", or give a horizon");
        }
        List<Scalar> unweighted = FixedModes.of(new MatrixPair(
                        regulator ? DualSide.OUTPUT : DualSide.INPUT, pair.a(), NamedMatrix.of("Q", riccati.q())))
                .lasting();
        if (!unweighted.isEmpty()) {
            throw givens.refusal(
                    "Q",
                    (regulator
                                    ? "the pair (A, Q) is not detectable: the cost does not see "
                                    : "the pair (A, Q) is not stabilizable: no noise drives ")
                            + FixedModes.inWords(unweighted)
                            + ", whose motion does not decay, so the recursion settles on a gain that is not stable; add a little to the diagonal of Q");
        }
    }

    private static List<Step> iterated(Riccati riccati, Matrix limit) {
        RiccatiLines lines = new RiccatiLines(riccati);
        List<Riccati.Stage> stages = new ArrayList<>(List.of(riccati.from(Riccati.inDecimals(riccati.q()))));
        List<Integer> rows = new ArrayList<>();
        boolean settled = false;
        for (int i = 0; i < LISTED.size() && !settled; i++) {
            while (stages.size() <= LISTED.get(i)) {
                stages.add(riccati.from(stages.get(stages.size() - 1).next()));
            }
            rows.add(LISTED.get(i));
            settled = i > 0 && hasSettled(stages.get(LISTED.get(i)).p(), limit);
        }
        RecursionTable table = new RecursionTable(
                symbol("i"),
                List.of(new RecursionTable.Column(
                        "P",
                        true,
                        i -> Optional.of(
                                i == 0
                                        ? RecursionTable.Cell.given(riccati.q())
                                        : new RecursionTable.Cell(
                                                stages.get(i).p(),
                                                lines.next(stages.get(i - 1).p()))))));
        RiccatiLines.Names first = new RiccatiLines.Names(
                symbol("P_0"), symbol("M_0"), symbol(riccati.side().gain() + "_0"), symbol("P_1"));
        return List.of(
                OptimalRules.START_THE_ITERATION
                        .step()
                        .fact("weight", riccati.weight().label())
                        .show(lines.worked(stages.get(0), first))
                        .result(new NamedMatrix(first.next(), stages.get(0).next()).answer("P1"))
                        .build(),
                OptimalRules.ITERATE_RICCATI
                        .step()
                        .fact("settled", settled)
                        .fact("steps", rows.get(rows.size() - 1))
                        .fact("order", limit.height())
                        .show(table.at(rows, false))
                        .build());
    }

    private static boolean hasSettled(Matrix p, Matrix limit) {
        return IntStream.range(0, p.height())
                .allMatch(i -> IntStream.range(0, p.height()).allMatch(j -> {
                    double size = limit.get(i, j).isZero()
                            ? Math.sqrt(limit.get(i, i).times(limit.get(j, j)).toDouble())
                            : Math.abs(limit.get(i, j).toDouble());
                    return Math.abs(p.get(i, j).minus(limit.get(i, j)).toDouble()) <= SETTLED * size;
                }));
    }
}
