package org.ztutor.engine.internal.course.design.performance;

import static org.ztutor.engine.expr.Exprs.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.judging.AnswerType;
import org.ztutor.engine.internal.judging.Equivalence;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.evaluation.Evaluate;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/** Accepts any controller that meets the brief, and otherwise says which part of it fails. */
public final class AnyController implements Equivalence {
    private final Function<Trial, DesignBrief> brief;

    private AnyController(Function<Trial, DesignBrief> brief) {
        this.brief = brief;
    }

    /** The type of an answer D(z), for a kind whose loop is given by plant or L, with sensor and T. */
    public static AnswerType meeting(Function<Trial, DesignBrief> brief) {
        return AnswerType.of(new AnyController(brief));
    }

    @Override
    public Optional<Finding> otherwise(Trial trial) {
        return ControllerTrial.of(trial)
                .filter(typed -> typed.failure(brief.apply(trial)).isEmpty())
                .map(typed -> Finding.right("right-design"));
    }

    /** The failure waits until here so that a known slip, which says more, is named first. */
    @Override
    public Optional<Finding> evidence(Trial trial) {
        return ControllerTrial.of(trial).flatMap(typed -> typed.failure(brief.apply(trial)));
    }

    @Override
    public boolean isUnique(Solution solution, Answer answer) {
        return false;
    }

    /** A quiz compares numbers, so it asks for the gain, zeros and poles of the design that the statement prescribes. */
    @Override
    public List<Answer> invariants(Solution solution, Answer answer) {
        RationalFunction controller =
                Evaluate.rational(Shapes.bare(Shapes.expr(answer.value()).orElseThrow()), "z", Map.of());
        if (!controller.symbols().isEmpty()) {
            return List.of(answer);
        }
        List<Answer> parameters = new ArrayList<>(List.of(Answer.of(
                "controller-gain",
                word("controller-gain"),
                controller.top().lead().over(controller.bottom().lead()).toExpr())));
        addRoots("controller-zeros", controller.top(), parameters);
        // A lone integrator is the form that the question prescribes.
        if (!controller.bottom().monic().sameAs(Poly.withRoot(Rational.ONE))) {
            addRoots("controller-poles", controller.bottom(), parameters);
        }
        return parameters;
    }

    private static void addRoots(String name, Poly poly, List<Answer> parameters) {
        if (poly.degree() > 0) {
            parameters.add(Answer.of(name, word(name), Value.Unordered.of(WrittenValues.all(Candidate.roots(poly)))));
        }
    }
}
