package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.sum;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.Resolvent;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code definiteness}: by the leading minors, and by all principal minors where those leave it open. */
final class DefinitenessSolver {
    private static final int MOST_ROWS_FOR_ALL_MINORS = 6;
    private static final String INDEFINITE = "indefinite";

    private final PrincipalMinors minors;
    private final String name;
    private final int order;
    private final List<Step> steps = new ArrayList<>();

    private DefinitenessSolver(PrincipalMinors minors, String name) {
        this.name = name;
        this.minors = minors;
        this.order = minors.p().height();
    }

    static Derivation solve(Givens givens) {
        String key = givens.oneOf("P", QuadraticForm.KEY);
        Worked<Matrix> p = key.equals("P") ? symmetricPart(givens) : QuadraticForm.read(givens);
        DefinitenessSolver solver = new DefinitenessSolver(
                new PrincipalMinors(p.value(), FreeLetters.of(p.value())),
                key.equals("P") && !p.steps().isEmpty() ? "P_s" : "P");
        boolean lettered = p.value().entries().stream().anyMatch(entry -> !entry.isConstant());
        givens.statement().facts().fact("quadratic", !key.equals("P")).fact("lettered", lettered);
        solver.steps.addAll(p.steps());
        solver.steps.add(
                solver.minors.sylvester(StructureRules.LEADING_MINORS.step().fact("lettered", lettered)));
        return givens.reading(
                key, () -> new Derivation(solver.steps, List.of(lettered ? solver.conditions() : solver.classify())));
    }

    private static Worked<Matrix> symmetricPart(Givens givens) {
        Matrix typed = new ListReader(givens).matrix("P");
        if (typed.height() != typed.width()) {
            throw givens.refusal(
                    "P", "P must be square, but it has " + typed.height() + " rows and " + typed.width() + " columns");
        }
        Matrix p = StateSpaceReader.square(givens, "P", typed.height());
        if (p.sameAs(p.transpose())) {
            return new Worked<>(p, List.of());
        }
        NamedMatrix given = NamedMatrix.of("P", p);
        NamedMatrix part = NamedMatrix.of("P_s", p.plus(p.transpose()).times(Rational.HALF));
        return new Worked<>(
                part.value(),
                List.of(StructureRules.SYMMETRIC_PART
                        .step()
                        .show(Line.equal(
                                part.expr(),
                                over(sum(given.expr(), given.transposed().expr()), integer(2)),
                                product(
                                        over(Exprs.ONE, integer(2)),
                                        p.plus(p.transpose()).toExpr()),
                                part.written()))
                        .result(part.answer("matrix"))
                        .build()));
    }

    private Answer conditions() {
        if (!minors.mayBePositive() || minors.open().isEmpty()) {
            throw new InputException(
                    "with letters, this kind finds the conditions for a positive definite matrix, but here "
                            + (minors.mayBePositive() ? "no leading minor depends on them" : "no values make it one")
                            + "; put in numbers to classify it");
        }
        steps.add(StructureRules.DEFINITE_WHERE.step().show(minors.conditions()).build());
        return Answer.of(
                "conditions", word("definite-if-positive"), Value.Ordered.of(WrittenValues.all(minors.open())));
    }

    private Answer classify() {
        List<List<Integer>> leading =
                IntStream.rangeClosed(1, order).mapToObj(PrincipalMinors::first).toList();
        if (!fit(leading, 1) && !fit(leading, -1)) {
            return verdict(INDEFINITE, "leading");
        }
        if (leading.stream().noneMatch(rows -> minors.of(rows).isZero())) {
            return verdict(fit(leading, 1) ? "positive-definite" : "negative-definite", "leading");
        }
        if (!minors.of(leading.get(order - 1)).isZero()) {
            return verdict(INDEFINITE, "regular");
        }
        if (minors.p().isZero()) {
            return verdict("positive-semidefinite", "zero");
        }
        List<List<Integer>> all = withOthers(leading);
        return verdict(
                fit(all, 1) ? "positive-semidefinite" : fit(all, -1) ? "negative-semidefinite" : INDEFINITE, "all");
    }

    /** Whether none of these minors has a sign that a semidefinite matrix of this sign cannot have. */
    private boolean fit(List<List<Integer>> choices, int sign) {
        return choices.stream().allMatch(rows -> minors.of(rows).signum() * (rows.size() % 2 == 0 ? 1 : sign) >= 0);
    }

    /** Works out the other principal minors, smallest first, and stops once they rule out both signs. */
    private List<List<Integer>> withOthers(List<List<Integer>> leading) {
        if (order > MOST_ROWS_FOR_ALL_MINORS) {
            throw new InputException("this needs every principal minor, which is past the limit of order "
                    + MOST_ROWS_FOR_ALL_MINORS + "; find the eigenvalues with the kind jordan-form");
        }
        String letter = minors.letters().subscripted("M", "mu");
        List<List<Integer>> seen = new ArrayList<>(leading);
        Step.Builder step = StructureRules.OTHER_MINORS.step().fact("letter", symbol(letter));
        List<Expr> values = new ArrayList<>();
        for (int size = 1; size < order && (fit(seen, 1) || fit(seen, -1)); size++) {
            List<List<Integer>> others = minors.choices(size).stream().skip(1).toList();
            List<Line> lines = others.stream()
                    .map(rows -> minors.line(
                            symbol(letter + "_"
                                    + rows.stream()
                                            .map(row -> String.valueOf(row + 1))
                                            .collect(Collectors.joining())),
                            rows))
                    .toList();
            step.show(size == 1 ? List.of(new Block.Row(lines)) : lines);
            others.forEach(rows -> values.add(minors.of(rows).toExpr()));
            seen.addAll(others);
        }
        steps.add(step.result(Answer.of("other-minors", word("other-minors"), Value.Ordered.of(values)))
                .build());
        return seen;
    }

    private Answer verdict(String word, String reason) {
        Answer answer = Answer.of("definiteness", word("definiteness"), new Value.Keyword(word));
        steps.add(StructureRules.DEFINITENESS_VERDICT
                .step()
                .fact("reason", reason)
                .fact("verdict", word)
                .show(Steps.boxed(answer))
                .result(answer)
                .build());
        steps.add(check(word));
        return answer;
    }

    private Step check(String verdict) {
        Resolvent resolvent = Resolvent.of(NamedMatrix.of(name, minors.p()));
        List<Line> found = Eigenvalues.step(
                        resolvent,
                        Poles.of(resolvent.factored()),
                        minors.letters().eigenvalue())
                .lines();
        return StructureRules.CHECK_SIGNS
                .step()
                .fact("verdict", verdict)
                .show(Line.equal(found.get(0).first(), found.get(0).last()))
                .show(found.get(1))
                .build();
    }
}
