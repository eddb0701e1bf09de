package org.ztutor.output.internal.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ztutor.engine.Judge;
import org.ztutor.engine.NumericValue;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** What can be asked of a solution so that every right answer gives the same numbers. */
final class UniqueAnswers {
    /** The names of state matrices, whose eigenvalues no change of coordinates alters. */
    private static final Set<String> STATE_MATRICES = Set.of("A", "J");

    private UniqueAnswers() {}

    static List<Answer> answers(Solution solution) {
        // A form that is asked for by name comes with its conventions, which leave no choice while the poles are real.
        boolean prescribed = solution.given().containsKey("form")
                && solution.answer("A")
                        .map(Answer::value)
                        .filter(Value.Matrix.class::isInstance)
                        .flatMap(value -> jordanBlocks(entries((Value.Matrix) value)))
                        .isPresent();
        List<Answer> definite = new ArrayList<>();
        for (Answer answer : solution.answers()) {
            if (!answer.asked()) {
                continue;
            }
            if (prescribed || Judge.isUnique(solution, answer) || imaginarySign(answer.value()) != 0) {
                definite.add(answer);
            } else if (STATE_MATRICES.contains(answer.name()) && answer.value() instanceof Value.Matrix matrix) {
                definite.addAll(invariants(entries(matrix), answer.name().equals("J")));
            }
        }
        return definite;
    }

    /** A complex number may stand for its conjugate too, and a note to the student settles which is meant. */
    static int imaginarySign(Value value) {
        return value instanceof Value.Formula formula
                ? NumericValue.of(formula.expr())
                        .map(number -> number.imaginary().signum())
                        .orElse(0)
                : 0;
    }

    /** The eigenvalues, if blocks of one or two rows on the diagonal show them, and the blocks of a Jordan form. */
    private static List<Answer> invariants(List<List<Expr>> rows, boolean withBlocks) {
        int size = rows.size();
        List<Expr> eigenvalues = new ArrayList<>();
        while (eigenvalues.size() < size) {
            int i = eigenvalues.size();
            int end = i + 1 < size && !isZero(rows.get(i + 1).get(i)) ? i + 2 : i + 1;
            if (rows.subList(end, size).stream()
                    .flatMap(row -> row.subList(i, end).stream())
                    .anyMatch(entry -> !isZero(entry))) {
                return List.of();
            }
            eigenvalues.addAll(
                    end == i + 1
                            ? List.of(rows.get(i).get(i))
                            : pair(rows.get(i).subList(i, end), rows.get(i + 1).subList(i, end)));
        }
        List<Answer> found = new ArrayList<>();
        found.add(Answer.of("eigenvalues", Exprs.word("field-eigenvalues"), Value.Unordered.of(eigenvalues)));
        jordanBlocks(rows)
                .filter(count -> withBlocks)
                .ifPresent(count -> found.add(Answer.of("blocks", Exprs.word("field-blocks"), Exprs.integer(count))));
        return found;
    }

    private static Optional<Integer> jordanBlocks(List<List<Expr>> rows) {
        int blocks = rows.size();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                if (i != j && !isZero(rows.get(i).get(j))) {
                    if (j != i + 1
                            || !isZero(
                                    Exprs.minus(rows.get(i).get(i), rows.get(j).get(j)))) {
                        return Optional.empty();
                    }
                    blocks--;
                }
            }
        }
        return Optional.of(blocks);
    }

    private static List<Expr> pair(List<Expr> top, List<Expr> bottom) {
        Expr two = Exprs.integer(2);
        Expr centre = Exprs.over(Exprs.sum(top.get(0), bottom.get(1)), two);
        Expr offset = Exprs.sqrt(Exprs.sum(
                Exprs.power(Exprs.over(Exprs.minus(top.get(0), bottom.get(1)), two), 2),
                Exprs.product(top.get(1), bottom.get(0))));
        return List.of(Exprs.sum(centre, offset), Exprs.minus(centre, offset));
    }

    private static boolean isZero(Expr entry) {
        return NumericValue.of(entry)
                .filter(number -> number.isReal() && number.real().signum() == 0)
                .isPresent();
    }

    /** The entries as formulas; a sequence is taken as its closed form. */
    static List<List<Expr>> entries(Value.Matrix matrix) {
        return matrix.rows().stream()
                .map(row -> row.stream()
                        .map(entry -> entry instanceof Value.Sequence sequence
                                ? sequence.expr()
                                : entry instanceof Value.Formula formula ? formula.expr() : Exprs.BLANK)
                        .toList())
                .toList();
    }
}
