package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.internal.derivation.moves.Letters.S;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.HashMap;
import java.util.Map;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Fact;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;

/** Carries algebra that is the same in either time, such as factoring or inverting zI - A, over from z to s. */
public final class LaplaceVariable {
    private LaplaceVariable() {}

    private static Expr put(Expr inZ) {
        Expr node = Trees.mapChildren(inZ, LaplaceVariable::put);
        if (node instanceof Expr.Limit limit && limit.variable().equals(Z)) {
            return new Expr.Limit(S, limit.point(), limit.body());
        } else if (node instanceof Expr.At at && at.variable().equals(Z)) {
            return new Expr.At(at.body(), S, at.value());
        } else if (node instanceof Expr.Derivative slope && slope.variable().equals(Z)) {
            return new Expr.Derivative(S, slope.order(), slope.body());
        }
        return node.equals(Z) ? S : node;
    }

    public static Answer put(Answer inZ) {
        return new Answer(inZ.name(), put(inZ.label()), Shapes.map(inZ.value(), LaplaceVariable::put), inZ.asked());
    }

    /** Its lines, facts and results, and those of its substeps. Tables and figures stay as they are. */
    public static Step put(Step inZ) {
        return withFacts(Steps.mapLines(inZ, LaplaceVariable::put));
    }

    private static Line put(Line line) {
        Line changed = line.withSides(LaplaceVariable::put);
        return line.note() == null ? changed : changed.noting(put(line.note()));
    }

    private static Step withFacts(Step step) {
        Map<String, Fact> facts = new HashMap<>(step.facts());
        facts.replaceAll(
                (name, fact) -> fact instanceof Fact.Formula formula ? new Fact.Formula(put(formula.value())) : fact);
        return new Step(
                step.rule(),
                step.role(),
                facts,
                step.blocks(),
                step.substeps().stream().map(LaplaceVariable::withFacts).toList(),
                step.conclusion(),
                step.results().stream().map(LaplaceVariable::put).toList(),
                step.weight());
    }
}
