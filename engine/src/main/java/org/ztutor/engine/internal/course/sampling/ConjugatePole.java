package org.ztutor.engine.internal.course.sampling;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Points;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** A complex pole stands for its pair. */
public final class ConjugatePole implements Equivalence {
    public static final AnswerType TYPE = AnswerType.of(new ConjugatePole());

    private ConjugatePole() {}

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return trial.formula().flatMap(pole -> {
            Expr twin = Evaluate.exactly(pole).conjugate().toExpr();
            return Finding.right("right-conjugate")
                    .onlyIf(trial.is(new Value.Formula(twin)) || trial.is(Value.Unordered.of(List.of(pole, twin))));
        });
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return Shapes.expr(answer.value())
                .filter(pole -> Double.isNaN(Points.real(pole)))
                .isEmpty();
    }

    /** Where the pole is a number, a quiz can say which of the two it means. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        return isUnique(solution, answer) || Shapes.symbols(answer.value()).isEmpty() ? List.of(answer) : List.of();
    }
}
